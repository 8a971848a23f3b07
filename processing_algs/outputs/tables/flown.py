"""What a report shows of a flown block: its photos, and the ground that too few of them see."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsVectorLayer,
)
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ....core.arrays import Places, run_starts
from ....core.bundle.block import Block
from ....core.bundle.flown import fewest_photos
from ....core.bundle.projection import Projection
from ....core.errors.verdict import Figures, percent
from ....core.geometry.region import members, select
from ....core.text import place_text, tr
from ...gis.ground import Ground
from ...gis.wkb import WKB_POINT, WKB_POLYGON
from ...run import Run
from ..storage.layers import Column, ResultTable, memory_layer
from ..summary.grid import Grid

THIN_PIXELS = 15_000
POORER = 3  # times the best quarter's sigma, from which a position is marked


def flown_figures(run: Run, block: Block, ground: Ground, area: BaseGeometry | None) -> Figures:
    """In map coordinates: each photo with a mark for a poor position, and boxes of thin ground.

    Without an area, the ground between the tracks counts: the fringe outside them is always thin.
    """
    wanted = block.interior if area is None else area
    grid = Grid(ground, replace(block.coverage, pixels=THIN_PIXELS), wanted, None)
    projection, boxes, thin_places = Projection(block), [], []
    tiles = [(tile, select(wanted, tile.places)) for tile in grid.tiles()]
    counts = [projection.photo_counts(tile.places[inside]) for tile, inside in tiles]
    fewest, counted = fewest_photos(np.concatenate(counts)), sum(map(len, counts))
    for (tile, inside), count in zip(tiles, counts):
        thin = np.zeros(len(tile.places), bool)
        thin[inside] = count < fewest
        thin_places += tile.places[thin].tolist()
        rows = np.pad(thin.reshape(tile.shape), ((0, 0), (1, 1)))
        row, column = np.divmod(np.flatnonzero(run_starts(rows.ravel()))[1:], rows.shape[1])
        corners = (tile.column + column - 1) * grid.step[0] + 1j * (tile.row + row) * grid.step[1]
        ends = (grid.corner + corners).reshape(-1, 2) + [0, 1j * grid.step[1]]
        boxes += np.column_stack([_rounded(end, ground) for end in ends.T]).tolist()
    if thin_places:
        example = ground.to_map(np.array([thin_places[len(thin_places) // 2]]))[0]
        run.warn(
            tr(
                "Fewer than {count} photos see {share} of the ground, for example at {place}. Fly "
                "that again."
            ).format(
                count=fewest,
                share=percent(max(len(thin_places) / counted, 0.001)),
                place=place_text(complex(example), ground.crs.isGeographic()),
            )
        )
    sigma = np.nan_to_num(block.navigation.positions(block.photos)[0][:, 0], nan=1e6)
    poor = sigma > POORER * np.percentile(sigma, 25)
    photos = _rounded(ground.to_map(block.photos.place), ground)
    return {
        "photos": np.column_stack([photos, poor]).tolist(),
        "thin_ground": boxes,
        "fewest_photos": fewest,
    }


def _rounded(points: Places, ground: Ground) -> Any:
    return np.column_stack([points.real, points.imag]).round(7 if ground.crs.isGeographic() else 2)


def flown_layers(figures: Figures, crs: QgsCoordinateReferenceSystem) -> dict[str, QgsVectorLayer]:
    """Memory layers from a record, by their names in the report. Empty for a plan of lines."""
    layers = {}
    if figures.get("photos"):
        x, y, poor = np.transpose(figures["photos"])
        table = ResultTable(
            tr("Photos"), [Column("poor", "", poor, int)], WKB_POINT, x + 1j * y, crs
        )
        layers["PHOTOS"] = memory_layer(table)
    if boxes := figures.get("thin_ground"):
        parts = members(unary_union([box(*corners) for corners in boxes]))
        layers["THIN"] = memory_layer(
            ResultTable(tr("Seen by too few photos"), [], WKB_POLYGON, None, crs)
        )
        features = [QgsFeature() for _ in parts]
        for feature, part in zip(features, parts):
            feature.setGeometry(QgsGeometry.fromWkt(part.wkt))
        layers["THIN"].dataProvider().addFeatures(features)
    return layers
