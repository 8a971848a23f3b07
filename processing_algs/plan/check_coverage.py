"""Whether planned or flown photos cover the ground as a specification asks."""

from __future__ import annotations

from dataclasses import asdict, replace
from typing import Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterRasterDestination,
)

from ...core.arrays import Indices
from ...core.coverage.outlines import photo_outlines
from ...core.coverage.views import Needs, Viewer, Views
from ...core.geometry.tracks import between_tracks
from ...core.text import length_text, tr
from ..algorithm import Algorithm
from ..inputs import parameters as declare
from ..inputs.brief import gsd_parameter
from ..inputs.flight.camera import camera_parameters
from ..inputs.models.bundle import attitude_parameters, dem_parameter, read_photos
from ..inputs.models.plan import plan_parameters
from ..inputs.models.planned import read_planned
from ..inputs.request import area_parameter, pixel_parameter, read_area
from ..outputs.storage.destinations import is_wanted
from ..outputs.storage.layers import write_table
from ..outputs.storage.raster import COVERAGE_BANDS, RasterDraft
from ..outputs.storage.record import OF_COVERAGE, record_of
from ..outputs.summary.coverage import area_grid, check_area, photo_marks
from ..outputs.summary.grid import Tile
from ..outputs.tables.coverage import coverage_looks, footprint_table, gap_table
from ..run import Results, Run

MOST_PIXELS, MOST_RAYS = 200_000, 3e6  # by default; a ray is one photo of one pixel


class CheckCoverage(Algorithm):
    ID = "checkcoverage"
    MAIN = (
        *("LINES", "PHOTOS", "AREA", "GSD", "NEEDED_FORWARD_OVERLAP", "NEEDED_SIDE_OVERLAP", "DEM"),
        *("PROFILE", "CAMERA", "HEIGHT"),
    )

    def displayName(self) -> str:
        return tr("Check the coverage")

    def summary(self) -> str:
        return tr(
            "Finds how many photos see each place, with what GSD, overlaps and building lean, and "
            "draws the gaps. It takes flight lines or flown photos, and needs no control."
        )

    def definitions(self) -> list[Any]:
        left_out = ("CONTROL", "SIGMA_FIELD", "FIXES_FIELD", "IMAGE_SIGMA", "TIE_POINTS")
        flight = [*plan_parameters(photos=True), *camera_parameters()]
        planned = tr("Empty: as the lines were planned, else not asked.")
        raster = QgsProcessingParameterRasterDestination(
            "RASTER", tr("Coverage raster"), optional=True
        )
        return [
            *(one for one in flight if not one.name().startswith(left_out)),
            dem_parameter(),
            area_parameter(
                tr("Empty: the area that was planned, else the ground between the outer tracks.")
            ),
            gsd_parameter(planned),
            declare.number(
                "NEEDED_FORWARD_OVERLAP", tr("Least forward overlap (%)"), planned, (0, 99)
            ),
            declare.number("NEEDED_SIDE_OVERLAP", tr("Least side overlap (%)"), planned, (0, 99)),
            *declare.advanced(
                *attitude_parameters(),
                declare.explained(pixel_parameter(), tr("Empty: a size that suits the area.")),
            ),
            declare.explained(
                raster,
                tr("Bands photos, gsd (m) and lean (m for each metre of a building's height)."),
            ),
            declare.sink(
                "FOOTPRINTS",
                tr("Footprints"),
                tr("Where each photo's edge meets the terrain."),
                declare.POLYGONS,
                optional=True,
            ),
            declare.sink(
                "GAPS",
                tr("Gaps"),
                tr("The ground that misses what is needed, with the cause."),
                declare.POLYGONS,
                optional=True,
            ),
            QgsProcessingOutputNumber("MAX_GSD", tr("Coarsest GSD (m)")),
            QgsProcessingOutputNumber("MIN_FORWARD_OVERLAP", tr("Least forward overlap (%)")),
            QgsProcessingOutputNumber("MIN_SIDE_OVERLAP", tr("Least side overlap (%)")),
            QgsProcessingOutputNumber("SHARE_COVERED", tr("Share that meets all needs (0 to 1)")),
            QgsProcessingOutputBoolean("COVERAGE_MET", tr("Whether all needs are met everywhere")),
        ]

    def execute(self, run: Run) -> Results:
        strips, ground, photos, terrain = read_photos(run)
        planned, area = read_planned(run, ground), read_area(run, ground)
        where = tr("the area of interest")
        if area is None and planned:
            area, where = planned.area, tr("the area that the flight was planned for")
        elif area is None:
            area = between_tracks(strips, photos.poses.width)
            where = tr("the ground between the outer tracks")
        viewer = Viewer(photos, terrain, _needs(run, planned.needs if planned else Needs()))
        depth = viewer.at(photos.place[:: len(photos) // 200 + 1]).photos.mean()
        pixels = min(MOST_PIXELS, MOST_RAYS / max(depth, 1))
        grid = area_grid(ground, area, pixels, run.optional_number("PIXEL"))
        raster = RasterDraft(run, grid, COVERAGE_BANDS) if is_wanted(run, "RASTER") else None

        def write(tile: Tile, inside: Indices, views: Views) -> None:
            if raster:
                raster.write(tile, inside, [views.photos, views.gsd, views.lean])

        checked = check_area(viewer, grid, area, run.progress.part(0, 0.8), write)
        achieved = checked.achieved
        form = tr("over {where}, in pixels of {pixel}")
        run.assume(tr("Summary"), form.format(where=where, pixel=length_text(grid.pixel)))
        run.assume(tr("Needed"), achieved.asked())
        run.assume(tr("Achieved"), achieved.ranges())
        if checked.gaps:
            run.warn(checked.warning())
        else:
            run.info(achieved.sentence())
        record = record_of(run, achieved=asdict(achieved))
        results: Results = {"RASTER": None, "FOOTPRINTS": None}
        if is_wanted(run, "FOOTPRINTS"):
            rings = photo_outlines(photos, terrain, run.progress.part(0.8, 0.95))
            table = footprint_table(photos, strips, rings, terrain, ground)
            results["FOOTPRINTS"] = write_table(run, "FOOTPRINTS", table, record)
        results["GAPS"] = write_table(run, "GAPS", gap_table(checked), record)
        if raster:
            drawn = {
                OF_COVERAGE: checked.outlines(),
                "photos": photo_marks(ground, photos.poses.place),
            }
            whole = replace(record, figures=record.figures | drawn)
            results["RASTER"] = raster.finish(whole, coverage_looks(achieved))
        return results | {
            "MAX_GSD": achieved.gsd[1],
            "MIN_FORWARD_OVERLAP": 100 * achieved.forward[0],
            "MIN_SIDE_OVERLAP": 100 * achieved.side[0],
            "SHARE_COVERED": achieved.share,
            "COVERAGE_MET": not achieved.lacks,
        }


def _needs(run: Run, planned: Needs) -> Needs:
    """Each as it is given, else as a profile has it for planning, else as it was planned."""
    overlaps = []
    for name, as_planned in (("FORWARD_OVERLAP", planned.forward), ("SIDE_OVERLAP", planned.side)):
        given = run.optional_number(f"NEEDED_{name}")
        if given is None:
            given = run.settings.profile.stated.get(name)
        overlaps.append(as_planned if given is None else float(given) / 100)
    return Needs(run.optional_number("GSD") or planned.gsd, overlaps[0], overlaps[1])
