"""Where a result goes in the layer tree, so that it neither hides the plan nor is hidden."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...gis.features import LINE, POINT, POLYGON
from ...gis.provenance import is_result

REPORT_GROUP = "flight_accuracy/report"  # marks the group that holds a layout's layers
RUN_GROUP = "flight_accuracy/run"  # marks that of one run's results, with its key
AREA_RANK, RASTER_RANK = 2, 3


def _rank(layer: QgsMapLayer) -> int | None:
    """Lower ranks lie on top: points, lines, polygons, rasters. None for a table."""
    if not isinstance(layer, QgsVectorLayer):
        return RASTER_RANK
    return {POINT: 0, LINE: 1, POLYGON: AREA_RANK}.get(layer.geometryType())


def put_in_order(
    project: QgsProject, layer: QgsMapLayer, inputs: set[str], group: tuple[str, str] | None = None
) -> None:
    """Directly under what must stay visible, and so above the area, the DEM and any base map.

    That is results of a lower rank, the points and lines among the `inputs` (ids or sources), and
    those on top of the tree. The user's layers are never moved. With a `group`, as its key and its
    name, the results of one run go together.
    """
    root = project.layerTreeRoot()
    if (node := root.findLayer(layer)) is None:
        return
    # In a model, the report has put this file into its hidden group, and Processing takes that.
    parent = root if node.parent().customProperty(REPORT_GROUP) else node.parent()
    if group is None:
        _move(node, parent, inputs)
        return
    ours = [one for one in _groups_in(root) if one.customProperty(RUN_GROUP) == group[0]]
    if not ours:
        # Processing inserts at the current node, which may be in an earlier run's group.
        ours = [
            (parent.parent() if parent.customProperty(RUN_GROUP) else parent).addGroup(group[1])
        ]
        ours[0].setCustomProperty(RUN_GROUP, group[0])
    _move(node, ours[0], inputs)
    _move(ours[0], ours[0].parent(), inputs)


def _move(node: Any, group: QgsLayerTreeGroup, inputs: set[str]) -> None:
    rank, position, on_top = _lowest(_layers_in(node)), 0, True
    for index, child in enumerate(group.children()):
        layers = [] if child is node else _layers_in(child)
        if layers and all(map(is_result, layers)):
            position = index + 1 if _lowest(layers) < rank else position
            continue
        for other in layers:
            if _rank(other) is None or is_result(other):
                continue
            if _lowest([other]) >= AREA_RANK:
                on_top = False
            elif _lowest([other]) < rank and (
                on_top or {other.id(), other.source(), other.name()} & inputs
            ):
                position = index + 1
    group.insertChildNode(position, node.clone())
    node.parent().removeChildNode(node)


def _lowest(layers: list[QgsMapLayer]) -> int:
    """The rank of the one that lies lowest. Tables alone go to the bottom."""
    return max((rank for rank in map(_rank, layers) if rank is not None), default=RASTER_RANK + 1)


def _groups_in(node: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    return [one for child in node.findGroups() for one in (child, *_groups_in(child))]


def cover_area(raster: QgsRasterLayer, area: QgsMapLayer | None) -> None:
    """A filled area would tint a translucent raster, which then gets its pale colours opaque."""
    renderer = area.renderer() if isinstance(area, QgsVectorLayer) else None
    symbols = renderer.symbols(QgsRenderContext()) if renderer else []
    fills = [part.dxfBrushStyle() for symbol in symbols for part in symbol.symbolLayers()]
    shown = raster.renderer()
    if set(fills) <= {Qt.BrushStyle.NoBrush} or not hasattr(shown, "shader"):
        return
    ramp, share = shown.shader().rasterShaderFunction(), shown.opacity()
    items = ramp.colorRampItemList()
    for item in items:
        item.color = QColor.fromRgbF(*(1 - share * (1 - c) for c in item.color.getRgbF()[:3]))
    ramp.setColorRampItemList(items)
    shown.setOpacity(1)


def _layers_in(node: QgsLayerTreeGroup | QgsLayerTreeLayer) -> list[QgsMapLayer]:
    leaves = node.findLayers() if isinstance(node, QgsLayerTreeGroup) else [node]
    return [
        leaf.layer()
        for leaf in leaves
        if leaf.layer() is not None and not node.customProperty(REPORT_GROUP)
    ]
