"""A block from a photo list against one from its lines, and a folder of images."""

from __future__ import annotations

import tempfile
from pathlib import Path

import bundle
import numpy as np
from support import photos
from support.dense_bundle import Pass
from timing import show, time_algorithm


def measure() -> None:
    lines, _ = bundle.block(1000)
    shots = photos.shots(
        [Pass(*ends[:: (-1) ** k], 100, 20, photos.CAMERA) for k, ends in enumerate(lines)]
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "geo.txt").write_text(photos.WITH_ANGLES["geo.txt"](shots), encoding="utf-8")
        files = {"INPUT": f"{name}/geo.txt", "OUTPUT": f"{name}/photos.gpkg"}
        reading = time_algorithm("importphotos", files, 3)
        flown = {"LINES": None, "PHOTOS": files["OUTPUT"], "GROUND_HEIGHT": photos.GROUND}
        outputs = {"ELLIPSES": f"{name}/a.gpkg", "RASTER": f"{name}/a.tif"}
        predicting = time_algorithm("bundleaccuracy", bundle.inputs(1000) | flown | outputs, 3)
        show("importing a list of 1,000 photos", reading, "s")
        show(
            "predicting from it, over predicting from its lines",
            predicting / bundle.whole_run(1000, 3),
            "x",
        )
        (folder / "DCIM").mkdir()
        for copy in range(5):  # apart, since copies of one photo are dropped
            (flight := folder / "DCIM" / str(copy)).mkdir()
            moved = [
                Pass(*(np.array(ends) + 5000 * copy), 100, 20, photos.CAMERA) for ends in lines
            ]
            photos.write_images(flight, photos.shots(moved)[:1000])
        count = len(list((folder / "DCIM").glob("*/*")))
        images = {"FOLDER": f"{name}/DCIM", "OUTPUT": "memory:"}
        show(f"a folder of {count:,} images", time_algorithm("importphotos", images), "s")
