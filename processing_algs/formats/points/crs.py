"""Which CRS a list of points is in, and which of its columns runs east."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.arrays import Places
from ....core.text import tr
from ...gis.ground import is_on_earth, metres_per_unit, transform, wgs84
from ...gis.height_units import coded_vertical_unit, named_vertical_unit, unit_size, vertical_unit
from ...run import Run
from ..cells import SAMPLE, Cells, Row
from ..content import File
from .reading import Reading

MARGIN = 4.0  # degrees by which a CRS is commonly used beyond its area
OUTSIDE, NEAR, INSIDE = range(3)
_CODE = re.compile(r"(?:(?:\+init=)?EPSG ?: ?)?(\d{1,6})(?:\+(\d{1,6}))?", re.IGNORECASE)
_WKT = r"(?:PROJCS|GEOGCS|COMPD_CS|LOCAL_CS|[A-Z]+CRS)\["
_CRS_LINE = re.compile(
    rf"EPSG ?: ?\d+(\+\d+)?$|\+(proj|init)=|WGS ?84([ /]*UTM.*| l(ong?lat|atlong?))?$|{_WKT}",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Located:
    """A reading, with its points as east + i·north in `crs`.

    The units are what the file says of its plan coordinates and its vertical CRS, in metres.
    """

    reading: Reading
    points: Places
    crs: QgsCoordinateReferenceSystem
    east_first: bool
    plan_unit: float | None = None
    vertical_unit: float | None = None


def crs_line(row: Row) -> str:
    """The CRS that a row states instead of a point, if it does."""
    text = " ".join(filter(None, row.cells)).strip("#'\"“”‘’ ")
    text = re.sub(r"^(CRS|SRS|Coordinate ?System) ?[:=] ?", "", text, flags=re.IGNORECASE)
    return text if _CRS_LINE.match(text) else ""


def crs_in(cells: Cells) -> str:
    """What the first rows say of the CRS."""
    # WKT holds every separator, so it is taken from the text and not from the cells.
    head = cells.text[:50_000] or "\n".join(",".join(row.cells) for row in cells.rows[:SAMPLE])
    if wkt := re.search(
        rf"^\W*(?:\w[\w ]*[:=]\s*)?({_WKT}.*\])", head, re.MULTILINE | re.IGNORECASE
    ):
        return wkt[1].replace('""', '"') if '[""' in wkt[1] else wkt[1]
    return next(filter(None, map(crs_line, cells.rows[:SAMPLE])), "")


def parse_crs(file: File, text: str) -> QgsCoordinateReferenceSystem:
    """From an EPSG code, a PROJ string, WKT, 'WGS84 UTM 16N' or an exact name; else invalid."""
    if utm := re.fullmatch(
        r"WGS ?84[ /]*UTM ?(?:zone ?)?([0-5]?\d|60) ?([C-X]|north|south)", text, re.IGNORECASE
    ):
        letter = utm[2][0].upper()
        if utm[2].upper() == "S":
            file.note(
                tr("“{text}” is taken as south, not as the latitude band S.").format(text=text)
            )
        text = f"EPSG:{(32700 if letter < 'N' or letter == 'S' else 32600) + int(utm[1])}"
    if re.fullmatch(r"WGS ?84( l(ong?lat|atlong?))?|Global CS", text, re.IGNORECASE):
        return wgs84()
    if code := _CODE.fullmatch(text):
        return QgsCoordinateReferenceSystem(f"EPSG:{code[1]}")
    if text.lower().startswith("+proj="):
        return QgsCoordinateReferenceSystem.fromProj(text)
    if "[" in text:
        return _from_wkt(text)
    name = text.split(" + ")[0].lower()  # the rest names the heights
    known = osr.GetCRSInfoListFromDatabase("EPSG") if name else []
    codes = [
        c.code for c in known if c.name.lower() == name and not c.deprecated and c.type in (0, 3)
    ]
    return QgsCoordinateReferenceSystem(f"EPSG:{codes[0]}" if len(codes) == 1 else "")


def _from_wkt(text: str) -> QgsCoordinateReferenceSystem:
    """Its horizontal part, by its EPSG code if it has one: programs misspell the parameters."""
    start = re.search(r"(PROJ|GEOG|GEOD)CR?S\[", text)
    if start:
        depth = np.cumsum([(c == "[") - (c == "]") for c in text[start.end() :]])
        text = text[start.start() : start.end() + int(np.argmax(depth < 0)) + 1]
    code = re.search(r'(?:AUTHORITY|ID)\["?EPSG"?, ?"?(\d+)"?\]\s*\]$', text)
    defined = QgsCoordinateReferenceSystem.fromWkt(
        f"{text[: code.start()].rstrip(', ')}]" if code else text
    )
    coded = QgsCoordinateReferenceSystem(f"EPSG:{code[1]}" if code else "")
    # Metashape keeps the code when the user changes the unit.
    if coded.isValid() and not (
        defined.isValid() and _differ(*map(metres_per_unit, (defined, coded)))
    ):
        return coded
    return defined


def _differ(unit: float, other: float, tolerance: float = 1e-7) -> bool:
    return abs(unit / other - 1) > tolerance


def _stated_vertical_unit(text: str) -> float | None:
    if (code := _CODE.fullmatch(text)) and code[2]:
        return coded_vertical_unit(code[2])
    if "[" in text or "+proj" in text:
        return vertical_unit(text)
    return named_vertical_unit(text.split(" + ")[1]) if " + " in text else None


def locate(
    run: Run,
    readings: list[Reading],
    given: QgsCoordinateReferenceSystem,
    east_first: bool | None,
) -> Located:
    """Choose among readings and axis orders by what fits the CRS's area of use."""
    file = readings[0].table.file
    stated = parse_crs(file, readings[0].crs)
    if given.isValid() and readings[0].crs and given != stated:
        file.note(
            tr("it states another CRS than the one chosen, which is used.")
            if stated.isValid()
            else tr("“{text}” names no known CRS. The chosen one is used.").format(
                text=readings[0].crs[:80]
            )
        )
    found = _locate(run, readings, given, stated, east_first)
    in_degrees = "latitude" in found.reading.pair
    grid = stated if in_degrees and stated.isValid() else found.crs
    unit = metres_per_unit(grid) if grid.isValid() and not grid.isGeographic() else None
    heading_unit = unit_size(found.reading.table.unit(found.reading.pair[0]))
    if heading_unit and unit and _differ(heading_unit, unit, 1e-4):
        raise file.error(
            tr("“{name}” is not in the unit of {crs}. Choose the CRS that the list is in.").format(
                name=found.reading.table.heading(found.reading.pair[0]),
                crs=grid.authid() or grid.description(),
            )
        )
    vertical = _stated_vertical_unit(readings[0].crs) or coded_vertical_unit(stated.authid())
    return replace(found, plan_unit=unit or heading_unit, vertical_unit=vertical)


