"""Choose among candidates: greedily, or from even layouts, and then by exchanges."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats, Indices, Places
from ..progress import Progress
from .layouts import even_layouts, spread
from .posterior import Pooled, Posterior

WIDE = 150  # candidates tried for a new point, or for moving one anywhere
NEARBY = 16  # and for moving one a little
MAX_PASSES = 8
DATUM_TRIALS = 5
LOSSES_TRIED = 4
# The worst error alone is flat in most moves. Means of rising powers lead towards it.
SQUARINGS = (2, 4, 6)


class Search:
    """`weights` turn each measure's variance into a share of its target, squared.

    A choice counts only if it `fixes_block`. With a list of candidates that are `kept` in every
    choice, even an empty one, it is judged by the worst loss of any one point.
    """

    def __init__(
        self,
        posterior: Posterior | Pooled,
        candidates: Places,
        weights: Floats,
        progress: Progress,
        fixes_block: Callable[[frozenset[int]], bool],
        kept: list[int] | None = None,
    ) -> None:
        self._fixes, self._spare, self._kept = fixes_block, kept is not None, kept or []
        self._posterior, self._candidates = posterior, candidates
        self._used, self._weights = weights > 0, weights[weights > 0, None]
        self._progress = progress
        self._wide = np.array(spread(candidates, min(WIDE, len(candidates))))

    def worst(self, chosen: list[int]) -> float:
        """The largest error over its target; infinite while the block is not fixed."""
        if not self._fixes_block(frozenset(chosen)):
            return np.inf
        return float(np.sqrt(self._scores(self._kept + chosen).max()))

    def _scores(self, points: list[int]) -> Floats:
        """The largest squared error over its target: after each loss, or just the one."""
        posterior, losing = self._posterior, self._spare and points
        variances = posterior.without_each(points) if losing else posterior.variances(points)[None]
        return (variances[:, self._used] * self._weights).max(axis=(1, 2))

    def _fixes_block(self, chosen: frozenset[int]) -> bool:
        every = chosen.union(self._kept)
        if not (self._spare and every):
            return self._fixes(every)
        # With many points, only the loss of the few that matter most can leave a block free.
        points = sorted(every)
        gravest = self._posterior.without_each(points).max(axis=(1, 2)).argsort()[-LOSSES_TRIED:]
        return all(self._fixes(every - {points[at]}) for at in gravest)

    def _with_each(self, chosen: list[int], others: Indices) -> Floats:
        """As the posterior's, but with a spare point the worst over the gravest losses."""
        points, posterior = self._kept + chosen, self._posterior
        if not (self._spare and len(points) > 2):
            return posterior.with_each(points, others)
        lost = self._scores(points).argsort()[-LOSSES_TRIED:]
        trials = [posterior.with_each(points[:at] + points[at + 1 :], others) for at in lost]
        return np.maximum(np.max(trials, axis=0), posterior.variances(points))

    def _costs(self, chosen: list[int], others: Indices, squarings: int | None) -> Floats:
        self._progress.check()
        scores = self._with_each(chosen, others)[:, self._used] * self._weights
        scores = scores.reshape(len(others), -1)
        top = scores.max(axis=1) + 1e-300
        if squarings is None:
            return top
        powers = np.maximum(scores / top[:, None], 1e-4)
        for _ in range(squarings):
            powers *= powers
        return top * powers.mean(axis=1) ** (0.5**squarings)

    def best_next(self, chosen: list[int], among: Indices | None = None) -> int:
        """The candidate that helps most once the `chosen` ones are there."""
        others = np.setdiff1d(self._wide if among is None else among, chosen)
        if not len(others):
            others = np.setdiff1d(np.arange(len(self._candidates)), chosen)
        ranked = others[
            np.argsort(self._costs(chosen, others, SQUARINGS[0]), kind="stable")
        ].tolist()
        if len(chosen) >= 2 and not self._fixes_block(frozenset(chosen)):
            # The best that completes the datum, or else the one that steadies the heights most.
            steadiest = self._with_each(chosen, others)[:, -1].max(axis=1).argmin()
            trials = [*ranked[:DATUM_TRIALS], int(others[steadiest])]
            return next(
                (one for one in trials if self._fixes_block(frozenset([*chosen, one]))), trials[-1]
            )
        return int(ranked[0])

    def greedy(self, most: int, goal: float = 0.0) -> list[int]:
        """Add points until the worst error meets the goal, or there are `most`."""
        chosen: list[int] = []
        while len(chosen) < most and self.worst(chosen) > goal:
            chosen.append(self.best_next(chosen))
        return chosen

    def _pass(self, chosen: list[int], squarings: int | None, wide: bool) -> bool:
        """Move each point in turn to its best place. Returns whether any moved."""
        before = list(chosen)
        for slot, current in enumerate(before):
            rest = chosen[:slot] + chosen[slot + 1 :]
            near = np.argsort(np.abs(self._candidates - self._candidates[current]))[:NEARBY]
            others = np.setdiff1d(np.union1d(near, self._wide) if wide else near, chosen)
            others = np.append(current, others)
            costs = self._costs(rest, others, squarings)
            if costs.min() < costs[0] * (1 - 1e-4):
                chosen[slot] = int(others[costs.argmin()])
        return chosen != before

    def refine(self, start: list[int]) -> list[int]:
        """Move one point at a time, for as long as that lowers the worst error."""
        chosen, best = list(start), list(start)
        everywhere = len(self._candidates) * len(start) <= 1000
        for squarings in (*SQUARINGS, None):
            for number in range(MAX_PASSES):
                moved = self._pass(
                    chosen, squarings, everywhere or (number == 0 and squarings == 4)
                )
                best = min(best, list(chosen), key=self.worst)
                if not moved:
                    break
        return best

    def optimise(self, count: int, greedy: list[int]) -> list[int]:
        """The best `count` points that exchanges reach from the greedy choice or an even layout."""
        starts = [greedy[:count], *even_layouts(self._candidates, count)]
        if len(self._candidates) * count <= 1000:
            # Few enough to refine many starts, which comes close to trying all choices.
            firsts = self._wide[:8].tolist()
            starts += [spread(self._candidates, count, first) for first in firsts]
        else:
            for start in starts:
                self._pass(start, SQUARINGS[1], wide=False)
            starts = [min(starts, key=self.worst)]
        return min(map(self.refine, starts), key=self.worst)

    def fewest(self, most: int, goal: float) -> list[int]:
        """As few points as meet the goal; if even `most` do not, the best of that many."""
        greedy = self.greedy(most, goal)
        if not greedy:
            return []
        best = self.optimise(len(greedy), greedy)
        too_few = 0
        while self.worst(best) <= goal and len(best) - too_few > 1:
            count = (too_few + 2 * len(best)) // 3
            trial = self.optimise(count, greedy)
            if self.worst(trial) <= goal:
                best = trial
            else:
                too_few = count
        return best

    def ranked(self, chosen: list[int]) -> list[int]:
        """In the order in which each helps most."""
        order: list[int] = []
        while len(order) < len(chosen):
            order.append(self.best_next(order, np.array(chosen)))
        return order
