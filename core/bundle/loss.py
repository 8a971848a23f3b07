"""What a place's error grows by if a control point is lost, with the tie that its rays make."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Places, chunks
from ..plan import ControlPoint
from ..progress import Progress
from .adjustment import BundleField
from .equations import control_weights, reduced_normals


def growth_by_loss(
    field: BundleField, points: list[ControlPoint], places: Places, progress: Progress
) -> Floats:
    """`places` has a row for each of the field's `points`. The result adds an axis of three.

    The point takes its normals A out of N. With u = Q Jᵀ, a variance grows by uᵀ (I − A Q)⁻¹ A u,
    which needs Q only among the photos that see the point.
    """
    field.sharpen(progress.part(0, 0))  # I − A Q is small where a point matters
    growth = np.zeros((*places.shape, 3))
    weights = control_weights(points, field.projection.block)
    for part in chunks(len(points), 20):
        progress.step(part.start / len(points))
        solved = field.influence(places[part].ravel())
        for row, solutions in enumerate(np.split(solved, len(places[part]), axis=2), part.start):
            for rays in field.projection.cast(np.array([points[row].place])):
                (nodes,), (upper,) = rays.nodes, np.triu(reduced_normals(rays, weights[[row]]))
                covariance = field.covariances.dense(nodes)
                scale = np.sqrt(np.diag(covariance))[:, None]
                normals = (upper + np.triu(upper, 1).T) * scale * scale.T
                left = np.eye(len(scale)) - normals @ (covariance / scale / scale.T)
                sides = solutions[nodes].reshape(len(scale), -1) / scale
                try:
                    grown = np.sum(sides * np.linalg.solve(left, normals @ sides), axis=0)
                except np.linalg.LinAlgError:
                    continue
                growth[row] = grown.reshape(-1, 3)
    return growth
