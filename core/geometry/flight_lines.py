"""Strips over a polygon or along a corridor, as input for a prediction."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from shapely import affinity
from shapely.geometry import LineString, box
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats, Places
from ..plan import Strip
from ..problems import InputError
from ..progress import Progress
from ..text import length_text, tr
from .axes import Axes
from .region import coordinates, members, vertices

MAX_LINES = 5000


@dataclass(frozen=True)
class Pattern:
    """Strips `spacing` metres apart that run `overrun` past the area; and `cross` strips."""

    spacing: float
    overrun: float
    cross: int


@dataclass(frozen=True)
class Line:
    """A planned strip, as places in the order flown."""

    vertices: Places
    is_cross: bool = False


def _lanes(width: float, pattern: Pattern) -> Floats:
    """Offsets from the middle of the fewest strips that cover a width."""
    count = max(1, math.ceil(width / pattern.spacing - 1e-3))
    if count > MAX_LINES:
        raise InputError(
            tr(
                "That would be {count:,} lines {spacing} apart, and the limit is {limit:,}. "
                "Increase HEIGHT or GSD, decrease SIDE_OVERLAP, or split the area."
            ).format(count=count, spacing=length_text(pattern.spacing), limit=MAX_LINES)
        )
    return (np.arange(count) - (count - 1) / 2) * pattern.spacing


def _cross_stations(length: float, pattern: Pattern) -> Floats:
    """One in the middle; several from end to end, just inside."""
    inset = min(pattern.spacing, length / 4) if pattern.cross > 1 else length / 2
    return np.linspace(inset, length - inset, pattern.cross)


def area_lines(
    area: BaseGeometry, heading: complex | None, pattern: Pattern, progress: Progress
) -> list[Line]:
    """Each part on its own; without a heading, in the direction that needs the fewest lines."""
    lines = []
    for part in members(area):
        ahead = heading or narrowest(part, pattern.spacing)
        turned = affinity.rotate(part, -np.angle(ahead), origin=(0, 0), use_radians=True)
        west, south, east, north = turned.bounds
        for number, y in enumerate((south + north) / 2 + _lanes(north - south, pattern)):
            progress.check()
            band = box(west, y - pattern.spacing / 2, east, y + pattern.spacing / 2)
            runs = _runs([piece.bounds[::2] for piece in members(turned & band)], pattern.overrun)
            sense = -1 if number % 2 else 1
            lines += [Line((run[::sense] + 1j * y) * ahead) for run in runs[::sense]]
        for x in west + _cross_stations(east - west, pattern):
            cut = turned & LineString([(x, south), (x, north)])
            runs = _runs([piece.bounds[1::2] for piece in members(cut)], pattern.overrun)
            lines += [Line((x + 1j * run) * ahead, is_cross=True) for run in runs]
    return lines


def _runs(spans: list[tuple[float, float]], overrun: float) -> list[Floats]:
    """Lengthen spans, and fly on across gaps that are too short to be worth a turn."""
    runs: list[Floats] = []
    for start, end in sorted(spans):
        if runs and start - overrun <= runs[-1][1] + 2 * overrun:
            runs[-1][1] = max(runs[-1][1], end + overrun)
        else:
            runs.append(np.array([start - overrun, end + overrun]))
    return runs


def narrowest(polygon: BaseGeometry, spacing: float) -> complex:
    """A polygon is narrowest across one of its hull's edges."""
    ring = vertices(polygon.convex_hull.simplify(spacing / 1000).exterior)
    headings = np.exp(1j * np.angle(np.diff(ring)))
    widths = np.array([np.ptp((ring / heading).imag) for heading in headings])
    return complex(headings[widths.argmin()])


def corridor_lines(axis: Places, width: float, pattern: Pattern) -> list[Line]:
    """Strips parallel to the places of an `axis`, as many as cover `width` metres."""
    path = LineString(coordinates(axis)).simplify(pattern.spacing / 100)
    lines = []
    lanes = _lanes(width, pattern)
    for offset in lanes:
        side = "left" if offset > 0 else "right"
        shifted = path.parallel_offset(abs(offset), side, join_style=2) if offset else path
        for piece in map(vertices, members(shifted)):
            ends = np.exp(1j * np.angle(piece[[0, -1]] - piece[[1, -2]]))
            piece[[0, -1]] += pattern.overrun * ends
            lines.append(Line(piece))
    axes = Axes([Strip(vertices(path), 0, "")], pattern.spacing)
    places, tangents = axes.locate(
        np.zeros(pattern.cross, int), _cross_stations(path.length, pattern)
    )
    reach = 1j * (lanes[-1] + pattern.overrun) * np.array([-1, 1])
    return lines + [Line(place + tangent * reach, True) for place, tangent in zip(places, tangents)]
