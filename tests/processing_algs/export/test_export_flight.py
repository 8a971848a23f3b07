"""Missions come back as they went, other readers take them, and no route touches the ground."""

import csv
import json
import warnings
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import ogr
from pyproj import Geod
from qgis.core import QgsProcessingException
from support.maps import HERE, Log, Site, column, lines, memory_layer, points, polygon, rows, run
from support.plans import parallel_lines
from support.rasters import hills, landscape

TABLE, KML, PLAN, WAYPOINTS, LITCHI, DJI = range(6)
MISSIONS = (PLAN, WAYPOINTS, LITCHI, DJI)
FIELD = [-90 - 50j, 90 - 50j, 90 + 50j, -90 + 50j]
HOME = -130 - 70j
WPML = "{http://www.dji.com/wpmz/1.0.2}"
FIGURES = ("MAX_SIGMA_H", "MAX_SIGMA_Z", "RMS_SIGMA_H", "RMS_SIGMA_Z")


def export(kind, log=None, **inputs):
    return Path(run("exportflight", log, FORMAT=kind, **inputs)["OUTPUT"])


def level(count=3, **columns):
    stated = {"height": 80, "camera": "DJI Mavic 3 Enterprise"} | columns
    drawn = lines(parallel_lines(count, 200, 40), **{k: [v] * count for k, v in stated.items()})
    return {"LINES": drawn, "TAKE_OFF": points([-30])}


def ground(folder, heights, size=1200 + 1200j, pixel=5, site=HERE):
    return landscape(folder / "dem.tif", heights, size, pixel, site)


def waypoints(path):
    """As pymavlink reads them: metres from the site, and heights above the take-off place."""
    from pymavlink import mavwp

    loader = mavwp.MAVWPLoader()
    loader.load(str(path))
    items = [item for item in loader.wpoints[1:] if item.command in (16, 31)]
    count = len(items)
    azimuth, _, distance = Geod(ellps="WGS84").inv(
        [HERE.longitude] * count, [HERE.latitude] * count, *zip(*((i.y, i.x) for i in items))
    )
    places = np.array(distance) * 1j * np.exp(-1j * np.radians(azimuth))
    return places, np.array([item.z for item in items]), loader.wpoints


def least_clearance(path, heights, home):
    places, above, _ = waypoints(path)
    at = np.linspace(0, len(places) - 1, 400 * len(places)), np.arange(len(places))
    return (np.interp(*at, above) + heights(home) - heights(np.interp(*at, places))).min()


def table(path):
    with Path(path).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(
    "site, relief, plan",
    [
        (HERE, 40, {"ALTITUDES": 1}),
        (Site("EPSG:2232", -105, 39.5), 40, {"ALTITUDES": 2}),
        (Site("EPSG:32719", -70.6, -33.4), 0, {"CROSS_STRIPS": 1}),
    ],
    ids=["hills", "feet", "flat in the south-west"],
)
def test_each_mission_comes_back_and_predicts_the_same(site, relief, plan, tmp_path):
    heights, unit = hills(3, 500 + 400j, relief), 1200 / 3937 if "2232" in site.crs else 1
    dem = ground(tmp_path, lambda z: heights(z) / unit, site=site) if relief else None
    area = site.polygon(FIELD)
    planned = run("planflightlines", INPUT=area, DEM=dem, GSD=0.025, SPEED=8, **plan)["OUTPUT"]
    same = {"CONTROL": site.points(FIELD), "DEM": dem, "AREA": area, "PIXEL": 1.5}
    expected = run("bundleaccuracy", LINES=planned, **same)
    zero = heights(HOME) if relief else 0
    for kind in MISSIONS:
        file = export(kind, LINES=planned, DEM=dem, TAKE_OFF=site.points([HOME]))
        back = run("importmission", INPUT=str(file))["OUTPUT"]
        assert column(back, "height") + zero == pytest.approx(column(planned, "height"), abs=1.5)
        found = run("bundleaccuracy", LINES=back, **same)
        assert [found[k] for k in FIGURES] == pytest.approx([expected[k] for k in FIGURES], 0.02)


