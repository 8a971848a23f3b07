"""Values from a raster layer."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsProviderRegistry, QgsRasterDataProvider, QgsRasterLayer, QgsRectangle
from qgis.PyQt import sip

from ...core.arrays import Floats, Mask, Places, chunks
from ...core.bundle.terrain import bilinear
from ...core.progress import Progress

MAX_SIDE = 3000  # pixels read; a larger window is thinned
BAND_PIXELS = 4_000_000  # read at a time


def sample_raster(
    layer: QgsRasterLayer,
    band: int,
    points: Places,
    is_valid: Callable[[Floats], Mask] = np.isfinite,
) -> Floats:
    """Interpolate at points in the layer's CRS. NaN outside it, on NoData, and under a mask.

    A pixel that fails `is_valid` is NoData too, so that it spoils none of its neighbours.

    GDAL's warper fills only grids, and knows neither the layer's CRS and NoData as the user set
    them nor QGIS's other providers. The provider's own `sample` takes four times as long.
    """
    found = np.full(points.shape, np.nan)
    if (window := _Window.around(layer, points)) is None:
        return found
    columns, rows = min(window.columns, MAX_SIDE), min(window.rows, MAX_SIDE)
    values, known = np.empty((rows, columns)), np.empty((rows, columns), bool)
    thinning = window.rows / rows
    for part in chunks(rows, max(1, int(BAND_PIXELS / window.columns / thinning))):
        box = window.box(part.start * thinning, part.stop * thinning)
        found_part = _read(layer, band, box, columns, part.stop - part.start)
        known[part] = ~np.isnan(found_part) & is_valid(found_part)
        values[part] = np.where(known[part], found_part, 0)
    column = window.column / window.columns * values.shape[1] - 0.5
    row = window.row / window.rows * values.shape[0] - 0.5
    weight = bilinear(known, column, row)
    found[window.inside] = bilinear(values, column, row) / np.where(weight >= 0.5, weight, np.nan)
    return found


def raster_extremes(
    layer: QgsRasterLayer, points: Places, is_valid: Callable[[Floats], Mask], progress: Progress
) -> Floats | None:
    """(2, rows, columns): the least and the largest pixel round each point of a lattice.

    Every pixel is read, so that no mast is missed. NaN where one has no value. None if the
    pixels are so large that the points themselves find the extremes.
    """
    window, size = _Window.around(layer, points), _pixel(layer)
    steps = np.array([points[1, 0] - points[0, 0], points[0, 1] - points[0, 0]])
    apart = float(np.hypot(steps.real / size.real, steps.imag / size.imag).max())
    if window is None or not apart > 0.5:
        return None
    factor, pooled = math.ceil(apart - 0.05), []
    for part in chunks(window.rows, factor * max(1, BAND_PIXELS // factor // window.columns)):
        progress.step(part.start / window.rows)
        box = window.box(part.start, part.stop)
        values = _read(layer, 1, box, window.columns, part.stop - part.start)
        pair = []
        for pool in (np.minimum, np.maximum):
            reduced = pool.reduceat(values, np.arange(0, len(values), factor))
            pair.append(pool.reduceat(reduced, np.arange(0, window.columns, factor), axis=1))
        pooled.append(np.where(is_valid(pair[0]) & is_valid(pair[1]), pair, np.nan))
    low, high = np.concatenate(pooled, axis=1)
    row, column = (
        np.clip((position / factor + [[-0.5], [0.5]]).astype(np.int64), 0, count - 1)
        for position, count in zip((window.row, window.column), low.shape)
    )
    found = np.full((2, *points.shape), np.nan)
    found[0, window.inside] = low[row[:, None], column].min(axis=(0, 1))
    found[1, window.inside] = high[row[:, None], column].max(axis=(0, 1))
    return found


def _pixel(layer: QgsRasterLayer) -> complex:
    box = layer.extent()
    return complex(box.width() / max(layer.width(), 1), box.height() / max(layer.height(), 1))


@dataclass(frozen=True)
class _Window:
    """The pixels round those points that are `inside` a raster, which lie at `column` and `row`."""

    inside: Mask
    column: Floats
    row: Floats
    columns: int
    rows: int
    corner: complex
    pixel: complex

    @classmethod
    def around(cls, layer: QgsRasterLayer, points: Places) -> _Window | None:
        box, step = layer.extent(), _pixel(layer)
        column = (points.real - box.xMinimum()) / step.real
        row = (box.yMaximum() - points.imag) / step.imag
        inside = (column >= 0) & (column <= layer.width()) & (row >= 0) & (row <= layer.height())
        if not inside.any():
            return None
        column, row = column[inside], row[inside]
        left, top = (max(math.floor(values.min()) - 1, 0) for values in (column, row))
        right = min(math.ceil(column.max()) + 1, layer.width())
        bottom = min(math.ceil(row.max()) + 1, layer.height())
        corner = complex(box.xMinimum() + left * step.real, box.yMaximum() - top * step.imag)
        return cls(inside, column - left, row - top, right - left, bottom - top, corner, step)

    def box(self, top: float, bottom: float) -> QgsRectangle:
        """Of some of its rows."""
        west, north = self.corner.real, self.corner.imag
        east = west + self.columns * self.pixel.real
        return QgsRectangle(
            west, north - bottom * self.pixel.imag, east, north - top * self.pixel.imag
        )


def _provider(layer: QgsRasterLayer, band: int) -> QgsRasterDataProvider:
    """The layer's own belongs to another thread.

    QGIS keeps a clone's file open, with all that GDAL has read. So a large one is opened anew.
    """
    theirs = layer.dataProvider()
    if layer.providerType() != "gdal" or layer.width() * layer.height() < 4 * BAND_PIXELS:
        sip.transferback(clone := theirs.clone())  # or nothing would ever delete it
        return clone
    fresh = QgsProviderRegistry.instance().createProvider("gdal", layer.source())
    fresh.setUseSourceNoDataValue(band, theirs.useSourceNoDataValue(band))
    fresh.setUserNoDataValue(band, theirs.userNoDataValues(band))
    return fresh


def _read(
    layer: QgsRasterLayer, band: int, window: QgsRectangle, columns: int, rows: int
) -> Floats:
    provider = _provider(layer, band)
    block = provider.block(band, window, columns, rows)
    if not (block.isValid() and block.convert(Qgis.DataType.Float64)):
        return np.full((rows, columns), np.nan)
    values = np.frombuffer(bytes(block.data())).reshape(rows, columns).copy()
    if block.hasNoDataValue():
        values[values == block.noDataValue()] = np.nan
    for span in provider.userNoDataValues(band):
        values[(values >= span.min()) & (values <= span.max())] = np.nan
    values[_masked(layer, band, window, columns, rows)] = np.nan
    # No ground or error is this large; it is a NoData value that was not declared.
    values[np.abs(values) >= 1e9] = np.nan
    return values


def open_file(layer: QgsRasterLayer) -> gdal.Dataset | None:
    """For what QGIS does not pass on: a band's unit and mask, and the vertical CRS."""
    if layer.providerType() != "gdal":
        return None
    try:
        return gdal.OpenEx(layer.source().split("|")[0], gdal.OF_RASTER)
    except RuntimeError:
        return None


def _masked(
    layer: QgsRasterLayer, band: int, window: QgsRectangle, columns: int, rows: int
) -> Mask:
    """Where a mask band or an alpha band hides the values."""
    hidden = np.zeros((rows, columns), bool)
    file = open_file(layer)
    if file is None or band > file.RasterCount:
        return hidden
    masks = [
        str(number)
        for number in range(1, file.RasterCount + 1)
        if number != band
        and file.GetRasterBand(number).GetColorInterpretation() == gdal.GCI_AlphaBand
    ]
    if not file.GetRasterBand(band).GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA):
        masks.append(f"mask,{band}")
    bounds = window.xMinimum(), window.yMinimum(), window.xMaximum(), window.yMaximum()
    for mask in masks:
        alone = gdal.Translate("", file, options=f"-of VRT -b {mask} -mask none -colorinterp gray")
        part = gdal.Warp("", alone, format="MEM", outputBounds=bounds, width=columns, height=rows)
        hidden |= part.GetRasterBand(1).ReadAsArray() == 0
    return hidden
