"""All sample points of the area, as one array, for the algorithms that compare many plans."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ....core.arrays import Floats, Indices, Places
from ....core.design.models import Model
from ....core.errors.field import ErrorField
from ....core.errors.sampling import default_spacing, regular_stations
from ....core.geometry.region import select
from ....core.problems import InputError
from ....core.text import tr
from ...handover import Setup
from ...run import Run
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
    def of(cls, run: Run, setup: Setup[Model], wanted: BaseGeometry | None) -> Counted:
        model, coverage = setup.model, setup.coverage
        area = summarised_ground(wanted, coverage)
        grid = Grid(setup.ground, coverage, area, run.optional_number("PIXEL"), MAX_PLACES)
        places, pixels = [], []
        for tile in grid.tiles():
            counted = select(area, tile.places)
            counted = (
                counted if wanted is None else counted[select(grid.outline, tile.places[counted])]
            )
            places.append(tile.places[counted])
            pixels.append(np.divmod(counted, tile.shape[1]) + np.array([[tile.row], [tile.column]]))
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

    @property
    def area(self) -> float:
        """About the m² that the pixels cover."""
        return float(self.pixels.shape[1] * self.grid.pixel**2)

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
