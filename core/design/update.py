"""Control as a low-rank update, which needs no new factorisation.

A control point observes the error that the block has there. With S the covariance of those
observations and C their covariance with the watched places, the places' covariance falls by
Cᵀ S⁻¹ C. The search for control, the reliability figures and the live panel all rest on this.
"""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property

import numpy as np

from ..arrays import Floats, Indices, transposed
from ..errors.field import LinearFunction
from ..plan import ControlPoint
from ..solver import BlockMatrix


def survey_variances(points: Iterable[ControlPoint], dimensions: int) -> Floats:
    """(points, dimensions) in m², infinite for a coordinate that a point does not fix."""
    rows = [
        [p.sigma**2 if "position" in p.fixes else np.inf] * 2
        + [p.sigma_z**2 if "height" in p.fixes else np.inf]
        for p in points
    ]
    return np.reshape(rows, (-1, 3))[:, :dimensions]


def measures(variances: Floats) -> Floats:
    """From (..., places, 2 or 3) variances to (..., 1 or 2, places): in plan, and in height."""
    return np.stack(
        [variances[..., 0] + variances[..., 1], *np.moveaxis(variances[..., 2:], -1, 0)], -2
    )


def own_variances(
    batches: list[LinearFunction], covariances: BlockMatrix, shape: tuple[int, int]
) -> Floats:
    """Of the points of some batches, as (points, dimensions)."""
    variances = np.zeros(shape)
    for batch in batches:
        variances[batch.rows] = np.diagonal(batch.covariance(covariances), 0, 1, 2)
    return variances


def covariances_with(batches: list[LinearFunction], solved: Floats, out: Floats) -> None:
    """Fill (points, dimensions, batches' points, dimensions), from `solved` = Q Jᵀ of the
    points."""
    for batch in batches:
        points, dimensions, unknowns = batch.jacobian.shape
        values = batch.jacobian.reshape(-1, unknowns) @ solved[batch.nodes].reshape(unknowns, -1)
        values = values.reshape(points, dimensions, -1)
        out[:, :, batch.rows] = values.transpose(2, 0, 1).reshape(*out.shape[:2], *values.shape[:2])


def observed(among: Floats, cross: Floats, noise: Floats) -> None:
    """Turn the points' covariances into those of their observations, in place.

    A coordinate that is not fixed becomes an observation of nothing.
    """
    unseen = np.isinf(noise)
    among[unseen], among[:, :, unseen], cross[unseen] = 0, 0, 0
    point, axis = np.indices(noise.shape)
    among[point, axis, point, axis] += np.where(unseen, 1, noise)


def inverse_root(covariance: Floats) -> Floats:
    """Error-free points close together make it nearly singular; those directions are left out."""
    if covariance.ndim == 2 and len(covariance) > 30:
        with suppress(np.linalg.LinAlgError):  # several times as quick, where it is safe
            factor = np.linalg.cholesky(covariance)
            if factor.diagonal().min() ** 2 > 1e-12 * covariance.trace():
                return np.linalg.inv(factor)
    values, vectors = np.linalg.eigh(covariance)
    floor = 1e-14 * np.abs(values).max(axis=-1, keepdims=True, initial=1e-30)
    return (
        transposed(vectors)
        * np.where(values > floor, np.maximum(values, floor) ** -0.5, 0)[..., None]
    )


