"""What a pilot is told of a route before it is written: its flights, clearance and heights."""

from __future__ import annotations

from ...core.problems import InputError
from ...core.route.floor import Floor
from ...core.route.legs import Stop, strip_stops
from ...core.route.sorties import Sortie
from ...core.text import length_text, listing, tr
from ..inputs.flight.camera_class import AIRCRAFT
from ..inputs.models.route import ToFly
from ..inputs.models.task import USUAL_CEILING
from ..run import Run

LONG_FLIGHTS = (25, 60, 360)  # minutes, in the order of PLATFORM's options
CEILING_SLACK = 0.5  # metres by which two samplings of one DEM may differ


def review_route(
    run: Run, flight: ToFly, sorties: list[Sortie], floor: Floor, platform: int, steers: bool
) -> float | None:
    """Returns the least clearance: of the whole route if it `steers`, else of the strips."""
    run.assume(tr("Altitudes"), flight.datum)
    form = tr("lines {names}, {minutes:.1f} minutes")
    for number, sortie in enumerate(sorties[:50], 1):
        names = listing(strip.name for strip in sortie.strips)
        run.assume(
            tr("Flight {number}").format(number=number),
            form.format(names=names, minutes=sortie.minutes),
        )
    longest = max(sortie.minutes for sortie in sorties)
    if run.value("MAX_MINUTES") is None and longest > LONG_FLIGHTS[platform]:
        form = tr("One flight takes {minutes:.0f} minutes. Give MAX_MINUTES to split it.")
        run.warn(form.format(minutes=longest))
    strips = [strip_stops(strip) for strip in flight.strips]
    _check_ceiling(run, [sortie.stops for sortie in sorties] if steers else strips, floor, platform)
    if flight.dem is None:
        run.warn(
            tr(
                "There is no DEM, so the ground is taken as flat, and the route is not checked "
                "against it."
            )
        )
        return None
    links = [link for sortie in sorties for link in sortie.links if link]
    sections = [floor.along(stops, is_strip=True) for stops in strips]
    lowest = min(sections + [link.section for link in links if steers], key=lambda s: s.clearance)
    form = tr("{clearance} at the least, near {place}")
    run.assume(
        tr("Clearance"),
        form.format(clearance=length_text(lowest.clearance), place=floor.name(lowest.worst)),
    )
    if raised := sum(link.is_raised for link in links):
        form = tr("Turns and transit legs that are raised to clear the ground: {count}.")
        if not steers:
            form = tr(
                "Turns and transit legs that come near the ground: {count}. The table of strips "
                "has an altitude for each turn."
            )
        run.warn(form.format(count=raised))
    if not all(link.section.is_known for link in links):
        run.warn(
            tr("The DEM does not cover all turns, so some are not checked. Give a larger one.")
        )
    return lowest.clearance


def _check_ceiling(run: Run, routes: list[list[Stop]], floor: Floor, platform: int) -> None:
    greatest, ceiling = max(map(floor.greatest_height, routes)), run.optional_number("MAX_HEIGHT")
    words = {"height": length_text(greatest, 4)}
    if ceiling is not None and greatest > ceiling + CEILING_SLACK:
        form = tr(
            "The route rises to {height} above the ground, and MAX_HEIGHT is {ceiling}. Plan it "
            "lower, or take off at another place."
        )
        raise InputError(form.format(ceiling=length_text(ceiling), **words))
    if ceiling is None and platform != AIRCRAFT and greatest > USUAL_CEILING + CEILING_SLACK:
        form = tr(
            "The drone flies up to {height} above the ground, and many countries allow 120 m. "
            "Give MAX_HEIGHT."
        )
        run.warn(form.format(**words))
