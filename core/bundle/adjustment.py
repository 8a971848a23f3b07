"""Adjust the bundle, and give the error of a new point at any place."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..arrays import Floats, Mask, Places, run_minima, transposed
from ..errors.budget import Budget
from ..errors.ellipse import rotate
from ..errors.field import ErrorField, LinearFunction, Prediction, Sites, shared_covariance
from ..errors.unfixed import report_unfixed
from ..geometry.region import extent, select
from ..plan import ControlPoint, places_of
from ..progress import SILENT, Progress
from ..solver import BlockMatrix, Cholesky, Singular, loose_nodes
from ..text import listing, tr
from .block import Block
from .budget import lens_unknowns, split_variance
from .datum import datum_defects
from .equations import Equations, control_weights, precision_for, reduced_squares
from .footprints import Footprints
from .limits import check_bundle_memory
from .projection import Projection
from .rays import NODE
from .sweep import is_single_enough, point_errors

LOOSEST = 1e-12  # of a diagonal entry: a weaker prior would drown in its rounding
UNDETERMINED = 3.0  # radians: a photo whose attitude has such a sigma is loose


class BundleField(ErrorField):
    """The error of a new point, intersected from all photos that see it."""

    has_height = True

    def __init__(
        self,
        projection: Projection,
        control: list[ControlPoint],
        cholesky: Cholesky,
        progress: Progress,
        left_out: Footprints | None = None,
    ) -> None:
        self.control, self._left_out = control, left_out
        self.projection, self.cholesky = projection, cholesky
        self.axes, self._progress = projection.block.axes, progress

    @cached_property
    def covariances(self) -> BlockMatrix:
        """The selected inverse. In double precision it takes the normal matrix's place."""
        return self.cholesky.covariances(
            self._progress.part(0.7, 0.95), self.cholesky.kind is np.float64
        )

    def sharpen(self, progress: Progress) -> None:
        """Factorise anew in double precision, if it was in single."""
        if self.cholesky.kind is not np.float64:
            matrix, plan = self.cholesky.matrix, self.cholesky.plan
            del self.cholesky, self.covariances
            check_bundle_memory(
                self.projection.block.photos, 0, plan.memory() - matrix.blocks.nbytes
            )
            self.cholesky = Cholesky(matrix, plan, progress.part(0, 0.5))
            self.covariances = self.cholesky.covariances(progress.part(0.5, 1), overwrite=True)

    def intersect(self, places: Places) -> Iterator[LinearFunction]:
        """New points on the terrain as functions of the unknowns, a patch of ground at a time.

        With a point's own normal matrix N_pp and its coupling N_pc to the photos, the Jacobian is
        −N_pp⁻¹ N_pc and the intersection covariance N_pp⁻¹. Places that fewer than two photos see
        are in none.
        """
        for rays in self.projection.cast(self._without_gaps(places)):
            self._progress.check()
            root, pull = rays.eliminated()
            intersection = transposed(root) @ root
            jacobians = intersection @ np.ascontiguousarray(pull.transpose(0, 3, 2, 1))
            for patch, (seen, used) in enumerate(zip(rays.count > 0, rays.nodes >= 0)):
                if not seen.any():
                    continue
                jacobian = jacobians[patch, seen].compress(used.repeat(NODE), axis=2)
                rows, nodes = rays.rows[patch, seen], rays.nodes[patch, used]
                yield LinearFunction(rows, nodes, jacobian, intersection[patch, seen])

    def _without_gaps(self, places: Places) -> Places:
        return np.where(self.projection.block.terrain.is_gap(places), np.nan, places)

    def _errors(self, places: Places) -> tuple[Floats, Floats]:
        gapless = self._without_gaps(places)
        return point_errors(self.projection, self.covariances, gapless, self._progress)

    def covariance(self, places: Places) -> Floats:
        return self._errors(places)[0]

    def joint(self, places: Places) -> Floats:
        return shared_covariance(
            list(self.intersect(places)), self.cholesky, len(places), 3, self._progress
        )

    def lens_covariance(self) -> Floats:
        """Of the calibration terms at `budget.lens_unknowns`, in their order."""
        node, unknown = np.divmod(lens_unknowns(self.projection), NODE)
        return self.cholesky.quadratic(node, np.arange(len(node)), np.eye(NODE)[unknown], len(node))

    def influence(self, places: Places) -> Floats:
        """Q Jᵀ, as (nodes, 6, 3 for each place). Zero for a place that is not intersected."""
        matrix = self.cholesky.matrix
        right = np.zeros((matrix.count, NODE, len(places), 3))
        for new in self.intersect(places):
            right[:, :, new.rows] = new.right_sides(matrix).reshape(matrix.count, NODE, -1, 3)
        watching = Progress(is_cancelled=self._progress.is_cancelled)
        return self.cholesky.solve(right.reshape(matrix.count, NODE, -1), watching)

    def budgets(self, places: Places) -> list[list[Budget]]:
        total, measuring = np.zeros((2, len(places), 3))
        for new in self.intersect(places):
            total[new.rows] = np.diagonal(new.covariance(self.covariances), 0, 1, 2)
            measuring[new.rows] = np.diagonal(new.intersection, 0, 1, 2)
        influence = self.influence(places)
        control = np.zeros(total.size)
        weights = control_weights(self.control, self.projection.block)
        for rays in self.projection.cast(places_of(self.control)):
            control += reduced_squares(rays, weights, influence)
        lens, parts = self.lens_covariance(), zip(total, measuring, control.reshape(-1, 3))
        return [
            split_variance(self.projection, at_place, lens, variances)
            for at_place, variances in zip(np.split(influence, len(places), axis=2), parts)
        ]

    def unpredicted(self, places: Places) -> Mask:
        block = self.projection.block
        flown = block.terrain.is_gap(places)
        flown[flown] = block.footprints.cover(places[flown])
        if block.interior is not None:
            flown[select(block.interior, places)] = True
        return flown | self._left_out.cover(places) if self._left_out else flown

    def predict(self, sites: Sites) -> Prediction:
        covariance, photos = self._errors(sites.places)
        strip, station = sites.strip, sites.station
        if strip is None or station is None:
            cover = self.axes.cover(sites.places)
            nearest = run_minima(cover.place, np.abs(cover.lever))
            strip, station = np.full(len(photos), -1), np.full(len(photos), np.nan)
            strip[cover.place[nearest]] = cover.strip[nearest]
            station[cover.place[nearest]] = cover.station[nearest]
        chain = np.full((len(photos), 4), np.nan)
        on = strip >= 0
        chain[on, :2] = rotate(covariance[on], self.axes.locate(strip[on], station[on])[1].conj())[
            :, :2
        ]
        law = np.where(np.isnan(photos), np.array(None), "bundle")
        return Prediction(covariance, chain, strip, station, law, photos)


