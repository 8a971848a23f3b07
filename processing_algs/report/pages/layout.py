"""Build the report's layout in a project, and export it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsDataProvider,
    QgsFeatureRequest,
    QgsLayoutExporter,
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ....core.errors.outlook import lead_sentence
from ....core.errors.verdict import (
    HEIGHT,
    PLAN,
    Axis,
    Figures,
    Verdict,
    has_heights,
    targets_of,
)
from ....core.text import tr
from ...gis.ground import transform
from ...outputs.display.classes import classes_of
from ...outputs.display.layer_order import REPORT_GROUP
from ...outputs.display.styles import (
    style_control,
    style_ellipses,
    style_heights,
    style_lines,
    style_numbered_lines,
    style_photos,
    style_raster,
    style_reliability,
    style_thin_ground,
)
from ...outputs.storage.destinations import draft_of
from ...outputs.storage.drafts import drafts_of, unwritable
from ...outputs.storage.raster import Look, band_of, styled_raster
from ...outputs.storage.record import Record
from ...outputs.storage.side_files import load_style
from ...outputs.tables.flown import flown_layers
from ...run import Run
from ...settings import origin_labels
from ...steps import on_main_thread
from . import content, tables
from .coverage import COVERAGE, coverage_layers, fill_coverage_page
from .design_tables import option_rows, reliability_rows
from .flow import fill_tables
from .items import (
    drop_page,
    drop_whole_page,
    find,
    load_template,
    make_room,
    remove,
    set_chart,
    set_lead,
    set_table,
    set_texts,
)
from .maps import (
    Shown,
    choose_view,
    crs_text,
    fill_map,
    mark_worst,
    reprojected,
    size_reference_ellipse,
)
from .sheets import SHEET, fill_sheet_page
from .tender import TENDER, fill_tender_pages, tender_layers, tender_tables


@dataclass(frozen=True)
class Report:
    """`layers` are by parameter name, and hold at least ELLIPSES.

    `figures` are the record's, held against the targets of this report.
    """

    title: str
    template: Path
    layers: dict[str, Any]
    record: Record
    figures: Figures
    background: QgsMapLayer | None
    options: QgsVectorLayer | None
    coverage: tuple[QgsRasterLayer, Record] | None = None
    designs: tuple[QgsVectorLayer, Record] | None = None
    sheets: QgsVectorLayer | None = None


def build_layout(run: Run, project: QgsProject, report: Report) -> QgsPrintLayout:
    """Add a new layout to the project. Earlier ones may have been edited, so none is replaced."""
    layout = load_template(report.template, project)
    name = base = tr("Report: {title}").format(title=report.title)
    number = 1
    while project.layoutManager().layoutByName(name):
        number += 1
        name = f"{base} ({number})"
    layout.setName(name)
    layers, ellipses = report.layers, report.layers["ELLIPSES"]
    figures = report.figures
    extents = [layers[key] for key in ("ELLIPSES", "RASTER") if key in layers]
    same_crs = [layer for layer in extents if layer.crs() == ellipses.crs()]
    view = choose_view(run, same_crs)
    if "RASTER" in layers and has_heights(figures):
        source = layers["RASTER"].source()
        if band_of(source, HEIGHT.sigma)[0] != source:
            layers = {
                **layers,
                "RASTER_z": styled_raster(source, report.record, Look.of(report.record, HEIGHT)),
            }
    layers = {**layers, **flown_layers(figures, ellipses.crs())}
    if report.coverage and find(layout, f"map{COVERAGE}", QgsLayoutItemMap):
        layers = {**layers, **coverage_layers(*report.coverage)}
    elif report.coverage:
        run.unused(["COVERAGE"], tr("the template has no {item}").format(item=f"map{COVERAGE}"))
    tender = _tender(run, layout, report)
    if tender:
        layers = {**layers, **tender_layers(tender[1], ellipses.crs())}
    if report.sheets is not None and find(layout, f"map{SHEET}", QgsLayoutItemMap):
        layers = {**layers, "SHEETS": report.sheets}
    elif report.sheets is not None:
        run.unused(["SHEETS"], tr("the template has no {item}").format(item=f"map{SHEET}"))
    if view.wraps:
        layers = {key: reprojected(run, layer, view.crs) for key, layer in layers.items()}
    if report.background is not None:
        layers = {**layers, "BACKGROUND": report.background}
    layers = _in_project(run, project, name, layers)

    crs_name = ellipses.crs().authid() or tr("local grid in metres")
    texts = {
        "title": report.title,
        "subtitle": content.subtitle(report.record.assumptions[0][1], figures),
        "crs": crs_text(view, ellipses.crs()),
        "worst_key": tr("Worst place"),
        "profiles_heading": tr("Error along the lines, the worst first"),
        "standards_heading": tr("In the terms of mapping standards"),
        "assumptions_heading": tr("Assumptions and limits"),
        "budget_heading": tr("Where the worst error comes from (shares of its variance)"),
        "options_heading": tr("Ways to improve the plan"),
        "reliability_heading": tr(
            "Reliability of the control (test at 0.1%, power 80%; plan, height)"
        ),
        "strips_heading": tr("Strips to fly ({crs})").format(crs=crs_name),
        "checks_heading": tr("Check points ({crs})").format(crs=crs_name),
        "settings_heading": tr("Assumptions, and where each comes from"),
        "lines_heading": tr("Error by line"),
        "short_heading": tr("Error by line"),
        "control_heading": tr("Control points ({crs})").format(crs=crs_name),
        "footer": tr("{title}. A prediction by Flight Accuracy, not a test.").format(
            title=report.title
        ),
    }
    set_texts(layout, texts)
    for item_id, is_wanted in (
        (f"map{TENDER}", tender),
        ("designs", tender),
        (f"map{SHEET}", "SHEETS" in layers),
    ):
        if not is_wanted:
            drop_whole_page(layout, item_id)
    if tender:
        fill_tender_pages(run, layout, view, layers, *tender, figures)
    for axis in (PLAN, HEIGHT) if has_heights(figures) else (PLAN,):
        set_texts(layout, content.verdict(figures, ellipses.crs(), axis))
        if axis == PLAN:
            set_lead(
                layout,
                lead_sentence(figures),
                content.verdict(figures, ellipses.crs(), PLAN)["verdict"],
            )
            checked = report.coverage[1].figures if report.coverage else {}
            _fill_caution(layout, figures, ellipses.crs(), checked)
        fill_map(layout, axis.suffix, view, _shown(layers, figures, axis))
        worst = np.array([complex(*figures[f"worst_place{axis.suffix}"])])
        if view.crs != ellipses.crs():
            worst = transform(run, worst, ellipses.crs(), view.crs)
        mark_worst(layout, axis.suffix, complex(worst[0]))
    if not has_heights(figures) and (unused := layout.itemById("map_z")):
        drop_page(layout, unused)
    if report.coverage and f"RASTER{COVERAGE}" in layers:
        fill_coverage_page(run, layout, view, layers, report.coverage[1])
    elif unused := layout.itemById(f"map{COVERAGE}"):
        drop_page(layout, unused)
    layout.setReferenceMap(find(layout, "map", QgsLayoutItemMap))
    size_reference_ellipse(layout, view, figures)
    run.progress.step(0.2)
    panels = content.profile_panels(figures)
    if not panels:
        set_chart(layout, "profiles", panels)
    set_table(layout, "standards", tables.standards_table(figures))
    fill_tables(layout, ellipses, figures, _design_tables(run, layout, report, figures))
    set_chart(layout, "profiles", panels)
    if "SHEETS" in layers:
        fill_sheet_page(layout, view, layers["SHEETS"], _shown(layers, figures, PLAN))
    record = report.record
    if tender:  # it has a table of the settings and their origins
        origins = tuple(label.partition("“")[0] for label in origin_labels().values())
        record = replace(
            record, assumptions=[a for a in record.assumptions if not a[0].startswith(origins)]
        )
    lines = [*record.lines(), content.limits()]
    set_texts(layout, {"assumptions": ("\n\n" if len(lines) < 12 else "\n").join(lines)})
    run.progress.step(0.4)
    project.layoutManager().addLayout(layout)
    drafts_of(run).undo.callback(
        on_main_thread, partial(project.layoutManager().removeLayout, layout)
    )
    return layout


def _tender(run: Run, layout: QgsPrintLayout, report: Report) -> tuple[Any, Record] | None:
    if report.designs and not find(layout, f"map{TENDER}", QgsLayoutItemMap):
        run.unused(["DESIGNS"], tr("the template has no {item}").format(item=f"map{TENDER}"))
        return None
    return report.designs


def _design_tables(
    run: Run, layout: QgsPrintLayout, report: Report, figures: Figures
) -> dict[str, tables.Rows]:
    tested, options = report.layers.get("RELIABILITY"), report.options
    if options is not None and Verdict.of(figures).met:
        run.unused(["OPTIONS"], tr("all targets are met"))
        options = None
    if options is not None and figures.get("with_fringe"):
        heading = tr("Ways to improve the plan, each over its own fringe (no area was given)")
        set_texts(layout, {"options_heading": heading})
    contents = {
        "options": [] if options is None else option_rows(options),
        "reliability": [] if tested is None else reliability_rows(tested, has_heights(figures)),
    }
    for name, rows in contents.items():
        if rows and not find(layout, f"{name}_table", QgsLayoutFrame):
            run.unused(
                [name.upper()], tr("the template has no {item}").format(item=f"{name}_table")
            )
    crs = report.layers["ELLIPSES"].crs()
    return contents | tender_tables(report.designs and report.designs[1], crs)


def _fill_caution(layout: QgsPrintLayout, figures: Figures, crs: Any, checked: Figures) -> None:
    """A template without the label `caution` gets its text in the verdict, so none hides it."""
    text, label = content.caution(figures, checked), find(layout, "caution", QgsLayoutItemLabel)
    if text and label:
        set_texts(layout, {"caution": text})
        make_room(label, find(layout, "map", QgsLayoutItemMap))
    elif text:
        verdict = content.verdict(figures, crs, PLAN)["verdict"]
        set_texts(layout, {"verdict": f"{lead_sentence(figures)} {verdict} {text}".strip()})
    elif label:
        remove(layout, label)


def _shown(layers: dict[str, Any], figures: Figures, axis: Axis) -> list[Shown]:
    classes = classes_of(figures, axis)
    ellipses = style_ellipses if axis == PLAN else style_heights
    outside = QgsFeatureRequest().setFilterExpression("in_area = 0").setLimit(1)
    judged = axis in targets_of(figures) and bool(list(layers["ELLIPSES"].getFeatures(outside)))
    order: dict[str, tuple[Any, str | None]] = {
        "RELIABILITY": (style_reliability, tr("Control point")),
        "CONTROL": (style_control, tr("Control point")),
        "THIN": (style_thin_ground, tr("Gap in the coverage")),
        "PHOTOS": (style_photos, tr("Photo")),
        "ELLIPSES": (partial(ellipses, classes=classes, judged=judged), axis.title),
        "LINES": (
            style_numbered_lines if f"AREA{TENDER}" in layers else style_lines,
            tr("Flight line"),
        ),
    }
    if "RELIABILITY" in layers:
        del order["CONTROL"]  # the same points
    raster = f"RASTER{axis.suffix}" if f"RASTER{axis.suffix}" in layers else "RASTER"
    if raster in layers:
        band = band_of(layers[raster].source(), axis.sigma)[1]
        if band <= layers[raster].bandCount():
            order[raster] = partial(style_raster, classes=classes, band=band), None
    order["BACKGROUND"] = None, None
    return [Shown(layers[name], *how) for name, how in order.items() if name in layers]


def _in_project(
    run: Run, project: QgsProject, group_name: str, layers: dict[str, QgsMapLayer]
) -> dict[str, Any]:
    """A layout can only keep layers of its project. Others join it, in a group switched off."""
    in_project, root, group = dict(layers), project.layerTreeRoot(), None
    drafts = drafts_of(run)
    for name, layer in layers.items():
        if project.mapLayer(layer.id()) is None:
            if group is None:
                group = root.addGroup(group_name)
                group.setItemVisibilityChecked(False)
                group.setExpanded(False)
                group.setCustomProperty(REPORT_GROUP, True)
                drafts.undo.callback(on_main_thread, partial(root.removeChildNode, group))
            in_project[name] = project.addMapLayer(layer.clone(), False)
            if name != "BACKGROUND":
                load_style(in_project[name])
            if (final := drafts.final(layer.source())) != layer.source():
                point = partial(_point_at, in_project[name], final)
                drafts.afterwards.append(partial(on_main_thread, point))
            group.addLayer(in_project[name])
            drafts.undo.callback(
                on_main_thread, partial(project.removeMapLayer, in_project[name].id())
            )
    return in_project


def _point_at(layer: QgsMapLayer, source: str) -> None:
    layer.setDataSource(
        source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions()
    )


def export_pdf(run: Run, layout: QgsPrintLayout, name: str) -> str:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.appendGeoreference = False
    draft = draft_of(run, name)
    exporter = QgsLayoutExporter(layout)
    if layout.atlas().enabled():
        outcome = QgsLayoutExporter.exportToPdf(
            layout.atlas(), str(draft.path), settings, run.feedback
        )[0]
        run.progress.check()
    else:
        outcome = exporter.exportToPdf(str(draft.path), settings)
    if outcome != QgsLayoutExporter.ExportResult.Success:
        raise unwritable(draft.label, draft.final, tr("QGIS could not draw the layout"))
    return str(draft.path)
