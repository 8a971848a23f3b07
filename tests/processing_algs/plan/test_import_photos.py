from functools import cache

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.files import resaved, text
from support.maps import HERE, Log, column, memory_layer, pdf_text, points, polygon, rows, run
from support.photos import (
    GROUND,
    WITH_ANGLES,
    WITHOUT_ANGLES,
    lines_of,
    marks,
    opk,
    passes,
    rows_of,
    shots,
    write_images,
)
from support.plans import corners

from flight_accuracy.processing_algs.formats.photos import images
from flight_accuracy.processing_algs.outputs.storage.record import read_record

FIGURES = {"FOCAL_LENGTH": 36.5, "PIXEL_SIZE": 10, "PIXELS_ALONG": 3648, "PIXELS_ACROSS": 5472}
AREA = np.exp(0.4j) * np.array(corners(150, 100))
FLIGHTS = {"vertical": (), "tilted": (20,), "tilted and turned": (15, 335.0)}


def predict(log=None, **changes):
    """A weak block, whose heights tell if anything about the photos is wrong."""
    inputs = {"CONTROL": points(AREA), "AREA": polygon(AREA), "PIXEL": 8, "WOBBLE": 0}
    return run("bundleaccuracy", log, **FIGURES | inputs | changes)


def errors(**changes):
    result = predict(**changes)
    return [result[f"{which}_SIGMA_{axis}"] for which in ("MAX", "RMS") for axis in "HZ"]


@cache
def of_lines(flight, **changes):
    return errors(LINES=lines_of(passes(*FLIGHTS[flight])), **changes)


@pytest.fixture
def photos(tmp_path):
    def imported(content, log=None, **parameters):
        path = tmp_path / "list.txt"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return run("importphotos", log, INPUT=str(path), **{"CRS": HERE.crs} | parameters)["OUTPUT"]

    return imported


@pytest.mark.parametrize("flight", FLIGHTS)
@pytest.mark.parametrize("name", WITH_ANGLES)
def test_a_list_gives_the_result_of_its_lines(photos, name, flight):
    layer = photos(WITH_ANGLES[name](shots(passes(*FLIGHTS[flight]))))
    assert column(layer, "strip").tolist() == [1] * 7 + [2] * 7 + [3] * 7
    assert errors(PHOTOS=layer, GROUND_HEIGHT=GROUND) == pytest.approx(of_lines(flight), rel=0.01)


@pytest.mark.parametrize(
    "flight, changes", [("vertical", {"WOBBLE": 0.5}), ("tilted", {"TILT": 20})]
)
@pytest.mark.parametrize("name", WITHOUT_ANGLES)
def test_a_missing_attitude_comes_from_the_track(photos, name, flight, changes):
    layer = photos(WITHOUT_ANGLES[name](shots(passes())))
    rtk = {"GNSS_SIGMA": 0.02} if name.endswith("MRK") else {}
    found = errors(PHOTOS=layer, GROUND_HEIGHT=GROUND, **changes)
    assert found == pytest.approx(of_lines(flight, **changes | rtk), rel=0.01)


def test_a_folder_of_images(tmp_path):
    (tmp_path / "100MEDIA").mkdir()
    write_images(tmp_path / "100MEDIA", shots(passes(15, 335.0)))
    (tmp_path / "broken.jpg").write_bytes(b"\xff\xd8\xff nothing")
    layer = run("importphotos", log := Log(), FOLDER=str(tmp_path))["OUTPUT"]
    assert "broken.jpg" in log.warnings[0]
    own_camera = dict.fromkeys(FIGURES) | {"IMAGE_SIGMA": 2 / 16}
    found = errors(PHOTOS=layer, GROUND_HEIGHT=GROUND, **own_camera)
    assert found == pytest.approx(of_lines("tilted and turned"), rel=0.01)


def test_any_points_with_heights_serve():
    own = shots(passes(15, 335.0))[::-1]
    shapes = [f"Point Z ({s.grid.real} {s.grid.imag} {s.z})" for s in own]
    angles = dict(
        zip(("omega", "phi", "kappa"), np.transpose([s.omega_phi_kappa for s in own]).tolist())
    )
    for fields in (angles, {"tilt": [15.0] * 21, "look": [335.0] * 21}):
        layer = memory_layer("PointZ", HERE.crs, shapes, **fields)
        found = errors(PHOTOS=layer, GROUND_HEIGHT=GROUND)
        assert found == pytest.approx(of_lines("tilted and turned"), rel=0.01)


