"""How each strip is flown over the ground: its heights tied to the terrain, and its base."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....core.arrays import Floats, Indices, Places, path_length
from ....core.bundle.flight import Above, Flight
from ....core.geometry.mission import ELLIPSOID, TAKE_OFF, TERRAIN
from ....core.geometry.strips import indices_along
from ....core.geometry.tracks import usual_step
from ....core.plan import Strip, name_lines
from ....core.problems import InputError
from ....core.text import length_text, listing, local, range_text, tr
from ...gis.ground import is_on_earth, transform, wgs84
from ...run import Run
from .. import parameters as declare
from ..dem import GROUND_HEIGHTS, Dem, read_dem
from .camera import FLYING_HEIGHTS, OVERLAPS, USUAL_OVERLAP, chosen_camera, describe_camera
from .drawn import Drawn
from .fields import overridden
from .line_fields import ABSOLUTE, GROUND, OWN_Z, USUAL_HEIGHT, Stated, read_stated, reference_text

SHARES = np.linspace(0, 1, 33)  # shares of a line's length at which its mean height is taken


def ground_height_parameter() -> declare.Definition:
    return declare.number(
        "GROUND_HEIGHT",
        tr("Height of the ground (m)"),
        tr(
            "Needed if there is no DEM and the heights of the lines or photos count "
            "from sea level or the ellipsoid. Give it in the same vertical datum."
        ),
        GROUND_HEIGHTS,
    )


class Flights:
    """Turns what the drawn lines state into a `Flight` for each line, or for each strip of one.

    Without `terrain`, as for the chain models, the ground is flat whatever DEM is given.
    `take_off` is the height of that place, for lines that do not say where it is.
    """

    def __init__(self, run: Run, drawn: Drawn, terrain: bool, take_off: float = math.nan) -> None:
        self._usual_take_off = take_off
        self._run, self._drawn, self._terrain = run, drawn, terrain
        self.dem: Dem | None = read_dem(run, drawn.ground) if terrain else None
        self.stated = read_stated(run, drawn.lines, can_tilt=terrain)
        self._following = terrain and run.flag("TERRAIN_FOLLOWING")
        self._overlap = run.typed_number("FORWARD_OVERLAP")
        self._usual_overlap = run.number("FORWARD_OVERLAP", USUAL_OVERLAP)
        self._ground_height = self._read_ground_height()
        self._take_offs: dict[complex | None, float] = {}
        self._north = drawn.ground.to_true_north(np.array([paths[0][0] for paths in drawn.paths]))
        self.of_lines = [self.of(line, np.concatenate(p)) for line, p in enumerate(drawn.paths)]

    def of(self, line: int, vertices: Places) -> Flight:
        """The flight along some vertices of one drawn line."""
        stated = self.stated[line]
        flight = Flight(stated.camera, stated.height, 0, math.radians(abs(stated.tilt)))
        if stated.look is not None:
            facing = 1j * np.exp(-1j * math.radians(stated.look + 180 * (stated.tilt < 0)))
            flight = replace(flight, look=complex(facing / self._north[line]))
        flight = self._over_ground(flight, line, vertices)
        if (
            self._overlap is None
            and stated.at_vertices
            and (drawn := self._drawn_part(line, vertices))
        ):
            shares = _shares(self._drawn.paths[line][drawn[0]][drawn[1]])
            base = usual_step(np.diff(shares)) * path_length(vertices)
            return replace(flight, base=base, exposures=tuple(shares.tolist()))
        if self._overlap is None and stated.spacing:
            return replace(flight, base=stated.spacing)
        return flight.with_overlap(self._usual_overlap / 100, track_of(vertices))

    def _read_ground_height(self) -> float:
        run, given = self._run, self._run.optional_number("GROUND_HEIGHT")
        absolute = [index for index, one in enumerate(self.stated) if one.reference in ABSOLUTE]
        if given is not None and (self.dem or not absolute):
            why = tr("there is a DEM") if self.dem else tr("no line has heights above a datum")
            run.unused(["GROUND_HEIGHT"], why)
        if self.dem and any(one.reference == ELLIPSOID for one in self.stated):
            run.warn(
                tr(
                    "The lines' heights are above the ellipsoid, and the DEM's are taken to be so "
                    "too. Most DEMs are above sea level, which differs by up to 100 m: convert it "
                    "first, or give HEIGHT."
                )
            )
        if absolute and self._following:
            run.unused(["TERRAIN_FOLLOWING"], tr("lines with heights above a datum keep those"))
        if absolute and given is None and not self.dem:
            self._lack_ground(absolute)
        return 0.0 if self.dem or given is None else given

    def _lack_ground(self, lines: list[int]) -> None:
        references = {self.stated[line].reference for line in lines}
        message = tr(
            "{lines}: the heights are {heights} {reference}, which does not say how high that is "
            "above the ground. Give {ground}, or HEIGHT."
        ).format(
            lines=name_lines(self._drawn.lines.shapes[line] for line in lines),
            heights=range_text([self.stated[line].height for line in lines]),
            reference=listing(map(reference_text, sorted(references))),
            ground=tr("DEM or GROUND_HEIGHT") if self._terrain else "GROUND_HEIGHT",
        )
        if self._terrain or references != {OWN_Z}:
            raise InputError(message)
        # The chain models have always taken lines with a Z, which is often only the ground's.
        usual = self._run.number("HEIGHT", USUAL_HEIGHT)
        assumed = tr("For now {height} is assumed.").format(height=length_text(usual))
        self._run.warn(f"{message} {assumed}")
        for line in lines:
            self.stated[line] = replace(
                self.stated[line], height=usual, reference=GROUND, heights=None
            )

    def _over_ground(self, flight: Flight, line: int, vertices: Places) -> Flight:
        stated = self.stated[line]
        follows = stated.reference == TERRAIN or (
            self._following and stated.reference not in ABSOLUTE
        )
        above = Above.TERRAIN if follows else Above.MEAN_GROUND
        if stated.reference in (GROUND, TERRAIN) and stated.heights is None:
            return replace(flight, above=above)
        shares, heights = self._profile(line, vertices)
        below: Floats = np.zeros(len(SHARES))
        zero = -self._ground_height if stated.reference in ABSOLUTE else math.nan
        if stated.reference == TAKE_OFF and self.dem and not follows:
            zero = self._take_off(self.dem, stated.home)
        if not math.isnan(zero):
            heights, above = heights + zero, Above.DATUM
            if self.dem:
                below = self.dem.at(np.interp(SHARES, _shares(vertices), vertices))
        clearance = (np.interp(SHARES, shares, heights) - below)[~np.isnan(below)]
        name = self._drawn.lines.shapes[line].name
        if not len(clearance):
            raise InputError(
                tr(
                    "Line {name}: the DEM has no heights below it. Check its extent and CRS."
                ).format(name=name)
            )
        if not FLYING_HEIGHTS[0] <= clearance.mean() <= FLYING_HEIGHTS[1]:
            raise InputError(
                tr(
                    "Line {name}: at {height} {reference} it is {clearance} above the ground. "
                    "Check that DEM or GROUND_HEIGHT has the datum of its heights, or give HEIGHT."
                ).format(
                    name=name,
                    height=length_text(stated.height),
                    reference=reference_text(stated.reference),
                    clearance=length_text(clearance.mean()),
                )
            )
        profile = tuple(zip(shares.tolist(), heights.tolist()))
        return replace(
            flight, height=round(float(clearance.mean()), 9), above=above, profile=profile
        )

    def _profile(self, line: int, vertices: Places) -> tuple[Floats, Floats]:
        """Shares of the length and the heights there, from all the drawn vertices between."""
        stated, paths = self.stated[line], self._drawn.paths[line]
        if stated.heights is None:
            return np.zeros(1), np.array([stated.height])
        if drawn := self._drawn_part(line, vertices):
            part, rows = drawn
            return _shares(paths[part][rows]), stated.heights[part][rows]
        every = dict(zip(np.concatenate(paths).tolist(), np.concatenate(stated.heights)))
        return _shares(vertices), np.array([every[vertex] for vertex in vertices.tolist()])

    def _drawn_part(self, line: int, vertices: Places) -> tuple[int, Indices] | None:
        """The part of a line that a strip is from, and all its vertices along the strip."""
        for part, path in enumerate(self._drawn.paths[line]):
            for way in (1, -1):
                if found := indices_along(path[::way], vertices):
                    return part, np.arange(len(path))[::way][found[0] : found[-1] + 1]
        return None

    def _take_off(self, dem: Dem, home: complex | None) -> float:
        """The height of the take-off place in the DEM; NaN if it is not known."""
        if home not in self._take_offs:
            run, ground = self._run, self._drawn.ground
            height = run.number("TAKE_OFF_HEIGHT")
            if math.isnan(height) and home is not None and is_on_earth(ground.crs):
                height = dem.at(
                    ground.from_map(transform(run, np.array([home]), wgs84(), ground.crs))
                )[0]
            if math.isnan(height := self._usual_take_off if math.isnan(height) else height):
                run.warn(
                    tr(
                        "The lines' heights count from the take-off place, whose height is not "
                        "known. The mean ground below them is taken. Give TAKE_OFF_HEIGHT."
                    )
                )
            else:
                run.assume(
                    tr("Take-off"), tr("at a height of {height}").format(height=length_text(height))
                )
            self._take_offs[home] = height
        return self._take_offs[home]

    def describe(self, strips: list[Strip], sources: list[int], flights: list[Flight]) -> None:
        """Log each way of flying, and warn of overlaps that are too small or were overridden."""
        run = self._run
        if self._terrain and not self._take_offs and not run.has("TAKE_OFF"):
            run.unused(
                ["TAKE_OFF_HEIGHT"], tr("it needs a DEM, and level lines above the take-off")
            )
        overlaps = np.array([f.overlap(track_of(s.vertices)) for s, f in zip(strips, flights)])
        ways: dict[tuple[object, ...], list[int]] = {}
        for row, (line, flight) in enumerate(zip(sources, flights)):
            key = flight.camera, self.stated[line].reference, round(math.degrees(flight.tilt))
            ways.setdefault(key, []).append(row)
        for camera in dict.fromkeys(flight.camera for flight in flights):
            describe_camera(run, camera)
        for rows in list(ways.values())[:8]:
            stated = [self.stated[sources[row]] for row in rows]
            text = flight_text([flights[row] for row in rows], overlaps[rows], stated)
            if self.dem:
                text = tr("on average {flight}").format(flight=text)
            which = name_lines(strips[row] for row in rows) if len(ways) > 1 else ""
            run.assume(tr("Flight"), f"{text} ({which})" if which else text)
        other = [
            row
            for row, line in enumerate(sources)
            if (spacing := self.stated[line].spacing)
            and not flights[row].exposures
            and abs(spacing / flights[row].base - 1) > 0.01
        ]
        if other:
            said = tr("photos {spacing} apart").format(
                spacing=range_text([self.stated[sources[row]].spacing or 0 for row in other])
            )
            overridden(
                run,
                "FORWARD_OVERLAP",
                local(f"{self._overlap:g}%"),
                [strips[row].name for row in other],
                said,
            )
        sparse = [
            row
            for row, f in enumerate(flights)
            if not f.exposures and 100 * overlaps[row] < OVERLAPS[0] - 0.5 and f.tilt < 0.3
        ]
        if sparse:
            run.warn(
                tr(
                    "{lines}: photos {base} apart overlap by only {overlap:.0%}, too little to tie "
                    "a strip together. Check the camera and the height, or give FORWARD_OVERLAP."
                ).format(
                    lines=name_lines(strips[row] for row in sparse),
                    base=range_text([flights[row].base for row in sparse]),
                    overlap=max(overlaps[sparse].min(), 0),
                )
            )


def check_gsd_height(gsd: float | None, height: float) -> None:
    if not FLYING_HEIGHTS[0] <= height <= FLYING_HEIGHTS[1]:
        raise InputError(
            tr(
                "A GSD of {gsd} needs a flying height of {height} with this camera. Give GSD in "
                "metres, such as 0.05 for 5 cm."
            ).format(gsd=length_text(gsd or 0), height=length_text(height))
        )


def read_dialog_flight(run: Run, gsd: float | None = None) -> Flight:
    """Where there are no lines to ask: vertical photos as the dialog describes them."""
    camera = chosen_camera(run)
    height = run.number("HEIGHT", USUAL_HEIGHT) if gsd is None else gsd * camera.focal
    check_gsd_height(gsd, height)
    flight = Flight(camera, height, 0)
    flight = flight.with_overlap(run.number("FORWARD_OVERLAP", USUAL_OVERLAP) / 100)
    describe_camera(run, flight.camera)
    run.assume(tr("Flight"), flight_text([flight], np.array([flight.overlap()]), []))
    return flight


def flight_text(flights: list[Flight], overlaps: Floats, stated: list[Stated]) -> str:
    """Of strips with one camera, one tilt and one reference for their heights."""
    heights, reference = (
        range_text([f.height for f in flights]),
        stated[0].reference if stated else GROUND,
    )
    height = tr("{height} high").format(height=heights)
    if reference != GROUND:
        height = f"{range_text([one.height for one in stated])} {reference_text(reference)}"
    if flights[0].above is Above.DATUM:
        height += tr(", which is {height} above the ground").format(height=heights)
    text = tr("{height}, photos {base} apart, {overlap} forward overlap, GSD {pixel}").format(
        height=height,
        base=range_text([flight.base for flight in flights]),
        overlap=" – ".join(
            dict.fromkeys(f"{max(o, 0):.0%}" for o in (overlaps.min(), overlaps.max()))
        ),
        pixel=range_text([flight.ground_pixel for flight in flights]),
    )
    if flights[0].tilt:
        looks = sorted({round(one.look) % 360 for one in stated if one.look is not None})
        text += tr(", tilted {tilt:.3g}° {where}").format(
            tilt=math.degrees(flights[0].tilt),
            where=tr("towards {azimuths}").format(azimuths=listing(f"{look}°" for look in looks))
            if looks
            else tr("forward"),
        )
    return text


def track_of(vertices: Places) -> complex:
    """The direction of a line's longest leg."""
    steps = np.diff(vertices)
    return complex(steps[np.abs(steps).argmax()])


def _shares(vertices: Places) -> Floats:
    travelled = np.cumsum(np.abs(np.diff(vertices, prepend=vertices[0])))
    return travelled / max(travelled[-1], 1e-12)
