"""The bundle against the first release, with a core busy, and under the mouse."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from checkout import ROOT
from osgeo import gdal
from timing import show

RELEASE = "ff7c06d"
# Both trees have these. GTSAM is not needed, and would count towards the memory.
ONE_RUN = """
import sys
sys.modules["gtsam"] = sys
import checkout, bundle, timing
seconds, memory = timing._alone(lambda n: bundle.whole_run(100) and bundle.whole_run(n), ({},))
print(seconds, memory, flush=True)
import os; os._exit(0)
"""
PLAIN_RASTER = """
import sys
sys.modules["gtsam"] = sys
import checkout, bundle, timing
outputs = dict(ELLIPSES="memory:", RASTER={!r}, **{!r})
timing._alone(lambda: timing.time_algorithm("bundleaccuracy", bundle.inputs(1000) | outputs), ())
import os; os._exit(0)
"""


def in_tree(tree: Path, script: str) -> str:
    path = os.pathsep.join(str(tree / name) for name in ("scripts", "tests", "benchmarks"))
    command, environment = [sys.executable, "-c", script], os.environ | {"PYTHONPATH": path}
    return subprocess.run(
        command, env=environment, capture_output=True, text=True, check=True
    ).stdout


def one_run(tree: Path, photos: int) -> tuple[float, float]:
    """Seconds and GB, in a process of its own that a small run has warmed."""
    seconds, memory = map(float, in_tree(tree, ONE_RUN.format(photos)).split()[-2:])
    return seconds, memory


def plain_raster(tree: Path, path: Path) -> gdal.Dataset:
    """For 1,000 photos without wobble and geotags, which the first release does not know."""
    plain = {"WOBBLE": 0, "GEOTAGS": False} if tree == ROOT else {}
    in_tree(tree, PLAIN_RASTER.format(str(path), plain))
    return gdal.Open(str(path))


@contextmanager
def checked_out(commit: str) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(
            ["git", "-C", ROOT, "archive", commit], capture_output=True, check=True
        )
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        yield Path(folder)


def measure() -> None:
    with checked_out(RELEASE) as folder:
        first, now = (
            plain_raster(tree, folder / name) for tree, name in ((folder, "a.tif"), (ROOT, "b.tif"))
        )
        show(
            "pixel, over the first release's",
            now.GetGeoTransform()[1] / first.GetGeoTransform()[1],
            "x",
        )
        show(
            "largest change of a pixel",
            100 * np.abs(now.ReadAsArray() / first.ReadAsArray() - 1).max(),
            "%",
        )
        for photos, repeats in ((1000, 7),):
            pairs = [(one_run(folder, photos), one_run(ROOT, photos)) for _ in range(repeats)]
            old, new = (statistics.median(run[0] for run in own) for own in zip(*pairs))
            show(f"{photos:,} photos, first release", old, "s")
            show("now", new, "s")
            show("times as fast", old / new, "x")
            show("peak memory", max(pair[1][1] for pair in pairs), "GB")
            if photos == 1000:
                with subprocess.Popen([sys.executable, "-c", "while True: pass"]) as spinner:
                    try:
                        busy = statistics.median(one_run(ROOT, photos)[0] for _ in range(repeats))
                    finally:
                        spinner.kill()
                show("with one core busy, over its own time", busy / new, "x")
        subprocess.run([ROOT / "scripts/tour", folder, ROOT / "benchmarks/drag.py"], check=True)
