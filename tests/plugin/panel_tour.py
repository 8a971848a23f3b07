"""Run by scripts/tour inside the desktop: the panel under the mouse, and under rough treatment."""

import threading

import processing
from desktop_steps import OUT, canvas, iface, play, project, until, window
from panel_steps import RIGHT, click, map_point, mouse, open_panel, panel, settled
from qgis import utils
from qgis.core import QgsProcessingContext, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QEvent

CONTROL = [10 + 10j, 290 + 10j, 290 + 230j, 10 + 230j, 60 + 60j]


def layer(name):
    return project.mapLayersByName(name)[0]


def set_value(name, value):
    panel().form.wrappers[name].setParameterValue(value, QgsProcessingContext())


def fresh():
    inputs = panel().form.values() | {"ELLIPSES": "TEMPORARY_OUTPUT"}
    return processing.run("flightaccuracy:bundleaccuracy", inputs)


def agrees(figures, results, tolerance):
    for name in ("max_sigma_h", "rms_sigma_h", "max_sigma_z", "rms_sigma_z"):
        assert abs(figures[name] / results[name.upper()] - 1) < tolerance, (name, figures, results)


def follows(count):
    """The estimate after an edit, and then the full run."""
    yield
    estimate = panel().readout.figures
    yield from settled()
    assert layer("Control").featureCount() == count
    results = fresh()
    agrees(estimate, results, 0.02)
    agrees(panel().readout.figures, results, 0.002)


def editing():
    panel().edit.click()
    before, picture = panel().readout.figures, canvas.grab().toImage()
    mouse(QEvent.Type.MouseButtonPress, 60 + 60j)
    for place in (90 + 80j, 150 + 120j):
        mouse(QEvent.Type.MouseMove, place)
    during = panel().readout.figures
    assert during["max_sigma_z"] < 0.9 * before["max_sigma_z"]
    assert canvas.grab().toImage() != picture
    mouse(QEvent.Type.MouseButtonRelease, 150 + 120j)
    yield from follows(5)
    agrees(during, fresh(), 0.02)
    moved = layer("Control").getFeature(5).geometry().asPoint()
    assert moved.distance(map_point(150 + 120j)) < 1
    click(150 + 220j)
    yield from follows(6)
    click(290 + 10j, RIGHT)
    yield from follows(5)
    for _ in range(3):
        iface.mainWindow().findChild(type(iface.actionPan()), "mActionUndo").trigger()
    yield from follows(5)
    assert panel().readout.figures == before
    layer("Control").deleteFeatures([1, 2, 3])
    yield from settled()
    assert "roll" in panel().readout.labels["verdict"].text()
    layer("Control").rollBack()
    yield from settled()
    assert panel().readout.figures == before


def buttons():
    set_value("TARGET_Z", 0.1)
    panel().axis.setCurrentIndex(1)
    yield from until(lambda: "RTK" in panel().readout.labels["options"].text())
    assert "miss" in panel().readout.labels["verdict"].text()
    window.grab().save(str(OUT / "panel.png"))
    panel().report.click()
    yield from until(project.layoutManager().layouts)
    assert project.layoutManager().layouts()[0].itemById("options_table")
    worst = panel().readout.figures["max_sigma_z"]
    panel().next_point.click()
    yield from until(lambda: layer("Control").featureCount() == 6)
    yield from settled()
    assert panel().readout.figures["max_sigma_z"] < 0.9 * worst
    set_value("TARGET_Z", None)
    assert layer("Control").commitChanges()


