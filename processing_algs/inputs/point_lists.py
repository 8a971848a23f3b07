"""What the importers of control and of photos share: their parameters, and the way to a CRS."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProcessingParameterCrs

from ...core.text import tr
from ...core.units import FOOT, US_FOOT
from ..crs_cache import revived
from ..formats.content import File, decode, read_file, recode
from ..formats.points.columns import NAMEABLE
from ..formats.points.crs import Located, locate, parse_crs
from ..formats.points.lengths import Lengths, read_lengths
from ..formats.points.reading import Reading
from ..gis.ground import crs_name
from ..run import Run
from . import parameters as declare

HEIGHT_UNITS = (None, 1.0, FOOT, US_FOOT, 0.01, 0.001)


def list_parameters() -> list[declare.Definition]:
    crs = QgsProcessingParameterCrs("CRS", tr("CRS of the list"), optional=True)
    return [
        declare.explained(crs, tr("Needed unless the file states it, or holds degrees.")),
        declare.choice(
            "AXIS_ORDER",
            tr("Axis order"),
            tr("Which coordinate comes first. Detected from the CRS's area and the headings."),
            [tr("detect"), tr("east first"), tr("north first")],
        ),
        *declare.advanced(
            declare.text(
                "ENCODING", tr("Encoding"), tr("A code page such as cp1251. Empty: detected.")
            ),
            declare.text(
                "COLUMNS",
                tr("Columns"),
                tr(
                    "Where the detected columns are wrong: all in their order (name, -, north, "
                    "east, z), or some by heading or number (z=Level, sigma=7, role=none). "
                    "The words are: {words}."
                ).format(words=", ".join(NAMEABLE)),
            ),
            declare.choice(
                "HEIGHT_UNIT",
                tr("Unit of heights"),
                tr("Detected from the heading, then the vertical CRS, then the horizontal one."),
                [
                    tr("detect"),
                    tr("metres"),
                    tr("feet"),
                    tr("US survey feet"),
                    tr("centimetres"),
                    tr("millimetres"),
                ],
            ),
        ),
    ]


def read_list_file(run: Run) -> File:
    file = read_file(run.text("INPUT"), run.warn)
    if file.is_archive:
        run.unused(["ENCODING"], tr("a spreadsheet states its own"))
    elif run.text("ENCODING"):
        file = recode(file, run.text("ENCODING"))
    return file


def with_crs_beside(run: Run, readings: list[Reading]) -> list[Reading]:
    """A list that states no CRS takes that of a .prj file with its name, unless one is chosen."""
    path = Path(run.text("INPUT"))
    beside = path.with_suffix(".prj")
    if readings[0].crs or run.value("CRS") is not None or beside == path or not beside.is_file():
        return readings
    text = " ".join(decode(read_file(str(beside), run.warn)).split())
    if not parse_crs(readings[0].table.file, text).isValid():
        return readings
    run.assume(tr("CRS taken from"), beside.name)
    return [replace(reading, crs=text) for reading in readings]


def locate_list(run: Run, readings: list[Reading]) -> tuple[Located, Lengths]:
    given = revived(run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context))
    found = locate(run, readings, given, (None, True, False)[run.choice("AXIS_ORDER")])
    run.assume(tr("CRS"), crs_name(found.crs) or tr("none"))
    return found, read_lengths(run, found, HEIGHT_UNITS[run.choice("HEIGHT_UNIT")])
