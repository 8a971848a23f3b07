"""Missions and control lists that were given where a layer belongs."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...core.problems import InputError
from ...core.text import tr
from ..formats.missions.formats import is_mission
from ..gis.features import LINE, POINT
from ..gis.provenance import is_file
from ..run import Run

POINT_LISTS = ("CONTROL", "SURVEYED", "MEASURED")


def refuse_raw_files(run: Run) -> None:
    """Point to the importer. QGIS would only say that it cannot load the layer."""
    for name in ("LINES", "PHOTOS", *POINT_LISTS):
        path = run.value(name)
        if not isinstance(path, str) or not is_file(path):
            continue
        if name == "LINES" and is_mission(path) and not opens_as_layer(path, LINE):
            raise InputError(
                tr(
                    "{label} is a mission, not a layer. Turn it into lines with “Import a flight "
                    "mission” (importmission)."
                ).format(label=run.label(name))
            )
        if name == "PHOTOS" and not opens_as_photos(path):
            raise InputError(
                tr(
                    "{label} is not a layer of photos. Turn a list into one with “Import flown "
                    "photos” (importphotos)."
                ).format(label=run.label(name))
            )
        if name in POINT_LISTS and not opens_as_layer(path):
            raise InputError(
                tr(
                    "{label} is not a layer of points. Turn a list into one with “Import a control "
                    "list” (importcontrol)."
                ).format(label=run.label(name))
            )


def opens_as_photos(path: str) -> bool:
    """OpenDroneMap's shots open as points, but their attitudes and cameras would be lost."""
    layer = QgsVectorLayer(path, "", "ogr", QgsVectorLayer.LayerOptions(False))
    is_shots = {"translation", "rotation"} <= set(layer.fields().names())
    return layer.isValid() and layer.geometryType() == POINT and not is_shots


def opens_as_layer(path: str, kind: object = None) -> bool:
    """Whether QGIS finds geometry in a file: of this kind, or of any."""
    if path.lower().endswith((".kmz", ".wpml")) and is_mission(path):
        return False
    layer = QgsVectorLayer(path, "", "ogr", QgsVectorLayer.LayerOptions(False))
    return layer.isValid() and layer.isSpatial() and kind in (None, layer.geometryType())
