"""The errors at watched places for any choice of candidates."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Indices, Places, chunks, transposed
from ..progress import Progress
from .models import Linearised
from .update import Update, covariances_with, inverse_root, measures, observed, own_variances


class Posterior:
    """Holds the covariances among the candidates, and between them and the watched `places`.

    `noise` is the candidates' `survey_variances`. Variances come as (measures, places) in m²: that
    in plan, and that in height if the model has it.
    """

    def __init__(
        self, model: Linearised, places: Places, noise: Floats, progress: Progress
    ) -> None:
        count, dimensions = noise.shape
        watched = model.at(places)
        # Indexed by candidate and its axis first, so that a choice of candidates is contiguous.
        self._among = np.zeros((count, dimensions, count, dimensions))
        self._cross = np.zeros((count, dimensions, len(places), dimensions))
        matrix = model.cholesky.matrix
        step = int(np.clip(2e7 // (matrix.count * matrix.size * dimensions), 1, 128))
        for part in chunks(count, step):
            progress.step(part.start / count)
            right = np.zeros((matrix.count, matrix.size, part.stop - part.start, dimensions))
            for batch in model.measured:
                in_part = (batch.rows >= part.start) & (batch.rows < part.stop)
                if in_part.any():
                    jacobian = batch.jacobian[in_part].reshape(
                        -1, dimensions, len(batch.nodes), matrix.size
                    )
                    for node, block in zip(batch.nodes, jacobian.transpose(2, 3, 0, 1)):
                        right[node][:, batch.rows[in_part] - part.start] += block
            solved = model.cholesky.solve(right.reshape(matrix.count, matrix.size, -1))
            covariances_with(model.measured, solved, self._among[part])
            covariances_with(watched, solved, self._cross[part])
        for batch in model.measured:
            self._among[batch.rows, :, batch.rows] += batch.intersection
        observed(self._among, self._cross, noise)
        self._prior = own_variances(watched, model.covariances, (len(places), dimensions))
        self._offset: Floats = np.zeros((dimensions - 1, len(places)))

    def update(self, chosen: list[int]) -> Update:
        return Update(
            self._prior, self._between(chosen, np.array(chosen, int)), self._cross[chosen]
        )

    def _between(self, chosen: list[int], others: Indices) -> Floats:
        return self._among[np.ix_(np.array(chosen, int), np.arange(self._prior.shape[1]), others)]

    def variances(self, chosen: list[int]) -> Floats:
        return np.maximum(measures(self.update(chosen).variances) + self._offset, 0)

    def without_each(self, chosen: list[int]) -> Floats:
        """(chosen, measures, places): the variances if each point in turn were lost."""
        update = self.update(chosen)
        return np.maximum(measures(update.variances + update.losses()) + self._offset, 0)

    def with_each(self, chosen: list[int], others: Indices) -> Floats:
        """(others, measures, places): the variances if each in turn joined the chosen points."""
        dimensions, update = self._prior.shape[1], self.update(chosen)
        sides = len(others) * dimensions
        shared = update.root @ self._between(chosen, others).reshape(len(update.root), sides)
        cross = self._cross[others].reshape(sides, -1) - shared.T @ update.effect
        shared = shared.T.reshape(len(others), dimensions, len(update.root))
        conditional = self._among[others, :, others] - shared @ transposed(shared)
        gained = inverse_root(conditional) @ cross.reshape(len(others), dimensions, -1)
        gained = np.einsum("cap,cap->cp", gained, gained).reshape(len(others), -1, dimensions)
        return np.maximum(measures(update.variances) + self._offset - measures(gained), 0)

    def calibrate(self, chosen: list[int], true: Floats) -> None:
        """Shift the variances so that they equal the full model's for this choice."""
        self._offset = self._offset + np.nan_to_num(true - self.variances(chosen))


class Pooled:
    """A `Posterior` as the search sees it when the targets are figures for the whole area.

    Its first `count` places stand for equal areas, and become one: their mean variance, times the
    square of the figure's ratio to the RMSE.
    """

    def __init__(self, posterior: Posterior, count: int, factors: Floats) -> None:
        self._posterior, self._count, self._squares = posterior, count, factors[:, None] ** 2

    def _pooled(self, variances: Floats) -> Floats:
        return self._squares * variances[..., : self._count].mean(axis=-1, keepdims=True)

    def variances(self, chosen: list[int]) -> Floats:
        return self._pooled(self._posterior.variances(chosen))

    def without_each(self, chosen: list[int]) -> Floats:
        return self._pooled(self._posterior.without_each(chosen))

    def with_each(self, chosen: list[int], others: Indices) -> Floats:
        return self._pooled(self._posterior.with_each(chosen, others))

    def calibrate(self, chosen: list[int], true: Floats) -> None:
        """To the full model's squared figures, (measures, 1)."""
        self._squares = self._squares * true / self.variances(chosen)
