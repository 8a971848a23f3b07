"""A planned flight as layers: its lines, and the centres of its photos."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ....core.arrays import Floats, Places, path_length
from ....core.bundle.flight import Camera
from ....core.geometry.mission import AT_VERTICES, SEA_LEVEL
from ....core.geometry.tracks import courses
from ....core.planner.site import FlightPlan
from ....core.text import tr
from ...formats.heads import heads_json
from ...gis.ground import Ground
from ...gis.height_units import height_unit
from ...gis.wkb import WKB_LINE, WKB_POINT
from ..display.styles import style_photos, style_planned_lines
from ..storage.layers import LINE_Z, Column, ResultTable
from .flight_lines import camera_columns, flight_columns


def _camera(camera: Camera, count: int) -> list[Column]:
    figures = {"focal_px": camera.focal, "px_along": camera.along, "px_across": camera.across}
    figures["pixel_um"] = camera.pixel_um
    columns = camera_columns([{"camera": camera.name} if camera.name else figures] * count)
    if camera.heads:
        columns.append(Column("heads", tr("Heads of the rig"), [heads_json(camera)] * count, str))
    return columns


def _on_map(paths: list[Places], ground: Ground) -> list[Places]:
    return np.split(ground.to_map(np.concatenate(paths)), np.cumsum(list(map(len, paths)))[:-1])


def line_table(plan: FlightPlan, ground: Ground) -> ResultTable:
    """Over terrain, a line has a vertex at each photo, with its altitude in the CRS's unit."""
    brief, passes, paths, count = plan.brief, plan.passes, plan.paths, len(plan.passes)
    heights, spacings, altitudes = [brief.height] * count, [brief.base] * count, None
    how: dict[str, Sequence[object]] = {"speed": [brief.craft.speed] * count}
    if not plan.lines:
        heights = [one.altitudes.mean() for one in passes]
        spacings = [np.abs(np.diff(path)).min() for path in paths]
        altitudes = [one.altitudes / height_unit(ground.crs).size for one in passes]
        how = {"height_ref": [SEA_LEVEL] * count, "photos_at": [AT_VERTICES] * count} | how
    if brief.tilt:
        how["tilt"] = [round(math.degrees(brief.tilt), 6)] * count
    columns = [
        Column("name", tr("Name"), range(1, count + 1), str),
        *flight_columns(kind=["cross" if one.is_cross else "strip" for one in passes]),
        Column("length", tr("Length (m)"), list(map(path_length, paths))),
        *flight_columns(height=heights, spacing=spacings),
        Column("photos", tr("Photos"), [len(one.places) for one in passes], int),
        *_camera(brief.camera, count),
        *flight_columns(**how),
    ]
    kind, shapes = WKB_LINE if plan.lines else LINE_Z, _on_map(paths, ground)
    return ResultTable(
        tr("Flight lines"), columns, kind, shapes, ground.crs, style_planned_lines, altitudes
    )


def centre_table(plan: FlightPlan, below: Floats, ground: Ground) -> ResultTable:
    """In flying order. `below` is the height of the ground under each exposure."""
    passes, brief = plan.passes, plan.brief
    counts = [len(one.places) for one in passes]
    strip = np.repeat(np.arange(len(passes)), counts)
    places = plan.places
    altitudes = np.concatenate([one.altitudes for one in passes])
    ahead = courses(places, strip) * ground.to_true_north(places)
    digits = len(str(len(passes))), len(str(max(counts)))
    names = [
        f"{line:0{digits[0]}}_{photo + 1:0{digits[1]}}"
        for line, count in enumerate(counts, 1)
        for photo in range(count)
    ]
    columns = [
        Column("name", tr("Name"), names, str),
        Column("strip", tr("Strip"), strip + 1, str),
        Column("z", tr("Altitude (m)"), altitudes),
        Column("height", tr("Height above the ground (m)"), altitudes - below),
        Column("yaw", tr("Yaw (°)"), np.round(90 - np.degrees(np.angle(ahead)), 6) % 360),
        *_camera(brief.camera, len(places)),
        *flight_columns(
            speed=[brief.craft.speed] * len(places),
            height_ref=["ground" if plan.lines else SEA_LEVEL] * len(places),
        ),
    ]
    if brief.tilt:
        columns.append(
            Column(
                "pitch", tr("Pitch from the nadir (°)"), [math.degrees(brief.tilt)] * len(places)
            )
        )
    shapes = ground.to_map(places)
    return ResultTable(tr("Photo centres"), columns, WKB_POINT, shapes, ground.crs, style_photos)
