"""Keeps the panel's figures and picture in step with the layers and the settings."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.arrays import Floats, Places
from ...core.cores import one_blas_thread
from ...core.errors.verdict import HEIGHT, PLAN, Verdict, are_heights_determined, brief_figures
from ...core.plan import ControlPoint, places_of
from ...core.problems import InputError
from ...core.text import tr
from ...processing_algs.outputs.display.classes import ErrorClass, classes_of
from .form import Form
from .jobs import Inputs, Settled
from .picture import Picture
from .readout import Readout
from .worker import Worker

PAUSE = 400  # ms without a change, before a full run


class Session(QObject):
    """An edit of the control is estimated at once. After a pause, a full run replaces that."""

    only_height_fails = pyqtSignal()

    def __init__(self, form: Form, readout: Readout, picture: Picture, worker: Worker) -> None:
        super().__init__(form)
        self._form, self._readout, self._picture, self._worker = form, readout, picture, worker
        self._settled: Settled | None = None
        self._control: list[ControlPoint] = []
        self._classes: list[list[ErrorClass]] = []
        self._axis, self._is_exact, self._was_determined = 0, False, True
        self._missed: list[Any] = []
        self._options: dict[str, Any] | None = None
        self._pause, self._soon = QTimer(self), QTimer(self)
        for timer, slot in ((self._pause, self._settle), (self._soon, self._read_control)):
            timer.setSingleShot(True)
            timer.timeout.connect(slot)

    @property
    def is_settled(self) -> bool:
        return self._is_exact and not self._soon.isActive()

    @property
    def options(self) -> dict[str, Any] | None:
        """The files of `compareoptions`, if they are there for the plan as it stands."""
        return self._options if self.is_settled else None

    def _show_options(self, files: dict[str, Any] | None) -> None:
        self._options = files
        self._readout.show_options(QgsVectorLayer(files["OUTPUT"]) if files else None)

    def rest(self) -> None:
        """Stop all work, and keep what is on show."""
        self._pause.stop()
        self._soon.stop()
        self._worker.cancel()

    def forget(self, message: str = "") -> None:
        self.rest()
        self._settled, self._is_exact, self._classes = None, False, []
        self._picture.clear()
        self._readout.say(message)

    def plan_changed(self) -> None:
        self._readout.show_in_force(self._form.out_of_view())
        has_lines = self._form.layer("LINES") is not None
        self.forget("" if has_lines else tr("Choose the flight lines, or the photos."))
        if has_lines:
            self._pause.start(PAUSE)

    def control_changed(self) -> None:
        """One edit may send many signals."""
        self._soon.start(0)

    def show_axis(self, axis: int) -> None:
        self._axis = axis
        if self._settled and self._is_exact:
            self._show_exact(self._settled)
        elif self._settled:
            self._estimate(self._settled, self._control)

    def drag(self, old: QgsPointXY, new: QgsPointXY) -> None:
        if not self._settled or not self._control:
            return
        self.rest()
        ground, crs = self._settled.setup.ground, self._form.layer("CONTROL").crs()
        to_plan = QgsCoordinateTransform(crs, ground.crs, QgsProject.instance())
        start, end = ground.from_map(
            np.array([complex(*to_plan.transform(at)) for at in (old, new)])
        )
        moved = int(np.abs(places_of(self._control) - start).argmin())
        control = [
            replace(p, place=complex(end)) if k == moved else p for k, p in enumerate(self._control)
        ]
        self._estimate(self._settled, control if np.isfinite(end) else self._control)

    def _read_control(self) -> None:
        if not self._settled:
            self.plan_changed()
            return
        self.rest()
        values = {
            name: value
            for name, value in self._form.values().items()
            if name not in ("LINES", "PHOTOS", "AREA", "DEM")
        }
        try:
            self._control = Inputs(values).control(self._settled.setup)
        except InputError as error:
            self.forget(str(error))
            return
        self._estimate(self._settled, self._control)
        self._pause.start(PAUSE)

    def _estimate(self, settled: Settled, control: list[ControlPoint]) -> None:
        self._is_exact = False
        with one_blas_thread():
            estimate = settled.live.estimate(control)
        if estimate is None:
            self._show_unfixed(
                settled, control, tr("These points do not fix the block. Add more, well apart.")
            )
            return
        covered = (
            settled.appraisal.figures["covered_share"]
            if settled.appraisal
            else 1 - settled.counted.beyond
        )
        figures = brief_figures(
            estimate.shown, estimate.worst, settled.targets, covered, settled.statistic
        )
        if settled.appraisal:  # only a full run can tell
            figures |= {
                key: settled.appraisal.figures[key] for key in ("kind", "heights_determined")
            }
        self._show(settled, control, figures, estimate.shown, estimate.worst_places)

    def _show_unfixed(self, settled: Settled, control: list[ControlPoint], message: str) -> None:
        self._picture.clear()
        self._picture.mark(settled, places_of(control), np.zeros(0, complex))
        self._readout.say(message)

    def _show(
        self,
        settled: Settled,
        control: list[ControlPoint],
        figures: dict[str, Any],
        shown: Floats,
        worst: Places,
    ) -> None:
        # The colours stay during edits, or a change in the error would not show.
        fresh = [classes_of(figures, axis) for axis in (PLAN, HEIGHT)]
        is_determined = are_heights_determined(figures)
        if not self._classes or (self._is_exact and is_determined != self._was_determined):
            self._classes, self._was_determined = fresh, is_determined
        for number, axis in enumerate((PLAN, HEIGHT) if self._is_exact else ()):
            kept = self._classes[number]
            if (
                figures[f"max_{axis.sigma}"] <= kept[0].high
                or figures[f"min_{axis.sigma}"] > kept[-2].high
            ):
                self._classes[number] = fresh[number]  # all the ground would have one colour
        self._picture.draw(settled, np.sqrt(shown[self._axis]), self._classes[self._axis])
        self._picture.mark(settled, places_of(control), worst[[self._axis]])
        self._readout.show_figures(figures, self._classes[self._axis], self._is_exact)

    def _show_exact(self, settled: Settled) -> None:
        if settled.appraisal is None:
            self._show_unfixed(settled, self._control, settled.refusal)
        else:
            figures, variances = settled.appraisal.figures, settled.appraisal.variances
            worst = settled.counted.places[np.nanargmax(variances, axis=1)]
            self._show(settled, self._control, figures, variances[:, settled.shown], worst)
            self._readout.show_budget(settled.budgets[self._axis])
            self._readout.show_loss(settled.live.gravest_loss(self._control, np.eye(2)[self._axis]))
        self._readout.show_origins(settled.origins)
        self._readout.note(settled.warnings)

    def _settle(self) -> None:
        inputs = Inputs(self._form.values())
        self._worker.start(
            tr("Adjusting"), partial(inputs.settle, self._settled), partial(self._take, inputs)
        )

    def _take(self, inputs: Inputs, settled: Settled) -> None:
        self._settled, self._control, self._is_exact = (
            settled,
            settled.setup.model.plan.control,
            True,
        )
        settled.live.settle(
            self._control, settled.appraisal.variances if settled.appraisal else None
        )
        self._show_exact(settled)
        self._show_options(None)
        missed = Verdict.of(settled.appraisal.figures).missed if settled.appraisal else []
        if missed == [HEIGHT] != self._missed:  # once, so that the user can turn back
            self.only_height_fails.emit()
        self._missed = missed
        if missed:
            self._worker.start(tr("Comparing options"), inputs.options, self._show_options)
