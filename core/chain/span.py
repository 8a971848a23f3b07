"""A stretched chain forced through its control, as Finsterwalder corrects it.

The error is that of the free chain plus a correction that meets the conditions: a line (hung),
a parabola (end direction, end point) or a cubic (clamped). All five laws follow from this, with
uncertain ends and with control off the axis.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Indices, transposed
from .state import carry, free_covariance, propagate

ALONG, ACROSS = 0, 1


@dataclass(frozen=True)
class Station:
    """Control at one station of a strip. A variance is None where nothing is fixed.

    `lever` runs from the axis to the fixed point. `orientation` is (scale, direction), so it is
    indexed by the axis whose error it governs.
    """

    station: float
    lever: complex
    position: float | None
    orientation: tuple[float | None, float | None]


class Span:
    """The chain through some stations, which must fix it, and free beyond them."""

    def __init__(self, stations: list[Station], rates: Floats) -> None:
        self._start = stations[0].station
        self._unit = stations[-1].station - self._start or 1.0
        self._rates = rates * self._unit
        conditions = [
            ((station.station - self._start) / self._unit, station.lever, element, variance)
            for station in stations
            for element, variance in enumerate(
                (station.position, station.position, *station.orientation)
            )
            if variance is not None
        ]
        self._at, lever, self._element, variance = map(np.array, zip(*conditions))
        self._rows = carry(lever / self._unit)[np.arange(len(lever)), self._element]
        variance = variance / np.where(self._element < 2, self._unit**2, 1.0)
        self._misclosures = np.diag(variance) + self._observe(self._with_conditions(self._at))
        self._coupling = np.linalg.inv(self._observe(self._shapes(self._at)))

    def covariance(self, stations: Floats) -> Floats:
        """(stations, 4, 4): of the state on the axis at stations in metres, in the strip's
        frame."""
        s = (stations - self._start) / self._unit
        gain = self._shapes(s) @ self._coupling
        mixed = gain @ transposed(self._with_conditions(s))
        state = free_covariance(s, s, self._rates) - mixed - transposed(mixed)
        metres = np.array([self._unit, self._unit, 1.0, 1.0])
        return (state + propagate(gain, self._misclosures)) * np.outer(metres, metres)

    def _observe(self, states: Floats) -> Floats:
        return np.einsum("ci,cik->ck", self._rows, states)

    def _with_conditions(self, s: Floats) -> Floats:
        """Covariance of the free chain's state at s with its misclosures."""
        kernel = free_covariance(s[:, None], self._at, self._rates)
        return np.einsum("scij,cj->sic", kernel, self._rows)

    def _shapes(self, s: Floats) -> Floats:
        """As many shapes of correction as there are conditions, as states at s."""
        shapes = np.zeros((len(s), 4, len(self._at)))
        for axis in (ALONG, ACROSS):
            on_axis = np.flatnonzero(self._element % 2 == axis)
            shapes[:, axis::2, on_axis] = _corrections(
                s, self._at[on_axis], self._element[on_axis] // 2
            )
        return shapes


def _corrections(s: Floats, at: Floats, order: Indices) -> Floats:
    """Offset and slope at s of the curves that may correct one axis.

    `order` is 0 for a condition on position and 1 for one on orientation.
    """
    line = np.zeros((len(s), 2, 2))
    line[:, 0, 0], line[:, 0, 1], line[:, 1, 1] = 1, s, 1
    if len(at) == 3 and (order == 0).sum() == 2 and len(set(at)) == 2:
        # The end point law bends evenly (equation 15), which least squares would not.
        inside = np.clip(s, at.min(), at.max())
        curves = np.stack([inside * (s - inside / 2), inside], axis=1)[:, :, None]
    else:
        # The curves of least bending: mixes of the kernel that no straight line can mimic.
        straight = np.column_stack([order == 0, np.where(order == 0, at, 1)])
        mixes = np.linalg.svd(straight)[0][:, 2:]
        kernel = free_covariance(s[:, None], at, np.ones(2))[:, :, ::2, ::2]
        curves = transposed(np.where(order[:, None] == 0, kernel[..., 0], kernel[..., 1])) @ mixes
    return np.concatenate([line, curves], axis=2)


def law_name(stations: list[Station], station: float, axis: int) -> str:
    """The law that governs one axis at a station, from what the nearest control fixes."""
    fixing = [s for s in stations if s.position is not None or s.orientation[axis] is not None]
    ends = [s for s in fixing if s.station <= station][-1:]
    ends += [s for s in fixing if s.station > station][:1]
    if len(ends) < 2:
        return "free"
    if any(end.position is None for end in ends):
        return "end direction"
    oriented = sum(end.orientation[axis] is not None for end in ends)
    return ("hung", "end point", "clamped")[oriented]


def both_laws(stations: list[Station], station: float) -> str:
    """The law's name, or two where scale and direction are not held alike."""
    along, across = (law_name(stations, station, axis) for axis in (ALONG, ACROSS))
    return along if along == across else f"{across} across, {along} along"
