"""What the panel does with its settings besides predicting: apply an option, save a profile."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QIODevice, QSaveFile

from ...core.text import tr
from ...processing_algs.carried import carried_by
from ...processing_algs.formats.heads import heads_json
from ...processing_algs.gis.provenance import with_metadata
from ...processing_algs.outputs.display.styles import style_lines
from ...processing_algs.outputs.storage.drafts import unwritable
from ...processing_algs.predict.bundle_accuracy import BundleAccuracy
from ...processing_algs.profile import NO_PROFILE, read_profile
from .form import Form


def points_in(path: str, layer: QgsVectorLayer, only: str = "true") -> list[QgsPointXY]:
    """Those of a file that an expression selects, in the layer's CRS."""
    found = QgsVectorLayer(path)
    to_layer = QgsCoordinateTransform(found.crs(), layer.crs(), QgsProject.instance())
    return [to_layer.transform(one.geometry().asPoint()) for one in found.getFeatures(only)]


def option_values(files: dict[str, Any], key: str, form: Form) -> dict[str, Any]:
    """The settings of one of the compared options. Its lines join the project as a new layer."""
    (row,) = (row for row in QgsVectorLayer(files["OUTPUT"]).getFeatures() if row["option"] == key)
    values: dict[str, Any] = {}
    for name, text in (word.split("=") for word in row["settings"].split()):
        if name == "LINES":
            lines, old = (
                QgsVectorLayer(files[text]).materialize(QgsFeatureRequest()),
                form.layer("LINES"),
            )
            lines.setName(f"{old.name()} – {row['change']}")
            lines.setMetadata(with_metadata(old).metadata())  # its area and its settings
            style_lines(lines)
            values[name] = QgsProject.instance().addMapLayer(lines).id()
        else:
            values[name] = json.loads(text)
    return values


def save_profile(form: Form, path: Path) -> None:
    """All that is in force but for the layers: what the lines carry, the profile, and the form."""
    typed = form.typed()
    source, inherits = typed.pop("PROFILE", None), typed.pop("INHERIT", True)
    profile = read_profile(source, BundleAccuracy().create()) if source else NO_PROFILE
    carried = carried_by(form.layer("LINES") if inherits else None)
    inputs = (carried.typed if source else carried.values) | profile.stated | typed
    content: dict[str, Any] = {"name": path.stem, "inputs": inputs}
    if profile.rig and "CAMERA" not in typed:
        content["heads"] = json.loads(heads_json(profile.rig))
    file = QSaveFile(str(path))
    text = json.dumps(content, indent=2, ensure_ascii=False)
    if not (
        file.open(QIODevice.OpenModeFlag.WriteOnly) and file.write(text.encode()) and file.commit()
    ):
        raise unwritable(tr("The profile"), path, file.errorString())
