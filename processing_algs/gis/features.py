"""Read a vector layer into arrays of map coordinates, x + i·y."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from qgis.core import (
    QgsAbstractGeometry,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...core.arrays import Floats, Places
from ...core.problems import InputError
from ...core.text import counted, listing, tr
from ..crs_cache import revived
from ..run import Run
from ..settings import is_empty
from .provenance import stored_record
from .wkb import line_coordinates

T = TypeVar("T")
MAX_FEATURES = 500_000
POINT = QgsWkbTypes.GeometryType.PointGeometry
LINE = QgsWkbTypes.GeometryType.LineGeometry
POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry


@dataclass(frozen=True)
class Shape:
    """A feature and its parts: each a list of rings, of which points and lines have one.

    A line with a Z has its `heights` for each part, in the layer's own unit.
    """

    feature: QgsFeature
    name: str
    parts: list[list[Places]]
    heights: list[Floats]


@dataclass(frozen=True)
class Layer:
    """The features of one parameter that have a usable geometry.

    It `is_result` if one of our algorithms wrote it.
    """

    label: str
    crs: QgsCoordinateReferenceSystem
    fields: QgsFields
    kind: Any
    shapes: list[Shape]
    is_result: bool = False

    def coordinates(self) -> Places:
        rings = [ring for shape in self.shapes for part in shape.parts for ring in part]
        return np.concatenate(rings) if rings else np.zeros(0, complex)

    def points(self) -> list[Shape]:
        """The feature of each coordinate in a point layer."""
        return [shape for shape in self.shapes for _ in shape.parts]


def as_name(value: Any) -> str:
    """A field's value as text: 7 and 7.0 are one name."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if is_empty(value) else str(value)


def read_layer(run: Run, name: str, kinds: list[Any], name_field: str = "") -> Layer | None:
    """The layer of a parameter, or None if it was left empty."""
    source = run.source(name)
    if source is None:
        return None
    label = run.label(name)
    kind = QgsWkbTypes.geometryType(source.wkbType())
    _check_source(source, label, kind, kinds)
    names = source.fields().lookupField(name_field or "name")
    if names < 0 and name == "PHOTOS":
        names = source.fields().lookupField("Photo Number")  # as the Flight Planner plugin has it
    shapes, skipped = [], []
    # A self-crossing flight line is no fault, so QGIS's validity check stays off.
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
        run.progress.check()
        geometry = feature.geometry()
        usable = not geometry.isEmpty() and geometry.type() in kinds
        read = [(_rings(part), part) for part in geometry.constParts()] if usable else []
        read = [(rings, part) for rings, part in read if _is_usable(rings, geometry.type())]
        parts = [rings for rings, _ in read]
        if parts:
            kind = geometry.type()
            stated_name = as_name(feature[names]) if names >= 0 else ""
            heights = [_heights(part) for _, part in read if kind == LINE and part.is3D()]
            shapes.append(Shape(feature, stated_name or str(feature.id()), parts, heights))
        else:
            skipped.append(feature.id())
    if skipped:
        run.warn(
            tr("{label}: skipped {features} with no usable geometry (id {ids}).").format(
                label=label,
                features=counted(len(skipped), tr("1 feature"), tr("{count} features")),
                ids=listing(skipped),
            )
        )
    record = stored_record(run.whole_layer(name))
    if str(record.get("figures", {}).get("algorithm")).startswith("import"):
        for warning in record["warnings"]:
            run.warn(tr("On import of {warning}").format(warning=warning))
    crs = stated_crs(source.sourceCrs())
    return Layer(label, crs, source.fields(), kind, shapes, bool(record))


