"""The figures in which specifications state a target, for normal errors without a bias."""

from __future__ import annotations

import math
from enum import IntEnum
from statistics import NormalDist

import numpy as np

from ..arrays import Floats
from ..text import tr
from .ellipse import pooled_circular_error, semi_axes

POOLED = 2000  # places that stand for the ground in a percentile


class Statistic(IntEnum):
    """In the order of the parameter's options. All but the first are figures for a whole area."""

    WORST = 0
    RMSE = 1
    MEAN = 2
    P90 = 3
    P95 = 4

    @property
    def words(self) -> str:
        return (
            tr("worst sigma"),
            tr("RMSE"),
            tr("mean distance"),
            tr("90% error"),
            tr("95% error"),
        )[self]

    @property
    def probability(self) -> float | None:
        return {Statistic.P90: 0.9, Statistic.P95: 0.95}.get(self)

    def factor(self, dimensions: int) -> float:
        """The figure over sigma_h for round errors in plan, or over sigma_z for one dimension."""
        if (share := self.probability) is None:
            mean = math.sqrt(math.pi) / 2 if dimensions == 2 else math.sqrt(2 / math.pi)
            return mean if self is Statistic.MEAN else 1.0
        if dimensions == 2:
            return math.sqrt(-math.log(1 - share))
        return NormalDist().inv_cdf((1 + share) / 2)

    def of_distances(self, distances: Floats) -> Floats:
        """As check points show it, along the last axis. They show no sigma: that is the RMSE.

        A percentile is the least distance that so many of the points are within.
        """
        if (share := self.probability) is not None:
            rank = math.ceil(share * distances.shape[-1] - 1e-9) - 1
            return np.partition(distances, rank, axis=-1)[..., rank]
        if self is Statistic.MEAN:
            return np.mean(distances, axis=-1)
        return np.sqrt(np.mean(distances**2, axis=-1))


def area_statistics(covariance: Floats) -> list[float]:
    """Each `Statistic`, in metres, of the errors at places that stand for equal areas.

    A row is that of `ellipse` in plan, or has the one variance of a height.
    """
    if covariance.shape[1] == 1:
        covariance = np.column_stack([covariance, np.zeros((len(covariance), 2))])
    variances = covariance[:, 0] + covariance[:, 1]
    if len(variances) > POOLED:
        ranks = ((np.arange(POOLED) + 0.5) / POOLED * len(variances)).astype(np.int64)
        covariance = covariance[np.argsort(variances)[ranks]]
    major, minor = semi_axes(covariance)
    angles = (np.arange(64) + 0.5) * np.pi / 128
    radii = np.hypot(major[:, None] * np.cos(angles), minor[:, None] * np.sin(angles))
    return [
        float(np.sqrt(variances.max())),
        float(np.sqrt(variances.mean())),
        float(math.sqrt(math.pi / 2) * radii.mean()),
        *(pooled_circular_error(covariance, share) for share in (0.9, 0.95)),
    ]


def both_statistics(covariance: Floats) -> list[list[float]]:
    """In plan and, if the rows have it, in height. Rows of NaN are left out."""
    known = covariance[~np.isnan(covariance[:, 0])]
    return [area_statistics(part) for part in (known[:, :3], known[:, 3:]) if part.shape[1]]
