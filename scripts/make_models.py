"""Write resources/models from the algorithms themselves. A test checks that they are current."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any
from xml.etree import ElementTree

import checkout
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

from flight_accuracy.processing_algs.algorithm import with_main_inputs

FOLDER = checkout.ROOT / "resources/models"
OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional


@dataclass(frozen=True)
class Step:
    """Inputs that are not `wired` come from the model's parameter of their name, if any."""

    algorithm: str
    outputs: str
    wired: dict[str, Any] = field(default_factory=dict)


def _report(**wired: Any) -> Step:
    results = {name: Source.fromChildOutput("predict", name) for name in ("ELLIPSES", "RASTER")}
    return Step("accuracyreport", "OUTPUT", results | wired)


def _area_steps() -> dict[str, Step]:
    lines = Source.fromChildOutput("lines", "OUTPUT")
    control = Source.fromChildOutput("control", "ALL_CONTROL")
    both = {"LINES": lines, "TARGET_Z": Source.fromExpression("coalesce(@TARGET_Z, 2 * @TARGET)")}
    planning = {"INPUT": Source.fromModelParameter("AREA")}
    # Left out, or the step would say that it does not use them.
    planning |= dict.fromkeys(["IMAGE_SIGMA", "TIE_POINTS"])
    # In this model HEIGHT counts from the mean ground, so its lines are those of flat ground.
    planning["DEM"] = None
    return {
        "lines": Step("planflightlines", "OUTPUT", planning),
        "control": Step("suggestcontrol", "SUGGESTED", both | {"MODEL": Source.fromStaticValue(1)}),
        "predict": Step("bundleaccuracy", "ELLIPSES RASTER", both | {"CONTROL": control}),
        "report": _report(LINES=lines, CONTROL=control),
    }


AREA_INPUTS = (
    "AREA PROFILE TARGET TARGET_Z STATISTIC TITLE CAMERA HEIGHT FORWARD_OVERLAP FOCAL_LENGTH "
    "PIXEL_SIZE PIXELS_ALONG "
    "PIXELS_ACROSS IMAGE_SIGMA TIE_POINTS SIDE_OVERLAP CONTROL_SIGMA GNSS_SIGMA CALIBRATION "
    "PLATFORM DEM TERRAIN_FOLLOWING SPARE CANDIDATES PIXEL BACKGROUND SHEETS TEMPLATE"
)


MAIN = {
    "plantoreport": "LINES CONTROL AREA TARGET TITLE PROFILE CAMERA HEIGHT FORWARD_OVERLAP "
    "GNSS_SIGMA CONTROL_SIGMA BACKGROUND",
    "bundletoreport": "LINES PHOTOS CONTROL AREA TARGET TARGET_Z TITLE DEM PROFILE CAMERA HEIGHT "
    "GNSS_SIGMA",
    "areatoreport": "AREA TARGET TARGET_Z TITLE DEM PROFILE CAMERA HEIGHT FORWARD_OVERLAP "
    "SIDE_OVERLAP GNSS_SIGMA CANDIDATES",
    "blockstotable": "LINES PHOTOS BLOCK_FIELD CONTROL TARGET TARGET_Z MODEL PROFILE CAMERA HEIGHT "
    "GNSS_SIGMA CONTROL_SIGMA",
}


def _inputs(name: str, steps: dict[str, Step]) -> list[Any]:
    """The model's parameters, each as the first step that has it declares it."""
    found: dict[str, Any] = {}
    for step in steps.values():
        for own in _algorithm(step).parameterDefinitions():
            if own.name() in (
                "RELIABILITY",
                "OPTIONS",
                "COVERAGE",
                "DESIGNS",
            ):  # these come from other steps
                continue
            if not own.isDestination() and (own.name() not in step.wired or name == "areatoreport"):
                found.setdefault(own.name(), own.clone())
    if name != "areatoreport":
        for key in ("LINES", "CONTROL") if "report" in steps else ():
            # The report draws whole layers, and cannot take a selection.
            whole = _algorithm(steps["report"]).parameterDefinition(key).clone()
            whole.setFlags(found[key].flags())
            found[key] = whole
        first = [
            key for key in ("LINES", "PHOTOS", "BLOCK_FIELD", "CONTROL", "TITLE") if key in found
        ]
        return [found[key] for key in dict.fromkeys([*first, *found]) if key != "SITES"]
    found["SPARE"].setDefaultValue(True)
    found["TARGET"].setDefaultValue(0.05)
    for key in ("AREA", "TARGET"):
        found[key].setFlags(found[key].flags() & ~OPTIONAL)
    for key in ("CALIBRATION", "PLATFORM", "DEM"):
        found[key] = _algorithm(steps["predict"]).parameterDefinition(key).clone()
    return [found[key] for key in AREA_INPUTS.split()]


def _algorithm(step: Step) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"flightaccuracy:{step.algorithm}")


def build(name: str, steps: dict[str, Step]) -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm(name, "Flight Accuracy")
    names = []
    for row, definition in enumerate(
        with_main_inputs(_inputs(name, steps), tuple(MAIN[name].split()))
    ):
        names.append(definition.name())
        component = QgsProcessingModelParameter(definition.name())
        component.setPosition(QPointF(140, 40 + 45 * row))
        model.addModelParameter(definition, component)
    model.setParameterOrder(names)
    for number, (key, step) in enumerate(steps.items()):
        child = QgsProcessingModelChildAlgorithm(f"flightaccuracy:{step.algorithm}")
        child.setChildId(key)
        child.setDescription(_algorithm(step).displayName())
        child.setPosition(QPointF(520 + 260 * number, 120 + 170 * number))
        for own in _algorithm(step).parameterDefinitions():
            if own.name() in step.wired:
                if (source := step.wired[own.name()]) is not None:
                    child.addParameterSources(own.name(), [source])
            elif own.name() in names:
                child.addParameterSources(own.name(), [Source.fromModelParameter(own.name())])
            elif not own.isDestination() and own.defaultValue() is not None:
                child.addParameterSources(own.name(), [Source.fromStaticValue(own.defaultValue())])
        outputs = {
            output: QgsProcessingModelOutput(output, output) for output in step.outputs.split()
        }
        for row, (output, component) in enumerate(outputs.items()):
            component.setChildId(key)
            component.setChildOutputName(output)
            component.setPosition(child.position() + QPointF(280, 50 * row - 60))
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


def models() -> dict[str, QgsProcessingModelAlgorithm]:
    steps = {
        "plantoreport": {"predict": Step("blockaccuracy", "ELLIPSES RASTER"), "report": _report()},
        "bundletoreport": {
            "predict": Step("bundleaccuracy", "ELLIPSES RASTER"),
            "report": _report(),
        },
        "areatoreport": _area_steps(),
        "blockstotable": {"compare": Step("compareblocks", "OUTPUT FOLDER")},
    }
    return {name: build(name, own) for name, own in steps.items()}


if __name__ == "__main__":
    from flight_accuracy.plugin.command import start_qgis

    if Qgis.QGIS_VERSION_INT >= 32600:
        raise SystemExit("Run this on QGIS 3.22: later ones would rename the models' outputs.")
    application, plugin = start_qgis()
    for name, model in models().items():
        path = FOLDER / f"{name}.model3"
        model.toFile(str(path))
        # Qt writes attributes in another order each time.
        tidy = ElementTree.canonicalize(path.read_text(encoding="utf-8"))
        tidy = re.sub(r"(<Option[^>]*)></Option>", r"\1/>", tidy)
        path.write_text(f"<!DOCTYPE model>\n{tidy}\n", encoding="utf-8")
    plugin.unload()
    application.exitQgis()
