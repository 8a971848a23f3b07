"""The one table reader: named columns of text, numbers and angles."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

from ...core.problems import InputError
from ...core.text import listing, tr
from .cells import SAMPLE, SPACES, WIDE_SPACES, Cells, Row
from .content import File
from .numbers import decimal_mark, parse_angle, parse_number, readings

MISSING = {"", "nan", "n/a", "na", "#n/a", "null", "none", "-", "—", "–", "?"}
TOTALS = {"total", "totalerror", "sum", "mean", "average"}
_UNIT = re.compile(r"[(\[]([^)\]]*)[)\]]")
_SUFFIX = re.compile(
    r"[ _,-]+(?:in )?([cm]?m|met(?:re|er)s|(?:us ?|i|s)?ft(?: ?us)?|feet|deg|gon|rad)$",
    re.IGNORECASE,
)
# The level of an accuracy that is no standard deviation: 95%, 2 sigma.
CONFIDENCE = re.compile(
    r"(?<![\d.])(?:(68|90|95|99)(?:\.\d+)? ?(?:%|pct|$)|([123])[ _-]?(?:σ|sigma|sd|drms)\b)",
    re.IGNORECASE,
)
_VALUE = re.compile(r"\W*\d[\d\W]*")

T = TypeVar("T")
Names = dict[str, tuple[str, ...]]


def plain(heading: str) -> str:
    """A heading without case, spaces, punctuation or a unit in brackets."""
    return re.sub(r"[\W_]", "", _UNIT.sub("", unicodedata.normalize("NFKC", heading)).lower())


def without_unit(heading: str) -> str:
    """As `plain`, and without a unit or a level of confidence at its end: z_ft, accuracy 95%."""
    return plain(_SUFFIX.sub("", CONFIDENCE.sub("", heading).strip(" _@")))


def heading_unit(heading: str) -> str:
    """What stands in brackets in a heading, or a unit at its end."""
    return " ".join(_UNIT.findall(heading) + _SUFFIX.findall(heading)).strip().lower()


@dataclass(frozen=True)
class TextTable:
    """Rows of data. `columns` gives each known column's position, and `titles` all headings."""

    cells: Cells
    rows: list[Row]
    columns: dict[str, int]
    titles: list[str] = field(default_factory=list)

    @property
    def file(self) -> File:
        return self.cells.file

    @cached_property
    def width(self) -> int:
        filled = (at + 1 for row in self.rows for at, cell in enumerate(row.cells) if cell)
        return max(len(self.titles), max(filled, default=0))

    def title(self, at: int) -> str:
        """A column's heading, or else its number."""
        return "".join(self.titles[at : at + 1]) or tr("column {number}").format(number=at + 1)

    def heading(self, key: str) -> str:
        at = self.columns.get(key, len(self.titles))
        return "".join(self.titles[at : at + 1])

    def unit(self, key: str) -> str:
        return heading_unit(self.heading(key))

    def positions(self, *keys: str) -> list[int]:
        """Of those of these columns that the table has."""
        return [self.columns[key] for key in keys if key in self.columns]

    def cells_at(self, at: int) -> list[str]:
        return [row.cells[at] if at < len(row.cells) else "" for row in self.rows]

    def texts(self, key: str) -> list[str]:
        """A column; all empty if the table lacks it."""
        return self.cells_at(self.columns[key]) if key in self.columns else [""] * len(self.rows)

    def is_filled(self, key: str) -> bool:
        return not any(text.lower() in MISSING for text in self.texts(key))

    def optional(self, key: str, parse: Callable[[str], T]) -> list[T | None]:
        values: list[T | None] = []
        for row, text in zip(self.rows, self.texts(key)):
            try:
                values.append(None if text.lower() in MISSING else parse(text))
            except InputError as error:
                raise self.error(row, key, str(error)) from error
        return values

    def required(self, key: str, parse: Callable[[str], T]) -> list[T]:
        values = self.optional(key, parse)
        if None in values:
            row = self.rows[values.index(None)]
            raise self.error(row, key, tr("the value is missing. Fill it in, or remove the row."))
        return [value for value in values if value is not None]

    def number_parser(self, key: str) -> Callable[[str], float]:
        """Settles a number such as 1,234 by the rest of its column, or else of the table."""
        others = [
            text for name in self.columns if name != "name" for text in self.texts(name)[:500]
        ]
        mark = decimal_mark(self.texts(key)[:5000]) or decimal_mark(others)
        # That other numbers have decimal commas does not prove that a point marks thousands.
        grouped = any(
            list(readings(text)) == [mark] and {".", ","} - {mark} <= set(text) for text in others
        )

        def parse(text: str) -> float:
            if mark is None:
                usual = "," if self.cells.separator == ";" else "."
                return parse_number(text, usual if usual in text else "." if "." in text else None)
            return parse_number(text, mark if mark in text or grouped else None)

        return parse

    def numbers(self, key: str) -> list[float]:
        return self.required(key, self.number_parser(key))

    def optional_numbers(self, key: str) -> list[float | None]:
        return self.optional(key, self.number_parser(key))

    def angles(self, key: str, gon: bool = False) -> list[float]:
        """In degrees."""
        return self.required(key, lambda text: parse_angle(text, gon))

    def error(self, row: Row, key: str, message: str) -> InputError:
        place = tr("line {line}, column {column}").format(
            line=row.number, column=self.heading(key) or self.columns[key] + 1
        )
        return self.file.error(f"{place}: {message}")


