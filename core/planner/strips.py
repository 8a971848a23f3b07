"""Cover one part of the area with strips, each as wide as the ground allows."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats
from ..problems import InputError
from ..progress import Progress
from ..text import length_text, tr
from .bands import Band, Piece, fit_band
from .brief import CLEARANCE, Brief, Pass, Relief
from .cells import Mesh


def cover(
    cells: Mesh, relief: Relief, brief: Brief, level: float | None, progress: Progress
) -> list[Pass]:
    """From one side to the other. `level` is the block's one altitude, if it has one."""
    has_ground = np.isfinite(cells.low.min(axis=1))
    widest = round(brief.spacing / cells.size.imag)
    bands, row = [], 0
    while has_ground[row:].any():
        progress.step(row / len(has_ground))
        row += int(has_ground[row:].argmax())
        band, fits, fails = None, 0, min(widest, len(has_ground) - row) + 1
        count = fails - 1
        while fails - fits > 1:
            if found := fit_band(cells, slice(row, row + count), brief, level):
                band, fits = found, count
            else:
                fails = count
            count = (fits + fails) // 2
        if band is None:
            raise _too_steep(cells, row, relief, brief)
        bands.append(band)
        row += fits
    passes = []
    for number, band in enumerate(bands):
        on_track = [_expose(cells, band, piece, relief, brief) for piece in band.pieces]
        passes += [one.reversed() for one in on_track[::-1]] if number % 2 else on_track
    return passes


def _too_steep(cells: Mesh, row: int, relief: Relief, brief: Brief) -> InputError:
    around = cells.ground[max(row - 1, 0) : row + 2].max(axis=0)
    rise = np.where(np.isfinite(cells.low[row]), around - cells.low[row], -np.inf)
    place = cells.places(cells.x[[rise.argmax()]], cells.y[row])[0]
    return InputError(
        tr(
            "Near {place} the ground rises by {rise} or more at once. A camera within {height} of "
            "its foot cannot keep clear of it. Allow a coarser GSD, take a longer lens, or leave "
            "that ground out of the area."
        ).format(
            place=relief.name(place), rise=length_text(rise.max()), height=length_text(brief.height)
        )
    )


def _expose(cells: Mesh, band: Band, piece: Piece, relief: Relief, brief: Brief) -> Pass:
    """No base is longer than the highest ground between its two photos allows."""
    step, x = cells.size.real, cells.x[piece.columns]
    base = _longest_bases(piece.base, step)
    stations = x[0] - step / 2 + _stations(base.tolist(), step)
    altitudes = np.interp(stations, x, piece.altitude)
    before, after = (
        _beyond(cells, band.y, stations[end], way * piece.base[end], altitudes[end], relief, brief)
        for end, way in ((0, -1), (-1, 1))
    )
    return Pass(
        cells.places(np.concatenate([before[::-1], stations, after]), band.y),
        np.pad(altitudes, (len(before), len(after)), mode="edge"),
        is_split=piece.is_split,
        is_cut_short=len(before) + len(after) < 2 * brief.extra_photos,
    )


def _longest_bases(limits: Floats, step: float) -> Floats:
    """From anywhere in each column, the longest base that no column under it forbids."""
    base, least = np.zeros(len(limits)), limits.copy()
    for ahead in range(1, math.ceil(limits.max() / step) + 1):
        least[:-ahead] = np.minimum(least[:-ahead], limits[ahead:])
        base = np.maximum(base, np.minimum(least, ahead * step))
    return base


def _stations(bases: list[float], step: float) -> Floats:
    """The fewest from one end to the other, with all bases shortened alike to end there."""
    length = len(bases) * step

    def walk(share: float) -> list[float]:
        found = [0.0]
        while found[-1] < length - 1e-6:
            found.append(found[-1] + share * bases[int(found[-1] / step)])
        return found

    best, short, enough = walk(1), 0.5, 1.0
    for _ in range(9):
        share = (short + enough) / 2
        if len(tried := walk(share)) <= len(best):
            best, enough = tried, share
        else:
            short = share
    return np.minimum(best, length)


def _beyond(
    cells: Mesh, y: float, end: float, base: float, altitude: float, relief: Relief, brief: Brief
) -> Floats:
    """The stations of the extra photos, as far as the track stays clear of the ground."""
    each = math.ceil(abs(base) / relief.terrain.step)
    track = end + base * np.arange(1, brief.extra_photos * each + 1) / each
    is_blocked = relief.highest(cells.places(track, y)) > altitude - CLEARANCE * brief.height
    return track[: np.append(is_blocked, True).argmax()][each - 1 :: each]
