"""The attitudes in a photo list. Their convention is told from the headings and the track."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats, Places
from ....core.bundle import attitude
from ....core.bundle.footprints import FLATTEST_RAY
from ....core.text import tr
from ..numbers import parse_decimal
from ..table import TextTable
from .lists import UNNAMED_ANGLES

YPR, OPK = ("yaw", "pitch", "roll"), ("omega", "phi", "kappa")
# The options of ANGLES.
DETECT, YPR_DEGREES, GIMBAL_DEGREES, OPK_DEGREES, OPK_GON, OPK_RADIANS, NO_ANGLES, YPR_RADIANS = (
    range(8)
)
DEGREE, GON = np.pi / 180, np.pi / 200
AIRCRAFT_BASE = 60.0  # metres between photos, which few drones exceed


@dataclass(frozen=True)
class Convention:
    """`unit` is in radians. With `in_grid`, north is that of the list's CRS."""

    unit: float
    rotation: Callable[[Floats], Floats]
    in_grid: bool = False


CONVENTIONS = {
    YPR_DEGREES: Convention(DEGREE, attitude.from_yaw_pitch_roll),
    GIMBAL_DEGREES: Convention(DEGREE, attitude.from_gimbal),
    OPK_DEGREES: Convention(DEGREE, attitude.from_omega_phi_kappa, True),
    OPK_GON: Convention(GON, attitude.from_omega_phi_kappa, True),
    OPK_RADIANS: Convention(1.0, attitude.from_omega_phi_kappa, True),
    YPR_RADIANS: Convention(1.0, attitude.from_yaw_pitch_roll),
}
_OTHER_UNITS = {OPK_DEGREES: (OPK_GON, OPK_RADIANS), YPR_DEGREES: (YPR_RADIANS,)}


def angle_options() -> list[str]:
    return [
        tr("detect"),
        tr("yaw, pitch, roll (pitch 0° looks down)"),
        tr("gimbal yaw, pitch, roll (pitch −90° looks down)"),
        tr("omega, phi, kappa in degrees"),
        tr("omega, phi, kappa in gon"),
        tr("omega, phi, kappa in radians"),
        tr("do not use"),
        tr("yaw, pitch, roll in radians"),
    ]


def angle_unit_in(unit: str) -> float:
    """Radians in the unit that a heading names; a degree if it names none."""
    words = unit.split()
    if any(word.startswith("rad") for word in words):
        return 1.0
    return (
        GON
        if any(word.startswith(("gon", "grad", "grd")) or word == "g" for word in words)
        else DEGREE
    )


@dataclass(frozen=True)
class Track:
    """At each photo: the true direction of flight, and the turn from the list's grid to true.

    `base` is the usual distance between photos, in metres.
    """

    course: Places
    grid_turn: Places
    base: float


@dataclass(frozen=True)
class Attitudes:
    """Rotations about true north, NaN for a photo without one; the option and the columns used.

    `is_x_along` if kappa turns the image's x along the track, as in aerial triangulation.
    """

    rotation: Floats
    option: int
    columns: list[int]
    is_x_along: bool = False


def read_attitudes(table: TextTable, option: int, track: Track) -> Attitudes:
    keys, detected = _columns(table)
    none = Attitudes(np.full((len(track.course), 3, 3), np.nan), NO_ANGLES, [])
    if not keys and option in CONVENTIONS:
        table.file.note(tr("it has no angles, so ANGLES is not used."))
    if not keys or option == NO_ANGLES:
        return none
    angles = np.array([table.optional(key, _angle) for key in keys], float).T
    if not option and _are_placeholders(angles, keys):
        table.file.note(
            tr(
                "its angles are 0 on every photo, which is taken to mean that they are not known. "
                "The photos are taken as vertical. If they were not, give TILT in the prediction."
            )
        )
        return none
    if keys == YPR and any(make.lower() == "sensefly" for make in table.texts("make")):
        angles[:, 2] *= -1  # as OpenDroneMap corrects it
    chosen = option or _detected(table, angles, detected, track)
    if not chosen:
        table.file.note(
            tr(
                "nothing says what its three angles are, so they are not used. Choose their "
                "convention as ANGLES."
            )
        )
        return none
    rotation = _rotations(angles, chosen, track)
    known = ~np.isnan(rotation[:, 2, 2])
    is_x_along = CONVENTIONS[chosen].in_grid and attitude.is_x_along_track(
        rotation[known], track.course[known]
    )
    return Attitudes(rotation, chosen, table.positions(*keys), is_x_along)


