"""Finsterwalder's area survey between four corners."""

from __future__ import annotations

from typing import Any

from ...core.chain.area import AreaField
from ...core.chain.rectangle import Sides, drawn_sides, longer_sides, order_corners
from ...core.plan import ControlPoint, Strip
from ...core.text import tr
from ..algorithm import Algorithm
from ..inputs import parameters as declare
from ..inputs.flight.camera import camera_parameters
from ..inputs.models.chain import chain_parameters, read_corner_plan
from ..inputs.models.plan import plan_parameters
from ..inputs.request import read_request, request_parameters, result_definitions
from ..outputs.results import ResultWriter
from ..run import Results, Run


class AreaSurvey(Algorithm):
    ID = "areasurvey"
    MAIN = (
        *("LINES", "CONTROL", "AREA", "TARGET", "FRAME_SIDES", "PROFILE", "CAMERA"),
        *("HEIGHT", "FORWARD_OVERLAP", "CONTROL_SIGMA"),
    )

    def displayName(self) -> str:
        return tr("Area survey between four corners (Finsterwalder)")

    def summary(self) -> str:
        return tr(
            "Predicts the error inside a rectangle of four control points, as Finsterwalder did "
            "in 1933: two frame chains along opposite sides, and cross chains clamped between "
            "them. The frames are clamped where the corners fix direction and scale, else hung. "
            "Flight lines are optional."
        )

    def definitions(self) -> list[Any]:
        sides = declare.choice(
            "FRAME_SIDES",
            tr("Frames run along"),
            tr(
                "Both: the area is flown both ways. Drawn lines that join the corners take "
                "precedence. A square's longer sides are those nearer to north-south."
            ),
            [tr("longer sides"), tr("shorter sides"), tr("both")],
        )
        return [
            *plan_parameters(lines_optional=True),
            sides,
            *camera_parameters(),
            *chain_parameters(),
            *request_parameters(),
            *result_definitions(),
        ]

    def execute(self, run: Run) -> Results:
        run.assume(tr("Model"), tr("Area survey (Finsterwalder 1933)"))
        read = read_corner_plan(run)
        plan, ground, chain = read.plan, read.ground, read.chain
        corners = order_corners(plan.control)
        sides = _frame_sides(run, corners, plan.strips, chain.width)
        field = AreaField(corners, sides, chain, plan.strips, run.optional_number("SPACING"))
        joined = [
            f"{corners[i].name}–{corners[(i + 1) % 4].name}" for s in sides for i in (s, s + 2)
        ]
        run.assume(tr("Frames"), f"{', '.join(joined)} ({field.law})")
        if len(sides) == 2:
            run.assume(tr("Limit"), tr("The two ways of flying are averaged as if independent."))
        writer = ResultWriter(run, ground, field.coverage, read_request(run, ground))
        return writer.write(field, run.progress)


def _frame_sides(run: Run, corners: list[ControlPoint], strips: list[Strip], width: float) -> Sides:
    drawn = drawn_sides(corners, strips, width) if strips else ()
    if strips and not drawn:
        run.warn(tr("No two lines join the corners along opposite sides, so FRAME_SIDES decides."))
    if drawn:
        run.unused(["FRAME_SIDES"], tr("the drawn lines show the frames"))
    longer = longer_sides(corners)
    return drawn or ((longer,), (1 - longer,), (longer, 1 - longer))[run.choice("FRAME_SIDES")]
