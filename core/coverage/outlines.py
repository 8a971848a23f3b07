"""Where the edge of each photo meets the terrain."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Places, chunks
from ..bundle.footprints import FLATTEST_RAY
from ..bundle.photos import Photos
from ..bundle.terrain import Terrain
from ..progress import Progress

PER_SIDE = 8  # rays along each side of a photo
LEVELS = 48  # heights at which a ray is tried before the place of contact is narrowed down


def photo_outlines(photos: Photos, terrain: Terrain, progress: Progress) -> Places:
    """(photos, vertices): closed rings. A ray that is flatter than `FLATTEST_RAY` is lowered."""
    count = PER_SIDE if terrain.heights.size > 1 else 1
    side = 1 + 1j * np.linspace(-1, 1, count, endpoint=False)
    edge = np.append(side * 1j ** np.arange(4)[:, None], side[0])
    rings = np.empty((len(photos), len(edge)), complex)
    for part in chunks(len(photos), 1000):
        progress.step(part.start / len(photos))
        x, y, view = np.moveaxis(photos.rotation[part, None], 2, 0)
        along, across = photos.half_view[:, part, None, None]
        rays = view + edge.real[:, None] * along * x + edge.imag[:, None] * across * y
        level = rays[..., 0] + 1j * rays[..., 1]
        level /= np.maximum(-rays[..., 2], np.abs(level) / math.tan(FLATTEST_RAY))
        start, altitude = photos.place[part, None], photos.altitude[part, None]
        near = np.maximum(altitude - terrain.heights.max(), 0) + np.zeros(level.shape)
        step = (altitude - terrain.heights.min() - near) / LEVELS
        for size in [1.0] * LEVELS + [0.5**k for k in range(1, 10)]:
            depth = near + size * step
            near = np.where(altitude - depth > terrain.at(start + level * depth), depth, near)
        rings[part] = start + level * near
    return rings
