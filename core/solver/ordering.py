"""Nested dissection by straight cuts through the nodes' places."""

from __future__ import annotations

import numpy as np

from ..arrays import Indices, Mask, Places, run_starts
from ..progress import Progress


def dissect(
    places: Places, first: Indices, second: Indices, leaf: int, progress: Progress
) -> tuple[Indices, Indices]:
    """An elimination order, and where each front starts in it.

    `first` and `second` are the edges. Nodes whose place is NaN are common to all, and go last.
    All parts of one level are cut at once, each in the best of four directions.
    """
    common = np.isnan(places)
    inner = (first != second) & ~common[first] & ~common[second]
    first, second = first[inner], second[inner]
    places = np.where(common, 0, places)
    # Blocks are cut most cheaply along or across their lines.
    grain = np.angle(np.exp(4j * np.angle(places[first] - places[second])).sum()) / 4
    turns = np.exp(-1j * (grain + np.pi * np.array([0, 0.5, 0.25, 0.75])))
    ranks = np.argsort(np.argsort((turns[:, None] * places).real, axis=1, kind="stable"), axis=1)

    part = np.ones(len(places), np.int64)  # as in a heap: part p is cut into 2p and 2p + 1
    depth = np.zeros(len(places), np.int64)
    along_cut = ranks[0].copy()
    active = np.flatnonzero(~common)
    levels = max(1.0, np.log2(len(places) / leaf + 1))
    while len(active := active[np.bincount(part[active])[part[active]] > leaf]):
        progress.step(min(depth.max() / levels, 1))
        is_active = np.zeros(len(places), bool)
        is_active[active] = True
        live = is_active[first] & is_active[second]
        first, second = first[live], second[live]
        sides, separators, sizes = map(
            np.array, zip(*(_cut(active, part, rank, first, second) for rank in ranks))
        )
        best = sizes.argmin(axis=0)[part[active]]
        along_cut[active] = ranks[best ^ 1, active]
        remaining = ~separators[best, active]
        active, best = active[remaining], best[remaining]
        part[active] = 2 * part[active] + sides[best, active]
        depth[active] += 1

    # Children before their parent: by where a part's range of leaves ends, the deeper first.
    end = (part + 1) << (depth.max() - depth)
    order = np.lexsort((along_cut, common, -depth, end))
    return order, np.flatnonzero(run_starts(part[order]))


def _cut(
    active: Indices, part: Indices, rank: Indices, first: Indices, second: Indices
) -> tuple[Mask, Mask, Indices]:
    """Halve each part by rank: each node's side, the separators, and their size in each part."""
    order = active[np.argsort(part[active] * len(part) + rank[active])]
    sizes = np.bincount(part[order])
    middle = np.cumsum(sizes) - (sizes + 1) // 2
    side = np.zeros(len(part), bool)
    side[order] = np.arange(len(order)) >= middle[part[order]]
    crossing = side[first] != side[second]
    border = np.zeros(len(part), bool)
    border[first[crossing]] = border[second[crossing]] = True
    low, high = (np.bincount(part[border & half], minlength=len(sizes)) for half in (~side, side))
    thinner = np.zeros(len(part), bool)
    thinner[active] = (high < low)[part[active]]
    return side, border & (side == thinner), np.minimum(low, high)
