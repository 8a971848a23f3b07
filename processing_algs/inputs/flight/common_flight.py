"""The one flight that stands for all lines in the chain models."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....core.arrays import Floats, path_length
from ....core.bundle.flight import Flight
from ....core.plan import Strip, name_lines
from ....core.problems import InputError
from ....core.text import length_text, range_text, tr
from ...run import Run
from .camera import OVERLAPS
from .drawn import Drawn
from .flights import Flights, track_of

# Up to the first of each pair nothing is said, and past the second the lines are refused.
SPREADS = (1.1, 1.5)  # the largest of the lines' widths, or GSDs, over the least
TILTS = (math.radians(3), math.radians(20))


def common_flight(run: Run, drawn: Drawn) -> Flight:
    """The vertical flight in the middle of the lines', by their lengths."""
    stated = Flights(run, drawn, terrain=False)
    lines = [Strip(np.concatenate(p), 0, s.name) for p, s in zip(drawn.paths, drawn.lines.shapes)]
    stated.describe(lines, list(range(len(lines))), stated.of_lines)
    flights = [_ahead(flight, line) for flight, line in zip(stated.of_lines, lines)]
    _check_tilts(run, lines, flights)
    if any(flight.camera.heads for flight in stated.of_lines):
        run.warn(f"{tr('The chain models take only the first head of a rig.')} {_cure()}")
    lengths = np.array([sum(map(path_length, paths)) for paths in drawn.paths])
    widths, pixels, bases = np.array([(f.width, f.ground_pixel, f.base) for f in flights]).T
    flight = replace(flights[_middle(widths, lengths)], base=bases[_middle(bases, lengths)])
    spread = max(values.max() / values.min() for values in (widths, pixels))
    if max(spread, bases.max() / bases.min()) > SPREADS[0]:
        message = tr(
            "The chain models take all lines as flown alike, but these differ: they are {widths} "
            "wide, with GSDs of {pixels} and photos {bases} apart."
        ).format(widths=range_text(widths), pixels=range_text(pixels), bases=range_text(bases))
        if spread > SPREADS[1]:
            raise InputError(f"{message} {_cure()} {tr('Or give HEIGHT and CAMERA for all.')}")
        taken = tr("All are taken as {width} wide, with photos {base} apart.").format(
            width=length_text(flight.width), base=length_text(flight.base)
        )
        run.warn(f"{message} {taken} {_cure()}")
    return _within_overlaps(run, flight)


def _cure() -> str:
    return tr("The bundle (bundleaccuracy) takes each line as it is flown.")


def _ahead(flight: Flight, line: Strip) -> Flight:
    """A camera that faces sideways has its sides swapped."""
    turn = 1 if flight.look is None else track_of(line.vertices) / flight.look
    camera = replace(flight.camera, heads=())
    if abs(turn.imag) > abs(turn.real):
        camera = replace(camera, along=camera.across, across=camera.along)
    return Flight(camera, flight.height, flight.base, flight.tilt)


def _check_tilts(run: Run, lines: list[Strip], flights: list[Flight]) -> None:
    tilt = max(flight.tilt for flight in flights)
    if tilt > TILTS[0]:
        message = tr(
            "{lines}: the photos are oblique, by up to {tilt:.0f}°, and the chain models know only "
            "vertical ones."
        ).format(
            lines=name_lines(line for line, f in zip(lines, flights) if f.tilt > TILTS[0]),
            tilt=math.degrees(tilt),
        )
        if tilt > TILTS[1]:
            raise InputError(f"{message} {_cure()}")
        run.warn(f"{message} {tr('They are taken as vertical.')} {_cure()}")


def _middle(values: Floats, weights: Floats) -> int:
    order = np.argsort(values, kind="stable")
    return int(order[np.searchsorted(np.cumsum(weights[order]), weights.sum() / 2)])


def _within_overlaps(run: Run, flight: Flight) -> Flight:
    """The chain's constants can only be fitted to a strip that holds together."""
    overlap = round(100 * flight.overlap(), 6)
    if overlap < OVERLAPS[0] and run.value("ANGLE_SIGMA") is None:
        raise InputError(
            tr(
                "The lines' photos overlap by {overlap:.0f}%, and a chain needs {least}%. Check "
                "the camera and the height, or give FORWARD_OVERLAP. {cure}"
            ).format(overlap=max(overlap, 0), least=OVERLAPS[0], cure=_cure())
        )
    if OVERLAPS[0] <= overlap <= OVERLAPS[1]:
        return flight
    limit = float(np.clip(overlap, *OVERLAPS))
    run.warn(
        tr("The lines' photos overlap by {overlap:.0f}%, which is taken as {limit:.0f}%.").format(
            overlap=max(overlap, 0), limit=limit
        )
    )
    return flight.with_overlap(limit / 100)
