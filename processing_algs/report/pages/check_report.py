"""The report on check points. It borrows the pages of the prediction's template."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsLayoutFrame, QgsLayoutItemLabel, QgsLayoutItemPicture, QgsProject

from ....core.arrays import Floats, Places
from ....core.errors import standards
from ....core.errors.check_points import Check
from ....core.errors.verdict import HEIGHT, PLAN, Axis
from ....core.text import figure, length_text, length_unit, local, tr
from ...outputs.display.charts import Panel, Series, chart
from ...outputs.display.classes import ACCENT, INK
from ...outputs.display.styles import style_vectors
from ...outputs.storage.layers import ResultTable, memory_layer
from ...outputs.storage.record import record_of
from ...resources import TEMPLATE
from ...run import Results, Run
from .coverage import COVERAGE
from .flow import spare_room
from .items import (
    drop_page,
    drop_whole_page,
    find,
    load_template,
    remove,
    set_lead,
    set_svg,
    set_table,
    set_texts,
)
from .layout import export_pdf
from .maps import Shown, choose_view, crs_text, fill_map
from .sections import Section, arrange
from .tables import Rows

NOT_NEEDED = (
    *("worst_marker", "worst_symbol", "worst_key", "reference_ellipse", "reference_label"),
    *("caution", "where", "budget", "budget_heading"),
    *(
        f"{name}_{part}"
        for name in ("short", "control", "reliability", "strips", "checks", "settings", "options")
        for part in ("table", "heading")
    ),
)


@dataclass(frozen=True)
class Claims:
    """What may be said by each standard, in plan or in height."""

    asprs: str
    nssda: str

    @classmethod
    def of(cls, rmse: float, places: Places, errors: Floats, survey: float) -> Claims:
        size = standards.asprs_class(rmse)
        asprs = tr("It meets the {size}-cm class.").format(size=figure(size))
        if objections := standards.asprs_objections(size / 100, places, errors, survey):
            asprs = tr("No class can be claimed. For that of {size} cm, {objections}.").format(
                size=figure(size), objections="; ".join(objections)
            )
        nssda = tr("At 95%, from all points.")
        if objections := standards.nssda_objections(places):
            nssda += tr(" It is no test by the NSSDA: {objections}.").format(
                objections="; ".join(objections)
            )
        return cls(asprs, nssda)


@dataclass(frozen=True)
class Checked:
    """What `checkpoints` found. `predicted` has a sigma for each point, or NaN."""

    vectors: ResultTable
    checks: dict[Axis, Check]
    claims: dict[Axis, Claims]
    predicted: dict[Axis, Floats]
    results: Results
    verdict: str


def factor_text(check: Check) -> str:
    if check.factor is None:
        return "–"
    value, low, high = check.factor.value, check.factor.low, check.factor.high
    if low is None:
        return local(f"{value:.2f}")
    return tr("{:.2f} (95%: {:.2f} to {:.2f})").format(value, low, high)


def write_check_report(run: Run, checked: Checked) -> str:
    project = QgsProject()
    layer = project.addMapLayer(memory_layer(checked.vectors))
    layout, view = load_template(TEMPLATE, project), choose_view(run, [layer])
    view.extent.scale(1.15)  # room for the labels
    spare = layout.itemById("short_table").pagePos().y()
    for name in ("map_d", "designs", "map_s"):
        drop_whole_page(layout, name)
    for name in NOT_NEEDED:
        while item := layout.itemById(name):
            remove(layout, item)
    set_texts(layout, texts := _texts(run, checked) | {"crs": crs_text(view, layer.crs())})
    set_lead(layout, checked.verdict, texts["verdict"])
    fill_map(layout, "", view, [Shown(layer, style_vectors, checked.vectors.title)])
    set_table(layout, "standards", _figures_table(checked))
    set_table(layout, "lines_table", _points_table(checked.vectors))
    heading, frame = (
        find(layout, "lines_heading", QgsLayoutItemLabel),
        find(layout, "lines_table", QgsLayoutFrame),
    )
    picture, panels = find(layout, "profiles", QgsLayoutItemPicture), _panels(checked)
    for name in ("map_z", f"map{COVERAGE}"):
        drop_page(layout, layout.itemById(name))
    if not panels:
        drop_page(layout, picture)
    standards_page = layout.itemById("standards").page()
    arrange(
        layout, [Section(heading, frame)], frame.page(), spare_room(layout, standards_page, spare)
    )
    if panels:
        set_svg(picture, chart(panels, picture.rect().width(), picture.rect().height(), False))
    return export_pdf(run, layout, "REPORT")


def _texts(run: Run, checked: Checked) -> dict[str, str]:
    plan, height, results = checked.checks[PLAN], checked.checks.get(HEIGHT), checked.results
    sentences = [
        tr("The error {where} is {factor} times the prediction.").format(
            where=axis.word, factor=factor_text(check)
        )
        for axis, check in checked.checks.items()
        if check.factor
    ]
    return {
        "title": tr("Check points"),
        "subtitle": tr("Measured accuracy, from {count} points.").format(count=len(plan.blunder)),
        "verdict": " ".join(sentences) or tr("There is no prediction to compare with."),
        "worst": length_text(plan.rmse),
        "worst_caption": tr("RMSE in plan, without blunders"),
        "rms": length_text(height.rmse) if height else "–",
        "rms_caption": tr("RMSE in height, without blunders"),
        "share": str(results["BLUNDERS"]),
        "share_caption": tr("likely blunders"),
        "profiles_heading": tr("Measured against predicted"),
        "standards_heading": tr("Figures, and those of the standards"),
        "assumptions_heading": tr("Findings and limits"),
        "assumptions": "\n\n".join(record_of(run).lines()),
        "lines_heading": tr("Errors, measured less surveyed"),
        "footer": tr("Check points, evaluated by Flight Accuracy."),
    }


def _figures_table(checked: Checked) -> Rows:
    rows, results = [[tr("Measure"), tr("Found"), tr("Rule and source")]], checked.results
    tested = {
        True: tr("A significant bias."),
        False: tr("Within what the prediction allows."),
        None: tr("Not tested for bias."),
    }
    for axis, check in checked.checks.items():
        asprs = results["ASPRS_RMSE_H" if axis == PLAN else "ASPRS_RMSE_V"]
        rows += [
            [
                tr("RMSE {where}, all points").format(where=axis.word),
                length_text(check.rmse_all),
                tr("Blunders stay in."),
            ],
            [
                tr("Mean {where}").format(where=axis.word),
                ", ".join(map(length_text, check.bias)),
                tested[check.is_biased],
            ],
            [
                tr("ASPRS RMSE {where}").format(where=axis.word),
                length_text(asprs),
                tr("With the survey's own error. ") + checked.claims[axis].asprs,
            ],
        ]
    if results["ASPRS_RMSE_3D"] is not None:
        rows.append(
            [
                tr("ASPRS RMSE in 3D"),
                length_text(results["ASPRS_RMSE_3D"]),
                tr("ASPRS standards, edition 2, version 2 (2024)."),
            ]
        )
    classes = (results[f"FRANCE_CLASS_{letter}"] for letter in "HV")
    rows.append(
        [
            tr("France: finest class in plan, height"),
            ", ".join(length_text(size) for size in classes if size is not None),
            tr("Arrêté of 16 September 2003: the mean, and two thresholds."),
        ]
    )
    east, north = (
        float(np.sqrt(np.mean(checked.vectors.column(name) ** 2))) for name in ("d_e", "d_n")
    )
    nssda, applies = standards.nssda_horizontal(east, north)
    caveat = (
        ""
        if applies
        else tr(" Outside its range here: the two RMSEs differ by more than 0.6 to 1.")
    )
    rows.append(
        [
            tr("NSSDA horizontal accuracy"),
            length_text(nssda),
            checked.claims[PLAN].nssda + caveat,
        ]
    )
    if HEIGHT in checked.checks:
        rows.append(
            [
                tr("NSSDA vertical accuracy"),
                length_text(1.96 * checked.checks[HEIGHT].rmse_all),
                checked.claims[HEIGHT].nssda,
            ]
        )
    return rows


def _points_table(vectors: ResultTable) -> Rows:
    names = {
        "d_e": tr("East"),
        "d_n": tr("North"),
        "d_z": tr("Height"),
        "d_h": tr("In plan"),
        "sigma_h": tr("Predicted plan"),
        "sigma_z": tr("Predicted height"),
    }
    unit, size = length_unit(float(np.median(vectors.column("d_h"))) or 0.01)
    values = np.column_stack([vectors.column(name) for name in names]) / size
    return [[tr("Point"), *(f"{title} ({unit})" for title in names.values()), ""]] + [
        [
            str(name)[:30],
            *("–" if np.isnan(v) else local(f"{v:.1f}") for v in row),
            tr("blunder") * int(wrong),
        ]
        for name, row, wrong in zip(vectors.columns[0].values, values, vectors.column("blunder"))
    ]


def _panels(checked: Checked) -> list[Panel]:
    panels, sound = [], checked.vectors.column("blunder") == 0
    for axis, predicted in checked.predicted.items():
        measured = np.abs(checked.vectors.column("d_h" if axis == PLAN else "d_z"))
        if (known := sound & (predicted > 0) & np.isfinite(measured)).any():
            unit, size = length_unit(float(predicted[known].max()))
            ends = np.array([0, 1.05 * predicted[known].max() / size])
            series = [
                Series(
                    tr("check point (no blunders)"),
                    predicted[known] / size,
                    measured[known] / size,
                    ACCENT,
                    "dots",
                    2.5,
                ),
                Series(tr("as predicted"), ends, ends, INK),
                Series(tr("twice that"), ends, 2 * ends, INK, "6,4"),
            ]
            title = tr("Measured error {where}").format(where=axis.word)
            panels.append(Panel(title, tr("predicted ({unit})").format(unit=unit), unit, series))
    return panels
