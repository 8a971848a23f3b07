"""A camera, how one strip is flown with it, and how well its photos are measured."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..arrays import Floats
from .lens import BROWN_TERMS, EBNER_TERMS, ebner_reach

# Prior sigmas of focal length, principal point, each radial term and each tangential term. Each is
# the shift that it causes in the image's corner, as a share of half the diagonal.
Calibration = tuple[float, float, float, float]
KNOWN = (0.0, 0.0, 0.0, 0.0)
PRE_CALIBRATED = (5e-4, 3e-4, 3e-4, 1e-4)
SELF_CALIBRATED = (1e-2, 5e-3, 3e-3, 1e-3)
CERTIFIED = (5e-5, 5e-5, 2e-5, 1e-5)  # a metric camera, as its certificate has it
# Each of Ebner's terms, likewise. Together they make the 8 µm reported for an UltraCam Xp.
ADDITIONAL = 4e-5


@dataclass(frozen=True)
class Camera:
    """Focal length and image size in pixels. Cameras that are not equal are calibrated apart.

    `along` is the side that points where the camera faces, which is along the line unless the
    camera is turned. `pixel_um` is the size of a pixel on the sensor, or 0 if that is not known.

    A rig has `heads`, the most vertical first, whose figures it has too. In a block, each head's
    photos have a camera of their own, and `head` counts these from 0.
    """

    focal: float
    along: float
    across: float
    name: str = ""
    pixel_um: float = 0.0
    heads: tuple[Head, ...] = ()
    head: int = 0

    @property
    def photos_at_once(self) -> int:
        return len(self.heads) or 1

    @property
    def half_view(self) -> tuple[float, float]:
        """Tangents of half the field of view, along and across."""
        return self.along / self.focal / 2, self.across / self.focal / 2

    def calibration_sigmas(self, model: StochasticModel) -> Floats:
        """Of the model's `lens_terms`: f (relative), x₀ and y₀ (over f), and the distortion."""
        focal, centre, radial, tangential = model.calibration
        r = math.hypot(*self.half_view)
        sigmas = [
            focal,
            *2 * [centre * r],
            *(radial / r**n for n in (2, 4, 6)),
            *2 * [tangential / r / 2],
            *model.additional * r / ebner_reach(self.half_view),
        ]
        return np.array(sigmas[: model.lens_terms])


@dataclass(frozen=True)
class Head:
    """A camera in a rig, tilted from the nadir towards `look`: radians clockwise from ahead."""

    camera: Camera
    tilt: float = 0.0
    look: float = 0.0


@dataclass(frozen=True)
class StochasticModel:
    """How well photos are measured, and what is known of each camera beforehand.

    `image_sigma` is that of an image coordinate in pixels, and `tie_points` are the independent
    ones in one photo. `additional` is the prior of Ebner's terms, or 0 to adjust without them.
    `is_metric` decides what advice suits the camera, and enters no equation.
    """

    image_sigma: float
    tie_points: float
    calibration: Calibration = KNOWN
    additional: float = 0.0
    is_metric: bool = False

    @property
    def lens_terms(self) -> int:
        """The unknowns of one camera's calibration."""
        if not any(self.calibration):
            return 0
        return BROWN_TERMS + (EBNER_TERMS if self.additional else 0)


class Above(Enum):
    """What a flight's heights count from."""

    MEAN_GROUND = "the mean ground below all photos that are flown so"
    TERRAIN = "the ground below each photo"
    DATUM = "the zero of the terrain's heights"


@dataclass(frozen=True)
class Flight:
    """How one strip is flown, in metres and radians.

    `height` is that above the ground on average, and `base` the distance between photos. The camera
    is tilted from the nadir towards `look`, a unit complex number; without one, it faces ahead.
    `profile` has pairs of a share of the strip's length and the height there, counted from `above`.
    Without a profile, `height` holds all along. `exposures` are the shares at which the photos are
    taken, if they were planned one by one; the strip is then flown as it is drawn.
    """

    camera: Camera
    height: float
    base: float
    tilt: float = 0.0
    look: complex | None = None
    above: Above = Above.MEAN_GROUND
    profile: tuple[tuple[float, float], ...] = ()
    exposures: tuple[float, ...] = ()

    @property
    def ground_pixel(self) -> float:
        """The ground sample distance in metres."""
        return self.height / self.camera.focal

    @property
    def length(self) -> float:
        """Of a vertical photo on the ground, along the strip."""
        return self.camera.along * self.ground_pixel

    @property
    def width(self) -> float:
        """Of a vertical photo on the ground, across the strip."""
        return self.camera.across * self.ground_pixel

    def reach_along(self, track: complex) -> float:
        """Metres that a vertical photo spans through its centre, in the direction `track`."""
        turn = 1 if self.look is None else np.exp(1j * np.angle(track / self.look))
        return float(1 / max(abs(turn.real) / self.length, abs(turn.imag) / self.width))

    def overlap(self, track: complex = 1) -> float:
        """The forward overlap of vertical photos, as a share."""
        return 1 - self.base / self.reach_along(track)

    def with_overlap(self, overlap: float, track: complex = 1) -> Flight:
        return replace(self, base=self.reach_along(track) * (1 - overlap))
