"""The field trials of benchmarks/trials.json, as the bundle predicts them.

Lengths are local metres. `sites` are the check points, and `area` is a rectangle from the origin.
"""

import json
import tempfile

import numpy as np
from checkout import ROOT
from qgis.core import QgsProcessingFeedback, QgsProject, QgsVectorLayer
from support import maps, plans

from flight_accuracy.plugin.job import run_algorithm
from flight_accuracy.processing_algs.outputs.storage.record import read_record

PLATFORMS = ["multirotor", "fixed wing"]


def read_trials():
    return json.loads((ROOT / "benchmarks/trials.json").read_text(encoding="utf-8"))


def _flight(trial, settings):
    if "photos" in trial:
        columns = dict(trial["photos"])
        places = np.array(columns.pop("x")) + 1j * np.array(columns.pop("y"))
        return {"PHOTOS": maps.points(places, **columns), "PIXEL": 200}
    drawn = maps.lines(np.array(trial["lines"]) @ [1, 1j], **trial.get("line_fields", {}))
    platform = {} if "WOBBLE" in settings else {"PLATFORM": PLATFORMS.index(trial["platform"])}
    return {"LINES": drawn, "PIXEL": 50} | platform


def predict_trial(trial, **settings):
    """The RMS errors in plan and height, the kind of block, and the bundle's results.

    They are taken at the check points, at each control point when it is left out, or over the area.
    """
    control, sites = (np.reshape(trial.get(k, []), (-1, 2)) @ [1, 1j] for k in ("control", "sites"))
    runs = [(np.delete(control, n), control[[n]]) for n in trial.get("leave_out", [])]
    settings, squares = trial["parameters"] | settings, []
    for used, checks in runs or [(control, sites)]:
        inputs = settings | _flight(trial, settings)
        inputs["CONTROL"] = maps.points(used) if len(used) else None
        if len(checks):
            inputs["SITES"] = maps.points(checks)
        else:
            inputs["AREA"] = maps.polygon(plans.corners(*trial["area"]))
            inputs["PIXEL"] = min(trial["area"]) / 20
        with tempfile.TemporaryDirectory() as folder:
            inputs["ELLIPSES"] = path = f"{folder}/a.gpkg"
            found = run_algorithm(
                "bundleaccuracy", inputs, QgsProject.instance(), QgsProcessingFeedback()
            )
            kind = read_record(QgsVectorLayer(path), "").figures["kind"]
            at_checks = [[row["sigma_h"], row["sigma_z"]] for row in maps.rows(path)]
        squares += at_checks if len(checks) else [[found["RMS_SIGMA_H"], found["RMS_SIGMA_Z"]]]
    return np.sqrt(np.nanmean(np.array(squares, float) ** 2, axis=0)), kind, found
