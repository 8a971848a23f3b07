"""What a layer remembers of the run that wrote it."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsVectorLayer

VOCABULARY = "flight_accuracy"


def is_file(path: str) -> bool:
    try:
        return Path(path).is_file()
    except OSError:  # the source of a layer may be too long for a path
        return False


def is_result(layer: QgsMapLayer) -> bool:
    """By the metadata that it has loaded."""
    return VOCABULARY in layer.metadata().keywords()


def side_file_by_full_name(layer: QgsMapLayer, suffix: str) -> str | None:
    """a.tif.qml, which stands in for a.qml where that name is taken."""
    path = layer.source().split("|")[0] + suffix
    return path if layer.providerType() in ("ogr", "gdal") and is_file(path) else None


def load_metadata(layer: QgsMapLayer) -> None:
    """Read the metadata's side file, which only the desktop does by itself."""
    if path := side_file_by_full_name(layer, ".qmd"):
        layer.loadNamedMetadata(path)
    elif not is_result(layer):
        layer.loadDefaultMetadata()


def with_metadata(layer: QgsVectorLayer) -> QgsVectorLayer:
    """The layer, or its file opened again with the metadata. The user's layer stays as it is."""
    if not is_result(layer) and layer.providerType() == "ogr":
        layer = QgsVectorLayer(layer.source(), "", "ogr", QgsVectorLayer.LayerOptions(False))
        load_metadata(layer)
    return layer


def stored_record(layer: QgsVectorLayer | None) -> dict[str, Any]:
    """The figures and warnings of its record, or nothing."""
    if layer is None:
        return {}
    try:
        record = json.loads("".join(with_metadata(layer).metadata().keywords(VOCABULARY)[:1]))
        return {"figures": dict(record["figures"]), "warnings": list(map(str, record["warnings"]))}
    except (KeyError, TypeError, ValueError):
        return {}
