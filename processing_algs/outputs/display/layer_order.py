"""Where a result goes in the layer tree, so that it neither hides the plan nor is hidden."""

from __future__ import annotations

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
)

from ...gis.features import LINE, POINT, POLYGON
from ...gis.provenance import VOCABULARY

REPORT_GROUP = "flight_accuracy/report"  # marks the group that holds a layout's layers
AREA_RANK, RASTER_RANK = 2, 3


def _rank(layer: QgsMapLayer) -> int | None:
    """Lower ranks lie on top: points, lines, polygons, rasters. None for a table."""
    if not isinstance(layer, QgsVectorLayer):
        return RASTER_RANK
    return {POINT: 0, LINE: 1, POLYGON: AREA_RANK}.get(layer.geometryType())


def _is_result(layer: QgsMapLayer) -> bool:
    return VOCABULARY in layer.metadata().keywords()


def put_in_order(project: QgsProject, layer: QgsMapLayer, inputs: set[str]) -> None:
    """Directly under what must stay visible, and so above the area, the DEM and any base map.

    That is results of a lower rank, the points and lines among the `inputs` (ids or sources), and
    those on top of the tree. The user's layers are never moved, and a result stays in its group.
    """
    root, rank = project.layerTreeRoot(), _rank(layer)
    node = root.findLayer(layer)
    if node is None or rank is None:
        return
    # In a model, the report has put this file into its hidden group, and Processing takes that.
    group = root if node.parent().customProperty(REPORT_GROUP) else node.parent()
    position, on_top = 0, True
    for index, child in enumerate(group.children()):
        for other in _layers_in(child):
            other_rank = _rank(other)
            if other_rank is None or other is layer:
                continue
            if _is_result(other):
                position = index + 1 if other_rank < rank else position
            elif other_rank >= AREA_RANK:
                on_top = False
            elif other_rank < rank and (
                on_top or {other.id(), other.source(), other.name()} & inputs
            ):
                position = index + 1
    group.insertChildNode(position, node.clone())
    node.parent().removeChildNode(node)


def _layers_in(node: QgsLayerTreeGroup | QgsLayerTreeLayer) -> list[QgsMapLayer]:
    leaves = node.findLayers() if isinstance(node, QgsLayerTreeGroup) else [node]
    return [
        leaf.layer()
        for leaf in leaves
        if leaf.layer() is not None and not node.customProperty(REPORT_GROUP)
    ]
