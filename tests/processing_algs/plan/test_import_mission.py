import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.files import MISSIONS, STRIPS, WGS84, ground_control, resaved, waylines, zipped
from support.maps import rows, run

LAYOUTS = {"mission.waypoints": ("\t", 1), "litchi.csv": (",", 0)}


@pytest.fixture
def read(tmp_path):
    def strips(content):
        path = tmp_path / "mission"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return run("importmission", INPUT=str(path))["OUTPUT"]

    return strips


def assert_strips(layer, height=80.5, spacing=12.5, form=""):
    drawn = [[complex(*p) for p in f.geometry().asPolyline()] for f in layer.getFeatures()]
    np.testing.assert_allclose(
        drawn, [WGS84.xy(s) for s in STRIPS], rtol=0, atol=1e-7, err_msg=form
    )
    for row in rows(layer):
        assert [row["height"], row["spacing"]] == pytest.approx([height, spacing], rel=1e-3), form


@pytest.mark.parametrize("name", MISSIONS)
def test_each_format_however_it_is_saved(read, name):
    assert_strips(read(MISSIONS[name]))
    for form, content in resaved(MISSIONS[name], *LAYOUTS.get(name, ())):
        assert_strips(read(content), form=form)


def test_other_forms_of_a_plan(read):
    assert_strips(read(ground_control(nested=False)))
    assert_strips(read(ground_control(Items=[])))


def test_a_kmz_without_its_template(read):
    layer = read(zipped(**{"wpmz/waylines.wpml": waylines()}))
    assert_strips(layer)
    assert rows(layer)[0]["height_ref"] == "take-off"


def test_litchi_in_feet_without_triggers_loses_its_transit_legs_by_shape(read):
    content = MISSIONS["litchi.csv"].replace("altitude(m)", "altitude(ft)").replace(",12.5", ",-1")
    assert_strips(read(content), 80.5 * 0.3048, None)


def test_the_height_s_reference(read):
    content = re.sub(r"\t3\t16\t", "\t10\t16\t", MISSIONS["mission.waypoints"])
    assert {row["height_ref"] for row in rows(read(content))} == {"terrain"}


@pytest.mark.parametrize(
    "content, message",
    [
        ('<!DOCTYPE k [<!ENTITY a "aa">]><kml>&a;</kml>', "declares XML entities"),
        ("<a>" * 5000, "nested too deeply"),
        ('{"a":' * 100_000, "JSON is broken"),
        (zipped(**{"wpmz/waylines.wpml": " " * 100_000_001}), "unpacks to more than"),
        (zipped(**{"wpmz/template.kml": "<kml/>"}), "no wpmz/waylines.wpml"),
        (b"<a>" + b" " * 20_000_000, "larger than the limit"),
        ('{"type": "FeatureCollection", "features": [{}]}', "not a mission of"),
        ("latitude,longitude\n120,8\n121,8", "not on the Earth"),
        ("latitude,longitude\n47,8", "flies no strip"),
        ("latitude,longitude\n47,8\n47,8", "flies no strip"),
    ],
    ids=lambda value: value if len(value) < 30 else "",
)
def test_what_cannot_be_read_says_why(read, content, message):
    with pytest.raises(QgsProcessingException, match=message):
        read(content)
