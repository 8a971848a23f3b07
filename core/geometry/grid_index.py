"""A spatial hash of segments or rectangles that answers for whole arrays of places.

shapely 1.8 queries one geometry at a time, which is too slow for pixels.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Indices, Mask, Places, chunks, group_rows, ranges, run_starts
from ..problems import InputError
from ..text import tr

MAX_CELL_STEPS = 600_000  # bounds the index for very long, narrow strips
MAX_ENTRIES = 1_000_000  # and for rectangles of very different sizes
MAX_COMPARISONS = 5e9
_SPAN = 2**30


class CellIndex:
    """Lists, in each square cell of `cell` metres, which of `count` items may touch it.

    The cells are laid along the unit direction `grain`, from `origin`.
    """

    def __init__(self, cell: float, count: int, origin: complex = 0, grain: complex = 1) -> None:
        self.cell, self.count, self._origin, self._grain = cell, count, origin, grain

    def _fill(self, found: list[tuple[Indices, Indices]]) -> None:
        """From batches of cell keys and items, the items in ascending order."""
        keys, self._items = _distinct_entries(*map(np.concatenate, zip(*found)))
        self._starts = np.flatnonzero(run_starts(keys))
        self._counts = np.diff(self._starts, append=len(keys))
        self._keys = keys[self._starts]
        # How many places to ask about at once, so that the answer stays small.
        self.batch = int(np.clip(2_000_000 // self._counts.max(), 1, 16_384))

    def _centre(self, places: Places) -> Places:
        column, row = np.floor(places.real / self.cell), np.floor(places.imag / self.cell)
        return (column + 0.5 + 1j * (row + 0.5)) * self.cell

    def _key(self, places: Places) -> Indices:
        # Places that are NaN or absurdly far fall in a border cell, which is empty.
        column, row = (
            np.floor(np.fmax(np.fmin(axis / self.cell, _SPAN), -_SPAN)).astype(np.int64)
            for axis in (places.real, places.imag)
        )
        return row * 4 * _SPAN + column

    def _cells(self, places: Places) -> Indices:
        """The cell of each place; -1 where it lists nothing."""
        key = self._key((places - self._origin) * np.conj(self._grain))
        at = np.minimum(np.searchsorted(self._keys, key), len(self._keys) - 1)
        return np.where(self._keys[at] == key, at, -1)

    def patches(self, places: Places) -> Iterator[tuple[Indices, Indices]]:
        """Cell by cell, the places in it and the items that it lists."""
        for cell, rows in group_rows(self._cells(places)):
            if cell >= 0:
                yield rows, self._items[self._starts[cell] :][: self._counts[cell]]

    def near(self, places: Places) -> tuple[Indices, Indices]:
        """Pairs of a place and an item that may touch it, sorted by both."""
        cell = self._cells(places)
        place, entry = ranges(self._starts[cell], self._counts[cell] * (cell >= 0))
        return place, self._items[entry]

    def pairs(self) -> tuple[Indices, Indices]:
        """Pairs i < j of items that share a cell: all that touch, and some more."""
        if np.sum(self._counts.astype(float) ** 2) > MAX_COMPARISONS:
            raise InputError(
                tr(
                    "Up to {count:,} line segments cover the same ground, which is too many to "
                    "compare. Decrease STRIP_WIDTH, or remove repeated lines."
                ).format(count=self._counts.max())
            )
        # A pair that also shares the cell to the west, or that to the south, is found there.
        cell = np.repeat(np.arange(len(self._keys)), self._counts)
        in_west, in_south = (self._is_listed(cell, step) for step in (1, 4 * _SPAN))
        order = np.argsort(2 * cell + in_west, kind="stable")
        items, in_south, ends = self._items[order], in_south[order], self._starts + self._counts
        fresh, found = np.flatnonzero(~in_west[order]), []
        for part in chunks(len(fresh), max(1, 2_000_000 // int(self._counts.max()))):
            rows = fresh[part]
            owner, second = ranges(rows + 1, ends[cell[rows]] - rows - 1)
            is_new = ~(in_south[rows][owner] & in_south[second])
            one, other = items[rows][owner[is_new]], items[second[is_new]]
            found.append(np.unique(np.minimum(one, other) * self.count + np.maximum(one, other)))
        return np.divmod(np.unique(np.concatenate(found)), self.count)

    def _is_listed(self, cell: Indices, step: int) -> Mask:
        """For each entry, whether its item is also in the cell whose key is `step` lower."""
        beside = np.searchsorted(self._keys, self._keys - step)
        entries, wanted = (at * self.count + self._items for at in (cell, beside[cell]))
        is_there = (self._keys[beside] == self._keys - step)[cell]
        return is_there & (entries[np.searchsorted(entries, wanted)] == wanted)


class GridIndex(CellIndex):
    """Of segments from `starts` to `ends`, and the ground within `reach` metres of them."""

    def __init__(self, starts: Places, ends: Places, reach: float) -> None:
        lengths = np.abs(ends - starts)
        super().__init__(max(reach / 2, lengths.sum() / MAX_CELL_STEPS), len(starts))
        counts = np.ceil(lengths / self.cell).astype(np.int64) + 1
        segment, number = ranges(np.zeros(self.count, np.int64), counts)
        points = starts[segment] + (ends - starts)[segment] * number / np.maximum(
            counts[segment] - 1, 1
        )
        slack = reach * 1.001 + self.cell * np.sqrt(0.5)
        side = np.arange(-(rings := int(np.ceil(reach / self.cell + 0.51))), rings + 1)
        around = (side[:, None] + 1j * side).ravel() * self.cell
        tangents = np.exp(1j * np.angle(ends - starts))
        found = []
        for part in chunks(len(points), 20_000):
            centres = self._centre(points[part])[:, None] + around
            owner = segment[part][:, None]
            local = (centres - starts[owner]) * tangents[owner].conj()
            near = np.abs(local - np.clip(local.real, 0, lengths[owner])) <= slack
            owners = np.broadcast_to(owner, near.shape)[near]
            found.append(_distinct_entries(self._key(centres[near]), owners))
        self._fill(found)


class RectangleIndex(CellIndex):
    """Of rectangles about `centre`, along `heading`, with `half` their length + i·width."""

    def __init__(self, centre: Places, heading: Places, half: Places) -> None:
        radius = np.abs(half)
        cell = max(np.median(radius) / 2, np.sqrt(np.sum(4 * radius**2) / MAX_ENTRIES))
        grain = np.exp(1j * np.angle(np.sum(heading**4)) / 4)
        super().__init__(float(cell), len(centre), complex(centre.mean()), complex(grain))
        centre, heading = (centre - self._origin) / grain, heading / grain
        side = 2 * np.ceil(radius / cell).astype(np.int64) + 1
        item, number = ranges(np.zeros(self.count, np.int64), side**2)
        row, column = np.divmod(number, side[item]) - side[item] // 2
        cells = self._centre(centre)[item] + cell * (column + 1j * row)
        local = (cells - centre[item]) / heading[item]
        slack = 0.501 * cell * (np.abs(heading.real) + np.abs(heading.imag))
        near = (np.abs(local.real) < (half.real + slack)[item]) & (
            np.abs(local.imag) < (half.imag + slack)[item]
        )
        self._fill([(self._key(cells[near]), item[near])])


def _distinct_entries(keys: Indices, items: Indices) -> tuple[Indices, Indices]:
    """Sort by key and drop repeats. The items come in ascending order."""
    order = np.argsort(keys, kind="stable")
    keys, items = keys[order], items[order]
    fresh = run_starts(keys) | run_starts(items)
    return keys[fresh], items[fresh]
