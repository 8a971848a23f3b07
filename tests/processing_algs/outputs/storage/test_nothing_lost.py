"""Files of any name are written, inputs stay, and what is too large is refused at once."""

import zipfile

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer
from support.cases import errors, said, warned
from support.examples import DATA, block
from support.maps import Log, run
from support.rasters import dem

from flight_accuracy.processing_algs.outputs.storage.record import read_record

CONTROL_LIST = {"INPUT": str(DATA / "gcp_list.txt")}
NAMES = [
    "site.v2",
    "1.2.3",
    "it's",
    'a "b"',
    "a&b=c;d#e%f",
    "gpkg_1",
    "Höhe 東京 ",
    ".hidden",
    "-x",
    "a[1]*?",
]


def random_names(seed):
    letters = list("ab1. _-'\"()[]{}&=;#%+,@!~$^é東")
    return ["".join(np.random.default_rng([seed, k]).choice(letters, 6)) + "x" for k in range(4)]


@pytest.mark.parametrize(
    "suffix", ["gpkg", "sqlite", "shp", "geojson", "csv", "kml", "gpx", "fgb", "ods"]
)
def test_any_legal_name_can_be_written_as_a_layer(tmp_path, suffix):
    for number, name in enumerate(NAMES + random_names(len(suffix))):
        path = tmp_path / str(number) / f"{name}.{suffix}"
        assert run("importcontrol", **CONTROL_LIST, OUTPUT=str(path))["OUTPUT"] == str(path)
        file = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        assert file.GetLayer(0).GetFeatureCount() == 2, name
        assert all(file.name.startswith(name) for file in path.parent.iterdir()), name


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["tif", "gpkg"])
@pytest.mark.parametrize("name", NAMES[:5] + random_names(0)[:1])
def test_a_prediction_and_its_report_of_any_name(tmp_path, name, suffix):
    files = {"ELLIPSES": f"{tmp_path}/{name}.gpkg", "RASTER": f"{tmp_path}/{name}.{suffix}"}
    for _ in range(2):  # the second time it replaces the first
        results = run("chainerrors", **block(), PIXEL=20, **files)
    assert read_record(QgsVectorLayer(results["ELLIPSES"]), "").figures["max_sigma_h"] > 0
    layers = {key: results[key] for key in files}
    run("accuracyreport", **layers, OUTPUT=f"{tmp_path}/{name}.pdf")
    assert (tmp_path / f"{name}.pdf").is_file()
    assert all(file.name.startswith(name) for file in tmp_path.iterdir())


def test_a_name_with_a_dot_keeps_its_table_and_gets_its_suffix(tmp_path):
    for given in ("site.v2.gpkg", "site.v2"):
        written = run("importcontrol", **CONTROL_LIST, OUTPUT=str(tmp_path / given))["OUTPUT"]
        assert written == str(tmp_path / "site.v2.gpkg")
        assert QgsVectorLayer(f"{written}|layername=site.v2").featureCount() == 2
    assert run("chainerrors", **block(), PIXEL=20, RASTER=f"{tmp_path}/a.v2")["RASTER"].endswith(
        "a.v2.tif"
    )


def test_a_raster_of_another_format_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"cannot be a .asc file. Name it .tif"):
        run("chainerrors", **block(), RASTER=str(tmp_path / "x.asc"))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("given", ["inner.vrt", "outer.vrt"])
def test_the_source_of_a_virtual_layer_is_not_overwritten(tmp_path, given):
    source = tmp_path / "points.geojson"
    run("importcontrol", **CONTROL_LIST, OUTPUT=str(source))
    for name, inner in (("inner.vrt", source.name), ("outer.vrt", "inner.vrt")):
        (tmp_path / name).write_text(
            '<OGRVRTDataSource><OGRVRTLayer name="points"><SrcDataSource relativeToVRT="1">'
            f"{inner}</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>"
        )
    before = source.read_bytes()
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("blockaccuracy", **block() | {"CONTROL": str(tmp_path / given)}, ELLIPSES=str(source))
    assert source.read_bytes() == before


