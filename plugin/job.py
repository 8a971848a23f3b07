"""The main job from start to end, as the command line and the sample menu run it."""

from __future__ import annotations

import json
import shutil
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ..core.errors.verdict import HEIGHT
from ..core.text import tr
from ..processing_algs.formats.missions.formats import is_mission
from ..processing_algs.gis.features import LINE, POINT, stated_crs
from ..processing_algs.gis.ground import is_on_earth
from ..processing_algs.gis.provenance import is_file, load_metadata
from ..processing_algs.inputs.raw_files import opens_as_layer, opens_as_photos
from ..processing_algs.outputs.display.styles import style_area, style_control, style_lines
from ..processing_algs.outputs.storage.raster import Look, add_look
from ..processing_algs.outputs.storage.record import read_record
from ..processing_algs.profile import read_profile
from ..processing_algs.resources import SAMPLES
from .remembered import store_settings

BUNDLE, NETWORK = "bundleaccuracy", "blockaccuracy"
REPORT_OPTIONS = ("TITLE", "BACKGROUND", "TEMPLATE")
LIST_OPTIONS = ("CRS", "AXIS_ORDER", "ENCODING", "COLUMNS", "HEIGHT_UNIT")
DEFAULT_SAMPLE = "block"


@dataclass(frozen=True)
class Job:
    """Without an `algorithm`, the bundle is taken if the plan fits it.

    Where that misses a target, the report compares the ways to improve it, unless the job is
    `quick`.
    """

    title: str
    algorithm: str | None
    parameters: dict[str, Any]
    quick: bool = False


def sample_names() -> list[str]:
    return sorted(path.parent.name for path in SAMPLES.glob("*/job.json"))


def sample_job(name: str, folder: Path) -> Job:
    """A shipped plan. Its layers are copied into `folder`, where they may be edited."""
    job = json.loads((SAMPLES / name / "job.json").read_text(encoding="utf-8"))
    copies = folder / f"sample-{name}"
    copies.mkdir(parents=True, exist_ok=True)
    names = {path.name: path.stem.upper() for path in (SAMPLES / name).glob("*.geojson")}
    layers = {
        parameter: str(shutil.copyfile(SAMPLES / name / file, copies / file))
        for file, parameter in (names | job.get("files", {})).items()
    }
    return Job(job["title"], job["algorithm"], {**layers, **job["parameters"]})


def run_algorithm(
    name: str, parameters: dict[str, Any], project: QgsProject, feedback: QgsProcessingFeedback
) -> dict[str, Any]:
    """Run one of our algorithms, raising `QgsProcessingException` if it fails."""
    context = QgsProcessingContext()
    context.setProject(project)
    return run_in_context(name, parameters, context, feedback)


def run_in_context(
    name: str,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> dict[str, Any]:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"flightaccuracy:{name}")
    known = parameters_of(name)
    unknown = sorted(set(parameters) - set(known))
    if unknown:
        raise QgsProcessingException(
            tr("{name} has no parameter {unknown}. It takes: {known}.").format(
                name=name, unknown=", ".join(unknown), known=", ".join(known)
            )
        )
    valid, message = algorithm.checkParameterValues(parameters, context)
    if not valid:
        raise QgsProcessingException(message)
    return algorithm.run(parameters, context, feedback, {}, False)[0]


def run_job(job: Job, folder: Path, project: QgsProject, feedback: QgsProcessingFeedback) -> str:
    """Predict and report into `folder`, fill the project, and return the layout's name."""
    job = replace(job, parameters=with_imports(job.parameters, folder, project, feedback))
    files = {"ELLIPSES": str(folder / "accuracy.gpkg"), "RASTER": str(folder / "accuracy.tif")}
    extras = _take(job.parameters, REPORT_OPTIONS)
    results = _predict(job.algorithm, job.parameters | files, project, feedback)
    raster = titled(QgsRasterLayer(results["RASTER"]))
    layers = {
        "RASTER": raster,
        "AREA": plan_layer(job, "AREA", tr("Area"), style_area),
        "LINES": plan_layer(job, "LINES", tr("Flight lines"), style_lines),
        "ELLIPSES": titled(QgsVectorLayer(results["ELLIPSES"])),
        "CONTROL": plan_layer(job, "CONTROL", tr("Control points"), style_control),
    }
    fill_project(project, job.title, layers, "MAX_SIGMA_Z" in results)
    ids = {
        name: layer.id()
        for name, layer in layers.items()
        if layer is not None and name in job.parameters
    }
    plain = {name: value for name, value in job.parameters.items() if name not in ("DEM", "PHOTOS")}
    if len(plain) == len(job.parameters):
        store_settings(project, plain | ids)
    del layers["AREA"]
    report = {**layers, "TITLE": job.title, **extras, "OUTPUT": str(folder / "accuracy.pdf")}
    report["RELIABILITY"] = results.get("RELIABILITY")
    if profile := job.parameters.get("PROFILE"):
        report["PROFILE"] = profile
        if "TITLE" not in extras and "TITLE" in profile_values(profile, "accuracyreport"):
            del report["TITLE"]
    if "MAX_SIGMA_Z" in results and results["TARGETS_MET"] is False and not job.quick:
        report["OPTIONS"] = _options(job.parameters, project, feedback)
    return run_algorithm("accuracyreport", report, project, feedback)["LAYOUT"]


def fill_project(project: QgsProject, title: str, layers: dict[str, Any], has_height: bool) -> None:
    """The `layers` go in from the bottom up, and the view is that of their RASTER."""
    raster = layers["RASTER"]
    for layer in layers.values():
        if layer is not None:
            project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))
    if has_height:
        record = read_record(raster, raster.name())
        add_look(raster, record, Look.of(record, HEIGHT), project)
    project.setTitle(title)
    project.setCrs(raster.crs())
    extent = raster.extent()
    extent.scale(1.1)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, raster.crs()))


