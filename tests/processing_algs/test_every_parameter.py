"""Change each parameter of each algorithm: the result changes, or a warning names it as unused."""

import hashlib
import json
import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer
from support.examples import DATA, EXAMPLES, every_output
from support.maps import Log, algorithm, lines, new_context, points, polygon, rows, run
from support.plans import corners, parallel_lines
from support.profiles import shell
from support.rasters import dem

from flight_accuracy.core.bundle.flight import Flight
from flight_accuracy.processing_algs.inputs.flight.camera import with_camera_name
from flight_accuracy.processing_algs.inputs.models.task import read_task
from flight_accuracy.processing_algs.run import Run

# Values where the general rule would give the same result, or no plan at all.
NUMBERS = {
    "HEIGHT": 110,
    "FORWARD_OVERLAP": 75,
    "FOCAL_LENGTH": 11,
    "PIXEL_SIZE": 3.5,
    "PIXELS_ALONG": 4200,
    "PIXELS_ACROSS": 5600,
    "TILT": 10,
    "WOBBLE": 2,
    **dict.fromkeys(["IMU_SIGMA", "IMU_HEADING_SIGMA", "BORESIGHT_SIGMA"], 9),
    "BASE": 25,
    "STRIP_WIDTH": 170,
    "ANGLE_SIGMA": 30,
    "SPACING": 33,
    "PIXEL": 11,
    "TARGET": 0.08,
    "TARGET_Z": 0.12,
    "EXAGGERATION": 77,
    "SIDE_OVERLAP": 50,
    "AZIMUTH": 30,
    "CORRIDOR_WIDTH": 200,
    "GSD": 0.02,
    "EXTRA_PHOTOS": 1,
    "SPEED": 7,
    "CLIMB_RATE": 0.2,
    "OBLIQUE_MARGIN": 30,
    "NEEDED_FORWARD_OVERLAP": 90,
    "NEEDED_SIDE_OVERLAP": 90,
    "LINKS": 1,
    "COUNT": 3,
    "CHECK_COUNT": 1,
    "CROSS_STRIPS": 1,
    "SCALE_VARIANCE_RATIO": 9,
    "GROUND_HEIGHT": 20,
    "TAKE_OFF_HEIGHT": 520,
    "START_BASE": 288.5,
    "END_BASE": 369,
    "MAX_MINUTES": 2,
    "MAX_HEIGHT": 90,
    "CLEARANCE": 150,
}
# What makes further parameters count, so that they are seen to work and not only to be unused.
ENABLING = {
    "STATISTIC": {"TARGET": 0.06},
    "SPARE": {"CANDIDATES": None, "CONTROL": None, "COUNT": 5},
    "CHECK_COUNT": {"CANDIDATES": None},
    "GNSS_OFFSET_SIGMA": {"GNSS_SIGMA": 0.03},
    "GNSS_SIGMA_Z": {"GNSS_SIGMA": 0.03},
    **{name: {"GNSS_SIGMA": 0.03} for name in ("STRIP_SHIFT_SIGMA", "STRIP_DRIFT_SIGMA")},
    **{name: {"IMU_SIGMA": 20} for name in ("IMU_HEADING_SIGMA", "BORESIGHT_SIGMA")},
    "CONTROL_DIRECTION_SIGMA": {"CONTROL_FIXES": [0, 1]},
    "CONTROL_SCALE_SIGMA": {"CONTROL_FIXES": [0, 2]},
}
SLOW = {"suggestcontrol", "compareblocks", "bundleaccuracy", "blockaccuracy"}
SLOW |= {"accuracyreport", "checkpoints"}
APART = ("compareoptions", "designsurvey")  # with tests of their own below, which are quicker
DRONE = {
    "CALIBRATION": 2,
    "PLATFORM": 0,
    "MODEL": 0,
    "FORMAT": 0,
}  # what these are when they are left empty
ALWAYS_USED = {
    "planflightlines": {"GSD", "DEM", "ALTITUDES", "CLIMB_RATE", "SPEED", "EXTRA_PHOTOS"},
    "bundleaccuracy": {
        "TILT",
        "GNSS_SIGMA_Z",
        "CALIBRATION",
        "DEM",
        "TERRAIN_FOLLOWING",
        "PLATFORM",
        "WOBBLE",
        "GEOTAGS",
        "IMU_SIGMA",
        "IMU_HEADING_SIGMA",
        "BORESIGHT_SIGMA",
        "STRIP_SHIFT_SIGMA",
        "STRIP_DRIFT_SIGMA",
    },
}


