"""The parts of an area or a corridor, each of which is flown in one direction."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry

from ..arrays import Places
from ..geometry.flight_lines import Pattern, corridor_lines
from ..geometry.region import coordinates, hull, members, vertices
from .brief import Brief

THIN = 0.01  # metres to each side of a line that has no width


@dataclass(frozen=True)
class Part:
    """Ground that is flown in one direction: `heading`, or else the cheapest.

    It gets `cross` strips, or `is_cross` and is the line of one.
    """

    area: BaseGeometry
    heading: complex | None
    cross: int = 0
    is_cross: bool = False


def corridor_parts(axis: Places, width: float, cross: int, brief: Brief) -> list[Part]:
    """Straight legs that together hold the corridor, and then its cross strips."""
    path, half = LineString(coordinates(axis)), max(width / 2, THIN)
    left = path.buffer(half, 4, cap_style=2)
    corners = vertices(path.simplify(brief.spacing / 4))
    reach = half + brief.spacing / 4 + THIN
    parts = []
    for number, (start, end) in enumerate(zip(corners, corners[1:]), 2):
        heading = complex(np.exp(1j * np.angle(end - start)))
        around = LineString(coordinates(np.array([start, end]))).buffer(reach, cap_style=3)
        ahead = around if number == len(corners) else _up_to_bend(around, corners, number, reach)
        if (leg := left.intersection(ahead)).area:
            parts.append(Part(leg, heading))
        left = left.difference(ahead.buffer(THIN / 100))
    # Where the axis doubles back, a scrap may lie beside no leg.
    parts += [Part(scrap, None) for scrap in members(left) if scrap.area > THIN]
    lines = corridor_lines(axis, width, Pattern(brief.spacing, brief.spacing / 2, cross))
    return parts + [cross_part(line.vertices) for line in lines if line.is_cross]


def _up_to_bend(around: BaseGeometry, corners: Places, number: int, reach: float) -> BaseGeometry:
    """The ground of a leg ends on the line that halves the bend into the next."""
    before, bend, after = corners[number - 2 : number + 1]
    way = np.exp(1j * np.angle(np.exp(1j * np.angle([bend - before, after - bend])).sum()))
    size = 2 * (abs(bend - before) + 2 * reach)
    return around.intersection(hull(bend + way * size * np.array([1j, -1j, -1 - 1j, -1 + 1j])))


def cross_part(ends: Places) -> Part:
    heading = complex(np.exp(1j * np.angle(ends[-1] - ends[0])))
    return Part(LineString(coordinates(ends)).buffer(THIN, cap_style=2), heading, is_cross=True)