def _locate(
    run: Run,
    readings: list[Reading],
    given: QgsCoordinateReferenceSystem,
    stated: QgsCoordinateReferenceSystem,
    east_first: bool | None,
) -> Located:
    file = readings[0].table.file
    crs = given if given.isValid() else stated
    geographic = [reading for reading in readings if "latitude" in reading.pair]
    if geographic and (readings[0] is geographic[0] or not crs.isValid() or crs.isGeographic()):
        geographic_crs = crs if crs.isGeographic() else wgs84()
        found = _orient(run, geographic[:1], geographic_crs, east_first)
        target = given if is_on_earth(given) else geographic_crs
        return replace(
            found, points=transform(run, found.points, geographic_crs, target), crs=target
        )
    if not crs.isValid():
        if readings[0].crs:
            raise file.error(
                tr("its CRS “{text}” is not known. Choose one as CRS.").format(
                    text=readings[0].crs[:80]
                )
            )
        points = readings[0].coordinates()
        if np.abs(points).max() < 202 and np.abs(points - points[0]).max() < 2:
            crs = wgs84()
            file.note(tr("no CRS is given, and the numbers look like degrees: WGS 84 is taken."))
        else:
            file.note(tr("no CRS is given, so the points get none. Choose one as CRS."))
    return _orient(run, [r for r in readings if r not in geographic], crs, east_first)


