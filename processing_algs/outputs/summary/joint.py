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
        Modes.of(places[chosen], joint[:, axes, :, axes], own[chosen])
        for axes, own in zip((slice(0, 2), slice(2, 3)), variances)
    ]


def joint_figures(modes: list[Modes], ground: Ground) -> Figures:
    if not modes:
        return {}
    plan, *height = modes
    on_map = ground.to_map(plan.anchors)
    turned = plan.loadings[:, 0] + 1j * plan.loadings[:, 1]
    turned *= ground.to_true_north(plan.anchors)[:, None]
    plan = replace(plan, loadings=np.stack([turned.real, turned.imag], axis=1))
    packed = {axis.sigma: _packed(own) for axis, own in zip((PLAN, HEIGHT), [plan, *height])}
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
        "own": [float(f"{own:.3g}") for own in modes.own],
    }


def shared_errors(
    figures: Figures, axis: Axis, points: Places, sigmas: Floats, in_degrees: bool
) -> Floats | None:
    """As `Modes.at`, at points in the raster's CRS. None if the raster does not have it."""
    try:
        anchors, own = np.array(figures["joint"]["anchors"]) @ [1, 1j], figures["joint"][axis.sigma]
        steps = np.frombuffer(base64.b64decode(own["steps"]), "<i2")
        loadings = steps.reshape(len(anchors), 2 if axis == PLAN else 1, -1) * np.array(
            own["scales"]
        )
        rest = np.array(own["own"], float)
    except (KeyError, TypeError, ValueError):
        return None
    squeeze = math.cos(math.radians(anchors[0].imag)) if in_degrees else 1
    anchors, points = (own.real * squeeze + 1j * own.imag for own in (anchors, points))
    return Modes(anchors, loadings, rest).at(
        np.where(np.isfinite(points), points, anchors[0]), sigmas**2
    )
