"""QGroundControl's plan file: plain items, and the patterns that it calls complex items."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....core.geometry.mission import SEA_LEVEL, TAKE_OFF, TERRAIN, Mission, Route, Waypoint
from ....core.text import listing, tr
from ..content import File
from .mavlink import Aircraft, Item, enables_trigger, in_flown_order
from .values import is_true, note_ignored, optional, place, read_number

Json = dict[str, Any]
DISTANCE_MODES = {1: TAKE_OFF, 2: SEA_LEVEL, 3: TERRAIN, 4: TERRAIN}
MULTIROTORS = (2, 3, 4, 13, 14, 15)  # MAV_TYPE: these fly at hoverSpeed


def read_plan_file(file: File, plan: Json) -> Mission:
    """The keys of `plan` are in lower case."""
    mission = plan["mission"]
    items = _items(mission["items"])
    speed = mission.get(
        "hoverspeed" if mission.get("vehicletype") in MULTIROTORS else "cruisespeed"
    )
    aircraft = Aircraft(optional(speed), enables_trigger(items))
    plain: list[Route] = []
    routes: list[Route] = []
    unread = []

    def end_plain_route() -> None:
        for flight in aircraft.take_flights():
            plain.append(Route(flight))
            if any(point.shooting or point.photo for point in flight):
                routes.append(plain[-1])

    for item in in_flown_order(file, items):
        if item.pattern is None:
            aircraft.obey(item)
            continue
        end_plain_route()
        if survey := item.pattern.get("transectstylecomplexitem"):
            routes += _survey(file, survey, aircraft)
        elif "landing" not in (kind := str(item.pattern.get("complexitemtype", "?"))).lower():
            unread.append(kind)
    end_plain_route()
    note_ignored(file, aircraft.ignored)
    if unread:
        message = tr(
            "its {kinds} is not read, since only surveys, corridor scans and waypoints give strips."
        ).format(kinds=listing(unread))
        if not routes:
            raise file.error(f"{message} {tr('Plan a survey of the ground.')}")
        file.note(message)
    home = mission.get("plannedhomeposition")
    has_home = isinstance(home, list) and any(home[:2])
    # Beside a route with photos, plain waypoints without any only lead to it.
    return Mission(routes or plain, place(home[1], home[0]) if has_home else None)


def _items(items: list[Json]) -> list[Item]:
    found = []
    for count, item in enumerate(items, 1):
        if "command" not in item:
            found.append(Item(count, 0, 0, (None,) * 7, item))
            continue
        # Older plans keep the last three parameters apart.
        parameters = tuple(map(optional, item["params"] + item.get("coordinate", [])))
        if len(parameters) != 7:
            raise ValueError(parameters)
        name = read_number(item.get("dojumpid", count))
        found.append(
            Item(name, read_number(item["frame"]), read_number(item["command"]), parameters)
        )
    return found


def _survey(file: File, survey: Json, aircraft: Aircraft) -> list[Route]:
    """A survey or a corridor scan, which works the camera by itself."""
    settings = survey.get("cameracalc", {})
    if aircraft.is_shooting:
        file.note(
            tr("photos that are started before a survey do not count in it. Its own trigger does.")
        )
    aircraft.stop_photos()
    height = optional(settings.get("distancetosurface"))
    relative = TAKE_OFF if settings.get("distancetosurfacerelative", True) else SEA_LEVEL
    reference = DISTANCE_MODES.get(settings.get("distancemode"), relative)
    reference = TERRAIN if is_true(survey.get("followterrain")) else reference
    for item in _items(survey.get("items") or []):
        aircraft.obey(item)
    flights = aircraft.take_flights()
    exact = bool(flights) and survey.get("cameratriggerinturnaround") is False
    flights = flights or [
        [
            Waypoint(place(longitude, latitude), height, reference)
            for latitude, longitude, *_ in survey["visualtransectpoints"]
        ]
    ]
    routes = []
    for points in flights:
        if reference == TERRAIN and height is not None:
            # The items hold what this came to over QGroundControl's own terrain.
            points = [replace(point, height=height, reference=TERRAIN) for point in points]
        exact &= any(point.shooting for point in points)
        if not any(point.spacing for point in points):
            spacing = optional(settings.get("adjustedfootprintfrontal"))
            points = [replace(point, spacing=spacing) for point in points]
        routes.append(Route(points, _camera(settings), exact))
    aircraft.stop_photos()
    return routes


def _camera(settings: Json) -> dict[str, str | float]:
    """As QGroundControl does, the pixel's size is taken from the sensor's width."""
    keys = ("focallength", "sensorwidth", "imagewidth", "imageheight")
    focal, sensor, width, height = (optional(settings.get(key)) or 0 for key in keys)
    if min(focal, sensor, width, height) <= 0:
        return {}
    along, across = (height, width) if is_true(settings.get("landscape", True)) else (width, height)
    return {"focal_px": focal / sensor * width, "px_along": along, "px_across": across}
