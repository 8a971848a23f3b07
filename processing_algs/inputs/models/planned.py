"""What planned lines and centres remember of the area and the specification they are for."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ....core.coverage.views import Needs
from ....core.geometry.region import coordinates, members, region, vertices
from ...gis.ground import Ground, is_on_earth, transform, wgs84
from ...gis.provenance import stored_record
from ...handover import Planned
from ...run import Run


def planned_figures(
    ground: Ground, area: BaseGeometry, needs: Needs, slack: float
) -> dict[str, Any]:
    """For the record. The outline is true to `slack` metres, and in degrees where it can be."""
    polygons = [
        [
            coordinates(ground.to_crs(vertices(ring), wgs84())).round(9).tolist()
            for ring in (part.exterior, *part.interiors)
        ]
        for part in members(area.simplify(slack))
    ]
    return {"planned": {"needs": vars(needs), "area": polygons}}


def read_planned(run: Run, ground: Ground) -> Planned | None:
    """None for lines or photos that the planner did not write."""
    layer = run.whole_layer("LINES") or run.whole_layer("PHOTOS")
    with suppress(KeyError, TypeError, ValueError):
        stored = stored_record(layer)["figures"]["planned"]
        polygons = [[np.array(ring) @ [1, 1j] for ring in rings] for rings in stored["area"]]
        if is_on_earth(ground.crs):
            polygons = [[transform(run, r, wgs84(), ground.crs) for r in rs] for rs in polygons]
        area = region([list(map(ground.from_map, rings)) for rings in polygons])
        return Planned(Needs(**stored["needs"]), area)
    return None
