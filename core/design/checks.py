"""Where check points go, by the rules of the NSSDA and the ASPRS standards."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Indices, Places
from ..geometry.region import hull, vertices

FEWEST_CHECKS, MOST_CHECKS = 30, 120
APART = 0.1  # of the diagonal
IN_EACH_QUADRANT = 0.2


@dataclass(frozen=True)
class Checks:
    """Indices into the pool, each with its quadrant from 0; the first `weakest` are on weak ground.

    `spacing` and `clearance` are the least metres between two of them, and from one to control.
    """

    indices: list[int]
    quadrants: Indices
    weakest: int
    spacing: float
    clearance: float
    diagonal: float

    @property
    def is_even(self) -> bool:
        least = np.bincount(self.quadrants, minlength=4).min()
        return bool(least >= math.floor(IN_EACH_QUADRANT * len(self.indices)))


def usual_check_count(area: float) -> int:
    """30 for up to 1,000 km², and 10 more for each further 1,000. `area` is in m²."""
    return min(FEWEST_CHECKS + 10 * max(math.ceil(area / 1e9) - 1, 0), MOST_CHECKS)


def place_checks(
    ground: Places, pool: Places, variances: Floats, control: Places, count: int
) -> Checks:
    """Choose from a `pool` whose predicted `variances` are (measures, pool).

    The weakest place in plan and that in height come first. Each further point goes to the emptiest
    quadrant, as far as it can from the others and from control. The quadrants are those of the
    smallest rectangle round the `ground`.
    """
    box = hull(ground).buffer(1e-3).minimum_rotated_rectangle
    corners = vertices(box.exterior)[:4]
    local = (pool - corners.mean()) / (corners[1] - corners[0])
    quadrant, diagonal = 2 * (local.real > 0) + (local.imag > 0), abs(corners[2] - corners[0])
    to_control = np.full(len(pool), np.inf)
    for place in control:
        to_control = np.minimum(to_control, np.abs(pool - place))
    # A point next to control only repeats it, but may stand nearer to it than to another check.
    room, chosen = 1.5 * to_control, []
    for measure in variances[:count]:
        free = room >= min(APART * diagonal, 0.5 * room.max())
        if room.max() > 0:
            chosen.append(int(np.where(free, measure, -1).argmax()))
            room = np.minimum(room, np.abs(pool - pool[chosen[-1]]))
    weakest = len(chosen)
    while len(chosen) < count and room.max() > 0:
        counts = np.bincount(quadrant[chosen], minlength=4)
        is_short = counts < math.ceil(IN_EACH_QUADRANT * count)
        wanted = is_short & (counts <= counts[is_short].min(initial=count) + 1)
        among = np.where(wanted[quadrant] & (room > 0.3 * room.max()), room, 0)
        chosen.append(int((among if among.any() else room).argmax()))
        room = np.minimum(room, np.abs(pool - pool[chosen[-1]]))
    apart = np.abs(pool[chosen, None] - pool[chosen]) + np.diag(np.full(len(chosen), np.inf))
    return Checks(
        chosen,
        quadrant[chosen],
        weakest,
        float(apart.min(initial=np.inf)),
        float(to_control[chosen].min(initial=np.inf)),
        float(diagonal),
    )