@pytest.mark.parametrize(
    "name, separator, skipped",
    [("pix4d.txt", " ", 0), ("metashape.csv", ",", 0), ("geo.txt", " ", 1)],
)
def test_other_encodings_and_separators(photos, name, separator, skipped):
    content = WITH_ANGLES[name](shots(passes(20)))
    expected = rows(photos(content))
    for form, again in resaved(content, separator, skipped):
        assert rows(photos(again)) == expected, form


def test_float_solutions_and_a_gap_show_in_the_report(photos):
    own = shots(passes())
    stretch = marks(own, lambda shot: 0.6 if shot in own[14:] else 0.02)
    inputs = {"GROUND_HEIGHT": GROUND, "CONTROL": None, "CALIBRATION": 0}
    assert (
        errors(PHOTOS=photos(stretch), **inputs)[1]
        > 1.05 * errors(PHOTOS=photos(marks(own)), **inputs)[1]
    )
    gap = photos(marks(own[:2] + own[5:], lambda shot: 0.6 if shot in own[14:] else 0.02))
    result = predict(
        log := Log(), PHOTOS=gap, **inputs | {"AREA": polygon(AREA - 40j * np.exp(0.4j))}
    )
    assert "of the ground: under 3 photos" in log.warnings[0]
    assert sum(poor for *_, poor in read_record(result["ELLIPSES"], "").figures["photos"]) == 7
    report = pdf_text(run("accuracyreport", ELLIPSES=result["ELLIPSES"])["OUTPUT"])
    assert "poorer position" in report
    assert "Gap in the coverage" in report and "under 3 photos" in report


def test_a_hole_between_the_tracks_is_no_pass():
    places = [x + y for y in (0, 50j, 280j, 330j) for x in np.arange(0, 200, 25.0)]
    layer = points(places, z=[100.0] * len(places))
    result = predict(
        PHOTOS=layer, GROUND_HEIGHT=0, GNSS_SIGMA=0.02, CONTROL=None, AREA=None, TARGET=5
    )
    assert result["TARGETS_MET"] is False


def test_the_other_algorithms_take_photos(photos):
    layer = photos(WITH_ANGLES["geo.txt"](shots(passes())))
    inputs = {"PHOTOS": layer, "GROUND_HEIGHT": GROUND, "AREA": polygon(AREA), "PIXEL": 10}
    assert (
        len(rows(run("suggestcontrol", COUNT=4, CANDIDATES=points(AREA), **inputs)["SUGGESTED"]))
        == 4
    )
    assert "Photo" in pdf_text(run("bundletoreport", GNSS_SIGMA=0.02, **inputs)["report:OUTPUT"])
    table = run(
        "compareblocks", BLOCK_FIELD="z", GNSS_SIGMA=0.02, PHOTOS=layer, HEIGHT=100, PIXEL=10
    )
    assert rows(table["OUTPUT"])[0]["max_z"] > 0


def test_angles_are_never_guessed(photos):
    own = shots(passes(20))
    bare = text(*rows_of(own, ",", opk))
    assert rows(photos(bare, log := Log()))[0]["yaw"] is None
    assert "Choose their convention as ANGLES" in log.warnings[0]
    assert rows(photos(bare, ANGLES=3))[0]["pitch"] == pytest.approx(20)
    heading = "name,X,Y,Z,Omega,Phi,Kappa"
    for content in (
        text(heading, *rows_of(own, ",", lambda s: opk(s, np.pi / 180))),
        text(heading, *rows_of(own, ",", lambda s: opk(s, 10 / 9))),
        text(HERE.crs, *rows_of(own, " ", opk)),  # as OpenDroneMap once had it
    ):
        with pytest.raises(QgsProcessingException, match="Choose their convention and unit"):
            photos(content)


@pytest.mark.parametrize(
    "changes, message",
    [
        ({}, "Give DEM or GROUND_HEIGHT"),
        ({"GROUND_HEIGHT": 600}, "are -100 m above the ground"),
        ({"LINES": "lines"}, "either flight lines .* or photos"),
    ],
)
def test_what_a_prediction_lacks_is_named(photos, changes, message):
    changes = {key: lines_of(passes()) if key == "LINES" else v for key, v in changes.items()}
    with pytest.raises(QgsProcessingException, match=message):
        predict(PHOTOS=photos(marks(shots(passes()))), **changes)


def test_limits(photos, tmp_path, monkeypatch):
    with pytest.raises(QgsProcessingException, match="more than 500,000"):
        photos(marks(shots(passes())[:1]) * 500_001)
    monkeypatch.setattr(images, "MAX_IMAGES", 2)
    with pytest.raises(QgsProcessingException, match="more than 2 images"):
        run("importphotos", FOLDER=write_images(tmp_path, shots(passes())[:3]))
