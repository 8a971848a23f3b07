"""The ground to fly, and the flight over it: on flat ground, or fitted to the terrain."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..arrays import Places
from ..bundle.exposures import bases_along
from ..bundle.flight import Above, Flight
from ..bundle.terrain import Terrain
from ..geometry.flight_lines import Line, Pattern, area_lines, corridor_lines, narrowest
from ..geometry.region import coordinates, members
from ..geometry.tracks import usual_step
from ..plan import Strip
from ..progress import Progress
from .brief import Brief, Pass, Relief, in_flying_order
from .parts import THIN, Part, corridor_parts
from .survey import Survey, plan_survey


@dataclass(frozen=True)
class Site:
    """Polygons, or the `area` of corridors that are `width` metres wide about their `axes`.

    Without a `heading`, each polygon gets the cheapest; or, if the plan `is_quick`, the one with
    the fewest strips. There are `cross` strips.
    """

    area: BaseGeometry
    heading: complex | None = None
    cross: int = 0
    axes: tuple[Places, ...] = ()
    width: float = 0.0
    is_quick: bool = False

    @classmethod
    def along(cls, axes: list[Places], width: float, cross: int) -> Site:
        half = max(width / 2, THIN)
        bands = [LineString(coordinates(axis)).buffer(half, 4, cap_style=2) for axis in axes]
        return cls(unary_union(bands), None, cross, tuple(axes), width)

    def widened(self, margin: float) -> Site:
        if not margin:
            return self
        if not self.axes:
            return replace(self, area=self.area.buffer(margin, join_style=2, mitre_limit=1.5))
        longer = [axis.copy() for axis in self.axes]
        for axis in longer:
            axis[[0, -1]] += margin * np.exp(1j * np.angle(axis[[0, -1]] - axis[[1, -2]]))
        return Site.along(longer, self.width + 2 * margin, self.cross)

    def flat_lines(self, brief: Brief, progress: Progress) -> list[Line]:
        pattern = Pattern(brief.spacing, brief.overrun, self.cross)
        if not self.axes:
            return area_lines(self.area, self.heading, pattern, progress)
        return [line for axis in self.axes for line in corridor_lines(axis, self.width, pattern)]

    def parts(self, brief: Brief) -> list[Part]:
        if self.axes:
            return [p for a in self.axes for p in corridor_parts(a, self.width, self.cross, brief)]
        return [
            Part(
                part,
                self.heading or (narrowest(part, brief.spacing) if self.is_quick else None),
                self.cross,
            )
            for part in members(self.area)
        ]


@dataclass(frozen=True)
class FlightPlan:
    """The `passes` in flying order: along the `lines` of flat ground, or those of a `survey`."""

    brief: Brief
    passes: list[Pass]
    lines: list[Line] | None = None
    survey: Survey | None = None

    @classmethod
    def flat(cls, site: Site, brief: Brief, progress: Progress) -> FlightPlan:
        return cls.on_lines(site.flat_lines(brief, progress), brief)

    @classmethod
    def on_lines(cls, lines: list[Line], brief: Brief) -> FlightPlan:
        return cls(brief, in_flying_order([_evenly(line, brief) for line in lines]), lines)

    @classmethod
    def fitted(cls, site: Site, brief: Brief, relief: Relief, progress: Progress) -> FlightPlan:
        survey = plan_survey(site.parts(brief), relief, brief, progress)
        return cls(brief, survey.passes, survey=survey)

    @property
    def places(self) -> Places:
        return np.concatenate([one.places for one in self.passes])

    @property
    def photos(self) -> int:
        """Those of all heads."""
        return sum(len(one.places) for one in self.passes) * self.brief.camera.photos_at_once

    @property
    def paths(self) -> list[Places]:
        return (
            [line.vertices for line in self.lines]
            if self.lines
            else [one.places for one in self.passes]
        )

    @property
    def hours(self) -> float:
        return self.brief.craft.hours([one.places for one in self.passes])

    @property
    def shortest_base(self) -> float:
        if self.lines:
            return self.brief.base
        return float(min(np.abs(np.diff(one.places)).min() for one in self.passes))

    def greatest_height(self, relief: Relief) -> float:
        """Above the ground, anywhere along the strips."""
        heights = []
        for one in self.passes:
            along = np.abs(one.places - one.places[0])
            stations = np.append(np.arange(0, along[-1], relief.terrain.step / 2), along)
            lowest = relief.low[relief.terrain.nodes(np.interp(stations, along, one.places))]
            heights.append(np.nanmax(np.interp(stations, along, one.altitudes) - lowest))
        return float(max(heights))

    def as_flown(self, terrain: Terrain) -> tuple[list[Strip], list[Flight]]:
        """For the bundle, as it reads them from the planned lines."""
        brief = self.brief
        flight = Flight(brief.camera, brief.height, brief.base, brief.tilt)
        if self.lines:
            strips = [Strip(path, k, str(k)) for k, path in enumerate(self.paths, 1)]
            return strips, [flight] * len(strips)
        flights = []
        for one in self.passes:
            steps = np.abs(np.diff(one.places))
            shares = (np.append(0, np.cumsum(steps)) / steps.sum()).tolist()
            flights.append(
                replace(
                    flight,
                    height=float(np.mean(one.altitudes - terrain.at(one.places))),
                    base=usual_step(steps),
                    above=Above.DATUM,
                    profile=tuple(zip(shares, one.altitudes.tolist())),
                    exposures=tuple(shares),
                )
            )
        return [Strip(path[[0, -1]], k, str(k)) for k, path in enumerate(self.paths, 1)], flights


def _evenly(line: Line, brief: Brief) -> Pass:
    along = np.append(0, np.cumsum(np.abs(np.diff(line.vertices))))
    count = int(bases_along(along[-1:], brief.base)[0]) + 1
    places = np.interp(np.linspace(0, along[-1], count), along, line.vertices)
    return Pass(places, np.full(len(places), brief.height), line.is_cross)
