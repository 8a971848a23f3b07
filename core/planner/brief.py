"""What a flight must achieve, over what ground, and what it costs to fly."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Floats, Places, path_length
from ..bundle.flight import Camera
from ..bundle.terrain import Terrain

CLEARANCE = 0.25  # of the greatest flying height: no ground comes nearer to the camera


class Altitudes(IntEnum):
    BLOCK = 0
    STRIP = 1
    FOLLOW = 2


@dataclass(frozen=True)
class Craft:
    """Its speed and its rate of climb in m/s, and the seconds that a turn takes."""

    speed: float
    climb: float
    turn: float

    def hours(self, paths: list[Places]) -> float:
        """From the first photo to the last, with the turns and transit between these strips."""
        transit = (abs(b[0] - a[-1]) / self.speed for a, b in zip(paths, paths[1:]))
        between = sum(max(seconds, self.turn) for seconds in transit)
        return (sum(map(path_length, paths)) / self.speed + between) / 3600


@dataclass(frozen=True)
class Brief:
    """`height` is the greatest above the ground, which gives the coarsest GSD.

    The overlaps are shares. `extra` photos lie beyond each end of a strip; None gives those that
    still see the area. A `wary` plan also narrows its view where the ground is steep
    enough to hide itself. The strips are laid out as for vertical photos, whatever the `tilt`.
    """

    camera: Camera
    height: float
    forward: float
    side: float
    altitudes: Altitudes
    craft: Craft
    extra: int | None = None
    wary: bool = False
    tilt: float = 0.0

    @property
    def base_ratio(self) -> float:
        """The longest base for each metre above the ground."""
        return 2 * self.camera.half_view[0] * (1 - self.forward)

    @property
    def reach_ratio(self) -> float:
        """How far to each side a strip serves, for each metre above the ground."""
        return self.camera.half_view[1] * (1 - self.side)

    @property
    def base(self) -> float:
        """Between photos over flat ground."""
        return self.base_ratio * self.height

    @property
    def overrun(self) -> float:
        """Half a photo further, the area's edge is in as many photos as its inside."""
        return (
            self.camera.half_view[0] * self.height if self.extra is None else self.extra * self.base
        )

    @property
    def spacing(self) -> float:
        """Between strips over flat ground."""
        return 2 * self.reach_ratio * self.height

    @property
    def extra_photos(self) -> int:
        return math.floor(0.5 / (1 - self.forward) - 1e-6) if self.extra is None else self.extra

    @property
    def gradient(self) -> float:
        """The steepest climb or descent along a strip."""
        return self.craft.climb / self.craft.speed if self.altitudes is Altitudes.FOLLOW else 0.0


@dataclass(frozen=True)
class Relief:
    """The ground, and on its lattice the lowest and the highest that lies round each node.

    Both are NaN where some of that ground is not known. `name` puts a place into words.
    """

    terrain: Terrain
    low: Floats
    high: Floats
    name: Callable[[complex], str]

    def highest(self, places: Places) -> Floats:
        return self.high[self.terrain.nodes(places)]


@dataclass(frozen=True)
class Pass:
    """A strip as it is flown: the places of its photos, and their altitudes."""

    places: Places
    altitudes: Floats
    is_cross: bool = False
    is_split: bool = False
    is_cut_short: bool = False

    def reversed(self) -> Pass:
        flags = self.is_cross, self.is_split, self.is_cut_short
        return Pass(self.places[::-1], self.altitudes[::-1], *flags)


def in_flying_order(passes: list[Pass]) -> list[Pass]:
    """Each is flown from the end that is nearer to where the last one ended."""
    flown = passes[:1]
    for one in passes[1:]:
        to_start, to_end = np.abs(one.places[[0, -1]] - flown[-1].places[-1])
        flown.append(one.reversed() if to_end < to_start else one)
    return flown
