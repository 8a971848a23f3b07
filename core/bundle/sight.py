"""Ground that the terrain hides from a camera."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Mask, Places
from .terrain import Terrain

GRAZE = 0.05  # of the lattice's step: a ray that cuts the ground by less still passes


def is_hidden(
    terrain: Terrain, place: Places, height: Floats, camera: Places, altitude: Floats
) -> Mask:
    """For each ray, whether the terrain rises above it between its place and its camera.

    Only rays that are flatter than the horizon may be are followed. Each step is as long as the
    steepest ground would need to reach the ray.
    """
    hidden = np.zeros(len(place), bool)
    run, rise = np.abs(camera - place), altitude - height
    rows = np.flatnonzero((rise > 0) & (rise < run * terrain.steepest))
    if not len(rows):
        return hidden
    rows = rows[rise[rows] < run[rows] * terrain.horizon[terrain.nodes(place[rows])]]
    # In steps of the lattice, and in single precision: this loop is most of the work.
    start, floor = (
        (place[rows] - terrain.origin) / terrain.step,
        height[rows] + GRAZE * terrain.step,
    )
    direction, climb = (
        (camera[rows] - place[rows]) / run[rows],
        rise[rows] / run[rows] * terrain.step,
    )
    end = np.minimum(run[rows] / terrain.step, (terrain.top - floor) / climb)
    closing = np.maximum(terrain.steepest * terrain.step - climb, 1e-6)
    parts = start.real, start.imag, direction.real, direction.imag, floor, climb, closing, end
    rays, here = np.array(parts, np.float32), np.full(len(rows), 0.5, np.float32)
    while len(rows):
        x, y, east, north, floor, climb, closing, end = rays
        above = floor + climb * here - terrain.between_nodes(x + east * here, y + north * here)
        hidden[rows[above < 0]] = True
        here += np.maximum(above / closing, 0.5)
        going = np.flatnonzero((above >= 0) & (here < end))
        rays, here, rows = rays.take(going, axis=1), here[going], rows[going]
    return hidden
