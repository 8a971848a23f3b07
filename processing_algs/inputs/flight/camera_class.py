"""What a camera's class decides, where neither the user nor the profile does."""

from __future__ import annotations

import statistics
from collections.abc import Sequence
from typing import Any

from ....core.bundle.flight import Flight
from ....core.text import length_text, listing, tr
from ...formats.presets import camera_class
from ...run import Run
from ...settings import Origin

MULTIROTOR, FIXED_WING, AIRCRAFT = range(3)  # the options of PLATFORM
KNOWN_EXACTLY, CALIBRATED_BEFORE, CALIBRATED_IN_FLIGHT, METRIC_CAMERA = range(4)  # of CALIBRATION

# docs/cameras.md has the evidence for these.
NON_METRIC = {
    "IMAGE_SIGMA": 2.0,
    "CALIBRATION": CALIBRATED_IN_FLIGHT,
    "PLATFORM": MULTIROTOR,
    "GNSS_OFFSET_SIGMA": 0.0,
}
METRIC = {
    "IMAGE_SIGMA": 0.3,
    "CALIBRATION": METRIC_CAMERA,
    "PLATFORM": AIRCRAFT,
    "GNSS_OFFSET_SIGMA": 0.05,
}
MARKING, MARKING_Z = 0.4, 0.6  # GSDs: the error of a control point with that of marking it
LOWEST_AIRCRAFT = 200.0  # metres above the ground


def adopt_camera_class(run: Run, flights: Sequence[Flight]) -> None:
    """Give the run the defaults of its cameras' class. Without flights, those of a drone."""
    classes = {flight.camera: camera_class(flight.camera) for flight in flights}
    kinds = {is_metric for is_metric, _ in classes.values()}
    is_metric = run.figures["metric_camera"] = kinds == {True}
    run.settings.class_defaults = _metric_defaults(run, flights) if is_metric else dict(NON_METRIC)
    if len(kinds) > 1:
        run.warn(
            tr(
                "Metric and non-metric cameras share this block, so all get the defaults of the "
                "non-metric class. Predict them apart, or give IMAGE_SIGMA and CALIBRATION."
            )
        )
    elif kinds:
        name = tr("metric") if is_metric else tr("non-metric")
        run.assume(tr("Camera class"), f"{name}, {listing(how for _, how in classes.values())}")
    height = max((flight.height for flight in flights), default=0)
    if (
        is_metric
        and height < LOWEST_AIRCRAFT
        and run.settings.origin("IMAGE_SIGMA") is Origin.CLASS
    ):
        run.warn(
            tr(
                "The defaults of a metric camera come from aircraft, and this one flies at "
                "{height}. No trial supports them on a drone: check IMAGE_SIGMA and PLATFORM."
            ).format(height=length_text(height))
        )


def _metric_defaults(run: Run, flights: Sequence[Flight]) -> dict[str, Any]:
    defaults: dict[str, Any] = dict(METRIC)
    if run.has("PLATFORM") and (
        run.value("PLATFORM") is None or run.choice("PLATFORM") == AIRCRAFT
    ):
        defaults["GEOTAGS"] = False  # an aircraft has precise positions, or none
    if not run.has("CONTROL_SIGMA"):
        return defaults
    gsd = statistics.median(flight.ground_pixel for flight in flights)
    marking = float(f"{MARKING * gsd:.2g}")
    if run.settings.origin("CONTROL_SIGMA") is Origin.DEFAULT:
        if marking > run.number("CONTROL_SIGMA"):
            defaults["CONTROL_SIGMA"] = marking
            defaults["CONTROL_SIGMA_Z"] = float(f"{MARKING_Z * gsd:.2g}")
    elif run.number("CONTROL_SIGMA") < marking / 2 and run.value("CONTROL") is not None:
        run.assume(
            tr("Marking"),
            tr(
                "taken to be part of the control's accuracy; at this GSD agencies allow {sigma} "
                "for the two together"
            ).format(sigma=length_text(marking)),
        )
    return defaults