def find_table(
    cells: Cells, names: Names, enough: Callable[[Iterable[str]], bool], with_units: bool = False
) -> TextTable | None:
    """The table under the first row that names `enough` of these columns.

    `with_units` is for a caller that reads the units, and lets a heading end in one: z_ft.
    """
    known = {alias for aliases in names.values() for alias in aliases}
    for index, header in enumerate(cells.rows[:SAMPLE]):
        words = header.cells
        if cells.separator == SPACES:
            words = [word for word in words if plain(word)]  # not a lone # or unit
        headings = [
            without_unit(word) if with_units and plain(word) not in known else plain(word)
            for word in words
        ]
        columns = {
            key: next(headings.index(name) for name in aliases if name in headings)
            for key, aliases in names.items()
            if set(aliases) & set(headings)
        }
        if not enough(columns):
            continue
        if twice := [words[at] for at in columns.values() if headings.count(headings[at]) > 1]:
            raise cells.file.error(
                tr("the column “{name}” appears twice. Remove one.").format(name=twice[0])
            )
        below = [row for row in cells.rows[index + 1 :] if row.cells != header.cells]
        rows = data_rows(cells, below)
        _check_widths(cells, rows, len(words), set(columns.values()))
        return TextTable(cells, rows, columns, [word.lstrip("# ") or word for word in words])
    return None


def require_table(cells: Cells, required: list[str], optional: Iterable[str] = ()) -> TextTable:
    """A table whose columns have just these names."""
    names: Names = {key: (plain(key),) for key in (*required, *optional)}
    table = find_table(cells, names, lambda found: set(required) <= set(found))
    if table is None:
        raise cells.file.error(
            tr("no row of headings has all of: {names}. Add or correct it.").format(
                names=", ".join(required)
            )
        )
    return table


def data_rows(cells: Cells, rows: list[Row]) -> list[Row]:
    """Without comments, and without notes such as a row of units or a closing remark."""
    kept: list[Row] = []
    skipped = []
    for row in rows:
        # A note may hold digits in its first cell, as in “12 points”, but not a bare value.
        has_value = any(row.cells[1:]) and _VALUE.fullmatch(row.cells[0])
        is_note = not has_value and not any(c.isdigit() for cell in row.cells[1:] for c in cell)
        at_edge = not kept or row is rows[-1] or not any(row.cells[1:])
        is_total = kept and row is rows[-1] and plain(row.cells[0]) in TOTALS
        if row.is_comment or (is_note and at_edge) or is_total:
            skipped += [row.number] * (not row.is_comment or row.numbers > 1)
        else:
            kept.append(row)
    if skipped:
        cells.file.note(
            tr("skipped as comments or notes: line {lines}.").format(lines=listing(skipped))
        )
    if not kept:
        raise cells.file.error(tr("it has no rows of data. Choose another file."))
    return kept


def _check_widths(cells: Cells, rows: list[Row], width: int, used: set[int]) -> None:
    """Cells that have slipped into another column would be misread silently."""
    spaced = cells.separator in (SPACES, WIDE_SPACES)
    # Metashape leaves off the columns at the end that it has no values for.
    least = len(used) if used == set(range(len(used))) else width
    for row in rows:
        too_long = cells.separator is not None and any(row.cells[width:])
        if too_long or (spaced and len(row.cells) < least):
            raise cells.file.error(
                tr(
                    "line {line} has {found} cells under {wanted} headings, so its columns are "
                    "ambiguous. Save it with semicolons or tabs between the cells."
                ).format(line=row.number, found=len(row.cells), wanted=width)
            )
    if short := [row.number for row in rows if spaced and len(row.cells) < width]:
        cells.file.note(
            tr("line {lines}: fewer cells than headings. The last ones are taken as empty.").format(
                lines=listing(short)
            )
        )
