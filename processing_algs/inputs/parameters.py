"""Short ways to declare a parameter, none of which lets its help be forgotten."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)

from ...core.text import tr

Definition = Any

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector


def explained(definition: Definition, help_text: str) -> Definition:
    definition.setHelp(help_text)
    return definition


def advanced(*definitions: Definition) -> list[Definition]:
    for definition in definitions:
        definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(definitions)


def number(
    name: str, label: str, help_text: str, limits: tuple[float, float], default: float | None = None
) -> Definition:
    """A number, optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Double
    definition = QgsProcessingParameterNumber(name, label, kind, default, default is None, *limits)
    is_fine = limits[0] < 0.01 and (default or 0) < 10
    definition.setMetadata({"widget_wrapper": {"decimals": 4 if is_fine else 2}})
    return explained(definition, help_text)


def count(
    name: str, label: str, help_text: str, limits: tuple[int, int], default: int | None = None
) -> Definition:
    """A whole number, optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Integer
    definition = QgsProcessingParameterNumber(name, label, kind, default, default is None, *limits)
    return explained(definition, help_text)


def choice(
    name: str, label: str, help_text: str, options: list[str], default: Any = 0
) -> Definition:
    """One of the options: several if the default is a list, and optional if there is none."""
    several, optional = isinstance(default, list), default is None
    definition = QgsProcessingParameterEnum(name, label, options, several, default, optional)
    return explained(definition, help_text)


def text(name: str, label: str, help_text: str, default: str | None = None) -> Definition:
    return explained(QgsProcessingParameterString(name, label, default, optional=True), help_text)


def flag(name: str, label: str, help_text: str, default: bool = False) -> Definition:
    return explained(QgsProcessingParameterBoolean(name, label, default), help_text)


def layer(
    name: str, label: str, help_text: str, kinds: list[Any], optional: bool = False
) -> Definition:
    definition = QgsProcessingParameterFeatureSource(name, label, kinds, optional=optional)
    return explained(definition, help_text)


def whole_layer(
    name: str, label: str, help_text: str, kind: Any, optional: bool = False
) -> Definition:
    """A layer that is needed as a layer, with its metadata, and not just for its features."""
    definition = QgsProcessingParameterVectorLayer(name, label, [kind], optional=optional)
    return explained(definition, help_text)


def any_layer(name: str, label: str, help_text: str) -> Definition:
    return explained(QgsProcessingParameterMapLayer(name, label, optional=True), help_text)


def raster(name: str, label: str, help_text: str) -> Definition:
    return explained(QgsProcessingParameterRasterLayer(name, label, optional=True), help_text)


def file(
    name: str, label: str, help_text: str, filters: str = "", optional: bool = False
) -> Definition:
    filters = filters or tr("All files (*)")  # QGIS's own default insists on an extension
    definition = QgsProcessingParameterFile(name, label, optional=optional, fileFilter=filters)
    return explained(definition, help_text)


def file_output(
    name: str, label: str, help_text: str, filters: str, optional: bool = False
) -> Definition:
    definition = QgsProcessingParameterFileDestination(name, label, filters, optional=optional)
    return explained(definition, help_text)


def field(name: str, label: str, help_text: str, parent: str, optional: bool = True) -> Definition:
    definition = QgsProcessingParameterField(
        name, label, parentLayerParameterName=parent, optional=optional
    )
    return explained(definition, help_text)


def sink(
    name: str, label: str, help_text: str, kind: Any, optional: bool = False, wanted: bool = True
) -> Definition:
    """A result layer. An optional one is ticked in the dialog if `wanted`."""
    definition = QgsProcessingParameterFeatureSink(name, label, kind, None, optional, wanted)
    return explained(definition, help_text)


def folder(name: str, label: str, help_text: str) -> Definition:
    kind = QgsProcessingParameterFile.Behavior.Folder
    return explained(QgsProcessingParameterFile(name, label, kind, optional=True), help_text)
