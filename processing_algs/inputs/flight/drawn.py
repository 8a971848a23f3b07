"""The lines and control as the user drew them, on the ground."""

from __future__ import annotations

from dataclasses import dataclass

from ....core.arrays import Places
from ...gis.features import LINE, POINT, Layer, read_layer, require_layer
from ...gis.ground import Ground
from ...run import Run


@dataclass(frozen=True)
class Drawn:
    """`paths` has the vertices of each part of each line, in ground metres."""

    lines: Layer
    control: Layer | None
    ground: Ground
    paths: list[list[Places]]

    @classmethod
    def of(cls, run: Run, lines: Layer, control: Layer | None) -> Drawn:
        ground = Ground(run, lines, control)
        paths = [[rings[0] for rings in parts] for parts in ground.parts(lines)]
        return cls(lines, control, ground, paths)


def read_drawn(run: Run) -> Drawn:
    return Drawn.of(run, require_layer(run, "LINES", [LINE]), read_layer(run, "CONTROL", [POINT]))
