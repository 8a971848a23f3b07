"""Play a drone surveyor, an agency's planner and a pilot in the QGIS desktop, and take pictures.

QGIS runs this through `--code`. The environment names the plugin's zip (TOUR_ZIP) and the folder
for the pictures (TOUR_OUT); with TOUR_DIALOGS set, every dialog is pictured too.
"""

from __future__ import annotations

import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import processing
import pyplugin_installer
from desktop_steps import OUT, Steps, canvas, check, iface, play, project, until, window
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QDockWidget,
    QPushButton,
    QTextEdit,
    QToolBar,
    QTreeView,
    QWidget,
)

ORIGIN = QgsPointXY(1_210_000, 6_113_000)
AREA = [(0, 0), (620, -40), (700, 330), (330, 480), (-30, 380)]
CONTROL = [(30, 30), (595, -5), (660, 310), (330, 440), (10, 355), (330, 200)]

registry = QgsApplication.processingRegistry()


def picture(name: str, widget: QWidget = window) -> Steps:
    show_algorithms()
    yield from until(lambda: not canvas.isDrawing())
    yield
    widget.grab().save(str(OUT / f"{name}.png"))


def show_toolbox() -> None:
    for panel in [*window.findChildren(QDockWidget), *window.findChildren(QToolBar)]:
        if panel.parent() is window:
            panel.setVisible(
                panel.objectName() in ("Layers", "ProcessingToolbox", "mDigitizeToolBar")
            )
    docks = [window.findChild(QDockWidget, name) for name in ("Layers", "ProcessingToolbox")]
    window.resizeDocks(docks, [260, 400], Qt.Orientation.Horizontal)


def show_algorithms() -> None:
    tree = window.findChild(QDockWidget, "ProcessingToolbox").findChild(QTreeView)
    model = tree.model()
    (provider,) = model.match(model.index(0, 0), Qt.ItemDataRole.DisplayRole, "Flight Accuracy")
    tree.expandRecursively(provider)
    tree.scrollTo(provider, QTreeView.ScrollHint.PositionAtTop)


def draw(kind: str, name: str, shapes: list[list[tuple[int, int]]]) -> Steps:
    """Click features into a new scratch layer."""
    layer = project.addMapLayer(QgsVectorLayer(f"{kind}?crs=EPSG:3857", name, "memory"))
    iface.setActiveLayer(layer)
    iface.actionToggleEditing().trigger()
    iface.actionAddFeature().trigger()
    yield
    for shape in shapes:
        for x, y in shape:
            at = canvas.getCoordinateTransform().transform(ORIGIN.x() + x, ORIGIN.y() + y)
            click = QPoint(round(at.x()), round(at.y()))
            QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=click)
        if len(shape) > 1:
            QTest.mouseClick(canvas.viewport(), Qt.MouseButton.RightButton, pos=click)
        yield
    check(layer.featureCount() == len(shapes), f"{len(shapes)} features in {name}")
    layer.commitChanges()


def layer_named(start: str) -> Any:
    shown = project.layerTreeRoot().checkedLayers()
    found = [layer for layer in shown if layer.name().startswith(start)]
    check(found, f"a layer {start}")
    return found[0]


def check_order(*names: str) -> None:
    shown = [layer.name() for layer in project.layerTreeRoot().checkedLayers()]
    order = [next(i for i, own in enumerate(shown) if own.startswith(name)) for name in names]
    check(order == sorted(order), f"the layers in the order {names}, not {shown}")


def open_dialog(name: str) -> Any:
    dialog = processing.createAlgorithmDialog(f"flightaccuracy:{name}")
    dialog.resize(900, 700)
    dialog.show()
    return dialog


def run(name: str, **entries: Any) -> Steps:
    """Make these entries in the dialog, leave all else as it is, and press Run.

    The layers must be preselected, and nothing may be warned of but a plan's weak spots.
    """
    dialog = open_dialog(name)
    for parameter, value in entries.items():
        wrapper = dialog.mainWidget().wrappers[parameter]
        wrapper.setParameterValue(value, processing.tools.dataobjects.createContext())
    yield from picture(f"dialog-{name}", dialog)
    dialog.runButton().click()
    yield from until(dialog.runButton().isEnabled)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    check(dialog.wasExecuted() and dialog.results(), f"results from {name}:\n{log}")
    said = "\n".join(line for line in log.partition("Results:")[0].splitlines() if "{" not in line)
    check("Not used" not in said and "_SIGMA" not in said, f"a log in the dialog's words:\n{said}")
    dialog.close()


def notice() -> str:
    """Ours. QGIS's own, that a task is complete, lies over it for a few seconds."""
    bar = iface.messageBar()
    for item in [item for item in bar.items() if item.title() != "Flight Accuracy"]:
        bar.popWidget(item)
    return " ".join(item.text() for item in bar.items())


def new_project(crs: str) -> Steps:
    iface.newProject(False)
    check(not notice(), "no notice from the last project")
    project.setCrs(QgsCoordinateReferenceSystem(crs))
    yield


