"""Fill the report's tables, and let them flow into the room that its pages leave."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemPicture,
    QgsLayoutSize,
    QgsPrintLayout,
)

from ....core.errors.verdict import Figures, budgets_of
from . import content, tables
from .items import drop_page, find, remove, set_svg, set_table
from .sections import GAP, HEADING, Section, arrange

FEW_LINES = 6


def fill_tables(
    layout: QgsPrintLayout, ellipses: Any, figures: Figures, further: dict[str, tables.Rows]
) -> None:
    """Tables stay where a template has them, unless it has `control_table` beside `lines_table`."""
    lines = tables.lines_table(ellipses, figures)
    short, long, control = (
        find(layout, f"{name}_table", QgsLayoutFrame) for name in ("short", "lines", "control")
    )
    is_short = bool(short) and len(lines) <= FEW_LINES + 1
    contents = {
        "strips": further.pop("strips"),
        **{name: further.pop(name) for name in ("options", "reliability")},
        "control": tables.control_table(figures, ellipses.crs()),
        "checks": further.pop("checks"),
        "short": lines if is_short else [],
        "lines": [] if is_short else lines,
        **further,
    }
    flows = short and long and control and control.page() == long.page() != short.page()
    page, spare = (
        (long.page(), spare_room(layout, short.page(), short.pagePos().y()))
        if flows
        else (0, (0, 0))
    )
    sections = _budget_section(layout, figures)
    for name, rows in contents.items():
        frame = find(layout, f"{name}_table", QgsLayoutFrame)
        heading = find(layout, f"{name}_heading", QgsLayoutItemLabel)
        if frame and len(rows) > 1:
            set_table(layout, frame.id(), rows)
            sections.append(Section(heading, frame))
        elif frame and name == "lines" and not flows:
            drop_page(layout, frame)
        elif frame:
            for item in filter(None, (frame, heading)):
                remove(layout, item)
    if flows:
        arrange(layout, sections, page, spare)


def _budget_section(layout: QgsPrintLayout, figures: Figures) -> list[Section]:
    picture = find(layout, "budget", QgsLayoutItemPicture)
    heading = find(layout, "budget_heading", QgsLayoutItemLabel)
    if picture and budgets_of(figures):
        size = picture.rect().width(), picture.rect().height()
        set_svg(picture, content.budget_chart(figures, *size))
        return [Section(heading, picture)]
    for item in filter(None, (picture, heading)):
        remove(layout, item)
    return []


def spare_room(layout: QgsPrintLayout, page: int, height: float) -> tuple[int, float]:
    """Where sections can start on a page: at a table's `height`, or higher under the standards."""
    standards = find(layout, "standards", QgsLayoutFrame)
    beside = find(layout, "assumptions", QgsLayoutItemLabel)
    top = height - HEADING
    if standards and beside and standards.page() == beside.page() == page:
        height = max(Section(None, standards).height() - HEADING, 0.7 * beside.rect().height())
        for item in (standards, beside):
            item.attemptResize(QgsLayoutSize(item.rect().width(), height))
        top = standards.pagePos().y() + height + GAP
    return page, top
