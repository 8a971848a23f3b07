"""The road from any model's error field to ellipses, raster and summary."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial

import numpy as np

from ...core.arrays import Floats, Indices, Places
from ...core.bundle.adjustment import BundleField
from ...core.cores import in_parallel
from ...core.design.models import BundleModel, Model
from ...core.design.reliability import check_tested_count, control_reliability
from ...core.errors import ellipse
from ...core.errors.field import Coverage, ErrorField, Prediction, Sites
from ...core.errors.outlook import lead_sentence
from ...core.errors.sampling import check_site_count, default_spacing, regular_stations
from ...core.errors.summary import Statistics, Summary
from ...core.errors.verdict import (
    HEIGHT,
    PLAN,
    Verdict,
    fringe_warning,
    judged_figure,
    percent,
)
from ...core.geometry.region import select
from ...core.problems import InputError
from ...core.progress import Progress
from ...core.text import counted, length_text, tr
from ..gis.features import Layer
from ..gis.ground import Ground
from ..handover import Request, Setup
from ..run import Results, Run
from .display.classes import classes_of
from .display.styles import style_ellipses
from .storage.destinations import is_wanted
from .storage.layers import Column, write_table
from .storage.raster import ACCURACY_BANDS, Look, RasterDraft, accuracy_values
from .storage.record import record_of
from .summary.coverage import block_figures
from .summary.figures import (
    budget_figures,
    line_samples,
    log_summary,
    profiles,
    summary_figures,
    worst_on_lines,
)
from .summary.grid import ON_THE_EDGE, Grid, Tile, summarised_ground
from .summary.joint import joint_figures, leading_modes
from .summary.outlook import height_results, summary_outlook
from .tables.ellipses import (
    Drawing,
    error_columns,
    lay_out_ellipses,
    orientation_columns,
    track_columns,
)
from .tables.reliability import log_reliability, reliability_table

NUMBERS = (
    "MAX_SIGMA_H",
    "RMS_SIGMA_H",
    "SHARE_WITHIN_TARGET",
    "MAX_SIGMA_Z",
    "RMS_SIGMA_Z",
    "SHARE_WITHIN_TARGET_Z",
)


class ResultWriter:
    """Made before the model is computed, so that a request past the limits is refused at once."""

    def __init__(self, run: Run, ground: Ground, coverage: Coverage, request: Request) -> None:
        self._run, self._ground, self._request = run, ground, request
        self.area = request.area
        self._is_between_tracks = coverage.aim is None and coverage.interior is not None
        self._region = summarised_ground(request.area, coverage)
        self._grid = Grid(ground, coverage, self._region, request.pixel)
        self._inside = partial(select, self._region and self._region.buffer(ON_THE_EDGE, 1))
        self._spacing = request.spacing or default_spacing(coverage.outline)
        if request.sites is not None:
            run.unused(["SPACING"], tr("SITES say where the ellipses go"))
        if request.sites is None:
            check_site_count(coverage.length / self._spacing)

    def write(self, field: ErrorField, progress: Progress, model: Model | None = None) -> Results:
        """With its `model`, the reliability of the control can be had too."""
        run, request, ground = self._run, self._request, self._ground
        sites = self._sites(field)
        prediction = run.compute(field.predict, sites)
        covariance = ellipse.rotate(prediction.covariance, ground.to_true_north(sites.places))
        factor = request.statistic.factor
        plan = Statistics(request.target, factor(PLAN.dimensions))
        height = Statistics(request.target_z, factor(1)) if field.has_height else None
        summary = Summary(self._grid.columns * self._grid.rows, plan, height)
        axes = [PLAN, HEIGHT] if field.has_height else [PLAN]
        bands = {
            k: unit for k, unit in ACCURACY_BANDS.items() if k != HEIGHT.sigma or HEIGHT in axes
        }
        raster = RasterDraft(run, self._grid, bands) if is_wanted(run, "RASTER") else None
        samples = (
            None
            if request.sites is not None
            else line_samples(field.axes, self._grid.pixel, self._inside)
        )
        # The bundle pays for each patch of ground that it is asked about, so these ride along.
        riders = samples.places if samples and field.has_height else np.zeros(0, complex)
        on_lines = self._sweep(field, summary, raster, riders, progress.part(0, 0.7))
        if samples and not field.has_height:
            on_lines = run.compute(field.predict, samples).covariance
        inside = self._inside(sites.places)
        summary.add(sites.places[inside], covariance[inside], np.zeros(len(inside)))

        places, variances = summary.sample()
        beside = run.tidy.enter_context(ThreadPoolExecutor(1))
        modes = beside.submit(leading_modes, field, places, variances) if raster else None
        drawing = self._drawing(sites, prediction, inside)
        self._log(summary, drawing, prediction)
        figures = summary_figures(summary, field, ground) | budget_figures(run, summary, field)
        figures["statistic"] = int(request.statistic)
        if isinstance(field, BundleField):
            given = None if request.sites is None else (sites.places, prediction.covariance)
            figures |= summary_outlook(run, field, summary, figures, given, request.checking)
            run.info(lead_sentence(figures))
        verdict = Verdict.of(figures)
        if verdict.undetermined:
            figures |= dict.fromkeys(["share_within_target_z", "share_within_targets"], 0.0)
        log_summary(run, figures)
        if verdict.targets:
            run.info(verdict.sentence())
        if verdict.met is False and self._region is None:
            run.info(fringe_warning())
        if verdict.met is False and field.has_height:
            run.info(tr("“Compare ways to improve a plan” (compareoptions) shows what would help."))
        tested = None
        if model and is_wanted(run, "RELIABILITY"):
            found = run.compute(
                control_reliability, model, field, places, variances, progress.part(0.7, 1)
            )
            log_reliability(run, found, model.plan.control)
            tested = reliability_table(found, model.plan.control, ground)
        record = record_of(
            run,
            with_fringe=self._region is None,
            exaggeration=drawing.exaggeration,
            confidence=drawing.confidence,
            profiles=run.compute(profiles, field, sites, prediction, self._inside),
            lines=worst_on_lines(field.axes, samples, on_lines) if samples else {},
            **figures,
        )
        columns = self._columns(field, prediction, covariance, inside)
        table = drawing.table(columns, classes_of(figures), ground.to_map, ground.crs)
        if request.target is not None and len(inside) < len(sites.places):
            table = replace(
                table, style=partial(style_ellipses, classes=classes_of(figures), judged=True)
            )
        ellipses = write_table(run, "ELLIPSES", table, record)
        looks = [Look.of(record, axis) for axis in axes]
        joint = joint_figures(modes.result(), ground) if modes else {}
        return {
            "ELLIPSES": ellipses,
            "RASTER": raster.finish(replace(record, figures=record.figures | joint), looks)
            if raster
            else None,
            **(
                {"RELIABILITY": tested and write_table(run, "RELIABILITY", tested, record_of(run))}
                if model
                else {}
            ),
            "TARGETS_MET": verdict.met,
            "STATISTIC_H": judged_figure(figures, PLAN),
            **(height_results(figures) if field.has_height else {}),
            **{name: figures[name.lower()] for name in NUMBERS if name.lower() in figures},
        }

    def _sites(self, field: ErrorField) -> Sites:
        if self._request.sites is not None:
            return Sites(self._ground.places(self._request.sites))
        return regular_stations(field.axes, self._spacing, self._request.spacing is not None)

    def _sweep(
        self,
        field: ErrorField,
        summary: Summary,
        raster: RasterDraft | None,
        riders: Places,
        progress: Progress,
    ) -> Floats:
        """Fill the summary and the raster. Gives the covariances at the `riders`."""
        area, grid = self._request.area, self._grid
        carried, homes = np.zeros((len(riders), 3 + field.has_height)), grid.tile_of(riders)

        def compute(job: tuple[int, Tile, Indices]) -> tuple[Tile, Indices, Floats]:
            number, tile, pixels = job
            asked = np.append(tile.places[pixels], riders[homes == number])
            at_pixels, carried[homes == number] = np.split(
                self._run.compute(field.covariance, asked), [len(pixels)]
            )
            return tile, pixels, at_pixels

        jobs = ((k, tile, self._inside(tile.places)) for k, tile in enumerate(grid.tiles()))
        for number, (tile, pixels, covariance) in enumerate(
            in_parallel(compute, jobs, divides=True)
        ):
            progress.step(number / grid.tile_count)
            known = ~np.isnan(covariance[:, 0])
            blank = tile.places[pixels[~known]]
            wanted = field.unpredicted(blank) if area is None else select(grid.outline, blank)
            summary.uncovered += float(tile.area[pixels[~known]][wanted].sum())
            pixels, covariance = pixels[known], covariance[known]
            covariance = ellipse.rotate(covariance, tile.north[pixels])
            summary.add(tile.places[pixels], covariance, tile.area[pixels])
            if raster:
                raster.write(tile, pixels, accuracy_values(covariance))
        if not summary.plan.area:
            raise InputError(
                tr(
                    "No pixel of {pixel} falls on ground with a prediction. Decrease PIXEL, or "
                    "check that AREA overlaps lines that have control."
                ).format(pixel=length_text(self._grid.pixel))
            )
        if area is not None:
            places, sizes = grid.parcels(area)
            if self._request.target or self._request.target_z:
                edge = grid.edge(area)
                places, sizes = np.append(places, edge), np.append(sizes, np.zeros(len(edge)))
            covariance = self._run.compute(field.covariance, places)
            summary.add(places, covariance, np.zeros(len(places)))
            unseen = float(sizes[np.isnan(covariance[:, 0])].sum())
            summary.uncovered = max(summary.uncovered, unseen) + grid.beyond(area)
        return carried

    def _drawing(self, sites: Sites, prediction: Prediction, inside: Indices) -> Drawing:
        request = self._request
        order, spacing = None, self._spacing
        if sites.strip is not None and request.spacing is None:
            # The worst line goes first, so that thinning never hides it.
            order = inside if len(inside) else np.arange(len(sites.places))
            worst = order[np.nan_to_num(ellipse.sigma_h(prediction.covariance[order])).argmax()]
            order = np.concatenate(
                [[worst], order[sites.strip[order] == sites.strip[worst]], order]
            )
        return lay_out_ellipses(
            sites.places,
            prediction.covariance,
            spacing,
            request.exaggeration,
            request.confidence,
            order,
        )

    def _columns(
        self, field: ErrorField, prediction: Prediction, covariance: Floats, inside: Indices
    ) -> list[Column]:
        strips = [field.axes.strips[i] if i >= 0 else None for i in prediction.strip]
        columns = [
            Column("line", tr("Line (feature id)"), [s and s.line for s in strips], int),
            Column("strip", tr("Strip"), [s and s.name for s in strips], str),
            Column("station", tr("Station (m)"), prediction.station),
            *error_columns(covariance),
            *track_columns(prediction.chain[:, :2]),
            *orientation_columns(prediction.chain[:, 2:]),
            Column("law", tr("Law"), prediction.law, str),
            Column("in_area", tr("In the area"), np.isin(range(len(strips)), inside), int),
        ]
        if prediction.photos is not None:
            columns += [
                Column("sigma_z", tr("Error in height (m)"), np.sqrt(covariance[:, 3])),
                Column("photos", tr("Photos"), prediction.photos, int),
            ]
        if self._request.sites is None:
            return columns
        taken = {column.name for column in columns} | {"fid", "on_map"}
        return _site_columns(self._request.sites, taken) + columns

    def _log(self, summary: Summary, drawing: Drawing, prediction: Prediction) -> None:
        run = self._run
        missing = int(np.isnan(prediction.covariance[:, 0]).sum())
        if missing and self._request.sites is not None:
            run.warn(
                counted(
                    missing,
                    tr("1 site has no prediction, and keeps an empty row."),
                    tr("{count} sites have no prediction, and keep empty rows."),
                )
            )
        if summary.uncovered:
            form = tr(
                "{share} of the area of interest has no prediction, and counts as missing the "
                "target. Add lines or control there."
            )
            if self._request.area is None:
                form = tr(
                    "{share} of the flown ground has no prediction, and counts as missing the "
                    "target."
                )
            run.warn(form.format(share=percent(max(1 - summary.covered_share, 0.001))))
        where = tr("the area of interest")
        if self._region is None:
            where = tr("all covered ground")
        elif self._request.area is None and self._is_between_tracks:
            where = tr("the ground between the outer tracks")
        elif self._request.area is None:
            where = tr("the ground that the photos aim at, without the oblique ones' background")
        run.assume(
            tr("Summary"),
            tr("over {where}, in pixels of {pixel}").format(
                where=where, pixel=length_text(self._grid.pixel)
            ),
        )
        run.assume(tr("Limit"), tr("Random error only. Real blocks also carry systematic error."))
        run.info(drawing.title)


def _site_columns(sites: Layer, taken: set[str]) -> list[Column]:
    """The sites' own attributes. One whose name a result has gets a prefix."""
    columns = []
    points = sites.points()
    site_fields = {name.lower() for name in sites.fields.names()}
    for index, field in enumerate(sites.fields):
        name = field.name()
        while name.lower() in taken or (name != field.name() and name.lower() in site_fields):
            name = f"site_{name}"
        columns.append(Column(name, field.alias(), [p.feature[index] for p in points], field))
    return columns


def predict(run: Run, setup: Setup[Model], request: Request) -> Results:
    """Adjust a model, and write its results. The outputs are checked before the long work."""
    writer = ResultWriter(run, setup.ground, setup.coverage, request)
    if is_wanted(run, "RELIABILITY"):
        check_tested_count(setup.model)
    if isinstance(setup.model, BundleModel):
        run.figures |= block_figures(run, setup.model.block, setup, writer.area)
    field = run.compute(setup.model.field, [], run.progress.part(0, 0.5))
    return writer.write(field, run.progress.part(0.5, 1), setup.model)
