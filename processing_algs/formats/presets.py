"""The shipped cameras: found by any of their names, and the class of a camera that is none."""

from __future__ import annotations

import json
import math
import re
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache

from ...core.bundle.flight import Camera
from ...core.problems import InputError
from ...core.text import tr
from ..resources import CAMERAS
from .heads import parse_rig

# Consumer cameras end at a sensor of 55 mm across its diagonal, and at 102 megapixels.
LEAST_METRIC_DIAGONAL = 60.0  # mm
LEAST_METRIC_PIXELS = 50e6  # beside such a diagonal
MOST_CONSUMER_PIXELS = 105e6
LARGEST_PIXEL = 30.0  # µm: a larger one only serves to give the focal length in pixels


@dataclass(frozen=True)
class Preset:
    """`interval_s` is the least time between two photos, if a source gives it.

    `known_as` is a pattern for the names that lists give it, in lower case letters and digits.
    A rig has four `obliques` round the vertical head, with these figures in place of its own.
    """

    name: str
    focal_mm: float
    pixel_um: float
    along: int
    across: int
    source: str
    metric: bool = False
    interval_s: float | None = None
    known_as: str = ""
    obliques: dict[str, float] | None = None

    @cached_property
    def camera(self) -> Camera:
        if self.obliques:
            nadir = {key: getattr(self, key) for key in ("focal_mm", "pixel_um", "along", "across")}
            around = [nadir | self.obliques | {"look": look} for look in (0, 90, 180, 270)]
            return parse_rig([nadir, *around], self.name)
        focal = 1000 * self.focal_mm / self.pixel_um
        return Camera(focal, self.along, self.across, self.name, self.pixel_um)


@cache
def presets() -> dict[str, Preset]:
    entries = json.loads(CAMERAS.read_text(encoding="utf-8"))
    return {entry["name"]: Preset(**entry) for entry in entries}


def default_camera() -> str:
    return next(iter(presets()))


def _bare(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


@lru_cache(maxsize=256)
def find_preset(name: str) -> Preset | None:
    """By its own name, with or without the maker's, or by one such as UCE-M3-f120-s06."""
    bare = _bare(name[:200])
    for preset in presets().values() if bare else ():
        names = _bare(preset.name), _bare(preset.name.partition(" ")[2])
        if bare in names or re.fullmatch(preset.known_as, bare):
            return preset
    return None


def preset_camera(name: str) -> Camera:
    if (preset := find_preset(name)) is None:
        raise InputError(
            tr("There is no camera “{name}”. Choose one of: {names}.").format(
                name=name, names=", ".join(presets())
            )
        )
    return preset.camera


def sensor_preset(camera: Camera) -> Preset | None:
    """The camera's own preset, else the first with its sensor, whatever the lens."""
    if camera.name in presets():
        return presets()[camera.name]
    for preset in presets().values():
        same_sides = {camera.along, camera.across} == {preset.along, preset.across}
        if same_sides and math.isclose(
            camera.pixel_um or preset.pixel_um, preset.pixel_um, rel_tol=0.02
        ):
            return preset
    return None


def camera_class(camera: Camera) -> tuple[bool, str]:
    """Whether it is a metric camera, and how that is known."""
    if (preset := sensor_preset(camera)) and preset.name == camera.name:
        return preset.metric, tr("as its preset says")
    if preset:
        return preset.metric, tr("since it has the sensor of the {name}").format(name=preset.name)
    pixels = camera.along * camera.across
    if 0 < camera.pixel_um <= LARGEST_PIXEL:
        diagonal = math.hypot(camera.along, camera.across) * camera.pixel_um / 1000
        how = tr(
            "by its sensor of {diagonal:.0f} mm across the diagonal and {count:.0f} megapixels; "
            "metric from {least:.0f} mm and {fewest:.0f}"
        ).format(
            diagonal=diagonal,
            count=pixels / 1e6,
            least=LEAST_METRIC_DIAGONAL,
            fewest=LEAST_METRIC_PIXELS / 1e6,
        )
        return diagonal >= LEAST_METRIC_DIAGONAL and pixels >= LEAST_METRIC_PIXELS, how
    how = tr("by its {count:.0f} megapixels; metric from {least:.0f}").format(
        count=pixels / 1e6, least=MOST_CONSUMER_PIXELS / 1e6
    )
    return pixels >= MOST_CONSUMER_PIXELS, how
