"""What the search for the cheapest survey is given: an area, a specification and prices."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from qgis.core import QgsProcessingFeedback
from shapely.geometry.base import BaseGeometry

from ....core.bundle.flight import Camera, Flight
from ....core.bundle.rig import oblique_reach
from ....core.cheapest.terms import Equipment, Freedom, Prices, Specification, Task
from ....core.coverage.views import Needs
from ....core.design.assessed import Ranges
from ....core.design.suggest import MAX_POINTS
from ....core.errors.statistic import Statistic
from ....core.geometry.region import boundary_vertices
from ....core.problems import InputError
from ....core.progress import Progress
from ....core.text import tr
from ...formats.presets import camera_class, presets
from ...gis.features import POINT, POLYGON, read_layer, require_layer
from ...gis.ground import Ground
from ...run import Run
from ...settings import Origin
from .. import parameters as declare
from ..brief import (
    CRAFTS,
    altitudes_parameter,
    azimuth_parameter,
    craft_parameters,
    gsd_parameter,
    read_brief,
    read_heading,
    read_platform,
)
from ..candidates import candidates_parameter, read_candidates, spare_parameter
from ..control import control_parameters, default_point, read_control
from ..dem import Dem, read_dem, read_relief
from ..flight.camera import FLYING_HEIGHTS, OVERLAPS, camera_parameters, chosen_camera
from ..flight.camera_class import AIRCRAFT, MULTIROTOR
from ..flight.flights import check_gsd_height
from ..flight.gnss import gnss_parameters
from ..flight.navigation import read_navigation, read_wobble
from ..request import (
    checking_parameters,
    pixel_parameter,
    read_checking,
    statistic_parameter,
    target_parameter,
)
from .bundle import bundle_parameters, height_target_parameter, read_model

PRICE_NAMES = ("COST_HOUR", "COST_PHOTO", "COST_POINT")
DRONE_PRICES, AIRCRAFT_PRICES = (150, 0.1, 30), (2000, 10, 400)  # only examples
DRONE_OVERLAPS, METRIC_OVERLAPS = (70, 60), (60, 30)
USUAL_CEILING, HIGHEST_AIRCRAFT = 120.0, 7000.0  # metres above the ground
LOWEST_FLIGHTS = (15.0, 40.0, 300.0)  # in the order of PLATFORM's options
TILTED = math.radians(15)
# The search chooses these, or its lines state them.
NOT_TAKEN = (
    *("HEIGHT", "FORWARD_OVERLAP", "TILT", "SENSOR", "RIG", "TERRAIN_FOLLOWING", "TAKE_OFF_HEIGHT"),
    *("CONTROL_DIRECTION_SIGMA", "CONTROL_SCALE_SIGMA"),
)


def task_parameters() -> list[declare.Definition]:
    example = tr(
        "In any one currency. Empty: an example, {drone} for a drone and {aircraft} for an "
        "aircraft."
    )
    labels = (
        tr("Price of an hour's flying"),
        tr("Price of a photo"),
        tr("Price of a new control point"),
    )
    least = tr("Empty: {metric}% for a metric camera, else {drone}%.")
    bundle = [
        *camera_parameters(from_lines=False),
        *control_parameters(True),
        *gnss_parameters(),
        *bundle_parameters(),
    ]
    targets = tr("The RMSE that check points may show, unless STATISTIC names another figure.")
    return [
        declare.layer(
            "AREA", tr("Area to survey"), tr("Polygons, in any CRS."), [declare.POLYGONS]
        ),
        gsd_parameter(
            tr("On the lowest ground. Empty: any that meets the targets, below MAX_HEIGHT.")
        ),
        *(
            declare.explained(one, targets)
            for one in (target_parameter(), height_target_parameter())
        ),
        statistic_parameter(Statistic.RMSE),
        declare.number(
            "ASSURANCE",
            tr("Chance of passing that is asked (0 to 1)"),
            tr("That the check points show all targets met. Not for the worst sigma."),
            (0.01, 0.99),
            0.9,
        ),
        *(
            declare.number(name, label, example.format(drone=drone, aircraft=aircraft), (0, 1e12))
            for name, label, drone, aircraft in zip(
                PRICE_NAMES, labels, DRONE_PRICES, AIRCRAFT_PRICES
            )
        ),
        declare.number(
            "MAX_HEIGHT",
            tr("Greatest height above the ground (m)"),
            tr("Empty: none, or 120 m for a drone that is given no GSD."),
            FLYING_HEIGHTS,
        ),
        *(
            declare.number(name, label, least.format(metric=metric, drone=drone), limits)
            for name, label, limits, metric, drone in zip(
                ("FORWARD_OVERLAP", "SIDE_OVERLAP"),
                (tr("Least forward overlap (%)"), tr("Least side overlap (%)")),
                (OVERLAPS, (10, 95)),
                METRIC_OVERLAPS,
                DRONE_OVERLAPS,
            )
        ),
        declare.count(
            "MIN_CONTROL",
            tr("Fewest control points"),
            tr("Yours count too. Up to four go to the block's extremes."),
            (0, MAX_POINTS // 5),
            4,
        ),
        spare_parameter(True),
        candidates_parameter(),
        altitudes_parameter(),
        azimuth_parameter(),
        declare.count(
            "CROSS_STRIPS", tr("Cross strips"), tr("Empty: up to two, if they pay."), (0, 20)
        ),
        declare.number(
            "TILT",
            tr("Camera tilt (° from nadir)"),
            tr("Forward. Empty: none, or 15° where a multirotor's gimbal allows it and it pays."),
            (0, 25),
        ),
        *(one for one in craft_parameters() if one.name() != "PLATFORM"),
        *(one for one in bundle if one.name() not in NOT_TAKEN),
        *checking_parameters(),
        pixel_parameter(),
    ]


def read_task(run: Run, ranges: Ranges) -> tuple[Task, Ground, Dem | None]:
    layer, control = require_layer(run, "AREA", [POLYGON]), read_layer(run, "CONTROL", [POINT])
    ground, camera = Ground(run, layer, control), chosen_camera(run)
    area, dem = ground.region(layer), read_dem(run, ground)
    gsd, ceiling = run.optional_number("GSD"), run.optional_number("MAX_HEIGHT")
    platform = read_platform(run, camera, min((gsd or 0) * camera.focal, ceiling or math.inf))
    usual = _usual_values(run, camera, platform)
    run.settings.class_defaults = usual
    # The prediction at the end logs the model. Here it is only read, anew for each flight's GSD.
    quiet = Run(run.algorithm, run.parameters, run.context, QgsProcessingFeedback())
    quiet.settings, quiet.progress = run.settings, Progress(is_cancelled=run.feedback.isCanceled)

    def equipment(flight: Flight) -> Equipment:
        run.settings.class_defaults = dict(usual)  # without those for the last flight's GSD
        model = read_model(quiet, [flight])
        run.settings.class_defaults |= usual
        given, wobble = (
            read_control(quiet, control, ground, True),
            read_wobble(quiet, flight.height),
        )
        return Equipment(model, read_navigation(quiet), wobble, given, default_point(quiet, True))

    relief = partial(read_relief, quiet, dem, ground) if dem else None
    freedom = _read_freedom(run, camera, platform, dem is not None)
    flight = Flight(camera, freedom.heights[1], 0).with_overlap(run.number("FORWARD_OVERLAP") / 100)
    reach = (max(camera.half_view) / 2 + oblique_reach(camera)) * flight.height
    candidates = read_candidates(run, ground, boundary_vertices(area.buffer(reach, 1)))[0]
    prices = Prices(*map(run.number, PRICE_NAMES))
    if not any(vars(prices).values()):
        raise InputError(
            tr("All prices are 0, so no design is cheaper than another. Give at least one.")
        )
    specification = _read_specification(run, area)
    task = Task(
        area,
        read_brief(run, flight),
        specification,
        prices,
        freedom,
        candidates,
        equipment,
        relief,
        ranges,
    )
    return task, ground, dem


def _usual_values(run: Run, camera: Camera, platform: int) -> dict[str, Any]:
    overlaps = METRIC_OVERLAPS if camera_class(camera)[0] else DRONE_OVERLAPS
    usual: dict[str, Any] = dict(
        zip(PRICE_NAMES, AIRCRAFT_PRICES if platform == AIRCRAFT else DRONE_PRICES)
    )
    usual |= dict(zip(("FORWARD_OVERLAP", "SIDE_OVERLAP"), overlaps))
    usual |= {"PLATFORM": platform, "SPEED": CRAFTS[platform].speed}
    if run.value("GSD") is None and platform != AIRCRAFT:
        usual["MAX_HEIGHT"] = USUAL_CEILING
    return usual


def _read_specification(run: Run, area: BaseGeometry) -> Specification:
    targets = run.optional_number("TARGET"), run.optional_number("TARGET_Z")
    statistic, assurance = Statistic(run.choice("STATISTIC")), run.optional_number("ASSURANCE")
    if not any(targets) and run.value("GSD") is None:
        raise InputError(tr("There is nothing to meet. Give GSD, TARGET or TARGET_Z."))
    if not any(targets):
        run.unused(["STATISTIC", "ASSURANCE"], tr("there is no target"))
    elif statistic is Statistic.WORST:
        run.unused(["ASSURANCE"], tr("check points cannot show the worst sigma"))
    forward, side = (run.number(name) / 100 for name in ("FORWARD_OVERLAP", "SIDE_OVERLAP"))
    return Specification(
        Needs(run.optional_number("GSD"), forward, side),
        targets,
        statistic,
        assurance if any(targets) and statistic is not Statistic.WORST else None,
        read_checking(run, area.area),
        int(run.number("MIN_CONTROL")),
        run.flag("SPARE"),
    )


def _read_freedom(run: Run, camera: Camera, platform: int, has_dem: bool) -> Freedom:
    gsd, ceiling = run.optional_number("GSD"), run.optional_number("MAX_HEIGHT")
    highest = min(gsd * camera.focal if gsd else HIGHEST_AIRCRAFT, ceiling or math.inf)
    check_gsd_height(gsd, highest)
    if "HEIGHT" in run.settings.profile.stated:
        run.info(
            tr(
                "The profile's HEIGHT is not used, since the design chooses it. MAX_HEIGHT "
                "limits it."
            )
        )
    if not has_dem:
        run.unused(["ALTITUDES", "CLIMB_RATE"], tr("there is no DEM"))
    if not camera.heads:
        run.unused(["OBLIQUE_MARGIN"], tr("the camera is no rig"))
    tilt, cross, preset = (
        run.optional_number("TILT"),
        run.optional_number("CROSS_STRIPS"),
        presets().get(camera.name),
    )
    can_tilt = platform == MULTIROTOR and not camera.heads and not camera_class(camera)[0]
    return Freedom(
        (min(LOWEST_FLIGHTS[platform], highest), highest),
        ceiling,
        (0, 1, 2) if cross is None else (int(cross),),
        (0.0, TILTED)[: 1 + can_tilt] if tilt is None else (math.radians(tilt),),
        read_heading(run),
        (preset and preset.interval_s) or 0.0,
        platform == MULTIROTOR and run.settings.origin("SPEED") is Origin.CLASS,
        run.optional_number("OBLIQUE_MARGIN"),
    )
