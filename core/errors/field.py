"""What every model returns: the error at any place."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats, Indices, Labels, Mask, Places, transposed
from ..geometry.axes import Axes
from ..geometry.region import boundary_vertices, hull
from ..plan import Strip
from ..progress import SILENT, Progress
from ..solver import BlockMatrix, Cholesky
from .budget import Budget


@dataclass(frozen=True)
class Coverage:
    """The ground that a model will cover, known before it is computed.

    The hull of `outline` holds it all. `length` is that of the lines and `area` about its size.
    `pixels` is how many the model can afford on it by default. Where much of it is only the
    background of oblique photos, the hull of `aim` holds the ground that they are taken for.
    Flown photos are taken for the `interior`, between their outer tracks.
    """

    outline: Places
    length: float
    area: float
    pixels: float = 300_000
    aim: Places | None = None
    interior: BaseGeometry | None = None

    @classmethod
    def of(cls, strips: list[Strip], reach: float) -> Coverage:
        """Of strips that see `reach` metres to each side and beyond their ends."""
        ring = reach / np.cos(np.pi / 8) * np.exp(2j * np.pi * (np.arange(8) + 0.5) / 8)
        corners = boundary_vertices(hull(np.concatenate([s.vertices for s in strips])).buffer(1e-3))
        length = sum(strip.length for strip in strips)
        area = 2 * reach * (length + 2 * reach * len(strips))
        return cls((corners[:, None] + ring).ravel(), length, area)


@dataclass(frozen=True)
class Sites:
    """Places to predict at, in ground metres.

    Stations of a line also have the index of their `strip` and their `station` in metres along it;
    free sites do not.
    """

    places: Places
    strip: Indices | None = None
    station: Floats | None = None


@dataclass(frozen=True)
class Prediction:
    """Errors at sites, a row for each and NaN where there is none.

    `covariance` is as `ErrorField.covariance` gives it. `chain` is (sites, 4): the variances along
    and across in m², of scale, and of direction in rad². `strip` is -1 where no strip applies,
    `station` is in metres along it, and `law` names what governs the site. `photos` counts those
    that see it.
    """

    covariance: Floats
    chain: Floats
    strip: Indices
    station: Floats
    law: Labels
    photos: Floats | None = None


@dataclass(frozen=True)
class LinearFunction:
    """The errors of some points as a linear function of the unknowns.

    `rows` index the places asked for. `jacobian` is (points, 2 or 3, unknowns of `nodes`).
    `intersection` is (points, 2 or 3, the same) in m²: the covariance that measuring the point
    itself adds, independently of the unknowns.
    """

    rows: Indices
    nodes: Indices
    jacobian: Floats
    intersection: Floats

    def covariance(self, covariances: BlockMatrix) -> Floats:
        """(points, 2 or 3, the same) in m²: J Q Jᵀ plus the intersection covariance."""
        spread = self.jacobian.reshape(-1, self.jacobian.shape[2]) @ covariances.dense(self.nodes)
        return spread.reshape(self.jacobian.shape) @ transposed(self.jacobian) + self.intersection

    def right_sides(self, matrix: BlockMatrix) -> Floats:
        """Jᵀ over all nodes of a matrix, as `Cholesky.solve` takes it: a side for each row."""
        sides = np.zeros((matrix.count, matrix.size, self.jacobian[..., 0].size))
        np.add.at(
            sides,
            self.nodes,
            self.jacobian.reshape(sides.shape[2], -1).T.reshape(-1, *sides.shape[1:]),
        )
        return sides


def shared_covariance(
    functions: list[LinearFunction],
    cholesky: Cholesky,
    count: int,
    dimensions: int,
    progress: Progress = SILENT,
) -> Floats:
    """J Q Jᵀ between `count` points, shaped (count, dimensions, count, dimensions)."""
    nodes, sides, values = [], [], []
    for function in functions:
        rows = (dimensions * function.rows[:, None] + np.arange(dimensions)).ravel()
        blocks = function.jacobian.reshape(len(rows), len(function.nodes), -1)
        row, node = np.nonzero(blocks.any(axis=2))
        nodes.append(function.nodes[node])
        sides.append(rows[row])
        values.append(blocks[row, node])
    node, side, value = np.concatenate(nodes), np.concatenate(sides), np.concatenate(values)
    return cholesky.quadratic(node, side, value, count * dimensions, progress).reshape(
        2 * (count, dimensions)
    )


class ErrorField(ABC):
    """The predicted error over the ground. `axes` are the lines along which it is shown."""

    axes: Axes
    has_height = False

    @abstractmethod
    def covariance(self, places: Places) -> Floats:
        """Rows of east variance, north variance and their covariance in m², NaN where none.

        A field that `has_height` adds the height's variance as a fourth column.
        """

    def unpredicted(self, places: Places) -> Mask:
        """Of places without a prediction, mark those that are flown all the same."""
        return np.zeros(len(places), bool)

    def joint(self, places: Places) -> Floats | None:
        """(places, dimensions, places, dimensions) in m²; None if the model does not have it.

        It is the covariance that some places with a prediction have from the block. The error of
        measuring each is its own, and is left out.
        """
        return None

    def budgets(self, places: Places) -> list[list[Budget]]:
        """At places with a prediction, in plan and in height; empty if the model has none."""
        return []

    @abstractmethod
    def predict(self, sites: Sites) -> Prediction:
        """The covariance with all that the model can say about it."""
