"""Fill a template's items by id. What the template lacks is left out."""

from __future__ import annotations

import base64
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutMultiFrame,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutTableColumn,
    QgsPathResolver,
    QgsPrintLayout,
    QgsProject,
    QgsReadWriteContext,
    QgsTableCell,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFontMetricsF
from qgis.PyQt.QtXml import QDomDocument

from ....core.problems import InputError
from ....core.text import tr
from ...outputs.display.charts import Panel, chart
from ...outputs.display.styles import plain_font
from .tables import Rows

MAX_TEMPLATE_BYTES = 50_000_000
TYPE_POINT = 25.4 / 72  # mm


def read_template(path: Path) -> QDomDocument:
    document = QDomDocument()
    readable = path.is_file() and path.stat().st_size <= MAX_TEMPLATE_BYTES
    content = path.read_bytes() if readable else b""
    if b"<!ENTITY" not in content:
        document.setContent(content)
    if document.documentElement().tagName() != "Layout":
        raise _no_template(path)
    return document


def load_template(path: Path, project: QgsProject) -> QgsPrintLayout:
    layout, context = QgsPrintLayout(project), QgsReadWriteContext()
    context.setPathResolver(QgsPathResolver(str(path)))  # so that a logo beside it is found
    if not layout.loadFromTemplate(read_template(path), context)[1]:
        raise _no_template(path)
    return layout


def _no_template(path: Path) -> InputError:
    return InputError(
        tr(
            "{path} is not a layout template. In QGIS's layout designer, make one with Layout > "
            "Save as Template."
        ).format(path=path)
    )


def find(layout: QgsPrintLayout, item_id: str, kind: Any) -> Any:
    """The item with this id, if it is of the kind that the id stands for."""
    item = layout.itemById(item_id)
    return item if isinstance(item, kind) else None


def set_texts(layout: QgsPrintLayout, texts: dict[str, str]) -> None:
    """Fill every label that has one of these ids."""
    for label in layout.items():
        if isinstance(label, QgsLayoutItemLabel) and label.id() in texts:
            text = texts[label.id()]
            label.setMode(QgsLayoutItemLabel.Mode.ModeFont)
            # Both of these would be evaluated.
            label.setText(text.replace("[%", "[% '[' %]%").replace("$CURR", "[% '$' %]CURR"))
            _shrink_to_fit(label, text)


def set_lead(layout: QgsPrintLayout, lead: str, verdict: str) -> None:
    """Without a lead, the verdict takes its larger label. Without that label, they are joined."""
    label, below = (find(layout, name, QgsLayoutItemLabel) for name in ("lead", "verdict"))
    if label and not lead:
        if below:
            remove(layout, below)
        label.setId("verdict")
    set_texts(layout, {"lead": lead, "verdict": verdict if label else f"{lead} {verdict}".strip()})


def _shrink_to_fit(label: QgsLayoutItemLabel, text: str) -> None:
    style = label.textFormat() if hasattr(label, "textFormat") else None  # from QGIS 3.24
    font = style.font() if style else label.font()
    size = style.size() if style else font.pointSizeF()
    width = label.rect().width() - 2 * label.marginX()
    height = label.rect().height() - 2 * label.marginY()
    font.setPixelSize(100)
    metrics = QFontMetricsF(font)
    while size > 4:
        scale = size * TYPE_POINT / 100
        box = QRectF(0, 0, 0.98 * width / scale, 1e9)
        needed = metrics.boundingRect(box, int(Qt.TextFlag.TextWordWrap), text)
        if needed.height() * scale <= height and needed.width() * scale <= width:
            break
        size *= 0.95
    if style:
        style.setSize(size)
        label.setTextFormat(style)
    else:
        font.setPointSizeF(size)
        label.setFont(font)


def with_font(style: QgsTextFormat) -> QgsTextFormat:
    """The template's text style, in our plain font if its own is not installed."""
    if not style.fontFound():
        style.setFont(plain_font())
    return style


