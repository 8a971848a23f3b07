"""How well the block checks each control point, and what hangs on it (Baarda 1968)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Mask, Places, transposed
from ..errors.field import ErrorField
from ..problems import InputError
from ..progress import SILENT, Progress
from ..text import tr
from .losses import variances_after_losses, watched_for_losses
from .models import Model
from .posterior import Posterior
from .update import inverse_root, survey_variances

# A two-sided test at 0.1% finds a blunder of this many sigmas of its residual four times in five.
NON_CENTRALITY = 4.1321
MAX_TESTED = 1500
NO_REDUNDANCY = 0.002  # of redundancy: the loose hold on a block without control can give this much
UNCHECKED, WEAKLY_CHECKED = 0.01, 0.1


@dataclass(frozen=True)
class Reliability:
    """A row for each control point; NaN where it fixes nothing, or is not used.

    `redundancy` has a column for east, north and, in the bundle, height. `checked` is the least of
    a point's, with the error of measuring it counted as part of its own. The rest are in metres,
    with a column for plan and for height: the smallest `blunder` that a test finds, in the worst
    direction; its largest `effect` on the ground; and the worst error if the point is `lost`. The
    first two are NaN where no blunder can be found, and the last where the point is `essential`
    to the datum.
    """

    redundancy: Floats
    checked: Floats
    blunder: Floats
    effect: Floats
    lost: Floats
    essential: Mask


def check_tested_count(model: Model) -> None:
    count = sum(bool(point.fixes) for point in model.plan.control)
    if count > MAX_TESTED:
        raise InputError(
            tr(
                "There are {count:,} control points, and the limit for testing their loss is "
                "{limit}. Split the plan, or leave out RELIABILITY and SPARE."
            ).format(count=count, limit=MAX_TESTED)
        )


def control_reliability(
    model: Model, field: ErrorField, places: Places, variances: Floats, progress: Progress = SILENT
) -> Reliability:
    """`variances` are those of the model's `field` at `places`, as (measures, places), and sample
    the ground.

    The block is factorised once without its control, which then enters as an `update.Update`.
    With W = S⁻¹, a coordinate of sigma σ has the redundancy number σ² W and the smallest
    detectable blunder `NON_CENTRALITY` / √W.
    """
    control, dimensions = model.plan.control, model.dimensions
    rows = model.used_control()
    redundancy, checked = np.full((len(control), dimensions), np.nan), np.full(len(control), np.nan)
    blunder, effect, lost = np.full((3, len(control), dimensions - 1), np.nan)
    found = Reliability(redundancy, checked, blunder, effect, lost, np.zeros(len(control), bool))
    if not len(rows):
        return found
    points, bare = [control[row] for row in rows], model.without_control()
    noise = survey_variances(points, dimensions)
    linearised = bare.linearise(points, progress.part(0, 0.5))
    watched = watched_for_losses(places, variances, len(points))
    posterior = Posterior(linearised, places[watched], noise, progress.part(0.5, 0.7))
    update, fixed = posterior.update(list(range(len(points)))), np.isfinite(noise)

    measuring = np.zeros(noise.shape)
    for batch in linearised.measured:
        measuring[batch.rows] = np.diagonal(batch.intersection, 0, 1, 2)
    weights = np.where(fixed, np.diagonal(update.weights, 0, 1, 2), np.nan)
    shares = (noise + measuring) * weights
    redundancy[rows] = np.where(shares < NO_REDUNDANCY, 0, noise * weights)
    checked[rows] = np.nanmin(shares, axis=1)
    for measure, axes in enumerate([slice(0, 2), slice(2, 3)][: dimensions - 1]):
        # Its rows are the blunders that a test just finds, along their principal directions.
        found_ones = NON_CENTRALITY * inverse_root(update.weights[:, axes, axes])
        shifts = np.einsum("cab,cbpd->cpad", found_ones, update.gains[:, axes, :, axes])
        can = np.where(shares[:, axes].min(axis=1) >= NO_REDUNDANCY, 1, np.nan)
        blunder[rows, measure] = can * np.linalg.norm(found_ones, axis=2).max(axis=1)
        effect[rows, measure] = can * _largest_stretch(shifts).max(axis=1)
    after = variances_after_losses(
        field, points, update, places[watched], variances[:, watched], progress.part(0.7, 0.9)
    )
    lost[rows] = np.sqrt(after.max(axis=2))

    unfixed = bare.unfixed_strips(points)
    for number in np.flatnonzero(checked[rows] < WEAKLY_CHECKED):
        progress.step(0.9 + 0.1 * number / len(rows))
        found.essential[rows[number]] = (
            bare.unfixed_strips(points[:number] + points[number + 1 :]) > unfixed
        )
    lost[found.essential] = np.nan
    return found


def _largest_stretch(matrices: Floats) -> Floats:
    """The largest singular values of 1 by 1 or 2 by 2 matrices."""
    squares = matrices @ transposed(matrices)
    one, other, mixed = squares[..., 0, 0], squares[..., -1, -1], squares[..., 0, 1:].sum(axis=-1)
    return np.sqrt((one + other) / 2 + np.hypot((one - other) / 2, mixed))
