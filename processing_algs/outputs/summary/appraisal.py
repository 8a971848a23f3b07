"""A full run of the bundle that writes nothing."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.arrays import Floats, evenly
from ....core.design.assessed import CHECKED_PLACES, Assessed
from ....core.design.models import BundleModel
from ....core.errors.budget import Budget
from ....core.errors.field import ErrorField
from ....core.errors.likely import Checking
from ....core.errors.statistic import Statistic, both_statistics
from ....core.errors.verdict import brief_figures
from ...handover import Setup
from ...run import Run
from .counted import Counted
from .outlook import outlook_figures


def read_targets(run: Run) -> list[float | None]:
    return [run.optional_number("TARGET"), run.optional_number("TARGET_Z")]


@dataclass(frozen=True)
class Appraisal:
    """`variances` are (2, counted places), and `figures` all that a verdict and a chance need."""

    field: ErrorField
    variances: Floats
    figures: dict[str, Any]
    budgets: list[Budget]

    @classmethod
    def of(
        cls, run: Run, setup: Setup[BundleModel], counted: Counted, checking: Checking
    ) -> Appraisal:
        field = run.compute(setup.model.field, [], run.progress.part(0, 0.5))
        found, count = run.compute(Assessed.of, field, counted.places), counted.pixels.shape[1]
        covariance, variances = found.covariance, found.variances
        covered, statistic = (
            counted.covered_share(field, variances),
            Statistic(run.choice("STATISTIC")),
        )
        worst = np.nanmax(variances, axis=1)
        figures = brief_figures(variances[:, :count], worst, read_targets(run), covered, statistic)
        figures["statistics"], figures["statistics_z"] = both_statistics(covariance[:count])
        rows = evenly(1.0 - np.isnan(covariance[:count, 0]), CHECKED_PLACES)
        figures |= outlook_figures(
            run,
            field,
            counted.places[rows],
            covariance[rows],
            [figures["rms_sigma_h"], figures["rms_sigma_z"]],
            found.is_determined,
            checking,
        )
        return cls(field, variances, figures, found.budgets)
