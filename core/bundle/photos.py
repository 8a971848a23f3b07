"""The photos that the bundle adjusts, wherever they come from."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from ..arrays import Floats, Indices, Mask, Places, run_starts
from .flight import Camera


@dataclass(frozen=True)
class Photos:
    """Each array has a row for each photo.

    `place` and `altitude` are the projection centre, in metres. `rotation` is (photos, 3, 3): its
    rows are the image's x (along), its y (across) and the direction of view, each in east, north
    and up. `camera` indexes `cameras`. `height` above the ground and `base` to the next photo are
    nominal, in metres: they set how densely tie points lie, and enter no equation.

    `station` is in metres along the photo's `strip`. `sigma` is (photos, 2): the accuracy of its
    own position in plan and height, NaN where it states none, and infinite where it is not used.
    `wobble` is (photos, 2): how it is
    turned from `rotation` in the equations, though not in what it sees (`wobble.wobble_angles`).

    `exposure` counts up from 0. The heads of a rig share one, and the first of them stands for it.
    """

    cameras: tuple[Camera, ...]
    camera: Indices
    strip: Indices
    place: Places
    altitude: Floats
    rotation: Floats
    height: Floats
    base: Floats
    station: Floats
    sigma: Floats
    wobble: Floats
    exposure: Indices

    def __len__(self) -> int:
        return len(self.place)

    def only(self, rows: Mask | Indices) -> Photos:
        arrays = {field.name: getattr(self, field.name)[rows] for field in fields(self)[1:]}
        arrays["exposure"] = np.cumsum(run_starts(arrays["exposure"])) - 1
        return replace(self, **arrays)

    @property
    def has_rig(self) -> bool:
        return bool(len(self) and self.exposure[-1] + 1 < len(self))

    @property
    def poses(self) -> Photos:
        """The first photo of each exposure."""
        return self.only(run_starts(self.exposure)) if self.has_rig else self

    @property
    def is_mounted(self) -> Mask:
        """Marks the photos of a rig's further heads, whose mounting is an unknown."""
        return np.array([camera.head > 0 for camera in self.cameras])[self.camera]

    @property
    def focal(self) -> Floats:
        """In pixels."""
        return np.array([camera.focal for camera in self.cameras])[self.camera]

    @property
    def half_view(self) -> Floats:
        """(2, photos): tangents of half the field of view, along and across."""
        return np.array([camera.half_view for camera in self.cameras]).T[:, self.camera]

    @property
    def ground_pixel(self) -> Floats:
        """The nominal ground sample distance in metres."""
        return self.height / self.focal

    @property
    def width(self) -> float:
        """The usual one of a vertical photo on the ground, across its strip."""
        return float(np.median(2 * self.half_view[1] * self.height))

    @property
    def from_middle(self) -> Floats:
        """Metres along its strip from the mean of that strip's photos."""
        sums, counts = np.bincount(self.strip, self.station), np.bincount(self.strip)
        return self.station - sums[self.strip] / counts[self.strip]

    @property
    def centres(self) -> Floats:
        """(photos, 3): east, north and up."""
        return np.column_stack([self.place.real, self.place.imag, self.altitude])


def rotations(facing: Places, tilt: Floats) -> Floats:
    """`Photos.rotation` of cameras tilted from the nadir towards unit directions, with no roll."""
    ahead = np.column_stack([facing.real, facing.imag, np.zeros(len(facing))])
    right = np.column_stack([facing.imag, -facing.real, np.zeros(len(facing))])
    down = np.array([0, 0, -1])
    cos, sin = np.cos(tilt)[:, None], np.sin(tilt)[:, None]
    return np.stack([cos * ahead - sin * down, right, sin * ahead + cos * down], axis=1)
