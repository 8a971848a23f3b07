"""What each way to improve a plan would give, and what it costs."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeedback

from ...core.design.models import BundleModel
from ...core.errors.outlook import chance_of_passing, likely_range
from ...core.errors.verdict import (
    HEIGHT,
    PLAN,
    Verdict,
    are_heights_determined,
    fringe_warning,
    judged_figure,
)
from ...core.problems import InputError
from ...core.text import length_text, tr
from ..algorithm import Algorithm
from ..handover import Setup
from ..inputs import parameters as declare
from ..inputs.models.setup import BUNDLE_MAIN, bundle_inputs, read_bundle
from ..inputs.request import read_area, read_checking, read_statistic
from ..outputs.storage.destinations import is_wanted
from ..outputs.storage.layers import Column, ResultTable, memory_layer, write_table
from ..outputs.storage.record import record_of
from ..outputs.summary.appraisal import Appraisal, read_targets
from ..outputs.summary.counted import Counted
from ..run import Results, Run
from .changes import Change, flight_changes, more_points

ERRORS = {
    "max_h": "max_sigma_h",
    "rms_h": "rms_sigma_h",
    "max_z": "max_sigma_z",
    "rms_z": "rms_sigma_z",
}
Option = dict[str, Any]


class CompareOptions(Algorithm):
    ID = "compareoptions"
    MAIN = BUNDLE_MAIN

    def displayName(self) -> str:
        return tr("Compare ways to improve a plan")

    def summary(self) -> str:
        return tr(
            "Runs the bundle on your plan, and again with each change alone: more control, RTK, a "
            "tilt, cross strips, flying lower, more overlap and a calibrated camera. Each row "
            "gives the errors, the photos and the points, and whether the targets are met."
        )

    def definitions(self) -> list[Any]:
        kept = {
            "MORE_CONTROL": (tr("Control with the further points"), declare.POINTS),
            "CROSS_LINES": (tr("Lines with cross strips"), declare.LINES),
            "CLOSER_LINES": (tr("Lines for the lower flight"), declare.LINES),
        }
        return [
            *bundle_inputs(),
            declare.sink(
                "OUTPUT", tr("Ways to improve the plan"), tr("A row for each."), declare.TABLE
            ),
            *(
                declare.sink(
                    name, label, tr("As its row has them."), kind, optional=True, wanted=False
                )
                for name, (label, kind) in kept.items()
            ),
        ]

    def execute(self, run: Run) -> Results:
        run.unused(["SITES", "SPACING", "EXAGGERATION", "CONFIDENCE"], tr("no ellipses are drawn"))
        read_statistic(run)
        setup, whole = read_bundle(run), run.progress
        counted, results = Counted.of(run, setup, read_area(run, setup.ground)), {}
        if counted.wanted is None:
            run.warn(fringe_warning())
        changes = list(flight_changes(run, setup, setup.model.block))
        steps = len(changes) + 5
        run.progress = whole.part(0, 1 / steps)
        rows = [_row(run, Change("plan", tr("As planned")), setup, counted)]
        run.progress = replace(whole.part(1 / steps, 4 / steps), warn=lambda _: None)
        try:
            changes.insert(
                0,
                more_points(
                    run, setup, counted, [None, None] if rows[0]["met"] else read_targets(run)
                ),
            )
        except InputError as error:
            run.warn(tr("Further points are not compared. {reason}").format(reason=error))
        for number, change in enumerate(changes, 4):
            values = dict(change.values)
            if change.layer:
                values[change.layer[0]] = memory_layer(change.layer[2])
            other = Run(self, run.parameters | values, run.context, QgsProcessingFeedback())
            other.settings = run.settings.changed(values)
            other.progress = replace(
                whole.part(number / steps, (number + 1) / steps), warn=other.warn
            )
            rows.append(_row(other, change))
        run.progress = whole.part(1, 1)
        for row in rows:
            row["gain"] = _gain(row, rows[0], read_targets(run))
            _log(run, row)
        for change in changes:
            if change.layer:
                results[change.layer[1]] = write_table(run, *change.layer[1:], record_of(run))
        for name in ("MORE_CONTROL", "CROSS_LINES", "CLOSER_LINES"):
            if name not in results and is_wanted(run, name):
                run.warn(
                    tr("{label} is not written, since that change does not suit this plan.").format(
                        label=run.label(name)
                    )
                )
            results.setdefault(name, None)
        return results | {"OUTPUT": write_table(run, "OUTPUT", _table(rows), record_of(run))}


def _row(
    run: Run,
    change: Change,
    setup: Setup[BundleModel] | None = None,
    counted: Counted | None = None,
) -> Option:
    """A plan that cannot be predicted has no errors, and the reason as its note."""
    row: Option = {"option": change.key, "change": change.text, "settings": change.settings()}
    row["met"] = False if any(read_targets(run)) else None
    try:
        setup = setup or read_bundle(run)
        row |= {"photos": len(setup.model.block.photos), "control": len(setup.model.used_control())}
        counted = counted or Counted.of(run, setup, read_area(run, setup.ground))
        figures = Appraisal.of(run, setup, counted, read_checking(run, counted.area)).figures
    except InputError as error:
        return row | {"note": str(error)}
    verdict = Verdict.of(figures)
    note = verdict.gap() or (
        "" if are_heights_determined(figures) else tr("Heights are not determined.")
    )
    return (
        row
        | {name: figures[key] for name, key in ERRORS.items()}
        | {"met": verdict.met, "share": verdict.share if verdict.targets else None}
        | {"judged_h": judged_figure(figures, PLAN), "judged_z": judged_figure(figures, HEIGHT)}
        | {"likely_z": (likely_range(figures, HEIGHT) or [None])[-1]}
        | {"chance": chance_of_passing(figures), "note": note or None}
    )


def _gain(row: Option, planned: Option, targets: list[float | None]) -> float | None:
    """The share by which the figure that is furthest from its target falls; without any, both."""
    if "judged_h" not in row or "judged_h" not in planned:
        return None
    now, before = (np.array([one["judged_h"], one["judged_z"]]) for one in (row, planned))
    if not any(targets):
        return float(1 - np.mean(now / before))
    limits = np.array([target or np.inf for target in targets])
    return float(1 - max(now / limits) / max(before / limits))


def _log(run: Run, row: Option) -> None:
    if "max_h" not in row:
        run.warn(f"{row['change']}: {row['note']}")
        return
    form = tr("{change}: at worst {plan} in plan and {height} in height.")
    run.info(
        form.format(
            change=row["change"], plan=length_text(row["max_h"]), height=length_text(row["max_z"])
        )
    )


def _table(rows: list[Option]) -> ResultTable:
    columns = {
        "option": (tr("Option"), str),
        "change": (tr("Change"), str),
        "max_h": (tr("Worst error in plan (m)"), float),
        "rms_h": (tr("RMS error in plan (m)"), float),
        "max_z": (tr("Worst error in height (m)"), float),
        "rms_z": (tr("RMS error in height (m)"), float),
        "photos": (tr("Photos"), int),
        "control": (tr("Control points"), int),
        "met": (tr("Meets the targets"), int),
        "share": (tr("Share within the targets"), float),
        "settings": (tr("Inputs to change"), str),
        "note": (tr("Note"), str),
        "judged_h": (tr("The chosen statistic in plan (m)"), float),
        "judged_z": (tr("The chosen statistic in height (m)"), float),
        "likely_z": (tr("Likely RMSE in height, at most (m)"), float),
        "chance": (tr("Chance of passing"), float),
        "gain": (tr("Share by which the error falls"), float),
    }
    return ResultTable(
        tr("Ways to improve the plan"),
        [
            Column(name, alias, [row.get(name) for row in rows], kind)
            for name, (alias, kind) in columns.items()
        ],
    )
