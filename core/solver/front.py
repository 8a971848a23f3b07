"""One front of the multifrontal method: its structure, and its dense arithmetic."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Floats, Indices, chunks, transposed
from .dense import BAND, Scratch, invert_root, lower_square, narrow_band


@dataclass
class Front:
    """Nodes start:end of the elimination order, eliminated together, and the later ones they touch.

    `root` is the inverse of their own block's Cholesky factor, and `coupling` that times their
    rows of the matrix at the boundary.
    """

    start: int
    end: int
    entries: Indices
    rows: Indices
    columns: Indices
    boundary: Indices
    children: list[tuple[int, Indices]] = field(default_factory=list)
    root: Floats = field(init=False, repr=False)
    coupling: Floats = field(init=False, repr=False)

    @property
    def width(self) -> int:
        return self.end - self.start + len(self.boundary)

    def eliminate(
        self, blocks: Floats, handed_up: dict[int, Floats], room: Floats, scratch: Scratch
    ) -> Floats:
        """Take in the `entries` and the children's parts. Gives what to take from the boundary.

        Of that, and of the own block, only the lower triangle is ever read. `room` has the size and
        the precision of what the front keeps.
        """
        size, count = blocks.shape[1], self.end - self.start
        inside, side = count * size, len(self.boundary) * size
        panel, work = scratch.take(inside + side, inside), inside * (inside + side) ** 2
        parts = [(slots, handed_up.pop(child)) for child, slots in self.children]

        def gather(nodes: slice) -> None:
            panel[size * nodes.start : size * nodes.stop] = 0
            for target, part in _pieces(parts, nodes, slice(0, count), size):
                panel[target] -= part

        scratch.in_bands(gather, self.width, work, self.width)
        panel.reshape(self.width, size, count, size)[self.rows, :, self.columns, :] += blocks
        factor = room if room.dtype == panel.dtype else scratch.take(len(room))
        root, coupling = (
            factor[: inside**2].reshape(inside, -1),
            factor[inside**2 :].reshape(inside, side),
        )
        self.root = room[: inside**2].reshape(root.shape)
        self.coupling = room[inside**2 :].reshape(coupling.shape)
        invert_root(panel[:inside], root, scratch)

        def couple(band: slice) -> None:
            np.matmul(root[band, : band.stop], panel[inside:, : band.stop].T, out=coupling[band])
            if factor is not room:
                self.root[band], self.coupling[band] = root[band], coupling[band]

        scratch.in_bands(couple, inside, work, narrow_band(inside), widening=True)
        scratch.give_back(panel)
        update, outer = scratch.take(side, side), [(slots - count, part) for slots, part in parts]

        def hand_up(nodes: slice) -> None:
            rows = coupling[:, band := slice(size * nodes.start, size * nodes.stop)]
            np.matmul(rows.T, coupling[:, : band.start], out=update[band, : band.start])
            lower_square(rows, update[band, band])
            for target, part in _pieces(outer, nodes, slice(0, nodes.stop), size):
                update[target] += part

        scratch.in_bands(hand_up, len(self.boundary), work, self.width, widening=True)
        scratch.give_back(factor, *(part for _, part in parts))
        return update

    def invert(self, outer: Floats, handed_down: dict[int, Floats], scratch: Scratch) -> Floats:
        """From the inverse on the boundary, its blocks at `entries`. The children get theirs."""
        inside, count, side = len(self.root), self.end - self.start, len(outer)
        size, work = inside // count, inside * (inside + side) ** 2
        panel, multipliers = scratch.take(inside, inside + side), scratch.take(inside, side)
        root, square, mixed = self.root, panel[:, :inside], panel[:, inside:]

        def multiply(band: slice) -> None:
            np.matmul(
                -root[band.start :, band].T, self.coupling[band.start :], out=multipliers[band]
            )

        def mix(band: slice) -> None:
            np.matmul(multipliers, outer[band].T, out=mixed[:, band])

        def close(band: slice) -> None:
            rest = slice(band.start, inside)
            np.matmul(root[rest, band].T, root[rest, rest], out=square[band, rest])
            if side:
                square[band, rest] += multipliers[band] @ mixed[rest].T
            square[band.stop :, band] = square[band, band.stop :].T

        scratch.in_bands(multiply, inside if side else 0, work, narrow_band(inside))
        scratch.in_bands(mix, side, work, 16 * BAND)
        scratch.in_bands(close, inside, work, narrow_band(inside))
        scratch.give_back(multipliers)

        def hand_down(to: tuple[int, Indices]) -> None:
            child, slots = to
            handed_down[child] = part = scratch.take(*2 * [len(slots) * size])
            inner, rest = slots[slots < count], slots[slots >= count] - count
            split = len(inner) * size
            for source, target in _submatrix(inner, slots, size):
                part[target] = panel[source]
            for band in chunks(len(part) - split, BAND):
                part[split:, :split][band] = part[:split, split:][:, band].T
            for source, target in _submatrix(rest, rest, size):
                part[split:, split:][target] = outer[source]

        scratch.share(hand_down, self.children, work)
        blocks = panel.reshape(count, size, -1, size)[self.columns, :, self.rows, :]
        scratch.give_back(panel, outer)
        return transposed(blocks).copy()


def plan_fronts(starts: Indices, count: int, one: Indices, other: Indices) -> list[Front]:
    """The fronts' structure, from the matrix's pattern in elimination order."""
    earlier, later = np.minimum(one, other), np.maximum(one, other)
    by_column = np.argsort(earlier, kind="stable")
    bounds = np.append(starts, count)
    entry_bounds = np.searchsorted(earlier[by_column], bounds).tolist()
    front_of = np.repeat(np.arange(len(starts)), np.diff(bounds))
    slot = np.zeros(count, np.int64)
    fronts: list[Front] = []
    children: dict[int, list[int]] = {}
    for number, (start, end) in enumerate(zip(bounds.tolist(), bounds[1:].tolist())):
        entries = by_column[entry_bounds[number] : entry_bounds[number + 1]]
        own_children = children.pop(number, [])
        touched = np.concatenate([later[entries], *(fronts[c].boundary for c in own_children)])
        boundary = np.unique(touched[touched >= end])
        slot[start:end] = np.arange(end - start)
        slot[boundary] = np.arange(end - start, end - start + len(boundary))
        slots = [(child, slot[fronts[child].boundary]) for child in own_children]
        rows, columns = slot[later[entries]], earlier[entries] - start
        fronts.append(Front(start, end, entries, rows, columns, boundary, slots))
        if len(boundary):
            children.setdefault(int(front_of[boundary[0]]), []).append(number)
    return fronts


def _pieces(
    parts: list[tuple[Indices, Floats]], rows: slice, columns: slice, size: int
) -> Iterator[tuple[Any, Floats]]:
    """What the children hand up for these slots of a lower triangle, and where it goes."""
    for slots, part in parts:
        top, bottom, left, right = np.searchsorted(
            slots, [rows.start, rows.stop, columns.start, columns.stop]
        )
        for target, source in _submatrix(slots[top:bottom], slots[left:right], size, lower=True):
            yield target, part[size * top :, size * left :][source]


def _submatrix(
    rows: Indices, columns: Indices, size: int, lower: bool = False
) -> Iterator[tuple[Any, Any]]:
    """Pairs of indices, into a front and into a child's boundary, that together cover these slots.

    Long runs of slots are copied as slices, which is several times faster than indexing. With
    `lower`, what lies above the diagonal may be left out.
    """
    if len(rows) * len(columns) * size**2 > 10_000:
        down, along = _runs(rows, size), _runs(columns, size)
        if len(down) * len(along) * 256 < len(rows) * len(columns) * size**2:
            for i, k in down:
                yield from (((i, j), (k, m)) for j, m in along if not lower or j.start < i.stop)
            return
    some, others = ((slots[:, None] * size + np.arange(size)).ravel() for slots in (rows, columns))
    yield (some[:, None], others), np.s_[: len(some), : len(others)]


def _runs(slots: Indices, size: int) -> list[tuple[slice, slice]]:
    starts = np.flatnonzero(np.diff(slots, prepend=-2) != 1).tolist()
    return [
        (slice(slots[a] * size, (slots[b - 1] + 1) * size), slice(a * size, b * size))
        for a, b in zip(starts, [*starts[1:], len(slots)])
    ]
