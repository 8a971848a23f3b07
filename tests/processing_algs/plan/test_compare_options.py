import pytest
from support.maps import Log, lines, pdf_text, points, polygon, rows, run
from support.plans import corners, parallel_lines

LAYERS = dict.fromkeys(["MORE_CONTROL", "CROSS_LINES", "CLOSER_LINES"], "TEMPORARY_OUTPUT")


def block():
    drawn = lines(parallel_lines(4, 240, 50), height=[90] * 4)
    layers = {
        "LINES": drawn,
        "CONTROL": points(corners(240, 150)),
        "AREA": polygon(corners(240, 150)),
    }
    return layers | {"TARGET": 0.06, "TARGET_Z": 0.12, "PIXEL": 5}


def test_each_row_equals_a_fresh_run_and_reaches_the_report():
    result = run("compareoptions", **block(), **LAYERS)
    found = {row["option"]: row for row in rows(result["OUTPUT"])}
    assert " ".join(found) == "plan points rtk tilt cross lower overlap calibration"
    for row in found.values():
        pairs = (pair.split("=") for pair in (row["settings"] or "").split())
        changed = {
            name: result[value] if value in LAYERS else float(value) for name, value in pairs
        }
        fresh = run("bundleaccuracy", log := Log(), **block() | changed)
        for name in ("max_h", "rms_h", "max_z", "rms_z"):
            assert row[name] == pytest.approx(
                fresh[name.replace("_", "_sigma_").upper()], rel=0.002
            )
        assert row["met"] == fresh["TARGETS_MET"]
        assert any(line.startswith(f"Photos: {row['photos']},") for line in log.infos)
    assert (found["plan"]["met"], found["points"]["met"]) == (0, 1)
    assert found["points"]["control"] == result["MORE_CONTROL"].featureCount() > 4
    assert found["lower"]["photos"] / found["plan"]["photos"] == pytest.approx(1.56, rel=0.1)
    ellipses = run("bundleaccuracy", **block())["ELLIPSES"]
    report = run("accuracyreport", ELLIPSES=ellipses, OPTIONS=result["OUTPUT"])
    assert "Fly at 72 m, on closer lines" in pdf_text(report["OUTPUT"])


@pytest.mark.slow
def test_a_plan_that_nothing_fixes_shows_what_would():
    result = run("compareoptions", log := Log(), **block() | {"CONTROL": None, "PIXEL": 12})
    predicted = [row["option"] for row in rows(result["OUTPUT"]) if row["max_h"]]
    assert predicted == ["points", "rtk"]
    assert any("As planned" in warning and "nothing fixes" in warning for warning in log.warnings)


def test_what_a_bent_corridor_already_has_or_cannot_have_is_left_out():
    inputs = {"LINES": lines([[0, 150, 280 + 50j]]), "CONTROL": points([20j, 150 - 30j, 270 + 70j])}
    inputs |= {"GNSS_SIGMA": 0.02, "TILT": 20, "CALIBRATION": 1, "PIXEL": 12}
    result = run("compareoptions", log := Log(), **inputs, **LAYERS)
    assert [row["option"] for row in rows(result["OUTPUT"])] == [
        "plan",
        "points",
        "lower",
        "overlap",
    ]
    assert result["CROSS_LINES"] is None
    assert any("CROSS_LINES" in warning for warning in log.warnings)


@pytest.mark.slow
def test_without_an_area_the_fringe_is_named_and_points_are_still_tried():
    inputs = block() | {"AREA": None, "TARGET": 0.04, "TARGET_Z": None, "PIXEL": 8}
    inputs["CONTROL"] = points([*corners(240, 150), 120, 120 + 150j, 75j, 240 + 75j, 120 + 75j])
    result = run("compareoptions", log := Log(), **inputs)
    plan, more = rows(result["OUTPUT"])[:2]
    assert any("fringe" in warning for warning in log.warnings)
    assert more["control"] > plan["control"]
    fresh = run("bundleaccuracy", log := Log(), **inputs)
    assert any("fringe" in line for line in log.infos)
    assert 0 < plan["share"] == pytest.approx(fresh["SHARE_WITHIN_TARGETS"], abs=0.002)
    report = run("accuracyreport", ELLIPSES=fresh["ELLIPSES"], OPTIONS=result["OUTPUT"])
    text = pdf_text(report["OUTPUT"])
    assert "each over its own fringe" in text
    assert f"{plan['share']:.1%}" in text.partition("As planned")[2]
