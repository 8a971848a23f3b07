"""The one place that decides the unit of heights."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.text import tr
from ...core.units import FOOT, US_FOOT
from .ground import metres_per_unit

_SIZES = {
    r"ft ?us|us ?(survey )?(ft|foot|feet)|(foot|feet) us|survey (foot|feet)|u?sft": US_FOOT,
    r"i?ft|foot|feet": FOOT,
    r"mm|millimet(re|er)s?": 0.001,
    r"cm|centimet(re|er)s?": 0.01,
    r"dm|decimet(re|er)s?": 0.1,
    r"km|kilomet(re|er)s?": 1000.0,
    r"inch(es)?": FOOT / 12,
    r"yd|yards?": 3 * FOOT,
    r"m|met(re|er)s?|masl|mamsl": 1.0,
}


@dataclass(frozen=True)
class HeightUnit:
    """`size` is in metres. `is_assumed` where nothing at all speaks of a unit."""

    size: float
    source: str
    is_assumed: bool = False


def unit_size(text: str) -> float | None:
    """Metres in the unit that a text such as “ftUS” or “m above NAVD88” names."""
    words = " ".join(re.findall(r"[^\W\d_]+", text.lower().replace("u.s.", "us")))
    return next((size for unit, size in _SIZES.items() if re.search(rf"\b({unit})\b", words)), None)


def vertical_unit(definition: str) -> float | None:
    """Of the heights in a CRS given as WKT or as a PROJ string, if it has any."""
    if stated := re.search(r"\+vunits=(\S+)", definition):
        return unit_size(stated[1])
    part = re.search(r'\bVERT(?:_CS|CRS|CS)\[.*?UNIT\["[^"]*", ?(\d+\.?\d*)', definition, re.DOTALL)
    return float(part[1]) or None if part else None


@cache
def _vertical_names() -> dict[str, str]:
    """Of EPSG's vertical and compound CRSs, by code. A name ends in its unit, unless that is m."""
    kinds = (osr.OSR_CRS_TYPE_VERTICAL, osr.OSR_CRS_TYPE_COMPOUND)
    known = osr.GetCRSInfoListFromDatabase("EPSG")
    return {crs.code: crs.name.split(" + ")[-1].lower() for crs in known if crs.type in kinds}


def coded_vertical_unit(code: str) -> float | None:
    """By an EPSG code, since QGIS 3.22 drops the vertical part of a compound CRS."""
    name = _vertical_names().get(code.removeprefix("EPSG:"))
    return None if name is None else unit_size(name) or 1.0


def named_vertical_unit(name: str) -> float | None:
    """By a name such as “NAVD88 height (ftUS)” or “NAVD88(GEOID18) height”."""
    is_known = re.sub(r"\(.*?\)", "", name.lower()) in _vertical_names().values()
    return unit_size(name) or (1.0 if is_known else None)


def height_unit(
    crs: QgsCoordinateReferenceSystem,
    stated: float | None = None,
    vertical: float | None = None,
    horizontal: float | None = None,
) -> HeightUnit:
    """What the band or heading states, then the vertical CRS, then the horizontal one.

    `vertical` and `horizontal` are the units that the file gives these, which `crs` may lack.
    """
    if stated:
        return HeightUnit(stated, tr("the file"))
    of_crs = coded_vertical_unit(crs.authid()) or vertical_unit(crs.toWkt() + crs.toProj())
    if size := of_crs or vertical:
        return HeightUnit(size, tr("the vertical CRS"))
    if horizontal or (crs.isValid() and not crs.isGeographic()):
        return HeightUnit(horizontal or metres_per_unit(crs), tr("the horizontal CRS"))
    return HeightUnit(1.0, tr("no statement: metres are usual"), is_assumed=True)
