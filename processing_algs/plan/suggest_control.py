"""Where the next control points should go."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.design.checks import usual_check_count
from ...core.design.reliability import check_tested_count
from ...core.design.suggest import MAX_POINTS, Goal, Suggestion, suggest_control
from ...core.errors.verdict import percent
from ...core.plan import places_of
from ...core.problems import InputError
from ...core.text import length_text, points_text, tr
from ..algorithm import Algorithm
from ..inputs import parameters as declare
from ..inputs.candidates import candidates_parameter, read_candidates, spare_parameter
from ..inputs.control import default_point
from ..inputs.models.either_model import either_model_parameters, note_other_model, wants_bundle
from ..inputs.models.plan import plan_parameters
from ..inputs.models.setup import read_bundle, read_network
from ..inputs.request import (
    area_parameter,
    check_count_parameter,
    met_output,
    read_area,
    read_statistic,
    worst_height_output,
    worst_output,
)
from ..outputs.storage.destinations import is_wanted
from ..outputs.storage.layers import write_table
from ..outputs.storage.record import record_of
from ..outputs.summary.counted import Counted
from ..outputs.tables.checks import checks_table
from ..outputs.tables.control import all_control_table, suggested_table
from ..run import Results, Run

USUAL_COUNT = 8


class SuggestControl(Algorithm):
    ID = "suggestcontrol"
    MAIN = (
        *("LINES", "PHOTOS", "AREA", "TARGET", "TARGET_Z", "COUNT", "CONTROL"),
        *("CANDIDATES", "DEM", "PROFILE", "CAMERA", "GNSS_SIGMA"),
    )

    def displayName(self) -> str:
        return tr("Suggest control points")

    def summary(self) -> str:
        return tr(
            "Says how many ground control points (GCPs) are needed, and where. Give a "
            "target to get the fewest points that meet it, or a number of points to get "
            "their best places. The new points add to any control that you have. "
            "Heights count only if there is a target in height."
        )

    def definitions(self) -> list[Any]:
        return [
            *plan_parameters(control_optional=True, photos=True),
            area_parameter(
                tr("Where the error counts. Empty: all covered ground, fringe included.")
            ),
            declare.count(
                "COUNT",
                tr("Number of new points"),
                tr(
                    "With a target, this is the most that may be used. Without a target or a "
                    "number, 8 are placed."
                ),
                (1, MAX_POINTS),
            ),
            candidates_parameter(),
            spare_parameter(False),
            *either_model_parameters(),
            *declare.advanced(
                check_count_parameter(
                    tr("Empty: as the ASPRS standards ask, which is 30 up to 1,000 km².")
                ),
            ),
            declare.sink(
                "SUGGESTED",
                tr("Suggested points"),
                tr("Ranked, each with the worst error once it is added."),
                declare.POINTS,
            ),
            declare.sink(
                "ALL_CONTROL",
                tr("All control"),
                tr("Your points and the new ones, ready for a prediction."),
                declare.POINTS,
                optional=True,
            ),
            declare.sink(
                "CHECKS",
                tr("Check points"),
                tr("Spread evenly, away from the control, and on the weakest ground too."),
                declare.POINTS,
                optional=True,
                wanted=False,
            ),
            worst_output(),
            worst_height_output(),
            met_output(),
        ]

    def execute(self, run: Run) -> Results:
        setup = read_bundle(run) if wants_bundle(run) else read_network(run)
        model, ground, coverage = setup.model, setup.ground, setup.coverage
        targets = run.optional_number("TARGET"), run.optional_number("TARGET_Z")
        if targets[1] and not wants_bundle(run):
            raise InputError(tr("Only the bundle has heights. Set MODEL to it, or clear TARGET_Z."))
        note_other_model(run)
        if run.flag("SPARE"):
            check_tested_count(model)
        count = int(run.number("COUNT", 0 if any(targets) else USUAL_COUNT)) or None
        counted = Counted.of(run, setup, read_area(run, setup.ground))
        places = counted.places
        candidates, names = read_candidates(run, ground, coverage.outline)
        usual = default_point(run, wants_bundle(run))
        new = replace(usual, fixes=frozenset({"position", "height"}))
        goal = Goal(count, targets, run.flag("SPARE"), read_statistic(run), counted.pixels.shape[1])
        found = run.compute(
            suggest_control,
            model,
            places,
            candidates,
            new,
            goal,
            run.progress,
        )
        gap = 1 - counted.covered_share(found.field, found.variances)
        _log(run, found, gap, goal)
        suggested, points = suggested_table(
            found, model.plan, names, ground, not is_wanted(run, "ALL_CONTROL")
        )
        everything = all_control_table(model.plan.control, points, ground)
        control = places_of([point for point in [*model.plan.control, *points] if point.fixes])
        checks = None
        if is_wanted(run, "CHECKS"):
            wanted = int(run.number("CHECK_COUNT", usual_check_count(counted.area)))
            checks = checks_table(run, found.field, places, candidates, control, ground, wanted)
        else:
            run.unused(["CHECK_COUNT"], tr("the output CHECKS is skipped"))
        return {
            "CHECKS": checks and write_table(run, "CHECKS", checks, record_of(run)),
            "SUGGESTED": write_table(run, "SUGGESTED", suggested, record_of(run)),
            "ALL_CONTROL": write_table(run, "ALL_CONTROL", everything, record_of(run)),
            "TARGETS_MET": found.reached and not gap if any(targets) else None,
            **dict(zip(("MAX_SIGMA_H", "MAX_SIGMA_Z"), [*found.worst[-1].tolist(), None])),
        }


def _log(run: Run, found: Suggestion, gap: float, goal: Goal) -> None:
    """`gap` is the share of the wanted ground that has no prediction."""
    aiming = any(goal.targets)
    name = goal.statistic.words if aiming and goal.statistic else tr("worst error")

    def text(sigmas: Floats) -> str:
        forms = tr("{sigma} in plan"), tr("{sigma} in height")
        return ", ".join(form.format(sigma=length_text(s)) for form, s in zip(forms, sigmas))

    outcome = tr("With {points} more, the {statistic} is {value}.").format(
        points=points_text(len(found.points)), statistic=name, value=text(found.judged)
    )
    if found.after_loss is not None and np.isinf(found.after_loss).any():
        run.warn(tr("The loss of one point can leave the block unfixed. Allow more points."))
    elif found.after_loss is not None:
        outcome += tr(" After the loss of any one, it is {worst}.").format(
            worst=text(found.after_loss)
        )
    if gap:
        form = tr("{share} of the ground has no prediction. Add lines there, or narrow AREA.")
        missed = tr("The target is not reached.") if aiming else ""
        run.warn(f"{missed} {form.format(share=percent(max(gap, 0.001)))}".strip())
    if found.reached:
        run.info(outcome)
    elif not found.is_determined:
        form = tr(
            "The target is not reached, since the flight does not determine the heights. {outcome} "
            "Allow more points, or give CANDIDATES inside the block and at its edge."
        )
        run.warn(form.format(outcome=outcome))
    elif found.limit is None:
        run.warn(
            tr("The target is not reached. {outcome} Allow more points.").format(outcome=outcome)
        )
    else:
        run.warn(
            tr(
                "No number of points reaches the target: the best that can be had is about {best}. "
                "{outcome} Fly lower, add overlap, survey the control better, or narrow AREA."
            ).format(best=text(found.limit), outcome=outcome)
        )