def test_a_small_archive_that_unpacks_to_a_great_deal(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.kmz", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("wpmz/waylines.wpml", "<kml>" + "<a/>" * 24_000_000 + "</kml>")
    with pytest.raises(QgsProcessingException, match="unpacks to more than the limit.*96 MB"):
        run("importmission", INPUT=str(tmp_path / "a.kmz"))


@pytest.mark.parametrize("name", ["importcontrol", "importphotos", "importmission"])
def test_millions_of_rows_are_counted_and_refused(tmp_path, name):
    (tmp_path / "a.csv").write_text("1,2\n" * 4_900_000)
    with pytest.raises(QgsProcessingException, match="4,900,000 rows, and the limit"):
        run(name, INPUT=str(tmp_path / "a.csv"))


@pytest.mark.parametrize("value", [-9999, -32768, 65535])
def test_an_undeclared_no_data_value_is_a_gap(tmp_path, value):
    found = []
    for is_declared in (False, True):
        path = dem(
            tmp_path / f"{is_declared}.tif", lambda x: np.where(abs(x - 40) < 9, value, 1500.0)
        )
        if is_declared:
            file = gdal.Open(path, gdal.GA_Update)
            file.GetRasterBand(1).SetNoDataValue(value)
            del file
        found.append(errors(run("bundleaccuracy", log := Log(), **block(), DEM=path, PIXEL=12)))
        assert warned(log, "DEM has no heights")
    assert found[0] == found[1]


def test_a_picture_is_no_dem(tmp_path):
    heights = dem(tmp_path / "dem.tif", lambda x: 100 + 0 * x)
    gdal.Translate(
        str(tmp_path / "rgb.tif"), heights, options="-ot Byte -a_nodata none -b 1 -b 1 -b 1"
    )
    with pytest.raises(QgsProcessingException, match="colour image"):
        run("bundleaccuracy", **block(), DEM=str(tmp_path / "rgb.tif"))


def test_a_list_without_a_crs_and_a_crs_without_a_code(read):
    text = "name,east,north\nA,1000,2000\nB,1100,2050\n"
    assert {row["crs"] for row in read(text)} == {""}
    crs = QgsCoordinateReferenceSystem.fromProj("+proj=tmerc +lon_0=9.37 +datum=WGS84 +units=m")
    read(text, log := Log(), CRS=crs)
    assert said(log, "CRS: +proj=tmerc")


@pytest.mark.parametrize(
    "headings, expected",
    [
        ("H. Precision (95%),V. Precision (95%)", [0.02 / 2.4477, 0.04 / 1.96]),
        ("Horizontal Accuracy 95%,Vertical Accuracy 95% (m)", [0.02 / 2.4477, 0.04 / 1.96]),
        ("HRMS (2 sigma),VRMS (2σ)", [0.01, 0.02]),
        ("HRMS (1 sigma),VRMS (68%)", [0.02, 0.04]),
    ],
)
def test_accuracies_at_another_level(read, headings, expected):
    first = read(f"name,lon,lat,z,{headings}\nA,11,48,5,0.020,0.040\n")[0]
    assert [first["sigma"], first["sigma_z"]] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    "name, crs, expected",
    [
        ("95_percent.csv", None, {"sigma": 0.00817, "sigma_z": 0.02041, "y": 39.7392}),
        ("dms_brackets.csv", None, {"x": -104.984757, "y": 39.739201, "z": 1590.1}),
        ("zone_prefix.csv", "EPSG:25832", {"x": 467108.214, "y": 5878741.637}),
        ("zone_prefix.csv", "EPSG:4647", {"x": 32467108.214}),
    ],
)
def test_control_lists(read, name, crs, expected):
    first = read(DATA / "control" / name, CRS=crs)[0]
    assert {key: first[key] for key in expected} == pytest.approx(expected, abs=1e-5)
