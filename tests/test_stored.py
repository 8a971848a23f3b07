"""Results that a release wrote open in every later one. Never regenerate tests/data/format-*."""

import json
import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.PyQt import sip
from support.examples import DATA
from support.maps import lines, pdf_text, points, run
from support.plans import parallel_lines

from flight_accuracy.plugin.panel.form import Form
from flight_accuracy.plugin.remembered import stored_settings
from flight_accuracy.processing_algs.gis.provenance import VOCABULARY, load_metadata
from flight_accuracy.processing_algs.outputs.storage.record import FORMAT


@pytest.fixture
def stored(project, tmp_path):
    return shutil.copytree(DATA / "format-1", tmp_path / "stored")


def test_the_current_format_has_stored_results():
    assert list((DATA / f"format-{FORMAT}").glob("*.gpkg"))


def test_a_bundle_in_a_geopackage(stored):
    layers = {"ELLIPSES": str(stored / "bundle.gpkg"), "RASTER": str(stored / "bundle.tif")}
    text = pdf_text(run("accuracyreport", **layers)["OUTPUT"])
    for words in ("33 cm", "9.44 cm", "73.5 cm", "72.9%", "DJI Mavic 3", "Error along the lines"):
        assert words in text
    assert QgsVectorLayer(layers["ELLIPSES"]).renderer().type() == "graduatedSymbol"


def test_chains_with_side_files(stored):
    text = pdf_text(run("accuracyreport", ELLIPSES=str(stored / "chains.geojson"))["OUTPUT"])
    assert "6.99 cm" in text
    assert "4.24 cm" in text


def test_a_newer_format_asks_for_an_update(stored):
    layer = QgsVectorLayer(str(stored / "chains.geojson"))
    load_metadata(layer)
    metadata = layer.metadata()
    record = json.loads(metadata.keywords(VOCABULARY)[0]) | {"format": FORMAT + 1}
    metadata.setKeywords({VOCABULARY: [json.dumps(record)]})
    layer.setMetadata(metadata)
    with pytest.raises(QgsProcessingException, match="Update the plugin"):
        run("accuracyreport", ELLIPSES=layer)


@pytest.mark.parametrize("count", [3, 40])
def test_the_first_release_s_template(stored, count):
    drawn = lines(parallel_lines(count, 200, 60))
    ellipses = run("blockaccuracy", LINES=drawn, GNSS_SIGMA=0.02, PIXEL=20)["ELLIPSES"]
    text = pdf_text(
        run("accuracyreport", ELLIPSES=ellipses, TEMPLATE=str(stored / "report.qpt"))["OUTPUT"]
    )
    assert text.count("Worst across") == text.count("Error by line") == 1 + count // 30


def test_format_2_with_its_tables_and_joint_covariance(project, tmp_path):
    stored = shutil.copytree(DATA / "format-2", tmp_path / "stored")
    files = {
        "ELLIPSES": "bundle.gpkg",
        "RASTER": "bundle.tif",
        "RELIABILITY": "reliability.gpkg",
        "OPTIONS": "options.gpkg",
        "TEMPLATE": "report.qpt",
    }
    layers = {name: str(stored / file) for name, file in files.items()}
    text = pdf_text(run("accuracyreport", **layers)["OUTPUT"])
    for words in (
        "Where the worst error comes from",
        "Control points (EPSG:25832)",
        "Detectable",
        "Fly with RTK",
    ):
        assert words in text
    places, names = np.arange(6) * (20 + 8j), list("ABCDEF")
    errors = np.array([1, -1j, 1 + 1j, -1, 1j, 0.3]) * 0.021
    pair = {"SURVEYED": points(places, name=names), "MEASURED": points(places + errors, name=names)}
    assert run("checkpoints", RASTER=layers["RASTER"], **pair)["FACTOR_LOW"] > 0


def test_the_panel_s_settings_of_format_2(project):
    project.writeEntry(
        "FlightAccuracy", "panel", (DATA / "format-2/panel.json").read_text(encoding="utf-8")
    )
    form = Form()
    form.restore(stored_settings(project))
    wanted = {
        "TARGET_Z": 0.1,
        "CAMERA": "DJI Mavic 3 Enterprise",
        "CALIBRATION": 1,
        "GEOTAGS": False,
    }
    values = form.values()
    sip.delete(form)
    assert wanted.items() <= values.items()


def test_format_3_with_its_range_its_coverage_and_its_plan(project, tmp_path):
    stored = shutil.copytree(DATA / "format-3", tmp_path / "stored")
    files = {"ELLIPSES": "bundle.gpkg", "RASTER": "bundle.tif", "COVERAGE": "coverage.tif"}
    layers = {name: str(stored / file) for name, file in files.items()}
    text = pdf_text(run("accuracyreport", TEMPLATE=str(stored / "report.qpt"), **layers)["OUTPUT"])
    for words in ("likely 4 to 12 cm", "6 chances in 10", "The coverage is complete"):
        assert words in text
    checked = run("checkcoverage", LINES=str(stored / "lines.gpkg"), GROUND_HEIGHT=190, PIXEL=10)
    assert checked["MAX_GSD"] > 0.025 and checked["SHARE_COVERED"] == 0


def test_format_3_with_a_design_the_tender_s_template_and_the_panel(project, tmp_path):
    stored = shutil.copytree(DATA / "format-3", tmp_path / "stored")
    tables = {"ELLIPSES": "ellipses", "DESIGNS": "designs", "LINES": "flight_lines"}
    tables["CONTROL"] = "all_control"
    layers = {name: f"{stored}/design.gpkg|layername={table}" for name, table in tables.items()}
    text = pdf_text(run("accuracyreport", TEMPLATE=str(stored / "tender.qpt"), **layers)["OUTPUT"])
    for words in (
        "cheapest design found",
        "What it costs",
        "Strips to fly",
        "given for this survey",
    ):
        assert words in text
    assert run("bundleaccuracy", LINES=layers["LINES"], CONTROL=layers["CONTROL"], PIXEL=9)[
        "TARGETS_MET"
    ]
    project.writeEntry(
        "FlightAccuracy", "panel", (stored / "panel.json").read_text(encoding="utf-8")
    )
    assert stored_settings(project) == {"TARGET": 0.2, "IMU_SIGMA": 20}
