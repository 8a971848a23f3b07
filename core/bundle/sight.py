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
    start, floor = place[rows], height[rows] + GRAZE * terrain.step
    direction, slope = (camera[rows] - start) / run[rows], rise[rows] / run[rows]
    end = np.minimum(run[rows], (terrain.heights.max() - floor) / slope)
    going, travelled = np.arange(len(rows)), np.full(len(rows), terrain.step / 2)
    while len(going):
        here = travelled[going]
        above = floor[going] + slope[going] * here
        above -= terrain.at(start[going] + direction[going] * here)
        hidden[rows[going[above < 0]]] = True
        closing = np.maximum(terrain.steepest - slope[going], 1e-9)
        travelled[going] = here = here + np.maximum(above / closing, terrain.step / 2)
        going = going[(above >= 0) & (here < end[going])]
    return hidden
