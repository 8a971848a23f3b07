"""How the platform flies, and what it measures on board: geotags, GNSS and INS."""

from __future__ import annotations

import math

import numpy as np

from ....core.arrays import Floats
from ....core.bundle.navigation import GEOTAGS, Ins, Navigation
from ....core.plan import FIXED_SIGMA
from ....core.text import length_text, range_text, tr
from ....core.units import ARC_SECOND
from ...run import Run
from ...settings import Origin
from .. import parameters as declare
from .camera_class import MULTIROTOR
from .gnss import LIMITS, describe_common_error, read_gnss

# Degrees of pitch and roll, in the order of the options. docs/bundle.md has their sources.
WOBBLES = (0.5, 5.0, 0.04)
ATTITUDE_SIGMAS = (0.1, 100_000)
LEAST_GEOTAG_SIGMA = 1.0  # metres in plan, from which GEOTAGS can switch a position off
HIGHEST_DRONE = 600.0  # metres above the ground


def _platforms() -> list[str]:
    return [tr("multirotor"), tr("fixed wing"), tr("aircraft with a stabilised mount")]


def platform_parameter() -> declare.Definition:
    return declare.choice(
        "PLATFORM",
        tr("Platform"),
        tr(
            "Sets how much the camera's attitude varies (its wobble), which helps to calibrate it. "
            "Empty: an aircraft for a metric camera, else a multirotor."
        ),
        _platforms(),
        default=None,
    )


def navigation_parameters() -> list[declare.Definition]:
    return declare.advanced(
        declare.number(
            "WOBBLE",
            tr("Attitude variation (wobble) in pitch and roll (°)"),
            tr(
                "How much the camera's attitude varies from photo to photo. Empty: 0.5° for "
                "a multirotor, 5° for a fixed wing, and 0.04° for a stabilised mount."
            ),
            (0, 10),
        ),
        declare.flag(
            "GEOTAGS",
            tr("Photos have ordinary geotags"),
            tr(
                "Used where there is no RTK or PPK. They steady a block, but never fix it. A "
                "metric camera in an aircraft is taken to have none."
            ),
            default=True,
        ),
        declare.number(
            "IMU_SIGMA",
            tr("INS accuracy in roll and pitch (″)"),
            tr(
                "How well the inertial navigation system (INS, IMU) measures each photo's "
                "attitude: about 20″ for a large-format system. Empty: no INS."
            ),
            ATTITUDE_SIGMAS,
        ),
        declare.number(
            "IMU_HEADING_SIGMA",
            tr("INS accuracy in heading (″)"),
            tr("Empty: twice that in roll and pitch."),
            ATTITUDE_SIGMAS,
        ),
        declare.number(
            "BORESIGHT_SIGMA",
            tr("Boresight accuracy (″)"),
            tr(
                "How well the three angles between the camera and the INS are known before "
                "this block is flown. 0 means exactly. Empty: the INS's accuracy in roll "
                "and pitch."
            ),
            (0, ATTITUDE_SIGMAS[1]),
        ),
        declare.number(
            "STRIP_SHIFT_SIGMA",
            tr("GNSS shift of each strip (m)"),
            tr(
                "The standard deviation of a shift that all camera positions of a strip "
                "share, per axis. Give 10 to let the adjustment estimate it freely. Empty: "
                "no shift."
            ),
            LIMITS,
        ),
        declare.number(
            "STRIP_DRIFT_SIGMA",
            tr("GNSS drift along each strip (m per km)"),
            tr(
                "The standard deviation of a drift of the camera positions along a strip, "
                "per axis. Give 10 to let the adjustment estimate it freely. Empty: no "
                "drift."
            ),
            LIMITS,
        ),
    )


def read_wobble(run: Run, height: float) -> float:
    """In radians, for a flight so many metres high."""
    platform, degrees = run.choice("PLATFORM"), run.optional_number("WOBBLE")
    name = _platforms()[platform]
    if degrees is not None:
        run.unused(["PLATFORM"], tr("WOBBLE is given"))
        name = tr("as given")
    elif platform == MULTIROTOR and height > HIGHEST_DRONE and run.choice("CALIBRATION"):
        run.warn(
            tr(
                "At {height}, the platform is hardly a multirotor, whose wobble is assumed. A "
                "steadier one calibrates its camera less well: set PLATFORM."
            ).format(height=length_text(height))
        )
    degrees = WOBBLES[platform] if degrees is None else degrees
    run.assume(
        tr("Wobble"), tr("{angle:g}° in pitch and roll ({name})").format(angle=degrees, name=name)
    )
    return math.radians(degrees)


