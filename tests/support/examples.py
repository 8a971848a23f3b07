"""A small, valid run of every algorithm."""

from checkout import ROOT
from support.maps import algorithm, lines, points, polygon, run
from support.plans import corners, parallel_lines

SAMPLES = ROOT / "resources/samples"
DATA = ROOT / "tests/data"


def block():
    names = {"block": ["A"] * 3}
    drawn = [*parallel_lines(2, 160, 60), [80 - 20j, 80 + 80j]]
    return {"LINES": lines(drawn, **names), "CONTROL": points(corners(160, 60), name=list("ABCD"))}


def coarse():
    return block() | {"PIXEL": 4}


def predicted():
    results = run("bundleaccuracy", RASTER="TEMPORARY_OUTPUT", **coarse())
    return {name: results[name] for name in ("ELLIPSES", "RASTER")}


def check_points():
    places, names = [10, 50 + 20j, 90 + 50j], {"name": list("ABC"), "z": [1.0, 2.0, 3.0]}
    measured = points([place + 0.02 for place in places], **names)
    layers = {"SURVEYED": points(places, **names), "MEASURED": measured}
    return layers | {"RASTER": predicted()["RASTER"]}


def specification():
    """So little is left free that the search is short."""
    fixed = {"AZIMUTH": 90, "CROSS_STRIPS": 0, "TILT": 0, "SPARE": False, "GNSS_SIGMA": 0.03}
    return {"AREA": polygon(corners(100, 60)), "GSD": 0.03, "TARGET": 0.2, "PIXEL": 4} | fixed


def files(folder, **names):
    return {parameter: str(folder / name) for parameter, name in names.items()}


EXAMPLES = {
    **dict.fromkeys(["chainerrors", "areasurvey", "blockaccuracy", "bundleaccuracy"], coarse),
    **dict.fromkeys(["plantoreport", "bundletoreport"], coarse),
    "compareoptions": lambda: (
        block()
        | {
            "PIXEL": 16,
            "AREA": polygon(corners(160, 60)),
            "LINES": lines(parallel_lines(2, 160, 60)),
            "FORWARD_OVERLAP": 70,
        }
    ),
    **dict.fromkeys(
        ["compareblocks", "blockstotable"], lambda: coarse() | {"BLOCK_FIELD": "block"}
    ),
    "suggestcontrol": lambda: (
        coarse()
        | {"COUNT": 2, "CANDIDATES": points([20, 80 + 30j, 140 + 60j])}
        | {"AREA": polygon(corners(160, 60))}
    ),
    "planflightlines": lambda: {"INPUT": polygon(corners(160, 60))},
    "checkcoverage": lambda: {"LINES": block()["LINES"], "PIXEL": 4},
    "areatoreport": lambda: {
        "AREA": polygon(corners(100, 60)),
        "CANDIDATES": points([*corners(100, 60), 50 + 30j]),
        "TARGET": 0.2,
        "PIXEL": 4,
    },
    **dict.fromkeys(["designsurvey", "specificationtoreport"], specification),
    "exportflight": lambda: {
        "LINES": lines(parallel_lines(2, 160, 60), height=[100, 100]),
        "TAKE_OFF": points([-30]),
    },
    "exportcontrol": lambda: {"INPUT": block()["CONTROL"]},
    "accuracyreport": lambda: block() | predicted(),
    "checkpoints": check_points,
    "importcontrol": lambda: files(DATA, INPUT="gcp_list.txt"),
    "importphotos": lambda: files(DATA, INPUT="geo.txt"),
    "importmission": lambda: files(DATA, INPUT="mission.waypoints"),
    "trianglechain": lambda: {"LINES": lines([[0, 8000]])},
    "adjustrhombuschain": lambda: (
        files(SAMPLES / "rhombus-chain", TABLE="angles.csv")
        | {"START_BASE": 288.185, "END_BASE": 368.831}
    ),
    "fixpoint": lambda: (
        files(SAMPLES / "point-fix", CONTROL="control.csv", TABLE="directions.csv")
        | {"ANGLE_UNIT": 1}
    ),
    "circletest": lambda: files(
        SAMPLES / "circle-test", ANGLES="angles.csv", DIAMETERS="diameters.csv"
    ),
}


def every_output(name):
    own = algorithm(name)
    return {d.name(): "TEMPORARY_OUTPUT" for d in own.destinationParameterDefinitions()}
