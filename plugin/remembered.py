"""What a project remembers of the last steps, for the panel and for the next dialog.

The panel's entry has parameters of the bundle, with layers by their ids. The other has the results.
"""

from __future__ import annotations

import json
import re
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer

from ..processing_algs.carried import TRAVELLING
from ..processing_algs.gis.features import LINE, POINT, POLYGON
from ..processing_algs.gis.provenance import is_result, stored_record
from ..processing_algs.hooks import Step
from ..processing_algs.outputs.display.layer_order import REPORT_GROUP
from ..processing_algs.outputs.storage.record import FORMAT

SCOPE, PANEL, RESULTS = "FlightAccuracy", "panel", "results"
FLIGHTS, PLAN_LAYERS = ("LINES", "PHOTOS"), ("LINES", "PHOTOS", "CONTROL", "AREA", "DEM")
# The input that an output is for the next step, where that is not its own name.
_ROLES = {
    **dict.fromkeys(["planflightlines:OUTPUT", "importmission:OUTPUT", "FLIGHT_LINES"], "LINES"),
    **dict.fromkeys(["importcontrol:OUTPUT", "ALL_CONTROL"], "CONTROL"),
    "importphotos:OUTPUT": "PHOTOS",
    "checkcoverage:RASTER": "COVERAGE",
    "compareoptions:OUTPUT": "OPTIONS",
}
_OF_ONE_RUN = ("SPACING", "EXAGGERATION", "CONFIDENCE", "PIXEL", "COUNT", "TITLE", "MODEL")


def store_settings(project: QgsProject, values: dict[str, Any], key: str = PANEL) -> None:
    """With the obvious layers of the moment, so that one which was left out stays out."""
    entry = {"format": FORMAT, "values": values, "seen": list(obvious_layers(project).values())}
    project.writeEntry(SCOPE, key, json.dumps(entry))


def _entry(project: QgsProject, key: str) -> dict[str, Any]:
    try:
        entry = json.loads(project.readEntry(SCOPE, key)[0])
        return {**entry, "values": dict(entry["values"])}
    except (KeyError, TypeError, ValueError):
        return {}


def stored_settings(project: QgsProject, key: str = PANEL) -> dict[str, Any] | None:
    return _entry(project, key).get("values")


def current_settings(project: QgsProject) -> dict[str, Any]:
    """Those that are stored, with the obvious layers that have come since."""
    entry, obvious = _entry(project, PANEL), obvious_layers(project)
    if not entry:
        return _of_top_result(project) | obvious
    stored = entry["values"]
    gone = [n for n in PLAN_LAYERS if n in stored and not project.mapLayer(str(stored[n]))]
    kept = {name: value for name, value in stored.items() if name not in gone}
    if set(gone) & set(FLIGHTS):
        kept = for_another_flight(kept)
    new = {n: i for n, i in obvious.items() if i not in entry.get("seen", [i]) or n in gone}
    return {n: i for n, i in new.items() if n != "LINES" or "PHOTOS" not in kept} | kept


def for_another_flight(settings: dict[str, Any]) -> dict[str, Any]:
    """The equipment, the targets and the layers stay. How the last one was flown does not."""
    kept = {*TRAVELLING, *PLAN_LAYERS, "PROFILE", "SIGMA_FIELD", "FIXES_FIELD"}
    return {name: value for name, value in settings.items() if name in kept}


def _shown_layers(project: QgsProject) -> list[QgsMapLayer]:
    nodes = project.layerTreeRoot().findLayers()
    return [n.layer() for n in nodes if n.layer() and not n.parent().customProperty(REPORT_GROUP)]


