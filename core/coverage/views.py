"""How each place is seen: by how many photos, with what overlaps, GSD and building lean.

A place has p forward and q side overlap if a photo sees it within the middle 1 − p of its length
and 1 − q of its width. Its GSD is that photo's.
"""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, fields, replace
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..arrays import Floats, Indices, Mask, Places, chunks, run_minima, run_starts
from ..bundle.footprints import footprints_of
from ..bundle.photos import Photos
from ..bundle.sight import is_hidden
from ..bundle.terrain import Terrain
from ..cores import in_parallel
from ..geometry.grid_index import RectangleIndex
from ..geometry.tracks import courses

STEREO_OVERLAP = 0.5
# Specifications give whole percents, so a figure that rounds to theirs meets them.
ROUNDING = 0.005
BATCH = 4000  # places at a time, so that their rays stay in the cache
SIDES = 4
SEAMS = 300  # photos whose next strip is looked for


@dataclass(frozen=True)
class Needs:
    """The coarsest GSD in metres, the least overlaps as shares, and the fewest photos of a place.

    None is not asked.
    """

    gsd: float | None = None
    forward: float | None = None
    side: float | None = None
    photos: int = 2


class Lack(IntEnum):
    """Why a place misses what is needed. Of several, the first counts."""

    NOTHING = 0
    TERRAIN = 1  # the DEM has no height there
    HIDDEN = 2  # it would pass if the terrain hid it from no photo
    PHOTOS = 3
    FORWARD = 4
    SIDE = 5
    GSD = 6


@dataclass(frozen=True)
class Views:
    """A row for each place. Where no photo sees it, the overlaps are 0, and GSD and lean NaN.

    `lean` is how far the top of a building is displaced, for each metre of its height, in the
    photo that looks down on it most steeply. `sides` counts the directions from which a rig's
    oblique heads see the place.
    """

    photos: Indices
    forward: Floats
    side: Floats
    gsd: Floats
    lean: Floats
    sides: Indices
    lack: Indices

    @classmethod
    def joined(cls, parts: list[Views]) -> Views:
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))


@dataclass(frozen=True)
class _Rays:
    """Sorted by `place`, and then by photo. The overlaps are those that the photo gives there."""

    place: Indices
    photo: Indices
    forward: Floats
    side: Floats
    gsd: Floats
    lean: Floats

    def only(self, rows: Mask) -> _Rays:
        return _Rays(*(getattr(self, field.name)[rows] for field in fields(self)))


