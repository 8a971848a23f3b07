"""Split text or a spreadsheet into rows of cells."""

from __future__ import annotations

import csv
import io
import re
import uuid
from collections import Counter
from dataclasses import dataclass

from osgeo import gdal, ogr

from ...core.text import tr
from ..gdal_state import gdal_options
from .content import File, decode, refuse_entities, too_many_lines, unpack
from .numbers import is_numeric

MAX_ROWS = 500_000
MAX_COLUMNS = 1000
MAX_CELLS = 12_000_000
SPACES, WIDE_SPACES = " ", "  "
SAMPLE = 60
_SPACED_CELL = re.compile(r"""(["'])(.{0,1000}?)\1(?!\S)|\S+""")


@dataclass(frozen=True)
class Row:
    number: int
    cells: list[str]

    @property
    def is_comment(self) -> bool:
        return self.cells[0].startswith(("#", "//"))

    @property
    def numbers(self) -> int:
        return sum(map(is_numeric, self.cells))


@dataclass(frozen=True)
class Cells:
    """The rows that are not blank. A spreadsheet has no `separator`."""

    file: File
    rows: list[Row]
    separator: str | None
    text: str


def read_cells(file: File) -> Cells:
    text, separator = "", None
    if file.is_archive:
        rows = _sheet(file)
    else:
        text = decode(file)
        separator = _separator(text)
        _check_size(file, text, separator)
        rows = _split(file, text, separator)
    tidy = []
    for row in rows:
        cells = list(map(_tidy_cell, row.cells))
        if any(cells):
            tidy.append(Row(row.number, cells))
        if len(tidy) > MAX_ROWS or len(cells) > MAX_COLUMNS:
            raise file.error(
                tr("it has more than {rows:,} rows or {columns:,} columns. Split it.").format(
                    rows=MAX_ROWS, columns=MAX_COLUMNS
                )
            )
    if not tidy:
        raise file.error(tr("it is empty. Choose another file."))
    return Cells(file, tidy, separator, text)


def _check_size(file: File, text: str, separator: str) -> None:
    """Before any row is split, which takes far more time and memory than counting them."""
    lines = [line for line in text.split("\n") if line.strip(' \t,;|"')]
    if len(lines) > MAX_ROWS + SAMPLE:
        raise too_many_lines(file, len(lines), MAX_ROWS)
    widest = max(lines, key=len, default="")
    width = len(widest.split(None if separator.isspace() else separator, 10 * MAX_COLUMNS))
    if width > 10 * MAX_COLUMNS or (separator != SPACES and text.count(separator) > MAX_CELLS):
        raise file.error(
            tr("it has more than {cells:,} cells or {columns:,} columns. Split it.").format(
                cells=MAX_CELLS, columns=MAX_COLUMNS
            )
        )


def _tidy_cell(cell: str) -> str:
    cell = " ".join(re.sub("[\u200b-\u200d]", "", cell).split())
    return cell[1:-1] if cell.count("'") == 2 and cell[0] == cell[-1] == "'" else cell


def _split_line(line: str, separator: str) -> list[str]:
    if separator == WIDE_SPACES:
        return re.split(r"\s{2,}|\t", line.strip())
    if separator == SPACES:
        return [cell[2] if cell[1] else cell[0] for cell in _SPACED_CELL.finditer(line)]
    return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])


def _separator(text: str) -> str:
    """The separator under which the rows look most like a table of numbers."""
    if declared := re.match(r'"?sep=([;,|\t])', text):
        return declared[1]
    lines = (line[:5000] for line in text.split("\n") if re.search(r"\d", line))
    sample = [line for _, line in zip(range(SAMPLE), lines) if not line.startswith("#")]

    def merit(separator: str) -> tuple[int, float]:
        rows = [Row(0, _split_line(line, separator)) for line in sample]
        rows = [row for row in rows if len(row.cells) > 1 and row.numbers]
        filled = sum(bool(cell.strip()) for row in rows for cell in row.cells)
        return len(rows), sum(row.numbers for row in rows) / max(filled, 1)

    merits = {
        separator: merit(separator) for separator in ("\t", ";", "|", ",", WIDE_SPACES, SPACES)
    }
    most = max(rows for rows, _ in merits.values())
    usable = [separator for separator, (rows, _) in merits.items() if rows > 0.6 * most] or [","]
    if usable[0] in "\t;|":
        return usable[0]
    # Commas may be decimal ones, and spaces may stand inside names and angles.
    best = max(usable, key=lambda separator: round(merits[separator][1], 6))
    if best == SPACES and WIDE_SPACES in usable:
        widths = Counter(len(_split_line(line, WIDE_SPACES)) for line in sample)
        return WIDE_SPACES if widths.most_common(1)[0][0] > 3 and len(widths) == 1 else SPACES
    return best


def _split(file: File, text: str, separator: str) -> list[Row]:
    lines = text.split("\n")
    if separator in (SPACES, WIDE_SPACES):
        return [Row(number, _split_line(line, separator)) for number, line in enumerate(lines, 1)]
    # A stray quote in a comment must not swallow the rows after it.
    lines = [line.replace('"', "") if line.startswith("#") else line for line in lines]
    lines[0] = re.sub(r'^"?sep=.*', "", lines[0])
    reader = csv.reader(io.StringIO("\n".join(lines)), delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    try:
        for cells in reader:
            rows.append(Row(reader.line_num, cells))
            if any(cell.count("\n") and cell.count(separator) > 2 for cell in cells):
                raise csv.Error
    except csv.Error as error:
        raise file.error(
            tr("a quotation mark before line {line} is never closed. Remove it.").format(
                line=reader.line_num
            )
        ) from error
    return rows


def _sheet(file: File) -> list[Row]:
    """The first sheet with numbers in an .xlsx or .ods file."""
    members = unpack(file, ("",))
    for content in members.values():
        refuse_entities(file, content.replace(b"\0", b"").decode("latin-1"))
    kind = "ODS" if "content.xml" in members else "XLSX"
    path = f"/vsimem/{uuid.uuid4().hex}.{kind.lower()}"
    settings = {f"OGR_{kind}_HEADERS": "DISABLE", f"OGR_{kind}_FIELD_TYPES": "STRING"}
    gdal.FileFromMemBuffer(path, file.content)
    try:
        with gdal_options(**settings):
            book = gdal.OpenEx(path, gdal.OF_VECTOR, allowed_drivers=[kind])
            sheets = [_rows(book.GetLayer(i)) for i in range(book.GetLayerCount())] if book else []
    except RuntimeError:
        sheets = []
    finally:
        gdal.Unlink(path)
    filled = [rows for rows in sheets if any(row.numbers > 1 for row in rows[:SAMPLE])] or sheets
    if not filled:
        raise file.error(tr("this archive is not a readable .xlsx or .ods file. Save it as CSV."))
    if len(filled) > 1:
        file.note(tr("only the first sheet that holds numbers is read."))
    return filled[0]


def _rows(sheet: ogr.Layer) -> list[Row]:
    return [
        Row(row.GetFID(), [row.GetFieldAsString(i) for i in range(row.GetFieldCount())])
        for _, row in zip(range(MAX_ROWS + 1), sheet)
    ]
