"""Observations of the unknowns themselves: GNSS, INS and the priors. No ray enters them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Indices, transposed
from ..solver import BlockMatrix
from .block import Block
from .projection import Projection
from .rays import BORESIGHT, NODE

_FIRST_HALF, _SECOND_HALF, _NOTHING = np.eye(NODE)[:3], np.eye(NODE)[3:], np.zeros((3, NODE))
POSITION, ATTITUDE = _FIRST_HALF, _SECOND_HALF  # of a photo's node


@dataclass(frozen=True)
class Direct:
    """Rows of observations, each a linear function of a few `nodes`, which is (rows, nodes).

    `design` is (rows, nodes, observations, 6), in units of each observation's sigma.
    """

    nodes: Indices
    design: Floats

    def pairs(self) -> list[tuple[int, int]]:
        count = self.nodes.shape[1]
        return [(one, other) for one in range(count) for other in range(one, count)]

    def add_to(self, matrix: BlockMatrix) -> None:
        """The nodes of each row must ascend."""
        for one, other in self.pairs():
            at = matrix.find(self.nodes[:, one], self.nodes[:, other])
            np.add.at(matrix.blocks, at, transposed(self.design[:, one]) @ self.design[:, other])

    def squares(self, unknowns: Floats) -> Floats:
        """xᵀNx of these observations, for each side x of `unknowns` (nodes, 6, sides)."""
        return np.sum((self.design @ unknowns[self.nodes]).sum(axis=1) ** 2, axis=(0, 1))


def least_variance(block: Block) -> float:
    """Stands in for a sigma of zero, in m²."""
    return float(1e-3 * block.model.image_sigma * block.photos.ground_pixel.min()) ** 2


def position_sigmas(block: Block) -> Floats:
    """As `Navigation.positions`, but never zero."""
    return np.maximum(
        block.navigation.positions(block.photos.poses)[0], least_variance(block) ** 0.5
    )


def _prior(nodes: Indices, sigmas: Floats) -> Direct:
    """Sigmas are (nodes, 6). An infinite one adds nothing."""
    return Direct(nodes[:, None], (np.eye(NODE) / sigmas[:, :, None])[:, None])


def calibration_priors(projection: Projection) -> Direct:
    """A term that the model lacks gets a sigma too. It enters no ray, so any will do."""
    block = projection.block
    sigmas = np.ones((len(block.photos.cameras), projection.camera_nodes.shape[1] * NODE))
    for camera_sigmas, camera in zip(sigmas, block.photos.cameras):
        stated = camera.calibration_sigmas(block.model)
        camera_sigmas[: len(stated)], camera_sigmas[BORESIGHT - NODE] = stated, np.inf
        if camera.head:  # its mounting is known about as well as its focal length
            camera_sigmas[BORESIGHT - NODE] = block.model.calibration[0] or 1
    return _prior(projection.camera_nodes.ravel(), sigmas.reshape(-1, NODE))


def navigation_observations(projection: Projection) -> list[Direct]:
    """Positions and attitudes, and the priors of their systematic errors.

    A position observes X + offset + shift + drift · s, with s the distance from the strip's
    middle; a geotag X alone. Those that are no fixed solutions also observe their common error. An
    attitude observes the photo's turn plus the boresight's, which is fixed in the camera. An
    unknown whose sigma is zero is left out of these sums.
    """
    navigation, cameras = projection.block.navigation, projection.camera_nodes[:, -1]
    boresight = np.full((len(cameras), NODE), np.inf)
    boresight[:, BORESIGHT] = (navigation.ins and navigation.ins.boresight_sigma) or 1
    is_mounted = [camera.head > 0 for camera in projection.block.photos.cameras]
    boresight[is_mounted] = np.inf
    common = navigation.common_error(projection.poses)[1]
    offsets = np.array([[*[navigation.offset_sigma or 1] * 3, *common]])
    strips = np.repeat([navigation.strip_shift or 1, navigation.strip_drift or 1], 3)
    return [
        _prior(cameras, boresight),
        _prior(np.array([projection.offset_node]), offsets),
        _prior(projection.strip_nodes, np.tile(strips, (len(projection.strip_nodes), 1))),
        _positions(projection),
        *_attitudes(projection),
    ]


def _positions(projection: Projection) -> Direct:
    block = projection.block
    navigation, photos = block.navigation, projection.poses
    sigmas, measured = position_sigmas(block), navigation.positions(photos)[1][:, None, None]
    nodes = [np.arange(len(photos)), np.full(len(photos), projection.offset_node)]
    # Which half of its node each systematic error is; nothing, where its sigma is zero.
    gnss_offset = _FIRST_HALF if navigation.offset_sigma else _NOTHING
    poor = navigation.common_error(photos)[0][:, None, None]
    offsets = np.where(measured, gnss_offset, _NOTHING) + np.where(poor, _SECOND_HALF, _NOTHING)
    design = [np.broadcast_to(POSITION, offsets.shape), offsets]
    if navigation.has_strip_errors:
        shift = _FIRST_HALF if navigation.strip_shift else _NOTHING
        drift = _SECOND_HALF if navigation.strip_drift else _NOTHING
        nodes.append(projection.strip_nodes[photos.strip])
        design.append(np.where(measured, shift + drift * photos.from_middle[:, None, None], 0))
    known = ~np.isnan(sigmas[:, 0])
    weighted = np.stack(design, axis=1) / sigmas[:, None, :, None]
    return Direct(np.column_stack(nodes)[known], weighted[known])


def _attitudes(projection: Projection) -> list[Direct]:
    ins, photos = projection.block.navigation.ins, projection.poses
    if ins is None:
        return []
    design = np.zeros((len(photos), 2, 3, NODE))
    design[:, 0] = ATTITUDE
    design[:, 1, :, BORESIGHT] = np.moveaxis(photos.rotation, 1, 0) * bool(ins.boresight_sigma)
    nodes = np.column_stack([np.arange(len(photos)), projection.camera_nodes[photos.camera, -1]])
    sigmas = np.array([ins.tilt_sigma, ins.tilt_sigma, ins.heading_sigma])
    return [Direct(nodes[~photos.is_mounted], design[~photos.is_mounted] / sigmas[:, None])]
