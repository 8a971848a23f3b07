import pytest
from support.cases import DMC, agency_block, errors, said, warned
from support.examples import block
from support.maps import Log, lines, points, polygon, rows, run
from support.plans import corners

from flight_accuracy.processing_algs.formats.presets import find_preset, presets

# What release 50633cc gave.
RELEASED_DMC = [0.4180108, 1.5379337, 0.6435362, 2.4608182]
RELEASED_DRONE = [0.0919568, 0.1565388, 0.3189726, 0.3951375]
AS_A_DRONE = {"IMAGE_SIGMA": 2, "CALIBRATION": 2, "PLATFORM": 0, "GNSS_OFFSET_SIGMA": 0}
SPECIALIST = {"IMAGE_SIGMA": 0.3, "PLATFORM": 2, "IMU_SIGMA": 18, "CONTROL_SIGMA": 0.03}


def county(**parameters):
    drawn = lines([[-1500 + 3600j * k, 21_500 + 3600j * k] for k in range(5)])
    outline = corners(20_000, 14_400)
    layers = {"LINES": drawn, "CONTROL": points(outline), "AREA": polygon(outline)}
    return agency_block(**layers, PIXEL=900, **parameters)


def figures(focal, pixel, along, across):
    names = "FOCAL_LENGTH", "PIXEL_SIZE", "PIXELS_ALONG", "PIXELS_ACROSS"
    return {"CAMERA": None, **dict(zip(names, (focal, pixel, along, across)))}


@pytest.mark.parametrize("calibration", [0, 1, 3])
def test_a_metric_camera_s_name_is_nearly_as_good_as_a_specialist(calibration):
    plain = run("bundleaccuracy", log := Log(), **county(GNSS_SIGMA=0.05))
    expert = county(GNSS_SIGMA=0.05, CALIBRATION=calibration, **SPECIALIST)
    assert errors(plain) == pytest.approx(errors(run("bundleaccuracy", **expert)), rel=0.4)
    assert not log.warnings
    assert said(log, "Camera class: metric")
    assert said(log, "From the camera's class", "IMAGE_SIGMA", "CONTROL_SIGMA", "PLATFORM")


def test_the_class_brings_just_these_values():
    typed = {"IMAGE_SIGMA": 0.3, "CALIBRATION": 3, "PLATFORM": 2, "GNSS_OFFSET_SIGMA": 0.05}
    typed |= {"CONTROL_SIGMA": 0.08, "CONTROL_SIGMA_Z": 0.12}
    one, other = (run("bundleaccuracy", **agency_block(GNSS_SIGMA=0.05, **k)) for k in ({}, typed))
    assert errors(one) == errors(other)


def test_typed_values_win_and_give_the_second_release_s_figures():
    inputs = agency_block(GNSS_SIGMA=0.05, CONTROL_SIGMA=0.02, **AS_A_DRONE)
    assert errors(run("bundleaccuracy", **inputs)) == pytest.approx(RELEASED_DMC, rel=1e-4)


def test_a_drone_gives_the_second_release_s_figures():
    inputs = block() | {"PIXEL": 8, "GNSS_SIGMA": 0.03}
    assert errors(run("bundleaccuracy", **inputs)) == pytest.approx(RELEASED_DRONE, rel=1e-4)


def test_a_weak_metric_block_does_not_look_good_and_is_not_told_to_tilt():
    weak = run("bundleaccuracy", log := Log(), **county())
    assert weak["RMS_SIGMA_Z"] > 3 * run("bundleaccuracy", **county(CALIBRATION=0))["RMS_SIGMA_Z"]
    assert warned(log, "does not determine the error in height", "GNSS")
    assert not said(log, "tilt")


def test_a_certificate_is_no_guess():
    run(
        "bundleaccuracy",
        log := Log(),
        **agency_block(GNSS_SIGMA=0.05, CONTROL=None, IMAGE_SIGMA=0.1),
    )
    assert not log.warnings


def test_the_options_fit_the_class():
    table = run("compareoptions", **agency_block(PIXEL=800))["OUTPUT"]
    assert {row["option"] for row in rows(table)} == {
        *("plan", "points", "rtk", "ins", "cross", "lower", "overlap")
    }


@pytest.mark.parametrize(
    "camera, words",
    [
        (figures(120, 3.9, 14592, 25728), "class: metric, since it has the sensor of the Leica"),
        (figures(100, 6, 7788, 10336), "class: metric, by its sensor of 78 mm"),
        (figures(63, 3.76, 8736, 11648), "class: non-metric, by its sensor of 55 mm"),
        (figures(36.5, 10, 3648, 5472), "class: non-metric"),
    ],
)
def test_figures_are_classed_and_the_class_travels_with_planned_lines(camera, words):
    flight = camera | {"HEIGHT": 1000, "FORWARD_OVERLAP": 60, "SIDE_OVERLAP": 30}
    drawn = run("planflightlines", INPUT=polygon(corners(1500, 1500)), **flight)["OUTPUT"]
    run("blockaccuracy", log := Log(), LINES=drawn, GNSS_SIGMA=0.05, PIXEL=300)
    assert said(log, words)


def test_a_consumer_camera_in_an_aircraft_stays_one():
    inputs = agency_block(CAMERA="Sony a7R IV (35 mm)", PLATFORM=2)
    run("bundleaccuracy", log := Log(), **inputs)
    assert said(log, "image error 2 px")
    assert said(log, "self-calibrated")
    assert said(log, "Geotags")


def test_a_mixed_block_gets_the_poorer_class():
    drawn = lines([[0, 4000], [900j, 4000 + 900j]], camera=[DMC, "Sony a7R IV (35 mm)"])
    inputs = {"HEIGHT": 2000, "GNSS_SIGMA": 0.05, "PIXEL": 400}
    run("bundleaccuracy", log := Log(), LINES=drawn, **inputs)
    assert warned(log, "Metric and non-metric")
    assert said(log, "image error 2 px")


def test_a_metric_camera_on_a_drone_is_warned_of():
    inputs = block() | {"CAMERA": "Phase One iXM-100 (35 mm)", "PIXEL": 16}
    run("bundleaccuracy", log := Log(), **inputs)
    assert warned(log, "No trial supports them on a drone")


def test_a_point_s_own_sigma_beats_the_class():
    control = points(corners(8000, 7200), sigma=[0.01, None, None, None])
    run("bundleaccuracy", log := Log(), **agency_block(CONTROL=control, GNSS_SIGMA=0.05))
    assert said(log, "position σ 1 cm – 8 cm, height σ 2 cm – 12 cm")


@pytest.mark.parametrize(
    "name, preset",
    [
        ("UCE-M3-f120-s06", "Vexcel UltraCam Eagle M3 (120 mm)"),
        ("UCE-M3-f100", "Vexcel UltraCam Eagle M3 (100 mm)"),
        ("UC-EpII-1-22814295-f80", "Vexcel UltraCam Eagle M3 (80 mm)"),
        ("UC-E-1-20814295-f80", "Vexcel UltraCam Eagle (80 mm)"),
        ("UC-Fp-1-20114172-f70", "Vexcel UltraCam Falcon M2 (70 mm)"),
        ("DMC III 27542", DMC),
        ("dmc iii", DMC),
        ("DMC II 230", "Leica DMC II 230"),
        ("UCE-M3-f210", None),
        ("DMC II 250", None),
        ("", None),
    ],
)
def test_a_list_s_name_finds_its_preset(name, preset):
    assert getattr(find_preset(name), "name", None) == preset


def test_each_preset_finds_itself():
    assert all(find_preset(name) is preset for name, preset in presets().items())
