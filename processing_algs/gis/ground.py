"""The plane in ground metres in which all models work, and the way to it and back."""

from __future__ import annotations

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsDatumTransform,
    QgsRasterLayer,
)
from shapely.geometry.base import BaseGeometry

from ...core.arrays import Places
from ...core.geometry.region import region
from ...core.problems import InputError
from ...core.text import length_text, place_text, tr
from ..crs_cache import revived
from ..run import Run
from .features import Layer
from .geodesy import WGS84, furthest, geodesics, travel
from .wkb import WKB_LINE, geometry_of, line_coordinates

SMALL_PLAN = 100_000.0  # radius within which a stereographic plane is true to 0.006%
EXACT_EVERY = 16  # steps of a lattice between the points that are transformed exactly
MAX_SIZE = 5_000_000.0


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def utm_code(degrees: complex) -> int:
    """The EPSG code of the place's zone on WGS 84."""
    return (32601 if degrees.imag >= 0 else 32701) + int((degrees.real + 180) // 6) % 60


def is_on_earth(crs: QgsCoordinateReferenceSystem) -> bool:
    return crs.isValid() and not crs.toWkt().startswith(("ENGCRS", "LOCAL_CS"))


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    """Its code, else its name, else its definition; empty for none."""
    if not crs.isValid():
        return ""
    name = crs.description() or osr.SpatialReference(crs.toWkt()).GetName() or ""
    return crs.authid() or (
        name if name.lower() not in ("", "unknown", "unnamed") else crs.toProj()
    )


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """Of a CRS that is not geographic; 1 if there is none. QGIS 3.22 takes all feet as equal."""
    return osr.SpatialReference(crs.toWkt()).GetLinearUnits() if crs.isValid() else 1.0


def transform(
    run: Run,
    points: Places,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
) -> Places:
    """Points x + i·y in another CRS, NaN where it has no place for them.

    Through QGIS, because pyproj's transformers crash on Processing's threads.
    """
    operation = QgsCoordinateTransform(
        revived(source), revived(target), run.context.transformContext()
    )
    if not operation.isValid():
        raise InputError(
            tr("QGIS cannot transform from the CRS “{crs}”. Assign the layer a known CRS.").format(
                crs=source.description() or source.authid()
            )
        )
    return _apply(operation, np.ravel(points).astype(complex)).reshape(np.shape(points))


def require_known_datum(crs: QgsCoordinateReferenceSystem, label: str) -> None:
    """For coordinates that leave QGIS. Without a shift to WGS 84, they may be 500 m out."""
    if is_on_earth(crs):
        is_global = osr.SpatialReference(crs.toWkt()).GetSemiMajor() == WGS84.a
        ways = QgsDatumTransform.operations(revived(crs), wgs84())
        if is_global or any(way.isAvailable and "ballpark" not in way.name.lower() for way in ways):
            return
    raise InputError(
        tr(
            "{label} has no CRS with a known datum, so its latitudes and longitudes are not known. "
            "Assign the layer its CRS."
        ).format(label=label)
    )


def _apply(operation: QgsCoordinateTransform, points: Places) -> Places:
    if not len(points):
        return points
    line = geometry_of(WKB_LINE, points)
    try:
        line.transform(operation)
    except QgsCsException:
        if len(points) == 1:
            return np.array([complex(np.nan, np.nan)])
        return np.concatenate([_apply(operation, half) for half in np.array_split(points, 2)])
    moved = line_coordinates(line)
    return np.where(np.isfinite(moved), moved, complex(np.nan, np.nan))


class Ground:
    """A conformal plane centred on a layer. Results go back into that layer's CRS.

    A layer without a CRS borrows that of a companion, or else counts as plane metres. With
    `keep_grid`, the plane is that of the layer's own CRS, unless that is geographic.
    """

    def __init__(
        self, run: Run, layer: Layer, companion: Layer | None = None, keep_grid: bool = False
    ) -> None:
        self._run = run
        self.crs = layer.crs if layer.crs.isValid() or companion is None else companion.crs
        self._plane: QgsCoordinateReferenceSystem | None = None
        self._period = 0.0
        coordinates = layer.coordinates()
        self._middle = complex(coordinates[0])
        _refuse_degrees(coordinates, self.crs, layer.label)
        self._unit = metres_per_unit(self.crs)
        if keep_grid and not self.crs.isGeographic():
            return
        if not is_on_earth(self.crs):
            _refuse_size(self._unit * np.abs(coordinates - self._middle).max(), layer.label)
            run.warn(
                tr(
                    "{label} has no CRS on the Earth. Its coordinates are taken as a plane in "
                    "metres (or the grid's own unit), with north up."
                ).format(label=layer.label)
            )
            return
        degrees = self._degrees(layer)
        self._plane = centred_plane(degrees, layer.label)
        self._latitude = float(degrees.imag.mean())
        if np.abs(degrees.real).max() > 170:
            self._period = self._world_width(self.crs)

    def _world_width(self, crs: QgsCoordinateReferenceSystem) -> float:
        """By how much x jumps at the antimeridian; 0 in a CRS that runs on across it."""
        ends = np.array([-179.9999, 179.9999]) + 1j * self._latitude
        edges = transform(self._run, ends, wgs84(), crs)
        jump = abs(edges[1].real - edges[0].real) * 180 / 179.9999
        return jump if crs.isGeographic() or jump > 1e7 else 0.0

    def _degrees(self, layer: Layer) -> Places:
        degrees = transform(self._run, layer.coordinates(), self._crs_of(layer), wgs84())
        if not np.all((np.abs(degrees.imag) <= 90) & (np.abs(degrees.real) <= 360)):
            raise InputError(
                tr(
                    "{label} has coordinates that do not exist in its CRS, {crs}. Assign the "
                    "right CRS to the layer, or swap its axes."
                ).format(label=layer.label, crs=self._crs_of(layer).authid())
            )
        return degrees

    def _crs_of(self, layer: Layer) -> QgsCoordinateReferenceSystem:
        if is_on_earth(layer.crs):
            return layer.crs
        self._run.warn(
            tr("{label} has no CRS on the Earth, so it is taken to be in {crs}.").format(
                label=layer.label, crs=self.crs.authid() or self.crs.description()
            )
        )
        return self.crs

    def places(self, layer: Layer) -> Places:
        """All coordinates of a layer, on the ground."""
        if self._plane is None:
            return self.from_map(layer.coordinates())
        return transform(self._run, self._degrees(layer), wgs84(), self._plane)

    def parts(self, layer: Layer) -> list[list[list[Places]]]:
        """The rings of each part of each feature, on the ground."""
        sizes = [len(ring) for shape in layer.shapes for part in shape.parts for ring in part]
        rings = iter(np.split(self.places(layer), np.cumsum(sizes)))
        return [[[next(rings) for _ in part] for part in shape.parts] for shape in layer.shapes]

    def region(self, layer: Layer) -> BaseGeometry:
        """The union of a layer's polygons."""
        polygons = [part for parts in self.parts(layer) for part in parts]
        near = [rings for rings in polygons if np.all(np.abs(rings[0]) < MAX_SIZE)]
        area = region(near)
        if area.is_empty:
            raise InputError(
                tr("{label} encloses no ground near the plan. Check its polygons and CRS.").format(
                    label=layer.label
                )
            )
        return area

    def distance(self, layer: Layer) -> float:
        """Metres from the plan's centre to a layer, for a message. Valid at any distance."""
        if self._plane is None:
            return float(np.abs(self.places(layer)).min())
        centre = transform(self._run, np.zeros(1, complex), self._plane, wgs84())
        return float(np.abs(geodesics(centre, self._degrees(layer))).min())

    def from_map(self, points: Places) -> Places:
        if self._plane is None:
            return (points - self._middle) * self._unit
        return transform(self._run, points, self.crs, self._plane)

    def to_map(self, places: Places) -> Places:
        """Across the antimeridian, x runs on past the map's edge, so that nothing is torn."""
        return _nearest_to(self.to_crs(places, self.crs), self._middle.real, self._period)

    def place_name(self, place: complex) -> str:
        """Its map coordinates, for a message."""
        return place_text(complex(self.to_map(np.array([place]))[0]), self.crs.isGeographic())

    def to_crs(self, places: Places, crs: QgsCoordinateReferenceSystem) -> Places:
        if self._plane is None:
            return places / self._unit + self._middle
        return transform(self._run, places, self._plane, crs if crs.isValid() else self.crs)

    def on_raster(self, places: Places, raster: QgsRasterLayer) -> Places:
        """In its CRS, and on its side of the map's edge if it runs past that."""
        points, crs = self.to_crs(places, raster.crs()), raster.crs()
        if self._plane is None or not (self._period or crs.isGeographic()) or not crs.isValid():
            return points
        return _nearest_to(points, raster.extent().center().x(), self._world_width(crs))

    def to_true_north(self, places: Places) -> Places:
        """Unit complex factors that turn a vector of the plane into true east + i·north."""
        if self._plane is None:
            return np.ones(np.shape(places), complex)
        return to_true_north(self._run, places, self._plane)


def _nearest_to(points: Places, x: float, period: float) -> Places:
    """Moved by whole widths of the world."""
    return points - period * np.round((points.real - x) / period) if period else points


def to_true_north(run: Run, places: Places, plane: QgsCoordinateReferenceSystem) -> Places:
    """On a conformal plane the azimuth of one short step tells the turn of all."""
    start, end = transform(run, np.stack([places, places + 1j]), plane, wgs84())
    return np.exp(1j * np.angle(geodesics(start, end) / 1j))


def _refuse_degrees(points: Places, crs: QgsCoordinateReferenceSystem, label: str) -> None:
    in_range = np.abs(points.real).max() <= 180 and np.abs(points.imag).max() <= 90
    if in_range and np.abs(points - points[0]).max() < 10 and not crs.isGeographic():
        raise InputError(
            tr(
                "The coordinates of {label} look like degrees, but its CRS does not say so. "
                "Assign it a geographic CRS, such as EPSG:4326."
            ).format(label=label)
        )


def _refuse_size(size: float, label: str) -> None:
    if size > MAX_SIZE:
        raise InputError(
            tr(
                "{label} spans {size}, and the limit is {limit}. Check its CRS and look for "
                "stray features, or split the plan."
            ).format(label=label, size=length_text(size), limit=length_text(MAX_SIZE))
        )


def centred_plane(degrees: Places, label: str) -> QgsCoordinateReferenceSystem:
    """Stereographic for a small plan; for a large one, oblique Mercator along its length."""
    one = furthest(degrees, complex(degrees[0]))
    other = furthest(degrees, one)
    length = complex(geodesics(one, other))
    _refuse_size(abs(length), label)
    is_small = abs(length) < 2 * SMALL_PLAN
    centre = travel(one, complex(geodesics(one, degrees).mean()) if is_small else length / 2)
    projection = f"+proj=stere +lon_0={centre.real:.9f}"
    if not is_small and abs(centre.imag) < 89:
        heading = 90 - np.degrees(np.angle(geodesics(centre, other))) % 180
        # PROJ's formulas lose their digits at exactly east-west.
        projection = (
            f"+proj=omerc +lonc={centre.real:.9f} +alpha={np.clip(heading, -89.9, 89.9):.6f}"
        )
    return QgsCoordinateReferenceSystem.fromProj(
        f"{projection} +lat_0={centre.imag:.9f} +k=1 +datum=WGS84 +units=m +no_defs"
    )
