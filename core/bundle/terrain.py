"""The ground's height."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Indices, Mask, Places, largest_near

LOWEST_HORIZON = 0.25  # a slope: no ray that is used is flatter


def bilinear(values: Floats | Mask, column: Floats, row: Floats) -> Floats:
    """Interpolate a grid at fractional indices, holding its edge beyond it."""
    indices, shares = [], []
    for position, size in zip((row, column), values.shape):
        position = np.clip(np.nan_to_num(position), 0, size - 1)
        low = position.astype(np.int64)
        indices.append((low, np.minimum(low + 1, size - 1)))
        shares.append((1 - (position - low), position - low))
    first, *others = (
        values[i, j] * a * b
        for i, a in zip(indices[0], shares[0])
        for j, b in zip(indices[1], shares[1])
    )
    return sum(others, first)


@dataclass(frozen=True)
class Terrain:
    """Heights on a lattice of `step` metres whose rows run north from `origin`.

    `gaps` marks the heights that were filled in. No error is predicted there.
    """

    origin: complex
    step: float
    heights: Floats
    gaps: Mask

    def at(self, places: Places) -> Floats:
        """Heights in metres, interpolated. Beyond the lattice its edge holds."""
        return self._sample(self.heights, places)

    def is_gap(self, places: Places) -> Mask:
        return self._sample(self.gaps, places) > 0.5

    def nodes(self, places: Places) -> tuple[Indices, Indices]:
        """The row and the column of the nearest node."""
        index, (rows, columns) = (places - self.origin) / self.step, self.heights.shape
        return (
            np.clip(index.imag + 0.5, 0, rows - 1).astype(np.int64),
            np.clip(index.real + 0.5, 0, columns - 1).astype(np.int64),
        )

    @cached_property
    def top(self) -> float:
        return float(self.heights.max())

    @cached_property
    def _padded(self) -> Floats:
        return np.pad(self.heights.astype(np.float32), (0, 1), mode="edge")

    def between_nodes(self, column: Floats, row: Floats) -> Floats:
        """As `at` for fractional indices that are no NaN, to a millimetre and much quicker."""
        rows, columns = self._padded.shape
        column, row = column.clip(0, columns - 2), row.clip(0, rows - 2)
        left, low = np.floor(column), np.floor(row)
        node, flat = low.astype(np.int64) * columns + left.astype(np.int64), self._padded.ravel()
        a, b, c, d = (flat[offset:].take(node) for offset in (0, 1, columns, columns + 1))
        south, north = a + (column - left) * (b - a), c + (column - left) * (d - c)
        return south + (row - low) * (north - south)

    @cached_property
    def _slopes(self) -> Floats:
        """The steepest in the meshes round each node."""
        north, east = (
            largest_near(np.abs(np.diff(self.heights, axis=axis, append=edge), dtype=np.float32), 1)
            for axis, edge in ((0, self.heights[-1:]), (1, self.heights[:, -1:]))
        )
        return np.hypot(north, east) / self.step

    @cached_property
    def steepest(self) -> float:
        return float(self._slopes.max())

    @cached_property
    def horizon(self) -> Floats:
        """For the ground round each node, a slope above which it sees the sky in all directions.

        Ring by ring, nothing stands steeper than the highest ground, nor than the steepest slope.
        """
        highest = largest_near(self.heights.astype(np.float32), 1)
        lowest = -largest_near(-self.heights.astype(np.float32), 1)
        steepest = horizon = largest_near(self._slopes, 1)
        highest, reach, relief = largest_near(highest, 1), 1, np.ptp(self.heights)
        while reach * self.step * LOWEST_HORIZON < relief and reach < max(self.heights.shape):
            highest, steepest = largest_near(highest, reach), largest_near(steepest, reach)
            ring = np.minimum((highest - lowest) / (reach * self.step), steepest)
            horizon, reach = np.maximum(horizon, ring), 2 * reach
        return horizon

    def _sample(self, values: Floats | Mask, places: Places) -> Floats:
        if values.size == 1:
            return np.full(np.shape(places), values.item(), float)
        index = (places - self.origin) / self.step
        return bilinear(values, index.real, index.imag)


FLAT = Terrain(0j, 1.0, np.zeros((1, 1)), np.zeros((1, 1), bool))
