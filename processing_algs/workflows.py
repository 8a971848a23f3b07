"""The shipped Processing models, under ids that scripts can rely on."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
)

from ..core.text import tr
from .algorithm import carry_out, group_name, help_page, objection
from .hooks import before_dialog
from .inputs.flight.camera import with_camera_name
from .outputs.storage.destinations import is_wanted, sink_value
from .resources import MODELS
from .run import Results, Run


def _texts() -> dict[str, tuple[str, str]]:
    return {
        "plantoreport": (
            tr("Flight plan to report, in plan only"),
            tr("Predicts the error in plan with the chain network, and writes the PDF report."),
        ),
        "bundletoreport": (
            tr("Flight plan to report, with heights"),
            tr("Predicts the error in plan and height with the bundle, and writes the PDF report."),
        ),
        "areatoreport": (
            tr("Area and target to lines, control and report"),
            tr(
                "Plans flight lines over an area, finds the fewest control points that meet the "
                "target, predicts with the bundle and writes the PDF report."
            ),
        ),
        "blockstotable": (
            tr("Many blocks to a table"),
            tr("Predicts each block of a layer on its own, and lists them with the worst first."),
        ),
    }


class Workflow(QgsProcessingModelAlgorithm):
    """A model's own name is both its id and its title. This one keeps the two apart."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self.fromFile(str(MODELS / f"{name}.model3"))
        self._borrow_texts()

    def _borrow_texts(self) -> None:
        """A model file keeps no help and no translations. The algorithms in it have both."""
        originals: dict[str, Any] = {}
        # In this order the report comes last, and the step that uses an input explains it.
        for step, child in sorted(self.childAlgorithms().items()):
            for declared in child.algorithm().parameterDefinitions():
                name = f"{step}:{declared.name()}" if declared.isDestination() else declared.name()
                originals.setdefault(name, declared.clone())
        if self._name == "areatoreport":
            originals["AREA"].setHelp(tr("The polygons to survey."))
            originals["TARGET_Z"].setHelp(tr("Empty: twice that in plan."))
        for definition in self.parameterDefinitions():
            original = originals[definition.name()]
            definition.setDescription(original.description())
            definition.setHelp(original.help())
            if definition.type() == "enum":
                definition.setOptions(original.options())
        for output in self.outputDefinitions():
            output.setDescription(originals[output.name()].description())

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return _texts()[self._name][0]

    def summary(self) -> str:
        return _texts()[self._name][1]

    def shortHelpString(self) -> str:
        return help_page(self.summary(), self.parameterDefinitions())

    def flags(self) -> Any:
        """QGIS would keep the model on the main thread. The report's step goes there by itself."""
        return super().flags() & ~QgsProcessingAlgorithm.Flag.FlagNoThreading

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return group_name(self.groupId())

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        parameters = with_camera_name(parameters)
        return objection(self, parameters, context) or super().checkParameterValues(
            parameters, context
        )

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> Results:
        """The steps' files are put in place only if all succeed."""
        return carry_out(self, parameters, context, feedback, self._run_steps)

    def _run_steps(self, run: Run) -> Results:
        sinks = [d.name() for d in self.parameterDefinitions() if d.type() == "sink"]
        tables = {name: sink_value(run, name) for name in sinks if is_wanted(run, name)}
        # QGIS leaves a model's own defaults to its dialog, so a script would not get them.
        numbers = [
            d.name()
            for d in self.parameterDefinitions()
            if d.type() in ("number", "boolean", "enum")
        ]
        values = {name: run.value(name) for name in numbers}
        try:
            return super().processAlgorithm(
                run.parameters | values | tables, run.context, run.feedback
            )
        finally:
            run.progress.check()

    def createCustomParametersWidget(self, _parent: Any = None) -> None:
        for prepare in before_dialog:
            prepare(self)

    def createInstance(self) -> Workflow:
        return Workflow(self._name)


def workflows() -> list[Workflow]:
    return [Workflow(name) for name in _texts()]
