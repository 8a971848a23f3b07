"""Draw the maps in docs/images from the shipped samples."""

from __future__ import annotations

import gc
import re
import sys
import tempfile
from pathlib import Path
from typing import Any

import checkout
import numpy as np
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsLayerTree,
    QgsLayerTreeModel,
    QgsLayoutExporter,
    QgsLegendRenderer,
    QgsLegendSettings,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QFont, QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

from flight_accuracy.plugin.command import start_qgis
from flight_accuracy.plugin.design_job import run_design
from flight_accuracy.plugin.job import run_algorithm, run_job, sample_job
from flight_accuracy.processing_algs.gis.provenance import load_metadata
from flight_accuracy.processing_algs.resources import SAMPLES

IMAGES = checkout.ROOT / "docs/images"
WIDTH, LEGEND = 1000, 290
FOLDER = Path(tempfile.mkdtemp())


def run(name: str, outputs: str, **parameters: Any) -> list[QgsMapLayer]:
    """The layers of these outputs, as they open from files."""
    paths = {
        output: str(FOLDER / f"{name}-{output}.{'tif' if output == 'RASTER' else 'gpkg'}")
        for output in outputs.split()
    }
    run_algorithm(name, parameters | paths, QgsProject.instance(), QgsProcessingFeedback())
    layers = [(QgsRasterLayer if o == "RASTER" else QgsVectorLayer)(p) for o, p in paths.items()]
    for layer in layers:
        load_metadata(layer)
        layer.setName(layer.metadata().title())
    return layers


def blank(width: int, height: int) -> QImage:
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    return image


def draw(name: str, layers: list[QgsMapLayer], height: int) -> None:
    settings, tree = QgsMapSettings(), QgsLayerTree()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(WIDTH - LEGEND, height))
    settings.setOutputDpi(96)
    extent = settings.fullExtent()
    extent.scale(1.2)
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = blank(WIDTH, height)
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.drawImage(0, 0, job.renderedImage())
    for layer in layers:
        tree.addLayer(layer).setName(layer.name().replace(" (", "|("))
    legend, model = QgsLegendSettings(), QgsLayerTreeModel(tree)
    for node in tree.findLayers():
        # Later QGIS heads a raster's classes with the band's name.
        labels = [own.data(Qt.ItemDataRole.DisplayRole) for own in model.layerLegendNodes(node)]
        if labels and labels[0].startswith("Band "):
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, len(labels))))
            model.refreshLayerLegend(node)
    legend.setWrapChar("|")
    for kind in (QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Style.SymbolLabel):
        style = legend.style(kind)
        style.setFont(QFont("Liberation Sans", 9))
        legend.setStyle(kind, style)
    context = QgsRenderContext.fromQPainter(painter)
    painter.translate(WIDTH - LEGEND, 10)
    painter.scale(context.scaleFactor(), context.scaleFactor())
    QgsLegendRenderer(model, legend).drawLegend(context)
    painter.end()
    image.save(str(IMAGES / f"{name}.png"))


def report(sample: str, picture: str, carry_out: Any) -> None:
    project = QgsProject.instance()
    name = carry_out(sample_job(sample, FOLDER), FOLDER, project, QgsProcessingFeedback())
    layout = project.layoutManager().layoutByName(name)
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=85).save(str(IMAGES / f"{picture}.png"))
    project.clear()


