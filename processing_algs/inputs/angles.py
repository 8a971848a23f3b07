"""Tables of angles, and their unit."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...core.arrays import Floats, Indices
from ...core.text import tr
from ..formats.cells import read_cells
from ..formats.content import read_file
from ..formats.table import TextTable, require_table
from ..run import Run
from . import parameters as declare


def angle_unit_parameter() -> declare.Definition:
    return declare.choice(
        "ANGLE_UNIT",
        tr("Unit of the angles"),
        tr("Degrees may be decimal, or have minutes and seconds."),
        [tr("degrees"), tr("gon")],
    )


def angle_unit(run: Run) -> float:
    """In radians."""
    return np.pi / (200 if run.choice("ANGLE_UNIT") else 180)


def read_table(
    run: Run, name: str, most: int, required: list[str], optional: Iterable[str] = ()
) -> TextTable:
    table = require_table(read_cells(read_file(run.text(name), run.warn)), required, optional)
    if len(table.rows) > most:
        raise table.file.error(
            tr("it has {count:,} rows, and the limit is {limit:,}. Split it.").format(
                count=len(table.rows), limit=most
            )
        )
    return table


def radians(run: Run, table: TextTable, column: str) -> Floats:
    return np.radians(table.angles(column, gon=bool(run.choice("ANGLE_UNIT"))))


def numbered(keys: Iterable[object]) -> Indices:
    """0, 1, ... for each distinct key, in the order in which they appear."""
    numbers: dict[object, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys])
