import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from support.maps import HERE, Log, Site, band, lines, pdf_text, pixel_at, points, rows, run
from support.plans import corners, parallel_lines
from support.rasters import dem

from flight_accuracy.core import memory
from flight_accuracy.core.bundle.constants import fit_chain
from flight_accuracy.core.text import length_text
from flight_accuracy.processing_algs.formats.presets import presets

CAMERA = {
    "FOCAL_LENGTH": 36.5,
    "PIXEL_SIZE": 10,
    "PIXELS_ALONG": 3648,
    "PIXELS_ACROSS": 5472,
    "IMAGE_SIGMA": 0.5,
    "TIE_POINTS": 37.5,
}
CONTROL = np.array(corners(180, 160)) + 10 + 10j


def predict(log=None, model="bundleaccuracy", **changes):
    inputs = {
        "LINES": lines(parallel_lines(5, 200, 45)),
        "CONTROL": points(CONTROL),
        "CONTROL_SIGMA": 0.01,
        "CALIBRATION": 0,
        "SITES": points([101 + 93j]),
        "PIXEL": 5,
    }
    return run(model, log, **CAMERA | inputs | changes)


def test_the_reference_block():
    result = predict(CONTROL_SIGMA_Z=0.02, RASTER="TEMPORARY_OUTPUT", PIXEL=2)
    (row,) = rows(result["ELLIPSES"])
    found = [1000 * row[name] for name in ("sigma_e", "sigma_n", "sigma_z")]
    assert found == pytest.approx([7.1, 7.2, 19.8], rel=0.05)
    assert (row["photos"], row["law"], row["line"]) == (15, "bundle", 3)
    assert gdal.Open(result["RASTER"]).RasterCount == 5
    assert pixel_at(result["RASTER"], HERE.xy(101 + 93j)[0], 5) == pytest.approx(
        row["sigma_z"], rel=0.02
    )
    assert result["MAX_SIGMA_Z"] == pytest.approx(np.nanmax(band(result["RASTER"], 5)))
    assert np.isnan(pixel_at(result["RASTER"], HERE.xy(-42 - 60j)[0]))


def test_fields_say_what_each_point_fixes_and_how_well():
    plain = predict()["RMS_SIGMA_Z"]
    assert predict(CONTROL=points(CONTROL, sigma_z=[0.2] * 4))["RMS_SIGMA_Z"] > 2 * plain
    with pytest.raises(QgsProcessingException, match="nothing fixes the height"):
        predict(CONTROL=points(CONTROL, fixes=["position"] * 4))


def test_a_dem_in_another_crs_or_unit(tmp_path):
    def slope(east):
        return 900 + east / 5

    def at_the_foot(**changes):
        return rows(predict(SITES=points([20 + 93j]), **changes)["ELLIPSES"])[0]

    log, flat = Log(), at_the_foot()
    level = at_the_foot(DEM=dem(tmp_path / "a.tif", slope, Site("EPSG:4326")))
    feet = at_the_foot(
        DEM=dem(tmp_path / "b.tif", lambda x: slope(x) / 0.3048, Site("EPSG:3857"), "ft"), log=log
    )
    followed = at_the_foot(DEM=str(tmp_path / "a.tif"), TERRAIN_FOLLOWING=True)
    assert level["sigma_z"] == pytest.approx(feet["sigma_z"], rel=0.005)
    assert any("height unit taken as 0.3048 m" in line for line in log.infos)
    assert level["sigma_z"] > 1.05 * followed["sigma_z"]
    plateau = at_the_foot(DEM=dem(tmp_path / "c.tif", lambda x: 900 + 0 * x))
    assert plateau["sigma_z"] == pytest.approx(flat["sigma_z"], rel=1e-4)


