"""A dialog opens with the obvious layers, and with the settings of the step before it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProject

from ..processing_algs.inputs.flight.camera import sort_cameras
from ..processing_algs.profile import PLAIN_TYPES
from .remembered import FLIGHTS, RESULTS, current_settings, stored_settings

# The remembered layer that an algorithm's INPUT takes.
_INPUTS = {"planflightlines": "AREA", "exportcontrol": "CONTROL"}
_OF_RESULTS = ("accuracyreport", "checkpoints", "exportcontrol")


def preselect(algorithm: QgsProcessingAlgorithm) -> None:
    """Only the dialog's first values change, and never a default that a script would get."""
    if algorithm.groupId() == "survey" or algorithm.name().startswith("import"):
        return
    project, name = QgsProject.instance(), algorithm.name()
    values = current_settings(project)
    has_flight = any(map(algorithm.parameterDefinition, FLIGHTS))
    if name in _OF_RESULTS:
        results = stored_settings(project, RESULTS) or {}
        values = values | results if name == "exportcontrol" else results
    values["INPUT"] = values.get(_INPUTS.get(name, ""))
    if not has_flight and name != "exportcontrol":
        values.pop("CONTROL", None)  # that of an earlier design would count as free
    if algorithm.parameterDefinition("MODEL") and name != "blockstotable" and _needs_bundle(values):
        values["MODEL"] = 1
    for definition in algorithm.parameterDefinitions():
        value, kind = values.get(definition.name()), definition.type()
        if definition.name() == "CAMERA":
            sort_cameras(definition)
        if value is None or definition.isDestination():
            continue
        is_setting = kind in PLAIN_TYPES or definition.name() == "PROFILE"
        if (has_flight and name not in _OF_RESULTS) if is_setting else project.mapLayer(str(value)):
            definition.setGuiDefaultValueOverride(value)


def _needs_bundle(values: dict[str, Any]) -> bool:
    return any(name in values for name in ("DEM", "IMU_SIGMA", "CALIBRATION", "TILT", "PLATFORM"))
