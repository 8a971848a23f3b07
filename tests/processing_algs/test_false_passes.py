"""Plans and products that should fail, and the ways in which they might be called a pass."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.cases import errors, said, warned
from support.maps import Log, Site, lines, memory_layer, pdf_text, points, polygon, rows, run
from support.plans import corners, parallel_lines
from support.rasters import dem

from flight_accuracy.core.errors.standards import nssda_objections

STRIPS = parallel_lines(5, 260, 45)
AREA = np.array(corners(220, 140)) + 20 + 20j


def stations(count=5):
    along = np.linspace(0, 260, 14)
    return np.concatenate([along[:: (-1) ** k] + 45j * k for k in range(count)])


def photos(count=5, z=100.0, **fields):
    places = stations(count)
    columns = {name: [value] * len(places) for name, value in (fields | {"z": z}).items()}
    return {"PHOTOS": points(places, **columns), "CAMERA": 0, "PIXEL": 12}


def grid(count):
    return np.array([40 * (k % 6) + 40j * (k // 6) for k in range(count)])


def checked(places, plan, log=None, surveyed=None, **parameters):
    """`plan` has the errors in plan. The heights' are their east parts."""
    names = [f"P{k}" for k in range(len(places))]
    truth = points(places, name=names, z=[0.0] * len(places), **surveyed or {})
    product = points(places + plan, name=names, z=plan.real.tolist())
    return run("checkpoints", log, SURVEYED=truth, MEASURED=product, **parameters)


def scatter(count, size=0.03):
    return size * np.exp(2j * np.pi * 0.382 * np.arange(count))


def test_control_is_no_check():
    plan = np.append(scatter(24, 0.005), scatter(6, 0.035))
    for control in ("position+height", None):
        roles = {"fixes": [control] * 24 + ["check"] * 6}
        results = checked(grid(30), plan, log := Log(), roles)
        assert results["ASPRS_RMSE_H"] == pytest.approx(0.035, rel=1e-3)
        assert results["BLUNDERS"] == 0
        assert warned(log, "With 6 points")
        assert warned(log, "Left out", "P0")
    with pytest.raises(QgsProcessingException, match="All points are control"):
        checked(grid(30), plan, None, {"fixes": ["position+height"] * 30})


def test_the_prediction_s_own_control_is_no_check_either():
    places = grid(30)
    inputs = {"LINES": lines(STRIPS), "CONTROL": points(places[:24]), "PIXEL": 12}
    raster = run("bundleaccuracy", RASTER="TEMPORARY_OUTPUT", **inputs)["RASTER"]
    plan = np.append(scatter(24, 0.005), scatter(6, 0.035))
    assert checked(places, plan, RASTER=raster)["RMSE_H_ALL"] == pytest.approx(0.035, rel=1e-3)


@pytest.mark.parametrize(
    "places, plan, survey, condition",
    [
        (grid(30), scatter(30), 0.004, None),
        (grid(2), scatter(2), 0.004, "asks for 30 check points, and there are only 2"),
        (np.tile(grid(10), 3), scatter(30), 0.004, "there are only 10"),
        (grid(30), np.append(scatter(29), 0.5), 0.004, "investigated as a blunder"),
        (grid(30), scatter(30, 0.004) + 0.03, 0.002, "over 25% of the class"),
        (grid(30), scatter(30), 0.05, "twice as accurate"),
        (grid(30), scatter(30), 0, "accuracy is not given"),
    ],
)
def test_a_class_is_claimed_only_if_all_its_conditions_hold(places, plan, survey, condition):
    results = checked(places, plan, log := Log(), SURVEY_SIGMA=survey, REPORT="TEMPORARY_OUTPUT")
    text = pdf_text(results["REPORT"])
    assert ("It meets" in text) == (condition is None)
    for where in ("in plan", "in height"):
        assert said(log, f"ASPRS class {where}", condition or "It meets the")


def test_the_nssda_s_spread():
    assert nssda_objections(grid(36)) == []
    assert "asks for 20" in nssda_objections(grid(19))[0]
    assert len(nssda_objections(np.append(grid(30), 5000 + 5000j))) == 2


