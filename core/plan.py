"""A flight plan in ground metres. A place is the complex number east + i·north."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Protocol

import numpy as np

from .arrays import Floats, Places, path_length
from .problems import InputError
from .text import listing, tr

FIXES = ("position", "direction", "scale", "height")
MAX_SIGMA = 10_000.0
# Metres in plan: up to the first a GNSS solution is taken as fixed, and from the second as not.
FIXED_SIGMA, UNFIXED_SIGMA = 0.1, 0.3


@dataclass(frozen=True, eq=False)
class Strip:
    """The axis of one run of photos, as places in ground metres.

    `line` is the id of the feature that it was drawn as, and `name` what messages call it.
    """

    vertices: Places
    line: int
    name: str

    @property
    def length(self) -> float:
        return path_length(self.vertices)


@dataclass(frozen=True)
class ControlPoint:
    """A surveyed point, what it fixes, and its sigmas per axis (metres, radians, ratio).

    `z` is its surveyed height, which no model needs. `own_fixes` if its layer says what it fixes.
    """

    place: complex
    sigma: float
    fixes: frozenset[str] = frozenset({"position"})
    direction_sigma: float = 0.0
    scale_sigma: float = 0.0
    name: str = ""
    sigma_z: float = 0.0
    z: float | None = None
    own_fixes: bool = False


@dataclass(frozen=True)
class Chain:
    """Finsterwalder's (1933) constants of a chain.

    `base` is his l and `width` that of the strip, in metres. `angle_sigma` is m in radians: the
    error of the angle between one base and the next. `scale_variance_ratio` is m̄²/m², where m̄ is
    the relative error with which scale passes from one base to the next.
    """

    base: float
    width: float
    angle_sigma: float
    scale_variance_ratio: float

    @property
    def rates(self) -> Floats:
        """Growth per metre of the scale variance (m̄²/l) and the direction variance (m²/l)."""
        return np.array([self.scale_variance_ratio, 1.0]) * self.angle_sigma**2 / self.base


@dataclass(frozen=True)
class Gnss:
    """Sigmas of each camera position and of an offset common to all, per axis in metres."""

    sigma: float
    offset_sigma: float = 0.0
    sigma_z: float = 0.0


def common_share(sigma: Floats | float) -> Floats:
    """The share of a GNSS sigma in plan that all positions of a flight also have in common.

    The error of a fixed solution changes from photo to photo. That of a poorer one comes from
    ambiguities, orbits and the atmosphere, lasts for the flight, and does not average out.
    """
    return np.clip((np.asarray(sigma) - FIXED_SIGMA) / (UNFIXED_SIGMA - FIXED_SIGMA), 0, 1)


@dataclass(frozen=True)
class Plan:
    """What is flown and what is surveyed."""

    strips: list[Strip]
    control: list[ControlPoint] = field(default_factory=list)

    def with_control(self, points: Iterable[ControlPoint]) -> Plan:
        return replace(self, control=[*self.control, *points])


def places_of(points: Iterable[ControlPoint]) -> Places:
    return np.array([point.place for point in points], complex)


class Named(Protocol):
    @property
    def name(self) -> str: ...


def name_lines(strips: Iterable[Named]) -> str:
    """'Line 7' or 'Lines 7, 8', to start a message."""
    names = list(dict.fromkeys(strip.name for strip in strips))
    return (tr("Line {names}") if len(names) == 1 else tr("Lines {names}")).format(
        names=listing(names)
    )


def sigma_in_range(sigma: float) -> float:
    if not 0 <= sigma <= MAX_SIGMA:
        raise InputError(
            tr("{sigma:g} is no accuracy. Give metres from 0 to {limit:g}, or nothing.").format(
                sigma=sigma, limit=MAX_SIGMA
            )
        )
    return sigma


def parse_fixes(text: str) -> frozenset[str]:
    words = frozenset(re.split(r"[\s+,;]+", text.lower().strip()))
    if words == {"check"}:
        return frozenset()
    if not words <= set(FIXES):
        raise InputError(
            tr(
                "“{text}” is not known. Join words from position, direction, scale and height "
                "with +, or write check."
            ).format(text=text)
        )
    return words


def fixes_text(fixes: frozenset[str]) -> str:
    return "+".join(word for word in FIXES if word in fixes) or "check"
