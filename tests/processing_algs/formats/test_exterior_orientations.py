"""Exterior orientations as mapping agencies hold them."""

import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from support.cases import DMC, IN_GRID, PHOTOS, errors, from_photos, imported, said, warned
from support.maps import Log, column, memory_layer, rows
from support.photos import opk, passes, shots

AERIAL = {"CAMERA": DMC, "GNSS_SIGMA": 0.05, "IMU_SIGMA": 18, "TARGET": 0.2, "PIXEL": 150}
ANGLES = "yaw", "pitch", "roll"


def text_of(name):
    return (PHOTOS / name).read_text(encoding="utf-8")


@pytest.fixture
def read(tmp_path):
    def layer(text, log=None, name="list.txt", **parameters):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return imported(tmp_path / name, log, **IN_GRID | parameters)

    return layer


def orientation(layer):
    places = [list(feature.geometry().asPoint()) for feature in layer.getFeatures()]
    return np.column_stack([places, *(column(layer, name) for name in ("z", "strip", *ANGLES))])


def assert_is_the_aerial_block(layer):
    expected = orientation(imported("x_along_track.txt", **IN_GRID))
    assert expected[0] == pytest.approx(
        [500000.038, 5499999.96, 2300.192, 1, 359.892, 0.021, -0.107], abs=0.001
    )
    assert orientation(layer) == pytest.approx(expected, abs=0.001)


def test_x_along_the_track_does_not_turn_a_metric_camera():
    layer = imported("x_along_track.txt", log := Log(), **IN_GRID)
    assert said(log, "the image's x runs along the track")
    results = from_photos(layer, log := Log(), **AERIAL)
    assert results["SHARE_WITHIN_TARGET"] == 1
    assert said(log, "Sensor: long side across the track", "kappa")
    assert not log.warnings
    # The same photos with no angles at all have their long side across the track.
    level = from_photos(imported("x_along_track.txt", ANGLES=6, **IN_GRID), **AERIAL)
    assert errors(results)[:2] == pytest.approx(errors(level)[:2], rel=0.03)


def test_a_sensor_that_really_is_turned_stays_possible():
    layer = imported("x_along_track.txt", **IN_GRID)
    assert from_photos(layer, log := Log(), **AERIAL, SENSOR=2)["SHARE_WITHIN_TARGET"] < 0.9
    assert warned(log, "The coverage has gaps")


def test_a_drone_s_x_along_the_track_is_a_turned_camera_unless_told_otherwise():
    layer, drone = imported("x_along_track.txt", **IN_GRID), AERIAL | {"CAMERA": "DJI Mavic 2 Pro"}
    turned = from_photos(layer, log := Log(), **drone)
    assert warned(log, "taken as turned", "SENSOR")
    assert errors(from_photos(layer, **drone, SENSOR=2)) == errors(turned)
    assert errors(from_photos(layer, **drone, SENSOR=1)) != errors(turned)


@pytest.mark.parametrize(
    "name",
    [
        "pospac_eo.txt",
        "strip_and_photo.txt",
        "inpho.prj",
        "patb.ori",
        "frames_table.csv",
        "x0_y0_z0.txt",
    ],
)
def test_each_format_gives_the_same_block(name):
    layer = imported(name, **IN_GRID)
    assert_is_the_aerial_block(layer)
    assert from_photos(layer, **AERIAL)["SHARE_WITHIN_TARGET"] == 1


def test_pospac_without_photo_ids_and_in_gon(read):
    def in_gon(row):
        words = row[0].split()[1:]
        words[5:8] = [f"{float(angle) / 0.9:.6f}" for angle in words[5:8]]
        return "   ".join(words)

    text = re.sub(r"(?m)^0\d_0.*", in_gon, text_of("pospac_eo.txt"))
    assert_is_the_aerial_block(
        read(text.replace("orientation in Degrees", "orientation in Gradians"))
    )


@pytest.mark.parametrize("unit", [1, 1 / 0.9, np.pi / 180])
def test_the_unit_of_unheaded_angles_is_told_from_the_track(read, unit):
    table = [line.split() for line in text_of("strip_and_photo.txt").splitlines()]
    text = "\n".join(
        " ".join([f"P{a}{b}", *rest[:3], *(f"{float(angle) * unit:.8f}" for angle in rest[3:])])
        for a, b, *rest in table
    )
    assert_is_the_aerial_block(read(text))


@pytest.mark.parametrize("by_rows", [True, False])
def test_a_matrix_is_read_in_the_order_that_fits_the_track(read, by_rows):
    flown, text = shots(passes(tilt=20)), ""
    for number, shot in enumerate(flown):
        top, right, view = shot.grid_axes.T
        matrix = np.array([right, top, -view])
        cells = [f"{value:.10f}" for value in (matrix if by_rows else matrix.T).ravel()]
        centre = " ".join(f"{value:.3f}" for value in opk(shot)[:3])
        text += f"{number} 92.0 {centre}\n{' '.join(cells[:5])}\n{' '.join(cells[5:])}\n"
    layer = read(text)
    assert column(layer, "pitch") == pytest.approx(20, abs=0.01)
    assert column(layer, "yaw") == pytest.approx([s.yaw_pitch[0] % 360 for s in flown], abs=0.02)


