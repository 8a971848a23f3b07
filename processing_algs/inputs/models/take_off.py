"""Where a flight starts and ends. Its height is known, or there is no export."""

from __future__ import annotations

import math

import numpy as np

from ....core.problems import InputError
from ....core.route.legs import Stop
from ....core.text import length_text, tr
from ...gis.features import POINT, Layer, read_layer
from ...gis.ground import Ground, require_known_datum, transform, wgs84
from ...gis.point_heights import point_heights
from ...run import Run
from .. import parameters as declare
from ..dem import Dem
from ..flight.fields import FieldReader, within

NEAR_DEM, FAR_FROM_DEM = 2.0, 20.0  # metres between a stated height and the DEM's
FURTHEST_DRONE, FURTHEST_AIRCRAFT = 50_000.0, 1_000_000.0  # metres from the flight


def take_off_parameter() -> declare.Definition:
    return declare.layer(
        "TAKE_OFF",
        tr("Take-off place"),
        tr(
            "A layer with one point. A drone's heights count from there, so it must start at "
            "that very place. Empty: the home of an imported mission."
        ),
        [declare.POINTS],
        optional=True,
    )


def read_take_off(
    run: Run, flown: Layer, ground: Ground, dem: Dem | None, steers: bool
) -> Stop | None:
    """Its altitude is in the DEM's datum, and without a DEM as typed, or NaN."""
    place, own = _given_place(run, ground) or (_home_of(run, flown, ground), math.nan)
    if place is None and steers:
        raise InputError(
            tr(
                "The take-off place is not known, and a drone's heights count from there. Give "
                "{label}: a layer with one point."
            ).format(label=run.label("TAKE_OFF"))
        )
    if place is None:
        return None
    distance = float(np.abs(ground.places(flown) - place).min())
    if not distance < (FURTHEST_DRONE if steers else FURTHEST_AIRCRAFT):
        raise InputError(
            tr(
                "The take-off place is too far from the flight. Check the point in {label}, and "
                "its CRS."
            ).format(label=run.label("TAKE_OFF"))
        )
    height = _height(run, dem, place, ground.place_name(place))
    if not math.isnan(own) and not abs(own - height) <= NEAR_DEM:
        form = tr(
            "The take-off point's own height, {height}, is not used, since its datum is not "
            "known. To use it, give it as TAKE_OFF_HEIGHT."
        )
        run.warn(form.format(height=length_text(own, 4)))
    return Stop(place, height)


def _given_place(run: Run, ground: Ground) -> tuple[complex, float] | None:
    """With the height that the point states, or NaN."""
    layer = read_layer(run, "TAKE_OFF", [POINT])
    if layer is None:
        return None
    if (count := len(layer.points())) != 1:
        form = tr("{label} has {count} points. Select the one at which the craft takes off.")
        raise InputError(form.format(label=layer.label, count=count))
    require_known_datum(layer.crs, layer.label)
    stated = np.array(FieldReader(run, layer).column("z", within(-1e5, 1e5)), float)
    return complex(ground.places(layer)[0]), float(point_heights(layer, stated, lambda _: None)[0])


def _home_of(run: Run, flown: Layer, ground: Ground) -> complex | None:
    fields = FieldReader(run, flown)
    homes = set(
        zip(
            fields.column("home_lon", within(-180, 180)), fields.column("home_lat", within(-90, 90))
        )
    )
    if len(homes) > 1 or None in (home := homes.pop()):
        return None
    on_map = transform(run, np.array([complex(*home)]), wgs84(), ground.crs)
    return complex(ground.from_map(on_map)[0])


def _height(run: Run, dem: Dem | None, place: complex, name: str) -> float:
    stated = run.number("TAKE_OFF_HEIGHT")
    if dem is None:
        return stated
    below = float(dem.at(np.array([place]))[0])
    if math.isnan(below) and math.isnan(stated):
        form = tr(
            "The height of the take-off place is not known, since the DEM has none at {place}. "
            "Give a DEM that covers it."
        )
        raise InputError(form.format(place=name))
    message = tr("TAKE_OFF_HEIGHT is {stated}, and the DEM has {below} there.")
    if abs(stated - below) > NEAR_DEM:
        message = message.format(stated=length_text(stated, 4), below=length_text(below, 4))
        if abs(stated - below) > FAR_FROM_DEM:
            cure = tr("They hardly have one datum. Correct it, or leave it empty.")
            raise InputError(f"{message} {cure}")
        run.warn(f"{message} {tr('If it is wrong, the whole flight is too high or too low.')}")
    return below if math.isnan(stated) else stated
