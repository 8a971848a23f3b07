"""The bundle's normal equations, with the ground points eliminated."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Indices, transposed
from ..cores import in_parallel
from ..plan import ControlPoint, places_of
from ..progress import Progress
from ..solver import BlockMatrix
from .block import Block
from .direct import calibration_priors, least_variance, navigation_observations
from .projection import Projection
from .rays import NODE, Rays
from .stacks import Stack
from .tie_points import photo_areas, tie_lattice


def control_weights(points: list[ControlPoint], block: Block) -> Floats:
    """(points, 3) in 1/m²: the weights of east, north and height, zero for what is not fixed."""
    fixes = [[word in p.fixes for word in ("position", "position", "height")] for p in points]
    sigmas = np.reshape([[p.sigma, p.sigma, p.sigma_z] for p in points], (-1, 3))
    return np.reshape(fixes, (-1, 3)) / np.maximum(sigmas**2, least_variance(block))


def normal_equations(
    projection: Projection, control: list[ControlPoint], progress: Progress
) -> BlockMatrix:
    """The reduced normal matrix: tie points, control, and the `direct` observations.

    Each node has six unknowns, in metres and radians; `rays` lists them. Weights are inverse
    variances, so the inverse is a covariance as it stands. There is a block for every two photos
    that may see one place, even if no tie point falls there, since predictions need them all.
    """
    block, count = projection.block, projection.node_count
    nodes = np.arange(count)
    first, second = block.footprints.overlapping
    direct = [calibration_priors(projection), *navigation_observations(projection)]
    shared = [nodes[:common] * count + common for common in projection.camera_nodes.flat]
    shared += [d.nodes[:, a] * count + d.nodes[:, b] for d in direct for a, b in d.pairs()]
    keys = np.unique(np.concatenate([first * count + second, nodes * (count + 1), *shared]))
    matrix = BlockMatrix(count, keys, np.zeros((len(keys), NODE, NODE)))

    ties, areas = tie_lattice(block.photos, block.footprints)
    # A photo measures as many points as its share of the lattice stands for.
    shares = areas, block.model.tie_points / photo_areas(block.photos)

    def tied(stack: Stack) -> list[tuple[Indices, Floats]]:
        rays = projection.rays(stack, shares)
        return matrix.stored(rays.nodes, reduced_normals(rays)) if rays else []

    stacks = list(projection.stacks(ties))
    for done, patches in enumerate(in_parallel(tied, stacks)):
        matrix.add(patches)
        progress.step(done / len(stacks))
    weights = control_weights(control, block)
    for rays in projection.cast(places_of(control)):
        matrix.add(matrix.stored(rays.nodes, reduced_normals(rays, weights)))

    for observations in direct:
        observations.add_to(matrix)
    return matrix


def reduced_normals(rays: Rays, control_weights: Floats | None = None) -> Floats:
    """The Schur complement that each patch's ground points add to their photos' normal matrix.

    `control_weights` is (places, 3) in 1/m², and None for tie points. Each patch's result is
    square, with six rows for each of its `rays.nodes`. Only its blocks on and above the diagonal
    are complete.
    """
    (patches, photos, points), (root, pull) = rays.seen.shape, rays.eliminated(control_weights)
    reduced = np.ascontiguousarray(root) @ np.ascontiguousarray(pull.transpose(0, 3, 2, 1))
    reduced = reduced.reshape(patches, 3 * points, -1)
    dense, design = transposed(-reduced) @ reduced, rays.design()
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
