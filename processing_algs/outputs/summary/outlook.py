"""What check points are likely to show of a bundle, as figures for its record."""

from __future__ import annotations

import json
import math
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from ....core.arrays import Floats, Places, evenly
from ....core.bundle.adjustment import BundleField
from ....core.design.assessed import CHECKED_PLACES, checked_outcomes
from ....core.errors.likely import Checking
from ....core.errors.outlook import chance_of_passing, evidence_text, likely_range
from ....core.errors.summary import Summary
from ....core.errors.verdict import HEIGHT, PLAN, Figures, are_heights_determined, judged_figure
from ....core.text import length_text, tr
from ...resources import RANGES
from ...run import Results, Run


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
    kind, shown = run.compute(
        checked_outcomes, field, places, covariance, rmses, is_determined, checking, trial_ranges()
    )
    figures = {
        f"shown{axis.suffix}": [[float(f"{value:.4g}") for value in row] for row in rows]
        for axis, rows in zip((PLAN, HEIGHT), shown)
    }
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


def summary_outlook(
    run: Run,
    field: BundleField,
    summary: Summary,
    figures: Figures,
    sites: tuple[Places, Floats] | None,
    checking: Callable[[float, int], Checking],
) -> Figures:
    """`sites` that the user gave, with their covariances, are the check points."""
    places, covariance = summary.even(CHECKED_PLACES)
    rmses, count = [figures["rms_sigma_h"], figures["rms_sigma_z"]], 0
    if sites is not None and (known := np.flatnonzero(~np.isnan(sites[1][:, 0]))).size:
        count = len(known)
        rows = known if count <= CHECKED_PLACES else known[evenly(np.ones(count), CHECKED_PLACES)]
        places, covariance = sites[0][rows], sites[1][rows]
        east, north, _, up = sites[1][known].mean(axis=0)
        rmses = [math.sqrt(east + north), math.sqrt(up)]
    is_determined, checks = are_heights_determined(figures), checking(summary.plan.area, count)
    return outlook_figures(run, field, places, covariance, rmses, is_determined, checks)


def height_results(figures: Figures) -> Results:
    """The outputs that only the bundle has."""
    ends = [end for axis in (PLAN, HEIGHT) for end in likely_range(figures, axis) or (None, None)]
    return {
        "SHARE_WITHIN_TARGETS": figures["share_within_targets"],
        "STATISTIC_Z": judged_figure(figures, HEIGHT),
        **dict(zip(["LIKELY_LOW_H", "LIKELY_HIGH_H", "LIKELY_LOW_Z", "LIKELY_HIGH_Z"], ends)),
        "HEIGHTS_DETERMINED": are_heights_determined(figures),
        "CHANCE": chance_of_passing(figures),
    }
