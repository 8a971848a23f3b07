"""MAVLink's mission items, as QGroundControl's plan and as the plain-text waypoints file."""

from __future__ import annotations

import json

from ..missions.mavlink import (
    CHANGE_SPEED,
    CONDITION_YAW,
    MOUNT,
    TRIGGER_DISTANCE,
    WAYPOINT,
    Item,
)
from .records import MissionToFly, decimals

RETURN, LAUNCH, LOITER_TO_ALTITUDE = 20, 22, 31
ABOVE_SEA, COMMAND, ABOVE_HOME = 0, 2, 3  # frames
GENERIC_AUTOPILOT, PLANE, QUADROTOR = 0, 1, 2
FIXED_ITEMS = 4  # home, take-off, speed and return


def _command(number: int, *parameters: float) -> Item:
    return Item(0, COMMAND, number, (*parameters, *[0.0] * (7 - len(parameters))))


def _items(mission: MissionToFly, for_ardupilot: bool) -> list[Item]:
    """ArduPilot takes a heading from a command, and PX4 from the waypoint that it flies to."""
    items, tilts, heading = list[Item](), mission.new_tilts(), None
    for at, point in enumerate(mission.waypoints):
        where = (
            round(point.degrees.imag, 8),
            round(point.degrees.real, 8),
            round(point.height or 0, 2),
        )
        if not at:
            pitch = 15 * bool(mission.radius)
            items.append(Item(0, ABOVE_HOME, LAUNCH, (pitch, 0, 0, None, *where)))
            items.append(_command(CHANGE_SPEED, 1, mission.speed, -1))
        if point.circles:
            circle = 1, round(mission.radius), 0, 1
            items.append(Item(0, ABOVE_HOME, LOITER_TO_ALTITUDE, (*circle, *where)))
        else:
            # North is 360, since 0 is read as no heading at all.
            heading = point.heading if heading is None else heading
            yaw = None if heading is None or for_ardupilot else heading or 360
            items.append(Item(0, ABOVE_HOME, WAYPOINT, (0, 0, 0, yaw, *where)))
        if point.shooting or point.photo:  # both take a photo at once
            items.append(_command(TRIGGER_DISTANCE, round(point.spacing or 0, 4), 0, 1))
        if at in tilts:
            items.append(_command(MOUNT, tilts[at], 0, 0, 0, 0, 0, 2))
        if for_ardupilot and point.heading is not None:
            items.append(_command(CONDITION_YAW, point.heading))
        heading = point.heading
    return [*items, _command(RETURN)]


def plan_file(mission: MissionToFly) -> bytes:
    items = [
        {
            "type": "SimpleItem",
            "autoContinue": True,
            "command": item.command,
            "doJumpId": number,
            "frame": item.frame,
            "params": item.parameters,
        }
        | (
            {"Altitude": item.parameters[6], "AltitudeMode": 1, "AMSLAltAboveTerrain": None}
            if item.frame == ABOVE_HOME
            else {}
        )
        for number, item in enumerate(_items(mission, False), 1)
    ]
    home = round(mission.home.imag, 8), round(mission.home.real, 8), round(mission.home_height, 2)
    plan = {
        "fileType": "Plan",
        "version": 1,
        "groundStation": "QGroundControl",
        "mission": {
            "version": 2,
            "firmwareType": GENERIC_AUTOPILOT,
            "vehicleType": PLANE if mission.radius else QUADROTOR,
            "globalPlanAltitudeMode": 1,
            "cruiseSpeed": mission.speed,
            "hoverSpeed": mission.speed,
            "plannedHomePosition": home,
            "items": items,
        },
        "geoFence": {"version": 2, "circles": [], "polygons": []},
        "rallyPoints": {"version": 2, "points": []},
    }
    return json.dumps(plan, indent=2).encode()


def waypoints_file(mission: MissionToFly) -> bytes:
    where = mission.home.imag, mission.home.real, round(mission.home_height, 2)
    items = [Item(0, ABOVE_SEA, WAYPOINT, (0, 0, 0, 0, *where)), *_items(mission, True)]
    rows = [
        [number, number == 0, item.frame, item.command, *item.parameters, 1]
        for number, item in enumerate(items)
    ]
    lines = ["\t".join(decimals(value or 0, 8) for value in row) for row in rows]
    return "\n".join(["QGC WPL 110", *lines, ""]).encode()
