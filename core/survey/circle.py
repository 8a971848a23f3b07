"""Aregger's test of a graduated circle. Settings and angles in radians, errors in arc seconds.

The regular error of a line at φ is the sum of r·sin(kφ - O) for k from 1 to 6.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Indices, group_rows
from ..problems import InputError
from ..text import tr
from ..units import ARC_SECOND

WEAKEST = 0.05  # a term that shows less than this share of its amplitude is not observable
WIDEST_SERIES = 1800  # arc seconds between readings of one angle


@dataclass(frozen=True)
class Term:
    """`amplitude`, `phase` (degrees) and the amplitude's `sigma` are NaN if it is unobservable."""

    order: int
    amplitude: float = math.nan
    phase: float = math.nan
    sigma: float = math.nan


@dataclass(frozen=True)
class Fit:
    """Three terms fitted to `readings` at `settings`.

    `mean_errors` has four values: with no term taken out, and after each (M to M‴, or E to E‴).
    `graduation` is the circle's share of each (τ to τ‴, or t to t‴), and `observation` the
    observer's (μ, or q).
    """

    terms: list[Term]
    settings: Floats
    readings: Floats
    curve: Callable[[Floats], Floats]
    mean_errors: Floats
    graduation: Floats
    observation: float
    drag: float = math.nan


def _waves(order: int, settings: Floats) -> Floats:
    return np.column_stack([np.sin(order * settings), np.cos(order * settings)])


def _wrap(angles: Floats) -> Floats:
    return (angles + np.pi) % (2 * np.pi) - np.pi


def _fit(
    readings: Floats, fixed: Floats, designs: dict[int, Floats]
) -> tuple[list[Term], Floats, Floats]:
    """Add the terms in turn to the `fixed` columns. Gives them, mean errors and unknowns."""
    design, observable = fixed, []
    mean_errors = []
    for order in (None, *designs):
        if order is not None:
            unexplained = designs[order] - design @ (np.linalg.pinv(design) @ designs[order])
            if np.linalg.eigvalsh(unexplained.T @ unexplained)[0] > WEAKEST**2 * len(readings) / 2:
                design = np.column_stack([design, designs[order]])
                observable.append(order)
        solver = np.linalg.pinv(design)
        unknowns, freedom = solver @ readings, len(readings) - design.shape[1]
        squares = np.sum((readings - design @ unknowns) ** 2)
        mean_errors.append(math.sqrt(squares / freedom) if freedom > 0 else math.nan)
    terms = {order: Term(order) for order in designs}
    for at, order in zip(range(fixed.shape[1], design.shape[1], 2), observable):
        sine, cosine = unknowns[at : at + 2]
        sigma = mean_errors[-1] * math.sqrt(np.sum(solver[at : at + 2] ** 2) / 2)
        phase = round(math.degrees(math.atan2(-cosine, sine)), 9) % 360
        terms[order] = Term(order, math.hypot(sine, cosine), phase, sigma)
    return list(terms.values()), np.array(mean_errors), unknowns


def regular_error(terms: list[Term], settings: Floats) -> Floats:
    """The sum of the known terms at settings in radians, in arc seconds."""
    known = [term for term in terms if not math.isnan(term.amplitude)]
    return sum(
        (t.amplitude * np.sin(t.order * settings - math.radians(t.phase)) for t in known),
        0 * settings,
    )


def even_terms(settings: Floats, forward: Floats, back: Floats, series: Indices) -> Fit:
    """From an angle α measured at each setting: p = α - τ(φ + α) + τ(φ) (equations 14 to 17)."""
    differences = _wrap(forward - back) / ARC_SECOND
    angles = forward - differences * ARC_SECOND / 2
    members = np.zeros((len(settings), series.max() + 1))
    means = np.zeros(len(settings))
    for number, rows in group_rows(series):
        members[rows, number] = 1
        means[rows] = angles[rows[0]] + np.median(_wrap(angles[rows] - angles[rows[0]]))
    readings = _wrap(angles - means) / ARC_SECOND
    if (misfit := np.abs(readings) + np.abs(differences)).max() > WIDEST_SERIES:
        raise InputError(
            tr(
                "Row {row} of ANGLES is more than half a degree from the rest of its series. "
                "Correct it, or give each angle its own value in a column named series."
            ).format(row=misfit.argmax() + 1)
        )
    designs: dict[int, Floats] = {
        k: _waves(k, settings) - _waves(k, settings + means) for k in (2, 4, 6)
    }
    terms, mean_errors, unknowns = _fit(readings, members, designs)
    observation = float(differences.std()) / 2

    def curve(at: Floats) -> Floats:
        return regular_error(terms, at) - regular_error(terms, at + means[0])

    graduation = np.sqrt(np.maximum(mean_errors**2 - observation**2, 0) / 2)
    shown = readings - members @ unknowns[: members.shape[1]]
    # Series of other angles are shown by their residuals about the first one's curve.
    shown += (
        curve(settings) - regular_error(terms, settings) + regular_error(terms, settings + means)
    )
    return Fit(
        terms,
        settings,
        shown,
        curve,
        mean_errors,
        graduation,
        observation,
        float(differences.mean()) / 2,
    )


def odd_terms(settings: Floats, first: Floats, second: Floats) -> Fit:
    """From two values of ε at each setting (equations 22 to 36). Order 1 is the eccentricity."""
    readings = (first + second) / 2
    designs = {k: _waves(k, settings) for k in (1, 3, 5)}
    terms, mean_errors, _ = _fit(readings, np.zeros((len(settings), 0)), designs)
    observation = math.sqrt(np.mean((first - second) ** 2) / 4)
    graduation = np.sqrt(np.maximum(mean_errors**2 - observation**2, 0))
    return Fit(
        terms,
        settings,
        readings,
        lambda at: regular_error(terms, at),
        mean_errors,
        graduation,
        observation,
    )


def line_errors(even: Fit, odd: Fit) -> Floats:
    """T to T^VI: the mean error of one line, with none to all six terms taken out (equation 37)."""
    taken = np.arange(7)
    return np.hypot(even.graduation[taken // 2], odd.graduation[(taken + 1) // 2])
