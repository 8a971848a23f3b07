"""Each way of installing runs the main job outside the checkout."""

import subprocess
import sys
import zipfile

import pytest
from checkout import ROOT
from qgis.core import QgsProject, QgsVectorLayer
from support.maps import pdf_text, rows
from support.profiles import Profile, commit_working_tree, shell

CORRIDOR = ROOT / "resources/samples/corridor"


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    return commit_working_tree(tmp_path_factory.mktemp("any-name"))


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    options = "--out", folder, "--homepage", "https://example.invalid/a%20b"
    with zipfile.ZipFile(shell(sys.executable, ROOT / "scripts/package", *options).strip()) as file:
        yield file


def check_main_job(profile, name):
    profile.qgis_process("plugins", "enable", name)
    layers = {"LINES": CORRIDOR / "lines.geojson", "CONTROL": CORRIDOR / "control.geojson"}
    output = profile.run("chainerrors", ELLIPSES=profile.home / "a.gpkg", **layers)
    assert "MAX_SIGMA_H" in output
    assert QgsVectorLayer(str(profile.home / "a.gpkg")).renderer().type() == "graduatedSymbol"


def test_the_zip_holds_the_plugin_alone(archive):
    names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"flight_accuracy"}
    assert "flight_accuracy/LICENSE" in names
    assert not [n for n in names if "/tests/" in n or "/scripts/" in n or n.endswith(".pyc")]
    assert b"homepage=https://example.invalid/a%%20b" in archive.read(
        "flight_accuracy/metadata.txt"
    )


def test_the_zip_in_a_fresh_profile(archive, tmp_path):
    profile = Profile(tmp_path)
    archive.extractall(profile.plugins)
    check_main_job(profile, "flight_accuracy")


def test_a_clone_in_a_fresh_profile(repository, tmp_path):
    profile = Profile(tmp_path)
    shell("git", "clone", repository, profile.plugins / "flight-accuracy")
    check_main_job(profile, "flight-accuracy")


@pytest.mark.slow
def test_the_first_command_on_a_user_s_layers(tmp_path):
    layers = CORRIDOR / "lines.geojson", CORRIDOR / "control.geojson"
    output = shell(ROOT / "scripts/run", *layers, "TARGET=3", cwd=tmp_path)
    assert "Within the target of 3 m" in output
    for suffix in ("gpkg", "tif", "png", "pdf"):
        assert (tmp_path / f"results/accuracy.{suffix}").stat().st_size > 1000
    project = QgsProject()
    assert project.read(str(tmp_path / "results/accuracy.qgz"))
    assert len(project.mapLayers()) >= 4
    assert all(layer.isValid() for layer in project.mapLayers().values())


@pytest.mark.slow
def test_the_first_command_on_a_mission_and_a_control_list(tmp_path):
    files = [ROOT / "resources/samples/mission" / name for name in ("survey.plan", "control.csv")]
    shell(ROOT / "scripts/run", *files, "CRS=EPSG:25832", cwd=tmp_path)
    text = pdf_text(tmp_path / "results/accuracy.pdf")
    for words in ("Bundle adjustment", "70 m above the take-off place, photos 14 m apart", "GCP8"):
        assert words in text
    with pytest.raises(AssertionError, match="control.csv does not state its CRS"):
        shell(ROOT / "scripts/run", *files, cwd=tmp_path)


@pytest.mark.slow
@pytest.mark.parametrize("flags", [(), ("--quick",)])
def test_the_first_command_says_what_would_meet_a_missed_target(flags, tmp_path):
    settings = "TARGET=0.01", "PIXEL=10", "RELIABILITY=tested.gpkg"
    command = [ROOT / "scripts/run", "mission", *settings, *flags]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    text = pdf_text(tmp_path / "results/accuracy.pdf")
    assert ("Ways to improve the plan" in text) == (not flags)
    assert "Reliability of the control" in text
    assert "compareoptions" in done.stdout
    assert "ERROR" not in done.stderr


def test_the_models_from_qgis_s_command_line(archive, tmp_path):
    profile = Profile(tmp_path)
    archive.extractall(profile.plugins)
    profile.qgis_process("plugins", "enable", "flight_accuracy")
    layers = {"LINES": CORRIDOR / "lines.geojson", "CONTROL": CORRIDOR / "control.geojson"}
    outputs = {"predict:ELLIPSES": tmp_path / "a.gpkg", "report:OUTPUT": tmp_path / "a.pdf"}
    profile.run("plantoreport", TITLE="Road", **layers, **outputs)
    assert "worst error in plan" in pdf_text(tmp_path / "a.pdf")
    assert QgsVectorLayer(str(tmp_path / "a.gpkg")).renderer().type() == "graduatedSymbol"
    profile.run(
        "blockstotable", BLOCK_FIELD="name", **layers, **{"compare:OUTPUT": tmp_path / "b.gpkg"}
    )
    assert rows(str(tmp_path / "b.gpkg"))[0]["max_h"] > 0


@pytest.mark.slow
@pytest.mark.parametrize("way", ["wheel", "git"])
def test_pip_install(way, repository, tmp_path):
    pip, offline = (
        (sys.executable, "-m", "pip"),
        ("--no-deps", "--no-build-isolation", "--no-index"),
    )
    source = f"git+{repository.as_uri()}"
    if way == "wheel":
        shell(*pip, "wheel", *offline, "--wheel-dir", tmp_path, source)
        (source,) = tmp_path.glob("*.whl")
    shell(*pip, "install", *offline, "--target", tmp_path / "site", source)
    environment = Profile(tmp_path).environment | {"PYTHONPATH": str(tmp_path / "site")}
    output = shell(tmp_path / "site/bin/flight-accuracy", "corridor", cwd=tmp_path, env=environment)
    assert "Error in plan" in output
    assert "worst error in plan" in pdf_text(tmp_path / "results/accuracy.pdf")


@pytest.mark.slow
def test_the_tutorial_in_the_desktop(tmp_path):
    shell(ROOT / "scripts/tour", tmp_path)
    assert {path.name for path in (ROOT / "docs/images/tutorial").iterdir()} == {
        path.name for path in tmp_path.iterdir()
    }


@pytest.mark.slow
def test_the_panel_in_the_desktop(tmp_path):
    shell(ROOT / "scripts/tour", tmp_path, ROOT / "tests/plugin/panel_tour.py")
    assert (tmp_path / "panel.png").exists()


@pytest.mark.slow
def test_the_first_command_on_an_area(tmp_path):
    county = ROOT / "resources/samples/county"
    asked = [
        "PROFILE=large-format-aircraft",
        "GSD=0.3",
        "TARGET_Z=1",
        "AZIMUTH=90",
        "CROSS_STRIPS=0",
    ]
    shell(
        ROOT / "scripts/run", county / "area.geojson", f"DEM={county}/dem.tif", *asked, cwd=tmp_path
    )
    results = tmp_path / "results"
    assert "cheapest design found" in pdf_text(results / "accuracy.pdf")
    exposures = (results / "design-flight.csv").read_text(encoding="utf-8").splitlines()
    assert len(exposures) - 1 == len(rows(f"{results}/design.gpkg|layername=centres"))
    assert "DHHN2016" in exposures[1]
    assert len(rows(str(results / "design-control.kml"))) >= 34
    assert (results / "design-flight.kml").exists() and (results / "design-control.csv").exists()
