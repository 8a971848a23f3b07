"""What the panel's full run hands to its readout."""

import json

import pytest
from qgis.core import QgsProcessingFeedback
from qgis.PyQt import sip
from support.maps import Log, pdf_text, points, polygon, run
from support.plans import corners

from flight_accuracy.core.problems import InputError
from flight_accuracy.core.text import length_text
from flight_accuracy.plugin.job import DEFAULT_SAMPLE, run_job, sample_job
from flight_accuracy.plugin.panel.choices import save_profile
from flight_accuracy.plugin.panel.form import Form
from flight_accuracy.plugin.panel.jobs import Inputs
from flight_accuracy.plugin.panel.readout import Readout
from flight_accuracy.plugin.remembered import current_settings, obvious_layers

PLACES = [20 * x + 40j * y for y in range(5) for x in range(16)[:: (-1) ** y]]


def shown(places, **values):
    flight = {"PHOTOS": points(places, z=[100.0] * len(places)), "GROUND_HEIGHT": 0.0, "PIXEL": 10}
    settled = Inputs(flight | {"GNSS_SIGMA": 0.02} | values).settle(None, QgsProcessingFeedback())
    readout = Readout()
    readout.show_figures(settled.appraisal.figures, [], True)
    readout.note(settled.warnings)
    texts = {name: label.text() for name, label in readout.labels.items()}
    sip.delete(readout)
    return texts


def test_a_gap_in_a_flown_block(project):
    assert "gaps" not in shown(PLACES)["warnings"]
    holed = [place for place in PLACES if abs(place.real - 150) > 60 or not 0 < place.imag < 160]
    assert "The coverage has gaps" in shown(holed)["warnings"]


def test_the_statistic_the_chance_and_heights_that_are_not_determined(project):
    aims = {"AREA": polygon(corners(300, 160)), "STATISTIC": 1, "TARGET_Z": 2.0}
    assert "does not determine the heights" in shown(PLACES, **aims)["verdict"]
    texts = shown(PLACES, CONTROL=points([150 + 80j]), **aims)
    assert "The RMSE in height" in texts["verdict"] and "to meet" in texts["verdict"]
    assert "better than 9 chances in 10" in texts["outlook"]


def test_planned_centres_are_not_taken_for_control(project):
    planned = run("planflightlines", INPUT=polygon(corners(100, 60)), CENTRES="TEMPORARY_OUTPUT")
    project.addMapLayers([planned["OUTPUT"], planned["CENTRES"]])
    assert set(obvious_layers(project)) == {"LINES"}


@pytest.mark.slow
def test_the_sample_s_panel_and_report_agree_and_neither_warns(project, tmp_path):
    run_job(sample_job(DEFAULT_SAMPLE, tmp_path), tmp_path, project, log := Log())
    form = Form()
    form.restore(current_settings(project))
    settled = Inputs(form.values()).settle(None, QgsProcessingFeedback())
    sip.delete(form)
    worst = length_text(settled.appraisal.figures["max_sigma_h"], 2)
    assert f"{worst} " in pdf_text(tmp_path / "accuracy.pdf").partition("worst error in plan")[0]
    assert log.warnings == settled.warnings == []


def test_a_saved_profile_predicts_as_the_panel_does(project, tmp_path):
    planned = run("planflightlines", INPUT=polygon(corners(100, 60)), PLATFORM=1)["OUTPUT"]
    form, path = Form(), tmp_path / "office.json"
    form.restore(
        {"LINES": project.addMapLayer(planned).id(), "PROFILE": "rtk-multirotor", "IMU_SIGMA": 40}
    )
    save_profile(form, path)
    with pytest.raises(InputError, match="cannot be written"):
        save_profile(form, tmp_path / "no/folder.json")
    sip.delete(form)
    saved = json.loads(path.read_text(encoding="utf-8"))["inputs"]
    assert (saved["IMU_SIGMA"], "LINES" in saved) == (40, False)
    same = {"LINES": planned, "PIXEL": 9}
    expected = run("bundleaccuracy", PROFILE="rtk-multirotor", IMU_SIGMA=40, **same)
    found = run("bundleaccuracy", PROFILE=str(path), INHERIT=False, **same)
    assert found["MAX_SIGMA_Z"] == expected["MAX_SIGMA_Z"]
