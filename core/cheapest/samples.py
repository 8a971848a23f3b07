"""Places that stand for the area, and those that control can go to."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats, Places
from ..design.layouts import sample, spread
from ..geometry.region import extent, hull, members, select, vertices

SPOTS = 130  # candidates for control
RIM = 300
PULLED_IN = 0.05  # of the way from a corner to the middle
AT_A_CORNER = 0.15  # of the extent: a point this near holds the corner
# Steps of the sequence R2 (Roberts 2018), which is even, and has no rows to fall in with strips.
_STEPS = np.array([0.7548776662466927, 0.5698402909980532])


@dataclass(frozen=True)
class Samples:
    """Any first so many of `even` stand for equal areas. `rim` lies just inside the edge."""

    even: Places
    rim: Places
    spots: Places

    @classmethod
    def of(cls, area: BaseGeometry, candidates: Places | None, count: int) -> Samples:
        found, ranks = list[Places](), list[Floats]()
        for part in members(area):
            corner, one, _, other = vertices(part.minimum_rotated_rectangle.exterior)[:4]
            sides = np.array([one - corner, other - corner])
            tried = min(math.ceil(count * abs(sides.prod()) / area.area), 500_000)
            places = corner + (0.5 + np.arange(tried)[:, None] * _STEPS) % 1 @ sides
            inside, middle = places[select(part, places)], part.representative_point()
            found.append(inside if len(inside) else np.array([complex(middle.x, middle.y)]))
            ranks.append(
                (np.arange(len(found[-1])) + (0.5 + len(ranks) * _STEPS[0]) % 1) / len(found[-1])
            )
        even = np.concatenate(found)[np.argsort(np.concatenate(ranks), kind="stable")]
        inner = area.buffer(-min(math.sqrt(area.area) / 400, area.area / area.length / 4), 1)
        rim = []
        for ring in map(vertices, members(inner.boundary)):
            along = np.append(0, np.cumsum(np.abs(np.diff(ring))))
            rim.append(np.interp(np.arange(0, along[-1], inner.length / RIM), along, ring))
        edge = np.concatenate([*rim, vertices(inner.convex_hull.exterior)[:RIM]])
        pool = np.append(even, edge) if candidates is None else candidates
        return cls(even, edge, pool[sample(pool, SPOTS)])


def corner_spots(spots: Places, count: int, held: Places) -> list[int]:
    """The spots at the block's three or four extremes, but for those that control holds already."""
    if count < 3 or len(spots) <= count:
        return [] if count < 3 else list(range(len(spots)))
    outline = hull(spots)
    ring = vertices(outline.exterior)[:-1] if outline.geom_type == "Polygon" else spots
    ring = ring if len(ring) >= count else spots
    corners = spread(ring, count)

    def size(rows: list[int]) -> float:
        return float(hull(ring[rows]).area)

    for slot in 2 * list(range(count)):
        others = corners[:slot] + corners[slot + 1 :]
        free = [corners[slot], *(row for row in range(len(ring)) if row not in corners)]
        corners[slot] = max(
            free, key=lambda row: round(size([*others, row]) / (outline.area or 1), 6)
        )
    chosen: list[int] = []
    for corner in ring[corners]:
        if np.abs(held - corner).min(initial=np.inf) > AT_A_CORNER * extent(spots):
            distance = np.abs(spots - corner - PULLED_IN * (spots.mean() - corner))
            distance[chosen] = np.inf
            chosen.append(int(distance.argmin()))
    return chosen
