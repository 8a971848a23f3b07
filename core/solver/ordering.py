"""Nested dissection by straight cuts through the nodes' places."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Indices, Places, run_minima, run_starts
from ..progress import Progress

CUT_RANGE = (0.3, 0.8)  # the share of a part that may lie on the separator's side of a cut
# For nodes whose neighbours fill a rectangle round them, as photos' do, by the number of these:
CELL = 0.2  # the nodes of a square that is one separator wide
_ACROSS = 0.28  # the edges that lead from one node of a separator to one side of it


def dissect(
    places: Places, first: Indices, second: Indices, leaf: int, progress: Progress
) -> tuple[Indices, Indices]:
    """An elimination order, and where each front starts in it.

    `first` and `second` are the edges. Nodes whose place is NaN are common to all, and go last.
    All parts of one level are cut at once, each where it promises the least arithmetic.
    """
    common, count = np.isnan(places), len(places)
    inner = (first != second) & ~common[first] & ~common[second]
    first, second = first[inner], second[inner]
    ranks = _ranks(np.where(common, 0, places), first, second)
    source, target = np.append(first, second), np.append(second, first)
    by_source = np.argsort(source, kind="stable")
    source, target = source[by_source], target[by_source]
    degree = np.bincount(source, minlength=count)

    part = np.ones(count, np.int64)  # as in a heap: part p is cut into 2p and 2p + 1
    depth, outer = np.zeros(count, np.int64), np.zeros(count)
    along_cut, reach = ranks[0].copy(), ranks.copy()
    active, stale = np.flatnonzero(~common), ~common
    levels = max(1.0, np.log2(count / leaf + 1))
    while True:
        _, label, sizes = np.unique(part[active], return_inverse=True, return_counts=True)
        is_large = sizes[label] > leaf
        if not len(active := active[is_large]):
            break
        progress.step(min(depth.max() / levels, 1))
        _renew_reach(reach, ranks, stale, source[stale[source]], target[stale[source]])
        label = np.unique(label[is_large], return_inverse=True)[1]
        figures = degree[active], outer[active]
        costs, cuts = np.array(
            [
                _cheapest_cuts(label, r[active], far[active], *figures)
                for r, far in zip(ranks, reach)
            ]
        ).swapaxes(0, 1)
        best = costs.argmin(axis=0)[label]
        cut, is_separator = cuts[best, label], np.zeros(count, bool)
        is_high = ranks[best, active] >= cut
        is_separator[active] = ~is_high & (reach[best, active] >= cut)
        along_cut[active] = ranks[(best ^ 1) % 4, active]
        is_high, active = is_high[~is_separator[active]], active[~is_separator[active]]
        part[active] = 2 * part[active] + is_high
        depth[active] += 1
        lost = np.bincount(source[is_separator[target]], minlength=count)
        outer, stale = outer + lost, lost > 0
        live = ~(is_separator[source] | is_separator[target])
        source, target = source[live], target[live]

    # Children before their parent: by where a part's range of leaves ends, the deeper first.
    end = (part + 1) << (depth.max() - depth)
    order = np.lexsort((along_cut, common, -depth, end))
    return order, np.flatnonzero(run_starts(part[order]))


def _ranks(places: Places, first: Indices, second: Indices) -> Indices:
    """(8, nodes): in four directions, and then in the opposite ones."""
    # Blocks are cut most cheaply along or across their lines.
    grain = np.angle(np.exp(4j * np.angle(places[first] - places[second])).sum()) / 4
    turns = np.exp(-1j * (grain + np.pi * np.array([0, 0.5, 0.25, 0.75])))
    ranks = np.argsort(np.argsort((turns[:, None] * places).real, axis=1, kind="stable"), axis=1)
    return np.vstack([ranks, len(places) - 1 - ranks])


def _renew_reach(
    reach: Indices, ranks: Indices, nodes: Indices, source: Indices, target: Indices
) -> None:
    """The highest rank among each of these nodes and its neighbours. `source` ascends."""
    reach[:, nodes] = ranks[:, nodes]
    if len(source):
        starts = np.flatnonzero(run_starts(source))
        owner, last = source[starts], ranks.shape[1] - 1
        for way, rank in enumerate(ranks[:4]):
            beside = rank[target]
            reach[way, owner] = np.maximum(rank[owner], np.maximum.reduceat(beside, starts))
            lowest = np.minimum(rank[owner], np.minimum.reduceat(beside, starts))
            reach[way + 4, owner] = last - lowest


def _cheapest_cuts(
    part: Indices, rank: Indices, reach: Indices, degree: Indices, outer: Floats
) -> tuple[Floats, Indices]:
    """For each part: the least estimated work, and the rank at which its high side then starts.

    The separator is those nodes below that rank whose `reach` is not. `outer` counts each node's
    edges to earlier separators, all of which its front will have to carry.
    """
    span = int(reach.max()) + 1
    order = np.argsort(key := part * span + rank)
    sizes, owner = np.bincount(part), part[order]
    start, size, cut = (np.cumsum(sizes) - sizes)[owner], sizes[owner], np.arange(len(order))
    # The cut from which a node lies wholly on the low side.
    freed = np.searchsorted(key[order], part * span + reach, side="right")
    low = np.cumsum(np.bincount(freed, minlength=len(cut) + 1))[:-1] - start
    separator, high = cut - start - low, start + size - cut
    usual = np.maximum(np.bincount(part, degree) / sizes, 1)[owner]
    before = np.append(0, np.cumsum(outer[order]))
    low_edges = np.cumsum(np.bincount(freed, outer, len(cut) + 1))[:-1] - before[start]
    boundary, low_boundary, high_boundary = (
        edges / (_ACROSS * usual)
        for edges in (
            before[start + size] - before[start],
            low_edges,
            before[start + size] - before[cut],
        )
    )
    work = separator * (separator**2 / 3 + separator * boundary + boundary**2)
    for nodes, carried in ((low, low_boundary), (high, high_boundary)):
        side = np.sqrt(nodes * CELL * usual)
        work += side * (carried + separator + 2 * side) ** 2
    fewest, most = (np.maximum(np.floor(share * size), 1) for share in CUT_RANGE)
    work[(cut - start < fewest) | (cut - start > most)] = np.inf
    best = run_minima(owner, work)
    return work[best], rank[order[best]]
