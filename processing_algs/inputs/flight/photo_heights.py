"""How high each photo is above the ground, from a height above a datum or above the take-off."""

from __future__ import annotations

import numpy as np

from ....core.arrays import Floats, Places
from ....core.problems import InputError
from ....core.text import length_text, range_text, tr
from ...gis.features import Layer
from ...gis.height_units import unit_size
from ...gis.point_heights import point_heights
from ...run import Run
from ..dem import Dem
from .fields import FieldReader, within
from .line_fields import ALTITUDES

TAKE_OFF_REACH = 300.0  # metres from the photos, within which the take-off place is looked for


def photo_clearances(run: Run, fields: FieldReader, dem: Dem | None, places: Places) -> Floats:
    """Metres above the ground below each photo; NaN for one without a height."""
    z, relative = (
        np.array(fields.column(name, within(*ALTITUDES), "HEIGHT"), float)
        for name in ("z", "relative" if fields.index("height", exactly=True) < 0 else "height")
    )
    z = point_heights(fields.layer, z, run.warn, unit_size(fields.unit("z")))
    relative *= unit_size(fields.unit("relative")) or 1.0
    below = np.zeros(len(z)) if dem is None else dem.at(places)
    if np.isnan(below).all():
        raise InputError(tr("The DEM has no heights below the photos. Check its extent and CRS."))
    below = np.where(np.isnan(below), np.nanmean(below), below)
    level, given = run.optional_number("GROUND_HEIGHT"), run.typed_number("HEIGHT")
    has_datum = given is None and (dem or level is not None) and not np.isnan(z).all()
    if has_datum and dem:
        around = places[:: len(places) // 200 + 1, None] + TAKE_OFF_REACH * 1j ** np.arange(4)
        cure = tr("The height above the take-off place is used. Clear that field to use z.")
        has_datum = _share_a_datum(run, z, relative, np.append(below, dem.at(around)), cure)
    elif has_datum:
        cure = tr("GROUND_HEIGHT is used. Leave it empty to use the height above the take-off.")
        _share_a_datum(run, z, relative, np.array([level]), cure)
    if given is None and not has_datum and np.isnan(relative).all():
        given = run.optional_number("HEIGHT") if np.isnan(z).all() else None
    fields.note_stated("HEIGHT", [given is None], given is None)
    take_off_name = [] if run.has("TAKE_OFF") else ["TAKE_OFF_HEIGHT"]  # an export always uses it
    if has_datum:
        run.unused(["GROUND_HEIGHT"] if dem else [], tr("there is a DEM"))
        run.unused(
            ["TERRAIN_FOLLOWING", *take_off_name], tr("the photos have heights of their own")
        )
        return z - (below if dem else level or 0.0)
    run.unused(["GROUND_HEIGHT"], tr("no height above a datum is used"))
    if given is not None and not np.isnan([z, relative]).all():
        run.warn(
            tr(
                "HEIGHT holds for all photos, though they state their own. Leave it empty to use "
                "those."
            )
        )
    elif given is None and np.isnan(relative).all():
        raise _no_ground(fields.layer, z)
    heights = relative if given is None else np.full(len(z), given)
    take_off = run.optional_number("TAKE_OFF_HEIGHT") if dem and given is None else None
    if take_off is None:
        run.unused(take_off_name, tr("it needs a DEM, and heights above the take-off"))
    if given is None and take_off is None:
        run.assume(
            tr("Heights"),
            tr("above the take-off place, taken to lie at the mean height of the ground"),
        )
    if run.flag("TERRAIN_FOLLOWING"):
        return heights
    return heights + (below.mean() if take_off is None else take_off) - below


def _no_ground(layer: Layer, z: Floats) -> InputError:
    if np.isnan(z).all():
        form = tr("{label} has no heights. Give it a field z, or give HEIGHT.")
        return InputError(form.format(label=layer.label))
    return InputError(
        tr(
            "{label}: the heights are {heights} above a datum, which does not say how high that is "
            "above the ground. Give DEM or GROUND_HEIGHT in that datum, or HEIGHT."
        ).format(label=layer.label, heights=range_text(z[~np.isnan(z)].tolist()))
    )


def _share_a_datum(run: Run, z: Floats, relative: Floats, ground: Floats, cure: str) -> bool:
    """Whether the take-off place that the two heights imply lies at the height of some `ground`."""
    if np.isnan(z - relative).all():
        return True
    take_off = float(np.nanmedian(z - relative))
    apart = take_off - np.clip(take_off, np.nanmin(ground), np.nanmax(ground))
    if abs(apart) <= max(10.0, 0.1 * float(np.nanmedian(relative))):
        return True
    run.warn(
        tr(
            "The photos' two heights disagree: they put the take-off place {distance} {side} the "
            "ground, so z probably has another datum (ellipsoid against sea level). {cure}"
        ).format(
            distance=length_text(abs(apart)),
            side=tr("above") if apart > 0 else tr("below"),
            cure=cure,
        )
    )
    return False
