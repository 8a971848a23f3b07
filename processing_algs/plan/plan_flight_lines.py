"""Flight lines for an area or a corridor."""

from __future__ import annotations

from typing import Any

from ...core.arrays import path_length
from ...core.bundle.limits import MAX_PHOTOS
from ...core.coverage.views import Needs
from ...core.geometry.region import boundary_vertices
from ...core.geometry.strips import join_parts
from ...core.planner.site import FlightPlan, Site
from ...core.problems import InputError
from ...core.text import tr
from ..algorithm import Algorithm
from ..gis.features import LINE, POLYGON, Layer, require_layer
from ..gis.ground import Ground
from ..inputs import parameters as declare
from ..inputs.brief import (
    altitudes_parameter,
    azimuth_parameter,
    centres_output,
    check_interval,
    craft_parameters,
    describe_plan,
    gsd_parameter,
    plan_outputs,
    plan_results,
    read_brief,
    read_gsd,
    read_heading,
    read_oblique_margin,
)
from ..inputs.dem import read_dem, read_relief
from ..inputs.flight.camera import camera_parameters
from ..inputs.flight.flights import read_dialog_flight
from ..inputs.models.planned import planned_figures
from ..outputs.storage.destinations import is_wanted
from ..outputs.storage.layers import write_table
from ..outputs.storage.record import record_of
from ..outputs.tables.planned import centre_table, line_table
from ..run import Results, Run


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
            azimuth_parameter(),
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
            centres_output(),
            *plan_outputs(),
        ]

    def execute(self, run: Run) -> Results:
        gsd = read_gsd(run)
        flight = read_dialog_flight(run, gsd)
        brief = read_brief(run, flight)
        run.unused(["IMAGE_SIGMA", "TIE_POINTS"], tr("only a prediction needs that"))
        layer = require_layer(run, "INPUT", [POLYGON, LINE])
        ground = Ground(run, layer)
        wanted, dem = _read_site(run, layer, ground), read_dem(run, ground)
        site = wanted.widened(read_oblique_margin(run, brief))
        lines = site.flat_lines(brief, run.progress)
        _check_count(run, sum(path_length(line.vertices) for line in lines) / brief.base, bool(dem))
        relief = None
        if dem is None:
            run.unused(["ALTITUDES", "CLIMB_RATE"], tr("there is no DEM"))
            plan = FlightPlan.on_lines(lines, brief)
        else:
            relief = read_relief(run, dem, ground, boundary_vertices(site.area), brief)
            plan = run.compute(FlightPlan.fitted, site, brief, relief, run.progress.part(0.2, 0.9))
        below = describe_plan(run, plan, dem, relief)
        check_interval(run, brief.camera, brief.craft.speed, plan.shortest_base)
        needs = Needs(flight.ground_pixel if gsd or dem else None, brief.forward, brief.side)
        record = record_of(run, **planned_figures(ground, wanted.area, needs, brief.spacing / 1000))
        results: Results = {"OUTPUT": write_table(run, "OUTPUT", line_table(plan, ground), record)}
        centres = centre_table(plan, below, ground) if is_wanted(run, "CENTRES") else None
        results["CENTRES"] = centres and write_table(run, "CENTRES", centres, record)
        return results | plan_results(plan)


def _read_site(run: Run, layer: Layer, ground: Ground) -> Site:
    cross = int(run.number("CROSS_STRIPS"))
    if layer.kind == POLYGON:
        run.unused(["CORRIDOR_WIDTH"], tr("INPUT holds polygons"))
        return Site(ground.region(layer), read_heading(run), cross)
    run.unused(["AZIMUTH"], tr("INPUT holds a corridor's axis"))
    axes = join_parts([rings[0] for parts in ground.parts(layer) for rings in parts])
    if not axes:
        raise InputError(tr("{label} has no line with a length.").format(label=layer.label))
    return Site.along(axes, run.number("CORRIDOR_WIDTH", 0), cross)


def _check_count(run: Run, photos: float, has_dem: bool) -> None:
    limit = MAX_PHOTOS * (1 if has_dem or is_wanted(run, "CENTRES") else 40)
    if photos > limit:
        raise InputError(
            tr(
                "That would be {count:,.0f} photos, and the limit is {limit:,}. Increase HEIGHT or "
                "GSD, decrease the overlaps, or split the area."
            ).format(count=photos, limit=limit)
        )
