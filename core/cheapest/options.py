"""The flights that the terms allow, and what can be said of them before any is planned."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ..arrays import Floats
from ..bundle.rig import oblique_reach
from ..geometry.flight_lines import narrowest
from ..geometry.region import members, vertices
from ..planner.brief import Brief
from ..planner.site import Site
from .terms import Task

HEIGHT_STEP = 0.975
MOST_FORWARD, MOST_SIDE, OVERLAP_STEP = 0.9, 0.85, 0.05
TILTED_SIDE = 0.02  # of side overlap that the near edge of a tilted photo loses
PHASES = 14  # places between two photos, and between two strips


@dataclass(frozen=True)
class FlightOption:
    """`height` is that of vertical photos with its GSD. Angles are radians, and overlaps shares."""

    height: float
    forward: float
    side: float
    cross: int
    tilt: float

    @property
    def depth(self) -> float:
        """The exposures that see a place."""
        return 1 / (1 - self.forward) / (1 - self.side)

    def brief(self, task: Task) -> Brief:
        """A tilted camera flies lower, so that the far edge of its share keeps the GSD."""
        brief, freedom = task.brief, task.freedom
        served = brief.camera.half_view[0] * (1 - self.forward)
        height = self.height * (math.cos(self.tilt) - served * math.sin(self.tilt))
        side = self.side + TILTED_SIDE * bool(self.tilt)
        brief = replace(brief, height=height, forward=self.forward, side=side, tilt=self.tilt)
        return slowed(brief, brief.base, freedom.interval) if freedom.can_slow else brief


def slowed(brief: Brief, base: float, interval: float) -> Brief:
    """To the speed at which the camera just keeps up, in whole decimetres a second."""
    if base >= interval * brief.craft.speed:
        return brief
    speed = max(math.floor(10 * base / interval) / 10, 0.1)
    return replace(brief, craft=replace(brief.craft, speed=speed))


def site_for(task: Task, brief: Brief, heading: complex | None, cross: int) -> Site:
    margin = task.freedom.margin
    margin = oblique_reach(brief.camera) * brief.height if margin is None else margin
    return Site(task.area, heading, cross, is_quick=True).widened(margin * bool(brief.camera.heads))


def all_options(task: Task) -> list[FlightOption]:
    needs, freedom = task.specification.needs, task.freedom
    lowest, highest = freedom.heights
    heights = highest * HEIGHT_STEP ** np.arange(1 + int(math.log(lowest / highest, HEIGHT_STEP)))
    overlaps = []
    for least, most in ((needs.forward or 0, MOST_FORWARD), (needs.side or 0, MOST_SIDE)):
        steps = np.arange(math.floor(least / OVERLAP_STEP + 1.5), round(most / OVERLAP_STEP) + 1)
        # Low overlaps differ little in what they cost and give.
        further = [round(s * OVERLAP_STEP, 2) for s in steps.tolist() if s >= 10 or not s % 2]
        overlaps.append([least, *further])
    ways = itertools.product(heights.tolist(), *overlaps, freedom.crosses, freedom.tilts)
    return list(itertools.starmap(FlightOption, ways))


def headings_for(task: Task) -> list[complex | None]:
    """None is each polygon's narrowest way. One polygon also gets its longest sides, and across."""
    if task.freedom.heading is not None or len(members(task.area)) > 1:
        return [task.freedom.heading]
    size = math.sqrt(task.area.area)
    sides = np.diff(vertices(task.area.simplify(size / 50).exterior))
    first, found = narrowest(task.area, size), list[complex]()
    for way in (first, *sides[np.argsort(-np.abs(sides).round(3), kind="stable")[:2]], 1j * first):
        if all(abs((way / abs(way) / other).imag) > 0.1 for other in found):
            found.append(complex(way / abs(way)))
    return [*found]


def rough_flights(task: Task, options: list[FlightOption], heading: complex | None) -> Floats:
    """(2, options): about the photos and the hours, over flat ground."""
    briefs = [option.brief(task) for option in options]
    figures = [(b.height, b.spacing, b.base, b.overrun, b.craft.speed) for b in briefs]
    height, spacing, base, overrun, speed = np.array(figures).T
    cross, camera = np.array([option.cross for option in options]), task.brief.camera
    margin = oblique_reach(camera) * height if task.freedom.margin is None else task.freedom.margin
    lines, length = np.zeros((2, len(options)))
    for part in members(task.area):
        outline = vertices(part.convex_hull.exterior) / (heading or narrowest(part, part.length))
        width = np.ptp(outline.imag)
        count = np.ceil((width + 2 * margin) / spacing - 1e-3)
        lines += count + cross
        length += count * (part.area / width + 2 * margin) + cross * (width + 2 * margin)
    length += 2 * overrun * lines
    turns = (lines - 1) * np.maximum(task.brief.craft.turn, spacing / speed)
    return np.array(
        [(length / base + 1.5 * lines) * camera.photos_at_once, (length / speed + turns) / 3600]
    )


@cache
def flat_measuring(half_view: tuple[float, float], forward: float, side: float) -> Floats:
    """(2, phases): the variances of measuring a point in plan and height, inside a flat block.

    They are for vertical photos, in units of the image error's square on the ground.
    """
    shares, sums = (np.arange(PHASES) + 0.5) / PHASES, []
    for half, overlap in zip(half_view, (forward, side)):
        count = math.ceil(0.5 / (1 - overlap)) + 1
        offsets = (shares[:, None] + np.arange(-count, count)) * 2 * half * (1 - overlap)
        offsets = np.where(np.abs(offsets) < half, offsets, np.nan)
        sums.append(
            [np.sum(~np.isnan(offsets), 1), np.nanmean(offsets, 1) ** 2, np.nanvar(offsets, 1)]
        )
    (along, across), rays = np.array(sums), np.outer(sums[0][0], sums[1][0])
    height = 1 / (rays * np.maximum(along[2, :, None] + across[2], 1e-6))
    return np.array([2 / rays + height * (along[1, :, None] + across[1]), height]).reshape(2, -1)
