"""How cameras are mounted: which side of a sensor lies along the track, and which form a rig.

Drone software lays an image's x along its width. Aerial triangulation lays it along the track,
whatever the shape of the sensor. The angles alone cannot tell that from a turned camera.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.arrays import Floats, Places
from ....core.bundle import attitude
from ....core.bundle.flight import Camera
from ....core.bundle.photos import Photos
from ....core.bundle.rig import as_rig, is_surely_rig, stations_of
from ....core.text import tr
from ...formats.presets import camera_class
from ...run import Run
from .. import parameters as declare
from .fields import FieldReader, within

_DETECT, _LONG_SIDE_ACROSS, _LONG_SIDE_ALONG = range(3)
_ONE_RIG, _SEPARATE = 1, 2


def _sensor_options() -> list[str]:
    return [tr("detect"), tr("long side across the track"), tr("long side along the track")]


def sensor_parameter() -> declare.Definition:
    return declare.choice(
        "SENSOR",
        tr("How the sensor lies"),
        tr(
            "For photos. Detected from their angles. Where kappa turns the image's x along the "
            "track, as in aerial triangulation, a metric camera's long side lies across it."
        ),
        _sensor_options(),
    )


def with_sensors_placed(
    run: Run, fields: FieldReader, cameras: list[Camera], rotation: Floats, course: Places
) -> Floats:
    """The rotations, turned by a quarter for each camera whose sensor would lie the wrong way."""
    wanted, rotation = run.choice("SENSOR"), rotation.copy()
    has_kappa = np.array(fields.column("x_along", within(0, 1)), float) == 1
    has_kappa |= [text is not None for text in fields.column("kappa", str)]
    # The width and height of the images themselves leave no doubt.
    is_measured = fields.index("px_along") >= 0 and all(fields.column("px_along", str))
    for camera in list(dict.fromkeys(cameras))[:20]:
        rows = np.flatnonzero([one == camera for one in cameras])
        is_x_along = attitude.is_x_along_track(rotation[rows], course[rows])
        is_long_side_along = is_x_along == (camera.across > camera.along)
        if wanted != _DETECT:
            is_turned = is_long_side_along != (wanted == _LONG_SIDE_ALONG)
            run.assume(tr("Sensor"), _sensor_options()[wanted])
        elif is_x_along and is_long_side_along and has_kappa[rows].all() and not is_measured:
            is_turned = camera_class(camera)[0]
            _say_what_is_taken(run, is_turned)
        else:
            is_turned = False
            if is_long_side_along and camera.along != camera.across:
                run.assume(tr("Sensor"), _sensor_options()[_LONG_SIDE_ALONG])
        if is_turned:
            rotation[rows] = attitude.quarter_turned(rotation[rows])
    return rotation


def _say_what_is_taken(run: Run, is_metric: bool) -> None:
    if is_metric:
        run.assume(
            tr("Sensor"),
            tr(
                "long side across the track. By kappa the image's x runs along the track, as in "
                "aerial triangulation; for a camera that really is turned, set SENSOR"
            ),
        )
    else:
        run.warn(
            tr(
                "By kappa the image's x runs along the track, so the camera is taken as turned, "
                "with its long side that way. If it was not, set SENSOR."
            )
        )


def rig_parameter() -> declare.Definition:
    return declare.choice(
        "RIG",
        tr("Photos from one place"),
        tr(
            "Photos that look different ways from one place may come from a rig, whose heads "
            "share each exposure. Detected if their cameras differ, or their listed positions "
            "agree."
        ),
        [tr("detect"), tr("are the heads of a rig"), tr("are separate exposures")],
    )


def with_rig(run: Run, photos: Photos) -> Photos:
    """The same photos, with those of a rig's heads sharing their exposures."""
    wanted = run.choice("RIG")
    station = stations_of(photos)
    if not photos.has_rig and station.max() + 1 == len(photos):
        run.unused(["RIG"], tr("no two photos are taken from one place"))
        return photos
    if wanted == _SEPARATE:
        cameras = tuple(
            replace(one, name=f"{one.name}{one.head}", head=0) for one in photos.cameras
        )
        return replace(photos, cameras=cameras, exposure=np.arange(len(photos)))
    if station.max() + 1 < len(photos) and (found := as_rig(photos, station)).has_rig:
        if wanted == _ONE_RIG or is_surely_rig(found, run.value("PHOTOS") is not None):
            photos = found
        else:
            run.assume(
                tr("Rig"),
                tr(
                    "none: one camera is taken to look different ways from the same places in "
                    "turn. If these are the heads of a rig, set RIG"
                ),
            )
    if photos.has_rig:
        form = tr(
            "{heads} heads share {count:,} exposures; each has its own calibration and mounting"
        )
        heads, count = np.bincount(photos.exposure).max(), photos.exposure[-1] + 1
        run.assume(tr("Rig"), form.format(heads=heads, count=count))
    else:
        run.unused(["RIG"], tr("no photos keep their angle to another from the same place"))
    return photos
