"""A miss is never called a pass."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRenderContext
from support.examples import DATA
from support.maps import HERE, Log, band, lines, memory_layer, pixel_at, points, polygon, run
from support.plans import corners, parallel_lines


def report(project, result, **changes):
    """The first page's verdict and share, and the table of lines."""
    name = run("accuracyreport", ELLIPSES=result["ELLIPSES"], **changes)["LAYOUT"]
    layout = project.layoutManager().layoutByName(name)
    table = (layout.itemById("short_table") or layout.itemById("lines_table")).multiFrame()
    outcomes = [row[-1].content() for row in table.tableContents()]
    return layout.itemById("verdict").text(), layout.itemById("share").text(), outcomes


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(10))
def test_against_the_raster_s_own_pixels(seed, project):
    random = np.random.default_rng(seed)
    count, length = random.integers(3, 7), random.uniform(150, 260)
    turn = np.exp(1j * random.uniform(0, 7))
    drawn = np.array(parallel_lines(count, length, 45)) * turn
    size = length * random.choice([0.9, 0.9, 1.6]), 45 * count - 35
    spots = random.uniform(0, length, 6) + 1j * random.uniform(0, 45 * count - 45, 6)
    inputs = {
        "LINES": lines(drawn),
        "CONTROL": points(spots * turn),
        "GNSS_SIGMA": 0.03,
        "PIXEL": 2.5,
    }
    inputs["AREA"] = polygon((np.array(corners(*size)) + 4 - 5j) * turn)
    plain = run("bundleaccuracy", **inputs)
    factors = random.choice([0.7, 1.0, 1.2, 9], 2) if seed % 3 else (9, 9 if seed % 2 else 1.05)
    target, target_z = factors[0] * plain["RMS_SIGMA_H"], factors[1] * plain["RMS_SIGMA_Z"]
    result = run(
        "bundleaccuracy",
        log := Log(),
        TARGET=target,
        TARGET_Z=target_z,
        RASTER="TEMPORARY_OUTPUT",
        **inputs,
    )

    path = result["RASTER"]
    plan, height = band(path, 1), band(path, 5)
    pixel = abs(np.prod(gdal.Open(path).GetGeoTransform()[1::4])) / np.prod(size)
    within = {
        "": plan <= target,
        "_Z": height <= target_z,
        "S": (plan <= target) & (height <= target_z),
    }
    for suffix, passing in within.items():
        assert result[f"SHARE_WITHIN_TARGET{suffix}"] == pytest.approx(
            passing.sum() * pixel, abs=0.01
        )
    met = size[0] < length and within["S"].sum() == np.isfinite(plan).sum()
    assert result["TARGETS_MET"] == met

    verdict, share, outcomes = report(project, result)
    assert ("everywhere" in verdict) == met == (share == "100%") == ("miss" not in verdict)
    assert any(verdict.startswith(line) for line in log.infos)
    assert float(share[:-1]) / 100 == pytest.approx(result["SHARE_WITHIN_TARGETS"], abs=0.001)
    for (start, end), outcome in zip(drawn, outcomes):
        along = HERE.xy(np.linspace(start, end, 40)[2:35])
        worst = max(
            pixel_at(path, xy, n) / t for xy in along for n, t in ((1, target), (5, target_z))
        )
        assert outcome != "met" or worst < 1.03
        assert outcome == "met" or not met

    other = run("bundleaccuracy", TARGET=1.1 * target, TARGET_Z=target_z, **inputs)
    share = report(project, result, TARGET=1.1 * target)[1]
    assert float(share[:-1]) / 100 == pytest.approx(other["SHARE_WITHIN_TARGETS"], abs=0.006)


BLOCK = parallel_lines(3, 400, 45)


@pytest.mark.parametrize("model", ["blockaccuracy", "bundleaccuracy"])
@pytest.mark.parametrize("where", [900 + 40j, 200 + 900j, 200 + 180j])
def test_a_small_unflown_parcel_is_a_miss(model, where, project):
    rings = corners(400, 90), np.array(corners(2, 2)) + where
    area = memory_layer("Polygon", HERE.crs, [f"Polygon(({HERE.text([*r, r[0]])}))" for r in rings])
    result = run(
        model, log := Log(), LINES=lines(BLOCK), AREA=area, GNSS_SIGMA=0.02, TARGET=5, PIXEL=8
    )
    assert result["SHARE_WITHIN_TARGET"] < 1
    assert any("no prediction" in warning for warning in log.warnings)
    verdict, share, _ = report(project, result)
    assert ("everywhere" not in verdict, share) == (True, "99.9%")


@pytest.mark.parametrize("model", ["blockaccuracy", "bundleaccuracy", "chainerrors"])
def test_without_an_area_a_line_with_no_prediction_is_a_miss(model, project):
    layers = {
        "LINES": lines([*BLOCK, [600j, 400 + 600j]]),
        "CONTROL": points([*corners(400, 90), 200 + 45j]),
    }
    result = run(model, TARGET=50, PIXEL=8, **layers)
    assert 0.5 < result["SHARE_WITHIN_TARGET"] < 0.7
    verdict, _, outcomes = report(project, result)
    assert "no prediction" in verdict
    assert outcomes == ["met", "met", "met", "no prediction"]


def test_ellipses_outside_the_area_neither_pass_nor_fail():
    layers = {
        "LINES": str(DATA / "plans/verdict_lines.geojson"),
        "AREA": str(DATA / "plans/verdict_area.geojson"),
    }
    result = run("bundleaccuracy", TARGET=0.055, GNSS_SIGMA=0.02, CALIBRATION=0, **layers)
    layer, context, labels = result["ELLIPSES"], QgsRenderContext(), set()
    renderer = layer.renderer()
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (key,) = renderer.legendKeysForFeature(feature, context)
        label = next(i.label() for i in renderer.legendSymbolItems() if i.ruleKey() == key)
        labels.add((feature["in_area"], label.split(", ")[-1]))
    renderer.stopRender(context)
    assert result["TARGETS_MET"]
    assert labels == {(1, "pass"), (0, "outside the area")}