def test_gaps_in_a_dem_are_named_and_never_read_as_zero(tmp_path):
    log = Log()
    holed = dem(
        tmp_path / "a.tif", lambda x: np.where(np.abs(x - 50) < 15, 0, 900), Site("EPSG:4326")
    )
    gap, beside = rows(predict(log, DEM=holed, SITES=points([50 + 90j, 101 + 93j]))["ELLIPSES"])
    assert log.warnings[0].startswith("Lines 1, 2, 3, 4, 5: the DEM has no heights for")
    assert gap["sigma_z"] is None
    assert beside["sigma_z"] == pytest.approx(rows(predict()["ELLIPSES"])[0]["sigma_z"], rel=1e-3)
    with pytest.raises(QgsProcessingException, match="no heights for 100.0%"):
        predict(DEM=dem(tmp_path / "b.tif", lambda x: 900 + x, Site("EPSG:4326", 12, 48)))
    with pytest.raises(QgsProcessingException, match="set TERRAIN_FOLLOWING"):
        predict(DEM=dem(tmp_path / "c.tif", lambda x: 2000 + x))


@pytest.mark.parametrize(
    "changes",
    [
        {"LINES": parallel_lines(200, 4000, 45)},
        {"LINES": parallel_lines(60, 1500, 10), "FORWARD_OVERLAP": 90},
        {"LINES": parallel_lines(400, 100, 0.1)},
    ],
)
def test_past_the_limits_it_points_to_the_chain_network(changes, monkeypatch):
    monkeypatch.setattr(memory, "free_memory", lambda: 1.5e9)
    with pytest.raises(QgsProcessingException, match="(limit|GB.*GB).*blockaccuracy"):
        predict(**changes | {"LINES": lines(changes["LINES"])})


@pytest.mark.parametrize("raster", ["a.tif", "a.gpkg", None])
def test_heights_in_the_report(tmp_path, raster):
    result = predict(SITES=None, TARGET_Z=0.03, RASTER=raster and str(tmp_path / raster))
    text = pdf_text(
        run("accuracyreport", ELLIPSES=result["ELLIPSES"], RASTER=result["RASTER"])["OUTPUT"]
    )
    assert "error in height is predicted to miss the target of 3 cm" in text
    for figure in (result["MAX_SIGMA_Z"], result["RMS_SIGMA_Z"], 1.96 * result["RMS_SIGMA_Z"]):
        assert length_text(figure) in text


def test_loading_the_raster_adds_a_layer_of_heights(project):
    import processing

    layers = {"LINES": lines(parallel_lines(3, 100, 45)), "GNSS_SIGMA": 0.02, "PIXEL": 9}
    outputs = dict.fromkeys(["ELLIPSES", "RASTER"], "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("flightaccuracy:bundleaccuracy", layers | outputs)
    (heights,) = project.mapLayersByName("Error in height (sigma_z)")
    assert heights.renderer().usesBands() == [5]


@pytest.mark.parametrize("name", presets())
def test_every_preset_gives_chain_constants(name):
    log = Log()
    layers = {"LINES": lines([[0, 9000]]), "CONTROL": points([0, 9000]), "PIXEL": 100}
    assert run("blockaccuracy", log, CAMERA=name, HEIGHT=1000, **layers)["MAX_SIGMA_H"] > 0
    assert any(line.startswith("Chain:") and "fitted" in line for line in log.infos)
    assert presets()[name].source


def test_explicit_chain_parameters_override_the_camera():
    fit_chain.cache_clear()
    log = Log()
    predict(log, "blockaccuracy", ANGLE_SIGMA=30, POINTING_SIGMA=0.01)
    assert (
        "Chain: base 20 m, strip width 150 m, angle error 30″, variance ratio 5, pointing 1 cm"
        in log.infos
    )
    assert fit_chain.cache_info().misses == 0
    predict(log, "blockaccuracy", BASE=40, SCALE_VARIANCE_RATIO=3)
    assert any("base 40 m, strip width 150 m, angle error 54." in line for line in log.infos)
