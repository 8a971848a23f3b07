"""The errors that places share, in a form small enough to store with a result.

The joint covariance of some anchors is cut down to its leading eigenvectors. These modes are
smooth, so they can be interpolated. What they leave of a place's variance counts as its own.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Places, chunks

ANCHORS = 220
MAX_MODES = 60
KEPT_VARIANCE = 0.998
NEIGHBOURS = 6


@dataclass(frozen=True)
class Modes:
    """`loadings` is (anchors, dimensions, modes): each mode's displacement in metres, one sigma.

    `own` is what the modes leave of each anchor's variance, summed over the dimensions.
    """

    anchors: Places
    loadings: Floats
    own: Floats

    @classmethod
    def of(cls, anchors: Places, joint: Floats, variances: Floats) -> Modes:
        """From `ErrorField.joint`, and the anchors' whole variances."""
        values, vectors = np.linalg.eigh(joint.reshape(2 * [joint[:, :, 0, 0].size]))
        values, vectors = np.maximum(values[::-1], 0), vectors[:, ::-1]
        # One huge mode, such as a dome, must not push out the rest.
        rest = np.cumsum(values[3:]) < KEPT_VARIANCE * values[3:].sum()
        count = min(4 + int(rest.sum()), MAX_MODES, len(values))
        loadings = (vectors[:, :count] * np.sqrt(values[:count])).reshape(*joint.shape[:2], -1)
        return cls(anchors, loadings, np.maximum(variances - np.sum(loadings**2, axis=(1, 2)), 0))

    def at(self, places: Places, variances: Floats) -> Floats:
        """(places, dimensions, modes), by a plane through the nearest anchors.

        `variances` are the places' own, summed over the dimensions, and are never exceeded.
        """
        loadings = np.zeros((len(places), *self.loadings.shape[1:]))
        private, variances = np.zeros(len(places)), np.nan_to_num(variances)
        for part in chunks(len(places), 2000):
            offsets = self.anchors - places[part, None]
            near = np.argsort(np.abs(offsets), axis=1)[:, :NEIGHBOURS]
            offsets = np.take_along_axis(offsets, near, 1)
            offsets = offsets / (np.abs(offsets).max(axis=1, keepdims=True) + 1e-300)
            design = np.stack([np.ones(offsets.shape), offsets.real, offsets.imag], axis=1)
            weighted = design / (np.abs(offsets[:, None]) ** 2 + 0.02)
            normals = weighted @ design.swapaxes(1, 2) + np.diag([0, 0.02, 0.02])
            shares = np.linalg.solve(normals, weighted)[:, 0]
            loadings[part] = np.einsum("pn,pndm->pdm", shares, self.loadings[near])
            private[part] = np.average(self.own[near], axis=1, weights=weighted[:, 0])
        explained = np.maximum(np.sum(loadings**2, axis=(1, 2)), 1e-300)
        # A plane flattens a dome a little, and what it misses must not pass for independent error.
        scale = np.minimum(
            np.clip((variances - private) / explained, 0.9, 1.1), variances / explained
        )
        return loadings * np.sqrt(scale)[:, None, None]