def used_sigmas(run: Run, stated: Floats) -> Floats:
    """As `Photos.sigma`, from the sigmas that photos state."""
    if not run.has("GEOTAGS"):
        return stated
    is_off = run.settings.origin("GEOTAGS") is not Origin.CLASS and not run.flag("GEOTAGS")
    unused = is_off & (stated[:, 0] >= LEAST_GEOTAG_SIGMA)
    if unused.any():
        run.assume(
            tr("GNSS"),
            tr("not used, as GEOTAGS is off: {count:,} photos with geotags of σ {plan}").format(
                count=int(unused.sum()), plan=range_text(stated[unused, 0].tolist())
            ),
        )
    return np.where(unused[:, None], np.inf, stated)


def read_navigation(run: Run, stated_sigmas: Floats | None = None) -> Navigation:
    """`stated_sigmas` is (photos, 2): the sigmas that photos state in plan and height, or NaN."""
    stated_sigmas = np.full((1, 2), np.nan) if stated_sigmas is None else stated_sigmas
    stated, measured = ~np.isnan(stated_sigmas[:, 0]), np.isfinite(stated_sigmas[:, 0])
    geotags, gnss = run.flag("GEOTAGS"), None
    _describe_own(run, stated_sigmas[measured])
    if stated.all():
        run.unused(["GNSS_SIGMA", "GNSS_SIGMA_Z"], tr("every photo has its own accuracy"))
    elif run.value("GNSS_SIGMA") is not None or not stated.any():
        gnss = read_gnss(run, heights=True)
        if stated.any() and run.is_typed("GNSS_SIGMA"):
            run.warn(
                tr("GNSS_SIGMA is not used for the {count:,} photos that have their own.").format(
                    count=int(stated.sum())
                )
            )
    else:
        run.unused(["GNSS_SIGMA_Z"], tr("GNSS_SIGMA is empty"))
    if (measured | (~stated & (gnss is not None))).all():
        run.unused(["GEOTAGS"], tr("all positions have an accuracy"))
    elif geotags and gnss is None and not stated.all():
        run.assume(
            tr("Geotags"),
            tr("σ {plan}, height {height}, common offset σ {offset}").format(
                plan=length_text(GEOTAGS.sigma),
                height=length_text(GEOTAGS.sigma_z),
                offset=length_text(GEOTAGS.offset_sigma),
            ),
        )
    names = "GNSS_OFFSET_SIGMA", "STRIP_SHIFT_SIGMA", "STRIP_DRIFT_SIGMA"
    if gnss is None and not measured.any():
        run.unused(names if stated.any() else names[1:], tr("there is no RTK or PPK"))
        return Navigation(None, geotags, _read_ins(run))
    offset, shift, drift = (run.number(name, 0) for name in names)
    if shift or drift:
        run.assume(
            tr("Each strip"),
            tr("GNSS shift σ {shift}, drift σ {drift} per km").format(
                shift=length_text(shift), drift=length_text(drift)
            ),
        )
    return Navigation(gnss, geotags, _read_ins(run), offset, shift, drift / 1000)


def _describe_own(run: Run, sigmas: Floats) -> None:
    poor = sigmas[:, 0] > FIXED_SIGMA
    for rows in (~poor, poor):
        if rows.any():
            plan, height = (range_text(axis_sigmas.tolist()) for axis_sigmas in sigmas[rows].T)
            form = tr("{count:,} photos with their own σ {plan}, height {height}")
            run.assume(tr("GNSS"), form.format(count=int(rows.sum()), plan=plan, height=height))
    if poor.any():
        describe_common_error(run, float(np.median(sigmas[poor, 0])))


def _read_ins(run: Run) -> Ins | None:
    tilt = run.optional_number("IMU_SIGMA")
    if tilt is None:
        run.unused(["IMU_HEADING_SIGMA", "BORESIGHT_SIGMA"], tr("IMU_SIGMA is empty"))
        return None
    sigmas = tilt, run.number("IMU_HEADING_SIGMA", 2 * tilt), run.number("BORESIGHT_SIGMA", tilt)
    run.assume(
        tr("INS"), tr("roll and pitch σ {:g}″, heading σ {:g}″, boresight σ {:g}″").format(*sigmas)
    )
    return Ins(*(sigma * ARC_SECOND for sigma in sigmas))
