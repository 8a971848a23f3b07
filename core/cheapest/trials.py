"""The designs that were tried, and what stands in the way if none passes."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..arrays import Floats
from ..text import length_text, points_text, tr
from .fitting import ControlFit
from .flights import Flown
from .options import FlightOption
from .terms import Task


class Outcome(Enum):
    """The values are those of a result's field."""

    PASSES = "passes"
    TOO_DEAR = "too dear"  # before any control
    MISSES = "misses"  # with as many points as were tried
    TOO_COARSE = "too coarse"  # by the error of measuring a point alone
    REFUSED = "refused"


@dataclass(frozen=True)
class Trial:
    """`cost` is that of the flight and of the `fit`, as far as there is one.

    `floor` is the gauge's ratio for the error of measuring a point. `errors` are its ratios with
    each number of new points. A pass is an estimate until it `is_confirmed` by the full model.
    `steadying` is the number of points that its shape asks for, if that is more than its errors do.
    """

    option: FlightOption
    outcome: Outcome
    flown: Flown | None = None
    cost: float = np.nan
    floor: float = np.nan
    fit: ControlFit | None = None
    errors: Floats | None = None
    note: str = ""
    is_confirmed: bool = False
    steadying: int = 0

    @property
    def design(self) -> tuple[Flown, ControlFit]:
        """Of one that got as far as its control."""
        if self.flown is None or self.fit is None:
            raise ValueError("this trial has no design")
        return self.flown, self.fit


def obstacle(task: Task, nearest: Trial, is_hopeless: bool) -> str:
    """Why no design passes."""
    wanted, plan, fit = task.specification, nearest.design[0].plan, nearest.design[1]
    if is_hopeless:
        return tr(
            "The check points' own error of {plan} in plan and {height} in height leaves no flight "
            "that chance. Survey them better (SURVEY_SIGMA), or ask for less (ASSURANCE)."
        ).format(
            plan=length_text(wanted.checking.survey[0]),
            height=length_text(wanted.checking.survey[1]),
        )
    if nearest.floor > 1:
        return tr(
            "The error of measuring a point, which no control removes, is too large even at "
            "{height} with {photos:,} photos. Take a finer camera, or loosen the targets; a finer "
            "GSD makes the search go on to larger flights."
        ).format(height=length_text(plan.brief.height), photos=plan.photos)
    where = tr("Give more CANDIDATES, inside the block and at its edge.")
    cure = where if task.candidates is not None else tr("Fly with precise GNSS (GNSS_SIGMA).")
    if not fit.is_sound:
        form = tr(
            "With {points}, the block does not determine its heights, or has no point to spare."
        )
        return f"{form.format(points=points_text(len(fit.points)))} {cure}"
    form = tr("Even {points} leave the errors {excess:.0%} too large.")
    better = tr("Or survey the control better (CONTROL_SIGMA), or loosen the targets.")
    found = form.format(points=points_text(len(fit.points)), excess=max(fit.ratio - 1, 0.01))
    return f"{found} {cure} {better}"
