"""The joint covariance that an accuracy raster carries, for the check points that come later."""

from __future__ import annotations

import base64
import math
from dataclasses import replace
from typing import Any

import numpy as np

from ....core.arrays import Floats, Places
from ....core.design.layouts import sample
from ....core.errors.field import ErrorField
from ....core.errors.modes import ANCHORS, Modes
from ....core.errors.verdict import HEIGHT, PLAN, Axis, Figures
from ...gis.ground import Ground

STEPS = 32767  # each mode is stored in 16 bits: a dome may be a hundred times the rest


def leading_modes(field: ErrorField, places: Places, variances: Floats) -> list[Modes]:
    """In plan and in height, from a `Summary.sample`. Empty without a joint covariance."""
    chosen = sample(places, ANCHORS)
    joint = field.joint(places[chosen])
    if joint is None:
        return []
    return [
        Modes.of(places[chosen], joint[:, axes, :, axes], measure[chosen])
        for axes, measure in zip((slice(0, 2), slice(2, 3)), variances)
    ]


def joint_figures(modes: list[Modes], ground: Ground) -> Figures:
    if not modes:
        return {}
    plan, *height = modes
    on_map = ground.to_map(plan.anchors)
    turned = plan.loadings[:, 0] + 1j * plan.loadings[:, 1]
    turned *= ground.to_true_north(plan.anchors)[:, None]
    plan = replace(plan, loadings=np.stack([turned.real, turned.imag], axis=1))
    packed = {
        axis.sigma: _packed(axis_modes) for axis, axis_modes in zip((PLAN, HEIGHT), [plan, *height])
    }
    return {
        "joint": {
            "anchors": np.column_stack([on_map.real, on_map.imag]).round(7).tolist(),
            **packed,
        }
    }


def _packed(modes: Modes) -> dict[str, Any]:
    scales = np.abs(modes.loadings).max(axis=(0, 1)) / STEPS + 1e-300
    steps = np.round(modes.loadings / scales).astype("<i2")
    return {
        "scales": scales.tolist(),
        "steps": base64.b64encode(steps.tobytes()).decode(),
        "own": [float(f"{variance:.3g}") for variance in modes.own],
    }


def shared_errors(
    figures: Figures, axis: Axis, points: Places, sigmas: Floats, in_degrees: bool
) -> Floats | None:
    """As `Modes.at`, at points in the raster's CRS. None if the raster does not have it."""
    try:
        anchors, stored = (
            np.array(figures["joint"]["anchors"]) @ [1, 1j],
            figures["joint"][axis.sigma],
        )
        steps = np.frombuffer(base64.b64decode(stored["steps"]), "<i2")
        loadings = steps.reshape(len(anchors), 2 if axis == PLAN else 1, -1) * np.array(
            stored["scales"]
        )
        rest = np.array(stored["own"], float)
    except (KeyError, TypeError, ValueError):
        return None
    squeeze = math.cos(math.radians(anchors[0].imag)) if in_degrees else 1
    anchors, points = (
        points_in.real * squeeze + 1j * points_in.imag for points_in in (anchors, points)
    )
    return Modes(anchors, loadings, rest).at(
        np.where(np.isfinite(points), points, anchors[0]), sigmas**2
    )