def test_an_inpho_project_brings_its_camera_crs_and_ground(read):
    camera = (
        "$CAMERA_DEFINITION\n $ID : cam1\n $CCD_COLUMNS : 25728\n $CCD_ROWS : 14592\n"
        " $CALIBRATION_SET :\n  $ID : 1\n  $CCD_INTERIOR_ORIENTATION :\n"
        "   0 -256.41026 12863.5\n   -256.41026 0 7295.5\n $END\n$END\n"
        '$COORDINATE_SYSTEM_SET\n $COORDINATE_SYSTEM : PROJCS["UTM32",AUTHORITY["EPSG","25832"]]\n'
    )
    layer = read(text_of("inpho.prj") + camera, log := Log(), CRS=None)
    assert layer.crs().authid() == "EPSG:25832"
    assert not log.warnings
    found = from_photos(layer, log, **AERIAL | {"CAMERA": None, "GROUND_HEIGHT": None})
    expected = from_photos(imported("inpho.prj", **IN_GRID), **AERIAL)
    assert errors(found) == pytest.approx(errors(expected), rel=0.01)
    assert said(log, "Camera class: metric")


def test_a_list_s_camera_name_finds_its_preset(read):
    layer = read(text_of("frames_table.csv").replace("cam1", "UCE-M3-f120-s06"))
    assert {row["camera"] for row in rows(layer)} == {"Vexcel UltraCam Eagle M3 (120 mm)"}


def test_a_prj_file_beside_a_list_gives_its_crs(read, tmp_path):
    (tmp_path / "list.prj").write_text(imported("patb.ori", **IN_GRID).crs().toWkt())
    assert read(text_of("patb.ori"), CRS=None).crs().authid() == "EPSG:25832"


@pytest.mark.parametrize(
    "name, count, second",
    [
        ("origin_brackets.csv", 32, {"name": "c0002.tif", "yaw": 89.988, "roll": -0.253}),
        ("single_quotes.txt", 8, {"name": "a2", "yaw": 90.1, "roll": -0.253}),
        ("slash_headings.txt", 32, {"name": "IMG_0002.JPG", "yaw": 90, "pitch": -0.25}),
        ("altitude_wgs84.txt", 32, {"sigma": 0.05, "sigma_z": 0.08}),
        ("events.pos", 32, {"sigma": 0.00446, "sigma_z": 0.0083}),
    ],
)
def test_drone_lists(name, count, second):
    layer = imported(name, **IN_GRID)
    found = rows(layer)
    assert len(found) == count
    assert {key: found[1][key] for key in second} == pytest.approx(second, abs=1e-3)
    assert orientation(layer)[1, :3] == pytest.approx([500020.391, 5500000.284, 399.789], abs=0.01)


def test_rtklib_s_flag_outweighs_its_sigmas(read):
    text = (
        text_of("events.pos")
        .replace("399.7889   1", "399.7889   2")
        .replace("399.6262   1", "399.6262   5")
    )
    layer = read(text, log := Log())
    assert column(layer, "sigma")[:3] == pytest.approx([0.00446, 0.2, 0.8], abs=1e-4)
    assert warned(log, "2 (float)", "no fixed solution")


def test_rtklib_with_commas_and_weeks(read):
    text = re.sub(r"2025/06/01 10:00:", "2369 360", text_of("events.pos"))
    text = re.sub(r"(?m)^\d.*", lambda row: ", ".join(row[0].split()), text)
    assert orientation(read(text)) == pytest.approx(
        orientation(imported("events.pos", **IN_GRID)), nan_ok=True
    )


@pytest.mark.parametrize("interval, step", [(0.2, 2e-5), (1, 1e-4), (5, 0)])
def test_a_whole_track_is_refused_as_such(read, interval, step):
    heading = "".join(text_of("events.pos").splitlines(True)[:3])
    epochs = (
        f"2369 {36000 + n * interval:.3f} 49.65 {9 + n * step:.9f} "
        "400 1 16 0.01 0.01 0.02 0 0 0 0 5\n"
        for n in range(50)
    )
    with pytest.raises(QgsProcessingException, match="whole track.*events"):
        read(heading + "".join(epochs), name="rover.pos")


@pytest.mark.parametrize(
    "name, old, new, cause",
    [
        ("inpho.prj", "$EXT_ORI", "$OTHER", "no photo of this Inpho project has an exterior"),
        ("inpho.prj", "0.999997609889", "0.5", "matrix of photo 1002 is no rotation"),
        ("patb.ori", " 0.999990218900", "", "line 4: a photo of a PAT-B file needs three lines"),
        ("events.pos", "latitude(deg)", "x-ecef(m)", "geocentric"),
        ("events.pos", "399.7889", "high", "line 5 is not a whole RTKLIB solution"),
    ],
)
def test_a_broken_file_is_refused_with_its_cause(read, name, old, new, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        read(text_of(name).replace(old, new))


@pytest.mark.parametrize("ground, above", [(300, "2,000 m"), (500, "1,800 m"), (None, "2,000 m")])
def test_the_flight_planner_plugin_s_layer(ground, above):
    layer = QgsVectorLayer(str(PHOTOS / "planner_centres.geojson"))
    results = from_photos(layer, log := Log(), **AERIAL, GROUND_HEIGHT=ground)
    assert said(log, f"18 in 3 strips, {above} above the ground")
    assert results["SHARE_WITHIN_TARGET"] == 1


def test_a_layer_s_fields_keep_their_units():
    table = [
        list(map(float, line.split()[2:])) for line in text_of("strip_and_photo.txt").splitlines()
    ]
    x, y, z, *angles = np.transpose(table)
    wkts = [f"Point({east} {north})" for east, north in zip(x, y)]

    def predicted(names, values):
        layer = memory_layer(
            "Point", "EPSG:25832", wkts, **dict(zip(names, np.array(values).tolist()))
        )
        return errors(from_photos(layer, **AERIAL))

    other = ["Z0_ft", "Omega_gon", "Phi_gon", "Kappa_gon"], [z / 0.3048, *np.divide(angles, 0.9)]
    assert predicted(*other) == pytest.approx(
        predicted(["z", "omega", "phi", "kappa"], [z, *angles])
    )
