"""The report's tables, as rows of text under a row of headings."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsVectorLayer

from ....core.errors import standards
from ....core.errors.statistic import Statistic
from ....core.errors.verdict import (
    HEIGHT,
    PLAN,
    Axis,
    Figures,
    are_heights_determined,
    budgets_of,
    has_heights,
    limits_of,
    statistic_of,
    strip_key,
)
from ....core.text import figure, length_text, length_unit, local, tr
from ...settings import is_empty

Rows = list[list[str]]


def standards_table(figures: Figures) -> Rows:
    east, north, rmse = (figures[f"rms_sigma_{axis}"] for axis in "enh")
    nssda, applies = standards.nssda_horizontal(east, north)
    caveat = tr(" Outside its range here: the two RMSEs differ by more than 0.6 to 1. Use CE95.")
    rows = [
        [tr("Measure"), tr("Predicted"), tr("Rule and source")],
        [
            tr("RMSE east, north"),
            f"{length_text(east)}, {length_text(north)}",
            tr("Over the ground."),
        ],
        [tr("RMSE in plan"), length_text(rmse), tr("The root of the sum of the two squares.")],
        _asprs_row(tr("ASPRS horizontal class it would support"), figures, PLAN),
        [
            "CE90",
            length_text(figures["ce90"]),
            tr("Exact radius for 90% of all errors on the ground."),
        ],
        ["CE95", length_text(figures["ce95"]), tr("The same for 95%.")],
        [
            tr("NSSDA horizontal accuracy"),
            length_text(nssda),
            tr("FGDC-STD-007.3-1998: 2.4477 times the mean of the two RMSEs.")
            + ("" if applies else caveat),
        ],
        [
            tr("Largest NMAS map scale"),
            local(f"1:{standards.nmas_denominator(figures['ce90']):,.0f}"),
            tr(
                "US National Map Accuracy Standards (1947): CE90 within 1/30 inch on the map, "
                "or 1/50 inch from 1:20,000."
            ),
        ],
    ]

    if has_heights(figures):
        height = figures["rms_sigma_z"]
        rows += [
            [
                tr("RMSE in height"),
                length_text(height),
                tr("Of well-defined points on open ground."),
            ],
            [
                tr("Worst sigma in plan, height"),
                ", ".join(length_text(figures[f"max_{axis.sigma}"]) for axis in (PLAN, HEIGHT)),
                tr("At any one place."),
            ],
            _asprs_row(tr("ASPRS vertical class it would support"), figures, HEIGHT),
            [
                tr("NSSDA vertical accuracy"),
                length_text(1.96 * height),
                tr("1.96 times that RMSE."),
            ],
        ]
    return rows


def _asprs_row(title: str, figures: Figures, axis: Axis) -> list[str]:
    rmse, control = figures[f"rms_{axis.sigma}"], figures.get(f"control_rmse_{axis.sigma[-1]}")
    predicted, allowed = standards.asprs_class(rmse), standards.asprs_class(rmse, control or 0)
    if control is None:
        why = tr("Limited by the predicted RMSE. Predict again to have the control checked too.")
    elif allowed > predicted:
        why = tr(
            "Limited by the control: its RMSE of {rmse} may be half the class. The prediction "
            "alone would support {own} cm."
        ).format(rmse=length_text(control), own=figure(predicted))
    else:
        why = tr("Limited by the predicted RMSE.")
    source = tr("ASPRS standards, edition 2, version 2 (2024).")
    budget = budgets_of(figures).get(axis)
    if figures["covered_share"] < 1:
        return [title, tr("none"), tr("Part of the ground has no prediction.")]
    if budget and budget.is_undetermined:
        return [title, tr("none"), tr("The flight does not determine this error.")]
    return [title, f"{figure(allowed)}-cm", f"{source} {why}" if axis == PLAN else why]


def lines_table(ellipses: QgsVectorLayer, figures: Figures) -> Rows:
    """A row for each line, over its part in the area of interest."""
    heights, targets = has_heights(figures), limits_of(figures)
    names = ["station", "sigma_h", "s_along", "s_across", *["sigma_z"] * heights]
    by_line: dict[tuple[Any, str], list[list[float]]] = {}
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    for row in ellipses.getFeatures(request):
        line = (0, tr("sites")) if is_empty(row["strip"]) else (row["line"], str(row["strip"]))
        values = [math.nan if is_empty(row[name]) else row[name] for name in names]
        by_line.setdefault(line, []).extend([values] if row["in_area"] else [])
    sigmas = [row[1] for rows in by_line.values() for row in rows if not math.isnan(row[1])]
    unit, size = length_unit(float(np.median(sigmas or [0])))
    errors = [tr("RMS"), tr("Worst"), tr("Worst along"), tr("Worst across"), tr("Worst height")]
    header = [
        tr("Line"),
        tr("Stations"),
        tr("Worst at"),
        *(f"{e} ({unit})" for e in errors[: len(names)]),
    ]
    # No one line passes or fails a target for the whole area.
    is_judged = bool(targets) and statistic_of(figures) is Statistic.WORST
    table = [[*header, tr("Target")]]
    for (number, name), stations in by_line.items():
        found = np.reshape(stations, (-1, len(names)))
        found = found[~np.isnan(found[:, 1])]
        gap, *between = figures.get("lines", {}).get(strip_key(number, name), [None])
        if not len(found) and not any(between):
            reason = tr("no prediction") if stations or gap else tr("outside the area")
            table.append([name[:40], "0", *["–"] * (len(header) - 2), reason])
            continue
        worst = found[:, 1:].max(axis=0) if len(found) else np.full(len(names) - 1, np.nan)
        columns = [0, 3][: len(between)]
        worst[columns] = np.fmax(worst[columns], np.array(between, float))
        missed = [
            axis
            for axis, target in targets.items()
            if worst[0 if axis == PLAN else 3] > target
            or (axis == HEIGHT and not are_heights_determined(figures))
        ]
        rms = np.sqrt(np.mean(found[:, 1] ** 2)) if len(found) else np.nan
        station = found[found[:, 1].argmax(), 0] if len(found) else np.nan
        table.append(
            [
                name[:40],
                str(len(found)),
                "–" if np.isnan(station) else length_text(station),
                *(
                    "–" if np.isnan(value) else local(f"{value / size:.1f}")
                    for value in (rms, *worst)
                ),
                _outcome(is_judged, missed * is_judged, bool(gap) or len(found) < len(stations)),
            ]
        )
    return table


def _outcome(aiming: bool, missed: list[Axis], has_gaps: bool) -> str:
    if missed:
        return tr("missed in height") if missed == [HEIGHT] else tr("missed")
    return tr("has gaps") if has_gaps else tr("met") if aiming else "–"


def coordinate_headings(crs: QgsCoordinateReferenceSystem) -> list[str]:
    return (
        [tr("Longitude"), tr("Latitude")] if crs.isGeographic() else [tr("Easting"), tr("Northing")]
    )


def coordinate_texts(
    point: list[float], crs: QgsCoordinateReferenceSystem, is_rough: bool = False
) -> list[str]:
    """To the millimetre, or roughly to the metre."""
    decimals = (8 if crs.isGeographic() else 3) - 3 * is_rough
    return [local(f"{value:.{decimals}f}") for value in point]


def control_table(figures: Figures, crs: QgsCoordinateReferenceSystem) -> Rows:
    """The points as the prediction read them, in the CRS of its results."""
    heights = has_heights(figures)
    table = [
        [
            tr("Point"),
            *coordinate_headings(crs),
            tr("Height (m)"),
            tr("σ in plan"),
            tr("σ in height"),
            tr("Fixes"),
        ]
    ]
    for name, x, y, z, sigma, sigma_z, fixes in figures.get("control", []):
        table.append(
            [
                name[:30],
                *coordinate_texts([x, y], crs),
                "–" if z is None else local(f"{z:.3f}"),
                length_text(sigma),
                length_text(sigma_z) if heights and "height" in fixes else "–",
                fixes,
            ]
        )
    return table
