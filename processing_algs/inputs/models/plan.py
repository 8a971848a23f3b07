"""The plan: flight lines and control, from layers in any CRS."""

from __future__ import annotations

import numpy as np

from ....core.geometry.region import extent
from ....core.plan import Plan, Strip
from ....core.problems import InputError
from ....core.text import length_text, tr
from ...gis.features import Layer
from ...gis.ground import Ground
from ...run import Run
from .. import parameters as declare
from ..control import control_parameters, read_control
from ..flight.flights import ground_height_parameter
from ..flight.photos import photos_parameter
from ..flight.strips import strips_parameter


def plan_parameters(
    lines_optional: bool = False, control_optional: bool = False, photos: bool = False
) -> list[declare.Definition]:
    """With `photos`, those may stand in for the lines."""
    lines = declare.layer(
        "LINES",
        tr("Flight lines"),
        tr(
            "In any CRS: a line for each strip, or the whole flight as one line with its turns. "
            "Planned and imported lines bring their own height, spacing, tilt and camera."
        ),
        [declare.LINES],
        lines_optional or photos,
    )
    advanced = declare.advanced(strips_parameter(), ground_height_parameter())
    return [lines, *[photos_parameter()] * photos, *control_parameters(control_optional), *advanced]


def read_plan(
    run: Run,
    control: Layer | None,
    ground: Ground,
    strips: list[Strip],
    width: float,
    heights: bool,
) -> Plan:
    """Strips of about this width, with their control. With `heights`, control fixes those too."""
    plan = Plan(strips, read_control(run, control, ground, heights))
    if control is not None and plan.control:
        distance = ground.distance(control)
        if distance > 2 * extent(np.concatenate([strip.vertices for strip in strips])) + 5 * width:
            raise InputError(
                tr(
                    "The nearest control point is {distance} from the middle of the flight lines. "
                    "One of the two layers probably has the wrong CRS, or swapped axes."
                ).format(distance=length_text(distance))
            )
    return plan
