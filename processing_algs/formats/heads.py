"""The heads of a rig, as presets, profiles and the field `heads` list them."""

from __future__ import annotations

import json
import math
from typing import Any

from ...core.bundle.flight import Camera, Head
from ...core.bundle.limits import MAX_CAMERAS
from ...core.bundle.rig import rig_of
from ...core.problems import InputError
from ...core.text import tr

VIEWS = (2.0, 140.0)  # degrees
_RANGES = {
    "focal_mm": (0.5, 5000),
    "pixel_um": (0.1, 1000),
    "along": (100, 200_000),
    "across": (100, 200_000),
    "tilt": (0, 60),
    "look": (-360, 360),
}
EXAMPLE = (
    '[{"focal_mm": 28, "pixel_um": 3.9, "along": 4000, "across": 6000, "tilt": 45, "look": 90}]'
)


def sound_camera(camera: Camera) -> Camera:
    views = [2 * math.degrees(math.atan(half)) for half in camera.half_view]
    if (
        min(views) < VIEWS[0]
        or max(views) > VIEWS[1]
        or not 0.2 <= camera.along / camera.across <= 5
    ):
        raise InputError(
            tr(
                "That camera would see {along:.3g}° by {across:.3g}°, which no mapping camera "
                "does. Check FOCAL_LENGTH (mm), PIXEL_SIZE (µm) and the numbers of pixels."
            ).format(along=views[0], across=views[1])
        )
    return camera


def parse_rig(listed: Any, name: str) -> Camera:
    """From a list of heads, or from its JSON."""
    if isinstance(listed, str):
        try:
            listed = json.loads(listed)
        except (ValueError, RecursionError):
            listed = None
    if not (isinstance(listed, list) and listed and all(isinstance(one, dict) for one in listed)):
        raise InputError(
            tr("“heads” must list the cameras, like {example}.").format(example=EXAMPLE)
        )
    if len(listed) > MAX_CAMERAS:
        raise InputError(tr("A rig may have {limit} heads at most.").format(limit=MAX_CAMERAS))
    heads = []
    for number, entry in enumerate(listed, 1):
        try:
            heads.append(_head(entry))
        except InputError as error:
            raise InputError(
                tr("Head {number}: {problem}").format(number=number, problem=error)
            ) from error
    return rig_of(heads, name)


def _head(entry: dict[str, Any]) -> Head:
    if unknown := [key for key in entry if key not in (*_RANGES, "name")]:
        raise InputError(
            tr("“{key}” is not known. Write one of: {keys}.").format(
                key=unknown[0][:80], keys=", ".join(_RANGES)
            )
        )
    values = {"tilt": 0, "look": 0} | entry
    for key, (low, high) in _RANGES.items():
        value = values.get(key)
        if (
            isinstance(value, bool)
            or not isinstance(value, (int, float))
            or not low <= value <= high
        ):
            raise InputError(
                tr("“{key}” needs a number from {low:g} to {high:g}, without a unit.").format(
                    key=key, low=low, high=high
                )
            )
    focal = 1000 * values["focal_mm"] / values["pixel_um"]
    camera = sound_camera(Camera(focal, values["along"], values["across"], "", values["pixel_um"]))
    return Head(camera, math.radians(values["tilt"]), math.radians(values["look"]))


def heads_json(rig: Camera) -> str:
    def figures(head: Head) -> list[float]:
        camera, angles = head.camera, map(math.degrees, (head.tilt, head.look))
        return [
            camera.focal * camera.pixel_um / 1000,
            camera.pixel_um,
            camera.along,
            camera.across,
            *angles,
        ]

    return json.dumps([dict(zip(_RANGES, (round(v, 9) for v in figures(h)))) for h in rig.heads])
