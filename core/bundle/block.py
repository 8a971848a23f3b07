"""A block of photos over its terrain."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Indices, Mask, Places, components
from ..errors.field import Coverage
from ..geometry.axes import Axes
from ..geometry.region import extent, hull
from ..plan import Strip
from .flight import StochasticModel
from .footprints import Footprints, footprints_of
from .limits import check_block_size
from .navigation import Navigation
from .photos import Photos
from .terrain import Terrain

LONGEST_CORRIDOR = 50  # flying heights. Trials agree at 32, and are four times worse at 92
OBLIQUE = math.radians(25)
PIXELS = 90_000  # each is intersected from all its photos, so fewer than the chain models take
USUAL_DEPTH = 200  # in a deeper block a pixel costs so much that the default has fewer


@dataclass(frozen=True)
class Block:
    """All that the bundle needs besides control. `axes` are the strips that the photos name.

    A flown block has an `interior`: the ground between its tracks, which it is meant to cover.
    """

    axes: Axes
    photos: Photos
    footprints: Footprints
    terrain: Terrain
    model: StochasticModel
    navigation: Navigation
    interior: BaseGeometry | None = None

    @classmethod
    def of(
        cls,
        strips: list[Strip],
        photos: Photos,
        terrain: Terrain,
        model: StochasticModel,
        navigation: Navigation,
    ) -> Block:
        """Quick, so that a block past the limits is refused before any work is done."""
        check_block_size(photos, terrain)
        footprints = footprints_of(photos, terrain)
        reach = np.abs(footprints.centre - photos.place) + np.abs(footprints.half)
        return cls(Axes(strips, float(reach.max())), photos, footprints, terrain, model, navigation)

    def only(self, photos: Mask) -> Block:
        if photos.all():
            return self
        return replace(
            self, photos=self.photos.only(photos), footprints=self.footprints.only(photos)
        )

    @cached_property
    def groups(self) -> Indices:
        """For each strip, the number of its group of strips that overlap."""
        (first, second), strip = self.footprints.overlapping, self.photos.strip
        # The heads of a rig hold each other, even where their photos lie on strips of their own.
        first = np.append(strip[first], strip)
        second = np.append(strip[second], self.photos.poses.strip[self.photos.exposure])
        count = len(self.axes.strips)
        return components(
            count, *np.divmod(np.unique((first * count + second)[first != second]), count)
        )

    @property
    def coverage(self) -> Coverage:
        """The ground within reach of the strips, and how many pixels it can afford."""
        pixels = PIXELS * min(1, USUAL_DEPTH / self.footprints.crowding()[0]) ** 2
        whole = Coverage.of(self.axes.strips, self.axes.reach)
        # A lone strip has no ground between tracks, so it is judged on all that it sees.
        interior = self.interior
        if interior is not None and interior.buffer(-self.photos.width / 50, 1).is_empty:
            interior = None
        return replace(whole, pixels=pixels, aim=self._aim(), interior=interior)

    @property
    def is_long_corridor(self) -> bool:
        """Of few photos for its length, however it bends, and held by no RTK or calibration."""
        photos = self.photos.poses
        is_narrow = self.axes.lengths.sum() < 8 * hull(photos.place).length / 2
        is_held = self.navigation.has_fixed_positions(photos) or not any(self.model.calibration)
        is_long = extent(photos.place) > LONGEST_CORRIDOR * np.median(photos.height)
        return bool(is_long and is_narrow and not is_held)

    def _aim(self) -> Places | None:
        """Where there are both: the vertical photos' corners and the oblique ones' centres."""
        view, footprints = self.photos.rotation[:, 2], self.footprints
        oblique = -view[:, 2] < math.cos(OBLIQUE)
        if not oblique.any() or not (-view[:, 2] > math.cos(OBLIQUE / 2)).any():
            return None
        ahead = (view[:, 0] + 1j * view[:, 1]) / np.maximum(-view[:, 2], 0.3)
        corners = [
            footprints.centre + footprints.heading * half
            for half in (
                footprints.half,
                -footprints.half,
                footprints.half.conj(),
                -footprints.half.conj(),
            )
        ]
        centres = self.photos.place + self.photos.height * ahead
        return np.concatenate([centres[oblique], *(corner[~oblique] for corner in corners)])
