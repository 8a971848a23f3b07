"""The weighted means at junctions, as labelled points."""

from __future__ import annotations

from functools import partial

from ....core.chain.junctions import Junctions
from ....core.plan import Strip
from ....core.text import listing, tr
from ...gis.ground import Ground
from ...gis.wkb import WKB_POINT
from ..display.styles import length_expression, style_points
from ..storage.layers import Column, ResultTable
from .ellipses import error_columns, orientation_columns


def junction_table(junctions: Junctions, strips: list[Strip], ground: Ground) -> ResultTable:
    names = [listing(strips[index].name for index in met) for met in junctions.strips]
    columns = [
        Column("lines", tr("Lines that meet"), names, str),
        *error_columns(junctions.covariance),
        *orientation_columns(junctions.orientation),
        Column("law", tr("Law"), ["weighted mean"] * len(names), str),
    ]
    style = partial(style_points, label=length_expression("sigma_h"))
    points = ground.to_map(junctions.places)
    return ResultTable(
        tr("Junctions (weighted means)"), columns, WKB_POINT, points, ground.crs, style
    )
