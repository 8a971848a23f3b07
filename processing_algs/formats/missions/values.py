"""What all mission readers share: numbers, places, and the note on what is not understood."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ....core.problems import InputError
from ....core.text import listing, tr
from ...gis.geodesy import WGS84
from ..content import File
from ..numbers import parse_decimal


def read_number(value: Any) -> float:
    """From JSON or XML. A decimal comma can only be that there."""
    return parse_decimal(str(value).strip())


def optional(value: Any) -> float | None:
    return (
        None if value is None or str(value).strip().lower() in ("", "nan") else read_number(value)
    )


def is_true(value: Any) -> bool:
    return str(value).strip().lower() in ("true", "1")


def place(longitude: Any, latitude: Any) -> complex:
    degrees = complex(read_number(longitude), read_number(latitude))
    if abs(degrees.real) > 180 or abs(degrees.imag) > 90:
        raise InputError(
            tr(
                "a waypoint has latitude {north:g} and longitude {east:g}, which is not on the "
                "Earth. Check the order of the columns."
            ).format(north=degrees.imag, east=degrees.real)
        )
    return degrees


def leg(start: complex, end: complex) -> tuple[float, float]:
    """The azimuth in degrees and the length in metres from one waypoint to another."""
    azimuth, _, length = WGS84.inv(start.real, start.imag, end.real, end.imag)
    return azimuth, length


def tilt_of(pitch: float) -> float:
    """Degrees from the nadir, for a gimbal's pitch: 0 at the horizon and -90 straight down."""
    return round(90 + pitch, 6)


def note_ignored(file: File, names: Iterable[str]) -> None:
    if names := list(names):
        file.note(
            tr(
                "not taken into account, though it may move the aircraft or the camera: {names}. "
                "Check the lines and their fields."
            ).format(names=listing(names))
        )