def stated_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A GeoPackage cannot hold a layer without a CRS, and makes one up."""
    crs = revived(crs)
    return QgsCoordinateReferenceSystem() if "undefined" in crs.toWkt()[:40].lower() else crs


def require_layer(run: Run, name: str, kinds: list[Any], name_field: str = "") -> Layer:
    layer = read_layer(run, name, kinds, name_field)
    if layer is None or not layer.shapes:
        raise InputError(
            tr(
                "{label} has no features. Draw some and save the edits, or check the selection."
            ).format(label=run.label(name))
        )
    return layer


def _check_source(
    source: QgsProcessingFeatureSource, label: str, kind: Any, kinds: list[Any]
) -> None:
    if source.featureCount() > MAX_FEATURES:
        raise InputError(
            tr("{label} has {count:,} features, and the limit is {limit:,}. Select fewer.").format(
                label=label, count=source.featureCount(), limit=MAX_FEATURES
            )
        )
    if kind == QgsWkbTypes.GeometryType.NullGeometry and kinds == [POINT]:
        importer = tr("“Import a control list” (importcontrol)")
        if label.endswith("(PHOTOS)"):
            importer = tr("“Import flown photos” (importphotos)")
        raise InputError(
            tr("{label} is a table without geometry. Turn it into points with {importer}.").format(
                label=label, importer=importer
            )
        )
    if kinds == [LINE] and kind in (POINT, QgsWkbTypes.GeometryType.NullGeometry):
        raise InputError(
            tr(
                "{label} holds {found}. Choose a layer of lines, or turn a mission into one with "
                "“Import a flight mission” (importmission)."
            ).format(label=label, found=tr("points") if kind == POINT else tr("no geometry"))
        )
    if kind not in kinds and kind != QgsWkbTypes.GeometryType.UnknownGeometry:
        words = {POINT: tr("points"), LINE: tr("lines"), POLYGON: tr("polygons")}
        raise InputError(
            tr("{label} holds {found}. Choose a layer of {wanted}.").format(
                label=label,
                found=words.get(kind, tr("no geometry")),
                wanted=" / ".join(words[wanted] for wanted in kinds),
            )
        )


def _rings(part: QgsAbstractGeometry) -> list[Places]:
    if part.isEmpty():
        return []
    if part.dimension() == 0:
        return [np.array([complex(part.x(), part.y())])]
    curves = [part]
    if part.dimension() == 2:
        curves = [part.exteriorRing(), *map(part.interiorRing, range(part.numInteriorRings()))]
    lines = [curve.curveToLine() for curve in curves]
    for line in lines:
        line.dropZValue()
        line.dropMValue()
    return [line_coordinates(line) for line in lines]


def _heights(part: QgsAbstractGeometry) -> Floats:
    line = part.curveToLine()
    line.dropMValue()
    return np.frombuffer(bytes(line.asWkb()), float, offset=9)[2::3]


def _is_usable(rings: list[Places], kind: Any) -> bool:
    if not rings or not all(np.isfinite(ring).all() for ring in rings):
        return False
    return len(np.unique(rings[0])) >= {POINT: 1, LINE: 2, POLYGON: 3}[kind]


def find_field(run: Run, layer: Layer, parameter: str | None, usual_name: str) -> int:
    """The index of the chosen field, else of the one with the usual name, else -1."""
    chosen = run.text(parameter) if parameter else ""
    index = layer.fields.lookupField(chosen or usual_name)
    if chosen and index < 0:
        raise InputError(
            tr("{label} has no field “{field}”. Choose one of: {fields}.").format(
                label=layer.label, field=chosen, fields=listing(layer.fields.names())
            )
        )
    if index >= 0 and not chosen:
        run.info(
            tr("Using the field “{field}” of {label}.").format(
                field=layer.fields[index].name(), label=layer.label
            )
        )
    return index


def read_cell(shape: Shape, field: int, parse: Callable[[str], T], default: T) -> T:
    """A feature's value in a field, or the default where there is no field or no value."""
    if field < 0 or is_empty(shape.feature[field]):
        return default
    try:
        return parse(str(shape.feature[field]))
    except InputError as error:
        is_line = shape.feature.geometry().type() == LINE
        form = (
            tr("Line {name}, field “{field}”: {problem}")
            if is_line
            else tr("Point {name}, field “{field}”: {problem}")
        )
        raise InputError(
            form.format(name=shape.name, field=shape.feature.fields()[field].name(), problem=error)
        ) from error
