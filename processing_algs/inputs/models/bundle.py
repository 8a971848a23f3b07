"""What only the bundle needs: heights, tilt, calibration and terrain."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.bundle.block import LONGEST_CORRIDOR, Block
from ....core.bundle.exposures import check_flights, lay_out_photos
from ....core.bundle.flight import (
    ADDITIONAL,
    CERTIFIED,
    KNOWN,
    PRE_CALIBRATED,
    SELF_CALIBRATED,
    Flight,
    StochasticModel,
)
from ....core.bundle.flown import Exposures, flown_block, flown_photos
from ....core.bundle.limits import MAX_CAMERAS
from ....core.bundle.photos import Photos
from ....core.bundle.terrain import Terrain
from ....core.geometry.region import extent
from ....core.plan import MAX_SIGMA, Plan, Strip
from ....core.text import length_text, range_text, tr
from ...gis.features import POINT, Layer, read_layer
from ...gis.ground import Ground
from ...run import Run
from .. import parameters as declare
from ..dem import GROUND_HEIGHTS, Dem, read_dem, read_terrain
from ..flight.camera import describe_camera, read_stochastic_model
from ..flight.camera_class import METRIC_CAMERA, adopt_camera_class
from ..flight.drawn import Drawn, read_drawn
from ..flight.flights import Flights
from ..flight.gnss import LIMITS
from ..flight.navigation import (
    navigation_parameters,
    platform_parameter,
    read_navigation,
    read_wobble,
)
from ..flight.photos import has_photos, read_exposures, read_photo_layer
from ..flight.sensor import rig_parameter, sensor_parameter, with_rig
from ..flight.strips import read_strips, warn_of_repeats
from ..request import TARGET_LIMITS
from .plan import read_plan
from .planned import read_planned


def _calibrations() -> list[str]:
    return [tr("known exactly"), tr("pre-calibrated"), tr("self-calibrated"), tr("metric camera")]


def bundle_parameters() -> list[declare.Definition]:
    twice = tr("Empty: twice that in plan.")
    return [
        declare.choice(
            "CALIBRATION",
            tr("Camera calibration"),
            tr(
                "Empty: by the camera's class. Drone software self-calibrates, which can let the "
                "block dome. A metric camera has a certificate, and twelve additional parameters."
            ),
            _calibrations(),
            default=None,
        ),
        platform_parameter(),
        dem_parameter(),
        *declare.advanced(
            *attitude_parameters(),
            declare.number(
                "CONTROL_SIGMA_Z",
                tr("Control accuracy in height (m)"),
                f"{twice} {tr('A field named sigma_z overrides it point by point.')}",
                (0, MAX_SIGMA),
            ),
            declare.number(
                "GNSS_SIGMA_Z", tr("Camera position accuracy in height (m)"), twice, LIMITS
            ),
        ),
        *navigation_parameters(),
    ]


def dem_parameter() -> declare.Definition:
    return declare.raster(
        "DEM", tr("Terrain (DEM)"), tr("A digital elevation model in any CRS. Empty: flat ground.")
    )


def attitude_parameters() -> list[declare.Definition]:
    """How the camera lies and looks, and what its heights count from."""
    return [
        sensor_parameter(),
        rig_parameter(),
        declare.flag(
            "TERRAIN_FOLLOWING",
            tr("Follow the terrain"),
            tr("Otherwise the flight is level, at the flying height above the mean ground."),
        ),
        declare.number(
            "TILT",
            tr("Camera tilt (° from nadir)"),
            tr(
                "The camera is tilted towards the azimuth in a line's field look. Without "
                "that field it is tilted forward, and neighbouring strips are flown in "
                "opposite directions. Empty: the lines' field tilt, else 0°."
            ),
            (0, 60),
        ),
        declare.number(
            "TAKE_OFF_HEIGHT",
            tr("Height of the take-off place (m)"),
            tr(
                "For lines whose heights count from the take-off place, in the DEM's "
                "vertical datum. Empty: the DEM's height at the mission's home position."
            ),
            GROUND_HEIGHTS,
        ),
    ]


def height_target_parameter() -> declare.Definition:
    return declare.number(
        "TARGET_Z",
        tr("Target error in height (m)"),
        tr(
            "The largest vertical standard error (sigma_z) that you accept anywhere, unless "
            "STATISTIC names another figure."
        ),
        TARGET_LIMITS,
    )


def read_block(run: Run) -> tuple[Plan, Ground, Block]:
    """The plan with its photos: laid out along the lines, or as they are given."""
    plan, ground, block = _from_photos(run) if has_photos(run) else _from_lines(run)
    run.progress.check()
    _warn_of_long_corridors(run, block)
    return plan, ground, block


def read_model(run: Run, flights: list[Flight]) -> StochasticModel:
    adopt_camera_class(run, flights)
    option = run.choice("CALIBRATION")
    model = replace(
        read_stochastic_model(run),
        calibration=(KNOWN, PRE_CALIBRATED, SELF_CALIBRATED, CERTIFIED)[option],
        additional=ADDITIONAL if option == METRIC_CAMERA else 0.0,
        is_metric=run.figures["metric_camera"],
    )
    additional = tr(", with Ebner's twelve additional parameters") if model.additional else ""
    run.assume(tr("Calibration"), _calibrations()[option] + additional)
    return model


def read_photos(run: Run) -> tuple[list[Strip], Ground, Photos, Terrain]:
    """The photos alone, on their strips and over their terrain."""
    if has_photos(run):
        ground = Ground(run, layer := read_photo_layer(run))
        exposures, _, dem = read_flown_photos(run, layer, ground)
        strips = exposures.strips()
        terrain = read_terrain(run, dem, strips, exposures.flights())
        return strips, ground, with_rig(run, flown_photos(exposures, terrain)), terrain
    drawn = read_drawn(run)
    stated, strips, _, flights = read_flown_lines(run, drawn)
    terrain = read_terrain(run, stated.dem, strips, flights)
    return strips, drawn.ground, with_rig(run, lay_out_photos(strips, flights, terrain)), terrain


def read_flown_photos(run: Run, layer: Layer, ground: Ground) -> tuple[Exposures, bool, Dem | None]:
    dem = read_dem(run, ground)
    exposures, has_real_wobble = read_exposures(run, layer, ground, dem)
    flights = exposures.flights()
    for camera in list(dict.fromkeys(exposures.camera))[:MAX_CAMERAS]:
        describe_camera(run, camera)
    run.assume(
        tr("Photos"),
        tr("{count:,} in {strips:,} strips, {height} above the ground, GSD {pixel}").format(
            count=len(exposures.place),
            strips=len(flights),
            height=range_text([flight.height for flight in flights]),
            pixel=range_text([flight.ground_pixel for flight in flights]),
        ),
    )
    return exposures, has_real_wobble, dem


def _from_photos(run: Run) -> tuple[Plan, Ground, Block]:
    layer, control = read_photo_layer(run), read_layer(run, "CONTROL", [POINT])
    ground = Ground(run, layer, control)
    exposures, has_real_wobble, dem = read_flown_photos(run, layer, ground)
    strips, flights = exposures.strips(), exposures.flights()
    cameras = list(dict.fromkeys(exposures.camera))[:MAX_CAMERAS]
    each_camera = [replace(f, camera=camera) for f in flights[:1] for camera in cameras]
    model = read_model(run, flights + each_camera)
    navigation = read_navigation(run, exposures.sigma)
    plan = read_plan(run, control, ground, strips, max(f.width for f in flights), heights=True)
    wobble = 0.0
    if has_real_wobble:
        run.unused(["WOBBLE", "PLATFORM"], tr("the photos' attitudes hold their real wobble"))
        run.assume(tr("Wobble"), tr("as in the photos' attitudes"))
    else:
        wobble = read_wobble(run, float(np.median(exposures.clearance)))
    terrain = read_terrain(run, dem, strips, flights)
    photos = with_rig(run, flown_photos(exposures, terrain, wobble))
    block = flown_block(strips, photos, terrain, model, navigation)
    # Planned centres are judged as their lines are.
    return plan, ground, replace(block, interior=None) if read_planned(run, ground) else block


def read_flown_lines(
    run: Run, drawn: Drawn, take_off: float = np.nan
) -> tuple[Flights, list[Strip], list[int], list[Flight]]:
    stated = Flights(run, drawn, terrain=True, take_off=take_off)
    strips, sources = read_strips(run, drawn, [flight.width for flight in stated.of_lines])
    flights = [stated.of(line, strip.vertices) for line, strip in zip(sources, strips)]
    check_flights(strips, flights)
    stated.describe(strips, sources, flights)
    run.unused(["SENSOR"], tr("lines turn the camera by their field look"))
    return stated, strips, sources, flights


def _from_lines(run: Run) -> tuple[Plan, Ground, Block]:
    drawn = read_drawn(run)
    stated, strips, sources, flights = read_flown_lines(run, drawn)
    model = read_model(run, flights)
    widths = [flight.width for flight in flights]
    plan = read_plan(run, drawn.control, drawn.ground, strips, max(widths), heights=True)
    terrain = read_terrain(run, stated.dem, strips, flights)
    wobble = read_wobble(run, max(flight.height for flight in flights))
    photos = with_rig(run, lay_out_photos(strips, flights, terrain, wobble))
    run.progress.check()
    block = Block.of(strips, photos, terrain, model, read_navigation(run))
    ways = [
        (f.camera, round(f.height), f.tilt, stated.stated[line].look)
        for line, f in zip(sources, flights)
    ]
    warn_of_repeats(run, strips, min(widths), ways)
    run.assume(
        tr("Photos"),
        tr("{count:,}, {width} wide").format(count=len(block.photos), width=range_text(widths)),
    )
    return plan, drawn.ground, block


def _warn_of_long_corridors(run: Run, block: Block) -> None:
    if block.is_long_corridor:
        run.warn(
            tr(
                "This corridor of {length} is longer than {limit} flying heights, beyond which "
                "the heights are not confirmed: one such flight without RTK came out four times "
                "worse than predicted. Fly it with RTK or PPK, and set check points along it."
            ).format(length=length_text(extent(block.photos.place)), limit=LONGEST_CORRIDOR)
        )
