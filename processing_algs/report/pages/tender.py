"""The pages of a tender: the design and its cost, the designs that were tried, and their tables."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPrintLayout, QgsVectorLayer
from shapely.geometry import Polygon

from ....core.errors.outlook import chance_of_passing, chance_text
from ....core.errors.verdict import HEIGHT, PLAN, Figures, Verdict, statistic_of, targets_of
from ....core.text import figure, length_text, length_unit, local, points_text, time_text, tr
from ...gis.wkb import WKB_POINT, WKB_POLYGON
from ...outputs.display.charts import Panel, Series
from ...outputs.display.classes import ACCENT, INK
from ...outputs.display.styles import style_area, style_checks, style_control, style_numbered_lines
from ...outputs.storage.layers import Column, ResultTable, memory_layer
from ...outputs.storage.record import Record
from ...resources import PROVIDER
from ...run import Run
from ...settings import Origin, is_empty
from .items import set_chart, set_table, set_texts
from .maps import Shown, View, choose_view, fill_map
from .tables import Rows, coordinate_headings, coordinate_texts

TENDER = "_d"  # the suffix of the first page's items, and of its layers
DESIGN_FIELDS = ("cost", "judged_h", "judged_z", "outcome", "chosen")


def tender_layers(record: Record, crs: QgsCoordinateReferenceSystem) -> dict[str, Any]:
    design = record.figures["design"]
    area = [Polygon(outer, holes) for outer, *holes in design["area"]]
    tables = {
        "AREA": ResultTable(
            tr("Area"), [Column("part", "", range(len(area)), int)], WKB_POLYGON, area, crs
        )
    }
    if design["checks"]:
        names, x, y, *_ = zip(*design["checks"])
        places = np.array(x) + 1j * np.array(y)
        tables["CHECKS"] = ResultTable(
            tr("Check points"), [Column("name", "", names, str)], WKB_POINT, places, crs
        )
    return {name + TENDER: memory_layer(table) for name, table in tables.items()}


def fill_tender_pages(
    run: Run,
    layout: QgsPrintLayout,
    view: View,
    layers: dict[str, Any],
    designs: QgsVectorLayer,
    record: Record,
    figures: Figures,
) -> None:
    design = record.figures["design"]
    chance, is_met = (
        chance_of_passing(figures),
        not design["obstacle"] and Verdict.of(figures).met is not False,
    )
    verdict = tr("This is the cheapest design found that meets the specification.")
    if not is_met:
        verdict = tr("This design does not meet the specification.")
    elif chance is not None:
        verdict += " " + tr("It has {chance} of passing its check.").format(
            chance=chance_text(chance)
        )
    texts = {
        "subtitle": tr("The survey's design: flight, control and check points. {camera}").format(
            camera=design.get("camera", "")
        ),
        "verdict": verdict,
        "cost": _money(design["cost"]),
        "cost_caption": tr("cost, at example prices")
        if design["is_example"]
        else tr("cost, at the prices given"),
        "photos": local(f"{design['photos']:,}"),
        "photos_caption": tr("photos, in {time}").format(time=time_text(design["hours"])),
        "points": local(f"{design['points']:,}"),
        "points_caption": tr("new control points"),
        "where": design["flight"],
        "note": design["obstacle"]
        or tr("Turns, transit, obstacles and airspace are the pilot's to plan."),
    }
    set_texts(layout, {name + TENDER: text for name, text in texts.items()})
    order: dict[str, Any] = {
        "CONTROL": (style_control, tr("Control point")),
        f"CHECKS{TENDER}": (partial(style_checks, size=1.8, is_labelled=False), tr("Check point")),
        "LINES": (style_numbered_lines, tr("Flight line")),
        f"AREA{TENDER}": (partial(style_area, is_filled=True), tr("Area")),
        "BACKGROUND": (None, None),
    }
    if (
        "LINES" in layers
        and layers["LINES"].crs() == layers[f"AREA{TENDER}"].crs()
        and not view.wraps
    ):
        view = choose_view(run, [layers[f"AREA{TENDER}"], layers["LINES"]])
    fill_map(
        layout,
        TENDER,
        view,
        [Shown(layers[name], *how) for name, how in order.items() if name in layers],
    )
    heading = tr("Cost against accuracy, of the {count} designs that were adjusted")
    panels = _panels(designs, figures)
    set_texts(
        layout,
        {
            "designs_heading": heading.format(
                count=len(panels[0].series[0].x) + len(panels[0].series[1].x)
            ),
            "designs_note": tr(
                "A design passes if its check has the chance that is asked, and any spare point "
                "may "
                "be lost. Real surveys scatter about their prediction, so it must lie well below "
                "the target. The cost counts the time from the first photo to the last."
            ),
            "costs_heading": tr("What it costs"),
            "terms_heading": tr("What was asked, and what is predicted"),
        },
    )
    set_chart(layout, "designs", panels, same_scale=False)
    set_table(layout, "costs", _cost_rows(design))
    set_table(layout, "terms", design["terms"])


def _money(amount: float) -> str:
    return local(f"{amount:,.0f}" if amount >= 100 else f"{amount:.2f}")


def _cost_rows(design: Figures) -> Rows:
    hour, photo, point = design["prices"]
    items = [
        (tr("Flying"), time_text(design["hours"]), tr("{price} an hour"), hour, design["hours"]),
        (tr("Photos"), local(f"{design['photos']:,}"), tr("{price} each"), photo, design["photos"]),
        (
            tr("New control"),
            points_text(design["points"]),
            tr("{price} each"),
            point,
            design["points"],
        ),
    ]
    return [
        [tr("Item"), tr("Amount"), tr("Price"), tr("Cost")],
        *(
            [name, text, form.format(price=figure(price, 6)), _money(price * amount)]
            for name, text, form, price, amount in items
        ),
        [tr("In all"), "", "", _money(design["cost"])],
        [tr("Check points"), points_text(len(design["checks"])), tr("not counted"), "–"],
    ]


def _panels(designs: QgsVectorLayer, figures: Figures) -> list[Panel]:
    rows = [row for row in designs.getFeatures() if not is_empty(row["judged_h"])]
    cost = np.array([row["cost"] for row in rows], float)
    passes = np.array([row["outcome"] == "passes" for row in rows], bool)
    chosen = np.array([row["chosen"] == 1 for row in rows], bool)
    panels = []
    for axis, name in ((PLAN, "judged_h"), (HEIGHT, "judged_z")):
        errors, target = np.array([row[name] for row in rows], float), targets_of(figures).get(axis)
        unit, size = length_unit(float(np.median(errors)))
        # A block that is hardly fixed would squeeze all the others flat.
        errors = np.minimum(errors, 2.5 * max(errors[chosen].max(initial=0), target or 0)) / size
        series = [
            Series(tr("misses"), cost[~passes], errors[~passes], "#9aa0a6", "dots", 3),
            Series(tr("passes"), cost[passes], errors[passes], "#009e73", "dots", 3),
            Series(tr("chosen"), cost[chosen], errors[chosen], ACCENT, "dots", 6),
        ]
        if target:
            series.append(
                Series(
                    tr("target"),
                    np.array([0, 1.05 * cost.max()]),
                    np.full(2, target / size),
                    INK,
                    "6,4",
                )
            )
        title = tr("Predicted {statistic} {where}").format(
            statistic=statistic_of(figures).words, where=axis.word
        )
        panels.append(Panel(title, tr("cost"), unit, series))
    return panels


def tender_tables(record: Record | None, crs: QgsCoordinateReferenceSystem) -> dict[str, Rows]:
    if record is None:
        return {"strips": [], "checks": [], "settings": []}
    design, ends = record.figures["design"], coordinate_headings(crs)
    headings = [
        tr("Line"),
        tr("Start"),
        tr("End"),
        design["altitude_title"],
        tr("Heading"),
        tr("Length"),
        tr("Exposures"),
    ]
    strips = [
        [
            str(number),
            *(", ".join(coordinate_texts(place, crs, is_rough=True)) for place in (start, end)),
            " – ".join(dict.fromkeys(local(f"{altitude:,.0f}") for altitude in altitudes)),
            f"{heading:.0f}°",
            length_text(length),
            str(photos),
        ]
        for number, (start, end, altitudes, heading, length, photos) in enumerate(
            design["strips"], 1
        )
    ]
    checks = [
        [name, *coordinate_texts([x, y], crs), length_text(plan), length_text(height)]
        for name, x, y, plan, height in design["checks"]
    ]
    return {
        "strips": [headings, *strips],
        "checks": [
            [tr("Point"), *ends, tr("Predicted in plan"), tr("Predicted in height")],
            *checks,
        ],
        "settings": _setting_rows(record.figures),
    }


def _setting_rows(figures: Figures) -> Rows:
    algorithm = QgsApplication.processingRegistry().algorithmById(
        f"{PROVIDER}:{figures['algorithm']}"
    )
    origins = {
        Origin.TYPED: tr("given for this survey"),
        Origin.FIELDS: tr("the layer's fields"),
        Origin.PROFILE: tr("the profile “{name}”").format(name=figures["design"]["profile"]),
        Origin.CARRIED: tr("an earlier step"),
        Origin.CLASS: tr("usual for the camera and its platform"),
        Origin.DEFAULT: tr("default"),
    }
    rows = [[tr("Assumption"), tr("Value"), tr("Origin")]]
    for name, (value, origin) in figures["settings"].items():
        definition = algorithm and algorithm.parameterDefinition(name)
        if definition and name not in figures["design"]["unused"]:
            is_example = name.startswith("COST_") and Origin(origin) is Origin.CLASS
            source = tr("an example") if is_example else origins[Origin(origin)]
            rows.append([definition.description(), value_text(definition, value), source])
    return rows


def value_text(definition: Any, value: Any) -> str:
    if definition.type() == "boolean":
        return tr("yes") if str(value).lower() in ("true", "1") else tr("no")
    if definition.type() == "enum" and str(value).isdecimal():
        return str(definition.options()[int(value)])
    if definition.type() == "number" and math.isfinite(float(value)):
        return figure(float(value), 6)
    return str(value)[:80]
