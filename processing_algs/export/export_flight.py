"""Flight lines as files to fly."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core.route.floor import Airframe, Floor
from ...core.route.sorties import Dispatcher
from ...core.text import length_text, range_text, tr
from ..algorithm import Algorithm
from ..formats.exports.dji_kmz import DJI_DRONES
from ..formats.exports.records import MissionToFly
from ..inputs import parameters as declare
from ..inputs.brief import check_interval, craft_parameters, read_craft, read_platform
from ..inputs.dem import read_route_relief
from ..inputs.flight.camera import FIGURES, FLYING_HEIGHTS, camera_parameters
from ..inputs.flight.camera_class import MULTIROTOR
from ..inputs.models.bundle import attitude_parameters
from ..inputs.models.plan import plan_parameters
from ..inputs.models.route import ToFly, read_to_fly
from ..inputs.models.take_off import take_off_parameter
from ..run import Results, Run
from .files import read_format, write_files
from .flight_tables import flight_kml, flight_tables, listed_strips
from .grids import grid_parameter, read_grid
from .missions import CAPACITIES, FLIGHT_SUFFIXES, FlightFormat, mission_of, mission_writer
from .review import review_route

_BORROWED = (
    *("LINES", "PHOTOS", "STRIPS", "GROUND_HEIGHT", "CAMERA", "HEIGHT", "FORWARD_OVERLAP"),
    *FIGURES,
    *("TERRAIN_FOLLOWING", "TILT", "PLATFORM", "CLIMB_RATE"),
)


class ExportFlight(Algorithm):
    ID = "exportflight"
    MAIN = (
        "LINES",
        "PHOTOS",
        "FORMAT",
        "DEM",
        "TAKE_OFF",
        "SPEED",
        "MAX_MINUTES",
        "MAX_HEIGHT",
        "DRONE",
        "PROFILE",
    )

    def displayName(self) -> str:
        return tr("Export the flight")

    def summary(self) -> str:
        summary = tr(
            "Writes tables or KML for an aircraft, or a mission for a drone, and checks the whole "
            "route against the DEM."
        )
        return f"{summary} {export_caution()}"

    def definitions(self) -> list[Any]:
        others = [
            *plan_parameters(photos=True),
            *camera_parameters(),
            *attitude_parameters(),
            *craft_parameters(),
        ]
        take_off_height = next(one for one in others if one.name() == "TAKE_OFF_HEIGHT")
        formats = [
            tr("table of exposures"),
            "KML",
            "QGroundControl",
            tr("MAVLink waypoints"),
            "Litchi",
            "DJI",
        ]
        return [
            *(one for one in others if one.name() in _BORROWED),
            declare.choice(
                "FORMAT",
                tr("Format"),
                tr("Empty: by the file's suffix. DJI is the KMZ of its enterprise drones."),
                formats,
                default=None,
            ),
            declare.raster(
                "DEM",
                tr("Terrain (DEM)"),
                tr("The one that the flight was planned over. Empty: flat ground, and no check."),
            ),
            take_off_parameter(),
            declare.explained(
                take_off_height, tr("In the DEM's vertical datum. Empty: the DEM's height there.")
            ),
            declare.number(
                "SPEED",
                tr("Ground speed (m/s)"),
                tr("Empty: as the lines say, else the platform's usual one."),
                (0.1, 300),
            ),
            declare.number(
                "MAX_MINUTES",
                tr("Longest flight (minutes)"),
                tr(
                    "With the way there and back. Longer ones are split at the ends of strips. "
                    "Empty: no limit."
                ),
                (0.1, 10_000),
            ),
            declare.number(
                "MAX_HEIGHT",
                tr("Greatest height above the ground (m)"),
                tr("A route that rises above it is refused. Empty: no limit."),
                FLYING_HEIGHTS,
            ),
            declare.choice(
                "DRONE",
                tr("DJI drone"),
                tr("For DJI's format, where several carry the camera. Empty: by the camera."),
                list(DJI_DRONES),
                default=None,
            ),
            declare.number(
                "CLEARANCE",
                tr("Least clearance (m)"),
                tr(
                    "Above the ground near the route. Turns and transit are raised to keep it, and "
                    "a lower strip is refused. Empty: a tenth of the flying height, and at least "
                    "5 m."
                ),
                (1, 10_000),
            ),
            declare.text(
                "DATUM",
                tr("Name of the vertical datum"),
                tr(
                    "That both the altitudes and the DEM have, such as NAVD88. Empty: as the DEM "
                    "states."
                ),
            ),
            grid_parameter(tr("For the table. Empty: the layer's, or UTM if that is geographic.")),
            declare.file_output(
                "OUTPUT",
                tr("File to fly"),
                tr("Further flights get -part2 and so on, and the table of strips gets -strips."),
                "CSV (*.csv);;KML (*.kml);;QGroundControl (*.plan);;MAVLink (*.waypoints);;DJI "
                "(*.kmz)",
            ),
            QgsProcessingOutputNumber("FLIGHTS", tr("Number of flights")),
            QgsProcessingOutputNumber("MINUTES", tr("Minutes of the longest flight")),
            QgsProcessingOutputNumber("LEAST_CLEARANCE", tr("Least clearance that was found (m)")),
        ]

    def execute(self, run: Run) -> Results:
        kind = FlightFormat(read_format(run, FLIGHT_SUFFIXES))
        run.unused(["DRONE"] * (kind is not FlightFormat.DJI), tr("the format is not DJI's"))
        run.unused(["CRS"] * (kind is not FlightFormat.TABLE), tr("this format has degrees only"))
        flight = read_to_fly(run, kind.steers)
        height = min(strip.height for strip in flight.strips)
        platform = read_platform(run, flight.cameras[0], height)
        airframe = _airframe(run, flight, platform)
        speed = airframe.craft.speed
        write = mission_writer(run, kind, flight, platform, speed) if kind.steers else None
        floor = _floor(run, flight, airframe, height)
        dispatcher = Dispatcher(airframe, floor, CAPACITIES[kind], flight.home, kind.steers)
        minutes, progress = run.number("MAX_MINUTES", math.inf), run.progress.part(0.2, 0.9)
        sorties = dispatcher.sorties(flight.strips, minutes, progress)
        clearance = review_route(run, flight, sorties, floor, platform, kind.steers)
        contents: dict[str, bytes | Callable[[Path], None]] = {}
        if write and flight.home:
            missions = [
                mission_of(run, one, flight, flight.home, airframe, floor) for one in sorties
            ]
            contents = {f"-part{n}" * (n > 1): write(one) for n, one in enumerate(missions, 1)}
            _describe_heights(run, missions)
        elif kind is FlightFormat.KML:
            contents[""] = partial(
                flight_kml, flight=flight, strips=listed_strips(flight, sorties, floor)
            )
        else:
            tables = flight_tables(
                flight,
                listed_strips(flight, sorties, floor),
                read_grid(run, flight.ground.crs, flight.ground.to_map(flight.strips[0].places)),
                speed,
            )
            contents = dict(zip(("", "-strips"), tables))
        output = write_files(run, FLIGHT_SUFFIXES[kind], contents)
        run.warn(export_caution()) if kind.steers else run.info(export_caution())
        longest = max(sortie.minutes for sortie in sorties)
        return {
            "OUTPUT": output,
            "FLIGHTS": len(sorties),
            "MINUTES": longest,
            "LEAST_CLEARANCE": clearance,
        }


def export_caution() -> str:
    return tr(
        "These files were checked against the formats and other readers, but never flown. "
        "Obstacles and airspace are not known. The pilot must review them before the flight."
    )


def _airframe(run: Run, flight: ToFly, platform: int) -> Airframe:
    craft = read_craft(run, platform)
    if flight.speeds and not run.is_typed("SPEED"):
        run.unused(["SPEED"], tr("the layer states the speed"))
        run.settings.from_fields.add("SPEED")
        craft = replace(craft, speed=min(flight.speeds))
        if max(flight.speeds) > craft.speed:
            run.warn(tr("The layer states several speeds, and the lowest holds for all."))
    run.assume(
        tr("Speed"), tr("{speed:g} m/s, and {climb:g} m/s up and down").format(**vars(craft))
    )
    base = min(float(np.abs(np.diff(strip.places)).min()) for strip in flight.strips)
    check_interval(run, flight.cameras[0], craft.speed, base)
    return Airframe(craft, platform == MULTIROTOR)


def _floor(run: Run, flight: ToFly, airframe: Airframe, height: float) -> Floor:
    places = [strip.places for strip in flight.strips] + [
        np.array([one.place]) for one in [flight.home] if one
    ]
    margin = 1.2 * (airframe.room + airframe.radius) + height
    relief = read_route_relief(run, flight.dem, flight.ground, np.concatenate(places), margin)
    least = run.number("CLEARANCE", max(5.0, 0.1 * height))
    return Floor(relief, airframe, least, max(least, 10.0, 0.25 * height))


def _describe_heights(run: Run, missions: list[MissionToFly]) -> None:
    heights = [point.height or 0 for one in missions for point in one.waypoints]
    run.assume(tr("Heights above the take-off place"), range_text(heights))
    back = length_text(max(one.return_height for one in missions))
    run.assume(
        tr("Return"), tr("Set the drone's return height to {height} or more.").format(height=back)
    )
    if min(heights) < 0:
        run.warn(
            tr(
                "The route sinks below the take-off place. Check that the drone and its app allow "
                "negative heights, or take off lower."
            )
        )
