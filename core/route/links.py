"""The way from one strip to the next, or between a strip and the take-off place."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString

from ..geometry.region import coordinates, hull, vertices
from .floor import Airframe, Floor, GroundSection
from .legs import Stop

_SLACK = 0.25  # of the clearance, by which a raised way may be higher to need fewer waypoints
STRETCH = 1000  # of the distances, so that shapely measures its tolerance in height


@dataclass(frozen=True)
class Link:
    """The `stops` between its two ends, and the `section` of the whole."""

    stops: list[Stop]
    section: GroundSection
    is_raised: bool


def link_between(start: Stop, end: Stop, airframe: Airframe, floor: Floor) -> Link:
    """Straight, unless that comes nearer to the ground than is wanted, and than its ends are."""
    first, last = _lead(start, -1, airframe), _lead(end, 0, airframe)
    straight = floor.along([first, last])
    clearance = min(floor.wanted, *straight.clearances[[0, -1]])
    is_low = straight.clearance < clearance - 1e-6
    if airframe.hovers:
        stops = _over(straight, clearance) if is_low else []
    else:
        stops = _circling(first, last, straight, floor.wanted if is_low else None, airframe)
    return Link(stops, floor.along([start, *stops, end]), is_low)


def _lead(stop: Stop, end: int, airframe: Airframe) -> Stop:
    """A fixed wing flies straight for a radius before a strip and after it."""
    if stop.strip is None or airframe.hovers:
        return Stop(stop.place, stop.altitude)
    places = stop.strip.places
    outward = places[end] - places[-2 if end else 1]
    return Stop(stop.place + complex(airframe.radius * outward / abs(outward)), stop.altitude)


def _over(straight: GroundSection, clearance: float) -> list[Stop]:
    """The corners of a string that is pulled taut over the ground."""
    stations = STRETCH * np.abs(straight.places - straight.places[0])
    heights = np.fmax(straight.ground + (1 + _SLACK) * clearance, straight.altitudes)
    heights[[0, -1]] = straight.altitudes[[0, -1]]
    base = stations[[0, -1]] + 1j * (heights.min() - 1)
    ring = np.unique(vertices(hull(np.append(stations + 1j * heights, base)).exterior))
    top = LineString(coordinates(ring[ring.imag > base.imag[0]]))
    corners = vertices(top.simplify(0.9 * _SLACK * max(clearance, 0), preserve_topology=False))[
        1:-1
    ]
    places = np.interp(corners.real, stations, straight.places)
    return [Stop(complex(place), float(height)) for place, height in zip(places, corners.imag)]


def _circling(
    first: Stop, last: Stop, straight: GroundSection, clearance: float | None, airframe: Airframe
) -> list[Stop]:
    """Level at the higher end, or with this `clearance`, where a slope will not do."""
    gradient = airframe.craft.climb / airframe.craft.speed
    is_steep = abs(last.altitude - first.altitude) > gradient * abs(last.place - first.place)
    if clearance is None and not is_steep:
        return [first, last]
    level = max(first.altitude, last.altitude)
    if clearance is not None:
        level = max(level, float(np.nanmax(straight.ground)) + clearance)
    up = [Stop(first.place, level, circles=True)] * (level > first.altitude)
    down = [Stop(last.place, last.altitude, circles=True)] * (level > last.altitude)
    return [first, *up, Stop(last.place, level), *down]
