"""The default predictions against field trials, and the chain network against the bundle.

trials.json has each trial's source, and says which parts of its set-up are stated or assumed.
Lengths are local metres; `sites` are the check points, and `area` a rectangle from the origin.
"""

from __future__ import annotations

import json
import tempfile
from pathlib import Path
from typing import Any

import checkout
import numpy as np
from matplotlib.figure import Figure
from qgis.core import QgsProcessingFeedback, QgsProject
from support import maps, plans
from timing import show

from flight_accuracy.plugin.job import run_algorithm

PLATFORMS = ["multirotor", "fixed wing"]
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


def predicted(trial: dict[str, Any], **settings: Any) -> Any:
    """The RMS error in plan and in height over a trial's check points, or over its area."""
    lines, control, sites = (np.array(trial.get(key, [])) for key in ("lines", "control", "sites"))
    inputs = trial["parameters"] | {"LINES": maps.lines(lines @ [1, 1j])} | settings
    if "WOBBLE" not in inputs:
        inputs["PLATFORM"] = PLATFORMS.index(trial["platform"])
    if len(control):
        inputs["CONTROL"] = maps.points(control @ [1, 1j])
    if len(sites):
        inputs |= {"SITES": maps.points(sites @ [1, 1j]), "PIXEL": 50}
    else:
        inputs |= {
            "AREA": maps.polygon(plans.corners(*trial["area"])),
            "PIXEL": min(trial["area"]) / 20,
        }
    with tempfile.TemporaryDirectory() as folder:
        inputs["ELLIPSES"] = f"{folder}/a.gpkg"
        result = run_algorithm(
            "bundleaccuracy", inputs, QgsProject.instance(), QgsProcessingFeedback()
        )
        if not len(sites):
            return np.array([result["RMS_SIGMA_H"], result["RMS_SIGMA_Z"]])
        sigmas = [maps.column(result["ELLIPSES"], name) for name in ("sigma_h", "sigma_z")]
        return np.sqrt(np.nanmean(np.square(sigmas), axis=1))


def read_trials(of_aircraft: bool) -> list[dict[str, Any]]:
    trials = json.loads(Path(__file__).with_name("trials.json").read_text(encoding="utf-8"))
    return [trial for trial in trials if (trial["platform"] == "aircraft") == of_aircraft]


def predicted_from_photos(trial: dict[str, Any], **settings: Any) -> Any:
    """The RMS errors at a trial's check points, or at each control point when it is left out."""
    columns = dict(trial["photos"])
    photos = maps.points(np.array(columns.pop("x")) + 1j * np.array(columns.pop("y")), **columns)
    control, sites = (np.reshape(trial.get(k, []), (-1, 2)) @ [1, 1j] for k in ("control", "sites"))
    runs = [(np.delete(control, n), control[[n]]) for n in trial.get("leave_out", [])]
    sigmas = []
    for used, checks in runs or [(control, sites)]:
        inputs = trial["parameters"] | settings | {"PHOTOS": photos, "PIXEL": 200}
        inputs |= {
            "SITES": maps.points(checks),
            "CONTROL": maps.points(used) if len(used) else None,
        }
        with tempfile.TemporaryDirectory() as folder:
            inputs["ELLIPSES"] = f"{folder}/a.gpkg"
            run_algorithm("bundleaccuracy", inputs, QgsProject.instance(), QgsProcessingFeedback())
            sigmas += [[row["sigma_h"], row["sigma_z"]] for row in maps.rows(inputs["ELLIPSES"])]
    return np.sqrt(np.nanmean(np.array(sigmas, float) ** 2, axis=0))


def measure_large_format() -> None:
    for trial in read_trials(of_aircraft=True):
        measured = np.array([trial["measured"][axis] for axis in ("plan", "height")])
        for label, settings in (("defaults", {}), ("a specialist's settings", trial["expert"])):
            found = predicted_from_photos(trial, **settings)
            print(
                f"  {trial['name']}, {label}: cm {(100 * found).round(1)}, measured over that "
                f"{(measured / found).round(2)}"
            )


def measure_trials() -> None:
    trials = read_trials(of_aircraft=False)
    measured = np.array(
        [[t["measured"][axis] for axis in ("plan", "height")] for t in trials], float
    )
    usual = np.array([predicted(trial) for trial in trials])
    ideal = np.array([predicted(trial, WOBBLE=0, GEOTAGS=False) for trial in trials])
    for trial, found, own, steady in zip(trials, measured, usual, ideal):
        print(
            f"  {trial['name']:<38} cm: {(100 * own).round(1)}, measured over that "
            f"{(found / own).round(2)}; in height without wobble and geotags "
            f"{found[1] / steady[1]:.2f}"
        )
    weak = np.array([trial["weak"] for trial in trials])
    for label, own in (("with", usual), ("without", ideal)):
        factor = np.exp(np.sqrt(np.mean(np.log(measured / own)[weak, 1] ** 2)))
        show(f"typical factor in weak heights, {label} wobble and geotags", factor, "x")
    show(
        "largest change of well-controlled heights",
        100 * np.abs(usual / ideal - 1)[~weak, 1].max(),
        "%",
    )
    medians = np.nanmedian((measured / usual)[~weak], axis=0)
    show("well controlled, median measured over predicted, plan", medians[0], "x")
    show("the same in height", medians[1], "x")
    plot(trials, measured[:, 1], usual[:, 1])


def plot(trials: list[dict[str, Any]], measured: Any, predicted: Any) -> None:
    figure = Figure(figsize=(6.4, 5), layout="constrained")
    axes = figure.add_subplot(xscale="log", yscale="log", xlim=(3, 200), ylim=(3, 200))
    axes.set(xlabel="predicted RMS error in height (cm)", ylabel="measured (cm)")
    ends = np.array([3, 200])
    axes.fill_between(ends, ends / 4, ends * 4, color="#eef1f4", label="within a factor of four")
    axes.plot(ends, ends, color="#22262b", linewidth=0.8)
    for weak, chosen, label in (
        (False, False, "well controlled"),
        (False, True, "well controlled; defaults chosen on it"),
        (True, True, "weakly controlled; defaults chosen on it"),
    ):
        own = [(t["weak"], t["chosen_on"]) == (weak, chosen) for t in trials]
        colour = "#d55e00" if weak else "#0072b2"
        face = "white" if chosen else colour
        axes.scatter(
            100 * predicted[own], 100 * measured[own], 45, face, edgecolors=colour, label=label
        )
    for trial, x, y in zip(trials, predicted, measured):
        if trial["weak"] or y > 2 * x:
            name = trial["name"].split()[0]
            axes.annotate(name, (100 * x, 100 * y), (6, -3), textcoords="offset points", fontsize=8)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_ticks([5, 10, 20, 50, 100], map(str, [5, 10, 20, 50, 100]))
    axes.legend(loc="lower right", fontsize=8)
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
