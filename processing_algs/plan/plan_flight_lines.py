"""Flight lines for an area or a corridor."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...core.arrays import Floats, Places, path_length
from ...core.bundle.flight import Flight
from ...core.coverage.views import Needs
from ...core.errors.verdict import percent
from ...core.geometry.flight_lines import Line, Pattern, area_lines, corridor_lines
from ...core.geometry.region import boundary_vertices, coordinates, members
from ...core.geometry.strips import join_parts
from ...core.planner.brief import CLEARANCE, Altitudes, Brief, Pass, Relief, in_flying_order
from ...core.planner.parts import THIN, Part, corridor_parts
from ...core.planner.survey import plan_survey
from ...core.problems import InputError
from ...core.text import length_text, listing, range_text, tr
from ..algorithm import Algorithm
from ..gis.features import LINE, POLYGON, Layer, require_layer
from ..gis.ground import Ground
from ..inputs import parameters as declare
from ..inputs.brief import (
    altitudes_parameter,
    check_interval,
    craft_parameters,
    gsd_parameter,
    read_brief,
    read_gsd,
)
from ..inputs.dem import read_dem, read_relief
from ..inputs.flight.camera import camera_parameters
from ..inputs.flight.flights import read_dialog_flight
from ..inputs.models.planned import planned_figures
from ..outputs.storage.destinations import is_wanted
from ..outputs.storage.layers import write_table
from ..outputs.storage.record import record_of
from ..outputs.tables.planned import centre_table, fitted_lines, flat_lines
from ..run import Results, Run

MAX_CENTRES = 500_000


class PlanFlightLines(Algorithm):
    ID = "planflightlines"

    def displayName(self) -> str:
        return tr("Plan flight lines")

    def summary(self) -> str:
        return tr(
            "Lays strips over polygons or along a corridor's axis. With a DEM it fits their "
            "altitudes, spacing and photo centres to the ground, so that the GSD and the overlaps "
            "hold everywhere. It knows no obstacle that the DEM lacks, and plans no turns."
        )

    def definitions(self) -> list[Any]:
        return [
            declare.layer(
                "INPUT",
                tr("Area or corridor axis"),
                tr("Polygons, with holes and parts; or lines."),
                [declare.POLYGONS, declare.LINES],
            ),
            *camera_parameters(from_lines=False),
            gsd_parameter(
                tr("On the lowest ground. It sets the flying height, in place of HEIGHT.")
            ),
            declare.raster(
                "DEM",
                tr("Terrain (DEM)"),
                tr("In any CRS. HEIGHT is then the greatest above the ground. Empty: flat ground."),
            ),
            altitudes_parameter(),
            declare.number(
                "SIDE_OVERLAP",
                tr("Side overlap (%)"),
                tr("The share of a strip's width that the next strip also covers (side lap)."),
                (0, 95),
                70,
            ),
            declare.number(
                "AZIMUTH",
                tr("Direction of the lines (°)"),
                tr("Clockwise from true north, for polygons. Empty: the cheapest."),
                (-360, 360),
            ),
            declare.count(
                "CROSS_STRIPS", tr("Cross strips"), tr("How many, evenly spread."), (0, 1000), 0
            ),
            declare.number(
                "CORRIDOR_WIDTH",
                tr("Corridor width (m)"),
                tr("For an axis. Empty: a single strip along it."),
                (0, 100_000),
            ),
            *craft_parameters(),
            declare.sink("OUTPUT", tr("Flight lines"), tr("A line for each strip."), declare.LINES),
            declare.sink(
                "CENTRES",
                tr("Photo centres"),
                tr("In flying order, with their altitude z in the DEM's datum."),
                declare.POINTS,
                optional=True,
            ),
            QgsProcessingOutputNumber("PHOTO_COUNT", tr("Number of photos")),
            QgsProcessingOutputNumber("LENGTH", tr("Length of the lines (m)")),
            QgsProcessingOutputNumber("HOURS", tr("Hours from the first photo to the last")),
        ]

    def execute(self, run: Run) -> Results:
        gsd = read_gsd(run)
        flight = read_dialog_flight(run, gsd)
        brief = read_brief(run, flight)
        run.unused(["IMAGE_SIGMA", "TIE_POINTS"], tr("only a prediction needs that"))
        layer = require_layer(run, "INPUT", [POLYGON, LINE])
        ground = Ground(run, layer)
        site, dem = _Site(run, layer, ground), read_dem(run, ground)
        # Half a photo further, the area's edge is in as many photos as its inside.
        overrun = flight.length / 2 if brief.extra is None else brief.extra * flight.base
        lines = site.flat_lines(Pattern(brief.spacing, overrun, site.cross))
        _check_count(
            run, sum(path_length(line.vertices) for line in lines) / flight.base, bool(dem)
        )
        if dem is None:
            run.unused(["ALTITUDES", "CLIMB_RATE"], tr("there is no DEM"))
            passes = in_flying_order([_evenly(line, flight) for line in lines])
            table = flat_lines(lines, passes, flight, ground)
            below: Floats = np.zeros(sum(len(one.places) for one in passes))
        else:
            relief = read_relief(run, dem, ground, boundary_vertices(site.area), brief)
            passes = _over_terrain(run, site, relief, brief)
            table = fitted_lines(passes, flight.camera, ground)
            below = relief.terrain.at(np.concatenate([one.places for one in passes]))
            run.assume(tr("Terrain"), dem.text(below.min(), below.max()))
            altitudes = np.concatenate([one.altitudes for one in passes])
            form = tr("{altitudes} in the DEM's datum, {heights} above the ground")
            run.assume(
                tr("Altitudes"),
                form.format(altitudes=range_text(altitudes), heights=range_text(altitudes - below)),
            )
        length, hours = table.column("length").sum(), brief.craft.hours([p.places for p in passes])
        _describe(run, brief, passes, length, hours, is_flat=dem is None)
        needs = Needs(flight.ground_pixel if gsd or dem else None, brief.forward, brief.side)
        record = record_of(run, **planned_figures(ground, site.area, needs, brief.spacing / 1000))
        results: Results = {"OUTPUT": write_table(run, "OUTPUT", table, record), "CENTRES": None}
        if is_wanted(run, "CENTRES"):
            centres = centre_table(passes, below, flight.camera, ground)
            results["CENTRES"] = write_table(run, "CENTRES", centres, record)
        return results | {"PHOTO_COUNT": len(below), "LENGTH": float(length), "HOURS": hours}


class _Site:
    """The polygons or the corridors to fly, on the ground."""

    def __init__(self, run: Run, layer: Layer, ground: Ground) -> None:
        self._progress, self.cross = run.progress, int(run.number("CROSS_STRIPS"))
        self._axes: list[Places] = []
        self._heading: complex | None = None
        self._width = run.number("CORRIDOR_WIDTH", 0)
        self.area: BaseGeometry
        if layer.kind == POLYGON:
            run.unused(["CORRIDOR_WIDTH"], tr("INPUT holds polygons"))
            if (azimuth := run.optional_number("AZIMUTH")) is not None:
                self._heading = complex(1j * np.exp(-1j * np.radians(azimuth)))
            self.area = ground.region(layer)
            return
        run.unused(["AZIMUTH"], tr("INPUT holds a corridor's axis"))
        self._axes = join_parts([rings[0] for parts in ground.parts(layer) for rings in parts])
        if not self._axes:
            raise InputError(tr("{label} has no line with a length.").format(label=layer.label))
        half = max(self._width / 2, THIN)
        self.area = unary_union(
            [LineString(coordinates(axis)).buffer(half, 4, cap_style=2) for axis in self._axes]
        )

    def flat_lines(self, pattern: Pattern) -> list[Line]:
        if not self._axes:
            return area_lines(self.area, self._heading, pattern, self._progress)
        return [line for axis in self._axes for line in corridor_lines(axis, self._width, pattern)]

    def parts(self, brief: Brief) -> list[Part]:
        if not self._axes:
            return [Part(part, self._heading, self.cross) for part in members(self.area)]
        return [
            part
            for axis in self._axes
            for part in corridor_parts(axis, self._width, self.cross, brief)
        ]


def _check_count(run: Run, photos: float, has_dem: bool) -> None:
    limit = MAX_CENTRES * (1 if has_dem or is_wanted(run, "CENTRES") else 40)
    if photos > limit:
        raise InputError(
            tr(
                "That would be {count:,.0f} photos, and the limit is {limit:,}. Increase HEIGHT or "
                "GSD, decrease the overlaps, or split the area."
            ).format(count=photos, limit=limit)
        )


def _evenly(line: Line, flight: Flight) -> Pass:
    along = np.append(0, np.cumsum(np.abs(np.diff(line.vertices))))
    count = int(np.ceil(along[-1] / flight.base)) + 1
    places = np.interp(np.linspace(0, along[-1], max(count, 2)), along, line.vertices)
    return Pass(places, np.full(len(places), flight.height), line.is_cross)


def _over_terrain(run: Run, site: _Site, relief: Relief, brief: Brief) -> list[Pass]:
    if brief.altitudes is not Altitudes.FOLLOW:
        run.unused(["CLIMB_RATE"], tr("the strips are level"))
    survey = run.compute(plan_survey, site.parts(brief), relief, brief, run.progress.part(0.2, 0.9))
    if split := [number for number, one in enumerate(survey.passes, 1) if one.is_split]:
        run.assume(
            tr("Split strips"),
            tr("{names}, where no one strip keeps the GSD and clears the ground").format(
                names=listing(split)
            ),
        )
    if short := [number for number, one in enumerate(survey.passes, 1) if one.is_cut_short]:
        run.warn(
            tr(
                "Beyond an end of these lines the ground comes within {clearance} of the camera, "
                "so they have fewer extra photos: {names}. Turn away or climb there."
            ).format(clearance=length_text(CLEARANCE * brief.height), names=listing(short))
        )
    if survey.share:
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
    return survey.passes


def _describe(
    run: Run, brief: Brief, passes: list[Pass], length: float, hours: float, is_flat: bool
) -> None:
    form = tr("{count}, at most {spacing} apart, {length} in all, {photos:,} photos")
    run.assume(
        tr("Flight lines"),
        form.format(
            count=len(passes),
            spacing=length_text(brief.spacing),
            length=length_text(length),
            photos=sum(len(one.places) for one in passes),
        ),
    )
    time = tr("{hours:.1f} hours") if hours >= 1 else tr("{minutes:.0f} minutes")
    run.assume(
        tr("Time"),
        tr("{time} at {speed:g} m/s, with {turn:g} s for a turn").format(
            time=time.format(hours=hours, minutes=max(60 * hours, 1)),
            speed=brief.craft.speed,
            turn=brief.craft.turn,
        ),
    )
    base = brief.base_ratio * brief.height
    check_interval(
        run, brief, base if is_flat else min(np.abs(np.diff(one.places)).min() for one in passes)
    )