def _angle(text: str) -> float:
    return parse_decimal(text.removesuffix("°"))


def _columns(table: TextTable) -> tuple[tuple[str, ...], int]:
    """The keys of the three angles, and the option that their headings mean, if they do."""

    def has(*keys: str) -> bool:
        return all(any(table.texts(key)) for key in keys)

    def unit(keys: tuple[str, ...]) -> float:
        return angle_unit_in(" ".join(map(table.unit, keys)))

    if has("gimbal_pitch"):
        yaw = "gimbal_yaw" if has("gimbal_yaw") else "flight_yaw"
        return (yaw, "gimbal_pitch", "gimbal_roll"), GIMBAL_DEGREES
    if has(*OPK):
        return OPK, {GON: OPK_GON, 1.0: OPK_RADIANS}.get(unit(OPK), OPK_DEGREES)
    if has("pitch"):
        return YPR, YPR_RADIANS if unit(YPR) == 1 else YPR_DEGREES
    return (UNNAMED_ANGLES if has(*UNNAMED_ANGLES) else ()), DETECT


def _are_placeholders(angles: Floats, keys: tuple[str, ...]) -> bool:
    """The aircraft's yaw, where it stands in for the gimbal's, is real even then."""
    return not np.nan_to_num(angles[:, 1:] if keys[0] == "flight_yaw" else angles).any()


def _rotations(angles: Floats, option: int, track: Track) -> Floats:
    convention = CONVENTIONS[option]
    radians = angles * convention.unit
    if convention.in_grid:
        return attitude.about_vertical(convention.rotation(radians), track.grid_turn)
    ahead = np.pi / 2 - np.angle(track.course)
    radians[:, 0] = np.where(np.isnan(radians[:, 0]), ahead, radians[:, 0])
    radians[:, 2] = np.nan_to_num(radians[:, 2])
    return convention.rotation(radians)


def _misfit(angles: Floats, option: int, track: Track) -> float:
    """The mean angle in degrees between the images' sides and the track. Infinite for cameras
    that do not look at the ground."""
    rotation = _rotations(angles, option, track)
    known = ~np.isnan(rotation[:, 2, 2])
    if not known.any():
        return 0.0
    if np.mean(attitude.tilts(rotation[known]) > FLATTEST_RAY) > 0.25:
        return np.inf
    return float(np.degrees(attitude.skews(rotation[known], track.course[known])).mean())


def _detected(table: TextTable, angles: Floats, headed: int, track: Track) -> int:
    """The convention that the headings name, held against the track; or `DETECT` for none."""
    if not headed:
        return _unnamed(table, angles, track)
    if headed == YPR_DEGREES and attitude.is_gimbal_pitch(angles[:, 1] * DEGREE):
        table.file.note(
            tr(
                "its pitch of about {pitch:.0f}° is taken as a gimbal's, for which −90° looks "
                "down. If the camera really looked that far back, choose ANGLES."
            ).format(pitch=np.nanmedian(angles[:, 1]))
        )
        headed = GIMBAL_DEGREES
    misfit = _misfit(angles, headed, track)
    has_yaw = not np.isnan(angles[:, 0]).any()
    rivals = [_misfit(angles, other, track) for other in _OTHER_UNITS.get(headed, ()) if has_yaw]
    if np.isinf(misfit) or any(rival < 2 and misfit > 1 + 2 * rival for rival in rivals):
        raise table.file.error(
            tr(
                "read as {name}, its angles do not fit cameras that look down along their track. "
                "Choose their convention and unit as ANGLES."
            ).format(name=angle_options()[headed])
        )
    return headed


def _unnamed(table: TextTable, angles: Floats, track: Track) -> int:
    """An aircraft's list has omega, phi and kappa, if level photos then follow the track."""
    is_level = np.nanmedian(np.abs(angles[:, :2]), axis=0).max() < 5
    if not is_level or not (track.base >= AIRCRAFT_BASE or "strip" in table.columns):
        return DETECT
    misfits = {unit: _misfit(angles, unit, track) for unit in (OPK_DEGREES, OPK_GON, OPK_RADIANS)}
    # Read as degrees, the half turn from one strip to the next would pass for a little drift.
    kappa = np.nan_to_num(angles[:, 2])
    if np.abs(kappa).max() < 6.3 and np.ptp(kappa) > 2.8 and misfits[OPK_RADIANS] < 5:
        return OPK_RADIANS
    best = min(misfits, key=misfits.__getitem__)
    best = OPK_DEGREES if misfits[OPK_DEGREES] < misfits[best] + 1 else best
    return best if misfits[best] < 5 else DETECT
