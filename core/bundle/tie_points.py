"""Tie points on a lattice, which stand for those that matching will find."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Indices, Places, group_rows, ranges
from ..progress import SILENT, Progress
from .footprints import Footprints
from .photos import Photos

COMPUTED = 100  # tie points in one photo; their weight makes up the number asked for
LEAST_TRIPLE_OVERLAP = 0.1  # of a photo's length, as at 55% forward overlap


def photo_areas(photos: Photos) -> Floats:
    """The m² that each photo would cover if it were vertical, which hold its tie points."""
    along, across = photos.half_view
    return 4 * along * across * photos.height**2


def tie_lattice(
    photos: Photos, footprints: Footprints, progress: Progress = SILENT
) -> tuple[Places, Floats]:
    """The tie points, and the m² of ground that each stands for.

    The lattice turns with the plan, and is fine enough to fall where three photos overlap. Ground
    that only much larger photos see gets a coarser one.
    """
    length = 2 * photos.half_view[0] * photos.height
    triple = np.maximum(length - 2 * photos.base, LEAST_TRIPLE_OVERLAP * length)
    triple[photos.is_mounted] = np.inf  # a rig holds its heads, however little they overlap
    wanted = np.minimum(np.sqrt(photo_areas(photos) / COMPUTED), 0.7 * triple)
    grain = np.exp(1j * np.angle(np.sum(footprints.heading**4)) / 4)
    origin = photos.place.mean()
    lattices: list[tuple[complex, Places]] = []
    for _, rows in group_rows(np.floor(np.log2(wanted / wanted.min()) + 1e-9).astype(np.int64)):
        unit = wanted[rows].min() * grain
        nodes = _nodes_in(footprints, rows, origin, unit, progress)
        for finer, taken in lattices:
            nodes = nodes[~np.isin(np.round(nodes * unit / finer), taken)]
        lattices.append((unit, nodes))
    return (
        np.concatenate([origin + unit * nodes for unit, nodes in lattices]),
        np.concatenate([np.full(len(nodes), abs(unit) ** 2) for unit, nodes in lattices]),
    )


def _nodes_in(
    footprints: Footprints, photos: Indices, origin: complex, unit: complex, progress: Progress
) -> Places:
    """The whole complex numbers n for which origin + unit·n lies in one of these footprints."""
    centre, heading = (footprints.centre[photos] - origin) / unit, footprints.heading[photos] / unit
    heading, half = heading / np.abs(heading), footprints.half[photos] / abs(unit)
    # A rectangle holds one run of nodes in each row of the lattice.
    reach = np.abs(heading.imag) * half.real + np.abs(heading.real) * half.imag
    lowest = np.ceil(centre.imag - reach).astype(np.int64)
    photo, row = ranges(lowest, np.floor(centre.imag + reach).astype(np.int64) - lowest + 1)
    up, west, east = row - centre.imag[photo], -np.inf, np.inf
    for normal, size in (
        (heading[photo], half.real[photo]),
        (1j * heading[photo], half.imag[photo]),
    ):
        slope = np.where(np.abs(normal.real) < 1e-12, 1e-12, normal.real)
        middle, room = -up * normal.imag / slope, size / np.abs(slope)
        west, east = np.maximum(west, middle - room), np.minimum(east, middle + room)
        progress.check()
    west, east = west + centre.real[photo], east + centre.real[photo]
    row, west, east = (part[west < east] for part in (row, west, east))
    first, end = np.floor(west).astype(np.int64) + 1, np.ceil(east).astype(np.int64)
    # All rows on one line, on which each run then starts where the earlier ones end.
    span = int(end.max(initial=0) - first.min(initial=0)) + 1
    order = np.argsort(first + span * row)
    row, first, end = row[order], first[order], end[order]
    reached = np.maximum.accumulate(end + span * row)
    first[1:] = np.maximum(first[1:], reached[:-1] - span * row[1:])
    run, column = ranges(first, np.maximum(end - first, 0))
    return column + 1j * row[run]