def show_all_of(layer: Any) -> None:
    extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
    extent.scale(1.15)
    canvas.setExtent(extent)
    canvas.refresh()


def traces() -> list[object]:
    """What the plugin has put into QGIS."""
    entries = [entry for entry in iface.pluginMenu().actions() if entry.text() == "Flight Accuracy"]
    return [*entries, *(p for p in registry.providers() if p.id() == "flightaccuracy")]


def surveyor() -> Steps:
    """From a drawn field to its report. Each dialog finds the layers of the step before."""
    yield from new_project("EPSG:3857")
    canvas.setExtent(QgsRectangle(-110, -150, 780, 600) + (ORIGIN - QgsPointXY(0, 0)))
    yield from draw("Polygon", "Area", [AREA])
    yield from run("planflightlines")
    yield from draw("Point", "Control", [[place] for place in CONTROL])
    yield from picture("plan")
    yield from run("bundleaccuracy", TARGET=0.1)
    check_order("Control", "Flight lines", "Error ellipses", "Error in plan", "Area")
    check("the target of 10 cm" in notice(), f"the verdict in the message bar, not {notice()}")
    check(layer_named("Error in plan").renderer().opacity() == 1, "a raster that covers the area")
    yield from run("accuracyreport")
    yield from picture("result")
    iface.messageBar().currentItem().findChildren(QPushButton)[-1].click()
    (designer,) = iface.openLayoutDesigners()
    designer.window().resize(1400, 800)
    yield
    designer.view().zoomWidth()
    designer.view().verticalScrollBar().setValue(designer.view().verticalScrollBar().minimum())
    yield from picture("report", designer.window())
    designer.close()


def planner() -> Steps:
    """From a county's polygon to the tender's PDF, in one dialog with six entries."""
    yield from new_project("EPSG:25832")
    county = Path(sys.modules["flight_accuracy"].__file__).parent / "resources/samples/county"
    project.addMapLayer(QgsRasterLayer(str(county / "dem.tif"), "DEM"))
    show_all_of(project.addMapLayer(QgsVectorLayer(str(county / "area.geojson"), "County")))
    entries = {"CAMERA": "Leica DMC III", "GSD": 0.2, "GNSS_SIGMA": 0.05, "TITLE": "County"}
    yield from run("specificationtoreport", TARGET=0.3, TARGET_Z=0.5, **entries)
    check("report is ready" in notice(), f"the report's notice, not {notice()}")
    check(project.layoutManager().layouts()[0].itemById("map_d"), "the tender's pages")
    check(layer_named("Flight lines – County").wkbType() == QgsWkbTypes.Type.LineStringZ, "the DEM")
    check(layer_named("Error ellipses").renderer().type() == "graduatedSymbol", "styled ellipses")
    check_order("All control", "Flight lines", "Error ellipses", "Error in plan", "County")
    yield from picture("tender")


def pilot() -> Steps:
    """Just landed, with no control: import the photos, check the coverage, and see the gap."""
    yield from new_project("EPSG:25832")
    with TemporaryDirectory() as folder:
        photos = [(strip, k) for strip in range(5) for k in range(16)[:: (-1) ** strip]]
        rows = [
            f"{strip}_{k}.jpg {650_000 + 20 * k} {5_320_000 + 70 * strip} 100"
            for strip, k in photos
            if not (strip in (1, 2) and 4 < k < 11)
        ]
        (listed := Path(folder) / "geo.txt").write_text("\n".join(["EPSG:25832", *rows]))
        yield from run("importphotos", INPUT=str(listed))
    yield from run("checkcoverage", HEIGHT=100, CAMERA="DJI Mavic 3 Enterprise")
    check("The coverage has gaps" in notice(), f"the gap in the message bar, not {notice()}")
    check(layer_named("Gaps").featureCount(), "the gap on the map")
    show_all_of(layer_named("Footprints"))
    yield from picture("gap")
    project.removeAllMapLayers()
    check(not notice(), "no notice of a layer that is gone")


def tour() -> Steps:
    window.resize(1400, 800)
    pyplugin_installer.instance().installFromZipFile(os.environ["TOUR_ZIP"])
    yield
    utils.unloadPlugin("flight_accuracy")
    modules = [name for name in sys.modules if name.startswith("flight_accuracy")]
    check(not traces() and not modules, f"nothing left after disabling: {traces()} {modules}")
    utils.loadPlugin("flight_accuracy")
    utils.startPlugin("flight_accuracy")
    utils.reloadPlugin("flight_accuracy")
    check(len(traces()) == 2, "one menu and one provider after reloading")
    iface.messageBar().clearWidgets()

    show_toolbox()
    yield
    sample: QAction = traces()[0].menu().actions()[0]
    sample.trigger()
    yield from picture("sample")
    check(project.layoutManager().layouts(), "the sample's report")

    yield from surveyor()
    yield from planner()
    yield from pilot()

    if os.environ.get("TOUR_DIALOGS"):
        for algorithm in registry.providerById("flightaccuracy").algorithms():
            dialog = open_dialog(algorithm.name())
            yield from picture(f"all-{algorithm.name()}", dialog)
            dialog.close()


play(tour(), 150)
