"""Mitter's point determination."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Places
from ...core.problems import InputError
from ...core.survey.directions import Directions
from ...core.survey.point_fix import MAX_DIRECTIONS, Fix, fix_points
from ...core.text import figure, tr
from ...core.units import ARC_SECOND
from ..algorithm import Algorithm
from ..formats.table import TextTable
from ..gis.ground import Ground
from ..inputs import parameters as declare
from ..inputs.angles import angle_unit_parameter, numbered, radians, read_table
from ..inputs.pairs import name_key, named_points
from ..inputs.request import ellipses_parameter, exaggeration_parameter
from ..outputs.storage.layers import write_table
from ..outputs.storage.record import record_of
from ..outputs.tables.fixes import fix_tables
from ..run import Results, Run

SIGMAS = (0.001, 36_000)
MAX_NEW_POINTS = 50


class FixPoint(Algorithm):
    ID = "fixpoint"

    def displayName(self) -> str:
        return tr("Fix points by intersection and resection (Mitter)")

    def summary(self) -> str:
        return tr(
            "Computes new points from directions by least squares: intersection, resection, or "
            "both. Any name in the table that is not among the known points is new. It works in "
            "the grid of the points' own projected CRS."
        )

    def definitions(self) -> list[Any]:
        return [
            declare.layer(
                "CONTROL", tr("Known points"), tr("Taken as error-free."), [declare.POINTS]
            ),
            declare.field("NAME_FIELD", tr("Field with the names"), tr("Empty: name."), "CONTROL"),
            declare.file(
                "TABLE",
                tr("Directions"),
                tr(
                    "Columns station, target and direction (clockwise); "
                    "optional set, and sigma in ″."
                ),
            ),
            angle_unit_parameter(),
            declare.number(
                "DIRECTION_SIGMA",
                tr("Error of a direction (″)"),
                tr("Where the table has no sigma. It decides the errors only without redundancy."),
                SIGMAS,
                default=10,
            ),
            *declare.advanced(exaggeration_parameter()),
            declare.sink("OUTPUT", tr("New points"), tr("With their errors."), declare.POINTS),
            ellipses_parameter(optional=True),
            declare.sink(
                "FIGURE",
                tr("Error figure"),
                tr("The rays near each point, enlarged, and their intersections sized by weight."),
                declare.LINES,
                optional=True,
            ),
            declare.sink(
                "RESIDUALS",
                tr("Residuals"),
                tr("A row for each direction."),
                declare.TABLE,
                optional=True,
            ),
        ]

    def execute(self, run: Run) -> Results:
        layer, index = named_points(run, "CONTROL")
        ground = Ground(run, layer, keep_grid=True)
        table = read_table(
            run, "TABLE", MAX_DIRECTIONS, ["station", "target", "direction"], ["set", "sigma"]
        )
        directions = _directions(run, table)
        known = _known(directions, ground.places(layer), index)
        fix = run.compute(fix_points, directions, known, run.progress)
        _log(run, directions, fix)
        tables = fix_tables(
            directions, fix, table.texts("set"), ground, run.optional_number("EXAGGERATION")
        )
        return {
            name: write_table(run, name, table, record_of(run)) for name, table in tables.items()
        }


def _directions(run: Run, table: TextTable) -> Directions:
    def sigma(text: str) -> float:
        if not SIGMAS[0] <= (value := parse(text)) <= SIGMAS[1]:
            raise InputError(
                tr("{sigma:g} is no error of a direction. Give arc seconds.").format(sigma=value)
            )
        return value

    parse = table.number_parser("sigma")
    written = [*table.required("station", str), *table.required("target", str)]
    numbers = numbered(map(name_key, written))
    station, target = numbers.reshape(2, -1)
    sigmas = [value or run.number("DIRECTION_SIGMA") for value in table.optional("sigma", sigma)]
    return Directions(
        [written[first] for first in np.unique(numbers, return_index=True)[1]],
        station,
        target,
        numbered(zip(station.tolist(), map(name_key, table.texts("set")))),
        radians(run, table, "direction"),
        np.array(sigmas) * ARC_SECOND,
    )


def _known(directions: Directions, places: Places, index: dict[str, int]) -> Places:
    known = np.append(places, np.nan)[[index.get(name_key(name), -1) for name in directions.names]]
    new = int(np.isnan(known).sum())
    if not 0 < new <= MAX_NEW_POINTS or len(known) - new < 2:
        raise InputError(
            tr(
                "The table has known points: {known}, and new ones: {new}. It needs at least two "
                "known ones, and from 1 to {limit} new ones. Check the names, and NAME_FIELD."
            ).format(known=len(known) - new, new=new, limit=MAX_NEW_POINTS)
        )
    return known


def _log(run: Run, directions: Directions, fix: Fix) -> None:
    if not fix.redundancy:
        run.warn(
            tr(
                "There is no redundancy: nothing checks the result, and its errors "
                "follow from the given sigmas."
            )
        )
        return
    run.assume(
        tr("Errors"),
        tr(
            "from the residuals, with redundancy {count}: {sigma}″ for a direction, "
            "{factor} times as given"
        ).format(
            count=fix.redundancy,
            sigma=figure(fix.factor * float(np.median(directions.sigma)) / ARC_SECOND, 4),
            factor=figure(fix.factor),
        ),
    )
