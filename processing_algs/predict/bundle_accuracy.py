"""Errors in plan and height for a real camera."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputNumber

from ...core.text import tr
from ..algorithm import Algorithm
from ..inputs.models.setup import BUNDLE_MAIN, bundle_inputs, read_bundle
from ..inputs.request import (
    read_request,
    reliability_output,
    result_definitions,
    worst_height_output,
)
from ..outputs.results import predict
from ..run import Results, Run


class BundleAccuracy(Algorithm):
    ID = "bundleaccuracy"
    MAIN = BUNDLE_MAIN

    def displayName(self) -> str:
        return tr("Accuracy in plan and height (start here)")

    def summary(self) -> str:
        return tr(
            "Predicts the horizontal and vertical accuracy of a drone or aircraft "
            "survey, from a bundle adjustment (aerial triangulation) of its photos. "
            "Choose your flight lines, or flown photos, and your ground control points. "
            "Lines that you drew yourself also need the camera and the flying height. "
            "With RTK, PPK or airborne GNSS, also give the accuracy of the camera "
            "positions."
        )

    def definitions(self) -> list[Any]:
        numbers = {
            "STATISTIC_Z": tr("The chosen statistic in height (m)"),
            "LIKELY_LOW_H": tr("RMSE at check points in plan: the low end of its 90% range (m)"),
            "LIKELY_HIGH_H": tr("The high end in plan (m)"),
            "LIKELY_LOW_Z": tr("The low end in height (m)"),
            "LIKELY_HIGH_Z": tr("The high end in height (m)"),
            "CHANCE": tr("Chance that the check points meet all targets (0 to 1)"),
        }
        return [
            *bundle_inputs(),
            *result_definitions(),
            reliability_output(),
            worst_height_output(),
            QgsProcessingOutputNumber("RMS_SIGMA_Z", tr("RMS error in height (m)")),
            QgsProcessingOutputNumber(
                "SHARE_WITHIN_TARGET_Z", tr("Share within the target in height")
            ),
            QgsProcessingOutputNumber(
                "SHARE_WITHIN_TARGETS", tr("Share within all targets at once")
            ),
            *(QgsProcessingOutputNumber(name, label) for name, label in numbers.items()),
            QgsProcessingOutputBoolean(
                "HEIGHTS_DETERMINED", tr("Whether the flight determines the heights")
            ),
        ]

    def execute(self, run: Run) -> Results:
        """Lay out the photos, adjust them (`adjust_bundle`), and sample the errors."""
        setup = read_bundle(run)
        return predict(run, setup, read_request(run, setup.ground))
