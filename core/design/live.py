"""The errors while control is moved by hand, quickly enough to follow the mouse.

The block is factorised once, without control. Any set of points is then an `update.Update` at a
few thousand watched places, and the rest of the ground follows the nearest of those. Each full run
becomes the reference, so that an estimate is only ever a change from it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Indices, Places, chunks
from ..errors.field import LinearFunction
from ..plan import ControlPoint, places_of
from ..problems import InputError
from ..progress import SILENT, Progress
from ..text import tr
from .layouts import best_in_cells, stand_ins
from .models import BundleModel
from .update import Update, covariances_with, measures, observed, own_variances, survey_variances

CELLS = 1200
PEAKS = 300
REMEMBERED = 30  # places that points have left, so that an undo is quick


@dataclass(frozen=True)
class Estimate:
    """(2, shown places) of variances in plan and height; each one's worst, and its place."""

    shown: Floats
    worst: Floats
    worst_places: Places


@dataclass(frozen=True)
class _Sighted:
    """A place as a function of the unknowns, its Q Jᵀ, and its covariance with the watched."""

    function: LinearFunction
    solved: Floats
    cross: Floats


class Live:
    """`ground` has the places that count, and `shown` indexes those of the picture.

    `variances` are a full run's at `ground`, or None if the control does not fix the block.
    """

    def __init__(
        self,
        model: BundleModel,
        ground: Places,
        shown: Indices,
        variances: Floats | None,
        progress: Progress = SILENT,
    ) -> None:
        self._bare = model.controlled_by([])
        self._model = self._bare.linearise([], progress.part(0, 0.7))
        covered = model.covered(ground, for_control=False)
        self._ground, self._shown = ground, shown
        self._is_covered = covered[shown]
        if not self._is_covered.any():
            raise InputError(tr("The photos cover none of the area. Check it and its CRS."))
        centres, self._corners, self._shares = _lattice(ground[shown[self._is_covered]])
        rough = np.where(covered, 1 if variances is None else variances, np.nan)
        self._watched = np.append(
            shown[self._is_covered][centres], stand_ins(ground, np.atleast_2d(rough), PEAKS)
        )
        self._functions = self._model.at(ground[self._watched])
        self._prior = own_variances(
            self._functions, self._model.covariances(), (len(self._watched), 3)
        )
        self._sighted: dict[complex, _Sighted | None] = {}
        self._unfixed = 0
        progress.step(0.8)
        self.settle(model.plan.control, variances)

    def settle(self, control: list[ControlPoint], variances: Floats | None) -> None:
        """Take a full run with this control as the reference."""
        self._unfixed = min(self._bare.unfixed_strips(control), len(self._bare.plan.strips) - 1)
        self._scale: Floats = np.ones((2, len(self._watched)))
        self._texture: Floats = np.ones((2, self._is_covered.sum()))
        watched = measures(self._update(control)[0].variances)
        if variances is not None:
            self._scale = variances[:, self._watched] / watched
            self._texture = variances[:, self._shown[self._is_covered]] / self._spread(watched)

    def estimate(self, control: list[ControlPoint]) -> Estimate | None:
        """None if these points fix less of the block than the reference's did, or nothing."""
        if self._bare.unfixed_strips(control) > self._unfixed:
            return None
        watched = measures(self._update(control)[0].variances)
        shown = np.full((2, len(self._shown)), np.nan)
        shown[:, self._is_covered] = self._texture * self._spread(watched)
        watched = np.nan_to_num(watched * self._scale)
        return Estimate(
            shown, watched.max(axis=1), self._ground[self._watched[watched.argmax(axis=1)]]
        )

    def gravest_loss(
        self, control: list[ControlPoint], weights: Floats
    ) -> tuple[ControlPoint, Floats | None] | None:
        """The point that is missed most, and the worst variances without it; None if essential."""
        update, used = self._update(control)
        if not used:
            return None
        after = np.nan_to_num(measures(update.variances + update.losses()) * self._scale).max(
            axis=2
        )
        lost = int((after * weights).max(axis=1).argmax())
        is_essential = self._bare.unfixed_strips(used[:lost] + used[lost + 1 :]) > self._unfixed
        return used[lost], None if is_essential else after[lost]

    def _spread(self, watched: Floats) -> Floats:
        return np.array(
            [np.einsum("cp,cp->p", rows[self._corners], self._shares) for rows in watched]
        )

    def _update(self, control: list[ControlPoint]) -> tuple[Update, list[ControlPoint]]:
        fixing = [point for point in control if point.fixes & {"position", "height"}]
        self._sight(places_of(fixing))
        seen = [(point, sighting) for point in fixing if (sighting := self._sighted[point.place])]
        count, matrix = len(seen), self._model.cholesky.matrix
        among, cross = np.zeros((count, 3, count, 3)), np.zeros((count, 3, len(self._watched), 3))
        solved = np.zeros((matrix.count, matrix.size, count, 3))
        for number, (_, sighting) in enumerate(seen):
            solved[:, :, number], cross[number] = sighting.solved, sighting.cross
        for number, (_, sighting) in enumerate(seen):
            shared = sighting.function.jacobian[0] @ solved[sighting.function.nodes].reshape(
                -1, 3 * count
            )
            among[number] = shared.reshape(3, count, 3)
            among[number, :, number] += sighting.function.intersection[0]
        used = [point for point, _ in seen]
        observed(among, cross, survey_variances(used, 3))
        return Update(self._prior, among, cross), used

    def _sight(self, places: Places) -> None:
        """One pass through the factorisation for the places that are new."""
        wanted = dict.fromkeys(places.tolist())
        for place in [old for old in self._sighted if old not in wanted][:-REMEMBERED]:
            del self._sighted[place]
        new, matrix = (
            [place for place in wanted if place not in self._sighted],
            self._model.cholesky.matrix,
        )
        self._sighted |= dict.fromkeys(new)
        found = [
            (place, function) for place in new for function in self._model.at(np.array([place]))
        ]
        for part in chunks(len(found), 32):
            right = np.concatenate(
                [sighting.right_sides(matrix) for _, sighting in found[part]], axis=2
            )
            solved = self._model.cholesky.solve(right)
            cross = np.zeros((len(found[part]), 3, len(self._watched), 3))
            covariances_with(self._functions, solved, cross)
            for number, (place, sighting) in enumerate(found[part]):
                self._sighted[place] = _Sighted(
                    sighting, solved[:, :, 3 * number :][:, :, :3], cross[number]
                )


def _lattice(places: Places) -> tuple[Indices, Indices, Floats]:
    """The place nearest to each node of a lattice; and each place's four nodes, with weights."""
    local, stride = places - places.real.min() - 1j * places.imag.min(), 1 + len(places) // 20_000
    side = max(float(np.abs(local).max()), 1e-3) / CELLS**0.5
    for _ in range(3):
        side *= max(len(np.unique(np.round(local[::stride] / side))) / CELLS, 0.1) ** 0.5
    local /= side

    def key(nodes: Places) -> Indices:
        return (nodes.real * 2**30 + nodes.imag).astype(np.int64)

    keys, cells = np.unique(key(np.round(local)), return_inverse=True)
    around = np.floor(local.real) + 1j * np.floor(local.imag) + np.array([[0], [1], [1j], [1 + 1j]])
    corners = np.minimum(np.searchsorted(keys, key(around)), len(keys) - 1)
    offsets = local - around
    shares = (
        (1 - np.abs(offsets.real)) * (1 - np.abs(offsets.imag)) * (keys[corners] == key(around))
    )
    return (
        best_in_cells(cells, -np.abs(local - np.round(local))),
        corners,
        shares / shares.sum(axis=0),
    )
