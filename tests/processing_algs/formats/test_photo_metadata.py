"""What photos say of themselves, and what of it is believed."""

import shutil
import struct

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from support.cases import PHOTOS, errors, from_photos, imported, said, warned
from support.maps import Log, column, pdf_text, points, rows, run
from support.photos import (
    CAMERA,
    GROUND,
    exiftool,
    marks,
    passes,
    rows_of,
    shots,
    write_images,
    ypr,
)

from flight_accuracy.plugin.panel.jobs import copy_of
from flight_accuracy.processing_algs.formats.photos.xmp import read_xmp

FIGURES = {"FOCAL_LENGTH": 3.65, "PIXEL_SIZE": 1, "PIXELS_ALONG": 3648, "PIXELS_ACROSS": 5472}
RTK = {"GROUND_HEIGHT": GROUND, "GNSS_SIGMA": 0.03, "PIXEL": 12}


@pytest.mark.parametrize(
    "name, options, expected, words",
    [
        ("xmp_fractions", {}, {"sigma": 0.01, "sigma_z": 0.015, "yaw": 90.108}, ""),
        ("geo_zero_angles.txt", {}, {"yaw": None, "pitch": None, "sigma": 0.02}, "not known"),
        ("gimbal_all_zero", {}, {"yaw": None, "pitch": None}, "not known"),
        ("gimbal_pitch_list.csv", {}, {"yaw": 90, "pitch": 25}, "gimbal's"),
        ("gimbal_pitch_list.csv", {"ANGLES": 1}, {"pitch": -65}, ""),
        ("gimbal_style_pitch", {}, {"yaw": 90, "pitch": 25}, "gimbal's"),
        ("other_maker_tilt", {}, {"yaw": 90, "pitch": 30}, ""),
        ("ypr_radians.csv", {}, {"yaw": 90, "roll": -0.613}, ""),
        ("resized", {}, {"focal_px": 916.667}, "reduced to 25%"),
        ("crop_16_9", {}, {"focal_px": 3651.452, "px_along": 3078}, ""),
        ("accuracies_no_angles.csv", {"AXIS_ORDER": 2}, {"sigma": 0.02, "sigma_z": 0.04}, ""),
    ],
)
def test_the_right_values(name, options, expected, words):
    first = rows(imported(name, log := Log(), **options))[0]
    assert {key: first[key] for key in expected} == pytest.approx(expected, abs=1e-3)
    assert not words or warned(log, words)


def test_a_second_lens_is_named_and_left_out():
    found = rows(imported("two_lenses", log := Log()))
    assert [(row["name"][-5], row["px_across"]) for row in found] == [("V", 4000)] * 18
    assert warned(log, "second lens", "DJI_0001_T.JPG", "DJI_0018_T.JPG")


def test_radians_without_a_unit_are_refused(tmp_path):
    text = (PHOTOS / "ypr_radians.csv").read_text(encoding="utf-8").replace(" (rad)", "")
    (tmp_path / "a.csv").write_text(text.replace("1.5708", "1.5707"), encoding="utf-8")
    along_a_diagonal = rows_of(
        shots(passes()), ",", lambda s: (s.degrees.real, s.degrees.imag, s.z, *np.radians(ypr(s)))
    )
    (tmp_path / "b.csv").write_text("\n".join(["name,lon,lat,z,yaw,pitch,roll", *along_a_diagonal]))
    for name in ("a.csv", "b.csv"):
        with pytest.raises(QgsProcessingException, match="ANGLES"):
            imported(tmp_path / name)
    assert rows(imported(tmp_path / "a.csv", ANGLES=7))[0]["yaw"] == pytest.approx(90, abs=0.01)


@pytest.mark.parametrize(
    "body, expected",
    [
        ('xmlns:p="http://pix4d.com/camera/1.0/" p:Pitch="-7/2"/>', {"pitch": -3.5}),
        ('xmlns:Camera="http://example.org/other" Camera:Pitch="5"/>', {}),
        ('xmlns:a="http://www.dji.com/drone-dji/1.0/" a:RtkFlag="16"/>', {"rtk_flag": 16}),
        ('drone:GimbalPitchDegree="-6e1"/>', {"gimbal_pitch": -60}),
        (
            'xmlns:q="http://www.parrot.com/drone-parrot/1.0/">'
            "<q:CameraPitchDegree> -80 </q:CameraPitchDegree></rdf:Description>",
            {"gimbal_pitch": -80},
        ),
        (
            'xmlns:s="https://www.skydio.com/drone-skydio/1.0/">'
            '<s:VehicleOrientationNED s:Pitch="3"/>'
            '<s:CameraOrientationNED s:Pitch="-70"/></rdf:Description>',
            {"gimbal_pitch": -70},
        ),
        ('Camera:Pitch="1/0" Camera:Roll="nan"/>', {}),
        ('Camera:Pitch="1"', None),
    ],
)
def test_xmp_is_matched_by_its_namespace(body, expected):
    packet = f'<?xpacket begin=""?><rdf:RDF><rdf:Description {body}</rdf:RDF><?xpacket end="w"?>\0'
    assert read_xmp(packet.encode()) == expected