def profile_values(profile: str, name: str) -> dict[str, Any]:
    algorithm = QgsApplication.processingRegistry().algorithmById(f"flightaccuracy:{name}")
    return read_profile(profile, algorithm).values


def _options(
    parameters: dict[str, Any], project: QgsProject, feedback: QgsProcessingFeedback
) -> str | None:
    """The table of `compareoptions`. Its log would only repeat the prediction's."""
    feedback.pushInfo(tr("Comparing the ways to improve the plan. This takes about ten more runs."))
    known, quiet = parameters_of("compareoptions"), QgsProcessingFeedback()
    feedback.canceled.connect(quiet.cancel)
    inputs = {name: value for name, value in parameters.items() if name in known}
    inputs["OUTPUT"] = QgsProcessingUtils.generateTempFilename("options.gpkg")
    try:
        return run_algorithm("compareoptions", inputs, project, quiet).get("OUTPUT")
    except QgsProcessingException as error:
        feedback.pushWarning(tr("The options are not compared. {reason}").format(reason=error))
        return None


def with_imports(
    parameters: dict[str, Any], folder: Path, project: QgsProject, feedback: QgsProcessingFeedback
) -> dict[str, Any]:
    """The parameters, with a mission, photos and a control list turned into layers."""
    parameters = dict(parameters)
    lines, control = (str(parameters.get(name) or "") for name in ("LINES", "CONTROL"))
    options = {name: parameters[name] for name in LIST_OPTIONS if name in parameters}
    if lines and _holds_photos(lines):
        lines, parameters["PHOTOS"] = "", parameters.pop("LINES")
    photos = str(parameters.get("PHOTOS") or "")
    if photos and (Path(photos).is_dir() or not opens_as_photos(photos)):
        inputs = {
            "FOLDER" if Path(photos).is_dir() else "INPUT": photos,
            **_take(parameters, ["ANGLES"]),
        }
        inputs |= {"OUTPUT": str(folder / "accuracy-photos.gpkg")}
        inputs |= {name: options[name] for name in options if name != "COLUMNS" or not control}
        parameters["PHOTOS"] = run_algorithm("importphotos", inputs, project, feedback)["OUTPUT"]
        _take(parameters, LIST_OPTIONS)
    if is_file(lines) and not opens_as_layer(lines, LINE):
        inputs = {"INPUT": lines, "OUTPUT": str(folder / "accuracy-lines.gpkg")}
        inputs |= {name: parameters[name] for name in ("STRIPS",) if name in parameters}
        parameters["LINES"] = run_algorithm("importmission", inputs, project, feedback)["OUTPUT"]
    if is_file(control) and not opens_as_layer(control):
        inputs = {"INPUT": control, "OUTPUT": str(folder / "accuracy-control.gpkg")}
        inputs |= options | _take(parameters, LIST_OPTIONS)
        parameters["CONTROL"] = run_algorithm("importcontrol", inputs, project, feedback)["OUTPUT"]
        control_crs, other = (
            stated_crs(QgsVectorLayer(parameters[name]).crs())
            for name in ("CONTROL", "PHOTOS" if photos else "LINES" if lines else "AREA")
        )
        if not is_on_earth(control_crs) and other.isGeographic():
            raise QgsProcessingException(
                tr("{file} does not state its CRS. Add it, such as CRS=EPSG:32632.").format(
                    file=Path(control).name
                )
            )
    return parameters


def _take(parameters: dict[str, Any], names: Iterable[str]) -> dict[str, Any]:
    return {name: parameters.pop(name) for name in names if name in parameters}


def _holds_photos(path: str) -> bool:
    """A folder of images, a layer of points, or a list that is no mission."""
    if Path(path).is_dir():
        return not opens_as_layer(path, LINE)
    return (
        is_file(path)
        and not is_mission(path)
        and (opens_as_layer(path, POINT) or not opens_as_layer(path))
    )


def _predict(
    name: str | None,
    parameters: dict[str, Any],
    project: QgsProject,
    feedback: QgsProcessingFeedback,
) -> dict[str, Any]:
    """With the model named; else with the first that takes the parameters and the plan."""
    able = [model for model in (BUNDLE, NETWORK) if set(parameters) <= set(parameters_of(model))]
    first, *rest = [name] if name else able or [BUNDLE]
    try:
        return run_algorithm(first, parameters, project, feedback)
    except QgsProcessingException as refusal:
        if not rest:
            raise
        try:
            results = run_algorithm(NETWORK, parameters, project, feedback)
        except QgsProcessingException:
            raise refusal from None
        feedback.pushWarning(
            tr(
                "The chain network was used, since the bundle cannot take this plan. {reason}"
            ).format(reason=refusal)
        )
        return results


def parameters_of(name: str) -> list[str]:
    algorithm = QgsApplication.processingRegistry().algorithmById(f"flightaccuracy:{name}")
    return [definition.name() for definition in algorithm.parameterDefinitions()]


def plan_layer(
    job: Job, name: str, title: str, style: Callable[[QgsVectorLayer], None]
) -> QgsVectorLayer | None:
    if not job.parameters.get(name):
        return None
    layer = QgsVectorLayer(job.parameters[name], title)
    style(layer)
    return layer


def titled(layer: QgsMapLayer) -> QgsMapLayer:
    load_metadata(layer)
    layer.setName(layer.metadata().title())
    return layer
