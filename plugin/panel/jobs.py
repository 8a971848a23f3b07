"""The panel's long work. It sees only copies of the layers, so the user may go on editing."""

from __future__ import annotations

import math
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from ...core.arrays import Indices
from ...core.design.live import Live
from ...core.design.models import BundleModel
from ...core.design.reliability import check_tested_count
from ...core.errors.budget import Budget, calibration_warning
from ...core.errors.statistic import Statistic
from ...core.plan import ControlPoint
from ...core.problems import Cancelled, InputError
from ...core.text import tr
from ...processing_algs.gis.features import POINT, read_layer
from ...processing_algs.gis.provenance import with_metadata
from ...processing_algs.handover import Setup
from ...processing_algs.inputs.control import read_control
from ...processing_algs.inputs.models.setup import read_bundle
from ...processing_algs.inputs.request import read_area, read_checking
from ...processing_algs.outputs.summary.appraisal import Appraisal, read_targets
from ...processing_algs.outputs.summary.counted import Counted
from ...processing_algs.outputs.summary.coverage import check_block
from ...processing_algs.predict.bundle_accuracy import BundleAccuracy
from ...processing_algs.run import Run
from ...processing_algs.settings import Settings
from ..job import parameters_of, run_in_context

SHOWN_PIXELS = 250_000


def copy_of(layer: QgsMapLayer) -> QgsMapLayer:
    """With the edits that are not saved yet."""
    if not isinstance(layer, QgsVectorLayer):
        return layer.clone()
    copy = layer.materialize(QgsFeatureRequest())
    copy.setMetadata(with_metadata(layer).metadata())
    return copy


@dataclass(frozen=True)
class Settled:
    """A full run, or the `refusal` of a block that its control does not fix.

    The picture has every `stride`th row and column of the pixels; `shown` indexes them.
    """

    setup: Setup[BundleModel]
    counted: Counted
    shown: Indices
    stride: int
    live: Live
    appraisal: Appraisal | None
    refusal: str
    budgets: list[Budget]
    warnings: list[str]
    targets: list[float | None]
    statistic: Statistic
    origins: list[tuple[str, str]]


class Inputs:
    """Made on the main thread. `values` are the bundle's parameters, with layers as objects."""

    def __init__(self, values: dict[str, Any]) -> None:
        self._transforms = QgsProject.instance().transformContext()
        self._context, self._algorithm = self._new_context(), BundleAccuracy().create()
        # As in a dialog, what is still at its default was not typed.
        is_default = Settings(self._algorithm, values, self._context).is_default
        self.values = {
            name: copy_of(value) if isinstance(value, QgsMapLayer) else value
            for name, value in values.items()
            if not is_default(name, value)
        }

    def _new_context(self) -> QgsProcessingContext:
        context = QgsProcessingContext()
        context.setTransformContext(self._transforms)
        return context

    def control(self, setup: Setup[BundleModel]) -> list[ControlPoint]:
        """Quick enough for the main thread."""
        run = Run(self._algorithm, self.values, self._context, QgsProcessingFeedback())
        run.settings.class_defaults = setup.class_defaults
        return read_control(run, read_layer(run, "CONTROL", [POINT]), setup.ground, heights=True)

    def settle(self, earlier: Settled | None, feedback: QgsProcessingFeedback) -> Settled:
        """`earlier` is a run that differs in its control alone."""
        with Run(self._algorithm, self.values, self._context, feedback) as run:
            setup, whole = read_bundle(run), run.progress
            check_tested_count(setup.model)
            counted, appraisal, refusal, budgets = (
                Counted.of(run, setup, read_area(run, setup.ground)),
                None,
                "",
                [],
            )
            run.progress = whole.part(0, 1 if earlier else 0.6)
            try:
                appraisal = Appraisal.of(run, setup, counted, read_checking(run, counted.area))
                budgets = appraisal.budgets
            except InputError as error:
                refusal = str(error)
            stride = math.ceil(
                math.sqrt(counted.grid.rows * counted.grid.columns / SHOWN_PIXELS / 2)
            )
            shown = np.flatnonzero(~(counted.pixels % stride).any(axis=0))
            if (
                earlier
                and earlier.appraisal
                and np.array_equal(earlier.counted.places, counted.places)
            ):
                live = earlier.live
            else:
                variances = appraisal.variances if appraisal else None
                live = Live(setup.model, counted.places, shown, variances, whole.part(0.6, 1))
            checked = check_block(setup.model.block, setup, counted.wanted, whole.part(1, 1))
            gaps = checked.warning() if checked else ""
            warnings = [*filter(None, [gaps, calibration_warning(budgets)]), *run.warnings]
            return Settled(
                setup,
                counted,
                shown,
                stride,
                live,
                appraisal,
                refusal,
                budgets,
                warnings,
                read_targets(run),
                Statistic(run.choice("STATISTIC")),
                [*_decisive(run), *run.settings.described()],
            )

    def run(
        self, name: str, outputs: dict[str, str], feedback: QgsProcessingFeedback, **changes: Any
    ) -> dict[str, Any]:
        """One of the algorithms, with the values that it has. `outputs` are files' suffixes."""
        folder, known = (
            Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder())),
            parameters_of(name),
        )
        values = {key: value for key, value in (self.values | changes).items() if key in known}
        values |= {key: str(folder / f"{key.lower()}.{suffix}") for key, suffix in outputs.items()}
        results = run_in_context(name, values, self._new_context(), feedback)
        if feedback.isCanceled():
            raise Cancelled
        return results

    def options(self, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        """The files of `compareoptions`."""
        names = ("OUTPUT", "MORE_CONTROL", "CROSS_LINES", "CLOSER_LINES")
        return self.run("compareoptions", dict.fromkeys(names, "gpkg"), feedback)


def _decisive(run: Run) -> list[tuple[str, str]]:
    """The assumptions in which a layer's fields may have beaten the form."""
    return [
        one
        for one in run.assumptions
        if one[0] in (tr("Camera"), tr("Control"), tr("GNSS"), tr("INS"))
    ]
