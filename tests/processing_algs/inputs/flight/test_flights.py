"""Each line brings its own flight."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.examples import DATA, SAMPLES
from support.maps import HERE, Log, Site, column, lines, memory_layer, points, polygon, rows, run
from support.plans import corners, parallel_lines
from support.rasters import dem

STRIPS = parallel_lines(4, 150, 25)
PLANS = DATA / "plans"
P4 = "DJI Phantom 4 Pro / RTK"


def fields(count=4, **values):
    return {name: v if isinstance(v, list) else [v] * count for name, v in values.items()}


def figures(drawn=None, log=None, model="bundleaccuracy", **parameters):
    drawn = drawn if hasattr(drawn, "fields") else lines(STRIPS, **fields(**drawn or {}))
    inputs = {"LINES": drawn, "CONTROL": points([*corners(150, 75), 70 + 40j]), "PIXEL": 10}
    result = run(model, log, **inputs | {"AREA": polygon(corners(150, 75))} | parameters)
    return pytest.approx([v for _, v in sorted(result.items()) if isinstance(v, float)], rel=2e-4)


def same(one, other):
    return one.expected == other


def warned(words, drawn=None, **parameters):
    figures(drawn, log := Log(), **parameters)
    return any(words in warning for warning in log.warnings)


@pytest.mark.parametrize("model", ["bundleaccuracy", "blockaccuracy", "chainerrors"])
@pytest.mark.parametrize(
    "own, given",
    [
        ({"height": 60}, {"HEIGHT": 60}),
        ({"height": "60,5 m", "height_ref": "Take-off"}, {"HEIGHT": 60.5}),
        ({"spacing": 0.3 * 3956 * 100 * 3.28 / 12290}, {"FORWARD_OVERLAP": 70}),
        ({"camera": P4}, {"CAMERA": P4}),
        ({"camera": P4}, {"CAMERA": "1"}),
        ({"focal_px": 8800 / 2.41, "px_along": 3648, "px_across": 5472}, {"CAMERA": 1}),
    ],
)
def test_a_field_does_what_its_parameter_does(model, own, given):
    assert same(figures(own, model=model), figures(model=model, **given))
    assert not same(figures(own, model=model), figures(model=model))


def test_plain_lines_get_the_first_release_s_defaults():
    usual = {"HEIGHT": 100, "FORWARD_OVERLAP": 80, "TILT": 0, "CAMERA": "DJI Mavic 3 Enterprise"}
    assert same(figures(), figures(**usual))


def test_tilt_and_look():
    forward = figures(TILT=20)
    assert same(figures({"tilt": 20}), forward)
    assert same(figures({"tilt": 20, "look": [90, 270, 90, 270]}), forward)
    found = run(
        "bundleaccuracy",
        LINES=lines(STRIPS, **fields(tilt=40, look=0)),
        GNSS_SIGMA=0.02,
        SITES=points([75 + 200j, 75 - 40j]),
        PIXEL=20,
    )
    assert np.isfinite(column(found["ELLIPSES"], "sigma_h")).tolist() == [True, False]


@pytest.mark.parametrize(
    "own, given, words",
    [
        (
            {"height": 60},
            {"HEIGHT": 90},
            "HEIGHT is given as 90 m and holds for all lines, though these say 60 m",
        ),
        ({"height": 900, "height_ref": "sea level"}, {"HEIGHT": 90}, "900 m above sea level"),
        ({"spacing": 9}, {"FORWARD_OVERLAP": 70}, "though these say photos 9 m apart: 1, 2, 3, 4"),
        ({"tilt": 30}, {"TILT": 0}, "though these say 30°"),
        ({"camera": P4}, {"CAMERA": 0}, f"though these say {P4}"),
    ],
)
def test_a_parameter_holds_for_all_lines_and_says_so(own, given, words):
    assert same(figures(own, log := Log(), **given), figures(**given))
    assert words in log.warnings[0]


@pytest.mark.parametrize(
    "own, message",
    [
        ({"height": "high"}, "Line 1, field “height”: “high” is not a number"),
        ({"height": -5}, "Line 1 is -5 m above the ground"),
        ({"height": 50, "height_ref": "roof"}, "“roof” is not known"),
        ({"spacing": 0}, "field “spacing”: 0 is out of range"),
        ({"camera": "Box"}, "Line 1: There is no camera “Box”"),
        ({"focal_px": 3000}, "needs all of focal_px"),
        ({"tilt": 90}, "Lines 1, 2, 3, 4: the camera looks 75° or more"),
        (
            {"height": 560, "height_ref": "sea level"},
            "560 m above sea level.*Give DEM or GROUND_HEIGHT",
        ),
        ({"height": 560, "height_ref": "ellipsoid"}, "Give DEM or GROUND_HEIGHT"),
    ],
)
def test_bad_fields(own, message):
    with pytest.raises(QgsProcessingException, match=message):
        figures(own)


def with_z(*heights):
    shares = np.linspace(0, 1, len(heights))
    texts = [
        ", ".join(f"{HERE.text(a + (b - a) * s)} {z}" for s, z in zip(shares, heights))
        for a, b in STRIPS
    ]
    return memory_layer("LineStringZ", HERE.crs, [f"LineStringZ({text})" for text in texts])


def test_heights_above_a_datum(tmp_path):
    expected, plateau = figures(HEIGHT=60), dem(tmp_path / "a.tif", lambda x: 500 + 0 * x)
    for drawn in ({"height": 560, "height_ref": "sea level"}, with_z(560, 560)):
        assert same(figures(drawn, GROUND_HEIGHT=500), expected)
        assert same(figures(drawn, DEM=plateau), expected)
        assert same(
            figures(drawn, model="blockaccuracy", GROUND_HEIGHT=500),
            figures(model="blockaccuracy", HEIGHT=60),
        )
    with pytest.raises(QgsProcessingException, match="lines' Z.*DEM or GROUND_HEIGHT"):
        figures(with_z(560, 560))
    with pytest.raises(QgsProcessingException, match="it is -40 m above the ground"):
        figures(with_z(560, 560), GROUND_HEIGHT=600)
    assert same(figures(with_z(0, 0)), figures())
    assert warned("For now 100 m is assumed", with_z(560, 560), model="blockaccuracy")
    assert warned("Not used, since no line has heights above a datum", GROUND_HEIGHT=5)
    assert warned(
        "Most DEMs are above sea level", {"height": 560, "height_ref": "ellipsoid"}, DEM=plateau
    )


def test_heights_above_the_terrain_follow_it_and_so_does_a_z(tmp_path):
    valley = dem(tmp_path / "a.tif", lambda x: 500 + np.abs(x - 75) / 3, Site("EPSG:4326"))
    followed = figures(HEIGHT=60, DEM=valley, TERRAIN_FOLLOWING=True)
    assert same(figures({"height": 60, "height_ref": "terrain"}, DEM=valley), followed)
    assert not same(figures({"height": 60}, DEM=valley), followed)
    assert figures(with_z(585, 560, 585), DEM=valley).expected == pytest.approx(
        followed.expected, rel=0.03
    )


def test_heights_above_the_take_off_place(tmp_path):
    step = dem(tmp_path / "a.tif", lambda x: np.where(x < -500, 530, 500))
    home = complex(Site("EPSG:4326").xy(-800)[0])
    own = {"height": 30, "height_ref": "take-off"}
    expected = figures(HEIGHT=60)
    assert same(figures(own | {"home_lon": home.real, "home_lat": home.imag}, DEM=step), expected)
    assert same(figures(own, DEM=step, TAKE_OFF_HEIGHT=530), expected)
    assert warned("Give TAKE_OFF_HEIGHT", own | {"height": 60}, DEM=step)


def test_lines_that_differ():
    mixed = {"height": [60, 60, 120, 120]}
    assert (
        figures(HEIGHT=60).expected[2]
        < figures(mixed).expected[2]
        < figures(HEIGHT=120).expected[2]
    )
    assert warned("state no height, so they get 100 m: 4", {"height": [60, 60, 60, None]})
    assert warned("overlap by only 43%", {"spacing": 60})
    for own, words in ((mixed, "these differ"), ({"tilt": 45}, "oblique")):
        with pytest.raises(QgsProcessingException, match=f"{words}.*bundleaccuracy"):
            figures(own, model="blockaccuracy")
    assert warned("bundleaccuracy", {"height": [60, 60, 60, 75]}, model="blockaccuracy")
    assert warned("taken as vertical", {"tilt": 10}, model="blockaccuracy")


def test_a_line_drawn_twice_is_named():
    twice = [*STRIPS, STRIPS[1][::-1]]
    for model in ("bundleaccuracy", "blockaccuracy"):
        assert warned("2 = 5", lines(twice), model=model)
    assert not warned("2 = 5", lines(twice, height=[60, 60, 60, 60, 90]))


def test_an_imported_mission_is_predicted_as_it_is_flown():
    drawn = run("importmission", INPUT=str(DATA / "missions/qgc_30m.plan"))["OUTPUT"]
    control = Site("EPSG:4326", 10, 50).points([*corners(120, 60), 60 + 30j])
    found = run("bundleaccuracy", log := Log(), LINES=drawn, CONTROL=control, PIXEL=2)
    assert 0.015 < found["RMS_SIGMA_H"] < 0.03
    assert any("30 m above the take-off place, photos 7 m apart" in line for line in log.infos)


def flown(log=None, **parameters):
    log = log or Log()
    run("blockaccuracy", log, GNSS_SIGMA=0.02, PIXEL=20, **parameters)
    return next(line for line in log.infos if line.startswith("Flight lines"))


def test_the_plugin_s_own_strips_are_never_cut_and_others_say_what_they_lose():
    road = str(PLANS / "hairpin_road.geojson")
    planned = run("planflightlines", INPUT=road)["OUTPUT"]
    length = sum(row["length"] for row in rows(planned))
    assert flown(LINES=planned) == f"Flight lines: 1 strip, {length:,.0f} m in all"
    assert "left out" in flown(log := Log(), LINES=road)
    assert "lies near 500950, 5540475" in log.warnings[0]
    assert "left out" not in flown(LINES=road, STRIPS=1)


def test_a_wobbly_track():
    assert "4 strips, 2,000 m in all" in flown(LINES=str(PLANS / "wobbly_track.geojson"))


def test_strips_without_side_overlap():
    with pytest.raises(QgsProcessingException, match="150 m apart and only 141 m wide"):
        run("bundleaccuracy", LINES=str(PLANS / "no_side_overlap.geojson"), GNSS_SIGMA=0.02)


@pytest.mark.parametrize("name", ["bundleaccuracy", "bundletoreport", "suggestcontrol"])
def test_a_raw_file_points_to_its_importer(name):
    for mission in ("qgc_30m.plan", "jump.waypoints", "dji_oblique.wpml"):
        with pytest.raises(QgsProcessingException, match="importmission"):
            run(name, LINES=str(DATA / "missions" / mission))
    for listed in (DATA / "gcp_list.txt", SAMPLES / "mission/control.csv"):
        with pytest.raises(QgsProcessingException, match="importcontrol"):
            run(name, LINES=lines(STRIPS), CONTROL=str(listed))


def test_a_model_takes_the_lines_flight_and_a_camera_s_number():
    layers = {"LINES": lines(STRIPS, **fields(height=60)), "GNSS_SIGMA": 0.02, "PIXEL": 10}
    run("bundletoreport", log := Log(), CAMERA=1, **layers)
    assert any(line.startswith(f"Camera: {P4}") for line in log.infos)
    assert any(line.startswith("Flight: 60 m high") for line in log.infos)


def test_the_background_of_oblique_photos_stays_out_of_the_summary():
    drawn = lines([*STRIPS, [-100j, 150 - 100j]], tilt=[0, 0, 0, 0, 45], look=[None] * 4 + [0])
    sites = points([75 + 170j])
    found = run(
        "bundleaccuracy", LINES=drawn, GNSS_SIGMA=0.02, CALIBRATION=0, PIXEL=10, SITES=sites
    )
    (far,) = rows(found["ELLIPSES"])
    assert far["in_area"] == 0
    assert far["sigma_h"] > 2 * found["RMS_SIGMA_H"]
