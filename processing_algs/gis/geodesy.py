"""Geodesics on WGS 84. A point is longitude + i·latitude, in degrees.

Of pyproj only `Geod` is used: its transformers crash on Processing's threads.
"""

from __future__ import annotations

import numpy as np
from pyproj import Geod

from ...core.arrays import Places

WGS84 = Geod(ellps="WGS84")


def geodesics(start: Places | complex, end: Places | complex) -> Places:
    """From each start to its end, as metres east + i·north at the start. The two broadcast."""
    one, other = (np.ravel(points) for points in np.broadcast_arrays(start, end))
    ends = one.real, one.imag, other.real, other.imag
    # pyproj makes a scalar of an array of one, which numpy deprecates.
    azimuth, _, length = WGS84.inv(*(end.tolist() if len(one) == 1 else end for end in ends))
    steps = np.array(length) * 1j * np.exp(-1j * np.radians(azimuth))
    return steps.reshape(np.broadcast(start, end).shape)


def travel(start: complex, step: complex) -> complex:
    """Where a geodesic ends that sets out with so many metres east + i·north."""
    azimuth = 90 - np.degrees(np.angle(step))
    return complex(*WGS84.fwd(start.real, start.imag, azimuth, abs(step))[:2])


def furthest(points: Places, start: complex) -> complex:
    return complex(points[np.abs(geodesics(start, points)).argmax()])
