"""Error ellipses as a layer: the fields that all results share, and their drawn size."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.arrays import Floats, Indices, Mask, Places
from ....core.errors import ellipse
from ....core.errors.sampling import readable_exaggeration, thin
from ....core.text import figure, tr
from ....core.units import ARC_SECOND, PPM
from ...gis.wkb import WKB_POLYGON
from ..display.classes import ErrorClass
from ..display.styles import style_ellipses
from ..storage.layers import Column, ResultTable

ELBOW_ROOM = 0.7  # of the spacing: closer ellipses are not drawn


def error_columns(covariance: Floats) -> list[Column]:
    """The error fields, from covariances about true north."""
    major, minor = ellipse.semi_axes(covariance)
    return [
        Column("sigma_e", tr("Error east (m)"), np.sqrt(covariance[:, 0])),
        Column("sigma_n", tr("Error north (m)"), np.sqrt(covariance[:, 1])),
        Column("cov_en", tr("Covariance east-north (m²)"), covariance[:, 2]),
        Column("sigma_h", tr("Error in plan (m)"), ellipse.sigma_h(covariance)),
        Column("major", tr("Major semi-axis (m)"), major),
        Column("minor", tr("Minor semi-axis (m)"), minor),
        Column("azimuth", tr("Azimuth of the major axis (°)"), ellipse.azimuth(covariance)),
        Column("ce90", tr("Circular error 90% (m)"), ellipse.circular_error(covariance, 0.90)),
        Column("ce95", tr("Circular error 95% (m)"), ellipse.circular_error(covariance, 0.95)),
    ]


def track_columns(variances: Floats) -> list[Column]:
    """From the variances along and across the line."""
    return [
        Column("s_along", tr("Error along the line (m)"), np.sqrt(variances[:, 0])),
        Column("s_across", tr("Error across the line (m)"), np.sqrt(variances[:, 1])),
    ]


def orientation_columns(variances: Floats) -> list[Column]:
    """From the variances of scale and direction."""
    return [
        Column("s_dir", tr("Direction error (″)"), np.sqrt(variances[:, 1]) / ARC_SECOND),
        Column("s_scale", tr("Scale error (ppm)"), np.sqrt(variances[:, 0]) / PPM),
    ]


def enlarged(title: str, factor: float, *notes: str) -> str:
    """A layer's name that says how much it is exaggerated."""
    return f"{title} ({', '.join([*notes, '×' + figure(factor, 6).replace(',', '')])})"


def confidence_name(confidence: float | None) -> str:
    return tr("standard") if confidence is None else f"{confidence:.0%}"


@dataclass(frozen=True)
class Drawing:
    """Ellipses about `places`: how much they are enlarged, and which of them the style draws."""

    places: Places
    covariance: Floats
    exaggeration: float
    confidence: float | None
    on_map: Mask

    @property
    def title(self) -> str:
        return enlarged(tr("Error ellipses"), self.exaggeration, confidence_name(self.confidence))

    def table(
        self,
        columns: list[Column],
        classes: list[ErrorClass],
        to_map: Callable[[Places], Places],
        crs: QgsCoordinateReferenceSystem,
    ) -> ResultTable:
        known = ~np.isnan(self.covariance[:, 0])
        factor = self.exaggeration * ellipse.confidence_factor(self.confidence)
        # An error-free place gets a speck, since a polygon of no size is invalid.
        covariance = self.covariance[known, :3] + np.array([1, 1, 0]) * (1e-4 / factor) ** 2
        rings = iter(to_map(ellipse.outlines(self.places[known], covariance, factor)))
        return ResultTable(
            self.title,
            [*columns, Column("on_map", tr("Drawn on the map"), self.on_map, int)],
            WKB_POLYGON,
            [next(rings) if is_known else None for is_known in known],
            crs,
            partial(style_ellipses, classes=classes),
        )


def lay_out_ellipses(
    places: Places,
    covariance: Floats,
    spacing: float,
    exaggeration: float | None = None,
    confidence: float | None = None,
    order: Indices | None = None,
) -> Drawing:
    """Size ellipses for a spacing. Given an `order` of preference, crowded ones are not drawn."""
    on_map = ~np.isnan(covariance[:, 0])
    if order is not None:
        on_map = thin(places, order[on_map[order]], ELBOW_ROOM * spacing)
    if exaggeration is None:
        major = ellipse.semi_axes(covariance[on_map])[0] * ellipse.confidence_factor(confidence)
        exaggeration = readable_exaggeration(major, 0.85 * spacing)
    return Drawing(places, covariance, exaggeration, confidence, on_map)
