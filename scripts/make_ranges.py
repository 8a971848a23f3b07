"""Predict every field trial, and write the ranges that they give to resources/ranges.json."""

from __future__ import annotations

import json
import math
import sys
from typing import Any

import checkout
import numpy as np

from flight_accuracy.core.errors import likely
from flight_accuracy.processing_algs.resources import RANGES

KINDS = (likely.CONTROLLED, likely.FEW_POINTS, likely.RTK_ALONE, likely.LONG_CORRIDOR)
PLAN_KINDS = (likely.STRONG_PLAN, likely.ANY_PLAN)
# Without RTK these two fail alike, by bending. With few sites of its own, each takes both.
BENDING, FEWEST_SITES = (likely.FEW_POINTS, likely.LONG_CORRIDOR), 3


def ratios_of(trial: dict[str, Any], rmses: Any, kind: str) -> list[dict[str, Any]]:
    """Measured over predicted, in plan and in height, with the check survey in the prediction."""
    return [
        {
            "trial": trial["name"],
            "site": trial["site"],
            "kind": like,
            "is_drone": trial["platform"] != "aircraft",
            "measured": measured,
            "ratio": round(measured / likely.with_trial_survey(rmse, dimensions), 3),
        }
        for axis, like, rmse, dimensions in zip(
            ("plan", "height"), (likely.plan_kind(kind), kind), rmses, (2, 1)
        )
        if (measured := trial["measured"][axis]) is not None
    ]


def fitted(ratios: list[dict[str, Any]]) -> dict[str, Any]:
    """From the drone trials. Large format has too few, and is no drone."""
    ranges: dict[str, Any] = {}
    controlled, drones = None, [row for row in ratios if row["is_drone"]]
    for kind in (*KINDS, *PLAN_KINDS):
        like = PLAN_KINDS if kind == likely.ANY_PLAN else (kind,)
        rows = [row for row in drones if row["kind"] in like]
        if kind in BENDING and len({row["site"] for row in rows}) < FEWEST_SITES:
            rows = [row for row in drones if row["kind"] in BENDING]
        low, high = likely.fitted_range(
            np.array([row["ratio"] for row in rows]),
            sites := [row["site"] for row in rows],
            controlled and math.log(controlled[1] / controlled[0]) / 2,
        )
        controlled = controlled or (low, high)
        # A weaker block is never surer than a controlled one.
        if kind != likely.STRONG_PLAN:
            low, high = min(low, controlled[0]), max(high, controlled[1])
        ranges[kind] = {
            "factors": [round(low, 3), round(high, 3)],
            "trials": len(rows),
            "sites": len(set(sites)),
        }
    return ranges


def held_without_its_site(ratios: list[dict[str, Any]]) -> list[bool]:
    """For each ratio, whether the range from the other sites holds it."""
    held = []
    for row in ratios:
        others = fitted([other for other in ratios if other["site"] != row["site"]])
        low, high = others[row["kind"]]["factors"]
        held.append(low <= row["ratio"] <= high)
    return held


def all_ratios() -> list[dict[str, Any]]:
    from support.trials import predict_trial, read_trials

    return [row for trial in read_trials() for row in ratios_of(trial, *predict_trial(trial)[:2])]


def write(ratios: list[dict[str, Any]]) -> None:
    rows = ",\n".join(f"  {json.dumps(row, ensure_ascii=False)}" for row in ratios)
    text = json.dumps(fitted(ratios)).replace("}, ", "},\n  ")
    RANGES.write_text(f'{{"ranges":\n {text},\n"ratios": [\n{rows}\n]}}\n', encoding="utf-8")


if __name__ == "__main__":
    from flight_accuracy.plugin.command import start_qgis

    sys.path.append(str(checkout.ROOT / "tests"))
    application, plugin = start_qgis()
    write(all_ratios())
    plugin.unload()
    application.exitQgis()
