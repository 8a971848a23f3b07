"""Where new control can go, and whether one point may be lost."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Places
from ...core.geometry.region import members, select
from ...core.text import tr
from ..gis.features import POINT, POLYGON, require_layer
from ..gis.ground import Ground
from ..run import Run
from . import parameters as declare

LATTICE = 20_000  # places in the reachable ground


def candidates_parameter() -> declare.Definition:
    return declare.layer(
        "CANDIDATES",
        tr("Where points can go"),
        tr("Points or polygons that can be reached. Empty: anywhere in the area."),
        [declare.POINTS, declare.POLYGONS],
        optional=True,
    )


def spare_parameter(default: bool) -> declare.Definition:
    return declare.flag(
        "SPARE",
        tr("Allow for the loss of any one point"),
        tr("The target then still holds if one is trodden on or mismeasured."),
        default,
    )


def read_candidates(run: Run, ground: Ground, outline: Places) -> tuple[Places | None, list[str]]:
    """Places, and their names if they are points. Polygons count within the `outline`'s box."""
    if run.value("CANDIDATES") is None:
        return None, []
    layer = require_layer(run, "CANDIDATES", [POINT, POLYGON])
    if layer.kind == POINT:
        return ground.places(layer), [shape.name for shape in layer.points()]
    reachable, step = (
        ground.region(layer),
        np.sqrt(np.ptp(outline.real) * np.ptp(outline.imag) / LATTICE),
    )
    x, y = (
        np.arange(side.min() + step / 2, side.max(), step) for side in (outline.real, outline.imag)
    )
    lattice = (x + 1j * y[:, None]).ravel()
    # A yard or a track may be narrower than the lattice.
    inner = [part.representative_point() for part in members(reachable)]
    return np.append(lattice[select(reachable, lattice)], [complex(p.x, p.y) for p in inner]), []
