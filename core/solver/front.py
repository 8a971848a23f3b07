"""One front of the multifrontal method: its structure, and its dense arithmetic."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Floats, Indices, chunks
from ..cores import in_parallel

DIVIDED = 4e9  # multiplications in a front, from which its bands go to several cores
SMALLEST_PIVOT = 1e-14  # of the diagonal entry
BAND = 192  # rows at a time, so that products skip most of an empty or a repeated triangle


class Singular(Exception):
    """The equations leave something free. `loose_nodes` says what."""


@dataclass
class Front:
    """Nodes start:end of the elimination order, eliminated together, and the later ones they touch.

    `inverse` is that of their own block, and `multipliers` the coupling to the boundary times it.
    """

    start: int
    end: int
    entries: Indices
    rows: Indices
    columns: Indices
    boundary: Indices
    children: list[tuple[int, Indices]] = field(default_factory=list)
    inverse: Floats = field(init=False)
    multipliers: Floats = field(init=False)

    @property
    def width(self) -> int:
        return self.end - self.start + len(self.boundary)

    def eliminate(self, blocks: Floats, handed_up: dict[int, Floats], room: Floats) -> Floats:
        """Take in the `entries` and the children's parts. Gives what to take from the boundary.

        Of that, and of the own block, only the lower triangle is ever read. `room` has the size of
        what the front keeps.
        """
        size, count = blocks.shape[1], self.end - self.start
        inside, side = count * size, len(self.boundary) * size
        by_node = room.reshape(self.width, size, count, size)
        room[:] = 0
        by_node[self.rows, :, self.columns, :] = blocks
        panel, outer = by_node.reshape(-1, inside), []
        for child, slots in self.children:
            part, inner = handed_up.pop(child), slots[slots < count]
            for target, source in _submatrix(slots, inner, size, lower=True):
                panel[target] -= part[source]
            outer.append(
                (slots[len(inner) :] - count, part[len(inner) * size :, len(inner) * size :])
            )
        root = _inverse_root(panel[:inside])
        coupling, self.inverse, self.multipliers = (
            np.empty((side, inside)),
            panel[:inside],
            panel[inside:],
        )
        update = np.empty((side, side))  # unlike `zeros`, in large pages, which are mapped sooner

        def couple(band: slice) -> None:
            np.matmul(panel[inside:, : band.stop], root[band, : band.stop].T, out=coupling[:, band])

        def multiply(band: slice) -> None:
            rest = slice(band.start, inside)
            np.matmul(coupling[:, rest], root[rest, band], out=self.multipliers[:, band])
            np.matmul(root[rest, rest].T, root[rest, band], out=self.inverse[rest, band])
            self.inverse[band, band.stop :] = self.inverse[band.stop :, band].T

        def hand_up(band: slice) -> None:
            np.matmul(coupling[band], coupling[: band.stop].T, out=update[band, : band.stop])
            update[band, band.stop :] = 0

        # Near the root there are too few fronts to keep the cores busy.
        each = in_parallel if inside * (inside + side) ** 2 > DIVIDED else map
        for job, length in ((couple, inside), (multiply, inside), (hand_up, side)):
            list(each(job, chunks(length, BAND)))
        for slots, part in outer:
            for target, source in _submatrix(slots, slots, size, lower=True):
                update[target] += part[source]
        return update

    def invert(self, outer: Floats, handed_down: dict[int, Floats]) -> Floats:
        """From the inverse on the boundary, give its blocks at `entries`, and the children
        theirs."""
        inside, count = len(self.inverse), self.end - self.start
        size = inside // count
        panel = np.empty((self.width * size, inside))
        mixed = np.matmul(outer, self.multipliers, out=panel[inside:])
        for band in chunks(inside, BAND):
            np.matmul(
                self.multipliers[:, band].T, mixed[:, : band.stop], out=panel[band, : band.stop]
            )
            panel[: band.start, band] = panel[band, : band.start].T
        panel[:inside] += self.inverse
        np.negative(mixed, out=mixed)
        for child, slots in self.children:
            handed_down[child] = part = np.empty(2 * [len(slots) * size])
            inner, rest = slots[slots < count], slots[slots >= count] - count
            split = len(inner) * size
            for source, target in _submatrix(slots, inner, size):
                part[target] = panel[source]
            for band in chunks(len(part) - split, BAND):
                part[:split, split:][:, band] = part[split:, :split][band].T
            for source, target in _submatrix(rest, rest, size):
                part[split:, split:][target] = outer[source]
        return panel.reshape(-1, size, count, size)[self.rows, :, self.columns, :]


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
                yield from (((i, j), (k, m)) for j, m in along if not lower or m.start < k.stop)
            return
    some, others = ((slots[:, None] * size + np.arange(size)).ravel() for slots in (rows, columns))
    yield (some[:, None], others), np.s_[: len(some), : len(others)]


def _runs(slots: Indices, size: int) -> list[tuple[slice, slice]]:
    starts = np.flatnonzero(np.diff(slots, prepend=-2) != 1).tolist()
    return [
        (slice(slots[a] * size, (slots[b - 1] + 1) * size), slice(a * size, b * size))
        for a, b in zip(starts, [*starts[1:], len(slots)])
    ]


def _inverse_root(matrix: Floats) -> Floats:
    """The inverse of the Cholesky factor, from the lower triangle."""
    try:
        lower = np.linalg.cholesky(matrix)
    except np.linalg.LinAlgError:
        raise Singular from None
    if not lower.diagonal().min() ** 2 > SMALLEST_PIVOT:
        raise Singular
    return _invert_lower(lower)


def _invert_lower(lower: Floats) -> Floats:
    """In place and by halves, since numpy has no triangular solver."""
    if len(lower) <= 40:
        lower[:] = np.linalg.inv(lower)
        return lower
    half = len(lower) // 2
    first, second = _invert_lower(lower[:half, :half]), _invert_lower(lower[half:, half:])
    lower[half:, :half] = -(second @ lower[half:, :half]) @ first
    return lower
