"""OpenDroneMap's shots.geojson: the adjusted photos, with their rotations in the UTM grid."""

from __future__ import annotations

import json

import numpy as np

from ....core.bundle.attitude import about_vertical, from_axis_angle, to_yaw_pitch_roll
from ....core.text import tr
from ...gis.geodesy import geodesics
from ..cells import MAX_ROWS
from ..content import File
from ..table import TextTable
from .headings import table_of


def read_shots(file: File, text: str) -> TextTable:
    try:
        features = json.loads(text)["features"]
        if len(features) > MAX_ROWS:
            raise file.error(
                tr("it has more than {limit:,} photos. Split it.").format(limit=MAX_ROWS)
            )
        shots = [feature["properties"] for feature in features]
        points = np.array([feature["geometry"]["coordinates"][:3] for feature in features], float)
        grid, vectors = (
            np.array([s[key] for s in shots], float) for key in ("translation", "rotation")
        )
        if not np.isfinite([points, grid, vectors]).all() or points.shape[1] != 3:
            raise ValueError
        names = [str(shot["filename"]) for shot in shots]
        cameras = [_camera(shot) for shot in shots]
    except (AttributeError, IndexError, KeyError, RecursionError, TypeError, ValueError) as error:
        raise file.error(
            tr(
                "it is not a whole shots.geojson of OpenDroneMap. Any other layer of points with "
                "heights can be given as PHOTOS as it is."
            )
        ) from error
    degrees, flat = points[:, 0] + 1j * points[:, 1], grid[:, 0] + 1j * grid[:, 1]
    # The file does not name its grid, but has each photo in it and in degrees.
    convergence = np.angle(np.vdot(flat - flat[0], np.nan_to_num(geodesics(degrees[0], degrees))))
    rotation = about_vertical(
        from_axis_angle(vectors), np.full(len(flat), np.exp(1j * convergence))
    )
    values = np.column_stack([points, np.degrees(to_yaw_pitch_roll(rotation))]).tolist()
    keys = "longitude", "latitude", "z", "yaw", "pitch", "roll"
    return table_of(
        file,
        [
            {
                "name": name,
                "time": shot.get("capture_time") or None,
                **dict(zip(keys, orientation)),
                **camera,
            }
            for name, shot, orientation, camera in zip(names, shots, values, cameras)
        ],
    )


def _camera(shot: dict[str, float]) -> dict[str, object]:
    """The focal length is a share of the longer side."""
    width, height, focal = (shot.get(key) for key in ("width", "height", "focal"))
    if not (width and height and focal):
        return {}
    pixels = float(focal * max(width, height))
    return {
        "camera": shot.get("camera"),
        "focal_px": pixels,
        "px_along": height,
        "px_across": width,
    }
