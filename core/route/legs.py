"""A strip's exposures as few straight legs, along each of which a camera is fired by distance."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Places

SAME_BASE, _SAME_STATION = 0.02, 0.05  # of a leg's base: by how much a base or a photo may move
SAME_ALTITUDE = 0.002  # of the flying height


@dataclass(frozen=True)
class Line3D:
    """A strip's exposures in flying order, in metres. `height` is its mean above the ground.

    The camera is tilted by `tilt` radians towards `look`, a unit complex number; or ahead.
    """

    name: str
    places: Places
    altitudes: Floats
    height: float
    tilt: float = 0.0
    look: complex | None = None

    def reversed(self) -> Line3D:
        return replace(self, places=self.places[::-1], altitudes=self.altitudes[::-1])


def in_one_sweep(strips: list[Line3D], may_turn: list[bool]) -> list[Line3D]:
    """Each that may be turned is flown from the end that is nearer to where the last one ended."""
    flown = strips[:1]
    for strip, is_free in zip(strips[1:], may_turn[1:]):
        to_start, to_end = np.abs(strip.places[[0, -1]] - flown[-1].places[-1])
        flown.append(strip.reversed() if is_free and to_end < to_start else strip)
    return flown


@dataclass(frozen=True)
class Stop:
    """A waypoint. `spacing` is that of the photos on the leg that starts here, or 0 for none.

    One on a `strip` with no spacing ends it. A fixed wing `circles` here up or down to `altitude`.
    """

    place: complex
    altitude: float
    strip: Line3D | None = None
    spacing: float = 0.0
    circles: bool = False


def strip_stops(strip: Line3D, longest: float = math.inf, slack: float = 1.0) -> list[Stop]:
    """Each leg holds a whole number of equal bases, and is at most `longest` if it has several.

    With more `slack`, photos may move further, and fewer legs are needed.
    """
    stops, start, last = [], 0, len(strip.places) - 1
    while start < last:
        end = last if _is_leg(strip, start, last, longest, slack) else start + 1
        while end < last and _is_leg(strip, start, end + 1, longest, slack):
            end += 1
        base = float(abs(strip.places[end] - strip.places[start])) / (end - start)
        stops.append(Stop(complex(strip.places[start]), float(strip.altitudes[start]), strip, base))
        start = end
    return [*stops, Stop(complex(strip.places[-1]), float(strip.altitudes[-1]), strip)]


def _is_leg(strip: Line3D, start: int, end: int, longest: float, slack: float) -> bool:
    places, altitudes = strip.places[start : end + 1], strip.altitudes[start : end + 1]
    shares, length = np.linspace(0, 1, len(places)), abs(places[-1] - places[0])
    base = length / (end - start)
    moved = np.abs(places[0] + shares * (places[-1] - places[0]) - places).max()
    lifted = np.abs(altitudes[0] + shares * (altitudes[-1] - altitudes[0]) - altitudes).max()
    return bool(
        length <= longest
        and moved <= slack * _SAME_STATION * base
        and np.abs(np.abs(np.diff(places)) - base).max() <= slack * SAME_BASE * base
        and lifted <= slack * SAME_ALTITUDE * strip.height
    )
