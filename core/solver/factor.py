"""Multifrontal Cholesky factorisation, and Takahashi's selected inversion down the same tree."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..arrays import Floats, Indices, Places, chunks, group_rows, transposed
from ..cores import when_ready
from ..progress import SILENT, Progress
from .dense import BAND, Scratch, Singular
from .elimination import Elimination
from .matrix import BlockMatrix

THREADED = 2e7  # of work in a mean front, from which threads pay
SIDES_AT_ONCE = 3e7  # numbers, in solving
PROBES = 12  # random loads
PROBE_PAYS = 150  # operations of factorising, for each stored number and probed mode
MENDABLE, MOST_STRAY = 0.5, 0.01  # of the worst variance, before the mending and after it


class Cholesky:
    """A factorised sparse, positive definite matrix.

    It follows an `Elimination`, or makes one from the nodes' places. The method is multifrontal
    (Duff and Reid 1983). Raises `Singular` if the equations leave something free.

    A factor in single precision (`kind`) takes half the memory, and all that follows takes half the
    time. Where it pays, it is also computed in single, and then held against the matrix. If that
    shows it to be off, or if it does not pay, it is computed in double and then rounded.
    """

    def __init__(
        self,
        matrix: BlockMatrix,
        plan: Elimination | Places,
        progress: Progress = SILENT,
        kind: type = np.float64,
    ) -> None:
        self.matrix, self._size, self.kind = matrix, matrix.size, kind
        if not isinstance(plan, Elimination):
            plan = Elimination(matrix.keys, matrix.size, plan, progress.part(0, 0.1))
        diagonal = matrix.diagonal()
        if not np.all(diagonal > 0):
            raise Singular
        # Equal photos would all be rounded alike, and their errors would add up along the block.
        self._scale = diagonal**-0.5 * np.random.default_rng(0).uniform(1, 1.1, diagonal.shape)
        self.plan = plan
        self._order, self._position, self._mirrored = plan.order, plan.position, plan.mirrored
        # Copies, since each keeps its part of the factor.
        self._fronts = [replace(front) for front in plan.fronts]
        self._children = [[child for child, _ in front.children] for front in self._fronts]
        self._work = plan.inside * (plan.width + 10.0 * self._size) ** 2
        # In one piece: scattered among the passing arrays, the fronts would pin their memory.
        ends = np.cumsum(plan.inside * plan.width)
        self._rooms = np.split(np.empty(ends[-1], kind), ends[:-1])
        probing = matrix.blocks.size * (plan.common + PROBES)
        if kind is np.float64 or plan.operations[0] < PROBE_PAYS * probing:
            self._factorise(np.float64, progress.part(0.1, 1))
        elif not self._holds_in_single(progress.part(0.1, 0.8)):
            self._factorise(np.float64, progress.part(0.8, 1))

    def _holds_in_single(self, progress: Progress) -> bool:
        """Factorise, mend the common unknowns, and probe what error is left.

        With the factor L, the whitened matrix L⁻¹ N L⁻ᵀ should be the identity. Its eigenvalues
        bound the ratio of every true variance to the computed one. They stray in the softest modes,
        which random loads find, and most in the common unknowns, whose pivots are small
        differences of long sums. Those come last, so their rows of L⁻¹ can be set right.
        """
        try:
            self._factorise(self.kind, progress)
        except Singular:
            return False
        common, shape = self.plan.common, self._scale.shape
        loads: Floats = np.random.default_rng(0).normal(size=(*shape, PROBES)).astype(self.kind)
        self._forward(loads, progress)
        soft = loads.reshape(-1, PROBES)[: self._scale.size - common]
        basis: Floats = np.zeros((self._scale.size, PROBES + common), self.kind)
        basis[: len(soft), :PROBES] = np.linalg.qr(soft)[0]
        basis[len(soft) :, PROBES:] = np.eye(common)
        self._backward(modes := basis.reshape(*shape, -1), progress)
        whitened = self.matrix.gram(modes[self._position] * self._scale[:, :, None], progress)
        mend = np.eye(len(whitened))
        if not np.linalg.norm(whitened - mend) < MENDABLE:
            return False
        mend[PROBES:, PROBES:] = np.linalg.inv(np.linalg.cholesky(whitened[PROBES:, PROBES:]))
        root = self._fronts[-1].root
        root[len(root) - common :] = mend[PROBES:, PROBES:] @ root[len(root) - common :]
        return bool(np.abs(np.linalg.eigvalsh(mend @ whitened @ mend.T) - 1).max() < MOST_STRAY)

    def _converted(self, blocks: Floats, entries: Indices, to_front: bool) -> Floats:
        """Between the matrix's upper triangle and a front's scaled lower one, in place."""
        rows, columns = np.divmod(self.matrix.keys[entries], self.matrix.count)
        mirrored = self._mirrored[entries]
        if to_front:
            rows, columns = np.where(mirrored, columns, rows), np.where(mirrored, rows, columns)
        blocks[mirrored] = transposed(blocks[mirrored])
        blocks *= np.einsum("ni,nj->nij", self._scale.take(rows, 0), self._scale.take(columns, 0))
        return blocks

    def _factorise(self, kind: type, progress: Progress) -> None:
        handed_up: dict[int, Floats] = {}
        scratch = Scratch(self.plan.in_work, progress, kind)

        def eliminate(number: int) -> None:
            front = self._fronts[number]
            blocks = self._converted(self.matrix.blocks[front.entries], front.entries, True)
            # Above its diagonal, a working array keeps whatever it held before.
            with np.errstate(all="ignore"):
                handed_up[number] = front.eliminate(blocks, handed_up, self._rooms[number], scratch)

        self._follow(eliminate, self._children, True, progress)

    def _follow(
        self, job: Callable[[int], None], needs: list[list[int]], upwards: bool, progress: Progress
    ) -> None:
        work = self._work if upwards else self._work[::-1]
        is_large = work.mean() > THREADED
        done, shares = 0.0, work / work.sum()
        for number in when_ready(job, needs) if is_large else range(len(work)):
            if not is_large:
                job(number)
            progress.step(done := done + shares[number])

    def covariances(self, progress: Progress = SILENT, overwrite: bool = False) -> BlockMatrix:
        """The inverse, on the pattern of the matrix only (Takahashi, Fagan and Chin 1973).

        To save memory it may `overwrite` the matrix's values, which solving does not need.
        """
        blocks = self.matrix.blocks if overwrite else np.empty_like(self.matrix.blocks, self.kind)
        last, scratch = len(self._fronts) - 1, Scratch(self.plan.in_work, progress, self.kind)
        handed_down: dict[int, Floats] = {}

        def invert(step: int) -> None:
            front = self._fronts[last - step]
            outer = handed_down.pop(last - step, np.zeros((0, 0)))
            half_inverse = front.invert(outer, handed_down, scratch)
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
        for part in chunks(right.shape[2], int(np.clip(SIDES_AT_ONCE // scale.size, 3, 256))):
            progress.step(part.start / right.shape[2])
            # In C order, or the reshaped slices below would be copies and not views.
            x: Floats = np.ascontiguousarray((right[:, :, part] * scale)[self._order], self.kind)
            self._forward(x, progress)
            self._backward(x, progress)
            solution[self._order, :, part] = x
        solution *= scale
        return solution

    def _forward(self, x: Floats, progress: Progress) -> None:
        """L⁻¹ x in place, scaled and in the order of elimination."""
        sides = x.shape[2]
        for front in self._fronts:
            progress.check()
            if (values := x[front.start : front.end].reshape(-1, sides)).any():
                values[:] = _times(front.root, values)
                x[front.boundary] -= _times(front.coupling.T, values).reshape(-1, *x.shape[1:])

    def _backward(self, x: Floats, progress: Progress) -> None:
        """L⁻ᵀ x likewise."""
        sides = x.shape[2]
        for front in reversed(self._fronts):
            progress.check()
            values = x[front.start : front.end].reshape(-1, sides)
            values -= _times(front.coupling, x[front.boundary].reshape(-1, sides))
            values[:] = _times(front.root.T, values)

    def quadratic(
        self, node: Indices, side: Indices, values: Floats, sides: int, progress: Progress = SILENT
    ) -> Floats:
        """Bᵀ N⁻¹ B for a sparse B, whose column `side` has these `values` at a `node`.

        Each column is carried only up the fronts above its nodes, so that many are cheap.
        """
        position = self._position[node]
        owner = np.searchsorted([front.end for front in self._fronts], position, side="right")
        entries, values = dict(group_rows(owner)), values * self._scale[node]
        handed_up: dict[int, tuple[Indices, Floats]] = {}
        shares: dict[int, tuple[Indices, Floats]] = {}
        scratch = Scratch(0, progress)  # only for its bands

        def carry(number: int) -> None:
            front, rows = self._fronts[number], entries.get(number, np.zeros(0, np.int64))
            below = [(slots, *handed_up.pop(c)) for c, slots in front.children if c in handed_up]
            if not (len(rows) or below):
                return
            live = np.unique(np.concatenate([side[rows], *(columns for _, columns, _ in below)]))
            # A row for each column of B, so that a child's part is added in long runs.
            dense: Floats = np.zeros((len(live), front.width, self._size), self.kind)
            at = np.searchsorted(live, side[rows]), position[rows] - front.start
            np.add.at(dense, at, values[rows])
            for slots, columns, update in below:
                dense[np.searchsorted(live, columns)[:, None], slots] += update
            inside, rest = np.hsplit(dense.reshape(len(live), -1), [len(front.root)])
            whitened: Floats = np.empty(inside.shape, self.kind)

            def whiten(some: slice) -> None:
                for band in chunks(len(front.root), BAND):
                    root = front.root[band, : band.stop]
                    np.matmul(inside[some, : band.stop], root.T, out=whitened[some, band])
                rest[some] -= whitened[some] @ front.coupling

            scratch.in_bands(whiten, len(live), dense.size * len(front.root), len(live))
            # In double precision, so that the result stays positive definite.
            double = whitened.astype(float, copy=False)
            shares[number] = live, double @ double.T
            handed_up[number] = live, rest.reshape(len(live), -1, self._size)

        self._follow(carry, self._children, True, Progress(is_cancelled=progress.is_cancelled))
        result = np.zeros((sides, sides))
        for _, (live, share) in sorted(shares.items()):
            result[np.ix_(live, live)] += share
        return result


def _times(matrix: Floats, sides: Floats) -> Floats:
    """For two points' six sides, BLAS would spend most of its time repacking the matrix."""
    if sides.shape[1] > 6:
        return matrix @ sides
    return (matrix @ np.ascontiguousarray(sides.T)[:, :, None])[:, :, 0].T
