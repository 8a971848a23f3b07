"""The chain laws for each line on its own."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Mask, group_rows
from ..errors.unfixed import report_unfixed
from ..geometry.axes import Axes
from ..plan import Chain, Plan, name_lines
from ..progress import SILENT, Progress
from ..text import tr
from .datum import covered_control, datum_defect
from .span import ACROSS, ALONG, Span, Station, both_laws
from .stations import gather_stations
from .strip_field import StripField

STRETCHED = 0.97  # chord over length below which a span is not the paper's stretched chain


def chain_errors(plan: Plan, chain: Chain, progress: Progress = SILENT) -> StripField:
    """Errors of strips that are each corrected to their own control, after Finsterwalder (1933).

    A strip is cut at its known positions into spans, and each `span.Span` follows the law that its
    ends call for. A strip whose control does not fix it is named and left out.
    """
    axes = Axes(plan.strips, chain.width / 2)
    stations = _stations(plan, axes, chain, progress)
    defects = [_defect(on_strip) for on_strip in stations]
    unfixed = [(strip, defect) for strip, defect in zip(plan.strips, defects) if defect]
    report_unfixed(unfixed, len(plan.strips), progress)
    fixed = np.array([defect is None for defect in defects])
    cuts = [(strip, at.station) for strip, on_strip in enumerate(stations) for at in on_strip]
    pieces = axes.split(*map(np.array, zip(*cuts)))
    middles = pieces.station + pieces.length / 2
    bounds = np.searchsorted(pieces.strip, np.arange(len(plan.strips) + 1))
    spans: list[Span] = []
    span_of, laws = np.full(len(middles), -1), np.full(len(middles), None)
    for strip in np.flatnonzero(fixed):
        progress.step(0.5 * strip / len(fixed))
        strip_rows = slice(bounds[strip], bounds[strip + 1])
        groups = _cut_at_positions(stations[strip])
        group = np.searchsorted([g[0].station for g in groups[1:]], middles[strip_rows])
        span_of[strip_rows] = len(spans) + group
        laws[strip_rows] = [
            both_laws(groups[g], middle) for g, middle in zip(group, middles[strip_rows])
        ]
        spans += [Span(members, chain.rates) for members in groups]
    _warn_if_bent(axes, stations, fixed, progress)

    def states(part: slice, at: Floats) -> Floats:
        covariance = np.zeros((*at.shape, 4, 4))
        for span, rows in group_rows(span_of[part]):
            if span >= 0:
                covariance[rows] = spans[span].covariance(at[rows].ravel()).reshape(-1, 7, 4, 4)
        return covariance

    return StripField(axes, pieces, states, laws, fixed, 0.0, progress.part(0.5, 1))


def _stations(plan: Plan, axes: Axes, chain: Chain, progress: Progress) -> list[list[Station]]:
    points, cover = covered_control(plan, axes, progress)
    stations: list[list[Station]] = [[] for _ in plan.strips]
    for strip, rows in group_rows(cover.strip):
        local = cover.station[rows] + cover.lever[rows]
        on_strip = [points[index] for index in cover.place[rows]]
        stations[strip] = gather_stations(on_strip, local, axes.lengths[strip], chain)
    return stations


def _defect(stations: list[Station]) -> str | None:
    scale, direction = (
        any(station.orientation[axis] is not None for station in stations)
        for axis in (ALONG, ACROSS)
    )
    return datum_defect(sum(s.position is not None for s in stations), scale, direction)


def _cut_at_positions(stations: list[Station]) -> list[list[Station]]:
    """Spans from one known position to the next. The outer two take in what lies beyond."""
    inner = [i for i, station in enumerate(stations) if station.position is not None][1:-1]
    bounds = [0, *inner, len(stations) - 1]
    return [stations[start : end + 1] for start, end in zip(bounds, bounds[1:])]


def _warn_if_bent(
    axes: Axes, stations: list[list[Station]], fixed: Mask, progress: Progress
) -> None:
    bent = []
    for index in np.flatnonzero(fixed):
        held = [station.station for station in stations[index] if station.position is not None]
        cuts = np.unique([0, *held, axes.lengths[index]])
        places = axes.locate(np.full(len(cuts), index), cuts)[0]
        if np.any(np.abs(np.diff(places)) < STRETCHED * np.diff(cuts) - 0.01):
            bent.append(axes.strips[index])
    if bent:
        progress.warn(
            tr(
                "{lines}: a span between control points is not stretched, so the chain laws "
                "are only a guide there. Add control at the bends, or adjust the whole block."
            ).format(lines=name_lines(bent))
        )
