"""What a flight must achieve, and the craft that flies it."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core.arrays import Floats, path_length
from ...core.bundle.flight import Camera, Flight
from ...core.bundle.rig import oblique_reach
from ...core.errors.verdict import percent
from ...core.planner.brief import CLEARANCE, Altitudes, Brief, Craft, Relief
from ...core.planner.site import FlightPlan
from ...core.text import length_text, listing, range_text, time_text, tr
from ..formats.presets import camera_class, presets
from ..run import Results, Run
from . import parameters as declare
from .dem import Dem
from .flight.camera_class import AIRCRAFT, MULTIROTOR
from .flight.navigation import HIGHEST_DRONE, platform_parameter

GSDS = (0.0005, 100)
# In the order of PLATFORM's options. docs/terrain.md says where the figures come from.
CRAFTS = (Craft(10, 3, 6.5), Craft(16, 2.5, 20), Craft(70, 3, 210))


def gsd_parameter(help_text: str) -> declare.Definition:
    return declare.number("GSD", tr("Coarsest GSD (m)"), help_text, GSDS)


def altitudes_parameter() -> declare.Definition:
    return declare.choice(
        "ALTITUDES",
        tr("Altitudes"),
        tr("With a DEM. A strip that cannot keep the GSD and clear the ground is split."),
        [tr("one for the block"), tr("one for each strip"), tr("follow the terrain")],
        default=int(Altitudes.STRIP),
    )


def craft_parameters() -> list[declare.Definition]:
    return declare.advanced(
        declare.count(
            "EXTRA_PHOTOS",
            tr("Photos beyond each end"),
            tr("Of each strip. Empty: those that still see the area."),
            (0, 20),
        ),
        declare.explained(
            platform_parameter(),
            tr(
                "Sets the time for a turn, and the usual speed and rate of climb. Empty: an "
                "aircraft for a metric camera or above 600 m, else a multirotor."
            ),
        ),
        declare.number(
            "SPEED",
            tr("Ground speed (m/s)"),
            tr("Empty: 10 for a multirotor, 16 for a fixed wing and 70 for an aircraft."),
            (0.1, 300),
        ),
        declare.number(
            "CLIMB_RATE",
            tr("Rate of climb (m/s)"),
            tr(
                "The most, up or down, in following the terrain. Empty: 3, or 2.5 for a fixed wing."
            ),
            (0.01, 100),
        ),
        declare.number(
            "OBLIQUE_MARGIN",
            tr("Margin for oblique heads (m)"),
            tr(
                "For a rig: how far the flight goes beyond the area. Empty: as far as its heads "
                "aim, so that they see the area's edge from all sides."
            ),
            (0, 100_000),
        ),
    )


def azimuth_parameter() -> declare.Definition:
    return declare.number(
        "AZIMUTH",
        tr("Direction of the lines (°)"),
        tr("Clockwise from true north, for polygons. Empty: the cheapest."),
        (-360, 360),
    )


def read_heading(run: Run) -> complex | None:
    azimuth = run.optional_number("AZIMUTH")
    return None if azimuth is None else complex(1j * np.exp(-1j * np.radians(azimuth)))


def centres_output() -> declare.Definition:
    return declare.sink(
        "CENTRES",
        tr("Photo centres"),
        tr("In flying order, with their altitude z in the DEM's datum."),
        declare.POINTS,
        optional=True,
    )


def plan_outputs() -> list[Any]:
    return [
        QgsProcessingOutputNumber("PHOTO_COUNT", tr("Number of photos")),
        QgsProcessingOutputNumber("LENGTH", tr("Length of the lines (m)")),
        QgsProcessingOutputNumber("HOURS", tr("Hours from the first photo to the last")),
    ]


def plan_results(plan: FlightPlan) -> Results:
    return {
        "PHOTO_COUNT": plan.photos,
        "LENGTH": sum(map(path_length, plan.paths)),
        "HOURS": plan.hours,
    }


def read_oblique_margin(run: Run, brief: Brief) -> float:
    if not brief.camera.heads:
        run.unused(["OBLIQUE_MARGIN"], tr("the camera is no rig"))
        return 0.0
    if brief.camera.heads[0].tilt > 0.1:
        run.warn(
            tr(
                "No head of the rig looks straight down, but the strips are laid out as if the "
                "first did. “Check the coverage” shows what they achieve."
            )
        )
    margin = run.number("OBLIQUE_MARGIN", oblique_reach(brief.camera) * brief.height)
    run.assume(tr("Margin for oblique heads"), length_text(margin))
    return margin


def read_gsd(run: Run) -> float | None:
    """None if HEIGHT holds. Of the two, what is typed beats a profile, and else the GSD counts."""
    if run.is_set("HEIGHT") and not run.is_typed("GSD"):
        run.unused(["GSD"], tr("HEIGHT is typed"))
        return None
    if (gsd := run.optional_number("GSD")) is not None:
        run.unused(["HEIGHT"], tr("GSD sets the flying height"))
    return gsd


def read_platform(run: Run, camera: Camera, height: float) -> int:
    if run.value("PLATFORM") is not None:
        return run.choice("PLATFORM")
    return AIRCRAFT if camera_class(camera)[0] or height > HIGHEST_DRONE else MULTIROTOR


def read_craft(run: Run, platform: int) -> Craft:
    usual = CRAFTS[platform]
    return replace(
        usual, speed=run.number("SPEED", usual.speed), climb=run.number("CLIMB_RATE", usual.climb)
    )


def read_brief(run: Run, flight: Flight) -> Brief:
    craft = read_craft(run, read_platform(run, flight.camera, flight.height))
    extra = run.optional_number("EXTRA_PHOTOS")
    return Brief(
        flight.camera,
        flight.height,
        flight.overlap(),
        run.number("SIDE_OVERLAP", 0) / 100,
        Altitudes(run.choice("ALTITUDES")),
        craft,
        None if extra is None else int(extra),
    )


def check_interval(run: Run, camera: Camera, speed: float, base: float) -> None:
    """Warn if the camera cannot keep up on the shortest `base`."""
    preset, seconds = presets().get(camera.name), base / speed
    words = {"speed": speed, "base": length_text(base), "seconds": seconds}
    if preset is None or preset.interval_s is None:
        form = tr("{seconds:.2g} s at the least. Check that the camera can keep up with that.")
        run.assume(tr("Time between photos"), form.format(**words))
    elif seconds < preset.interval_s:
        run.warn(
            tr(
                "The camera cannot keep up: at {speed:g} m/s, photos {base} apart come every "
                "{seconds:.2g} s, and it needs {interval:g} s. Set SPEED to {most:.1f} or less."
            ).format(interval=preset.interval_s, most=base / preset.interval_s - 0.05, **words)
        )


def describe_plan(run: Run, plan: FlightPlan, dem: Dem | None, relief: Relief | None) -> Floats:
    """Log the flight and its weak spots. Gives the height of the ground below each exposure."""
    brief, places = plan.brief, plan.places
    below: Floats = np.zeros(len(places))
    if dem and relief:
        _describe_fit(run, plan, relief)
        below = relief.terrain.at(places)
        run.assume(tr("Terrain"), dem.text(below.min(), below.max()))
        altitudes = np.concatenate([one.altitudes for one in plan.passes])
        form = tr("{altitudes} in the DEM's datum, {heights} above the ground")
        run.assume(
            tr("Altitudes"),
            form.format(altitudes=range_text(altitudes), heights=range_text(altitudes - below)),
        )
    text = tr("{count}, at most {spacing} apart, {length} in all, {photos:,} photos").format(
        count=len(plan.passes),
        spacing=length_text(brief.spacing),
        length=length_text(plan_results(plan)["LENGTH"]),
        photos=plan.photos,
    )
    if plan.photos > len(places):
        text += tr(" from {count:,} exposures").format(count=len(places))
    run.assume(tr("Flight lines"), text)
    run.assume(
        tr("Time"),
        tr("{time} at {speed:g} m/s, with {turn:g} s for a turn").format(
            time=time_text(plan.hours), speed=brief.craft.speed, turn=brief.craft.turn
        ),
    )
    return below


def _describe_fit(run: Run, plan: FlightPlan, relief: Relief) -> None:
    brief, survey = plan.brief, plan.survey
    if brief.altitudes is not Altitudes.FOLLOW:
        run.unused(["CLIMB_RATE"], tr("the strips are level"))
    if split := [number for number, one in enumerate(plan.passes, 1) if one.is_split]:
        run.assume(
            tr("Split strips"),
            tr("{names}, where no one strip keeps the GSD and clears the ground").format(
                names=listing(split)
            ),
        )
    if short := [number for number, one in enumerate(plan.passes, 1) if one.is_cut_short]:
        run.warn(
            tr(
                "Beyond an end of these lines the ground comes within {clearance} of the camera, "
                "so they have fewer extra photos: {names}. Turn away or climb there."
            ).format(clearance=length_text(CLEARANCE * brief.height), names=listing(short))
        )
    if survey and survey.share:
        run.warn(
            tr(
                "Walls and steep slopes hide about {share} of the area from the photos that should "
                "see it, as near {place}. “Check the coverage” shows where. Higher overlaps or a "
                "longer lens see more of it."
            ).format(
                share=percent(max(survey.share, 0.001)),
                place=relief.name(complex(survey.hidden[len(survey.hidden) // 2])),
            )
        )
