"""Large blocks, a rig, and many control points, beside the second release."""

from __future__ import annotations

import itertools
import statistics
import tempfile
import time
from pathlib import Path
from typing import Any

import bundle
import numpy as np
from checkout import ROOT
from qgis.core import QgsProcessingFeedback, QgsProject
from speed import checked_out, in_tree, one_run
from support import maps, plans
from support.trials import read_trials
from timing import in_own_process, show, time_algorithm, timed

from flight_accuracy.core.bundle.equations import Equations, precision_for
from flight_accuracy.core.bundle.flight import SELF_CALIBRATED
from flight_accuracy.core.cores import in_parallel, one_blas_thread, thread_count
from flight_accuracy.core.progress import SILENT, Progress
from flight_accuracy.core.solver import Cholesky
from flight_accuracy.plugin.job import run_algorithm

RELEASE = "50633cc"
OUTPUTS = dict.fromkeys(["ELLIPSES", "RASTER"], "TEMPORARY_OUTPUT")
# Both trees have what these scripts use.
START = """
import os, sys
sys.modules["gtsam"] = sys
import checkout, bundle, timing
from qgis.core import QgsProcessingFeedback, QgsProject
from support import maps
from flight_accuracy.plugin.job import run_algorithm
qgis, folder = timing.start_qgis(), {folder!r}
def run(name, **inputs):
    return run_algorithm(name, inputs, QgsProject.instance(), QgsProcessingFeedback())
"""
FIGURES = """
run("bundleaccuracy", ELLIPSES="memory:", RASTER=folder + "/a.tif", **bundle.inputs(10_000))
os._exit(0)
"""
MANY_POINTS = """
area = maps.polygon([0, 400, 400 + 160j, 200 + 160j, 200 + 340j, 340j])
lines = run("planflightlines", INPUT=area, HEIGHT=93.67, OUTPUT=folder + "/lines.gpkg")["OUTPUT"]
inputs = dict(LINES=lines, AREA=area, MODEL=1, SUGGESTED=folder + "/points.gpkg", **{goal!r})
seconds, _ = timing.timed(lambda: run("suggestcontrol", **inputs))
print(seconds, len(maps.rows(inputs["SUGGESTED"])), flush=True)
os._exit(0)
"""


