"""Results open under the user's points and lines, and over all else."""

from itertools import permutations

import pytest
from qgis.core import QgsRasterLayer, QgsVectorLayer
from support.maps import lines, points, polygon
from support.plans import corners
from support.rasters import dem

from flight_accuracy.processing_algs.outputs.display.layer_order import put_in_order
from flight_accuracy.processing_algs.outputs.storage.record import Record, store_record


@pytest.mark.parametrize("arrival", list(permutations(["suggested", "ellipses", "raster"])))
@pytest.mark.parametrize("position", [0, -1])
def test_in_whatever_order_and_place_they_arrive(project, tmp_path, arrival, position):
    own = {
        "control": points([0]),
        "lines": lines([[0, 9]]),
        "area": polygon(corners(9, 9)),
        "roads": lines([[0, 9]]),
    }
    results = {
        "suggested": points([0]),
        "ellipses": QgsVectorLayer("Polygon", "", "memory"),
        "raster": QgsRasterLayer(dem(tmp_path / "a.tif", abs)),
    }
    root = project.layerTreeRoot()
    for name, layer in own.items():
        root.addLayer(project.addMapLayer(layer, False)).setName(name)
    for name in arrival:
        store_record(results[name], name, Record())
        root.insertLayer(position, project.addMapLayer(results[name], False)).setName(name)
        put_in_order(project, results[name], {own["lines"].id()})
    order = ["suggested", "control", "lines", "ellipses", "raster", "area", "roads"]
    assert [node.name() for node in root.children()] == order