def test_no_class_is_supported_by_what_is_not_predicted():
    inputs = {"LINES": lines(STRIPS), "GNSS_SIGMA": 0.02, "PIXEL": 20}
    for area, words in ((AREA, "does not determine this"), (AREA * 3, "has no prediction")):
        ellipses = run("bundleaccuracy", AREA=polygon(area), WOBBLE=0, **inputs)["ELLIPSES"]
        assert words in pdf_text(run("accuracyreport", ELLIPSES=ellipses)["OUTPUT"])


def test_an_accuracy_of_zero_is_not_known(tmp_path, read):
    with pytest.raises(QgsProcessingException, match="nothing fixes the position"):
        run("bundleaccuracy", GROUND_HEIGHT=0, **photos(sigma=0.0, sigma_z=0.0))
    found = read("name,lon,lat,z,sigma,sigma_z\nA,11,48,5,0,0\nB,11.1,48,5,0.01,0\n", log := Log())
    assert [(row["sigma"], row["sigma_z"]) for row in found] == [(None, None), (0.01, None)]
    assert warned(log, "accuracy of 0", "A, B")
    run("blockaccuracy", log := Log(), LINES=lines(STRIPS), GNSS_SIGMA=0, PIXEL=20)
    assert warned(log, "error-free GNSS")
    run(
        "blockaccuracy",
        log := Log(),
        LINES=lines(STRIPS),
        CONTROL=points(AREA, sigma=[0.0] * 4),
        PIXEL=20,
    )
    assert warned(log, "error-free")


@pytest.mark.parametrize("name", ["bundleaccuracy", "blockaccuracy"])
def test_poor_gnss_does_not_average_out(name):
    inputs = {"LINES": lines(parallel_lines(12, 260, 45)), "TARGET": 1, "PIXEL": 30}
    results = run(name, log := Log(), GNSS_SIGMA=3, **inputs)
    assert results["RMS_SIGMA_H"] > 3 * 2**0.5
    assert results["TARGETS_MET"] is False
    assert said(log, "does not average out")


def test_the_error_grows_steadily_with_the_gnss_sigma_for_lines_and_photos_alike():
    sigmas = np.sort(
        [*np.random.default_rng(1).uniform(0.02, 0.35, 4), 0.099, 0.101, 0.99, 1.01, 3]
    )
    usual = {"GROUND_HEIGHT": 0, "AREA": polygon(AREA), "PIXEL": 30}
    found = np.array(
        [errors(run("bundleaccuracy", **photos(sigma=s) | usual)) for s in sigmas.tolist()]
    )
    growth = np.diff(np.log(found), axis=0) / np.diff(np.log(sigmas))[:, None]
    assert np.all((growth > 0) & (growth < 4))
    for row in (0, -3, -1):
        typed = run("bundleaccuracy", **photos() | usual, GNSS_SIGMA=float(sigmas[row]))
        assert errors(typed) == pytest.approx(found[row], rel=1e-6)
    assert found[-3, 0] > 1


def test_sigmas_that_vary_do_not_reveal_the_common_error():
    places = stations(12)
    sigmas = np.random.default_rng(2).uniform(0.6, 1.8, len(places)).tolist()
    layer = points(places, z=[100.0] * len(places), sigma=sigmas)
    results = run("bundleaccuracy", PHOTOS=layer, GROUND_HEIGHT=0, PIXEL=30)
    assert results["RMS_SIGMA_H"] > 2**0.5 * np.mean(sigmas)