class Update:
    """Some control points' effect on the watched places. All covariances are in m².

    `prior` is (places, dimensions): the variances without these points. `among` is S, as (points,
    dimensions, points, dimensions), and `cross` is C, as (points, dimensions, places, dimensions).
    """

    def __init__(self, prior: Floats, among: Floats, cross: Floats) -> None:
        self._prior, size = prior, len(among) * prior.shape[1]
        self._ignored: Floats | None = None
        self.root: Floats = inverse_root(among.reshape(size, size))
        self.effect: Floats = self.root @ cross.reshape(size, prior.size)

    @property
    def _shape(self) -> tuple[int, ...]:
        return (len(self.root) // self._prior.shape[1], self._prior.shape[1], *self._prior.shape)

    def _changed(self, root: Floats, effect: Floats, variances: Floats) -> Update:
        changed = Update.__new__(Update)
        changed._prior, changed.root, changed.effect = self._prior, root, effect
        changed.variances, changed._ignored = variances.reshape(self._prior.shape), None
        return changed

    def _columns(self, point: int) -> Indices:
        return point * self._prior.shape[1] + np.arange(self._prior.shape[1])

    def ignoring(self, point: int) -> Update:
        """As `without`, and much quicker, but good only for `variances` and `given`."""
        basis = np.linalg.qr(self.root[:, self._columns(point)])[0]
        lost = basis.T @ self.effect
        variances = self.variances.ravel() + np.einsum("ij,ij->j", lost, lost)
        changed = self._changed(self.root, self.effect, variances)
        changed._ignored = basis
        return changed

    def without(self, point: int) -> Update:
        """One point fewer, by a reflection that gathers all that it adds in the last rows."""
        size, basis = self._prior.shape[1], np.linalg.qr(self.root[:, self._columns(point)])[0]
        left, _, right = np.linalg.svd(basis[-size:])
        basis = basis @ (left @ right).T
        mirror = basis[:-size] @ np.linalg.inv(np.eye(size) + basis[-size:])
        root, lost = np.delete(self.root, self._columns(point), axis=1), basis.T @ self.effect
        root = root[:-size] - mirror @ (basis.T @ root + root[-size:])
        effect = mirror @ -(lost + self.effect[-size:])
        effect += self.effect[:-size]
        return self._changed(root, effect, self.variances.ravel() + np.sum(lost**2, axis=0))

    def given(
        self, between: Floats, among: Floats, cross: Floats, columns: Indices | None = None
    ) -> tuple[Floats, Floats, Floats]:
        """What each of some further points would add to `root` and `effect`.

        `between` has their covariances with these points, `among` each one's own, and `cross`
        theirs with the places. The result is their whitened `between`, inverse roots and rows of
        `effect`, at these `columns`.
        """
        count, size = among.shape[:2]
        shared = between.reshape(len(self.root), count * size).T @ self.root.T
        if self._ignored is not None:
            shared -= shared @ self._ignored @ self._ignored.T
        cross, effect = cross.reshape(count * size, -1), self.effect
        if columns is not None:
            cross, effect = cross.take(columns, axis=1), effect.take(columns, axis=1)
        rest = cross - shared @ effect
        shared = shared.reshape(count, size, len(self.root))
        root = inverse_root(among - shared @ transposed(shared))
        return shared, root, root @ rest.reshape(count, size, -1)

    def adding(self, between: Floats, among: Floats, cross: Floats) -> Update:
        """One point more, described as for `given`."""
        (shared,), (corner,), (gained,) = self.given(between, among, cross)
        root = np.zeros(np.add(self.root.shape, len(corner)))
        root[: -len(corner), : -len(corner)] = self.root
        root[-len(corner) :] = corner @ np.hstack([-shared @ self.root, np.eye(len(corner))])
        variances = self.variances.ravel() - np.sum(gained**2, axis=0)
        return self._changed(root, np.vstack([self.effect, gained]), variances)

    @cached_property
    def variances(self) -> Floats:
        """(places, dimensions), with these points."""
        gained = np.einsum("ij,ij->j", self.effect, self.effect)
        return self._prior - gained.reshape(self._prior.shape)

    @cached_property
    def weights(self) -> Floats:
        """(points, dimensions, dimensions): each point's own block of S⁻¹."""
        by_point = self.root.T.reshape(*self._shape[:2], len(self.root))
        return by_point @ transposed(by_point)

    @cached_property
    def gains(self) -> Floats:
        """S⁻¹ C, shaped as `cross`: how far an error in each coordinate moves each place."""
        return (self.root.T @ self.effect).reshape(self._shape)

    def losses(self) -> Floats:
        """(points, places, dimensions): what the variances grow by if each point is lost."""
        points, dimensions = self._shape[:2]
        whitened = inverse_root(self.weights) @ self.gains.reshape(
            points, dimensions, self._prior.size
        )
        return np.einsum("cap,cap->cp", whitened, whitened).reshape(points, *self._prior.shape)
