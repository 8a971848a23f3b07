"""France's test of accuracy classes: the arrêté of 16 September 2003, its standard template."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats
from .statistic import Statistic

THRESHOLDS = {1: 3.23, 2: 2.42, 3: 2.11}  # by the number of coordinates
LEAST_SAFETY = 2  # the check survey must be so many times better than the class


def tolerated_count(points: int) -> int:
    """How many of so many points may exceed the first threshold."""
    return 0 if points < 5 else math.floor(0.01 * points + 0.232 * math.sqrt(points)) + 1


def finest_french_class(errors: Floats, survey_sigmas: Floats) -> float:
    """The least class P in metres that (points, coordinates) errors pass.

    With the survey's own mean distance s, the limit of the mean is P·g = P + s² / 2P. A survey of
    unknown accuracy gets no allowance. `survey_sigmas` has its sigma in each coordinate.
    """
    distances, k = np.sort(np.linalg.norm(errors, axis=1)), THRESHOLDS[errors.shape[1]]
    over = distances[-1 - tolerated_count(len(distances))]
    limit = max(distances.mean(), over / k, distances[-1] / (1.5 * k))
    dimensions, rmse = len(survey_sigmas), float(np.linalg.norm(survey_sigmas))
    # In space, the mean of Maxwell's distribution.
    survey = rmse * (
        math.sqrt(8 / 3 / math.pi) if dimensions > 2 else Statistic.MEAN.factor(dimensions)
    )
    size = (limit + math.sqrt(max(limit**2 - 2 * survey**2, 0))) / 2
    return float(max(size, LEAST_SAFETY * survey))
