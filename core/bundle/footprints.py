"""The ground that each photo can see."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from ..arrays import Floats, Indices, Mask, Places, chunks, group_rows
from ..geometry.grid_index import RectangleIndex
from .photos import Photos
from .terrain import Terrain

FLATTEST_RAY = math.radians(75)  # from the nadir: no point can be matched in a flatter view


@dataclass(frozen=True)
class Footprints:
    """For each photo a rectangle on the ground, outside which it sees nothing.

    The rectangle lies about `centre`, along the unit direction `heading`. `half` is half its
    length + i·half its width, in metres.
    """

    centre: Places
    heading: Places
    half: Places

    def only(self, rows: Mask) -> Footprints:
        return Footprints(*(getattr(self, field.name)[rows] for field in fields(self)))

    @cached_property
    def index(self) -> RectangleIndex:
        return RectangleIndex(self.centre, self.heading, self.half)

    def contain(self, places: Places, photos: Indices) -> Mask:
        """Whether places lie in the rectangles of photos. The two arrays broadcast."""
        local, half = (
            (places - self.centre[photos]) * self.heading[photos].conj(),
            self.half[photos],
        )
        return (np.abs(local.real) < half.real) & (np.abs(local.imag) < half.imag)

    def cover(self, places: Places) -> Mask:
        """Whether any rectangle holds each place."""
        covered = np.zeros(len(places), bool)
        for rows, near in self.index.patches(places) if len(places) else ():
            covered[rows] = self.contain(places[rows, None], near).any(axis=1)
        return covered

    @cached_property
    def overlapping(self) -> tuple[Indices, Indices]:
        """Pairs i < j whose rectangles overlap: no side of either separates them."""
        first, second = self.index.pairs()
        keep = np.ones(len(first), bool)
        for rows in chunks(len(first), 50_000):
            for one, other in ((first[rows], second[rows]), (second[rows], first[rows])):
                back, size = self.heading[one].conj(), self.half[one]
                offset, turn = (
                    (self.centre[other] - self.centre[one]) * back,
                    self.heading[other] * back,
                )
                cos, sin, half = np.abs(turn.real), np.abs(turn.imag), self.half[other]
                keep[rows] &= np.abs(offset.real) < size.real + cos * half.real + sin * half.imag
                keep[rows] &= np.abs(offset.imag) < size.imag + sin * half.real + cos * half.imag
        return first[keep], second[keep]

    def crowding(self) -> tuple[float, float]:
        """About the most photos of one place, and the pairs that overlap. Quick at any size."""
        areas = 4 * self.half.real * self.half.imag
        size = np.floor(np.log(areas / areas.min()) / np.log(9)).astype(np.int64)
        depth, alike, mixed = 0.0, 0.0, 0.0
        for _, rows in reversed(group_rows(size)):
            cells = np.round(self.centre[rows] / np.sqrt(areas[rows].mean()))
            counts = np.unique(cells, return_counts=True)[1].astype(float)
            alike += 2 * counts @ counts
            mixed += 2 * depth * len(rows)  # with the larger photos, which were counted first
            depth += counts.max()
        return depth, alike + mixed


def footprints_of(
    photos: Photos, terrain: Terrain, deepest: float = 2, rounds: int = 3
) -> Footprints:
    """Rectangles round the images' corners, on the highest and the lowest ground in view.

    A view across a valley is cut short at `deepest` times the clearance: such rays add little.
    With no `rounds`, the ground is taken as level below each photo.
    """
    heading, corners = _corner_rays(photos)
    clearance = photos.altitude - terrain.at(photos.place)
    centre, half = _bounds(corners, clearance, clearance)
    steps = np.linspace(-1, 1, 7)
    along, across = (axis.ravel() for axis in np.meshgrid(steps, steps))
    for rows in chunks(len(photos), 10_000) if terrain.heights.size > 1 else ():
        for _ in range(rounds):
            size = half[rows, None]
            local = centre[rows, None] + size.real * along + 1j * size.imag * across
            ground = terrain.at(photos.place[rows, None] + heading[rows, None] * local)
            depth = photos.altitude[rows, None] - ground
            far = np.minimum(depth.max(1), deepest * clearance[rows])
            centre[rows], half[rows] = _bounds(corners[rows], depth.min(1).clip(0), far)
    return Footprints(photos.place + heading * centre, heading, half)


def _corner_rays(photos: Photos) -> tuple[Places, Places]:
    """Each photo's heading, and (photos, 4): where its corners meet ground 1 m below, seen so."""
    x, y, view = np.moveaxis(photos.rotation, 1, 0)
    along, across = photos.half_view[:, :, None]
    rays = np.stack([view + a * along * x + b * across * y for a in (-1, 1) for b in (-1, 1)], 1)
    heading = np.exp(1j * np.angle(x[:, 0] + y[:, 0] * 1j + x[:, 1] * 1j - y[:, 1]))
    level = (rays[..., 0] + 1j * rays[..., 1]) / heading[:, None]
    facing = np.exp(1j * np.angle((view[:, 0] + 1j * view[:, 1]) / heading + 1e-9))
    least_down = np.abs((level / facing[:, None]).real) / math.tan(FLATTEST_RAY)
    return heading, level / np.maximum(-rays[..., 2], np.maximum(least_down, 0.05))


def _bounds(corners: Places, near: Floats, far: Floats) -> tuple[Places, Places]:
    """Centre and half size of what is seen between two depths."""
    seen = np.concatenate([depth[:, None] * corners for depth in (near, far)], axis=1)
    low = seen.real.min(axis=1) + 1j * seen.imag.min(axis=1)
    high = seen.real.max(axis=1) + 1j * seen.imag.max(axis=1)
    return (low + high) / 2, (high - low) / 2
