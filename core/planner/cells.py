"""A grid over one part of the area, with its rows along the direction of flight."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats, Mask, Places, ranges
from ..geometry.region import members, vertices
from .brief import Brief, Relief

NARROWEST_VIEW = 1 / 3  # of the usual one, which a wary plan keeps even below a wall


@dataclass(frozen=True)
class Mesh:
    """Arrays are (rows, columns). `x` and `y` are the cells' centres, turned by `heading`.

    `low` and `high` are the ground in each cell of the area; outside it they are +∞ and −∞.
    `ground` is the highest everywhere. `view` is the share of the usual base and reach that the
    slopes round a cell allow.
    """

    heading: complex
    x: Floats
    y: Floats
    size: complex
    low: Floats
    high: Floats
    ground: Floats
    view: Floats

    @classmethod
    def over(
        cls, part: BaseGeometry, heading: complex, size: float, relief: Relief, brief: Brief
    ) -> Mesh:
        """Cells of at most `size` metres. Their rows divide the spacing of flat ground evenly."""
        outline = vertices(part.convex_hull.exterior) / heading
        length, width = np.ptp(outline.real), np.ptp(outline.imag)
        columns, pitch = math.ceil(length / size), brief.spacing / math.ceil(brief.spacing / size)
        x = outline.real.min() + (np.arange(columns) + 0.5) * length / columns
        rows = max(1, math.ceil(width / pitch - 1e-3))
        y = outline.imag.min() + width / 2 + (np.arange(rows) - (rows - 1) / 2) * pitch
        inside = _inside(part.buffer(0.71 * size, 2), heading, x, y)
        nodes = relief.terrain.nodes((x + 1j * y[:, None]) * heading)
        # Unknown ground inside the area has been refused, and the tracks are checked at the end.
        low, high = relief.low[nodes], relief.high[nodes]
        inside &= ~np.isnan(high)
        view = np.ones((1, 1))
        if brief.wary:
            flattest = math.hypot(brief.base_ratio, brief.reach_ratio)
            view = 1 / np.clip(relief.terrain.horizon[nodes] * flattest, 1, 1 / NARROWEST_VIEW)
        return cls(
            heading,
            x,
            y,
            complex(length / columns, pitch),
            np.where(inside, low, np.inf),
            np.where(inside, high, -np.inf),
            np.where(np.isnan(high), -np.inf, high),
            np.broadcast_to(view, inside.shape),
        )

    def places(self, x: Floats, y: float) -> Places:
        return (x + 1j * y) * self.heading


def _inside(area: BaseGeometry, heading: complex, x: Floats, y: Floats) -> Mask:
    """By counting the edges to the left. shapely takes twenty times as long, place by place."""
    crossings = np.zeros((len(y), len(x) + 1), np.int8)
    for ring in members(area.boundary):
        corners = vertices(ring) / heading
        start, end = corners[:-1], corners[1:]
        first, last = np.sort(np.searchsorted(y, [start.imag, end.imag]), axis=0)
        edge, row = ranges(first, last - first)
        step = (end - start)[edge]
        at = start.real[edge] + (y[row] - start.imag[edge]) * step.real / step.imag
        np.add.at(crossings, (row, np.searchsorted(x, at)), 1)
    return np.cumsum(crossings, axis=1, dtype=np.int8)[:, :-1] % 2 == 1
