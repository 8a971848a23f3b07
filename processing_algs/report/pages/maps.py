"""The report's map, with its legend, scale bar and reference ellipse."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsLayoutItem,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsMapLayerStyle,
    QgsPrintLayout,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ....core.arrays import Places
from ....core.errors.verdict import Figures
from ....core.text import figure, length_text, tr
from ....core.units import round_down
from ...gis.geodesy import geodesics
from ...gis.ground import is_on_earth, metres_per_unit, transform, utm_code, wgs84
from ...outputs.storage.record import IN_PACKAGE
from ...outputs.tables.ellipses import confidence_name
from ...run import Run
from .items import find, set_texts, with_font


@dataclass(frozen=True)
class Shown:
    """A layer of the project, how this map styles it, and its name in the legend if it has one."""

    layer: QgsMapLayer
    style: Callable[[Any], None] | None
    legend: str | None


@dataclass(frozen=True)
class View:
    """What the maps show. A view `wraps` across the antimeridian."""

    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle
    metres: float
    wraps: bool


def choose_view(run: Run, layers: list[QgsMapLayer]) -> View:
    """In the first layer's CRS if that is true to scale; else in the UTM zone."""
    results_crs = crs = layers[0].crs()
    edges = np.concatenate([_edge(layer.extent()) for layer in layers])
    wraps = False
    if is_on_earth(results_crs):
        steps = np.array([0, 1, 1j]) * np.ptp(edges.real) / 1000
        degrees = transform(run, edges.mean() + steps, results_crs, wgs84())
        true = np.abs(geodesics(degrees[0], degrees[1:]))
        if (
            results_crs.isGeographic()
            or np.abs(true / abs(steps[1]) / metres_per_unit(results_crs) - 1).max() > 0.012
        ):
            polar = 32661 if degrees[0].imag >= 0 else 32761
            code = utm_code(degrees[0]) if abs(degrees[0].imag) < 84 else polar
            crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
            wraps = bool(
                np.ptp((transform(run, edges, results_crs, wgs84()).real + 180) % 360) > 180
            )
            edges = transform(run, edges, results_crs, crs)
    bounds = (
        np.nanmin(edges.real),
        np.nanmin(edges.imag),
        np.nanmax(edges.real),
        np.nanmax(edges.imag),
    )
    extent = QgsRectangle(*map(float, bounds))
    extent.scale(1.1)
    return View(crs, extent, metres_per_unit(crs), wraps)


def crs_text(view: View, results_crs: QgsCoordinateReferenceSystem) -> str:
    """Names the map's CRS, and that of the results if it is another."""
    text = f"{view.crs.authid()} {view.crs.description()}".strip() or tr("local grid in metres")
    if view.crs != results_crs:
        text += tr(". Coordinates above: {crs}").format(crs=results_crs.authid())
    return tr("Map: {crs}").format(crs=text)


def reprojected(run: Run, layer: QgsMapLayer, crs: QgsCoordinateReferenceSystem) -> QgsMapLayer:
    """A copy in another CRS. On the fly, QGIS leaves out what lies past the antimeridian."""
    if isinstance(layer, QgsVectorLayer):
        request = QgsFeatureRequest().setDestinationCrs(crs, run.context.transformContext())
        return layer.materialize(request)
    path = QgsProcessingUtils.generateTempFilename("warped.tif")
    file, _, table = layer.source().partition(IN_PACKAGE)
    gdal.Warp(path, f"GPKG:{file}:{table}" if table else file, dstSRS=crs.authid())
    return QgsRasterLayer(path, layer.name())


def _edge(box: QgsRectangle) -> Places:
    x, y = np.linspace([box.xMinimum(), box.yMinimum()], [box.xMaximum(), box.yMaximum()], 9).T
    return (x + 1j * y[:, None]).ravel()


