"""The fewest control points with which one flight passes."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..arrays import Floats, Indices
from ..bundle.adjustment import BundleField
from ..bundle.sweep import measuring_variances
from ..design.assessed import CHECKED_PLACES, Assessed, bending_share, checked_outcomes
from ..design.layouts import best_in_cells, cells_of
from ..design.posterior import Posterior
from ..design.search import Search
from ..design.update import survey_variances
from ..errors.likely import CONTROLLED, LONG_CORRIDOR, MOST_BENDING
from ..errors.statistic import both_statistics
from ..plan import ControlPoint, places_of
from ..problems import InputError
from ..progress import Progress
from ..text import tr
from .flights import Flown
from .gauge import Gauge, Gauged
from .samples import Samples, corner_spots
from .terms import Task

_WATCHED, JUDGED = 90, 400  # places, in the search and in a full run
ROUNDS = 7
# Of `Budget.doubt`: the most that passes, since other places give it a little differently; and
# from where the loss of each point is tried, if there are `FEW_ENOUGH`.
MOST_DOUBT, SOME_DOUBT, FEW_ENOUGH = 0.98, 0.75, 16


@dataclass(frozen=True)
class ControlFit:
    """New `points`, and the `ratio` that the gauge gives the block after the gravest loss.

    `errors` are in plan and height with all points, as the gauge takes them. A block `is_sound` if
    it is fixed, and determines its heights, whichever point is lost. It `is_steadied` if it has
    more points than its errors alone ask for.
    """

    points: list[ControlPoint]
    ratio: float
    errors: Floats
    is_sound: bool = True
    is_steadied: bool = False

    @property
    def passes(self) -> bool:
        return self.is_sound and self.ratio <= 1


class Fitter:
    """Made without any adjustment, so that `floor` can rule a flight out at once.

    `scale` is the full model's ratio over the search's, as far as it is known.
    """

    def __init__(self, task: Task, samples: Samples, flown: Flown, progress: Progress) -> None:
        self._task, self._samples, self._progress = task, samples, progress
        self._model, self.equipment = flown.model(task)
        self._places = np.append(samples.even, samples.rim)
        self._measuring = measuring_variances(self._model.projection, self._places)
        self.errors: list[float] = []  # the ratio with no new point, with one, and so on
        self._is_steadied = False
        self.postponed: list[int] | None = None
        self.was_surprised = False  # whether the full model asked for more than was foreseen

    def floor(self, gauge: Gauge) -> float:
        """The ratio from the error of measuring a point, which no control removes."""
        count = len(self._places if gauge.is_worst else self._samples.even)
        if np.isnan(self._measuring[0, :count]).all():
            raise InputError(tr("No two photos see the area."))
        return gauge.of_variances(self._measuring[:, :count])

    def _stand_ins(self, count: int, gauge: Gauge) -> tuple[Indices, Floats]:
        """Some of the places, and what their error of measuring lacks to that of all."""
        seen = np.flatnonzero(~np.isnan(self._measuring[0]))
        if gauge.is_worst:
            cells = cells_of(self._places[seen], 2 * count)
            worst = [best_in_cells(cells, gauge(*np.sqrt(self._measuring[:, seen])))]
            worst += [np.flatnonzero(seen >= len(self._samples.even))[:: JUDGED // count]]
            return seen[np.unique(np.concatenate(worst))], np.zeros((2, 1))
        even = seen[seen < len(self._samples.even)]
        lacking = self._measuring[:, even].mean(axis=1) - self._measuring[:, even[:count]].mean(
            axis=1
        )
        return even[:count], lacking[:, None]

    def prepare(self, gauge: Gauge, scale: float, weak: Gauge) -> None:
        """Adjust the block once without control. Any choice of points is then a low-rank update.

        The `weak` gauge is that for a block of few points.
        """
        self._weak = weak
        model, wanted = self._model, self._task.specification
        spots = self._samples.spots[model.covered(self._samples.spots, for_control=True)]
        old = [model.plan.control[row] for row in model.used_control()]
        self._every = [*(replace(self.equipment.new, place=complex(s)) for s in spots), *old]
        if not len(spots):
            raise InputError(tr("The flight covers none of CANDIDATES. Check them and their CRS."))
        full = [point for point in old if point.fixes >= {"position", "height"}]
        self._corners = corner_spots(spots, min(wanted.min_control, 4), places_of(full))
        self._kept = [*self._corners, *range(len(spots), len(self._every))]
        self._least = max(wanted.min_control - len(full) - len(self._corners), 0)
        self._free = len(spots) - len(self._corners)
        watched, lacking = self._stand_ins(_WATCHED, gauge)
        linearised = model.without_control().linearise(self._every, self._progress)
        noise = survey_variances(self._every, 3)
        self._posterior = Posterior(linearised, self._places[watched], noise, self._progress)
        self._posterior.shift(lacking)
        self._joint: Floats | None = None  # of the watched heights, without any control
        if self._may_bend():
            self._joint = self._posterior.shared(linearised, self._progress)[:, 2, :, 2]
        self.seen = Gauged(self._posterior, len(watched), gauge, scale)
        self._search, self._steadying = (
            Search(
                posterior, spots, weights, self._progress, lambda _: True, self._kept, wanted.spare
            )
            for posterior, weights in (
                (self.seen, np.ones(1)),
                (self._posterior, np.array([0, 1.0])),
            )
        )

    def _may_bend(self) -> bool:
        """Whether too few points would put it among the blocks whose trials scatter widely."""
        block = self._model.projection.block
        has_rtk = block.navigation.has_fixed_positions(self._model.projection.poses)
        is_exempt = has_rtk or block.model.is_metric or block.is_long_corridor
        return self._task.specification.assurance is not None and not is_exempt

    def _ratio_if_bent(self, chosen: list[int]) -> float:
        """As a block of few points, after the gravest loss; 0 if it is none."""
        if self._joint is None:
            return 0.0
        ratios = [0.0]
        for rows in self._cases(chosen):
            effect, variances = (
                self._posterior.update(rows).effect[:, 2::3],
                self._posterior.variances(rows),
            )
            joint = self._joint - effect.T @ effect
            if bending_share(joint, variances[1], self._points(rows)) > 0.97 * MOST_BENDING:
                weak = self._weak
                ratios.append(math.inf if weak.is_hopeless else weak.of_variances(variances))
        return max(ratios)

    def steadied(self, chosen: list[int], most: int) -> list[int]:
        """With the further points, up to `most` in all, that keep the block from bending."""
        most = min(most - len(self._corners), self._free)
        while len(chosen) < most and self._ratio_if_bent(chosen) > 1:
            self._is_steadied = True
            self._least = min(len(chosen) + 1 + len(chosen) // 10, most)
            chosen = self._steadying.nudged(self._steadying.greedy(self._least, -1, chosen))
        return chosen

    def _cases(self, chosen: list[int]) -> list[list[int]]:
        """The points that are left after each grave loss."""
        every = self._kept + chosen
        if not (self._task.specification.spare and every):
            return [every]
        # What holds without the point that is missed most holds with it too.
        heights = self._posterior.without_each(every)[:, 1].mean(axis=1)
        gravest = self.seen.without_each(every).max(axis=(1, 2))
        lost = dict.fromkeys([int(gravest.argmax()), int(heights.argmax())])
        return [every[:slot] + every[slot + 1 :] for slot in lost]

    def grow(self, most: int, floor: float, goal: float = 1.0) -> list[int]:
        """Add up to `most` new points until the goal is met, and note the `errors` on the way."""
        search, chosen, moved = self._search, list[int](), 1
        most = min(max(most - len(self._corners), self._least), self._free)
        self.errors = [math.inf] * len(self._corners) + [search.worst(chosen)]
        while len(chosen) < most and (len(chosen) < self._least or self.errors[-1] > goal):
            chosen = search.greedy(len(chosen) + 1, -1, chosen)
            if len(chosen) >= 1.4 * moved:
                chosen, moved = search.nudged(chosen), len(chosen)
            self.errors.append(search.worst(chosen))
            # From here on, the block's own variance falls no faster than the points grow.
            count = len(chosen) + len(self._kept)
            needed = count * (self.errors[-1] ** 2 - floor**2) / max(goal**2 - floor**2, 1e-9)
            if len(chosen) >= max(self._least, 8) and needed > 3 * (most + len(self._kept)):
                break
        return chosen

    def thinned(self, chosen: list[int], goal: float = 1.0, least: int = 0) -> list[int]:
        least = max(self._least, least)
        if len(chosen) <= least:
            return chosen
        return self._search.thinned(chosen, goal, len(chosen) // 8 + 1, least)

    def estimate(self, chosen: list[int]) -> ControlFit:
        variances = self._posterior.variances(self._kept + chosen)
        errors = np.sqrt(
            variances.max(axis=1) if self.seen.gauge.is_worst else variances.mean(axis=1)
        )
        bent, points = min(self._ratio_if_bent(chosen), 30), self._points(self._corners + chosen)
        ratio = max(self._search.worst(chosen), bent)
        return ControlFit(points, ratio, errors, is_steadied=self._is_steadied or bent > 1)

    def _points(self, rows: list[int]) -> list[ControlPoint]:
        return [self._every[row] for row in rows]

    def confirm(
        self, chosen: list[int], most: int, margin: float, fewest: int, rival: float = math.inf
    ) -> ControlFit:
        """By the full model, with more points or fewer until it just passes with that `margin`.

        There are at least `fewest` new points, and no more than `most` unless the rules ask it.
        If it turns out to need more than `rival`, with which another flight is cheaper, it gives
        an estimate and leaves that choice `postponed`.
        """
        self.postponed = None
        least, passing = min(max(fewest - len(self._corners), 0), self._free), None
        most = min(max(most - len(self._corners), len(chosen), least), self._free)
        chosen = self._search.greedy(least, -1, chosen)
        for turn in range(ROUNDS):
            found, is_usual = self._assess(chosen, margin)
            if found.passes:
                passing = found
                if len(other := self.thinned(chosen, 0.998, least)) == len(chosen):
                    break
            elif passing or len(chosen) >= most:
                break
            elif is_usual and found.is_sound:
                other = self._search.greedy(most, 0.998, self._search.settled(chosen, 0.998))
                is_dearer = len(other) > max(len(chosen), rival - len(self._corners))
                if is_dearer and (estimate := self.estimate(other)).passes:
                    self.postponed = other
                    return estimate
            else:
                self.was_surprised = self._is_steadied = True
                least = min(len(chosen) + 1 + (len(chosen) + turn) // 5, most)
                other = self._steadying.nudged(self._steadying.greedy(least, -1, chosen))
            chosen = other
        return passing or found

    def _assess(self, chosen: list[int], margin: float) -> tuple[ControlFit, bool]:
        """Also whether it is a block that further points would only scale, and not change in kind.

        If so, the search is calibrated to it.
        """
        cases, every = self._cases(chosen), self._kept + chosen
        found, ratio, doubt = [], 0.0, 0.0
        for block in map(self._sound, cases):
            if block is None or (case := self._gauged(block)) is None:
                return replace(self.estimate(chosen), is_sound=False), False
            found.append(case)
            doubt = max(doubt, block.budgets[1].doubt)
            del block  # or its factor would be held during the next adjustment
            if (ratio := max(ratio, margin * float(case[0](*case[1])))) > 1:
                break  # the gravest loss comes first, and one that fails is enough
        if ratio <= 1 and doubt > SOME_DOUBT and len(cases[0]) < len(every) <= FEW_ENOUGH:
            others = (every[:slot] + every[slot + 1 :] for slot in range(len(every)))
            if not all(self._sound(rows) for rows in others if rows not in cases):
                return replace(self.estimate(chosen), is_sound=False), False
        if is_usual := all(kind in (CONTROLLED, LONG_CORRIDOR) for *_, kind in found):
            self.seen.gauge = found[0][0]
            self.seen.scale *= ratio / (self._search.worst(chosen) or math.inf) or 1
        return replace(self.estimate(chosen), ratio=ratio), is_usual

    def _sound(self, rows: list[int]) -> Assessed | None:
        """The block with these points, if it is fixed and determines its heights."""
        try:
            field = self._model.controlled_by([]).field(self._points(rows), self._progress)
        except InputError:
            return None
        found = Assessed.of(field, self._places[self._stand_ins(JUDGED, self.seen.gauge)[0]])
        if np.isnan(found.variances).any():
            return None
        return found if found.budgets[1].doubt <= MOST_DOUBT else None

    def _gauged(self, found: Assessed) -> tuple[Gauge, Floats, str] | None:
        """The block's own gauge, its errors and its kind. None if its kind cannot pass."""
        wanted, field = self._task.specification, cast(BundleField, found.field)
        judged, lacking = self._stand_ins(JUDGED, self.seen.gauge)
        places = self._places[judged]
        if self.seen.gauge.is_worst:
            errors = np.sqrt(found.variances.max(axis=1))
            return self.seen.gauge, errors, CONTROLLED
        errors = np.sqrt(found.variances.mean(axis=1) + lacking[:, 0])
        statistics = np.array(both_statistics(found.covariance))
        kind, shown = checked_outcomes(
            field,
            places[:CHECKED_PLACES],
            found.covariance[:CHECKED_PLACES],
            errors.tolist(),
            True,
            wanted.checking,
            self._task.ranges,
        )
        ratios = statistics[:, wanted.statistic] / statistics[:, 1]
        gauge = Gauge(wanted, errors, errors * ratios, shown)
        # A weak kind of block may be hopeless where a controlled one is not.
        return None if gauge.is_hopeless and wanted.assurance else (gauge, errors, kind)
