"""The errors of new points at many places, as for a raster."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..arrays import AnyArray, Floats, Indices, Mask, Places, chunks, evenly, inverse_root_3x3
from ..cores import in_parallel
from ..progress import Progress
from ..solver import BlockMatrix
from .projection import Projection
from .stacks import Stack

AT_ONCE = 100_000  # places, each of which holds about a kilobyte meanwhile
MANY = 2000  # places, from which single precision is worth trying
PROBED = 200
CANCELLING = 2e3  # a sum's terms over the sum, up to which that loses under 0.1% of a sigma


def point_errors(
    projection: Projection, covariances: BlockMatrix, places: Places, progress: Progress
) -> tuple[Floats, Floats]:
    """As `ErrorField.covariance`, and how many photos see each place. NaN where too few do.

    Single precision is twice as quick. Places where large errors of the photos cancel are done
    again in double.
    """
    covariance, photos = np.full((len(places), 4), np.nan), np.full(len(places), np.nan)
    for part in chunks(len(places), AT_ONCE):
        asked = np.arange(part.start, part.stop)
        for kind in (np.float32, np.float64) if len(places) > MANY else (np.float64,):
            job, found = partial(_reduced, projection, covariances, kind), []
            for reduced in filter(None, in_parallel(job, projection.stacks(places[asked]))):
                progress.check()
                found.append(reduced)
            if not found:
                break
            joined = [np.concatenate(pieces, axis=-1) for pieces in zip(*found)]
            rows, count, *parts = (array.compress(joined[1] > 0, axis=-1) for array in joined)
            covariance[asked[rows]], doubtful = _propagated(*parts)
            photos[asked[rows]], asked = count, np.sort(asked[rows[doubtful]])
    return covariance, photos


def measuring_variances(projection: Projection, places: Places) -> Floats:
    """(2, places) in plan and height: the part of the error that no control removes; or NaN."""

    def intersected(stack: Stack) -> tuple[Indices, Floats] | None:
        if (rays := projection.rays(stack)) is None:
            return None
        normals = np.einsum("aignp,ajgnp->gpij", rays.point, rays.point)[seen := rays.count > 0]
        return rays.rows[seen], np.sum(inverse_root_3x3(normals) ** 2, axis=1)

    variances = np.full((2, len(places)), np.nan)
    for rows, by_axis in filter(None, in_parallel(intersected, projection.stacks(places))):
        variances[:, rows] = by_axis[:, :2].sum(axis=1), by_axis[:, 2]
    return variances


def is_single_enough(projection: Projection, covariances: BlockMatrix) -> bool:
    """Whether an inverse in single precision serves, by how much its terms cancel at a sample.

    They cancel most below the photos whose positions are least sure.
    """
    block = projection.block
    loosest = (
        covariances.diagonal()[block.photos.exposure, :3].sum(axis=1).argsort()[-PROBED // 4 :]
    )
    photos = np.append(loosest, evenly(np.ones(len(block.photos)), PROBED))
    job = partial(_reduced, projection, covariances, np.float32)
    for _, count, *parts in filter(
        None, in_parallel(job, projection.stacks(block.footprints.centre[photos]))
    ):
        if _propagated(*(part.compress(count > 0, axis=-1) for part in parts))[1].any():
            return False
    return True


def _reduced(
    projection: Projection, covariances: BlockMatrix, kind: type, stack: Stack
) -> list[AnyArray] | None:
    """For each place, along the last axis: its row, its photos, N_pp, and `forms` of N_cp."""
    if (rays := projection.rays(stack, kind=kind)) is None:
        return None
    normals, pull = rays.normals()
    parts = rays.rows, rays.count, normals, *covariances.forms(rays.nodes, pull)
    return [array.reshape(*array.shape[:-2], -1) for array in parts]


def _propagated(normals: Floats, spread: Floats, terms: Floats) -> tuple[Floats, Mask]:
    """N_pp⁻¹ + N_pp⁻¹ N_pc Q N_cp N_pp⁻¹, and where single precision would spoil it."""
    root = inverse_root_3x3(normals.transpose(2, 0, 1))
    intersection = np.einsum("pki,pkj->ijp", root, root, order="C")
    found = intersection + np.einsum(
        "ijp,jkp->ikp", np.einsum("ijp,jkp->ikp", intersection, spread), intersection
    )
    largest = np.einsum("ijp,jp->ip", np.abs(intersection), np.sqrt(terms)) ** 2
    sure = np.all(largest < CANCELLING * found[[0, 1, 2], [0, 1, 2]], axis=0)
    return found[[0, 1, 0, 2], [0, 1, 1, 2]].T, ~sure
