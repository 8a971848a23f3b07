"""A flight as sorties from the take-off place, each within a time and a format's limits."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache

import numpy as np

from ..problems import InputError
from ..progress import Progress
from ..text import length_text, tr
from .floor import Airframe, Floor, GroundSection
from .legs import Line3D, Stop, strip_stops
from .links import Link, link_between

NEAREST = 0.7  # metres between two waypoints: DJI's aircraft refuse 0.5


@dataclass(frozen=True)
class Capacity:
    """A mission holds so many `items`, and legs up to `longest` metres.

    Each waypoint is an item. With `has_commands`, so is each setting of the camera or the heading.
    """

    items: float = math.inf
    longest: float = math.inf
    has_commands: bool = False
    slack: float = 1.0  # as for `strip_stops`

    def taken(self, stops: list[Stop]) -> int:
        strips = [(stop.strip, stop.spacing) for stop in stops if stop.strip and self.has_commands]
        return len(stops) + sum(1 + (strip.look is not None) for strip, _ in strips)


@dataclass(frozen=True)
class Sortie:
    """`links` lead to each of the `strips` and from the last; None where there is no take-off."""

    stops: list[Stop]
    strips: list[Line3D]
    links: list[Link | None]
    minutes: float


@dataclass(frozen=True)
class _Piece:
    """A link, with all `stops` from the one before it to the one after."""

    link: Link | None
    stops: list[Stop]
    seconds: float


class Dispatcher:
    """`home` is the take-off place on the ground, if there is one.

    What `steers` a craft must be safe in its turns and over all its ground. For a pilot's table,
    only the strips must be, and the `links` tell of the rest.
    """

    def __init__(
        self, airframe: Airframe, floor: Floor, capacity: Capacity, home: Stop | None, steers: bool
    ) -> None:
        self._airframe, self._floor, self._capacity = airframe, floor, capacity
        self._home, self._steers = home, steers

    def sorties(self, strips: list[Line3D], minutes: float, progress: Progress) -> list[Sortie]:
        flown = []
        for number, strip in enumerate(strips):
            progress.step(0.5 * number / len(strips))
            flown.append(self._checked(strip))
        above = self._above_home(float(np.median([strip.height for strip in strips])))
        seconds = [self._seconds(stops) for stops in flown]
        items = [self._capacity.taken(stops) for stops in flown]

        @cache
        def way(before: int | None, after: int | None) -> _Piece:
            start = above if before is None else flown[before][-1]
            return self._piece(start, above if after is None else flown[after][0])

        def need(piece: _Piece) -> np.ndarray:
            return np.array([piece.seconds, len(piece.stops)])

        found, first = list[Sortie](), 0
        # A sortie may also set the gimbal's tilt again for each further one.
        most = [60 * minutes, self._capacity.items - 2 * len({strip.tilt for strip in strips})]
        while first < len(strips):
            last, used = first, need(way(None, first)) + [seconds[first], items[first]]
            self._refuse_long(strips[first], used + need(way(first, None)), most)
            while last + 1 < len(strips):
                progress.step(0.5 + 0.5 * last / len(strips))
                more = used + need(way(last, last + 1)) + [seconds[last + 1], items[last + 1]]
                if np.any(more + need(way(last + 1, None)) > most):
                    break
                last, used = last + 1, more
            rows = list(range(first, last + 1))
            pieces = [way(a, b) for a, b in zip([None, *rows], [*rows, None])]
            found.append(self._sortie(pieces, [flown[row] for row in rows]))
            first = last + 1
        return found

    def _checked(self, strip: Line3D) -> list[Stop]:
        stops, craft = (
            strip_stops(strip, self._capacity.longest, self._capacity.slack),
            self._airframe.craft,
        )
        what = tr("Line {names}").format(names=strip.name)
        self._refuse_low(what, self._floor.along(stops, is_strip=True))
        steepest = (np.abs(np.diff(strip.altitudes)) / np.abs(np.diff(strip.places))).max()
        if (
            self._steers
            and not self._airframe.hovers
            and steepest * craft.speed > 1.05 * craft.climb
        ):
            form = tr(
                "{what} climbs or sinks at {needed:.1f} m/s, and the craft at {able:g} m/s. Plan "
                "it again for this craft, or correct SPEED and CLIMB_RATE."
            )
            raise InputError(
                form.format(what=what, needed=steepest * craft.speed, able=craft.climb)
            )
        return stops

    def _above_home(self, height: float) -> Stop | None:
        """Where the climb ends: at the usual flying height, and clear of the ground round it."""
        if self._home is None:
            return None
        ground = self._floor.along([self._home, self._home]).ground[0]
        altitude = np.fmax(self._home.altitude + height, ground + self._floor.wanted)
        return Stop(self._home.place, float(altitude))

    def _piece(self, start: Stop | None, end: Stop | None) -> _Piece:
        if start is None or end is None:
            return _Piece(None, [], 0.0)
        link = link_between(start, end, self._airframe, self._floor)
        stops = self._divided([start, *link.stops, end])
        climbs = [Stop(stop.place, stop.altitude) for stop in (start, end) if stop.strip is None]
        seconds = max(self._seconds(stops), self._airframe.craft.turn)
        seconds += sum(self._seconds([self._home, top]) for top in climbs if self._home)
        return _Piece(link, [stop for stop in stops if stop.strip is None], seconds)

    def _divided(self, stops: list[Stop]) -> list[Stop]:
        found = stops[:1]
        for start, end in zip(stops, stops[1:]):
            count = math.ceil(abs(end.place - start.place) / self._capacity.longest)
            way, rise = end.place - start.place, end.altitude - start.altitude
            shares = [number / count for number in range(1, count)]
            found += [
                *(Stop(start.place + s * way, start.altitude + s * rise) for s in shares),
                end,
            ]
        return found

    def _seconds(self, stops: list[Stop]) -> float:
        craft = self._airframe.craft
        return sum(
            max(abs(b.place - a.place) / craft.speed, abs(b.altitude - a.altitude) / craft.climb)
            for a, b in zip(stops, stops[1:])
        )

    def _sortie(self, pieces: list[_Piece], flown: list[list[Stop]]) -> Sortie:
        strips = [strip for stops in flown if (strip := stops[0].strip)]
        names = [tr("line {name}").format(name=strip.name) for strip in strips]
        names = [tr("the take-off place"), *names, tr("the take-off place")]
        stops: list[Stop] = []
        for piece, along, start, end in zip(pieces, [*flown, []], names, names[1:]):
            if piece.link and self._steers:
                what = tr("The way from {start} to {end}").format(start=start, end=end)
                self._refuse_low(what, piece.link.section)
            for stop in piece.stops + along:
                _append(stops, stop)
        seconds = sum(piece.seconds for piece in pieces) + sum(map(self._seconds, flown))
        return Sortie(stops, strips, [piece.link for piece in pieces], seconds / 60)

    def _refuse_low(self, what: str, section: GroundSection) -> None:
        place, least = self._floor.name(section.worst), length_text(self._floor.least)
        if not section.is_known:
            form = tr(
                "{what} cannot be checked, since the DEM has no heights near {place}. Give a DEM "
                "that covers the whole route."
            )
            raise InputError(form.format(what=what, place=place))
        if section.clearance < self._floor.least - 1e-6:
            form = tr(
                "{what} has a clearance of {clearance} near {place}, and needs {least}. Plan the "
                "flight over this DEM, higher, or in another direction."
            )
            clearance = length_text(section.clearance)
            raise InputError(form.format(what=what, clearance=clearance, place=place, least=least))

    def _refuse_long(self, strip: Line3D, needed: np.ndarray, most: list[float]) -> None:
        if needed[0] > most[0]:
            form = tr(
                "Line {name} alone takes {minutes:.1f} minutes, with the way there and back. Raise "
                "MAX_MINUTES, take off nearer, or plan shorter lines."
            )
            raise InputError(form.format(name=strip.name, minutes=needed[0] / 60))
        if needed[1] > most[1]:
            form = tr(
                "Line {name} alone needs {count:.0f} waypoints and commands, and this format has "
                "room for {limit:.0f}. Plan shorter or level lines, or choose another FORMAT."
            )
            raise InputError(form.format(name=strip.name, count=needed[1], limit=most[1]))


def _append(stops: list[Stop], stop: Stop) -> None:
    """Of two waypoints at one place, that on a strip stays; of two such, the later."""
    last = stops[-1] if stops else None
    if last and math.hypot(abs(stop.place - last.place), stop.altitude - last.altitude) < NEAREST:
        stops[-1] = stop if stop.strip else last
    else:
        stops.append(stop)
