"""What only the desktop has: the menu, the panel, preselected dialogs and notices."""

from __future__ import annotations

import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction
from qgis.utils import OverrideCursor, iface, plugins

from ..core.text import tr
from ..processing_algs import hooks
from ..processing_algs.resources import ICON, PROVIDER, TITLE
from ..processing_algs.wording import Wording, set_wording
from .design_job import DESIGN
from .dialogs import preselect
from .job import DEFAULT_SAMPLE, run_job, sample_job
from .notices import Notices
from .panel.dock import Dock
from .remembered import remember


class Desktop:
    def __init__(self) -> None:
        self._action = QAction(QIcon(str(ICON)), tr("Open the Sample Project"))
        self._action.setObjectName("flightAccuracySample")
        self._action.triggered.connect(self._open_sample)
        iface.addPluginToMenu(TITLE, self._action)
        self._opener = QAction(QIcon(str(ICON)), tr("Design by Hand"))
        self._opener.setObjectName("flightAccuracyDesign")
        self._opener.setCheckable(True)
        self._opener.triggered.connect(self._show_panel)
        iface.addPluginToMenu(TITLE, self._opener)
        iface.addToolBarIcon(self._opener)
        self._dock: Dock | None = None
        self._notices = Notices()
        for listeners, listener in self._hooks():
            listeners.append(listener)
        set_wording(Wording.LABELS)

    def remove(self) -> None:
        iface.removePluginMenu(TITLE, self._action)
        iface.removePluginMenu(TITLE, self._opener)
        iface.removeToolBarIcon(self._opener)
        if self._dock is not None:
            self._dock.remove()
            iface.removeDockWidget(self._dock)
            sip.delete(self._dock)
            self._dock = None
        self._action.deleteLater()
        self._opener.deleteLater()
        for listeners, listener in self._hooks():
            listeners.remove(listener)
        self._notices.remove()
        set_wording(None)

    def _show_panel(self, is_wanted: bool) -> None:
        if self._dock is None:
            self._dock = Dock(iface.mapCanvas())
            self._dock.design_wanted.connect(self._open_design)
            self._dock.layer_wanted.connect(iface.setActiveLayer)
            self._dock.visibilityChanged.connect(self._opener.setChecked)
            iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._dock, [], True)
        self._dock.setUserVisible(is_wanted)

    def _open_design(self, values: dict[str, Any]) -> None:
        """Processing is a plugin too, and may be switched off."""
        if "processing" not in plugins:
            iface.messageBar().pushCritical(TITLE, tr("Switch on the plugin Processing first."))
            return
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"{PROVIDER}:{DESIGN}")
        preselect(algorithm)
        for name, value in values.items():
            if definition := algorithm.parameterDefinition(name):
                definition.setGuiDefaultValueOverride(value)
        self._design = import_module("processing.gui.AlgorithmDialog").AlgorithmDialog(
            algorithm, parent=iface.mainWindow()
        )
        self._design.show()

    def _hooks(self) -> list[tuple[list[Any], Any]]:
        return [
            (hooks.before_dialog, preselect),
            (hooks.after_opening, self._take_up),
            (hooks.after_opening, self._notices.of_result),
            (hooks.after_report, self._notices.of_report),
        ]

    def _take_up(self, step: hooks.Step, output: str, layer: QgsMapLayer) -> None:
        remember(QgsProject.instance(), step, output, layer)
        if self._dock is not None:
            self._dock.restore()

    def _open_sample(self) -> None:
        if not iface.newProject(True):
            return
        project = QgsProject.instance()
        try:
            folder = Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()))
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                run_job(
                    sample_job(DEFAULT_SAMPLE, folder), folder, project, QgsProcessingFeedback()
                )
        except (OSError, QgsProcessingException) as error:
            iface.messageBar().pushCritical(TITLE, str(error))
            return
        iface.mapCanvas().setReferencedExtent(project.viewSettings().defaultViewExtent())
        iface.mapCanvas().refresh()
        if self._dock is not None:
            self._dock.restore()
        project.setDirty(False)
