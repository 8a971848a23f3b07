"""What flight lines say of how they are flown, and what the dialog puts in its place."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from ....core.arrays import Floats
from ....core.bundle.flight import Camera
from ....core.geometry.mission import AT_VERTICES, ELLIPSOID, SEA_LEVEL, TAKE_OFF, TERRAIN
from ....core.problems import InputError
from ....core.text import length_text, listing, local, range_text, tr
from ...gis.features import Layer, Shape
from ...gis.height_units import height_unit
from ...run import Run
from .camera import FLYING_HEIGHTS
from .fields import FieldReader, overridden, read_cameras, within

GROUND, OWN_Z = "ground", "z"
ABSOLUTE = (SEA_LEVEL, ELLIPSOID, OWN_Z)
USUAL_HEIGHT = 100.0
ALTITUDES = (-1000, 60_000)


@dataclass(frozen=True)
class Stated:
    """How one line is flown, in metres and degrees. None is what neither it nor the dialog says.

    `height` counts from `reference`. `heights` has one for each vertex of each part, where the
    line's Z gives them. `home` is the take-off place as longitude + i·latitude. If
    `at_vertices`, a photo is taken at each vertex.
    """

    camera: Camera
    height: float
    reference: str
    heights: list[Floats] | None
    home: complex | None
    spacing: float | None
    tilt: float
    look: float | None
    at_vertices: bool


def reference_text(reference: str) -> str:
    return {
        TAKE_OFF: tr("above the take-off place"),
        TERRAIN: tr("above the terrain"),
        SEA_LEVEL: tr("above sea level"),
        ELLIPSOID: tr("above the ellipsoid"),
        OWN_Z: tr("as the lines' Z"),
    }.get(reference, tr("above the ground"))


def read_stated(run: Run, lines: Layer, can_tilt: bool) -> list[Stated]:
    """For each line. A parameter that is given holds for all, with a warning if they differ."""
    fields = FieldReader(run, lines)
    tilts = fields.column("tilt", within(-90, 180), "TILT")
    if can_tilt and (tilt := run.typed_number("TILT")) is not None:
        other = [
            stated_tilt is not None and abs(stated_tilt - tilt) > 0.05 for stated_tilt in tilts
        ]
        said = listing(
            local(f"{stated_tilt:g}°") for stated_tilt, differs in zip(tilts, other) if differs
        )
        overridden(run, "TILT", local(f"{tilt:g}°"), fields.names(other), said)
        tilts = [tilt] * len(tilts)
    elif can_tilt:
        usual = run.number("TILT", 0)
        differs = any(
            stated_tilt is not None and abs(stated_tilt - usual) > 0.05 for stated_tilt in tilts
        )
        fields.note_stated("TILT", [stated_tilt is not None for stated_tilt in tilts], differs)
        tilts = [usual if stated_tilt is None else stated_tilt for stated_tilt in tilts]
    spacings = fields.column("spacing", within(0.01, 100_000), "FORWARD_OVERLAP")
    fields.note_stated("FORWARD_OVERLAP", [spacing is not None for spacing in spacings], False)
    longitudes, latitudes = (
        fields.column(name, within(-limit, limit))
        for name, limit in (("home_lon", 180), ("home_lat", 90))
    )
    return [
        Stated(camera, height, reference, z, home, spacing, tilt or 0.0, look, at_vertices)
        for camera, (height, reference, z), home, spacing, tilt, look, at_vertices in zip(
            read_cameras(run, fields),
            _heights(run, fields),
            [None if None in pair else complex(*pair) for pair in zip(longitudes, latitudes)],
            spacings,
            tilts,
            fields.column("look", within(-360, 360)),
            _at_vertices(run, fields),
        )
    ]


def _at_vertices(run: Run, fields: FieldReader) -> list[bool]:
    """A planned line keeps its photos for as long as it has a vertex for each."""
    said = [text == AT_VERTICES for text in fields.column("photos_at", str)]
    if not any(said):
        return said
    counts = fields.column("photos", within(0, 1e7))
    edited = [
        is_said and [len(part[0]) for part in shape.parts] != [count]
        for is_said, shape, count in zip(said, fields.layer.shapes, counts)
    ]
    if any(edited):
        run.warn(
            tr(
                "These lines no longer have a vertex for each of their photos, so the photos are "
                "spread evenly, by the field spacing: {names}."
            ).format(names=listing(fields.names(edited)))
        )
    return [is_said and not is_edited for is_said, is_edited in zip(said, edited)]


def read_reference(text: str) -> str:
    words = {
        TAKE_OFF: "takeoff",
        SEA_LEVEL: "sealevel",
        TERRAIN: TERRAIN,
        ELLIPSOID: ELLIPSOID,
        GROUND: GROUND,
    }
    plain = "".join(filter(str.isalpha, text.lower()))
    if found := [reference for reference, word in words.items() if word == plain]:
        return found[0]
    raise InputError(
        tr("“{text}” is not known. Write one of: {words}.").format(text=text, words=listing(words))
    )


def _heights(run: Run, fields: FieldReader) -> list[tuple[float, str, list[Floats] | None]]:
    """Each line's height, its reference, and the heights of its vertices if they count."""
    references = fields.column("height_ref", read_reference, "HEIGHT")
    heights = fields.column("height", within(*ALTITUDES), "HEIGHT")
    unit = height_unit(fields.layer.crs).size
    stated = list(map(partial(_own_height, run, unit), fields.layer.shapes, heights, references))
    given, usual = run.typed_number("HEIGHT"), run.number("HEIGHT", USUAL_HEIGHT)
    if given is None:
        fields.warn_of_gaps([one is None for one in stated], tr("height"), length_text(usual))
        differs = any(one and not math.isclose(one[0], usual, rel_tol=1e-3) for one in stated)
        fields.note_stated("HEIGHT", [one is not None for one in stated], differs)
        for shape, one in zip(fields.layer.shapes, stated):
            if (
                one
                and one[1] in (GROUND, TERRAIN)
                and not FLYING_HEIGHTS[0] <= one[0] <= FLYING_HEIGHTS[1]
            ):
                raise InputError(
                    tr(
                        "Line {name} is {height} above the ground. Correct its field height, or "
                        "give HEIGHT."
                    ).format(name=shape.name, height=length_text(one[0]))
                )
        return [one or (usual, GROUND, None) for one in stated]
    other = [
        one is not None
        and (one[1] in ABSOLUTE or bool(one[2]) or not math.isclose(one[0], given, rel_tol=1e-3))
        for one in stated
    ]
    said = [one for one, differs in zip(stated, other) if one and differs]
    if said:
        text = f"{range_text([one[0] for one in said])} {reference_text(said[0][1])}"
        overridden(run, "HEIGHT", length_text(given), fields.names(other), text)
    return [(given, TERRAIN if one and one[1] == TERRAIN else GROUND, None) for one in stated]


def _own_height(
    run: Run, unit: float, shape: Shape, height: float | None, reference: str | None
) -> tuple[float, str, list[Floats] | None] | None:
    """A line's Z counts if no field contradicts it. Formats that always have one write zeros."""
    z = [unit * part for part in shape.heights]
    every = np.concatenate(z) if z else np.zeros(1)
    if not (np.isfinite(every).all() and every.any()):
        return None if height is None else (height, reference or GROUND, None)
    if height is None:
        return float(np.median(every)), reference or OWN_Z, z
    if not every.min() - 0.5 <= height <= every.max() + 0.5:
        run.warn(tr("The Z of the lines is not used where their field height says otherwise."))
        return height, reference or GROUND, None
    return height, reference or GROUND, z if np.ptp(every) > 0.5 else None
