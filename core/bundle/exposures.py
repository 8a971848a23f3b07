"""Lay photos along strips, each flown in its own way."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats, Indices, group_rows
from ..geometry.axes import Axes
from ..plan import Strip, name_lines
from ..problems import InputError
from ..text import tr
from .block import Block
from .flight import Above, Flight, StochasticModel
from .footprints import FLATTEST_RAY
from .limits import check_photo_limit
from .navigation import NO_NAVIGATION, Navigation
from .photos import Photos, rotations
from .rig import with_heads
from .terrain import FLAT, Terrain
from .wobble import wobble_angles

LEAST_CLEARANCE = 0.1  # of the flying height


def check_flights(strips: list[Strip], flights: list[Flight]) -> None:
    """Refuse too many photos, or a camera that does not look at the ground."""
    counts = (
        (len(f.exposures) or s.length / f.base + 1) * f.camera.photos_at_once
        for s, f in zip(strips, flights)
    )
    check_photo_limit(sum(counts))
    if flat := [s for s, flight in zip(strips, flights) if flight.tilt >= FLATTEST_RAY]:
        raise InputError(
            tr(
                "{lines}: the camera looks {limit:.0f}° or more from the nadir, so it hardly sees "
                "the ground. Correct the field tilt, leave such lines out, or give TILT."
            ).format(lines=name_lines(flat), limit=math.degrees(FLATTEST_RAY))
        )


def bases_along(lengths: Floats, base: Floats | float) -> Indices:
    """How many equal ones each strip gets. A twentieth of one too much earns no further photo."""
    return np.maximum(1, np.ceil(lengths / base - 0.05)).astype(np.int64)


def lay_out_block(
    strips: list[Strip],
    flights: list[Flight],
    model: StochasticModel,
    terrain: Terrain = FLAT,
    navigation: Navigation = NO_NAVIGATION,
    wobble: float = 0.0,
) -> Block:
    check_flights(strips, flights)
    photos = lay_out_photos(strips, flights, terrain, wobble)
    return Block.of(strips, photos, terrain, model, navigation)


def lay_out_photos(
    strips: list[Strip], flights: list[Flight], terrain: Terrain, wobble: float = 0.0
) -> Photos:
    """At a strip's `exposures`; else at both ends and evenly between, within its base.

    `flights` has an entry for each strip. `wobble` is the sigma of pitch and roll in radians.
    """
    axes = Axes(strips, float(np.median([flight.width for flight in flights])) / 2)
    height, base, tilt = np.array([(f.height, f.base, f.tilt) for f in flights]).T
    intervals = bases_along(axes.lengths.astype(float), base)
    is_planned = np.array([bool(flight.exposures) for flight in flights])
    intervals[is_planned] = [len(f.exposures) - 1 for f in flights if f.exposures]
    strip, station = axes.divide(intervals)
    shares = [share for flight in flights for share in flight.exposures]
    station[is_planned[strip]] = shares * axes.lengths[strip[is_planned[strip]]]
    place = axes.locate(strip, station)[0]
    # A chord, so that a photo on a vertex does not depend on the direction of drawing.
    ahead, behind = (
        axes.locate(strip, np.clip(station + side * base[strip] / 2, 0, axes.lengths[strip]))[0]
        for side in (1, -1)
    )
    direction = np.where(is_planned, 1, _flight_directions(axes))[strip]
    course = np.exp(1j * np.angle(ahead - behind)) * direction
    flown = np.lexsort((station * direction, strip, np.array([s.line for s in strips])[strip]))
    look = np.array([flight.look or 0 for flight in flights], complex)[strip]
    below = terrain.at(place)
    altitude = _altitudes(flights, strip, station / axes.lengths[strip], below)
    _check_clearance(strips, flights, strip[altitude - below < LEAST_CLEARANCE * height[strip]])
    cameras = list(dict.fromkeys(flight.camera for flight in flights))
    photos = Photos(
        tuple(cameras),
        np.array([cameras.index(flight.camera) for flight in flights])[strip],
        strip,
        place,
        altitude,
        rotations(np.where(look == 0, course, look), tilt[strip]),
        height[strip],
        base[strip],
        station,
        np.full((len(strip), 2), np.nan),
        wobble_angles(np.argsort(flown), wobble),
        np.arange(len(strip)),
    )
    return with_heads(photos)


def _altitudes(flights: list[Flight], strip: Indices, share: Floats, below: Floats) -> Floats:
    """Of photos that stand at a `share` of their strips' lengths, over ground that high."""
    altitude = np.empty(len(strip))
    for number, rows in group_rows(strip):
        profile = flights[number].profile or ((0, flights[number].height),)
        altitude[rows] = np.interp(share[rows], *np.transpose(profile))
    following, level = (
        np.array([flight.above is kind for flight in flights])[strip]
        for kind in (Above.TERRAIN, Above.MEAN_GROUND)
    )
    return altitude + following * below + level * (below[level].mean() if level.any() else 0)


def _check_clearance(strips: list[Strip], flights: list[Flight], low: Indices) -> None:
    if not len(low):
        return
    cure = tr("Check that the heights and the DEM have the same datum, or give HEIGHT.")
    if flights[low[0]].above is Above.MEAN_GROUND:
        cure = tr("Increase HEIGHT, or set TERRAIN_FOLLOWING.")
    raise InputError(
        tr(
            "{lines}: the camera comes within a tenth of its flying height of the ground, or is "
            "below it. {cure}"
        ).format(lines=name_lines(strips[index] for index in low), cure=cure)
    )


def _flight_directions(axes: Axes) -> Floats:
    """1 for a strip flown as drawn and -1 against it, so that parallel ones alternate."""
    ends = np.array([strip.vertices[[0, -1]] for strip in axes.strips])
    direction, middle = np.exp(1j * np.angle(ends[:, 1] - ends[:, 0])), ends.mean(axis=1)
    longest = int(np.round(axes.lengths, 1).argmax())
    family = np.round(np.angle((direction / direction[longest]) ** 2) / (np.pi / 2)) % 4
    directions = np.ones(len(ends))
    for _, rows in group_rows(family):
        ahead = np.sqrt(np.sum(direction[rows] ** 2))
        left = (middle[rows] / ahead).imag
        lane = np.cumsum(np.diff(np.sort(left), prepend=left.min()) > axes.reach / 20)
        lane = lane[np.argsort(np.argsort(left))]
        # Start in the outer lane with the lowest line number, with the others on the left.
        outer = rows[(lane == 0) | (lane == lane.max())]
        first = min(outer, key=lambda row: axes.strips[row].line)
        alone_on_left = not lane.max() and left.mean() > (middle.mean() / ahead).imag + 1e-3
        if lane[rows == first][0] or alone_on_left:
            ahead, lane = -ahead, lane.max() - lane
        directions[rows] = np.sign((direction[rows] / ahead).real + 1e-12) * (-1) ** lane
    return directions
