"""What check points are likely to show, from field trials and the block's joint covariance.

Trials give a 90% range for measured over predicted RMSE. Part of that scatter is chance, which a
simulation of the block's errors and its check points also has. The rest is a factor on all errors
of a flight, drawn log-normally, which is fitted so that the two together give the trials' range.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from statistics import NormalDist

import numpy as np

from ..arrays import Floats
from .statistic import Statistic

CONTROLLED, FEW_POINTS = "controlled", "few points"
RTK_ALONE, LONG_CORRIDOR = "RTK alone", "long corridor"
STRONG_PLAN, ANY_PLAN = "controlled, in plan", "any, in plan"
SITE_CORRELATION = 0.5  # between the logs of two trials on one site
ENDS = (0.05, 0.95)
TRIAL_CHECKS = 30
TRIAL_SURVEY = (0.015, 0.02)  # metres: the trials' check points, per axis in plan and in height
DRAWN_POINTS = 300_000  # check points over all flights
MOST_FLIGHTS = 4000
PERCENTILES = np.linspace(0, 1, 101)
MOST_BENDING = 0.5  # of the variance in height, in a block that counts as controlled


@dataclass(frozen=True)
class Checking:
    """How many check points there are, and their sigmas in metres, per axis in plan and height."""

    count: int
    survey: tuple[float, float] = TRIAL_SURVEY


def block_kind(is_determined: bool, has_rtk: bool, is_long_corridor: bool, bending: float) -> str:
    """Which trials its heights are like. `bending` is the share of their variance in one mode."""
    if is_long_corridor:
        return LONG_CORRIDOR
    if has_rtk:
        return CONTROLLED if is_determined else RTK_ALONE
    return CONTROLLED if is_determined and bending < MOST_BENDING else FEW_POINTS


def plan_kind(kind: str) -> str:
    """A corridor fails in height alone. Weak blocks have too few trials in plan, so all count."""
    return STRONG_PLAN if kind in (CONTROLLED, LONG_CORRIDOR) else ANY_PLAN


def with_trial_survey(rmse: float, dimensions: int) -> float:
    """A predicted RMSE as the trials' check points would show it."""
    return math.sqrt(rmse**2 + dimensions * TRIAL_SURVEY[2 - dimensions] ** 2)


def shown_by_checks(
    joint: Floats, variances: Floats, rmse: float, factors: tuple[float, float], checking: Checking
) -> Floats:
    """(statistics, `PERCENTILES`): the quantiles of what the check points show, in metres.

    `joint` is `ErrorField.joint` in plan or in height, at places that stand for the ground, and
    `variances` are their whole ones, (places, dimensions). `rmse` is that of all the ground.
    `factors` are the trials' range.
    """
    dimensions = variances.shape[1]
    flights = _Flights(joint, variances, rmse, max(checking.count, TRIAL_CHECKS))
    usual, own = TRIAL_SURVEY[2 - dimensions], checking.survey[2 - dimensions]
    ends = np.log(np.array(factors) * with_trial_survey(rmse, dimensions))
    trial = np.log(Statistic.RMSE.of_distances(flights.distances(TRIAL_CHECKS, usual, 0, 1.0)))
    # Evenly spread quantiles in a random order scatter less than random draws.
    shares = (np.random.RandomState(1).permutation(len(trial)) + 0.5) / len(trial)
    normal = np.array(list(map(NormalDist().inv_cdf, shares)))
    narrow, wide = 0.0, float(np.ptp(ends))
    for _ in range(12):
        spread = (narrow + wide) / 2
        is_short = np.ptp(np.quantile(trial + spread * normal, ENDS)) < np.ptp(ends)
        narrow, wide = (spread, wide) if is_short else (narrow, spread)
    # Where chance alone scatters more than the trials did, their upper end still holds.
    shift = ends[1] - np.quantile(trial + narrow * normal, ENDS[1])
    factor = np.exp(shift + narrow * normal)[:, None, None]
    # The trials cannot tell their survey's error from the flight's. A poorer one adds as it is.
    distances = flights.distances(
        checking.count, min(own, usual), math.sqrt(max(own**2 - usual**2, 0)), factor
    )
    shown = np.array([one.of_distances(distances) for one in Statistic])
    return np.transpose(np.quantile(shown, PERCENTILES, axis=1))


@lru_cache(maxsize=2)
def _noise(flights: int, points: int, dimensions: int) -> Floats:
    """Kept, since a search asks for the same numbers again and again."""
    return np.random.default_rng(2).standard_normal((3, flights, points, dimensions), np.float32)


class _Flights:
    """Seeded errors of whole flights, each at `most` check points of its own."""

    def __init__(self, joint: Floats, variances: Floats, rmse: float, most: int) -> None:
        places, dimensions = variances.shape
        random, count = np.random.default_rng(0), min(MOST_FLIGHTS, max(DRAWN_POINTS // most, 1500))
        matrix = joint.reshape(2 * [variances.size])
        values, vectors = np.linalg.eigh(matrix)
        root = (vectors * np.sqrt(np.maximum(values, 0))) @ vectors.T
        shared = random.standard_normal((count, len(root)), np.float32) @ root.astype(np.float32)
        private = np.sqrt(np.maximum(variances - np.diag(matrix).reshape(places, -1), 0))
        order = np.resize(random.permutation(places), most)
        chosen = (np.arange(count)[:, None] + order) % places
        self._noise = _noise(count, most, dimensions)
        self._errors = shared.reshape(count, places, -1)[np.arange(count)[:, None], chosen]
        self._errors += private.astype(np.float32)[chosen] * self._noise[0]
        self._errors *= rmse / math.sqrt(variances.sum(axis=1).mean())

    def distances(self, count: int, scaled: float, added: float, factor: Floats | float) -> Floats:
        """(flights, count). The survey has one part that is `scaled` by the factor, and one not."""
        noise = self._noise[:, :, :count]
        errors = factor * (self._errors[:, :count] + scaled * noise[1]) + added * noise[2]
        return np.hypot(errors[..., 0], errors[..., 1] if errors.shape[2] > 1 else 0)


def fitted_range(ratios: Floats, sites: list[str], usual: float | None = None) -> list[float]:
    """The 90% range of a further trial's measured over predicted RMSE, at a new site.

    It is Student's prediction interval of the logs, in which trials on one site count as fewer.
    A few wild trials would make that endless, so it stops a `usual` half width beyond the most
    extreme. That is the one of controlled blocks.
    """
    logs = np.log(ratios)
    weights = np.array([1 / (1 + SITE_CORRELATION * (sites.count(site) - 1)) for site in sites])
    count, centre = float(weights.sum()), float(np.average(logs, weights=weights))
    scatter = math.sqrt(weights @ (logs - centre) ** 2 / (count - 1))
    half = student_quantile(ENDS[1], count - 1) * scatter * math.sqrt(1 + 1 / count)
    beyond = math.inf if usual is None else usual
    low, high = max(centre - half, logs.min() - beyond), min(centre + half, logs.max() + beyond)
    return [math.exp(low), math.exp(high)]


def student_quantile(share: float, freedom: float) -> float:
    """With t = √freedom · tan θ, the density in θ is a power of the cosine."""
    angles = np.linspace(-np.pi / 2, np.pi / 2, 20_001)
    density = np.cos((angles[1:] + angles[:-1]) / 2) ** (freedom - 1)
    below = np.append(0, np.cumsum(density)) / density.sum()
    return math.sqrt(freedom) * math.tan(np.interp(share, below, angles))
