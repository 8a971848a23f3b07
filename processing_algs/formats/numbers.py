"""Numbers and angles as people write them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable

from ...core.problems import InputError
from ...core.text import tr

LONGEST = 60
_SIGNS = str.maketrans("−–‑’′´”″º˚", "---'''\"\"°°")
_GROUPED = r"[1-9]\d{{0,2}}(?:{0}\d{{3}})+|[1-9]\d?(?:{0}\d\d)+{0}\d{{3}}"
_SPELLINGS = {
    mark: re.compile(
        rf"([+-]?) ?(\d*|{'|'.join(map(_GROUPED.format, thousands))})"
        rf"(?:[{mark}](\d*))?(e[+-]?\d+)?",
        re.ASCII | re.IGNORECASE,
    )
    for mark, thousands in ((".", (",", " ", "'")), (",", (r"\.", " ", "'")))
}
_PART = r"\d\d?(?:[.,]\d+)?"
_SEXAGESIMAL = re.compile(
    rf"([+-]?) ?(\d+)(?: ?[°d:] ?|[ -])({_PART})"
    rf"(?:(?: ?['m:] ?|[ -])({_PART}) ?(?:\"|'')?| ?')?",
    re.ASCII,
)


def _tidy(text: str) -> str:
    text = unicodedata.normalize("NFKC", text[: LONGEST + 1].translate(_SIGNS))
    text = re.sub(r"[(\[]([NSEW])[)\]]", r"\1", text)
    # Spreadsheets keep a number as text with a leading ' or as ="...".
    return re.sub(
        r'^="(.*)"$|^\'(.*)$', lambda found: found[1] or found[2] or "", " ".join(text.split())
    )


def readings(text: str) -> dict[str, float]:
    """The number that the text is with a decimal point, and with a decimal comma, if any."""
    tidy = _tidy(text) if len(text) <= LONGEST else ""
    found = {}
    for mark, spelling in _SPELLINGS.items():
        match = spelling.fullmatch(tidy)
        if match and (match[2] or match[3]):
            whole = re.sub(r"\D", "", match[2])
            value = float(f"{match[1]}0{whole}.{match[3] or 0}{match[4] or ''}")
            if math.isfinite(value):
                found[mark] = value
    return found


def decimal_mark(texts: Iterable[str]) -> str | None:
    """The mark that these numbers show to be the decimal one, if they agree on one."""
    marks = {mark for found in map(readings, texts) if len(found) == 1 for mark in found}
    return marks.pop() if len(marks) == 1 else None


def parse_number(text: str, mark: str | None = ".") -> float:
    """`mark` settles a number such as 1,234. None refuses it."""
    found = readings(text)
    if not found:
        raise InputError(tr("“{text}” is not a number. Correct it.").format(text=text[:LONGEST]))
    if len(set(found.values())) == 1:
        return found.popitem()[1]
    if mark is None:
        raise InputError(
            tr(
                "“{text}” is ambiguous: it may be {one:g} or {other:g}. Write all numbers with a "
                "decimal point and no thousands separator."
            ).format(text=text, one=min(found.values()), other=max(found.values()))
        )
    return found[mark]


def parse_decimal(text: str) -> float:
    """For a value that never has thousands, so that either mark is the decimal one."""
    return parse_number(text.replace(",", "."))


def parse_angle(text: str, gon: bool = False) -> float:
    """Degrees, from a decimal or from degrees, minutes and seconds, perhaps with N, S, E or W."""
    tidy = _tidy(text) if len(text) <= LONGEST else ""
    sign = 1
    if compass := re.fullmatch(r"([NSEW]) ?([^+-].*)|([^+-].*?) ?([NSEW])", tidy):
        sign = -1 if (compass[1] or compass[4]) in "SW" else 1
        tidy = compass[2] or compass[3]
    # No angle has thousands, so either mark is the decimal one.
    decimal = re.fullmatch(r"([^ ]*?) ?(°|deg|gon|g)?", tidy.replace(",", "."))
    parts = _SEXAGESIMAL.fullmatch(tidy)
    if decimal and "." in (found := readings(decimal[1])) and "'" not in decimal[1]:
        degrees, in_gon = found["."], decimal[2].startswith("g") if decimal[2] else gon
    elif parts and not (parts[4] and not parts[3].isdigit()):
        minutes, seconds = (float((part or "0").replace(",", ".")) for part in parts.group(3, 4))
        if minutes >= 60 or seconds > 60:
            raise InputError(
                tr("“{text}” has 60 or more minutes or seconds. Correct it.").format(text=text)
            )
        degrees, in_gon = float(parts[2]) + minutes / 60 + seconds / 3600, False
        degrees *= -1 if parts[1] == "-" else 1
    else:
        raise InputError(
            tr("“{text}” is not an angle. Write it like 49.6333 or 49°38'00\".").format(
                text=text[:LONGEST]
            )
        )
    if in_gon != gon:
        raise InputError(
            tr("“{text}” is not in the unit chosen as ANGLE_UNIT. Change that.").format(text=text)
        )
    if abs(degrees) > 1000:
        raise InputError(tr("“{text}” is too large for an angle. Correct it.").format(text=text))
    return sign * degrees * (0.9 if gon else 1)


def is_numeric(text: str) -> bool:
    """Whether it is a number or an angle in any spelling."""
    tidy = _tidy(text).strip("NSEW°") if any(letter.isdigit() for letter in text[:3]) else ""
    return bool(readings(text) or readings(tidy) or _SEXAGESIMAL.fullmatch(tidy.strip()))
