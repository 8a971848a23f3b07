"""The errors on the canvas. It is no layer, so it repaints without the map being rendered."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen, QPolygonF, QTransform

from ...core.arrays import Floats, Places
from ...processing_algs.outputs.display.classes import ACCENT, INK, ErrorClass
from .jobs import Settled
from .map_layers import MapLayers

OPACITY = 0.7
TRIANGLE = ((0, -8), (7, 5), (-7, 5))


class Picture(QgsMapCanvasItem):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas, self._bounds, self._crs = canvas, QRectF(), None
        self._image: QImage | None = None
        self._corners = self._control = self._worst = np.zeros(0, complex)
        self._layers = MapLayers(canvas, self._repaint)
        self.updatePosition()

    def _repaint(self) -> None:
        self.update()

    def remove(self) -> None:
        self.clear()
        self._canvas.scene().removeItem(self)

    def clear(self) -> None:
        self._layers.put_back()
        self._image, self._control, self._worst = None, np.zeros(0, complex), np.zeros(0, complex)
        self.update()

    def mark(self, settled: Settled, control: Places, worst: Places) -> None:
        ground = settled.setup.ground
        self._crs, self._control, self._worst = (
            ground.crs,
            ground.to_map(control),
            ground.to_map(worst),
        )
        self.update()

    def draw(self, settled: Settled, sigmas: Floats, classes: list[ErrorClass]) -> None:
        """`sigmas` are those of the shown pixels."""
        self._layers.make_way()
        grid, stride = settled.counted.grid, settled.stride
        rows, columns = -(-grid.rows // stride), -(-grid.columns // stride)
        colours = np.array([error_class.colour.rgba() for error_class in classes] + [0], np.uint32)
        pixels = np.zeros((rows, columns), np.uint32)
        row, column = settled.counted.pixels[:, settled.shown] // stride
        pixels[row, column] = colours[
            np.searchsorted([error_class.high for error_class in classes], sigmas)
        ]
        self._image = QImage(pixels.tobytes(), columns, rows, QImage.Format.Format_ARGB32).copy()
        along, down = stride * columns * grid.step[0], 1j * stride * rows * grid.step[1]
        self._corners = grid.corner + np.array([0, along, along + down, down])
        self.update()

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self._bounds = QRectF(self._canvas.viewport().rect())
        self.update()

    def boundingRect(self) -> QRectF:
        return self._bounds

    def _on_screen(self, points: Places) -> list[QPointF]:
        to_canvas = QgsCoordinateTransform(
            self._crs, self._canvas.mapSettings().destinationCrs(), QgsProject.instance()
        )
        return [
            self.toCanvasCoordinates(to_canvas.transform(QgsPointXY(z.real, z.imag)))
            for z in points.tolist()
        ]

    def paint(self, painter: QPainter, *_: Any) -> None:
        if self._crs is None:
            return
        try:
            corners, control, worst = map(
                self._on_screen, (self._corners, self._control, self._worst)
            )
        except QgsCsException:
            return
        if self._image is not None:
            whole, turn = QRectF(self._image.rect()), QTransform()
            image_corners = [
                whole.topLeft(),
                whole.topRight(),
                whole.bottomRight(),
                whole.bottomLeft(),
            ]
            QTransform.quadToQuad(QPolygonF(image_corners), QPolygonF(corners), turn)
            painter.save()
            painter.setOpacity(OPACITY)
            painter.setTransform(turn, True)
            painter.drawImage(whole, self._image)
            painter.restore()
            if (foreground := self._layers.foreground) is not None:
                painter.drawImage(QPointF(), foreground)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor("white"), 1.5))
        painter.setBrush(QColor(ACCENT))
        for at in control:
            painter.drawPolygon(QPolygonF([at + QPointF(*corner) for corner in TRIANGLE]))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for colour, width in (("white", 5), (INK, 2)):
            painter.setPen(QPen(QColor(colour), width))
            for at in worst:
                painter.drawEllipse(at, 9, 9)