@pytest.mark.parametrize("kind", MISSIONS)
def test_the_triggers_the_tilt_and_the_look_come_back(kind):
    flight = level(tilt=20, look=135, spacing=12.5)
    back = rows(run("importmission", INPUT=str(export(kind, **flight)))["OUTPUT"])
    found = [(row["height"], row["spacing"], row["tilt"], row["look"]) for row in back]
    assert found == [pytest.approx((80, 12.5, 20, 135), abs=0.05)] * 3


def test_photo_centres_give_the_mission_of_their_lines(tmp_path):
    dem = ground(tmp_path, hills(3, 500 + 400j, 40))
    planned = run("planflightlines", INPUT=polygon(FIELD), DEM=dem, CENTRES="TEMPORARY_OUTPUT")
    same = {"DEM": dem, "TAKE_OFF": points([HOME])}
    one = waypoints(export(WAYPOINTS, LINES=planned["OUTPUT"], **same))
    other = waypoints(export(WAYPOINTS, PHOTOS=planned["CENTRES"], **same))
    assert other[0] == pytest.approx(one[0], abs=0.02)
    assert other[1][1:-1] == pytest.approx(one[1][1:-1], abs=0.02)
    with pytest.raises(QgsProcessingException, match="Give the DEM that they were planned over"):
        export(TABLE, PHOTOS=planned["CENTRES"])


def test_pymavlink_reads_the_waypoints():
    places, heights, items = waypoints(export(WAYPOINTS, SPEED=7, **level(spacing=20)))
    assert places == pytest.approx([-30, 0, 200, 200 + 40j, 40j, 80j, 200 + 80j, -30], abs=0.02)
    assert set(heights) == {80}
    commands = [item.command for item in items]
    assert (commands[:3], commands[-1], items[2].param2) == ([16, 22, 178], 20, 7)
    assert [i.param1 for i in items if i.command == 206] == pytest.approx([20, 0] * 3)
    assert {item.frame for item in items[1:] if item.command == 16} == {3}


def test_litchi_wp_reads_the_table():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # its source has invalid escapes
        from litchi_wp.waypoint import Waypoint
    file = export(LITCHI, SPEED=7, **level(spacing=20, tilt=15))
    text = file.read_text(encoding="utf-8").splitlines()
    assert text[0] == Waypoint.get_header().strip()
    read = [Waypoint.from_line(line) for line in text[1:]]
    assert len(read) == 8
    assert {(one.altitude.value, one.speed, one.gimbal.pitchangle) for one in read} == {
        (80, 7, -75)
    }


def test_djikmz_reads_the_template_and_the_waylines_hold_what_dji_requires():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # it uses what pydantic has deprecated
        from djikmz.model import KML as Template

        with zipfile.ZipFile(export(DJI, SPEED=7, **level())) as archive:
            read = Template.from_xml(archive.read("wpmz/template.kml").decode())
            root = ElementTree.fromstring(archive.read("wpmz/waylines.wpml"))
    assert [(one.height, one.speed) for one in read.waypoints] == [(80, 7)] * 8
    assert (read.waypoints[1].latitude, read.waypoints[1].longitude) == pytest.approx((48, 11))
    required = {
        "missionConfig": "flyToWaylineMode finishAction exitOnRCLost executeRCLostAction "
        "takeOffSecurityHeight globalTransitionalSpeed globalRTHHeight droneInfo payloadInfo",
        "Folder": "templateId waylineId autoFlightSpeed executeHeightMode",
        "Placemark": "Point index executeHeight waypointSpeed waypointHeadingParam "
        "waypointTurnParam",
        "actionGroup": "actionGroupId actionGroupStartIndex actionGroupEndIndex actionGroupMode "
        "actionTrigger action",
    }
    for name, children in required.items():
        found = [{c.tag.split("}")[1] for c in one} for one in root.iterfind(f".//{{*}}{name}")]
        assert found and all(tags >= set(children.split()) for tags in found), name
    codes = [root.findtext(f".//{WPML}{name}EnumValue") for name in ("drone", "payload")]
    assert codes == ["77", "66"]