def plan():
    """A flight with a turn, and control with fields that are not used unless they are named."""
    flown = [[0, 160, 160 + 60j, 60j], [80 - 20j, 80 + 80j]]
    own = {"name": list("ABCD"), "rms": [0.1] * 4, "role": ["position+height+scale"] * 4}
    return {
        "LINES": lines(flown, block=["A", "A"], other=["B", "C"]),
        "CONTROL": points(corners(160, 60), **own),
    }


def example(name):
    own, inputs = algorithm(name), EXAMPLES[name]()
    if own.parameterDefinition("SIGMA_FIELD"):
        inputs |= plan()
    if name == "checkcoverage":
        inputs["LINES"] = plan()["LINES"]
    if name == "exportflight":
        inputs["LINES"] = lines([[0, 900, 900 + 60j, 60j], [80 - 20j, 80 + 80j]], height=[100] * 2)
        inputs |= {"FORMAT": 2}
    if name == "importmission":
        inputs["INPUT"] = str(DATA / "missions/loiter.waypoints")
    if name == "checkpoints":
        for key in ("SURVEYED", "MEASURED"):
            places = np.array([10, 50 + 20j, 90 + 50j]) + 0.2 * (key == "MEASURED")
            heights = [1.0, 2.0, 3.0] if key == "SURVEYED" else [1.5, 1.7, 3.4]
            inputs[key] = points(places, name=list("ABC"), other=list("XYZ"), z=heights)
    if "PIXEL" in inputs:
        inputs["PIXEL"] = 9
    return inputs | every_output(name)


def changed(name, definition, inputs, folder):
    key, kind = definition.name(), definition.type()
    now = inputs.get(key, definition.defaultValue())
    if (name, key) == ("exportflight", "PIXELS_ACROSS"):
        return [100]  # it only tells turns from strips, so this one is there to be refused
    if kind == "number":
        return [NUMBERS.get(key, 1.5 * now if now else 0.07)]
    if kind == "boolean":
        return [not now]
    if kind == "enum" and definition.allowMultiple():
        return [[0, 1, 2]]
    if key in ("AXIS_ORDER", "HEIGHT_UNIT"):
        return [2]  # option 1 is what is detected
    if key == "PROFILE":
        values = {"SPEED": 8, "TARGET": 0.09, "FORWARD_OVERLAP": 72, "CONFIDENCE": 2}
        (folder / "profile.json").write_text(json.dumps({"inputs": values}), encoding="utf-8")
        return [str(folder / "profile.json")]
    now = DRONE.get(key, now) if now is None else now
    if key == "FOLDER":
        return [str(folder)]
    if kind == "enum":
        return (
            [2]
            if key in ("CAMERA", "ANGLES", "STATISTIC")
            else [i for i in range(len(definition.options())) if i != now]
        )
    if kind == "file" and key != "TEMPLATE":
        text = Path(now).read_text(encoding="utf-8").splitlines()
        (folder / "shorter").write_text(
            "\n".join(text[:-2] if key == "INPUT" else text[:-1]), encoding="utf-8"
        )
        return [str(folder / "shorter")]
    others = {
        "LINES": lambda: lines(
            [[0, 9000]] if name == "trianglechain" else parallel_lines(3, 160, 30), block=["A"] * 3
        ),
        "CONTROL": lambda: points(np.array(corners(150, 56)) + 3, name=list("ABCD")),
        "AREA": lambda: polygon(corners(90, 50)),
        "INPUT": lambda: points([5, 70j]) if name == "exportcontrol" else polygon(corners(90, 250)),
        **dict.fromkeys(["TAKE_OFF", "CHECKS"], lambda: points([-40j])),
        "DATUM": lambda: "NAVD88",
        "SHEETS": lambda: polygon(corners(90, 50)),
        "DESIGNS": lambda: run("designsurvey", DESIGNS="memory:", **EXAMPLES["designsurvey"]())[
            "DESIGNS"
        ],
        "PHOTOS": lambda: points([0, 20], z=[100, 100]),
        "SITES": lambda: points([40 + 20j]),
        "CANDIDATES": lambda: points([10 + 5j, 90 + 5j, 50 + 55j, 5 + 50j, 95 + 58j]),
        "SURVEYED": lambda: points([11, 50 + 20j], name=list("AB")),
        "MEASURED": lambda: points([11, 50 + 20j], name=list("AB")),
        "ELLIPSES": lambda: run("bundleaccuracy", HEIGHT=90, **EXAMPLES["bundleaccuracy"]())[
            "ELLIPSES"
        ],
        "RASTER": lambda: None,
        "COVERAGE": lambda: run(
            "checkcoverage", RASTER="TEMPORARY_OUTPUT", **EXAMPLES["checkcoverage"]()
        )["RASTER"],
        "RELIABILITY": lambda: run(
            "bundleaccuracy", RELIABILITY="TEMPORARY_OUTPUT", **EXAMPLES["bundleaccuracy"]()
        )["RELIABILITY"],
        "OPTIONS": lambda: run("compareoptions", **EXAMPLES["compareoptions"]())["OUTPUT"],
        "DEM": lambda: dem(folder / "dem.tif", lambda x: 500 + x / 6),
        "BACKGROUND": lambda: polygon(corners(900, 900)),
        "TEMPLATE": lambda: str(DATA / "format-1/report.qpt"),
        "TITLE": lambda: "Another",
        "ENCODING": lambda: "utf-16",
        "COLUMNS": lambda: "z=none",
        "CRS": lambda: QgsCoordinateReferenceSystem("EPSG:25833"),
        "SIGMA_FIELD": lambda: "rms",
        "FIXES_FIELD": lambda: "role",
        "BLOCK_FIELD": lambda: "other",
        "NAME_FIELD": lambda: "other",
    }
    return [others[key]()]


