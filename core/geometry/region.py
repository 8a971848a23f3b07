"""Polygons on the ground, for any supported shapely."""

from __future__ import annotations

import numpy as np
import shapely
from shapely.geometry import LineString, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..arrays import Floats, Indices, Mask, Places


def coordinates(places: Places) -> Floats:
    """(places, 2), as shapely takes them."""
    return np.column_stack([places.real, places.imag])


def vertices(line: BaseGeometry) -> Places:
    return np.asarray(line.coords) @ np.array([1, 1j])


def members(geometry: BaseGeometry) -> list[BaseGeometry]:
    """The parts of a multi-geometry, or a single one as a list."""
    return [part for part in getattr(geometry, "geoms", [geometry]) if not part.is_empty]


def region(polygons: list[list[Places]]) -> BaseGeometry:
    """The union of polygons, each given as its outer ring and then its holes."""
    return unary_union(
        [
            Polygon(coordinates(outer), [coordinates(hole) for hole in holes]).buffer(0)
            for outer, *holes in polygons
        ]
    )


def hull(places: Places) -> BaseGeometry:
    # As a line, since shapely 1 makes a MultiPoint one point at a time.
    return LineString(coordinates(np.append(places, places[:1]))).convex_hull


def boundary_vertices(area: BaseGeometry) -> Places:
    return np.concatenate([vertices(ring) for ring in members(area.boundary)])


def select(area: BaseGeometry | None, places: Places) -> Indices:
    """Indices of the places in an area; without one, of all that exist."""
    return np.flatnonzero(np.isfinite(places) if area is None else _contains(area, places))


def _contains(area: BaseGeometry, places: Places) -> Mask:
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(area)
        return shapely.contains_xy(area, places.real, places.imag)
    from shapely import vectorized

    return vectorized.contains(area, places.real.copy(), places.imag.copy())


def far_ends(places: Places) -> tuple[complex, complex]:
    """Two of the places that are about the furthest apart."""
    one = places[np.abs(places - places.mean()).argmax()]
    return complex(one), complex(places[np.abs(places - one).argmax()])


def extent(places: Places) -> float:
    """The distance across some places: a size that does not depend on the axes."""
    one, other = far_ends(places)
    return abs(other - one)
