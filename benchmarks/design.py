"""The cheapest survey: its time, its saving against a rule of thumb, and an exhaustive grid."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeedback, QgsProject
from support import maps, rasters
from support.designs import CASES, every_design, priced
from timing import show, timed

from flight_accuracy.plugin.job import run_algorithm


def run(name: str, **inputs: Any) -> dict[str, Any]:
    return run_algorithm(name, inputs, QgsProject.instance(), QgsProcessingFeedback())


def compare(
    label: str,
    both: dict[str, Any],
    rule: dict[str, Any],
    control: Any,
    asked: dict[str, Any],
    prices: tuple[float, ...],
) -> None:
    """`both` are the inputs that the rule of thumb and the design share."""
    seconds, found = timed(lambda: run("designsurvey", **both, **asked, **priced(prices)))
    show(f"{label}: {found['PHOTO_COUNT']} photos, {found['POINT_COUNT']} points", seconds, "s")
    terrain = {name: both[name] for name in ("DEM", "CAMERA", "GSD") if name in both}
    with tempfile.TemporaryDirectory() as folder:
        plan = run(
            "planflightlines", INPUT=both["AREA"], OUTPUT=f"{folder}/a.gpkg", **terrain, **rule
        )
        inputs = {name: value for name, value in both.items() if name != "GSD"}
        usual = run(
            "bundleaccuracy",
            LINES=plan["OUTPUT"],
            CONTROL=maps.points(control),
            ELLIPSES="memory:",
            **inputs,
        )
    cost = float(np.dot(prices, [plan["HOURS"], plan["PHOTO_COUNT"], len(control)]))
    show(f"the rule of thumb: {plan['PHOTO_COUNT']} photos, {len(control)} points", cost, "")
    same = {"TARGET": usual["RMS_SIGMA_H"], "TARGET_Z": usual["RMS_SIGMA_Z"]}
    show("its RMSE in plan", 100 * same["TARGET"], "cm")
    show("its RMSE in height", 100 * same["TARGET_Z"], "cm")
    found = run("designsurvey", ASSURANCE=0.01, SPARE=False, **both, **same, **priced(prices))
    text = (
        f"{found['PHOTO_COUNT']} photos, {found['POINT_COUNT']} points, met {found['TARGETS_MET']}"
    )
    show(f"the design for that RMSE: {text}", found["COST"], "")
    show("saving", 100 * (1 - found["COST"] / cost), "%")


def measure() -> None:
    outline = [0, 400, 400 + 160j, 200 + 160j, 200 + 340j, 340j]
    control = [*outline, 100 + 80j, 300 + 80j, 100 + 250j, 200]
    both = {"AREA": maps.polygon(outline), "GSD": 0.025}
    rule = {"FORWARD_OVERLAP": 80, "SIDE_OVERLAP": 70}
    compare(
        "a field of 10 ha", both, rule, control, {"TARGET": 0.05, "TARGET_Z": 0.08}, (150, 0.1, 30)
    )
    with tempfile.TemporaryDirectory() as folder:
        dem = rasters.landscape(Path(folder) / "a.tif", rasters.county()[1], 40_000 + 30_000j, 20)
        control = (
            np.linspace(-15_000, 15_000, 5) + 1j * np.linspace(-10_000, 10_000, 4)[:, None]
        ).ravel()
        both = {
            "AREA": maps.polygon(control[[0, 4, 19, 15]]),
            "DEM": dem,
            "CAMERA": "Leica DMC III",
        }
        both |= {"GSD": 0.1, "GNSS_SIGMA": 0.05, "IMU_SIGMA": 18}
        rule = {"FORWARD_OVERLAP": 60, "SIDE_OVERLAP": 30, "CROSS_STRIPS": 2}
        asked = {"TARGET": 0.1, "TARGET_Z": 0.15}
        compare("a hilly county of 600 km²", both, rule, control, asked, (2000, 10, 400))


def against_the_grid() -> None:
    for name, (inputs, price_lists) in CASES.items():
        grid = every_design(inputs())
        for prices in price_lists:
            found = run("designsurvey", **inputs(), **priced(prices))
            label = f"{name} at {prices}, {found['POINT_COUNT']} points: of the best of {len(grid)}"
            show(label, 100 * found["COST"] / (grid @ prices).min(), "%")
