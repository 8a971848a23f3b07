"""Flight lines for an area or a corridor."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import path_length
from ...core.geometry.flight_lines import Line, Pattern, area_lines, corridor_lines
from ...core.geometry.strips import join_parts
from ...core.text import length_text, tr
from ..algorithm import Algorithm
from ..gis.features import LINE, POLYGON, Layer, require_layer
from ..gis.ground import Ground
from ..gis.wkb import WKB_LINE
from ..inputs import parameters as declare
from ..inputs.flight.camera import camera_parameters
from ..inputs.flight.flights import read_dialog_flight
from ..outputs.display.styles import style_lines
from ..outputs.storage.layers import Column, ResultTable, write_table
from ..outputs.storage.record import record_of
from ..outputs.tables.flight_lines import camera_columns, flight_columns
from ..run import Results, Run


class PlanFlightLines(Algorithm):
    ID = "planflightlines"

    def displayName(self) -> str:
        return tr("Plan flight lines")

    def summary(self) -> str:
        return tr(
            "Lays strips over polygons or along a corridor's axis, from the camera and the "
            "overlaps. They feed a prediction: they are no mission, and know nothing of obstacles."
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
                tr("Clockwise from true north, for polygons. Empty: that of the fewest lines."),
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
            declare.sink("OUTPUT", tr("Flight lines"), tr("A line for each strip."), declare.LINES),
        ]

    def execute(self, run: Run) -> Results:
        flight = read_dialog_flight(run)
        run.unused(["IMAGE_SIGMA", "TIE_POINTS"], tr("only a prediction needs that"))
        layer = require_layer(run, "INPUT", [POLYGON, LINE])
        ground = Ground(run, layer)
        spacing = flight.width * (1 - run.number("SIDE_OVERLAP") / 100)
        # Half a photo further, the area's edge is in as many photos as its inside.
        pattern = Pattern(spacing, flight.length / 2, int(run.number("CROSS_STRIPS")))
        lines = _lay_out(run, layer, ground, pattern)
        lengths = np.array([path_length(line.vertices) for line in lines])
        photos = np.ceil(lengths / flight.base) + 1
        run.assume(
            tr("Flight lines"),
            tr("{count}, {spacing} apart, {length} in all, about {photos:,.0f} photos").format(
                count=len(lines),
                spacing=length_text(spacing),
                length=length_text(lengths.sum()),
                photos=photos.sum(),
            ),
        )
        camera = flight.camera
        figures = {"focal_px": camera.focal, "px_along": camera.along, "px_across": camera.across}
        figures["pixel_um"] = camera.pixel_um
        columns = [
            Column("name", tr("Name"), range(1, len(lines) + 1), str),
            *flight_columns(kind=["cross" if line.is_cross else "strip" for line in lines]),
            Column("length", tr("Length (m)"), lengths),
            *flight_columns(
                height=[flight.height] * len(lines), spacing=[flight.base] * len(lines)
            ),
            Column("photos", tr("Photos"), photos, int),
            *camera_columns([{"camera": camera.name} if camera.name else figures] * len(lines)),
        ]
        ends = np.cumsum([len(line.vertices) for line in lines])[:-1]
        shapes = np.split(ground.to_map(np.concatenate([line.vertices for line in lines])), ends)
        table = ResultTable(tr("Flight lines"), columns, WKB_LINE, shapes, ground.crs, style_lines)
        return {"OUTPUT": write_table(run, "OUTPUT", table, record_of(run))}


def _lay_out(run: Run, layer: Layer, ground: Ground, pattern: Pattern) -> list[Line]:
    if layer.kind == POLYGON:
        run.unused(["CORRIDOR_WIDTH"], tr("INPUT holds polygons"))
        azimuth = run.optional_number("AZIMUTH")
        heading = None if azimuth is None else complex(1j * np.exp(-1j * np.radians(azimuth)))
        return area_lines(ground.region(layer), heading, pattern, run.progress)
    run.unused(["AZIMUTH"], tr("INPUT holds a corridor's axis"))
    axes = join_parts([rings[0] for parts in ground.parts(layer) for rings in parts])
    width = run.number("CORRIDOR_WIDTH", 0)
    return [line for axis in axes for line in corridor_lines(axis, width, pattern)]
