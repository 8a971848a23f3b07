import json

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt import sip
from support.cases import DMC, agency_block, errors, said, warned
from support.examples import block
from support.maps import Log, algorithm, lines, pdf_text, polygon, rows, run
from support.plans import corners, parallel_lines

from flight_accuracy.plugin.job import Job, run_job
from flight_accuracy.plugin.panel.form import Form
from flight_accuracy.plugin.panel.jobs import Inputs
from flight_accuracy.processing_algs.outputs.storage.record import read_record
from flight_accuracy.processing_algs.profile import shipped_profiles

OFFICE = {
    **{"CAMERA": DMC, "HEIGHT": 4718, "FORWARD_OVERLAP": 60, "GNSS_SIGMA": 0.05, "IMU_SIGMA": 18},
    **{"CONTROL_SIGMA": 0.15, "TIE_POINTS": 40, "TARGET": 0.3, "TARGET_Z": 0.6, "PIXEL": 400},
}


@pytest.fixture
def write(tmp_path):
    def profile(inputs=OFFICE, text=None):
        path = tmp_path / "office.json"
        content = json.dumps({"name": "State orthophotos", "inputs": inputs})
        path.write_text(content if text is None else text, encoding="utf-8")
        return str(path)

    return profile


def layers():
    return {name: agency_block()[name] for name in ("LINES", "CONTROL", "AREA")}


def untouched(name):
    """What a dialog or a batch passes: every value that it shows."""
    shown = algorithm(name)
    return {
        d.name(): d.defaultValue() for d in shown.parameterDefinitions() if not d.isDestination()
    }


def recorded(layer):
    figures = read_record(layer, "").figures
    return [figures[name] for name in ("rms_sigma_h", "rms_sigma_z", "max_sigma_h", "max_sigma_z")]


@pytest.fixture
def typed():
    return errors(run("bundleaccuracy", **layers(), **OFFICE))


@pytest.mark.parametrize("in_dialog", [False, True])
def test_in_a_script_and_a_dialog(write, typed, in_dialog):
    shown = untouched("bundleaccuracy") if in_dialog else {}
    results = run("bundleaccuracy", log := Log(), **shown | layers() | {"PROFILE": write()})
    assert errors(results) == typed
    assert results["TARGETS_MET"] is True
    assert said(log, "From the profile “State orthophotos”", "CONTROL_SIGMA", "CAMERA")
    assert not log.warnings
    origins = read_record(results["ELLIPSES"], "").figures["settings"]
    assert [origins[name][1] for name in ("CAMERA", "IMAGE_SIGMA", "GEOTAGS", "STRIPS")] == [
        *("profile", "class", "class", "default")
    ]


@pytest.mark.parametrize("in_dialog", [False, True])
def test_in_a_model(write, typed, in_dialog):
    shown = untouched("bundletoreport") if in_dialog else {}
    results = run("bundletoreport", **shown | layers() | {"PROFILE": write()})
    assert recorded(results["predict:ELLIPSES"]) == typed
    assert "From the profile “State orthophotos”" in pdf_text(results["report:OUTPUT"])


def test_in_the_panel(write, typed, project):
    ids = {name: project.addMapLayer(layer).id() for name, layer in layers().items()}
    form = Form()
    form.restore(ids | {"PROFILE": write()})
    inputs = Inputs(form.values())
    sip.delete(form)
    settled = inputs.settle(None, QgsProcessingFeedback())
    figures = settled.appraisal.figures
    assert [figures["rms_sigma_h"], figures["rms_sigma_z"]] == pytest.approx(typed[:2], rel=1e-4)
    assert settled.targets == [0.3, 0.6]
    assert inputs.control(settled.setup) == settled.setup.model.plan.control


def test_on_the_command_line(write, typed, project, tmp_path):
    import processing

    files = {name: str(tmp_path / f"{name}.gpkg") for name in layers()}
    for name, layer in layers().items():
        processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": files[name]})
    job = Job("block", None, files | {"PROFILE": write(OFFICE | {"TITLE": "Lot 7"})})
    run_job(job, tmp_path, project, Log())
    (ellipses,) = [one for one in project.mapLayers().values() if "ellipses" in one.name()]
    assert recorded(ellipses) == pytest.approx(typed)
    assert "Lot 7" in pdf_text(tmp_path / "accuracy.pdf")


def test_in_a_comparison_of_blocks_and_of_options(write, typed):
    drawn = lines([[-1200 + 3600j * k, 9200 + 3600j * k] for k in range(3)], block=["A"] * 3)
    inputs = layers() | {"PROFILE": write(), "LINES": drawn}
    options = {row["option"]: row for row in rows(run("compareoptions", **inputs)["OUTPUT"])}
    assert options["plan"]["max_z"] == pytest.approx(typed[3], rel=1e-4)
    del inputs["AREA"]
    (row,) = rows(run("compareblocks", BLOCK_FIELD="block", **inputs)["OUTPUT"])
    # Pixels are computed in single precision.
    assert row["rms_z"] == pytest.approx(run("bundleaccuracy", **inputs)["RMS_SIGMA_Z"], rel=1e-4)


@pytest.mark.parametrize("name", ["bundleaccuracy", "bundletoreport"])
def test_a_typed_value_wins_even_at_its_default(write, name):
    mine = {"CONTROL_SIGMA": 0.02, "TIE_POINTS": 100, "GNSS_SIGMA": 0.08}
    results = run(name, **layers(), **mine, PROFILE=write())
    found = recorded(results.get("ELLIPSES") or results["predict:ELLIPSES"])
    assert found == errors(run("bundleaccuracy", **layers(), **OFFICE | mine))


