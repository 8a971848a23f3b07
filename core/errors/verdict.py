"""One verdict on all targets, from the figures of a prediction."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats
from ..problems import InputError
from ..text import length_text, local, tr
from .budget import Budget
from .likely import RTK_ALONE
from .statistic import Statistic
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
    def dimensions(self) -> int:
        return 1 if self.suffix else 2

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


def statistic_of(figures: Figures) -> Statistic:
    return Statistic(figures.get("statistic", Statistic.WORST))


def limits_of(figures: Figures) -> dict[Axis, float]:
    """The targets as sigmas: ground within them would meet the targets if all were like it."""
    factor = statistic_of(figures).factor
    return {axis: target / factor(axis.dimensions) for axis, target in targets_of(figures).items()}


def judged_figure(figures: Figures, axis: Axis) -> float:
    """What the target is held against. Earlier formats did not store every one."""
    statistic = statistic_of(figures)
    stored = [figures[f"max_{axis.sigma}"], figures[f"rms_{axis.sigma}"], None]
    stored += [figures.get(name) if axis == PLAN else None for name in ("ce90", "ce95")]
    found = stored[statistic] or figures.get(f"statistics{axis.suffix}", stored)[statistic]
    if found is None:
        raise InputError(
            tr(
                "This prediction is of an earlier release, and lacks the {statistic} {where}. "
                "Predict again, or leave STATISTIC empty."
            ).format(statistic=statistic.words, where=axis.word)
        )
    return float(found)


def are_heights_determined(figures: Figures) -> bool:
    budget = budgets_of(figures).get(HEIGHT)
    return bool(figures.get("heights_determined", not (budget and budget.is_undetermined)))


def against(figures: Figures, target: float | None, statistic: Statistic | None = None) -> Figures:
    """The figures held against another target in plan, or by another statistic, than in the run."""
    changed = figures | {
        "target": figures["target"] if target is None else target,
        "statistic": int(statistic_of(figures) if statistic is None else statistic),
    }
    before, limits = limits_of(figures), limits_of(changed)
    if limits == before:
        return changed
    for axis, limit in limits.items():
        if limit != before.get(axis):
            judged_figure(changed, axis)
            share = share_below(figures[f"quantiles{axis.suffix}"], limit)
            changed[f"share_within_target{axis.suffix}"] = share * figures["covered_share"]
    both = changed[f"share_within_target{next(iter(limits)).suffix}"] if len(limits) == 1 else None
    passing = figures.get("quantiles_within_target_z")
    if len(limits) > 1 and passing and limits[HEIGHT] == before[HEIGHT]:
        both = share_below(passing, limits[PLAN]) * figures["share_within_target_z"]
    return changed | {"share_within_targets": both}


def percent(share: float) -> str:
    """Never 100% for a plan that misses somewhere."""
    return local(f"{share:.1%}" if share < 0.9995 else "100%" if share >= 1 else "99.9%")


@dataclass(frozen=True)
class Verdict:
    """On the targets in plan and height. `share` is that of the ground which meets them all.

    It is an upper bound unless `exact`, since the first format stored only each target's own.
    `values` are the figures that the targets are held against. One for the whole area may meet its
    target though some ground does not. Heights that are `undetermined` meet none.
    """

    targets: dict[Axis, float]
    missed: list[Axis]
    share: float
    exact: bool
    unpredicted: float
    statistic: Statistic
    values: dict[Axis, float]
    undetermined: bool
    has_rtk: bool

    @classmethod
    def of(cls, figures: Figures, only: Axis | None = None) -> Verdict:
        targets = {a: t for a, t in targets_of(figures).items() if only in (None, a)}
        shares = {axis: figures[f"share_within_target{axis.suffix}"] for axis in targets}
        statistic, covered = statistic_of(figures), figures["covered_share"]
        values = {axis: judged_figure(figures, axis) for axis in targets}
        is_worst = statistic is Statistic.WORST
        undetermined = HEIGHT in targets and not are_heights_determined(figures)
        missed = [
            axis
            for axis, target in targets.items()
            if values[axis] > target
            or (shares[axis] if is_worst else covered) < 1
            or (undetermined and axis == HEIGHT)
        ]
        share = figures.get("share_within_targets") if len(targets) > 1 else None
        share = 0.0 if undetermined else share
        exact = share is not None or sum(s < 1 for s in shares.values()) < 2 or 0 in shares.values()
        share = min(shares.values(), default=1.0) if share is None else share
        if is_worst:
            share = min(share, 0.999) if missed else 1.0
        has_rtk = figures.get("kind") == RTK_ALONE
        return cls(
            targets, missed, share, exact, 1 - covered, statistic, values, undetermined, has_rtk
        )

    @property
    def met(self) -> bool | None:
        return not self.missed if self.targets else None

    def sentence(self) -> str:
        """Empty without a target."""
        if self.undetermined:
            in_plan = [self._on_area(PLAN)] if PLAN in self.targets else []
            return " ".join([self._on_heights(), *in_plan])
        if self.statistic is not Statistic.WORST:
            return " ".join(map(self._on_area, self.targets))
        return self._on_worst()

    def _on_heights(self) -> str:
        cure = tr(
            "Control points inside the block cure that; “Suggest control points” finds the fewest."
        )
        if self.has_rtk:
            cure = tr("The cheapest cure is a control point near the middle.")
        form = tr("The flight does not determine the heights, so they miss the target of {target}.")
        return f"{form.format(target=length_text(self.targets[HEIGHT]))} {cure}"

    def _on_area(self, axis: Axis) -> str:
        value, target = self.values[axis], self.targets[axis]
        form = tr("The {statistic} {where}, {value}, is predicted to meet the target of {target}.")
        if value > target:
            form = tr(
                "The {statistic} {where}, {value}, is predicted to miss the target of {target}."
            )
        elif axis in self.missed:
            form = tr("The target of {target} {where} is missed for lack of a prediction.")
        # A third digit only where two would hide on which side of the target it is.
        digits = 3 if abs(value / target - 1) < 0.05 else 2
        return form.format(
            statistic=self.statistic.words,
            where=axis.word,
            value=length_text(value, digits),
            target=length_text(target),
        )

    def _on_worst(self) -> str:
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
    pixels: Floats, worst: Floats, targets: list[float | None], covered: float, statistic: Statistic
) -> dict[str, Any]:
    """What a `Verdict` needs, from the variances of (2, pixels) and the worst of each row.

    Figures for the area are those of round errors of the RMS size.
    """
    pixels = pixels[:, ~np.isnan(pixels[0])]
    limits = [[(target or np.inf) / statistic.factor(n)] for target, n in zip(targets, (2, 1))]
    within = pixels <= np.array(limits) ** 2
    figures: dict[str, Any] = {
        "statistic": int(statistic),
        "covered_share": covered,
        "share_within_targets": covered * within.all(axis=0).mean(),
    }
    for axis, in_pixels, most, target, met in zip((PLAN, HEIGHT), pixels, worst, targets, within):
        figures |= {
            f"min_{axis.sigma}": float(np.sqrt(in_pixels.min())),
            f"max_{axis.sigma}": float(np.sqrt(most)),
            f"rms_{axis.sigma}": float(np.sqrt(in_pixels.mean())),
            f"statistics{axis.suffix}": [
                one.factor(axis.dimensions) * float(np.sqrt(in_pixels.mean())) for one in Statistic
            ],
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
