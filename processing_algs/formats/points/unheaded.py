"""The columns of a list without headings, told by their look."""

from __future__ import annotations

import re
from itertools import takewhile

from ....core.text import listing, tr
from ..cells import Cells, Row
from ..numbers import is_numeric, readings
from ..table import MISSING, TextTable
from .columns import NamedColumns

LARGEST_SIGMA = 10.0
GRID = 10_000  # coordinates from here on cannot be taken for a code or a height
ROWS_LOOKED_AT = 2000


def is_code_before_grid(cells: list[str]) -> bool:
    """A small whole number, then two large ones."""
    return bool(re.fullmatch(r"\d{1,4}", cells[0])) and all(
        min(map(abs, readings(cell).values()), default=0) >= GRID for cell in cells[1:3]
    )


def unheaded_layouts(cells: Cells, rows: list[Row], named: NamedColumns) -> list[dict[str, int]]:
    """A name, perhaps codes, two coordinates, z, then accuracies or codes. Best first."""
    table = TextTable(cells, rows[:ROWS_LOOKED_AT], {})
    columns = [
        [cell for cell in table.cells_at(at) if cell.lower() not in MISSING]
        for at in range(table.width)
    ]
    start = next((at for at in range(1, table.width) if _has_numbers(columns[at])), 1)
    if table.width > start + 3 and all(
        is_code_before_grid(row.cells[start:] + [""] * 3) for row in table.rows
    ):
        start += 1
    # An empty column among them is a height that was not measured.
    numbers = list(takewhile(lambda c: not c or _has_numbers(c), columns[start:]))
    whole = all(re.fullmatch(r"-?\d+", cell) for column in numbers[:4] for cell in column)
    has_decimal_commas = cells.separator == "," and len(numbers) > 3 and whole
    if has_decimal_commas or (len(numbers) > 5 and all(map(_has_fractions, numbers[3:5]))):
        raise cells.file.error(
            tr(
                "it has no headings, and its {count} columns are ambiguous. Name them in COLUMNS, "
                "such as name, east, north, z."
            ).format(count=table.width)
        )
    starts = [start] if table.width > 2 else []
    if start == 1 and _has_numbers(columns[0]):
        counted = all(re.fullmatch(r"\d{1,5}", cell) for cell in columns[0])
        if len(numbers) <= 2 or _has_fractions(columns[0]):
            starts.insert(int(counted and len(numbers) > 1), 0)
    layouts = [_layout(columns, at) for at in starts or [1]]
    after = (starts or [1])[0] + 3
    if columns[after:] and _has_numbers(columns[after]) and "sigma" not in {*layouts[0], *named}:
        cells.file.note(
            tr(
                "column {number} holds {values}, which are taken as codes and not used. If they "
                "are accuracies, set COLUMNS to sigma={number}."
            ).format(number=after + 1, values=listing(dict.fromkeys(columns[after])))
        )
    return layouts


def _layout(columns: list[list[str]], start: int) -> dict[str, int]:
    layout = {"x": start, "y": start + 1}
    rest = list(range(start + 2, len(columns)))
    if rest and (not columns[rest[0]] or _has_numbers(columns[rest[0]])):
        layout["z"] = rest.pop(0)
        sigmas = takewhile(lambda at: _are_sigmas(columns[at], at > start + 3), rest)
        layout |= dict(zip(("sigma", "sigma_z"), sigmas))
    names = [0] if start else [at for at in rest if columns[at] and not _has_numbers(columns[at])]
    return layout | dict(zip(["name"], names))


def _has_numbers(column: list[str]) -> bool:
    """A mistyped number must not turn its column into text, and so shift the others."""
    numeric = sum(is_numeric(cell) or bool(re.match(r"-?\d\S{4}", cell)) for cell in column)
    return bool(column) and numeric >= len(column) / 2


def _values(column: list[str]) -> list[float]:
    return [min(readings(cell).values(), default=-1) for cell in column]


def _has_fractions(column: list[str]) -> bool:
    return any(value % 1 for value in _values(column))


def _are_sigmas(column: list[str], after_sigmas: bool) -> bool:
    """Codes are whole numbers, and a pole's height is over a metre."""
    values = _values(column)
    plausible = bool(values) and all(0 <= value <= LARGEST_SIGMA for value in values)
    return plausible and (after_sigmas or any(0 < value < 1 for value in values))
