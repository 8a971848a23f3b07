"""Suggest control points, and confirm them with the full model."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ..arrays import Floats, Indices, Places, evenly
from ..errors.field import ErrorField
from ..errors.statistic import Statistic
from ..plan import ControlPoint, places_of
from ..problems import InputError
from ..progress import SILENT, Progress
from ..text import tr
from .confirmed import Confirmed, determines_heights
from .layouts import sample, spread
from .models import Model
from .posterior import Pooled, Posterior
from .search import FEW, LOSSES_TRIED, Search
from .update import survey_variances

MAX_POINTS = 500
USUAL_MOST = 100  # points, towards a target that none can reach
MAX_CANDIDATES = 1200
SCREENED = 20_000  # places from which the watched ones are drawn
POOLED_PLACES = 300
NEAR_THE_BEST = 1.1


@dataclass(frozen=True)
class Goal:
    """At most `count` points, and the largest sigmas wanted in plan and height. Any may be None.

    With `spare`, the errors count as they are after the loss of any one point, old or new. The
    targets limit a `statistic`; for one of the whole area, the first `pixels` of the ground stand
    for equal parts of it. A target in height is met only by heights that are determined.
    """

    count: int | None
    targets: tuple[float | None, float | None]
    spare: bool = False
    statistic: Statistic = Statistic.WORST
    pixels: int | None = None


@dataclass(frozen=True)
class Suggestion:
    """Ranked points, and which candidates they are.

    `worst` has a row for no points and for each further one: the worst sigma in plan and, if the
    model has it, in height. It is NaN while the block is not fixed. Where a target is out of reach,
    `limit` has the least that any number of points would give. With a spare point, `after_loss` is
    the last row of `worst` after the gravest loss, and infinite if that frees the block. `field`
    is the full model with the points, and `variances` are its (measures, ground). `judged` is the
    goal's statistic in each measure; `limit` and `after_loss` are of that statistic too.
    """

    points: list[ControlPoint]
    indices: list[int]
    worst: Floats
    reached: bool
    limit: Floats | None
    after_loss: Floats | None
    field: ErrorField
    variances: Floats
    judged: Floats
    is_determined: bool


def suggest_control(
    model: Model,
    ground: Places,
    candidates: Places | None,
    template: ControlPoint,
    goal: Goal,
    progress: Progress = SILENT,
) -> Suggestion:
    """New points, each like `template`, that meet the goal or come nearest to it.

    `ground` samples the area closely. Without `candidates`, any of it can take a point. The search
    runs on low-rank updates; what it returns has been confirmed by the full model.
    """
    quiet = replace(progress, warn=SILENT.warn)
    screened = sample(ground, SCREENED)
    pool = ground[screened] if candidates is None else candidates
    usable = np.flatnonzero(model.covered(pool, for_control=candidates is None))
    screened = screened[model.covered(ground[screened], for_control=False)]
    if not len(usable) or not len(screened):
        raise InputError(
            tr("The flight covers none of AREA, or none of CANDIDATES. Check them and their CRS.")
        )
    size = goal.count or 20
    usable = usable[
        sample(pool[usable], max(int(np.clip(40 * size, 500, MAX_CANDIDATES)), 4 * size))
    ]
    spots = pool[usable]

    # With a spare point the old control can be lost too, so it enters as candidates always chosen.
    old = [model.plan.control[row] for row in model.used_control()] if goal.spare else []
    base = model.without_control() if goal.spare else model
    every = [*(replace(template, place=complex(spot)) for spot in spots), *old]
    kept = list(range(len(spots), len(every)))

    def points(chosen: Iterable[int]) -> list[ControlPoint]:
        return [every[index] for index in chosen]

    linearised = base.linearise(every, quiet.part(0, 0.1))
    noise = survey_variances(every, model.dimensions)
    targets = np.array([target or np.inf for target in goal.targets[: model.dimensions - 1]])
    aiming = bool(np.isfinite(targets).any())
    weights = targets**-2.0 if aiming else np.eye(len(targets))[0]
    many = spread(spots, min(len(spots), max(300, size)))
    fixes_block = _datum_test(base, points, kept + many, goal.spare)

    statistic, pixels = goal.statistic if aiming else Statistic.WORST, goal.pixels or len(ground)
    even = np.zeros(0, np.int64)
    if statistic is not Statistic.WORST:
        even = evenly(np.ones(pixels), POOLED_PLACES)
        even = even[model.covered(ground[even], for_control=False)]
        even = even if len(even) else screened[:POOLED_PLACES]

    def searching(watched: Indices, part: Progress) -> tuple[Posterior, Posterior | Pooled, Search]:
        posterior = Posterior(linearised, ground[watched], noise, part.part(0, 0.6))
        factors = np.array([statistic.factor(count) for count in (2, 1)[: len(targets)]])
        seen = Pooled(posterior, len(even), factors) if len(even) else posterior
        return (
            posterior,
            seen,
            Search(seen, spots, weights, part.part(0.6, 1), fixes_block, kept, goal.spare),
        )

    def calibrate() -> None:
        posterior.calibrate(kept + chosen, true.variances[:, peaks])
        if true.pooled is not None:
            seen.calibrate(kept + chosen, true.pooled)

    def confirm(chosen: list[int], part: Progress) -> Confirmed:
        found = Confirmed.of(model, points(chosen), ground, part, statistic, pixels)
        if goal.spare and (all_chosen := kept + chosen):
            is_held = all(fixes_block(frozenset(all_chosen) - {lost}) for lost in all_chosen)
            return found.after_losses(
                points(all_chosen), linearised.only(all_chosen), ground, even, is_held, part
            )
        return found

    watched = screened[sample(ground[screened], max(int(np.clip(20 * size, 300, 800)), 3 * size))]
    posterior, seen, search = searching(even if len(even) else watched, quiet.part(0.1, 0.5))
    bar = _bar(search, many, aiming)
    most = min(goal.count or (len(many) if bar == 1 else USUAL_MOST), len(spots))
    chosen = search.greedy(most, bar if aiming else 0)
    if len(chosen) <= 2 * FEW or not aiming:
        chosen = search.fewest(most, bar, chosen) if aiming else search.optimise(most, chosen)
    true = confirm(chosen, quiet.part(0.5, 0.6))

    # The search saw only a sample. Show it the worst of the rest, and let it try again.
    peaks = true.peaks(ground, weights, len(watched) // 2)
    peaks = np.append(even, peaks) if len(even) else np.unique([*watched, *peaks])
    posterior, seen, search = searching(peaks, quiet.part(0.6, 0.8))
    passing: tuple[list[int], Confirmed] | None = None
    for attempt in range(4 if aiming else 1):
        calibrate()
        bar, is_many = _bar(search, many, aiming), aiming and len(chosen) > FEW
        better = search.refine(chosen) if chosen and not is_many else chosen
        aim = bar
        if goal.spare and aiming and 0 < true.worst(weights) < np.inf:
            # The search takes a loss a little too lightly.
            aim *= np.clip(search.worst(chosen) / true.worst(weights), 0.9, 1)
        if aiming and (attempt == 0 or is_many or search.worst(better) > aim):
            # Each point costs less accuracy when there are many, so they leave less in hand.
            margin = 0.0005 * 3**attempt if is_many else 0.004 * (attempt + 1)
            fewer = search.fewest(most, aim * (1 - margin), better, attempt > 0)
            better = min(better, fewer, key=lambda c: (max(search.worst(c), aim), len(c)))
        if sorted(better) != sorted(chosen):
            trial = confirm(better, quiet.part(0.8, 0.9))
            if aiming or trial.worst(weights) < true.worst(weights):
                chosen, true = better, trial
        if true.worst(weights) <= bar:
            # Many points were calibrated far from where they are now, and may allow another round.
            if not is_many or attempt or true.worst(weights) > 0.998 * bar:
                break
            passing = chosen, true
        elif passing or len(chosen) == most:
            chosen, true = passing or (chosen, true)
            break
        if len(unseen := np.setdiff1d(true.peaks(ground, weights, 20), peaks)) and (
            goal.spare or (is_many and not passing and not len(even))
        ):
            peaks = np.append(peaks, unseen)
            posterior, seen, search = searching(peaks, quiet.part(0.9, 0.95))

    def undetermining() -> list[int] | None:
        """The points, or those left after one of the gravest losses, if heights are then loose."""
        every = kept + chosen
        if np.isinf(targets[1:]).all():
            return None
        if not (true.is_determined and goal.spare and every):
            return None if true.is_determined else every
        for lost in posterior.without_each(every)[:, 1].max(axis=1).argsort()[::-1][:LOSSES_TRIED]:
            rest = every[:lost] + every[lost + 1 :]
            if not determines_heights(base, points(rest), ground[screened], quiet.part(1, 1)):
                return rest
        return None

    # The point that steadies the heights most is the cheapest way to determine them.
    while (loose := undetermining()) is not None and len(chosen) < most:
        calibrate()
        steadying = Search(posterior, spots, np.array([0.0, 1.0]), quiet, fixes_block)
        chosen = [*chosen, steadying.best_next(loose, np.setdiff1d(many, chosen))]
        true = confirm(chosen, quiet.part(0.95, 1))

    calibrate()
    order = search.ranked(chosen)
    worst = np.sqrt(
        [posterior.variances(kept + order[:k]).max(axis=1) for k in range(len(order) + 1)]
    )
    worst[: _first_fixed(model, points(order))] = np.nan
    worst[-1] = np.sqrt(np.nanmax(true.variances, axis=1))
    for warning in true.warnings:
        progress.warn(warning)
    limit = np.sqrt(seen.variances(kept + many).max(axis=1)) if bar > 1 else None
    reached = (true.worst(weights) <= 1 and loose is None) or not aiming
    return Suggestion(
        points(order),
        usable[order].tolist(),
        worst,
        reached,
        None if reached else limit,
        np.sqrt(np.nanmax(true.judged, axis=1)) if goal.spare else None,
        true.field,
        true.variances,
        worst[-1] if true.pooled is None else np.sqrt(true.pooled[:, 0]),
        loose is None,
    )


def _datum_test(
    model: Model,
    points: Callable[[Iterable[int]], list[ControlPoint]],
    many: list[int],
    spare: bool,
) -> Callable[[frozenset[int]], bool]:
    """Whether a choice fixes all the strips that `many` points would.

    A flat block that can roll about its control shows no error in plan, so the search must ask.
    """
    if model.dimensions < 3 and not spare:
        return lambda _: True
    least, enough = model.unfixed_strips(points(many)), deque[frozenset[int]](maxlen=8)

    @cache
    def fixes(chosen: frozenset[int]) -> bool:
        if any(known <= chosen for known in enough):
            return True
        # More points never fix less, and a few that lie far apart are quicker to try.
        listed = sorted(chosen)
        few = [listed[k] for k in spread(places_of(points(listed)), 6)] if len(listed) > FEW else []
        for tried in (few, listed) if few else (listed,):
            if model.unfixed_strips(points(tried)) <= least:
                enough.append(frozenset(tried))
                return True
        return False

    return fixes


def _bar(search: Search, many: list[int], aiming: bool) -> float:
    """The target; or, if no number of points meets it, what is near the best."""
    floor = search.worst(many) if aiming else 0.0
    return 1.0 if floor <= 1 else floor * NEAR_THE_BEST


def _first_fixed(model: Model, points: list[ControlPoint]) -> int:
    """How many of the points it takes for every line to be fixed."""
    return next(
        (k for k in range(len(points)) if not model.unfixed_strips(points[:k])), len(points)
    )