def options_and_memory():
    """An option is one click away, and a dialog's run tells the panel its settings."""
    panel().axis.setCurrentIndex(0)
    set_value("TARGET_Z", 0.07)
    yield from until(lambda: panel().session.options)
    assert panel().axis.currentIndex() == 1
    before, count = panel().readout.figures["max_sigma_z"], len(project.mapLayers())
    panel().readout.labels["options"].linkActivated.emit("lower")
    yield from settled()
    assert panel().readout.figures["max_sigma_z"] < before
    assert "Flying height (m): 80" in panel().readout.labels["in_force"].text()
    assert len(project.mapLayers()) == count + 1
    closer = panel().form.layer("LINES")
    panel().form.boxes["LINES"].setLayer(layer("Lines"))
    assert "HEIGHT" not in panel().form.values()
    project.removeMapLayer(closer)

    inputs = {"LINES": layer("Lines"), "CONTROL": layer("Control"), "AREA": layer("Area")}
    outputs = dict.fromkeys(["ELLIPSES", "RASTER"], "TEMPORARY_OUTPUT")
    earlier = set(project.mapLayers())
    processing.runAndLoadResults(
        "flightaccuracy:bundleaccuracy", inputs | outputs | {"IMU_SIGMA": 30, "PIXEL": 6}
    )
    assert panel().form.values()["IMU_SIGMA"] == 30
    assert "TARGET_Z" not in panel().form.values()
    set_value("PIXEL", 6)
    yield from settled()
    results = set(project.mapLayers()) - earlier
    assert not results & {one.id() for one in canvas.layers()}
    panel().close()
    assert results & {one.id() for one in canvas.layers()}
    project.removeMapLayers(list(results))
    panel().show()
    panel().readout.labels["in_force"].linkActivated.emit("reset")
    assert "IMU_SIGMA" not in panel().form.values()
    set_value("PIXEL", 3)
    panel().design.click()
    (dialog,) = window.findChildren(QgsProcessingAlgorithmDialogBase)
    assert dialog.mainWidget().wrappers["AREA"].parameterValue() == layer("Area").id()
    dialog.close()
    panel().edit.click()
    yield from settled()


def another_control_layer():
    """Undo takes back the last edit, and a moved point's coordinates follow it."""
    first, fields = layer("Control"), "&".join(f"field={n}:double" for n in ("x", "y", "latitude"))
    other = project.addMapLayer(QgsVectorLayer(f"Point?{fields}", "Other", "memory"))
    other.setCrs(first.crs())
    click(200 + 60j)
    count = first.featureCount()
    panel().form.boxes["CONTROL"].setLayer(other)
    yield
    for place in (40 + 40j, 240 + 40j):
        click(place)
    iface.mainWindow().findChild(type(iface.actionPan()), "mActionUndo").trigger()
    assert (first.featureCount(), other.featureCount()) == (count, 1)
    latitude = next(other.getFeatures())["latitude"]
    mouse(QEvent.Type.MouseButtonPress, 40 + 40j)
    mouse(QEvent.Type.MouseMove, 40 + 151j)
    mouse(QEvent.Type.MouseButtonRelease, 40 + 151j)
    moved = next(other.getFeatures())
    assert [moved["x"], moved["y"]] == list(moved.geometry().asPoint())
    assert abs(moved["latitude"] - latitude - 0.001) < 0.0001
    for edited in (first, other):
        edited.rollBack()
    panel().form.boxes["CONTROL"].setLayer(first)
    project.removeMapLayer(other)
    yield from settled()
    assert "position σ 2 cm" in panel().readout.labels["origins"].text()


def busy():
    set_value("HEIGHT", 90 + len(project.mapLayers()) + panel().form.values().get("HEIGHT", 0) / 20)
    yield from until(lambda: panel().worker.is_busy)


def rough_treatment(items, threads):
    yield from busy()
    panel().cancel.click()
    yield from until(lambda: not panel().worker.is_busy)
    assert not panel().readout.figures
    settings = panel().form.settings()
    assert project.write(str(OUT / "panel.qgz"))
    yield from busy()
    project.removeMapLayer(layer("Area"))
    assert "AREA" not in panel().form.values()
    yield from busy()
    project.clear()
    assert canvas.mapTool() is not panel().tool
    assert "LINES" not in panel().form.values()
    assert not project.isDirty()
    assert project.read(str(OUT / "panel.qgz"))
    assert panel().form.settings() == settings
    project.clear()
    panel().close()
    yield from open_panel(5, 300, 60, CONTROL)
    panel().edit.click()
    yield from busy()
    utils.unloadPlugin("flight_accuracy")
    yield
    assert panel() is None
    assert len(canvas.scene().items()) <= items
    assert threading.active_count() == threads
    layer("Control").startEditing()
    layer("Control").deleteFeature(1)
    yield


def steps():
    items, threads = len(canvas.scene().items()), threading.active_count()
    yield from open_panel(5, 300, 60, CONTROL)
    set_value("PIXEL", 3)
    yield from settled()
    agrees(panel().readout.figures, fresh(), 0.002)
    yield from editing()
    yield from buttons()
    yield from options_and_memory()
    yield from another_control_layer()
    yield from rough_treatment(items, threads)


play(steps(), 30)
