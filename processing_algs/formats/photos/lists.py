"""Find the columns of a photo list, in any of the formats."""

from __future__ import annotations

import re
from dataclasses import replace

from ....core.text import listing, tr
from ..cells import SAMPLE, SPACES, Cells, Row, read_cells
from ..content import File, decode
from ..numbers import is_numeric
from ..points.columns import NamedColumns, find_columns, with_numbered
from ..points.crs import crs_in, crs_line
from ..points.reading import Reading, headed_readings
from ..points.unheaded import is_code_before_grid
from ..table import MISSING, TextTable, data_rows, plain
from .dji_marks import is_marks, read_marks
from .headings import PHOTO_NAMES
from .matrices import is_inpho, is_patb, read_inpho, read_patb
from .pospac import is_pospac, pospac_cells
from .rtklib import is_rtklib, read_rtklib
from .shots import read_shots

UNNAMED_ANGLES = ("angle_1", "angle_2", "angle_3")
_FIXED_FORMATS = (
    (is_marks, read_marks),
    (lambda text: text.lstrip().startswith("{"), read_shots),
    (is_inpho, read_inpho),
    (is_patb, read_patb),
    (is_rtklib, read_rtklib),
)
_MICMAC = {
    "N": "name",
    "X": "x",
    "Y": "y",
    "Z": "z",
    "Ix": "sigma_e",
    "Iy": "sigma_n",
    "Iz": "sigma_z",
}


def read_photo_list(file: File, named: NamedColumns) -> list[Reading]:
    """The possible readings, best first."""
    text = "" if file.is_archive else decode(file)
    for is_format, read in _FIXED_FORMATS:
        if is_format(text):
            if named:
                file.note(tr("this format has fixed columns, so COLUMNS is not used."))
            stated = crs_in(Cells(file, [], None, text)) if read is read_inpho else ""
            return headed_readings(read(file, text), stated)
    cells = pospac_cells(file, text) if is_pospac(text) else read_cells(file)
    stated = crs_in(cells)
    cells = replace(cells, rows=[_tidy(cells, row) for row in cells.rows if not crs_line(row)])
    if order := re.search(r"^\W*#\s*F\s*=\s*(.*)", text[:5000], re.MULTILINE):
        return [Reading(with_numbered(_micmac(cells, order[1]), named), ("x", "y"), None, stated)]
    if headed := find_columns(cells, PHOTO_NAMES, named):
        return headed_readings(_signed(_estimated(headed)), stated)
    return [_unheaded(cells, stated, named)]


def _tidy(cells: Cells, row: Row) -> Row:
    """ExifTool's words, and the commas in Metashape's headings over rows with tabs."""
    words = row.cells
    if row.is_comment and cells.separator != "," and " ".join(words).count(",") > 3:
        words = [word.strip() for word in " ".join(filter(None, words)).split(",")]
    # Applanix's UAV software brackets three headings together: Origin (Easting[m], ..., Height[m])
    if any(word.lower().startswith("origin (") for word in words):
        words = [re.sub(r"(?i)^origin \(|(?<=\])\)$", "", word) for word in words]
    return Row(row.number, [_without_words(word) for word in words])


def _without_words(cell: str) -> str:
    if altitude := re.fullmatch(r"([-+]?[\d.,]+) mm?(?: (Above|Below) Sea Level)?", cell):
        return "-" * (altitude[2] == "Below") + altitude[1]
    return cell.replace(" deg ", "°") if cell[:1].isdigit() else cell


def _estimated(table: TextTable) -> TextTable:
    """Metashape lists the adjusted values beside the measured ones, which may be empty."""
    columns, titles = dict(table.columns), list(map(plain, table.titles))
    for key in list(columns):
        word = {"east": "x", "longitude": "x", "north": "y", "latitude": "y"}.get(key, key)
        if f"{word}est" in titles and all(text.lower() in MISSING for text in table.texts(key)):
            columns[key] = titles.index(f"{word}est")
    return replace(table, columns=columns)


def _signed(table: TextTable) -> TextTable:
    """EXIF keeps the hemisphere in a tag of its own."""
    rows = [Row(row.number, list(row.cells)) for row in table.rows]
    for key in {"latitude", "longitude"} & set(table.columns):
        for row, text, sign in zip(rows, table.texts(key), table.texts(f"{key}_sign")):
            if sign[:1].upper() in ("S", "W") and re.fullmatch(r"\d[^NSEW]*", text):
                row.cells[table.columns[key]] = f"-{text}"
    return replace(table, rows=rows)


def _micmac(cells: Cells, order: str) -> TextTable:
    """“#F=N X Y Z W P K”. What its angles mean is set elsewhere in a MicMac project."""
    letters = re.findall(r"I[xyz]|[A-Z]", order)
    meanings = _MICMAC | dict(zip("WPK", UNNAMED_ANGLES))
    columns = {meanings[letter]: at for at, letter in enumerate(letters) if letter in meanings}
    if not {"x", "y"} <= set(columns):
        raise cells.file.error(tr("its line #F= names no X and Y. Correct it."))
    return TextTable(cells, data_rows(cells, cells.rows), columns, letters)


def _unheaded(cells: Cells, stated: str, named: NamedColumns) -> Reading:
    """A name, three coordinates, perhaps three angles, and then two accuracies.

    Aerial triangulation may put the strip's number before the photo's.

    Under a CRS that is OpenDroneMap's geo.txt, which has east first, and yaw, pitch and roll.
    """
    start = next(
        (i for i, r in enumerate(cells.rows[:SAMPLE]) if not r.is_comment and r.numbers > 1), None
    )
    if start is None:
        raise cells.file.error(
            tr("no coordinates were found. Give columns such as name, longitude, latitude and z.")
        )
    rows = [_whole_name(cells, row) for row in data_rows(cells, cells.rows[start:])]
    has_strips = all(len(row.cells) > 4 and is_code_before_grid(row.cells[1:4]) for row in rows)
    numbers = max(_leading_numbers(row) for row in rows[:SAMPLE]) - has_strips
    keys = ["strip"] * has_strips + ["name", "x", "y", "z"]
    if numbers >= 6:
        keys += ["yaw", "pitch", "roll"] if stated and not has_strips else UNNAMED_ANGLES
    if numbers in (5, 8) or (stated and numbers > 8):
        keys += ["sigma", "sigma_z"]
    table = with_numbered(TextTable(cells, rows, {key: at for at, key in enumerate(keys)}), named)
    columns = range(len(keys), numbers + has_strips + 1)
    if rest := [at + 1 for at in columns if at not in table.columns.values()]:
        cells.file.note(
            tr(
                "it has no headings, and the numbers in column {numbers} are not used. If they are "
                "accuracies, set COLUMNS to sigma={first}."
            ).format(numbers=listing(rest), first=rest[0])
        )
    return Reading(table, ("x", "y"), True if stated else None, stated)


def _whole_name(cells: Cells, row: Row) -> Row:
    """In spaced text, a name ends with its extension."""
    end = next((i for i, c in enumerate(row.cells) if re.search(r"\.[A-Za-z]{3,4}$", c)), 0)
    if cells.separator != SPACES or row.numbers - Row(0, row.cells[: end + 1]).numbers < 2:
        return row
    return Row(row.number, [" ".join(row.cells[: end + 1]), *row.cells[end + 1 :]])


def _leading_numbers(row: Row) -> int:
    values = [is_numeric(cell) or cell.lower() == "nan" for cell in row.cells[1:]]
    return [*values, False].index(False)
