"""Adjust the chain network, and give its error field."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Floats, Indices, Mask, group_rows
from ..chain.datum import covered_control
from ..chain.state import propagate, turn
from ..chain.strip_field import StripField
from ..errors.unfixed import report_unfixed
from ..geometry.axes import Axes, Cover
from ..geometry.region import far_ends
from ..plan import Chain, ControlPoint, Gnss, Plan, Strip, name_lines
from ..problems import InputError
from ..progress import SILENT, Progress
from ..solver import BlockMatrix, Cholesky, Singular, loose_nodes
from ..text import length_text, tr
from .equations import normal_equations
from .groups import Datum, datum, group_control, group_sizes, tie_groups
from .joint import network_joint
from .nodes import Nodes, merge_stations
from .observations import (
    Observations,
    camera_positions,
    control_observations,
    crossing_ties,
    side_ties,
)

MAX_NETWORK_PHOTOS = 250_000
# No variance in the equations is smaller than this share of the largest. That leaves five digits.
RANGE = 1e-10


@dataclass(frozen=True)
class Network:
    """An adjusted block: its field, and the factorisation that answers further questions about it.

    `covariances` are those of neighbouring `nodes`, and `pointing` is a variance in m² per axis.
    """

    field: StripField
    nodes: Nodes
    cholesky: Cholesky
    covariances: BlockMatrix
    pointing: float


def check_photo_count(strips: list[Strip], base: float) -> None:
    photos = sum(strip.length / base + 1 for strip in strips)
    if photos > MAX_NETWORK_PHOTOS:
        raise InputError(
            tr(
                "With a base of {base} the plan has {count:,.0f} photos, and the limit is "
                "{limit:,}. Increase BASE, or split the plan."
            ).format(base=length_text(base), count=photos, limit=MAX_NETWORK_PHOTOS)
        )


def adjust_network(
    plan: Plan,
    chain: Chain,
    pointing_sigma: float,
    gnss: Gnss | None = None,
    progress: Progress = SILENT,
    candidates: list[ControlPoint] | None = None,
) -> Network:
    """The covariances of all strips as chains, adjusted together by least squares.

    The unknowns are the chain's state (east, north, scale, direction) at `nodes.Nodes`. The chain
    between two nodes enters as one exact observation of their difference; ties, control and GNSS
    add theirs (`observations`). The inverse of the normal matrix (`solver.Cholesky`) then gives the
    state anywhere along a strip. Strips that nothing fixes are named and left out.

    `pointing_sigma` is that of measuring one point in one strip, in metres per axis. `candidates`
    for new control get nodes of their own, and lines that lack control are then held loosely in
    place.
    """
    check_photo_count(plan.strips, chain.base)
    axes = Axes(plan.strips, chain.width / 2)
    pointing = pointing_sigma**2
    if candidates is not None:
        plan = _provisional(plan, axes, chain, pointing, gnss, candidates)
    measured, fixed, least_variances = _measure(
        plan, axes, chain, pointing, gnss, progress.part(0, 0.1)
    )
    rates = np.maximum(chain.rates, 1e-6 * chain.rates.max())
    # No piece may be stiffer than the least variance allows. An error-free chain is rigid: one node
    # holds it all.
    gap = np.cbrt(12 * least_variances / rates.min()) if rates.min() else np.full(len(fixed), 1e30)
    strip, station, attached = merge_stations(
        axes,
        np.concatenate([measurement.strip.ravel() for measurement in measured]),
        np.concatenate([measurement.station.ravel() for measurement in measured]),
        gap,
    )
    nodes = Nodes(axes, strip, station, rates)
    offset = gnss.offset_sigma**2 if gnss and gnss.offset_sigma**2 > least_variances.min() else 0.0
    matrix = normal_equations(nodes, measured, attached, offset)
    places = np.append(nodes.places, np.nan)[: matrix.count]
    try:
        cholesky = Cholesky(matrix, places, progress.part(0.15, 0.5))
    except Singular:
        loose = strip[loose_nodes(matrix, places, progress.part(0.5, 1))[: len(strip)]]
        raise _too_weak([plan.strips[i] for i in np.unique(loose)] or plan.strips) from None
    covariances = cholesky.covariances(progress.part(0.5, 0.8))

    def states(part: slice, stations: Floats) -> Floats:
        piece = np.arange(part.start, part.stop)[:, None]
        influence, open_part = nodes.influence(piece, stations)
        joint = pair_covariance(covariances, nodes.first[piece], nodes.last[piece])
        local = turn(nodes.pieces.tangent[piece].conj())
        return propagate(local, propagate(influence, joint) + open_part)

    laws = np.full(len(nodes.first), "network", object)
    field = StripField(
        axes,
        nodes.pieces,
        states,
        laws,
        fixed,
        pointing,
        progress.part(0.8, 1),
        partial(network_joint, nodes, cholesky),
    )
    return Network(field, nodes, cholesky, covariances, pointing)


def pair_covariance(covariances: BlockMatrix, first: Indices, last: Indices) -> Floats:
    """8 by 8 covariances of pairs of neighbouring nodes."""
    return np.block([[covariances.get(a, b) for b in (first, last)] for a in (first, last)])


def unfixed_network_strips(
    plan: Plan, axes: Axes, chain: Chain, pointing_sigma: float, gnss: Gnss | None
) -> int:
    """How many strips `adjust_network` would leave out, without adjusting."""
    _, group, datums = _tie(
        axes, *covered_control(plan, axes, SILENT), chain, pointing_sigma**2, gnss, SILENT
    )
    return sum(bool(datums[strip_group].defect) for strip_group in group)


def _provisional(
    plan: Plan,
    axes: Axes,
    chain: Chain,
    pointing: float,
    gnss: Gnss | None,
    candidates: list[ControlPoint],
) -> Plan:
    _, group, datums = _tie(
        axes, *covered_control(plan, axes, SILENT), chain, pointing, gnss, SILENT
    )
    # A scale of no weight measures nothing, but asks for a node.
    added = [replace(p, fixes=frozenset({"scale"}), scale_sigma=np.inf) for p in candidates]
    for (_, rows), group_datum in zip(group_rows(group), datums):
        if group_datum.defect:
            one, other = far_ends(np.concatenate([plan.strips[row].vertices for row in rows]))
            # Far weaker than any real control, yet not so weak as to cost digits.
            variance = 3 * chain.rates.max() * abs(other - one) ** 3
            loose = np.sqrt(variance + 1e3 * (pointing + candidates[0].sigma ** 2 + 1e-8))
            loose = min(loose, abs(other - one) / 4)
            added += [ControlPoint(one, loose), ControlPoint(other, loose)]
    return plan.with_control(added)


def _tie(
    axes: Axes,
    points: list[ControlPoint],
    cover: Cover,
    chain: Chain,
    pointing: float,
    gnss: Gnss | None,
    progress: Progress,
) -> tuple[Observations, Indices, list[Datum]]:
    """The ties between strips, each strip's group, and each group's datum."""
    crossings, sides = crossing_ties(axes, chain.base), side_ties(axes, chain, progress)
    group = tie_groups(len(axes.strips), crossings, sides)
    controls, sizes = group_control(group, points, cover), group_sizes(axes.strips, group)
    datums = [
        datum(group_control, size, chain, pointing, gnss)
        for group_control, size in zip(controls, sizes)
    ]
    return crossings + sides, group, datums


def _measure(
    plan: Plan, axes: Axes, chain: Chain, pointing: float, gnss: Gnss | None, progress: Progress
) -> tuple[list[Observations], Mask, Floats]:
    """All that is measured in fixed strips, GNSS last; which strips those are; and their least
    variances.

    A least variance is the smallest that can be told from zero there, and stands in for zero.
    """
    points, cover = covered_control(plan, axes, progress)
    ties, group, datums = _tie(axes, points, cover, chain, pointing, gnss, progress)
    unfixed = [
        (strip, defect)
        for strip, strip_group in zip(plan.strips, group)
        if (defect := datums[strip_group].defect)
    ]
    report_unfixed(unfixed, len(plan.strips), progress)
    fixed = np.array([datum.defect is None for datum in datums])[group]
    least_variances = RANGE * np.array([max(datum.largest, 1e-6) for datum in datums])[group]

    anchors, shared = control_observations(points, cover, pointing, least_variances, chain.base)
    variance = np.maximum(pointing, least_variances[ties.strip].max(axis=1, keepdims=True))
    measured = [anchors, shared + replace(ties, weight=ties.weight / variance)]
    if gnss is not None:
        measured.append(
            camera_positions(axes, chain.base, np.maximum(gnss.sigma**2, least_variances))
        )
    return (
        [measurement.only(fixed[measurement.strip].min(axis=1)) for measurement in measured],
        fixed,
        least_variances,
    )


def _too_weak(strips: list[Strip]) -> InputError:
    return InputError(
        tr(
            "{lines}: the control holds them too weakly to compute. Spread the points further "
            "apart, or give them smaller sigmas."
        ).format(lines=name_lines(strips))
    )
