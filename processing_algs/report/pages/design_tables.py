"""The report's tables of the control's reliability, and of the ways to improve a plan."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsVectorLayer

from ....core.errors.verdict import percent
from ....core.text import length_text, local, tr
from ...outputs.display.styles import state_names
from ...settings import is_empty
from .tables import Rows

RELIABILITY_FIELDS = (
    "name",
    "r_e",
    "r_n",
    "r_z",
    "mdb_h",
    "mdb_z",
    "effect_h",
    "effect_z",
    "lost_h",
    "lost_z",
    "state",
)
OPTION_FIELDS = ("change", "max_h", "rms_h", "max_z", "rms_z", "photos", "control", "met")


def _length(value: Any) -> str:
    return "–" if is_empty(value) else length_text(value)


def reliability_rows(layer: QgsVectorLayer, heights: bool) -> Rows:
    """Pairs are in plan and in height."""
    titles = tr("Detectable blunder"), tr("Its effect"), tr("Worst error if lost")
    rows = [[tr("Point"), tr("r east"), tr("r north"), tr("r height"), *titles, tr("State")]]
    for row in layer.getFeatures():
        if row["state"] != "unused":
            numbers = (
                "–" if is_empty(row[f"r_{a}"]) else local(f"{row[f'r_{a}']:.2f}") for a in "enz"
            )
            pairs = (
                ", ".join(_length(row[f"{name}_{axis}"]) for axis in "hz"[: 1 + heights])
                for name in ("mdb", "effect", "lost")
            )
            rows.append(
                [str(row["name"])[:24], *numbers, *pairs, state_names().get(row["state"], "")]
            )
    return rows


def options_by_gain(layer: QgsVectorLayer) -> list[QgsFeature]:
    """The plan as it is comes first. Tables of earlier releases have no gain."""
    rows = list(layer.getFeatures())
    if layer.fields().lookupField("gain") < 0:
        return rows
    return rows[:1] + sorted(
        rows[1:], key=lambda row: 1e9 if is_empty(row["gain"]) else -row["gain"]
    )


def option_rows(layer: QgsVectorLayer) -> Rows:
    errors = tr("Worst in plan"), tr("RMS in plan"), tr("Worst in height"), tr("RMS in height")
    rows = [["", *errors, tr("Photos"), tr("Points"), tr("Within the targets")]]
    for row in options_by_gain(layer):
        counts = (
            "–" if is_empty(row[name]) else local(f"{int(row[name]):,}")
            for name in ("photos", "control")
        )
        rows.append(
            [
                str(row["change"])[:70],
                *(_length(row[name]) for name in OPTION_FIELDS[1:5]),
                *counts,
                _within(row),
            ]
        )
    return rows


def _within(row: QgsFeature) -> str:
    if is_empty(row["met"]):
        return "–"
    if row["met"]:
        return tr("met")
    has_share = row.fields().lookupField("share") >= 0 and not is_empty(row["share"])
    return percent(row["share"]) if has_share else tr("missed")
