"""Sorties as missions for a drone, within what each format and its craft can do."""

from __future__ import annotations

import math
from collections.abc import Callable
from enum import IntEnum
from functools import partial

import numpy as np

from ...core.geometry.mission import TAKE_OFF, Waypoint
from ...core.problems import InputError
from ...core.route.floor import Airframe, Floor
from ...core.route.legs import Stop
from ...core.route.sorties import Capacity, Sortie
from ...core.text import listing, tr
from ..formats.exports.dji_kmz import DJI_DRONES, kmz_file
from ..formats.exports.litchi_table import litchi_file
from ..formats.exports.mavlink_items import FIXED_ITEMS, plan_file, waypoints_file
from ..formats.exports.records import MissionToFly
from ..gis.ground import Ground, wgs84
from ..inputs.flight.camera import FIGURES
from ..inputs.flight.camera_class import AIRCRAFT, MULTIROTOR
from ..inputs.models.route import ToFly
from ..run import Run
from ..settings import Origin


class FlightFormat(IntEnum):
    TABLE, KML, PLAN, WAYPOINTS, LITCHI, DJI = range(6)

    @property
    def steers(self) -> bool:
        return self >= FlightFormat.PLAN


FLIGHT_SUFFIXES = (".csv", ".kml", ".plan", ".waypoints", ".csv", ".kmz")
# docs/exports.md says where the limits come from.
_MAVLINK = Capacity(500 - FIXED_ITEMS, has_commands=True)
CAPACITIES = (
    Capacity(),
    Capacity(),
    _MAVLINK,
    _MAVLINK,
    Capacity(99, 1900, slack=2.5),
    Capacity(65_535),
)
FASTEST_DJI = 15.0  # m/s


def mission_writer(
    run: Run, kind: FlightFormat, flight: ToFly, platform: int, speed: float
) -> Callable[[MissionToFly], bytes]:
    """Refuses a craft that the format cannot steer."""
    is_dji = kind >= FlightFormat.LITCHI
    if platform == AIRCRAFT or (is_dji and platform != MULTIROTOR):
        raise InputError(
            tr(
                "This format cannot steer such a platform. Choose the table or KML for an "
                "aircraft, "
                "and MAVLink for a fixed wing; or correct PLATFORM."
            )
        )
    if is_dji and speed > FASTEST_DJI:
        form = tr("The speed is {speed:g} m/s, and DJI's missions allow {most:g}. Lower SPEED.")
        raise InputError(form.format(speed=speed, most=FASTEST_DJI))
    if platform != MULTIROTOR and (turned := [s.name for s in flight.strips if s.look is not None]):
        form = tr(
            "A fixed wing faces its course, and these lines look elsewhere: {names}. Clear their "
            "field look, or correct PLATFORM."
        )
        raise InputError(form.format(names=listing(turned)))
    if kind is FlightFormat.DJI:
        name = _drone(run, flight)
        run.assume(tr("Drone"), name)
        return partial(kmz_file, drone=DJI_DRONES[name], camera=flight.cameras[0].name)
    return {FlightFormat.PLAN: plan_file, FlightFormat.WAYPOINTS: waypoints_file}.get(
        kind, litchi_file
    )


def _drone(run: Run, flight: ToFly) -> str:
    camera = listing(one.name or tr("own figures") for one in flight.cameras)
    if all(run.settings.origin(name) is Origin.DEFAULT for name in ("CAMERA", *FIGURES)):
        camera = tr("not stated")
    able = [name for name, drone in DJI_DRONES.items() if camera in drone.payloads]
    if not able:
        form = tr(
            "DJI's code is not known for a drone with this camera: {camera}. Choose another "
            "FORMAT, "
            "or as CAMERA one of: {names}."
        )
        known = listing(name for drone in DJI_DRONES.values() for name in drone.payloads)
        raise InputError(form.format(camera=camera, names=known))
    chosen = able if run.value("DRONE") is None else [list(DJI_DRONES)[run.choice("DRONE")]]
    if len(chosen) > 1 or chosen[0] not in able:
        form = tr("The {camera} flies on: {names}. Choose yours as DRONE.")
        raise InputError(form.format(camera=camera, names=listing(able)))
    return chosen[0]


def azimuths(ground: Ground, places: np.ndarray, directions: np.ndarray) -> np.ndarray:
    """Degrees clockwise from true north."""
    turned = directions * ground.to_true_north(places)
    return np.round(90 - np.degrees(np.angle(turned)), 2) % 360


def mission_of(
    run: Run, sortie: Sortie, flight: ToFly, home: Stop, airframe: Airframe, floor: Floor
) -> MissionToFly:
    stops, ground = sortie.stops, flight.ground
    places = np.array([stop.place for stop in stops])
    looks = np.array(
        [(stop.strip.look or 0) if stop.strip and stop.spacing else 0 for stop in stops]
    )
    degrees, headings = ground.to_crs(places, wgs84()), azimuths(ground, places, looks)
    tilt, points = sortie.strips[-1].tilt, []
    for row, stop in reversed(list(enumerate(stops))):
        tilt = stop.strip.tilt if stop.strip and stop.spacing else tilt
        points.append(
            Waypoint(
                complex(degrees[row]),
                stop.altitude - home.altitude,
                TAKE_OFF,
                stop.spacing or None,
                shooting=bool(stop.spacing),
                photo=stop.strip is not None and not stop.spacing,
                tilt=round(math.degrees(tilt), 2),
                heading=float(headings[row]) if looks[row] else None,
                circles=stop.circles,
            )
        )
    safe = floor.highest_between(home.place, stops) + floor.wanted
    if math.isnan(safe):
        safe = max(stop.altitude for stop in stops)
        run.warn(
            tr(
                "The DEM has gaps between the route and the take-off place, so a return in an "
                "emergency is not checked."
            )
        )
    back = math.ceil(max(safe, stops[0].altitude) - home.altitude)
    speed = airframe.craft.speed
    return MissionToFly(
        points[::-1], home.altitude + flight.level, back, speed, airframe.radius, sortie.minutes
    )
