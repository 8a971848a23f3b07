"""Choose among candidates: greedily, or from even layouts, and then by exchanges."""

from __future__ import annotations

from collections.abc import Callable, Sequence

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
FEW = 12  # points, up to which each number of them is searched afresh
WORST_PLACES = 200
_NEIGHBOURS = 3  # points that are tried again when one has moved
# The worst error alone is flat in most moves. Means of rising powers lead towards it.
SQUARINGS = (2, 4, 6)
STAGES = (4, 6, 8)


class Search:
    """`weights` turn each measure's variance into a share of its target, squared.

    A choice counts only if it `fixes_block`. Some candidates may be `kept` in every choice. With
    a `spare` point, a choice is judged by the worst loss of any one.
    """

    def __init__(
        self,
        posterior: Posterior | Pooled,
        candidates: Places,
        weights: Floats,
        progress: Progress,
        fixes_block: Callable[[frozenset[int]], bool],
        kept: Sequence[int] = (),
        spare: bool = False,
    ) -> None:
        self._fixes, self._spare, self._kept = fixes_block, spare, list(kept)
        self._posterior, self._candidates = posterior, candidates
        self._used, self._weights = weights > 0, weights[weights > 0, None]
        self._progress, self._all_weights = progress, weights
        self._wide = np.array(spread(candidates, min(WIDE, len(candidates))))

    def worst(self, chosen: list[int]) -> float:
        """The largest error over its target; infinite while the block is not fixed."""
        if not self._fixes_block(frozenset(chosen)):
            return np.inf
        return self._error(chosen)

    def _error(self, chosen: list[int]) -> float:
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
        scores = (posterior.variances(points)[self._used] * self._weights).max(axis=0)
        places = np.arange(len(scores))
        if not (self._spare and len(points) > 2):
            # Among many points, one more matters only where the error is now largest.
            places = np.sort(scores.argsort()[-WORST_PLACES:]) if len(points) > FEW else places
            return posterior.with_each(points, others, places)
        lost = self._scores(points).argsort()[-LOSSES_TRIED:]
        trials = [
            posterior.with_each(points[:at] + points[at + 1 :], others, places) for at in lost
        ]
        # One figure for the whole area would be flat in all moves that mend only one loss.
        worst = np.max(trials, axis=0) if len(places) > 1 else np.concatenate(trials, axis=2)
        return np.maximum(worst, posterior.variances(points))

    def _costs(self, chosen: list[int], others: Indices, squarings: int | None) -> Floats:
        self._progress.check()
        return self._power_means(self._with_each(chosen, others), squarings)

    def _power_means(self, variances: Floats, squarings: int | None) -> Floats:
        scores = (variances[:, self._used] * self._weights).reshape(len(variances), -1)
        top = scores.max(axis=1) + 1e-300
        if squarings is None:
            return top
        powers = np.maximum(scores / top[:, None], 1e-250 ** (0.5**squarings))
        for _ in range(squarings):
            powers *= powers
        return top * powers.mean(axis=1) ** (0.5**squarings)

    def best_next(
        self, chosen: list[int], among: Indices | None = None, squarings: int = SQUARINGS[0]
    ) -> int:
        """The candidate that helps most once the `chosen` ones are there."""
        taken = self._kept + chosen
        others = np.setdiff1d(self._wide if among is None else among, taken)
        if not len(others):
            others = np.setdiff1d(np.arange(len(self._candidates)), taken)
        ranked = others[np.argsort(self._costs(chosen, others, squarings), kind="stable")].tolist()
        if len(chosen) >= 2 and not self._fixes_block(frozenset(chosen)):
            # The best that completes the datum, or else the one that steadies the heights most.
            steadiest = self._with_each(chosen, others)[:, -1].max(axis=1).argmin()
            trials = [*ranked[:DATUM_TRIALS], int(others[steadiest])]
            return next(
                (one for one in trials if self._fixes_block(frozenset([*chosen, one]))), trials[-1]
            )
        return int(ranked[0])

    def _near(self, place: complex) -> Indices:
        return np.argsort(np.abs(self._candidates - place))[:NEARBY]

    def _promising(self, chosen: list[int]) -> Indices:
        """Among many points: the candidates at the weakest place, and in turn some of the rest."""
        weakest = self._posterior.weakest(self._kept + chosen, self._all_weights)
        return np.union1d(self._near(weakest), self._wide[len(chosen) % 8 :: 8])

    def greedy(self, most: int, goal: float = 0.0, start: Sequence[int] = ()) -> list[int]:
        """Add points until the worst error meets the goal, or there are `most`."""
        chosen = list(start)
        while len(chosen) < most and self.worst(chosen) > goal:
            among = self._promising(chosen) if len(chosen) > FEW else None
            chosen.append(self.best_next(chosen, among, SQUARINGS[among is not None]))
        return chosen

    def _move(self, chosen: list[int], slot: int, squarings: int | None, wide: bool) -> bool:
        """One point to its best place. Returns whether it moved."""
        current, rest = chosen[slot], chosen[:slot] + chosen[slot + 1 :]
        others = self._near(self._candidates[current])
        if wide:
            others = np.union1d(others, self._promising(rest) if len(rest) >= FEW else self._wide)
        others = np.setdiff1d(others, self._kept + chosen)
        others = np.append(current, others)
        costs = self._costs(rest, others, squarings)
        if costs.min() < costs[0] * (1 - 1e-4):
            chosen[slot] = int(others[costs.argmin()])
        return chosen[slot] != current

    def nudged(self, chosen: list[int]) -> list[int]:
        """After one pass of short moves."""
        self._pass(moved := list(chosen), SQUARINGS[1], wide=False)
        return min(moved, chosen, key=self._error)

    def _pass(self, chosen: list[int], squarings: int | None, wide: bool) -> bool:
        """Move each point in turn. Returns whether any moved."""
        return sum(self._move(chosen, slot, squarings, wide) for slot in range(len(chosen))) > 0

    def settled(self, start: list[int], goal: float) -> list[int]:
        """For many points: after one pass, only those beside a moved one are tried again."""
        chosen, best, least = list(start), start, self._error(start)
        for squarings in STAGES:
            waiting = set(range(len(chosen)))
            for _ in range(MAX_PASSES):
                if least <= goal or not waiting:
                    break
                moved = [k for k in sorted(waiting) if self._move(chosen, k, squarings, False)]
                places = self._candidates[chosen]
                beside = np.argsort(np.abs(places[moved, None] - places), axis=1)
                waiting = set(beside[:, : _NEIGHBOURS + 1].ravel().tolist())
                if (error := self._error(chosen)) < least:
                    best, least = list(chosen), error
            # The least useful points may serve better somewhere else altogether.
            for slot in (
                self._least_needed(chosen, len(chosen) // 8)
                if least > goal and len(chosen) > 7
                else ()
            ):
                self._move(chosen, slot, squarings, True)
            if (error := self._error(chosen)) < least:
                best, least = list(chosen), error
        return min(best, start, key=self.worst)

    def _least_needed(self, chosen: list[int], count: int = 1) -> list[int]:
        """The slots of points that would be missed least, and of which no two are neighbours."""
        variances = self._posterior.without_each(self._kept + chosen)[len(self._kept) :]
        places, slots = self._candidates[chosen], list[int]()
        beside = np.argsort(np.abs(places[:, None] - places), axis=1)[:, : _NEIGHBOURS + 1]
        for slot in self._power_means(variances, SQUARINGS[1]).argsort(kind="stable").tolist():
            if len(slots) < count and not np.isin(beside[slot], slots).any():
                slots.append(slot)
        return slots

    def thinned(self, start: list[int], goal: float, step: int, least: int = 1) -> list[int]:
        """Drop the least needed points and let the rest settle, in ever smaller steps."""
        best = self.settled(start, goal)
        while step and len(best) > least and self.worst(best) <= goal:
            dropped = self._least_needed(best, min(step, len(best) - least))
            trial = [point for slot, point in enumerate(best) if slot not in dropped]
            if len(trial) < len(best) and self.worst(trial := self.settled(trial, goal)) <= goal:
                best, step = trial, min(step, len(trial) // 5 + 1)
            else:
                step = (step + 1) // 3
        return best

    def refine(self, start: list[int]) -> list[int]:
        """Move one point at a time, for as long as that lowers the worst error."""
        if len(start) > FEW:
            return self.settled(start, 0)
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
        if count > 3 * FEW:
            starts = [min(starts, key=self.worst)]
        elif len(self._candidates) * count <= 1000:
            # Few enough to refine many starts, which comes close to trying all choices.
            firsts = self._wide[:8].tolist()
            starts += [spread(self._candidates, count, first) for first in firsts]
        else:
            for start in starts:
                self._pass(start, SQUARINGS[1], wide=False)
            starts = [min(starts, key=self.worst)]
        return min(map(self.refine, starts), key=self.worst)

    def fewest(self, most: int, goal: float, start: list[int], is_close: bool = False) -> list[int]:
        """As few points as meet the goal; if even `most` do not, the best of that many.

        A `start` of many points is only added to and thinned out: in small steps if it `is_close`.
        """
        if len(start) > FEW and self.worst(start) > goal:
            start = self.settled(start, goal)
        greedy = self.greedy(most, goal, start if len(start) > FEW else ())
        if not greedy:
            return []
        if len(greedy) > FEW:
            step = len(greedy) // (30 if is_close else 4) + 1
            if len(thinned := self.thinned(greedy, goal, step)) > FEW:
                return thinned
            greedy = self.ranked(thinned)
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
        while len(left := np.setdiff1d(chosen, order)):
            if len(order) > FEW and len(left) > 2 * NEARBY:
                weakest = self._posterior.weakest(self._kept + order, self._all_weights)
                left = left[np.abs(self._candidates[left] - weakest).argsort()[:NEARBY]]
            order.append(self.best_next(order, left))
        return order