def obvious_layers(project: QgsProject) -> dict[str, Any]:
    """Settings with each layer that is the only one of its kind, results and photos aside."""
    drawn = [
        layer
        for layer in _shown_layers(project)
        if isinstance(layer, QgsVectorLayer)
        and not {"sigma_h", "yaw", "pred_h", "lost_h"} & set(layer.fields().names())
        and not (is_result(layer) and layer.geometryType() == POLYGON)
    ]
    kinds = {"LINES": LINE, "CONTROL": POINT, "AREA": POLYGON}
    found = {
        name: [layer for layer in drawn if layer.geometryType() == kind]
        for name, kind in kinds.items()
    }
    found["DEM"] = [layer for layer in _shown_layers(project) if _looks_like_terrain(layer)]
    return {name: layers[0].id() for name, layers in found.items() if len(layers) == 1}


def _looks_like_terrain(layer: QgsMapLayer) -> bool:
    """One band that is no picture, and a name that says so: a wrong DEM is worse than none."""
    is_band = isinstance(layer, QgsRasterLayer) and layer.bandCount() == 1 and not is_result(layer)
    is_named = re.search(
        r"(?<![a-z])(d[etsgo]m|terrain|elevation|srtm|gelände)", layer.name().lower()
    )
    return bool(is_band and is_named and layer.dataProvider().dataTypeSize(1) > 1)


def _of_top_result(project: QgsProject) -> dict[str, Any]:
    """For results that came into the project by other ways than a dialog."""
    for layer in _shown_layers(project):
        if isinstance(layer, QgsVectorLayer) and layer.fields().lookupField("sigma_h") >= 0:
            settings = stored_record(layer).get("figures", {}).get("settings", {})
            return {
                name: value
                for name, (value, origin) in settings.items()
                if origin in ("typed", "profile", "carried") and name not in _OF_ONE_RUN
            }
    return {}


def remember(project: QgsProject, step: Step, output: str, layer: QgsMapLayer) -> None:
    """Note a result, with what it was made of. `output` is its algorithm and its name."""
    name = output.partition(":")[2]
    role = _ROLES.get(output) or _ROLES.get(name, name)
    given = {n: i for n, i in step.layers.items() if project.mapLayer(i)}
    if step.algorithm == "planflightlines" and "INPUT" in given:
        is_area = project.mapLayer(given["INPUT"]).geometryType() == POLYGON
        given |= {"AREA": given["INPUT"]} if is_area else {}
    given = {n: i for n, i in given.items() if n in PLAN_LAYERS}
    results, settings = stored_settings(project, RESULTS) or {}, current_settings(project)
    if results.get("step") != step.key:
        settings = _after(step, given, settings, obvious_layers(project))
        if any(results.get(n) != given.get(n) for n in FLIGHTS):
            results = {}
        elif step.algorithm not in ("checkcoverage", "compareoptions"):
            # The coverage stays true when the control or the equipment changes.
            results = {"COVERAGE": results.get("COVERAGE")}
    if role in FLIGHTS:
        settings = {n: v for n, v in settings.items() if n not in FLIGHTS}
    settings |= {role: layer.id()} if role in PLAN_LAYERS else {}
    results |= {n: settings.get(n) for n in PLAN_LAYERS} | {role: layer.id(), "step": step.key}
    store_settings(project, settings)
    store_settings(project, results, RESULTS)


def _after(
    step: Step, given: dict[str, str], before: dict[str, Any], obvious: dict[str, Any]
) -> dict[str, Any]:
    if step.algorithm in ("planflightlines", "importmission", "importphotos") or _is_design(step):
        # A new flight. Its lines carry what it was planned with.
        return {name: obvious[name] for name in ("CONTROL", "AREA") if name in obvious} | given
    if "LINES" not in step.has or "CAMERA" not in step.has:
        return before
    is_same = all(before.get(name) == given.get(name) for name in FLIGHTS)
    kept = {n: v for n, v in before.items() if is_same and n not in step.has}
    return kept | {n: v for n, v in step.typed.items() if n not in _OF_ONE_RUN} | given


def _is_design(step: Step) -> bool:
    return {"AREA", "CAMERA"} <= step.has and "LINES" not in step.has
