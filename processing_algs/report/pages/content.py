"""What the report says: its texts, tables and charts, from a prediction's record and rows."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.coverage.achieved import Achieved
from ....core.errors.budget import SOURCES, calibration_warning, source_names
from ....core.errors.outlook import likely_range
from ....core.errors.verdict import (
    HEIGHT,
    PLAN,
    Axis,
    Figures,
    Verdict,
    budgets_of,
    has_heights,
    limits_of,
    percent,
)
from ....core.text import length_text, length_unit, place_text, tr
from ...outputs.display.charts import Panel, Series, share_bars
from ...outputs.display.classes import ACCENT, INK


def verdict(figures: Figures, crs: QgsCoordinateReferenceSystem, axis: Axis) -> dict[str, str]:
    """The texts of a map's page, by item id. The first page answers for all targets."""
    judged = Verdict.of(figures, None if axis == PLAN else axis)
    digits = 2 if likely_range(figures, axis) else 3  # a range shows how little is known
    worst, rms = (length_text(figures[f"{which}_{axis.sigma}"], digits) for which in ("max", "rms"))
    expected = tr("Expect an error {where} of {rms}, and {worst} at worst.")
    sentences = [
        judged.sentence() or expected.format(where=axis.word, rms=rms, worst=worst),
        judged.gap(),
    ]
    if axis == PLAN and has_heights(figures) and not likely_range(figures, HEIGHT):
        sentences.append(
            tr("In height: {rms}, and {worst} at worst.").format(
                rms=length_text(figures["rms_sigma_z"], digits),
                worst=length_text(figures["max_sigma_z"], digits),
            )
        )
    captions = {
        (): tr("no target given"),
        (axis,): tr("within the target"),
        (PLAN, HEIGHT): tr("within both targets"),
    }
    texts = {
        "verdict": " ".join(filter(None, sentences)),
        "worst": worst,
        "worst_caption": tr("worst error {where}").format(where=axis.word),
        "rms": rms,
        "rms_caption": tr("RMS error {where}").format(where=axis.word),
        "share": ("" if judged.exact else "≤ ") + percent(judged.share) if judged.targets else "–",
        "share_caption": captions.get(tuple(judged.targets), tr("within the target in height")),
        "where": _where(figures, crs, axis),
    }
    return {name + axis.suffix: text for name, text in texts.items()}


def _where(figures: Figures, crs: QgsCoordinateReferenceSystem, axis: Axis) -> str:
    place = place_text(complex(*figures[f"worst_place{axis.suffix}"]), crs.isGeographic())
    near = [
        tr("by line {line}, {station} along it").format(line=line, station=length_text(station))
        for line, station in figures[f"worst_line{axis.suffix}"]
    ]
    return "\n".join([tr("Worst at {place}").format(place=place), *near])


def subtitle(model: str, figures: Figures) -> str:
    text = tr("Predicted accuracy. {model}.").format(model=model)
    return f"{text} {Achieved(**figures['achieved']).ranges()}." if "achieved" in figures else text


def caution(figures: Figures, checked: Figures) -> str:
    """For page 1: gaps, by a coverage check or else the prediction; and a dominant calibration."""
    sentences = []
    found = [Achieved(**one["achieved"]) for one in (checked, figures) if "achieved" in one]
    if gaps := [achieved for achieved in found if achieved.lacks]:
        sentences += [gaps[0].sentence(), gaps[0].cure()]
    elif figures.get("thin_ground"):
        form = tr("The hatched ground is seen by under {count} photos.")
        sentences.append(form.format(count=figures["fewest_photos"]))
    return " ".join(filter(None, [*sentences, calibration_warning(budgets_of(figures).values())]))


def budget_chart(figures: Figures, width: float, height: float) -> str:
    bars = {
        f"{length_text(figures[f'max_{axis.sigma}'])} {axis.word}": [
            budget.shares[key] for key in SOURCES
        ]
        for axis, budget in budgets_of(figures).items()
    }
    return share_bars(bars, list(source_names().values()), width, height)


def limits() -> str:
    return tr(
        "This is a prediction under the assumptions above, made before the flight. Real blocks "
        "may come out worse. Only independent check points can show that a survey meets a standard."
    )


def profile_panels(figures: Figures) -> list[Panel]:
    drawn = [
        v or 0
        for p in figures["profiles"]
        for name in ("along", "across", "height")
        for v in p.get(name, [])
    ]
    unit, size = length_unit(max(drawn, default=0))
    panels = []
    for profile in figures["profiles"]:
        along, across = (np.array(profile[name], float) / size for name in ("along", "across"))
        distance_unit, distance = ("km", 1000) if profile["length"] >= 3000 else ("m", 1)
        x = np.linspace(0, profile["length"] / distance, len(along))
        series = [
            Series(tr("in plan"), x, np.hypot(along, across), INK, width=2),
            Series(tr("along the line"), x, along, "#0072b2"),
            Series(tr("across the line"), x, across, "#e69f00"),
        ]
        if "height" in profile:
            series.append(
                Series(
                    tr("in height"),
                    x,
                    np.array(profile["height"], float) / size,
                    "#009e73",
                    width=2,
                )
            )
        for axis, target in limits_of(figures).items():
            if target < 3 * figures[f"max_{axis.sigma}"]:
                label, colour = (
                    tr("target {where}").format(where=axis.word),
                    ACCENT if axis == PLAN else "#009e73",
                )
                series.append(Series(label, x[[0, -1]], np.full(2, target / size), colour, "6,4"))
        title = tr("Line {name}").format(name=profile["line"])
        panels.append(Panel(title, tr("station ({unit})").format(unit=distance_unit), unit, series))
    return panels
