"""How the picture lies among the map's layers: under their labels, and in place of older results.

Only the canvas is told. The layers and their tree stay as the user has them.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsMapLayer, QgsMapRendererParallelJob, QgsMapSettings, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor, QImage

from ...processing_algs.gis.features import LINE, POINT
from ...processing_algs.gis.provenance import is_result


def _shows_errors(layer: QgsMapLayer) -> bool:
    is_field = not isinstance(layer, QgsVectorLayer) or layer.fields().lookupField("sigma_h") >= 0
    return is_field and is_result(layer)


class MapLayers:
    """`redraw` is called when the `foreground` is ready."""

    def __init__(self, canvas: QgsMapCanvas, redraw: Callable[[], None]) -> None:
        self._canvas, self._redraw = canvas, redraw
        self._all: list[QgsMapLayer] | None = None  # the canvas's own, while a picture shows
        self._job: Any = None
        self._is_setting = False

    def make_way(self) -> None:
        if self._all is None:
            self._canvas.layersChanged.connect(self._hide_results)
            self._canvas.mapCanvasRefreshed.connect(self._render)
            self._hide_results()
            self._render()

    def put_back(self) -> None:
        if self._all is not None:
            self._canvas.layersChanged.disconnect(self._hide_results)
            self._canvas.mapCanvasRefreshed.disconnect(self._render)
            self._stop()
            self._set([layer for layer in self._all if not sip.isdeleted(layer)])
            self._all = None

    def _hide_results(self) -> None:
        if not self._is_setting:
            self._all = self._canvas.layers()
            self._set([layer for layer in self._all if not _shows_errors(layer)])

    def _set(self, layers: list[QgsMapLayer]) -> None:
        self._is_setting = True
        self._canvas.setLayers(layers)
        self._is_setting = False

    def _stop(self) -> None:
        if self._job is not None:
            self._job.finished.disconnect()
            self._job.cancel()
        self._job = None

    def _render(self) -> None:
        """The points and lines again, with their labels, since the picture lies over the map."""
        self._stop()
        settings = QgsMapSettings(self._canvas.mapSettings())
        vectors = [layer for layer in settings.layers() if isinstance(layer, QgsVectorLayer)]
        settings.setLayers([layer for layer in vectors if layer.geometryType() in (POINT, LINE)])
        settings.setBackgroundColor(QColor(0, 0, 0, 0))
        self._job = QgsMapRendererParallelJob(settings)
        self._job.finished.connect(self._redraw)
        self._job.start()

    @property
    def foreground(self) -> QImage | None:
        """None until it is there for the present view."""
        if self._job is None or self._job.isActive():
            return None
        is_current = (
            self._job.mapSettings().visibleExtent() == self._canvas.mapSettings().visibleExtent()
        )
        return self._job.renderedImage() if is_current else None
