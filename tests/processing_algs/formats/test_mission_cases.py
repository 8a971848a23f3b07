"""Small missions, each with a feature that a format allows, and the strips that they fly."""

import json

import pytest
from pyproj import Geod
from qgis.core import QgsProcessingException
from support.examples import DATA
from support.files import WGS84, text, waylines, zipped
from support.maps import Log, rows, run

CASES = DATA / "missions"


def read(path, log=None, **options):
    """The lines' rows, each with its length and its heights."""
    layer = run("importmission", log, INPUT=str(path), **options)["OUTPUT"]
    found = rows(layer)
    for row, feature in zip(found, layer.getFeatures()):
        vertices = list(feature.geometry().vertices())
        row["length"] = Geod(ellps="WGS84").line_length(*zip(*((v.x(), v.y()) for v in vertices)))
        row["z"] = [vertex.z() for vertex in vertices]
    return found


def values(found, name):
    return [row[name] for row in found]


@pytest.mark.parametrize(
    "name, lengths, spacing",
    [
        ("qgc_30m.plan", 6 * [120], 7),
        ("corridor_one_bend.wpml", [753, 749], 20),
        ("qgc_corridor.plan", [753, 749], 20),
        ("corridor_three_strips.wpml", [567, 572, 577], 20),
        ("qgc_gates.plan", 4 * [420], 20),
        ("loiter.waypoints", 3 * [400], 20),
        ("trigger_interval.waypoints", 2 * [400], None),
        ("trigger_pause.waypoints", 2 * [400], 20),
        ("jump.waypoints", 2 * [400], 20),
        ("repeated_numbers.waypoints", 3 * [300], None),
        ("dji_timelapse.wpml", 3 * [300], 20),
        ("dji_timelapse_corridor.wpml", [1047], 20),
        ("dji_oriented_shoot.wpml", [400], 20),
        ("dji_waypoint_speed.wpml", 3 * [300], 10),
        ("qgc_survey_and_structure.plan", 3 * [120], 7),
    ],
)
def test_lengths_and_spacing(name, lengths, spacing):
    found = read(CASES / name)
    assert values(found, "length") == pytest.approx(lengths, abs=1)
    assert values(found, "spacing") == pytest.approx([spacing] * len(lengths), rel=1e-3)


def test_a_survey_that_follows_the_terrain():
    assert {(r["height"], r["height_ref"]) for r in read(CASES / "qgc_terrain_30m.plan")} == {
        (30, "terrain")
    }


def test_oblique_routes_look_where_they_fly():
    found = read(CASES / "dji_oblique.wpml")
    assert values(found, "tilt") == 4 * [0] + 18 * [45]
    assert values(found, "look") == 4 * [None] + 4 * [90, 270] + 2 * [0, 180, 0, 180, 0]


