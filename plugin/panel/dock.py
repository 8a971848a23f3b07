"""The panel's widgets and buttons, and what it watches in the project."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsProcessingFeedback, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget, QgsMapCanvas, QgsScrollArea
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...core.errors.verdict import HEIGHT, PLAN, Verdict, judged_figure
from ...core.text import tr
from ...processing_algs.outputs.display.styles import style_control
from ...processing_algs.resources import TITLE
from ..job import run_algorithm
from .form import Form, obvious_layers
from .jobs import Inputs
from .picture import Picture
from .readout import Readout
from .session import Session
from .settings import store_settings, stored_settings
from .tool import ControlTool, add_points
from .worker import Worker

EDITS = ("layerModified", "afterRollBack", "dataChanged", "crsChanged", "subsetStringChanged")


class Dock(QgsDockWidget):
    """It works only while it is open. `remove` takes all of it out of QGIS.

    `layer_wanted` asks for a layer to become the active one, which QGIS's undo applies to.
    """

    layer_wanted = pyqtSignal(QgsVectorLayer)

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
        for number, widget in enumerate((self.edit, self.axis, self.next_point, self.report)):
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
        whole.addWidget(scroll)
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
        self._canvas.scene().removeItem(self.picture)
        sip.delete(self.tool)

    def restore(self, *_: object) -> None:
        settings = stored_settings(self._project)
        self.form.restore(obvious_layers(self._project) if settings is None else settings)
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

    def _add_suggested(self, results: dict[str, Any]) -> None:
        found, layer = QgsVectorLayer(results["SUGGESTED"]), self._control_layer()
        to_layer = QgsCoordinateTransform(found.crs(), layer.crs(), self._project)
        points = [
            to_layer.transform(feature.geometry().asPoint()) for feature in found.getFeatures()
        ]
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
                layers["OPTIONS"] = options or inputs.options(feedback)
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
