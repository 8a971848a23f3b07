"""The constants of the chain: as given, or else fitted for the camera."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ....core.bundle.constants import fit_chain
from ....core.bundle.flight import Flight
from ....core.errors.field import Coverage
from ....core.plan import Chain, Plan
from ....core.text import figure, length_text, listing, tr
from ....core.units import ARC_SECOND
from ...gis.features import LINE, POINT, read_layer, require_layer
from ...gis.ground import Ground
from ...run import Run
from .. import parameters as declare
from ..control import read_control
from ..flight.camera import OVERLAPS, camera_parameters, read_stochastic_model
from ..flight.camera_class import adopt_camera_class
from ..flight.common_flight import common_flight
from ..flight.drawn import Drawn, read_drawn
from ..flight.flights import read_dialog_flight
from ..flight.strips import read_strips, warn_of_repeats
from .plan import read_plan

FLIGHT_FIELDS = ("height", "spacing", "tilt", "camera", "focal_px")
RHOMBUS_RATIO = 5.0
BASES = (0.1, 100_000)
ANGLE_SIGMAS = (0, 36_000)


def chain_parameters() -> list[declare.Definition]:
    return declare.advanced(
        declare.number(
            "BASE", tr("Base (m)"), tr("From one photo to the next. Empty: from the camera."), BASES
        ),
        declare.number(
            "STRIP_WIDTH",
            tr("Strip width (m)"),
            tr("Of the ground that one strip covers. Empty: from the camera."),
            (0.5, 500_000),
        ),
        declare.number(
            "ANGLE_SIGMA",
            tr("Angle error m (″)"),
            tr("Of the angle between one base and the next. Empty: fitted for the camera."),
            ANGLE_SIGMAS,
        ),
        declare.number(
            "SCALE_VARIANCE_RATIO",
            tr("Scale variance ratio m̄²/m²"),
            tr("Empty: 5, as in a rhombus chain, if the angle error is given; else fitted."),
            (0, 1000),
        ),
    )


def pointing_parameters() -> list[declare.Definition]:
    return declare.advanced(
        declare.number(
            "POINTING_SIGMA",
            tr("Pointing error (m)"),
            tr("Of one point in one strip, per axis on the ground. Empty: fitted for the camera."),
            (0, 1000),
        )
    )


@dataclass(frozen=True)
class ChainPlan:
    """What the chain models work on. `pointing` is a sigma in metres, or 0 without one."""

    plan: Plan
    ground: Ground
    chain: Chain
    pointing: float

    @property
    def coverage(self) -> Coverage:
        return Coverage.of(self.plan.strips, self.chain.width / 2)


def read_chain_plan(run: Run, drawn: Drawn | None = None) -> ChainPlan:
    drawn = drawn or read_drawn(run)
    chain, pointing = _read_chain(run, drawn)
    strips, _ = read_strips(run, drawn, [chain.width] * len(drawn.paths))
    warn_of_repeats(run, strips, chain.width, [None] * len(strips))
    plan = read_plan(run, drawn.control, drawn.ground, strips, chain.width, heights=False)
    return ChainPlan(plan, drawn.ground, chain, pointing)


def read_corner_plan(run: Run) -> ChainPlan:
    """A plan that rests on its control, and may have no lines."""
    control = require_layer(run, "CONTROL", [POINT])
    lines = read_layer(run, "LINES", [LINE])
    if lines is not None and lines.shapes:
        return read_chain_plan(run, Drawn.of(run, lines, control))
    run.unused(["STRIPS", "GROUND_HEIGHT"], tr("there are no lines"))
    chain, pointing = _read_chain(run, None)
    ground = Ground(run, control)
    return ChainPlan(Plan([], read_control(run, control, ground)), ground, chain, pointing)


def _read_chain(run: Run, drawn: Drawn | None) -> tuple[Chain, float]:
    angle = run.optional_number("ANGLE_SIGMA")
    needs_fit = angle is None or (run.has("POINTING_SIGMA") and run.value("POINTING_SIGMA") is None)
    chain, pointing = Chain(0.0, 0.0, 0.0, RHOMBUS_RATIO), 0.0
    if needs_fit or None in (run.value("BASE"), run.value("STRIP_WIDTH")):
        flight = read_dialog_flight(run) if drawn is None else common_flight(run, drawn)
        adopt_camera_class(run, [flight])
        chain = replace(chain, base=flight.base, width=flight.width)
        if needs_fit:
            fitted = _at_base(run, flight, angle is None)
            chain, pointing = run.compute(fit_chain, fitted, read_stochastic_model(run))
        else:
            run.unused(["IMAGE_SIGMA", "TIE_POINTS"], tr("the chain's errors are given"))
        if run.value("BASE") is not None:
            run.unused(["FORWARD_OVERLAP"], tr("BASE is given"))
    else:
        adopt_camera_class(run, [])
        _note_unused_flight(run, drawn)
    chain = Chain(
        run.number("BASE", chain.base),
        run.number("STRIP_WIDTH", chain.width),
        chain.angle_sigma if angle is None else angle * ARC_SECOND,
        run.number(
            "SCALE_VARIANCE_RATIO", chain.scale_variance_ratio if angle is None else RHOMBUS_RATIO
        ),
    )
    text = tr(
        "base {base}, strip width {width}, angle error {angle}″, variance ratio {ratio}"
    ).format(
        base=length_text(chain.base),
        width=length_text(chain.width),
        angle=figure(chain.angle_sigma / ARC_SECOND, 5),
        ratio=figure(chain.scale_variance_ratio),
    )
    if run.has("POINTING_SIGMA"):
        pointing = run.number("POINTING_SIGMA", pointing)
        text += tr(", pointing {sigma}").format(sigma=length_text(pointing))
    if needs_fit:
        text += tr(" (fitted for the camera where not given, with its calibration known)")
    run.assume(tr("Chain"), text)
    return chain, pointing if run.has("POINTING_SIGMA") else 0.0


def _note_unused_flight(run: Run, drawn: Drawn | None) -> None:
    reason = tr("the chain's constants are all given")
    run.unused(
        [*(definition.name() for definition in camera_parameters()), "GROUND_HEIGHT"], reason
    )
    if named := [
        name for name in FLIGHT_FIELDS if drawn and drawn.lines.fields.lookupField(name) >= 0
    ]:
        fields = tr("the lines' fields {names}").format(names=listing(named))
        run.warn(tr("Not used, since {reason}: {names}.").format(reason=reason, names=fields))


def _at_base(run: Run, flight: Flight, angle_is_fitted: bool) -> Flight:
    """The flight at the overlap that a given base means, since the constants are per base."""
    overlap = 1 - run.number("BASE", flight.base) / flight.length
    if OVERLAPS[0] <= round(100 * overlap, 6) <= OVERLAPS[1]:
        return flight.with_overlap(overlap)
    if angle_is_fitted:
        run.warn(
            tr(
                "BASE does not suit this camera and height, for which the angle error is fitted. "
                "Check CAMERA and HEIGHT, or give ANGLE_SIGMA too."
            )
        )
    return flight
