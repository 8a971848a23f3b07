"""The one check of photos and points after they are read, from any format or from a layer.

It mends what is certain and warns of what is doubtful. A second pass finds nothing more to mend.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Floats, Mask, Places
from ..geometry.tracks import SAME_STATION
from ..text import length_text, listing, tr
from .flight import Camera

Warn = Callable[[str], None]


# Metres in plan for solutions that are not fixed: the least that they reach, and the usual.
POOR_SOLUTIONS = (
    (re.compile(r"float|ppp", re.IGNORECASE), 0.2, 0.5),
    (re.compile(r"dgps|dgnss|sbas", re.IGNORECASE), 0.4, 1.0),
    (re.compile(r"single|auto|standalone|^none$|no ?fix", re.IGNORECASE), 0.8, 5.0),
)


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
        stations = list(zip(*(grid[rows].tolist() for grid in cells)))
        is_beside = [
            any((place + step, aim) in taken for step in around) for place, aim in stations
        ]
        if np.mean(is_beside) > 0.8:
            found[rows] = True
        else:
            taken.update(stations)
    return found


def dji_solution(flag: float | None) -> str:
    """DJI numbers its solutions: 50 is fixed, 32 to 49 float, 16 single, and 0 none."""
    if flag is None:
        return ""
    return "fixed" if flag >= 50 else "float" if flag >= 32 else "single"


def believed_sigmas(
    sigmas: Floats, names: Sequence[str], solutions: Sequence[str], warn: Warn
) -> Floats:
    """`sigmas` is (rows, 2): in plan and in height, or NaN. `solutions` are the receiver's words.

    A program that has no accuracy writes 0, and one that has lost its fix may keep a good one.
    """
    sigmas, labels = sigmas.copy(), np.array(names, object)
    if (zero := sigmas == 0).any():
        sigmas[zero] = np.nan
        warn(
            tr("an accuracy of 0 is taken to mean that it is not known: {names}.").format(
                names=listing(labels[zero.any(axis=1)])
            )
        )
    for pattern, least, usual in POOR_SOLUTIONS:
        poor = np.array([bool(pattern.search(text)) for text in solutions], bool)
        doubted = poor & ~(sigmas[:, 0] >= least)
        if doubted.any():
            floor = np.where(np.isnan(sigmas[doubted, :1]), usual, least) * [1, 2]
            sigmas[doubted] = np.fmax(sigmas[doubted], floor)
            warn(
                tr(
                    "{names}: no fixed solution, so the accuracy is taken as {sigma} at best."
                ).format(
                    names=listing(
                        f"{names[row]} ({solutions[row]})"
                        for row in np.flatnonzero(doubted).tolist()
                    ),
                    sigma=length_text(floor[:, 0].min()),
                )
            )
    return sigmas


def distinct_photos(
    places: Places,
    heights: Floats,
    rotation: Floats,
    cameras: Sequence[Camera | None],
    names: Sequence[str],
    warn: Warn,
) -> Mask:
    """Marks the photos that count: no copy, and none from a second lens."""
    second_lens = companions(places, rotation, cameras)
    copies, rows = np.zeros(len(places), bool), np.flatnonzero(~second_lens)
    copies[rows] = repeats(places[rows], heights[rows], rotation[rows])
    for left_out, form in (
        (
            second_lens,
            tr(
                "left out, as taken with a second lens (thermal, zoom or spectral) beside the "
                "mapping camera: {names}."
            ),
        ),
        (copies, tr("left out, as copies with the place and view of another photo: {names}.")),
    ):
        if left_out.any():
            warn(form.format(names=listing(np.array(names, object)[left_out])))
    return ~(second_lens | copies)
