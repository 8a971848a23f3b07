"""Finsterwalder's second example, through Processing from map layers."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.maps import PAPER, Site, rows, run

EQUATOR = Site("EPSG:32632", 9, 0)  # where the square's sides all run true north
H = 50_000
SQUARE = [-H - H * 1j, H + H * 1j, H - H * 1j, -H + H * 1j]
NORTH = [[x - H * 1j, x + H * 1j] for x in (-H, H)]
EAST = [[-H + y * 1j, H + y * 1j] for y in np.linspace(-H, H, 5)]


def survey(ring=SQUARE, sites=(0,), **changes):
    exact = {"CONTROL_SIGMA": 0, "CONTROL_DIRECTION_SIGMA": 0, "CONTROL_SCALE_SIGMA": 0}
    layers = {"CONTROL": EQUATOR.points(ring), "SITES": sites and EQUATOR.points(sites)}
    layers["PIXEL"] = 1000 if sites else None  # the sites are all that is read
    return rows(run("areasurvey", **PAPER | exact | layers | changes)["ELLIPSES"])


@pytest.mark.parametrize(
    "fixes, law, place, direction, scale, north, east, cov",
    [
        ([0], "hung", 0, 379.5, 1693, 61.18, 55.61, 0),
        ([0, 1, 2], "clamped", 0, 223.3, 1531, 35.52, 49.00, 0),
        ([0], "hung", -25e3 - 25e3j, 257.7, 1831, 55.08, 47.19, 870),
        ([0, 1, 2], "clamped", -25e3 - 25e3j, 179.2, 1714, 27.49, 36.76, 245),
    ],
)
def test_example_2(fixes, law, place, direction, scale, north, east, cov):
    (row,) = survey(sites=[place], CONTROL_FIXES=fixes)
    assert row["law"] == law
    assert row["s_dir"] == pytest.approx(direction, abs=0.06)
    assert [row["s_scale"], row["cov_en"]] == pytest.approx([scale, cov], abs=0.6)
    assert [row["sigma_n"], row["sigma_e"]] == pytest.approx([north, east], abs=0.006)


@pytest.mark.parametrize(
    "changes, north, east",
    [
        ({"FRAME_SIDES": 1}, 55.61, 61.18),
        ({"FRAME_SIDES": 2}, 41.15, 41.15),
        ({"FRAME_SIDES": 1, "LINES": NORTH}, 61.18, 55.61),
        ({"FRAME_SIDES": 1, "LINES": NORTH + EAST}, 61.18, 55.61),
        ({"LINES": EAST}, 55.61, 61.18),
        ({"LINES": NORTH + EAST + [[-H * 1j, H * 1j]]}, 41.15, 41.15),
    ],
)
def test_which_sides_carry_the_frames(changes, north, east):
    if "LINES" in changes:
        changes = changes | {"LINES": EQUATOR.lines(changes["LINES"])}
    (row,) = survey(**changes)
    assert [row["sigma_n"], row["sigma_e"]] == pytest.approx([north, east], abs=0.01)


def test_frames_take_the_longer_sides_by_the_corrected_formula():
    a, b = 60_000, 20_000
    (row,) = survey([x * a + y * b * 1j for x in (-1, 1) for y in (-1, 1)])
    expected = (b**2 * (a + 2 * b) + 4 * a**3 * 5) / 4000**2 / (48 * 1000)
    assert row["sigma_e"] ** 2 == pytest.approx(expected, rel=2e-4)


def test_ellipses_follow_drawn_lines_or_else_cross_chains():
    assert {row["line"] for row in survey(sites=None, LINES=EQUATOR.lines(NORTH))} == {1, 2}
    regular = survey(sites=None, SPACING=25_000)
    assert len(regular) == 25
    assert regular[12]["sigma_n"] == pytest.approx(61.18, abs=0.01)


def test_a_site_outside_keeps_an_empty_row():
    inside, outside = survey(sites=[H + 1000, H + 2000])
    assert inside["sigma_h"] > 0
    assert outside["sigma_h"] is outside["law"] is None


@pytest.mark.parametrize(
    "ring, message",
    [(SQUARE[:3], "exactly four"), ([*SQUARE[:3], -H / 2 + H * 1j], "not nearly a rectangle")],
)
def test_bad_corners(ring, message):
    with pytest.raises(QgsProcessingException, match=message):
        survey(ring)
