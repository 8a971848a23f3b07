"""A flight for a pilot or a flight management system: tables of exposures and strips, and KML."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Floats, Places, path_length
from ...core.route.floor import Floor
from ...core.route.legs import Line3D
from ...core.route.links import Link
from ...core.route.sorties import Sortie
from ...core.text import tr
from ...core.units import FOOT
from ..formats.exports.gdal_files import Mark, write_kml
from ..formats.exports.markup import as_text, csv_text
from ..gis.ground import crs_name, wgs84
from ..inputs.models.route import ToFly
from .missions import azimuths


@dataclass(frozen=True)
class Listed:
    """A strip in flight number `flight`, and for each exposure what a table says of it.

    `turn` is the altitude that clears the ground on the way to the next strip; NaN if not known.
    """

    flight: int
    strip: Line3D
    degrees: Places
    altitudes: Floats
    headings: Floats
    turn: float

    @property
    def names(self) -> list[str]:
        digits = len(str(count := len(self.degrees)))
        return [f"{self.strip.name}_{number + 1:0{digits}}" for number in range(count)]


def listed_strips(flight: ToFly, sorties: list[Sortie], floor: Floor) -> list[Listed]:
    def turn(strip: Line3D, link: Link | None) -> float:
        if link is None or flight.dem is None:
            return np.nan
        return float(np.maximum(strip.altitudes[-1], link.section.ground.max() + floor.wanted))

    return [
        Listed(
            number,
            strip,
            flight.ground.to_crs(strip.places, wgs84()),
            strip.altitudes + flight.level,
            azimuths(flight.ground, strip.places, np.gradient(strip.places)),
            turn(strip, link),
        )
        for number, sortie in enumerate(sorties, 1)
        for strip, link in zip(sortie.strips, sortie.links[1:])
    ]


def _altitude(metres: float, prefix: str = "") -> dict[str, str]:
    texts = ("", "") if np.isnan(metres) else (f"{metres:.2f}", f"{metres / FOOT:.1f}")
    return dict(zip((f"{prefix}altitude_m", f"{prefix}altitude_ft"), texts))


def _position(one: Listed, grid: Places, row: int, prefix: str = "") -> dict[str, str]:
    return {
        f"{prefix}easting": f"{grid[row].real:.2f}",
        f"{prefix}northing": f"{grid[row].imag:.2f}",
        f"{prefix}latitude": f"{one.degrees[row].imag:.8f}",
        f"{prefix}longitude": f"{one.degrees[row].real:.8f}",
        **_altitude(one.altitudes[row], prefix),
    }


def flight_tables(
    flight: ToFly, strips: list[Listed], crs: QgsCoordinateReferenceSystem, speed: float
) -> tuple[bytes, bytes]:
    """Of the exposures, and of the strips. Their headings are never translated."""
    frames = {"datum": as_text(flight.datum), "crs": as_text(crs_name(crs))}
    grids = [flight.ground.to_crs(one.strip.places, crs) for one in strips]

    def exposures() -> Iterator[dict[str, str]]:
        for one, grid in zip(strips, grids):
            for row, name in enumerate(one.names):
                yield {
                    "name": as_text(name),
                    "strip": as_text(one.strip.name),
                    "flight": str(one.flight),
                    **_position(one, grid, row),
                    "true_heading": f"{one.headings[row]:.2f}",
                    "tilt": f"{np.degrees(one.strip.tilt):.1f}",
                    "look": "" if one.strip.look is None else look(one),
                    "speed_m_s": f"{speed:g}",
                    **frames,
                }

    def look(one: Listed) -> str:
        return f"{azimuths(flight.ground, one.strip.places[:1], np.array([one.strip.look]))[0]:.2f}"

    def lines() -> Iterator[dict[str, str]]:
        for one, grid in zip(strips, grids):
            yield {
                "strip": as_text(one.strip.name),
                "flight": str(one.flight),
                "photos": str(len(grid)),
                "length_m": f"{path_length(one.strip.places):.1f}",
                "true_heading": f"{one.headings[0]:.2f}",
                **_position(one, grid, 0, "start_"),
                **_position(one, grid, -1, "end_"),
                **_altitude(one.turn, "turn_"),
                **frames,
            }

    return _table(exposures()), _table(lines())


def _table(rows: Iterator[dict[str, str]]) -> bytes:
    first = next(rows)
    return csv_text([first, first.values(), *(row.values() for row in rows)]).encode()


def flight_kml(path: Path, flight: ToFly, strips: list[Listed]) -> None:
    lines, exposures = [], []
    form = tr(
        "Flight {flight}, true heading {heading:.0f}°, {metres:.0f} m ({feet:.0f} ft), {datum}"
    )

    def described(one: Listed, name: str, row: int) -> dict[str, str]:
        metres = one.altitudes[row]
        words = {"flight": one.flight, "heading": one.headings[row], "datum": flight.datum}
        return {
            "name": name,
            "Description": form.format(metres=metres, feet=metres / FOOT, **words),
        }

    for one in strips:
        vertices = np.column_stack(
            [one.degrees.real.round(8), one.degrees.imag.round(8), one.altitudes.round(2)]
        ).tolist()
        lines.append(Mark(vertices, described(one, one.strip.name, 0)))
        exposures += [
            Mark([vertices[row]], described(one, name, row)) for row, name in enumerate(one.names)
        ]
    mode = "absolute" if flight.is_absolute else "relativeToGround"
    write_kml(path, {"strips": lines, "exposures": exposures}, mode)
