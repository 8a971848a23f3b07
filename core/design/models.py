"""The chain network and the bundle, as the search for control sees them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Indices, Mask, Places, group_rows, run_minima
from ..bundle.adjustment import BundleField, adjust_bundle, provisional_bundle
from ..bundle.block import Block
from ..bundle.datum import datum_defects
from ..bundle.equations import Equations
from ..chain.state import carry, propagate
from ..errors.field import ErrorField, LinearFunction
from ..geometry.axes import Axes, Cover
from ..network.adjustment import Network, adjust_network, unfixed_network_strips
from ..plan import Chain, ControlPoint, Gnss, Plan, places_of
from ..progress import SILENT, Progress
from ..solver import BlockMatrix, Cholesky
from .update import survey_variances

EDGE = 0.85  # of half the strip width: no target is put further out


@dataclass(frozen=True)
class Linearised:
    """A plan before new control. `measured` are the candidates; `at` gives the error elsewhere."""

    cholesky: Cholesky
    covariances: Callable[[], BlockMatrix]
    measured: list[LinearFunction]
    at: Callable[[Places], list[LinearFunction]]

    def only(self, candidates: list[int]) -> Linearised:
        """With these candidates alone, numbered in this order."""
        numbers = {row: number for number, row in enumerate(candidates)}
        measured = []
        for batch in self.measured:
            if (in_batch := np.isin(batch.rows, candidates)).any():
                rows = np.array([numbers[row] for row in batch.rows[in_batch]])
                measured.append(
                    LinearFunction(
                        rows, batch.nodes, batch.jacobian[in_batch], batch.intersection[in_batch]
                    )
                )
        return replace(self, measured=measured)


class Model(ABC):
    """A plan with one way to adjust it. `dimensions` is 2 for errors in plan, and 3 with height."""

    dimensions: int
    plan: Plan
    axes: Axes

    @abstractmethod
    def covered(self, places: Places, for_control: bool) -> Mask:
        """Mark the places that have a prediction once the plan is fixed, or can take a point."""

    @abstractmethod
    def linearise(self, candidates: list[ControlPoint], progress: Progress) -> Linearised:
        """Where control is lacking, a prior that is too weak to matter stands in for it."""

    @abstractmethod
    def unfixed_strips(self, points: list[ControlPoint]) -> int:
        """How many strips lack a datum, with these points added."""

    @abstractmethod
    def field(self, points: list[ControlPoint], progress: Progress) -> ErrorField:
        """The full model, with these points added."""

    @abstractmethod
    def without_control(self) -> Model:
        """The same, with no position or height fixed by control."""

    def used_control(self) -> Indices:
        """Which of the plan's points fix a coordinate, and lie where the flight sees them."""
        control = self.plan.control
        fixing = np.isfinite(survey_variances(control, self.dimensions)).any(axis=1)
        return np.flatnonzero(fixing & self.covered(places_of(control), for_control=False))


def _released(points: list[ControlPoint]) -> list[ControlPoint]:
    return [replace(p, fixes=p.fixes - {"position", "height"}) for p in points if p.fixes]


class NetworkModel(Model):
    """`adjust_network` on a plan."""

    dimensions = 2

    def __init__(self, plan: Plan, chain: Chain, pointing_sigma: float, gnss: Gnss | None) -> None:
        self.plan, self._settings = plan, (chain, pointing_sigma, gnss)
        self.axes = Axes(plan.strips, chain.width / 2)

    def covered(self, places: Places, for_control: bool) -> Mask:
        cover = self.axes.cover(places)
        near = np.abs(cover.lever) <= (EDGE * self.axes.reach if for_control else np.inf)
        return np.isin(np.arange(len(places)), cover.place[near])

    def linearise(self, candidates: list[ControlPoint], progress: Progress) -> Linearised:
        network = adjust_network(self.plan, *self._settings, progress, candidates)

        def at(places: Places) -> list[LinearFunction]:
            cover = self.axes.cover(places)
            return self._means(network, cover, run_minima(cover.place, np.abs(cover.lever)))

        cover = self.axes.cover(places_of(candidates))
        measured = self._means(network, cover, np.arange(len(cover.place)))
        return Linearised(network.cholesky, lambda: network.covariances, measured, at)

    def _means(self, network: Network, cover: Cover, rows: Indices) -> list[LinearFunction]:
        """Each place as the mean of what the strips in these rows of `cover` make of it."""
        nodes = network.nodes
        piece = self.axes.find(nodes.pieces, cover.strip[rows], cover.station[rows])
        influence, open_part = nodes.influence(piece, cover.station[rows])
        out = carry((cover.lever * cover.tangent)[rows])[:, :2]
        jacobians, pointing = (
            out @ influence,
            propagate(out, open_part) + network.pointing * np.eye(2),
        )
        ends = np.column_stack([nodes.first[piece], nodes.last[piece]])
        return [
            LinearFunction(
                np.array([place]),
                ends[strips].ravel(),
                np.concatenate(jacobians[strips], axis=1)[None] / len(strips),
                pointing[strips].mean(axis=0)[None] / len(strips),
            )
            for place, strips in group_rows(cover.place[rows])
        ]

    def unfixed_strips(self, points: list[ControlPoint]) -> int:
        return unfixed_network_strips(self.plan.with_control(points), self.axes, *self._settings)

    def field(self, points: list[ControlPoint], progress: Progress) -> ErrorField:
        return adjust_network(self.plan.with_control(points), *self._settings, progress).field

    def without_control(self) -> Model:
        return NetworkModel(Plan(self.plan.strips, _released(self.plan.control)), *self._settings)


class BundleModel(Model):
    """`adjust_bundle` on a plan and its block of photos."""

    dimensions = 3

    def __init__(self, plan: Plan, block: Block, equations: Equations | None = None) -> None:
        self.plan, self.block, self.axes = plan, block, block.axes
        self._equations = equations or Equations(block)
        self.projection = self._equations.projection

    def controlled_by(self, control: list[ControlPoint]) -> BundleModel:
        """The same block with other control, which shares the work that control does not change."""
        return BundleModel(Plan(self.plan.strips, control), self.block, self._equations)

    def covered(self, places: Places, for_control: bool) -> Mask:
        return (self.projection.photo_counts(places) > 0) & ~self.block.terrain.is_gap(places)

    def linearise(self, candidates: list[ControlPoint], progress: Progress) -> Linearised:
        field = provisional_bundle(self._equations, self.plan.control, progress)

        def at(places: Places) -> list[LinearFunction]:
            return list(field.intersect(places))

        return Linearised(field.cholesky, lambda: field.covariances, at(places_of(candidates)), at)

    def unfixed_strips(self, points: list[ControlPoint]) -> int:
        return sum(
            map(
                bool,
                datum_defects(self.projection, [*self.plan.control, *points], SILENT),
            )
        )

    def field(self, points: list[ControlPoint], progress: Progress) -> BundleField:
        return adjust_bundle(self.block, [*self.plan.control, *points], progress, self._equations)

    def without_control(self) -> Model:
        """Its points stay as tie points, so that adding them again gives the full model exactly."""
        return self.controlled_by(_released(self.plan.control))
