"""Values from a raster layer."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsRasterLayer, QgsRectangle

from ...core.arrays import Floats, Mask, Places
from ...core.bundle.terrain import bilinear

MAX_SIDE = 3000  # pixels read; a larger window is thinned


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
    box = layer.extent()
    step = complex(box.width() / max(layer.width(), 1), box.height() / max(layer.height(), 1))
    column, row = (
        (points.real - box.xMinimum()) / step.real,
        (box.yMaximum() - points.imag) / step.imag,
    )
    inside = (column >= 0) & (column <= layer.width()) & (row >= 0) & (row <= layer.height())
    found = np.full(points.shape, np.nan)
    if not inside.any():
        return found
    column, row = column[inside], row[inside]
    left, right = (
        max(math.floor(column.min()) - 1, 0),
        min(math.ceil(column.max()) + 1, layer.width()),
    )
    top, bottom = max(math.floor(row.min()) - 1, 0), min(math.ceil(row.max()) + 1, layer.height())
    window = QgsRectangle(
        box.xMinimum() + left * step.real,
        box.yMaximum() - bottom * step.imag,
        box.xMinimum() + right * step.real,
        box.yMaximum() - top * step.imag,
    )
    values = _read(layer, band, window, min(right - left, MAX_SIDE), min(bottom - top, MAX_SIDE))
    column = (column - left) / (right - left) * values.shape[1] - 0.5
    row = (row - top) / (bottom - top) * values.shape[0] - 0.5
    known = ~np.isnan(values) & is_valid(values)
    weight = bilinear(known, column, row)
    found[inside] = bilinear(np.where(known, values, 0), column, row) / np.where(
        weight >= 0.5, weight, np.nan
    )
    return found


def _read(
    layer: QgsRasterLayer, band: int, window: QgsRectangle, columns: int, rows: int
) -> Floats:
    provider = layer.dataProvider().clone()  # the layer's own belongs to another thread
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
    return np.where(np.abs(values) < 1e9, values, np.nan)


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
