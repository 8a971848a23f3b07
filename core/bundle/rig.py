"""Rigs: several cameras that share each exposure, each with its own calibration and mounting."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Floats, Indices, Mask, components, group_rows, ranges, run_starts, transposed
from ..geometry.grid_index import RectangleIndex
from ..geometry.tracks import SAME_STATION
from .attitude import tilts
from .flight import Camera, Head
from .photos import Photos, rotations

OTHER_VIEW = math.radians(10)  # between two heads, at the least
SAME_MOUNTING = math.radians(3)
COMMON = 0.2  # of the stations, at which a head must turn up
SAME_MOUNT = 1e-3  # of the flying height: nearer than a hovering drone stays


def rig_of(heads: list[Head], name: str) -> Camera:
    """Of two heads that are tilted alike, the one that looks more nearly ahead comes first."""
    ordered = sorted(heads, key=lambda head: (round(head.tilt, 3), -round(math.cos(head.look), 3)))
    return replace(ordered[0].camera, name=name, heads=tuple(ordered))


def oblique_reach(camera: Camera) -> float:
    """How far to the side a rig's heads aim, for each metre above the ground."""
    return max((math.tan(head.tilt) for head in camera.heads), default=0.0)


def with_heads(photos: Photos) -> Photos:
    """In place of each exposure of a rig, a photo for each of its heads."""
    if not any(camera.heads for camera in photos.cameras):
        return photos
    heads = [camera.heads or (Head(camera),) for camera in photos.cameras]
    counts = np.array(list(map(len, heads)))
    row, head = ranges((np.cumsum(counts) - counts)[photos.camera], counts[photos.camera])
    every = [(number, one) for rig in heads for number, one in enumerate(rig)]
    tilt, look = np.array([(one.tilt, one.look) for _, one in every]).T
    level = rotations(np.array([1j]), np.zeros(1))
    mounting = rotations(1j * np.exp(-1j * look), tilt) @ transposed(level)
    return replace(
        photos.only(row),
        cameras=tuple(replace(one.camera, head=number) for number, one in every),
        camera=head,
        rotation=mounting[head] @ photos.rotation[row],
    )


def stations_of(photos: Photos) -> Indices:
    """Numbers the places from which photos look different ways. Any other photo has its own."""
    view, count = photos.rotation[:, 2], len(photos)
    if photos.has_rig or np.ptp(view, axis=0).max() < OTHER_VIEW / 2:
        return np.arange(count)
    radius = np.minimum(SAME_STATION, photos.base / 4)
    first, second = RectangleIndex(
        photos.place, np.ones(count, complex), radius * (0.5 + 0.5j)
    ).pairs()
    centres = photos.centres
    is_near = np.linalg.norm(centres[first] - centres[second], axis=1) < radius[first]
    is_other = np.sum(view[first] * view[second], axis=1) < math.cos(OTHER_VIEW)
    return components(count, first[is_near & is_other], second[is_near & is_other])


def as_listed_heads(photos: Photos) -> Photos:
    """For a list with every head's photos: each gets the camera of the head tilted like it."""
    cameras: dict[Camera, int] = {}
    camera, tilt = photos.camera.copy(), tilts(photos.rotation)
    for number, rows in group_rows(photos.camera):
        heads = photos.cameras[number].heads or (Head(photos.cameras[number]),)
        nearest = np.abs(tilt[rows, None] - [head.tilt for head in heads]).argmin(axis=1)
        for head, alike in group_rows(nearest):
            camera[rows[alike]] = cameras.setdefault(heads[head].camera, len(cameras))
    return replace(photos, cameras=tuple(cameras), camera=camera)


def as_rig(photos: Photos, station: Indices) -> Photos:
    """Photos that keep their angle to the most vertical one of their station share its exposure."""
    order = np.lexsort((photos.camera, np.round(tilts(photos.rotation) / OTHER_VIEW), station))
    photos, station = photos.only(order), station[order]
    first = np.flatnonzero(run_starts(station))[station]
    mounting = photos.rotation @ transposed(photos.rotation[first])
    left, fewest = first != np.arange(len(first)), max(2, COMMON * (station[-1] + 1))
    cameras, camera = list(photos.cameras), photos.camera.copy()
    leader = np.arange(len(first))
    for _ in range(100):  # each turn takes one kind of photo away
        if left.sum() < fewest:
            break
        alike = _like(photos.camera, first, mounting, left)
        left &= ~alike
        rows = np.flatnonzero(alike)
        if len(rows := rows[run_starts(station[rows])]) >= fewest:
            number = len(cameras) - len(photos.cameras) + 1
            cameras.append(replace(cameras[camera[rows[0]]], head=number))
            camera[rows], leader[rows] = len(cameras) - 1, first[rows]
    used, camera = np.unique(camera, return_inverse=True)
    photos = replace(
        photos, cameras=tuple(cameras[k] for k in used), camera=camera, exposure=leader
    )
    return photos.only(np.argsort(leader, kind="stable"))


def _like(camera: Indices, first: Indices, mounting: Floats, left: Mask) -> Mask:
    """Of the photos `left`, those with the middle one's pair of cameras and its mounting."""
    example = np.flatnonzero(left)[left.sum() // 2]
    trace = np.sum(mounting * mounting[example], axis=(1, 2))
    is_same = (camera == camera[example]) & (camera[first] == camera[first[example]])
    return left & is_same & (trace > 1 + 2 * math.cos(SAME_MOUNTING))


def is_surely_rig(photos: Photos, is_listed: bool) -> bool:
    """Or else one camera may have flown its lines again, or turned while it hovered."""
    rows, poses = photos.is_mounted, photos.poses
    first = photos.exposure[rows]
    if (
        len(
            {
                replace(photos.cameras[k], head=0)
                for k in {*photos.camera[rows], *poses.camera[first]}
            }
        )
        > 1
    ):
        return True
    apart = np.linalg.norm(photos.centres[rows] - poses.centres[first], axis=1)
    return is_listed and bool(np.median(apart / photos.height[rows]) < SAME_MOUNT)
