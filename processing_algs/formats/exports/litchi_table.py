"""The CSV that Litchi's Mission Hub imports."""

from __future__ import annotations

from ..missions.litchi import INTERPOLATE, PHOTO
from ..missions.values import leg
from .markup import csv_text
from .records import MissionToFly, decimals

ACTIONS = 15
LITCHI_HEADINGS = [
    *("latitude", "longitude", "altitude(m)", "heading(deg)", "curvesize(m)", "rotationdir"),
    *("gimbalmode", "gimbalpitchangle"),
    *(f"action{part}{n}" for n in range(1, ACTIONS + 1) for part in ("type", "param")),
    *("altitudemode", "speed(m/s)", "poi_latitude", "poi_longitude", "poi_altitude(m)"),
    *("poi_altitudemode", "photo_timeinterval", "photo_distinterval"),
]


def litchi_file(mission: MissionToFly) -> bytes:
    """Litchi blends heading and pitch between waypoints, so a strip's end keeps both."""
    points, rows = mission.waypoints, []
    for at, point in enumerate(points):
        start = at - 1 if point.photo or at == len(points) - 1 else at
        heading = points[start].heading
        if heading is None:
            heading = leg(points[start].degrees, points[start + 1].degrees)[0]
        place = [point.degrees.imag, point.degrees.real]
        attitude = [round(heading, 2) % 360, 0, 0, INTERPOLATE, (points[start].tilt or 0) - 90]
        actions = [PHOTO if point.photo else -1, 0, *[-1, 0] * (ACTIONS - 1)]
        interest = [0.0, 0.0] if at else place
        spacing = round(point.spacing, 4) if point.spacing else -1
        values = [*place, round(point.height or 0, 2), *attitude, *actions, 0, mission.speed]
        rows.append([decimals(value, 8) for value in (*values, *interest, 0, 0, -1, spacing)])
    return csv_text([LITCHI_HEADINGS, *rows]).encode()
