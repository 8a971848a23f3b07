"""The designs that were tried as a table, and the chosen one as figures for a report."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ....core.arrays import path_length
from ....core.cheapest.chooser import Choice
from ....core.cheapest.terms import Task
from ....core.cheapest.trials import Outcome, Trial
from ....core.coverage.achieved import share_range
from ....core.errors.outlook import chance_text
from ....core.errors.verdict import HEIGHT, PLAN, Figures
from ....core.geometry.region import coordinates, members, vertices
from ....core.planner.site import FlightPlan
from ....core.text import counted, length_text, points_text, tr
from ...gis.ground import Ground
from ...run import Results
from ..storage.layers import Column, ResultTable


def true_heading(path: Any, ground: Ground) -> float:
    """Degrees clockwise from true north, at the start of a line."""
    ahead = (path[-1] - path[0]) * ground.to_true_north(path[:1])[0]
    return float(round(90 - math.degrees(np.angle(ahead)), 6) % 360)


def _row(trial: Trial, task: Task, ground: Ground) -> dict[str, Any]:
    option, fit, statistic = trial.option, trial.fit, task.specification.statistic
    row: dict[str, Any] = {
        "gsd": option.height / task.brief.camera.focal,
        "forward": round(100 * option.forward, 6),
        "side": round(100 * option.side, 6),
        "cross": option.cross,
        "tilt": round(math.degrees(option.tilt), 6),
        "outcome": trial.outcome.value,
        "met": trial.outcome is Outcome.PASSES,
        "note": trial.note or None,
        "cost": trial.cost,
    }
    if trial.flown:
        plan = trial.flown.plan
        row |= {"height": plan.brief.height, "photos": plan.photos, "hours": plan.hours}
        row["azimuth"] = true_heading(plan.paths[0], ground) % 180
    if fit:
        row |= {"points": len(fit.points), "ratio": fit.ratio}
        row |= dict(
            zip(("judged_h", "judged_z"), fit.errors * [statistic.factor(2), statistic.factor(1)])
        )
    return row


def designs_table(choice: Choice, task: Task, ground: Ground, predicted: Results) -> ResultTable:
    """The chosen design comes first, with the figures that were `predicted` for it in full."""
    others = sorted(
        (t for t in choice.trials if t is not choice.chosen),
        key=lambda t: (math.isnan(t.cost), t.cost),
    )
    rows = [_row(trial, task, ground) for trial in (choice.chosen, *others)]
    rows[0] |= {"judged_h": predicted["STATISTIC_H"], "judged_z": predicted["STATISTIC_Z"]}
    rows[0] |= {"chance": predicted["CHANCE"], "met": predicted["TARGETS_MET"]}
    rows[0] |= {"note": choice.obstacle or None} | (
        {} if predicted["TARGETS_MET"] else {"outcome": Outcome.MISSES.value}
    )
    columns = {
        "outcome": (tr("Outcome"), str),
        "met": (tr("Passes"), int),
        "cost": (tr("Cost"), float),
        "gsd": (tr("Coarsest GSD (m)"), float),
        "height": (tr("Greatest flying height (m)"), float),
        "forward": (tr("Forward overlap (%)"), float),
        "side": (tr("Side overlap (%)"), float),
        "azimuth": (tr("Direction of the lines (°)"), float),
        "cross": (tr("Cross strips"), int),
        "tilt": (tr("Tilt from the nadir (°)"), float),
        "photos": (tr("Photos"), int),
        "hours": (tr("Hours"), float),
        "points": (tr("New control points"), int),
        "judged_h": (tr("The chosen statistic in plan (m)"), float),
        "judged_z": (tr("The chosen statistic in height (m)"), float),
        "ratio": (tr("Errors over the largest that pass"), float),
        "chance": (tr("Chance of passing"), float),
        "note": (tr("Note"), str),
    }
    chosen = Column("chosen", tr("Chosen"), np.arange(len(rows)) == 0, int)
    filled = [
        Column(name, alias, [row.get(name) for row in rows], kind)
        for name, (alias, kind) in columns.items()
    ]
    return ResultTable(tr("Designs that were tried"), [chosen, *filled])


def flight_sentence(plan: FlightPlan, trial: Trial) -> str:
    option, brief = trial.option, plan.brief
    form = tr(
        "{lines}, at most {height} above the ground: a GSD of {gsd}, and {forward:.0%} by "
        "{side:.0%} overlap"
    )
    text = form.format(
        lines=counted(len(plan.passes), tr("1 line"), tr("{count} lines")),
        height=length_text(brief.height),
        gsd=length_text(option.height / brief.camera.focal),
        forward=option.forward,
        side=option.side,
    )
    tilted = tr(", with the camera tilted {angle:.0f}° forward").format(
        angle=math.degrees(option.tilt)
    )
    return text + tilted * bool(option.tilt)


def design_figures(plan: FlightPlan, task: Task, ground: Ground, checks: ResultTable) -> Figures:
    """The area, the strips and the check points in map coordinates, as a report lists them."""
    area = task.area.simplify(math.sqrt(task.area.area) / 2000)
    strips = [
        [
            *coordinates(ground.to_map(path[[0, -1]])).tolist(),
            [float(one.altitudes.min()), float(one.altitudes.max())],
            true_heading(path, ground),
            path_length(path),
            len(one.places),
        ]
        for path, one in zip(plan.paths, plan.passes)
    ]
    places = coordinates(np.asarray(checks.shapes))
    listed = np.column_stack([places, checks.column("pred_h"), checks.column("pred_z")]).tolist()
    return {
        "area": [
            [
                coordinates(ground.to_map(vertices(ring))).tolist()
                for ring in (part.exterior, *part.interiors)
            ]
            for part in members(area)
        ],
        "strips": strips,
        "altitude_title": tr("Height (m)") if plan.lines else tr("Altitude (m)"),
        "checks": [[name, *row] for name, row in zip(checks.columns[0].values, listed)],
        "camera": plan.brief.camera.name,
        "photos": plan.photos,
        "hours": plan.hours,
        "prices": list(vars(task.prices).values()),
    }


def terms_rows(
    task: Task, plan: FlightPlan, points: int, predicted: Results, covered: Results, height: float
) -> list[list[str]]:
    """What was asked, beside what the fresh runs give. `height` is the greatest over ground."""
    wanted, needs = task.specification, task.specification.needs

    def at_most(metres: float | None) -> str:
        return tr("at most {value}").format(value=length_text(metres)) if metres else "–"

    def at_least(text: str) -> str:
        return tr("at least {value}").format(value=text)

    rows = [
        ["", tr("Asked"), tr("Predicted")],
        [tr("Coarsest GSD"), at_most(needs.gsd), length_text(covered["MAX_GSD"])],
        [
            tr("Least overlap, forward and side"),
            at_least(f"{needs.forward:.0%}, {needs.side:.0%}"),
            ", ".join(
                share_range([covered[f"MIN_{way}_OVERLAP"] / 100]) for way in ("FORWARD", "SIDE")
            ),
        ],
        [tr("Height above the ground"), at_most(task.freedom.ceiling), length_text(height)],
    ]
    for axis, target, key in zip((PLAN, HEIGHT), wanted.targets, ("STATISTIC_H", "STATISTIC_Z")):
        words = f"{wanted.statistic.words} {axis.word}"
        rows.append([words[0].upper() + words[1:], at_most(target), length_text(predicted[key])])
    if wanted.assurance and predicted["CHANCE"] is not None:
        title = tr("Chance of passing at {points}").format(
            points=points_text(wanted.checking.count)
        )
        rows.append([title, at_least(f"{wanted.assurance:.0%}"), chance_text(predicted["CHANCE"])])
    spare = tr(", one to spare") if wanted.spare else ""
    return [*rows, [tr("Control points"), at_least(str(wanted.min_control)) + spare, str(points)]]