def fill_map(layout: QgsPrintLayout, suffix: str, view: View, shown: list[Shown]) -> None:
    """Fill the items `map`, `legend` and `scale_bar` whose ids have this suffix."""
    frame = find(layout, f"map{suffix}", QgsLayoutItemMap)
    legend = find(layout, f"legend{suffix}", QgsLayoutItemLegend)
    if frame:
        frame.setCrs(view.crs)
        frame.setLayers([one.layer for one in shown])
        frame.setKeepLayerSet(True)
        # The styles belong to the map, so the user's layers stay as they are.
        frame.setLayerStyleOverrides(
            {one.layer.id(): _style_xml(one.layer, one.style) for one in shown if one.style}
        )
        frame.setKeepLayerStyles(True)
        size = frame.sizeWithUnits()
        frame.setExtent(view.extent)
        frame.attemptResize(size)
        frame.zoomToExtent(view.extent)
        _fill_scale_bar(find(layout, f"scale_bar{suffix}", QgsLayoutItemScaleBar), frame, view)
    if legend:
        legend.setAutoUpdateModel(False)
        root = legend.model().rootGroup()
        root.removeAllChildren()
        for one in shown:
            if one.legend:
                node = root.addLayer(one.layer)
                node.setUseLayerName(False)
                node.setName(one.legend)
                node.setCustomProperty("legend/title-label", one.legend)
                if isinstance(one.layer, QgsRasterLayer):  # its first entry is the band's number
                    count = len(legend.model().layerLegendNodes(node))
                    QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, count)))
                legend.model().refreshLayerLegend(node)
        legend.setLinkedMap(None)  # linking anew makes it take the map's styles
        legend.setLinkedMap(frame)
        legend.refresh()


def _style_xml(layer: QgsMapLayer, apply: Callable[[Any], None]) -> str:
    copy, style = layer.clone(), QgsMapLayerStyle()
    apply(copy)
    style.readFromLayer(copy)
    return style.xmlData()


def _metres_per_mm(frame: QgsLayoutItemMap, view: View) -> float:
    return view.metres * frame.extent().width() / frame.rect().width()


def _fill_scale_bar(bar: QgsLayoutItemScaleBar | None, frame: QgsLayoutItemMap, view: View) -> None:
    if bar:
        segment = round_down(21 * _metres_per_mm(frame, view), (1, 2, 2.5, 5))
        units = QgsUnitTypes.DistanceUnit
        bar.setLinkedMap(frame)
        bar.setTextFormat(with_font(bar.textFormat()))
        bar.setUnits(units.DistanceMeters if view.crs.isValid() else units.DistanceUnknownUnit)
        bar.setUnitLabel("km" if segment >= 1000 else "m")
        bar.setMapUnitsPerScaleBarUnit(1000 if segment >= 1000 else 1)
        bar.setUnitsPerSegment(segment)
        bar.resizeToMinimumWidth()


def mark_worst(layout: QgsPrintLayout, suffix: str, place: complex) -> None:
    frame = find(layout, f"map{suffix}", QgsLayoutItemMap)
    marker = find(layout, f"worst_marker{suffix}", QgsLayoutItem)
    if frame and marker:
        extent, box = frame.extent(), frame.rect()
        x = (place.real - extent.xMinimum()) / extent.width() * box.width()
        y = (extent.yMaximum() - place.imag) / extent.height() * box.height()
        _centre(marker, frame.mapToScene(x, y))


def size_reference_ellipse(layout: QgsPrintLayout, view: View, figures: Figures) -> None:
    """To a round size, at the scale of the ellipses on the map."""
    frame = find(layout, "map", QgsLayoutItemMap)
    shape = find(layout, "reference_ellipse", QgsLayoutItemShape)
    if frame and shape:
        per_mm = _metres_per_mm(frame, view) / figures["exaggeration"]
        major = round_down(min(shape.rect().width() / 2, shape.rect().height()) * per_mm)
        middle = shape.mapToScene(shape.rect().center())
        shape.attemptResize(QgsLayoutSize(2 * major / per_mm, major / per_mm))
        _centre(shape, middle)
        caption = tr(
            "Semi-axes of {major} and {minor}. Ellipses: {level}, enlarged ×{factor}."
        ).format(
            major=length_text(major),
            minor=length_text(major / 2),
            level=confidence_name(figures["confidence"]),
            factor=figure(figures["exaggeration"], 6),
        )
        set_texts(layout, {"reference_label": caption})


def _centre(item: QgsLayoutItem, point: Any) -> None:
    item.setReferencePoint(QgsLayoutItem.ReferencePoint.Middle)
    item.attemptMove(QgsLayoutPoint(point.x(), point.y()))
