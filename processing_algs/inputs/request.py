"""Which results are wanted, where, and against what target."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterRasterDestination,
)
from shapely.geometry.base import BaseGeometry

from ...core.design.checks import usual_check_count
from ...core.errors.likely import TRIAL_SURVEY, Checking
from ...core.errors.sampling import check_site_count
from ...core.errors.statistic import Statistic
from ...core.plan import MAX_SIGMA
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
            "The largest horizontal standard error (sigma_h) that you accept anywhere, unless "
            "STATISTIC names another figure. Results are then coloured by it."
        ),
        TARGET_LIMITS,
    )


def statistic_parameter(default: Statistic | None = Statistic.WORST) -> declare.Definition:
    text = tr(
        "What the targets limit. The worst sigma must hold at every place. The others are figures "
        "for the whole area, as contracts state them and check points test them."
    )
    return declare.advanced(
        declare.choice(
            "STATISTIC",
            tr("The targets are for the"),
            f"{text} {tr('Empty: that of the prediction.')}" if default is None else text,
            [tr("worst sigma"), tr("RMSE"), tr("mean distance"), "90%", "95%"],
            default=None if default is None else int(default),
        )
    )[0]


def read_statistic(run: Run) -> Statistic:
    if run.value("TARGET") is None and run.value("TARGET_Z") is None:
        run.unused(["STATISTIC"], tr("there is no target"))
    return Statistic(run.choice("STATISTIC"))


def check_count_parameter(help_text: str) -> declare.Definition:
    return declare.count("CHECK_COUNT", tr("Number of check points"), help_text, (1, 500))


def checking_parameters() -> list[declare.Definition]:
    return declare.advanced(
        check_count_parameter(
            tr(
                "For the likely range and the chance of passing. Empty: the SITES, else as the "
                "ASPRS standards ask, which is 30 up to 1,000 km²."
            )
        ),
        declare.number(
            "SURVEY_SIGMA",
            tr("Accuracy of the check points (m)"),
            tr("Per plan coordinate. Empty: 1.5 cm, and 2 cm in height, as in the field trials."),
            (0, MAX_SIGMA),
        ),
        declare.number(
            "SURVEY_SIGMA_Z",
            tr("Their accuracy in height (m)"),
            tr("Empty: twice that in plan, if that is given."),
            (0, MAX_SIGMA),
        ),
    )


def read_checking(run: Run, area: float, sites: int = 0) -> Checking:
    """For so many m² of ground, or so many sites."""
    count = int(run.number("CHECK_COUNT", min(sites, 500) or usual_check_count(area)))
    plan = run.optional_number("SURVEY_SIGMA")
    survey = TRIAL_SURVEY if plan is None else (plan, 2 * plan)
    return Checking(count, (survey[0], run.number("SURVEY_SIGMA_Z", survey[1])))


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
        statistic_parameter(),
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
        QgsProcessingOutputNumber("STATISTIC_H", tr("The chosen statistic in plan (m)")),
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
    return QgsProcessingOutputBoolean("TARGETS_MET", tr("Whether all targets are met"))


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
        read_statistic(run),
        partial(read_checking, run),
    )