def dng(order, shot):
    """A thumbnail first, as the format has it; the photo's size, EXIF and GPS further on."""
    blob = bytearray(b"II*\0" if order == "<" else b"MM\0*") + bytes(4)

    def directory(tags):
        entries = b""
        for tag, (kind, codes, values) in sorted(tags.items()):
            data = (
                values
                if kind in (1, 2)
                else struct.pack(order + codes * (len(values) // len(codes)), *values)
            )
            count = len(values) // len(codes)
            if len(data) > 4:
                blob.extend(data)
                data = struct.pack(order + "I", len(blob) - len(data))
            entries += struct.pack(order + "HHI", tag, kind, count) + data.ljust(4, b"\0")
        start = len(blob)
        blob.extend(struct.pack(order + "H", len(tags)) + entries + bytes(4))
        return 4, "I", [start]

    def degrees(value):
        return 5, "II", [round(value * 1e7), 10**7, 0, 1, 0, 1]

    xmp = b'<rdf:Description Camera:Yaw="%f" Camera:Pitch="%f"/>' % tuple(shot.yaw_pitch)
    place = {2: degrees(shot.degrees.imag), 4: degrees(shot.degrees.real), 6: (5, "II", [500, 1])}
    first = directory(
        {
            **{
                256: (3, "H", [160]),
                257: (3, "H", [120]),
                272: (2, "B", b"Box\0"),
                700: (1, "B", xmp),
            },
            330: directory({256: (4, "I", [5472]), 257: (4, "I", [3648])}),
            34665: directory(
                {37386: (5, "II", [73, 10]), 41486: (5, "II", [500, 1]), 41488: (3, "H", [4])}
            ),
            34853: directory(place),
        }
    )
    blob[4:8] = struct.pack(order + "I", first[2][0])
    return bytes(blob)


@pytest.mark.parametrize("order, suffix", [("<", "DNG"), (">", "tif")])
def test_tiff_and_dng_headers(tmp_path, order, suffix):
    flown = shots(passes(tilt=12))
    for number, shot in enumerate(flown):
        (tmp_path / f"{number}.{suffix}").write_bytes(dng(order, shot))
    (tmp_path / f"broken.{suffix}").write_bytes(dng(order, flown[0])[:40])
    layer = imported(tmp_path, log := Log())
    assert {(r["focal_px"], r["px_along"], r["px_across"], r["z"]) for r in rows(layer)} == {
        (*CAMERA, 500)
    }
    assert column(layer, "pitch") == pytest.approx([12] * len(flown), abs=1e-3)
    places = [complex(*feature.geometry().asPoint()) for feature in layer.getFeatures()]
    assert places == pytest.approx([shot.degrees for shot in flown], abs=1e-7)
    assert warned(log, "left out", "broken")


@pytest.mark.parametrize("options", [[], ["BIGTIFF=YES"]])
def test_tiffs_that_gdal_made_of_jpegs(tmp_path, options):
    write_images(tmp_path, shots(passes())[:4])
    expected = column(imported(tmp_path), "z")
    for path in list(tmp_path.glob("*.JPG")):
        gdal.Translate(str(path.with_suffix(".tiff")), str(path), creationOptions=options)
        path.unlink()
    assert column(imported(tmp_path), "z").tolist() == expected.tolist() == [500] * 4


def test_any_damage_to_an_image_is_survived(tmp_path):
    random, good = np.random.default_rng(5), shots(passes())[0]
    originals = [dng("<", good), (PHOTOS / "resized/D001.JPG").read_bytes()]
    for number in range(150):
        content = np.frombuffer(originals[number % 2], np.uint8).copy()
        content[random.integers(len(content), size=3)] = random.integers(256, size=3)
        (tmp_path / str(number // 3)).mkdir(exist_ok=True)
        (tmp_path / f"{number // 3}/{number}.jpg").write_bytes(content.tobytes())
    outcomes = []
    for folder in tmp_path.iterdir():
        try:
            outcomes.append(len(imported(folder)))
        except QgsProcessingException as error:
            assert "Traceback" not in str(error)
    assert len(outcomes) > 20


@pytest.mark.parametrize("seed", range(3))
def test_a_list_its_exiftool_listing_and_its_folder_predict_the_same(tmp_path, seed):
    random = np.random.default_rng(seed)
    flown = shots(passes(random.uniform(0, 25), random.choice([None, random.uniform(0, 360)])))
    listed = rows_of(flown, ",", lambda s: (s.degrees.real, s.degrees.imag, s.z, *ypr(s)))
    (tmp_path / "list.csv").write_text("\n".join(["name,lon,lat,z,yaw,pitch,roll", *listed]))
    (tmp_path / "exiftool.csv").write_text(exiftool(flown), encoding="utf-8")
    (tmp_path / "images").mkdir()
    write_images(tmp_path / "images", flown)
    first, *others = (
        errors(from_photos(imported(tmp_path / name), **RTK, **FIGURES))[:2]
        for name in ("list.csv", "exiftool.csv", "images")
    )
    assert others == [pytest.approx(first, rel=0.005)] * 2


def test_a_folder_with_a_copy_of_itself(tmp_path):
    folder = shutil.copytree(PHOTOS / "xmp_fractions", tmp_path / "flight")
    alone = errors(from_photos(imported(folder), PIXEL=12))
    shutil.copytree(PHOTOS / "xmp_fractions", folder / "backup")
    layer = imported(folder)
    assert errors(from_photos(layer, log := Log(), PIXEL=12)) == alone
    assert warned(log, "copies", "F001.JPG")


def photo_layer(flown, **columns):
    return points([shot.place for shot in flown], z=[float(shot.z) for shot in flown], **columns)


@pytest.mark.parametrize("seed", range(3))
def test_repeating_photos_or_renumbering_strips_changes_nothing(seed):
    random, flown = np.random.default_rng(seed), shots(passes())
    strips = np.repeat([1, 2, 3], 7)
    expected = errors(from_photos(photo_layer(flown, strip=strips.tolist()), **RTK))
    repeated = np.sort(np.append(np.arange(21), random.integers(21, size=9)))
    for order in (repeated, np.append(np.arange(21), random.integers(21, size=9))):
        labels = random.choice(99, 4, replace=False)[strips[order]].tolist()
        layer = photo_layer([flown[row] for row in order], strip=labels)
        assert errors(from_photos(layer, **RTK)) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("sorted_by_strip", [False, True])
def test_two_flights_that_both_number_their_strips_from_one(sorted_by_strip):
    one = np.array([shot.place for shot in shots(passes())])
    places, strips = np.append(one, one + 500), np.repeat([1, 2, 3, 1, 2, 3], 7)
    order = np.argsort(strips, kind="stable") if sorted_by_strip else np.arange(42)
    control = points(np.append(one[[1, 5, 15, 19]], one[[1, 5, 15, 19]] + 500))
    found = [
        errors(
            from_photos(
                points(places[order], z=[400.0] * 42, strip=own[order].tolist()),
                CONTROL=control,
                PIXEL=15,
            )
        )
        for own in (strips, np.repeat(np.arange(6), 7))
    ]
    assert found[0] == pytest.approx(found[1], rel=1e-6)


def test_warnings_travel_to_the_prediction_the_panel_and_the_report(tmp_path):
    for output in ("TEMPORARY_OUTPUT", str(tmp_path / "a.gpkg"), str(tmp_path / "b.geojson")):
        layer = imported("gimbal_style_pitch", OUTPUT=output)
        results = from_photos(layer, log := Log(), GNSS_SIGMA=0.03, PIXEL=25)
        assert warned(log, "gimbal_style_pitch", "taken as a gimbal's")
    from_photos(copy_of(imported("gimbal_style_pitch")), log := Log(), GNSS_SIGMA=0.03, PIXEL=25)
    assert warned(log, "taken as a gimbal's")
    assert "gimbal's" in pdf_text(run("accuracyreport", ELLIPSES=results["ELLIPSES"])["OUTPUT"])


def test_photos_without_a_camera_are_warned_of_only_while_none_is_chosen():
    layer = imported("altitude_wgs84.txt")
    from_photos(layer, log := Log(), PIXEL=25)
    assert warned(log, "state no camera")
    from_photos(layer, log := Log(), PIXEL=25, CAMERA="senseFly S.O.D.A.")
    assert not said(log, "Choose CAMERA")


def test_a_single_point_flag_in_a_mrk_outweighs_its_sigmas(tmp_path):
    (tmp_path / "a.MRK").write_text(marks(shots(passes())).replace("50,Q", "16,Q"))
    layer = imported(tmp_path / "a.MRK", log := Log())
    assert set(column(layer, "sigma")) == {0.8}
    assert warned(log, "1 (single)", "no fixed solution")
