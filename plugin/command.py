"""The command line: run the main job without the QGIS desktop."""

from __future__ import annotations

import argparse
import os
import sys
import tempfile
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsPrintLayout,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)

from ..core.text import tr
from ..processing_algs.wording import Wording, set_wording
from .design_job import as_design, run_design
from .entry import FlightAccuracyPlugin
from .job import DEFAULT_SAMPLE, Job, run_job, sample_job, sample_names

PREDICTIONS = ("blockaccuracy", "bundleaccuracy", "chainerrors", "areasurvey")


class _Printer(QgsProcessingFeedback):
    def pushInfo(self, message: str) -> None:
        print(message)

    def pushWarning(self, message: str) -> None:
        print(tr("Warning: {text}").format(text=message), file=sys.stderr)


def start_qgis() -> tuple[QgsApplication, FlightAccuracyPlugin]:
    """QGIS without a screen, with the plugin loaded. Keep both alive."""
    if sys.platform == "linux":  # elsewhere no screen is needed, and offscreen finds no fonts
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        if "XDG_RUNTIME_DIR" not in os.environ:
            os.environ["XDG_RUNTIME_DIR"] = tempfile.mkdtemp()
    application = QgsApplication([], False)
    application.initQgis()
    plugin = FlightAccuracyPlugin()
    plugin.initProcessing()
    set_wording(Wording.NAMES)
    return application, plugin


def _parse(arguments: list[str] | None) -> tuple[Job, Path]:
    parser = argparse.ArgumentParser(
        prog="flight-accuracy",
        description=tr("Design a survey, or predict the accuracy of a flight plan."),
    )
    parser.add_argument(
        "inputs",
        nargs="*",
        metavar="INPUT",
        help=tr(
            "a sample ({samples}), or an area to design a survey for, or lines, a mission, a photo "
            "list or a folder of images; then control points or a control list; then any "
            "parameters as NAME=VALUE"
        ).format(samples=", ".join(sample_names())),
    )
    parser.add_argument(
        "--algorithm",
        choices=PREDICTIONS,
        help=tr("the model; left out, the bundle if the plan fits it"),
    )
    parser.add_argument("--out", type=Path, default=Path("results"), help=tr("the output folder"))
    parser.add_argument(
        "--quick",
        action="store_true",
        help=tr("where the bundle misses a target, do not compare the ways to improve the plan"),
    )
    options = parser.parse_intermixed_args(arguments)
    settings = [word for word in options.inputs if "=" in word and word.split("=")[0].isupper()]
    files = [word for word in options.inputs if word not in settings] or [DEFAULT_SAMPLE]
    if len(files) == 1 and files[0] in sample_names():
        try:
            job = sample_job(files[0], options.out.resolve())
        except OSError as error:
            parser.error(tr("cannot write to the output folder: {reason}").format(reason=error))
    elif len(files) > 2:
        parser.error(tr("give a sample, or at most two files"))
    else:
        layers = {
            name: str(Path(file).resolve()) for name, file in zip(("LINES", "CONTROL"), files)
        }
        job = Job(Path(files[0]).stem, None, layers)
    parameters = {**job.parameters, **dict(word.split("=", 1) for word in settings)}
    if Path(str(parameters.get("PROFILE", ""))).is_file():  # the project keeps it for the panel
        parameters["PROFILE"] = str(Path(parameters["PROFILE"]).resolve())
    algorithm = options.algorithm or job.algorithm
    return Job(job.title, algorithm, parameters, options.quick), options.out.resolve()


def _draw(layout: QgsPrintLayout, path: Path) -> None:
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=130).save(str(path))


def main(arguments: list[str] | None = None) -> int:
    job, folder = _parse(arguments)
    application, plugin = start_qgis()
    project = QgsProject.instance()
    try:
        project.setFileName(str(folder / "accuracy.qgz"))
        design = as_design(job)
        layout = (run_design if design else run_job)(design or job, folder, project, _Printer())
        _draw(project.layoutManager().layoutByName(layout), folder / "accuracy.png")
        if not project.write():
            raise QgsProcessingException(project.error())
    except QgsProcessingException as error:
        print(error, file=sys.stderr)
        return 1
    finally:
        project.clear()
        plugin.unload()
        application.exitQgis()
    for path in sorted(folder.glob("design[.-]*")) if design else ():
        print(path)
    for suffix in ("gpkg", "tif", "png", "qgz", "pdf"):
        print(folder / f"accuracy.{suffix}")
    return 0
