"""What a survey must achieve, what may vary to get there, and what it costs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from ..arrays import Places
from ..bundle.flight import Flight, StochasticModel
from ..bundle.navigation import Navigation
from ..coverage.views import Needs
from ..design.assessed import Ranges
from ..errors.likely import Checking
from ..errors.statistic import Statistic
from ..plan import ControlPoint
from ..planner.brief import Brief, Relief
from ..planner.site import FlightPlan


@dataclass(frozen=True)
class Prices:
    """Of an hour's flying, of a photo, and of a new control point, in any one currency."""

    hour: float
    photo: float
    point: float

    def of_flight(self, plan: FlightPlan) -> float:
        return self.hour * plan.hours + self.photo * plan.photos


@dataclass(frozen=True)
class Specification:
    """The `targets` in plan and height limit a `statistic`; either may be None.

    `assurance` is the chance that the `checking` shows them met, or None if only the prediction
    must meet them. With `spare`, all that still holds after the loss of any one point.
    """

    needs: Needs
    targets: tuple[float | None, float | None]
    statistic: Statistic
    assurance: float | None
    checking: Checking
    min_control: int
    spare: bool


@dataclass(frozen=True)
class Freedom:
    """What the search may vary, in metres, radians and seconds.

    The flight keeps between the two `heights` above the lowest ground that a strip serves, and
    nowhere exceeds the `ceiling` above the ground below it. A craft that `can_slow` down does so to
    keep the camera's least `interval`. A `heading` or a rig's `margin` of None is chosen.
    """

    heights: tuple[float, float]
    ceiling: float | None
    crosses: tuple[int, ...]
    tilts: tuple[float, ...]
    heading: complex | None = None
    interval: float = 0.0
    can_slow: bool = False
    margin: float | None = None


@dataclass(frozen=True)
class Equipment:
    """What the bundle needs besides the photos. `new` is the pattern of a further point."""

    model: StochasticModel
    navigation: Navigation
    wobble: float
    control: list[ControlPoint]
    new: ControlPoint


@dataclass(frozen=True)
class Task:
    """Of the `brief`, the camera, the craft and the kind of altitudes count.

    Without `candidates`, any of the area can take a point. `relief` reads the ground within an
    outline; without it, the ground is flat.
    """

    area: BaseGeometry
    brief: Brief
    specification: Specification
    prices: Prices
    freedom: Freedom
    candidates: Places | None
    equipment: Callable[[Flight], Equipment]
    relief: Callable[[Places, Brief], Relief] | None
    ranges: Ranges
