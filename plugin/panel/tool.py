"""Add, drag and delete control points, each as one step in the layer's edit buffer."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointLocator,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsSnapIndicator
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...core.text import tr
from ...processing_algs.gis.ground import is_on_earth, wgs84
from ...processing_algs.settings import is_empty

REACH, SLACK = 12, 3  # screen pixels: to pick a point, and before a click becomes a drag


def _edit(layer: QgsVectorLayer, title: str, change: Callable[[], bool]) -> bool:
    if not layer.isEditable() and not layer.startEditing():
        return False
    layer.beginEditCommand(title)
    if done := change():
        layer.endEditCommand()
    else:
        layer.destroyEditCommand()
    layer.triggerRepaint()
    return done


def _coordinates(layer: QgsVectorLayer, point: QgsPointXY) -> dict[int, float | None]:
    """The values of the fields that repeat a point's place, which a crew may stake out from."""
    values: dict[str, float | None] = {"x": point.x(), "y": point.y()}
    values |= dict.fromkeys(["longitude", "latitude"])
    if is_on_earth(layer.crs()):
        with suppress(QgsCsException):
            to_degrees = QgsCoordinateTransform(layer.crs(), wgs84(), QgsProject.instance())
            values |= dict(zip(["longitude", "latitude"], to_degrees.transform(point)))
    fields = {layer.fields().lookupField(name): value for name, value in values.items()}
    return {at: value for at, value in fields.items() if at >= 0 and layer.fields()[at].isNumeric()}


def _move(layer: QgsVectorLayer, feature: int, vertex: int, target: QgsPointXY) -> bool:
    """Only the fields follow that held the old place: others of those names mean something else."""
    before = layer.getFeature(feature)
    old = _coordinates(layer, QgsPointXY(before.geometry().vertexAt(vertex)))
    values = {
        at: value
        for at, value in _coordinates(layer, target).items()
        if not is_empty(before[at])
        and math.isclose(before[at], old[at] or 0, rel_tol=1e-6, abs_tol=1e-4)
    }
    is_moved = layer.moveVertex(target.x(), target.y(), feature, vertex)
    return bool(is_moved and (not values or layer.changeAttributeValues(feature, values)))


def add_points(layer: QgsVectorLayer, points: list[QgsPointXY]) -> bool:
    """They get the next free names, if the layer has a text field for that."""
    field = layer.fields().lookupField("name")
    is_named = field >= 0 and not layer.fields()[field].isNumeric()
    taken = layer.uniqueValues(field) if is_named else set()
    names = (name for number in count(1) if (name := f"P{number}") not in taken)

    def added(point: QgsPointXY) -> bool:
        values = ({field: next(names)} if is_named else {}) | _coordinates(layer, point)
        feature = QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromPointXY(point), values)
        return bool(layer.addFeatures(QgsVectorLayerUtils.makeFeatureCompatible(feature, layer)))

    return _edit(layer, tr("Add control"), lambda: all(map(added, points)))


class ControlTool(QgsMapTool):
    """`dragged` has a point's old and present place in the layer's CRS.

    `editing` has the layer that is about to be changed, for QGIS's undo to apply to.
    """

    dragged = pyqtSignal(QgsPointXY, QgsPointXY)
    dropped = pyqtSignal()
    refused = pyqtSignal()
    editing = pyqtSignal(QgsVectorLayer)

    def __init__(self, canvas: QgsMapCanvas, layer: Callable[[], Any]) -> None:
        super().__init__(canvas)
        self._layer, self._snap = layer, QgsSnapIndicator(canvas)
        self._held: tuple[int, int, QgsPointXY] | None = None
        self._pressed: Any = None
        self._is_dragging = False
        self.setCursor(Qt.CursorShape.CrossCursor)

    def _picked(self, event: QgsMapMouseEvent) -> tuple[int, int, QgsPointXY] | None:
        """The feature, its vertex and its place."""
        layer, at = self._layer(), event.originalMapPoint()
        reach = REACH * self.canvas().mapUnitsPerPixel()
        box = QgsRectangle(at.x() - reach, at.y() - reach, at.x() + reach, at.y() + reach)
        request = QgsFeatureRequest(self.canvas().mapSettings().mapToLayerCoordinates(layer, box))
        near = [
            (feature.id(), number, QgsPointXY(vertex))
            for feature in layer.getFeatures(request)
            for number, vertex in enumerate(feature.geometry().vertices())
        ]
        apart = [self.toMapCoordinates(layer, vertex[2]).distance(at) for vertex in near]
        return near[apart.index(min(apart))] if near and min(apart) <= reach else None

    def _target(self, event: QgsMapMouseEvent) -> QgsPointXY:
        snapped = event.snapPoint()
        self._snap.setMatch(event.mapPointMatch())
        return self.toLayerCoordinates(self._layer(), snapped)

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self.let_go()
        if self._layer() is not None:
            self._held, self._pressed = self._picked(event), event.originalPixelPoint()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._layer() is None:
            return
        target = self._target(event)
        if self._held and event.buttons() & Qt.MouseButton.LeftButton:
            self._is_dragging |= (
                event.originalPixelPoint() - self._pressed
            ).manhattanLength() > SLACK
            if self._is_dragging:
                self.dragged.emit(self._held[2], target)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        layer, held, done = self._layer(), self._held, True
        if layer is None or self._pressed is None:
            return
        target, is_left = self._target(event), event.button() == Qt.MouseButton.LeftButton
        self.editing.emit(layer)
        if held and self._is_dragging:
            done = _edit(
                layer,
                tr("Move control"),
                lambda: _move(layer, *held[:2], target),
            )
        elif held and event.button() == Qt.MouseButton.RightButton:
            done = _edit(layer, tr("Delete control"), lambda: _delete(layer, *held[:2]))
        elif is_left and not held:
            done = add_points(layer, [target])
        self.let_go()
        if not done:
            self.refused.emit()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.let_go()

    def let_go(self) -> None:
        was_dragging = self._is_dragging
        self._held, self._pressed, self._is_dragging = None, None, False
        if was_dragging:
            self.dropped.emit()

    def deactivate(self) -> None:
        self.let_go()
        self._snap.setMatch(QgsPointLocator.Match())
        super().deactivate()


def _delete(layer: QgsVectorLayer, feature: int, part: int) -> bool:
    geometry = layer.getFeature(feature).geometry()
    if geometry.constGet().partCount() > 1:
        return bool(geometry.deletePart(part) and layer.changeGeometry(feature, geometry))
    return bool(layer.deleteFeature(feature))
