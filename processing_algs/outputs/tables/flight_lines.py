"""The fields by which flight lines tell a prediction how they are flown."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ....core.text import tr
from ..storage.layers import Column

CAMERA_FIELDS = ("camera", "focal_px", "px_along", "px_across", "pixel_um")


def flight_columns(**values: Sequence[Any]) -> list[Column]:
    fields = {
        "kind": (tr("Kind"), str),
        "height": (tr("Height (m)"), float),
        "height_ref": (tr("Height is above"), str),
        "photos_at": (tr("Photos are taken at"), str),
        "spacing": (tr("Photo spacing (m)"), float),
        "speed": (tr("Ground speed (m/s)"), float),
        "tilt": (tr("Tilt from the nadir (°)"), float),
        "look": (tr("Azimuth that the camera faces (°)"), float),
        "camera": (tr("Camera"), str),
        "focal_px": (tr("Focal length (pixels)"), float),
        "px_along": (tr("Pixels along"), int),
        "px_across": (tr("Pixels across"), int),
        "pixel_um": (tr("Sensor pixel size (µm)"), float),
    }
    return [
        Column(name, fields[name][0], field_values, fields[name][1])
        for name, field_values in values.items()
    ]


def camera_columns(cameras: Sequence[Mapping[str, str | float]]) -> list[Column]:
    return flight_columns(**{name: [one.get(name) for one in cameras] for name in CAMERA_FIELDS})
