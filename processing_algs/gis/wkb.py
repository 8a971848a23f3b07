"""Between complex arrays and QGIS geometries.

By way of WKB, which is three to four times as quick as QGIS's constructors from lists. That tells
on the million nodes of a DEM, and on 200,000 ellipses.
"""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.arrays import Places

WKB_POINT = QgsWkbTypes.Type.Point
WKB_LINE = QgsWkbTypes.Type.LineString
WKB_POLYGON = QgsWkbTypes.Type.Polygon


def geometry_of(kind: Any, points: Places) -> QgsGeometry:
    """A point, a line, or a polygon of one ring."""
    header = {WKB_POINT: [1], WKB_LINE: [2, len(points)], WKB_POLYGON: [3, 1, len(points)]}[kind]
    geometry = QgsGeometry()
    geometry.fromWkb(struct.pack(f"<B{len(header)}I", 1, *header) + points.astype("<c16").tobytes())
    return geometry


def line_coordinates(line: Any) -> Places:
    """The vertices of a flat line string."""
    return np.frombuffer(bytes(line.asWkb()), complex, offset=9)
