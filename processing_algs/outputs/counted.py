"""The places over which a prediction sums up, all at once, for those who compare many."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.arrays import Floats, Indices, Places
from ...core.design.models import Model
from ...core.errors.field import ErrorField
from ...core.errors.sampling import default_spacing, regular_stations
from ...core.geometry.region import select
from ...core.problems import InputError
from ...core.text import tr
from ..inputs.models import Setup
from ..inputs.request import read_area
from ..run import Run
from .figures import HEIGHT, PLAN
from .grid import ON_THE_EDGE, Grid, summarised_ground

MAX_PLACES = 10e6  # they are all held at once


@dataclass(frozen=True)
class Counted:
    """The first `places` are the grid's `pixels`, given as (2, pixels) of row and column.

    The rest are small parcels and the lines' stations, which count towards the worst error alone.
    `beyond` is the share of the `wanted` area that lies outside the plan.
    """

    places: Places
    pixels: Indices
    grid: Grid
    wanted: BaseGeometry | None
    beyond: float

    @classmethod
    def of(cls, run: Run, setup: Setup[Model]) -> Counted:
        model, coverage, wanted = setup.model, setup.coverage, read_area(run, setup.ground)
        area = summarised_ground(wanted, coverage)
        grid = Grid(setup.ground, coverage, area, run.optional_number("PIXEL"), MAX_PLACES)
        places, pixels = [], []
        for tile in grid.tiles():
            own = select(area, tile.places)
            own = own if wanted is None else own[select(grid.outline, tile.places[own])]
            places.append(tile.places[own])
            pixels.append(np.divmod(own, tile.shape[1]) + np.array([[tile.row], [tile.column]]))
        stations = regular_stations(model.axes, default_spacing(coverage.outline), False).places
        stations = stations[select(area and area.buffer(ON_THE_EDGE, 1), stations)]
        places.append(stations[model.covered(stations, for_control=False)])
        if wanted is not None:
            places.append(grid.parcels(wanted)[0])
        if wanted is not None and any(map(run.value, ("TARGET", "TARGET_Z"))):
            edge = grid.edge(wanted)
            places.append(edge[model.covered(edge, for_control=False)] if len(edge) else edge)
        beyond = 0.0 if wanted is None else grid.beyond(wanted) / wanted.area
        return cls(np.concatenate(places), np.hstack(pixels), grid, wanted, beyond)

    def covered_share(self, field: ErrorField, variances: Floats) -> float:
        """Of the wanted ground, or else of that which is flown."""
        blank = np.isnan(variances[0])
        if blank[: self.pixels.shape[1]].all():
            raise InputError(
                tr(
                    "No pixel has a prediction. Decrease PIXEL, or check that AREA overlaps the "
                    "lines."
                )
            )
        missing = (
            blank.sum() if self.wanted is not None else field.unpredicted(self.places[blank]).sum()
        )
        return float((~blank).sum() / ((~blank).sum() + missing) * (1 - self.beyond))


def brief_figures(
    pixels: Floats, worst: Floats, targets: list[float | None], covered: float
) -> dict[str, Any]:
    """What a `Verdict` needs, from the variances of (2, pixels) and the worst of each row."""
    pixels = pixels[:, ~np.isnan(pixels[0])]
    within = pixels <= np.array([[target or np.inf] for target in targets]) ** 2
    figures: dict[str, Any] = {
        "covered_share": covered,
        "share_within_targets": covered * within.all(axis=0).mean(),
    }
    for axis, own, most, target, met in zip((PLAN, HEIGHT), pixels, worst, targets, within):
        figures |= {
            f"min_{axis.sigma}": float(np.sqrt(own.min())),
            f"max_{axis.sigma}": float(np.sqrt(most)),
            f"rms_{axis.sigma}": float(np.sqrt(own.mean())),
            f"target{axis.suffix}": target,
            f"share_within_target{axis.suffix}": covered * float(met.mean()),
        }
    return figures
