"""The likely range and the chance of passing, read from a prediction's figures and put in words."""

from __future__ import annotations

import math

import numpy as np

from ..text import length_text, tr
from .likely import CONTROLLED, ENDS, FEW_POINTS, LONG_CORRIDOR, PERCENTILES, RTK_ALONE
from .statistic import Statistic
from .verdict import HEIGHT, PLAN, Axis, Figures, Verdict, statistic_of, targets_of

ROUND_ENDS = (1, 1.2, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10)


def likely_range(figures: Figures, axis: Axis) -> tuple[float, float] | None:
    """Of the RMSE at the check points, nine times in ten. Only the bundle has it."""
    if (shown := figures.get(f"shown{axis.suffix}")) is None:
        return None
    low, high = np.interp(ENDS, PERCENTILES, shown[Statistic.RMSE])
    return float(low), float(high)


def chance_of_passing(figures: Figures) -> float | None:
    """That the check points meet all targets. None for the worst sigma, which they cannot show.

    The trials do not tell how plan and height go wrong together. Taken apart, the chance errs low.
    """
    statistic, targets, verdict = statistic_of(figures), targets_of(figures), Verdict.of(figures)
    if statistic is Statistic.WORST or not targets or "shown" not in figures:
        return None
    if verdict.undetermined or verdict.unpredicted > 0:
        return 0.0
    return math.prod(
        float(np.interp(target, figures[f"shown{axis.suffix}"][statistic], PERCENTILES))
        for axis, target in targets.items()
    )


def chance_text(chance: float) -> str:
    """In tenths, rounded down but for a hair: no more is known, and no certainty."""
    if chance >= 0.97:
        return tr("better than 9 chances in 10")
    tenths = math.floor(10 * chance + 0.2)
    if not tenths:
        return tr("less than 1 chance in 10")
    return tr("1 chance in 10") if tenths == 1 else tr("{count} chances in 10").format(count=tenths)


def _range_text(low: float, high: float) -> str:
    def rounded(value: float) -> str:
        power = 10.0 ** math.floor(math.log10(value))
        step = min(ROUND_ENDS, key=lambda step: abs(math.log(step * power / value)))
        return length_text(step * power)

    first, last = rounded(low), rounded(high)
    return tr("{low} to {high}").format(low=first.removesuffix(f" {last.split()[-1]}"), high=last)


def lead_sentence(figures: Figures) -> str:
    """For a manager. Empty without a range."""
    parts = [
        tr("RMSE {where} {rmse}, likely {range}").format(
            where=axis.word,
            rmse=length_text(figures[f"rms_{axis.sigma}"], 2),
            range=_range_text(*ends),
        )
        for axis in (PLAN, HEIGHT)
        if (ends := likely_range(figures, axis))
    ]
    if (chance := chance_of_passing(figures)) is not None:
        targets, statistic = targets_of(figures), statistic_of(figures)
        aims = tr(" and ").join(f"{length_text(t)} {axis.word}" for axis, t in targets.items())
        aims += "" if statistic is Statistic.RMSE else f" ({statistic.words})"
        parts.append(
            tr("{chance} of meeting {targets}").format(chance=chance_text(chance), targets=aims)
        )
    return "; ".join(parts) + "." if parts else ""


def evidence_text(kind: str, sites: int, is_metric: bool) -> str:
    names = {
        CONTROLLED: tr("controlled blocks"),
        FEW_POINTS: tr("blocks with few control points"),
        RTK_ALONE: tr("blocks with RTK alone"),
        LONG_CORRIDOR: tr("long corridors and other weak blocks without RTK"),
    }
    text = tr("nine times in ten; in height from drone trials of {kind} (sites: {sites})")
    text = text.format(kind=names[kind], sites=sites)
    if is_metric:
        text += tr(". Large format has too few trials of its own, and borrows this range")
    return text


def headline(figures: Figures) -> str:
    """The verdict of any prediction, or its errors if there is no target."""
    worst = tr("The worst error in plan is {error}.").format(
        error=length_text(figures["max_sigma_h"])
    )
    return Verdict.of(figures).sentence() or lead_sentence(figures) or worst
