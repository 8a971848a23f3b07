"""Options as planned flights: in their cheapest direction, below the ceiling, and covering."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Places
from ..bundle.exposures import lay_out_block, lay_out_photos
from ..bundle.flight import Flight
from ..bundle.terrain import FLAT, Terrain
from ..coverage.views import Lack, Viewer
from ..design.models import BundleModel
from ..geometry.region import boundary_vertices
from ..plan import Plan
from ..planner.brief import Brief, Relief
from ..planner.site import FlightPlan
from ..problems import InputError
from ..progress import Progress
from ..text import length_text, tr
from .options import FlightOption, headings_for, rough_flights, site_for, slowed
from .terms import Equipment, Task


@dataclass(frozen=True)
class Flown:
    """A plan, and the ground that it was fitted to, if any."""

    plan: FlightPlan
    relief: Relief | None

    @property
    def terrain(self) -> Terrain:
        return self.relief.terrain if self.relief else FLAT

    @property
    def usual_flight(self) -> Flight:
        """The strip of median height, whose GSD decides how well a point can be marked."""
        flights = sorted(self.plan.as_flown(self.terrain)[1], key=lambda flight: flight.height)
        return flights[len(flights) // 2]

    def model(self, task: Task) -> tuple[BundleModel, Equipment]:
        (strips, flights), kit = self.plan.as_flown(self.terrain), task.equipment(self.usual_flight)
        block = lay_out_block(strips, flights, kit.model, self.terrain, kit.navigation, kit.wobble)
        return BundleModel(Plan(strips, kit.control), block), kit


class Flyer:
    """`photos` and `costs` are those of all options over flat ground: rough, until `priced`."""

    def __init__(self, task: Task, options: list[FlightOption], progress: Progress) -> None:
        self._task, self._options, self._progress = task, options, progress
        self._reliefs: list[tuple[Relief, float, float]] = []
        self._headings, self._handicaps = headings_for(task), [1.0]
        self._chosen: dict[int, complex | None] = {}
        self._estimate()

    def _estimate(self) -> None:
        prices = np.array([self._task.prices.photo, self._task.prices.hour])
        # Where flying costs nothing, fewer photos are still better.
        self._prices = prices if prices.any() else np.array([1e-6, 0])
        sizes = np.array([rough_flights(self._task, self._options, way) for way in self._headings])
        self._rough = self._prices @ sizes * np.resize(self._handicaps, len(sizes))[:, None]
        self.photos: Floats = sizes[:, 0].min(axis=0)
        self.costs: Floats = self._rough.min(axis=0)

    def _cost(self, plan: FlightPlan) -> float:
        return float(self._prices @ [plan.photos, plan.hours])

    def _flat(self, option: FlightOption, heading: complex | None) -> FlightPlan:
        brief = option.brief(self._task)
        return FlightPlan.flat(
            site_for(self._task, brief, heading, option.cross), brief, self._progress
        )

    def is_priced(self, row: int) -> bool:
        return row in self._chosen

    def price(self, row: int) -> None:
        """Lay the option out over flat ground, in the directions that promise to be cheapest."""
        rough, handicaps = self._rough[:, row], np.resize(self._handicaps, len(self._headings))
        ways = np.flatnonzero(rough <= 1.12 * rough.min()).tolist()
        costs = [
            self._cost(self._flat(self._options[row], self._headings[k])) * handicaps[k]
            for k in ways
        ]
        self.costs[row], self._chosen[row] = min(costs), self._headings[ways[int(np.argmin(costs))]]

    def survey_directions(self, row: int) -> None:
        """Over terrain, find by how much each direction is dearer than over flat ground."""
        task, option = self._task, replace(self._options[row], cross=0, tilt=0)
        if task.relief is None or len(self._headings) == 1:
            return
        brief = option.brief(task)
        site = replace(site_for(task, brief, None, 0), is_quick=False)
        with suppress(InputError):
            first = FlightPlan.fitted(site, brief, self._relief(brief), self._progress).paths[0]
            self._headings.append(complex(np.exp(1j * np.angle(first[-1] - first[0]))))
        self._handicaps = []
        for heading in self._headings:
            try:
                fitted = self._cost(self._fitted(brief, heading, 0).plan)
                self._handicaps.append(fitted / self._cost(self._flat(option, heading)))
            except InputError:
                self._handicaps.append(3.0)
        self._chosen.clear()
        self._estimate()

    def _relief(self, brief: Brief) -> Relief:
        """One serves lower flights too, until their strips are too close for its lattice."""
        task, read = self._task, self._task.relief
        if read is None:
            raise ValueError("flat ground has no relief")
        for relief, height, spacing in self._reliefs:
            if brief.height <= 1.5 * height and brief.spacing >= spacing / 2.5:
                return relief
        wide = site_for(task, replace(brief, height=1.5 * brief.height), None, 0)
        self._reliefs.append(
            (
                read(boundary_vertices(wide.widened(1.5 * brief.overrun).area), brief),
                brief.height,
                brief.spacing,
            )
        )
        return self._reliefs[-1][0]

    def _fitted(self, brief: Brief, heading: complex | None, cross: int) -> Flown:
        site, relief = site_for(self._task, brief, heading, cross), self._relief(brief)
        return Flown(FlightPlan.fitted(site, brief, relief, self._progress), relief)

    def fly(self, row: int, places: Places) -> Flown:
        """Raises an `InputError` if the option cannot keep to the terms at these `places`."""
        task, option = self._task, self._options[row]
        if not self.is_priced(row):
            self.price(row)
        if task.relief is None:
            flown = Flown(self._flat(option, self._chosen[row]), None)
        else:
            flown = self._below_ceiling(option.brief(task), self._chosen[row], option.cross)
        plan, interval = flown.plan, task.freedom.interval
        if (slow := slowed(plan.brief, plan.shortest_base, interval)) != plan.brief:
            if not task.freedom.can_slow:
                form = tr(
                    "At {speed:g} m/s the camera cannot take a photo every {base}. Lower SPEED, "
                    "or allow a higher flight."
                )
                raise InputError(
                    form.format(speed=plan.brief.craft.speed, base=length_text(plan.shortest_base))
                )
            flown = replace(flown, plan=replace(plan, brief=slow))
        if option.tilt:  # the planner vouches only for vertical photos
            photos = lay_out_photos(*flown.plan.as_flown(flown.terrain), flown.terrain)
            if np.any(
                Viewer(photos, flown.terrain, task.specification.needs).at(places).lack
                > Lack.HIDDEN
            ):
                raise InputError(tr("The tilted photos leave gaps in the coverage."))
        return flown

    def _below_ceiling(self, brief: Brief, heading: complex | None, cross: int) -> Flown:
        """The lines run on beyond the area, where the ground may be lower than any in it."""
        ceiling = self._task.freedom.ceiling or np.inf
        for _ in range(4):
            flown = self._fitted(brief, heading, cross)
            if (excess := flown.plan.greatest_height(self._relief(brief)) - ceiling) <= 1e-6:
                return flown
            if excess > 0.6 * brief.height:
                break
            brief = replace(brief, height=brief.height - excess - 0.002 * ceiling)
        raise InputError(
            tr("Beyond the area the ground falls away, so the lines exceed MAX_HEIGHT there.")
        )
