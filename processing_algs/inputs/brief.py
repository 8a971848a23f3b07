"""What a flight must achieve, and the craft that flies it."""

from __future__ import annotations

from dataclasses import replace

from ...core.bundle.flight import Flight
from ...core.planner.brief import Altitudes, Brief, Craft
from ...core.text import length_text, tr
from ..formats.presets import camera_class, presets
from ..run import Run
from . import parameters as declare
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
    )


def read_gsd(run: Run) -> float | None:
    """None if HEIGHT holds. Of the two, what is typed beats a profile, and else the GSD counts."""
    if run.is_set("HEIGHT") and not run.is_typed("GSD"):
        run.unused(["GSD"], tr("HEIGHT is typed"))
        return None
    if (gsd := run.optional_number("GSD")) is not None:
        run.unused(["HEIGHT"], tr("GSD sets the flying height"))
    return gsd


def read_brief(run: Run, flight: Flight) -> Brief:
    is_high = camera_class(flight.camera)[0] or flight.height > HIGHEST_DRONE
    platform = AIRCRAFT if is_high else MULTIROTOR
    craft = CRAFTS[platform if run.value("PLATFORM") is None else run.choice("PLATFORM")]
    craft = replace(
        craft, speed=run.number("SPEED", craft.speed), climb=run.number("CLIMB_RATE", craft.climb)
    )
    extra = run.optional_number("EXTRA_PHOTOS")
    return Brief(
        flight.camera,
        flight.height,
        flight.overlap(),
        run.number("SIDE_OVERLAP") / 100,
        Altitudes(run.choice("ALTITUDES")),
        craft,
        None if extra is None else int(extra),
    )


def check_interval(run: Run, brief: Brief, base: float) -> None:
    """Warn if the camera cannot keep up on the shortest `base`."""
    preset, seconds = presets().get(brief.camera.name), base / brief.craft.speed
    words = {"speed": brief.craft.speed, "base": length_text(base), "seconds": seconds}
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
