"""Aregger's test of a graduated circle."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core.problems import InputError
from ...core.survey.circle import WIDEST_SERIES, Fit, even_terms, odd_terms
from ...core.text import listing, tr
from ..algorithm import Algorithm
from ..inputs import parameters as declare
from ..inputs.angles import angle_unit, angle_unit_parameter, numbered, radians, read_table
from ..inputs.pairs import name_key
from ..outputs.storage.destinations import write_text
from ..outputs.storage.layers import Column, ResultTable, write_table
from ..outputs.storage.record import record_of
from ..run import Results, Run
from .circle_report import circle_report

MAX_READINGS = 2000


class CircleTest(Algorithm):
    ID = "circletest"

    def displayName(self) -> str:
        return tr("Test a circle's graduation (Aregger)")

    def summary(self) -> str:
        return tr(
            "Finds the regular errors of a theodolite's circle: the even terms from an angle "
            "measured at many settings, and the eccentricity and the odd terms from diametral "
            "readings. Give either table, or both. The settings need not be evenly spaced."
        )

    def definitions(self) -> list[Any]:
        return [
            declare.file(
                "ANGLES",
                tr("Angles"),
                tr("Columns setting, forward and back; optional series."),
                optional=True,
            ),
            declare.file(
                "DIAMETERS",
                tr("Diametral readings"),
                tr("Columns setting, first and second: the two values of ε in ″."),
                optional=True,
            ),
            angle_unit_parameter(),
            declare.sink(
                "OUTPUT",
                tr("Terms"),
                tr("Of the error amplitude · sin(order · φ − phase)."),
                declare.TABLE,
            ),
            declare.file_output(
                "REPORT",
                tr("Report"),
                tr("The curves and the mean errors."),
                tr("HTML files (*.html)"),
                optional=True,
            ),
            QgsProcessingOutputNumber("ANGLE_SIGMA", tr("Mean error M of an angle in one set (″)")),
            QgsProcessingOutputNumber("DRAG", tr("Drag error, half of forward less back (″)")),
            QgsProcessingOutputNumber("ECCENTRICITY", tr("Amplitude of the eccentricity (″)")),
        ]

    def execute(self, run: Run) -> Results:
        even, odd = _angles(run), _diameters(run)
        if not (even or odd):
            raise InputError(tr("There is nothing to test. Give ANGLES, DIAMETERS or both."))
        terms = sorted((t for fit in (even, odd) if fit for t in fit.terms), key=lambda t: t.order)
        if unseen := [term.order for term in terms if math.isnan(term.amplitude)]:
            run.warn(
                tr(
                    "The term of order {orders} is not observable. Use more settings, or an angle "
                    "that is not a multiple of its period."
                ).format(orders=listing(unseen))
            )
        columns = [
            Column("order", tr("Order"), [term.order for term in terms], int),
            Column("amplitude", tr("Amplitude (″)"), [term.amplitude for term in terms]),
            Column("phase", tr("Phase (°)"), [term.phase for term in terms]),
            Column("sigma", tr("Error of the amplitude (″)"), [term.sigma for term in terms]),
        ]
        numbers = {
            "ANGLE_SIGMA": even.mean_errors[0] if even else math.nan,
            "DRAG": even.drag if even else math.nan,
            "ECCENTRICITY": odd.terms[0].amplitude if odd else math.nan,
        }
        return {
            "OUTPUT": write_table(
                run, "OUTPUT", ResultTable(tr("Graduation errors"), columns), record_of(run)
            ),
            "REPORT": write_text(
                run, "REPORT", circle_report(even, odd, terms, angle_unit(run), run.warnings)
            ),
            **{
                name: None if math.isnan(value) else float(value) for name, value in numbers.items()
            },
        }


def _angles(run: Run) -> Fit | None:
    if run.value("ANGLES") is None:
        return None
    columns = ["setting", "forward", "back"]
    table = read_table(run, "ANGLES", MAX_READINGS, columns, ["series"])
    settings, forward, back = (radians(run, table, name) for name in columns)
    series = (
        table.required("series", name_key) if any(table.texts("series")) else table.texts("series")
    )
    return run.compute(even_terms, settings, forward, back, numbered(series))


def _diameters(run: Run) -> Fit | None:
    if run.value("DIAMETERS") is None:
        return None
    table = read_table(run, "DIAMETERS", MAX_READINGS, ["setting", "first", "second"])
    first, second = readings = np.array([table.numbers(name) for name in ("first", "second")])
    if np.abs(readings).max() > WIDEST_SERIES:
        column, row = np.unravel_index(np.abs(readings).argmax(), readings.shape)
        raise table.error(
            table.rows[row],
            ("first", "second")[column],
            tr("this is too large for an ε. Give arc seconds."),
        )
    return odd_terms(radians(run, table, "setting"), first, second)
