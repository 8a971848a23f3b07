"""The default predictions against field trials, and the chain network against the bundle.

trials.json has each trial's source, and says which parts of its set-up are stated or assumed.
"""

from __future__ import annotations

import json
from typing import Any

import checkout
import make_ranges
import numpy as np
from matplotlib.figure import Figure
from qgis.core import QgsProcessingFeedback, QgsProject
from support import maps, plans
from support.trials import predict_trial, read_trials
from timing import show

from flight_accuracy.core.errors.likely import plan_kind, with_trial_survey
from flight_accuracy.plugin.job import run_algorithm
from flight_accuracy.processing_algs.outputs.summary.outlook import trial_ranges
from flight_accuracy.processing_algs.resources import RANGES

PHANTOM = {"CAMERA": "DJI Phantom 4 Pro / RTK"}


def predict(name: str, lines: Any, control: Any, size: complex, **settings: Any) -> dict[str, Any]:
    layers = {
        "LINES": maps.lines(lines),
        "CONTROL": maps.points(np.ravel(control)),
        "AREA": maps.polygon(plans.corners(size.real, size.imag)),
        "ELLIPSES": "memory:",
        "PIXEL": abs(size) / 400,
    }
    return run_algorithm(name, layers | settings, QgsProject.instance(), QgsProcessingFeedback())


def measure_large_format() -> None:
    for trial in (trial for trial in read_trials() if trial["platform"] == "aircraft"):
        measured = np.array([trial["measured"][axis] for axis in ("plan", "height")])
        for label, settings in (("defaults", {}), ("a specialist's settings", trial["expert"])):
            found = predict_trial(trial, **settings)[0]
            print(
                f"  {trial['name']}, {label}: cm {(100 * found).round(1)}, measured over that "
                f"{(measured / found).round(2)}"
            )


def without_its_site(trial: dict[str, Any]) -> tuple[Any, str, Any]:
    """Its RMS errors, its kind, and (2, 2) likely ranges from the trials of the other sites."""
    ratios = json.loads(RANGES.read_text(encoding="utf-8"))["ratios"]
    shipped = dict(trial_ranges())
    trial_ranges().update(make_ranges.fitted([r for r in ratios if r["site"] != trial["site"]]))
    rmses, kind, found = predict_trial(trial)
    trial_ranges().update(shipped)
    ends = [[found[f"LIKELY_{end}_{axis}"] for end in ("LOW", "HIGH")] for axis in "HZ"]
    if "leave_out" in trial:  # each of its runs has one point, so the factors are taken as they are
        shown = [with_trial_survey(rmse, 2 - axis) for axis, rmse in enumerate(rmses)]
        ends = [
            np.multiply(shipped[like]["factors"], one)
            for like, one in zip((plan_kind(kind), kind), shown)
        ]
    return rmses, kind, np.array(ends)


def measure_trials() -> None:
    trials = read_trials()
    measured = np.array(
        [[t["measured"][axis] for axis in ("plan", "height")] for t in trials], float
    )
    rmses, kinds, ends = map(np.array, zip(*map(without_its_site, trials)))
    held = (ends[:, :, 0] <= measured) & (measured <= ends[:, :, 1])
    for trial, found, own, kind, span, is_held in zip(trials, measured, rmses, kinds, ends, held):
        print(
            f"  {trial['name'][:44]:<45}{kind:<14} cm {(100 * own).round(1)}, measured "
            f"{(100 * found).round(1)}, likely {(100 * span).round(1).tolist()} {is_held}"
        )
    for number, axis in enumerate(("plan", "height")):
        known, strong = ~np.isnan(measured[:, number]), kinds == "controlled"
        print(f"  held in {axis} without its site: {held[known, number].sum()} of {known.sum()}")
        widths = ends[strong, number, 1] / ends[strong, number, 0]
        show(f"controlled, median ratio of the range's ends in {axis}", np.median(widths), "x")
        ratios = (measured / rmses)[
            strong & known & [t["platform"] != "aircraft" for t in trials], number
        ]
        show(f"controlled drones, median measured over predicted in {axis}", np.median(ratios), "x")
    plot(trials, kinds, measured[:, 1], rmses[:, 1], ends[:, 1])


def plot(
    trials: list[dict[str, Any]], kinds: Any, measured: Any, predicted: Any, ends: Any
) -> None:
    figure = Figure(figsize=(8, 6.2), layout="constrained")
    axes = figure.add_subplot(xscale="log", xlabel="RMSE in height (cm)")
    order = np.lexsort((predicted, kinds))
    rows = np.arange(len(order))
    colours = dict(zip(make_ranges.KINDS, ("#0072b2", "#e69f00", "#d55e00", "#009e73")))
    for kind, colour in colours.items():
        own = kinds[order] == kind
        axes.hlines(
            rows[own], *100 * ends[order][own].T, colour, linewidth=6, alpha=0.5, label=kind
        )
    axes.scatter(100 * predicted[order], rows, 60, "#22262b", "|", label="predicted")
    axes.scatter(100 * measured[order], rows, 22, "#22262b", label="measured")
    axes.set_yticks(rows, [trials[row]["name"].split(" (")[0][:46] for row in order], fontsize=8)
    axes.set_xticks([1, 3, 10, 30, 100, 300, 1000], map(str, [1, 3, 10, 30, 100, 300, 1000]))
    axes.set_title("The likely range, each from the other sites alone", fontsize=10)
    axes.legend(loc="center right", fontsize=8)
    figure.savefig(checkout.ROOT / "docs/images/trials.png", dpi=110)


def measure() -> None:
    measure_trials()
    measure_large_format()
    pairs = [x + y for x in (20, 1000, 1980) for y in (0, 100j)]
    for label, *set_up in (
        ("corridor", [[50j, 2000 + 50j]], pairs, 2000 + 100j),
        (
            "block, 30% side overlap",
            plans.parallel_lines(7, 600, 105),
            plans.corners(600, 630),
            600 + 630j,
        ),
        (
            "block, 70% side overlap",
            plans.parallel_lines(15, 600, 45),
            plans.corners(600, 630),
            600 + 630j,
        ),
    ):
        for overlap in (60, 80):
            chain = predict("blockaccuracy", *set_up, FORWARD_OVERLAP=overlap, **PHANTOM)
            bundle = predict(
                "bundleaccuracy",
                *set_up,
                FORWARD_OVERLAP=overlap,
                CALIBRATION=0,
                GEOTAGS=False,
                **PHANTOM,
            )
            ratio = chain["RMS_SIGMA_H"] / bundle["RMS_SIGMA_H"]
            print(f"  network over bundle, {label}, {overlap}% forward: {ratio:.2f}")
