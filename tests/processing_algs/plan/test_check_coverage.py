"""The coverage of planned and flown photos."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsVectorLayer
from support.cases import said, warned
from support.caster import cast
from support.maps import HERE, Log, Site, band, column, lines, pdf_text, points, polygon, rows, run
from support.plans import corners
from support.rasters import hills, landscape
from support.terrain import FOCAL, places_of

ALONG, ACROSS = 3956, 5280
LENGTH, WIDTH = 100 * ALONG / FOCAL, 100 * ACROSS / FOCAL
ALL = dict.fromkeys(["RASTER", "FOOTPRINTS", "GAPS"], "TEMPORARY_OUTPUT")
FIELD = np.array(corners(320, 200)) - 160 - 100j


def grid(forward=0.6, side=0.3, stagger=0.0):
    """Photo centres in flying order, and their yaws."""
    columns, count = int(480 / (1 - forward) / LENGTH), int(np.ceil(200 / (1 - side) / WIDTH)) + 1
    x = (np.arange(columns) - (columns - 1) / 2) * (1 - forward) * LENGTH
    y = (np.arange(count) - (count - 1) / 2) * (1 - side) * WIDTH
    strips = [x[:: (-1) ** k] + stagger * (k % 2) + 1j * y[k] for k in range(count)]
    return np.concatenate(strips), np.repeat(90 + 180 * (np.arange(count) % 2), columns)


def photos(places, yaws, z=100.0, site=HERE):
    heights = (z + 0 * yaws).tolist()
    camera = ["DJI Mavic 3 Enterprise"] * len(places)
    return site.points(places, z=heights, yaw=(1.0 * yaws).tolist(), camera=camera)


def check(places, yaws, log=None, **parameters):
    inputs = {"PHOTOS": photos(places, yaws), "GROUND_HEIGHT": 0, "AREA": polygon(FIELD)}
    return run("checkcoverage", log, **inputs | parameters)


@pytest.mark.parametrize("forward, side, stagger", [(0.6, 0.3, 0), (0.8, 0.7, 10), (0.7, 0.5, 13)])
@pytest.mark.parametrize("needed", [{}, {"NEEDED_FORWARD_OVERLAP": 60, "NEEDED_SIDE_OVERLAP": 30}])
def test_flat_ground_has_the_usual_overlaps(forward, side, stagger, needed):
    found = check(*grid(forward, side, stagger), log := Log(), PIXEL=3, **needed)
    assert found["MIN_FORWARD_OVERLAP"] == pytest.approx(100 * forward, abs=0.3)
    assert found["MIN_SIDE_OVERLAP"] == pytest.approx(100 * side, abs=0.3)
    assert found["MAX_GSD"] == pytest.approx(100 / FOCAL, rel=1e-3)
    assert found["COVERAGE_MET"] is True and found["SHARE_COVERED"] == 1
    assert said(log, f"forward overlap {forward:.0%}, side overlap {side:.0%}")


@pytest.mark.parametrize(
    "needed, share, lack",
    [
        ({"NEEDED_FORWARD_OVERLAP": 70}, None, "forward"),
        ({"NEEDED_SIDE_OVERLAP": 50}, 0.505 / 0.7, "side"),
        ({"GSD": 0.025}, 0, "gsd"),
    ],
)
def test_each_need_is_judged(needed, share, lack):
    found = check(*grid(), **ALL, **needed)
    assert found["COVERAGE_MET"] is False
    assert {row["lack"] for row in rows(found["GAPS"])} == {lack}
    missing = column(found["GAPS"], "area").sum() / (320 * 200)
    assert found["SHARE_COVERED"] == pytest.approx(1 - missing, abs=0.02)
    assert share is None or found["SHARE_COVERED"] == pytest.approx(share, abs=0.02)


def test_a_profile_s_specification_is_what_is_needed(tmp_path):
    (profile := tmp_path / "p.json").write_text(json.dumps({"inputs": {"SIDE_OVERLAP": 50}}))
    assert not check(*grid(), PIXEL=5, PROFILE=str(profile))["COVERAGE_MET"]


def test_the_rasters_and_the_verdict_against_a_ray_caster(tmp_path):
    """Hills with a steep ridge across them, which hides some ground."""
    rolling = hills(3, 400 + 300j, 25, base=0)

    def ground(places):
        return rolling(places) + 30 * np.exp(-((places.real - 0.3 * places.imag) ** 2) / 50)

    site, (places, yaws) = Site("EPSG:25832", 9.0), grid(0.7, 0.4)
    dem = landscape(tmp_path / "dem.tif", ground, 900 + 800j, 1, site)
    needs = {"GSD": 0.028, "NEEDED_FORWARD_OVERLAP": 60, "NEEDED_SIDE_OVERLAP": 30}
    inputs = {"PHOTOS": photos(places, yaws, 110, site), "AREA": site.polygon(FIELD), "DEM": dem}
    found = run("checkcoverage", PIXEL=4, **inputs, **needs, **ALL)
    counts, lean = (band(found["RASTER"], number) for number in (1, 3))
    box = QgsRasterLayer(found["RASTER"]).extent()
    row, col = np.nonzero(~np.isnan(counts))
    step = box.width() / counts.shape[1], box.height() / counts.shape[0]
    xy = box.xMinimum() + (col + 0.5) * step[0] + 1j * (box.yMaximum() - (row + 0.5) * step[1])
    at = (xy - site.xy(0)[0]) / 0.9996
    seen = cast(at, ground, places, np.full(len(places), 110), yaws, FOCAL, ALONG, ACROSS)
    assert np.mean(counts[row, col] == seen.seen.sum(axis=1)) > 0.99
    assert found["SHARE_COVERED"] == pytest.approx(
        seen.meets(0.02814, 59.5, 29.5).mean(), abs=0.003
    )
    slant = np.abs(at[:, None] - places) / (110 - ground(at))[:, None]
    least = np.where(seen.seen, slant, np.inf).min(axis=1)
    assert np.mean(np.abs(lean[row, col] - least) < 0.005) > 0.99
    assert "hidden" in {gap["lack"] for gap in rows(found["GAPS"])}

    # Every corner of a footprint lies on the edge of its image.
    rings = places_of(found["FOOTPRINTS"], site).reshape(len(places), -1)
    local = FOCAL * (rings - places[:, None]) / (110 - ground(rings))
    edge = np.maximum(np.abs(local.real) / ALONG, np.abs(local.imag) / ACROSS)
    assert edge == pytest.approx(0.5, abs=0.004)


def test_the_bundle_does_not_see_hidden_ground(tmp_path):
    def ground(places):
        return 40 * np.exp(-(places.real**2) / 50)

    places, yaws = grid(0.8, 0.6)
    dem = landscape(tmp_path / "dem.tif", ground, 900 + 800j, 1)
    sites = np.arange(-61.3, 60, 3.1) + 7j
    inputs = {"PHOTOS": photos(places, yaws), "DEM": dem, "GNSS_SIGMA": 0.03, "PIXEL": 20}
    found = run("bundleaccuracy", SITES=points(sites), **inputs)
    expected = cast(sites, ground, places, np.full(len(places), 100), yaws, FOCAL, ALONG, ACROSS)
    counts, in_view = expected.seen.sum(axis=1), (expected.forward > 0) & (expected.side > 0)
    assert (in_view.sum(axis=1) - counts).max() >= 2
    assert np.mean(column(found["ELLIPSES"], "photos") == counts) > 0.9


def test_missing_photos_leave_a_gap_between_the_outer_tracks(tmp_path, project):
    places, yaws = grid()
    assert check(places, yaws, AREA=None, PIXEL=4)["COVERAGE_MET"]
    kept = (np.abs(places.real) > 60) | (np.abs(places.imag + 50) > 10)
    found = check(places[kept], yaws[kept], log := Log(), AREA=None, **ALL)
    assert warned(log, "gaps on", "no stereo") and not warned(log, "relief")
    assert np.abs(places_of(found["GAPS"]) + 50j).max() < 110
    assert found["MIN_FORWARD_OVERLAP"] == 0

    inputs = {"PHOTOS": photos(places[kept], yaws[kept]), "GROUND_HEIGHT": 0, "GNSS_SIGMA": 0.03}
    predicted = run("bundleaccuracy", log := Log(), **inputs)
    assert said(log, "between the outer tracks")
    pdf = run("accuracyreport", ELLIPSES=predicted["ELLIPSES"])["OUTPUT"]
    assert "The coverage has gaps" in pdf_text(pdf).split("Error in height")[0]


def test_where_the_relief_causes_a_miss_the_report_says_so(tmp_path, project):
    def summit(places):
        return 200 + 45 * np.exp(-(np.abs(places) ** 2) / 4000)

    flat = run("planflightlines", INPUT=polygon(FIELD), FORWARD_OVERLAP=60, SIDE_OVERLAP=30)
    inputs = {"LINES": flat["OUTPUT"], "DEM": landscape(tmp_path / "d.tif", summit, 900 + 800j, 3)}
    checked = run("checkcoverage", log := Log(), **inputs, RASTER=str(tmp_path / "coverage.gpkg"))
    assert warned(log, "no stereo", "The relief causes this") and not checked["COVERAGE_MET"]
    inputs |= {"GNSS_SIGMA": 0.03, "PIXEL": 12, "AREA": polygon(FIELD)}
    predicted = run("bundleaccuracy", **inputs)
    report = {"ELLIPSES": predicted["ELLIPSES"], "LINES": flat["OUTPUT"]}
    without = pdf_text(run("accuracyreport", **report)["OUTPUT"])
    least = f"forward overlap {checked['MIN_FORWARD_OVERLAP']:.0f} – 6"
    assert "The relief causes this" in without and least in without
    text = pdf_text(run("accuracyreport", COVERAGE=checked["RASTER"], **report)["OUTPUT"])
    assert "Buildings lean by up to" in text and "Buildings lean" not in without
    assert "lower" not in [row["option"] for row in rows(run("compareoptions", **inputs)["OUTPUT"])]
    with pytest.raises(QgsProcessingException, match="no coverage raster"):
        run("accuracyreport", COVERAGE=inputs["DEM"], **report)


@pytest.mark.parametrize("seed", range(2))
def test_turning_reversing_and_more_photos(seed):
    random, (places, yaws) = np.random.default_rng(seed), grid(0.7, 0.4)
    places = places + random.normal(0, 3, (len(places), 2)) @ [1, 1j]
    needs = {"NEEDED_FORWARD_OVERLAP": 70, "NEEDED_SIDE_OVERLAP": 40, "PIXEL": 2}
    first, angle = check(places, yaws, **needs), random.uniform(0, 360)
    turn = np.exp(-1j * np.radians(angle))
    area = polygon(FIELD * turn)
    second = check((places * turn)[::-1], (yaws + angle)[::-1] % 360, AREA=area, **needs)
    assert second["SHARE_COVERED"] == pytest.approx(first["SHARE_COVERED"], abs=0.005)
    assert second["MIN_FORWARD_OVERLAP"] == pytest.approx(first["MIN_FORWARD_OVERLAP"], abs=1)
    more = check(np.append(places, places + 9 + 30j), np.tile(yaws, 2), **needs)
    assert more["SHARE_COVERED"] > first["SHARE_COVERED"]


def test_ground_beyond_the_flight_or_the_dem_is_a_gap(tmp_path):
    found = check(*grid(), AREA=polygon(FIELD + 350), PIXEL=4)
    assert found["SHARE_COVERED"] < 0.3 and not found["COVERAGE_MET"]
    with pytest.raises(QgsProcessingException, match="No photo sees"):
        check(*grid(), AREA=polygon(FIELD + 3500), PIXEL=4)
    holed = landscape(
        tmp_path / "d.tif", lambda p: np.where(np.abs(p) < 20, -9999, 1.0), 900 + 800j, 2
    )
    found = check(*grid(), DEM=holed, GROUND_HEIGHT=None, PIXEL=2, **ALL)
    assert [gap["lack"] for gap in rows(found["GAPS"])] == ["terrain"]
    assert 1 - found["SHARE_COVERED"] == pytest.approx(np.pi * 400 / 64_000, rel=0.1)


def test_a_lone_line_and_its_styled_files(tmp_path):
    files = {name: str(tmp_path / f"{name}.gpkg") for name in ("FOOTPRINTS", "GAPS")}
    inputs = {"LINES": lines([[0, 300]]), "RASTER": str(tmp_path / "coverage.tif")}
    found = run("checkcoverage", **inputs, **files)
    assert found["COVERAGE_MET"] and len(QgsVectorLayer(files["GAPS"])) == 0
    assert column(files["FOOTPRINTS"], "area") == pytest.approx(LENGTH * WIDTH, rel=1e-3)
    assert QgsRasterLayer(found["RASTER"]).renderer().type() == "singlebandpseudocolor"
    assert {"coverage_gsd.qml", "coverage_lean.qml"} <= {path.name for path in tmp_path.iterdir()}
