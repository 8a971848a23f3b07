"""The figures of a prediction that its record keeps, so that a report needs nothing else."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import asdict
from typing import Any

import numpy as np

from ....core.arrays import Floats, Indices, Places, group_rows
from ....core.errors import ellipse
from ....core.errors.budget import calibration_warning, worst_budgets
from ....core.errors.field import ErrorField, Prediction, Sites
from ....core.errors.summary import Summary
from ....core.errors.verdict import HEIGHT, PLAN, has_heights, strip_key
from ....core.geometry.axes import Axes
from ....core.text import length_text, tr
from ...gis.ground import Ground
from ...run import Run

MAX_LISTED_LINES, MAX_LINE_SAMPLES = 5000, 20_000
PROFILED_LINES = 6
PROFILE_POINTS = 480  # shared among the lines


def _rounded(values: Floats) -> list[float | None]:
    return [float(f"{value:.4g}") if np.isfinite(value) else None for value in values]


def summary_figures(summary: Summary, field: ErrorField, ground: Ground) -> dict[str, Any]:
    distribution = summary.distribution()
    figures: dict[str, Any] = {
        **{
            name: _rounded(np.array(value)) if name.startswith("quantiles") else value
            for name, value in distribution.items()
        },
        "share_within_targets": summary.share_within_all,
        "covered_share": summary.covered_share,
    }
    for axis, statistics in ((PLAN, summary.plan), (HEIGHT, summary.height)):
        if statistics is None:
            continue
        place = np.array([statistics.worst_place])
        on_map = ground.to_map(place)[0]
        cover = field.axes.cover(place)
        figures |= {
            f"min_{axis.sigma}": statistics.best,
            f"max_{axis.sigma}": statistics.worst,
            f"rms_{axis.sigma}": statistics.rms,
            f"target{axis.suffix}": statistics.target,
            f"share_within_target{axis.suffix}": summary.share_within(statistics),
            f"worst_place{axis.suffix}": [float(on_map.real), float(on_map.imag)],
            f"worst_line{axis.suffix}": [
                [field.axes.strips[cover.strip[row]].name, float(cover.station[row])]
                for row in np.argsort(np.abs(cover.lever))[:1]
            ],
        }
    return figures


def profiles(
    field: ErrorField, sites: Sites, prediction: Prediction, inside: Callable[[Places], Indices]
) -> list[dict[str, Any]]:
    """The lines with the largest errors, sampled closely where `inside(places)` selects."""
    sigma = ellipse.sigma_h(prediction.covariance)
    known = inside(sites.places)
    known = known[~np.isnan(sigma[known]) & (prediction.strip[known] >= 0)]
    ranked = dict.fromkeys(prediction.strip[known[np.argsort(-sigma[known])]].tolist())
    chosen = list(ranked)[:PROFILED_LINES]
    if not chosen:
        return []
    count = min(PROFILE_POINTS // len(chosen), 240) + 1
    strips = np.repeat(chosen, count)
    stations = np.linspace(0, field.axes.lengths[chosen], count, axis=1).ravel()
    places = field.axes.locate(strips, stations)[0]
    along = field.predict(Sites(places, strips, stations))
    all_sigmas = np.sqrt(np.column_stack([along.chain[:, :2], along.covariance[:, 3:]]))
    all_sigmas[np.setdiff1d(range(len(places)), inside(places))] = np.nan
    found = []
    for strip, sigmas in zip(chosen, np.split(all_sigmas, len(chosen))):
        if np.isnan(sigmas).all():
            continue
        found.append(
            {
                "line": field.axes.strips[strip].name,
                "length": float(field.axes.lengths[strip]),
                **dict(zip(("along", "across", "height"), map(_rounded, sigmas.T))),
            }
        )
    return found


def line_samples(axes: Axes, step: float, inside: Callable[[Places], Indices]) -> Sites | None:
    """About every `step` metres, since a line's worst place may lie between its stations."""
    if len(axes.strips) > MAX_LISTED_LINES:
        return None
    strip, station = axes.divide(axes.intervals(max(step, axes.lengths.sum() / MAX_LINE_SAMPLES)))
    places = axes.locate(strip, station)[0]
    kept = inside(places)
    return Sites(places[kept], strip[kept], station[kept]) if len(kept) else None


def worst_on_lines(axes: Axes, samples: Sites, covariance: Floats) -> dict[str, list[float | None]]:
    """By strip: 1 if part of it has no prediction, and its worst sigmas in plan and height."""
    sigmas = np.column_stack([ellipse.sigma_h(covariance), np.sqrt(covariance[:, 3:])])
    found = {}
    for number, rows in group_rows(np.asarray(samples.strip)):
        worst = np.fmax.reduce(sigmas[rows], axis=0).tolist()
        gap = float(np.isnan(sigmas[rows, 0]).any())
        found[strip_key(axes.strips[number].line, axes.strips[number].name)] = [
            gap,
            *(None if math.isnan(v) else v for v in worst),
        ]
    return found


def log_summary(run: Run, figures: dict[str, Any]) -> None:
    for axis in (PLAN, HEIGHT) if has_heights(figures) else (PLAN,):
        worst, rms = (length_text(figures[f"{which}_{axis.sigma}"]) for which in ("max", "rms"))
        run.info(
            tr("{error}: worst {worst}, RMS {rms}.").format(error=axis.title, worst=worst, rms=rms)
        )
        if (target := figures[f"target{axis.suffix}"]) is not None:
            run.info(
                tr("Within the target of {target}: {share:.1%} of the ground.").format(
                    target=length_text(target), share=figures[f"share_within_target{axis.suffix}"]
                )
            )


def budget_figures(run: Run, summary: Summary, field: ErrorField) -> dict[str, Any]:
    """The budgets at the worst places, logged. Empty for a model that has none."""
    if summary.height is None:
        return {}
    places, variances = summary.sample()
    budgets = run.compute(worst_budgets, field.budgets, places, variances)
    for axis, budget in zip((PLAN, HEIGHT), budgets):
        run.info(
            tr("Budget of the worst error {where}: {shares}.").format(
                where=axis.word, shares=budget.text()
            )
        )
    if warning := calibration_warning(budgets):
        run.warn(warning)
    return {f"budget{axis.suffix}": asdict(budget) for axis, budget in zip((PLAN, HEIGHT), budgets)}