def test_the_plan_holds_what_qgroundcontrol_requires():
    plan = json.loads(export(PLAN, **level()).read_text(encoding="utf-8"))
    assert plan.keys() == {
        "fileType",
        "version",
        "groundStation",
        "mission",
        "geoFence",
        "rallyPoints",
    }
    assert plan["mission"]["plannedHomePosition"][:2] == pytest.approx([48, 11], abs=0.001)
    for number, item in enumerate(plan["mission"]["items"], 1):
        assert item.keys() >= {"type", "autoContinue", "command", "frame"}
        assert (item["doJumpId"], len(item["params"])) == (number, 7)


def test_the_tables_and_the_kml_of_an_aircraft(tmp_path):
    """Far from the zone's middle, grid north is two degrees from true north."""
    dem = ground(tmp_path, lambda z: 300 + 0 * z.real, 30_000 + 30_000j, 100)
    stated = {"height": 1500, "height_ref": "sea level", "spacing": 500, "camera": "Leica DMC III"}
    drawn = lines(
        [[0, 3000j], [900, 900 + 3000j]],
        name=["=A1", "<b>"],
        **{k: [v] * 2 for k, v in stated.items()},
    )
    inputs = {"LINES": drawn, "DEM": dem, "DATUM": "DHHN2016"}
    photos = table(export(TABLE, OUTPUT=str(tmp_path / "a.csv"), CRS="EPSG:25833", **inputs))
    first, strips = photos[0], table(tmp_path / "a-strips.csv")
    assert (len(photos), first["name"], first["datum"]) == (14, "'=A1_1", "DHHN2016")
    assert (first["altitude_m"], first["altitude_ft"]) == ("1500.00", "4921.3")
    assert complex(float(first["easting"]), float(first["northing"])) == pytest.approx(
        Site("EPSG:25833").xy(0)[0], abs=0.01
    )
    assert [float(strip["true_heading"]) for strip in strips] == pytest.approx([0, 180], abs=0.02)
    kml = ogr.Open(str(export(KML, **inputs)))
    marks = [[(f.GetField("Name"), f.GetGeometryRef().GetPoint(0)) for f in layer] for layer in kml]
    assert [name for name, _ in marks[0]] == ["=A1", "<b>"]
    assert (len(marks[1]), marks[1][0][1]) == (14, pytest.approx((11, 48, 1500)))


def ridge(places):
    """One pixel wide and 150 m high, from south to north at 100 m west."""
    return 200 + 150 * (np.abs(np.real(places) + 100) < 3)


@pytest.mark.parametrize("platform", [0, 1])
def test_the_way_over_a_ridge_is_raised(platform, tmp_path):
    drawn = lines(
        [[200, 400], [400 + 60j, 200 + 60j]], height=[260] * 2, height_ref=["sea level"] * 2
    )
    inputs = {"DEM": ground(tmp_path, ridge, 1600 + 1200j), "TAKE_OFF": points([-400])}
    file = export(WAYPOINTS, log := Log(), LINES=drawn, PLATFORM=platform, CLEARANCE=20, **inputs)
    assert 20 <= least_clearance(file, ridge, -400) < 40
    assert any("raised to clear the ground: 2" in warning for warning in log.warnings)
    assert "never flown" in log.warnings[-1]


@pytest.mark.parametrize("seed", range(4))
def test_no_route_comes_near_any_hills(seed, tmp_path):
    heights = hills(seed, 700 + 700j, 160, count=25)
    dem, home = ground(tmp_path, heights), complex(330 * np.exp(1j * seed))
    planned = run("planflightlines", INPUT=polygon(FIELD), DEM=dem, HEIGHT=90, AZIMUTH=40 * seed)
    inputs = {"LINES": planned["OUTPUT"], "DEM": dem, "TAKE_OFF": points([home])}
    found = run("exportflight", FORMAT=WAYPOINTS, **inputs)
    assert 5 <= found["LEAST_CLEARANCE"] <= least_clearance(found["OUTPUT"], heights, home) + 0.5


