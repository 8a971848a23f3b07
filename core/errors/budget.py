"""Where the error at a place comes from."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Places
from ..text import tr

SOURCES = ("measuring", "tie_points", "control", "gnss", "calibration")
# From here on, not knowing the calibration more than doubles the error.
DOMINANT = 0.75


@dataclass(frozen=True)
class Budget:
    """Of one variance: the `shares` of the `SOURCES`, which add up to one.

    The share of `calibration` is that of its prior alone. `uncalibrated` is the share that a
    calibration known exactly would take away, whichever observations it is estimated from.
    `uncalibrated_typical` is the same at a place of median error. With a calibration that
    `is_certified`, both are of the distortion alone, since the rest is no guess.
    """

    shares: dict[str, float]
    uncalibrated: float
    uncalibrated_typical: float = 0.0
    is_metric: bool = False
    is_certified: bool = False

    @property
    def doubt(self) -> float:
        """The calibration's part over the most that it may have."""
        prior = 0.0 if self.is_certified else self.shares["calibration"] / 0.5
        return max(prior, self.uncalibrated / DOMINANT, self.uncalibrated_typical / DOMINANT)

    @property
    def is_undetermined(self) -> bool:
        return self.doubt > 1

    def text(self) -> str:
        names = source_names()
        return ", ".join(f"{names[key]} {self.shares[key]:.0%}" for key in SOURCES)


def source_names() -> dict[str, str]:
    names = tr("measuring the point"), tr("tie points"), tr("control"), tr("GNSS")
    return dict(zip(SOURCES, (*names, tr("calibration's prior"))))


def worst_budgets(
    at: Callable[[Places], list[list[Budget]]], places: Places, variances: Floats
) -> list[Budget]:
    """In plan and in height, each at its worst place. `variances` is (2, places), or NaN."""
    known = ~np.isnan(variances[0])
    places, variances = places[known], variances[:, known]
    chosen = [
        place
        for measure in variances
        for place in (places[measure.argmax()], _typical(places, measure))
    ]
    found = at(np.array(chosen))
    return [
        replace(found[2 * axis][axis], uncalibrated_typical=found[2 * axis + 1][axis].uncalibrated)
        for axis in range(len(variances))
    ]


def _typical(places: Places, variances: Floats) -> complex:
    """Of the places with about the median error, the innermost. Rounding would move the median."""
    middle, margin = len(places) // 2, len(places) // 50
    low, high = middle - margin, middle + margin
    near = places[np.argpartition(variances, [low, high])[low : high + 1]]
    return complex(near[np.abs(near - places.mean()).argmin()])


def calibration_warning(budgets: Iterable[Budget]) -> str:
    """Of the budgets in plan and in height. Empty unless the calibration dominates one."""
    axes = zip((tr("in plan"), tr("in height")), budgets)
    weak = {where: budget for where, budget in axes if budget.is_undetermined}
    if not weak:
        return ""
    if any(budget.is_metric for budget in weak.values()):
        form = tr(
            "The flight does not determine the error {where}: most of it comes from what is not "
            "known of the camera, which can bend or lift the whole block. Add control inside the "
            "block and at its edge, or fly it with GNSS and cross strips."
        )
    else:
        form = tr(
            "The flight does not determine the error {where}: most of it comes from the camera's "
            "calibration (doming, or a shift in height), and real results scatter "
            "widely. Add control inside the block and at its edge, tilt the camera by 15°, or "
            "calibrate it beforehand."
        )
    return form.format(where=tr(" and ").join(weak))
