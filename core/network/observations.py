"""What is measured in a chain network, before it is attached to nodes."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..arrays import Floats, Indices, Mask, Places, chunks, run_minima, run_pairs, run_starts
from ..geometry.axes import Axes, Cover
from ..geometry.crossings import SIDE_BY_SIDE, find_crossings
from ..plan import Chain, ControlPoint, places_of
from ..progress import Progress

COINCIDENT = 0.01  # of the strip width: closer strips are the same line flown twice
MAX_NEIGHBOURS = 4  # on each side
# Memory grows with photos times neighbours squared, so large blocks tie fewer, and come out safer.
TIE_BUDGET = 250_000


@dataclass(frozen=True)
class Observations:
    """Of the state (east, north, scale, direction) at `place`, a row for each.

    `weight` is (rows, 4): inverse variances, in 1/m² for the position. With one column in `strip`
    and `station` (metres) they observe that strip's state; with two, the difference between two
    strips.
    """

    place: Places
    strip: Indices
    station: Floats
    weight: Floats

    def only(self, rows: Mask) -> Observations:
        return Observations(*(getattr(self, f.name)[rows] for f in fields(self)))

    def __add__(self, other: Observations) -> Observations:
        return Observations(
            *(np.concatenate([getattr(self, f.name), getattr(other, f.name)]) for f in fields(self))
        )


def _weights(
    count: int,
    position: Floats | float,
    scale: Floats | float = 0.0,
    direction: Floats | float = 0.0,
) -> Floats:
    return np.column_stack(
        np.broadcast_arrays(np.zeros(count) + position, position, scale, direction)
    )


def crossing_ties(axes: Axes, base: float) -> Observations:
    """Ties in z and w, weighted for a pointing variance of 1."""
    met = find_crossings(axes)
    weight = _weights(len(met.place), 0.5, base**2 / 2, base**2 / 2)
    return Observations(met.place, met.strip, met.station, weight)


def side_ties(axes: Axes, chain: Chain, progress: Progress) -> Observations:
    """A tie point per base, midway to each of the nearest overlapping strips.

    Each strip lays its own with half the weight, so that no strip is preferred. They are
    weighted for a pointing variance of 1, and measured in the nearest photos.
    """
    intervals = axes.intervals(chain.base)
    strip, station = axes.divide(intervals)
    places, tangents = axes.locate(strip, station)
    overlapping = Axes(axes.strips, chain.width * (1 - 1e-4))
    depth = int(np.clip(np.sqrt(TIE_BUDGET / len(places)), 1, MAX_NEIGHBOURS))
    found = []
    for part in chunks(len(places), overlapping.index.batch):
        progress.step(part.start / len(places))
        cover = overlapping.cover(places[part])
        photo = cover.place + part.start
        at_end = (station[photo] == 0) | (station[photo] > axes.lengths[strip[photo]] - 1e-6)
        rows = _neighbours(cover, strip[photo], tangents[photo], at_end, chain, depth)
        photo, other = photo[rows], cover.strip[rows]
        step = axes.lengths[other] / intervals[other]
        found.append(
            Observations(
                places[photo] - (cover.lever * cover.tangent)[rows] / 2,
                np.column_stack([strip[photo], other]),
                np.column_stack([station[photo], np.round(cover.station[rows] / step) * step]),
                _weights(len(photo), 0.25),
            )
        )
    return sum(found[1:], found[0])


def _neighbours(
    cover: Cover, strip_of: Indices, tangent: Places, at_end: Mask, chain: Chain, depth: int
) -> Indices:
    """The rows of `cover` that are a photo's nearest `depth` strips alongside, on either side."""
    distance, slack = np.abs(cover.lever), COINCIDENT * chain.width
    alongside = np.abs((tangent / cover.tangent).imag) < np.sin(SIDE_BY_SIDE)
    alongside &= (cover.strip != strip_of) & (np.abs(cover.lever.real) < 0.49 * chain.base)
    # Where one strip merely carries on from another, the junction is the tie.
    chosen = alongside & (distance < slack) & ~at_end
    on_left = (cover.lever * cover.tangent / tangent).imag < 0
    for side in depth * [on_left, ~on_left]:
        rows = np.flatnonzero(alongside & side & (distance >= slack) & ~chosen)
        photo = cover.place[rows]
        nearest = distance[rows[run_minima(photo, distance[rows])]]
        chosen[rows] = distance[rows] < nearest[np.cumsum(run_starts(photo)) - 1] + slack
    return np.flatnonzero(chosen)


def control_observations(
    points: list[ControlPoint], cover: Cover, pointing: float, least_variances: Floats, base: float
) -> tuple[Observations, Observations]:
    """What control fixes in each strip that covers it, and how it ties those strips together.

    Eliminating a point that k strips measure with variance p² leaves a weight 1/(p² + kσ²) on each,
    and ties between all pairs. `pointing` is p²; a strip's least variance stands in for zero.
    """

    def column(word: str, sigma: str) -> tuple[Mask, Floats]:
        fixes = np.array([word in point.fixes for point in points], bool)
        variances = np.array([getattr(point, sigma) for point in points]) ** 2
        return fixes[cover.place], variances[cover.place]

    place = places_of(points)[cover.place]
    strips = np.bincount(cover.place)[cover.place]
    least = least_variances[cover.strip]
    fixes, variance = column("position", "sigma")
    position = fixes / np.maximum(pointing + strips * variance, least / 1000)
    # One measurement of orientation must not count once for every strip that covers it.
    scale, direction = (
        fixed / (strips * np.maximum(variances, 1e-9 * least / base**2))
        for fixed, variances in (
            column("scale", "scale_sigma"),
            column("direction", "direction_sigma"),
        )
    )
    weight = _weights(len(place), position, scale, direction)
    pair = np.column_stack(run_pairs(cover.place))
    first = pair[:, 0]
    shared = _weights(len(pair), (position * variance / np.maximum(pointing, least))[first])
    return (
        Observations(place, cover.strip[:, None], cover.station[:, None], weight),
        Observations(place[first], cover.strip[pair], cover.station[pair], shared),
    )


def camera_positions(axes: Axes, base: float, variance: Floats) -> Observations:
    """GNSS: the position once per base, with a variance for each strip."""
    strip, station = axes.divide(axes.intervals(base))
    weight = _weights(len(strip), 1 / variance[strip])
    return Observations(axes.locate(strip, station)[0], strip[:, None], station[:, None], weight)
