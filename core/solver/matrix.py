"""A symmetric matrix of equal square blocks."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from ..arrays import Floats, Indices, chunks, run_starts, transposed
from ..cores import in_parallel
from ..progress import Progress

CACHED = 60_000  # blocks times sides, at a time in `gram`
FORM_NODES = 12  # nodes at a time in `forms`, so that products skip most of the lower triangle


@dataclass(frozen=True)
class BlockMatrix:
    """A symmetric matrix of `count` nodes.

    `blocks` is (stored, size, size): those with row ≤ column, sorted by `keys` = row · count +
    column.
    """

    count: int
    keys: Indices
    blocks: Floats

    @classmethod
    def assemble(cls, count: int, rows: Indices, columns: Indices, blocks: Floats) -> BlockMatrix:
        """Sum blocks. One off the diagonal stands for its mirror image too."""
        blocks = np.where((rows > columns)[:, None, None], transposed(blocks), blocks)
        keys = np.minimum(rows, columns) * count + np.maximum(rows, columns)
        order = np.argsort(keys, kind="stable")
        starts = np.flatnonzero(run_starts(keys[order]))
        return cls(count, keys[order[starts]], np.add.reduceat(blocks[order], starts))

    @property
    def size(self) -> int:
        """Unknowns per node."""
        return int(self.blocks.shape[1])

    def pattern(self) -> tuple[Indices, Indices]:
        """The row and the column of each stored block."""
        return np.divmod(self.keys, self.count)

    def find(self, rows: Indices, columns: Indices) -> Indices:
        """Where the blocks or their mirror images are stored; -1 off the pattern."""
        keys = np.minimum(rows, columns) * self.count + np.maximum(rows, columns)
        at = np.minimum(np.searchsorted(self.keys, keys), len(self.keys) - 1)
        return np.where(self.keys[at] == keys, at, -1)

    def get(self, rows: Indices, columns: Indices) -> Floats:
        """The blocks at these rows and columns, zero off the pattern."""
        at = self.find(rows, columns)
        blocks = self.blocks[at]
        blocks[at < 0] = 0
        below = rows > columns
        blocks[below] = transposed(blocks[below])
        return blocks

    def stored(self, nodes: Indices, dense: Floats) -> list[tuple[Indices, Floats]]:
        """Of each of some submatrices, the upper blocks that the pattern has, and where.

        `nodes` has an ascending row for each, with −1 for none. A node may stand twice.
        """
        rows, columns = np.triu_indices(nodes.shape[1])
        at = self.find(nodes[:, rows], nodes[:, columns])
        submatrix, pair = np.nonzero(at >= 0)
        at, rows, columns = at[submatrix, pair], rows[pair], columns[pair]
        blocks = dense.reshape(len(nodes), *2 * (nodes.shape[1], self.size))[
            submatrix, rows, :, columns
        ]
        twice = (rows != columns) & (nodes[submatrix, rows] == nodes[submatrix, columns])
        if twice.any():
            blocks[twice] += transposed(blocks[twice])
            order = np.argsort(at, kind="stable")
            starts = np.flatnonzero(run_starts(at[order]))
            return [(at[order[starts]], np.add.reduceat(blocks[order], starts))]
        ends = np.bincount(submatrix).cumsum()[:-1]
        return list(zip(np.split(at, ends), np.split(blocks, ends)))

    def add(self, stored: list[tuple[Indices, Floats]]) -> None:
        # As one item each, blocks are put back several times as quickly.
        item = np.dtype((np.void, self.blocks[0].nbytes))
        whole = self.blocks.reshape(len(self.keys), -1).view(item)[:, 0]
        for at, blocks in stored:
            summed = self.blocks.take(at, axis=0)
            summed += blocks
            whole[at] = summed.reshape(len(at), self.size**2).view(item)[:, 0]

    def diagonal(self) -> Floats:
        """The diagonal entries, a row for each node."""
        nodes = np.arange(self.count)
        return np.diagonal(self.get(nodes, nodes), axis1=1, axis2=2)

    def dense(self, nodes: Indices) -> Floats:
        """The submatrix of some nodes."""
        rows, columns = np.nonzero(nodes[:, None] <= nodes)
        at = self.find(nodes[rows], nodes[columns])
        rows, columns, at = rows[at >= 0], columns[at >= 0], at[at >= 0]
        dense, blocks = np.zeros(2 * (len(nodes), self.size)), self.blocks.take(at, axis=0)
        dense[columns, :, rows] = transposed(blocks)
        dense[rows, :, columns] = blocks
        return dense.reshape(2 * [len(nodes) * self.size])

    def gram(self, sides: Floats, progress: Progress) -> Floats:
        """Xᵀ M X for a dense X, shaped (nodes, unknowns per node, sides)."""
        count = sides.shape[2]

        def upper(part: slice) -> Floats:
            rows, columns = np.divmod(self.keys[part], self.count)
            products = self.blocks[part] @ sides.take(columns, axis=0)
            products[rows == columns] /= 2
            return sides.take(rows, axis=0).reshape(-1, count).T @ products.reshape(-1, count)

        half = np.zeros((count, count))
        for share in in_parallel(upper, chunks(len(self.keys), CACHED // count + 1)):
            progress.check()
            half += share
        return half + half.T

    def forms(self, nodes: Indices, sides: Floats) -> tuple[Floats, Floats]:
        """Bᵀ M B for many small B, and the part of its diagonal that comes from M's diagonal.

        `nodes` is (groups, nodes), ascending, with −1 for none. `sides` is (groups, unknowns of
        these, k, each group's Bs). No B may touch two nodes that have no block. The results are
        (k, k, groups, Bs) and (k, groups, Bs), computed in the precision of `sides`.
        """
        (groups, count), size, (k, each) = nodes.shape, self.size, sides.shape[2:]
        flat = sides.reshape(groups, count * size, -1)
        spread, diagonal = np.empty_like(flat), np.empty((groups, 1, count * size), sides.dtype)
        for band in chunks(count, max(FORM_NODES, count // 4)):
            upper = self._upper_rows(nodes[:, band], nodes[:, band.start :], sides.dtype)
            band_unknowns = slice(size * band.start, size * band.stop)
            np.matmul(upper, flat[:, band_unknowns.start :], out=spread[:, band_unknowns])
            diagonal[:, 0, band_unknowns] = 2 * np.abs(upper.diagonal(0, 1, 2))
        half, by_side = np.empty((k, k, groups, each)), spread.reshape(sides.shape)
        for i in range(k):
            for j in range(k):  # twice as quick as in one step
                half[i, j] = np.einsum("gup,gup->gp", sides[:, :, i], by_side[:, :, j])
        terms = (diagonal @ np.square(flat, out=spread)).reshape(groups, k, each)
        return half + half.swapaxes(0, 1), terms.swapaxes(0, 1)

    def _upper_rows(self, rows: Indices, columns: Indices, kind: np.dtype[Any]) -> Floats:
        """For each group, some rows of U, where M = U + Uᵀ. The `columns` start with the `rows`.

        Off the pattern stands any block, since `forms` multiplies it by zero.
        """
        size, (groups, count) = self.size, rows.shape
        at = np.searchsorted(self.keys[:-1], (rows * self.count)[:, :, None] + columns[:, None])
        lines = (size * at)[:, :, None] + np.arange(size)[:, None]
        upper = self.blocks.reshape(-1, size).take(lines, axis=0).astype(kind, copy=False)
        upper = upper.reshape(groups, count * size, -1)
        upper[:, :, : count * size] *= _upper_half(count, size)
        return upper


@lru_cache(FORM_NODES)
def _upper_half(count: int, size: int) -> Floats:
    """1 in the blocks above the diagonal, ½ in those on it, and 0 below."""
    by_node = np.triu(np.ones((count, count))) - np.eye(count) / 2
    return np.kron(by_node, np.ones((size, size))).astype(np.float32)
