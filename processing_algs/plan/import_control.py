"""A control list as a layer."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np

from ...core.arrays import Places
from ...core.bundle.plausible import believed_sigmas
from ...core.text import listing, points_text, tr
from ..algorithm import Algorithm
from ..formats import table as tables
from ..formats.cells import read_cells
from ..formats.points.columns import log_columns, parse_columns
from ..formats.points.control import read_control_list
from ..formats.points.headings import NAMES
from ..formats.points.roles import CHECK, read_roles
from ..gis.wkb import WKB_POINT
from ..inputs import parameters as declare
from ..inputs.point_lists import list_parameters, locate_list, read_list_file, with_crs_beside
from ..outputs.display.styles import style_control
from ..outputs.storage.layers import Column, ResultTable, write_table
from ..outputs.storage.record import record_of
from ..run import Results, Run


class ImportControl(Algorithm):
    ID = "importcontrol"

    def displayName(self) -> str:
        return tr("Import a control list")

    def summary(self) -> str:
        return tr(
            "Turns a list of points into a control layer. It reads the lists of OpenDroneMap, "
            "PIX4D, Metashape and Emlid, the exports of survey software, and any table with "
            "headings for the coordinates, as text, .xlsx or .ods."
        )

    def definitions(self) -> list[Any]:
        return [
            declare.file("INPUT", tr("Control list"), tr("Text, .xlsx or .ods.")),
            *list_parameters(),
            declare.sink(
                "OUTPUT",
                tr("Control points"),
                tr("Heights and sigmas are in metres."),
                declare.POINTS,
            ),
        ]

    def execute(self, run: Run) -> Results:
        named = parse_columns(run.text("COLUMNS"), NAMES)
        readings = read_control_list(read_cells(read_list_file(run)), named)
        found, lengths = locate_list(run, with_crs_beside(run, readings))
        table = found.reading.table
        labels = [name or str(row.number) for name, row in zip(table.texts("name"), table.rows)]
        z, stated = lengths.z, np.column_stack([lengths.sigma, lengths.sigma_z])
        sigma, sigma_z = believed_sigmas(stated, labels, table.texts("status"), table.file.note).T
        roles, role_columns = read_roles(table, named)
        used = {"name": table.positions("name"), **lengths.columns, "fixes": role_columns}
        used |= {tr("CRS"): table.positions("crs"), tr("solution"): table.positions("status")}
        log_columns(run, found.reading, found.east_first, used)
        # Where other points have a height, one without cannot fix it.
        flat = np.isnan(z) & ~np.isnan(z).all()
        fixes = [
            role or ("position" if no_height else None) for role, no_height in zip(roles, flat)
        ]
        rows, names = _distinct(table, found.points)
        columns = [
            Column("name", tr("Name"), names, str),
            Column("z", tr("Height (m)"), z[rows]),
            Column("sigma", tr("Accuracy in plan (m)"), sigma[rows]),
            Column("sigma_z", tr("Accuracy in height (m)"), sigma_z[rows]),
            Column("fixes", tr("Fixes"), [fixes[row] for row in rows], str),
        ]
        run.info(tr("Read {points}.").format(points=points_text(len(rows))))
        if checks := [name for row, name in zip(rows, names) if fixes[row] == CHECK]:
            run.assume(tr("Check points"), listing(checks))
        layer = ResultTable(
            tr("Control points"), columns, WKB_POINT, found.points[rows], found.crs, style_control
        )
        return {"OUTPUT": write_table(run, "OUTPUT", layer, record_of(run))}


def _distinct(table: tables.TextTable, points: Places) -> tuple[list[int], list[str]]:
    """The first row of each point, since some lists have one for every sighting; and its name."""
    first: dict[complex, int] = {}
    names: dict[int, str] = {}
    for row, (place, name) in enumerate(zip(points.tolist(), table.texts("name"))):
        known = first.setdefault(place, row)
        target_row = row if name and names.get(known, name) not in ("", name) else known
        names[target_row] = names.get(target_row) or name
    labels = [name or str(number) for number, name in enumerate(names.values(), 1)]
    if repeated := [name for name, count in Counter(labels).items() if count > 1]:
        table.file.note(tr("several points are named {names}.").format(names=listing(repeated)))
    return list(names), labels