def state(photos: int) -> dict[str, Any]:
    """A DMC III at 20 cm and 60/30% with GNSS, and a point on every twelfth strip."""
    base, spacing = 0.4 * 14592 * 0.2, 0.7 * 25728 * 0.2
    strips = round((photos * base / spacing) ** 0.5)
    length, shares = base * (round(photos / strips) - 1), np.linspace(0, 1, strips // 12)
    return OUTPUTS | {
        "LINES": maps.lines(plans.parallel_lines(strips, length, spacing)),
        "CONTROL": maps.points(
            (length * shares + 1j * spacing * (strips - 1) * shares[:, None]).ravel()
        ),
        "CAMERA": "Leica DMC III",
        "HEIGHT": 0.2 * 92 / 0.0039,
        "FORWARD_OVERLAP": 60,
        "GNSS_SIGMA": 0.05,
    }


def state_run(photos: int) -> float:
    """Also prints the longest time in which the run would not have noticed a cancel."""
    inputs, asked, check = state(photos), [time.perf_counter()], Progress.check
    moved, feedback = [time.perf_counter()], QgsProcessingFeedback()
    Progress.check = lambda self: (asked.append(time.perf_counter()), check(self))[1]
    feedback.setProgress = lambda _: moved.append(time.perf_counter())
    seconds, _ = timed(
        lambda: run_algorithm("bundleaccuracy", inputs, QgsProject.instance(), feedback)
    )
    for label, times in (
        ("between two looks at the cancel button", asked),
        ("without progress", moved),
    ):
        show(f"longest wait {label}", max(b - a for a, b in itertools.pairwise(sorted(times))), "s")
    return seconds


def rig_run() -> float:
    (trial,) = (one for one in read_trials() if "five-camera" in one["name"])
    lines = maps.lines(np.array(trial["lines"]) @ [1, 1j], **trial["line_fields"])
    control = maps.points(np.array(trial["control"]) @ [1, 1j])
    return time_algorithm(
        "bundleaccuracy", trial["parameters"] | OUTPUTS | {"LINES": lines, "CONTROL": control}
    )


def product_rate(kind: type) -> float:
    """Operations a second of large matrix products, on all the cores that a run takes."""
    matrix, count = np.ones((2000, 2000), kind), 2 * thread_count()
    seconds = timed(lambda: list(in_parallel(matrix.copy().__matmul__, [matrix] * count)), 3)[0]
    return count * 2 * 2000**3 / seconds


def solver_rate() -> None:
    lines, control = bundle.block(10_000)
    plan = plans.plan(lines, plans.targets(control))
    equations = Equations(plans.block_of(plan, calibration=SELF_CALIBRATED, wobble=0.01))
    matrix, elimination = equations.normals(plan.control, SILENT), equations.planned(SILENT)[1]
    kind = precision_for(elimination)
    with one_blas_thread():
        factoring, factor = timed(lambda: Cholesky(matrix, elimination, kind=kind), 2)
        inverting = timed(factor.covariances, 2)[0]
    show(f"the machine's rate in {kind.__name__}", (rate := product_rate(kind)) / 1e9, "G/s")
    for label, seconds, operations in zip(
        ("factorisation with its probe", "selected inverse"),
        (factoring, inverting),
        elimination.operations,
    ):
        show(f"{label}, 10,000 drone photos", operations / 1e9, "G operations")
        show("share of it that is reached", 100 * operations / seconds / rate, "%")


def drones(release: Path) -> None:
    pairs = [(one_run(release, 10_000), one_run(ROOT, 10_000)) for _ in range(5)]
    for label, runs in zip(("10,000 drone photos, second release", "now"), zip(*pairs)):
        show(label, statistics.median(run[0] for run in runs), "s")
        show("peak memory", max(run[1] for run in runs), "GB")
    ratios = sorted(old[0] / new[0] for old, new in pairs)
    show(f"times as fast ({ratios[0]:.2f} to {ratios[-1]:.2f})", statistics.median(ratios), "x")
    rasters = []
    for tree in (release, ROOT):
        with tempfile.TemporaryDirectory() as folder:
            in_tree(tree, START.format(folder=folder) + FIGURES)
            rasters.append(np.array([maps.band(f"{folder}/a.tif", band) for band in (1, 5)]))
    show("largest change of a pixel", 100 * np.nanmax(np.abs(rasters[1] / rasters[0] - 1)), "%")


def many_points(release: Path) -> None:
    targets = {"TARGET": 0.03, "TARGET_Z": 0.05}
    cases = [(f"{count} points", ROOT, {"COUNT": count}) for count in (25, 50, 100, 200)]
    for label, tree, goal in [
        *cases,
        ("3 and 5 cm", ROOT, targets),
        ("the same, second release", release, targets),
    ]:
        with tempfile.TemporaryDirectory() as folder:
            printed = in_tree(tree, START.format(folder=folder) + MANY_POINTS.format(goal=goal))
        seconds, count = printed.split()[-2:]
        show(f"the L-shaped field, {label}: {count} found", float(seconds), "s")


def measure() -> None:
    times = []
    for photos in (10_000, 100_000):
        seconds, memory = in_own_process(state_run, photos)
        show(f"{photos:,} large-format photos", seconds, "s")
        show("peak memory", memory, "GB")
        times.append(seconds)
    show("times as long", times[1] / times[0], "x")
    seconds, memory = in_own_process(rig_run)
    show("the five-camera trial", seconds, "s")
    show("peak memory", memory, "GB")
    solver_rate()
    with checked_out(RELEASE) as release:
        drones(release)
        many_points(release)
