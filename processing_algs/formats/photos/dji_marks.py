"""DJI's Timestamp.MRK: each exposure's position, its sigmas north, east and up, and its flag."""

from __future__ import annotations

import re

from ....core.text import listing, tr
from ..cells import MAX_ROWS
from ..content import File
from ..numbers import parse_decimal
from ..table import TextTable
from .headings import Values, table_of

_NUMBER, _GAP = r"([-+]?\d+(?:[.,]\d+)?)", r"[\s,;|\"]+"
_MARK = re.compile(
    rf"\W*(\d+)\W.*?V{_GAP}{_NUMBER}{_GAP}Lat{_GAP}{_NUMBER}{_GAP}Lon{_GAP}{_NUMBER}{_GAP}Ellh"
    rf"(?:{_GAP}{_NUMBER}{_GAP}{_NUMBER}{_GAP}{_NUMBER})?(?:{_GAP}(\d+){_GAP}Q)?",
    re.IGNORECASE,
)
_KEYS = ("latitude", "longitude", "z", "sigma_n", "sigma_e", "sigma_z", "rtk_flag")


def is_marks(text: str) -> bool:
    return any(_MARK.match(line[:400]) for line in text[:5000].split("\n"))


def read_marks(file: File, text: str) -> TextTable:
    """The antenna's offset of some 20 cm is left out: it moves no prediction."""
    lines = text.strip().split("\n")
    if len(lines) > MAX_ROWS:
        raise file.error(tr("it has more than {limit:,} photos. Split it.").format(limit=MAX_ROWS))
    records: list[Values] = []
    skipped = []
    for number, line in enumerate(lines, 1):
        mark = _MARK.match(line[:400])
        values = (
            [parse_decimal(part) if part else None for part in mark.groups()[1:]] if mark else []
        )
        if mark and any(values[:2]):
            records.append({"name": mark[1], **dict(zip(_KEYS, values))})
        elif line.strip():
            skipped.append(number)
    if not records:
        raise file.error(tr("none of its rows has a position. Choose another file."))
    if skipped:
        file.note(tr("line {lines}: no position, so it is skipped.").format(lines=listing(skipped)))
    return table_of(file, records)