def digest(value):
    """What a result shows, without the assumptions, which may only repeat a parameter."""
    if isinstance(value, str) and value.endswith(".pdf"):
        pages = shell("pdftotext", value, "-").split("\f")
        shell("pdftoppm", "-l", 1, "-r", 30, "-singlefile", value, value)
        return (
            len(pages),
            pages[0],
            pages[-2],
            hashlib.md5(Path(f"{value}.ppm").read_bytes()).hexdigest(),
        )
    if isinstance(value, str) and re.search(r"OUTPUT\.(csv|plan|waypoints|km[lz]|gpx|xml)$", value):
        return Path(value).read_bytes()
    if isinstance(value, str) and value.endswith(".tif"):
        return gdal.Open(value).ReadAsArray().round(6).tobytes()
    if isinstance(value, QgsVectorLayer):
        shapes = [feature.geometry().asWkt(3) for feature in value.getFeatures()]
        return (
            [{k: digest(v) for k, v in row.items()} for row in rows(value)],
            shapes,
            value.crs().authid(),
        )
    return (
        f"{value:.9g}"
        if isinstance(value, float)
        else None
        if isinstance(value, str) and "/" in value
        else value
    )


def outcome(name, inputs):
    try:
        results = run(name, log := Log(), **inputs)
    except QgsProcessingException as error:
        return str(error), []
    return {
        k: digest(v) for k, v in results.items() if k != "LAYOUT" and "CHILD" not in k
    }, log.warnings


def either_model(name):
    return [{}, {"MODEL": 1}] if name in ("suggestcontrol", "compareblocks") else [{}]


@pytest.mark.parametrize(
    "name, mode",
    [
        pytest.param(name, mode, marks=[pytest.mark.slow] * (name in SLOW))
        for name in EXAMPLES
        for mode in either_model(name)
        if "tore" not in name and "totable" not in name and name not in APART
    ],
    ids=str,
)
def test_no_parameter_is_ignored(name, mode, tmp_path, project):
    usual = example(name) | mode
    if name == "suggestcontrol":
        usual |= {"COUNT": 2}
    before, ignored, own = {}, [], algorithm(name)
    for definition in own.parameterDefinitions():
        key = definition.name()
        if definition.isDestination():
            continue
        enabling = ENABLING.get(key, {})
        if key in ("TERRAIN_FOLLOWING", "ALTITUDES", "CLIMB_RATE"):
            enabling = {"DEM": dem(tmp_path / "slope.tif", lambda x: 500 + x / 6)}
        if key in ("ALTITUDES", "CLIMB_RATE"):
            enabling |= {"AZIMUTH": 45, "ALTITUDES": 2 if key == "CLIMB_RATE" else 1}
        if key == "INHERIT":
            carrying = run(
                "planflightlines", INPUT=polygon(corners(160, 60)), PROFILE="ppk-fixed-wing"
            )
            enabling = {"LINES": carrying["OUTPUT"]} | dict.fromkeys(
                usual.keys() & {"BLOCK_FIELD"}, "kind"
            )
        if key == "STATISTIC" and name == "suggestcontrol":  # between the mean and the worst
            figures = run(name, **usual | {"TARGET": 1e-4})
            enabling = {"TARGET": 0.95 * figures["MAX_SIGMA_H"]}
        inputs = usual | enabling
        if str(enabling) not in before:
            before[str(enabling)] = outcome(name, inputs)[0]
            assert isinstance(before[str(enabling)], dict), before[str(enabling)]
        for value in changed(name, definition, inputs, tmp_path):
            after, warnings = outcome(name, inputs | {key: value})
            said = any("ot use" in w and (key in w or "FIXES" in key) for w in warnings)
            if after == before[str(enabling)] and (not said or key in ALWAYS_USED.get(name, ())):
                ignored.append((key, value))
            project.layoutManager().clear()
    assert ignored == []