class Viewer:
    """Photos over their terrain, held against what is needed.

    Of a rig, the first head must give the GSD and the overlaps. All heads count as photos.
    """

    def __init__(self, photos: Photos, terrain: Terrain, needs: Needs) -> None:
        self.photos, self.terrain, self.needs = photos, terrain, needs
        # Each strip's photos then follow each other among the rays of a place.
        self._order = order = np.lexsort((photos.station, photos.strip))
        boxes = footprints_of(photos, terrain, deepest=20)
        self.index = RectangleIndex(
            boxes.centre[order], boxes.heading[order], 1.15 * boxes.half[order]
        )
        poses, self._is_mounted = photos.poses, photos.is_mounted
        by_station = np.lexsort((poses.station, poses.strip))
        course = courses(poses.place[by_station], poses.strip[by_station])
        self._course = course = course[np.argsort(by_station)][photos.exposure[order]]
        self._side = _sides(photos)
        axes = photos.rotation[order].copy()
        axes[:, :2] /= photos.half_view.T[order, :, None]
        # A photo's length is its side along the track, however the camera is mounted.
        is_turned = np.abs((boxes.heading[order] / course).imag) > np.sqrt(0.5)
        axes[is_turned, :2] = axes[is_turned, 1::-1]
        self._half_view = np.where(is_turned, *(photos.half_view[::k, order] for k in (-1, 1)))
        self._axes = np.ascontiguousarray(axes.transpose(1, 2, 0))

    @cached_property
    def most_sides(self) -> int:
        """The directions in which a rig's heads look, with strips flown in the usual one."""
        counts = np.bincount(self._side, minlength=SIDES + 1)[:SIDES]
        return int(np.count_nonzero(counts > 0.2 * counts.max()))

    def needing(self, needs: Needs) -> Viewer:
        other = copy(self)
        other.needs = needs
        return other

    def over(self, terrain: Terrain) -> Viewer:
        return Viewer(self.photos, terrain, self.needs)

    def at(self, places: Places) -> Views:
        size = min(self.index.batch, BATCH)
        parts = [places[part] for part in chunks(len(places), size)] or [places]
        return Views.joined(list(in_parallel(self._views, parts)))

    def seams(self) -> list[tuple[Places, Floats]]:
        """Places midway between photos, then between strips, and the neighbours' overlap there."""
        if self.photos.has_rig:
            return Viewer(self.photos.poses, self.terrain, self.needs).seams()
        place, altitude, strip = (
            getattr(self.photos, name)[self._order] for name in ("place", "altitude", "strip")
        )
        first = np.flatnonzero(np.diff(strip) == 0)
        some = np.arange(len(place))[:: len(place) // SEAMS + 1].repeat(2)
        size = 2 * self._half_view[:, some] * self.photos.height[self._order][some]
        # A neighbour that overlaps a photo sees the middle of its left or its right edge.
        edges = 0.45j * self._course[some] * size[1] * np.resize([1, -1], len(some))
        row, other = self.index.near(place[some] + edges)
        some, (length, width) = some[row], size[:, row]
        offset = (place[other] - place[some]) / self._course[some]
        is_parallel = np.abs((self._course[other] / self._course[some]).imag) < 0.2
        is_beside = (np.abs(offset.real) < length / 2) & (np.abs(offset.imag) > width / 50)
        rows = np.flatnonzero(is_parallel & is_beside & (strip[other] != strip[some]))
        rows = rows[run_minima(some[rows], np.abs(offset.imag[rows]))]
        second, aside = some[rows], offset.imag[rows]
        found = []
        steps = place[first + 1] - place[first], 1j * self._course[second] * aside
        for rows, step, half in zip((first, second), steps, self._half_view):
            middle = place[rows] + step / 2
            span = 2 * half[rows] * np.maximum(altitude[rows] - self.terrain.at(middle), 1e-6)
            overlap = 1 - np.abs(step) / span
            found.append((middle[overlap < 0.99], overlap[overlap < 0.99]))
        return found

    def _views(self, places: Places) -> Views:
        heights = self.terrain.at(places)
        rays = self._rays(places, heights)
        hidden = is_hidden(
            self.terrain,
            places[rays.place],
            heights[rays.place],
            self.photos.place[rays.photo],
            self.photos.altitude[rays.photo],
        )
        views = self._best(rays.only(~hidden) if hidden.any() else rays, len(places))
        lack = views.lack.copy()
        if hidden.any() and lack.any():
            unhidden = self._best(rays.only(lack[rays.place] > 0), len(places))
            lack[(lack > 0) & (unhidden.lack == Lack.NOTHING)] = Lack.HIDDEN
        lack[self.terrain.is_gap(places)] = Lack.TERRAIN
        return replace(views, lack=lack)

    def _rays(self, places: Places, heights: Floats) -> _Rays:
        place, slot = self.index.near(places)
        photo = self._order[slot]
        level = places[place] - self.photos.place[photo]
        up = heights[place] - self.photos.altitude[photo]
        along, across, depth = (
            east[slot] * level.real + north[slot] * level.imag + upward[slot] * up
            for east, north, upward in self._axes
        )
        seen = np.flatnonzero((np.abs(along) < depth) & (np.abs(across) < depth) & (up < 0))
        depth, photo = depth[seen], photo[seen]
        return _Rays(
            place[seen],
            photo,
            1 - np.abs(along[seen]) / depth,
            1 - np.abs(across[seen]) / depth,
            depth / self.photos.focal[photo],
            np.abs(level[seen]) / -up[seen],
        )

    def _best(self, rays: _Rays, count: int) -> Views:
        """Each place's photo: the nearest in the nearest strip, of those that give what is needed.

        On flat ground its overlaps are the usual ones, however the strips are staggered.
        """
        needs, photos = self.needs, np.bincount(rays.place, minlength=count)
        sides = np.zeros((count, SIDES + 1), bool)
        if self.photos.has_rig:
            sides[rays.place, self._side[rays.photo]] = True
            rays = rays.only(~self._is_mounted[rays.photo])
        shortfalls = [
            (needs.forward or 0) - rays.forward,
            (needs.side or 0) - rays.side,
            rays.gsd / (needs.gsd or np.inf) - 1,
        ]
        misses, most = np.greater(shortfalls, ROUNDING), np.max(shortfalls, axis=0)
        rank = 8 * (most > ROUNDING) + 4 * (rays.forward < STEREO_OVERLAP)
        rank += 2 * ((most > ROUNDING / 10) & (most <= ROUNDING))
        strip = rays.place * (self.photos.strip.max() + 1) + self.photos.strip[rays.photo]
        best = run_minima(strip, rank - rays.forward)
        best = best[run_minima(rays.place[best], (rank - rays.side)[best])]
        seen = rays.place[best]
        forward, side = np.zeros((2, count))
        gsd, lean = np.full((2, count), np.nan)
        forward[seen], side[seen], gsd[seen] = rays.forward[best], rays.side[best], rays.gsd[best]
        lean[seen] = rays.lean[run_minima(rays.place, rays.lean)]
        lack = np.zeros(count, np.int64)
        for cause, missed in zip((Lack.GSD, Lack.SIDE, Lack.FORWARD), misses[::-1]):
            lack[seen[missed[best]]] = cause
        lack[(photos < needs.photos) | ~self._has_base(rays, count)] = Lack.PHOTOS
        return Views(photos, forward, side, gsd, lean, sides[:, :SIDES].sum(axis=1), lack)

    def _has_base(self, rays: _Rays, count: int) -> Mask:
        """Photos from nearly one place give no stereo."""
        starts = run_starts(rays.place)
        first = rays.photo[starts][np.cumsum(starts) - 1]
        apart = np.abs(self.photos.place[rays.photo] - self.photos.place[first])
        return np.bincount(rays.place[apart > self.photos.base[first] / 8], minlength=count) > 0


def _sides(photos: Photos) -> Indices:
    """The quarter towards which each oblique photo of a rig looks; `SIDES` for any other."""
    view = photos.rotation[:, 2, 0] + 1j * photos.rotation[:, 2, 1]
    is_oblique = (np.abs(view) > 0.25) & photos.has_rig
    grain = np.angle(np.sum(view[is_oblique] ** SIDES)) / SIDES
    quarter = np.round((np.angle(view) - grain) * SIDES / (2 * np.pi)).astype(np.int64)
    return np.where(is_oblique, quarter % SIDES, SIDES)
