"""What the inputs hand to the outputs, so that neither needs to know the other."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from shapely.geometry.base import BaseGeometry

from ..core.coverage.views import Needs
from ..core.design.models import Model
from ..core.errors.field import Coverage
from ..core.errors.likely import Checking
from ..core.errors.statistic import Statistic
from .gis.features import Layer
from .gis.ground import Ground

M = TypeVar("M", bound=Model, covariant=True)


@dataclass(frozen=True)
class Planned:
    """What a planned flight is meant to achieve, and where."""

    needs: Needs
    area: BaseGeometry


@dataclass(frozen=True)
class Setup(Generic[M]):
    """A model that is ready to adjust, the plane that it lies in, and the ground that it covers.

    `class_defaults` are those that its camera's class gave the run.
    """

    model: M
    ground: Ground
    coverage: Coverage
    class_defaults: dict[str, Any]
    planned: Planned | None = None


@dataclass(frozen=True)
class Request:
    """None stands for 'not given': for a size, chosen to read well."""

    sites: Layer | None
    area: BaseGeometry | None
    spacing: float | None
    pixel: float | None
    exaggeration: float | None
    confidence: float | None
    target: float | None
    target_z: float | None
    statistic: Statistic
    checking: Callable[[float, int], Checking]  # for so many m² of ground, or so many sites
