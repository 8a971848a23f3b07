"""Whether control and GNSS fix each group of overlapping strips in space."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Indices, Mask, group_rows
from ..plan import ControlPoint, places_of
from ..progress import Progress
from ..text import length_text, listing, tr
from .block import Block
from .direct import position_sigmas
from .equations import control_weights
from .projection import Projection

UNFIXED = 0.02  # a group whose rotation (radians) or scale is less sure than this is not fixed


def datum_defects(
    projection: Projection, control: list[ControlPoint], progress: Progress
) -> list[str | None]:
    """For each strip, what its group of overlapping strips lacks and the cure; or None.

    A block of photos has seven free parameters: three shifts, three rotations and a scale. They
    count as fixed if a similarity fit to the control and the GNSS gives each within `UNFIXED`.
    Geotags never count.
    """
    block = projection.block
    photos = projection.poses
    group = block.groups
    places = places_of(control)
    owner = np.full(len(control), -1)
    for rays in projection.cast(places):
        for row, seeing in rays.sightings():
            owner[row] = group[photos.strip[seeing[0]]]
    if unseen := [point.name for point, point_group in zip(control, owner) if point_group < 0]:
        progress.warn(
            tr("Control that fewer than two photos see is not used: {names}.").format(
                names=listing(unseen)
            )
        )
    pixel = np.median(photos.ground_pixel)
    points = np.column_stack([places.real, places.imag, block.terrain.at(places)])
    weights = control_weights(control, block)
    weights /= 1 + weights * (block.model.image_sigma * pixel) ** 2
    on_board = block.navigation.positions(photos)[1]
    defects = []
    for number in range(group.max() + 1):
        members, group_control = group[photos.strip] == number, owner == number
        known = np.concatenate([points[group_control], photos.centres[members & on_board]])
        middle = known.mean(axis=0) if len(known) else np.zeros(3)
        design = _similarity(points[group_control] - middle)
        normals = np.einsum("pik,pi,pil->kl", design, weights[group_control], design)
        normals += _gnss_normals(block, members & on_board, middle)
        if ins := block.navigation.ins:
            attitude = np.array([ins.tilt_sigma, ins.tilt_sigma, ins.heading_sigma]) ** 2
            normals[3:6, 3:6] += np.diag(
                1 / (attitude / max(members.sum(), 1) + ins.boresight_sigma**2)
            )
        defect = _defect(normals)
        defects.append(defect and (_side_gap(block, group, number) or defect))
    return [defects[number] for number in group]


def _similarity(arms: Floats) -> Floats:
    """(points, 3, 7): how three shifts, three turns and a scale move points."""
    turns = np.cross(np.eye(3)[:, None], arms).transpose(1, 2, 0)
    return np.concatenate([np.tile(np.eye(3), (len(arms), 1, 1)), turns, arms[:, :, None]], 2)


def _gnss_normals(block: Block, chosen: Mask, middle: Floats) -> Floats:
    """Of the similarity, from some photos' positions, with each strip's errors eliminated."""
    if not chosen.any():
        return np.zeros((7, 7))
    photos, navigation = block.photos.poses, block.navigation
    weights = 1 / (position_sigmas(block) ** 2 + np.median(photos.ground_pixel) ** 2)[chosen]
    design = _similarity(photos.centres[chosen] - middle)
    normals = np.einsum("pik,pi,pil->kl", design, weights, design)
    along = photos.from_middle[chosen] * navigation.strip_drift
    errors = np.column_stack([np.full(len(along), navigation.strip_shift), along])
    for _, rows in group_rows(photos.strip[chosen]) if navigation.has_strip_errors else ():
        mixed = np.einsum("pa,pi,pik->iak", errors[rows], weights[rows], design[rows])
        strip_normals = np.einsum(
            "pa,pi,pb->iab", errors[rows], weights[rows], errors[rows]
        ) + np.eye(2)
        normals -= np.einsum("iak,ial->kl", mixed, np.linalg.solve(strip_normals, mixed))
    return normals


def _defect(normals: Floats) -> str | None:
    """From the normal matrix of a similarity fit in space to what is known."""
    if not normals[0, 0] > 0:
        return tr("nothing fixes the position. Add three control points, or give GNSS_SIGMA.")
    if not normals[2, 2] > 0:
        return tr("nothing fixes the height. Let three control points fix it, or give GNSS_SIGMA.")
    sigmas = np.sqrt(np.abs(np.diag(np.linalg.inv(normals + np.diag([0, 0, 0, 1, 1, 1, 1])))))
    if sigmas[6] > UNFIXED:
        return tr("one control point cannot fix the scale or direction. Add two more, well apart.")
    if sigmas[3:6].max() > UNFIXED:
        return tr(
            "nothing fixes the roll, since the known heights lie on one straight line. Add control "
            "to both sides of it, or give GNSS_SIGMA and IMU_SIGMA."
        )
    return None


def _side_gap(block: Block, group: Indices, number: int) -> str | None:
    """The real cause, where a strip stands alone only because it just misses its neighbour."""
    in_group = group[block.photos.strip] == number
    if in_group.all() or np.count_nonzero(group == number) > 1:
        return None
    middle = np.flatnonzero(in_group)[in_group.sum() // 2]
    footprints = block.footprints
    offsets = (footprints.centre[~in_group] - footprints.centre[middle]) / footprints.heading[
        middle
    ]
    beside = np.abs(offsets.imag[np.abs(offsets.real) < footprints.half[middle].real])
    width = 2 * footprints.half[middle].imag
    if not len(beside) or not width < beside.min() < 4 * width:
        return None
    return tr(
        "the strips are {apart} apart and only {width} wide, so nothing ties them together, and "
        "each is not fixed on its own. Fly them closer or higher, or check HEIGHT and CAMERA."
    ).format(apart=length_text(beside.min()), width=length_text(width))
