"""The unit and the gaps of a DEM, however the file states them."""

import numpy as np
import pytest
from osgeo import gdal, osr
from support.maps import HERE, Log, lines, points, run
from support.plans import corners, parallel_lines
from support.rasters import dem


def predicted(path, log=None):
    plan = {"LINES": lines(parallel_lines(3, 160, 40)), "CONTROL": points(corners(160, 80))}
    result = run("bundleaccuracy", log, DEM=str(path), **plan)
    return [result[key] for key in ("MAX_SIGMA_H", "MAX_SIGMA_Z")]


def slope(x):
    return 500 + x / 5


@pytest.mark.parametrize(
    "unit, vertical, size",
    [
        ("cm", None, 0.01),
        ("mm", None, 0.001),
        (None, 6360, 1200 / 3937),
        ("m", 6360, 1),
        ("US survey foot", None, 1200 / 3937),
    ],
)
def test_the_band_then_the_vertical_crs(tmp_path, unit, vertical, size):
    path = dem(tmp_path / "own.tif", lambda x: slope(x) / size, unit=unit)
    if vertical:
        crs = osr.SpatialReference()
        crs.SetFromUserInput(f"{HERE.crs}+{vertical}")
        gdal.Translate(str(tmp_path / "own.vrt"), path, outputSRS=crs.ExportToWkt())
        path = tmp_path / "own.vrt"
    assert predicted(path) == pytest.approx(predicted(dem(tmp_path / "m.tif", slope)), rel=1e-4)


def test_an_unknown_unit_is_named(tmp_path):
    log = Log()
    predicted(dem(tmp_path / "a.tif", slope, unit="Klafter"), log)
    assert "“Klafter” is not known" in " ".join(log.warnings)


@pytest.mark.parametrize("kind", ["mask", "alpha"])
def test_a_mask_marks_gaps(tmp_path, kind):
    with_nodata = dem(tmp_path / "a.tif", lambda x: np.where(abs(x - 80) < 15, 0, slope(x)))
    path = str(tmp_path / ("b.tif" if kind == "mask" else "b.vrt"))
    options = "-b 1 -mask mask" if kind == "mask" else "-b 1 -b mask"
    file = gdal.Translate(path, with_nodata, options=f"{options} -a_nodata none")
    if kind == "alpha":
        file.GetRasterBand(2).SetColorInterpretation(gdal.GCI_AlphaBand)
    del file
    log = Log()
    assert predicted(path, log) == pytest.approx(predicted(with_nodata))
    assert "the DEM has no heights" in " ".join(log.warnings)
