"""Predicted errors in the terms of three US standards. docs/reports.md cites the rules."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats, Places, chunks
from ..text import length_text, points_text, tr

INCH = 0.0254
NMAS_BREAK = 20_000
ASPRS_POINTS, NSSDA_POINTS = 30, 20
SAME_POINT = 0.5  # metres, within which two check points test the same thing


def _round_up(value: float, digits: int = 2) -> float:
    unit = 10.0 ** (math.floor(math.log10(value)) - digits + 1)
    return float(f"{math.ceil(value / unit - 1e-9) * unit:.6g}")


def asprs_class(rmse: float, control_rmse: float = 0.0) -> float:
    """In edition 2 a class is named after its RMSE limit in centimetres.

    The control must be twice as accurate as that. Both RMSEs are in metres.
    """
    return _round_up(max(100 * rmse, 200 * control_rmse, 0.1))


def nssda_horizontal(rmse_east: float, rmse_north: float) -> tuple[float, bool]:
    """Horizontal accuracy at 95%, and whether the two RMSEs are alike enough for the formula.

    All are in metres. The formula is case 2 of FGDC-STD-007.3-1998, appendix 3-A.
    """
    low, high = sorted((rmse_east, rmse_north))
    return 2.4477 * (low + high) / 2, low >= 0.6 * high


def nmas_denominator(ce90: float) -> float:
    """Of the largest scale at which 90% of errors are within 1/30 inch; from 1:20,000, 1/50."""
    denominator = _round_up(max(ce90 * 30 / INCH, 10))
    return denominator if denominator < NMAS_BREAK else _round_up(ce90 * 50 / INCH)


def asprs_rmse(fit: float, survey: float) -> float:
    """A product's RMSE in edition 2: that of all check points, with their survey's own added."""
    return math.hypot(fit, survey)


def _nearest_earlier(places: Places) -> Floats:
    """From each place to the nearest of those before it; infinite for the first."""
    nearest = np.empty(len(places))
    for part in chunks(len(places), 200):
        apart = np.abs(places[part, None] - places[: part.stop])
        apart[np.arange(part.stop) >= np.arange(part.start, part.stop)[:, None]] = np.inf
        nearest[part] = apart.min(axis=1)
    return nearest


def _too_few(places: Places, least: int) -> list[str]:
    count = int(np.sum(_nearest_earlier(places[:2000]) > SAME_POINT))
    form = tr("it asks for {least} check points, and there are only {points}")
    return [form.format(least=least, points=points_text(count))] * (count < least)


def asprs_objections(limit: float, places: Places, errors: Floats, survey: float) -> list[str]:
    """The conditions that check points fail for a class with this RMSE `limit`, all in metres.

    `errors` is (points, axes), and `survey` the RMSE of the points' own survey, or 0 if unknown.
    """
    found = _too_few(places, ASPRS_POINTS)
    if not survey:
        found.append(tr("the check points' own accuracy is not given (SURVEY_SIGMA)"))
    elif survey > limit / 2 * (1 + 1e-9):
        found.append(
            tr(
                "the check points' survey must be twice as accurate as the class, and has an RMSE "
                "of {rmse}"
            ).format(rmse=length_text(survey))
        )
    if (largest := float(np.linalg.norm(errors, axis=1).max())) > 3 * limit:
        found.append(
            tr(
                "a residual of {size} is over three times the class, and must be investigated as "
                "a blunder"
            ).format(size=length_text(largest))
        )
    if (mean := float(np.linalg.norm(errors.mean(axis=0)))) > limit / 4:
        found.append(
            tr("the mean error of {size} is over 25% of the class, which is a bias").format(
                size=length_text(mean)
            )
        )
    return found


def nssda_objections(places: Places) -> list[str]:
    """The same for the NSSDA. The rectangle round the points stands in for the data set."""
    if few := _too_few(places, NSSDA_POINTS):
        return few
    low, high = (complex(end(places.real), end(places.imag)) for end in (np.min, np.max))
    offsets, found = places - (low + high) / 2, []
    if (
        np.bincount(2 * (offsets.real > 0) + (offsets.imag > 0), minlength=4).min()
        < len(places) / 5
    ):
        found.append(tr("a quadrant has under a fifth of the points"))
    if np.sum(_nearest_earlier(places[:2000]) >= abs(high - low) / 10) < NSSDA_POINTS:
        found.append(tr("fewer than 20 points are a tenth of the diagonal apart"))
    return found
