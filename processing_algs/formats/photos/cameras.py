"""The cameras that a photo list states, with the focal length held against the image's size."""

from __future__ import annotations

import math
import re
from functools import partial

from ....core.text import tr
from ..content import File
from ..numbers import parse_decimal
from ..presets import find_preset, presets
from ..table import TextTable

FULL_FRAME = math.hypot(36, 24)  # mm across the diagonal
WIDEST_SENSOR = 1.6  # long side over short: a wider image from a consumer camera is cropped
FIGURE_KEYS = (
    *("focal_px", "focal_mm", "focal_35", "px_along", "px_across", "pixel_um"),
    *("plane_resolution", "centre_x", "full_width"),
)
CAMERA_KEYS = ("camera", "plane_unit", *FIGURE_KEYS)
# Millimetres in EXIF's units of resolution, by their number or as ExifTool names them.
_MILLIMETRES = {"2": 25.4, "3": 10.0, "4": 1.0, "inches": 25.4, "cm": 10.0, "mm": 1.0}
_OPENSFM = re.compile(r"(.+) (\d+) (\d+) (?:brown|perspective|fisheye) (\d*\.\d+)")

CameraFields = dict[str, "str | float"]
_Figures = dict[str, float]


def listed_cameras(table: TextTable) -> list[CameraFields]:
    """For each row the values of the camera fields: figures, or a preset's name, or nothing."""
    columns = [table.optional(key, partial(_figure, key)) for key in FIGURE_KEYS]
    rows = list(zip(table.texts("camera"), table.texts("plane_unit"), *columns))
    found = {}
    for name, unit, *values in dict.fromkeys(rows):
        figures = {key: value for key, value in zip(FIGURE_KEYS, values) if value and value > 0}
        found[(name, unit, *values)] = _camera(table.file, name, unit, figures)
    return [found[row] for row in rows]


def _figure(key: str, text: str) -> float:
    """ExifTool adds words to a focal length."""
    return parse_decimal(text.partition(" mm")[0] if key.startswith("focal") else text)


def _camera(file: File, name: str, unit: str, figures: _Figures) -> CameraFields:
    if (sfm := _OPENSFM.fullmatch(name)) and not figures:
        across, along = float(sfm[2]), float(sfm[3])
        focal = float(sfm[4]) * max(across, along)
        figures = {"px_across": across, "px_along": along, "focal_px": focal}
    if {"px_along", "px_across"} <= set(figures) and (
        focal := _focal(file, name, unit, figures)
    ) >= 1:
        kept: CameraFields = {
            key: figures[key] for key in ("px_along", "px_across", "pixel_um") if key in figures
        }
        return {"camera": name, "focal_px": round(focal, 3), **kept}
    preset = find_preset(name)
    if preset and abs(figures.get("focal_mm", preset.focal_mm) / preset.focal_mm - 1) < 0.05:
        return {"camera": preset.name}
    return {}


def _focal(file: File, name: str, unit: str, figures: _Figures) -> float:
    """In pixels of the image as it is; 0 if nothing gives it."""
    stated = figures.get("focal_px", 0.0)
    if not stated and unit.lower() in _MILLIMETRES:
        per_mm = figures.get("plane_resolution", 0.0) / _MILLIMETRES[unit.lower()]
        stated = figures.get("focal_mm", 0.0) * per_mm
    full = 2 * figures.get("centre_x", 0.0) or figures.get("full_width", 0.0)
    scale = max(figures["px_along"], figures["px_across"]) / full if full else 1.0
    estimate = _from_equivalent(name, figures)
    is_resized = stated and scale < 0.9
    if is_resized and (not estimate or _is_near(stated * scale, estimate)):
        file.note(
            tr(
                "its images are reduced to {share:.0%} of their width, and their focal length with "
                "them. Import the originals if those will be processed."
            ).format(share=scale)
        )
        return stated * scale
    if stated and estimate and not _is_near(stated, estimate):
        file.note(
            tr(
                "its focal length of {stated:.0f} pixels does not fit the size of its images, "
                "which may have been reduced. {estimate:.0f} pixels are taken in its place."
            ).format(stated=stated, estimate=estimate)
        )
        return estimate
    return stated or estimate


def _is_near(one: float, other: float) -> bool:
    return abs(math.log(one / other)) < 0.2


def _from_equivalent(name: str, figures: _Figures) -> float:
    """A 35 mm equivalent is of the whole sensor, of which a wide image is only a band."""
    short, long = sorted((figures["px_along"], figures["px_across"]))
    preset = find_preset(name)
    is_cropped = long / short > WIDEST_SENSOR
    if preset and (is_cropped or "focal_35" not in figures):
        return preset.camera.focal * long / preset.across
    if is_cropped:
        short = next((one.along for one in presets().values() if one.across == long), 0.75 * long)
    return figures.get("focal_35", 0.0) * math.hypot(short, long) / FULL_FRAME


def unknown_camera(table: TextTable, cameras: list[CameraFields]) -> str:
    """What the list says of the cameras that it does not give the figures of."""
    said = (
        f"{name} {f'{parse_decimal(focal.split()[0]):g} mm' if focal[:1].isdigit() else ''}".strip()
        for name, focal, camera_fields in zip(
            table.texts("camera"), table.texts("focal_mm"), cameras
        )
        if not camera_fields
    )
    return ", ".join(list(dict.fromkeys(filter(None, said)))[:5])
