"""Whatever a reader is given, it returns a result or raises the plugin's own error."""

import math
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from support.files import CONTROL_LISTS, MISSIONS, spreadsheet, waylines, zipped
from support.maps import rows, run

from flight_accuracy.core.problems import InputError
from flight_accuracy.processing_algs.formats.numbers import parse_angle, parse_number

QUICK = settings(
    max_examples=500,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
TOKENS = [
    b"",
    b",",
    b";",
    b"\t",
    b'"',
    b"\n",
    b"-",
    b"9e999",
    b"1e300",
    b"NaN",
    b"null",
    b"[]",
    b"\xff",
]


def damaged(samples):
    """Random bytes, or a sample with a few places overwritten."""
    edit = st.tuples(
        st.floats(0, 1), st.integers(0, 12), st.sampled_from(TOKENS) | st.binary(max_size=4)
    )

    def apply(content, edits):
        for where, length, new in edits:
            start = int(where * 7919 * len(content)) % (len(content) + 1)
            content = content[:start] + new + content[start + length :]
        return content

    encoded = [sample.encode() if isinstance(sample, str) else sample for sample in samples]
    edited = st.builds(apply, st.sampled_from(encoded), st.lists(edit, min_size=1, max_size=3))
    return st.one_of(edited, edited, edited, st.binary(max_size=200))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["importcontrol", "importmission"])
def test_importers(name, tmp_path):
    book = spreadsheet(tmp_path / "a.xlsx", CONTROL_LISTS["emlid.csv"]).read_bytes()
    samples = {
        "importcontrol": [*CONTROL_LISTS.values(), book],
        "importmission": [*MISSIONS.values(), zipped(**{"wpmz/waylines.wpml": waylines()})],
    }[name]

    read = []

    @QUICK
    @given(damaged(samples))
    def check(content):
        (tmp_path / "file").write_bytes(content)
        try:
            found = rows(run(name, INPUT=str(tmp_path / "file"))["OUTPUT"])
        except QgsProcessingException as error:
            assert "Traceback" not in str(error)
        else:
            read.append(len(found))
            assert all(
                math.isfinite(v) for row in found for v in row.values() if isinstance(v, float)
            )

    check()
    assert len(read) > 10
    assert all(read)


@QUICK
@given(st.text(max_size=30) | st.text("0123456789.,°'\" -+:eENSWg", max_size=14), st.booleans())
def test_numbers_and_angles(text, gon):
    with suppress(InputError):
        assert math.isfinite(parse_number(text, None))
    with suppress(InputError):
        assert abs(parse_angle(text, gon)) <= 1000


@pytest.mark.parametrize(
    "text",
    [
        "49°38.0'",
        "49 38 00",
        "49-38-00",
        "49:38:00",
        "49° 38′ 00″",
        "49 38,0",
        "49,633333",
        "N49°38'",
    ],
)
def test_spellings_of_an_angle(text):
    assert parse_angle(text) == pytest.approx(49 + 38 / 60)


def test_signs_and_units_of_angles():
    assert [parse_angle(t) for t in ("-0 30 00", "0°30' W", "−0.5°")] == [-0.5] * 3
    assert parse_angle("100,5", gon=True) == pytest.approx(90.45)
    for text, gon in (("49 61 00", False), ("49 38 00", True), ("50g", False), ("1.5 30", False)):
        with pytest.raises(InputError):
            parse_angle(text, gon)


def test_any_angle_survives_being_written_in_degrees_minutes_and_seconds():
    for seconds in np.random.default_rng(0).integers(0, 360 * 36_000, 200):
        written = f"{seconds // 36_000}°{seconds // 600 % 60:02}'{seconds % 600 / 10}\""
        assert parse_angle(written) == pytest.approx(seconds / 36_000)
