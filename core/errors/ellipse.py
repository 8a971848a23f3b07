"""Error ellipses and circular errors, from rows of (east variance, north variance, covariance)."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..arrays import Floats, Places


def rotate(covariance: Floats, turn: Places) -> Floats:
    """The covariance of errors multiplied by the unit complex `turn`. Further columns are kept."""
    mean = (covariance[:, 0] + covariance[:, 1]) / 2
    skew = _skew(covariance) * turn**2
    turned = covariance.copy()
    turned[:, 0] = np.maximum(mean + skew.real, 0)
    turned[:, 1] = np.maximum(mean - skew.real, 0)
    turned[:, 2] = skew.imag
    return turned


def _skew(covariance: Floats) -> Places:
    return (covariance[:, 0] - covariance[:, 1]) / 2 + 1j * covariance[:, 2]


def sigma_h(covariance: Floats) -> Floats:
    """Helmert's point error √(σ_east² + σ_north²), in metres."""
    return np.sqrt(covariance[:, 0] + covariance[:, 1])


def semi_axes(covariance: Floats) -> tuple[Floats, Floats]:
    """Major and minor semi-axis of the standard ellipse, in metres."""
    mean = (covariance[:, 0] + covariance[:, 1]) / 2
    radius = np.abs(_skew(covariance))
    return np.sqrt(mean + radius), np.sqrt(np.maximum(mean - radius, 0))


def azimuth(covariance: Floats) -> Floats:
    """Of the major axis, in degrees clockwise from north, 0 to 180."""
    return np.round(90 - np.degrees(np.angle(_skew(covariance))) / 2, 6) % 180


def confidence_factor(probability: float | None) -> float:
    """How much larger than the standard ellipse the one is that holds this share of errors.

    It is the root of the χ² quantile with two degrees of freedom, √(−2 ln(1 − p)).
    """
    return 1.0 if probability is None else float(np.sqrt(-2 * np.log(1 - probability)))


def outlines(centres: Places, covariance: Floats, factor: float, vertices: int = 48) -> Places:
    """(ellipses, `vertices` + 1): closed rings of the standard ellipses enlarged by `factor`."""
    major, minor = semi_axes(covariance)
    circle = np.exp(2j * np.pi * (np.arange(vertices + 1) % vertices) / vertices)
    shape = major[:, None] * circle.real + 1j * minor[:, None] * circle.imag
    return centres[:, None] + factor * shape * np.exp(0.5j * np.angle(_skew(covariance)))[:, None]


def circular_error(covariance: Floats, probability: float) -> Floats:
    """Radius of the circle that holds this share of the errors, exact for any axis ratio."""
    major, minor = semi_axes(covariance)
    return major * np.interp(minor / np.maximum(major, 1e-300), *_circular_table(probability))


def pooled_circular_error(covariance: Floats, probability: float) -> float:
    """Radius of the circle that holds this share of the errors of all these places together."""
    major, minor = semi_axes(covariance)
    return float(_radii(major[None], minor[None], probability, halvings=22)[0])


@cache
def _circular_table(probability: float) -> tuple[Floats, Floats]:
    """Radius over major semi-axis, by axis ratio."""
    ratios = np.linspace(0, 1, 513)
    return ratios, _radii(np.ones((len(ratios), 1)), ratios[:, None], probability)


def _radii(major: Floats, minor: Floats, probability: float, halvings: int = 32) -> Floats:
    """For each row of ellipses, by bisection on the polar integral of the normal density."""
    angles = (np.arange(32) + 0.5) * np.pi / 64
    spread = (major[..., None] * np.cos(angles)) ** 2 + (minor[..., None] * np.sin(angles)) ** 2
    spread = 2 * spread.reshape(len(major), -1) + 1e-30
    low, high = np.zeros(len(major)), 5 * major.max(axis=1)
    for _ in range(halvings):
        middle = (low + high) / 2
        short = 1 - np.exp(-(middle[:, None] ** 2) / spread).mean(axis=1) < probability
        low, high = np.where(short, middle, low), np.where(short, high, middle)
    return low
