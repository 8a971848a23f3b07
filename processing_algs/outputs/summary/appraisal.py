"""A full run of the bundle that writes nothing."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.design.confirmed import field_variances
from ....core.design.models import Model
from ....core.errors.field import ErrorField
from ....core.errors.verdict import brief_figures
from ...handover import Setup
from ...run import Run
from .counted import Counted


def read_targets(run: Run) -> list[float | None]:
    return [run.optional_number("TARGET"), run.optional_number("TARGET_Z")]


@dataclass(frozen=True)
class Appraisal:
    """`variances` are (2, counted places), and `figures` as `brief_figures` gives them."""

    field: ErrorField
    variances: Floats
    figures: dict[str, Any]

    @classmethod
    def of(cls, run: Run, setup: Setup[Model], counted: Counted) -> Appraisal:
        field = run.compute(setup.model.field, [], run.progress.part(0, 0.5))
        variances = run.compute(field_variances, field, counted.places)
        covered = counted.covered_share(field, variances)
        pixels, worst = variances[:, : counted.pixels.shape[1]], np.nanmax(variances, axis=1)
        return cls(field, variances, brief_figures(pixels, worst, read_targets(run), covered))
