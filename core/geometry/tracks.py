"""The strips of a flight, from the places of its photos."""

from __future__ import annotations

import re
from collections.abc import Callable

import numpy as np
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..arrays import Floats, Indices, Mask, Places, group_rows, path_length, run_starts
from ..plan import Strip
from .region import coordinates, hull, vertices
from .turns import bends

SAME_STATION = 1.5  # metres, within which two lenses were fired together
SHARPEST_BEND = np.radians(30)  # from one step to the next
LONGEST_STEP = 8  # usual steps, beyond which the camera was off
WIDEST_GAP = 2  # strip widths, beyond which tracks belong to different blocks


def flight_order(places: Places, names: list[str]) -> Indices:
    """The order given or that of the names, whichever is the shorter way: lists get sorted."""

    def natural(row: int) -> list[object]:
        parts = re.split(r"(\d{1,30})", names[row])
        return [int(part) if at % 2 else part for at, part in enumerate(parts)]

    by_name = np.array(sorted(range(len(names)), key=natural))
    is_shorter = path_length(places[by_name]) < 0.9 * path_length(places)
    return by_name if is_shorter else np.arange(len(names))


def strip_numbers(places: Places) -> Indices:
    """For photos in the order flown, their strips from 0.

    Steps that keep their course form a run. A photo between two runs goes with the longer one, and
    one that is left alone in a turn with the strip before it.
    """
    steps = np.diff(places)
    lengths = np.abs(steps)
    moving = np.flatnonzero(_is_move(lengths))
    if len(moving) < 2:
        return np.zeros(len(places), np.int64)
    jumps = lengths[moving] > LONGEST_STEP * np.median(lengths[moving])
    turns = np.abs(bends(np.cumsum(np.append(0, steps[moving])))) > SHARPEST_BEND
    run = np.append(0, np.cumsum(turns | jumps[1:] | jumps[:-1]))
    # Of two runs of one step each, the shorter step is the likelier base.
    merit = np.bincount(run)[run] - lengths[moving] / (2 * lengths.max())
    after = np.searchsorted(moving, np.arange(len(places))).clip(max=len(moving) - 1)
    before = (np.searchsorted(moving, np.arange(len(places))) - 1).clip(0)
    photo_run = run[np.where(merit[after] > merit[before], after, before)]
    has_length = np.zeros(run.max() + 1, bool)
    for number, rows in group_rows(photo_run):
        has_length[number] = (
            np.abs(places[rows] - places[rows[0]]).max() > lengths[moving].min() / 2
        )
    kept = np.maximum.accumulate(np.where(has_length[photo_run], photo_run, -1))
    return np.unique(
        np.maximum(kept, kept[kept >= 0].min(initial=kept.max())), return_inverse=True
    )[1]


def labelled_strips(places: Places, labels: list[str]) -> Indices:
    """As `strip_numbers`, for photos that name their strips. Two flights may use the same names.

    So a name starts a new strip after a jump, and where it comes back after whole other strips.
    """
    number = np.unique(labels, return_inverse=True)[1]
    run = np.cumsum(run_starts(number))
    is_whole = np.bincount(run)[run] > 2
    first = np.zeros(len(places), np.int64)
    for _, rows in group_rows(number):
        steps = np.abs(np.diff(places[rows]))
        comes_back = (np.diff(run[rows]) > 0) & is_whole[rows[1:]] & is_whole[rows[:-1]]
        starts = np.append(True, comes_back | (steps > LONGEST_STEP * usual_step(steps)))
        first[rows] = rows[starts][np.cumsum(starts) - 1]
    return np.unique(first, return_inverse=True)[1]


def _is_move(steps: Floats) -> Mask:
    """Not from one photo to another on the spot, nor between the heads of a rig, as most may be."""
    ordered = np.sort(steps) if len(steps) else np.zeros(1)
    usual, long = (ordered[int(share * (len(ordered) - 1))] for share in (0.75, 0.95))
    return steps > max(0.2 * usual, min(SAME_STATION, 0.1 * long))


def usual_step(steps: Floats) -> float:
    """The median distance between photos, without those taken on the spot; 0 if all were."""
    moving = steps[_is_move(steps)]
    return float(np.median(moving)) if len(moving) else 0.0


def station_courses(
    places: Places, order: Indices, strips_of: Callable[[Indices], Indices]
) -> Places:
    """As `courses`, for photos flown in this `order`, of which several may share one station.

    `strips_of` gives the strips of some rows.
    """
    _, first, station = np.unique(np.round(places[order], 2), True, True)
    stations = order[np.sort(first)]
    course = np.ones(len(places), complex)
    course[stations] = courses(places[stations], strips_of(stations))
    course[order] = course[order[first[station]]]
    return course


def courses(places: Places, strip: Indices) -> Places:
    """The unit direction of flight at each photo, by the chord between its neighbours."""
    found = np.ones(len(places), complex)
    for _, rows in group_rows(strip):
        strip_places = places[rows]
        if len(rows) > 1:
            chords = np.gradient(strip_places)
            usual = np.abs(chords).max()
            found[rows] = np.where(
                np.abs(chords) > 0.05 * usual, chords, strip_places[-1] - strip_places[0]
            )
    return np.exp(1j * np.angle(found))


def between_tracks(strips: list[Strip], width: float) -> BaseGeometry:
    """The tracks themselves, and the ground that has a track to its left and one to its right."""
    tracks = [LineString(coordinates(strip.vertices)) for strip in strips]
    legs = [vertices(track.simplify(width / 20)) for track in tracks]
    ends = np.concatenate([np.column_stack([leg[:-1], leg[1:]]) for leg in legs])
    ends = ends[ends[:, 0] != ends[:, 1]]
    pieces = [track.buffer(width / 200, 1) for track in tracks]
    for start, end in ends:
        ahead = (end - start) / abs(end - start)
        local = (ends - start) / ahead
        step = local[:, 1] - local[:, 0]
        beside = np.abs(step.imag) < 0.5 * np.abs(step.real)
        local, step = local[beside], step[beside, None]
        along = np.clip(local.real, 0, abs(end - start))
        aside = local[:, :1].imag + (along - local[:, :1].real) * step.imag / step.real
        distance = np.abs(aside).max(axis=1)
        near = np.flatnonzero((along[:, 0] != along[:, 1]) & (distance < WIDEST_GAP * width))
        for side in (1, -1):
            rows = near[side * aside[near].mean(axis=1) > width / 200]
            reached = np.zeros(32, bool)
            stations = (np.arange(32) + 0.5) / 32 * abs(end - start)
            # The nearest first, until the whole leg has a neighbour on this side.
            for row in rows[np.argsort(distance[rows], kind="stable")]:
                spanned = (stations > along[row].min()) & (stations < along[row].max())
                if (spanned & ~reached).any():
                    corners = np.append(along[row], along[row] + 1j * aside[row])
                    pieces.append(hull(start + ahead * corners))
                    reached |= spanned
    # Closing fills the slivers at bends.
    return (
        unary_union(pieces).buffer(width / 10, 2, join_style=2).buffer(-width / 10, 2, join_style=2)
    )
