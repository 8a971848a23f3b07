"""A DEM in any CRS, as heights in metres on the ground plane."""

from __future__ import annotations

import math
import re
from dataclasses import replace

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import Qgis, QgsRasterLayer

from ...core.arrays import Floats, Mask, Places, chunks, largest_near
from ...core.bundle.flight import Above, Flight, Head
from ...core.bundle.footprints import FLATTEST_RAY
from ...core.bundle.terrain import FLAT, Terrain, bilinear
from ...core.errors.field import Coverage
from ...core.geometry.axes import Axes
from ...core.plan import Strip, name_lines
from ...core.planner.brief import Brief, Relief
from ...core.problems import InputError
from ...core.progress import Progress
from ...core.text import length_text, listing, tr
from ..crs_cache import revived
from ..gis.ground import EXACT_EVERY, Ground
from ..gis.height_units import HeightUnit, height_unit, unit_size, vertical_unit
from ..gis.rasters import open_file, raster_extremes, sample_raster
from ..run import Run

MAX_NODES = 1_000_000
MAX_PLANNING_NODES = 4_000_000
MAX_GAPS = 0.5  # of the ground under the flight
GROUND_HEIGHTS = (-500, 9000)  # metres; anything else is a NoData value that was not declared
USUAL_NO_DATA = (-999, -9999, -32767, -32768, 9999, 32767, 65535)  # in any unit


class Dem:
    """A raster of heights in any CRS and unit."""

    def __init__(self, run: Run, layer: QgsRasterLayer, ground: Ground) -> None:
        self._layer, self._ground = layer, ground
        _refuse_pictures(run, layer)
        self.unit = _band_unit(run, layer)

    def at(self, places: Places) -> Floats:
        """In metres; NaN in gaps."""
        return self.at_points(self._ground.on_raster(places, self._layer))

    def at_points(self, points: Places) -> Floats:
        """The same, for points in the raster's CRS."""
        return self.unit.size * sample_raster(self._layer, 1, points, self._is_height)

    def lattice(self, origin: complex, size: complex, step: float) -> Places:
        """(rows, columns): nodes `step` metres apart over a rectangle, in the raster's CRS."""
        column, row = (np.arange(math.ceil(side / step) + 1) for side in (size.real, size.imag))
        east, north = (np.arange(0, len(k) + EXACT_EVERY, EXACT_EVERY) for k in (column, row))
        exact = self._ground.on_raster(origin + step * (east + 1j * north[:, None]), self._layer)
        at = column / EXACT_EVERY, row[:, None] / EXACT_EVERY
        return bilinear(exact.real, *at) + 1j * bilinear(exact.imag, *at)

    def pixel_size(self, place: complex) -> float:
        """The shorter side of a pixel there, in ground metres."""
        points = self._ground.on_raster(place + np.array([0, 1, 1j]), self._layer)
        steps, layer = points[1:] - points[0], self._layer
        pixels = np.hypot(
            steps.real / layer.rasterUnitsPerPixelX(), steps.imag / layer.rasterUnitsPerPixelY()
        )
        return float(np.nan_to_num(1 / pixels.max()))

    def extremes(self, points: Places, progress: Progress) -> Floats | None:
        """In metres, as `raster_extremes` gives them."""
        found = raster_extremes(self._layer, points, self._is_height, progress)
        return None if found is None else self.unit.size * found

    @property
    def name(self) -> str:
        return str(self._layer.name())

    @property
    def datum(self) -> str:
        """The name of its vertical CRS, if its file states one."""
        file = open_file(self._layer)
        stated = re.search(r'\bVERT(?:_CS|CRS|CS)\["([^"]*)"', file.GetProjection() if file else "")
        return stated[1] if stated and stated[1].lower() != "unknown" else ""

    def text(self, low: float, high: float) -> str:
        form = tr("{low} to {high}, the DEM's height unit taken as {unit:.7g} m (from {source})")
        return form.format(
            low=length_text(low),
            high=length_text(high),
            unit=self.unit.size,
            source=self.unit.source,
        )

    def _is_height(self, values: Floats) -> Mask:
        metres = self.unit.size * values
        is_on_earth = (metres > GROUND_HEIGHTS[0]) & (metres < GROUND_HEIGHTS[1])
        return is_on_earth & ~np.isin(values, USUAL_NO_DATA)


