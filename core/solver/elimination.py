"""The plan of a factorisation: its order and its fronts, and from those its work and memory."""

from __future__ import annotations

import numpy as np

from ..arrays import Indices, Places
from ..progress import SILENT, Progress
from .front import plan_fronts
from .ordering import dissect

LEAF = 96  # unknowns: below this, Python's overhead costs more than the dense arithmetic
HELD_FRONTS = 5  # at once, by the size of the widest


class Elimination:
    """For any matrix with these `keys`, as `BlockMatrix` has them, and `size` unknowns a node.

    `places` has one for each node, and only guides the order; a node whose place is NaN is common
    to all.
    """

    def __init__(
        self, keys: Indices, size: int, places: Places, progress: Progress = SILENT
    ) -> None:
        rows, columns = np.divmod(keys, count := len(places))
        # A part with about as many nodes as one has neighbours is dense anyway.
        leaf = max(1, LEAF // size, len(keys) // count)
        self.order, starts = dissect(places, rows, columns, leaf, progress)
        self.position = np.argsort(self.order)
        rows, columns = self.position[rows], self.position[columns]
        self.mirrored = rows < columns
        self.fronts = plan_fronts(starts, count, rows, columns)
        self._stored = len(keys) * size**2
        self.common = size * int(np.isnan(places).sum())  # unknowns, which end the last front
        self.inside, self.width = (
            size * np.array([(f.end - f.start, f.width) for f in self.fronts]).T
        )

    @property
    def operations(self) -> tuple[float, float]:
        """The multiplications and additions of the factorisation, and of the selected inverse."""
        inside, side = self.inside.astype(float), self.width - self.inside
        square, mixed, outer = (float(np.sum(inside ** (3 - k) * side**k)) for k in range(3))
        return 2 / 3 * square + mixed + outer, square / 3 + 2 * mixed + 2 * outer

    @property
    def in_work(self) -> int:
        """The numbers that the fronts in work hold at the most."""
        return int(HELD_FRONTS * self.width.max() ** 2)

    def memory(self, kind: type = np.float64) -> float:
        """Bytes at the peak: the matrix, its factor in this precision, and the fronts in work."""
        size = np.dtype(kind).itemsize
        inverse = self._stored * size * (kind is not np.float64)  # else it takes the matrix's place
        doubles = self._stored + self.in_work
        return float(8 * doubles + size * (self.inside @ self.width) + inverse)
