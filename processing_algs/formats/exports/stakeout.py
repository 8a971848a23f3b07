"""Control and check points, in the formats that field controllers and handheld receivers read."""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from ....core.units import FOOT, US_FOOT
from .gdal_files import Mark, write_gpx, write_kml
from .markup import XML_DECLARATION, as_text, csv_text, tag
from .records import decimals

LANDXML_UNITS = {1.0: "meter", FOOT: "foot", US_FOOT: "USSurveyFoot"}


@dataclass(frozen=True)
class Stake:
    """`place` is east + i·north, or longitude + i·latitude. A `height` may be NaN."""

    name: str
    place: complex
    height: float
    description: str


def _fixed(value: float) -> str:
    return "" if math.isnan(value) else f"{value:.4f}"


def point_list(stakes: list[Stake], north_first: bool) -> bytes:
    """PNEZD or PENZD, which have no heading."""
    step = -1 if north_first else 1
    return csv_text(
        [
            as_text(stake.name),
            *map(_fixed, (*(stake.place.real, stake.place.imag)[::step], stake.height)),
            as_text(stake.description),
        ]
        for stake in stakes
    ).encode()


def landxml(stakes: list[Stake], unit: str, crs: dict[str, str]) -> bytes:
    """`unit` is one of `LANDXML_UNITS`, and `crs` has the attributes that name the system."""
    if unit == "meter":
        names = {"areaUnit": "squareMeter", "volumeUnit": "cubicMeter"}
        units = tag(
            "Metric", linearUnit=unit, temperatureUnit="celsius", pressureUnit="milliBars", **names
        )
    else:
        names = {"areaUnit": "squareFoot", "volumeUnit": "cubicFeet"}
        units = tag(
            "Imperial", linearUnit=unit, temperatureUnit="fahrenheit", pressureUnit="inHG", **names
        )
    points = [
        tag(
            "CgPoint",
            " ".join(map(_fixed, (stake.place.imag, stake.place.real, stake.height))),
            name=stake.name,
            desc=stake.description,
        )
        for stake in stakes
    ]
    content = [tag("Units", [units]), *[tag("CoordinateSystem", **crs)] * bool(crs)]
    day, time = datetime.now().isoformat(timespec="seconds").split("T")
    about = {"xmlns": "http://www.landxml.org/schema/LandXML-1.2", "version": "1.2"}
    root = tag("LandXML", [*content, tag("CgPoints", points)], date=day, time=time, **about)
    return (XML_DECLARATION + root).encode()


def _vertex(stake: Stake) -> tuple[float, ...]:
    place = stake.place.real, stake.place.imag
    return place if math.isnan(stake.height) else (*place, round(stake.height, 3))


def stakes_as_gpx(path: Path, stakes: list[Stake]) -> None:
    marks = [
        Mark(
            [_vertex(stake)[:2]],
            {
                "name": stake.name,
                "ele": "" if math.isnan(stake.height) else decimals(stake.height),
                "desc": stake.description,
            },
        )
        for stake in stakes
    ]
    write_gpx(path, marks)


def stakes_as_kml(path: Path, stakes: list[Stake], title: str) -> None:
    marks = [Mark([_vertex(s)], {"name": s.name, "Description": s.description}) for s in stakes]
    write_kml(path, {title: marks}, "clampToGround")
