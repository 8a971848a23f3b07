"""The reliability of the control as a layer, and what to say about it."""

from __future__ import annotations

import numpy as np

from ....core.arrays import Floats
from ....core.design.reliability import UNCHECKED, WEAKLY_CHECKED, Reliability
from ....core.plan import ControlPoint, places_of
from ....core.text import length_text, listing, tr
from ...gis.ground import Ground
from ...gis.wkb import WKB_POINT
from ...run import Run
from ..display.styles import style_reliability
from ..storage.layers import Column, ResultTable


def states(found: Reliability) -> list[str]:
    """The values of the field state."""
    return np.select(
        [
            np.isnan(found.checked),
            found.essential,
            found.checked < UNCHECKED,
            found.checked < WEAKLY_CHECKED,
        ],
        ["unused", "essential", "unchecked", "weak"],
        "checked",
    ).tolist()


def reliability_table(
    found: Reliability, control: list[ControlPoint], ground: Ground
) -> ResultTable:
    def column(name: str, alias: str, values: Floats, at: int) -> Column:
        return Column(name, alias, values[:, at] if at < values.shape[1] else [None] * len(values))

    columns = [
        Column("name", tr("Name"), [point.name for point in control], str),
        column("r_e", tr("Redundancy east"), found.redundancy, 0),
        column("r_n", tr("Redundancy north"), found.redundancy, 1),
        column("r_z", tr("Redundancy in height"), found.redundancy, 2),
        column("mdb_h", tr("Smallest detectable blunder in plan (m)"), found.blunder, 0),
        column("mdb_z", tr("Smallest detectable blunder in height (m)"), found.blunder, 1),
        column("effect_h", tr("Its largest effect in plan (m)"), found.effect, 0),
        column("effect_z", tr("Its largest effect in height (m)"), found.effect, 1),
        column("lost_h", tr("Worst error in plan if lost (m)"), found.lost, 0),
        column("lost_z", tr("Worst error in height if lost (m)"), found.lost, 1),
        Column("state", tr("State"), states(found), str),
    ]
    points = ground.to_map(places_of(control))
    return ResultTable(
        tr("Reliability of the control"), columns, WKB_POINT, points, ground.crs, style_reliability
    )


def log_reliability(run: Run, found: Reliability, control: list[ControlPoint]) -> None:
    run.assume(tr("Reliability"), tr("after Baarda, for a test at 0.1% with a power of 80%"))
    forms = {
        "essential": tr(
            "Without any one of these points the block is not fixed, and nothing checks them: "
            "{names}. Add control."
        ),
        "unchecked": tr(
            "Nothing checks these control points, so a blunder in them goes unseen: {names}. Add "
            "a point near each."
        ),
        "weak": tr("These control points are only weakly checked (redundancy under 0.1): {names}."),
    }
    for state, form in forms.items():
        if names := [
            point.name for point, point_state in zip(control, states(found)) if point_state == state
        ]:
            run.warn(form.format(names=listing(names)))
    for lost, where in zip(found.lost.T, (tr("in plan"), tr("in height"))):
        if np.isfinite(lost).any():
            run.info(
                tr("The loss of {name} would hurt most {where}: {sigma} at worst.").format(
                    name=control[int(np.nanargmax(lost))].name,
                    where=where,
                    sigma=length_text(float(np.nanmax(lost))),
                )
            )
