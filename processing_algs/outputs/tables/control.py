"""Suggested control as layers."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ....core.arrays import Places
from ....core.design.suggest import Suggestion
from ....core.plan import ControlPoint, Plan, fixes_text, places_of
from ....core.text import tr
from ...gis.ground import Ground, is_on_earth, wgs84
from ...gis.wkb import WKB_POINT
from ..display.styles import style_control, style_points
from ..storage.layers import Column, ResultTable


def suggested_table(
    found: Suggestion, plan: Plan, candidates: list[str], ground: Ground, is_labelled: bool = True
) -> tuple[ResultTable, list[ControlPoint]]:
    """The layer, and its points under names that the plan does not have yet."""
    points = with_new_names(found.points, plan.control)
    places = places_of(points)
    on_map = ground.to_map(places)
    worst = np.column_stack([found.worst[1:], np.full(len(points), np.nan)])
    columns = [
        Column("name", tr("Name"), [point.name for point in points], str),
        Column("rank", tr("Rank"), range(1, len(points) + 1), int),
        Column("max_h", tr("Worst error in plan once added (m)"), worst[:, 0]),
        Column("max_z", tr("Worst error in height once added (m)"), worst[:, 1]),
        Column(
            "candidate",
            tr("Candidate"),
            [candidates[i] if candidates else None for i in found.indices],
            str,
        ),
        *coordinate_columns(places, ground),
    ]
    style = partial(style_points, label="name" if is_labelled else "''", shape="star", size=4.6)
    return ResultTable(
        tr("Suggested control"), columns, WKB_POINT, on_map, ground.crs, style
    ), points


def with_new_names(new: list[ControlPoint], given: list[ControlPoint]) -> list[ControlPoint]:
    """Under names that the given ones do not have."""
    taken = {point.name for point in given}
    free = (name for n in range(1, len(taken) + len(new) + 1) if (name := f"S{n}") not in taken)
    return [replace(point, name=name) for point, name in zip(new, free)]


def coordinate_columns(places: Places, ground: Ground) -> list[Column]:
    """For a list that goes into the field."""
    on_map = ground.to_map(places)
    degrees = ground.to_crs(places, wgs84()) if is_on_earth(ground.crs) else places * np.nan
    return [
        Column("x", "x", on_map.real),
        Column("y", "y", on_map.imag),
        Column("latitude", tr("Latitude (WGS 84)"), degrees.imag),
        Column("longitude", tr("Longitude (WGS 84)"), degrees.real),
    ]


def all_control_table(
    given: list[ControlPoint], new: list[ControlPoint], ground: Ground
) -> ResultTable:
    """What follows from the dialog is left empty, so that the layer serves every model."""
    points = [*given, *new]
    fixes = [fixes_text(p.fixes) if p.own_fixes else None for p in given]
    columns = [
        Column("name", tr("Name"), [point.name for point in points], str),
        Column("sigma", tr("Accuracy in plan (m)"), [point.sigma for point in points]),
        Column("sigma_z", tr("Accuracy in height (m)"), [point.sigma_z for point in points]),
        Column("fixes", tr("Fixes"), [*fixes, *(fixes_text(p.fixes) for p in new)], str),
        Column("suggested", tr("Suggested"), [0] * len(given) + [1] * len(new), int),
        Column("z", tr("Height (m)"), [point.z for point in points]),
    ]
    return ResultTable(
        tr("All control"),
        columns,
        WKB_POINT,
        ground.to_map(places_of(points)),
        ground.crs,
        style_control,
    )
