"""Fixed points, their ellipses, Mitter's error figure and the residuals, as layers."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....core.errors.ellipse import semi_axes, sigma_h
from ....core.survey.directions import Directions
from ....core.survey.point_fix import Figure, Fix, error_figure
from ....core.text import tr
from ....core.units import ARC_SECOND, round_down
from ...gis.ground import Ground
from ...gis.wkb import WKB_LINE, WKB_POINT
from ..display.classes import classes_for
from ..display.styles import style_kinds, style_points
from ..storage.layers import Column, ResultTable
from .ellipses import enlarged, error_columns, lay_out_ellipses

MAX_MEETINGS = 300  # for one point; the lightest are left out


def fix_tables(
    directions: Directions, fix: Fix, sets: list[str], ground: Ground, exaggeration: float | None
) -> dict[str, ResultTable]:
    """By output name. The ellipses and the figure share one scale."""
    places = fix.places[fix.new]
    on_map = ground.to_map(places)
    figures = [error_figure(directions, fix, point) for point in fix.new]
    majors = semi_axes(fix.covariance)[0]
    reaches = [
        max(3 * major, 1.5 * np.abs(f.feet).max(), 1e-4) for major, f in zip(majors, figures)
    ]
    room = np.median(np.abs(fix.places[directions.target] - fix.places[directions.station])) / 3
    factor = exaggeration or round_down(room / max(reaches))
    columns = [
        Column("name", tr("Name"), [directions.names[point] for point in fix.new], str),
        Column("x", "x", on_map.real),
        Column("y", "y", on_map.imag),
        *error_columns(fix.covariance),
    ]
    drawing = lay_out_ellipses(places, fix.covariance, room, factor)
    return {
        "ELLIPSES": drawing.table(
            columns, classes_for(sigma_h(fix.covariance)), ground.to_map, ground.crs
        ),
        "FIGURE": _figure(directions, fix, list(zip(figures, reaches)), ground, factor),
        "OUTPUT": ResultTable(
            tr("New points"),
            columns,
            WKB_POINT,
            on_map,
            ground.crs,
            partial(style_points, label="name"),
        ),
        "RESIDUALS": _residuals(directions, fix, sets),
    }


def _figure(
    directions: Directions,
    fix: Fix,
    figures: list[tuple[Figure, float]],
    ground: Ground,
    factor: float,
) -> ResultTable:
    rows, shapes = [], []
    circle = np.exp(2j * np.pi * np.arange(25) / 24)
    for point, (figure, reach) in zip(fix.new, figures):
        name, labels = directions.names[point], [directions.label(row) for row in figure.rows]
        drawn = []
        for label, foot, ahead in zip(labels, figure.feet, figure.aheads):
            rows.append((name, "ray", label, None, foot.real, foot.imag))
            drawn.append(foot + ahead * reach * np.array([-1, 1]))
        for k in np.argsort(-figure.weights)[:MAX_MEETINGS]:
            meeting, weight = figure.meetings[k], figure.weights[k]
            pair = " × ".join(labels[ray] for ray in figure.pairs[k])
            rows.append((name, "intersection", pair, weight, meeting.real, meeting.imag))
            # A flat intersection lies far off and weighs nothing: it keeps its row, but no shape.
            drawn.append(
                meeting + circle * reach * 0.15 * weight**0.5
                if abs(meeting) < 1.2 * reach
                else None
            )
        shapes += [
            None if line is None else ground.to_map(fix.places[point] + factor * line)
            for line in drawn
        ]
    headings = [
        ("name", tr("New point"), str),
        ("kind", tr("Kind"), str),
        ("rays", tr("Rays"), str),
        ("weight", tr("Share of the weight"), float),
        ("d_e", tr("East of the point (m)"), float),
        ("d_n", tr("North of the point (m)"), float),
    ]
    columns = [
        Column(name, alias, values, kind)
        for (name, alias, kind), values in zip(headings, zip(*rows))
    ]
    kinds = {"ray": tr("ray"), "intersection": tr("intersection, its area by weight")}
    style = partial(
        style_kinds, kinds=kinds, label="if(kind = 'ray', rays, NULL)", at="start_point($geometry)"
    )
    return ResultTable(
        enlarged(tr("Error figure"), factor), columns, WKB_LINE, shapes, ground.crs, style
    )


def _residuals(directions: Directions, fix: Fix, sets: list[str]) -> ResultTable:
    columns = [
        Column("station", tr("Station"), [directions.names[i] for i in directions.station], str),
        Column("target", tr("Target"), [directions.names[i] for i in directions.target], str),
        Column("set", tr("Set"), [text or None for text in sets], str),
        Column("residual", tr("Residual (″)"), fix.residuals / ARC_SECOND),
        Column("normalised", tr("Residual over its own sigma"), fix.normalised),
        Column("blunder", tr("Likely blunder"), fix.blunder, int),
    ]
    return ResultTable(tr("Residuals"), columns)
