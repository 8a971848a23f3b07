"""Which photos see a place, and where in their images."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, Indices, Mask, Places, run_starts, transposed
from ..progress import SILENT, Progress
from .attitude import tilts
from .block import Block
from .lens import BROWN_TERMS, MOUNTING_TERMS
from .rays import Rays, nodes_per_camera
from .sight import is_hidden
from .stacks import Stack, stacked
from .wobble import turned


class Projection:
    """Projects places on the terrain into the photos of a block that see them.

    With the ray r from the projection centre to the point and the rows R₁, R₂, R₃ of the photo's
    rotation, the image coordinates over the focal length are x = R₁·r / R₃·r and y = R₂·r / R₃·r.
    """

    def __init__(self, block: Block) -> None:
        self.block, photos = block, block.photos
        cameras, each = len(photos.cameras), nodes_per_camera(block.model.lens_terms)
        self.poses = poses = photos.poses
        self.camera_nodes = len(poses) + np.arange(each * cameras).reshape(cameras, -1)
        self.offset_node = len(poses) + self.camera_nodes.size
        strips = block.axes.strips if block.navigation.has_strip_errors else []
        self.strip_nodes = self.offset_node + 1 + np.arange(len(strips))
        self.node_count = self.offset_node + 1 + len(strips)
        # For the solver's ordering. A node that all photos share has no place.
        self.node_places = np.full(self.node_count, np.nan, complex)
        self.node_places[: len(poses)] = block.footprints.centre[run_starts(photos.exposure)]
        self.node_places[self.strip_nodes] = [strip.vertices.mean() for strip in strips]
        flown, self._mounted = turned(poses.rotation, poses.wobble), None
        if photos.has_rig:  # it wobbles as a whole
            flown = photos.rotation @ (transposed(poses.rotation) @ flown)[photos.exposure]
            self._mounted = photos.is_mounted if block.model.lens_terms else None
        self._flown = np.ascontiguousarray(flown.transpose(1, 2, 0))
        self._centres = np.ascontiguousarray(photos.centres.T)
        self._walls = _walls(block)
        self._root_weight = photos.focal / block.model.image_sigma
        self._half_view = photos.half_view
        widest = tilts(photos.rotation) + np.arctan(np.hypot(*self._half_view))
        self._flattest = 1 / np.tan(min(widest.max(), np.pi / 2))  # the slope of a ray

    def stacks(self, places: Places, progress: Progress = SILENT) -> Iterator[Stack]:
        """What `rays` takes. Places that are NaN, or far from all photos, are in none."""
        points = np.stack([places.real, places.imag, self.block.terrain.at(places)])
        progress.check()
        return stacked(self.block.footprints.index.patches(places), points, progress)

    def cast(self, places: Places) -> Iterator[Rays]:
        """The rays of all stacks in which photos intersect a place."""
        return filter(None, map(self.rays, self.stacks(places)))

    def photo_counts(self, places: Places) -> Indices:
        """How many photos see each place; 0 where they are too few to intersect it."""
        counts = np.zeros(len(places), np.int64)
        for stack in self.stacks(places):
            np.maximum.at(counts, stack.rows, self._sight(stack).sum(axis=1))
        return counts

    def _sight(self, stack: Stack) -> Mask:
        """(patches, photos, points). Photos from nearly one place intersect nothing."""
        photos, near = self.block.photos, stack.near
        walls, origin = self._walls.take(near, axis=1), self._centres[:, near[:, :1]]
        shift = origin.swapaxes(0, 1) - self._centres[:, :1]
        walls[..., 3:] += walls[..., :3] @ shift
        seen = np.all(walls @ _homogeneous(stack.points - origin, np.float64) > 0, axis=0)
        stack.clear_repeats(seen)
        if self.block.terrain.steepest > self._flattest:
            self._clear_hidden(stack, seen)
        centres = photos.place[near] - photos.place[near[:, :1]]
        terms = [np.ones(near.shape), centres.real, centres.imag, np.abs(centres) ** 2]
        sums = (np.stack([*terms, photos.base[near]], axis=1) @ seen.astype(float)).swapaxes(0, 1)
        east, north, squared, base = sums[1:] / np.maximum(sums[0], 1)
        return seen & (squared - east**2 - north**2 > (base / 8) ** 2)[:, None]

    def _clear_hidden(self, stack: Stack, seen: Mask) -> None:
        terrain, photos = self.block.terrain, self.block.photos
        places = stack.points[0] + 1j * stack.points[1]
        horizon = terrain.horizon[terrain.nodes(places)]
        # Point by point, for the few whose horizon is high enough to hide a photo.
        patch, point = np.nonzero(horizon > self._flattest)
        near, at = stack.near[patch], places[patch, point]
        height = stack.points[2, patch, point]
        rise = (photos.altitude[near] - height[:, None]) / horizon[patch, point, None]
        run = photos.place[near] - at[:, None]
        row, slot = np.nonzero(seen[patch, :, point] & (rise**2 < run.real**2 + run.imag**2))
        photo = near[row, slot]
        hidden = is_hidden(
            terrain, at[row], height[row], photos.place[photo], photos.altitude[photo]
        )
        seen[patch[row[hidden]], slot[hidden], point[row[hidden]]] = False

    def rays(
        self, stack: Stack, weights: tuple[Floats, Floats] | None = None, kind: type = np.float64
    ) -> Rays | None:
        """None if no place is intersected.

        `weights` are those of all places and of all photos, which multiply each ray's own.
        """
        seen = self._sight(stack)
        used = np.asarray(seen.any(axis=2))
        if not used.any():
            return None
        order = np.argsort(~used, kind="stable")[:, : used.sum(axis=1).max()]
        kept = np.arange(len(order))[:, None], order
        near, seen, used = stack.near[kept], seen[kept], used[kept]
        ray, in_photo = np.split(self._from_centres(stack.points, near, kind), 2)
        inverse = np.divide(1, in_photo[2], out=np.zeros(seen.shape, kind), where=seen)
        image = in_photo[:2] * inverse
        root: Floats = np.multiply(seen, self._root_weight[near, None], dtype=kind)
        if weights is not None:
            root *= np.sqrt(weights[0][stack.rows][:, None] * weights[1][near, None])
        rotation: Floats = self._flown[:, :, near, None].astype(kind)
        point = image[:, None] * -rotation[2]
        point += rotation[:2]
        point *= root * inverse
        camera = self.block.photos.camera[near]
        present = np.unique(camera[used])
        shared = np.tile(self.camera_nodes[present].ravel(), (len(near), 1))
        nodes = np.hstack([np.where(used, self.block.photos.exposure[near], -1), shared])
        cameras = [camera == one for one in present]
        terms = self.block.model.lens_terms
        free = root if terms else None
        half_view: Floats | None = (
            self._half_view[:, near, None].astype(kind) if terms > BROWN_TERMS else None
        )
        mounted = None if self._mounted is None else self._mounted[near, None]
        terms += 0 if mounted is None else MOUNTING_TERMS
        return Rays(
            stack.rows, nodes, cameras, seen, ray, image, point, free, terms, half_view, mounted
        )

    def _from_centres(self, points: Floats, near: Indices, kind: type) -> Floats:
        """(6, patches, photos, points): each ray in the ground's axes, then in its photo's."""
        origin = points[:, :, :1]  # near all, so that single precision is enough
        axes = np.zeros((6, 4, *near.shape))
        axes[[0, 1, 2], [0, 1, 2]], axes[3:, :3] = 1, self._flown[:, :, near]
        axes[:, 3] = np.sum(axes[:, :3] * (origin - self._centres[:, near]), axis=1)
        return np.moveaxis(axes, 1, 3).astype(kind, order="C") @ _homogeneous(points - origin, kind)


def _homogeneous(points: Floats, kind: type) -> Floats:
    """(patches, 4, points) from (3, patches, points), with a row of ones."""
    rows: Floats = np.ones((points.shape[1], 4, points.shape[2]), kind)
    rows[:, :3] = points.swapaxes(0, 1)
    return rows


def _walls(block: Block) -> Floats:
    """(8, photos, 4): planes about the first photo's centre, positive on the side that is seen.

    Four bound the planned image, and four its footprint.
    """
    photos, footprints = block.photos, block.footprints
    (x, y, view), (along, across) = photos.rotation.swapaxes(0, 1), photos.half_view[:, :, None]
    walls, centres = [], photos.centres - photos.centres[0]
    for normal in (along * view - x, along * view + x, across * view - y, across * view + y):
        walls.append(np.column_stack([normal, -np.sum(normal * centres, axis=1)]))
    for turn in (1, -1, 1j, -1j):
        inward = turn * footprints.heading
        half = footprints.half.imag if turn.imag else footprints.half.real
        # Just inside, or two footprints that only touch would share a point but no matrix block.
        offset = (1 - 1e-8) * half - ((footprints.centre - photos.place[0]) * inward.conj()).real
        walls.append(np.column_stack([inward.real, inward.imag, 0 * half, offset]))
    return np.array(walls)
