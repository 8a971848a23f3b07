"""The flight over an area or a corridor: its cheapest direction, and a check of the result."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Places
from ..bundle.photos import Photos, rotations
from ..coverage.views import Lack, Needs, Viewer
from ..geometry.flight_lines import Pattern, area_lines, narrowest
from ..geometry.region import select, vertices
from ..geometry.tracks import courses
from ..problems import InputError
from ..progress import Progress
from ..text import length_text, tr
from .brief import CLEARANCE, Altitudes, Brief, Pass, Relief, in_flying_order
from .cells import Mesh
from .parts import Part, cross_part
from .strips import cover

DIRECTIONS = 18  # tried on a coarse grid, besides those of the area's longest sides
FINALISTS = 4  # of those, which are planned in full
SAMPLED_PLACES = 30_000

Tried = tuple[complex, list[Pass]]


@dataclass(frozen=True)
class Survey:
    """The strips in flying order, and the `share` of the area that the terrain still hides."""

    passes: list[Pass]
    hidden: Places
    share: float


def plan_survey(parts: list[Part], relief: Relief, brief: Brief, progress: Progress) -> Survey:
    """Where the terrain hides ground from the plan, a denser one is taken if that mends it."""
    places = _samples([part for part in parts if not part.is_cross], relief)
    passes = _plan(parts, relief, brief, progress.part(0, 0.7))
    hidden = _hidden(passes, places, relief, brief)
    if len(hidden):
        with suppress(InputError):
            denser = _plan(parts, relief, replace(brief, wary=True), progress.part(0.7, 1))
            if len(left := _hidden(denser, places, relief, brief)) < len(hidden) / 5:
                passes, hidden = denser, left
    for one in passes:
        count = math.ceil(abs(one.places[-1] - one.places[0]) / relief.terrain.step)
        track = np.linspace(one.places[0], one.places[-1], count + 1)
        _refuse_unknown(track[np.isnan(relief.highest(track))], relief, is_area=False)
    return Survey(passes, hidden, len(hidden) / len(places))


def _plan(parts: list[Part], relief: Relief, brief: Brief, progress: Progress) -> list[Pass]:
    level = _block_altitude(parts, relief, brief)
    strips, crossing = [], [part for part in parts if part.is_cross]
    parts = [part for part in parts if not part.is_cross]
    for number, part in enumerate(parts):
        share = progress.part(number / len(parts), (number + 1) / len(parts))
        heading, passes = _cheapest(part, relief, brief, level, share)
        strips += passes
        if part.cross:
            pattern = Pattern(brief.spacing, 0, part.cross)
            lines = area_lines(part.area, heading, pattern, progress)
            crossing += [cross_part(line.vertices) for line in lines if line.is_cross]
    for part in crossing:
        passes = _cheapest(part, relief, brief, level, progress.part(1, 1))[1]
        strips += [replace(one, is_cross=True) for one in passes]
    return in_flying_order(strips)


def _cheapest(
    part: Part, relief: Relief, brief: Brief, level: float | None, progress: Progress
) -> Tried:
    """The direction with the least sum of photos and hours, each as a share of its best."""

    def ranked(headings: list[complex], size: float, share: Progress) -> list[Tried]:
        tried, refusals = [], []
        for number, heading in enumerate(headings):
            cells = Mesh.over(part.area, heading, size, relief, brief)
            step = share.part(number / len(headings), (number + 1) / len(headings))
            try:
                tried.append((heading, cover(cells, relief, brief, level, step)))
            except InputError as refusal:
                refusals.append(refusal)
        if not tried:
            raise refusals[0]
        paths = [[one.places for one in passes] for _, passes in tried]
        costs = np.array([[sum(map(len, one)), brief.craft.hours(one)] for one in paths])
        order = np.argsort((costs / costs.min(axis=0)).sum(axis=1).round(6), kind="stable")
        return [tried[row] for row in order]

    fine = relief.terrain.step
    if part.heading is not None:
        return ranked([part.heading], fine, progress)[0]
    headings = _directions(part.area, brief)
    finalists = headings[:1]
    with suppress(InputError):
        coarse = ranked(headings, max(fine, brief.spacing / 16), progress.part(0, 0.6))
        finalists += [heading for heading, _ in coarse[:FINALISTS] if heading != headings[0]]
    return ranked(finalists, fine, progress.part(0.6, 1))[0]


def _directions(area: BaseGeometry, brief: Brief) -> list[complex]:
    """First that of the fewest lines over flat ground. They all turn with the area."""
    first = narrowest(area, brief.spacing)
    sides = np.diff(vertices(area.convex_hull.simplify(brief.spacing / 10).exterior))
    longest = np.angle(sides[np.argsort(-np.abs(sides).round(3), kind="stable")[:4]] / first)
    angles = np.append(np.arange(DIRECTIONS) * np.pi / DIRECTIONS, longest % np.pi)
    distinct = np.unique(np.round(np.degrees(angles)) % 180, return_index=True)[1]
    return (first * np.exp(1j * angles[distinct])).tolist()


def _block_altitude(parts: list[Part], relief: Relief, brief: Brief) -> float | None:
    if brief.altitudes is not Altitudes.BLOCK:
        return None
    grids = [
        Mesh.over(part.area, part.heading or 1, relief.terrain.step, relief, brief)
        for part in parts
    ]
    lowest, top = min(g.low.min() for g in grids), max(grids, key=lambda grid: grid.high.max())
    if top.high.max() - lowest > (1 - CLEARANCE) * brief.height:
        row, column = np.unravel_index(top.high.argmax(), top.high.shape)
        raise InputError(
            tr(
                "No one altitude serves: the GSD allows {height} above the lowest ground, and near "
                "{place} the ground is {rise} higher than that. Set ALTITUDES to one for each "
                "strip or to follow the terrain, or allow a coarser GSD."
            ).format(
                height=length_text(brief.height),
                place=relief.name(top.places(top.x[[column]], top.y[row])[0]),
                rise=length_text(top.high.max() - lowest),
            )
        )
    return float(lowest) + brief.height


def _samples(parts: list[Part], relief: Relief) -> Places:
    """Places all over the area, which must have a height everywhere."""
    terrain, found = relief.terrain, []
    size = max(terrain.step, math.sqrt(sum(part.area.area for part in parts) / SAMPLED_PLACES))
    row, column = np.nonzero(np.isnan(relief.high))
    unknown = terrain.origin + terrain.step * (column + 1j * row)
    for part in parts:
        west, south, east, north = part.area.bounds
        near = (unknown.real > west - size) & (unknown.real < east + size)
        near &= (unknown.imag > south - size) & (unknown.imag < north + size)
        touching = select(part.area.buffer(1.5 * terrain.step, 2), unknown[near])
        _refuse_unknown(unknown[near][touching], relief, is_area=True)
        places = (np.arange(west, east, size) + 1j * np.arange(south, north, size)[:, None]).ravel()
        inner = part.area.representative_point()
        found += [places[select(part.area, places)], np.array([complex(inner.x, inner.y)])]
    return np.concatenate(found)


def _refuse_unknown(places: Places, relief: Relief, is_area: bool) -> None:
    if not len(places):
        return
    form = tr(
        "The DEM has no heights for some of the area, as near {place}, and no flight is planned "
        "over unknown ground. Fill its gaps, or take a DEM that reaches beyond the area."
    )
    if not is_area:
        form = tr(
            "The lines run on beyond the area, to {place}, where the DEM has no heights. No flight "
            "is planned over unknown ground. Take a larger DEM, or decrease EXTRA_PHOTOS."
        )
    raise InputError(form.format(place=relief.name(complex(places[len(places) // 2]))))


def _hidden(passes: list[Pass], places: Places, relief: Relief, brief: Brief) -> Places:
    flattest = math.hypot(brief.base_ratio, brief.reach_ratio)
    if relief.terrain.steepest * flattest < 1:
        return places[:0]
    strip = np.repeat(np.arange(len(passes)), [len(one.places) for one in passes])
    place = np.concatenate([one.places for one in passes])
    nominal = np.full(len(strip), brief.height)
    photos = Photos(
        (brief.camera,),
        0 * strip,
        strip,
        place,
        np.concatenate([one.altitudes for one in passes]),
        rotations(courses(place, strip), 0 * nominal),
        nominal,
        nominal * brief.base_ratio * CLEARANCE,
        np.arange(len(strip), dtype=float),
        np.zeros((len(strip), 2)),
        np.zeros((len(strip), 2)),
        np.arange(len(strip)),
    )
    needs = Needs(brief.height / brief.camera.focal, brief.forward, brief.side)
    return places[Viewer(photos, relief.terrain, needs).at(places).lack == Lack.HIDDEN]
