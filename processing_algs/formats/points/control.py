"""Find the columns of a control list: under headings, in OpenDroneMap's order, or by their look."""

from __future__ import annotations

import re
from dataclasses import replace

from ....core.text import listing, tr
from ..cells import SAMPLE, SPACES, Cells, Row
from ..numbers import is_numeric, readings
from ..table import TextTable, data_rows, plain
from .columns import NamedColumns, find_columns, with_numbered
from .crs import crs_in, crs_line
from .headings import NAMES
from .reading import Reading, headed_readings
from .unheaded import is_code_before_grid, unheaded_layouts

IMAGE = re.compile(r"\.(jpe?g|tiff?|png|dng|iiq|jp2|arw|cr2|nef)$", re.IGNORECASE)


def read_control_list(cells: Cells, named: NamedColumns) -> list[Reading]:
    """The possible readings, best first: several only where the columns leave a choice."""
    stated = crs_in(cells)
    rows = [_whole_name(cells, row) for row in cells.rows if not crs_line(row)]
    cells = replace(cells, rows=rows)
    table = find_columns(cells, NAMES, named)
    if table is not None:
        return headed_readings(_completed(table, named), stated)
    start = next((i for i, row in enumerate(rows) if _is_point(row)), None)
    if start is None:
        raise cells.file.error(
            tr("no coordinates were found. Give columns such as name, easting, northing and z.")
        )
    above, rows = rows[:start], data_rows(cells, rows[start:])
    if sum(_is_sighting(row, bool(stated)) for row in rows) >= len(rows) / 2:
        first_line = [" ".join(row.cells).strip() for row in above if not row.is_comment][-1:]
        table = with_numbered(_sightings(cells, rows), named)
        return [Reading(table, ("x", "y"), True, stated or "".join(first_line))]
    if skipped := [row.number for row in above if len(list(filter(None, row.cells))) > 2]:
        cells.file.note(
            tr(
                "line {lines}: neither known headings nor a point, so it is skipped. COLUMNS can "
                "name the columns."
            ).format(lines=listing(skipped))
        )
    return [
        Reading(with_numbered(TextTable(cells, rows, columns), named), ("x", "y"), None, stated)
        for columns in unheaded_layouts(cells, rows, named)
    ]


def _is_point(row: Row) -> bool:
    """A first line such as “MYGRID 1992 19” has numbers too, but no long ones."""
    is_title = len(row.cells) <= 4 and re.fullmatch(
        r"[^\d.,]\S*( \D+)+( \d{1,4})+\D*", " ".join(row.cells)
    )
    return not row.is_comment and row.numbers > 1 and not is_title


def _whole_name(cells: Cells, row: Row) -> Row:
    """In spaced text, “point 7” before grid coordinates is one name."""
    words = row.cells
    is_split = len(words) > 3 and words[0].isalpha() and is_code_before_grid(words[1:4])
    if cells.separator == SPACES and is_split:
        return Row(row.number, [" ".join(words[:2]), *words[2:]])
    return row


def _completed(table: TextTable, named: NamedColumns) -> TextTable:
    """What the exact headings leave open."""
    columns = dict(table.columns)
    if "name" not in {*columns, *named}:
        free = [at for at in range(table.width) if at not in columns.values()]
        likely = [
            at for at in free if re.search("(id|name|label|nr|number)$", plain(table.title(at)))
        ]
        first = table.cells_at(0)[:SAMPLE]
        if 0 in free and all(not readings(cell) or cell.isdecimal() for cell in first):
            likely.append(0)
        columns |= dict(zip(["name"], likely))
    # Beside sigmas for east and north, H stands for height and not for horizontal.
    by_axis = {"sigma_e", "sigma_n"} <= set(columns) and not {"sigma", "sigma_z"} & set(named)
    is_h = re.fullmatch("h(?!or|z).*|.*h", plain(table.heading("sigma")))
    if by_axis and is_h and "sigma_z" not in columns:
        columns["sigma_z"] = columns.pop("sigma")
    return replace(table, columns=columns)


def _is_sighting(row: Row, under_a_crs: bool) -> bool:
    """OpenDroneMap's x, y, z, column, row and image."""
    words = row.cells
    if len(words) < 6 or not all(map(is_numeric, [*words[:2], *words[3:5]])):
        return False
    is_counter = re.fullmatch(r"\d{1,4}", words[0])
    return any(map(IMAGE.search, words[5:])) or (
        under_a_crs and not is_counter and not readings(words[5])
    )


def _sightings(cells: Cells, rows: list[Row]) -> TextTable:
    """Names of images and of points may hold spaces, and further fields may follow them."""
    if short := [row.number for row in rows if len(row.cells) < 6]:
        cells.file.note(
            tr("line {lines}: no image is named. It is read as x, y and z.").format(
                lines=listing(short)
            )
        )
    ends = [
        next((i for i, c in enumerate(row.cells) if i > 4 and IMAGE.search(c)), 5) for row in rows
    ]
    tails = [list(filter(None, row.cells[end + 1 :])) for row, end in zip(rows, ends)]
    places: dict[str, set[tuple[str, ...]]] = {}
    for row, tail in zip(rows, tails):
        places.setdefault("".join(tail[:1]), set()).add(tuple(row.cells[:2]))
    tidy = []
    for row, end, tail in zip(rows, ends, tails):
        words = 1
        if cells.separator == SPACES and len(tail) > 1:
            is_counted = tail[0].isalpha() and tail[1].isdecimal()
            words = 2 if is_counted else len(tail) if len(places[tail[0]]) > 1 else 1
        parts = (row.cells[5 : end + 1], tail[:words], tail[words:])
        tidy.append(Row(row.number, [*(row.cells + [""] * 5)[:5], *map(" ".join, parts)]))
    titles = ["geo_x", "geo_y", "geo_z", "im_x", "im_y", "image_name", "gcp_name", "extras"]
    return TextTable(cells, tidy, {"x": 0, "y": 1, "z": 2, "name": 6}, titles)
