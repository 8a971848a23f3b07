"""A full run of a model at sample places: its variances, budgets and what check points show."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, Places
from ..bundle.adjustment import BundleField
from ..errors.budget import Budget, worst_budgets
from ..errors.field import ErrorField
from ..errors.likely import Checking, block_kind, plan_kind, shown_by_checks
from ..plan import ControlPoint
from .update import measures

CHECKED_PLACES = 60  # that stand for all where a check point might lie
Ranges = dict[str, dict[str, Any]]  # by kind of block: the trials' `factors`, and their `sites`


def variances_in(covariance: Floats) -> Floats:
    """(measures, places) from a field's rows: in plan, and in height if the model has it."""
    return measures(np.delete(covariance, 2, axis=1))


@dataclass(frozen=True)
class Assessed:
    """`budgets` are those of the worst places; there are none without heights or a prediction."""

    field: ErrorField
    covariance: Floats
    variances: Floats
    budgets: list[Budget]

    @classmethod
    def of(cls, field: ErrorField, places: Places) -> Assessed:
        variances = variances_in(covariance := field.covariance(places))
        has_budgets = field.has_height and not np.isnan(variances[0]).all()
        budgets = worst_budgets(field.budgets, places, variances) if has_budgets else []
        return cls(field, covariance, variances, budgets)

    @property
    def is_determined(self) -> bool:
        return not (self.budgets and self.budgets[1].is_undetermined)


def bending_share(joint: Floats, variances: Floats, control: list[ControlPoint]) -> float:
    """Of the heights' `variances`, the share in the leading mode of their `joint` covariance.

    The control's mean error lifts the block as a whole, which is no bending. Were it counted, a
    finer flight over the same points would seem the weaker one.
    """
    weight = sum(max(p.sigma_z, 1e-6) ** -2 for p in control if "height" in p.fixes)
    return float(np.linalg.eigvalsh(joint - (weight and 1 / weight))[-1] / variances.sum())


def checked_outcomes(
    field: BundleField,
    places: Places,
    covariance: Floats,
    rmses: list[float],
    is_determined: bool,
    checking: Checking,
    ranges: Ranges,
) -> tuple[str, list[Floats]]:
    """The kind of block, and `shown_by_checks` in plan and in height.

    `places` stand for the ground and have this `covariance`; `rmses` are of all of it.
    """
    block, joint = field.projection.block, field.joint(places)
    has_rtk = block.navigation.has_fixed_positions(field.projection.poses)
    variances = np.delete(covariance, 2, axis=1)
    bending = bending_share(joint[:, 2, :, 2], variances[:, 2], field.control)
    # The trials of few points are of cameras that calibrate themselves.
    bending *= not block.model.is_metric
    kind = block_kind(is_determined, has_rtk, block.is_long_corridor, float(bending))
    return kind, [
        shown_by_checks(
            joint[:, part, :, part], variances[:, part], rmse, ranges[like]["factors"], checking
        )
        for part, rmse, like in zip((slice(2), slice(2, 3)), rmses, (plan_kind(kind), kind))
    ]
