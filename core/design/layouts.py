"""Even samples of a cloud of places."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats, Indices, Places, run_minima
from ..geometry.region import hull, vertices

ROW = 2**26  # the step in a cell's key from one row to the next


def cells_of(places: Places, count: int) -> Indices:
    """For each place the key of a square cell, sized so that about `count` are occupied."""
    local = places - places.mean()

    def keys(size: float) -> Indices:
        return (np.round(local.real / size) + ROW * np.round(local.imag / size)).astype(np.int64)

    size = max(np.abs(local).max(), 1e-6) / math.sqrt(count)
    for _ in range(4):
        size *= (len(np.unique(keys(size))) / count) ** 0.55
    return keys(size)


def best_in_cells(cells: Indices, merit: Floats) -> Indices:
    """The index of the highest merit in each cell."""
    order = np.argsort(cells)
    return order[run_minima(cells[order], -merit[order])]


def sample(places: Places, count: int) -> Indices:
    """About `count` of the places: the middle of each inner cell, and the rim of each outer one."""
    if len(places) <= count:
        return np.arange(len(places))
    cells = cells_of(places, count)
    keys, cell = np.unique(cells, return_inverse=True)
    sums = np.bincount(cell, places.real) + 1j * np.bincount(cell, places.imag)
    sizes = np.bincount(cell)
    around, weight, neighbours = (
        np.zeros(len(keys), complex),
        np.zeros(len(keys)),
        np.zeros(len(keys)),
    )
    for step in (np.arange(-1, 2)[:, None] + ROW * np.arange(-1, 2)).ravel():
        at = np.minimum(np.searchsorted(keys, keys + step), len(keys) - 1)
        there = keys[at] == keys + step
        around += there * sums[at]
        weight += there * sizes[at]
        neighbours += there
    outer = (neighbours < 9)[cell]
    merit = np.where(
        outer, np.abs(places - (around / weight)[cell]), -np.abs(places - (sums / sizes)[cell])
    )
    return best_in_cells(cells, merit)


def spread(places: Places, count: int, first: int | None = None) -> list[int]:
    """Each next place is the one furthest from all before."""
    chosen = [int(np.abs(places - places.mean()).argmax()) if first is None else first]
    distance = np.full(len(places), np.inf)
    while len(chosen) < count:
        distance = np.minimum(distance, np.abs(places - places[chosen[-1]]))
        distance[chosen[-1]] = -1
        chosen.append(int(distance.argmax()))
    return chosen


def even_layouts(places: Places, count: int) -> list[list[int]]:
    """What a surveyor would try: points spread out, along the length, and around the edge."""
    local = places - places.mean()
    by_length = np.argsort((local / np.sqrt(np.sum(local**2) + 1e-30)).real)
    layouts = [places[by_length[np.linspace(0, len(places) - 1, count).round().astype(int)]]]
    outline = hull(places)
    if outline.geom_type == "Polygon":
        ring = vertices(outline.exterior)[:-1]
        ring = np.roll(ring, -np.abs(ring - places.mean()).argmax())
        ring = np.append(ring, ring[0])
        travelled = np.cumsum(np.abs(np.diff(ring, prepend=ring[0])))
        layouts.append(np.interp(np.arange(count) * travelled[-1] / count, travelled, ring))
    return [spread(places, count), *(_nearest(places, layout) for layout in layouts)]


def _nearest(places: Places, wanted: Places) -> list[int]:
    chosen: list[int] = []
    for place in wanted:
        distance = np.abs(places - place)
        distance[chosen] = np.inf
        chosen.append(int(distance.argmin()))
    return chosen


def stand_ins(places: Places, variances: Floats, count: int) -> Indices:
    """A few times `count` places, among which the worst stays the worst whatever the control.

    They are an even sample with its rim, the corners of the hull, and each cell's largest of the
    `variances`, which are (measures, places).
    """
    known = np.flatnonzero(~np.isnan(variances[0]))
    predicted = places[known]
    if len(predicted) <= count:
        return known
    cells, evenly = cells_of(predicted, count), sample(predicted, count)
    turns = np.exp(2j * np.pi * np.arange(64) / 64)
    corners = [int((predicted * turn).real.argmax()) for turn in turns]
    peaks = [best_in_cells(cells, row[known]) for row in variances]
    return known[np.unique(np.concatenate([evenly, corners, *peaks]))]
