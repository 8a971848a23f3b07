"""The ways to improve a plan, each as the inputs that a fresh run would need."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...core.arrays import Places, path_length
from ...core.bundle.block import Block
from ...core.design.models import BundleModel
from ...core.design.suggest import Goal, suggest_control
from ...core.design.variants import closer_strips, cross_strips, examples_for
from ...core.errors.statistic import Statistic
from ...core.text import length_text, points_text, tr
from ..formats.numbers import parse_decimal
from ..gis.features import LINE, Layer, read_cell, require_layer
from ..gis.wkb import WKB_LINE
from ..handover import Setup
from ..inputs.control import default_point
from ..inputs.flight.camera import OVERLAPS
from ..inputs.flight.camera_class import CALIBRATED_BEFORE, CALIBRATED_IN_FLIGHT, METRIC_CAMERA
from ..inputs.flight.photos import has_photos
from ..outputs.display.styles import style_lines
from ..outputs.storage.layers import LINE_Z, Column, ResultTable
from ..outputs.summary.counted import Counted
from ..outputs.tables.control import all_control_table, suggested_table
from ..run import Run

RTK_SIGMA, TRIED_TILT, LOWER = 0.03, 15, 0.8
AIRBORNE_GNSS_SIGMA, INS_SIGMA = 0.05, 18  # metres and arc seconds
VIEW_FIELDS = ("look", "tilt", "camera", "focal_px")
MORE_POINTS, MOST_POINTS = 4, 8


@dataclass(frozen=True)
class Change:
    """`values` are parameters to set. `layer` has an input, the output that keeps it, and it."""

    key: str
    text: str
    values: dict[str, Any] = field(default_factory=dict)
    layer: tuple[str, str, ResultTable] | None = None

    def settings(self) -> str:
        layer = [f"{self.layer[0]}={self.layer[1]}"] if self.layer else []
        given = [
            f"{name}={value:g}" if isinstance(value, (int, float)) else f"{name}={value or ''}"
            for name, value in self.values.items()
        ]
        return " ".join(layer + given)


def more_points(
    run: Run, setup: Setup[BundleModel], counted: Counted, targets: list[float | None]
) -> Change:
    """The fewest that meet the `targets`, up to eight; if none would help, the best four."""
    count, statistic = (
        MOST_POINTS if any(targets) else MORE_POINTS,
        Statistic(run.choice("STATISTIC")),
    )
    goal = Goal(count, (targets[0], targets[1]), False, statistic, counted.pixels.shape[1])
    new = default_point(run, heights=True)
    found = run.compute(suggest_control, setup.model, counted.places, None, new, goal, run.progress)
    if any(targets) and not found.points:
        return more_points(run, setup, counted, [None, None])
    points = suggested_table(found, setup.model.plan, [], setup.ground)[1]
    table = all_control_table(setup.model.plan.control, points, setup.ground)
    fields = {
        name: usual if name in run.settings.profile.values else None
        for name, usual in (("SIGMA_FIELD", "sigma"), ("FIXES_FIELD", "fixes"))
        if run.value(name) is not None
    }
    text = tr("Add {points}, best placed").format(points=points_text(len(points)))
    return Change("points", text, fields, ("CONTROL", "MORE_CONTROL", table))


def flight_changes(run: Run, setup: Setup[BundleModel], block: Block) -> Iterator[Change]:
    """Those that the plan does not have yet, and that can be said of all its lines at once."""
    photos, is_metric = block.photos, block.model.is_metric
    if not block.navigation.has_fixed_positions(photos) and np.isnan(photos.sigma).all():
        text = tr("Fly with precise GNSS") if is_metric else tr("Fly with RTK or PPK")
        yield Change("rtk", text, {"GNSS_SIGMA": AIRBORNE_GNSS_SIGMA if is_metric else RTK_SIGMA})
    if is_metric and block.navigation.ins is None:
        yield Change("ins", tr("Use an INS"), {"IMU_SIGMA": INS_SIGMA})
    if not has_photos(run):
        yield from _line_changes(run, setup, block)
    if run.choice("CALIBRATION") == CALIBRATED_IN_FLIGHT:
        option = METRIC_CAMERA if is_metric else CALIBRATED_BEFORE
        yield Change("calibration", tr("Calibrate the camera beforehand"), {"CALIBRATION": option})


def _line_changes(run: Run, setup: Setup[BundleModel], block: Block) -> Iterator[Change]:
    photos, strips, drawn = (
        block.photos.poses,
        setup.model.plan.strips,
        require_layer(run, "LINES", [LINE]),
    )
    is_vertical = -block.photos.rotation[:, 2, 2].max() > math.cos(math.radians(10))
    if is_vertical and not block.model.is_metric:  # its mount keeps a metric camera level
        yield Change(
            "tilt", tr("Tilt the camera by {angle}°").format(angle=TRIED_TILT), {"TILT": TRIED_TILT}
        )
    if across := cross_strips(strips):
        layer = (
            "LINES",
            "CROSS_LINES",
            _lines(tr("Lines with cross strips"), drawn, setup, across, True),
        )
        yield Change("cross", tr("Add cross strips near the ends"), {}, layer)
    overlaps = 100 * (1 - photos.base / (2 * photos.half_view[0] * photos.height))
    overlap = float(np.clip(round(float(np.median(overlaps))), *OVERLAPS))
    # Over relief a lower flight at one height would lose the summits, and needs planning anew.
    clearance = photos.altitude - block.terrain.at(photos.place)
    if max(np.ptp(photos.height), np.ptp(clearance)) < 0.15 * photos.height.mean():
        height = float(f"{LOWER * photos.height.mean():.3g}")
        values, words = (
            {"HEIGHT": height, "FORWARD_OVERLAP": overlap},
            {"height": length_text(height)},
        )
        if closer := closer_strips(strips, LOWER):
            layer = "LINES", "CLOSER_LINES", _lines(tr("Closer lines"), drawn, setup, closer, False)
            yield Change(
                "lower", tr("Fly at {height}, on closer lines").format(**words), values, layer
            )
        else:
            yield Change("lower", tr("Fly at {height}, on the same lines").format(**words), values)
    if (more := min(round(overlap + (100 - overlap) / 3), OVERLAPS[1])) > overlaps.max():
        text = tr("Raise the forward overlap to {overlap}%").format(overlap=more)
        yield Change("overlap", text, {"FORWARD_OVERLAP": more})


def _lines(
    title: str, drawn: Layer, setup: Setup[BundleModel], new: list[Places], keep: bool
) -> ResultTable:
    """New lines are flown like the drawn ones. With `keep`, those stay, and the new cross them."""
    paths = [
        max((rings[0] for rings in parts), key=path_length) for parts in setup.ground.parts(drawn)
    ]
    fields = [index for index in map(drawn.fields.lookupField, VIEW_FIELDS) if index >= 0]
    ways: list[Hashable] = [tuple(str(s.feature[index]) for index in fields) for s in drawn.shapes]
    longest = max(range(len(paths)), key=lambda line: path_length(paths[line]))
    chosen = [longest] * len(new) if keep else examples_for(paths, ways, new)
    example = drawn.shapes[longest]
    old = [(shape, number) for shape in drawn.shapes * keep for number in range(len(shape.parts))]
    rows = [shape.feature.attributes() for shape, _ in old]
    for number, line in enumerate(chosen):
        rows.append(drawn.shapes[line].feature.attributes())
        if (at := drawn.fields.lookupField("photos_at")) >= 0:
            rows[-1][at] = None
        look = drawn.fields.lookupField("look")
        if (
            keep
            and look >= 0
            and (azimuth := read_cell(example, look, parse_decimal, None)) is not None
        ):
            # The camera keeps its angle to the track, and the two strips are flown out and back.
            rows[-1][look] = round(azimuth + 90 + 180 * number) % 360
    names = [shape.name for shape, _ in old] + [f"N{n + 1}" for n in range(len(new))]
    columns = [Column("name", tr("Name"), names, str)] + [
        Column(field.name(), field.alias(), [row[index] for row in rows], field)
        for index, field in enumerate(drawn.fields)
        if field.name().lower() not in ("fid", "name")
    ]
    shapes = [shape.parts[number][0] for shape, number in old] + list(map(setup.ground.to_map, new))
    heights = None
    if keep and all(shape.heights for shape in drawn.shapes):
        heights = [shape.heights[number] for shape, number in old]
        heights += [np.full(2, example.heights[0].mean())] * len(new)
    return ResultTable(
        title,
        columns,
        LINE_Z if heights else WKB_LINE,
        shapes,
        setup.ground.crs,
        style_lines,
        heights,
    )
