"""Control and check points as files to stake out."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingOutputNumber

from ...core.arrays import path_length
from ...core.geometry.visiting import visiting_order
from ...core.plan import parse_fixes
from ...core.problems import InputError
from ...core.text import length_text, listing, points_text, tr
from ..algorithm import Algorithm
from ..formats.exports.markup import as_text, one_line
from ..formats.exports.stakeout import (
    LANDXML_UNITS,
    Stake,
    landxml,
    point_list,
    stakes_as_gpx,
    stakes_as_kml,
)
from ..gis.features import POINT, Layer, read_layer, require_layer
from ..gis.ground import (
    Ground,
    crs_name,
    is_on_earth,
    metres_per_unit,
    require_known_datum,
    transform,
    wgs84,
)
from ..gis.height_units import height_unit
from ..gis.point_heights import point_heights
from ..inputs import parameters as declare
from ..inputs.dem import Dem, read_dem
from ..inputs.flight.fields import FieldReader, within
from ..run import Results, Run
from .files import read_format, write_files
from .grids import grid_parameter, read_grid

_PNEZD, _PENZD, _GPX, _KML, _LANDXML = range(5)
_SUFFIXES = (".csv", ".csv", ".gpx", ".kml", ".xml")
MAX_STAKES = 5000


class ExportControl(Algorithm):
    ID = "exportcontrol"

    def displayName(self) -> str:
        return tr("Export control for the field")

    def summary(self) -> str:
        return tr(
            "Writes control and check points for a field controller or a handheld receiver, in a "
            "short order of visiting. It knows no roads."
        )

    def definitions(self) -> list[Any]:
        return [
            declare.layer(
                "INPUT",
                tr("Control points"),
                tr(
                    "Named by their field name. The word check in the field fixes marks a check "
                    "point."
                ),
                [declare.POINTS],
            ),
            declare.layer(
                "CHECKS",
                tr("Check points"),
                tr("They are visited on the same round."),
                [declare.POINTS],
                optional=True,
            ),
            declare.choice(
                "FORMAT",
                tr("Format"),
                tr(
                    "PNEZD lists point, northing, easting, height and description. Empty: by the "
                    "file's suffix."
                ),
                ["PNEZD", "PENZD", "GPX", "KML", "LandXML"],
                default=None,
            ),
            grid_parameter(
                tr("For the lists and LandXML. Empty: the layer's, or UTM if that is geographic.")
            ),
            declare.raster(
                "DEM", tr("Terrain (DEM)"), tr("It gives a rough height to points that have none.")
            ),
            declare.file_output(
                "OUTPUT",
                tr("File to stake out"),
                tr("Heights have the unit of the CRS, and metres in GPX and KML."),
                "CSV (*.csv);;GPX (*.gpx);;KML (*.kml);;LandXML (*.xml)",
            ),
            QgsProcessingOutputNumber("LENGTH", tr("Length of the round, as the crow flies (m)")),
        ]

    def execute(self, run: Run) -> Results:
        kind, control = read_format(run, _SUFFIXES), require_layer(run, "INPUT", [POINT])
        checks = read_layer(run, "CHECKS", [POINT])
        layers = [layer for layer in (control, checks) if layer and layer.shapes]
        if (count := sum(len(layer.points()) for layer in layers)) > MAX_STAKES:
            form = tr("There are {count:,} points, and the limit is {limit:,}. Select fewer.")
            raise InputError(form.format(count=count, limit=MAX_STAKES))
        ground = Ground(run, control)
        dem = read_dem(run, ground)
        if kind in (_GPX, _KML):
            run.unused(["CRS"], tr("this format has degrees only"))
            for layer in layers:
                require_known_datum(layer.crs, layer.label)
        crs = (
            wgs84() if kind in (_GPX, _KML) else read_grid(run, control.crs, control.coordinates())
        )
        found = [_stakes(run, layer, layer is checks, crs, ground, dem) for layer in layers]
        stakes = [stake for own, _ in found for stake in own]
        if not any(lacks_heights for _, lacks_heights in found):
            run.unused(["DEM"], tr("all points have a height"))
        _warn_of_names(run, [stake.name for stake in stakes], kind in (_PNEZD, _PENZD))
        places = np.concatenate([ground.places(layer) for layer in layers])
        order = visiting_order(places, run.progress)
        length = path_length(places[order])
        form = tr("{points}, {length} as the crow flies")
        run.assume(tr("Round"), form.format(points=points_text(count), length=length_text(length)))
        content = _content(run, kind, [stakes[row] for row in order], crs)
        return {"OUTPUT": write_files(run, _SUFFIXES[kind], {"": content}), "LENGTH": length}


def _stakes(
    run: Run,
    layer: Layer,
    are_checks: bool,
    crs: QgsCoordinateReferenceSystem,
    ground: Ground,
    dem: Dem | None,
) -> tuple[list[Stake], bool]:
    """With heights in metres, and whether the layer lacks any.

    Descriptions are words that other programs know, in any language.
    """
    points = layer.coordinates()
    if layer.crs != crs and is_on_earth(layer.crs) and is_on_earth(crs):
        points = transform(run, points, layer.crs, crs)
    fields = FieldReader(run, replace(layer, shapes=layer.points()))
    heights = point_heights(layer, np.array(fields.column("z", within(-1e5, 1e5)), float), run.warn)
    rough = np.isnan(heights)
    if dem:
        heights = np.where(rough, dem.at(ground.places(layer)), heights)
    for chosen, form in (
        (
            rough & ~np.isnan(heights),
            tr("These heights are the DEM's, and must be surveyed: {names}."),
        ),
        (np.isnan(heights), tr("These points are written without a height: {names}.")),
    ):
        if chosen.any():
            (run.warn if dem and np.isnan(heights[chosen]).any() else run.info)(
                form.format(names=listing(fields.names(chosen.tolist())))
            )
    roles = [
        "check" if are_checks or fixes == frozenset() else "control"
        for fixes in fields.column("fixes", parse_fixes)
    ]
    stakes = [
        Stake(
            shape.name,
            complex(point),
            float(height),
            role + " (DEM height)" * bool(is_rough and not math.isnan(height)),
        )
        for shape, point, height, role, is_rough in zip(
            layer.points(), points, heights, roles, rough
        )
    ]
    return stakes, bool(rough.any())


def _warn_of_names(run: Run, names: list[str], is_table: bool) -> None:
    written = list(map(as_text if is_table else one_line, names))
    if changed := [one_line(name) for name, now in zip(names, written) if name != now]:
        form = tr(
            "These names are changed, so that no program takes them for more than text: {names}."
        )
        run.warn(form.format(names=listing(changed)))
    if twice := [name for name, count in Counter(written).items() if count > 1]:
        form = tr("Several points have the same name, and a controller may keep only one: {names}.")
        run.warn(form.format(names=listing(twice)))


def _content(
    run: Run, kind: int, stakes: list[Stake], crs: QgsCoordinateReferenceSystem
) -> bytes | Callable[[Path], None]:
    if kind == _GPX:
        return partial(stakes_as_gpx, stakes=stakes)
    if kind == _KML:
        return partial(stakes_as_kml, stakes=stakes, title="control")
    # LandXML has one unit for all three axes.
    size = metres_per_unit(crs) if kind == _LANDXML else height_unit(crs).size
    run.assume(tr("Unit of the heights"), f"{size:.7g} m")
    stakes = [replace(stake, height=stake.height / size) for stake in stakes]
    if kind != _LANDXML:
        return point_list(stakes, north_first=kind == _PNEZD)
    units = [name for unit, name in LANDXML_UNITS.items() if math.isclose(unit, size, rel_tol=1e-7)]
    if not units:
        raise InputError(
            tr("LandXML has no name for the unit of this CRS. Choose one in metres or feet.")
        )
    system = {"name": crs.description() or crs_name(crs)} if crs.isValid() else {}
    if crs.authid().startswith("EPSG:"):
        system["epsgCode"] = crs.authid().removeprefix("EPSG:")
    return landxml(stakes, units[0], system)
