"""Suggested check points as a layer, held against the standards' rules."""

from __future__ import annotations

import numpy as np

from ....core.arrays import Places
from ....core.design.checks import APART, FEWEST_CHECKS, Checks, place_checks
from ....core.design.confirmed import field_variances
from ....core.design.layouts import sample
from ....core.errors.field import ErrorField
from ....core.problems import InputError
from ....core.text import length_text, points_text, tr
from ...gis.ground import Ground
from ...gis.wkb import WKB_POINT
from ...run import Run
from ..display.styles import style_checks
from ..storage.layers import Column, ResultTable
from .control import coordinate_columns


def checks_table(
    run: Run,
    field: ErrorField,
    places: Places,
    candidates: Places | None,
    control: Places,
    ground: Ground,
    wanted: int,
) -> ResultTable:
    """Among the `places` of the area; or the candidates, since only those can be reached.

    Its field fixes lets it be merged with the control, and still fix nothing.
    """
    pool = places if candidates is None else candidates
    variances = run.compute(field_variances, field, pool)
    known = ~np.isnan(variances[0])
    pool, variances = pool[known], variances[:, known]
    if not len(pool):
        raise InputError(
            tr("No candidate has a prediction, so none can check it. Give more CANDIDATES.")
        )
    outline = pool if candidates is None else places
    checks = place_checks(outline[sample(outline, 2000)], pool, variances, control, wanted)
    _log_checks(run, checks, wanted)
    places, count = pool[checks.indices], len(checks.indices)
    sigmas = np.sqrt([*variances[:, checks.indices], np.full(count, np.nan)])
    columns = [
        Column("name", tr("Name"), [f"CHK{number + 1}" for number in range(count)], str),
        Column("fixes", tr("Fixes"), ["check"] * count, str),
        Column("quadrant", tr("Quadrant"), checks.quadrants + 1, int),
        Column("weakest", tr("On the weakest ground"), np.arange(count) < checks.weakest, int),
        Column("pred_h", tr("Predicted error in plan (m)"), sigmas[0]),
        Column("pred_z", tr("Predicted error in height (m)"), sigmas[1]),
        *coordinate_columns(places, ground),
    ]
    return ResultTable(
        tr("Check points"), columns, WKB_POINT, ground.to_map(places), ground.crs, style_checks
    )


def _log_checks(run: Run, checks: Checks, wanted: int) -> None:
    count = len(checks.indices)
    if count > 1 and np.isfinite(checks.clearance):
        run.assume(
            tr("Check points"),
            tr("{count}, at least {spacing} apart and {clearance} from control").format(
                count=count,
                spacing=length_text(checks.spacing),
                clearance=length_text(checks.clearance),
            ),
        )
    if count < wanted:
        run.warn(
            tr("There is room for only {points} to check. Give more CANDIDATES.").format(
                points=points_text(count)
            )
        )
    if count < FEWEST_CHECKS:
        run.warn(tr("The ASPRS standards ask for 30 check points, and the NSSDA for 20."))
    if checks.spacing < APART * checks.diagonal or not checks.is_even:
        # A design places them unasked, and its user can do nothing about the ground's shape.
        (run.info if run.has("ASSURANCE") else run.warn)(
            tr(
                "The ground has no room for the NSSDA's spread of check points: {spacing} apart, "
                "and a fifth of them in each quadrant. They are as even as it allows."
            ).format(spacing=length_text(APART * checks.diagonal))
        )
