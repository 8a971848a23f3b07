"""The ground within reach of a route, at every point of it."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Places, largest_near
from ..planner.brief import Craft, Relief
from .legs import Stop

BANK = math.radians(25)  # of a fixed wing or an aircraft in a turn
GRAVITY = 9.81


@dataclass(frozen=True)
class Airframe:
    """A craft, and whether it can stop in the air."""

    craft: Craft
    hovers: bool

    @property
    def radius(self) -> float:
        """Of its turns, in metres."""
        return 0.0 if self.hovers else self.craft.speed**2 / GRAVITY / math.tan(BANK)

    @property
    def beside(self) -> float:
        """Metres by which it may stray from a line: a second's flight, and at least five."""
        return max(self.craft.speed, 5.0)

    @property
    def room(self) -> float:
        """The same, in turns and transit."""
        return self.beside + 2 * self.radius


@dataclass(frozen=True)
class GroundSection:
    """Points along a route, its altitude there, and the highest `ground` near; NaN if unknown."""

    places: Places
    altitudes: Floats
    ground: Floats

    @property
    def is_known(self) -> bool:
        return not np.isnan(self.ground).any()

    @property
    def clearances(self) -> Floats:
        """Infinite over unknown ground, for which `is_known` answers."""
        return np.where(np.isnan(self.ground), np.inf, self.altitudes - self.ground)

    @property
    def clearance(self) -> float:
        return float(self.clearances.min())

    @property
    def worst(self) -> complex:
        """The first place over unknown ground, else the nearest to the ground."""
        row = self.clearances.argmin() if self.is_known else np.isnan(self.ground).argmax()
        return complex(self.places[row])


class Floor:
    """A route must keep the `least` clearance, and is raised to the `wanted` where it can be."""

    def __init__(self, relief: Relief, airframe: Airframe, least: float, wanted: float) -> None:
        self._relief, self.least, self.wanted = relief, least, wanted
        self.name: Callable[[complex], str] = relief.name
        self._beside, self._room = (
            largest_near(relief.high, math.ceil(reach / relief.terrain.step))
            for reach in (airframe.beside, airframe.room)
        )

    def along(self, stops: list[Stop], is_strip: bool = False) -> GroundSection:
        """In steps of half a mesh, so that no node between two waypoints is passed over."""
        step = self._relief.terrain.step if self._relief.high.size > 1 else math.inf
        corners = np.array([stop.place for stop in stops])
        counts = np.ceil(2 * np.abs(np.diff(corners)) / step).clip(1).astype(np.int64)
        legs = [leg + np.arange(count) / count for leg, count in enumerate(counts)]
        at, numbers = np.concatenate([*legs, [len(counts)]]), np.arange(len(stops))
        places = np.interp(at, numbers, corners).astype(complex)
        altitudes = np.interp(at, numbers, [stop.altitude for stop in stops])
        ground = (self._beside if is_strip else self._room)[self._relief.terrain.nodes(places)]
        return GroundSection(places, altitudes, ground)

    def greatest_height(self, stops: list[Stop]) -> float:
        """Above the ground right below."""
        section = self.along(stops)
        heights = section.altitudes - self._relief.terrain.at(section.places)
        return float(heights.max())

    def highest_between(self, home: complex, stops: list[Stop]) -> float:
        """The highest ground that a straight way home from the route can meet; NaN if unknown."""
        places = self.along(stops).places
        starts = np.append(places[:: len(places) // 2000 + 1], [stop.place for stop in stops])
        count = 2 + int(2 * np.abs(starts - home).max() / self._relief.terrain.step)
        shares = np.linspace(0, 1, min(count, 2000) if self._relief.high.size > 1 else 1)
        ways = (self._relief.terrain.nodes(home + share * (starts - home)) for share in shares)
        return float(np.max([self._room[nodes].max() for nodes in ways]))
