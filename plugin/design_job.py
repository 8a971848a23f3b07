"""From an area to the tender's report, with the tables and the KML beside it."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..core.text import tr
from ..processing_algs.export.export_flight import export_caution
from ..processing_algs.gis.features import POLYGON
from ..processing_algs.inputs.raw_files import opens_as_layer
from ..processing_algs.outputs.display.styles import style_area
from .job import (
    Job,
    fill_project,
    plan_layer,
    profile_values,
    run_algorithm,
    titled,
    with_imports,
)
from .remembered import store_settings

DESIGN = "specificationtoreport"
_TABLES = ("FLIGHT_LINES", "CENTRES", "ALL_CONTROL", "CHECKS", "DESIGNS", "RELIABILITY")
_OF_THE_EXPORT = ("TAKE_OFF", "TAKE_OFF_HEIGHT", "MAX_MINUTES", "DATUM", "CLEARANCE")


def as_design(job: Job) -> Job | None:
    """The job, if it starts from an area."""
    first = str(job.parameters.get("LINES") or "")
    if job.algorithm is None and first and opens_as_layer(first, POLYGON):
        rest = {name: value for name, value in job.parameters.items() if name != "LINES"}
        return replace(job, algorithm=DESIGN, parameters={"AREA": first} | rest)
    return job if job.algorithm == DESIGN else None


def run_design(job: Job, folder: Path, project: QgsProject, feedback: QgsProcessingFeedback) -> str:
    """Design and report into `folder`, fill the project, and return the layout's name."""
    crs = job.parameters.get("CRS")
    inputs = with_imports(job.parameters, folder, project, feedback)
    extras = {name: inputs.pop(name) for name in _OF_THE_EXPORT if name in inputs}
    inputs.pop("CRS", None)
    if not (inputs.get("PROFILE") and "TITLE" in profile_values(inputs["PROFILE"], DESIGN)):
        inputs.setdefault("TITLE", job.title)
    files = dict.fromkeys(_TABLES, "design.gpkg") | {"OUTPUT": "accuracy.pdf"}
    files |= {"ELLIPSES": "accuracy.gpkg", "RASTER": "accuracy.tif"}
    outputs = {name: str(folder / file) for name, file in files.items()}
    results = run_algorithm(DESIGN, inputs | outputs, project, feedback)
    layers = {
        "DEM": QgsRasterLayer(inputs["DEM"], tr("Terrain (DEM)")) if inputs.get("DEM") else None,
        "RASTER": titled(QgsRasterLayer(results["RASTER"])),
        "AREA": plan_layer(job, "AREA", tr("Area"), style_area),
        **{
            name: titled(QgsVectorLayer(results[name]))
            for name in ("FLIGHT_LINES", "CHECKS", "ALL_CONTROL")
        },
    }
    fill_project(project, str(inputs.get("TITLE") or job.title), layers, has_height=True)
    if layers["DEM"]:  # it is there for the panel, and its greys would darken the errors
        project.layerTreeRoot().findLayer(layers["DEM"]).setItemVisibilityChecked(False)
    names = {"LINES": "FLIGHT_LINES", "CONTROL": "ALL_CONTROL", "AREA": "AREA", "DEM": "DEM"}
    store_settings(project, {name: layers[own].id() for name, own in names.items() if layers[own]})
    _export(results, {"DEM": inputs.get("DEM")}, extras, crs, folder, project, feedback)
    return str(results["LAYOUT"])


class _Warnings(QgsProcessingFeedback):
    """Passes each on once. The rest of an export's log would repeat the design's."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__()
        self._feedback, self._said = feedback, set[str]()

    def pushWarning(self, message: str) -> None:
        if message not in self._said:
            self._said.add(message)
            self._feedback.pushWarning(message)


def _export(
    results: dict[str, Any],
    terrain: dict[str, Any],
    extras: dict[str, Any],
    crs: Any,
    folder: Path,
    project: QgsProject,
    feedback: QgsProcessingFeedback,
) -> None:
    flight = {"LINES": results["FLIGHT_LINES"]} | extras
    control = {"INPUT": results["ALL_CONTROL"], "CHECKS": results["CHECKS"]}
    if not QgsVectorLayer(control["INPUT"]).featureCount():
        control = {"INPUT": results["CHECKS"]}
    log = _Warnings(feedback)
    for name, inputs, file in (
        ("exportflight", flight | {"CRS": crs}, "design-flight.csv"),
        ("exportflight", flight, "design-flight.kml"),
        ("exportcontrol", control | {"CRS": crs}, "design-control.csv"),
        ("exportcontrol", control, "design-control.kml"),
    ):
        try:
            run_algorithm(name, inputs | terrain | {"OUTPUT": str(folder / file)}, project, log)
        except QgsProcessingException as error:
            for old in (file, file.replace(".csv", "-strips.csv")):  # of an earlier design
                (folder / old).unlink(missing_ok=True)
            feedback.pushWarning(
                tr("{file} is not written. {reason}").format(file=file, reason=error)
            )
    feedback.pushInfo(export_caution())
