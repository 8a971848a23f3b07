"""Each step takes up the one before: its layers, its settings and its words."""

from functools import partial

import pytest
from qgis.core import QgsApplication, QgsProcessingException
from support.maps import Log, algorithm, lines, pdf_text, points, polygon, run
from support.plans import corners, parallel_lines

from flight_accuracy.plugin.dialogs import preselect
from flight_accuracy.plugin.remembered import current_settings, remember
from flight_accuracy.processing_algs import hooks, wording
from flight_accuracy.processing_algs.wording import Wording, labelled

FIELD = corners(160, 60)


@pytest.fixture
def load(project):
    """Run an algorithm as the desktop does, with its results opened and remembered."""
    import processing

    hooks.after_opening.append(listener := partial(remember, project))
    yield lambda name, **inputs: processing.runAndLoadResults(algorithm(name), inputs, Log())
    hooks.after_opening.remove(listener)


def first_values(name):
    preselect(own := algorithm(name))
    values = {d.name(): d.guiDefaultValueOverride() for d in own.parameterDefinitions()}
    return {key: value for key, value in values.items() if value}


def test_planned_lines_carry_the_equipment_until_another_profile_or_a_value_replaces_it(project):
    planned = run("planflightlines", INPUT=polygon(FIELD), PROFILE="rtk-multirotor")["OUTPUT"]
    same = {"LINES": planned, "CONTROL": points(FIELD), "PIXEL": 9}

    def worst(log=None, **inputs):
        return run("bundleaccuracy", log, **same, **inputs)["MAX_SIGMA_Z"]

    assert worst(log := Log()) == worst(PROFILE="rtk-multirotor") < worst(INHERIT=False)
    assert any("step that made the lines" in text and "GNSS_SIGMA" in text for text in log.infos)
    assert worst(GNSS_SIGMA=0.09) > worst()
    assert worst(PROFILE="ppk-fixed-wing") == worst(PROFILE="ppk-fixed-wing", INHERIT=False)


def test_dialogs_open_with_the_last_step_and_a_new_flight_forgets_it(project, load):
    area = project.addMapLayer(polygon(FIELD))
    assert first_values("planflightlines") == {"INPUT": area.id()}
    flight = load("planflightlines", INPUT=area, HEIGHT=80, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    control = project.addMapLayer(points(FIELD))
    layers = {"LINES": flight, "AREA": area.id(), "CONTROL": control.id()}
    assert first_values("bundleaccuracy") == layers
    settings = {"IMU_SIGMA": 20, "GNSS_SIGMA": 0.03, "TILT": 10}
    found = load("bundleaccuracy", ELLIPSES="TEMPORARY_OUTPUT", PIXEL=9, **layers, **settings)
    assert first_values("suggestcontrol") == layers | settings | {"MODEL": 1}
    assert first_values("accuracyreport")["ELLIPSES"] == found["ELLIPSES"]
    assert first_values("designsurvey") == {"AREA": area.id()}
    other = load("planflightlines", INPUT=area, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert current_settings(project) == layers | {"LINES": other}
    assert "ELLIPSES" not in first_values("accuracyreport")


def test_a_result_that_is_opened_by_hand_gives_the_panel_its_settings(project):
    drawn = project.addMapLayer(lines(parallel_lines(2, 160, 60)))
    project.addMapLayer(
        run("bundleaccuracy", LINES=drawn, GNSS_SIGMA=0.03, IMU_SIGMA=20, PIXEL=9)["ELLIPSES"]
    )
    assert current_settings(project) == {"LINES": drawn.id(), "GNSS_SIGMA": 0.03, "IMU_SIGMA": 20}


def test_the_results_of_a_batch_are_grouped_and_named_by_their_files(project, load, tmp_path):
    for name in ("north", "south"):
        files = {
            "OUTPUT": str(tmp_path / f"{name}.gpkg"),
            "CENTRES": str(tmp_path / f"{name}.gpkg"),
        }
        load("planflightlines", INPUT=polygon(FIELD), **files)
    tree = {g.name(): [n.name() for n in g.children()] for g in project.layerTreeRoot().children()}
    assert tree == {n: [f"Photo centres – {n}", f"Flight lines – {n}"] for n in ("south", "north")}


def test_no_dialog_shows_more_than_twelve_inputs_or_hides_its_targets(plugin):
    for own in QgsApplication.processingRegistry().providerById("flightaccuracy").algorithms():
        inputs = [d for d in own.parameterDefinitions() if not d.isDestination()]
        shown = [d.name() for d in inputs if not d.flags() & d.FlagAdvanced]
        assert len(shown) <= 12, own.name()
        if own.parameterDefinition("CAMERA") and own.parameterDefinition("TARGET"):
            assert shown.index("TARGET") < 5, own.name()


def test_cameras_are_listed_by_maker_and_scripts_keep_their_numbers(project):
    preselect(own := algorithm("bundleaccuracy"))
    names = own.parameterDefinition("CAMERA").options()
    assert names == sorted(names, key=str.casefold)
    assert algorithm("bundleaccuracy").parameterDefinition("CAMERA").options() != names


@pytest.mark.parametrize(
    "way, words",
    [
        (Wording.NAMES, "or give GNSS_SIGMA."),
        (Wording.LABELS, "or give “Camera position accuracy, RTK/PPK (m)”."),
        (None, "or give “Camera position accuracy, RTK/PPK (m)” (GNSS_SIGMA)."),
    ],
)
def test_each_reader_gets_their_own_words(project, monkeypatch, way, words):
    monkeypatch.setattr(wording, "_chosen", way)
    with pytest.raises(QgsProcessingException) as refusal:
        run("bundleaccuracy", LINES=lines(parallel_lines(2, 160, 60)))
    assert str(refusal.value).endswith(words)


def test_a_report_uses_the_labels_whoever_asked(project):
    inputs = {"LINES": lines(parallel_lines(2, 160, 60)), "CONTROL": points(FIELD), "PIXEL": 9}
    text = pdf_text(run("bundletoreport", GNSS_SIGMA_Z=0.05, **inputs)["report:OUTPUT"])
    assert "SIGMA" not in text
    assert "Camera position" in text


def test_users_text_is_not_taken_for_a_name(plugin):
    text = "/data/AREA.gpkg, C:\\AREA, AREA.shp, the field “AREA”, AREA=x, MY_AREA"
    assert labelled(f"{text}: give AREA.", {"AREA": "Ground"}) == f"{text}: give “Ground”."
