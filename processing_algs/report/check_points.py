"""The prediction against reality."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsRasterLayer,
)

from ...core.arrays import Floats, Mask
from ...core.design.checks import FEWEST_CHECKS
from ...core.errors import standards
from ...core.errors.check_points import Check, check_errors
from ...core.errors.sampling import readable_exaggeration
from ...core.errors.verdict import HEIGHT, PLAN, Axis, has_heights
from ...core.geometry.region import extent
from ...core.plan import MAX_SIGMA
from ...core.problems import InputError
from ...core.text import length_text, listing, points_text, tr
from ..algorithm import Algorithm
from ..gis.ground import is_on_earth, transform
from ..gis.rasters import sample_raster
from ..gis.wkb import WKB_LINE
from ..inputs import parameters as declare
from ..inputs.models.bundle import height_target_parameter
from ..inputs.pairs import Pairs, read_pairs
from ..inputs.request import (
    exaggeration_parameter,
    met_output,
    statistic_parameter,
    target_parameter,
)
from ..outputs.display.styles import style_vectors
from ..outputs.storage.destinations import is_wanted
from ..outputs.storage.layers import Column, ResultTable, write_table
from ..outputs.storage.raster import band_of
from ..outputs.storage.record import raster_record, record_of
from ..outputs.summary.joint import shared_errors
from ..outputs.tables.ellipses import enlarged
from ..run import Results, Run
from .acceptance import acceptance
from .pages.check_report import Checked, Claims, factor_text, write_check_report


class CheckPoints(Algorithm):
    ID = "checkpoints"

    def displayName(self) -> str:
        return tr("Check points against the prediction")

    def summary(self) -> str:
        return tr(
            "Compares check points surveyed in the field with the same points measured "
            "in the product, joined by name. It gives error vectors, RMSE, bias and "
            "blunders, and the ASPRS accuracy class if all its conditions hold. With "
            "the accuracy raster it also gives the ratio of the measured to the "
            "predicted error. Blunders are named. They stay in the RMSE over all points "
            "and in the ASPRS figures, and are left out of the rest."
        )

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading  # for its layout

    def definitions(self) -> list[Any]:
        numbers = {
            "RMSE_H": tr("RMSE in plan (m)"),
            "RMSE_V": tr("RMSE in height (m)"),
            "FACTOR": tr("Measured over predicted in plan, without a significant bias"),
            "FACTOR_LOW": tr("Lower end of its 95% interval"),
            "FACTOR_HIGH": tr("Upper end of its 95% interval"),
            "FACTOR_TOTAL": tr("The same factor with the bias"),
            "FACTOR_V": tr("Measured over predicted in height, without a significant bias"),
            "BIAS_E": tr("Mean error east (m)"),
            "BIAS_N": tr("Mean error north (m)"),
            "BIAS_V": tr("Mean error in height (m)"),
            "BLUNDERS": tr("Number of blunders"),
            "RMSE_H_ALL": tr("RMSE in plan, with the blunders (m)"),
            "RMSE_V_ALL": tr("RMSE in height, with the blunders (m)"),
            "ASPRS_RMSE_H": tr("ASPRS RMSE in plan: all points, and the survey's error (m)"),
            "ASPRS_RMSE_V": tr("ASPRS RMSE in height (m)"),
            "ASPRS_RMSE_3D": tr("ASPRS RMSE in three dimensions (m)"),
            "STATISTIC_H": tr("The chosen statistic in plan, of all points (m)"),
            "STATISTIC_Z": tr("The chosen statistic in height (m)"),
            "FRANCE_CLASS_H": tr("Finest class in plan by France's test of 2003 (m)"),
            "FRANCE_CLASS_V": tr("The same in height (m)"),
            "FRANCE_CLASS_3D": tr("The same in three dimensions (m)"),
        }
        as_predicted = tr("For all points, blunders included. Empty: that of the prediction.")
        heights = tr("Heights come from a field z in metres, or else from the geometry.")
        return [
            declare.layer(
                "SURVEYED",
                tr("Surveyed points"),
                f"{tr('From the field.')} {heights}",
                [declare.POINTS],
            ),
            declare.layer(
                "MEASURED",
                tr("Measured points"),
                tr("The same points in the product."),
                [declare.POINTS],
            ),
            declare.field(
                "NAME_FIELD",
                tr("Field with the names"),
                tr("In both layers. Empty: name."),
                "SURVEYED",
            ),
            declare.raster("RASTER", tr("Accuracy raster"), tr("Of the prediction to be checked.")),
            declare.number(
                "SURVEY_SIGMA",
                tr("Accuracy of the surveyed points (m)"),
                tr(
                    "Per plan coordinate. It is taken out before measured and predicted errors are "
                    "compared, and added to the ASPRS RMSE. No class is claimed without it. A "
                    "field sigma overrides it."
                ),
                (0, MAX_SIGMA),
                default=0,
            ),
            declare.explained(target_parameter(), as_predicted),
            declare.explained(height_target_parameter(), as_predicted),
            statistic_parameter(default=None),
            *declare.advanced(
                declare.number(
                    "SURVEY_SIGMA_Z",
                    tr("Their accuracy in height (m)"),
                    tr("Empty: twice that in plan. A field sigma_z overrides it."),
                    (0, MAX_SIGMA),
                ),
                exaggeration_parameter(),
            ),
            declare.sink("OUTPUT", tr("Error vectors"), tr("Drawn enlarged."), declare.LINES),
            _report_output(),
            *(QgsProcessingOutputNumber(name, label) for name, label in numbers.items()),
            met_output(),
            QgsProcessingOutputBoolean(
                "FRANCE_MET", tr("Whether the targets pass as classes of France's test")
            ),
        ]

    def execute(self, run: Run) -> Results:
        pairs = _apart_from_control(run, read_pairs(run))
        results = dict.fromkeys(output.name() for output in self.outputDefinitions())
        blunder, checks, predicted = np.zeros(len(pairs.names), bool), {}, {}
        claims = {}
        for number, (axis, letter) in enumerate(((PLAN, "H"), (HEIGHT, "V"))):
            errors = pairs.errors[:, 2:] if number else pairs.errors[:, :2]
            predicted[axis], shared = _predicted(run, pairs, axis)
            if not len(rows := np.flatnonzero(np.isfinite(errors[:, 0]))):
                continue
            dimensions, surveyed = errors.shape[1], pairs.sigmas[rows, number] ** 2
            variances = predicted[axis][rows] ** 2 / dimensions
            check = checks[axis] = check_errors(
                errors[rows], variances, surveyed, None if shared is None else shared[rows]
            )
            _log(run, axis, check, [pairs.names[row] for row in rows])
            blunder[rows] |= check.blunder
            survey = math.sqrt(dimensions * surveyed.mean())
            results |= {f"RMSE_{letter}": check.rmse, f"RMSE_{letter}_ALL": check.rmse_all}
            rmse = results[f"ASPRS_RMSE_{letter}"] = standards.asprs_rmse(check.rmse_all, survey)
            claims[axis] = Claims.of(rmse, pairs.places[rows], errors[rows], survey)
            run.assume(tr("ASPRS class {where}").format(where=axis.word), claims[axis].asprs)
            results |= dict(
                zip(["BIAS_V"] if number else ["BIAS_E", "BIAS_N"], check.bias.tolist())
            )
            results["FACTOR_V" if number else "FACTOR"] = check.factor and check.factor.value
        if (factor := checks[PLAN].factor) and (total := checks[PLAN].total):
            results |= {
                "FACTOR_LOW": factor.low,
                "FACTOR_HIGH": factor.high,
                "FACTOR_TOTAL": total.value,
            }
        if HEIGHT in checks:
            results["ASPRS_RMSE_3D"] = math.hypot(
                *(results[f"ASPRS_RMSE_{key}"] or 0 for key in "HV")
            )
        results["BLUNDERS"] = int(blunder.sum())
        _log_standards(run, pairs, results)
        accepted, verdict = acceptance(run, pairs)
        results |= accepted
        table = _vectors(run, pairs, predicted[PLAN], predicted[HEIGHT], blunder)
        if is_wanted(run, "REPORT"):
            results["REPORT"] = write_check_report(
                run, Checked(table, checks, claims, predicted, results, verdict)
            )
        return results | {"OUTPUT": write_table(run, "OUTPUT", table, record_of(run))}


def _report_output() -> declare.Definition:
    report = declare.file_output(
        "REPORT",
        tr("Report"),
        tr("Map, table and figures."),
        tr("PDF files (*.pdf)"),
        optional=True,
    )
    report.setCreateByDefault(False)
    return report


def _apart_from_control(run: Run, pairs: Pairs) -> Pairs:
    """Without the points that stand where the prediction had its control."""
    if (raster := run.layer("RASTER")) is None:
        return pairs
    listed = raster_record(raster, run.label("RASTER")).figures.get("control", [])
    used = np.array([complex(x, y) for _, x, y, *_, fixes in listed if fixes != "check"], complex)
    if is_on_earth(raster.crs()) and is_on_earth(pairs.ground.crs):
        used = transform(run, used, raster.crs(), pairs.ground.crs)
    control = pairs.ground.from_map(used)
    is_control = np.abs(pairs.places[:, None] - control).min(1, initial=1e9) < standards.SAME_POINT
    if is_control.all():
        raise InputError(
            tr(
                "All points are control points of the prediction, and control checks nothing. "
                "Survey points that stay out of the adjustment, or leave RASTER empty."
            )
        )
    if is_control.any():
        run.warn(
            tr("Left out, since they are control points of the prediction: {names}.").format(
                names=listing(name for name, left_out in zip(pairs.names, is_control) if left_out)
            )
        )
    return pairs.only(~is_control)


def _predicted(run: Run, pairs: Pairs, axis: Axis) -> tuple[Floats, Floats | None]:
    """The sigma at each point, and the part of the errors that they share if the raster has it."""
    sigmas, raster = np.full(len(pairs.names), np.nan), run.layer("RASTER")
    if raster is None:
        return sigmas, None
    figures = raster_record(raster, run.label("RASTER")).figures
    points = pairs.ground.on_raster(pairs.places, raster)
    # A package of the first release may hold the heights of an earlier run.
    if axis == PLAN or not figures or has_heights(figures):
        source, band = band_of(raster.source(), axis.sigma)
        layer = raster if source == raster.source() else QgsRasterLayer(source)
        if layer.isValid() and band <= layer.bandCount():
            sigmas = sample_raster(layer, band, points)
    shared = shared_errors(figures, axis, points, sigmas, raster.crs().isGeographic())
    if axis == PLAN and (off := [n for n, sigma in zip(pairs.names, sigmas) if not sigma > 0]):
        run.warn(tr("The raster has no prediction at: {names}.").format(names=listing(off)))
    if axis == PLAN and shared is None:
        run.warn(
            tr(
                "The test for bias cannot be made, nor the factor's interval given: the raster "
                "lacks the joint covariance. Predict again, with the bundle or the chain network."
            )
        )
    return sigmas, shared


def _log(run: Run, axis: Axis, check: Check, names: list[str]) -> None:
    text = tr("RMSE {rmse} from {points}, mean {bias}").format(
        rmse=length_text(check.rmse),
        points=points_text(int((~check.blunder).sum())),
        bias=", ".join(map(length_text, check.bias)),
    )
    notes = {True: tr(" (a significant bias)"), False: "", None: tr(" (not tested for bias)")}
    text += notes[check.is_biased]
    if check.total:
        text += tr("; {factor} times the prediction").format(factor=factor_text(check))
    if check.total and check.is_biased:
        text += tr(", or {value:.2f} with the bias").format(value=check.total.value)
    run.assume(axis.title, text)
    if check.blunder.any():
        run.warn(
            tr("Likely blunders {where}, left out: {names}. With them the RMSE is {rmse}.").format(
                where=axis.word,
                names=listing(name for name, wrong in zip(names, check.blunder) if wrong),
                rmse=length_text(check.rmse_all),
            )
        )


def _log_standards(run: Run, pairs: Pairs, results: Results) -> None:
    found = {tr("in plan"): "H", tr("in height"): "V", tr("in 3D"): "3D"}
    text = ", ".join(
        f"{length_text(rmse)} {where}"
        for where, key in found.items()
        if (rmse := results[f"ASPRS_RMSE_{key}"]) is not None
    )
    if not pairs.sigmas.any():
        text += tr(". The survey's own error is not in them: give SURVEY_SIGMA")
    run.assume(tr("ASPRS RMSE, all points"), text)
    heights = int(np.isfinite(pairs.errors[:, 2]).sum())
    if (count := heights or len(pairs.names)) < FEWEST_CHECKS:
        run.warn(
            tr("With {points}, this is no test by the ASPRS standards, which ask for 30.").format(
                points=points_text(count)
            )
        )


def _vectors(
    run: Run, pairs: Pairs, in_plan: Floats, in_height: Floats, blunder: Mask
) -> ResultTable:
    sizes = np.abs(pairs.shifts)
    room = 1.2 * max(extent(pairs.places), 10) / np.sqrt(len(sizes) + 3)
    factor = run.number("EXAGGERATION", readable_exaggeration(sizes[~blunder], room))
    # A blunder's arrow is cut short, or it would leave the map.
    drawn = pairs.shifts * np.where(blunder, np.minimum(factor, room / (sizes + 1e-12)), factor)
    columns = [
        Column("name", tr("Name"), pairs.names, str),
        Column("d_e", tr("Error east (m)"), pairs.errors[:, 0]),
        Column("d_n", tr("Error north (m)"), pairs.errors[:, 1]),
        Column("d_h", tr("Error in plan (m)"), sizes),
        Column("d_z", tr("Error in height (m)"), pairs.errors[:, 2]),
        Column("sigma_h", tr("Predicted in plan (m)"), in_plan),
        Column("sigma_z", tr("Predicted in height (m)"), in_height),
        Column("blunder", tr("Blunder"), blunder, int),
    ]
    shapes = pairs.ground.to_map(np.column_stack([pairs.places, pairs.places + drawn]))
    title = enlarged(tr("Error vectors"), factor)
    return ResultTable(title, columns, WKB_LINE, shapes, pairs.ground.crs, style_vectors)
