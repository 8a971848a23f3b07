import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.maps import Log, lines, points, polygon, rows, run
from support.plans import corners, parallel_lines

RIG = "Five-head drone rig (28 and 43 mm)"
NADIR = {"focal_mm": 28, "pixel_um": 3.917, "along": 4000, "across": 6000}
HEADS = [NADIR, *(NADIR | {"focal_mm": 43, "tilt": 45, "look": look} for look in (0, 90, 180, 270))]
TRACKS = parallel_lines(3, 120, 45)


def profile(folder, heads=HEADS):
    (folder / "rig.json").write_text(json.dumps({"heads": heads}), encoding="utf-8")
    return str(folder / "rig.json")


def predicted(log=None, **inputs):
    area = {"AREA": polygon(corners(120, 90)), "PIXEL": 15, "WOBBLE": 0}
    found = run("bundleaccuracy", log, CONTROL=points(corners(120, 90)), **area | inputs)
    return [found["RMS_SIGMA_H"], found["RMS_SIGMA_Z"]]


def as_preset(**inputs):
    return predicted(LINES=lines(TRACKS, spacing=[15] * 3), CAMERA=RIG, HEIGHT=100, **inputs)


def listed(lever=0.0, focal=43, by_head=False):
    """Every photo of the rig as a row of its own, the strips flown back and forth."""
    found = []
    for strip, (start, end) in enumerate(TRACKS):
        for place in np.linspace(start, end, 9)[:: (-1) ** strip]:
            for number, head in enumerate(HEADS):
                look = 90 + 180 * strip + head.get("look", 0)
                aside = lever * bool(number) * 1j * np.exp(-1j * np.radians(look))
                size = 1000 * (focal if number else 28) / 3.917
                found.append((number, place + aside, look % 360, head.get("tilt", 0), size))
    _, places, look, tilt, size = zip(
        *(sorted(found, key=lambda row: row[0]) if by_head else found)
    )
    sides = {"px_along": [4000] * len(found), "px_across": [6000] * len(found)}
    return points(places, height=[100] * len(found), look=look, tilt=tilt, focal_px=size, **sides)


def test_a_preset_a_profile_and_lists_of_its_photos_agree(tmp_path):
    expected = as_preset()
    drawn = lines(TRACKS, spacing=[15] * 3)
    assert predicted(LINES=drawn, HEIGHT=100, PROFILE=profile(tmp_path)) == pytest.approx(expected)
    for photos in (listed(), listed(by_head=True), listed(lever=0.3)):
        assert predicted(log := Log(), PHOTOS=photos) == pytest.approx(expected, rel=0.02)
        assert any("5 heads share 27 exposures" in line for line in log.infos)
    assert predicted(PHOTOS=listed(), CAMERA=RIG) == pytest.approx(expected, rel=0.02)
    assert as_preset(RIG=2)[1] > 1.02 * expected[1]


def test_one_camera_that_turns_where_it_hovers_is_no_rig_unless_that_is_said():
    apart = predicted(log := Log(), PHOTOS=listed(lever=0.4, focal=28))
    assert any(line.startswith("Rig: none") for line in log.infos)
    assert predicted(PHOTOS=listed(lever=0.4, focal=28), RIG=1)[1] < apart[1]


def test_the_planner_flies_on_until_every_head_has_seen_the_area(tmp_path):
    area = {"INPUT": polygon(corners(100, 60)), "SIDE_OVERLAP": 60, "CENTRES": "TEMPORARY_OUTPUT"}
    shares = []
    for margin in (None, 0):
        plan = run("planflightlines", PROFILE=profile(tmp_path), OBLIQUE_MARGIN=margin, **area)
        assert plan["PHOTO_COUNT"] == 5 * len(rows(plan["CENTRES"]))
        for flight in ({"LINES": plan["OUTPUT"]}, {"PHOTOS": plan["CENTRES"]}):
            found = run("checkcoverage", log := Log(), PIXEL=5, **flight)
            assert found["COVERAGE_MET"]
            assert found["MAX_GSD"] == pytest.approx(100 * 3.917 / 28_000)
            shares.append(any("see 100% of the area from all" in line for line in log.infos))
    assert shares == [True, True, False, False]


@pytest.mark.parametrize(
    "heads, message",
    [
        ([], "must list the cameras"),
        ([NADIR, NADIR | {"tilt": 80}], "Head 2: “tilt” needs a number from 0 to 60"),
        ([NADIR | {"focal": 3}], "Head 1: “focal” is not known"),
        ([{"tilt": 45}], "Head 1: “focal_mm” needs a number"),
        ([NADIR] * 13, "12 heads at most"),
    ],
)
def test_bad_heads_are_named(heads, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=f"rig.json: .*{message}"):
        predicted(LINES=lines(TRACKS), PROFILE=profile(tmp_path, heads))


def test_heads_that_are_not_used_are_named(tmp_path):
    inputs = {"LINES": lines(TRACKS), "PROFILE": profile(tmp_path)}
    predicted(log := Log(), CAMERA="DJI Mavic 2 Pro", **inputs)
    assert any("heads are not used" in warning for warning in log.warnings)
    run("blockaccuracy", log := Log(), CONTROL=points(corners(120, 90)), PIXEL=15, **inputs)
    assert any("only the first head" in warning for warning in log.warnings)
