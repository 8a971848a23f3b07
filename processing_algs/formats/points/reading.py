"""One way to read a list of points."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from ....core.arrays import Places
from ....core.text import listing, tr
from ..numbers import is_numeric, parse_angle, readings
from ..table import MISSING, TextTable

PAIRS = (("east", "north"), ("longitude", "latitude"), ("x", "y"))


@dataclass(frozen=True)
class Reading:
    """`pair` names the coordinate columns, as they stand in the file.

    `east_first` is what the file says of their order, and `crs` what it says of the CRS.
    """

    table: TextTable
    pair: tuple[str, str]
    east_first: bool | None
    crs: str = ""

    def coordinates(self) -> Places:
        """First + i·second."""
        first, second = (self.table.required(key, self._parser(key)) for key in self.pair)
        return np.array(first) + 1j * np.array(second)

    def _parser(self, key: str) -> Callable[[str], float]:
        number = self.table.number_parser(key)
        self._check_packed(key)

        def parse(text: str) -> float:
            degrees = key in ("longitude", "latitude") or (is_numeric(text) and not readings(text))
            return parse_angle(text) if degrees else number(text)

        return parse

    def _check_packed(self, key: str) -> None:
        """35.1130 may mean 35°11'30", which lies 9 km from 35.1130°."""
        texts, file = self.table.texts(key), self.table.file
        if re.search(r"d\.?mm", self.table.heading(key).lower()) and readings(texts[0]):
            raise file.error(
                tr(
                    "the column “{name}” packs minutes and seconds into decimals. Export decimal "
                    "degrees, or grid coordinates."
                ).format(name=self.table.heading(key))
            )
        if all(re.fullmatch(r"[NSEW]\d+\.[0-5]\d[0-5]\d+", text) for text in texts):
            file.note(
                tr(
                    "angles such as N35.113068 are taken as decimal degrees. If they pack minutes "
                    "and seconds, as Carlson SurvNET's do, export grid coordinates."
                )
            )


def has_pair(found: Iterable[str]) -> bool:
    return any(set(pair) <= set(found) for pair in PAIRS)


def headed_readings(table: TextTable, stated: str) -> list[Reading]:
    """One for each pair of coordinate columns that is filled in, grid coordinates first."""
    pairs = [pair for pair in PAIRS if set(pair) <= set(table.columns)]
    table = _placed(table, [key for pair in pairs for key in pair])
    systems = set(filter(None, table.texts("crs")))
    stated = stated or (min(systems) if len(systems) == 1 else "")
    usable = [pair for pair in pairs if all(map(table.is_filled, pair))] or pairs[:1]
    if len(systems) > 1:
        usable = [pair for pair in usable if pair[0] == "longitude"]
    if not usable:
        raise table.file.error(tr("its rows are in different CRSs. Export them in one."))
    if usable[0] != pairs[0] and any(table.texts(pairs[0][0])):
        table.file.note(tr("some rows lack grid coordinates, so longitude and latitude are used."))
    found = []
    for east, north in usable:
        east_first = table.columns[east] < table.columns[north]
        pair = (east, north) if east_first else (north, east)
        found.append(Reading(table, pair, None if east == "x" else east_first, stated))
    return found


def _placed(table: TextTable, keys: list[str]) -> TextTable:
    """Without the rows that have no coordinate at all, such as markers not yet surveyed."""
    empty = [
        all(text.lower() in MISSING for text in texts) for texts in zip(*map(table.texts, keys))
    ]
    if all(empty):
        raise table.file.error(tr("none of its rows has coordinates. Choose another file."))
    if any(empty):
        names = [
            name or tr("line {line}").format(line=row.number)
            for name, row, left_out in zip(table.texts("name"), table.rows, empty)
            if left_out
        ]
        table.file.note(
            tr("left out, for lack of coordinates: {names}.").format(names=listing(names))
        )
    return replace(table, rows=[row for row, left_out in zip(table.rows, empty) if not left_out])
