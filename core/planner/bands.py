"""Fit one line of flight to a band of the grid's rows: its altitudes, and its track."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Mask, largest_near
from .brief import CLEARANCE, Brief
from .cells import Mesh

DEEPEST_SAG = 0.5  # of the greatest flying height: a strip that would be this much lower is split


@dataclass(frozen=True)
class Piece:
    """A strip over some `columns`, with its altitude and its longest base at each of them."""

    columns: slice
    altitude: Floats
    base: Floats
    is_split: bool


@dataclass(frozen=True)
class Band:
    """The strips on one track, which lies at `y` in the grid."""

    y: float
    pieces: list[Piece]


def fit_band(cells: Mesh, rows: slice, brief: Brief, level: float | None) -> Band | None:
    """None if one track cannot serve all these rows. `level` is the block's one altitude.

    It flies on across gaps in the area that are too short to be worth a turn, unless ground
    stands in the way there.
    """
    lowest = cells.low[rows].min(axis=0)
    used = np.isfinite(lowest)
    overrun = max(brief.extra_photos, 1) * brief.base
    joined, apart = _runs(used, 3 * overrun / cells.size.real), _runs(used, 0)
    band = _fit(cells, rows, brief, level, lowest, joined)
    return band or (_fit(cells, rows, brief, level, lowest, apart) if apart != joined else None)


def _runs(used: Mask, longest_gap: float) -> list[slice]:
    columns = np.flatnonzero(used)
    breaks = np.flatnonzero(np.diff(columns) > longest_gap + 1)
    starts, ends = columns[np.append(0, breaks + 1)], columns[np.append(breaks, -1)]
    return [slice(start, end + 1) for start, end in zip(starts.tolist(), ends.tolist())]


def _fit(
    cells: Mesh, rows: slice, brief: Brief, level: float | None, lowest: Floats, runs: list[slice]
) -> Band | None:
    # A place is served by a photo up to a base away, which may be lower than the track above it.
    reach = math.ceil(brief.base / cells.size.real) if brief.gradient else 0
    profiles = [
        (columns, altitude, columns != run)
        for run in runs
        for columns, altitude in _profiles(lowest, run, brief, level, cells.size.real, reach)
    ]
    least = np.full(len(lowest), np.inf)
    for columns, altitude, _ in profiles:
        least[columns] = -largest_near(-altitude, reach)
    depth = least - cells.high[rows]
    if depth.min() < CLEARANCE * brief.height:
        return None
    depth *= cells.view[rows]
    y, aside = cells.y[rows], brief.reach_ratio * depth.min(axis=1) - cells.size.imag / 2
    south, north = (y - aside).max(), (y + aside).min()
    if south > north + 1e-6:
        return None
    track = float(np.clip((y[0] + y[-1]) / 2, south, north))
    row = int(np.abs(cells.y - track).argmin())
    if (least - cells.ground[max(row - 1, 0) : row + 2]).min() < CLEARANCE * brief.height:
        return None
    base = brief.base_ratio * np.minimum(depth.min(axis=0), brief.height)
    return Band(
        track, [Piece(at, altitude, base[at], is_split) for at, altitude, is_split in profiles]
    )


def _profiles(
    lowest: Floats, run: slice, brief: Brief, level: float | None, step: float, reach: int
) -> list[tuple[slice, Floats]]:
    """The highest altitudes that keep the GSD and the rate of climb, split where they must be."""
    if level is not None:
        return [(run, np.full(run.stop - run.start, level))]
    found, waiting = [], [run]
    while waiting:
        columns = waiting.pop()
        known = np.flatnonzero(np.isfinite(lowest[columns])) + columns.start
        columns = slice(int(known[0]), int(known[-1]) + 1)
        ground = lowest[columns]
        climb = brief.gradient * step * np.arange(len(ground))
        floor = -largest_near(-ground, (reach + 1) // 2 + bool(reach))
        floor = np.minimum(
            np.minimum.accumulate(floor - climb) + climb,
            np.minimum.accumulate((floor + climb)[::-1])[::-1] - climb,
        )
        sag = np.where(np.isfinite(ground), ground + largest_near(-floor, reach), 0)
        top = int(sag.argmax())
        if sag[top] <= DEEPEST_SAG * brief.height:
            found.append((columns, floor + brief.height))
            continue
        free = np.maximum(np.abs(climb - climb[top]) - 2 * brief.gradient * step * (reach + 1), 0)
        cut = columns.start + _halfway(ground, int((ground + free).argmin()), top)
        waiting += [slice(cut, columns.stop), slice(columns.start, cut)]
    return found


def _halfway(ground: Floats, bottom: int, top: int) -> int:
    """The column before which to cut, where the ground passes the middle of these two heights."""
    way = 1 if top > bottom else -1
    columns = np.arange(bottom, top + way, way)
    heights = ground[columns]
    is_high = np.isfinite(heights) & (heights > (ground[bottom] + ground[top]) / 2)
    return int(columns[is_high.argmax()]) + (way < 0)
