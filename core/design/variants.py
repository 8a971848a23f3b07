"""Other lines for the same ground, to compare a plan with."""

from __future__ import annotations

import math
from collections.abc import Hashable

import numpy as np
from shapely.geometry import LineString
from shapely.ops import unary_union

from ..arrays import Places, path_length
from ..geometry.region import coordinates, members, vertices
from ..plan import Strip

ASKEW = 0.02  # of a strip's length, up to which it counts as straight and parallel


def _lanes(strips: list[Strip]) -> tuple[complex, list[Places]] | None:
    """The longest strip's direction and, turned to it, all that run that way. Two at least."""
    longest = max(strips, key=lambda strip: strip.length).vertices
    ahead = complex(np.exp(1j * np.angle(longest[-1] - longest[0])))
    turned = [(strip.vertices / ahead, strip.length) for strip in strips]
    lanes = [line for line, length in turned if np.ptp(line.imag) < ASKEW * length]
    is_wide = (
        lanes
        and np.ptp([lane.imag.mean() for lane in lanes])
        > ASKEW * abs(longest[-1] - longest[0]) / 10
    )
    return (ahead, lanes) if is_wide else None


def cross_strips(strips: list[Strip]) -> list[Places]:
    """Two lines across a block of parallel strips, a tenth in from its ends."""
    if (found := _lanes(strips)) is None:
        return []
    ahead, lanes = found
    every, across = np.concatenate(lanes), []
    for share in (0.1, 0.9):
        along = every.real.min() + share * np.ptp(every.real)
        met = [lane.imag.mean() for lane in lanes if lane.real.min() <= along <= lane.real.max()]
        if len(met) > 1 and np.ptp(met) > 1:
            across.append((along + 1j * np.array([min(met), max(met)])) * ahead)
    return across


def closer_strips(strips: list[Strip], factor: float) -> list[Places]:
    """Lines at most `factor` times as far apart. Empty unless all are straight and parallel."""
    if (found := _lanes(strips)) is None or len(found[1]) < len(strips):
        return []
    ahead, lanes = found
    sides = np.sort([lane.imag.mean() for lane in lanes])
    gaps = np.diff(sides)
    spacing = float(np.median(gaps[gaps > gaps.max() / 20]))
    flown = unary_union(
        [LineString(coordinates(lane)).buffer(0.51 * spacing, cap_style=2) for lane in lanes]
    )
    left, _, right, _ = flown.bounds
    count = math.ceil(np.ptp(sides) / spacing / factor - 0.01) + 1
    cut = (
        flown.intersection(LineString([(left - 1, y), (right + 1, y)]))
        for y in np.linspace(sides[0], sides[-1], count)
    )
    return [
        vertices(part)[[0, -1]] * ahead
        for crossing in cut
        for part in members(crossing)
        if part.length > spacing / 2
    ]


def examples_for(drawn: list[Places], ways: list[Hashable], new: list[Places]) -> list[int]:
    """For each new parallel line, the drawn one to fly it like. `ways` say how those are flown.

    A pattern across the block, such as looking east and west in turn, is carried on. Without one,
    the nearest drawn line is the example.
    """
    longest = max(new, key=path_length)
    ahead = np.exp(1j * np.angle(longest[-1] - longest[0]))
    old_sides, new_sides = (
        np.array([(line / ahead).imag.mean() for line in lines]) for lines in (drawn, new)
    )
    order = np.argsort(old_sides, kind="stable").tolist()
    across = [ways[line] for line in order]
    for period in range(1, max(len(order) // 2, min(len(order), 2)) + 1):
        if across[period:] == across[: len(across) - period]:
            lanes = np.unique(np.round(new_sides, 1), return_inverse=True)[1]
            return [order[lane % period] for lane in lanes]
    return np.abs(new_sides[:, None] - old_sides).argmin(axis=1).tolist()
