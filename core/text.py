"""Translation and the wording of lists and lengths."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from string import Formatter
from typing import Any

MAX_LISTED = 20
SAMPLE_NUMBER = "1,234.5"  # its translation says how a language writes numbers

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    """Route `tr` through the host's translations, so that core need not import Qt."""
    global _translate
    _translate = translate


def local(number: str) -> str:
    """A number as Python writes it, with the separators of the language."""
    thousands, _, rest = _translate(SAMPLE_NUMBER).partition("1")[2].partition("234")
    return number.translate({ord(","): thousands, ord("."): rest[0]})


class _LocalNumbers(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return text if isinstance(value, str) else local(text)


class _Phrase(str):
    def format(self, *args: Any, **kwargs: Any) -> str:
        return _LocalNumbers().format(str(self), *args, **kwargs)


def tr(text: str) -> str:
    """Translate a literal that a user will read. Numbers that are put into it follow suit."""
    return _Phrase(_translate(text)) if _translate is not str and "{" in text else _translate(text)


def listing(names: Iterable[object]) -> str:
    """Distinct names for a message, cut short where there are many."""
    distinct = list(dict.fromkeys(str(name) for name in names))
    if (
        len(distinct) > 6
        and distinct[0].isdecimal()
        and distinct == [str(int(distinct[0]) + n) for n in range(len(distinct))]
    ):
        return tr("{first} to {last}").format(first=distinct[0], last=distinct[-1])
    shown = ", ".join(distinct[:MAX_LISTED])
    if len(distinct) <= MAX_LISTED:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(distinct) - MAX_LISTED)


def length_unit(metres: float) -> tuple[str, float]:
    """The unit in which a length reads best, and its size in metres."""
    if abs(metres) < 1e-6:
        return "m", 1.0
    for name, size, limit in (("mm", 0.001, 0.01), ("cm", 0.01, 1.0), ("m", 1.0, 10_000.0)):
        if abs(metres) < limit:
            return name, size
    return "km", 1000.0


def figure(value: float, digits: int = 3) -> str:
    """A number to a few significant digits, without an exponent."""
    if abs(value) < 1e-6:
        return "0"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    return local(text.rstrip("0").rstrip(".") if decimals else text)


def length_text(metres: float, digits: int = 3) -> str:
    """A length with its unit, such as '4.2 cm'."""
    unit, size = length_unit(metres)
    return f"{figure(metres / size, digits)} {unit}"


def range_text(metres: Iterable[float]) -> str:
    """The least and the largest of some lengths, or just one if they read the same."""
    values = list(metres)
    return " – ".join(dict.fromkeys(length_text(value) for value in (min(values), max(values))))


def counted(count: int, one: str, several: str) -> str:
    """`one` as it stands, or `several` with its {count}."""
    return one if count == 1 else several.format(count=local(f"{count:,}"))


def place_text(point: complex, in_degrees: bool) -> str:
    """Map coordinates as a surveyor reads them: east and north, or latitude and longitude."""
    if in_degrees:
        return ", ".join(local(f"{x:.5f}°") for x in (point.imag, (point.real + 180) % 360 - 180))
    return f"{point.real:.0f}, {point.imag:.0f}"


def points_text(count: int) -> str:
    return counted(count, tr("1 point"), tr("{count} points"))


def time_text(hours: float) -> str:
    form = tr("{hours:.1f} hours") if hours >= 1 else tr("{minutes:.0f} minutes")
    return form.format(hours=hours, minutes=max(60 * hours, 1))
