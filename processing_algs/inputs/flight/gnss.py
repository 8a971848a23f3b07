"""Camera positions from GNSS."""

from __future__ import annotations

import math
from dataclasses import replace

from ....core.plan import FIXED_SIGMA, Gnss, common_share
from ....core.text import length_text, tr
from ...run import Run
from .. import parameters as declare

LIMITS = (0, 1000)


def gnss_parameters() -> list[declare.Definition]:
    return [
        declare.number(
            "GNSS_SIGMA",
            tr("Camera position accuracy, RTK/PPK (m)"),
            tr(
                "Per plan coordinate; about 0.02 for RTK. Beyond 0.1 it is no fixed solution, and "
                "the flight's positions also share such an error. Empty: no GNSS."
            ),
            LIMITS,
        ),
        *declare.advanced(
            declare.number(
                "GNSS_OFFSET_SIGMA",
                tr("Offset common to all camera positions (m)"),
                tr(
                    "The error of the base station, per axis. Only control can take it out. Empty: "
                    "0.05 for a metric camera, else 0."
                ),
                LIMITS,
            )
        ),
    ]


def read_gnss(run: Run, heights: bool = False) -> Gnss | None:
    sigma = run.optional_number("GNSS_SIGMA")
    if sigma is None:
        run.assume(tr("GNSS"), tr("none"))
        run.unused(["GNSS_OFFSET_SIGMA", *["GNSS_SIGMA_Z"] * heights], tr("GNSS_SIGMA is empty"))
        return None
    gnss = Gnss(sigma, run.number("GNSS_OFFSET_SIGMA"), run.number("GNSS_SIGMA_Z", 2 * sigma))
    sigmas = (sigma, gnss.sigma_z) if heights else (sigma,)
    run.assume(
        tr("GNSS"),
        tr("camera positions σ {sigma}, common offset σ {offset}").format(
            sigma=tr(", height ").join(map(length_text, sigmas)),
            offset=length_text(gnss.offset_sigma),
        ),
    )
    if 0 in sigmas:
        run.warn(
            tr(
                "A camera position accuracy of 0 means error-free GNSS, which no flight has. For a "
                "flight without RTK or PPK, leave GNSS_SIGMA empty."
            )
        )
    describe_common_error(run, sigma)
    if heights:  # the bundle adds the common error photo by photo
        return gnss
    return replace(gnss, offset_sigma=math.hypot(gnss.offset_sigma, sigma * common_share(sigma)))


def describe_common_error(run: Run, sigma: float) -> None:
    if sigma > FIXED_SIGMA:
        run.assume(
            tr("GNSS"),
            tr(
                "positions of {sigma} are no fixed solutions, so they also share an error of "
                "{common} that does not average out"
            ).format(
                sigma=length_text(sigma), common=length_text(sigma * float(common_share(sigma)))
            ),
        )