def set_table(layout: QgsPrintLayout, item_id: str, rows: Rows) -> None:
    """The first row is the header. The template's columns keep their proportions and alignment."""
    frame = find(layout, item_id, QgsLayoutFrame)
    table = frame.multiFrame() if frame else None
    if not isinstance(table, QgsLayoutItemManualTable):
        return
    example = [*table.headers(), *(QgsLayoutTableColumn() for _ in rows[0])]
    headers = example[: len(rows[0])]
    widths = table.columnWidths()[: len(headers)]
    if len(widths) == len(headers) and all(widths):
        # Fewer columns than the template has still fill the frame.
        room = frame.rect().width() - 2 * table.cellMargin() * len(widths) - 1
        table.setColumnWidths([width * room / sum(widths) for width in widths])
    for column, heading in zip(headers, rows[0]):
        column.setHeading(heading)
    contents = [[QgsTableCell(text) for text in row] for row in rows[1:]]
    for row in contents:
        for cell, column in zip(row, headers):
            cell.setHorizontalAlignment(column.hAlignment())
    table.setHeaderTextFormat(with_font(table.headerTextFormat()))
    table.setContentTextFormat(with_font(table.contentTextFormat()))
    table.setHeaders(headers)
    table.setIncludeTableHeader(True)
    table.setTableContents(contents)
    table.recalculateFrameSizes()
    _repeat_labels(layout, frame, table.frames()[1:])


def _repeat_labels(layout: QgsPrintLayout, first: QgsLayoutFrame, further: list[Any]) -> None:
    """Give the pages that a table adds the heading and footer of its first page."""
    page = first.page()
    for label in layout.pageCollection().itemsOnPage(page):
        if isinstance(label, QgsLayoutItemLabel):
            for other in {frame.page() for frame in further} - {page}:
                copy_label(layout, label, other, label.pagePos().y())


def copy_label(layout: QgsPrintLayout, label: QgsLayoutItemLabel, page: int, top: float) -> Any:
    document = QDomDocument()
    root = document.createElement("Items")
    label.writeXml(root, document, QgsReadWriteContext())
    root.firstChildElement().removeAttribute("uuid")
    copy = QgsLayoutItemLabel(layout)
    layout.addLayoutItem(copy)
    copy.readXml(root.firstChildElement(), document, QgsReadWriteContext())
    copy.attemptMove(QgsLayoutPoint(label.pagePos().x(), top), page=page)
    return copy


def set_chart(
    layout: QgsPrintLayout, item_id: str, panels: list[Panel], same_scale: bool = True
) -> None:
    picture = find(layout, item_id, QgsLayoutItemPicture)
    if picture and not panels:
        drop_page(layout, picture)
    elif picture:
        set_svg(picture, chart(panels, picture.rect().width(), picture.rect().height(), same_scale))


def set_svg(picture: QgsLayoutItemPicture, svg: str) -> None:
    embedded = "base64:" + base64.b64encode(svg.encode()).decode()
    picture.setPicturePath(embedded, QgsLayoutItemPicture.Format.FormatSVG)


def remove(layout: QgsPrintLayout, item: Any) -> None:
    if isinstance(item, QgsLayoutFrame):
        table = item.multiFrame()
        # Or the table would at once make itself a new frame.
        table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.UseExistingFrames)
        table.deleteFrames()
    else:
        layout.removeLayoutItem(item)


def drop_page(layout: QgsPrintLayout, item: Any) -> None:
    """Remove an item that has nothing to show, and its page unless a map or table is left there."""
    pages, page = layout.pageCollection(), item.page()
    kept = (item.uuid(), pages.page(page).uuid())
    others = [other for other in pages.itemsOnPage(page) if other.uuid() not in kept]
    shared = page == 0 or any(isinstance(o, (QgsLayoutItemMap, QgsLayoutFrame)) for o in others)
    for doomed in [item] if shared else [item, *others]:
        remove(layout, doomed)
    if not shared:
        pages.deletePage(page)


def drop_whole_page(layout: QgsPrintLayout, item_id: str) -> None:
    """That of an item, with all that is on it; or only the item, if it shares the main map's."""
    if (item := layout.itemById(item_id)) is None:
        return
    pages, page, main = layout.pageCollection(), item.page(), layout.itemById("map")
    if pages.pageCount() == 1 or (main and main.page() == page):
        remove(layout, item)
        return
    for doomed in [one for one in pages.itemsOnPage(page) if one.uuid() != pages.page(page).uuid()]:
        remove(layout, doomed)
    pages.deletePage(page)


def make_room(label: QgsLayoutItemLabel, item: Any) -> None:
    """Let an item start below a label that lies over its top edge."""
    if item is None or not item.collidesWithItem(label) or label.y() > item.y():
        return
    lowered = label.y() + label.rect().height() + 1 - item.y()
    item.attemptResize(QgsLayoutSize(item.rect().width(), item.rect().height() - lowered))
    item.attemptMoveBy(0, lowered)
