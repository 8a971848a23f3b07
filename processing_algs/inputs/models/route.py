"""The exposures that are to be flown: those that a prediction takes, with nothing guessed."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ....core.arrays import Floats, Places, group_rows
from ....core.bundle import attitude
from ....core.bundle.exposures import lay_out_photos
from ....core.bundle.flight import Camera
from ....core.geometry.mission import ELLIPSOID, SAME_LOOK, SAME_TILT, SEA_LEVEL, TAKE_OFF, TERRAIN
from ....core.problems import InputError
from ....core.route.legs import Line3D, Stop, in_one_sweep
from ....core.text import listing, tr
from ...gis.features import LINE, Layer, require_layer
from ...gis.ground import Ground, require_known_datum
from ...gis.point_heights import point_heights
from ...run import Run
from ...settings import Origin
from ..dem import Dem, read_dem, read_terrain
from ..flight.drawn import Drawn
from ..flight.fields import FieldReader, within
from ..flight.line_fields import ABSOLUTE, ALTITUDES, GROUND, OWN_Z, read_reference, reference_text
from ..flight.photos import has_photos, read_photo_layer
from .bundle import read_flown_lines, read_flown_photos
from .take_off import read_take_off

SAME_SPOT = 0.05  # metres


@dataclass(frozen=True)
class ToFly:
    """Altitudes are in the DEM's datum. Without one they count from flat ground at `level`.

    `datum` names what an altitude counts from once that is added. It `is_absolute` unless that is
    the ground. `speeds` are those that the layer states.
    """

    strips: list[Line3D]
    cameras: list[Camera]
    ground: Ground
    dem: Dem | None
    home: Stop | None
    level: float
    datum: str
    is_absolute: bool
    speeds: list[float]


def read_to_fly(run: Run, steers: bool) -> ToFly:
    layer = read_photo_layer(run) if has_photos(run) else require_layer(run, "LINES", [LINE])
    require_known_datum(layer.crs, layer.label)
    drawn = Drawn.of(run, layer, None) if layer.kind == LINE else None
    ground = drawn.ground if drawn else Ground(run, layer)
    dem = read_dem(run, ground)
    home = read_take_off(run, layer, ground, dem, steers)
    strips, cameras, references = (
        _from_lines(run, drawn, home) if drawn else _from_photos(run, layer, ground, dem, home)
    )
    _refuse_guesses(run, references, dem, home, steers)
    is_absolute = bool(dem or references & set(ABSOLUTE))
    level = run.number("GROUND_HEIGHT") if is_absolute and not dem else 0.0
    if home and not dem:
        if is_absolute and math.isnan(home.altitude):
            raise InputError(
                tr("The height of the take-off place is not known. Give DEM or TAKE_OFF_HEIGHT.")
            )
        home = replace(home, altitude=home.altitude - level if is_absolute else 0.0)
    if not (is_absolute and home or TAKE_OFF in references and dem):
        run.unused(["TAKE_OFF_HEIGHT"], tr("no altitude is converted by it"))
    datum = _datum(run, dem, references, is_absolute)
    speeds = list(filter(None, FieldReader(run, layer).column("speed", within(0, 300), "SPEED")))
    return ToFly(strips, cameras, ground, dem, home, level, datum, is_absolute, speeds)


_Read = tuple[list[Line3D], list[Camera], set[str]]  # the last: what the heights count from


def _from_lines(run: Run, drawn: Drawn, home: Stop | None) -> _Read:
    stated, strips, sources, flights = read_flown_lines(
        run, drawn, home.altitude if home else math.nan
    )
    if run.settings.origin("HEIGHT") is Origin.DEFAULT:
        form = tr(
            "Not all lines in {label} state their height. Fill in the field height, or give HEIGHT."
        )
        raise InputError(form.format(label=drawn.lines.label))
    terrain = read_terrain(run, stated.dem, strips, flights)
    photos, found, may_turn = lay_out_photos(strips, flights, terrain).poses, [], []
    for number, rows in group_rows(photos.strip):
        flight, places = flights[number], photos.place[rows]
        line = Line3D(
            strips[number].name,
            places,
            photos.altitude[rows],
            flight.height,
            flight.tilt,
            flight.look,
        )
        is_fixed = bool(flight.exposures) or flight.look is not None
        # A tilted strip is flown the way in which it is predicted.
        facing = complex(*photos.rotation[rows[0], 0, :2])
        is_back = flight.tilt and not is_fixed and ((places[1] - places[0]) / facing).real < 0
        found.append(line.reversed() if is_back else line)
        may_turn.append(not (is_fixed or flight.tilt))
    references = {stated.stated[line].reference for line in sources}
    if not stated.dem and references & set(ABSOLUTE) and references - set(ABSOLUTE):
        raise InputError(
            tr(
                "The lines' heights count from different places: {names}. Give DEM, or export "
                "them apart."
            ).format(names=listing(map(reference_text, sorted(references))))
        )
    return in_one_sweep(found, may_turn), list(dict.fromkeys(f.camera for f in flights)), references


def _from_photos(
    run: Run, layer: Layer, ground: Ground, dem: Dem | None, home: Stop | None
) -> _Read:
    fields = FieldReader(run, layer)
    z = point_heights(
        layer, np.array(fields.column("z", within(*ALTITUDES), "HEIGHT"), float), run.warn
    )
    unstated = TAKE_OFF if np.isnan(z).all() else OWN_Z
    references = {one or unstated for one in fields.column("height_ref", read_reference, "HEIGHT")}
    references = {GROUND} if run.is_typed("HEIGHT") else references
    if len(references) > 1:
        form = tr("The heights in {label} count from different places. Export them apart.")
        raise InputError(form.format(label=layer.label))
    if references == {TAKE_OFF} and home and dem:
        run.settings.class_defaults["TAKE_OFF_HEIGHT"] = home.altitude
    exposures = read_flown_photos(run, layer, ground)[0]
    below = dem.at(exposures.place) if dem else np.zeros(len(exposures.place))
    if np.isnan(below).any():
        raise InputError(tr("The DEM has no heights below some photos. Give one that covers them."))
    altitudes = exposures.clearance + below
    if references <= set(ABSOLUTE):
        _refuse_other_heights(z, altitudes + (0 if dem else run.number("GROUND_HEIGHT")))
    strips = [
        _photo_strip(
            run,
            exposures.names[number],
            exposures.place[rows],
            altitudes[rows],
            below[rows],
            exposures.rotation[rows],
        )
        for number, rows in group_rows(exposures.strip)
    ]
    return strips, list(dict.fromkeys(exposures.camera)), references


def _refuse_other_heights(z: Floats, altitudes: Floats) -> None:
    """A prediction falls back on the heights above the ground. A craft must not."""
    if not np.isin(altitudes.round(2), np.round(z[:, None] + [-0.01, 0, 0.01], 2)).all():
        raise InputError(
            tr(
                "The photos' altitudes cannot be set against the ground. Give the DEM that they "
                "were planned over, or GROUND_HEIGHT in their datum."
            )
        )


def _photo_strip(
    run: Run, name: str, places: Places, altitudes: Floats, below: Floats, rotation: Floats
) -> Line3D:
    moves = np.abs(np.diff(places, prepend=np.inf)) > SAME_SPOT
    if moves.sum() < 2:
        form = tr("Strip {name} has photos at one place only, so it has no course. Leave it out.")
        raise InputError(form.format(name=name))
    if not moves.all():
        run.warn(tr("Of several photos at one place, only the first is exported."))
    places, rotation = places[moves], rotation[moves]
    tilts, facing = attitude.tilts(rotation), rotation[:, 0, :2] @ np.array([1, 1j])
    if np.ptp(tilts) > math.radians(SAME_TILT):
        run.warn(tr("The photos' tilt varies within a strip, and its median is exported."))
    is_ahead = np.median(np.abs(np.angle(facing / np.gradient(places)))) < math.radians(SAME_LOOK)
    look = None if is_ahead else complex(np.exp(1j * np.angle(facing.sum())))
    height, tilt = float((altitudes - below).mean()), round(float(np.median(tilts)), 6)
    return Line3D(name, places, altitudes[moves], height, tilt, look)


def _refuse_guesses(
    run: Run, references: set[str], dem: Dem | None, home: Stop | None, steers: bool
) -> None:
    if references & {OWN_Z, ELLIPSOID} and run.value("DATUM") is None:
        raise InputError(
            tr(
                "The altitudes are above the ellipsoid or of an unknown datum, so they may be "
                "100 m "
                "out against the ground. If they have the datum of the ground's heights, name it "
                "in DATUM. Else convert them, or give HEIGHT."
            )
        )
    if TERRAIN in references and not dem and steers:
        raise InputError(tr("The lines follow the terrain, which is not known. Give DEM."))
    if TAKE_OFF in references and dem and not home and run.value("TAKE_OFF_HEIGHT") is None:
        raise InputError(
            tr(
                "The heights count from the take-off place, whose height is not known. Give "
                "TAKE_OFF."
            )
        )


def _datum(run: Run, dem: Dem | None, references: set[str], is_absolute: bool) -> str:
    named = run.text("DATUM").strip()
    if not is_absolute:
        run.unused(["DATUM"], tr("there is no DEM, and no altitude above a datum"))
        return listing(map(reference_text, sorted(references)))
    if dem and named and dem.datum and named.casefold() not in dem.datum.casefold():
        form = tr("DATUM is “{named}”, and the DEM states “{stated}”. No height is converted.")
        run.warn(form.format(named=named, stated=dem.datum))
    if dem and not (named or dem.datum):
        run.info(tr("The DEM does not name its vertical datum. DATUM can name it in the files."))
        return tr("above sea level, as in the DEM {name}").format(name=dem.name)
    return named or (dem.datum if dem else reference_text(SEA_LEVEL))
