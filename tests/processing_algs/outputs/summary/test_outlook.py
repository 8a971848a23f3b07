"""Targets in a specification's own terms, the likely range, and the chance of passing."""

import json
import re
import shutil

import make_ranges
import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.cases import agency_block, said, warned
from support.examples import DATA
from support.maps import Log, band, lines, pdf_text, points, polygon, rows, run
from support.plans import corners
from support.trials import predict_trial, read_trials

from flight_accuracy.processing_algs.resources import RANGES

WORST, RMSE, MEAN, P90, P95 = range(5)
NINE = [x + y for x in (0, 100, 200) for y in (0, 60j, 120j)]
STORED = json.loads(RANGES.read_text(encoding="utf-8"))


def field(**parameters):
    drawn = lines([np.array([-40, 240]) + 40j * k for k in range(4)])
    usual = {"LINES": drawn, "CONTROL": points(NINE), "AREA": polygon(corners(200, 120))}
    return usual | {"PIXEL": 8} | parameters


def predict(log=None, **parameters):
    return run("bundleaccuracy", log, **field(**parameters))


def test_the_shipped_ranges_are_those_of_the_shipped_trials():
    assert STORED["ranges"] == make_ranges.fitted(STORED["ratios"])
    assert {row["trial"] for row in STORED["ratios"]} == {trial["name"] for trial in read_trials()}
    for kind in ("controlled", "controlled, in plan"):
        low, high = STORED["ranges"][kind]["factors"]
        assert high / low < 4.5


def test_the_range_holds_four_trials_in_five_without_their_site():
    held = np.array(make_ranges.held_without_its_site(STORED["ratios"]))
    assert held[[row["is_drone"] for row in STORED["ratios"]]].mean() >= 0.8
    assert held[["plan" not in row["kind"] for row in STORED["ratios"]]].mean() >= 0.8


@pytest.mark.slow
def test_the_stored_ratios_are_today_s():
    """One trial of each drone site: a changed default would move them all."""
    drones = [trial for trial in reversed(read_trials()) if trial["platform"] != "aircraft"]
    for trial in {trial["site"]: trial for trial in drones}.values():
        stored = [row for row in STORED["ratios"] if row["trial"] == trial["name"]]
        found = make_ranges.ratios_of(trial, *predict_trial(trial)[:2])
        assert found == [row | {"ratio": pytest.approx(row["ratio"], rel=0.01)} for row in stored]


@pytest.mark.parametrize(
    "name, kind",
    [("Gavle", "RTK alone"), ("Gerke", "few points"), ("Aztec corridor, 32", "long corridor")],
)
def test_the_kind_of_block_is_told_from_the_adjustment(name, kind):
    trial = next(trial for trial in read_trials() if trial["name"].startswith(name))
    _, found, results = predict_trial(trial)
    assert found == kind
    assert results["LIKELY_LOW_Z"] < trial["measured"]["height"] < results["LIKELY_HIGH_Z"]


@pytest.mark.parametrize("statistic", [RMSE, MEAN, P90, P95])
def test_each_statistic_against_errors_drawn_from_the_raster(statistic):
    found = predict(STATISTIC=statistic, TARGET=1, RASTER="TEMPORARY_OUTPUT")
    sigmas = np.array([band(found["RASTER"], number).ravel() for number in (2, 3, 5)])
    sigmas = sigmas[:, ~np.isnan(sigmas[0]), None]
    errors = sigmas * np.random.default_rng(0).normal(size=(3, sigmas.shape[1], 1000))
    for letter, distances in (("H", np.hypot(*errors[:2])), ("Z", np.abs(errors[2]))):
        drawn = [
            np.sqrt(np.mean(distances**2)),
            distances.mean(),
            *np.percentile(distances, [90, 95]),
        ]
        assert found[f"STATISTIC_{letter}"] == pytest.approx(drawn[statistic - 1], rel=0.01)
    for share, met in ((1.01, True), (0.99, False)):
        judged = predict(STATISTIC=statistic, TARGET_Z=share * found["STATISTIC_Z"])
        assert judged["TARGETS_MET"] is met
        assert 0.3 < judged["SHARE_WITHIN_TARGET_Z"] < 0.8
        assert 0.25 < judged["CHANCE"] < 0.55


