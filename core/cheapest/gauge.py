"""How far a block is from passing, as one number: the factor by which its errors are too large."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Indices
from ..design.assessed import CHECKED_PLACES, Ranges
from ..design.posterior import Pooled, Posterior
from ..errors.likely import (
    CONTROLLED,
    PERCENTILES,
    TRIAL_SURVEY,
    plan_kind,
    shown_by_checks,
)
from ..errors.statistic import Statistic
from .terms import Specification

MIXES = np.linspace(0, np.pi / 2, 65)  # from an error in plan alone to one in height alone
IN_HAND = 0.006  # of the chance, which a simulation at other places gives a little differently


class Gauge:
    """Takes errors in plan and height: RMSEs, or the worst sigmas if those are the statistic.

    It is made from one block: its `errors`, their `statistics`, and what its check points would
    have `shown`. Other blocks are taken to be like that one but for their size.
    """

    def __init__(
        self, wanted: Specification, errors: Floats, statistics: Floats, shown: list[Floats] | None
    ) -> None:
        self._targets = np.array([target or np.inf for target in wanted.targets])
        self._ratios = statistics / errors / self._targets
        self.is_worst = wanted.statistic is Statistic.WORST
        self._limits: Floats | None = None
        self.is_hopeless = False  # whether the check points' own error forbids the assurance
        if shown is None or wanted.assurance is None or not any(wanted.targets):
            return
        survey = np.array([2, 1]) * np.square(TRIAL_SURVEY)

        def chance(other: Floats) -> Floats:
            scales = np.sqrt((other**2 + survey) / (errors**2 + survey))
            shares = [
                np.interp(target / scale, quantiles[wanted.statistic], PERCENTILES)
                for target, scale, quantiles in zip(self._targets, scales.T, shown)
            ]
            return np.prod(shares, axis=0)

        needed = min(wanted.assurance + IN_HAND, (1 + wanted.assurance) / 2)
        units = np.where(self._ratios > 0, self._targets * errors / statistics, 0)
        ways = np.column_stack([np.cos(MIXES), np.sin(MIXES)]) * units
        low, high = np.zeros(len(MIXES)), np.full(len(MIXES), 2.0)
        for _ in range(24):
            middle = (low + high) / 2
            passes = chance(middle[:, None] * ways) >= needed
            low, high = np.where(passes, middle, low), np.where(passes, high, middle)
        self.is_hopeless = bool(low.min() < 0.02)
        self._limits = None if self.is_hopeless else low

    @classmethod
    def usual(cls, wanted: Specification, ranges: Ranges, like: str = CONTROLLED) -> Gauge:
        """For a block of this kind, before there is one."""
        errors = np.array([(target or 1) / 2 for target in wanted.targets])
        factors = np.array([wanted.statistic.factor(count) for count in (2, 1)])
        shown = []
        for error, count, kind in zip(errors, (2, 1), (plan_kind(like), like)):
            variances = np.full((CHECKED_PLACES, count), error**2 / count)
            alone = np.zeros(2 * variances.shape)
            shown.append(
                shown_by_checks(alone, variances, error, ranges[kind]["factors"], wanted.checking)
            )
        return cls(wanted, errors, errors * factors, shown)

    def __call__(self, plan: Floats, height: Floats) -> Floats:
        """Up to 1 passes."""
        one, other = plan * self._ratios[0], height * self._ratios[1]
        if self._limits is None:
            return np.maximum(one, other)
        by_chance = np.hypot(one, other) / np.interp(np.arctan2(other, one), MIXES, self._limits)
        return np.maximum(np.maximum(one, other), by_chance)

    def of_variances(self, variances: Floats) -> float:
        """From (2, places) that stand for the ground."""
        return float(
            self(*np.sqrt((np.nanmax if self.is_worst else np.nanmean)(variances, axis=1)))
        )


class Gauged(Pooled):
    """A `Posterior` as the search for control sees it through a gauge: one measure, its square."""

    def __init__(self, posterior: Posterior, count: int, gauge: Gauge, scale: float) -> None:
        super().__init__(posterior, count, np.ones(2))
        self.gauge, self.scale = gauge, scale

    def _pooled(self, variances: Floats) -> Floats:
        errors = np.sqrt(variances if self.gauge.is_worst else super()._pooled(variances))
        return (self.scale * self.gauge(errors[..., :1, :], errors[..., 1:, :])) ** 2

    def with_each(self, chosen: list[int], others: Indices, places: Indices) -> Floats:
        if self.gauge.is_worst:
            return self._pooled(self._posterior.with_each(chosen, others, places))
        return super().with_each(chosen, others, places)

    def weakest(self, chosen: list[int], _: Floats) -> complex:
        return self._posterior.weakest(chosen, self.gauge(*np.eye(2)) ** 2)