def _orient(
    run: Run, readings: list[Reading], crs: QgsCoordinateReferenceSystem, chosen: bool | None
) -> Located:
    file = readings[0].table.file
    for reading in readings:
        first = reading.coordinates()
        orders = {True: first, False: 1j * first.conj()}
        prefixes = {order: _zone_prefix(points, crs) for order, points in orders.items()}
        orders = {order: points - prefixes[order] for order, points in orders.items()}
        fit = {order: _fit(run, points, crs) for order, points in orders.items()}
        best = max(fit.values())
        if best == OUTSIDE and chosen is None:
            continue
        order = chosen if chosen is not None else reading.east_first
        if chosen is not None and fit[chosen] == OUTSIDE:
            if reading is not readings[-1]:
                continue
            file.note(tr("in this axis order, points lie outside the CRS's area of use."))
        elif chosen is None and (order is None or fit[order] < best):
            if min(fit.values()) == best or (order is not None and fit[order] == NEAR):
                raise file.error(
                    tr(
                        "the axis order is ambiguous: nothing shows whether {first:.10g} or "
                        "{second:.10g} runs east. Set AXIS_ORDER."
                    ).format(first=first[0].real, second=first[0].imag)
                )
            if order is not None:
                file.note(tr("its columns fit the CRS only when swapped, so they are."))
            order = fit[True] == best
        if prefixes[bool(order)]:
            run.assume(
                tr("Eastings"), tr("without the number of the UTM zone that they start with")
            )
        run.assume(tr("Axis order"), tr("east first") if order else tr("north first"))
        return Located(reading, orders[bool(order)], crs, bool(order))
    raise file.error(
        tr(
            "in either axis order, points lie outside the area of {crs}. Choose the right CRS, "
            "or look for a mistyped coordinate."
        ).format(crs=crs.authid() or crs.description())
    )


def _zone_prefix(points: Places, crs: QgsCoordinateReferenceSystem) -> float:
    """What eastings such as 32467108 in UTM zone 32 have too much; else 0."""
    zone = abs(osr.SpatialReference(crs.toWkt()).GetUTMZone()) if is_on_earth(crs) else 0
    # Up to zone 9 such an easting could be a northing.
    return zone * 1e6 if zone > 9 and np.all(points.real // 1e6 == zone) else 0.0


def _fit(run: Run, points: Places, crs: QgsCoordinateReferenceSystem) -> int:
    if not is_on_earth(crs):
        return INSIDE
    degrees = transform(run, points, crs, wgs84())
    if not np.all((np.abs(degrees.imag) <= 90) & (np.abs(degrees.real) <= 360)):
        return OUTSIDE
    if not crs.isGeographic() and not np.all(
        np.abs(transform(run, degrees, wgs84(), crs) - points) < 100
    ):
        return OUTSIDE  # a wild number can wrap round into the area
    area = crs.bounds()
    if area.isNull() or not area.height():
        return INSIDE
    # An area across the antimeridian has its west edge east of its east edge.
    width = (area.xMaximum() - area.xMinimum()) % 360 or 360
    east = np.abs((degrees.real - area.xMinimum() - width / 2 + 180) % 360 - 180) - width / 2
    north = np.abs(degrees.imag - (area.yMinimum() + area.yMaximum()) / 2) - area.height() / 2
    beyond = max(east.max(), north.max())
    return INSIDE if beyond <= 0 else NEAR if beyond <= MARGIN else OUTSIDE
