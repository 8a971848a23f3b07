"""A DEM in any CRS, as heights in metres on the ground plane."""

from __future__ import annotations

import math

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import Qgis, QgsRasterLayer

from ...core.arrays import Floats, Mask, Places, chunks
from ...core.bundle.flight import Above, Flight
from ...core.bundle.footprints import FLATTEST_RAY
from ...core.bundle.terrain import FLAT, Terrain
from ...core.errors.field import Coverage
from ...core.geometry.axes import Axes
from ...core.plan import Strip, name_lines
from ...core.problems import InputError
from ...core.text import length_text, listing, tr
from ..crs_cache import revived
from ..gis.ground import Ground
from ..gis.height_units import HeightUnit, height_unit, unit_size, vertical_unit
from ..gis.rasters import open_file, sample_raster
from ..run import Run

MAX_NODES = 1_000_000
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
        points = self._ground.on_raster(places, self._layer)
        return self.unit.size * sample_raster(self._layer, 1, points, self._is_height)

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
    step = max(strip_width / 30, math.sqrt(width * height / MAX_NODES))
    places = (
        origin + np.arange(0, width + step, step) + 1j * np.arange(0, height + step, step)[:, None]
    )
    heights = dem.at(places)
    gaps = np.isnan(heights)
    axes = Axes(strips, max(strip_width / 2, step))
    flown = np.zeros(places.size, bool)
    holes = set()
    for part in chunks(places.size, axes.index.batch):
        cover = axes.cover(places.flat[part])
        covered = part.start + cover.place
        flown[covered] = True
        holes |= set(cover.strip[gaps.flat[covered]].tolist())
    share = gaps.flat[flown].mean() if flown.any() else 1.0
    gap = tr(
        "{lines}: the DEM has no heights for {share:.1%} of the ground under the flight."
    ).format(
        lines=name_lines(strips[index] for index in sorted(holes) or range(len(strips))),
        share=share,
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
    known = heights.ravel()[flown & ~gaps.ravel()]
    run.assume(
        tr("Terrain"),
        tr(
            "{low} to {high}, the DEM's height unit taken as {unit:.7g} m (from {source}); {how}"
        ).format(
            low=length_text(known.min()),
            high=length_text(known.max()),
            unit=dem.unit.size,
            source=dem.unit.source,
            how=listing(ways[flight.above] for flight in flights),
        ),
    )
    return Terrain(origin, step, _bridged(heights, gaps), gaps)


def _reach(flight: Flight) -> float:
    """Metres from the camera's own place to the far corner of its photo, on flat ground."""
    along, across = flight.camera.half_view
    view = min(flight.tilt + math.atan(along), FLATTEST_RAY)
    aside = across / math.hypot(1, along) / math.cos(view)
    return flight.height * math.hypot(math.tan(view), aside)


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
