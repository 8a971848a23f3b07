"""The panel's widgets and buttons, and what it watches in the project."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeedback, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget, QgsMapCanvas, QgsScrollArea
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFileDialog,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...core.errors.verdict import HEIGHT, PLAN, Verdict, judged_figure
from ...core.problems import InputError
from ...core.text import tr
from ...processing_algs.carried import TRAVELLING
from ...processing_algs.inputs.flight.camera import FIGURES
from ...processing_algs.outputs.display.styles import style_control
from ...processing_algs.resources import TITLE
from ..job import run_algorithm
from ..remembered import current_settings, store_settings
from .choices import option_values, points_in, save_profile
from .form import Form
from .jobs import Inputs
from .picture import Picture
from .readout import RESET, Readout
from .session import Session
from .tool import ControlTool, add_points
from .worker import Worker

EDITS = ("layerModified", "afterRollBack", "dataChanged", "crsChanged", "subsetStringChanged")


class Dock(QgsDockWidget):
    """It works only while it is open. `remove` takes all of it out of QGIS.

    `layer_wanted` asks for a layer to become the active one, which QGIS's undo applies to.
    """

    layer_wanted = pyqtSignal(QgsVectorLayer)
    design_wanted = pyqtSignal(dict)  # with the values to start from

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(TITLE)
        self.setObjectName("flightAccuracyPanel")
        self._canvas, self._project, self._is_open = canvas, QgsProject.instance(), False
        # Before the form's boxes, which would answer a removal by choosing some other layer.
        for signal, slot in self._project_links():
            signal.connect(slot)
        self.form, self.readout, self.picture, self.worker = (
            Form(),
            Readout(),
            Picture(canvas),
            Worker(self),
        )
        self.session = Session(self.form, self.readout, self.picture, self.worker)
        self.tool = ControlTool(canvas, partial(self.form.layer, "CONTROL"))
        self._watched: list[tuple[Any, Any, Any]] = []
        self._lay_out()
        self.form.changed.connect(self._on_settings)
        self.worker.progressed.connect(self._show_progress)
        self.worker.failed.connect(self.session.forget)
        self.readout.chosen.connect(self._apply)
        self.session.only_height_fails.connect(partial(self.axis.setCurrentIndex, 1))
        self.tool.dragged.connect(self.session.drag)
        self.tool.dropped.connect(self.session.control_changed)
        self.tool.editing.connect(self.layer_wanted)
        self.tool.refused.connect(self._refuse_edit)
        self.tool.deactivated.connect(partial(self.edit.setChecked, False))
        self.restore()

    def _project_links(self) -> list[tuple[Any, Any]]:
        project = self._project
        return [
            (project.readProject, self.restore),
            (project.cleared, self.restore),
            (project.layersWillBeRemoved["QStringList"], self._release),
        ]

    def _lay_out(self) -> None:
        self.edit, self.next_point = (
            QPushButton(tr("Edit Control")),
            QPushButton(tr("Next Best Point")),
        )
        self.report, self.cancel = QPushButton(tr("Report")), QPushButton(tr("Cancel"))
        self.design, self.save = (
            QPushButton(tr("Design from Area…")),
            QPushButton(tr("Save Profile…")),
        )
        self.design.clicked.connect(self._design)
        self.save.clicked.connect(self._save)
        self.axis, self._bar, self._progress = QComboBox(), QProgressBar(), QWidget()
        self.edit.setCheckable(True)
        self.edit.setToolTip(
            tr("Click to add a point, drag to move one, right-click to delete one.")
        )
        self.axis.addItems([tr("Show plan"), tr("Show height")])
        self.edit.clicked.connect(self._toggle_tool)
        self.next_point.clicked.connect(self._suggest)
        self.report.clicked.connect(self._report)
        self.cancel.clicked.connect(self._cancel)
        self.axis.currentIndexChanged.connect(self.session.show_axis)
        buttons, progress, page = QGridLayout(), QHBoxLayout(self._progress), QWidget()
        for number, widget in enumerate(
            (self.edit, self.axis, self.next_point, self.report, self.design, self.save)
        ):
            buttons.addWidget(widget, *divmod(number, 2))
        progress.addWidget(self._bar)
        progress.addWidget(self.cancel)
        column = QVBoxLayout(page)
        column.addWidget(self.form)
        column.addLayout(buttons)
        column.addWidget(self.readout)
        column.addStretch()
        scroll = QgsScrollArea()
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidgetResizable(True)
        scroll.setWidget(page)
        scroll.setMinimumWidth(360)
        self.setWidget(QWidget())
        whole = QVBoxLayout(self.widget())
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addWidget(self.readout.head)
        whole.addWidget(scroll, 1)
        whole.addWidget(self._progress)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if not self._is_open:
            self._is_open = True
            self.restore()

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        if not event.spontaneous():  # as it is when the window is minimised
            self._is_open = False
            self._canvas.unsetMapTool(self.tool)
            self._watch()

    def remove(self) -> None:
        self.hide()
        self._is_open = False
        self._watch()
        self.form.changed.disconnect()
        for signal, slot in self._project_links():
            signal.disconnect(slot)
        self.worker.stop()
        self._canvas.unsetMapTool(self.tool)
        self.picture.remove()
        sip.delete(self.tool)

    def restore(self, *_: object) -> None:
        self.form.restore(current_settings(self._project))
        self._watch()

    def _on_settings(self) -> None:
        store_settings(self._project, self.form.settings())
        self._watch()

    def _release(self, removed: list[str]) -> None:
        ids, settings = set(removed), self.form.settings()
        if ids & {value for value in settings.values() if isinstance(value, str)}:
            self.form.restore({name: value for name, value in settings.items() if value not in ids})
            self._watch()

    def _watch(self) -> None:
        """Follow the chosen layers, and start afresh."""
        for layer, signal, slot in self._watched:
            if not sip.isdeleted(layer):
                signal.disconnect(slot)
        self._watched.clear()
        self.tool.let_go()
        if self.form.layer("CONTROL") is None:
            self._canvas.unsetMapTool(self.tool)
        if not self._is_open:
            self.session.forget()
            return
        for name in self.form.boxes:
            layer = self.form.layer(name)
            slot = self.session.control_changed if name == "CONTROL" else self.session.plan_changed
            for signal in filter(
                None, (getattr(layer, signal_name, None) for signal_name in EDITS)
            ):
                self._watched.append((layer, signal, connected := partial(slot)))
                signal.connect(connected)
        for button in (self.edit, self.next_point, self.report):
            button.setEnabled(self.form.layer("LINES") is not None)
        self.session.plan_changed()

    def _show_progress(self, title: str, percent: int) -> None:
        self._progress.setVisible(bool(title))
        self._bar.setFormat(f"{title} %p%")
        self._bar.setValue(percent)

    def _cancel(self) -> None:
        self.session.rest()
        if not self.readout.figures:
            self.readout.say(tr("Cancelled. Change a setting or a layer to start again."))

    def _refuse_edit(self) -> None:
        self.readout.note(
            [tr("The control layer cannot be edited. Save it as a GeoPackage, and choose that.")]
        )

    def _control_layer(self) -> QgsVectorLayer:
        """A scratch layer, if none is chosen."""
        if self.form.layer("CONTROL") is None:
            layer = QgsVectorLayer("Point?field=name:string", tr("Control points"), "memory")
            layer.setCrs(self.form.layer("LINES").crs())
            style_control(layer)
            self.form.boxes["CONTROL"].setLayer(self._project.addMapLayer(layer))
        return self.form.layer("CONTROL")

    def _toggle_tool(self, is_on: bool) -> None:
        if is_on:
            self.layer_wanted.emit(self._control_layer())
            self._canvas.setMapTool(self.tool)
        else:
            self._canvas.unsetMapTool(self.tool)

    def _suggest(self) -> None:
        """Several at once while the block is not fixed, since one would show nothing."""
        figures, layer = self.readout.figures, self._control_layer()
        self.session.rest()
        changes: dict[str, Any] = {
            "MODEL": 1,
            "COUNT": 1 if figures else max(1, 4 - layer.featureCount()),
        }
        if figures and Verdict.of(figures).met is not False:
            # Targets under today's errors, so that the search looks for a gain in both.
            changes |= {
                "TARGET": 0.8 * judged_figure(figures, PLAN),
                "TARGET_Z": 0.8 * judged_figure(figures, HEIGHT),
            }
        work = partial(
            Inputs(self.form.values()).run, "suggestcontrol", {"SUGGESTED": "gpkg"}, **changes
        )
        self.worker.start(tr("Searching"), work, self._add_suggested)

    def _apply(self, key: str) -> None:
        files = self.session.options
        if key == RESET:
            self.form.clear_rest()
        elif files and key == "points":
            self._add(points_in(files["MORE_CONTROL"], self._control_layer(), "suggested = 1"))
        elif files:
            self.form.change(option_values(files, key, self.form))

    def _design(self) -> None:
        taken = (*TRAVELLING, "PROFILE", "CAMERA", *FIGURES)
        values = {name: value for name, value in self.form.typed().items() if name in taken}
        layers = {name: self.form.layer(name) for name in ("AREA", "DEM")}
        self.design_wanted.emit(values | {name: one.id() for name, one in layers.items() if one})

    def _save(self) -> None:
        name = QFileDialog.getSaveFileName(self, tr("Save Profile…"), "", "JSON (*.json)")[0]
        try:
            if name:
                save_profile(self.form, Path(name if name.endswith(".json") else f"{name}.json"))
        except InputError as error:
            self.readout.note([str(error)])

    def _add_suggested(self, results: dict[str, Any]) -> None:
        self._add(points_in(results["SUGGESTED"], self._control_layer()))

    def _add(self, points: list[Any]) -> None:
        layer = self._control_layer()
        if not points:
            self.readout.note([tr("No further point would help. Change the flight instead.")])
        elif add_points(layer, points):
            self.layer_wanted.emit(layer)
        else:
            self._refuse_edit()

    def _report(self) -> None:
        options = self.session.options
        self.session.rest()
        inputs = Inputs(self.form.values())

        def predict(feedback: QgsProcessingFeedback) -> dict[str, Any]:
            files = {"ELLIPSES": "gpkg", "RASTER": "tif"} | (
                {"RELIABILITY": "gpkg"} if "CONTROL" in inputs.values else {}
            )
            results = inputs.run("bundleaccuracy", files, feedback)
            layers = {name: results[name] for name in files}
            if results["TARGETS_MET"] is False:
                layers["OPTIONS"] = (options or inputs.options(feedback))["OUTPUT"]
            return layers

        def write(layers: dict[str, Any]) -> None:
            layers |= {
                name: value
                for name, value in self.form.values().items()
                if name in ("LINES", "CONTROL")
            }
            layers |= {"OUTPUT": "TEMPORARY_OUTPUT", "TITLE": self._project.title() or None}
            layers["PROFILE"] = inputs.values.get("PROFILE")
            run_algorithm("accuracyreport", layers, self._project, QgsProcessingFeedback())
            if not self.session.is_settled:
                self.session.control_changed()

        self.worker.start(tr("Predicting for the report"), predict, write)
