"""Exterior orientations with a rotation matrix: Inpho's project files, and PAT-B's .ori."""

from __future__ import annotations

import math
import re

import numpy as np

from ....core.arrays import Floats, transposed
from ....core.bundle import attitude
from ....core.geometry.tracks import courses, strip_numbers
from ....core.text import listing, tr
from ...gis.height_units import unit_size
from ..content import File
from ..numbers import readings
from ..table import TextTable
from .headings import Values, table_of

_BLOCK = re.compile(r"^[ \t]*\$(PHOTO|CAMERA_DEFINITION)[ \t]*$", re.MULTILINE | re.IGNORECASE)
_PATB_WIDTHS = [5, 5, 4]  # the values on the three lines of a photo


def _numbers(words: list[str]) -> list[float]:
    """Of the words up to the first that is none. Fortran writes D for an exponent."""
    found = [readings(re.sub("[Dd]", "e", word).replace(",", ".")).get(".") for word in words]
    return [value for value in found[: [*found, None].index(None)] if value is not None]


def _entry(block: str, key: str) -> list[str]:
    """The rest of a key's line, and then the lines up to the next key."""
    found = re.search(rf"\${key}[ \t]*:([^$]*)", block, re.IGNORECASE)
    return found[1].split("\n") if found else [""]


def _values(block: str, key: str, first_line: int = 0) -> list[float]:
    return _numbers(" ".join(_entry(block, key)[first_line:]).split())


def is_inpho(text: str) -> bool:
    return bool(re.search(r"^\s*\$(PROJECT|PHOTO)\b", text[:5000], re.MULTILINE | re.IGNORECASE))


def read_inpho(file: File, text: str) -> TextTable:
    """Each $EXT_ORI has the focal length, the centre, and the matrix from ground to image."""
    parts = _BLOCK.split(text)
    blocks = [(kind.upper(), block) for kind, block in zip(parts[1::2], parts[2::2])]
    sensors = {_entry(b, "ID")[0].strip(): b for kind, b in blocks if kind == "CAMERA_DEFINITION"}
    unit = _entry(parts[0], "LINEAR_UNITS")[0].strip()
    records, matrices, skipped = [], [], []
    for block in (block for kind, block in blocks if kind == "PHOTO"):
        name, values = _entry(block, "PHOTO_NUM")[0].strip(), _values(block, "EXT_ORI", 1)
        if len(values) < 13:
            skipped.append(name)
            continue
        camera = _entry(block, "CAMERA_ID")[0].strip()
        record = _centre(name, values) | _sensor(sensors.get(camera, ""), values[0])
        if any(ground := _values(block, "TERRAIN_HEIGHT")[:1]):
            record["relative"] = (values[3] - ground[0]) * (unit_size(unit) or 1.0)
        records.append(record | {"camera": camera, "unit": unit})
        matrices.append(values[4:13])
    if not records:
        raise file.error(
            tr(
                "no photo of this Inpho project has an exterior orientation ($EXT_ORI). Orient "
                "them, or export a table of X, Y, Z, omega, phi and kappa."
            )
        )
    if skipped:
        file.note(
            tr("left out, for lack of an exterior orientation: {names}.").format(
                names=listing(skipped)
            )
        )
    return _with_angles(file, records, transposed(_rotations(file, records, matrices)))


def _centre(name: str, values: list[float]) -> Values:
    focal, east, north, z = values[:4]
    return {"name": name, "east": east, "north": north, "z": z, "focal_mm": abs(focal) or None}


def _sensor(block: str, focal_mm: float) -> Values:
    """The first row of the interior orientation gives a pixel's column from x and y in mm."""
    sizes = _values(block, "CCD_COLUMNS")[:1] + _values(block, "CCD_ROWS")[:1]
    by_x, by_y = [*_values(block, "CCD_INTERIOR_ORIENTATION"), 0.0, 0.0][:2]
    if len(sizes) < 2 or not (per_mm := math.hypot(by_x, by_y)):
        return {}
    along_x, along_y = sizes if abs(by_x) > abs(by_y) else sizes[::-1]
    figures = abs(focal_mm) * per_mm, 1000 / per_mm, along_x, along_y
    return dict(zip(("focal_px", "pixel_um", "px_across", "px_along"), figures))


def _patb_lines(text: str) -> list[tuple[int, list[str]]]:
    lines = enumerate(text.split("\n"), 1)
    return [(n, line.split()) for n, line in lines if line.strip() and line.strip()[0] != "#"]


def is_patb(text: str) -> bool:
    lines = [words for _, words in _patb_lines(text[:20_000])[:12]]
    return any(
        [len(words) for words in lines[first : first + 3]] == _PATB_WIDTHS
        and len(matrix := _numbers(lines[first + 1] + lines[first + 2])) == 9
        and max(map(abs, matrix)) <= 1.001
        for first in range(len(lines))
    )


def read_patb(file: File, text: str) -> TextTable:
    """Three lines a photo: its number, focal length and centre; then five and four elements."""
    lines, records, matrices = _patb_lines(text), [], []
    for first in range(0, len(lines), 3):
        number, (name, *_) = lines[first]
        values = _numbers([word for _, words in lines[first : first + 3] for word in words][1:])
        if [len(words) for _, words in lines[first : first + 3]] != _PATB_WIDTHS or len(
            values
        ) < 13:
            raise file.error(
                tr(
                    "line {line}: a photo of a PAT-B file needs three lines, with 5, 5 and 4 "
                    "values. Correct it, or remove it."
                ).format(line=number)
            )
        records.append(_centre(name, values))
        matrices.append(values[4:])
    return _with_angles(file, records, _facing_the_track(file, records, matrices))


def _facing_the_track(file: File, records: list[Values], matrices: list[list[float]]) -> Floats:
    """No description says whether the elements run by rows or by columns, so the track decides."""
    written = _rotations(file, records, matrices)
    places = np.array([[record["east"], record["north"]] for record in records]) @ [1, 1j]
    course = courses(places, strip_numbers(places))
    as_inpho, other = (
        float(np.mean(attitude.skews(attitude.from_camera_axes(matrix), course)))
        for matrix in (transposed(written), written)
    )
    is_oblique = np.median(written[:, 2, 2]) < math.cos(math.radians(5))
    if is_oblique and abs(as_inpho - other) < math.radians(2):
        file.note(
            tr(
                "its matrices are taken to turn the ground's axes into the image's. Check which "
                "way the oblique photos look, or export omega, phi and kappa."
            )
        )
    return written if other < as_inpho - math.radians(2) else transposed(written)


def _rotations(file: File, records: list[Values], matrices: list[list[float]]) -> Floats:
    found = np.clip(matrices, -2, 2).reshape(-1, 3, 3)
    is_skewed = np.abs(found @ transposed(found) - np.eye(3)).max(axis=(1, 2)) > 0.01
    if len(wrong := np.flatnonzero(is_skewed | (np.linalg.det(found) < 0))):
        raise file.error(
            tr("the matrix of photo {name} is no rotation. Export the file again.").format(
                name=records[wrong[0]]["name"]
            )
        )
    return found


def _with_angles(file: File, records: list[Values], axes: Floats) -> TextTable:
    """`axes` turn the image's axes into the ground's."""
    angles = np.degrees(attitude.to_omega_phi_kappa(axes)).tolist()
    keys = "omega", "phi", "kappa"
    return table_of(file, [one | dict(zip(keys, three)) for one, three in zip(records, angles)])
