"""Buchholtz's triangle chain along an axis."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core.chain.laws import STRETCHED
from ...core.errors.ellipse import rotate, sigma_h
from ...core.errors.sampling import default_spacing
from ...core.geometry.strips import join_parts
from ...core.plan import Strip, name_lines
from ...core.problems import InputError
from ...core.survey.triangle_chain import MAX_LINKS, TriangleChain, best_links, lay_out_chain
from ...core.text import length_text, tr
from ...core.units import ARC_SECOND
from ..algorithm import Algorithm
from ..gis import features
from ..gis.ground import Ground
from ..gis.wkb import WKB_LINE
from ..inputs import parameters as declare
from ..inputs.models.chain import ANGLE_SIGMAS, BASES
from ..inputs.request import ellipses_parameter, exaggeration_parameter, worst_output
from ..outputs.display.classes import classes_for
from ..outputs.display.styles import style_lines
from ..outputs.storage.layers import Column, ResultTable, write_table
from ..outputs.storage.record import record_of
from ..outputs.tables.ellipses import error_columns, lay_out_ellipses, track_columns
from ..run import Results, Run

MAX_NET_POINTS = 20_000


class TriangleChainErrors(Algorithm):
    ID = "trianglechain"

    def displayName(self) -> str:
        return tr("Triangle chain along an axis (Buchholtz)")

    def summary(self) -> str:
        return tr(
            "Lays out Buchholtz's chain of triangles, whose sides are rhombus chains, from an "
            "error-free base at the start of each line. It gives the lines to fly, the errors at "
            "the net points, and the gain over a single chain."
        )

    def definitions(self) -> list[Any]:
        return [
            declare.layer(
                "LINES", tr("Axis"), tr("Drawn from the base outwards."), [declare.LINES]
            ),
            declare.number("BASE", tr("Base (m)"), tr("From one photo to the next."), BASES, 1000),
            declare.number(
                "ANGLE_SIGMA",
                tr("Angle error μ (″)"),
                tr("Of one angle in a photo."),
                ANGLE_SIGMAS,
                60,
            ),
            declare.count(
                "LINKS",
                tr("Bases to a triangle's side (n)"),
                tr("Empty: the best for the longest line."),
                (1, MAX_LINKS),
            ),
            *declare.advanced(exaggeration_parameter()),
            declare.sink(
                "OUTPUT", tr("Flight lines"), tr("The sides and diagonals."), declare.LINES
            ),
            ellipses_parameter(),
            QgsProcessingOutputNumber("BEST_LINKS", tr("The best n")),
            worst_output(),
            QgsProcessingOutputNumber(
                "GAIN", tr("Share by which the worst error is below a single chain's")
            ),
        ]

    def execute(self, run: Run) -> Results:
        layer = features.require_layer(run, "LINES", [features.LINE])
        ground = Ground(run, layer)
        axes = [
            Strip(path, shape.feature.id(), shape.name)
            for shape, parts in zip(layer.shapes, ground.parts(layer))
            for path in join_parts([rings[0] for rings in parts])
        ]
        link = run.number("BASE")
        best = best_links(max((axis.length for axis in axes), default=0), link)
        links = int(run.number("LINKS", best))
        _check(run, axes, links * link)
        chains = [
            lay_out_chain(axis, link, run.number("ANGLE_SIGMA") * ARC_SECOND, links)
            for axis in axes
        ]
        longest = max(chains, key=lambda chain: chain.distance[-1])
        worst, single = float(sigma_h(longest.track)[-1]), float(longest.single[-1])
        run.assume(
            tr("Triangle chain (Buchholtz 1936)"),
            tr(
                "n = {links} (best: {best}), sides of {side}, angle error {angle:g}″; worst error "
                "{worst}, against {single} for a single chain"
            ).format(
                links=links,
                best=best,
                side=length_text(links * link),
                angle=run.number("ANGLE_SIGMA"),
                worst=length_text(worst),
                single=length_text(single),
            ),
        )
        return {
            "OUTPUT": write_table(run, "OUTPUT", _lines(axes, chains, ground), record_of(run)),
            "ELLIPSES": write_table(
                run, "ELLIPSES", _ellipses(run, axes, chains, ground), record_of(run)
            ),
            "BEST_LINKS": best,
            "MAX_SIGMA_H": worst,
            "GAIN": 1 - worst / single if single else 0.0,
        }


def _check(run: Run, axes: list[Strip], side: float) -> None:
    points = 2 * sum(axis.length / side + 1 for axis in axes)
    if not 0 < points <= MAX_NET_POINTS or side > 500_000:
        raise InputError(
            tr(
                "Sides of {side} give {count:,.0f} net points. "
                "The limits are 500 km and {limit:,}. "
                "Change BASE or LINKS."
            ).format(side=length_text(side), count=points, limit=MAX_NET_POINTS)
        )
    if bent := [a for a in axes if abs(a.vertices[-1] - a.vertices[0]) < STRETCHED * a.length]:
        run.warn(
            tr("{lines}: not stretched, so the errors are only a guide.").format(
                lines=name_lines(bent)
            )
        )


def _lines(axes: list[Strip], chains: list[TriangleChain], ground: Ground) -> ResultTable:
    rows = [
        (axis.line, "side" if number < 2 else "diagonal", ground.to_map(line))
        for axis, chain in zip(axes, chains)
        for number, line in enumerate(chain.lines())
    ]
    ids, kinds, shapes = zip(*rows)
    columns = [
        Column("line", tr("Axis (feature id)"), ids, int),
        Column("kind", tr("Kind"), kinds, str),
    ]
    return ResultTable(tr("Flight lines"), columns, WKB_LINE, shapes, ground.crs, style_lines)


def _ellipses(
    run: Run, axes: list[Strip], chains: list[TriangleChain], ground: Ground
) -> ResultTable:
    places, distance, covariance, track, single = (
        np.concatenate([getattr(chain, name) for chain in chains])
        for name in ("places", "distance", "covariance", "track", "single")
    )
    names = [f"T{n}" for c in chains for n in ("0′", "0″", *range(1, len(c.places) - 1))]
    columns = [
        Column(
            "line",
            tr("Axis (feature id)"),
            [a.line for a, c in zip(axes, chains) for _ in c.places],
            int,
        ),
        Column("name", tr("Net point"), names, str),
        Column("station", tr("Distance from the base (m)"), distance),
        *error_columns(rotate(covariance, ground.to_true_north(places))),
        *track_columns(track),
        Column("single", tr("Error of a single chain (m)"), single),
    ]
    spacing = max(abs(places[1] - places[0]), default_spacing(places) / 2)
    drawing = lay_out_ellipses(places, covariance, spacing, run.optional_number("EXAGGERATION"))
    return drawing.table(columns, classes_for(sigma_h(track)), ground.to_map, ground.crs)
