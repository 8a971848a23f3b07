"""Patches of ground, stacked so that numpy works on many at once.

One patch at a time would spend most of its time in Python, where no other thread can run.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Indices, Mask
from ..progress import Progress

RAYS = 60_000  # in a stack: enough to keep threads apart, and few enough for the cache
Patch = tuple[Indices, Indices]  # the rows of its places, and the photos near it, both ascending


@dataclass(frozen=True)
class Stack:
    """`rows` is (patches, points), and `near` is (patches, photos).

    Each patch is filled up with repeats of its last place and its last photo. `points` is (3,
    patches, points): east, north and height in metres.
    """

    rows: Indices
    points: Floats
    near: Indices

    def clear_repeats(self, rays: Mask) -> None:
        """In a mask of (patches, photos, points)."""
        rays[:, 1:][np.diff(self.near) == 0] = False
        rays.swapaxes(1, 2)[:, 1:][np.diff(self.rows) == 0] = False


def stacked(patches: Iterable[Patch], points: Floats, progress: Progress) -> Iterator[Stack]:
    """Patches of about one shape go together. `points` is (3, all places)."""
    parts: list[Patch] = []
    for number, (rows, near) in enumerate(patches):
        if not number % 10_000:
            progress.check()
        count = min(math.ceil(len(rows) * len(near) / RAYS), len(rows))
        parts += [(piece, near) for piece in (np.array_split(rows, count) if count > 1 else [rows])]
    parts.sort(key=lambda part: (round(2 * math.log2(len(part[0]))), len(part[1])))
    taken: list[Patch] = []
    longest = deepest = 0
    for rows, near in parts:
        longest, deepest = max(longest, len(rows)), max(deepest, len(near))
        # A patch of few places costs what the matrix of its photos does.
        if taken and (len(taken) + 1) * deepest * max(longest, 2 * deepest) > RAYS:
            yield _stack(taken, points)
            taken, longest, deepest = [], len(rows), len(near)
        taken.append((rows, near))
    if taken:
        yield _stack(taken, points)


def _stack(patches: list[Patch], points: Floats) -> Stack:
    rows, near = map(_filled, zip(*patches))
    return Stack(rows, points[:, rows], near)


def _filled(ragged: tuple[Indices, ...]) -> Indices:
    lengths = np.array(list(map(len, ragged)))[:, None]
    starts = np.cumsum(lengths, axis=0) - lengths
    return np.concatenate(ragged)[starts + np.minimum(np.arange(lengths.max()), lengths - 1)]
