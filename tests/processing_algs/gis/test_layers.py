"""Layers as people bring them."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from support.maps import HERE, Log, Site, column, lines, memory_layer, points, rows, run
from support.plans import corners, parallel_lines

DRONE = {
    "BASE": 20,
    "STRIP_WIDTH": 150,
    "ANGLE_SIGMA": 25,
    "POINTING_SIGMA": 0.01,
    "CONTROL_SIGMA": 0.02,
}
TURN = np.exp(0.5j)
STRIPS = np.array(parallel_lines(5, 600, 60)) * TURN
CONTROL = np.array(corners(600, 240)) * TURN
SITES = np.array([300 + 120j, 100 - 40j, 550 + 200j]) * TURN


def figures(site=HERE, log=None, **changes):
    layers = {
        "LINES": site.lines(STRIPS),
        "CONTROL": site.points(CONTROL),
        "SITES": site.points(SITES),
    }
    result = run("blockaccuracy", log, **DRONE | layers | changes)
    errors = [
        column(result["ELLIPSES"], name) for name in ("sigma_e", "sigma_n", "major", "azimuth")
    ]
    return [*np.concatenate(errors), result["MAX_SIGMA_H"], result["RMS_SIGMA_H"]]


@pytest.fixture(scope="module")
def expected(plugin):
    return figures()


@pytest.mark.parametrize(
    "site",
    [
        Site("EPSG:4326", 10, 60),
        Site("EPSG:3857", 10, 60),
        Site("EPSG:2227", -122, 37.5),
        Site("EPSG:4326", 179.998, -17),
        Site("EPSG:3857", 179.998, -17),
        Site("EPSG:32632", 14.9, 70),  # grid north is 5.5° off true north
        Site("EPSG:3031", 70, -80),
    ],
    ids=str,
)
def test_one_block_gives_the_same_in_any_crs(site, expected):
    assert figures(site) == pytest.approx(expected, rel=0.005)


def test_lines_and_control_in_different_crss(expected):
    assert figures(CONTROL=Site("EPSG:4326").points(CONTROL)) == pytest.approx(expected, rel=0.005)


def flight(rounded):
    path = [-300 - 200j]
    for k, strip in enumerate(parallel_lines(5, 600, 60)):
        path += strip[:: -1 if k % 2 else 1]
        arc = np.linspace(0, np.pi, 13)[1:-1]
        if rounded and k < 4:
            path += list(path[-1] + 30 * ((-1) ** k * np.sin(arc) + 1j * (1 - np.cos(arc))))
    return np.array(path) * TURN


def with_heights(places, extra=" 100"):
    return HERE.text(places).replace(",", f"{extra},") + extra


def drawn(kind):
    ends = [flight(False)[k : k + 2] for k in range(1, 10, 2)]
    arcs = [f"CircularString({HERE.text(flight(True)[k : k + 13 : 6])})" for k in range(2, 50, 13)]
    legs = [f"({HERE.text(pair)})" for pair in ends]
    wkt = {
        "MultiLineString": f"({', '.join(legs)})",
        "LineStringZ": f"({with_heights(flight(False))})",
        "LineStringZM": f"({with_heights(flight(True)[::-1], ' 100 7')})",
        "CompoundCurve": f"({', '.join(p for pair in zip(legs, arcs) for p in pair)}, {legs[-1]})",
    }[kind]
    return memory_layer(kind, HERE.crs, [kind + wkt])


@pytest.mark.parametrize(
    "kind", ["MultiLineString", "LineStringZ", "LineStringZM", "CompoundCurve"]
)
def test_one_block_gives_the_same_however_it_is_drawn(kind, expected):
    assert figures(LINES=drawn(kind)) == pytest.approx(expected, rel=0.02)


def test_multipoints_empty_geometries_and_repeats(expected):
    log = Log()
    wkts = [f"MultiPoint({HERE.text(CONTROL)})", "", f"MultiPoint({HERE.text(CONTROL[:1])})"]
    found = figures(log=log, CONTROL=memory_layer("MultiPoint", HERE.crs, wkts))
    assert found == pytest.approx(expected)
    assert "skipped 1 feature with" in log.warnings[0]
    assert "counted once: 3" in log.warnings[1]


def test_a_plan_without_a_crs_is_plane_metres(expected):
    log = Log()
    assert figures(Site(""), log) == pytest.approx(expected, rel=0.005)
    assert "has no CRS" in log.warnings[0]


def relabelled(layer, crs):
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    return layer


@pytest.mark.parametrize(
    "name, make, message",
    [
        ("CONTROL", lambda: relabelled(points(CONTROL), "EPSG:25833"), "is 44. km from.*wrong CRS"),
        ("CONTROL", lambda: Site("EPSG:4326", 48, 11).points(CONTROL), "km from.*swapped axes"),
        ("CONTROL", lambda: relabelled(points(CONTROL), "EPSG:4326"), "do not exist in its CRS"),
        ("LINES", lambda: relabelled(Site("EPSG:4326").lines(STRIPS), ""), "look like degrees"),
        ("LINES", lambda: lines([]), "has no features"),
        ("LINES", lambda: points(CONTROL), "holds points. Choose a layer of lines"),
        ("CONTROL", lambda: points([0, 1], sigma=[1, -1], name=["A", "B"]), "Point B.*no accuracy"),
        ("CONTROL", lambda: points([0], sigma=["fine"]), "Point 1.*“fine” is not a number"),
        ("CONTROL", lambda: points([0], fixes=["all"]), "Point 1.*“all” is not known"),
    ],
)
def test_what_cannot_be_used_says_why(name, make, message):
    with pytest.raises(QgsProcessingException, match=message):
        figures(**{name: make()})


def test_check_points_and_points_off_the_lines_fix_nothing(expected):
    log = Log()
    control = points(
        [*CONTROL, SITES[0], -400], fixes=[None] * 4 + ["check", None], name=list("ABCDEF")
    )
    assert figures(log=log, CONTROL=control) == pytest.approx(expected)
    assert log.warnings == ["Control more than 75 m from every line is not used: F."]
    assert len(rows(control)) == 6
