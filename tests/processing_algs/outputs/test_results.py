"""The road that every model shares: ellipses, raster, summary, styles and metadata."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsDistanceArea,
    QgsProcessingException,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from support.maps import (
    HERE,
    PAPER,
    Log,
    Site,
    band,
    column,
    lines,
    new_context,
    pixel_at,
    points,
    polygon,
    rows,
    run,
)

S = 40_000


def hung(site=HERE, log=None, **changes):
    layers = {"LINES": site.lines([[0, S]]), "CONTROL": site.points([0, S])}
    return run("chainerrors", log, **PAPER | layers | changes)


def test_raster_ellipses_and_summary_agree(tmp_path):
    result = hung(RASTER=str(tmp_path / "a.tif"), SITES=points([S / 3 + 900j]), TARGET=15)
    (row,) = rows(result["ELLIPSES"])
    file = gdal.Open(result["RASTER"])
    assert file.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"] == "DEFLATE"
    assert file.GetRasterBand(1).GetBlockSize() == [256, 256]
    for number, name in enumerate(["sigma_h", "sigma_e", "sigma_n", "ce95"], 1):
        assert file.GetRasterBand(number).GetDescription() == name
        found = pixel_at(result["RASTER"], HERE.xy(S / 3 + 900j)[0], number)
        assert found == pytest.approx(row[name], rel=2e-3)
    sigma = band(result["RASTER"])
    assert np.isnan(sigma[0, 0])
    sigma = sigma[~np.isnan(sigma)]
    assert result["MAX_SIGMA_H"] == pytest.approx(sigma.max())
    assert result["RMS_SIGMA_H"] == pytest.approx(np.sqrt(np.mean(sigma**2)), rel=1e-3)
    assert result["SHARE_WITHIN_TARGET"] == pytest.approx(np.mean(sigma <= 15), abs=1e-3)
    assert hung(TARGET=15)["RMS_SIGMA_H"] == result["RMS_SIGMA_H"]


def test_an_area_clips_and_its_uncovered_part_misses_the_target():
    log = Log()
    area = polygon([1000, 3000, 3000 + 2700j, 1000 + 2700j])
    result = hung(log=log, AREA=area, TARGET=100, RASTER="TEMPORARY_OUTPUT")
    assert result["MAX_SIGMA_H"] < 8
    assert np.nanmax(band(result["RASTER"])) == pytest.approx(result["MAX_SIGMA_H"], rel=0.01)
    assert result["SHARE_WITHIN_TARGET"] == pytest.approx(0.5, abs=0.01)
    assert "has no prediction" in log.warnings[0]


@pytest.mark.parametrize("site", [HERE, Site("EPSG:4326", 10, 60), Site("EPSG:3857", 10, 60)])
def test_ellipses_keep_their_true_shape_on_the_ground(site):
    layer = hung(site, SITES=site.points([S / 2]), EXAGGERATION=50, CONFIDENCE=2)["ELLIPSES"]
    (feature,) = layer.getFeatures()
    assert layer.crs().authid() == site.crs
    assert layer.name() == "Error ellipses (95%, ×50)"
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(layer.crs(), new_context().transformContext())
    ruler.setEllipsoid("WGS84")
    ring = feature.geometry().asPolygon()[0]
    for first, name in ((0, "major"), (12, "minor")):
        drawn = ruler.measureLine(ring[first], ring[first + 24]) / 2
        assert drawn == pytest.approx(feature[name] * 50 * 2.4477, rel=1e-3)
    bearing = np.degrees(ruler.bearing(ring[0], ring[24])) % 180
    assert bearing == pytest.approx(feature["azimuth"], abs=0.1)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_files_open_styled_with_aliases_and_assumptions(tmp_path, suffix):
    files = {"ELLIPSES": str(tmp_path / f"a.{suffix}"), "RASTER": str(tmp_path / "b.tif")}
    hung(**files)
    result = hung(TARGET=15, **files)
    ellipses, raster = QgsVectorLayer(result["ELLIPSES"]), QgsRasterLayer(result["RASTER"])
    labels = [group.label() for group in ellipses.renderer().ranges()]
    assert labels[2:4] == ["10 – 15 m, pass", "15 – 20 m, fail"]
    assert labels == [label for label, _ in raster.renderer().legendSymbologyItems()]
    assert ellipses.fields().field("sigma_h").alias() == "Error in plan (m)"
    assert suffix != "gpkg" or ellipses.metadata().abstract()
    for layer in (ellipses, raster):
        layer.loadDefaultMetadata()
        assert "angle error 51.566″" in layer.metadata().abstract()


def test_results_loaded_by_processing_are_named_and_styled(project, tmp_path):
    import processing

    layers = {"LINES": lines([[0, S]]), "CONTROL": points([0, S]), "EXAGGERATION": 20}
    for ellipses in ("TEMPORARY_OUTPUT", str(tmp_path / "a.gpkg")):
        outputs = {"ELLIPSES": ellipses, "RASTER": "TEMPORARY_OUTPUT"}
        processing.runAndLoadResults("flightaccuracy:chainerrors", PAPER | layers | outputs)
    found = sorted((x.name(), x.renderer().type()) for x in project.mapLayers().values())
    assert found == [
        (f"{name}{file}", renderer)
        for name, renderer in (
            ("Error ellipses (standard, ×20)", "graduatedSymbol"),
            ("Error in plan (sigma_h)", "singlebandpseudocolor"),
        )
        for file in ("", " – a")
    ]


def test_small_errors_get_small_units():
    layer = hung(ANGLE_SIGMA=0.02, CONTROL_SIGMA=0.002)["ELLIPSES"]
    assert all(group.label().endswith(" mm") for group in layer.renderer().ranges())


def test_sites_keep_their_attributes_even_where_names_clash(tmp_path):
    sites = points([S / 2, 9000j], name=["=1+1", "far"], law=["a", "b"], fid=[7, 7])
    near, far = rows(hung(SITES=sites, ELLIPSES=str(tmp_path / "a.gpkg"))["ELLIPSES"])
    assert (near["name"], near["site_law"], near["law"], near["site_fid"]) == (
        "=1+1",
        "a",
        "hung",
        7,
    )
    assert far["sigma_h"] is None
    assert np.isnan(column(hung(SITES=sites)["ELLIPSES"], "line")[1])
    hung(SITES=sites, ELLIPSES=str(tmp_path / "a.csv"))
    assert "'=1+1" in (tmp_path / "a.csv").read_text()


def test_outputs_can_share_a_geopackage_and_be_written_again(tmp_path):
    path = str(tmp_path / "all.gpkg")
    for _ in range(2):
        result = hung(ELLIPSES=path, JUNCTIONS=path)
    assert QgsVectorLayer(result["ELLIPSES"]).renderer().type() == "graduatedSymbol"
    assert QgsVectorLayer(result["JUNCTIONS"]).labelsEnabled()


def test_an_input_is_never_overwritten(tmp_path):
    path = str(tmp_path / "plan.gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(
        lines([[0, S]]), path, new_context().transformContext(), options
    )
    with pytest.raises(QgsProcessingException, match="would overwrite “Flight lines”"):
        hung(LINES=path, ELLIPSES=path)
    assert len(rows(path)) == 1


@pytest.mark.parametrize(
    "changes, message",
    [
        ({"PIXEL": 0.01}, "Increase PIXEL"),
        ({"SPACING": 0.01}, "Increase SPACING"),
        ({"BASE": -1}, r"\(BASE\) is -1. Give a number from"),
        ({"RASTER": "/proc/none/a.tif"}, "cannot be written"),
    ],
)
def test_refusals_leave_nothing_behind(tmp_path, changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        hung(ELLIPSES=str(tmp_path / "a.gpkg"), **changes)
    assert not list(tmp_path.iterdir())


def test_a_raster_in_a_geopackage_prints_nothing_and_leaves_nothing(tmp_path, capfd):
    files = {"ELLIPSES": str(tmp_path / "a.gpkg"), "RASTER": str(tmp_path / "b.gpkg")}
    for _ in range(2):
        result = hung(**files)
    run("accuracyreport", ELLIPSES=result["ELLIPSES"], RASTER=result["RASTER"])
    assert {path.suffix for path in tmp_path.iterdir()} <= {
        ".gpkg",
        ".qml",
        ".qmd",
        ".gpkg-wal",
        ".gpkg-shm",
    }
    assert "ERROR" not in capfd.readouterr().err
    other = hung(ELLIPSES=str(tmp_path / "c.gpkg"), CONTROL_SIGMA=9)["ELLIPSES"]
    with pytest.raises(QgsProcessingException, match="of another prediction"):
        run("accuracyreport", ELLIPSES=other, RASTER=result["RASTER"])