def test_the_lines_fields_beat_the_profile_and_that_is_said(write):
    fields = {"height": [80.0] * 2, "spacing": [20.0] * 2, "camera": ["DJI Mavic 2 Pro"] * 2}
    inputs = block() | {"LINES": lines(parallel_lines(2, 160, 60), **fields), "PIXEL": 16}
    profile = write({"CAMERA": DMC, "HEIGHT": 900, "FORWARD_OVERLAP": 60, "FOCAL_LENGTH": 90})
    results = run("bundleaccuracy", log := Log(), **inputs, PROFILE=profile)
    assert errors(results) == errors(run("bundleaccuracy", **inputs))
    assert warned(log, "profile's HEIGHT is not used")
    assert warned(log, "profile's CAMERA is not used")
    assert said(log, "From the layer's fields", "FORWARD_OVERLAP")
    assert said(log, "Not used", "profile's FOCAL_LENGTH")


def test_the_prediction_s_target_beats_the_profile_s_in_the_report(write):
    ellipses = run("bundleaccuracy", **layers(), PROFILE=write(), TARGET=0.05)["ELLIPSES"]
    text = pdf_text(run("accuracyreport", ELLIPSES=ellipses, PROFILE=write())["OUTPUT"])
    assert "miss the target of 5 cm" in text


def test_what_qgis_copies_as_json_serves(write, typed):
    inputs = untouched("suggestcontrol") | OFFICE | {"CALIBRATION": "metric camera"}
    inputs |= {"LINES": "/no/such.gpkg", "ELLIPSES": "TEMPORARY_OUTPUT", "SIDE_OVERLAP": 30}
    text = json.dumps({"area_units": "m2", "ellipsoid": "EPSG:7019", "inputs": inputs})
    results = run("bundleaccuracy", log := Log(), **layers(), PROFILE=write(text="\ufeff" + text))
    assert errors(results) == typed
    assert warned(log, "Not used", "LINES", "ELLIPSES")


@pytest.mark.parametrize(
    "text, words",
    [
        ('{"inputs": {"GNSS_SIGM": 1}}', "“GNSS_SIGM”. Write “GNSS_SIGMA”"),
        ('{"inputs": {"gnss_sigma": 1}}', "“gnss_sigma”. Write “GNSS_SIGMA”"),
        ('{"inputs": {"GNSS_SIGMA": "5 cm"}}', "“GNSS_SIGMA”.*a number from 0 to 1000"),
        ('{"inputs": {"GNSS_SIGMA": NaN}}', "“GNSS_SIGMA”.*a number"),
        ('{"inputs": {"GNSS_SIGMA": true}}', "“GNSS_SIGMA”.*a number"),
        ('{"inputs": {"SIDE_OVERLAP": 130}}', "“SIDE_OVERLAP”.*0 to 95"),
        ('{"inputs": {"CALIBRATION": 9}}', r"“CALIBRATION”.*3 \(metric camera\)"),
        ('{"inputs": {"CAMERA": "Box"}}', "“CAMERA”.*Choose one of.*DMC III"),
        ('{"inputs": {"GEOTAGS": "maybe"}}', "“GEOTAGS”.*true or false"),
        ('{"inputs": {"TARGET": 1, "TARGET": 2}}', "“TARGET” stands twice"),
        ('{"TARGET": 1}', "“TARGET”. Move it under “inputs”"),
        ('{"input": {}}', "“input”. Write “inputs”"),
        ('{"inputs": [1]}', "under “inputs”"),
        ("[]", "under “inputs”"),
        ('{"inputs": {"TARGET": 1,}}', "not JSON.*line 1"),
        ("[" * 100_000, "not JSON"),
    ],
    ids=lambda text: text[:30],
)
def test_a_broken_profile_names_the_key_and_the_cure(write, text, words):
    with pytest.raises(QgsProcessingException, match=f"office.json: .*{words}"):
        run("bundleaccuracy", **block(), PROFILE=write(text=text))


def test_a_missing_profile_lists_the_shipped_ones():
    with pytest.raises(QgsProcessingException, match="cannot be read.*rtk-multirotor"):
        run("bundleaccuracy", **block(), PROFILE="rtk-multi")


@pytest.mark.parametrize("name", shipped_profiles())
def test_a_shipped_profile_goes_from_an_area_to_a_pass(name):
    size = 8000 if "aircraft" in name else 150
    area = polygon(corners(size, size))
    drawn = run("planflightlines", log := Log(), INPUT=area, PROFILE=name)["OUTPUT"]
    inputs = {"LINES": drawn, "AREA": area, "PROFILE": name, "PIXEL": size / 15}
    control = run("suggestcontrol", log, **inputs, ALL_CONTROL="TEMPORARY_OUTPUT")["ALL_CONTROL"]
    assert run("bundleaccuracy", log, **inputs, CONTROL=control)["TARGETS_MET"] is True
    assert not log.warnings


def test_whatever_takes_a_camera_or_a_target_takes_a_profile():
    for one in QgsApplication.processingRegistry().providerById("flightaccuracy").algorithms():
        names = {d.name() for d in one.parameterDefinitions()}
        assert bool(names & {"CAMERA", "TARGET"}) == ("PROFILE" in names), one.name()
