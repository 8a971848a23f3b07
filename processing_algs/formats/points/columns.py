"""The columns that the user names, and the log of which column became what."""

from __future__ import annotations

import re
from dataclasses import replace

from ....core.problems import InputError
from ....core.text import tr
from ...run import Run
from ..cells import SAMPLE, Cells
from ..table import Names, TextTable, data_rows, find_table, plain
from .reading import Reading, has_pair

NOTHING = ("", "-", "none", "skip")
NAMEABLE = (
    *("name", "east", "north", "longitude", "latitude", "z"),
    *("sigma", "sigma_e", "sigma_n", "sigma_z", "fixes", "role"),
)
NamedColumns = dict[str, str]  # a heading, a number from 1, or nothing, for each kind of column


def parse_columns(text: str, names: Names) -> NamedColumns:
    """From `z=Ortho height, name=2`, or from the columns in their order: `name, -, north, east`."""
    named: NamedColumns = {}
    for number, entry in enumerate(re.split("[,;]", text) if text.strip() else [], 1):
        word, equals, column = (part.strip() for part in entry.partition("="))
        if word.lower() in NOTHING and not equals:
            continue
        key = {"x": "east", "y": "north"}.get(plain(word)) or next(
            (
                key
                for key in (*NAMEABLE, *names)
                if plain(word) in (plain(key), *names.get(key, ()))
            ),
            None,
        )
        if key is None or key in named:
            raise InputError(
                tr(
                    "COLUMNS: “{word}” is not known, or stands twice. Use each of these once: "
                    "{words}. Write - for a column to skip."
                ).format(word=word, words=", ".join(NAMEABLE))
            )
        named[key] = ("" if column.lower() in NOTHING else column) if equals else str(number)
    return named


def find_columns(cells: Cells, names: Names, named: NamedColumns) -> TextTable | None:
    """The table under its headings, with the user's columns in place of those detected."""
    numbered = {key: int(column) - 1 for key, column in named.items() if column.isdecimal()}
    headed = {key: column for key, column in named.items() if column and key not in numbered}
    taken = set(map(plain, headed.values()))
    rivals = {"east", "north", "longitude", "latitude", "x", "y"} if has_pair(named) else set()
    rivals |= {"sigma_e", "sigma_n"} if "sigma" in named else set()
    rivals |= {"ellipsoidal"} if "z" in named else set()
    wanted = {
        key: tuple(alias for alias in aliases if alias not in taken)
        for key, aliases in names.items()
        if key not in {*named, *rivals}
    } | {key: (plain(column),) for key, column in headed.items()}
    if has_pair(numbered):
        table = find_table(cells, wanted, lambda found: len(list(found)) > 1 + len(headed))
        table = table or _without_headings(cells)
    else:
        table = find_table(cells, wanted, lambda found: has_pair([*found, *numbered]), True)
    found = {} if table is None else table.columns
    if missing := [column for key, column in headed.items() if key not in found]:
        raise cells.file.error(
            tr(
                "no row of headings has “{name}” and the coordinates. Correct COLUMNS, or give "
                "the columns there by number."
            ).format(name=missing[0])
        )
    return table and with_numbered(table, named)


def with_numbered(table: TextTable, named: NamedColumns) -> TextTable:
    numbered = {key: int(column) - 1 for key, column in named.items() if column.isdecimal()}
    if beyond := [at + 1 for at in numbered.values() if not 0 <= at < table.width]:
        raise table.file.error(
            tr("it has {count} columns, and COLUMNS names number {number}. Correct that.").format(
                count=table.width, number=beyond[0]
            )
        )
    kept = {
        key: at
        for key, at in table.columns.items()
        if at not in numbered.values() and named.get(key) != ""
    }
    return replace(table, columns=kept | numbered)


def _without_headings(cells: Cells) -> TextTable:
    start = next(
        (i for i, row in enumerate(cells.rows[:SAMPLE]) if not row.is_comment and row.numbers > 1),
        0,
    )
    return TextTable(cells, data_rows(cells, cells.rows[start:]), {})


def log_columns(run: Run, reading: Reading, east_first: bool, used: dict[str, list[int]]) -> None:
    """`used` has the positions of the columns behind each value but the coordinates."""
    table = reading.table
    first, second = (table.columns[key] for key in reading.pair)
    east, north = (first, second) if east_first else (second, first)
    sources = {tr("east"): [east], tr("north"): [north]} | used
    run.assume(
        tr("Columns"),
        "; ".join(
            f"{meaning} = {', '.join(map(table.title, columns))}"
            for meaning, columns in sources.items()
            if columns
        ),
    )
    read = {at for columns in sources.values() for at in columns}
    rest = [at for at in range(table.width) if at not in read and any(table.cells_at(at))]
    if rest:
        run.assume(tr("Columns not used"), ", ".join(map(table.title, rest)))
    hints = {"z": "elev|height|alt|h[oö]e?he", "sigma": "rms|sigma|accura|precis|stdev|quality"}
    for meaning, hint in hints.items():
        likely = [table.title(at) for at in rest if re.search(hint, table.title(at).lower())]
        if likely and not sources.get(meaning):
            table.file.note(
                tr(
                    "no column is taken as {meaning}. If it is “{name}”, set COLUMNS to "
                    "{meaning}={name}."
                ).format(meaning=meaning, name=likely[0])
            )
