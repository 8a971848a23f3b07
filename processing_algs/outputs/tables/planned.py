"""A planned flight as layers: its lines, and the centres of its photos."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.arrays import Floats, Places, path_length
from ....core.bundle.flight import Camera, Flight
from ....core.geometry.flight_lines import Line
from ....core.geometry.mission import AT_VERTICES, SEA_LEVEL
from ....core.geometry.tracks import courses
from ....core.planner.brief import Pass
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


def _line_columns(passes: list[Pass], paths: list[Places], **how: Sequence[object]) -> list[Column]:
    return [
        Column("name", tr("Name"), range(1, len(passes) + 1), str),
        *flight_columns(kind=["cross" if one.is_cross else "strip" for one in passes]),
        Column("length", tr("Length (m)"), list(map(path_length, paths))),
        *flight_columns(**how),
        Column("photos", tr("Photos"), [len(one.places) for one in passes], int),
    ]


def _on_map(paths: list[Places], ground: Ground) -> list[Places]:
    return np.split(ground.to_map(np.concatenate(paths)), np.cumsum(list(map(len, paths)))[:-1])


def flat_lines(
    lines: list[Line], passes: list[Pass], flight: Flight, ground: Ground
) -> ResultTable:
    paths, count = [line.vertices for line in lines], len(lines)
    columns = _line_columns(
        passes, paths, height=[flight.height] * count, spacing=[flight.base] * count
    )
    columns += _camera(flight.camera, count)
    shapes = _on_map(paths, ground)
    return ResultTable(
        tr("Flight lines"), columns, WKB_LINE, shapes, ground.crs, style_planned_lines
    )


def fitted_lines(passes: list[Pass], camera: Camera, ground: Ground) -> ResultTable:
    """With a vertex at each photo. Its Z is the altitude, in the height unit of the CRS."""
    paths, count = [one.places for one in passes], len(passes)
    columns = _line_columns(
        passes,
        paths,
        height=[one.altitudes.mean() for one in passes],
        spacing=[np.abs(np.diff(path)).min() for path in paths],
    )
    columns += _camera(camera, count)
    columns += flight_columns(height_ref=[SEA_LEVEL] * count, photos_at=[AT_VERTICES] * count)
    unit = height_unit(ground.crs).size
    return ResultTable(
        tr("Flight lines"),
        columns,
        LINE_Z,
        _on_map(paths, ground),
        ground.crs,
        style_planned_lines,
        [one.altitudes / unit for one in passes],
    )


def centre_table(passes: list[Pass], below: Floats, camera: Camera, ground: Ground) -> ResultTable:
    """In flying order. `below` is the height of the ground under each photo."""
    counts = [len(one.places) for one in passes]
    strip = np.repeat(np.arange(len(passes)), counts)
    places = np.concatenate([one.places for one in passes])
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
        *_camera(camera, len(places)),
    ]
    shapes = ground.to_map(places)
    return ResultTable(tr("Photo centres"), columns, WKB_POINT, shapes, ground.crs, style_photos)
