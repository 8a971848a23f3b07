"""Points reach the field with their names, places and heights."""

import csv
from itertools import permutations
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException
from support.cases import warned
from support.maps import HERE, Log, Site, points, run
from support.rasters import dem

from flight_accuracy.core.arrays import path_length
from flight_accuracy.core.geometry.visiting import visiting_order

PLACES, NAMES = np.array([0, 300, 100, 200]), ["=1+1", 'a,"b"', "<c>&", "007"]
FEET = Site("EPSG:2232", -105, 39.5)
US_FOOT = 1200 / 3937


def export(kind, site=HERE, log=None, **inputs):
    control = site.points(PLACES, name=NAMES, z=[10.0, 40, 20, 30], fixes=["", "check", "", ""])
    return Path(run("exportcontrol", log, FORMAT=kind, **{"INPUT": control} | inputs)["OUTPUT"])


def listed(path):
    return list(csv.reader(path.read_text(encoding="utf-8").splitlines()))


@pytest.mark.parametrize("kind, axes", [(0, (2, 1)), (1, (1, 2))])
def test_the_lists_are_in_the_order_of_visiting_and_hold_no_formula(kind, axes):
    found = listed(export(kind, log=(log := Log())))
    assert [row[0] for row in found] == ["'=1+1", "<c>&", "007", 'a,"b"']
    places = [complex(*(float(row[axis]) for axis in axes)) for row in found]
    assert places == pytest.approx(HERE.xy(np.sort(PLACES)), abs=1e-4)
    assert [(float(row[3]), row[4]) for row in found[2:]] == [(30, "control"), (40, "check")]
    assert "=1+1" in log.warnings[0]


def test_a_list_comes_back_with_its_check_points(read):
    found = read(export(0), CRS=HERE.crs)
    assert [(row["z"], row["fixes"]) for row in found[2:]] == [(30, None), (40, "check")]
    assert complex(found[0]["x"], found[0]["y"]) == pytest.approx(HERE.xy(0)[0], abs=1e-4)


@pytest.mark.parametrize("kind", [2, 3])
def test_gdal_reads_gpx_and_kml_south_and_west_of_zero(kind):
    file = ogr.Open(str(export(kind, Site("EPSG:32719", -70.6, -33.4))))
    found = {f.GetField("name"): f.GetGeometryRef().GetPoint(0)[:2] for f in file.GetLayer(0)}
    assert set(found) == set(NAMES)
    assert found["=1+1"] == pytest.approx((-70.6, -33.4), abs=1e-8)


def test_landxml_in_feet_from_a_layer_in_degrees():
    root = ElementTree.parse(export(4, Site("EPSG:4269", -105, 39.5), CRS=FEET.crs)).getroot()
    found = {one.get("name"): one.text.split() for one in root.iterfind(".//{*}CgPoint")}
    assert root.find(".//{*}Imperial").get("linearUnit") == "USSurveyFoot"
    assert root.find("{*}CoordinateSystem").get("epsgCode") == "2232"
    place = FEET.xy(100)[0]
    expected = [place.imag, place.real, 20 / US_FOOT]
    assert list(map(float, found["<c>&"])) == pytest.approx(expected, abs=0.001)


def test_the_dem_fills_in_heights_and_says_so(tmp_path):
    inputs = {"INPUT": points([0, 100], z=[7.0, None]), "CHECKS": points([200], name=["C"])}
    found = listed(export(0, DEM=dem(tmp_path / "d.tif", lambda x: 500 + 0 * x), **inputs))
    assert sorted(row[3:] for row in found) == [
        ["500.0000", "check (DEM height)"],
        ["500.0000", "control (DEM height)"],
        ["7.0000", "control"],
    ]
    assert sorted(row[3] for row in listed(export(0, **inputs))) == ["", "", "7.0000"]


@pytest.mark.parametrize("height, is_used", [(5.0, False), (None, True)])
def test_a_dem_that_no_point_needs_is_named(height, is_used, tmp_path):
    terrain, checks = dem(tmp_path / "d.tif", lambda x: 0 * x), points([50, 60], z=[5.0, height])
    export(0, log=(log := Log()), DEM=terrain, CHECKS=checks)
    assert warned(log, "Not used", "all points have a height") != is_used


def test_coordinates_that_a_format_cannot_hold(tmp_path):
    with pytest.raises(QgsProcessingException, match="Choose a projected CRS"):
        export(0, CRS="EPSG:4326", OUTPUT=str(tmp_path / "a"))
    with pytest.raises(QgsProcessingException, match="no CRS with a known datum"):
        export(2, Site(""), OUTPUT=str(tmp_path / "a"))
    assert not list(tmp_path.iterdir())
    first = listed(export(1, Site("EPSG:4326"), log := Log()))[0]
    assert float(first[1]) == pytest.approx(Site("EPSG:32632").xy(0)[0].real, abs=0.001)
    assert "EPSG:32632" in log.warnings[0]


@pytest.mark.parametrize("seed", range(5))
def test_the_round_is_near_the_shortest_however_it_is_turned(seed):
    places = np.random.default_rng(seed).uniform(0, 1000, (7, 2)) @ [1, 1j]
    orders = np.array(list(permutations(range(7))))
    shortest = np.abs(np.diff(places[orders])).sum(axis=1).min()
    order = visiting_order(places)
    assert sorted(order) == list(range(7))
    assert path_length(places[order]) <= 1.05 * shortest
    assert visiting_order(places * np.exp(1j) + 5000).tolist() == order.tolist()
