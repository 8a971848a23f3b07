"""The error budget of a new point.

Its variance is the intersection's plus J Q Jᵀ = zᵀNz with z = Q Jᵀ. The normal matrix N is a sum
over the kinds of observation, so each kind's own zᵀNz is its share.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Indices
from ..errors.budget import SOURCES, Budget
from .direct import calibration_priors, navigation_observations
from .lens import BROWN_TERMS, INTERIOR_TERMS
from .projection import Projection
from .rays import NODE


def lens_unknowns(projection: Projection) -> Indices:
    """Where the calibration terms whose priors are guesses stand among all unknowns.

    A certificate vouches for the focal length and the principal point, but not for the distortion
    in flight.
    """
    model = projection.block.model
    first = INTERIOR_TERMS if model.additional else 0
    terms = np.arange(first, max(model.lens_terms, BROWN_TERMS))
    return (NODE * projection.camera_nodes[:, :1] + terms).ravel()


def split_variance(
    projection: Projection,
    influence: Floats,
    lens_covariance: Floats,
    variances: tuple[Floats, Floats, Floats],
) -> list[Budget]:
    """The budgets in plan and in height.

    `influence` is z, (nodes, 6, 3). `lens_covariance` is Q at `lens_unknowns`. `variances` are the
    point's whole, its intersection's and the control's, each for east, north and height in m².
    """
    total, measuring, control = variances
    gnss = sum(by_source.squares(influence) for by_source in navigation_observations(projection))
    prior = calibration_priors(projection).squares(influence)
    ties = np.maximum(total - measuring - control - gnss - prior, 0)
    # What an exact calibration takes away: C_xk Q_kk⁻¹ C_kx.
    scale = np.diag(lens_covariance)[:, None] ** -0.5
    with_lens = influence.reshape(-1, 3)[lens_unknowns(projection)] * scale
    gained = np.sum(with_lens * np.linalg.solve(lens_covariance * scale * scale.T, with_lens), 0)
    parts = np.array([measuring, ties, control, gnss, prior, gained])
    budgets, model = [], projection.block.model
    for *shares, uncalibrated in (parts[:, :2].sum(axis=1), parts[:, 2]):
        whole = sum(shares)
        observations = {key: float(share / whole) for key, share in zip(SOURCES, shares)}
        budgets.append(
            Budget(
                observations,
                float(uncalibrated / whole),
                0.0,
                model.is_metric,
                bool(model.additional),
            )
        )
    return budgets
