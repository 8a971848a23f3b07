"""Least-squares points from directions, and Mitter's error figure."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Indices, Mask, Places
from ..errors.ellipse import semi_axes
from ..problems import InputError
from ..progress import SILENT, Progress
from ..text import listing, tr
from .directions import Directions, approximate, weak_figure

MAX_DIRECTIONS = 1000
# How many times worse than by one ray of the usual length a point may be fixed.
WEAK, HOPELESS = 25, 500
SUSPECT = 4.0  # sigmas


@dataclass(frozen=True)
class Fix:
    """`covariance` has a row for each of the `new` points, scaled by `factor` squared.

    `factor` is the error found over the one given, and 1 without redundancy. `residuals` are in
    radians, and `normalised` in their own given sigmas.
    """

    places: Places
    new: Indices
    covariance: Floats
    residuals: Floats
    normalised: Floats
    blunder: Mask
    factor: float
    redundancy: int


def fix_points(directions: Directions, known: Places, progress: Progress = SILENT) -> Fix:
    """New points from directions, by least squares with an orientation for each set.

    `known` has a place in metres for each name, and NaN for the new points.
    """
    new = np.flatnonzero(np.isnan(known))
    places = approximate(directions, known)
    suspect = int(np.abs(directions.misfits(places)[1]).argmax())
    for _ in range(30):
        progress.check()
        design, residuals = _linearise(directions, places, new)
        _check_figure(directions, places, new, design, None)
        step = -np.linalg.lstsq(design, residuals / directions.sigma, rcond=None)[0]
        places[new] += step[::2] + 1j * step[1::2]
        if np.abs(step).max() < 1e-7:
            break
    else:
        raise InputError(
            tr(
                "The directions contradict each other. The likeliest blunder is {ray}; check it."
            ).format(ray=directions.label(suspect))
        )
    _check_figure(directions, places, new, design, progress)
    cofactors = np.linalg.inv(design.T @ design)
    redundancy = len(residuals) - design.shape[1] - int(directions.set.max() + 1)
    squares = float(np.sum((residuals / directions.sigma) ** 2))
    factor = math.sqrt(squares / redundancy) if redundancy else 1.0
    weight = directions.sigma**-2.0
    shares = (
        1
        - np.sum(design @ cofactors * design, axis=1)
        - weight / np.bincount(directions.set, weight)[directions.set]
    )
    normalised = residuals / directions.sigma / np.sqrt(np.where(shares > 1e-6, shares, np.nan))
    east, north = np.arange(0, len(cofactors), 2), np.arange(1, len(cofactors), 2)
    covariance = factor**2 * np.column_stack(
        [cofactors[east, east], cofactors[north, north], cofactors[east, north]]
    )
    blunder = _blunders(np.nan_to_num(np.abs(normalised)), squares, redundancy)
    if blunder.any():
        progress.warn(
            tr("Likely blunder: {rays}. It is still in the result: check it, or remove it.").format(
                rays=listing(map(directions.label, np.flatnonzero(blunder).tolist())).replace(
                    ", ", tr(" or ")
                )
            )
        )
    return Fix(places, new, covariance, residuals, normalised, blunder, factor, redundancy)


def _linearise(directions: Directions, places: Places, new: Indices) -> tuple[Floats, Floats]:
    """The weighted design for the new points, with the orientations eliminated; and residuals."""
    rays = places[directions.target] - places[directions.station]
    if not np.all(np.abs(rays) > 1e-6):
        raise InputError(
            tr("{ray} joins two points at the same place. Correct it.").format(
                ray=directions.label(int(np.nan_to_num(np.abs(rays)).argmin()))
            )
        )
    gradient = -1j * rays / np.abs(rays) ** 2
    ends = (directions.target[:, None] == new) * 1.0 - (directions.station[:, None] == new)
    design = np.stack([gradient.real[:, None] * ends, gradient.imag[:, None] * ends], axis=2)
    columns = np.column_stack([design.reshape(len(rays), -1), directions.misfits(places)[1]])
    members = (directions.set == np.arange(directions.set.max() + 1)[:, None]) / directions.sigma**2
    columns -= (members @ columns / members.sum(axis=1, keepdims=True))[directions.set]
    return columns[:, :-1] / directions.sigma[:, None], columns[:, -1]


def _check_figure(
    directions: Directions, places: Places, new: Indices, design: Floats, progress: Progress | None
) -> None:
    """Refuse a figure that does not fix a point. Given `progress`, warn of a weak one."""
    normals = (design.T * directions.sigma**2) @ design
    cofactors = np.linalg.inv(normals + np.eye(len(normals)) * (1e-13 * np.trace(normals) + 1e-40))
    lengths = np.abs(places[directions.target] - places[directions.station])
    for k, point in enumerate(new):
        figure_rays = np.array(
            [
                [
                    cofactors[2 * k, 2 * k],
                    cofactors[2 * k + 1, 2 * k + 1],
                    cofactors[2 * k, 2 * k + 1],
                ]
            ]
        )
        usual = lengths[(directions.target == point) | (directions.station == point)].mean()
        weakness = semi_axes(figure_rays)[0][0] / usual
        message = f"{tr('Point')} {directions.names[point]}: {weak_figure(directions, point)}"
        if not weakness < HOPELESS:
            raise InputError(message)
        if progress and weakness > WEAK:
            progress.warn(message)


def _blunders(normalised: Floats, squares: float, redundancy: int) -> Mask:
    """The worst direction and those that cannot be told from it, if it stands out."""
    worst = normalised.max()
    # If the rest are poor too, it is the given sigma that is wrong.
    rest = math.sqrt(max(squares - worst**2, 0) / (redundancy - 1)) if redundancy > 1 else 0.0
    return (normalised > 0.999 * worst) & (worst > SUSPECT * max(rest, 1))


@dataclass(frozen=True)
class Figure:
    """About one new point, in metres from it. Each ray passes `feet` in the direction `aheads`.

    The `pairs` of rays meet at `meetings`, whose mean by `weights` is the least-squares point.
    """

    rows: Indices
    feet: Places
    aheads: Places
    pairs: Indices
    meetings: Places
    weights: Floats


def error_figure(directions: Directions, fix: Fix, point: int) -> Figure:
    """Inner directions take the adjusted orientation, and become outer ones (equations 2, 11)."""
    rows = np.flatnonzero((directions.target == point) | (directions.station == point))
    rays = (
        fix.places[point] - fix.places[directions.station[rows] + directions.target[rows] - point]
    )
    aheads, feet = rays / np.abs(rays), 1j * rays * fix.residuals[rows]
    pairs = np.column_stack(np.triu_indices(len(rows), 1))
    sines = (aheads[pairs[:, 1]] / aheads[pairs[:, 0]]).imag
    pairs, sines = pairs[np.abs(sines) > 1e-9], sines[np.abs(sines) > 1e-9]
    one, other = pairs.T
    meetings = feet[one] - aheads[one] * ((feet[other] - feet[one]) / aheads[other]).imag / sines
    reach = np.abs(rays) * directions.sigma[rows]
    weights = (sines / (reach[one] * reach[other])) ** 2
    return Figure(rows, feet, aheads, pairs, meetings, weights / weights.sum())
