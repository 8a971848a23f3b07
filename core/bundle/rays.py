"""The collinearity equations, linearised at the planned values.

The unknowns come in nodes of six. Each exposure has one: its position, and three small rotations
about the ground's axes. Each camera then has two for its calibration and its boresight, or four
with Ebner's terms. For a rig's further heads, the boresight is the head's mounting. The next holds
the offset of all GNSS positions, and the error that the poor ones share. With strip errors, each
strip ends the list with its shift and drift.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Indices, Mask, inverse_root_3x3
from .lens import BROWN_TERMS, lens_coupling, lens_jacobian

NODE = 6
BORESIGHT = np.arange(2, 5)  # in the last of a camera's nodes
_CYCLE = ((0, 1, 2), (1, 2, 0), (2, 0, 1))


def nodes_per_camera(lens_terms: int) -> int:
    return max(lens_terms, BROWN_TERMS) // NODE + 1


@dataclass(frozen=True)
class Rays:
    """From the places of a `Stack` to the photos near them.

    `rows` is (patches, points), and `nodes` has a row for each patch: its photos' exposures, filled
    up with −1, and then the nodes of the cameras. `cameras` marks, for each, the photos that it
    took.

    The other arrays end in (patches, photos, points), so that numpy's inner loops are long. `ray`
    is in metres, and `image` has the two coordinates over the focal length. Their Jacobians are in
    units of the image sigma, and zero where a point is not `seen`: `point` is (2, 3, ...). `root`
    is that of each ray's weight, or None with a known calibration. Each camera has `lens_terms`
    unknowns; for Ebner's, `half_view` is (2, patches, photos, 1). In a block with a rig, three more
    terms turn the photos that are `mounted`, which is (patches, photos, 1).
    """

    rows: Indices
    nodes: Indices
    cameras: list[Mask]
    seen: Mask
    ray: Floats
    image: Floats
    point: Floats
    root: Floats | None
    lens_terms: int
    half_view: Floats | None
    mounted: Mask | None

    @property
    def count(self) -> Indices:
        """(patches, points): the photos that see each; 0 if they do not intersect it."""
        return self.seen.sum(axis=1)

    def sightings(self) -> Iterator[tuple[int, Indices]]:
        """The row of each intersected place, and the exposures that see it."""
        for patch, point in zip(*np.nonzero(self.count)):
            seeing = np.flatnonzero(self.seen[patch, :, point])
            yield int(self.rows[patch, point]), self.nodes[patch, seeing]

    def design(self) -> Floats:
        """(patches, photos, 6 + lens terms, image coordinates): the Jacobian by photo and lens."""
        patches, photos, points = self.seen.shape
        design = np.empty((patches, photos, NODE + self.lens_terms, 2, points))
        by_unknown, point = design.transpose(2, 3, 0, 1, 4), self.point.swapaxes(0, 1)
        np.negative(point, out=by_unknown[:3])
        for k, i, j in _CYCLE:
            np.subtract(point[i] * self.ray[j], point[j] * self.ray[i], out=by_unknown[3 + k])
        if self.root is not None:
            by_unknown[NODE:] = lens_jacobian(self.image, self.root, self.half_view, self.mounted)
        return design.reshape(patches, photos, -1, 2 * points)

    def lens_columns(self, number: int) -> slice:
        """Where the calibration of one of `cameras` stands among the unknowns of `nodes`."""
        each = (self.nodes.shape[1] - self.seen.shape[1]) // len(self.cameras)
        first = NODE * (self.seen.shape[1] + each * number)
        return slice(first, first + self.lens_terms)

    def normals(self) -> tuple[Floats, Floats]:
        """Each point's own normal matrix N_pp, as (3, 3, patches, points), and −N_cp.

        The second is (patches, unknowns of `nodes`, 3, points). Most of a raster's time goes into
        it, so it is formed from each ray's 3 by 3 normals and not from the `design`.
        """
        patches, photos, points = self.seen.shape
        pull: Floats = np.empty((*self.nodes.shape, NODE, 3, points), self.ray.dtype)
        pull[:, photos:] = 0
        by_photo, (along, across) = pull[:, :photos].transpose(2, 3, 0, 1, 4), self.point
        for i in range(3):
            np.add(along[i] * along[i:], across[i] * across[i:], out=by_photo[i, i:])
            by_photo[i + 1 : 3, i] = by_photo[i, i + 1 :]
        for k, i, j in _CYCLE:
            np.subtract(by_photo[j] * self.ray[i], by_photo[i] * self.ray[j], out=by_photo[3 + k])
        normals = by_photo[:3].sum(axis=3).astype(float, order="C")
        pull = pull.reshape(patches, -1, 3, points)
        if self.root is not None:
            coupling = lens_coupling(
                self.image, self.root, self.half_view, self.mounted, self.point, self.cameras
            )
            for number, by_term in enumerate(coupling):
                pull[:, self.lens_columns(number)] = -by_term.transpose(2, 0, 1, 3)
        return normals, pull

    def eliminated(self, weights: Floats | None = None) -> tuple[Floats, Floats]:
        """`normals`, with N_pp as (patches, points, 3, 3): the inverse of its Cholesky factor.

        `weights` is (places, 3) in 1/m², for control.
        """
        (normals, pull), unseen = self.normals(), self.count == 0
        for i in range(3):
            normals[i, i] += unseen + (0 if weights is None else weights[self.rows, i])
        return inverse_root_3x3(normals.transpose(2, 3, 0, 1)), pull
