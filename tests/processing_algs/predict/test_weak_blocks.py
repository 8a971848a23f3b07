"""What a run says where the flight hardly determines the result."""

import pytest
from support.examples import DATA
from support.maps import Log, lines, points, polygon, run
from support.plans import corners, parallel_lines
from support.profiles import shell

from flight_accuracy.processing_algs.outputs.storage.record import read_record

CORNERS = corners(200, 200)
RELEASED = [0.05402382, 0.7996367]  # the worst errors that the first release gave for this plan
CAUTION = "does not determine the error in height"


def predict(control, log=None, **changes):
    inputs = {"LINES": lines(parallel_lines(5, 200, 50)), "AREA": polygon(CORNERS), "PIXEL": 10}
    return run(
        "bundleaccuracy", log, CONTROL=control and points(control) or None, **inputs | changes
    )


@pytest.mark.parametrize(
    "control, changes, is_weak",
    [
        (CORNERS, {}, True),
        (CORNERS, {"WOBBLE": 0}, True),
        ([], {"GNSS_SIGMA": 0.02}, True),
        (
            [],
            {"GNSS_SIGMA": 0.02, "AREA": None, "PLATFORM": 2, "CALIBRATION": 1, "IMAGE_SIGMA": 0.3},
            True,
        ),
        ([*CORNERS, 100 + 100j], {}, False),
        (CORNERS, {"CALIBRATION": 0}, False),
        ([100 + 100j], {"GNSS_SIGMA": 0.02}, False),
    ],
)
def test_the_warning_follows_the_budget(control, changes, is_weak):
    log = Log()
    figures = read_record(predict(control, log, **changes)["ELLIPSES"], "").figures
    assert [CAUTION in line and "doming" in line for line in log.warnings] == [True] * is_weak
    for key in ("budget", "budget_z"):
        assert sum(figures[key]["shares"].values()) == pytest.approx(1)
    assert sum(line.startswith("Budget of the worst error") for line in log.infos) == 2


@pytest.mark.parametrize("template", [None, str(DATA / "format-1/report.qpt")])
def test_page_one_says_so(template):
    report = run("accuracyreport", ELLIPSES=predict(CORNERS)["ELLIPSES"], TEMPLATE=template)
    first, *rest = shell("pdftotext", report["OUTPUT"], "-").split("\f")
    for words in (CAUTION, "scatter widely", "tilt the camera"):
        assert words in " ".join(first.split())
    assert ("Where the worst error comes from" in "".join(rest)) == (template is None)


def test_a_steadier_platform_calibrates_less():
    multirotor, wing, mount = (predict(CORNERS, PLATFORM=k)["MAX_SIGMA_Z"] for k in range(3))
    assert 2 * wing < multirotor < mount
    assert predict(CORNERS, WOBBLE=5)["MAX_SIGMA_Z"] == pytest.approx(wing)


def test_without_wobble_and_geotags_the_first_release_s_figures_come_back():
    result = predict(CORNERS, WOBBLE=0, GEOTAGS=False)
    assert [result["MAX_SIGMA_H"], result["MAX_SIGMA_Z"]] == pytest.approx(RELEASED, rel=1e-5)


def test_a_long_corridor_without_rtk_is_warned_of():
    control = [x + y for x in range(0, 1601, 200) for y in (-8j, 8j)]
    corridor = {"LINES": lines([[0, 1600]]), "AREA": None, "HEIGHT": 30, "FORWARD_OVERLAP": 65}
    for gnss in (None, 0.02):
        predict(control, log := Log(), GNSS_SIGMA=gnss, **corridor)
        assert ("longer than 50 flying heights" in "".join(log.warnings)) == (gnss is None)
