"""The errors at watched places for any choice of candidates."""

from __future__ import annotations

from dataclasses import replace
from typing import Optional

import numpy as np

from ..arrays import Floats, Indices, Places, chunks
from ..errors.field import LinearFunction, shared_covariance
from ..progress import Progress
from .models import Linearised
from .update import Update, covariances_with, measures, observed, own_variances

FEW_SIDES = 1500  # coordinates of candidates and places together
MOST_EDITS = 8  # from one choice to the next; more cost as much as starting afresh
MOST_DRIFT = 400  # edits in all, before their rounding is cleared
_Covariances = tuple[Floats, Floats, Floats, Optional[Floats]]


def _solved(
    model: Linearised, watched: list[LinearFunction], shape: tuple[int, ...], progress: Progress
) -> _Covariances:
    """The covariances among the candidates and with the places, and the places' variances.

    `shape` has the number of candidates, of dimensions and of places.
    """
    (count, dimensions, places), matrix = shape, model.cholesky.matrix
    among, cross = (np.zeros((count, dimensions, other, dimensions)) for other in (count, places))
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
        covariances_with(model.measured, solved, among[part])
        covariances_with(watched, solved, cross[part])
    return among, cross, own_variances(watched, model.covariances(), (places, dimensions)), None


def _carried_up(
    model: Linearised, watched: list[LinearFunction], shape: tuple[int, ...], progress: Progress
) -> _Covariances:
    """As `_solved`, with no solve and no inverse. The places' whole covariance comes last."""
    count, dimensions, places = shape
    every = [*model.measured, *(replace(batch, rows=batch.rows + count) for batch in watched)]
    joint = shared_covariance(every, model.cholesky, count + places, dimensions, progress)
    variances = np.einsum("papa->pa", joint[count:, :, count:]).copy()
    for batch in watched:
        variances[batch.rows] += np.diagonal(batch.intersection, 0, 1, 2)
    among, cross = joint[:count, :, :count].copy(), joint[:count, :, count:].copy()
    return among, cross, variances, joint[count:, :, count:].copy()


class Posterior:
    """Holds the covariances among the candidates, and between them and the watched `places`.

    `noise` is the candidates' `survey_variances`. Variances come as (measures, places) in m²: that
    in plan, and that in height if the model has it.
    """

    def __init__(
        self, model: Linearised, places: Places, noise: Floats, progress: Progress
    ) -> None:
        (count, dimensions), watched = noise.shape, model.at(places)
        find = _carried_up if (count + len(places)) * dimensions <= FEW_SIDES else _solved
        # Indexed by candidate and its axis first, so that a choice of candidates is contiguous.
        self._among, self._cross, self._prior, self._shared = find(
            model, watched, (*noise.shape, len(places)), progress
        )
        for batch in model.measured:
            self._among[batch.rows, :, batch.rows] += batch.intersection
        observed(self._among, self._cross, noise)
        self._places = places
        self._offset: Floats = np.zeros((dimensions - 1, len(places)))
        self._held, self._last, self._edits = list[int](), self.update([]), 0
        self._view: tuple[list[int], int, Update] | None = None

    def shared(self, model: Linearised, progress: Progress) -> Floats:
        """The places' `shared_covariance` without any candidate, in the `model` it was made of."""
        if self._shared is not None:
            return self._shared
        count, dimensions = self._prior.shape
        batches = model.at(self._places)
        return shared_covariance(batches, model.cholesky, count, dimensions, progress)

    def update(self, chosen: list[int]) -> Update:
        return Update(
            self._prior, self._between(chosen, np.array(chosen, int)), self._cross[chosen]
        )

    def _settled(self, chosen: list[int]) -> Update:
        """For these points in the order of `_held`, by editing the last one if that is quicker."""
        wanted, held = set(chosen), set(self._held)
        if not (edits := len(wanted ^ held)):
            return self._last
        self._view = None
        if edits > min(len(chosen) // 4, MOST_EDITS) or self._edits > MOST_DRIFT:
            self._held, self._last, self._edits = list(chosen), self.update(chosen), 0
            return self._last
        self._edits += edits
        for point in sorted(held - wanted):
            self._last = self._last.without(self._held.index(point))
            self._held.remove(point)
        for point in sorted(wanted - held):
            self._last = self._last.adding(*self._described(np.array([point])))
            self._held.append(point)
        return self._last

    def _viewed(self, chosen: list[int]) -> Update:
        """As `_settled`, but a point that is lifted stays held, since it is mostly put back."""
        lifted = set(self._held) - set(chosen)
        if len(chosen) < MOST_EDITS or not 0 < len(lifted) < 3:
            return self._settled(chosen)
        if self._view is None or self._view[0] != chosen:
            point = min(lifted - {self._view and self._view[1]} or lifted)
            update = self._settled([*chosen, point]).ignoring(self._held.index(point))
            self._view = list(chosen), point, update
        return self._view[2]

    def _described(self, others: Indices) -> tuple[Floats, Floats, Floats]:
        return (
            self._between(self._held, others),
            self._among[others, :, others],
            self._cross[others],
        )

    def _between(self, chosen: list[int], others: Indices) -> Floats:
        count, size = self._among.shape[:2]
        rows = size * np.array(chosen, int)[:, None, None] + np.arange(size)[:, None]
        return self._among.reshape(-1, size).take(rows * count + others, axis=0)

    def variances(self, chosen: list[int]) -> Floats:
        return np.maximum(measures(self._viewed(chosen).variances) + self._offset, 0)

    def weakest(self, chosen: list[int], weights: Floats) -> complex:
        """The place of the largest variance, with each measure's weighted so."""
        return complex(
            self._places[(weights[:, None] * self.variances(chosen)).max(axis=0).argmax()]
        )

    def without_each(self, chosen: list[int]) -> Floats:
        """(chosen, measures, places): the variances if each point in turn were lost."""
        update = self._settled(chosen)
        losses = update.losses()[list(map(self._held.index, chosen))]
        return np.maximum(measures(update.variances + losses) + self._offset, 0)

    def with_each(self, chosen: list[int], others: Indices, places: Indices) -> Floats:
        """(others, measures, these places): the variances if each in turn joined the chosen."""
        update, size = self._viewed(chosen), self._prior.shape[1]
        columns = (size * places[:, None] + np.arange(size)).ravel()
        wanted = None if len(places) == len(self._prior) else columns
        gained = update.given(*self._described(others), wanted)[2]
        gained = np.einsum("cap,cap->cp", gained, gained).reshape(len(others), -1, size)
        return np.maximum(
            (measures(update.variances) + self._offset)[:, places] - measures(gained), 0
        )

    def shift(self, variances: Floats) -> None:
        self._offset = self._offset + variances

    def calibrate(self, chosen: list[int], true: Floats) -> None:
        """Shift the variances so that they equal the full model's for this choice."""
        self.shift(np.nan_to_num(true - self.variances(chosen)))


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

    def weakest(self, chosen: list[int], weights: Floats) -> complex:
        return self._posterior.weakest(chosen, weights)

    def without_each(self, chosen: list[int]) -> Floats:
        return self._pooled(self._posterior.without_each(chosen))

    def with_each(self, chosen: list[int], others: Indices, _: Indices) -> Floats:
        return self._pooled(self._posterior.with_each(chosen, others, np.arange(self._count)))

    def calibrate(self, chosen: list[int], true: Floats) -> None:
        """To the full model's squared figures, (measures, 1)."""
        self._squares = self._squares * true / self.variances(chosen)
