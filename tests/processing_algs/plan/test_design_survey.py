"""The design keeps to its terms, fresh runs confirm it, and no flight of a grid is much cheaper."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.designs import CASES, every_design, priced
from support.examples import every_output
from support.maps import HERE, Log, Site, column, pdf_text, points, polygon, rows, run
from support.plans import corners
from support.rasters import hills, landscape

CORNERS = corners(5000, 3500)
FIXED = {"CROSS_STRIPS": 0, "AZIMUTH": 90}


def county(site=HERE, **changes):
    inputs = {"AREA": site.polygon(CORNERS), "CAMERA": "Leica DMC III", "GSD": 0.2, "PIXEL": 60}
    return inputs | {"GNSS_SIGMA": 0.05, "TARGET": 0.3, "TARGET_Z": 0.5} | changes


def design(log=None, **inputs):
    return run("designsurvey", log, **every_output("designsurvey") | inputs)


def places(layer):
    found = np.array([complex(*f.geometry().asPoint()) for f in layer.getFeatures()])
    return found - HERE.xy(0)


def test_fresh_runs_confirm_every_figure_over_hills(tmp_path):
    dem = landscape(tmp_path / "a.tif", hills(2, 9000 + 7000j, 400), 24_000 + 20_000j, 100)
    inputs = county(DEM=dem, MAX_HEIGHT=4200, COST_HOUR=900, COST_PHOTO=7, COST_POINT=300)
    found = design(**inputs)
    same = {name: inputs[name] for name in ("AREA", "DEM", "PIXEL")}
    # The lines carry the equipment and the targets.
    fresh = run("bundleaccuracy", LINES=found["FLIGHT_LINES"], CONTROL=found["ALL_CONTROL"], **same)
    for name in ("STATISTIC_H", "STATISTIC_Z", "CHANCE", "TARGETS_MET"):
        assert fresh[name] == pytest.approx(found[name], rel=1e-3)
    assert fresh["TARGETS_MET"] and fresh["HEIGHTS_DETERMINED"] and fresh["CHANCE"] >= 0.9
    needs = {"GSD": 0.2, "NEEDED_FORWARD_OVERLAP": 60, "NEEDED_SIDE_OVERLAP": 30}
    assert run("checkcoverage", PHOTOS=found["CENTRES"], **same, **needs)["COVERAGE_MET"]
    assert column(found["CENTRES"], "height").max() <= 4200
    counts = found["HOURS"], len(rows(found["CENTRES"])), len(rows(found["ALL_CONTROL"]))
    assert found["COST"] == pytest.approx(np.dot(counts, [900, 7, 300]))
    chosen, *others = rows(found["DESIGNS"])
    assert (chosen["chosen"], chosen["cost"]) == (1, found["COST"])
    assert min(row["cost"] for row in others if row["met"]) >= found["COST"]
    assert len(rows(found["CHECKS"])) == 30
    for corner in CORNERS:
        assert np.abs(places(found["ALL_CONTROL"]) - corner).min() < 700


def test_any_one_point_may_be_lost():
    """Here the loss of a corner brings the heights to the edge of being determined."""
    inputs = county(GNSS_SIGMA=None, TARGET_Z=0.6, **FIXED)
    found = design(**inputs)
    control = places(found["ALL_CONTROL"])
    for lost in range(len(control)):
        layer = found["ALL_CONTROL"].clone()
        layer.dataProvider().deleteFeatures([lost + 1])
        fresh = run(
            "bundleaccuracy",
            LINES=found["FLIGHT_LINES"],
            CONTROL=layer,
            AREA=inputs["AREA"],
            PIXEL=60,
        )
        assert (len(layer), fresh["TARGETS_MET"]) == (len(control) - 1, True)


def test_own_points_are_free_and_new_ones_keep_to_the_candidates():
    own, reachable = (
        points(CORNERS[:2], name=["A", "B"]),
        np.array([*CORNERS, 2500, 900 + 2000j]) + 9,
    )
    found = design(**county(CONTROL=own, CANDIDATES=points(reachable), MIN_CONTROL=5, **FIXED))
    assert column(found["ALL_CONTROL"], "suggested").tolist() == [0, 0, 1, 1, 1]
    assert found["COST"] == pytest.approx(2000 * found["HOURS"] + 10 * found["PHOTO_COUNT"] + 1200)
    allowed = HERE.xy(reachable) - HERE.xy(0)
    assert np.abs(places(found["ALL_CONTROL"])[2:, None] - allowed).min(axis=1).max() < 0.01


@pytest.mark.parametrize(
    "changes, obstacle",
    [
        ({"TARGET": 0.012}, "check points' own error"),
        ({"TARGET_Z": 0.004, "STATISTIC": 0}, "error of measuring a point"),
    ],
)
def test_what_stands_in_the_way(changes, obstacle):
    small = {"AREA": polygon(corners(2500, 2000)), "MAX_HEIGHT": 3000, "SPEED": 250}
    found = design(log := Log(), **county(**FIXED, **small, **changes))
    assert not found["TARGETS_MET"]
    assert any("No design passes" in text and obstacle in text for text in log.warnings)
    assert rows(found["FLIGHT_LINES"]) and obstacle in rows(found["DESIGNS"])[0]["note"]


def test_nothing_to_meet_and_nothing_to_pay_are_refused():
    with pytest.raises(QgsProcessingException, match="nothing to meet"):
        design(AREA=polygon(CORNERS))
    with pytest.raises(QgsProcessingException, match="All prices are 0"):
        design(**county(**priced((0, 0, 0))))


def test_the_tender_in_feet_with_its_sheets(project):
    site = Site("EPSG:2232", -105, 39.5)
    sheets = site.polygon(corners(2500, 3500))
    sheets.dataProvider().addFeatures(
        site.polygon(np.array(corners(2500, 3500)) + 2500).getFeatures()
    )
    inputs = county(site, SHEETS=sheets, TITLE="[% 1 %] <b>", COST_POINT=450, **FIXED)
    found = run("specificationtoreport", **inputs)
    text = pdf_text(found["OUTPUT"])
    for words in (
        *("[% 1 %] <b>", f"{found['COST']:,.0f}", "cheapest design found", "Cost against accuracy"),
        *("The coverage is complete", "Strips to fly", "Reliability of the control", "CHK30"),
        *("450 given for this survey", "10 an example", "Map sheet 2: 2 of 2"),
    ):
        assert words in text
    assert text.count("Strips to fly") == 1
    assert project.layoutManager().layoutByName(found["LAYOUT"]).atlas().enabled()


@pytest.mark.slow
def test_no_flight_of_a_grid_is_much_cheaper_and_prices_steer_the_right_way():
    """`benchmarks/run grid` holds all three cases against their grids."""
    inputs, price_lists = CASES["aircraft"]
    grid = every_design(inputs(), heights=2, most_photos=42)
    found = [run("designsurvey", **inputs(), **priced(prices)) for prices in price_lists]
    for one, prices in zip(found, price_lists):
        assert one["TARGETS_MET"]
        assert one["COST"] <= 1.05 * (grid @ prices).min()
    assert found[1]["POINT_COUNT"] >= found[0]["POINT_COUNT"] >= found[2]["POINT_COUNT"]
    looser = run("designsurvey", **inputs() | {"TARGET_Z": 0.5}, **priced(price_lists[0]))
    assert looser["COST"] <= 1.05 * found[0]["COST"]


@pytest.mark.slow
def test_a_looser_target_costs_no_more_where_only_a_stiff_flight_saves_a_point():
    inputs, (prices, *_) = CASES["drone"]
    strict, loose = (
        run("designsurvey", **inputs() | targets, **priced(prices))["COST"]
        for targets in ({}, {"TARGET": 0.12, "TARGET_Z": 0.18})
    )
    assert loose <= 1.05 * strict
