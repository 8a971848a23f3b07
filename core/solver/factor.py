"""Multifrontal Cholesky factorisation, and Takahashi's selected inversion down the same tree."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats, Indices, Places, chunks, group_rows, transposed
from ..cores import when_ready
from ..progress import SILENT, Progress
from .front import Singular, plan_fronts
from .matrix import BlockMatrix
from .ordering import dissect

THREADED = 2e7  # of work in a mean front, from which threads pay
ROOMY = 5e7  # bytes of matrix, up to which two branches of the tree may be held at once
LEAF = 96  # unknowns: below this, Python's overhead costs more than the dense arithmetic


class Cholesky:
    """A factorised sparse, positive definite matrix.

    `places` has one for each node, and only guides the order of elimination; a node whose place is
    NaN is common to all. The method is multifrontal (Duff and Reid 1983). Raises `Singular` if the
    equations leave something free.
    """

    def __init__(self, matrix: BlockMatrix, places: Places, progress: Progress = SILENT) -> None:
        self.matrix, self._size = matrix, matrix.size
        rows, columns = matrix.pattern()
        # A part with about as many nodes as one has neighbours is dense anyway.
        leaf = max(1, LEAF // self._size, int(1.5 * len(rows) / matrix.count))
        self._order, starts = dissect(places, rows, columns, leaf, progress.part(0, 0.1))
        diagonal = matrix.diagonal()
        if not np.all(diagonal > 0):
            raise Singular
        self._scale = diagonal**-0.5
        position = np.argsort(self._order)
        self._mirrored = position[rows] < position[columns]
        self._fronts = plan_fronts(starts, matrix.count, position[rows], position[columns])
        work = np.array([(f.end - f.start) * (f.width + 10) ** 2 for f in self._fronts], float)
        self._work = work
        self._factorise(progress.part(0.1, 1))

    def _converted(self, blocks: Floats, entries: Indices, to_front: bool) -> Floats:
        """Between the matrix's upper triangle and a front's scaled lower one, in place."""
        rows, columns = np.divmod(self.matrix.keys[entries], self.matrix.count)
        mirrored = self._mirrored[entries]
        if to_front:
            rows, columns = np.where(mirrored, columns, rows), np.where(mirrored, rows, columns)
        blocks[mirrored] = transposed(blocks[mirrored])
        blocks *= self._scale[rows, :, None] * self._scale[columns, None, :]
        return blocks

    def _factorise(self, progress: Progress) -> None:
        handed_up: dict[int, Floats] = {}
        # In one piece: scattered among the passing arrays, the fronts would pin their memory.
        ends = np.cumsum([(f.end - f.start) * f.width * self._size**2 for f in self._fronts])
        rooms = np.split(np.empty(ends[-1]), ends[:-1])

        def eliminate(number: int) -> None:
            front = self._fronts[number]
            blocks = self._converted(self.matrix.blocks[front.entries], front.entries, True)
            handed_up[number] = front.eliminate(blocks, handed_up, rooms[number])

        needs = [[child for child, _ in front.children] for front in self._fronts]
        self._follow(eliminate, needs, True, progress)

    def _follow(
        self, job: Callable[[int], None], needs: list[list[int]], upwards: bool, progress: Progress
    ) -> None:
        work = self._work if upwards else self._work[::-1]
        is_large = len(work) > 6 and work.mean() * self._size**3 > THREADED
        both_ends = upwards and self.matrix.blocks.nbytes < ROOMY
        done, shares = 0.0, work / work.sum()
        for number in when_ready(job, needs, both_ends) if is_large else range(len(work)):
            if not is_large:
                job(number)
            progress.step(done := done + shares[number])

    def covariances(self, progress: Progress = SILENT, overwrite: bool = False) -> BlockMatrix:
        """The inverse, on the pattern of the matrix only (Takahashi, Fagan and Chin 1973).

        To save memory it may `overwrite` the matrix's values, which solving does not need.
        """
        blocks = self.matrix.blocks if overwrite else np.empty_like(self.matrix.blocks)
        last = len(self._fronts) - 1
        handed_down: dict[int, Floats] = {}

        def invert(step: int) -> None:
            front = self._fronts[last - step]
            half_inverse = front.invert(handed_down.pop(last - step, np.zeros((0, 0))), handed_down)
            blocks[front.entries] = self._converted(half_inverse, front.entries, False)

        needs: list[list[int]] = [[] for _ in self._fronts]
        for number, front in enumerate(self._fronts):
            for child, _ in front.children:
                needs[last - child].append(last - number)
        self._follow(invert, needs, False, progress)
        return BlockMatrix(self.matrix.count, self.matrix.keys, blocks)

    def solve(self, right: Floats, progress: Progress = SILENT) -> Floats:
        """Solve for right-hand sides shaped (nodes, unknowns per node, sides)."""
        solution = np.empty(right.shape)
        scale = self._scale[:, :, None]
        for part in chunks(right.shape[2], 256):
            progress.step(part.start / right.shape[2])
            # In C order, or the reshaped slices below would be copies and not views.
            x = np.ascontiguousarray((right[:, :, part] * scale)[self._order])
            sides = x.shape[2]
            for front in self._fronts:
                if (values := x[front.start : front.end].reshape(-1, sides)).any():
                    x[front.boundary] -= _times(front.multipliers, values).reshape(
                        -1, self._size, sides
                    )
                    values[:] = _times(front.inverse, values)
            for front in reversed(self._fronts):
                values = x[front.start : front.end].reshape(-1, sides)
                values -= _times(front.multipliers.T, x[front.boundary].reshape(-1, sides))
            solution[self._order, :, part] = x
        solution *= scale
        return solution

    def quadratic(self, node: Indices, side: Indices, values: Floats, sides: int) -> Floats:
        """Bᵀ N⁻¹ B for a sparse B, whose column `side` has these `values` at a `node`.

        Each column is carried only up the fronts above its nodes, so that many are cheap.
        """
        position = np.argsort(self._order)[node]
        owner = np.searchsorted([front.end for front in self._fronts], position, side="right")
        entries, values = dict(group_rows(owner)), values * self._scale[node]
        result = np.zeros((sides, sides))
        handed_up: dict[int, tuple[Indices, Floats]] = {}
        for number, front in enumerate(self._fronts):
            front_entries = entries.get(number, np.zeros(0, np.int64))
            below = [(slots, *handed_up.pop(c)) for c, slots in front.children if c in handed_up]
            live = np.unique(
                np.concatenate([side[front_entries], *(columns for _, columns, _ in below)])
            )
            if not len(live):
                continue
            dense = np.zeros((front.width, len(live), self._size))
            np.add.at(
                dense,
                (position[front_entries] - front.start, np.searchsorted(live, side[front_entries])),
                values[front_entries],
            )
            for slots, columns, update in below:
                dense[slots[:, None], np.searchsorted(live, columns)] += update
            x, count = transposed(dense).reshape(-1, len(live)), len(front.inverse)
            result[np.ix_(live, live)] += x[:count].T @ (front.inverse @ x[:count])
            rest = x[count:] - front.multipliers @ x[:count]
            handed_up[number] = live, transposed(rest.reshape(-1, self._size, len(live)))
        return result


def _times(matrix: Floats, sides: Floats) -> Floats:
    """For one point's three sides, BLAS would spend most of its time repacking the matrix."""
    if sides.shape[1] > 3:
        return matrix @ sides
    return (matrix @ np.ascontiguousarray(sides.T)[:, :, None])[:, :, 0].T
