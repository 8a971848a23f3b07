"""Choose the next flight to try, until none promises to be cheaper than the best."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Mask
from ..bundle.flight import Flight
from ..errors.field import ErrorField
from ..errors.likely import FEW_POINTS
from ..problems import InputError
from ..progress import SILENT, Progress
from ..text import tr
from .fitting import ControlFit, Fitter
from .flights import Flyer
from .forecast import Forecast
from .gauge import Gauge
from .options import FlightOption, all_options, flat_measuring
from .samples import Samples
from .terms import Task
from .trials import Outcome, Trial, obstacle

_COUNTS = np.unique(np.append(np.arange(16), np.geomspace(16, 120, 12).round())).astype(np.int64)
LUCK = np.array([-1.5, -0.7, 0, 0.7])  # sigmas of the forecast that are weighed
ODDS = np.array([0.13, 0.24, 0.27, 0.36])
WORTH_TRYING = 0.001  # of the best cost, in the saving that is expected
# An adjustment's work is about that of its photos, at the usual overlap, and `SET_UP` more.
SET_UP, WORK, FEWEST_TRIED, MOST_TRIED = 250, 21_000, 8, 80
LARGEST = 10  # times the photos of the smallest flight that might pass
USUAL_RAYS, DEEPEST = 16, 51  # photos of one place. Beyond that, their errors hardly average out
BOLD, BOLD_WORK = 2.5, 0.75  # with work to spare: sigmas for one, and the share of `WORK`
VERIFIED = 5
MOST_STEADYING, STEADYING_SIGMA = 40, 0.3  # points, and the scatter of their log
SHOWN_COSTS = (0, 1.3, 0.85, 1.7, 0.7, 1.12, 2.2)  # of the best flight's; 0 is the cheapest of all


@dataclass(frozen=True)
class Choice:
    """`obstacle` is empty if the `chosen` of the `trials` passes."""

    task: Task
    trials: list[Trial]
    chosen: Trial
    obstacle: str

    def field(self, progress: Progress) -> ErrorField:
        flown, fit = self.chosen.design
        return flown.model(self.task)[0].field(fit.points, replace(progress, warn=SILENT.warn))


def cheapest_survey(
    task: Task,
    verify: Callable[[Trial, Progress], float] | None = None,
    progress: Progress = SILENT,
) -> Choice:
    """The cheapest design that passes, or else the nearest.

    The search judges at sample places. `verify` has the last word, and gives the factor by which a
    design's errors are too large.
    """
    chooser = _Chooser(task, progress.part(0, 0.85))
    chooser.search()
    for attempt in range(VERIFIED):
        if (best := chooser.best()) is None:
            break
        part = progress.part(1 - 0.15 / 2**attempt, 1 - 0.075 / 2**attempt)
        if (
            ratio := verify(chooser.trials[best], part) if verify else 0
        ) <= 1 or chooser.is_hopeless:
            return Choice(
                task,
                chooser.history(),
                chooser.trials[best],
                chooser.hopeless(chooser.trials[best]),
            )
        chooser.tighten(best, ratio)
    nearest = chooser.nearest()
    is_possible = nearest.design[1].passes and not chooser.is_hopeless
    if is_possible and (verify is None or verify(nearest, progress.part(1, 1)) <= 1):
        return Choice(task, chooser.history(), nearest, "")
    return Choice(task, chooser.history(), nearest, obstacle(task, nearest, chooser.is_hopeless))


def _stiffness(option: FlightOption) -> tuple[float, ...]:
    """High flights come first: in low ones, more of the error is that of bending."""
    return option.tilt, option.cross, round(option.height), option.depth


def _work_of(trial: Trial) -> float:
    plan = trial.flown and trial.flown.plan
    rays = trial.option.depth * (plan.brief.camera.photos_at_once if plan else 1)
    return SET_UP + (plan.photos if plan else 0) * max((rays / USUAL_RAYS) ** 0.8, 0.7)


class _Chooser:
    def __init__(self, task: Task, progress: Progress) -> None:
        self._gauge, self._scale = Gauge.usual(task.specification, task.ranges), 1.0
        self.is_hopeless, self._asked = self._gauge.is_hopeless, task
        if self.is_hopeless:  # the nearest design is then one whose prediction meets the targets
            task = replace(task, specification=replace(task.specification, assurance=None))
        self._task, self._progress = task, progress
        self._weak = Gauge.usual(task.specification, task.ranges, FEW_POINTS)
        self._quiet = Progress(is_cancelled=progress.is_cancelled)
        self._samples = Samples.of(
            task.area, task.candidates, 12_000 if self._gauge.is_worst else 2000
        )
        self._options = options = all_options(task)
        self._flyer, self._forecast = Flyer(task, options, self._quiet), Forecast(options)
        self._floors = self._flat_floors()
        self._kit = task.equipment(Flight(task.brief.camera, options[-1].height, 0))
        self._fewest = max(task.specification.min_control - len(self._kit.control), 0)  # new points
        self._open, self._has_tried_stiffest = self._allowed(), False
        self.trials: dict[int, Trial] = {}
        self._work = 0.0
        self._unconfirmed: dict[int, tuple[Fitter, list[int]]] = {}
        # Until the full model has agreed with an estimate, each new best is confirmed at once.
        self._is_wary = True

    def _flat_floors(self) -> Floats:
        """The gauge's ratio for the error of measuring a point, as over flat ground."""
        camera, options = self._task.brief.camera, self._options
        sigma = self._task.equipment(Flight(camera, options[0].height, 0)).model.image_sigma
        ways = {(option.forward, option.side) for option in options}
        usual = {
            way: self._gauge.of_variances(flat_measuring(camera.half_view, *way)) for way in ways
        }
        floors = (
            np.array([usual[o.forward, o.side] * o.height for o in options]) * sigma / camera.focal
        )
        # A rig's further heads add their rays; without targets, all flights are alike.
        return np.maximum(floors / camera.photos_at_once**0.5, 1e-3)

    def _datum(self) -> float:
        """The gauge's ratio for the mean error of the most points that are ever placed."""
        kit = self._kit
        if kit.navigation.gnss or kit.control:
            return 0.0
        variances = np.array([[2 * kit.new.sigma**2], [kit.new.sigma_z**2]])
        return self._gauge.of_variances(variances / _COUNTS[-1])

    def _allowed(self) -> Mask:
        task, photos = self._task, self._flyer.photos
        depth = np.array([option.depth for option in self._options])
        allowed = depth <= max(DEEPEST, depth.min())
        if not task.freedom.can_slow:
            bases = np.array([option.brief(task).base for option in self._options])
            if (
                keeps_up := allowed & (bases >= task.freedom.interval * task.brief.craft.speed)
            ).any():
                allowed = keeps_up
        hopeful = allowed & (np.hypot(self._floors, self._datum()) < 0.9) & (not self.is_hopeless)
        smallest = photos[hopeful if hopeful.any() else allowed].min()
        return allowed & (photos <= max(LARGEST * smallest, 1000))

    def best(self) -> int | None:
        passing = [row for row, trial in self.trials.items() if trial.outcome is Outcome.PASSES]
        return min(passing, key=lambda row: self._rank(self.trials[row]), default=None)

    def _rank(self, trial: Trial) -> float:
        """Its cost, with a trifle for what is free."""
        points, photos = (
            len(trial.fit.points) if trial.fit else 0,
            trial.flown.plan.photos if trial.flown else 0,
        )
        return trial.cost + 1e-6 * (photos + 20 * points)

    def _best_cost(self) -> float:
        return math.inf if (best := self.best()) is None else self._rank(self.trials[best])

    def _adjusted(self) -> int:
        return sum(trial.errors is not None for trial in self.trials.values())

    def history(self) -> list[Trial]:
        return list(self.trials.values())

    def hopeless(self, trial: Trial) -> str:
        return obstacle(self._asked, trial, True) if self.is_hopeless else ""

    def search(self) -> None:
        self._flyer.survey_directions(self._next() or 0)
        self._go_on()
        self._show_the_trade()
        self._work = max(self._work, BOLD_WORK * WORK)
        self._go_on()

    def _show_the_trade(self) -> None:
        """With work to spare, add what less money and more would buy, for the reader."""
        if (best := self.best()) is None:
            return
        points, costs = len(self.trials[best].design[1].points), self._flyer.costs
        for number, share in enumerate(SHOWN_COSTS):
            is_enough = self._adjusted() >= FEWEST_TRIED and number >= 3
            if is_enough or self._work > 0.85 * WORK or not self._open.any():
                return
            expected = self._curves()[0][:, np.abs(_COUNTS - points).argmin()]
            within = self._open & (costs <= max(share * costs[best], costs[self._open].min()))
            self._try(int(np.where(within, expected, np.inf).argmin()), points)
            self._progress.check()

    def _go_on(self) -> None:
        """Until the work is spent or nothing promises a saving, and the best is confirmed."""
        while True:
            adjusted = self._adjusted()
            done = min(self._work / WORK, adjusted / FEWEST_TRIED)
            self._progress.step(min(done, 1))
            row = None
            if done < 1 and len(self.trials) < MOST_TRIED:
                row = self._probe() if adjusted >= 3 else None
                row = self._next() if row is None else row
                if row is None and self._work < BOLD_WORK * WORK:
                    row = self._next(BOLD)
            if row is not None:
                self._try(row)
            best = self.best()
            if best is not None and best in self._unconfirmed and (row is None or self._is_wary):
                self._confirm(best)
            elif row is None:
                return

    def _curves(self) -> tuple[Floats, Floats]:
        """(options, counts): the log of the ratio that is expected with each, and its sigma."""
        known = [row for row, trial in self.trials.items() if not np.isnan(trial.floor)]
        fitted = [row for row in known if self.trials[row].errors is not None]
        floors = np.log([[self.trials[row].floor + 1e-3] for row in known]).reshape(-1, 1)
        lifted, doubt = self._forecast.at_all(
            known, (floors - np.log(self._floors[known, None])) / 0.08
        )
        floor = np.log(self._floors)[:, None] + 0.08 * lifted
        usual = 0.5 * np.log1p(8 / (_COUNTS + 1.0))
        above = np.reshape(
            [self._above_floor(self.trials[row]) for row in fitted], (-1, len(_COUNTS))
        )
        usual = above.mean(axis=0) if fitted else usual
        size = 0.03 + 0.45 * np.minimum(usual, 1)
        rest, rest_doubt = self._forecast.at_all(fitted, (above - usual) / size)
        expected = floor + np.maximum(usual + size * rest, usual / 5)
        return expected, np.hypot(0.08 * doubt[:, None], size * rest_doubt[:, None])

    def _above_floor(self, trial: Trial) -> Floats:
        """For each of the `_COUNTS`, the log of the trial's ratio over its floor."""
        errors = np.minimum(np.asarray(trial.errors), 30) + 1e-3
        last, floor = len(errors) - 1, trial.floor + 1e-3
        beyond = floor**2 + max(errors[-1] ** 2 - floor**2, 0) * ((last + 1) / (_COUNTS + 1)) ** 0.8
        return np.log(
            np.where(last >= _COUNTS, errors[np.minimum(_COUNTS, last)], beyond**0.5) / floor
        )

    def _steadying(self, boldness: float) -> Floats:
        """(`LUCK`, options): the points that are expected to keep the block's shape."""
        bound = [math.log(t.steadying) for t in self.trials.values() if t.steadying]
        if not bound:
            return np.zeros(1)
        usual, logs = float(np.mean(bound)), {}
        for row, trial in self.trials.items():
            if trial.steadying:
                logs[row] = math.log(trial.steadying)
            elif trial.fit and trial.fit.passes:  # its shape asks for these at the most
                logs[row] = min(math.log(max(len(trial.fit.points), 1)), usual)
        known = (np.array([*logs.values()])[:, None] - usual) / STEADYING_SIGMA
        expected, doubt = self._forecast.at_all(list(logs), known)
        lucky = expected[:, 0] + boldness * LUCK[:, None] * doubt
        return np.exp(usual + STEADYING_SIGMA * lucky).round()

    def _probe(self) -> int | None:
        """A flight of a kind that was not tried, if fewer points could pay for it.

        Cross strips or a tilt can stiffen a block at one stroke, which no forecast foresees.
        """
        if (best := self.best()) is None:
            return None
        task, like, freedom = self._task, self._options[best], self._task.freedom
        strongest = max(freedom.crosses), max(freedom.tilts)
        tried = {(trial.option.cross, trial.option.tilt) for trial in self.trials.values()}
        kinds = {(strongest[0], like.tilt), (like.cross, strongest[1])} - tried
        wanted = [replace(like, cross=cross, tilt=tilt) for cross, tilt in sorted(kinds)]
        could_pay = self._flyer.costs + task.prices.point * self._fewest < 0.96 * self._best_cost()
        rows = [
            row for row in map(self._options.index, wanted) if self._open[row] and could_pay[row]
        ]
        if not rows and not self._has_tried_stiffest:
            self._has_tried_stiffest = True
            # One point fewer would pay for these.
            spared = self._flyer.costs - self._flyer.costs[best] < task.prices.point
            rows = sorted(
                np.flatnonzero(self._open & could_pay & spared).tolist(),
                key=lambda row: _stiffness(self._options[row]),
            )[-1:]
        return rows[0] if rows else None

    def _next(self, boldness: float = 1.0) -> int | None:
        """The option with the greatest expected saving; before any passes, the likely cheapest.

        With more `boldness` the forecast is trusted less, and only a clear saving counts.
        """
        if not self._open.any():
            return None
        expected, doubt = self._curves()
        passing = expected + boldness * LUCK[:, None, None] * doubt <= 0
        price, best = self._task.prices.point + 2e-5, self._best_cost()
        counts = np.maximum(_COUNTS[passing.argmax(axis=2)], self._steadying(boldness))
        control = np.where(passing.any(axis=2), price * np.maximum(counts, self._fewest), np.inf)
        planned = [row for row, trial in self.trials.items() if trial.flown]
        dearer = [
            self._task.prices.of_flight(f.plan) for row in planned if (f := self.trials[row].flown)
        ]
        logs = np.log((np.array(dearer) + 1e-9) / (self._flyer.costs[planned] + 1e-9)).clip(-1, 1)
        relief = np.exp(0.1 * self._forecast.at_all(planned, logs[:, None] / 0.1)[0][:, 0])
        for _ in range(30):
            costs = np.where(self._open, self._flyer.costs * relief, np.inf) + control
            if best < math.inf:
                merit = ODDS @ np.maximum(best - costs, 0) / best - WORTH_TRYING * boldness**1.5
            else:
                merit = self._hope(costs, expected[:, -1])
            if merit.max() <= 0:
                return None
            if self._flyer.is_priced(row := int(merit.argmax())):
                break
            self._flyer.price(row)
        return row

    def _hope(self, costs: Floats, least: Floats) -> Floats:
        """While nothing passes: what is cheapest if it does, or else clearly nearer to passing."""
        for luck in costs[::-1]:
            if np.isfinite(luck).any():
                return 1 / luck
        reached = min(
            (t.fit.ratio if t.fit else t.floor for t in self.trials.values() if t.floor > 0),
            default=math.inf,
        )
        return np.where(
            self._open,
            math.log(reached / 1.15) - least
            if self.trials and reached < math.inf
            else np.exp(-least),
            -1,
        )

    def _try(self, row: int, shown: int | None = None) -> None:
        self._open[row], option = False, self._options[row]
        self.trials.pop(row, None)
        try:
            self.trials[row] = self._trial(row, shown)
        except InputError as refusal:
            self.trials[row] = Trial(option, Outcome.REFUSED, note=str(refusal))
            self._work += SET_UP / 2
            # Its like would be refused too.
            ways = np.array([(o.height, o.forward, o.tilt) for o in self._options]).T
            is_near = np.abs(np.log(ways[0] / option.height)) < 0.15
            self._open &= ~(is_near & (ways[1] == option.forward) & (ways[2] == option.tilt))

    def _trial(self, row: int, shown: int | None) -> Trial:
        """One that is only to be `shown` is adjusted at any cost, with up to so many points."""
        task, option, best = self._task, self._options[row], self._best_cost()
        flown = self._flyer.fly(row, np.append(self._samples.even[:1500], self._samples.rim))
        trial = Trial(option, Outcome.TOO_DEAR, flown, cost := task.prices.of_flight(flown.plan))
        self._work += _work_of(trial) * (0.4 if task.relief else 0.1)
        if cost >= best and shown is None:
            return trial
        fitter = Fitter(task, self._samples, flown, self._quiet)
        trial = replace(trial, floor=(floor := fitter.floor(self._gauge)))
        if floor > 1 and shown is None:
            return replace(trial, outcome=Outcome.TOO_COARSE)
        self._work += _work_of(trial) + SET_UP * self._gauge.is_worst  # it watches more places
        affordable = int(min((best - cost) / (task.prices.point + 2e-5), _COUNTS[-1]))
        fitter.prepare(self._gauge, self._scale, self._weak)
        most = min(round(1.15 * affordable) + 2, int(_COUNTS[-1])) if shown is None else shown
        chosen = fitter.grow(most, floor * (floor <= 1))
        if fitter.errors[-1] <= 1.02:
            chosen = fitter.steadied(fitter.thinned(chosen), min(most, MOST_STEADYING))
        trial = self._fitted(
            replace(trial, errors=np.array(fitter.errors)), fitter.estimate(chosen)
        )
        if trial.outcome is Outcome.PASSES:
            self._unconfirmed[row] = fitter, chosen
        return trial

    def _fitted(self, trial: Trial, fit: ControlFit) -> Trial:
        errors, count = np.asarray(trial.errors), len(fit.points) + (not fit.passes)
        steadying = count if (fit.is_steadied or not fit.is_sound) and errors[-1] <= 1.02 else 0
        if fit.passes and not steadying:
            # The forecast must learn how many it took, whatever the gauge made of fewer.
            errors = np.append(errors, np.full(count, errors[-1]))[: count + 1]
            errors[:count], errors[count] = (
                np.maximum(errors[:count], 1.02),
                min(errors[count], 0.995),
            )
        prices, outcome = self._task.prices, Outcome.PASSES if fit.passes else Outcome.MISSES
        cost = (
            prices.of_flight(trial.flown.plan) + prices.point * len(fit.points)
            if trial.flown
            else math.nan
        )
        return replace(
            trial, outcome=outcome, cost=cost, fit=fit, errors=errors, steadying=steadying
        )

    def _confirm(self, row: int, margin: float = 1.002, fewest: int = 0) -> None:
        (fitter, chosen), trial = self._unconfirmed.pop(row), self.trials.pop(row)
        spared = (self._best_cost() - trial.cost) / (self._task.prices.point + 2e-5)
        most = int(min(len(trial.design[1].points) + max(spared, 2) + 1, _COUNTS[-1]))
        rival = math.inf if fewest else len(trial.design[1].points) + spared
        fit = fitter.confirm(chosen, most, margin, fewest, rival)
        if fitter.postponed is not None:
            self._unconfirmed[row] = fitter, fitter.postponed
        self._work += 2 * _work_of(trial)
        self._is_wary = not fit.passes or fitter.was_surprised
        if fit.passes and not fewest:
            self._gauge, self._scale = fitter.seen.gauge, fitter.seen.scale
        is_confirmed = fit.passes and row not in self._unconfirmed
        self.trials[row] = replace(self._fitted(trial, fit), is_confirmed=is_confirmed)

    def tighten(self, row: int, ratio: float) -> None:
        """The design missed by this ratio. Fit it again, and look for others meanwhile cheaper."""
        trial = self.trials[row]
        self.trials[row] = replace(trial, outcome=Outcome.MISSES, is_confirmed=False)
        if ratio < math.inf:
            fitter = Fitter(self._task, self._samples, trial.design[0], self._quiet)
            fitter.prepare(self._gauge, self._scale, self._weak)
            fewest = len(trial.design[1].points) + 1
            self._unconfirmed[row] = fitter, fitter.grow(fewest, trial.floor, 0)
            self._confirm(row, 1.004 * ratio, fewest)
        self._work, self._progress = min(self._work, 0.85 * WORK), self._progress.part(1, 1)
        self._go_on()

    def nearest(self) -> Trial:
        """Of the flights that come within a tenth of the nearest, the cheapest."""
        flown = {row: trial for row, trial in self.trials.items() if trial.floor >= 0}
        if not flown:
            notes = [trial.note for trial in self.trials.values()]
            raise InputError(f"{tr('No flight can be planned.')} {notes[0]}")
        reached = {row: t.fit.ratio if t.fit else 1.15 * t.floor for row, t in flown.items()}
        near = [row for row in flown if reached[row] <= 1.1 * min(reached.values())]
        trial = flown[row := min(near, key=lambda row: flown[row].cost)]
        if trial.flown and (trial.fit is None or trial.fit.is_sound):
            fitter = Fitter(self._task, self._samples, trial.flown, self._quiet)
            fitter.prepare(self._gauge, self._scale, self._weak)
            fitter.grow(40, 0, 0)
            goal = 1.08 * min(fitter.errors)
            fit = fitter.confirm(fitter.grow(40, 0, goal), 40, 0.999 / max(goal, 1), 0)
            fit = replace(fit, ratio=fit.ratio * max(goal, 1))
            cost = self._task.prices.of_flight(trial.flown.plan) + self._task.prices.point * len(
                fit.points
            )
            outcome = Outcome.PASSES if fit.passes else Outcome.MISSES
            self.trials[row] = trial = replace(trial, outcome=outcome, fit=fit, cost=cost)
        return trial
