"""A choice of control, run through the full model."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Indices, Places
from ..errors.budget import calibration_warning
from ..errors.field import ErrorField
from ..errors.statistic import Statistic, both_statistics
from ..plan import ControlPoint
from ..problems import InputError
from ..progress import Progress
from ..text import tr
from .assessed import Assessed, variances_in
from .layouts import best_in_cells, cells_of
from .losses import variances_after_losses, watched_for_losses
from .models import Linearised, Model
from .posterior import Posterior
from .update import survey_variances

LOSS_MARGIN = 0.005  # on a sigma after a loss, which comes from an update at a sample of the ground


def field_variances(field: ErrorField, places: Places) -> Floats:
    """(measures, places): in plan, and in height if the model has it."""
    return variances_in(field.covariance(places))


def determines_heights(
    model: Model, points: list[ControlPoint], ground: Places, progress: Progress
) -> bool:
    """Whether the bundle with these points does. One that they do not fix does not."""
    try:
        return Confirmed.of(
            model, points, ground, progress, Statistic.WORST, len(ground)
        ).is_determined
    except InputError:
        return False


@dataclass(frozen=True)
class Confirmed:
    """`variances` are (measures, ground). `judged` are those that the goal is held against.

    For a statistic of the whole area, `pooled` and `judged` are its squares, (measures, 1).
    """

    field: ErrorField
    variances: Floats
    judged: Floats
    warnings: list[str]
    is_determined: bool
    pooled: Floats | None

    @classmethod
    def of(
        cls,
        model: Model,
        points: list[ControlPoint],
        ground: Places,
        progress: Progress,
        statistic: Statistic,
        pixels: int,
    ) -> Confirmed:
        """The first `pixels` of the ground stand for equal areas."""
        warnings: list[str] = []
        try:
            field = model.field(points, replace(progress, warn=warnings.append))
        except InputError as error:
            raise InputError(f"{error} {tr('Increase COUNT, or give more CANDIDATES.')}") from error
        found = Assessed.of(field, ground)
        variances, pooled = found.variances, None
        if np.isnan(variances[0, :pixels]).all():
            raise InputError(tr("So few points cannot fix the lines over AREA. Increase COUNT."))
        warnings += filter(None, [calibration_warning(found.budgets)])
        if statistic is not Statistic.WORST:
            pooled = np.array(both_statistics(found.covariance[:pixels]))[:, [statistic]] ** 2
        judged = variances if pooled is None else pooled
        return cls(field, variances, judged, warnings, found.is_determined, pooled)

    def after_losses(
        self,
        points: list[ControlPoint],
        control: Linearised,
        ground: Places,
        even: Indices,
        is_held: bool,
        progress: Progress,
    ) -> Confirmed:
        """Judged after the gravest loss. `control` measures the `points`, old and new.

        `even` indexes ground that stands for equal areas.
        """
        if not is_held:
            return replace(self, judged=self.judged + np.inf)
        noise = survey_variances(points, len(self.variances) + 1)
        watched = watched_for_losses(ground, self.variances, len(noise))
        if self.pooled is not None:
            watched = even[~np.isnan(self.variances[0, even])]
        update = Posterior(control, ground[watched], noise, progress).update(
            list(range(len(noise)))
        )
        judged, before = self.variances.copy(), self.variances[:, watched]
        after = variances_after_losses(
            self.field, points, update, ground[watched], before, progress
        )
        judged[:, watched] = after.max(axis=0)
        if self.pooled is not None:
            judged = self.pooled * (after.mean(axis=2).max(axis=0) / before.mean(axis=1))[:, None]
        return replace(self, judged=judged * (1 + LOSS_MARGIN) ** 2)

    def worst(self, weights: Floats) -> float:
        """The largest error over its target; `weights` are 1/target², or 0 without one."""
        return float(np.sqrt(np.nanmax(self.judged[weights > 0] * weights[weights > 0, None])))

    def peaks(self, ground: Places, weights: Floats, count: int) -> Indices:
        """The worst place in each of about so many cells, and the worst of all."""
        known = np.flatnonzero(~np.isnan(self.variances[0]))
        is_local = self.pooled is None and not np.isinf(self.judged).any()
        judged = (self.judged if is_local else self.variances)[:, known]
        local = best_in_cells(cells_of(ground[known], count), weights @ judged)
        return known[[*local, *judged.argmax(axis=1)]]