def test_the_chance_follows_the_range_and_the_check_points():
    plain = predict(TARGET=0.05)
    assert plain["CHANCE"] is None and plain["HEIGHTS_DETERMINED"] is True
    for letter in "HZ":
        low, high = plain[f"LIKELY_LOW_{letter}"], plain[f"LIKELY_HIGH_{letter}"]
        assert low < plain[f"RMS_SIGMA_{letter}"] < high < 4.5 * low
    aims = {"STATISTIC": RMSE, "TARGET_Z": plain["LIKELY_HIGH_Z"]}
    assert predict(**aims)["CHANCE"] == pytest.approx(0.95, abs=0.005)
    assert predict(**aims, TARGET=plain["LIKELY_LOW_H"])["CHANCE"] < 0.05
    assert predict(**aims, CHECK_COUNT=3)["CHANCE"] < 0.94
    assert predict(**aims, SURVEY_SIGMA=0.05)["CHANCE"] < 0.5
    assert predict(**aims, SURVEY_SIGMA_Z=0.0)["CHANCE"] > 0.96
    beyond = predict(**aims | {"TARGET_Z": 5}, AREA=polygon(corners(200, 400)))
    assert beyond["CHANCE"] == 0 and beyond["TARGETS_MET"] is False


def test_page_one_and_the_colours(project):
    found = predict(STATISTIC=RMSE, TARGET_Z=0.09, RASTER="TEMPORARY_OUTPUT", TARGET=0.5)
    layers = {name: found[name] for name in ("ELLIPSES", "RASTER")}
    text = pdf_text(run("accuracyreport", **layers)["OUTPUT"])
    lead = r"RMSE in height \d(\.\d)? cm, likely \d(\.\d)? to \d+ cm; \d chances in 10 of meeting"
    assert re.search(lead, text[:400]) and "The RMSE in height" in text[:600]
    assert ", within" in text and ", pass" not in text and ", fail" not in text
    harder = pdf_text(run("accuracyreport", STATISTIC=P95, **layers)["OUTPUT"])
    fresh = predict(STATISTIC=P95, TARGET_Z=0.09, TARGET=0.5)
    assert f"{int(10 * fresh['CHANCE'] + 0.2)} chance" in harder and "The 95% error in" in harder


def test_heights_that_are_not_determined_never_pass(project):
    rtk = {"CONTROL": None, "GNSS_SIGMA": 0.02, "TARGET_Z": 5, "RASTER": "TEMPORARY_OUTPUT"}
    for statistic in (WORST, RMSE):
        found = predict(log := Log(), STATISTIC=statistic, **rtk)
        assert found["HEIGHTS_DETERMINED"] is found["TARGETS_MET"] is False
        assert found["SHARE_WITHIN_TARGET_Z"] == found["SHARE_WITHIN_TARGETS"] == 0
        assert found["CHANCE"] == (0 if statistic else None)
        assert said(log, "does not determine the heights", "a control point near the middle")
    text = pdf_text(run("accuracyreport", ELLIPSES=found["ELLIPSES"])["OUTPUT"])
    assert "cheapest cure" in text and "not determined" in text and "predicted to meet" not in text
    assert predict(**rtk | {"CONTROL": points([100 + 60j])})["TARGETS_MET"] is True

    del rtk["RASTER"]
    options = rows(run("compareoptions", **field(**rtk, STATISTIC=RMSE))["OUTPUT"])
    assert (options[0]["met"], options[0]["chance"], options[1]["met"]) == (0, 0, 1)
    assert options[1]["control"] == 1


@pytest.mark.parametrize("inputs", [{"GNSS_SIGMA": 0.02}, {}])
def test_the_search_goes_on_until_the_heights_are_determined(inputs):
    usual = field(CONTROL=None, TARGET_Z=5, **inputs)
    found = run("suggestcontrol", ALL_CONTROL="TEMPORARY_OUTPUT", **usual)
    fresh = run("bundleaccuracy", **usual | {"CONTROL": found["ALL_CONTROL"]})
    assert found["TARGETS_MET"] and fresh["HEIGHTS_DETERMINED"]
    assert len(found["SUGGESTED"]) <= (1 if inputs else 6)


