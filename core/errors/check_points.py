"""Errors at check points, held against the prediction."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Floats, Mask

FALSE_ALARM = 0.01  # of calling any sound point a blunder, or chance a bias
FEWEST_FOR_TESTS = 5
DRAWS, DRAWN_NUMBERS = 4000, 4e6
ROUNDINGS = (0.1, 0.05, 0.03048, 0.01, 0.005, 0.003048, 0.001)  # metres, and parts of a foot


@dataclass(frozen=True)
class ErrorRatio:
    """Measured over predicted error, with its 95% interval if that can be had."""

    value: float
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class Check:
    """In metres, without blunders but for `rmse_all`.

    `factor` leaves out a significant bias; `total` does not. `is_biased` is None if not tested.
    """

    blunder: Mask
    rmse: float
    rmse_all: float
    bias: Floats
    is_biased: bool | None
    factor: ErrorRatio | None
    total: ErrorRatio | None


def check_errors(
    errors: Floats, predicted: Floats, surveyed: Floats, shared: Floats | None = None
) -> Check:
    """`errors` has a row for each point and a column for each axis, in metres.

    `predicted` (NaN where there is none) and `surveyed` are variances per axis. The model is that
    the errors have the covariance factor² · predicted + surveyed. `shared` has the part of the
    predicted errors that points have in common, as `Modes.at` gives it. Without it there is no test
    for bias and no interval, since neighbours in a block are far from independent.
    """
    usable = np.isfinite(predicted) & (predicted > 0)
    usual = float(np.median(predicted[usable])) if usable.any() else 0.0
    shape = np.where(usable, predicted, usual) + surveyed
    weights = 1 / shape if shape.min() > 0 else np.ones(len(errors))
    step = _rounding(errors)
    blunder = _blunders(errors, weights, step, shared)
    sound, testable = ~blunder, usable & ~blunder
    bias = np.average(errors[sound], axis=0, weights=weights[sound])
    rmse, rmse_all = (float(np.sqrt(np.sum(e**2) / len(e))) for e in (errors[sound], errors))
    if not testable.any():
        return Check(blunder, rmse, rmse_all, bias, None, None, None)
    model = _Model(
        predicted[testable],
        surveyed[testable],
        errors.shape[1],
        None if shared is None else shared[testable],
    )
    total = model.factor(errors[testable], without_mean=False)
    is_biased = None
    if shared is not None and testable.sum() >= FEWEST_FOR_TESTS:
        is_biased = model.chance_of_bias(errors[testable], step) < FALSE_ALARM
    factor = model.factor(errors[testable], without_mean=True) if is_biased else total
    return Check(blunder, rmse, rmse_all, bias, is_biased, factor, total)


class _Model:
    """The errors as predicted. The distributions of its statistics come from seeded draws."""

    def __init__(
        self, predicted: Floats, surveyed: Floats, dimensions: int, shared: Floats | None
    ) -> None:
        self._predicted, self._surveyed, self._dimensions = predicted, surveyed, dimensions
        self._weights = 1 / (predicted + surveyed) / np.sum(1 / (predicted + surveyed))
        self._draws: tuple[Floats, Floats] | None = None
        if shared is not None:
            count = int(np.clip(DRAWN_NUMBERS / len(predicted) / dimensions, 400, DRAWS))
            random, shape = np.random.RandomState(0), (count, len(predicted), dimensions)
            rest = np.maximum(predicted - np.sum(shared**2, axis=(1, 2)) / dimensions, 0)
            block = np.tensordot(random.standard_normal((count, shared.shape[2])), shared, (1, 2))
            noise = random.standard_normal((2, *shape))
            self._draws = (
                block + noise[0] * np.sqrt(rest)[:, None],
                noise[1] * np.sqrt(surveyed)[:, None],
            )

    def _drawn(self, factor: float) -> Floats:
        block, survey = self._draws or (np.zeros(0), np.zeros(0))
        return max(factor, 1e-6) * block + survey

    def _squares(self, errors: Floats, without_mean: bool) -> Floats:
        """Of each point, for (..., points, axes) errors."""
        centred = errors - (self._weights @ errors)[..., None, :] if without_mean else errors
        return np.einsum("...a,...a->...", centred, centred)

    def _scaled(self, factor: float) -> Floats:
        return 1 / (max(factor, 1e-6) ** 2 * self._predicted + self._surveyed)

    def factor(self, errors: Floats, without_mean: bool) -> ErrorRatio:
        """The factors at which the weighted sum of squares is its mean, and its two 2.5% points."""
        squares = self._squares(errors, without_mean)

        def at(expected: float) -> float:
            most = math.sqrt(np.sum(squares / self._predicted) / max(expected, 1e-12))
            return _bisect(lambda factor: bool(squares @ self._scaled(factor) > expected), most)

        def settled(statistic: Callable[[Floats], Any], factor: float) -> float:
            # The distribution depends on the factor only through the survey's share.
            for _ in range(3 if self._surveyed.any() else 1):
                sums = self._squares(self._drawn(factor), without_mean) @ self._scaled(factor)
                factor = at(float(statistic(sums)))
            return factor

        value = at(self._dimensions * len(errors))
        if self._draws is None:
            return ErrorRatio(value)
        value = settled(np.mean, value) if without_mean else value
        low, high = (settled(partial(np.percentile, q=q), max(value, 0.1)) for q in (97.5, 2.5))
        return ErrorRatio(value, low, high)

    def chance_of_bias(self, errors: Floats, step: float) -> float:
        """Of a mean this large beside the scatter about it. `step` is that of the rounding."""
        factor = self.factor(errors, without_mean=True).value
        drawn = self._drawn(factor if self._surveyed.any() else 1)
        means, scaled = self._weights @ drawn, self._scaled(factor if self._surveyed.any() else 1)
        metric = np.linalg.pinv(means.T @ means / len(means))

        def statistic(sample: Floats, least: float) -> Floats:
            mean, scatter = self._weights @ sample, self._squares(sample, True) @ scaled
            return np.sum(mean @ metric * mean, axis=-1) / np.maximum(scatter, least + 1e-300)

        rounding = step**2 / 6 * self._dimensions * scaled.sum()
        return float(np.mean(statistic(drawn, 0) >= statistic(errors, rounding)))


def _rounding(errors: Floats) -> float:
    """The step in metres of which all differences are multiples, or 0."""
    fitting = (s for s in ROUNDINGS if np.abs(errors / s - np.round(errors / s)).max() < 0.04)
    # Zeros and one blunder are multiples of much, so a coarse step must itself be among them.
    sizes = np.abs(errors)
    for step in fitting:
        if np.any((sizes > step / 2) & ((sizes < 1.5 * step) | (step <= 0.01))):
            return step
    return 0.0


def _chance(squares: Floats, scatter: float, freedom: int) -> Floats:
    """Of a sum of squares this large beside that scatter: Fisher's F, exact for two axes.

    For one axis it is a little too large, which errs towards finding nothing.
    """
    return (1 + squares / max(scatter, 1e-12)) ** (-freedom / 2)


def _blunders(errors: Floats, weights: Floats, step: float, shared: Floats | None) -> Mask:
    """Suspects by the median, which blunders cannot mask, then each tested against the rest.

    No scatter counts as less than the rounding. Where the errors are `shared`, a suspect must also
    stand out from what its neighbours foretell, as the corner of a dome does not.
    """
    count, dimensions = errors.shape
    if count < FEWEST_FOR_TESTS:
        return np.zeros(count, bool)
    least = step**2 / 4 * weights.max()
    distances = weights * np.sum((errors - np.median(errors, axis=0)) ** 2, axis=1)
    typical = max(np.median(distances) / chi_square(0.5, dimensions), least)
    rest = distances <= chi_square(0.9999, dimensions) * typical
    freedom = dimensions * (int(rest.sum()) - 1)
    squares = weights * np.sum((errors - np.average(errors[rest], 0, weights[rest])) ** 2, axis=1)
    widened = squares / (1 + weights / weights[rest].sum())
    chance = _chance(widened, max(squares[rest].sum(), least * freedom), freedom)
    if shared is not None and not rest.all():
        widened, scatter = _unforetold(errors, weights, shared, rest)
        chance = np.maximum(chance, _chance(widened, scatter, freedom))
    return ~rest & (chance < FALSE_ALARM / count)


def _unforetold(
    errors: Floats, weights: Floats, shared: Floats, rest: Mask
) -> tuple[Floats, float]:
    """Each point's squared miss of what the `rest` foretell, over its variance; and their scatter.

    This is collocation, with the modes as signal and a free bias.
    """
    count, dimensions, modes = shared.shape
    private = np.maximum(1 / weights - np.sum(shared**2, axis=(1, 2)) / dimensions, 1e-3 / weights)
    design = np.concatenate([shared, np.tile(np.eye(dimensions), (count, 1, 1))], axis=2)
    design, errors = design / np.sqrt(private)[:, None, None], errors / np.sqrt(private)[:, None]
    prior, known = (
        np.diag(np.arange(modes + dimensions) < modes),
        design[rest].reshape(-1, design.shape[2]),
    )
    inverse = np.linalg.inv(known.T @ known + prior)
    signal = inverse @ known.T @ errors[rest].ravel()
    misses = errors - design @ signal
    spread = np.eye(dimensions) + design @ inverse @ design.swapaxes(1, 2)
    squares = np.sum(misses * np.linalg.solve(spread, misses[:, :, None])[:, :, 0], axis=1)
    return squares, float(np.sum(misses[rest] ** 2) + signal @ prior @ signal)


def _bisect(too_small: Callable[[float], bool], high: float) -> float:
    low = 0.0
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if too_small(middle) else (low, middle)
    return low


def chi_square(probability: float, freedom: int) -> float:
    """The quantile, from the series of the incomplete gamma function."""
    a = freedom / 2
    terms = a + np.arange(1, 100 + 30 * math.sqrt(freedom))

    def below(x: float) -> bool:
        logs = a * math.log(x / 2) - x / 2 - math.lgamma(a + 1)
        return math.exp(logs) + np.exp(logs + np.cumsum(np.log(x / 2 / terms))).sum() < probability

    return _bisect(below, freedom + 10 * math.sqrt(2 * freedom) + 20)
