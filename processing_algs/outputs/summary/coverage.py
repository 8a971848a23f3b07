"""The coverage of an area, pixel by pixel: what is achieved, and where the gaps are."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np
from shapely import affinity
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ....core.arrays import Indices, Places, run_starts
from ....core.bundle.attitude import tilts
from ....core.bundle.block import OBLIQUE, Block
from ....core.bundle.flown import fewest_photos
from ....core.coverage.achieved import Achieved, Tally
from ....core.coverage.views import Lack, Needs, Viewer, Views
from ....core.errors.field import Coverage
from ....core.errors.verdict import Figures
from ....core.geometry.region import boundary_vertices, coordinates, members, select, vertices
from ....core.geometry.tracks import between_tracks
from ....core.problems import InputError
from ....core.progress import Progress
from ....core.text import place_text, tr
from ...gis.ground import Ground
from ...handover import Setup
from ...run import Run
from .grid import Grid, Tile

MAX_COVERAGE_PIXELS = 25e6
FLOWN_PIXELS, PLANNED_PIXELS = 15_000, 2500  # beside a prediction; a plan is more regular
POORER = 3  # times the best quarter's sigma, from which a position is marked
MOST_STORED = 2000  # gaps in a record, the largest first


class Unseen(InputError):
    """No photo sees the area."""


@dataclass(frozen=True)
class Gap:
    """`outline` is in map coordinates, and `area` in m² of ground."""

    lack: Lack
    outline: BaseGeometry
    area: float


@dataclass(frozen=True)
class Covered:
    """The gaps come largest first."""

    achieved: Achieved
    gaps: list[Gap]
    ground: Ground

    def example(self) -> complex:
        point = self.gaps[0].outline.representative_point()
        return complex(point.x, point.y)

    def warning(self) -> str:
        """Empty without gaps."""
        if not self.gaps:
            return ""
        where = tr("The largest is at {place}.").format(
            place=place_text(self.example(), self.ground.crs.isGeographic())
        )
        return " ".join(filter(None, [self.achieved.sentence(), where, self.achieved.cure()]))

    def outlines(self) -> list[Any]:
        """For a record: the rings of each gap."""
        return [
            [_rounded(vertices(ring), self.ground) for ring in members(gap.outline.boundary)]
            for gap in self.gaps[:MOST_STORED]
        ]


def area_grid(
    ground: Ground, area: BaseGeometry, pixels: float, pixel: float | None = None
) -> Grid:
    """Over all the area, whether it is flown or not."""
    whole = Coverage(boundary_vertices(area.convex_hull), 0, area.area, pixels)
    return Grid(ground, whole, None, pixel, MAX_COVERAGE_PIXELS)


def check_area(
    viewer: Viewer,
    grid: Grid,
    area: BaseGeometry,
    progress: Progress,
    take: Callable[[Tile, Indices, Views], None] | None = None,
) -> Covered:
    """At the pixels, along the area's edge, and more finely round the worst of those.

    `take` is given each tile's pixels in the area.
    """
    tally, boxes = Tally(viewer, grid.pixel), {lack: list[BaseGeometry]() for lack in Lack}
    for number, tile in enumerate(grid.tiles()):
        progress.step(number / grid.tile_count)
        if len(pixels := select(area, tile.places)):
            views = tally.add(tile.places[pixels], tile.area[pixels])
            _add_runs(boxes, tile, pixels, views.lack)
            if take:
                take(tile, pixels, views)
    for level in range(3):
        places = tally.around_worst(level) if level else _edge(area, grid.pixel)
        if len(places := places[select(area, places)] if level else places):
            lacks = tally.add(places, np.zeros(len(places))).lack
            _add_spots(boxes, grid, places[lacks > 0], lacks[lacks > 0])
    if not tally.is_seen:
        raise Unseen(tr("No photo sees the area of interest (AREA). Check it and its CRS."))
    gaps, taken = [], unary_union([])
    to_map = [grid.step[0], 0, 0, grid.step[1], grid.corner.real, grid.corner.imag]
    for lack, found in boxes.items():
        progress.check()
        merged = unary_union(found)
        for part in members(merged.difference(taken) if found and taken.area else merged):
            outline = affinity.affine_transform(part.simplify(0), to_map)
            gaps.append(Gap(lack, outline, part.area * grid.pixel**2))
        taken = taken.union(merged) if found else taken
    return Covered(tally.achieved(area), sorted(gaps, key=lambda gap: -gap.area), grid.ground)


def _edge(area: BaseGeometry, pixel: float) -> Places:
    """Just inside, since a plan may end exactly on it; and a place in every part."""
    found = []
    for part in members(area):
        inner, point = part.buffer(-pixel / 100, 1), part.representative_point()
        found.append(np.array([complex(point.x, point.y)]))
        for ring in map(vertices, members(inner.boundary) if inner.area else ()):
            along = np.append(0, np.cumsum(np.abs(np.diff(ring))))
            found += [np.interp(np.arange(0, along[-1], pixel), along, ring), ring[:2000]]
    return np.concatenate(found)


def _add_runs(
    boxes: dict[Lack, list[BaseGeometry]], tile: Tile, pixels: Indices, lacks: Indices
) -> None:
    """A box for each run of pixels with one lack, in the grid's columns and rows."""
    flat = np.zeros(len(tile.places), np.int64)
    flat[pixels] = lacks
    rows = np.pad(flat.reshape(tile.shape), ((0, 0), (0, 1)))
    starts = np.flatnonzero(run_starts(rows.ravel()))
    for start, end in zip(starts.tolist(), starts[1:].tolist()):
        if lack := int(rows.flat[start]):
            row, column = np.add(divmod(start, rows.shape[1]), (tile.row, tile.column))
            boxes[Lack(lack)].append(box(column, row, column + end - start, row + 1))