def _refuse_pictures(run: Run, layer: QgsRasterLayer) -> None:
    provider, file = layer.dataProvider(), open_file(layer)
    kinds = [provider.dataType(band) for band in range(1, layer.bandCount() + 1)]
    colours = file.GetRasterBand(1).GetColorInterpretation() if file else gdal.GCI_Undefined
    is_bytes = kinds[:1] == [Qgis.DataType.Byte]
    if (
        colours in (gdal.GCI_RedBand, gdal.GCI_BlueBand, gdal.GCI_PaletteIndex)
        or (is_bytes and len(kinds) > 2)
        or {Qgis.DataType.ARGB32, Qgis.DataType.ARGB32_Premultiplied} & set(kinds)
    ):
        raise InputError(
            tr(
                "{label} is a colour image (RGB), not a terrain model. Choose a raster with one "
                "band of heights."
            ).format(label=run.label("DEM"))
        )
    if is_bytes:
        run.warn(
            tr(
                "{label} holds only the numbers 0 to 255, as a hillshade does. Check that they are "
                "heights."
            ).format(label=run.label("DEM"))
        )


def read_dem(run: Run, ground: Ground) -> Dem | None:
    layer = run.layer("DEM")
    return None if layer is None else Dem(run, layer, ground)


def read_terrain(run: Run, dem: Dem | None, strips: list[Strip], flights: list[Flight]) -> Terrain:
    """The ground that these strips can see, each flown so."""
    if dem is None:
        run.assume(tr("Terrain"), tr("flat"))
        run.unused(["TERRAIN_FOLLOWING"], tr("there is no DEM"))
        return FLAT
    outline = Coverage.of(strips, 2 * max(map(_reach, flights))).outline
    origin = complex(outline.real.min(), outline.imag.min())
    width, height = np.ptp(outline.real), np.ptp(outline.imag)
    strip_width = min(flight.width for flight in flights)
    # As fine as the DEM, within limits, so that its walls and gorges hide what they should.
    step = float(np.clip(dem.pixel_size(outline.mean()), strip_width / 150, strip_width / 30))
    step = max(step, math.sqrt(width * height / MAX_NODES))
    heights = dem.at_points(dem.lattice(origin, complex(width, height), step))
    gaps = np.isnan(heights)
    stride = max(1, int(strip_width / 30 / step))
    row, column = np.mgrid[: len(gaps) : stride, : gaps.shape[1] : stride]
    places, thinned = origin + step * (column + 1j * row), heights[row, column]
    has_gap = largest_near(gaps.astype(np.float32), stride // 2)[row, column] > 0
    axes = Axes(strips, max(strip_width / 2, step))
    flown = np.zeros(places.size, bool)
    holes = set()
    for part in chunks(places.size, axes.index.batch):
        cover = axes.cover(places.flat[part])
        covered = part.start + cover.place
        flown[covered] = True
        holes |= set(cover.strip[has_gap.flat[covered]].tolist())
    share = np.isnan(thinned.flat[flown]).mean() if flown.any() else 1.0
    gap = tr(
        "{lines}: the DEM has no heights for {share:.1%} of the ground under the flight."
    ).format(
        lines=name_lines(strips[index] for index in sorted(holes) or range(len(strips))),
        share=max(share, 0.001),
    )
    if share > MAX_GAPS:
        raise InputError(f"{gap} {tr('Check its extent and CRS, or leave DEM empty.')}")
    if holes:
        run.warn(f"{gap} {tr('The gaps are bridged, and get no prediction.')}")
    ways = {
        Above.TERRAIN: tr("followed"),
        Above.MEAN_GROUND: tr("flown level"),
        Above.DATUM: tr("flown at the heights stated"),
    }
    known = thinned.ravel()[flown]
    how = listing(ways[flight.above] for flight in flights)
    run.assume(tr("Terrain"), f"{dem.text(np.nanmin(known), np.nanmax(known))}; {how}")
    return Terrain(origin, step, _bridged(heights, gaps), gaps)


def read_relief(run: Run, dem: Dem, ground: Ground, outline: Places, brief: Brief) -> Relief:
    """The ground that a flight over the hull of `outline` may pass."""
    margin = (brief.extra_photos + 0.5) * brief.base + brief.spacing
    origin = complex(outline.real.min() - margin, outline.imag.min() - margin)
    size = complex(np.ptp(outline.real) + 2 * margin, np.ptp(outline.imag) + 2 * margin)
    step = min(brief.height / 100, brief.spacing / 20)
    step = max(step, math.sqrt(size.real * size.imag / MAX_PLANNING_NODES))
    if step > brief.spacing / 4:
        raise InputError(
            tr(
                "The area spans {size}, which is too much for lines {spacing} apart over terrain. "
                "Split it, or increase GSD."
            ).format(size=length_text(abs(size)), spacing=length_text(brief.spacing))
        )
    relief = _relief(run, dem, ground, origin, size, step)
    return replace(relief, low=-largest_near(-relief.low, 1), high=largest_near(relief.high, 1))


def read_route_relief(
    run: Run, dem: Dem | None, ground: Ground, places: Places, margin: float
) -> Relief:
    """The ground that a route between these places may pass; level at 0 without a DEM."""
    if dem is None:
        return Relief(FLAT, FLAT.heights, FLAT.heights, ground.place_name)
    origin = complex(places.real.min() - margin, places.imag.min() - margin)
    size = complex(np.ptp(places.real) + 2 * margin, np.ptp(places.imag) + 2 * margin)
    # With more than half a pixel between nodes, each has the highest of the pixels round it.
    step = max(0.6 * dem.pixel_size(places.mean()), 1.0)
    step = max(step, math.sqrt(size.real * size.imag / MAX_PLANNING_NODES))
    return _relief(run, dem, ground, origin, size, step)


def _relief(
    run: Run, dem: Dem, ground: Ground, origin: complex, size: complex, step: float
) -> Relief:
    points = dem.lattice(origin, size, step)
    heights = dem.at_points(points)
    if (gaps := np.isnan(heights)).all():
        raise InputError(tr("The DEM has no heights in the area. Check its extent and CRS."))
    extremes = dem.extremes(points, run.progress.part(0, 0.2))
    low, high = (heights, heights) if extremes is None else extremes
    return Relief(
        Terrain(origin, step, _bridged(heights, gaps), gaps), low, high, ground.place_name
    )


def _reach(flight: Flight) -> float:
    """Metres from the camera's own place to the far corner of its photo, on flat ground."""
    reaches = []
    for head in flight.camera.heads or (Head(flight.camera),):
        along, across = head.camera.half_view
        view = min(flight.tilt + head.tilt + math.atan(along), FLATTEST_RAY)
        reaches.append(math.hypot(math.tan(view), across / math.hypot(1, along) / math.cos(view)))
    return flight.height * max(reaches)


def _band_unit(run: Run, dem: QgsRasterLayer) -> HeightUnit:
    file = open_file(dem)
    text = file.GetRasterBand(1).GetUnitType().strip() if file else ""
    stated = unit_size(text)
    unit = height_unit(
        revived(dem.crs()), stated, vertical_unit(file.GetProjection()) if file else None
    )
    if text and stated is None:
        run.warn(
            tr("The DEM's unit “{text}” is not known, so it is taken as {size:.7g} m.").format(
                text=text, size=unit.size
            )
        )
    return unit


def _bridged(heights: Floats, gaps: Mask) -> Floats:
    filled = np.where(gaps, heights[~gaps].mean(), heights)
    if gaps.any():
        memory = gdal.GetDriverByName("MEM")
        values, valid = (
            memory.CreateCopy("", gdal_array.OpenArray(a)) for a in (filled, np.uint8(~gaps))
        )
        gdal.FillNodata(
            values.GetRasterBand(1), valid.GetRasterBand(1), 300, 0, ["TEMP_FILE_DRIVER=MEM"]
        )
        filled = values.ReadAsArray()
    return filled
