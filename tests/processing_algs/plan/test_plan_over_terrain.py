"""The planner over a DEM, held against a ray caster that shares none of its code."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import LineString, Polygon
from support.cases import said, warned
from support.maps import HERE, Log, Site, column, lines, points, polygon, rows, run
from support.rasters import county, hills, landscape
from support.terrain import EAGLE, FOCAL, places_of, plan, samples

from flight_accuracy.processing_algs.formats.presets import preset_camera

SIZE = 900 + 800j
FIELD = [-200 - 150j, 200 - 150j, 200 + 150j, -200 + 150j]
L_SHAPE = [-220 - 180j, 220 - 180j, 220 - 20j, -20j, 180j, -220 + 180j]
HOLE = [-170 - 120j, -80 - 120j, -80 + 60j, -170 + 60j]
SPECIFICATION = {"GSD": 0.025, "FORWARD_OVERLAP": 70, "SIDE_OVERLAP": 50}
HEIGHT = 0.025 * FOCAL
BLOCK, STRIP, FOLLOW = range(3)


def shape(*rings):
    outer, *holes = ([(z.real, z.imag) for z in ring] for ring in rings)
    return Polygon(outer, holes)


def valley(places):
    """Sides of 45°, running north-east."""
    return 300 + np.minimum(np.abs((places * np.exp(-0.6j)).imag), 140)


def confirm(flown, area, gsd=0.025, forward=70, side=50):
    """Far closer than the two points and 2% that are promised."""
    met = flown.cast(samples(area)).meets(1.005 * gsd, forward - 0.5, side - 0.5)
    assert met.all(), f"{np.sum(~met)} places"
    assert flown.clearance() > 0.245 * gsd * preset_camera(flown.camera).focal


def over(tmp_path, ground, log=None, site=HERE, **parameters):
    dem = landscape(tmp_path / "dem.tif", ground, SIZE, 2, site)
    inputs = {"INPUT": site.polygon(FIELD), "DEM": dem} | SPECIFICATION | parameters
    flown = plan(ground, site, log, **inputs)
    flown.dem = dem
    return flown


@pytest.mark.parametrize("seed, altitudes", [(0, BLOCK), (1, STRIP), (2, FOLLOW), (3, STRIP)])
def test_hills(seed, altitudes, tmp_path):
    flown = over(tmp_path, hills(seed, 500 + 400j, 45), ALTITUDES=altitudes)
    confirm(flown, shape(FIELD))
    z, strip = flown.column("z"), flown.column("strip")
    along = np.abs(np.diff(z))[np.diff(strip) == 0]
    assert (np.ptp(z) == 0) == (altitudes == BLOCK)
    assert (along.max() == 0) == (altitudes != FOLLOW)
    assert flown.column("height") == pytest.approx(z - flown.ground(flown.centres), abs=0.1)
    checked = run("checkcoverage", LINES=flown.results["OUTPUT"], DEM=flown.dem)
    assert checked["COVERAGE_MET"] and checked["MAX_GSD"] == pytest.approx(0.025, rel=0.02)


@pytest.mark.parametrize("altitudes", [STRIP, FOLLOW])
@pytest.mark.parametrize("azimuth", [None, 140])
def test_a_valley_deeper_than_the_flying_height(altitudes, azimuth, tmp_path):
    flown = over(tmp_path, valley, log := Log(), ALTITUDES=altitudes, AZIMUTH=azimuth)
    confirm(flown, shape(FIELD))
    if azimuth:
        assert said(log, "Split strips")


def test_one_altitude_cannot_serve_the_valley(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"No one altitude.*near \d+, \d+.*ALTITUDES"):
        over(tmp_path, valley, ALTITUDES=BLOCK)


def test_a_cliff_that_no_flight_can_serve(tmp_path):
    with pytest.raises(
        QgsProcessingException, match=r"Near \d+, \d+ the ground rises by 1[0-5]\d m or more"
    ):
        over(tmp_path, lambda places: 300 + 150 * (places.real > 0))


def test_an_l_shape_with_a_tower_in_its_hole(tmp_path):
    rolling = hills(4, 500 + 400j, 40)

    def ground(places):
        return rolling(places) + 150 * np.exp(-((np.abs(places + 125 + 30j) / 15) ** 2))

    flown = over(tmp_path, ground, INPUT=polygon(L_SHAPE, HOLE), CROSS_STRIPS=2)
    confirm(flown, shape(L_SHAPE, HOLE))
    assert [row["kind"] for row in rows(flown.results["OUTPUT"])].count("cross") >= 2


@pytest.mark.parametrize("altitudes, width", [(STRIP, 120), (FOLLOW, 120), (BLOCK, None)])
def test_a_bent_corridor(altitudes, width, tmp_path):
    axis = np.array([-300 - 150j, -50 - 150j, 30 + 100j, 280 + 160j, 250 - 100j])
    inputs = {"INPUT": lines([axis]), "CORRIDOR_WIDTH": width, "ALTITUDES": altitudes}
    flown = over(tmp_path, hills(5, 700 + 500j, 45), **inputs)
    band = LineString([(z.real, z.imag) for z in axis]).buffer((width or 0.1) / 2, cap_style=2)
    confirm(flown, band)
    assert width or len(flown.results["OUTPUT"]) == 4


def test_a_dem_and_a_plan_in_feet(tmp_path):
    site, ground = Site("EPSG:2232", -105.0, 39.0), hills(6, 500 + 400j, 45, base=2000)
    dem = landscape(
        tmp_path / "ft.tif", lambda p: ground(p) * 3937 / 1200, SIZE, 2, site, "US survey foot"
    )
    flown = plan(ground, site, INPUT=site.polygon(FIELD), DEM=dem, **SPECIFICATION)
    confirm(flown, shape(FIELD))
    for name, layer in (("LINES", "OUTPUT"), ("PHOTOS", "CENTRES")):
        checked = run("checkcoverage", log := Log(), DEM=dem, **{name: flown.results[layer]})
        assert checked["COVERAGE_MET"] and not log.warnings


def test_the_climb_keeps_its_rate(tmp_path):
    flown = over(tmp_path, valley, ALTITUDES=FOLLOW, AZIMUTH=140, SPEED=8, CLIMB_RATE=4)
    within = np.diff(flown.column("strip")) == 0
    slopes = np.abs(np.diff(flown.column("z")) / np.diff(flown.centres))[within]
    assert slopes.max() == pytest.approx(0.5, abs=1e-3)


def test_a_gorge_that_hides_its_floor_gets_a_denser_flight(tmp_path):
    def gorge(places):
        return 300 + np.clip(4 * (np.abs(places.imag) - 12), 0, 30)

    wide = {"FORWARD_OVERLAP": 60, "SIDE_OVERLAP": 20}
    flown = over(tmp_path, gorge, log := Log(), **wide)
    confirm(flown, shape(FIELD), 0.025, 60, 20)
    assert not warned(log, "hide")


def test_the_county_needs_half_the_photos_of_one_altitude_and_one_spacing(tmp_path):
    outline, ground = county()
    dem = landscape(tmp_path / "county.tif", ground, 32_000 + 22_000j, 40)
    asked = {"CAMERA": EAGLE, "GSD": 0.1, "FORWARD_OVERLAP": 60, "SIDE_OVERLAP": 30}
    flown = plan(ground, INPUT=polygon(outline), DEM=dem, **asked)
    confirm(flown, shape(outline), 0.1, 60, 30)
    scale = 0.1 * (1 - 770 / 1995)  # metres to a pixel on the summit
    plain = np.ceil(14_000 / (0.7 * 26460 * scale)) * (np.ceil(24_000 / (0.4 * 17004 * scale)) + 4)
    assert flown.results["PHOTO_COUNT"] <= 0.55 * plain


def test_the_direction_is_the_cheapest_over_the_ground(tmp_path):
    """Along the contours, though the field is longer the other way."""

    def slope(places):
        return 300 + 0.2 * places.real

    counts = [over(tmp_path, slope, AZIMUTH=a).results["PHOTO_COUNT"] for a in (None, 0, 45, 90)]
    assert counts[0] <= min(counts[1:]) < 0.85 * counts[3]


@pytest.mark.parametrize("altitudes", [STRIP, FOLLOW])
def test_the_lines_predict_what_their_centres_do(altitudes, tmp_path):
    flown = over(tmp_path, hills(8, 500 + 400j, 45), ALTITUDES=altitudes)
    common = {"DEM": flown.dem, "CONTROL": points([*FIELD, 0]), "PIXEL": 10}
    for area in (polygon(FIELD), None):
        by_lines = run(
            "bundleaccuracy", log := Log(), LINES=flown.results["OUTPUT"], AREA=area, **common
        )
        by_centres = run("bundleaccuracy", PHOTOS=flown.results["CENTRES"], AREA=area, **common)
        for name in ("RMS_SIGMA_H", "RMS_SIGMA_Z", *["MAX_SIGMA_H", "MAX_SIGMA_Z"] * bool(area)):
            assert by_lines[name] == pytest.approx(by_centres[name], rel=0.02)
        assert not warned(log, "gaps") and not warned(log, "overlap")


def test_turning_and_shifting_the_ground_turns_the_plan(tmp_path):
    ground, turn = hills(9, 500 + 400j, 40), np.exp(0.7j)
    first = over(tmp_path, ground).results
    field = polygon(np.array(FIELD) * turn + 20)
    second = over(tmp_path, lambda p: ground((p - 20) / turn) + 900, INPUT=field).results
    assert second["PHOTO_COUNT"] == pytest.approx(first["PHOTO_COUNT"], rel=0.05)
    assert second["LENGTH"] == pytest.approx(first["LENGTH"], rel=0.05)


@pytest.mark.parametrize("has_dem", [False, True])
def test_the_figures_of_a_plan(has_dem, tmp_path):
    dem = (
        landscape(tmp_path / "flat.tif", lambda p: 500 + 0 * p.real, SIZE, 10) if has_dem else None
    )
    inputs = {"INPUT": polygon(FIELD), "DEM": dem, "AZIMUTH": 90, "SPEED": 5, "EXTRA_PHOTOS": 3}
    flown = plan(None, **inputs, **SPECIFICATION)
    found, strips = flown.results, int(np.ceil(300 / (0.5 * 5280 * 0.025)))
    assert found["PHOTO_COUNT"] == len(found["CENTRES"]) == column(found["OUTPUT"], "photos").sum()
    assert found["LENGTH"] == pytest.approx(strips * (400 + 6 * 0.3 * 3956 * 0.025), rel=1e-3)
    assert np.sum(np.abs(flown.centres.real) > 205) == 6 * strips
    between = np.abs(np.diff(flown.centres))[np.diff(flown.column("strip")) > 0]
    turns = np.maximum(between / 5, 6.5).sum()
    assert found["HOURS"] == pytest.approx((found["LENGTH"] / 5 + turns) / 3600, rel=1e-3)
    assert flown.column("z") == pytest.approx(HEIGHT + 500 * has_dem, abs=0.05)
    assert set(flown.column("yaw").round()) == {90, 270}
    assert between.max() < 0.51 * 5280 * 0.025


def test_a_gsd_over_flat_ground_is_its_height():
    by_gsd = run("planflightlines", log := Log(), INPUT=polygon(L_SHAPE), GSD=0.025, HEIGHT=60)
    by_height = run("planflightlines", INPUT=polygon(L_SHAPE), HEIGHT=HEIGHT)
    assert places_of(by_gsd["OUTPUT"]) == pytest.approx(places_of(by_height["OUTPUT"]), abs=0.01)
    assert warned(log, "Not used", "HEIGHT")


def test_a_typed_height_beats_a_profile_s_gsd(tmp_path):
    (profile := tmp_path / "p.json").write_text(json.dumps({"inputs": {"GSD": 0.05}}))
    for height, expected in ((None, 2 * HEIGHT), (60, 60)):
        found = run("planflightlines", INPUT=polygon(FIELD), PROFILE=str(profile), HEIGHT=height)
        assert column(found["OUTPUT"], "height") == pytest.approx(expected, rel=1e-3)


def test_a_camera_that_cannot_keep_up():
    inputs = {"INPUT": polygon(FIELD), "HEIGHT": 40, "FORWARD_OVERLAP": 85}
    run("planflightlines", log := Log(), SPEED=15, **inputs)
    assert warned(log, "cannot keep up", "0.7 s", "9.0 or less")
    run("planflightlines", log := Log(), SPEED=9, **inputs)
    assert not log.warnings


def test_a_mast_of_one_pixel_is_cleared(tmp_path):
    def ground(places):
        return 300 + 40 * (np.abs(places - 10.1 - 10.1j) < 0.16)

    dem = landscape(tmp_path / "fine.tif", ground, 460 + 460j, 0.2)
    small = polygon(np.array(FIELD) / 3)
    inputs = {"INPUT": small, "DEM": dem} | SPECIFICATION
    assert plan(ground, **inputs).cast(np.array([10.1 + 10.1j])).meets(0.025, 70, 50).all()


@pytest.mark.parametrize(
    "size, hole, message",
    [
        (SIZE, 6, "no heights for some of the area, as near"),
        (300 + 300j, 0, "no heights for some of the area"),
        (430 + 340j, 0, "lines run on beyond the area.*larger DEM"),
    ],
)
def test_no_plan_over_unknown_ground(size, hole, message, tmp_path):
    def ground(places):
        return np.where(np.abs(places - 50) < hole, -9999, 300.0)

    dem, output = landscape(tmp_path / "dem.tif", ground, size, 2), tmp_path / "lines.gpkg"
    with pytest.raises(QgsProcessingException, match=message):
        plan(ground, INPUT=polygon(FIELD), DEM=dem, OUTPUT=str(output), **SPECIFICATION)
    assert not output.exists()


def test_a_line_that_was_edited_spreads_its_photos_evenly(tmp_path):
    flown = over(tmp_path, hills(1, 500 + 400j, 45))
    layer = flown.results["OUTPUT"]
    feature = next(layer.getFeatures())
    geometry = feature.geometry()
    geometry.deleteVertex(5)
    layer.dataProvider().changeGeometryValues({feature.id(): geometry})
    checked = run("checkcoverage", log := Log(), LINES=layer, DEM=flown.dem)
    assert warned(log, "no longer have a vertex", ": 1.") and checked["COVERAGE_MET"]
