"""Surveyed and measured points, joined by name."""

from __future__ import annotations

import math
import unicodedata
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Mask, Places
from ...core.plan import parse_fixes
from ...core.problems import InputError
from ...core.text import listing, tr
from ..formats.numbers import parse_decimal
from ..gis.features import POINT, Layer, find_field, read_cell, require_layer
from ..gis.ground import Ground
from ..gis.point_heights import point_heights
from ..run import Run
from ..settings import is_empty
from .control import read_sigma


@dataclass(frozen=True)
class Pairs:
    """`errors` are measured less surveyed: true east, north, and height or NaN.

    `sigmas` are the survey's own, per axis in plan and in height.
    """

    ground: Ground
    names: list[str]
    places: Places
    shifts: Places
    errors: Floats
    sigmas: Floats

    def only(self, rows: Mask) -> Pairs:
        names = [name for name, is_kept in zip(self.names, rows) if is_kept]
        arrays = self.places[rows], self.shifts[rows], self.errors[rows], self.sigmas[rows]
        return Pairs(self.ground, names, *arrays)


def named_points(run: Run, parameter: str) -> tuple[Layer, dict[str, int]]:
    """A point layer, and the index of each name among its points, in lower case."""
    layer = require_layer(run, parameter, [POINT], run.text("NAME_FIELD"))
    field = find_field(run, layer, "NAME_FIELD", "name")
    if field < 0:
        raise InputError(
            tr(
                "{label} has no field named name. Choose the one with the names as NAME_FIELD."
            ).format(label=layer.label)
        )
    index: dict[str, int] = {}
    for number, shape in enumerate(layer.points()):
        if is_empty(shape.feature[field]):
            run.warn(tr("{label}: points without a name are left out.").format(label=layer.label))
        elif index.setdefault(name_key(shape.name), number) != number:
            raise InputError(
                tr("{label} has two points named “{name}”. Rename or remove one.").format(
                    label=layer.label, name=shape.name
                )
            )
    return layer, index


def name_key(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().casefold()


def read_pairs(run: Run) -> Pairs:
    (surveyed, first), (measured, second) = (named_points(run, p) for p in ("SURVEYED", "MEASURED"))
    for layer, names, other in ((surveyed, first, second), (measured, second, first)):
        shapes = layer.points()
        if lonely := [shapes[index].name for key, index in names.items() if key not in other]:
            run.warn(
                tr("Only in {label}: {names}.").format(label=layer.label, names=", ".join(lonely))
            )
    if not first.keys() & second.keys():
        raise InputError(
            tr("No name is in both layers: {one} against {other}. Check NAME_FIELD.").format(
                one=listing(first), other=listing(second)
            )
        )
    keys = [key for key in first if key in second]
    keys = _without_control(run, [(surveyed, first), (measured, second)], keys)
    here, there = (np.array([index[key] for key in keys]) for index in (first, second))
    ground = Ground(run, surveyed, measured)
    places = ground.places(surveyed)[here]
    shifts = ground.places(measured)[there] - places
    if not np.median(np.nan_to_num(np.abs(shifts), nan=np.inf)) < 10_000 or np.isnan(shifts).any():
        raise InputError(tr("Points of the same name lie more than 10 km apart. Check both CRSs."))
    turned = shifts * ground.to_true_north(places)
    rise = _heights(run, measured)[there] - _heights(run, surveyed)[here]
    fields = [find_field(run, surveyed, None, name) for name in ("sigma", "sigma_z")]
    shapes = surveyed.points()
    sigmas = []
    for index in here:
        sigma = read_sigma(shapes[index], fields[0], run.number("SURVEY_SIGMA"))
        sigmas.append(
            [sigma, read_sigma(shapes[index], fields[1], run.number("SURVEY_SIGMA_Z", 2 * sigma))]
        )
    errors = np.column_stack([turned.real, turned.imag, rise])
    return Pairs(
        ground, [shapes[index].name for index in here], places, shifts, errors, np.array(sigmas)
    )


def _heights(run: Run, layer: Layer) -> Floats:
    field = find_field(run, layer, None, "z")
    stated = [read_cell(shape, field, parse_decimal, math.nan) for shape in layer.points()]
    return point_heights(layer, np.array(stated), run.warn)


def _without_control(
    run: Run, layers: list[tuple[Layer, dict[str, int]]], keys: list[str]
) -> list[str]:
    """Control fits the product by construction, so it checks nothing.

    Where a layer marks some points as checks in its field fixes, all its others are control.
    """
    control: dict[str, str] = {}
    for layer, index in layers:
        field, shapes = layer.fields.lookupField("fixes"), layer.points()
        roles = {key: read_cell(shapes[index[key]], field, parse_fixes, None) for key in keys}
        has_checks = frozenset() in roles.values()
        for key, role in roles.items():
            # The importer writes position for a point without a height, whatever it is for.
            if (has_checks and role != frozenset()) or (role and role != {"position"}):
                control[key] = shapes[index[key]].name
    if len(control) == len(keys):
        raise InputError(
            tr(
                "All points are control by their field fixes, and control checks nothing. Write "
                "check there for the points that stayed out of the adjustment."
            )
        )
    if control:
        run.warn(
            tr("Left out, since their field fixes does not say check: {names}.").format(
                names=listing(control.values())
            )
        )
    return [key for key in keys if key not in control]