def provisional_bundle(
    equations: Equations, control: list[ControlPoint], progress: Progress
) -> BundleField:
    """The bundle held loosely in place whatever its control, as a start for adding some.

    A prior on every exposure leaves the block as a whole free to shift by one flying height, and
    to turn until its ends have moved by ten. A weaker one would only lose digits.
    """
    projection, matrix = equations.projection, equations.normals(control, progress.part(0, 0.3))
    poses, height = projection.poses, np.median(projection.poses.height)
    nodes, unknown = np.arange(len(poses))[:, None], np.arange(NODE)
    sigmas = np.repeat([height, min(1, 10 * height / (extent(poses.place) + 1e-9))], 3)
    diagonal = matrix.find(nodes, nodes), unknown, unknown
    matrix.blocks[diagonal] += np.maximum(
        sigmas**-2 / len(poses), LOOSEST * matrix.blocks[diagonal]
    )
    cholesky = Cholesky(matrix, equations.planned(progress)[1], progress.part(0.3, 0.7))
    return BundleField(projection, control, cholesky, progress)


def adjust_bundle(
    block: Block,
    control: list[ControlPoint],
    progress: Progress = SILENT,
    equations: Equations | None = None,
) -> BundleField:
    """The covariances that a bundle adjustment of this block would give, without any measurement.

    The collinearity equations are linearised at the planned values (`Projection`). With the
    ground points eliminated they give the normal matrix N of the photos and the calibrations
    (`Equations`). Its inverse Q is computed wherever two photos overlap
    (`solver.Cholesky`), and the field propagates Q to any new point. The block's `equations` may be
    given, which saves time where only the control changes.

    Strips whose datum is not fixed (`datum.datum_defects`), or that hang on too little overlap, are
    named in a warning and left out. If that is all of them, it is an `InputError`.
    """
    if oriented := [point.name for point in control if point.fixes & {"direction", "scale"}]:
        progress.warn(
            tr("The bundle does not use the direction or scale fixed at: {names}.").format(
                names=listing(oriented)
            )
        )
    control = [point for point in control if point.fixes & {"position", "height"}]
    strips, whole = block.axes.strips, equations or Equations(block)
    whole.planned(progress.part(0, 0.04))
    defects = datum_defects(whole.projection, control, progress)
    while True:
        unfixed = [(strip, defect) for strip, defect in zip(strips, defects) if defect]
        report_unfixed(unfixed, len(strips), progress)
        fixed = np.array([defect is None for defect in defects])
        equations = Equations(block.only(fixed[block.photos.strip])) if unfixed else whole
        projection, matrix = equations.projection, equations.normals(control, progress.part(0, 0.3))
        photos, elimination = projection.block.photos, equations.planned(progress)[1]
        try:
            kind = precision_for(elimination)
            left_out = block.footprints.only(~fixed[block.photos.strip]) if unfixed else None
            cholesky = Cholesky(matrix, elimination, progress.part(0.3, 0.7), kind)
            field = BundleField(projection, control, cholesky, progress, left_out)
            del cholesky  # so that `sharpen` can free it
            if kind is not np.float64 and not is_single_enough(projection, field.covariances):
                field.sharpen(progress.part(0.95, 1))
            attitude = field.covariances.diagonal()[photos.exposure, 3:].max(axis=1)
            if not (loose := attitude > UNDETERMINED**2).any():
                return field
        except Singular:
            nodes = loose_nodes(matrix, projection.node_places, progress.part(0.7, 1))
            loose = nodes[photos.exposure]
        for strip in np.unique(photos.strip[loose] if loose.any() else photos.strip):
            defects[strip] = tr(
                "too little overlap ties the photos to controlled ones. Increase the overlap, or "
                "add control there."
            )
