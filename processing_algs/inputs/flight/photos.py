"""A layer of photos, in place of flight lines: any points with heights."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace

import numpy as np

from ....core.arrays import Floats, Indices, Mask, Places
from ....core.bundle import attitude
from ....core.bundle.flight import Camera
from ....core.bundle.flown import Exposures
from ....core.bundle.footprints import FLATTEST_RAY
from ....core.bundle.limits import check_photo_limit
from ....core.bundle.photos import rotations
from ....core.bundle.plausible import believed_sigmas, distinct_photos
from ....core.geometry.tracks import flight_order, labelled_strips, station_courses, strip_numbers
from ....core.plan import sigma_in_range
from ....core.problems import InputError
from ....core.text import length_text, listing, tr
from ...formats.numbers import parse_decimal
from ...formats.photos.angles import angle_unit_in
from ...formats.photos.headings import PHOTO_NAMES
from ...formats.presets import default_camera
from ...gis.features import POINT, Layer, as_name, require_layer
from ...gis.ground import Ground, is_on_earth, to_true_north
from ...run import Run
from ...settings import Origin
from .. import parameters as declare
from ..dem import Dem
from .camera import FLYING_HEIGHTS
from .fields import FieldReader, read_cameras, within
from .navigation import used_sigmas
from .photo_heights import photo_clearances
from .sensor import with_sensors_placed

LOWEST = 0.2  # of the usual height: lower photos were taken on the way up or down
STEADIEST = math.radians(0.01)


def photos_parameter() -> declare.Definition:
    return declare.layer(
        "PHOTOS",
        tr("Or photos"),
        tr(
            "Photo centres or exterior orientations in place of the flight lines: "
            "points with heights, as “Import flown photos” writes them. Only the bundle "
            "takes them."
        ),
        [declare.POINTS],
        optional=True,
    )


def has_photos(run: Run) -> bool:
    """Whether photos stand in for the lines. Exactly one of the two must be given."""
    photos, lines = (run.value(name) is not None for name in ("PHOTOS", "LINES"))
    if photos == lines:
        raise InputError(tr("Give either flight lines (LINES) or photos (PHOTOS)."))
    return photos


def read_photo_layer(run: Run) -> Layer:
    check_photo_limit(run.source("PHOTOS").featureCount())
    layer = require_layer(run, "PHOTOS", [POINT])
    layer = replace(
        layer, shapes=[replace(s, parts=[part]) for s in layer.shapes for part in s.parts]
    )
    check_photo_limit(len(layer.shapes))
    return layer


def read_exposures(
    run: Run, layer: Layer, ground: Ground, dem: Dem | None
) -> tuple[Exposures, bool]:
    """The usable photos in the order flown, and whether their attitudes hold the real wobble."""
    run.unused(["FORWARD_OVERLAP", "STRIPS"], tr("PHOTOS say where each photo is"))
    fields, places = FieldReader(run, layer, PHOTO_NAMES), ground.places(layer)
    names, cameras = [shape.name for shape in layer.shapes], read_cameras(run, fields)
    if run.value("CAMERA") is None and run.settings.origin("CAMERA") is not Origin.FIELDS:
        _warn_of_default_camera(run, cameras)
    order = flight_order(places, names)
    course = _courses(fields, places, order)
    rotation, is_real = _rotations(run, fields, ground, places, course)
    clearance = photo_clearances(run, fields, dem, places)

    def warn(message: str) -> None:
        run.warn(f"{layer.label}: {message}")

    order = order[_usable(run, fields, clearance, rotation)[order]]
    in_order = [cameras[row] for row in order], [names[row] for row in order]
    order = order[
        distinct_photos(places[order], clearance[order], rotation[order], *in_order, warn)
    ]
    strip, strip_names = _strips(fields, places, order)
    rotation = with_sensors_placed(run, fields, cameras, rotation, course)
    stated = [
        fields.column(name, lambda text: sigma_in_range(parse_decimal(text)))
        for name in ("sigma", "sigma_z")
    ]
    solutions = [text or "" for text in fields.column("status", str)]
    sigma, sigma_z = believed_sigmas(np.array(stated, float).T, names, solutions, warn).T
    sigma = np.where(np.isnan(sigma), sigma_z / 2, sigma)
    sigma_z = np.where(np.isnan(sigma_z), 2 * sigma, sigma_z)
    exposures = Exposures(
        [cameras[row] for row in order],
        strip,
        strip_names,
        places[order],
        clearance[order],
        rotation[order],
        used_sigmas(run, np.column_stack([sigma, sigma_z])[order]),
    )
    return exposures, is_real


def _warn_of_default_camera(run: Run, cameras: list[Camera]) -> None:
    if all(camera.name == default_camera() for camera in cameras):
        run.warn(
            tr("The photos state no camera, so the {name} is taken. Choose CAMERA.").format(
                name=default_camera()
            )
        )


def _strips(fields: FieldReader, places: Places, order: Indices) -> tuple[Indices, list[str]]:
    """For the photos in this order, their strips from 0; and the name of each strip."""
    field = fields.index("strip")
    shapes = [fields.layer.shapes[row] for row in order]
    labels = [as_name(shape.feature[field]) if field >= 0 else "" for shape in shapes]
    if not all(labels):
        strip = strip_numbers(places[order])
        return strip, [str(number + 1) for number in range(strip.max() + 1)]
    strip, uses, names = labelled_strips(places[order], labels), Counter[str](), []
    for row in np.unique(strip, return_index=True)[1]:
        uses[labels[row]] += 1
        names.append(labels[row] + (f" ({uses[labels[row]]})" if uses[labels[row]] > 1 else ""))
    return strip, names


def _courses(fields: FieldReader, places: Places, order: Indices) -> Places:
    return station_courses(places, order, lambda rows: _strips(fields, places, rows)[0])


def _rotations(
    run: Run, fields: FieldReader, ground: Ground, places: Places, course: Places
) -> tuple[Floats, bool]:
    """From yaw, pitch and roll; omega, phi and kappa; tilt and look; or else from the track."""

    def angles(*names: str) -> Floats:
        found = np.array([fields.column(n, within(-720, 720)) for n in names], float).T
        if len(names) == 3 and not found.any():
            run.warn(
                tr(
                    "{label}: {names} are 0 on every photo, which is taken to mean not known."
                ).format(label=fields.layer.label, names=listing(names))
            )
            return found * np.nan
        return found * [angle_unit_in(fields.unit(name)) for name in names]

    north, layer = ground.to_true_north(places), fields.layer
    ahead = np.pi / 2 - np.angle(course * north)
    flight, omega, view = (
        angles("yaw", "pitch", "roll"),
        angles("omega", "phi", "kappa"),
        angles("look", "tilt"),
    )
    if attitude.is_gimbal_pitch(flight[:, 1]):
        run.warn(
            tr(
                "{label}: the field pitch counts from the nadir, so these photos look backwards by "
                "{angle:.0f}°. If it is a gimbal's, for which −90° looks down, add 90 to it."
            ).format(label=layer.label, angle=-np.degrees(np.nanmedian(flight[:, 1])))
        )
    look = np.where(np.isnan(view[:, 0]), ahead, view[:, 0])
    tilts = np.where(np.isnan(view[:, 1]), math.radians(run.number("TILT", 0)), view[:, 1])
    rotation = rotations(1j * np.exp(-1j * look), tilts)
    has_own = ~np.isnan(np.column_stack([flight[:, 1], omega[:, 0], view[:, 1]])).all(axis=1)
    fields.note_stated("TILT", has_own.tolist(), bool(has_own.any()))
    if (is_stated := ~np.isnan(omega).any(axis=1)).any():
        in_grid = is_on_earth(layer.crs) and not layer.crs.isGeographic()
        turn = to_true_north(run, layer.coordinates(), layer.crs) if in_grid else north
        rotation[is_stated] = attitude.about_vertical(attitude.from_omega_phi_kappa(omega), turn)[
            is_stated
        ]
    is_stated = ~np.isnan(flight[:, :2]).all(axis=1)
    flight[:, 0] = np.where(np.isnan(flight[:, 0]), ahead, flight[:, 0])
    rotation[is_stated] = attitude.from_yaw_pitch_roll(np.nan_to_num(flight[is_stated]))
    yaw, pitch, roll = attitude.to_yaw_pitch_roll(rotation).T
    if (tilt := run.typed_number("TILT")) is not None:
        if np.abs(attitude.tilts(rotation) - math.radians(tilt)).max() > 0.02 and pitch.any():
            run.warn(
                tr(
                    "TILT holds for all photos, though they state their own. Leave it empty to "
                    "use those."
                )
            )
        rotation, roll = (
            rotations(1j * np.exp(-1j * yaw), np.full(len(yaw), math.radians(tilt))),
            0 * roll,
        )
    # A gimbal reports the roll that it was told to hold, and not the one that it had.
    is_real = len(roll) > 1 and np.median(np.abs(np.diff(roll))) > STEADIEST
    return attitude.about_vertical(rotation, north.conj()), bool(is_real)


def _usable(run: Run, fields: FieldReader, clearance: Floats, rotation: Floats) -> Mask:
    usual = float(np.nanmedian(clearance))
    if not FLYING_HEIGHTS[0] <= usual <= FLYING_HEIGHTS[1]:
        raise InputError(
            tr(
                "The photos are {height} above the ground. Check that DEM or GROUND_HEIGHT has the "
                "datum of their heights, or give HEIGHT."
            ).format(height=length_text(usual))
        )
    low, flat = ~(clearance > LOWEST * usual), attitude.tilts(rotation) >= FLATTEST_RAY
    if flat.mean() > 0.5 or (low | flat).all():
        raise InputError(
            tr(
                "Most photos look 75° or more from the nadir. The field pitch must be 0 for a "
                "vertical photo, not −90. Correct it, or give TILT."
            )
        )
    for left_out, reason in (
        (low, tr("they have no height, or are under a fifth of the usual one")),
        (flat & ~low, tr("they look 75° or more from the nadir")),
    ):
        if left_out.any():
            run.warn(
                tr("Not used, since {reason}: {names}.").format(
                    reason=reason, names=listing(fields.names(left_out.tolist()))
                )
            )
    return ~(low | flat)
