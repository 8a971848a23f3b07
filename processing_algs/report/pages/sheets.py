"""A page for each map sheet, on QGIS's own atlas."""

from __future__ import annotations

from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutObject,
    QgsPrintLayout,
    QgsProperty,
    QgsScaleBarSettings,
    QgsVectorLayer,
)

from ....core.text import tr
from ...outputs.display.styles import style_area
from .items import find, set_texts
from .maps import Shown, View, fill_map

SHEET = "_s"  # the suffix of the page's items
MAX_SHEETS = 500


def fill_sheet_page(
    layout: QgsPrintLayout, view: View, sheets: QgsVectorLayer, shown: list[Shown]
) -> None:
    """An atlas repeats a whole layout, so the other pages are printed with the first sheet only."""
    fill_map(layout, SHEET, view, [Shown(sheets, style_area, tr("Map sheet")), *shown])
    atlas, frame = layout.atlas(), find(layout, f"map{SHEET}", QgsLayoutItemMap)
    atlas.setCoverageLayer(sheets)
    is_named = sheets.fields().lookupField("name") >= 0
    atlas.setPageNameExpression('coalesce("name", $id)' if is_named else "$id")
    atlas.setFilterFeatures(True)
    atlas.setFilterExpression("area($geometry) > 0")
    atlas.setEnabled(True)
    frame.setAtlasDriven(True)
    frame.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
    frame.setAtlasMargin(0.06)
    if bar := find(layout, f"scale_bar{SHEET}", QgsLayoutItemScaleBar):
        bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
        bar.setMinimumBarWidth(18)
        bar.setMaximumBarWidth(42)
    pages = layout.pageCollection()
    for number, page in enumerate(pages.pages()):
        if number != frame.page():
            page.dataDefinedProperties().setProperty(
                QgsLayoutObject.DataDefinedProperty.ExcludeFromExports,
                QgsProperty.fromExpression("@atlas_featurenumber > 1"),
            )
    set_texts(layout, {f"subtitle{SHEET}": ""})
    if label := find(layout, f"subtitle{SHEET}", QgsLayoutItemLabel):
        words = {
            key: f"[% @atlas_{key} %]" for key in ("pagename", "featurenumber", "totalfeatures")
        }
        label.setText(
            tr("Map sheet {pagename}: {featurenumber} of {totalfeatures}").format(**words)
        )
