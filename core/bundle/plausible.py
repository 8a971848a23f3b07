"""Tests of what a list of photos claims, whatever format it came in."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats, Mask, Places
from .flight import Camera

SAME_STATION = 1.5  # metres, within which two lenses were fired together


def repeats(places: Places, heights: Floats, rotation: Floats) -> Mask:
    """Photos at the place and height of an earlier one that look the same way, as its copy does."""
    view = np.nan_to_num(rotation[:, 2])
    view[~view.any(axis=1)] = 0, 0, -1
    position = np.column_stack([places.real, places.imag, np.nan_to_num(heights)])
    keys = np.column_stack([np.round(position, 2), np.round(view, 2)]) + 0.0
    repeated = np.ones(len(places), bool)
    repeated[np.unique(keys, axis=0, return_index=True)[1]] = False
    return repeated


def companions(places: Places, rotation: Floats, cameras: Sequence[Camera | None]) -> Mask:
    """Photos of a thermal, zoom or spectral lens, fired with the mapping camera and aimed like it.

    The mapping camera is the one with the widest view, among those with about the most pixels.
    """
    kinds = list(dict.fromkeys(filter(None, cameras)))
    found = np.zeros(len(places), bool)
    if not 1 < len(kinds) <= 20:
        return found
    most = max(camera.along * camera.across for camera in kinds)
    kinds.sort(key=lambda c: (2 * c.along * c.across > most, sum(c.half_view)), reverse=True)
    view = np.nan_to_num(rotation[:, 2, 0] + 1j * rotation[:, 2, 1])
    # A turn of the view by 6° counts like a move to the next station.
    cells = np.round(places / SAME_STATION), np.round(view / 0.1)
    around = [east + 1j * north for east in (-1, 0, 1) for north in (-1, 0, 1)]
    taken: set[tuple[complex, complex]] = set()
    for kind in kinds:
        rows = np.flatnonzero([camera == kind for camera in cameras])
        stations = list(zip(*(own[rows].tolist() for own in cells)))
        is_beside = [
            any((place + step, aim) in taken for step in around) for place, aim in stations
        ]
        if np.mean(is_beside) > 0.8:
            found[rows] = True
        else:
            taken.update(stations)
    return found