def coverage() -> None:
    sys.path.append(str(checkout.ROOT / "tests"))
    from support import maps, rasters

    corners, heights = rasters.county()
    dem = rasters.landscape(FOLDER / "county.tif", heights, 32_000 + 22_000j, 40)
    asked = {"GSD": 0.1, "FORWARD_OVERLAP": 60, "SIDE_OVERLAP": 30}
    area, camera = maps.polygon(corners), "Vexcel UltraCam Eagle M3 (80 mm)"
    (lines,) = run("planflightlines", "OUTPUT", INPUT=area, DEM=dem, CAMERA=camera, **asked)
    (covered,) = run("checkcoverage", "RASTER", LINES=lines, DEM=dem)
    (ellipses,) = run(
        "bundleaccuracy", "ELLIPSES", LINES=lines, DEM=dem, AREA=area, GNSS_SIGMA=0.05
    )
    project = QgsProject.instance()
    inputs = {"ELLIPSES": ellipses, "COVERAGE": covered, "LINES": lines, "TITLE": "County"}
    inputs["OUTPUT"] = str(FOLDER / "county.pdf")
    name = run_algorithm("accuracyreport", inputs, project, QgsProcessingFeedback())["LAYOUT"]
    exporter = QgsLayoutExporter(project.layoutManager().layoutByName(name))
    exporter.renderPageToImage(2, dpi=85).save(str(IMAGES / "coverage.png"))
    project.clear()


def planning() -> None:
    area = str(SAMPLES / "drone/area.geojson")
    (lines,) = run("planflightlines", "OUTPUT", INPUT=area)
    plan = {"LINES": lines, "AREA": area}
    new, control = run("suggestcontrol", "SUGGESTED ALL_CONTROL", MODEL=1, COUNT=8, **plan)
    _, raster = run("bundleaccuracy", "ELLIPSES RASTER", CONTROL=control, **plan)
    draw("suggested", [new, lines, raster], 480)

    (sites,) = run("bundleaccuracy", "ELLIPSES", CONTROL=control, SPACING=130, **plan)
    random, source = np.random.default_rng(7), f"Point?crs={lines.crs().authid()}&field=name:string"
    surveyed, measured = (QgsVectorLayer(source, "", "memory") for _ in range(2))
    for number, site in enumerate(sites.getFeatures()):
        place = site.geometry().centroid()
        moved = QgsGeometry(place)
        moved.translate(*random.normal(0, 1.3 * site["sigma_e"], 2) + [0.15 * (number == 12), 0])
        for layer, geometry in ((surveyed, place), (measured, moved)):
            feature = QgsFeature(layer.fields())
            feature.setAttributes([f"C{number + 1}"])
            feature.setGeometry(geometry)
            layer.dataProvider().addFeatures([feature])
    vectors = run("checkpoints", "OUTPUT", SURVEYED=surveyed, MEASURED=measured, RASTER=raster)
    draw("check-points", vectors, 480)


def surveys() -> None:
    axis = str(SAMPLES / "triangle-chain/lines.geojson")
    draw("triangle-chain", run("trianglechain", "ELLIPSES OUTPUT", LINES=axis), 300)
    bases = {"START_BASE": 288.185, "END_BASE": 368.831}
    table = str(SAMPLES / "rhombus-chain/angles.csv")
    draw("rhombus-chain", run("adjustrhombuschain", "POINTS OUTPUT", TABLE=table, **bases)[:1], 260)
    files = {"CONTROL": "control.csv", "TABLE": "directions.csv"}
    inputs = {name: str(SAMPLES / "point-fix" / file) for name, file in files.items()}
    draw("point-fix", run("fixpoint", "OUTPUT FIGURE ELLIPSES", ANGLE_UNIT=1, **inputs), 420)

    tables = {
        name.upper(): str(SAMPLES / f"circle-test/{name}.csv") for name in ("angles", "diameters")
    }
    run("circletest", "OUTPUT", REPORT=str(FOLDER / "circle.html"), **tables)
    chart = re.findall("<svg.*?</svg>", (FOLDER / "circle.html").read_text("utf-8"), re.DOTALL)[0]
    renderer = QSvgRenderer(chart.encode())
    image = blank(WIDTH, round(WIDTH * renderer.viewBoxF().height() / renderer.viewBoxF().width()))
    painter = QPainter(image)
    renderer.render(painter)
    painter.end()
    image.save(str(IMAGES / "circle-test.png"))


if __name__ == "__main__":
    application, plugin = start_qgis()
    report("block", "block", run_job)
    report("county", "tender", run_design)
    coverage()
    planning()
    surveys()
    gc.collect()  # layers that outlive QGIS crash
    plugin.unload()
    application.exitQgis()
