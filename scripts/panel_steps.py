"""Open the panel on a plan, and work it with the mouse."""

from __future__ import annotations

import os
from importlib import import_module
from typing import Any

import pyplugin_installer
from desktop_steps import Steps, canvas, iface, project, until, window
from qgis import utils
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QToolBar

ORIGIN = 650_000 + 5_320_000j
LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


def map_point(place: complex) -> QgsPointXY:
    return QgsPointXY((ORIGIN + place).real, (ORIGIN + place).imag)


def add_layer(name: str, kind: str, shapes: list[list[complex]]) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:25832&field=name:string", name, "memory")
    for number, shape in enumerate(shapes, 1):
        text = ", ".join(f"{point.x()} {point.y()}" for point in map(map_point, shape))
        feature = QgsFeature(layer.fields())
        feature.setAttributes([f"P{number}"])
        feature.setGeometry(
            QgsGeometry.fromWkt(f"{kind}({f'({text})' if kind == 'Polygon' else text})")
        )
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return project.addMapLayer(layer)


def panel() -> Any:
    return window.findChild(QDockWidget, "flightAccuracyPanel")


def open_panel(strips: int, length: float, spacing: float, control: list[complex]) -> Steps:
    """With the layers Area, Lines and Control, which it finds by itself."""
    window.resize(1200, 760)
    if "flight_accuracy" not in utils.plugins:
        pyplugin_installer.instance().installFromZipFile(os.environ["TOUR_ZIP"])
    for own in [*window.findChildren(QDockWidget), *window.findChildren(QToolBar)]:
        if own.parent() is window:
            own.setVisible(own.objectName() in ("mDigitizeToolBar", "mPluginToolBar"))
    top = 1j * spacing * (strips - 1)
    area = add_layer("Area", "Polygon", [[0, length, length + top, top, 0]])
    lines = add_layer(
        "Lines",
        "LineString",
        [[1j * spacing * k, length + 1j * spacing * k] for k in range(strips)],
    )
    points = add_layer("Control", "Point", [[place] for place in control])
    styles = import_module("flight_accuracy.processing_algs.outputs.display.styles")
    styles.style_area(area)
    styles.style_lines(lines)
    styles.style_control(points)
    yield
    iface.messageBar().clearWidgets()
    window.findChild(QToolBar, "mPluginToolBar").actions()[-1].trigger()
    yield
    extent = area.extent()
    extent.scale(1.12)
    canvas.setExtent(extent)
    canvas.refresh()


def settled() -> Steps:
    yield from until(lambda: panel().session.is_settled and not canvas.isDrawing())


def mouse(kind: QEvent.Type, place: complex, button: Qt.MouseButton = LEFT) -> None:
    """Qt 5's QTest cannot move the mouse with a button held."""
    at = canvas.getCoordinateTransform().transform(map_point(place))
    changed = Qt.MouseButton.NoButton if kind == QEvent.Type.MouseMove else button
    held = Qt.MouseButton.NoButton if kind == QEvent.Type.MouseButtonRelease else button
    pixel = QPointF(QPoint(round(at.x()), round(at.y())))
    QApplication.sendEvent(
        canvas.viewport(), QMouseEvent(kind, pixel, changed, held, Qt.KeyboardModifier.NoModifier)
    )


def click(place: complex, button: Qt.MouseButton = LEFT) -> None:
    mouse(QEvent.Type.MouseButtonPress, place, button)
    mouse(QEvent.Type.MouseButtonRelease, place, button)
