"""What the writers of missions are given."""

from __future__ import annotations

from dataclasses import dataclass

from ....core.geometry.mission import Waypoint


@dataclass(frozen=True)
class MissionToFly:
    """Heights count from the take-off place, above which the first and the last waypoint lie.

    `home_height` is that place's in the DEM's datum. `return_height` clears the ground on any
    straight way home. Each waypoint's `tilt` is that of the strip that it is on or leads to, and
    its `heading` is set where the camera does not face ahead. `radius` is 0 for a craft that
    hovers.
    """

    waypoints: list[Waypoint]
    home_height: float
    return_height: float
    speed: float
    radius: float
    minutes: float

    @property
    def home(self) -> complex:
        return self.waypoints[0].degrees

    def new_tilts(self) -> dict[int, float]:
        """The gimbal's pitch from the horizon, at the waypoints where it must be set."""
        tilts = [point.tilt or 0.0 for point in self.waypoints]
        return {at: tilt - 90 for at, tilt in enumerate(tilts) if not at or tilt != tilts[at - 1]}


def decimals(value: float, digits: int = 3) -> str:
    """Without an exponent, trailing zeros, or a sign on zero."""
    text = f"{round(value, digits) + 0.0:.{digits}f}"
    return text.rstrip("0").rstrip(".") if digits else text