def test_two_heights_that_disagree(tmp_path):
    inputs = {"GNSS_SIGMA": 0.02, "DEM": dem(tmp_path / "dem.tif", lambda x: 300 + 0 * x)}
    right = run("bundleaccuracy", log := Log(), **photos(z=350.0, height=50.0), **inputs)
    assert not warned(log, "disagree")
    found = run("bundleaccuracy", log, **photos(z=397.0, height=50.0), **inputs)
    assert errors(found) == pytest.approx(errors(right))
    assert warned(log, "two heights disagree", "47 m above", "datum")
    inputs = {"GNSS_SIGMA": 0.02, "GROUND_HEIGHT": 300}
    run("bundleaccuracy", log := Log(), **photos(z=397.0, height=50.0), **inputs)
    assert warned(log, "two heights disagree", "GROUND_HEIGHT is used")


@pytest.mark.parametrize("fields", [(True, True), (True, False), (False, True)])
def test_a_field_z_that_repeats_the_points_own_z_in_feet(fields):
    def layer(rise, has_field):
        z = [50.0 + k + rise for k in range(6)]
        wkts = [f"PointZ({6e6 + 90 * k} {2.1e6 + 70 * k * k} {z[k]})" for k in range(6)]
        return memory_layer(
            "PointZ", "EPSG:2227", wkts, name=list("ABCDEF"), **{"Z": z} if has_field else {}
        )

    results = run("checkpoints", SURVEYED=layer(0, fields[0]), MEASURED=layer(0.1, fields[1]))
    assert results["RMSE_V"] == pytest.approx(0.03048, rel=1e-4)


def test_it_is_said_which_control_accuracy_counts():
    control = points([*AREA, 130 + 90j], sigma=[0.02] * 4 + [None], name=list("ABCDE"))
    run(
        "bundleaccuracy",
        log := Log(),
        LINES=lines(STRIPS),
        CONTROL=control,
        CONTROL_SIGMA=0.1,
        PIXEL=30,
    )
    assert warned(log, "CONTROL_SIGMA is not used", "field sigma: A, B, C, D.")


@pytest.mark.parametrize("name", ["bundleaccuracy", "compareoptions"])
def test_a_few_large_pixels_do_not_hide_the_weak_edge(name):
    inputs = {"LINES": lines(STRIPS), "CONTROL": points([*AREA, 130 + 90j])}
    inputs["AREA"] = polygon(np.array(corners(260, 280)) - 50j)
    fine, coarse = (run("bundleaccuracy", PIXEL=size, **inputs)["MAX_SIGMA_H"] for size in (6, 130))
    assert coarse < 0.95 * fine
    results = run(name, PIXEL=130, TARGET=(fine + coarse) / 2, **inputs)
    assert not (
        results["TARGETS_MET"] if name == "bundleaccuracy" else rows(results["OUTPUT"])[0]["met"]
    )


def test_closer_lines_carry_on_the_pattern_of_looks():
    drawn = lines(STRIPS, tilt=[15.0] * 5, look=[90.0, 270.0] * 2 + [90.0])
    inputs = {"LINES": drawn, "GNSS_SIGMA": 0.02, "AREA": polygon(AREA), "PIXEL": 25}
    outputs = dict.fromkeys(["CLOSER_LINES", "CROSS_LINES"], "TEMPORARY_OUTPUT")
    results = run("compareoptions", **inputs, **outputs)
    assert [row["look"] for row in rows(results["CLOSER_LINES"])] == [90, 270] * 3
    assert {row["look"] for row in rows(results["CROSS_LINES"])[5:]} == {0, 180}
    worst = {row["option"]: row["max_z"] for row in rows(results["OUTPUT"])}
    assert worst["lower"] < worst["plan"]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_check_points_across_the_antimeridian_all_find_a_prediction(crs):
    site, names = Site(crs, 179.999, -16.8), [str(k) for k in range(12)]
    inputs = {"LINES": site.lines(STRIPS), "GNSS_SIGMA": 0.02, "PIXEL": 12}
    raster = run("bundleaccuracy", RASTER="TEMPORARY_OUTPUT", **inputs)["RASTER"]
    truth, product = (site.points(grid(12) + 20 + shift, name=names) for shift in (0, scatter(12)))
    results = run("checkpoints", SURVEYED=truth, MEASURED=product, RASTER=raster)
    assert all(row["sigma_h"] for row in rows(results["OUTPUT"]))
