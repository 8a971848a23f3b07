"""Statistics of the error over the ground, gathered tile by tile."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats, Mask, Places, evenly
from .ellipse import sigma_h
from .statistic import POOLED, Statistic, area_statistics

QUANTILES = np.linspace(0, 1, 201)
KEPT = 300_000  # pixels that stand for the rest in quantiles


class Statistics:
    """The best, worst and RMS of one sigma in metres, weighted by ground area.

    `area` is the m² taken in so far, and `missed` the part of it over the `target`. That is held
    against `factor` times the sigma.
    """

    def __init__(self, target: float | None, factor: float = 1.0) -> None:
        self.target, self._factor = target, factor
        self.best, self.worst, self.worst_place = math.inf, 0.0, 0j
        self.area = self.missed = self._squares = 0.0

    def add(self, places: Places, sigma: Floats, area: Floats) -> None:
        """Take in sigmas in metres that stand for `area` m² each. None may be NaN."""
        if sigma.max() >= self.worst:
            self.worst, self.worst_place = float(sigma.max()), complex(places[sigma.argmax()])
        self.best = min(self.best, float(sigma.min()))
        self.area += float(area.sum())
        self._squares += float(np.sum(area * sigma**2))
        self.missed += float(area[self.misses(sigma)].sum())

    def misses(self, sigma: Floats) -> Mask:
        return self._factor * sigma > (math.inf if self.target is None else self.target)

    @property
    def rms(self) -> float:
        return math.sqrt(self._squares / self.area)


class Summary:
    """Of about so many `pixels`. `uncovered` is wanted ground with no prediction, in m²."""

    def __init__(self, pixels: int, plan: Statistics, height: Statistics | None = None) -> None:
        self.plan, self.height = plan, height
        self.uncovered = self._missed = 0.0
        self._stride = pixels // KEPT | 1
        self._kept: list[Floats] = []
        self._places: list[Places] = []

    def add(self, places: Places, covariance: Floats, area: Floats) -> None:
        """Take in covariances about true north that stand for `area` m² each. NaN is left out."""
        known = ~np.isnan(covariance[:, 0])
        if known.any():
            places, covariance, area = places[known], covariance[known], area[known]
            self.plan.add(places, sigma_h(covariance), area)
            missed = self.plan.misses(sigma_h(covariance))
            if self.height:
                self.height.add(places, np.sqrt(covariance[:, 3]), area)
                missed |= self.height.misses(np.sqrt(covariance[:, 3]))
            self._missed += float(area[missed].sum())
            self._kept.append(np.column_stack([area, covariance])[:: self._stride].copy())
            self._places.append(places[:: self._stride].copy())
            # Thinning must not lose the worst places. With no area, they move no quantile.
            if self._stride > 1:
                worst = [sigma_h(covariance).argmax(), covariance[:, -1].argmax()]
                self._kept.append(np.column_stack([np.zeros(2), covariance[worst]]))
                self._places.append(places[worst])

    def sample(self) -> tuple[Places, Floats]:
        """Places that stand for the ground, the worst among them, and their variances.

        Those are (1, places) in plan, or (2, places) with height.
        """
        kept = np.concatenate(self._kept)
        return np.concatenate(self._places), np.vstack([kept[:, 1] + kept[:, 2], kept[:, 4:].T])

    def even(self, count: int) -> tuple[Places, Floats]:
        """About so many places that each stand for as much ground, and their covariances."""
        kept = np.concatenate(self._kept)
        rows = evenly(kept[:, 0], count)
        return np.concatenate(self._places)[rows], kept[rows, 1:]

    @property
    def covered_share(self) -> float:
        """Of the wanted ground, the share that has a prediction."""
        return self.plan.area / (self.plan.area + self.uncovered)

    def share_within(self, statistics: Statistics) -> float | None:
        """Uncovered ground misses the target."""
        if statistics.target is None:
            return None
        return self._share(statistics.missed)

    @property
    def share_within_all(self) -> float | None:
        """Of the ground that meets every target at once; None without any."""
        aiming = any(
            statistics and statistics.target is not None for statistics in (self.plan, self.height)
        )
        return self._share(self._missed) if aiming else None

    def _share(self, missed: float) -> float:
        return max(1 - missed / self.plan.area, 0) * self.covered_share

    def distribution(self) -> dict[str, float | list[float]]:
        """What a report needs to hold the ground against a standard, or another target."""
        kept = np.concatenate(self._kept)
        kept = kept[np.argsort(kept[:, 1] + kept[:, 2])]
        area, covariance = kept[:, 0], kept[:, 1:]
        rank = np.cumsum(area) / area.sum()
        even = covariance[np.searchsorted(rank, (np.arange(POOLED) + 0.5) / POOLED)]
        in_plan = [self.plan.worst, self.plan.rms, *area_statistics(even[:, :3])[2:]]
        east, north = np.sqrt(np.average(covariance[:, :2], axis=0, weights=area))
        figures: dict[str, float | list[float]] = {}
        if (
            self.height
            and (passing := ~self.height.misses(np.sqrt(covariance[:, 3])) & (area > 0)).any()
        ):
            among = np.cumsum(area[passing]) / area[passing].sum()
            figures["quantiles_within_target_z"] = np.interp(
                QUANTILES, among, sigma_h(covariance[passing])
            ).tolist()
        if self.height:
            order = np.argsort(covariance[:, 3])
            among, sigmas = np.cumsum(area[order]) / area.sum(), np.sqrt(covariance[order, 3])
            middles = np.interp((np.arange(POOLED) + 0.5) / POOLED, among, sigmas)
            pooled = area_statistics(middles[:, None] ** 2)[2:]
            figures["statistics_z"] = [self.height.worst, self.height.rms, *pooled]
            figures["quantiles_z"] = np.interp(QUANTILES, among, sigmas).tolist()
        return figures | {
            "statistics": in_plan,
            "rms_sigma_e": float(east),
            "rms_sigma_n": float(north),
            "ce90": in_plan[Statistic.P90],
            "ce95": in_plan[Statistic.P95],
            "quantiles": np.interp(QUANTILES, rank, sigma_h(covariance)).tolist(),
        }


def share_below(quantiles: list[float], target: float) -> float:
    """The share of the covered ground within a target, from a distribution's quantiles."""
    return float(np.interp(target, quantiles, QUANTILES, left=0, right=1))
