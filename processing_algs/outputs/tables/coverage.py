"""The layers of a coverage check: footprints, gaps, and the ways to show its raster."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....core.arrays import Places
from ....core.bundle.photos import Photos
from ....core.bundle.terrain import Terrain
from ....core.coverage.achieved import Achieved, lack_names
from ....core.coverage.views import ROUNDING
from ....core.plan import Strip
from ....core.text import tr
from ...gis.ground import Ground
from ...gis.wkb import WKB_POLYGON
from ..display.classes import count_classes, error_classes, lean_classes
from ..display.styles import style_footprints, style_gaps
from ..storage.layers import Column, ResultTable
from ..storage.raster import Look
from ..summary.coverage import Covered


def coverage_looks(achieved: Achieved) -> list[Look]:
    """In the order of the bands."""
    (fine, coarse), needed = achieved.gsd, achieved.needs["gsd"]
    return [
        Look(
            "photos", tr("Photos of each place"), count_classes(achieved.fewest, achieved.photos[1])
        ),
        Look("gsd", tr("GSD"), error_classes(fine, coarse, coarse, needed, ROUNDING)),
        Look("lean", tr("Building lean"), lean_classes(achieved.lean[1])),
    ]


def footprint_table(
    photos: Photos, strips: list[Strip], rings: Places, terrain: Terrain, ground: Ground
) -> ResultTable:
    height = photos.altitude - terrain.at(photos.place)
    areas = np.abs(np.sum((rings[:, :-1].conj() * rings[:, 1:]).imag, axis=1)) / 2
    columns = [
        Column("photo", tr("Photo"), range(1, len(photos) + 1), int),
        Column("strip", tr("Strip"), [strips[row].name for row in photos.strip], str),
        Column("height", tr("Height above the ground (m)"), height),
        Column("gsd", tr("GSD below the camera (m)"), height / photos.focal),
        Column("area", tr("Area (m²)"), areas),
    ]
    shapes = ground.to_map(rings)
    return ResultTable(tr("Footprints"), columns, WKB_POLYGON, shapes, ground.crs, style_footprints)


def gap_table(checked: Covered) -> ResultTable:
    gaps, names = checked.gaps, lack_names(checked.achieved.fewest)
    columns = [
        Column("lack", tr("Kind"), [gap.lack.name.lower() for gap in gaps], str),
        Column("cause", tr("Cause"), [names[gap.lack] for gap in gaps], str),
        Column("area", tr("Area (m²)"), [gap.area for gap in gaps]),
    ]
    present = {gap.lack for gap in gaps}
    kinds = {lack.name.lower(): name for lack, name in names.items() if lack in present}
    outlines, style = [gap.outline for gap in gaps], partial(style_gaps, kinds=kinds)
    return ResultTable(tr("Gaps"), columns, WKB_POLYGON, outlines, checked.ground.crs, style)
