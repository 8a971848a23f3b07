"""From an area and a specification to the tender's report."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...core.text import tr
from ..inputs import parameters as declare
from ..plan.design_survey import Designer, DesignSurvey
from ..run import Results, Run
from ..steps import run_step
from .accuracy_report import AccuracyReport, read_sheets
from .pages.items import read_template

OF_THE_REPORT = ["BACKGROUND", "SHEETS", "TEMPLATE", "OUTPUT", "LAYOUT"]


class SpecificationToReport(DesignSurvey):
    ID = "specificationtoreport"

    def displayName(self) -> str:
        return tr("Area and specification to the tender's report")

    def summary(self) -> str:
        return tr(
            "Designs the cheapest survey that passes a specification, checks its coverage, and "
            "writes the report: the design and its cost, the accuracy with its chance, the "
            "reliability, and tables of strips and points."
        )

    def groupId(self) -> str:
        return "models"

    def definitions(self) -> list[Any]:
        title = declare.text("TITLE", tr("Title"), tr("Printed as typed. Empty: the area's name."))
        report = [one for one in AccuracyReport().definitions() if one.name() in OF_THE_REPORT]
        return [title, *report, *super().definitions()]

    def execute(self, run: Run) -> Results:
        read_sheets(run)  # so that the search is not wasted on a report that cannot be made
        if template := run.text("TEMPLATE"):
            read_template(Path(template))
        designer, whole = Designer(run, keeps_all=True), run.progress
        results = designer.design(whole.part(0, 0.9))
        run.progress = whole.part(1, 1)
        layers, area = designer.layers, run.whole_layer("AREA")
        inputs = {
            name: layers[name]
            for name in ("ELLIPSES", "RASTER", "RELIABILITY", "COVERAGE", "DESIGNS")
        }
        inputs |= {"LINES": layers["FLIGHT_LINES"], "CONTROL": layers["ALL_CONTROL"]}
        name = Path(area.name()).stem if area is not None else tr("Flight plan")
        inputs |= {"TITLE": run.text("TITLE") or name, "TEMPLATE": template}
        return results | run_step(run, AccuracyReport, OF_THE_REPORT, inputs, whole.part(0.9, 1))