@pytest.mark.parametrize(
    "name, cause",
    [
        ("qgc_structure_scan.plan", "StructureScan is not read"),
        ("qgc_two_photo_points.plan", "single photos"),
    ],
)
def test_a_mission_without_strips_says_why(name, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        read(CASES / name)


@pytest.mark.parametrize(
    "name, words",
    [
        ("qgc_survey_and_structure.plan", "StructureScan"),
        ("jump.waypoints", "skips the items 5, 6"),
    ],
)
def test_what_is_left_out_is_named(name, words):
    read(CASES / name, log := Log())
    assert words in log.warnings[0]


def test_as_drawn_keeps_the_turns():
    assert values(read(CASES / "loiter.waypoints", STRIPS=1), "length") == pytest.approx(
        [1280], abs=1
    )


@pytest.fixture
def written(tmp_path):
    def write(content, log=None):
        (tmp_path / "mission").write_bytes(
            content.encode() if isinstance(content, str) else content
        )
        return read(tmp_path / "mission", log)

    return write


def commands(*items):
    """A waypoints file. A place in metres is a waypoint, and a tuple a command with parameters."""
    lines = ["QGC WPL 110", "0\t1\t0\t16\t0\t0\t0\t0\t47.3\t8.5\t400\t1"]
    for number, item in enumerate(items, 1):
        if not isinstance(item, tuple):
            place = WGS84.xy(item)[0]
            item = (16, 0, 0, 0, 0, place.imag, place.real, 80)
        lines.append("\t".join(map(str, [number, 0, 3, *item, *[0] * (8 - len(item)), 1])))
    return text(*lines)


def test_a_split_mission_comes_out_whole(written):
    def flight(y):
        return [(22,), y, (206, 20), y + 400, (206, 0), (20,)]

    found = written(commands((177, 3, 1), (177, 9, 1), *flight(0), *flight(40j)))
    assert values(found, "length") == pytest.approx([400, 400], abs=0.1)


def test_a_jump_back_flies_the_lap_again_and_one_for_ever_ends(written):
    lap = [0, (206, 20), 400, (206, 0), 200 + 200j]
    assert len(written(commands(*lap, (177, 1, 2)))) == 3
    assert len(written(commands(*lap, (177, 1, -1)), log := Log())) == 1
    assert "for ever" in log.warnings[0]
    with pytest.raises(QgsProcessingException, match="jumps fly more than"):
        written(commands(*lap, (177, 1, 1e9)))
    with pytest.raises(QgsProcessingException, match="jumps to 99"):
        written(commands(*lap, (177, 99, 1)))


@pytest.mark.parametrize(
    "start, length, spacing",
    [
        ((2000, 0, 2, 11), 100, 10),
        ((2000, 0, 3, 0), 400, 15),
        ((214, 4000), 400, 20),
        ((260, 25), 400, 25),
    ],
)
def test_ways_to_start_photos(written, start, length, spacing):
    (row,) = written(commands((178, 1, 5), -300j, 0, start, 400))
    assert (row["length"], row["spacing"]) == pytest.approx((length, spacing), abs=0.01)


@pytest.mark.parametrize(
    "turn, tilt, looks",
    [
        ((205, -60, 0, 0, 0, 0, 0, 2), 30, [90, 270]),
        ((205, -60, 0, 90, 0, 0, 0, 2), 30, [180, 0]),
        ((1000, -70, 45, 0, 0, 16), 20, [45, 45]),
        ((1000, -100, 0), 10, [270, 90]),
    ],
)
def test_the_gimbal(written, turn, tilt, looks):
    found = written(commands(turn, 0, (206, 20), 400, 400 + 40j, 40j))
    assert values(found, "tilt") == [tilt, tilt]
    assert values(found, "look") == pytest.approx(looks, abs=0.02)


def test_a_tilted_strip_is_cut_where_its_view_turns(written):
    found = written(commands((205, -60), 0, (206, 20), 400, 700 + 300j))
    assert values(found, "look") == pytest.approx([90, 45], abs=0.02)


def test_commands_that_are_not_understood_are_named(written):
    written(commands(0, (195,), (93, 5), 400, (31010,)), log := Log())
    assert "command 195 (DO_SET_ROI_LOCATION), command 31010." in log.warnings[0]


def test_heights_that_change_along_a_strip_become_its_z(written):
    content = commands(0, 200, 400).replace("\t80\t1\n3", "\t95\t1\n3")
    assert written(content)[0]["z"] == [80, 95, 80]


@pytest.mark.parametrize("landscape, sides", [(True, (3648, 5472)), (False, (5472, 3648))])
def test_ground_control_s_camera(written, landscape, sides):
    plan = json.loads((CASES / "qgc_30m.plan").read_text(encoding="utf-8"))
    plan["mission"]["items"][0]["TransectStyleComplexItem"]["CameraCalc"] |= {
        "FocalLength": 8.8,
        "SensorWidth": 13.2,
        "ImageWidth": 5472,
        "ImageHeight": 3648,
        "Landscape": landscape,
    }
    row = written(json.dumps(plan))[0]
    assert (row["focal_px"], row["px_along"], row["px_across"]) == pytest.approx((3648, *sides))
    assert (row["home_lon"], row["home_lat"]) == (10, 50)


def payload(kind, lens=0):
    return (
        f"<wpml:payloadInfo><wpml:payloadEnumValue>{kind}</wpml:payloadEnumValue>"
        f"<wpml:payloadSubEnumValue>{lens}</wpml:payloadSubEnumValue></wpml:payloadInfo>"
    )


def test_dji_s_payload_and_template(written):
    own = waylines().replace("<Document>", "<Document>" + payload(50, 2))
    assert written(own)[0]["camera"] == "DJI Zenmuse P1 (50 mm)"
    template = (
        f"<kml>{payload(88)}<Folder><surfaceFollowModeEnable>1</surfaceFollowModeEnable>"
        "<surfaceRelativeHeight>60</surfaceRelativeHeight></Folder></kml>"
    )
    row = written(zipped(**{"wpmz/waylines.wpml": waylines(), "wpmz/template.kml": template}))[0]
    assert (row["camera"], row["height"], row["height_ref"]) == ("DJI Matrice 4E", 60, "terrain")
    unknown = own.replace(">50<", ">999<").replace("takePhoto", "panoShot", 1)
    assert written(unknown, log := Log())[0]["camera"] is None
    assert "type 999" in log.warnings[0]
    assert "action panoShot" in log.warnings[1]


def test_dji_s_fixed_heading(written):
    heading = (
        "<wpml:waypointHeadingMode>fixed</wpml:waypointHeadingMode><wpml:waypointHeadingAngle>-91"
        "</wpml:waypointHeadingAngle><wpml:waypointHeadingAngleEnable>1"
        "</wpml:waypointHeadingAngleEnable></Placemark>"
    )
    content = (CASES / "dji_oblique.wpml").read_text(encoding="utf-8")
    assert set(values(written(content.replace("</Placemark>", heading)), "look")) == {269}


def test_litchi_s_gimbal(written):
    header = "latitude,longitude,altitude(m),heading(deg),gimbalmode,gimbalpitchangle"
    (row,) = written(text(header, "47,8,60,10,2,-55", "47,8.004,60,10,2,-55"))
    assert (row["tilt"], row["look"]) == (35, 10)
