"""The heights of points that may have both a field z and a Z of their own."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...core.arrays import Floats
from ...core.text import length_text, tr
from .features import Layer
from .height_units import height_unit


def point_heights(
    layer: Layer, field: Floats, warn: Callable[[str], None], field_unit: float | None = None
) -> Floats:
    """In metres for each point: the values of its `field`, and where those are NaN its own Z.

    A field holds metres, unless its name has a unit, or it repeats a Z that is in another.
    """
    unit = height_unit(layer.crs).size
    z = np.array([shape.feature.geometry().vertexAt(0).z() for shape in layer.points()])
    if not np.nan_to_num(z).any():  # formats that always have a Z fill it with zeros
        z = z * np.nan
    has_both = ~np.isnan(field + z)
    if field_unit is None and has_both.any():
        as_it_is, in_metres = (np.median(np.abs(field - size * z)[has_both]) for size in (1, unit))
        field_unit = unit if as_it_is < in_metres else 1.0
    elif field_unit is None and unit != 1 and not layer.is_result and not np.isnan(field).all():
        warn(
            tr(
                "{label}: its field z is taken as metres, though its CRS is not in metres. If the "
                "field has the unit of the CRS, import the list, or convert it."
            ).format(label=layer.label)
        )
    metres = field * (field_unit or 1.0)
    apart = np.median(np.abs(metres - unit * z)[has_both]) if has_both.any() else 0.0
    if apart > 0.01:
        warn(
            tr(
                "{label}: its field z and the points' own Z differ by about {distance}. The field "
                "is used; remove it to use the Z."
            ).format(label=layer.label, distance=length_text(apart))
        )
    return np.where(np.isnan(metres), unit * z, metres)