@pytest.mark.parametrize(
    "name", ["plantoreport", "bundletoreport", "areatoreport", "blockstotable"]
)
def test_a_model_hands_each_parameter_to_every_step_that_has_it(name):
    model = algorithm(name)
    for key in (d.name() for d in model.parameterDefinitions() if not d.isDestination()):
        steps = [
            c for c in model.childAlgorithms().values() if c.algorithm().parameterDefinition(key)
        ]
        if key in ("IMAGE_SIGMA", "TIE_POINTS", "DEM"):  # planning the lines does not use them
            steps = [step for step in steps if step.childId() != "lines"]
        sources = [step.parameterSources()[key][0] for step in steps]
        handed = [s.parameterName() == key or f"@{key}" in s.expression() for s in sources]
        assert set(handed) == {True}, key


def test_the_options_start_from_the_bundle_with_every_input_changed(tmp_path):
    """Each of them moves the bundle's figures, so one that is ignored here shows."""
    usual = example("bundleaccuracy") | {"GNSS_SIGMA": 0.03, "IMU_SIGMA": 20}
    unused, inputs = ["SITES", "SPACING", "EXAGGERATION", "CONFIDENCE"], {}
    compare = algorithm("compareoptions")
    for own in compare.parameterDefinitions():
        if not own.isDestination() and own.name() not in ("LINES", "CONTROL", "PHOTOS"):
            inputs[own.name()] = changed("compareoptions", own, usual, tmp_path)[0]
    inputs |= plan()
    found = rows(run("compareoptions", log := Log(), **inputs)["OUTPUT"])[0]
    fresh = run("bundleaccuracy", **inputs | dict.fromkeys(unused))
    for name in ("max_h", "max_z"):
        assert found[name] == pytest.approx(fresh[name.replace("_", "_sigma_").upper()], rel=1e-6)
    assert found["met"] == fresh["TARGETS_MET"]
    assert all(name in log.warnings[0] for name in unused)


def test_a_design_reads_each_of_its_parameters(tmp_path):
    """The search sees only its `Task`, and the prediction at its end gets the rest handed on."""
    own, slope = algorithm("designsurvey"), dem(tmp_path / "slope.tif", lambda x: 500 + x / 6)
    usual = EXAMPLES["designsurvey"]() | {
        "IMU_SIGMA": 20,
        "DEM": slope,
        "CONTROL": plan()["CONTROL"],
    }
    special = {
        "ASSURANCE": 0.8,
        "MIN_CONTROL": 5,
        "GNSS_SIGMA": 0.04,
        "GROUND_HEIGHT": 20,
        "SURVEY_SIGMA": 0.01,
    }

    def task(inputs):
        with Run(own, with_camera_name(inputs), new_context(), log := Log()) as reading:
            found = read_task(reading, {})[0]
            kit = found.equipment(Flight(found.brief.camera, 100, 20))
        parts = found.area.area, found.brief, found.specification, found.prices, found.freedom
        return repr((*parts, found.candidates, kit, found.relief is None)), log.warnings

    before, ignored = task(usual)[0], set()
    for definition in (d for d in own.parameterDefinitions() if not d.isDestination()):
        key = definition.name()
        value = special.get(key) or changed("designsurvey", definition, usual, tmp_path)[0]
        after, warnings = task(usual | {key: None if key == "DEM" else value})
        if after == before and not any("ot used" in text and key in text for text in warnings):
            ignored.add(key)
    assert ignored == {"PIXEL"}
    found = run("designsurvey", RASTER="TEMPORARY_OUTPUT", **EXAMPLES["designsurvey"]())
    assert gdal.Open(found["RASTER"]).GetGeoTransform()[1] == pytest.approx(4, rel=0.01)
