"""The GeoJSON points that drone-flightplan writes."""

from __future__ import annotations

from typing import Any

from ....core.geometry.mission import Mission, Route, Waypoint
from .values import is_true, optional, place, read_number, tilt_of


def read_flightplan(collection: dict[str, Any]) -> Mission:
    points = []
    for feature in sorted(
        collection["features"], key=lambda f: read_number(f["properties"]["index"])
    ):
        longitude, latitude, *rest = feature["geometry"]["coordinates"]
        about = feature["properties"]
        pitch = optional(about.get("gimbal_angle"))
        points.append(
            Waypoint(
                place(longitude, latitude),
                optional(about.get("altitude", rest[0] if rest else None)),
                "",
                photo=is_true(about["take_photo"]),
                tilt=None if pitch is None else tilt_of(pitch),
                heading=optional(about.get("heading")) if pitch not in (None, -90) else None,
            )
        )
    return Mission([Route(points)])
