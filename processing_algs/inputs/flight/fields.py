"""The fields that lines and photos share, and the dialog's say over them."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from ....core.bundle.flight import Camera
from ....core.problems import InputError
from ....core.text import listing, tr
from ...formats.heads import parse_rig, sound_camera
from ...formats.numbers import parse_decimal
from ...formats.presets import default_camera, preset_camera
from ...formats.table import Names, heading_unit, without_unit
from ...gis.features import LINE, Layer, read_cell
from ...run import Run
from ...settings import Origin
from .camera import chosen_camera

OTHER_HEADINGS = (
    "z",
    "relative",
    "strip",
    "omega",
    "phi",
    "kappa",
    "yaw",
    "pitch",
    "roll",
    "status",
)


def overridden(
    run: Run, parameter: str, given: str, names: list[str], said: str, what: str = ""
) -> None:
    if names:
        run.warn(
            tr(
                "{parameter} is given as {given} and holds for all {what}, though these say "
                "{said}: {names}. Leave it empty to use what they say."
            ).format(
                parameter=parameter,
                given=given,
                said=said,
                names=listing(names),
                what=what or tr("lines"),
            )
        )


def within(low: float, high: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        if not low <= (value := parse_decimal(text.removesuffix("m").removesuffix("°"))) <= high:
            raise InputError(
                tr("{value:g} is out of range. Give {low:g} to {high:g}, or nothing.").format(
                    value=value, low=low, high=high
                )
            )
        return value

    return parse


class FieldReader:
    """The fields of a layer of flight lines, or of photos.

    A field may also go by one of its `headings`, as in the layers of other programs.
    """

    def __init__(self, run: Run, layer: Layer, headings: Names | None = None) -> None:
        self._run, self.layer, self._headings = run, layer, headings or {}
        self.what = tr("lines") if layer.kind == LINE else tr("photos")

    def index(self, name: str, exactly: bool = False) -> int:
        """−1 if the layer has no such field."""
        names = [field.lower() for field in self.layer.fields.names()]
        if name in names or exactly or name not in OTHER_HEADINGS:
            return names.index(name) if name in names else -1
        # These have meanings of their own in a layer.
        bare = ["" if field in ("height", "h") else without_unit(field) for field in names]
        return next((bare.index(one) for one in self._headings.get(name, ()) if one in bare), -1)

    def unit(self, name: str) -> str:
        """What a field's name says of its unit."""
        index = self.index(name)
        return heading_unit(self.layer.fields[index].name()) if index >= 0 else ""

    def column(self, name: str, parse: Callable[[str], Any], parameter: str = "") -> list[Any]:
        """None for an empty cell; also for a bad one, if `parameter` is given in its place."""
        field = self.index(name)
        values = []
        for shape in self.layer.shapes:
            try:
                values.append(read_cell(shape, field, parse, None))
            except InputError:
                if not self._run.is_typed(parameter):
                    raise
                values.append(None)
        return values

    def names(self, chosen: list[bool]) -> list[str]:
        return [shape.name for shape, is_chosen in zip(self.layer.shapes, chosen) if is_chosen]

    def note_stated(self, parameter: str, stated: list[bool], differs: bool) -> None:
        """Where features state a value, a profile's is not used. Warn if it `differs`."""
        settings = self._run.settings
        is_planned_here = not any(map(self._run.outermost.has, ("LINES", "PHOTOS")))
        if differs and settings.origin(parameter) is Origin.PROFILE and not is_planned_here:
            self._run.warn(
                tr(
                    "The profile's {name} is not used where the {features} state their own. Type "
                    "it to override them."
                ).format(name=parameter, features=self.what)
            )
        if all(stated):
            settings.from_fields.add(parameter)

    def warn_of_gaps(self, missing: list[bool], what: str, default: str) -> None:
        """A line added by hand to a mission would be flown quite differently from the rest."""
        if any(missing) and not all(missing):
            self._run.warn(
                tr(
                    "Unlike the others, these {features} state no {what}, so they get {default}: "
                    "{names}. Fill in their fields."
                ).format(
                    features=self.what,
                    what=what,
                    default=default,
                    names=listing(self.names(missing)),
                )
            )


def read_cameras(run: Run, fields: FieldReader) -> list[Camera]:
    sizes = [
        fields.column(name, within(10, 1e7), "CAMERA")
        for name in ("focal_px", "px_along", "px_across")
    ] + [fields.column("pixel_um", within(0.1, 1000), "CAMERA")]
    # With its figures beside it, the name need not be a preset's.
    names = fields.column("camera", str.strip)
    stated: list[Camera | None] = []
    camera_of = lru_cache(64)(_camera)
    for shape, *cells in zip(fields.layer.shapes, names, fields.column("heads", str), *sizes):
        try:
            stated.append(camera_of(*cells))
        except InputError as error:
            if not run.is_typed("CAMERA"):
                raise InputError(
                    f"{tr('Line') if fields.layer.kind == LINE else tr('Photo')} {shape.name}: "
                    f"{error}"
                ) from error
            stated.append(None)
    chosen = {camera: chosen_camera(run, camera) for camera in set(stated)}
    differs = {c: c is not None and not _is_same(c, now) for c, now in chosen.items()}
    other = [differs[camera] for camera in stated]
    if any(other):
        said = listing(
            c.name or tr("another camera") for c in dict.fromkeys(stated) if c and differs[c]
        )
        given = chosen[stated[other.index(True)]].name or tr("own figures")
        overridden(run, "CAMERA", given, fields.names(other), said, fields.what)
    if not run.is_typed("CAMERA"):
        usual = run.value("CAMERA") or default_camera()
        fields.warn_of_gaps([camera is None for camera in stated], tr("camera"), usual)
        differing = [c is not None and not _is_same(c, preset_camera(usual)) for c in chosen]
        fields.note_stated("CAMERA", [camera is not None for camera in stated], any(differing))
    return [chosen[camera] for camera in stated]


def _camera(name: str | None, heads: str | None, *figures: float | None) -> Camera | None:
    if heads:
        return parse_rig(heads, name or "")
    focal, along, across, pixel = figures
    if focal and along and across:
        return sound_camera(Camera(focal, along, across, name or "", pixel or 0.0))
    if focal or along or across:
        raise InputError(
            tr("a camera needs all of focal_px, px_along and px_across. Fill them in, or none.")
        )
    return preset_camera(name) if name else None


def _is_same(one: Camera, other: Camera) -> bool:
    return len(one.heads) == len(other.heads) and all(
        math.isclose(getattr(one, size), getattr(other, size), rel_tol=1e-3)
        for size in ("focal", "along", "across")
    )
