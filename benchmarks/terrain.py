"""Planning and checking a county, a very large DEM, and what hidden ground costs a prediction."""

from __future__ import annotations

import tempfile
from typing import Any
from unittest import mock

import bundle
import numpy as np
from qgis.core import QgsProcessingFeedback, QgsProject
from support import maps, rasters
from support.terrain import EAGLE
from timing import in_own_process, show, time_algorithm, timed

from flight_accuracy.core.bundle.projection import Projection
from flight_accuracy.plugin.job import run_algorithm

ASKED = {"CAMERA": EAGLE, "GSD": 0.1, "FORWARD_OVERLAP": 60, "SIDE_OVERLAP": 30}
PLAIN = 806  # photos at one altitude from the lowest ground, and one spacing from the highest


def plan(dem: str, folder: str, **changes: Any) -> dict[str, Any]:
    layers = {"INPUT": maps.polygon(rasters.county()[0]), "DEM": dem}
    outputs = {"OUTPUT": f"{folder}/lines.gpkg", "CENTRES": f"{folder}/centres.gpkg"}
    inputs = ASKED | layers | outputs | changes
    return run_algorithm("planflightlines", inputs, QgsProject.instance(), QgsProcessingFeedback())


def check(dem: str, folder: str) -> float:
    outputs = {"RASTER": "coverage.tif", "FOOTPRINTS": "footprints.gpkg", "GAPS": "gaps.gpkg"}
    files = {name: f"{folder}/{file}" for name, file in (outputs | {"LINES": "lines.gpkg"}).items()}
    return time_algorithm("checkcoverage", files | {"DEM": dem})


def plan_and_check(dem: str, folder: str) -> float:
    return timed(lambda: plan(dem, folder))[0] + check(dem, folder)


def measure() -> None:
    with tempfile.TemporaryDirectory() as folder:
        size, ground = 32_000 + 22_000j, rasters.county()[1]
        dem = rasters.landscape(f"{folder}/county.tif", ground, size, 10)
        show("planning the county", timed(lambda: plan(dem, folder), 3)[0], "s")
        show("checking its coverage", min(check(dem, folder) for _ in range(3)), "s")
        massifs = rasters.hills(7, 24_000 + 14_000j, 770)
        rugged = rasters.landscape(f"{folder}/rugged.tif", massifs, size, 40)
        for label, path in (("one massif", dem), ("several", rugged)):
            counts = [plan(path, folder, ALTITUDES=mode)["PHOTO_COUNT"] for mode in range(3)]
            print(
                f"  photos by ALTITUDES, {label}: {counts}, {np.round(np.divide(counts, PLAIN), 2)}"
            )

        def slope(places: Any) -> Any:
            return 500 + places.real / 40 + 50 * np.sin(places.imag / 900)

        huge = rasters.landscape(f"{folder}/huge.tif", slope, 30_000 + 30_000j, 3)
        seconds, memory = in_own_process(plan_and_check, huge, folder)
        show("both, on a DEM of 10,000 by 10,000 pixels", seconds, "s")
        show("memory", memory, "GB")

        def ridges(places: Any) -> Any:
            return 300 + 15 * np.tanh(12 * np.sin(places.real / 25 + np.sin(places.imag / 60)))

        walls = rasters.landscape(f"{folder}/walls.tif", ridges, 3000 + 3000j, 1.5)
        inputs = bundle.inputs(1000) | {"DEM": walls, "ELLIPSES": "memory:"}
        seeing = time_algorithm("bundleaccuracy", inputs, 3)
        with mock.patch.object(Projection, "_clear_hidden"):
            blind = time_algorithm("bundleaccuracy", inputs, 3)
        show("1,000 photos over walls of 30 m every 80 m, with hidden ground", seeing, "s")
        show("over the same without it", seeing / blind, "x")
