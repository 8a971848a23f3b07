"""A print layout and a PDF from the results of any model."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputString,
    QgsProject,
    QgsVectorLayer,
)

from ...core.errors.outlook import headline
from ...core.errors.statistic import Statistic
from ...core.errors.verdict import Figures, Verdict, against, targets_of
from ...core.problems import InputError
from ...core.text import listing, tr
from ..algorithm import Algorithm
from ..gis.features import POLYGON
from ..gis.provenance import stored_record
from ..hooks import after_report
from ..inputs import parameters as declare
from ..inputs.request import statistic_parameter, target_parameter
from ..outputs.storage.drafts import drafts_of
from ..outputs.storage.record import OF_COVERAGE, Record, raster_record, read_record
from ..resources import TEMPLATE
from ..run import Results, Run
from ..steps import on_main_thread
from .pages.design_tables import OPTION_FIELDS, RELIABILITY_FIELDS
from .pages.layout import Report, build_layout, export_pdf
from .pages.sheets import MAX_SHEETS
from .pages.tender import DESIGN_FIELDS

NEEDED_FIELDS = ("line", "strip", "station", "sigma_h", "s_along", "s_across", "in_area")


class AccuracyReport(Algorithm):
    ID = "accuracyreport"

    def displayName(self) -> str:
        return tr("Accuracy report (PDF)")

    def summary(self) -> str:
        return tr(
            "Makes a report from the results of any prediction: verdict and map, profiles, "
            "standards, assumptions and a table of lines. It adds an editable print layout to the "
            "project, and never replaces an earlier one."
        )

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def definitions(self) -> list[Any]:
        return [
            declare.whole_layer(
                "ELLIPSES",
                tr("Error ellipses"),
                tr("As a prediction wrote them: their metadata holds the assumptions."),
                declare.POLYGONS,
            ),
            declare.raster("RASTER", tr("Accuracy raster"), tr("Of the same prediction.")),
            declare.raster(
                "COVERAGE", tr("Coverage raster"), tr("From “Check the coverage”. It gets a page.")
            ),
            declare.whole_layer(
                "LINES", tr("Flight lines"), tr("To draw on the map."), declare.LINES, True
            ),
            declare.whole_layer(
                "CONTROL",
                tr("Control points"),
                tr("To draw on the map, labelled by their field name."),
                declare.POINTS,
                True,
            ),
            declare.any_layer(
                "BACKGROUND",
                tr("Background map"),
                tr("Any layer, drawn under the map as it is styled."),
            ),
            declare.text("TITLE", tr("Title"), tr("Printed as typed."), tr("Flight plan")),
            declare.explained(target_parameter(), tr("Empty: that of the prediction.")),
            statistic_parameter(default=None),
            *declare.advanced(
                declare.whole_layer(
                    "RELIABILITY",
                    tr("Reliability of the control"),
                    tr(
                        "Of the same prediction. It gets a table, and marks the control on the map."
                    ),
                    declare.POINTS,
                    True,
                ),
                declare.whole_layer(
                    "OPTIONS",
                    tr("Ways to improve the plan"),
                    tr("From “Compare ways to improve a plan”. Shown where a target is missed."),
                    declare.TABLE,
                    True,
                ),
                declare.whole_layer(
                    "DESIGNS",
                    tr("Designs that were tried"),
                    tr("From “Design the cheapest survey”. They make the report that of a tender."),
                    declare.TABLE,
                    True,
                ),
                declare.whole_layer(
                    "SHEETS",
                    tr("Map sheets"),
                    tr("Polygons. Each gets a page of an atlas, under its field name."),
                    declare.POLYGONS,
                    True,
                ),
                declare.file(
                    "TEMPLATE",
                    tr("Layout template"),
                    tr("Your own .qpt. Its items are filled by their ids."),
                    tr("Layout templates (*.qpt *.QPT)"),
                    optional=True,
                ),
            ),
            declare.file_output("OUTPUT", tr("Report"), tr("The PDF."), tr("PDF files (*.pdf)")),
            QgsProcessingOutputString("LAYOUT", tr("Name of the layout in the project")),
        ]

    def execute(self, run: Run) -> Results:
        given = {
            name: run.layer(name)
            for name in ("ELLIPSES", "RASTER", "LINES", "CONTROL", "RELIABILITY")
        }
        options = run.layer("OPTIONS")
        for name, layer, fields in (
            ("RELIABILITY", given["RELIABILITY"], RELIABILITY_FIELDS),
            ("OPTIONS", options, OPTION_FIELDS),
            ("DESIGNS", designs := run.layer("DESIGNS"), DESIGN_FIELDS),
        ):
            if layer is not None and not set(fields) <= set(layer.fields().names()):
                raise InputError(
                    tr(
                        "{label} lacks some of the fields {names}. Choose the output of that name."
                    ).format(label=run.label(name), names=listing(fields))
                )
        ellipses, label = given["ELLIPSES"], run.label("ELLIPSES")
        record = read_record(ellipses.clone(), label)
        missing = [name for name in NEEDED_FIELDS if ellipses.fields().lookupField(name) < 0]
        if missing or ellipses.extent().isEmpty():
            raise InputError(
                tr("{label} has no ellipses, or has lost fields ({names}). Predict again.").format(
                    label=label, names=listing(missing)
                )
            )
        if given["RASTER"] is not None:
            other = raster_record(given["RASTER"], run.label("RASTER")).figures
            if other and other["rms_sigma_h"] != record.figures["rms_sigma_h"]:
                raise InputError(
                    tr(
                        "{label} is of another prediction than the ellipses. Choose their own."
                    ).format(label=run.label("RASTER"))
                )
        coverage = run.layer("COVERAGE")
        report = Report(
            run.text("TITLE"),
            Path(run.text("TEMPLATE") or TEMPLATE),
            {name: layer for name, layer in given.items() if layer is not None},
            record,
            _judged(run, record),
            run.layer("BACKGROUND"),
            options,
            coverage and (coverage, raster_record(coverage, run.label("COVERAGE"), OF_COVERAGE)),
            None if designs is None else (designs, _design_record(run, designs, record)),
            read_sheets(run),
        )
        return on_main_thread(partial(_publish, run, report), run.feedback.isCanceled)


def _publish(run: Run, report: Report) -> Results:
    project = run.context.project() or QgsProject()  # qgis_process may have none
    layout = build_layout(run, project, report)
    path, drafts = export_pdf(run, layout, "OUTPUT"), drafts_of(run)
    obstacle = report.designs[1].figures["design"]["obstacle"] if report.designs else ""
    is_met = False if obstacle else Verdict.of(report.figures).met
    said = layout.name(), drafts.final(path), obstacle or headline(report.figures), is_met
    drafts.afterwards += [partial(on_main_thread, partial(tell, *said)) for tell in after_report]
    return {"OUTPUT": path, "LAYOUT": layout.name()}


def read_sheets(run: Run) -> QgsVectorLayer | None:
    sheets = run.layer("SHEETS")
    if sheets is not None and (
        sheets.geometryType() != POLYGON or not 0 < len(sheets) <= MAX_SHEETS
    ):
        raise InputError(
            tr(
                "{label} must hold 1 to {limit} polygons. Choose such a layer, or filter it."
            ).format(label=run.label("SHEETS"), limit=MAX_SHEETS)
        )
    return sheets


def _design_record(run: Run, designs: QgsVectorLayer, prediction: Record) -> Record:
    stored = stored_record(designs)
    design = stored.get("figures", {}).get("design", {})
    if not math.isclose(
        design.get("rms_sigma_h", -1), prediction.figures["rms_sigma_h"], rel_tol=1e-3
    ):
        raise InputError(
            tr("{label} is not of the design that the ellipses predict. Choose its own.").format(
                label=run.label("DESIGNS")
            )
        )
    return Record(stored["figures"], [], stored["warnings"])


def _judged(run: Run, record: Record) -> Figures:
    """The prediction's own target and statistic beat a profile's, as a layer's fields do."""
    stored, target, statistic = record.figures, None, None
    if run.is_typed("TARGET") or stored["target"] is None:
        target = run.optional_number("TARGET")
    else:
        run.unused(["TARGET"], tr("the prediction has a target of its own"))
    if not (targets_of(stored) or target):
        run.unused(["STATISTIC"], tr("there is no target"))
    elif run.is_typed("STATISTIC") or (
        run.value("STATISTIC") is not None and not targets_of(stored)
    ):
        statistic = Statistic(run.choice("STATISTIC"))
    else:
        run.unused(["STATISTIC"], tr("the prediction has a target of its own"))
    return against(stored, target, statistic)
