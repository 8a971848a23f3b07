"""Applanix POSPac's exterior orientation: settings, headings with commas, then spaced rows."""

from __future__ import annotations

import re

from ..cells import SPACES, Cells, Row
from ..content import File
from ..numbers import is_numeric

_HEADINGS = re.compile(r"^[^\S\n]*ID\s*,\s*#\s?EVENT\s*,.*$", re.MULTILINE | re.IGNORECASE)
_UNITS = re.compile(r"position\sin\s([^,)]+),\s*orientation\sin\s(deg|grad|gon|rad)", re.IGNORECASE)


def is_pospac(text: str) -> bool:
    """With commas in its rows too, it is a table like any other."""
    found = _HEADINGS.search(text[:20_000])
    return bool(found and not re.search(r"\d,\s*-?\d+\.\d", text[found.end() :][:2000]))


def pospac_cells(file: File, text: str) -> Cells:
    """As a plain table, with the units of its note in the headings."""
    above, headings, below = text.partition(_HEADINGS.findall(text[:20_000])[0])
    units = _UNITS.search(below[:1000])
    titles = [
        _titled(" ".join(title.replace("#", "").split()), units)
        for title in headings.split(",")
        if title.strip()
    ]
    rows = [Row(above.count("\n") + 1, titles)]
    for number, line in enumerate(below.split("\n"), rows[0].number):
        words = line.split()
        if sum(map(is_numeric, words)) < 3:
            continue
        # A photo's ID may hold spaces, or be left out.
        extra = len(words) - len(titles) + 1
        if extra >= 0:
            words = [" ".join(words[:extra]) or words[0], *words[extra:]]
        rows.append(Row(number, words))
    return Cells(file, rows, SPACES, text)


def _titled(title: str, units: re.Match[str] | None) -> str:
    if units and re.fullmatch("EASTING|NORTHING|.*HEIGHT", title.upper()):
        return f"{title} ({units[1]})"
    if units and title.upper() in ("OMEGA", "PHI", "KAPPA"):
        return f"{title} ({units[2]})"
    return title
