"""What the flights that were tried say of the others: a Gaussian process over the options."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .options import FlightOption

# The change of each that makes a flight quite another: the logs of the height and of the shares
# that do not overlap, the cross strips, and the tilt.
_LENGTHS = np.array([0.55, 0.75, 0.75, 2.0, 0.35])
ROUGHNESS = 0.01  # the share of the variance that even the nearest neighbour does not explain


class Forecast:
    """Of figures that are about 0 ± 1 before any is known."""

    def __init__(self, options: list[FlightOption]) -> None:
        ways = np.array([(o.height, 1 - o.forward, 1 - o.side, o.cross, o.tilt) for o in options])
        ways[:, :3] = np.log(ways[:, :3])
        self._ways = ways / _LENGTHS

    def at_all(self, known: list[int], values: Floats) -> tuple[Floats, Floats]:
        """The (options, figures) that are expected, and each option's sigma.

        `values` has a row for each `known` option.
        """
        if not known:
            return np.zeros((len(self._ways), values.shape[1])), np.ones(len(self._ways))
        ways = self._ways - self._ways[known].mean(axis=0)
        squares, products = np.sum(ways**2, axis=1), ways @ ways[known].T
        apart = squares[:, None] + squares[known] - 2 * products
        # A level, a slope, and a smooth rest.
        shared = 2 + 0.25 * products + 0.5 * np.exp(-apart / 2)
        weights = np.linalg.solve(shared[known] + ROUGHNESS * np.eye(len(known)), shared.T).T
        left = 2.5 + 0.25 * squares - np.sum(weights * shared, axis=1)
        return weights @ values, np.sqrt(np.maximum(left, 0) + ROUGHNESS)
