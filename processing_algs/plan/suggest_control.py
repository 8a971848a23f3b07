"""Where the next control points should go."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Floats, Places
from ...core.design.checks import place_checks, usual_check_count
from ...core.design.confirmed import field_variances
from ...core.design.layouts import sample
from ...core.design.reliability import check_tested_count
from ...core.design.suggest import MAX_POINTS, Goal, Suggestion, suggest_control
from ...core.errors.field import Coverage
from ...core.errors.verdict import percent
from ...core.geometry.region import members
from ...core.plan import places_of
from ...core.problems import InputError
from ...core.text import length_text, points_text, tr
from ..algorithm import Algorithm
from ..gis.features import POINT, POLYGON, require_layer
from ..gis.ground import Ground
from ..inputs import parameters as declare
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
from ..outputs.storage.layers import ResultTable, write_table
from ..outputs.storage.record import record_of
from ..outputs.summary.counted import Counted
from ..outputs.summary.grid import Grid
from ..outputs.tables.checks import checks_table, log_checks
from ..outputs.tables.control import all_control_table, suggested_table
from ..run import Results, Run

USUAL_COUNT = 8


class SuggestControl(Algorithm):
    ID = "suggestcontrol"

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
            declare.layer(
                "CANDIDATES",
                tr("Where points can go"),
                tr("Points or polygons that can be reached. Empty: anywhere in the area."),
                [declare.POINTS, declare.POLYGONS],
                optional=True,
            ),
            declare.flag(
                "SPARE",
                tr("Allow for the loss of any one point"),
                tr("The target then still holds if one is trodden on or mismeasured."),
            ),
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
        candidates, names = _read_candidates(run, ground, coverage)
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
        suggested, points = suggested_table(found, model.plan, names, ground)
        everything = all_control_table(model.plan.control, points, ground)
        control = places_of([point for point in [*model.plan.control, *points] if point.fixes])
        checks = _checks(run, found, places, candidates, control, ground, counted.grid.pixel)
        return {
            "CHECKS": checks and write_table(run, "CHECKS", checks, record_of(run)),
            "SUGGESTED": write_table(run, "SUGGESTED", suggested, record_of(run)),
            "ALL_CONTROL": write_table(run, "ALL_CONTROL", everything, record_of(run)),
            "TARGETS_MET": found.reached and not gap if any(targets) else None,
            **dict(zip(("MAX_SIGMA_H", "MAX_SIGMA_Z"), [*found.worst[-1].tolist(), None])),
        }


def _read_candidates(
    run: Run, ground: Ground, coverage: Coverage
) -> tuple[Places | None, list[str]]:
    """Places, and their names if they are points."""
    if run.value("CANDIDATES") is None:
        return None, []
    layer = require_layer(run, "CANDIDATES", [POINT, POLYGON])
    if layer.kind == POINT:
        return ground.places(layer), [shape.name for shape in layer.points()]
    reachable = ground.region(layer)
    grid = Grid(ground, replace(coverage, pixels=20_000), None, None)
    # A yard or a track may be narrower than the grid.
    inner = [part.representative_point() for part in members(reachable)]
    return np.append(grid.places_in(reachable), [complex(p.x, p.y) for p in inner]), []


def _checks(
    run: Run,
    found: Suggestion,
    places: Places,
    candidates: Places | None,
    control: Places,
    ground: Ground,
    pixel: float,
) -> ResultTable | None:
    """Among the candidates if there are any, since only those can be reached."""
    if not is_wanted(run, "CHECKS"):
        run.unused(["CHECK_COUNT"], tr("the output CHECKS is skipped"))
        return None
    pool = places if candidates is None else candidates
    variances = run.compute(field_variances, found.field, pool)
    known = ~np.isnan(variances[0])
    pool, variances = pool[known], variances[:, known]
    if not len(pool):
        raise InputError(
            tr("No candidate has a prediction, so none can check it. Give more CANDIDATES.")
        )
    wanted = int(run.number("CHECK_COUNT", usual_check_count(len(places) * pixel**2)))
    outline = pool if candidates is None else places
    checks = place_checks(outline[sample(outline, 2000)], pool, variances, control, wanted)
    log_checks(run, checks, wanted)
    return checks_table(checks, pool, variances, ground)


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
