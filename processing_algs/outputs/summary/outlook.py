"""What check points are likely to show of a bundle, as figures for its record."""

from __future__ import annotations

import json
from functools import cache
from typing import Any

import numpy as np

from ....core.arrays import Floats, Places
from ....core.bundle.adjustment import BundleField
from ....core.errors.likely import Checking, block_kind, plan_kind, shown_by_checks
from ....core.errors.outlook import evidence_text
from ....core.errors.verdict import HEIGHT, PLAN, Figures
from ....core.text import length_text, tr
from ...resources import RANGES
from ...run import Run

CHECKED_PLACES = 60  # that stand for all where a check point might lie


@cache
def trial_ranges() -> dict[str, Any]:
    """By kind of block, its `factors` and number of `sites`, from scripts/make_ranges.py."""
    return dict(json.loads(RANGES.read_text(encoding="utf-8"))["ranges"])


def outlook_figures(
    run: Run,
    field: BundleField,
    places: Places,
    covariance: Floats,
    rmses: list[float],
    is_determined: bool,
    checking: Checking,
) -> Figures:
    """`places` stand for the ground and have this `covariance`; `rmses` are of all of it."""
    block = field.projection.block
    has_rtk = block.navigation.has_fixed_positions(block.photos)
    joint, figures = run.compute(field.joint, places), dict[str, Any]()
    variances = np.delete(covariance, 2, axis=1)
    bending = np.linalg.eigvalsh(joint[:, 2, :, 2])[-1] / variances[:, 2].sum()
    # The trials of few points are of cameras that calibrate themselves.
    bending *= not block.model.is_metric
    kind = block_kind(is_determined, has_rtk, block.is_long_corridor, float(bending))
    for axis, part, rmse, like in zip(
        (PLAN, HEIGHT), (slice(2), slice(2, 3)), rmses, (plan_kind(kind), kind)
    ):
        factors = trial_ranges()[like]["factors"]
        shown = shown_by_checks(
            joint[:, part, :, part], variances[:, part], rmse, factors, checking
        )
        figures[f"shown{axis.suffix}"] = [[float(f"{v:.4g}") for v in row] for row in shown]
    form = tr("at {count} check points of {plan} in plan and {height} in height, {evidence}")
    run.assume(
        tr("Likely range"),
        form.format(
            count=checking.count,
            plan=length_text(checking.survey[0]),
            height=length_text(checking.survey[1]),
            evidence=evidence_text(kind, trial_ranges()[kind]["sites"], block.model.is_metric),
        ),
    )
    return figures | {"kind": kind, "heights_determined": is_determined}