@pytest.mark.parametrize(
    "aims",
    [
        {"STATISTIC": RMSE, "TARGET_Z": 0.05},
        pytest.param(
            {"STATISTIC": P95, "TARGET": 0.045, "MODEL": 1, "SPARE": True}, marks=pytest.mark.slow
        ),
        {"STATISTIC": MEAN, "TARGET": 0.035, "MODEL": 0},
    ],
    ids=str,
)
def test_the_search_meets_a_figure_for_the_area_with_the_fewest_points(aims):
    usual = field(CONTROL=None) | aims
    found = run("suggestcontrol", ALL_CONTROL="TEMPORARY_OUTPUT", **usual)
    name = "blockaccuracy" if aims.get("MODEL") == 0 else "bundleaccuracy"
    plain = {key: value for key, value in usual.items() if key not in ("MODEL", "SPARE")}
    fresh = run(name, **plain | {"CONTROL": found["ALL_CONTROL"]})
    assert found["TARGETS_MET"] and fresh["TARGETS_MET"]
    assert fresh["SHARE_WITHIN_TARGETS" if "TARGET_Z" in aims else "SHARE_WITHIN_TARGET"] < 1
    fewer = run("suggestcontrol", **usual, COUNT=len(found["SUGGESTED"]) - 1)
    assert not fewer["TARGETS_MET"]


def test_the_options_are_judged_as_a_fresh_run_is():
    inputs = field(STATISTIC=P90, TARGET=0.07, TARGET_Z=0.12, PIXEL=16, CHECK_COUNT=12)
    row, fresh = rows(run("compareoptions", **inputs)["OUTPUT"])[0], run("bundleaccuracy", **inputs)
    assert row["judged_h"] == pytest.approx(fresh["STATISTIC_H"], rel=0.002)
    assert row["judged_z"] == pytest.approx(fresh["STATISTIC_Z"], rel=0.002)
    assert row["chance"] == pytest.approx(fresh["CHANCE"], abs=0.02)


def test_large_format_says_that_it_borrows_its_range():
    run("bundleaccuracy", log := Log(), **agency_block(GNSS_SIGMA=0.05))
    assert said(log, "controlled blocks", "borrows this range")


def test_a_statistic_without_a_target_is_not_used():
    predict(log := Log(), STATISTIC=P90)
    assert warned(log, "Not used", "STATISTIC")


@pytest.mark.parametrize("version", [1, 2])
def test_earlier_results_make_a_report_without_a_range(version, project, tmp_path):
    stored = shutil.copytree(DATA / f"format-{version}", tmp_path / "stored")
    inputs = {"ELLIPSES": str(stored / "bundle.gpkg"), "TARGET": 0.3}
    text = pdf_text(run("accuracyreport", STATISTIC=RMSE, **inputs)["OUTPUT"])
    assert "likely" not in text and "The RMSE in plan" in text
    with pytest.raises(QgsProcessingException, match="earlier release.*Predict again"):
        run("accuracyreport", STATISTIC=MEAN, **inputs)


def test_check_points_are_held_against_the_contract(project):
    places, names = np.arange(10) * (19 + 11j) + 7, [str(n) for n in range(10)]
    errors = np.arange(1, 11) / 100
    surveyed = points(places, name=names, z=[5.0] * 10)
    measured = points(places + errors, name=names, z=(5 + 2 * errors).tolist())
    pair = {"SURVEYED": surveyed, "MEASURED": measured}
    found = run("checkpoints", TARGET=0.06, STATISTIC=MEAN, SURVEY_SIGMA=0.005, **pair)
    assert (found["STATISTIC_H"], found["STATISTIC_Z"]) == pytest.approx((0.055, 0.11), abs=1e-4)
    assert found["TARGETS_MET"] is found["FRANCE_MET"] is True
    assert found["FRANCE_CLASS_H"] == pytest.approx(0.0546, abs=1e-4)
    assert run("checkpoints", TARGET=0.06, **pair)["TARGETS_MET"] is False  # by the RMSE
    assert run("checkpoints", TARGET=0.08, **pair)["FRANCE_MET"] is None  # the survey is unknown

    raster = predict(STATISTIC=P90, TARGET_Z=0.15, RASTER="TEMPORARY_OUTPUT")["RASTER"]
    found = run("checkpoints", RASTER=raster, REPORT="TEMPORARY_OUTPUT", **pair)
    assert found["STATISTIC_Z"] == pytest.approx(0.18) and found["TARGETS_MET"] is False
    text = pdf_text(found["REPORT"])
    assert "18 cm, misses the target of 15 cm" in text and "Arrêté" in text and "_c" not in text
