"""Terrain for tests."""

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem
from support.maps import HERE


def dem(path, heights, site=HERE, unit=None):
    """A DEM of 2 km around the block, from a function of metres east of it."""
    low, high = site.xy([-1000 - 1000j, 1000 + 1000j])
    file = gdal.GetDriverByName("GTiff").Create(str(path), 400, 400, 1, gdal.GDT_Float32)
    file.SetGeoTransform(
        [low.real, (high - low).real / 400, 0, high.imag, 0, (low - high).imag / 400]
    )
    file.SetProjection(QgsCoordinateReferenceSystem(site.crs).toWkt())
    file.GetRasterBand(1).WriteArray(np.tile(heights(np.linspace(-1000, 1000, 400)), (400, 1)))
    file.GetRasterBand(1).SetNoDataValue(0)
    file.GetRasterBand(1).SetUnitType(unit or "")
    return str(path)


def landscape(path, heights, size, pixel, site=HERE, unit=None):
    """A DEM of `size` (east + i·north) metres about the site, from a function of places."""
    columns, rows = round(size.real / pixel), round(size.imag / pixel)
    middle, east = site.xy([0, 1])
    step = pixel * abs(east - middle)
    file = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float32)
    corner = middle + step * (1j * rows - columns) / 2
    file.SetGeoTransform([corner.real, step, 0, corner.imag, 0, -step])
    file.SetProjection(QgsCoordinateReferenceSystem(site.crs).toWkt())
    x = corner + (np.arange(columns) + 0.5) * step
    for top in range(0, rows, 500):
        xy = x - 1j * (np.arange(top, min(top + 500, rows))[:, None] + 0.5) * step
        file.GetRasterBand(1).WriteArray(heights((xy - middle) / (east - middle)), 0, top)
    file.GetRasterBand(1).SetNoDataValue(-9999)
    file.GetRasterBand(1).SetUnitType(unit or "")
    return str(path)


def hills(seed, size, relief, count=12, base=200):
    """Seeded round hills over a rectangle about 0, as a function with this much relief in it."""
    random = np.random.default_rng(seed)
    tops = random.uniform(-0.5, 0.5, (count, 2)) @ [size.real, 1j * size.imag]
    widths = random.uniform(0.08, 0.2, count) * size.imag
    weights = random.uniform(0.2, 1, count)

    def raw(places):
        return sum(
            weight * np.exp(-(np.abs(places - top) ** 2) / (2 * width**2))
            for top, width, weight in zip(tops, widths, weights)
        )

    steps = np.linspace(-0.5, 0.5, 101)
    inside = raw(steps * size.real + 1j * size.imag * steps[:, None])
    return lambda places: base + relief * (raw(places) - inside.min()) / np.ptp(inside)


def county(seed=7):
    """24 by 14 km with 770 m of relief: rolling hills, and one massif. Its corners, and heights."""
    size = 24_000 + 14_000j
    rolling, random = hills(seed, size, 250), np.random.default_rng(seed)
    summit = complex(*random.uniform(-4000, 4000, 2))

    def heights(places):
        share = np.exp(-(np.abs(places - summit) ** 2) / (2 * 2200**2))
        return rolling(places) * (1 - share) + 970 * share

    return [size / 2, size.conjugate() / 2, -size / 2, -size.conjugate() / 2], heights
