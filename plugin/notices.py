"""The verdict and the report in the message bar. A notice ends with its layer or its project."""

from __future__ import annotations

from collections.abc import Callable
from html import escape
from typing import Any

from qgis.core import Qgis, QgsMapLayer, QgsProject, QgsRasterLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton
from qgis.utils import iface

from ..core.coverage.achieved import Achieved
from ..core.errors.outlook import headline
from ..core.errors.verdict import Verdict
from ..core.text import tr
from ..processing_algs.gis.provenance import stored_record
from ..processing_algs.hooks import Step
from ..processing_algs.resources import TITLE


class Notices:
    """One at a time, or a batch would pile them up."""

    def __init__(self) -> None:
        self._shown: Any = None
        self._subject = ""  # the id of its layer, or the name of its layout
        self._judged = ""  # the key of the last step whose verdict is final
        for signal, slot in self._links():
            signal.connect(slot)

    def _links(self) -> list[tuple[Any, Any]]:
        project = QgsProject.instance()
        return [
            (project.cleared, self._withdraw),
            (project.layerRemoved, self._forget),
            (project.layoutManager().layoutRemoved, self._forget),
        ]

    def remove(self) -> None:
        self._withdraw()
        for signal, slot in self._links():
            signal.disconnect(slot)

    def of_result(self, step: Step, _output: str, layer: QgsMapLayer) -> None:
        if isinstance(layer, QgsRasterLayer) or "TEMPLATE" in step.has or step.key == self._judged:
            return  # a run with a report has that notice
        figures = stored_record(layer).get("figures", {})
        if design := figures.get("design"):
            self._judged = step.key
            text = design["obstacle"] or tr(
                "This is the cheapest design found that meets the specification."
            )
            self._show(f"{text} {design['flight']}", not design["obstacle"], layer.id())
        elif "max_sigma_h" in figures:
            self._show(headline(figures), Verdict.of(figures).met, layer.id())
        elif step.algorithm == "checkcoverage":
            achieved = Achieved(**figures["achieved"])
            self._show(achieved.sentence(), not achieved.lacks, layer.id())

    def of_report(self, layout: str, path: str, verdict: str, is_met: bool | None) -> None:
        buttons = {
            tr("Open PDF"): lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(path)),
            tr("Edit Layout"): lambda: _edit(layout),
        }
        self._show(f"{tr('The report is ready.')} {verdict}", is_met, layout, buttons)

    def _show(
        self,
        text: str,
        is_met: bool | None,
        subject: str,
        buttons: dict[str, Callable[[], Any]] | None = None,
    ) -> None:
        self._withdraw()
        self._shown, self._subject = (
            iface.messageBar().createMessage(TITLE, escape(text, False)),
            subject,
        )
        for label, action in (buttons or {}).items():
            button = QPushButton(label)
            button.clicked.connect(action)
            self._shown.layout().addWidget(button)
        levels = Qgis.MessageLevel
        level = {True: levels.Success, False: levels.Warning, None: levels.Info}[is_met]
        iface.messageBar().pushWidget(self._shown, level, 0)

    def _forget(self, subject: str) -> None:
        if subject == self._subject:
            self._withdraw()

    def _withdraw(self) -> None:
        if self._shown is not None and not sip.isdeleted(self._shown):
            iface.messageBar().popWidget(self._shown)
        self._shown = None


def _edit(name: str) -> None:
    if layout := QgsProject.instance().layoutManager().layoutByName(name):
        iface.openLayoutDesigner(layout)
