"""Colours, and the classes that ellipses and raster share."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from qgis.PyQt.QtGui import QColor

from ....core.arrays import Floats
from ....core.errors.statistic import Statistic
from ....core.errors.verdict import (
    PLAN,
    Axis,
    Figures,
    are_heights_determined,
    limits_of,
    statistic_of,
)
from ....core.text import figure, length_unit, local, tr
from ....core.units import round_down

# Viridis, and ColorBrewer's blues and oranges: all readable with colour blindness.
RAMP = ("#fde725", "#a0da39", "#4ac16d", "#1fa187", "#277f8e", "#365c8d", "#46327e")
PASS = ("#c6dbef", "#6baed6", "#2171b5")
FAIL = ("#fdae6b", "#e6550d", "#7f2704")
COUNTS = ("#deebf7", "#6baed6", "#08519c")
INK, ACCENT, OVER_TARGET = "#22262b", "#c2185b", "#e3e5e8"
OPEN_END = 1e30


@dataclass(frozen=True)
class ErrorClass:
    low: float
    high: float
    colour: QColor
    label: str


def error_classes(
    best: float,
    worst: float,
    rms: float,
    target: float | None,
    slack: float = 0.0,
    is_local: bool = True,
) -> list[ErrorClass]:
    """Round, even classes. The last is open, so that a weak fringe cannot use up the colours.

    A value passes if it exceeds the target by no more than the share `slack`. Unless the
    target `is_local`, no one place passes or fails: it is only within the target or over it.
    """
    top = min(worst, 2.5 * rms)
    step = round_down(max(top - best, top / 20, 1e-4) / 3.6, (1, 2, 2.5, 5))
    breaks = [step * k for k in range(math.floor(best / step) + 1, math.ceil(top / step))]
    breaks = [float(f"{value:.6g}") for value in breaks or [step * (math.floor(top / step) + 1)]]
    if target is None:
        colours = _shades(RAMP, len(breaks) + 1)
    else:
        breaks = sorted([target, *(value for value in breaks if abs(value - target) > step / 3)])
        passing = breaks.index(target) + 1
        colours = _shades(PASS, passing) + _shades(FAIL, len(breaks) + 1 - passing)
    unit, size = length_unit(top if top > 0 else breaks[-1])
    names = [figure(value / size, 4) for value in breaks]
    labels = [f"≤ {names[0]}", *(f"{a} – {b}" for a, b in zip(names, names[1:])), f"> {names[-1]}"]
    classes = []
    for low, high, colour, text in zip([0.0, *breaks], [*breaks, OPEN_END], colours, labels):
        label = f"{text} {unit}"
        if target is not None:
            forms = tr("{range}, pass"), tr("{range}, fail")
            if not is_local:
                forms = tr("{range}, within"), tr("{range}, over")
            verdict = forms[high > target]
            label = verdict.format(range=label)
        classes.append(ErrorClass(low * (1 + slack), high * (1 + slack), colour, label))
    return classes


def count_classes(fewest: int, most: int) -> list[ErrorClass]:
    """Of photos. Too few are in the colours of failure."""
    starts = [0, *(n for n in (1, 2, 3, 4, 6, 9, 15, 25, 50) if n <= max(most, fewest))]
    starts = starts if len(starts) < 9 else [n for n in starts if n not in (1, 4)]
    failing = sum(start < fewest for start in starts)
    colours = _shades(FAIL[:0:-1], failing) + _shades(COUNTS, len(starts) - failing)
    labels = [str(a) if b == a + 1 else f"{a} – {b - 1}" for a, b in zip(starts, starts[1:])]
    return [
        ErrorClass(low - 0.5, high - 0.5, colour, label)
        for low, high, colour, label in zip(
            starts, [*starts[1:], OPEN_END], colours, [*labels, f"≥ {starts[-1]}"]
        )
    ]


def lean_classes(most: float) -> list[ErrorClass]:
    """In percent of a building's height."""
    step = round_down(max(most, 0.05) / 3.6, (1, 2, 2.5, 5))
    breaks = [step * k for k in range(1, max(2, math.ceil(most / step)))]
    labels = [
        *(local(f"≤ {100 * value:g}%") for value in breaks),
        local(f"> {100 * breaks[-1]:g}%"),
    ]
    colours = _shades(RAMP, len(labels))
    return list(map(ErrorClass, [0.0, *breaks], [*breaks, OPEN_END], colours, labels))


def classes_for(sigmas: Floats) -> list[ErrorClass]:
    return error_classes(sigmas.min(), sigmas.max(), float(np.sqrt(np.mean(sigmas**2))), None)


def _shades(ramp: tuple[str, ...], count: int) -> list[QColor]:
    channels = np.array([QColor(name).getRgb()[:3] for name in ramp]).T
    stops = np.linspace(0, len(ramp) - 1, count) if count > 1 else [(len(ramp) - 1) / 2]
    return [
        QColor(*(round(np.interp(stop, range(len(ramp)), channel)) for channel in channels))
        for stop in stops
    ]


def classes_of(figures: Figures, axis: Axis = PLAN) -> list[ErrorClass]:
    best, worst, rms = (figures[f"{which}_{axis.sigma}"] for which in ("min", "max", "rms"))
    limit = limits_of(figures).get(axis)
    if limit is None or axis == PLAN or are_heights_determined(figures):
        is_local = statistic_of(figures) is Statistic.WORST
        limit = limit if is_local or limit is None else float(f"{limit:.3g}")
        return error_classes(best, worst, rms, limit, is_local=is_local)
    plain = error_classes(best, worst, rms, None)
    return [
        replace(one, colour=colour, label=tr("{range}, not determined").format(range=one.label))
        for one, colour in zip(plain, _shades(FAIL, len(plain)))
    ]
