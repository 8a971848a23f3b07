"""What a report draws from a record: a block's photos, and the gaps in its coverage."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer
from shapely.geometry import Polygon, box
from shapely.ops import unary_union

from ....core.errors.verdict import Figures
from ....core.geometry.region import members
from ....core.text import tr
from ...gis.wkb import WKB_POINT, WKB_POLYGON
from ..storage.layers import Column, ResultTable, memory_layer
from ..storage.record import OF_COVERAGE


def flown_layers(figures: Figures, crs: QgsCoordinateReferenceSystem) -> dict[str, QgsVectorLayer]:
    """Memory layers, by their names in the report."""
    layers = {}
    if figures.get("photos"):
        x, y, poor = np.transpose(figures["photos"])
        table = ResultTable(
            tr("Photos"), [Column("poor", "", poor, int)], WKB_POINT, x + 1j * y, crs
        )
        layers["PHOTOS"] = memory_layer(table)
    outlines = figures.get("gaps") or figures.get(OF_COVERAGE, [])
    gaps = [Polygon(outer, holes) for outer, *holes in outlines]
    # The second release stored boxes.
    gaps += members(unary_union([box(*corners) for corners in figures.get("thin_ground", [])]))
    if gaps:
        numbers = [Column("gap", "", range(1, len(gaps) + 1), int)]
        layers["THIN"] = memory_layer(ResultTable(tr("Gaps"), numbers, WKB_POLYGON, gaps, crs))
    return layers
