"""What is measured on board: the cameras' positions and attitudes, and their systematic errors."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Mask
from ..plan import FIXED_SIGMA, Gnss, common_share
from .photos import Photos

# PIX4D weights ordinary geotags so. The offset stands for what all photos of a flight share.
GEOTAGS = Gnss(sigma=5.0, offset_sigma=10.0, sigma_z=10.0)


@dataclass(frozen=True)
class Ins:
    """Sigmas in radians: of roll and pitch, of the heading, and of each boresight angle."""

    tilt_sigma: float
    heading_sigma: float
    boresight_sigma: float


@dataclass(frozen=True)
class Navigation:
    """Lengths are sigmas in metres per axis.

    `gnss` holds for photos that have no sigmas of their own. All these measured positions share an
    offset of `offset_sigma`, and those of one strip a `strip_shift` and a `strip_drift` (metres per
    metre from its middle). With `geotags`, all other photos have an ordinary one.
    """

    gnss: Gnss | None = None
    geotags: bool = False
    ins: Ins | None = None
    offset_sigma: float = 0.0
    strip_shift: float = 0.0
    strip_drift: float = 0.0

    @property
    def has_strip_errors(self) -> bool:
        return bool(self.strip_shift or self.strip_drift)

    def positions(self, photos: Photos) -> tuple[Floats, Mask]:
        """(photos, 3) sigmas of east, north and height, NaN without any; and which are measured.

        The others are ordinary geotags, which do not count towards the datum.
        """
        sigmas = photos.sigma[:, [0, 0, 1]]
        measured = np.isfinite(sigmas[:, 0])
        for usual in (self.gnss, GEOTAGS if self.geotags else None):
            if usual is not None:
                lacking = np.isnan(sigmas[:, 0])
                sigmas[lacking] = usual.sigma, usual.sigma, usual.sigma_z
                measured |= lacking & (usual is self.gnss)
        return np.where(np.isfinite(sigmas), sigmas, np.nan), measured

    def common_error(self, photos: Photos) -> tuple[Mask, Floats]:
        """The positions that are no fixed solutions, and the three sigmas of what they share."""
        sigmas, measured = self.positions(photos)
        poor = sigmas[:, 0] > FIXED_SIGMA
        if not poor.any():
            return poor, np.full(3, GEOTAGS.offset_sigma)
        shared = sigmas * common_share(sigmas[:, :1])
        shared[~measured] = GEOTAGS.offset_sigma
        return poor, np.maximum(np.sqrt(np.mean(shared[poor] ** 2, axis=0)), 1e-6)

    def has_fixed_positions(self, photos: Photos) -> bool:
        return bool(np.any(self.positions(photos)[0][:, 0] <= FIXED_SIGMA))


NO_NAVIGATION = Navigation()
