from xml.etree import ElementTree

import numpy as np
import pytest
from qgis.core import QgsFeatureRequest, QgsProcessingException
from support.examples import EXAMPLES
from support.maps import HERE, Log, lines, pdf_text, points, polygon, rows, run
from support.plans import corners, parallel_lines
from support.shapes import SHAPES

MODELS = ["blockaccuracy", "bundleaccuracy"]


def small():
    return {"LINES": lines(parallel_lines(5, 300, 60)), "AREA": polygon(corners(300, 240))}


def suggest(log=None, **parameters):
    return run("suggestcontrol", log, ALL_CONTROL="TEMPORARY_OUTPUT", **parameters)


@pytest.mark.slow
@pytest.mark.parametrize("model", [0, 1])
@pytest.mark.parametrize("area", [True, False])
def test_a_fresh_run_confirms_the_claim(model, area):
    inputs = small() if area else {"LINES": small()["LINES"]}
    own = points([10 + 10j], name=["S1"], sigma=[0.05])
    found = suggest(MODEL=model, COUNT=4, CONTROL=own, **inputs)
    fresh = run(MODELS[model], CONTROL=found["ALL_CONTROL"], **inputs)
    assert fresh["MAX_SIGMA_H"] == pytest.approx(found["MAX_SIGMA_H"], rel=0.03)
    ranked = rows(found["SUGGESTED"])
    assert [(row["rank"], row["name"]) for row in ranked] == [(k, f"S{k + 1}") for k in range(1, 5)]
    assert ranked[-1]["max_h"] == found["MAX_SIGMA_H"]
    assert ranked[0]["latitude"] == pytest.approx(48, abs=0.01)
    assert rows(found["ALL_CONTROL"])[0]["sigma"] == 0.05


@pytest.mark.slow
@pytest.mark.parametrize(
    "name, count", [(n, c) for n, shape in SHAPES.items() for c in shape.counts[:2]]
)
def test_never_worse_than_an_even_layout(name, count):
    shape = SHAPES[name]
    inputs = {"LINES": lines(shape.lines), "AREA": polygon(shape.area)}
    even = [
        run("blockaccuracy", CONTROL=points(p), **inputs)["MAX_SIGMA_H"] for p in shape.even(count)
    ]
    assert suggest(COUNT=count, **inputs)["MAX_SIGMA_H"] <= min(even)


def test_a_target_in_height_puts_a_point_inside():
    found = suggest(MODEL=1, TARGET=0.06, TARGET_Z=0.12, **small())
    assert found["MAX_SIGMA_H"] <= 0.06
    assert found["MAX_SIGMA_Z"] <= 0.12
    assert 4 <= len(rows(found["SUGGESTED"])) <= 6


def test_a_target_that_is_met_already_needs_no_points():
    found = suggest(TARGET=1, CONTROL=points(corners(300, 240)), **small())
    assert (rows(found["SUGGESTED"]), len(rows(found["ALL_CONTROL"]))) == ([], 4)


@pytest.mark.slow
def test_targets_out_of_reach():
    log = Log()
    assert suggest(log, TARGET=0.001, **small())["MAX_SIGMA_H"] > 0.001
    assert "No number of points reaches the target: the best that can be had" in log.warnings[-1]
    suggest(log, TARGET=0.05, COUNT=2, **small())
    assert "Allow more points" in log.warnings[-1]


def test_candidates_are_respected():
    spots = points([0, 300, 150 + 100j, 300 + 240j, 9000], name=list("ABCDE"))
    chosen = rows(suggest(COUNT=9, CANDIDATES=spots, **small())["SUGGESTED"])
    assert sorted(row["candidate"] for row in chosen) == list("ABCD")
    yard = polygon(np.array(corners(60, 240)) + 100)
    inside = next(yard.getFeatures()).geometry()
    found = suggest(COUNT=3, CANDIDATES=yard, **small())["SUGGESTED"]
    assert [inside.contains(feature.geometry()) for feature in found.getFeatures()] == [True] * 3


def test_too_few_points_to_fix_the_block():
    with pytest.raises(QgsProcessingException, match="one control point cannot fix.*COUNT"):
        suggest(COUNT=1, **small())


@pytest.mark.slow
def test_the_model_from_an_area_and_a_target(tmp_path):
    outputs = dict.fromkeys(
        ["lines:OUTPUT", "control:SUGGESTED", "predict:ELLIPSES", "predict:RASTER"],
        str(tmp_path / "all.gpkg"),
    )
    result = run("areatoreport", AREA=polygon(corners(250, 150)), **outputs)
    text = pdf_text(result["report:OUTPUT"])
    assert "plan is predicted to meet the target of 5 cm" in text
    assert "height is predicted to meet the target of 10 cm" in text
    assert len(rows(result["lines:OUTPUT"])) == 4


