"""One verdict on all targets, from the figures of a prediction."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats
from ..text import length_text, tr
from .budget import Budget
from .summary import share_below

Figures = dict[str, Any]  # of a prediction, as its record stores them


@dataclass(frozen=True)
class Axis:
    """Plan or height: its field and band, and the suffix of its figures and of its report items."""

    sigma: str
    suffix: str

    @property
    def word(self) -> str:
        return tr("in height") if self.suffix else tr("in plan")

    @property
    def title(self) -> str:
        return tr("Error {where} ({field})").format(where=self.word, field=self.sigma)


BAND_NAMES = ("sigma_h", "sigma_e", "sigma_n", "ce95", "sigma_z")


PLAN, HEIGHT = Axis("sigma_h", ""), Axis("sigma_z", "_z")


def has_heights(figures: Figures) -> bool:
    return "max_sigma_z" in figures


def targets_of(figures: Figures) -> dict[Axis, float]:
    given = {axis: figures.get(f"target{axis.suffix}") for axis in (PLAN, HEIGHT)}
    return {axis: target for axis, target in given.items() if target is not None}


def against(figures: Figures, target: float | None) -> Figures:
    """The figures held against another target in plan than that of their run."""
    if target is None or target == figures["target"]:
        return figures
    share = share_below(figures["quantiles"], target) * figures["covered_share"]
    both: float | None = share
    if HEIGHT in targets_of(figures):
        passing = figures.get("quantiles_within_target_z")
        both = (
            None
            if passing is None
            else share_below(passing, target) * figures["share_within_target_z"]
        )
    return figures | {"target": target, "share_within_target": share, "share_within_targets": both}


def percent(share: float) -> str:
    """Never 100% for a plan that misses somewhere."""
    return f"{share:.1%}" if share < 0.9995 else "100%" if share >= 1 else "99.9%"


@dataclass(frozen=True)
class Verdict:
    """On the targets in plan and height. `share` is that of the ground which meets them all.

    It is an upper bound unless `exact`, since the first format stored only each target's own.
    """

    targets: dict[Axis, float]
    missed: list[Axis]
    share: float
    exact: bool
    unpredicted: float

    @classmethod
    def of(cls, figures: Figures, only: Axis | None = None) -> Verdict:
        targets = {a: t for a, t in targets_of(figures).items() if only in (None, a)}
        shares = {axis: figures[f"share_within_target{axis.suffix}"] for axis in targets}
        missed = [a for a, t in targets.items() if shares[a] < 1 or figures[f"max_{a.sigma}"] > t]
        share = figures.get("share_within_targets") if len(targets) > 1 else None
        exact = share is not None or len(missed) < 2 or 0 in shares.values()
        share = min(shares.values(), default=1.0) if share is None else share
        return cls(
            targets,
            missed,
            min(share, 0.999) if missed else 1.0,
            exact,
            1 - figures["covered_share"],
        )

    @property
    def met(self) -> bool | None:
        return not self.missed if self.targets else None

    def sentence(self) -> str:
        """Empty without a target."""
        dimensions = self.missed or list(self.targets)
        if not dimensions:
            return ""
        rest = percent(1 - self.share)
        words = {
            "where": dimensions[0].word,
            "target": length_text(self.targets[dimensions[0]]),
            "other": length_text(self.targets[dimensions[-1]]),
            "rest": rest if self.exact else tr("at least {share}").format(share=rest),
        }
        if len(dimensions) > 1 and self.missed:
            form = tr(
                "The error in plan is predicted to miss the target of {target}, or in height that "
                "of {other}, on {rest} of the ground."
            )
        elif len(dimensions) > 1:
            form = tr(
                "The error in plan is predicted to meet the target of {target}, and in height "
                "that of {other}, everywhere."
            )
        elif self.missed:
            form = tr(
                "The error {where} is predicted to miss the target of {target} on {rest} of the "
                "ground."
            )
        else:
            form = tr("The error {where} is predicted to meet the target of {target} everywhere.")
        return form.format(**words)

    def gap(self) -> str:
        """Empty if all the ground has a prediction."""
        if self.unpredicted <= 0:
            return ""
        return tr("{share} of the ground has no prediction.").format(
            share=percent(max(self.unpredicted, 0.001))
        )


def fringe_warning() -> str:
    return tr(
        "Without an area of interest, the worst errors are those of the fringe beyond the outer "
        "lines, which moves with the flight. Give AREA to judge the ground that matters."
    )


def brief_figures(
    pixels: Floats, worst: Floats, targets: list[float | None], covered: float
) -> dict[str, Any]:
    """What a `Verdict` needs, from the variances of (2, pixels) and the worst of each row."""
    pixels = pixels[:, ~np.isnan(pixels[0])]
    within = pixels <= np.array([[target or np.inf] for target in targets]) ** 2
    figures: dict[str, Any] = {
        "covered_share": covered,
        "share_within_targets": covered * within.all(axis=0).mean(),
    }
    for axis, in_pixels, most, target, met in zip((PLAN, HEIGHT), pixels, worst, targets, within):
        figures |= {
            f"min_{axis.sigma}": float(np.sqrt(in_pixels.min())),
            f"max_{axis.sigma}": float(np.sqrt(most)),
            f"rms_{axis.sigma}": float(np.sqrt(in_pixels.mean())),
            f"target{axis.suffix}": target,
            f"share_within_target{axis.suffix}": covered * float(met.mean()),
        }
    return figures


def strip_key(line: object, name: str) -> str:
    return f"{line}:{name}"


def budgets_of(figures: dict[str, Any]) -> dict[Axis, Budget]:
    stored = {axis: figures.get(f"budget{axis.suffix}") for axis in (PLAN, HEIGHT)}
    return {
        axis: Budget(**stored_budget) for axis, stored_budget in stored.items() if stored_budget
    }
