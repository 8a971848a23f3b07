"""Which results are wanted, where, and against what target."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterRasterDestination,
)
from shapely.geometry.base import BaseGeometry

from ...core.errors.sampling import check_site_count
from ...core.text import tr
from ..gis.features import POINT, POLYGON, require_layer
from ..gis.ground import Ground
from ..handover import Request
from ..run import Run
from . import parameters as declare

CONFIDENCES = (None, 0.90, 0.95, 0.99)
TARGET_LIMITS = (0.0001, 100_000)


def target_parameter() -> declare.Definition:
    return declare.number(
        "TARGET",
        tr("Target error in plan (m)"),
        tr(
            "The largest horizontal standard error (sigma_h) that you accept anywhere. "
            "Results are then coloured as pass or fail."
        ),
        TARGET_LIMITS,
    )


def area_parameter(help_text: str) -> declare.Definition:
    return declare.layer("AREA", tr("Area of interest"), help_text, [declare.POLYGONS], True)


def pixel_parameter() -> declare.Definition:
    return declare.number(
        "PIXEL",
        tr("Raster pixel size (m)"),
        tr(
            "The worst and RMS errors are taken over these pixels too. Empty: a size "
            "that suits the plan."
        ),
        (0.001, 1e6),
    )


def exaggeration_parameter() -> declare.Definition:
    return declare.number(
        "EXAGGERATION",
        tr("Exaggeration"),
        tr("How many times larger than life errors are drawn. Empty: chosen to read well."),
        (0.001, 1e8),
    )


def ellipses_parameter(optional: bool = False) -> declare.Definition:
    return declare.sink(
        "ELLIPSES",
        tr("Error ellipses"),
        tr("Drawn enlarged; the attributes hold the true errors."),
        declare.POLYGONS,
        optional,
    )


def request_parameters() -> list[declare.Definition]:
    return [
        area_parameter(
            tr(
                "The ground on which the accuracy is judged and mapped. Without it, the "
                "weak fringe beyond the outer flight lines counts too."
            )
        ),
        target_parameter(),
        *declare.advanced(
            declare.layer(
                "SITES",
                tr("Predict at these points"),
                tr(
                    "The ellipses are drawn at these points, in place of regular stations along "
                    "the lines. The points keep their attributes."
                ),
                [declare.POINTS],
                True,
            ),
            declare.number(
                "SPACING",
                tr("Distance between ellipses (m)"),
                tr("Rounded to divide each strip evenly. Empty: chosen to read well."),
                (0.01, 1e7),
            ),
            pixel_parameter(),
            exaggeration_parameter(),
            declare.choice(
                "CONFIDENCE",
                tr("Confidence of the drawn ellipses"),
                tr("The standard ellipse holds 39% of the errors. Attributes are not affected."),
                [tr("standard"), "90%", "95%", "99%"],
            ),
        ),
    ]


def result_definitions() -> list[Any]:
    raster = QgsProcessingParameterRasterDestination("RASTER", tr("Accuracy raster"), optional=True)
    return [
        ellipses_parameter(),
        declare.explained(
            raster,
            tr("Bands sigma_h, sigma_e, sigma_n, ce95 and, from the bundle, sigma_z; in metres."),
        ),
        worst_output(),
        QgsProcessingOutputNumber("RMS_SIGMA_H", tr("RMS error in plan (m)")),
        QgsProcessingOutputNumber(
            "SHARE_WITHIN_TARGET", tr("Share within the target in plan (0 to 1)")
        ),
        met_output(),
    ]


def reliability_output() -> declare.Definition:
    return declare.sink(
        "RELIABILITY",
        tr("Reliability of the control"),
        tr("For each point: how well it is checked, and the worst error if it is lost."),
        declare.POINTS,
        optional=True,
        wanted=False,
    )


def met_output() -> QgsProcessingOutputBoolean:
    return QgsProcessingOutputBoolean("TARGETS_MET", tr("Whether all targets are met everywhere"))


def worst_output() -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber("MAX_SIGMA_H", tr("Worst error in plan (m)"))


def worst_height_output() -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber("MAX_SIGMA_Z", tr("Worst error in height (m)"))


def read_area(run: Run, ground: Ground) -> BaseGeometry | None:
    if run.value("AREA") is None:
        return None
    return ground.region(require_layer(run, "AREA", [POLYGON]))


def read_request(run: Run, ground: Ground) -> Request:
    sites = None if run.value("SITES") is None else require_layer(run, "SITES", [POINT])
    if sites is not None:
        check_site_count(len(sites.shapes))
    return Request(
        sites,
        read_area(run, ground),
        run.optional_number("SPACING"),
        run.optional_number("PIXEL"),
        run.optional_number("EXAGGERATION"),
        CONFIDENCES[run.choice("CONFIDENCE")],
        run.optional_number("TARGET"),
        run.optional_number("TARGET_Z"),
    )