def test_the_points_as_gpx_for_a_receiver(tmp_path):
    inputs = EXAMPLES["suggestcontrol"]()
    first = rows(run("suggestcontrol", **inputs)["SUGGESTED"])[0]
    run("suggestcontrol", SUGGESTED=str(tmp_path / "a.gpx"), **inputs)
    waypoint = ElementTree.parse(tmp_path / "a.gpx").find("{*}wpt")
    assert waypoint.findtext("{*}name") == "S1"
    found = [float(waypoint.get(name)) for name in ("lat", "lon")]
    assert found == pytest.approx([first["latitude"], first["longitude"]], abs=1e-8)


@pytest.mark.slow
@pytest.mark.parametrize("target", [0.1, 0.3, 2])
def test_an_easy_target_still_gets_points_that_fix_the_block(target):
    layers = {
        "LINES": lines(parallel_lines(5, 300, 45)),
        "AREA": polygon(corners(300, 180)),
        "PIXEL": 5,
    }
    found = run("suggestcontrol", MODEL=1, TARGET=target, ALL_CONTROL="memory:", **layers)
    fresh = run("bundleaccuracy", CONTROL=found["ALL_CONTROL"], TARGET=target, **layers)
    assert found["TARGETS_MET"] is fresh["TARGETS_MET"] is True
    assert 3 <= len(found["SUGGESTED"]) <= (5 if target < 0.3 else 3)


@pytest.mark.parametrize("model", [0, 1])
def test_no_target_is_reached_with_half_the_area_unflown(model):
    layers = {
        "LINES": lines(parallel_lines(3, 200, 45)),
        "AREA": polygon(corners(480, 90)),
        "PIXEL": 5,
    }
    found = run("suggestcontrol", log := Log(), MODEL=model, TARGET=1, **layers)
    assert found["TARGETS_MET"] is False
    assert any("target is not reached" in w and "no prediction" in w for w in log.warnings)


def test_all_control_keeps_what_the_user_s_points_say():
    own = points([0, 200], sigma_z=[0.5, None], fixes=["position", None], z=[412.5, None])
    layers = {"LINES": lines(parallel_lines(3, 200, 45)), "CONTROL": own}
    first, second, _ = rows(
        run("suggestcontrol", COUNT=1, ALL_CONTROL="memory:", **layers)["ALL_CONTROL"]
    )
    assert (first["sigma_z"], first["fixes"], first["z"]) == (0.5, "position", 412.5)
    assert second["fixes"] is None


@pytest.mark.slow
@pytest.mark.parametrize(
    "model, targets", [(0, {"TARGET": 0.08}), (1, {"TARGET": 0.06, "TARGET_Z": 0.14})]
)
def test_fresh_runs_without_each_point_confirm_a_spare_layout(model, targets):
    inputs = small() | targets | {"PIXEL": 8, "CONTROL": points([10 + 10j], name=["old"])}
    found = suggest(log := Log(), MODEL=model, SPARE=True, **inputs)
    control = found["ALL_CONTROL"]
    assert found["TARGETS_MET"]
    assert control.featureCount() > suggest(MODEL=model, **inputs)["ALL_CONTROL"].featureCount()
    for lost in control.allFeatureIds():
        rest = control.materialize(QgsFeatureRequest().setFilterExpression(f"$id != {lost}"))
        assert run(MODELS[model], **inputs | {"CONTROL": rest})["TARGETS_MET"]
    assert any("After the loss of any one" in line for line in log.infos)


def test_check_points_follow_the_standards_and_find_the_weakest_ground():
    found = suggest(log := Log(), MODEL=1, COUNT=5, CHECKS="TEMPORARY_OUTPUT", **small())
    checks, diagonal = rows(found["CHECKS"]), abs(300 + 240j)
    places, control = (
        np.array([complex(*f.geometry().asPoint()) for f in found[name].getFeatures()])
        for name in ("CHECKS", "ALL_CONTROL")
    )
    assert len(checks) == 30
    assert np.sort(np.abs(places[:, None] - places))[:, 1].min() >= 0.1 * diagonal
    assert np.abs(places[:, None] - control).min() >= 0.05 * diagonal
    local = (places - HERE.xy(150 + 120j)) / np.diff(HERE.xy([0, 1]))
    assert np.bincount(2 * (local.real > 0) + (local.imag > 0)).min() >= 6
    for axis in "hz":
        assert max(row[f"pred_{axis}"] for row in checks) > 0.9 * found[f"MAX_SIGMA_{axis.upper()}"]
    assert not any("check points" in warning for warning in log.warnings)


def test_too_few_candidates_for_the_check_points_are_said():
    candidates = points([*corners(300, 240), 150 + 120j, 70 + 100j])
    found = suggest(
        log := Log(), COUNT=4, CANDIDATES=candidates, CHECKS="TEMPORARY_OUTPUT", **small()
    )
    assert found["CHECKS"].featureCount() == 2
    assert any("room for only 2 points" in warning for warning in log.warnings)
