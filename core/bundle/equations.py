"""The bundle's normal equations, with the ground points eliminated."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Floats, Indices, chunks, transposed
from ..cores import in_parallel, with_help
from ..plan import ControlPoint, places_of
from ..progress import Progress
from ..solver import BlockMatrix, Elimination
from .block import Block
from .direct import Direct, calibration_priors, least_variance, navigation_observations
from .limits import check_bundle_memory
from .projection import Projection
from .rays import NODE, Rays
from .stacks import Stack
from .tie_points import photo_areas, tie_lattice

LARGE = 5e10  # operations
UPPER_BAND = 20 * NODE  # rows at a time, so that a product skips most of the lower triangle
_KEPT = 5e7  # bytes of matrix, up to which it is kept for other control


def control_weights(points: list[ControlPoint], block: Block) -> Floats:
    """(points, 3) in 1/m²: the weights of east, north and height, zero for what is not fixed."""
    fixes = [[word in p.fixes for word in ("position", "position", "height")] for p in points]
    sigmas = np.reshape([[p.sigma, p.sigma, p.sigma_z] for p in points], (-1, 3))
    return np.reshape(fixes, (-1, 3)) / np.maximum(sigmas**2, least_variance(block))


def precision_for(elimination: Elimination) -> type:
    """That in which the factor is tried first."""
    return np.float32 if sum(elimination.operations) > LARGE else np.float64


class Equations:
    """The reduced normal matrix of a block: tie points, control, and the `direct` observations.

    Each node has six unknowns, in metres and radians; `rays` lists them. Weights are inverse
    variances, so the inverse is a covariance as it stands. There is a block for every two exposures
    that may see one place, even if no tie point falls there, since predictions need them all.
    """

    def __init__(self, block: Block) -> None:
        self.projection = Projection(block)
        self._plan: tuple[Indices, Elimination] | None = None
        self._without_control: Floats | None = None

    def planned(self, progress: Progress) -> tuple[Indices, Elimination]:
        """The matrix's keys and their elimination. Refuses what the memory cannot hold."""
        if self._plan is None:
            projection, count = self.projection, self.projection.node_count
            nodes, photos = np.arange(count), projection.block.photos
            first, second = (photos.exposure[k] for k in projection.block.footprints.overlapping)
            shared = [nodes[:common] * count + common for common in projection.camera_nodes.flat]
            for direct in self._direct:
                shared += [
                    direct.nodes[:, a] * count + direct.nodes[:, b] for a, b in direct.pairs()
                ]
            progress.check()
            keys = np.unique(np.concatenate([first * count + second, nodes * (count + 1), *shared]))
            elimination = Elimination(keys, NODE, projection.node_places, progress)
            check_bundle_memory(photos, len(keys), elimination.memory(precision_for(elimination)))
            self._plan = keys, elimination
        return self._plan

    @cached_property
    def _direct(self) -> list[Direct]:
        return [calibration_priors(self.projection), *navigation_observations(self.projection)]

    def normals(self, control: list[ControlPoint], progress: Progress) -> BlockMatrix:
        projection, keys = self.projection, self.planned(progress.part(0, 0.15))[0]
        matrix = BlockMatrix(projection.node_count, keys, np.empty((len(keys), NODE, NODE)))
        if self._without_control is None:
            # Unlike `zeros`, in large pages, which are mapped sooner.
            with_help(lambda part: matrix.blocks[part].fill(0), chunks(len(keys), 50_000))
            _add_ties(matrix, projection, progress.part(0.15, 1))
            for observations in self._direct:
                observations.add_to(matrix)
            if matrix.blocks.nbytes < _KEPT:
                self._without_control = matrix.blocks.copy()
        else:
            matrix.blocks[:] = self._without_control
        weights = control_weights(control, projection.block)
        for rays in projection.cast(places_of(control)):
            progress.check()
            matrix.add(matrix.stored(rays.nodes, reduced_normals(rays, weights)))
        return matrix


def _add_ties(matrix: BlockMatrix, projection: Projection, progress: Progress) -> None:
    block = projection.block
    ties, areas = tie_lattice(block.photos, block.footprints, progress)
    # A photo measures as many points as its share of the lattice stands for.
    shares = areas, block.model.tie_points / photo_areas(block.photos)

    def tied(stack: Stack) -> list[tuple[Indices, Floats]]:
        rays = projection.rays(stack, shares)
        return matrix.stored(rays.nodes, reduced_normals(rays)) if rays else []

    done = 0
    for rows, patches in in_parallel(
        lambda s: (s.rows.size, tied(s)), projection.stacks(ties, progress)
    ):
        matrix.add(patches)
        progress.step(min((done := done + rows) / len(ties), 1))


def reduced_normals(rays: Rays, control_weights: Floats | None = None) -> Floats:
    """The Schur complement that each patch's ground points add to their photos' normal matrix.

    `control_weights` is (places, 3) in 1/m², and None for tie points. Each patch's result is
    square, with six rows for each of its `rays.nodes`. Only its blocks on and above the diagonal
    are complete.
    """
    (patches, photos, points), (root, pull) = rays.seen.shape, rays.eliminated(control_weights)
    reduced = np.ascontiguousarray(root) @ np.ascontiguousarray(pull.transpose(0, 3, 2, 1))
    reduced = reduced.reshape(patches, 3 * points, -1)
    size, design = reduced.shape[2], rays.design()
    dense = np.empty((patches, size, size))
    for band in chunks(size, UPPER_BAND):
        rows = transposed(-reduced[:, :, band])
        np.matmul(rows, reduced[:, :, band.start :], out=dense[:, band, band.start :])
        dense[:, band, : band.start] = 0
    direct = design @ transposed(design)
    pose = np.arange(NODE * photos).reshape(photos, NODE)
    dense[:, pose[:, :, None], pose[:, None]] += direct[:, :, :NODE, :NODE]
    for number, taken in enumerate(rays.cameras):
        lens, lens_normals = (
            rays.lens_columns(number),
            direct[:, :, :, NODE:] * taken[:, :, None, None],
        )
        dense[:, : pose.size, lens] += lens_normals[:, :, :NODE].reshape(
            patches, pose.size, lens_normals.shape[3]
        )
        dense[:, lens, lens] += lens_normals[:, :, NODE:].sum(axis=1)
    return dense


def reduced_squares(rays: Rays, control_weights: Floats, unknowns: Floats) -> Floats:
    """xᵀNx of these points' `reduced_normals`, for each side x of `unknowns` (nodes, 6, sides)."""
    upper = np.triu(reduced_normals(rays, control_weights))
    values = unknowns[rays.nodes].reshape(*upper.shape[:2], -1)
    diagonal = np.diagonal(upper, 0, 1, 2)[:, :, None]
    return np.sum(values * (2 * upper @ values - diagonal * values), axis=(0, 1))
