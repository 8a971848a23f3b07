"""The cheapest flight and control that pass a specification."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterRasterDestination,
    QgsVectorLayer,
)

from ...core.cheapest.chooser import cheapest_survey
from ...core.cheapest.samples import Samples
from ...core.cheapest.trials import Trial
from ...core.errors.verdict import percent
from ...core.plan import ControlPoint, places_of
from ...core.problems import InputError
from ...core.progress import Progress
from ...core.text import figure, length_text, points_text, tr
from ..algorithm import Algorithm
from ..inputs import parameters as declare
from ..inputs.brief import centres_output, describe_plan, plan_outputs, plan_results
from ..inputs.flight.camera import FIGURES
from ..inputs.flight.camera_class import AIRCRAFT
from ..inputs.models.planned import planned_figures
from ..inputs.models.task import NOT_TAKEN, PRICE_NAMES, USUAL_CEILING, read_task, task_parameters
from ..inputs.request import ellipses_parameter, met_output, reliability_output
from ..outputs.storage.destinations import is_wanted, sink_value
from ..outputs.storage.drafts import drafts_of
from ..outputs.storage.layers import ResultTable, memory_layer, write_table
from ..outputs.storage.record import Record, record_of, store_record
from ..outputs.summary.outlook import trial_ranges
from ..outputs.tables.checks import checks_table
from ..outputs.tables.control import all_control_table, with_new_names
from ..outputs.tables.designs import design_figures, designs_table, flight_sentence, terms_rows
from ..outputs.tables.planned import centre_table, line_table
from ..predict.bundle_accuracy import BundleAccuracy
from ..run import Results, Run
from ..settings import Origin
from ..steps import HeldLog, run_step
from .check_coverage import CheckCoverage

# The design's own layers take the place of these.
KEPT_BACK: tuple[str, ...] = (*NOT_TAKEN, "CAMERA", *FIGURES)
KEPT_BACK += (
    "CONTROL",
    "SIGMA_FIELD",
    "FIXES_FIELD",
    "CONTROL_FIXES",
    "CONTROL_SIGMA",
    "CONTROL_SIGMA_Z",
)
PREDICTED = ("STATISTIC_H", "STATISTIC_Z", "CHANCE", "ELLIPSES", "RASTER", "RELIABILITY")


class DesignSurvey(Algorithm):
    ID = "designsurvey"
    MAIN: tuple[str, ...] = (
        *("AREA", "TARGET", "TARGET_Z", "GSD", "DEM", "PROFILE", "CAMERA", "GNSS_SIGMA"),
        *("MAX_HEIGHT", *PRICE_NAMES),
    )

    def displayName(self) -> str:
        return tr("Design the cheapest survey")

    def summary(self) -> str:
        return tr(
            "Finds the cheapest flight and ground control that pass a specification, with the "
            "chance that you ask. It varies the GSD, the overlaps, the direction, cross strips, a "
            "tilt, and the number and places of the points. If nothing passes, it gives the "
            "nearest design and says what stands in the way."
        )

    def definitions(self) -> list[Any]:
        sinks = {
            "FLIGHT_LINES": (tr("Flight lines"), tr("A line for each strip."), declare.LINES),
            "ALL_CONTROL": (tr("All control"), tr("Your points and the new ones."), declare.POINTS),
            "CHECKS": (
                tr("Check points"),
                tr("Spread evenly, away from the control."),
                declare.POINTS,
            ),
            "DESIGNS": (
                tr("Designs that were tried"),
                tr("The chosen one comes first."),
                declare.TABLE,
            ),
        }
        raster = QgsProcessingParameterRasterDestination(
            "RASTER", tr("Accuracy raster"), optional=True
        )
        numbers = {
            "COST": tr("Cost of the flight and the new control"),
            "POINT_COUNT": tr("Number of new control points"),
            "STATISTIC_H": tr("The chosen statistic in plan (m)"),
            "STATISTIC_Z": tr("The chosen statistic in height (m)"),
            "CHANCE": tr("Chance that the check points meet all targets (0 to 1)"),
        }
        return [
            *task_parameters(),
            *(declare.sink(name, *how, optional=True) for name, how in sinks.items()),
            centres_output(),
            ellipses_parameter(optional=True),
            declare.explained(raster, tr("As “Accuracy in plan and height” writes it.")),
            reliability_output(),
            *plan_outputs(),
            *(QgsProcessingOutputNumber(name, label) for name, label in numbers.items()),
            met_output(),
        ]

    def execute(self, run: Run) -> Results:
        return Designer(run).design(run.progress)


class Designer:
    """Searches, has the choice confirmed by the algorithms that a user would run, and writes it.

    With `keeps_all`, `layers` has all that a report needs, whether it is an output or not.
    """

    def __init__(self, run: Run, keeps_all: bool = False) -> None:
        self._run, self._keeps_all = run, keeps_all
        self._task, self._ground, self._dem = read_task(run, trial_ranges())
        inputs = [d.name() for d in run.algorithm.parameterDefinitions() if not d.isDestination()]
        self._handed_on = [name for name in inputs if name not in KEPT_BACK]
        self.layers: dict[str, Any] = {}
        self._last: tuple[Trial, Results, Results] | None = None
        self._held, self._before = HeldLog(), drafts_of(run).afterwards[:]

    def design(self, progress: Progress) -> Results:
        run, task, ground = self._run, self._task, self._ground
        choice = run.compute(cheapest_survey, task, self._verify, progress.part(0, 0.95))
        trial, (flown, fit) = choice.chosen, choice.chosen.design
        plan, given, points = flown.plan, *self._control(trial)
        run.assume(tr("Design"), f"{flight_sentence(plan, trial)}; {points_text(len(points))}")
        below = describe_plan(run, plan, self._dem, flown.relief)
        predicted, covered = self._fresh_runs(trial, progress.part(0.95, 0.97))
        for entry in self._held:
            entry()
        obstacle = choice.obstacle or self._shortfall(predicted, covered)
        predicted["TARGETS_MET"] = not obstacle
        height = plan.greatest_height(flown.relief) if flown.relief else plan.brief.height
        is_example = self._log(trial, obstacle, height)
        control = places_of([point for point in (*given, *points) if point.fixes])
        places = Samples.of(task.area, None, 4000).even
        field = run.compute(choice.field, progress.part(0.97, 0.99))
        checks = checks_table(
            run, field, places, task.candidates, control, ground, task.specification.checking.count
        )
        design = design_figures(plan, task, ground, checks) | {
            "cost": trial.cost,
            "points": len(points),
            "is_example": is_example,
            "flight": f"{flight_sentence(plan, trial)}.",
            "obstacle": obstacle,
            "terms": terms_rows(task, plan, len(control), predicted, covered, height),
            "rms_sigma_h": predicted["RMS_SIGMA_H"],
            "profile": run.settings.profile.name,
            "unused": sorted({*run.settings.unused, "CONTROL_FIXES", "TITLE"}),
        }
        lines, record = self._lines(trial)
        tables = {
            "FLIGHT_LINES": (lines, record),
            "CENTRES": (centre_table(plan, below, ground), record),
            "ALL_CONTROL": (all_control_table(given, points, ground), record_of(run)),
            "CHECKS": (checks, record_of(run)),
            "DESIGNS": (
                designs_table(replace(choice, obstacle=obstacle), task, ground, predicted),
                record_of(run, design=design),
            ),
        }
        run.progress = progress.part(1, 1)
        results = {name: write_table(run, name, *content) for name, content in tables.items()}
        self.layers = {name: predicted[name] for name in PREDICTED[3:]} | {
            "COVERAGE": covered["RASTER"]
        }
        if self._keeps_all:
            # The report only reads the designs, and a user's format may lose their fields' types.
            self.layers["DESIGNS"] = _with_record(*tables["DESIGNS"])
            for name in ("FLIGHT_LINES", "ALL_CONTROL"):
                self.layers[name] = results[name] or _with_record(*tables[name])
        results |= {
            name: predicted[name] for name in PREDICTED if not run.has(name) or is_wanted(run, name)
        }
        found = {"COST": trial.cost, "POINT_COUNT": len(fit.points), "TARGETS_MET": not obstacle}
        return dict.fromkeys(PREDICTED) | results | plan_results(plan) | found

    def _control(self, trial: Trial) -> tuple[list[ControlPoint], list[ControlPoint]]:
        """The given points and the new ones."""
        flown, fit = trial.design
        given = self._task.equipment(flown.usual_flight).control
        return given, with_new_names(fit.points, given)

    def _lines(self, trial: Trial) -> tuple[ResultTable, Record]:
        plan, needs = trial.design[0].plan, self._task.specification.needs
        planned = planned_figures(self._ground, self._task.area, needs, plan.brief.spacing / 1000)
        return line_table(plan, self._ground), record_of(self._run, **planned)

    def _fresh_runs(self, trial: Trial, progress: Progress) -> tuple[Results, Results]:
        """Of the bundle, and of the check of the coverage. They replace an earlier trial's."""
        run, drafts = self._run, drafts_of(self._run)
        if self._last and self._last[0] is trial:
            return self._last[1:]
        for layer in self._last[1].values() if self._last else ():
            if isinstance(layer, str):
                run.context.temporaryLayerStore().removeMapLayer(layer)
        self._last, self._held, drafts.afterwards = None, [], self._before[:]
        lines, control = (
            _with_record(*self._lines(trial)),
            all_control_table(*self._control(trial), self._ground),
        )
        wanted = self._task.specification
        inputs = {"LINES": lines, "PLATFORM": run.choice("PLATFORM"), "ELLIPSES": "memory:"}
        inputs["CONTROL"] = memory_layer(control) if len(control.column("sigma")) else None
        inputs["STATISTIC"] = int(wanted.statistic) if any(wanted.targets) else None
        inputs |= (
            {"RASTER": "TEMPORARY_OUTPUT", "RELIABILITY": "memory:"} if self._keeps_all else {}
        )
        inputs |= {name: sink_value(run, name) for name in PREDICTED[3:] if is_wanted(run, name)}
        predicted = run_step(
            run, BundleAccuracy, self._handed_on, inputs, progress.part(0, 0.8), self._held
        )
        inputs = {"LINES": lines, "RASTER": "TEMPORARY_OUTPUT" if self._keeps_all else None}
        covered = run_step(run, CheckCoverage, ["AREA", "DEM"], inputs, progress.part(0.8, 1), [])
        self._last = trial, predicted, covered
        return predicted, covered

    def _verify(self, trial: Trial, progress: Progress) -> float:
        try:
            predicted, covered = self._fresh_runs(trial, progress)
        except InputError:
            return math.inf
        wanted, survey = self._task.specification, trial.design[0].plan.survey
        if not covered["COVERAGE_MET"] and trial.option.tilt:
            return math.inf
        if survey and survey.share:  # no other flight would see that ground either
            return 1.0
        ratios = [
            predicted[key] / target for key, target in zip(PREDICTED, wanted.targets) if target
        ]
        if wanted.assurance and predicted["CHANCE"]:
            ratios.append(1 + 0.8 * (wanted.assurance - predicted["CHANCE"]))
        is_sound = predicted["HEIGHTS_DETERMINED"] and predicted["TARGETS_MET"] is not False
        return max([*ratios, 1.0 if is_sound else 1.001])

    def _shortfall(self, predicted: Results, covered: Results) -> str:
        """Empty if the fresh runs confirm all that was asked."""
        assurance = self._task.specification.assurance
        if not covered["COVERAGE_MET"]:
            form = tr(
                "The terrain leaves gaps on {share} of the area. “Check the coverage” shows them; "
                "higher overlaps or a longer lens see more."
            )
            return form.format(share=percent(max(1 - covered["SHARE_COVERED"], 0.001)))
        is_sure = not assurance or predicted["CHANCE"] >= assurance
        if predicted["TARGETS_MET"] is False or not (is_sure and predicted["HEIGHTS_DETERMINED"]):
            return tr(
                "The full prediction does not confirm it. Add a control point, or loosen the "
                "targets."
            )
        return ""

    def _log(self, trial: Trial, obstacle: str, height: float) -> bool:
        """Returns whether a price is only an example."""
        run, prices = self._run, self._task.prices
        form = tr("{cost}, at {hour} an hour, {photo} a photo and {point} a new point")
        words = {name: figure(price, 6) for name, price in vars(prices).items()}
        run.assume(tr("Cost"), form.format(cost=figure(trial.cost, 4), **words))
        if examples := [name for name in PRICE_NAMES if run.settings.origin(name) is Origin.CLASS]:
            run.info(
                tr("These prices are only examples; give your own: {names}.").format(
                    names=", ".join(examples)
                )
            )
        if (
            height > USUAL_CEILING
            and run.choice("PLATFORM") != AIRCRAFT
            and run.value("MAX_HEIGHT") is None
        ):
            form = tr(
                "The drone flies up to {height} above the ground, and many countries allow 120 m. "
                "Give MAX_HEIGHT."
            )
            run.warn(form.format(height=length_text(height)))
        if obstacle:
            run.warn(f"{tr('No design passes, and this is the nearest.')} {obstacle}")
        else:
            run.info(tr("This is the cheapest design found that meets the specification."))
        return bool(examples)


def _with_record(table: ResultTable, record: Record) -> QgsVectorLayer:
    layer = memory_layer(table)
    store_record(layer, table.title, record)
    return layer
