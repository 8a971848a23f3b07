"""Buchholtz's adjustment of a rhombus chain."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core.problems import InputError
from ...core.survey.rhombus_chain import MAX_RHOMBI, Adjusted, adjust_rhombi, chain_points
from ...core.text import figure, tr
from ...core.units import ARC_SECOND
from ..algorithm import Algorithm
from ..gis.wkb import WKB_POINT
from ..inputs import parameters as declare
from ..inputs.angles import angle_unit, angle_unit_parameter, radians, read_table
from ..outputs.display.styles import style_kinds
from ..outputs.storage.layers import Column, ResultTable, write_table
from ..outputs.storage.record import record_of
from ..run import Results, Run

ANGLE_COLUMNS = [
    f"{angle}_{side}" for side in ("left", "right") for angle in ("alpha", "beta", "gamma", "delta")
]
LENGTHS = (0.001, 1e6)


class AdjustRhombusChain(Algorithm):
    ID = "adjustrhombuschain"

    def displayName(self) -> str:
        return tr("Adjust a rhombus chain (Buchholtz)")

    def summary(self) -> str:
        return tr(
            "Adjusts the angles of a rhombus chain between two measured bases, by Buchholtz's "
            "simple method or by least squares. The angle error that it finds can serve as the "
            "angle error of a prediction."
        )

    def definitions(self) -> list[Any]:
        return [
            declare.file(
                "TABLE",
                tr("Angles"),
                tr("A row for each rhombus: {columns}.").format(columns=", ".join(ANGLE_COLUMNS)),
            ),
            angle_unit_parameter(),
            declare.number(
                "START_BASE", tr("Start base (m)"), tr("The first side. Empty: 1."), LENGTHS
            ),
            declare.number(
                "END_BASE",
                tr("End base (m)"),
                tr("The last side. Empty: it was not measured."),
                LENGTHS,
            ),
            declare.choice(
                "METHOD",
                tr("Method"),
                tr("Buchholtz adjusts each group of four angles on its own."),
                [tr("Buchholtz"), tr("rigorous")],
            ),
            declare.sink(
                "OUTPUT",
                tr("Adjusted angles"),
                tr("A row for each rhombus, in the unit chosen."),
                declare.TABLE,
            ),
            declare.sink(
                "POINTS",
                tr("Nadir and wing points"),
                tr("In local coordinates: the start base runs from the origin along x."),
                declare.POINTS,
                optional=True,
            ),
            QgsProcessingOutputNumber("MISCLOSURE", tr("Misclosure Λ between the bases (log₁₀)")),
            QgsProcessingOutputNumber("ANGLE_SIGMA", tr("Estimated angle error (″)")),
        ]

    def execute(self, run: Run) -> Results:
        table = read_table(run, "TABLE", MAX_RHOMBI, ANGLE_COLUMNS)
        measured = np.column_stack([radians(run, table, name) for name in ANGLE_COLUMNS]).reshape(
            -1, 2, 4
        )
        start, end = run.number("START_BASE", 1.0), run.optional_number("END_BASE")
        if end and run.value("START_BASE") is None:
            raise InputError(tr("END_BASE needs a START_BASE to be compared with. Give both."))
        adjusted = adjust_rhombi(measured, end and end / start, rigorous=run.choice("METHOD") == 1)
        sigma = adjusted.angle_sigma / ARC_SECOND
        run.assume(
            tr("Angle error"),
            tr("{sigma}″ from {count} conditions; horizons that close exactly do not count").format(
                sigma=figure(sigma), count=adjusted.redundancy
            ),
        )
        angles = adjusted.angles.reshape(-1, 8).T / angle_unit(run)
        columns = [
            Column("rhombus", tr("Rhombus"), range(1, len(measured) + 1), int),
            *(Column(name, "", values) for name, values in zip(ANGLE_COLUMNS, angles)),
            Column("side_ratio", tr("Next side over this one"), adjusted.side_ratios),
        ]
        return {
            "OUTPUT": write_table(
                run, "OUTPUT", ResultTable(tr("Adjusted angles"), columns), record_of(run)
            ),
            "POINTS": write_table(run, "POINTS", _points(adjusted, start), record_of(run)),
            "MISCLOSURE": adjusted.misclosure,
            "ANGLE_SIGMA": sigma,
        }


def _points(adjusted: Adjusted, start_base: float) -> ResultTable:
    nadirs, wings = chain_points(adjusted, start_base)
    places = np.concatenate([nadirs, wings.ravel()])
    names = [f"P{n}" for n in range(len(nadirs))]
    names += [f"{side}{n}" for n in range(1, len(wings) + 1) for side in "LR"]
    columns = [
        Column("name", tr("Name"), names, str),
        Column("kind", tr("Kind"), ["nadir"] * len(nadirs) + ["wing"] * wings.size, str),
        Column("x", "x (m)", places.real),
        Column("y", "y (m)", places.imag),
    ]
    style = partial(
        style_kinds, kinds={"nadir": tr("nadir point"), "wing": tr("wing point")}, label="name"
    )
    return ResultTable(tr("Rhombus chain"), columns, WKB_POINT, places, style=style)
