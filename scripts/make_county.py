"""Write the sample county's invented terrain: rolling hills, a massif and a river valley."""

import numpy as np
from checkout import ROOT
from osgeo import gdal, osr

WEST, NORTH, PIXEL, COLUMNS, ROWS = 545_000, 5_652_000, 200, 170, 140


def heights(places: np.ndarray) -> np.ndarray:
    """`places` are kilometres east and north of the middle."""
    random = np.random.default_rng(5)
    tops = random.uniform(-16, 16, (60, 2)) @ [1, 0.8j]
    hills = sum(
        random.uniform(20, 90) * np.exp(-(abs(places - top) ** 2) / random.uniform(2, 9))
        for top in tops
    )
    massif = 330 * np.exp(-(abs(places - (5 + 3j)) ** 2) / 14)
    valley = np.exp(-((places.imag + 2.5 - 1.5 * np.sin(places.real / 3)) ** 2) / 2)
    return 180 + (60 + hills + massif) * (1 - 0.85 * valley)


if __name__ == "__main__":
    row, column = np.mgrid[:ROWS, :COLUMNS]
    places = PIXEL / 1000 * (column - COLUMNS / 2 + 1j * (ROWS / 2 - row))
    path, options = ROOT / "resources/samples/county/dem.tif", ["COMPRESS=DEFLATE", "PREDICTOR=2"]
    file = gdal.GetDriverByName("GTiff").Create(
        str(path), COLUMNS, ROWS, 1, gdal.GDT_Int16, options
    )
    crs = osr.SpatialReference()
    crs.SetFromUserInput("EPSG:25832+7837")
    file.SetProjection(crs.ExportToWkt())
    file.SetGeoTransform([WEST, PIXEL, 0, NORTH, 0, -PIXEL])
    file.GetRasterBand(1).WriteArray(heights(places).round())
    del file
