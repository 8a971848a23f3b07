"""The panel's settings in the project: parameters of the bundle, with layers by their ids."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsProject

from ...processing_algs.outputs.storage.record import FORMAT

SCOPE, KEY = "FlightAccuracy", "panel"


def store_settings(project: QgsProject, values: dict[str, Any]) -> None:
    project.writeEntry(SCOPE, KEY, json.dumps({"format": FORMAT, "values": values}))


def stored_settings(project: QgsProject) -> dict[str, Any] | None:
    try:
        return dict(json.loads(project.readEntry(SCOPE, KEY)[0])["values"])
    except (KeyError, TypeError, ValueError):
        return None
