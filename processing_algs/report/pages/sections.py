"""Arrange the report's tables and small charts, so that none stands alone on a page."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutUtils,
    QgsPrintLayout,
)

from .items import copy_label, find

HEADING, GAP = 10.0, 5.0  # mm above a section's body, and between sections
UNDER_PROFILES = 0.56  # of their height, which sections may take


@dataclass(frozen=True)
class Section:
    """A table's frame or a picture, under its heading."""

    heading: Any
    body: Any

    @property
    def rows(self) -> int:
        is_table = isinstance(self.body, QgsLayoutFrame)
        return len(self.body.multiFrame().tableContents()) if is_table else 0

    def height(self, rows: int | None = None) -> float:
        """In mm, with the heading; of the first so many rows, or of all."""
        if not self.rows:
            return HEADING + self.body.rect().height()
        table = self.body.multiFrame()
        context = QgsLayoutUtils.createRenderContextForLayout(self.body.layout(), None)
        wanted = self.rows if rows is None else rows
        low, high = 0.0, 30.0 * (wanted + 1)
        while high - low > 0.05:
            middle = (low + high) / 2
            fits = table.rowsVisible(context, middle, 0, True, False) >= wanted
            low, high = (low, middle) if fits else (middle, high)
        return HEADING + high + 0.3

    def move(self, page: int, top: float, height: float) -> None:
        if self.heading:
            _place(self.heading, page, top, self.heading.rect().height())
        _place(self.body, page, top + HEADING, height - HEADING)


def _place(item: Any, page: int, top: float, height: float) -> None:
    item.attemptResize(QgsLayoutSize(item.rect().width(), height))
    item.attemptMove(QgsLayoutPoint(item.pagePos().x(), top), page=page)


def arrange(
    layout: QgsPrintLayout, sections: list[Section], page: int, spare: tuple[int, float]
) -> None:
    """Sections go into the `spare` room, from that height on that page, if they fit.

    The rest go under the profiles if they are short, and else on pages like `page`, filled evenly.
    """
    profiles = find(layout, "profiles", QgsLayoutItemPicture)
    bottom = layout.pageCollection().page(page).rect().height() - 13
    left, top = [], spare[1]
    for section in sections:
        if top + (height := section.height()) <= bottom:
            section.move(spare[0], top, height)
            top += height + GAP
        else:
            left.append(section)
    needed = sum(section.height() + GAP for section in left)
    if left and not (profiles and needed <= UNDER_PROFILES * profiles.rect().height()):
        _fill_pages(layout, left, page, 11, bottom)
        return
    if left:
        _place(profiles, profiles.page(), profiles.pagePos().y(), profiles.rect().height() - needed)
        top = profiles.pagePos().y() + profiles.rect().height() + GAP
    for section in left:
        section.move(profiles.page(), top, section.height())
        top += section.height() + GAP
    for label in _labels_on(layout, page):
        layout.removeLayoutItem(label)
    layout.pageCollection().deletePage(page)


def _labels_on(layout: QgsPrintLayout, page: int) -> list[Any]:
    return [
        i for i in layout.pageCollection().itemsOnPage(page) if isinstance(i, QgsLayoutItemLabel)
    ]


def _fill_pages(
    layout: QgsPrintLayout, sections: list[Section], first: int, top: float, bottom: float
) -> None:
    pages = layout.pageCollection()
    headings = {section.heading.uuid() for section in sections if section.heading}
    footers = [label for label in _labels_on(layout, first) if label.uuid() not in headings]
    total = sum(section.height() + GAP for section in sections)
    count = math.ceil((total - GAP - 20) / (bottom - top - 20))
    limit = min(bottom, top + total / max(count, 1) + 25)
    page, y = first, top

    def turn_page() -> None:
        nonlocal page, y
        page, y = page + 1, top
        sheet = QgsLayoutItemPage(layout)
        sheet.setPageSize(pages.page(first).pageSize())
        pages.insertPage(sheet, page)
        for label in footers:
            copy_label(layout, label, page, label.pagePos().y())

    for section in sections:
        if not section.rows:
            if y + section.height() > limit and y > top:
                turn_page()
            section.move(page, y, section.height())
            y += section.height() + GAP
            continue
        one, whole = section.height(1), section.height()
        pitch = (whole - one) / max(section.rows - 1, 1) or 1
        left, piece = section.rows, section
        while left:
            room = math.floor((limit - y - one) / pitch + 1e-6) + 1
            if room < min(left, 4) and y > top:
                turn_page()
                continue
            rows = min(left, max(room, 1))
            if left < section.rows:
                piece = _continued(layout, section, page, y)
            piece.move(page, y, height := one + (rows - 1) * pitch)
            left, y = left - rows, y + height + GAP
        section.body.multiFrame().recalculateFrameSizes()


def _continued(layout: QgsPrintLayout, section: Section, page: int, top: float) -> Section:
    table = section.body.multiFrame()
    frame = QgsLayoutFrame(layout, table)
    frame.attemptResize(section.body.sizeWithUnits())
    frame.attemptMove(section.body.pagePositionWithUnits(), page=page)
    table.addFrame(frame, False)
    return Section(section.heading and copy_label(layout, section.heading, page, top), frame)