def _add_spots(
    boxes: dict[Lack, list[BaseGeometry]], grid: Grid, places: Places, lacks: Indices
) -> None:
    """A gap that is smaller than a pixel is drawn as the pixel that it lies in."""
    if len(places):
        local = grid.ground.to_map(places) - grid.corner
        spots = np.floor([local.real / grid.step[0], local.imag / grid.step[1], lacks])
        for column, row, lack in np.unique(spots, axis=1).T:
            boxes[Lack(int(lack))].append(box(column, row, column + 1, row + 1))


def check_block(
    block: Block, setup: Setup[Any], area: BaseGeometry | None, progress: Progress
) -> Covered | None:
    """Beside a prediction. None if no photo sees the area, which the prediction will say.

    Without an area, that of the plan counts, or else the ground between the tracks.
    """
    photos, planned, is_flown = block.photos, setup.planned, block.interior is not None
    if area is None:
        area = planned.area if planned else block.interior
    if area is None:
        area = between_tracks(block.axes.strips, photos.poses.width)
    progress.check()
    is_vertical = tilts(photos.poses.rotation).max() < OBLIQUE / 5
    viewer = Viewer(photos, block.terrain, planned.needs if planned and is_vertical else Needs())
    if is_flown:
        depths = viewer.at(photos.place[:: len(photos) // 500 + 1]).photos
        viewer = viewer.needing(Needs(photos=fewest_photos(depths)))
    is_regular = not is_flown and block.terrain.heights.size == 1
    grid = area_grid(setup.ground, area, PLANNED_PIXELS if is_regular else FLOWN_PIXELS)
    try:
        return check_area(viewer, grid, area, progress)
    except Unseen:
        return None


def block_figures(run: Run, block: Block, setup: Setup[Any], area: BaseGeometry | None) -> Figures:
    """What a block achieves and its gaps; of a flown one, each photo with a mark if it is poor."""
    figures: Figures = {}
    if checked := run.compute(check_block, block, setup, area, run.progress.part(0, 0)):
        run.assume(tr("Achieved"), checked.achieved.ranges())
        if warning := checked.warning():
            run.warn(warning if block.interior is None else f"{warning} {tr('Fly that again.')}")
        figures = {"achieved": asdict(checked.achieved), "gaps": checked.outlines()}
    if block.interior is not None:
        poses = block.photos.poses
        sigma = np.nan_to_num(block.navigation.positions(poses)[0][:, 0], nan=1e6)
        poor = sigma > POORER * np.percentile(sigma, 25)
        figures["photos"] = photo_marks(setup.ground, poses.place, poor)
    return figures


def photo_marks(ground: Ground, places: Places, poor: Any = False) -> list[Any]:
    """For a record: map coordinates, and 1 for a poor position."""
    points = _rounded(ground.to_map(places), ground)
    return list(np.column_stack([points, np.broadcast_to(poor, len(points))]).tolist())


def _rounded(points: Places, ground: Ground) -> list[Any]:
    return list(coordinates(points).round(7 if ground.crs.isGeographic() else 2).tolist())
