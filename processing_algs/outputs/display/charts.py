"""Line charts as SVG, in the subset that Qt draws as vectors."""

from __future__ import annotations

import math
from dataclasses import dataclass
from html import escape

import numpy as np

from ....core.arrays import Floats, run_starts
from ....core.text import figure
from ....core.units import round_down
from .classes import INK

FAINT = "#d9dde1"
SHARE_COLOURS = ("#c9ced4", "#86c5ea", "#6fcfb0", "#f3e779", "#f2a679")
UNITS_PER_MM = 4


@dataclass(frozen=True)
class Series:
    """`dash` is an SVG dash pattern, or "dots" for unconnected points. NaN leaves a gap."""

    label: str
    x: Floats
    y: Floats
    colour: str
    dash: str = "none"
    width: float = 1.2


@dataclass(frozen=True)
class Panel:
    title: str
    x_label: str
    y_label: str
    series: list[Series]


def chart(panels: list[Panel], width: float, height: float, same_scale: bool = True) -> str:
    """Panels in a grid under one key, in a picture of so many millimetres."""
    w, h = width * UNITS_PER_MM, height * UNITS_PER_MM
    columns = (1 if len(panels) <= 3 else 2) if height > 0.45 * width else min(len(panels), 3)
    rows = math.ceil(len(panels) / columns)
    parts = _key([series for panel in panels for series in panel.series])
    for number, panel in enumerate(panels):
        row, column = divmod(number, columns)
        box = (column * w / columns, 24 + row * (h - 24) / rows, w / columns, (h - 24) / rows)
        scaled_with = panels if same_scale else [panel]
        parts += _panel(panel, np.concatenate([s.y for p in scaled_with for s in p.series]), *box)
    return _svg(parts, width, height)


def share_bars(bars: dict[str, list[float]], names: list[str], width: float, height: float) -> str:
    """A bar for each title, split into shares that have these names; the size is in mm."""
    left, right, pitch = 150.0, width * UNITS_PER_MM - 2, (height * UNITS_PER_MM - 24) / len(bars)
    box = '<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" fill="{}"/>'
    parts, x = [], left
    for name, colour in zip(names, SHARE_COLOURS):
        parts += [box.format(x, 3, 11, 11, colour), _text(x + 16, 13, name)]
        x += 40 + 5.6 * len(name)
    for row, (title, shares) in enumerate(bars.items()):
        x, y = left, 24 + row * pitch
        parts.append(_text(0, y + pitch / 2 + 1, title, weight="bold"))
        for share, colour in zip(shares, SHARE_COLOURS):
            length = share * (right - left)
            parts.append(box.format(x, y, length, pitch - 6, colour))
            if length > 26:
                parts.append(_text(x + length / 2, y + pitch / 2 + 1, f"{share:.0%}", "middle"))
            x += length
    return _svg(parts, width, height)


def _svg(parts: list[str], width: float, height: float) -> str:
    w, h = width * UNITS_PER_MM, height * UNITS_PER_MM
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {w} {h}" font-family="Arial" fill="{INK}">{"".join(parts)}</svg>'
    )


def _text(x: float, y: float, text: str, anchor: str = "start", weight: str = "normal") -> str:
    style = f'font-size="11" text-anchor="{anchor}" font-weight="{weight}"'
    printable = "".join(letter for letter in text if letter.isprintable())
    return f'<text x="{x:.1f}" y="{y:.1f}" {style}>{escape(printable)}</text>'


def _line(
    x: Floats | list[float],
    y: Floats | list[float],
    colour: str,
    dash: str = "none",
    width: float = 0.6,
) -> str:
    if dash == "dots":
        dot = '<circle cx="{:.1f}" cy="{:.1f}" r="{}" fill="{}"/>'
        return "".join(dot.format(a, b, width, colour) for a, b in zip(x, y))
    known = np.isfinite(y)
    steps = zip(np.where(run_starts(known), "M", "L"), x, y, known)
    path = " ".join(f"{move}{a:.1f},{b:.1f}" for move, a, b, drawn in steps if drawn)
    style = f'fill="none" stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dash}"'
    return f'<path d="{path}" {style} stroke-linejoin="round"/>'


def _key(series: list[Series]) -> list[str]:
    parts, x = [], 46.0
    for one in {one.label: one for one in series}.values():
        ends = [x + 16] if one.dash == "dots" else [x, x + 24]
        parts.append(_line(ends, [9] * len(ends), one.colour, one.dash, one.width))
        parts.append(_text(x + 30, 13, one.label))
        x += 56 + 5.6 * len(one.label)
    return parts


def _ticks(low: float, high: float, count: int) -> Floats:
    step = round_down(max(high - low, 1e-6) / count, (1, 2, 5))
    first = math.floor(low / step + 1e-9)
    return step * np.arange(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)


def _panel(panel: Panel, values: Floats, x: float, y: float, w: float, h: float) -> list[str]:
    left, right, top, bottom = x + 46, x + w - 18, y + 26, y + h - 38
    every = np.concatenate([series.x for series in panel.series])
    first, last = min(0.0, float(every.min())), float(every.max()) or 1.0
    y_ticks = _ticks(min(0.0, float(np.nanmin(values))), max(0.0, float(np.nanmax(values))), 3)

    def across(value: Floats | list[float]) -> Floats:
        return left + (np.asarray(value) - first) / (last - first) * (right - left)

    def up(value: Floats | list[float]) -> Floats:
        return bottom - (np.asarray(value) - y_ticks[0]) / np.ptp(y_ticks) * (bottom - top)

    parts = [
        _text(left, y + 16, panel.title[:70], weight="bold"),
        _text(left - 6, y + 16, panel.y_label, "end"),
        _text((left + right) / 2, bottom + 29, panel.x_label, "middle"),
    ]
    for tick in y_ticks:
        parts.append(_line([left, right], up([tick, tick]), FAINT if tick else INK))
        parts.append(_text(left - 6, up([tick])[0] + 4, figure(tick, 4), "end"))
    for tick in _ticks(first, last, 5):
        if first <= tick <= last * (1 + 1e-4):
            parts.append(_line(across([tick, tick]), [bottom, bottom + 4], INK))
            parts.append(_text(across([tick])[0], bottom + 15, figure(tick, 4), "middle"))
    return parts + [_line(across(s.x), up(s.y), s.colour, s.dash, s.width) for s in panel.series]
