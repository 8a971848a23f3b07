"""A flight mission as lines."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import path_length
from ...core.geometry.mission import AT_VERTICES, FlownStrip, Mission, Route, flown_strips
from ...core.problems import InputError
from ...core.text import counted, listing, range_text, tr
from ..algorithm import Algorithm
from ..formats.content import File, read_file
from ..formats.missions.formats import read_mission
from ..gis.ground import centred_plane, to_true_north, transform, wgs84
from ..gis.wkb import WKB_LINE
from ..inputs import parameters as declare
from ..inputs.flight.line_fields import reference_text
from ..inputs.flight.strips import as_drawn, strips_parameter, warn_of_dropped
from ..outputs.display.styles import style_lines
from ..outputs.storage.layers import LINE_Z, Column, ResultTable, write_table
from ..outputs.storage.record import record_of
from ..outputs.tables.flight_lines import camera_columns, flight_columns
from ..run import Results, Run


class ImportMission(Algorithm):
    ID = "importmission"

    def displayName(self) -> str:
        return tr("Import a flight mission")

    def summary(self) -> str:
        return tr(
            "Turns a mission of QGroundControl, Mission Planner, Litchi, DJI or drone-flightplan "
            "into flight lines, with the height, photo spacing, tilt and camera that it states. "
            "Predictions read these. Take-off, turns, transit and return are left out."
        )

    def definitions(self) -> list[Any]:
        return [
            declare.file(
                "INPUT",
                tr("Mission"),
                tr("A .plan, .waypoints, Litchi .csv, DJI .kmz or .geojson file."),
            ),
            *declare.advanced(strips_parameter()),
            declare.sink(
                "OUTPUT", tr("Flight lines"), tr("A line for each strip, in WGS 84."), declare.LINES
            ),
        ]

    def execute(self, run: Run) -> Results:
        file = read_file(run.text("INPUT"), run.warn)
        mission = read_mission(file)
        strips = [strip for route in mission.routes for strip in _strips(run, file, route)]
        if not strips:
            raise _no_strips(file, mission)
        _log(run, file, strips)
        return {"OUTPUT": write_table(run, "OUTPUT", _table(mission, strips), record_of(run))}


def _strips(run: Run, file: File, route: Route) -> list[FlownStrip]:
    run.progress.check()
    if len(route.waypoints) < 2:
        return []
    degrees = np.array([point.degrees for point in route.waypoints])
    plane = centred_plane(degrees, file.name)
    places = transform(run, degrees, wgs84(), plane)
    strips, dropped = flown_strips(route, places, to_true_north(run, places, plane), as_drawn(run))
    flown = sum(path_length(transform(run, s.degrees, wgs84(), plane)) for s in strips)
    warn_of_dropped(
        run, file.name, dropped, flown, lambda at: transform(run, at, plane, wgs84()), True
    )
    return strips


def _no_strips(file: File, mission: Mission) -> InputError:
    points = [point for route in mission.routes for point in route.waypoints]
    if len(points) > 1 and (photos := sum(point.photo for point in points)):
        return file.error(
            tr(
                "it takes single photos at {photos} of its {count} waypoints, and never at two in "
                "a row, so it flies no strip. Trigger the camera by distance or time."
            ).format(photos=photos, count=len(points))
        )
    return file.error(tr("it flies no strip. Export a mission with at least two waypoints."))


def _log(run: Run, file: File, strips: list[FlownStrip]) -> None:
    unstated = tr("not stated")
    count = counted(len(strips), tr("1 strip"), tr("{count} strips"))
    run.assume(tr("Mission"), f"{file.name}, {count}")
    for reference in dict.fromkeys(strip.reference for strip in strips):
        heights = np.concatenate([s.heights for s in strips if s.reference == reference])
        stated = heights[~np.isnan(heights)]
        text = f"{range_text(stated)} {reference_text(reference)}" if len(stated) else unstated
        run.assume(tr("Height"), text)
    spacings = [strip.spacing for strip in strips if strip.spacing]
    run.assume(tr("Photo spacing"), range_text(spacings) if spacings else unstated)
    tilts = sorted({round(strip.tilt) for strip in strips if strip.tilt is not None})
    run.assume(tr("Tilt"), listing(f"{tilt}°" for tilt in tilts) or unstated)
    by_figures = tr("focal length {focal_px:.0f} pixels, {px_along:.0f} by {px_across:.0f} pixels")
    cameras = [s.camera.get("camera") or by_figures.format(**s.camera) for s in strips if s.camera]
    run.assume(tr("Camera"), listing(cameras) or unstated)


def _table(mission: Mission, strips: list[FlownStrip]) -> ResultTable:
    home = np.full(len(strips), complex(np.nan, np.nan) if mission.home is None else mission.home)
    # Bases that are fitted to the ground predict otherwise than their mean would.
    is_fitted = any(strip.exposures and strip.is_uneven for strip in strips)
    exposures = [strip.exposures if is_fitted else None for strip in strips]
    strips = [
        replace(strip, degrees=photos[0], heights=photos[1]) if photos else strip
        for strip, photos in zip(strips, exposures)
    ]
    columns = [
        Column("name", tr("Name"), range(1, len(strips) + 1), str),
        *flight_columns(
            height=[strip.height for strip in strips],
            height_ref=[strip.reference or None for strip in strips],
            spacing=[strip.spacing for strip in strips],
            tilt=[strip.tilt for strip in strips],
            look=[strip.look for strip in strips],
            kind=["strip"] * len(strips),
        ),
        *camera_columns([strip.camera for strip in strips]),
        Column("home_lon", tr("Take-off longitude"), home.real),
        Column("home_lat", tr("Take-off latitude"), home.imag),
        *flight_columns(photos_at=[photos and AT_VERTICES for photos in exposures]),
        Column("photos", tr("Photos"), [photos and len(photos[0]) for photos in exposures], int),
    ]
    heights = [np.nan_to_num(s.heights, nan=s.height or 0) for s in strips]
    climbs = any(strip.climbs for strip in strips)
    return ResultTable(
        tr("Flight lines"),
        columns,
        LINE_Z if climbs else WKB_LINE,
        [strip.degrees for strip in strips],
        wgs84(),
        style_lines,
        heights if climbs else None,
    )
