"""The pixel grid in the output CRS, and where its pixels lie on the ground."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ....core.arrays import Floats, Indices, Places
from ....core.errors.field import Coverage
from ....core.geometry.region import boundary_vertices, hull, members, select
from ....core.problems import InputError
from ....core.text import length_text, tr
from ....core.units import FINE_STEPS, round_down
from ...gis.ground import EXACT_EVERY, Ground

MAX_PIXELS = 200e6
DEFAULT_PIXELS = 8e6  # the most that the default gives, for a thin diagonal corridor
FEWEST_PIXELS = 100
TILE = 256
ON_THE_EDGE = 0.001  # metres, so that a line drawn on the edge of the area lies in it


@dataclass(frozen=True)
class Tile:
    """For each pixel of a tile: its place, the turn to true north and its ground area."""

    column: int
    row: int
    shape: tuple[int, int]
    places: Places
    north: Places
    area: Floats


def summarised_ground(area: BaseGeometry | None, coverage: Coverage) -> BaseGeometry | None:
    """Where the error counts. None stands for all covered ground."""
    if area is not None:
        return area
    return coverage.interior if coverage.aim is None else hull(coverage.aim)


class Grid:
    """Spans a model's coverage, clipped to an area. `outline` is the hull of that coverage."""

    def __init__(
        self,
        ground: Ground,
        coverage: Coverage,
        area: BaseGeometry | None,
        pixel: float | None,
        limit: float = MAX_PIXELS,
    ) -> None:
        self.ground = ground
        shape = hull(coverage.outline)
        if area is not None and not shape.intersection(area).area:
            raise InputError(
                tr("The area of interest (AREA) lies outside the plan. Check it and its CRS.")
            )
        self.outline = shape
        shape = shape if area is None else shape.intersection(area).convex_hull
        # Straight edges on the ground bulge on the map.
        edge = boundary_vertices(shape)
        points = ground.to_map(np.linspace(edge[:-1], edge[1:], 17).ravel())
        low = complex(np.nanmin(points.real), np.nanmin(points.imag))
        size = complex(np.nanmax(points.real), np.nanmax(points.imag)) - low
        steps = np.array([0, size.real, 1j * size.imag]) / 1000
        centre, east, north = ground.from_map(low + size / 2 + steps)
        width, height = 1000 * abs(east - centre), 1000 * abs(north - centre)
        if pixel is None:
            fine = math.sqrt(min(coverage.area, shape.area) / coverage.pixels)
            pixel = round_down(
                max(fine, 1.5 * math.sqrt(width * height / DEFAULT_PIXELS)), FINE_STEPS
            )
        self.pixel = pixel
        self.columns, self.rows = math.ceil(width / pixel), math.ceil(height / pixel)
        if self.columns * self.rows > limit:
            raise InputError(
                tr(
                    "A pixel of {pixel} gives {count:,.0f} megapixels, and the limit is "
                    "{limit:.0f}. Increase PIXEL, or give a smaller AREA."
                ).format(
                    pixel=length_text(pixel),
                    count=self.columns * self.rows / 1e6,
                    limit=limit / 1e6,
                )
            )
        self.step = (size.real * pixel / width, -size.imag * pixel / height)
        self.corner = (
            low + size / 2 - (self.columns * self.step[0] + 1j * self.rows * self.step[1]) / 2
        )

    @property
    def geotransform(self) -> tuple[float, ...]:
        return (self.corner.real, self.step[0], 0, self.corner.imag, 0, self.step[1])

    @property
    def tile_count(self) -> int:
        return math.ceil(self.columns / TILE) * math.ceil(self.rows / TILE)

    def tiles(self) -> Iterator[Tile]:
        for row in range(0, self.rows, TILE):
            for column in range(0, self.columns, TILE):
                yield self._tile(column, row)

    def tile_of(self, places: Places) -> Indices:
        """The number of the nearest of the `tiles`."""
        local = np.nan_to_num(self.ground.to_map(places) - self.corner)
        column = np.clip(local.real / self.step[0], 0, self.columns - 1) // TILE
        row = np.clip(local.imag / self.step[1], 0, self.rows - 1) // TILE
        return (row * math.ceil(self.columns / TILE) + column).astype(np.int64)

    def beyond(self, area: BaseGeometry) -> float:
        """The m² of an area that lie outside the plan."""
        return float(area.difference(self.outline).area)

    def parcels(self, area: BaseGeometry) -> tuple[Places, Floats]:
        """A place in each part of an area that may fall between the pixels, and its m²."""
        parts = [part for part in members(area.intersection(self.outline)) if part.area]
        small = [part for part in parts if part.area < 2 * self.pixel * part.length]
        inner = [part.representative_point() for part in small]
        return np.array([complex(p.x, p.y) for p in inner], complex), np.array(
            [p.area for p in small]
        )

    def edge(self, area: BaseGeometry) -> Places:
        """Places round an area, if its pixels are too few to find the worst error there."""
        inner = area.intersection(self.outline).buffer(-math.sqrt(area.area) / 200, 1)
        if area.area >= FEWEST_PIXELS * self.pixel**2 or inner.is_empty:
            return np.zeros(0, complex)
        edge = inner.boundary
        along = (edge.interpolate(share, normalized=True) for share in np.arange(100) / 100)
        corners = boundary_vertices(inner.convex_hull)[:100]
        return np.append(corners, [complex(point.x, point.y) for point in along])

    def places_in(self, area: BaseGeometry | None) -> Places:
        places = np.concatenate([tile.places for tile in self.tiles()])
        return places[select(area, places)]

    def _tile(self, column: int, row: int) -> Tile:
        shape = min(TILE, self.rows - row), min(TILE, self.columns - column)
        (down, rows), (along, columns) = map(_lattice, shape)
        lattice = self.ground.from_map(
            self.corner
            + (column + along) * self.step[0]
            + 1j * (row + down[:, None]) * self.step[1]
        )
        area = np.abs(np.gradient(lattice, down, axis=0) * np.gradient(lattice, along, axis=1))
        places: Places = (rows @ lattice @ columns.T).ravel()
        north: Places = (rows @ self.ground.to_true_north(lattice) @ columns.T).ravel()
        areas = np.nan_to_num((rows @ area @ columns.T).ravel())
        return Tile(column, row, shape, places, north / np.abs(north), areas)


def _lattice(pixels: int) -> tuple[Floats, Floats]:
    """Lattice positions along a tile's side, and the weights that give pixel centres from them."""
    positions = np.linspace(0, pixels, math.ceil(pixels / EXACT_EVERY) + 1)
    distance = np.abs(np.arange(pixels)[:, None] + 0.5 - positions) / positions[1]
    return positions, np.maximum(1 - distance, 0)
