"""The heights and accuracies of a list, in metres."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from ....core.arrays import Floats
from ....core.plan import sigma_in_range
from ....core.text import listing, tr
from ...gis.height_units import HeightUnit, height_unit, unit_size
from ...run import Run
from ..numbers import parse_decimal
from ..table import CONFIDENCE, TextTable
from .crs import Located

NULL_HEIGHT = re.compile(r"-9{3,}([.,]\d*)?")


@dataclass(frozen=True)
class Lengths:
    """NaN where a row gives none. `columns` has the positions that each value came from."""

    z: Floats
    sigma: Floats
    sigma_z: Floats
    columns: dict[str, list[int]]


def read_lengths(run: Run, found: Located, chosen: float | None) -> Lengths:
    """`chosen` is the user's unit of heights, in metres."""
    table = found.reading.table
    is_ellipsoidal = "ellipsoidal" in table.columns and not table.is_filled("z")
    height = "ellipsoidal" if is_ellipsoidal and any(table.texts("ellipsoidal")) else "z"
    unit = _unit(found, height, chosen)
    size = tr("{size:.7g} m (converted)").format(size=unit.size)
    run.assume(tr("Height unit"), tr("metres") if unit.size == 1 else size)
    run.assume(tr("Height unit taken from"), unit.source)
    plan_unit = found.plan_unit or unit.size
    by_axis = [key for key in ("sigma_e", "sigma_n") if key in table.columns]
    plan = by_axis if by_axis and all(map(table.is_filled, by_axis)) else [*by_axis, "sigma"]
    sigma = _sigmas(table, "sigma", plan_unit)[0] if "sigma" in plan else np.nan
    if by_axis:
        pooled = np.sqrt(
            np.mean([_sigmas(table, key, plan_unit)[0] ** 2 for key in by_axis], axis=0)
        )
        sigma = np.where(np.isnan(pooled), sigma, pooled)
    is_split = "sigma_z" not in table.columns and any("/" in t for t in table.texts("sigma"))
    vertical = "sigma" if is_split else "sigma_z"
    keys = {"z": [height], "sigma": plan, "sigma_z": [vertical], tr("unit"): ["unit"]}
    return Lengths(
        _heights(table, height) * unit.size,
        np.asarray(sigma),
        _sigmas(table, vertical, unit.size)[1],
        {name: table.positions(*column_keys) for name, column_keys in keys.items()},
    )


def _unit(found: Located, height: str, chosen: float | None) -> HeightUnit:
    table = found.reading.table
    stated = unit_size(table.unit(height)) or _unit_in(table, "unit")
    if chosen is not None:
        if stated and abs(stated / chosen - 1) > 1e-4:
            table.file.note(
                tr("it states another unit of heights than HEIGHT_UNIT, which is used.")
            )
        return HeightUnit(chosen, "HEIGHT_UNIT")
    unit = height_unit(found.crs, stated, found.vertical_unit, found.plan_unit)
    if not any(table.texts(height)):
        return unit
    antenna = _unit_in(table, "antenna_unit")
    if antenna and abs(antenna / unit.size - 1) > 1e-4:
        # A receiver writes all its heights in one unit, so this beats an assumption.
        unit = HeightUnit(antenna, table.heading("antenna_unit")) if unit.is_assumed else unit
        table.file.note(
            tr(
                "its antenna heights are in {unit}; the points' heights are taken in units of "
                "{size:.4g} m. If they are not, set HEIGHT_UNIT."
            ).format(unit=tr("metres") if antenna == 1 else tr("feet"), size=unit.size)
        )
    elif (
        unit.size != 1 and "latitude" in found.reading.pair and not (stated or found.vertical_unit)
    ):
        table.file.note(
            tr("its heights are taken in the unit of the CRS, not in metres. Else set HEIGHT_UNIT.")
        )
    return unit


def _unit_in(table: TextTable, key: str) -> float | None:
    units = {unit_size(text) for text in set(table.texts(key))} - {None}
    if len(units) > 1:
        raise table.file.error(
            tr("the column “{name}” mixes units. Export all rows in one.").format(
                name=table.heading(key)
            )
        )
    return units.pop() if units else None


def _heights(table: TextTable, key: str) -> Floats:
    parse = table.number_parser(key)
    nulls = list(dict.fromkeys(filter(NULL_HEIGHT.fullmatch, table.texts(key))))
    if nulls:
        table.file.note(
            tr("the height {value} is taken to mean none.").format(value=listing(nulls))
        )
    return np.array(table.optional(key, lambda t: np.nan if t in nulls else parse(t)), float)


def _sigmas(table: TextTable, key: str, usual: float) -> Floats:
    """In plan and in height, shape (2, rows). Metashape writes 0.02/0.05 where they differ."""
    number, unit = table.number_parser(key), unit_size(table.unit(key)) or usual
    linear, circular = _confidence_factors(table, key)

    def parse(text: str) -> tuple[float, float]:
        parts = list(map(parse_decimal, text.split("/"))) if "/" in text else [number(text)]
        *plan, height = (sigma_in_range(part * unit) for part in parts)
        pooled = float(np.sqrt(np.mean(np.square(plan)))) if plan else height
        return pooled / (circular if key == "sigma" else linear), height / linear

    return np.array([pair or (np.nan, np.nan) for pair in table.optional(key, parse)]).T


def _confidence_factors(table: TextTable, key: str) -> tuple[float, float]:
    """How many standard deviations a column's accuracies are: along one axis, and as a radius."""
    level = CONFIDENCE.search(table.heading(key))
    if not level or level[1] == "68" or level[2] == "1":
        return 1.0, 1.0
    table.file.note(
        tr("“{name}” is no standard deviation, and is converted to one per axis.").format(
            name=table.heading(key)
        )
    )
    if level[2]:
        return float(level[2]), float(level[2])
    share = int(level[1]) / 100
    return NormalDist().inv_cdf((1 + share) / 2), math.sqrt(-2 * math.log(1 - share))