@pytest.mark.parametrize("kind", range(6))
def test_a_strip_through_a_ridge_is_refused_and_leaves_no_file(kind, tmp_path):
    stated = {"height": [300], "height_ref": ["sea level"], "spacing": [40]}
    inputs = {"LINES": lines([[-200, 0]], **stated), "DEM": ground(tmp_path, ridge)}
    inputs |= {"TAKE_OFF": points([30]), "CAMERA": "DJI Matrice 4E"}
    with pytest.raises(QgsProcessingException, match="Line 1 has a clearance of -50 m near"):
        export(kind, OUTPUT=str(tmp_path / "out/a"), **inputs)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    "kind, change, message",
    [
        (PLAN, lambda: {"TAKE_OFF": None}, "take-off place is not known"),
        (PLAN, lambda: {"TAKE_OFF": points([0, 5])}, "has 2 points"),
        (PLAN, lambda: {"TAKE_OFF": points([900])}, "DEM has none at"),
        (PLAN, lambda: {"TAKE_OFF": points([90_000])}, "too far"),
        (PLAN, lambda: {"TAKE_OFF_HEIGHT": 250}, "hardly have one datum"),
        (PLAN, lambda: level(height=280, height_ref="ellipsoid"), "name it in DATUM"),
        (
            PLAN,
            lambda: level(height=280, height_ref="sea level") | {"DEM": None, "GROUND_HEIGHT": 200},
            "Give DEM or TAKE_OFF_HEIGHT",
        ),
        (PLAN, lambda: level(height_ref="terrain") | {"DEM": None}, "follow the terrain"),
        (PLAN, lambda: {"LINES": lines([[0, 200]])}, "state their height"),
        (PLAN, lambda: {"LINES": lines([[0, 700]], height=[80])}, "cannot be checked"),
        (
            PLAN,
            lambda: {"LINES": memory_layer("LineString", "", ["LineString(0 0, 900 0)"])},
            "known datum",
        ),
        (PLAN, lambda: {"MAX_HEIGHT": 70}, "rises to 80 m"),
        (PLAN, lambda: {"MAX_MINUTES": 1}, "Line 1 alone takes"),
        (PLAN, lambda: {"PLATFORM": 2}, "cannot steer"),
        (TABLE, lambda: level(height_ref="take-off") | {"TAKE_OFF": None}, "Give TAKE_OFF"),
        (LITCHI, lambda: {"SPEED": 16}, "allow 15"),
        (DJI, lambda: level(camera="DJI Mini 4 Pro (12 MP)"), "code is not known"),
        (DJI, lambda: {"LINES": lines([[0, 200]], height=[80])}, "camera: not stated"),
        (DJI, lambda: level(camera="DJI Zenmuse P1 (35 mm)"), "Choose yours as DRONE"),
        (DJI, lambda: {"DRONE": 4}, "flies on: Mavic 3E"),
    ],
)
def test_nothing_is_guessed(kind, change, message, tmp_path):
    inputs = level() | {"DEM": ground(tmp_path, lambda z: 200 + 0 * z.real, pixel=20)} | change()
    with pytest.raises(QgsProcessingException, match=message):
        export(kind, OUTPUT=str(tmp_path / "out/a"), **inputs)
    assert not (tmp_path / "out").exists()


def test_a_long_flight_is_split_at_the_ends_of_strips(tmp_path):
    output = {"OUTPUT": str(tmp_path / "a.waypoints")}
    found = run("exportflight", MAX_MINUTES=3, **level(9) | output)
    files = sorted(tmp_path.iterdir())
    assert len(files) == found["FLIGHTS"] > 2
    assert found["MINUTES"] <= 3
    routes = [waypoints(file)[0] for file in files]
    assert [route[[0, -1]] for route in routes] == [pytest.approx([-30, -30], abs=0.02)] * len(
        files
    )
    flown = np.concatenate([route[1:-1] for route in routes])
    assert np.sort(flown.imag.round()).tolist() == np.repeat(40 * np.arange(9), 2).tolist()
    run("exportflight", log := Log(), **level(9) | output)
    assert [file.name for file in tmp_path.iterdir()] == ["a.waypoints"]
    assert any("a-part2.waypoints" in warning for warning in log.warnings)


def test_litchi_gets_at_most_99_waypoints(tmp_path):
    export(LITCHI, OUTPUT=str(tmp_path / "a.csv"), **level(60))
    parts = [table(file) for file in tmp_path.iterdir()]
    assert (len(parts), max(map(len, parts)) <= 99) == (2, True)
    assert sum(row["photo_distinterval"] != "-1" for part in parts for row in part) == 60
