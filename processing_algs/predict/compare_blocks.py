"""One prediction for each block of a layer, and a table that compares them."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingMultiStepFeedback,
    QgsProcessingParameterFolderDestination,
)

from ...core.problems import InputError
from ...core.text import listing, tr
from ..algorithm import Algorithm
from ..gis.features import LINE, POINT, Layer, as_name, find_field, read_layer, require_layer
from ..inputs import parameters as declare
from ..inputs.flight.photos import has_photos
from ..inputs.models.either_model import either_model_parameters, note_other_model, wants_bundle
from ..inputs.models.plan import plan_parameters
from ..inputs.request import read_statistic
from ..outputs.storage.destinations import is_wanted
from ..outputs.storage.layers import Column, ResultTable, write_table
from ..outputs.storage.record import record_of
from ..run import Results, Run
from .block_accuracy import BlockAccuracy
from .bundle_accuracy import BundleAccuracy

MAX_BLOCKS = 2000


class CompareBlocks(Algorithm):
    ID = "compareblocks"
    MAIN = (
        *("LINES", "PHOTOS", "BLOCK_FIELD", "CONTROL", "TARGET", "TARGET_Z", "MODEL"),
        *("PROFILE", "CAMERA", "HEIGHT", "GNSS_SIGMA", "CONTROL_SIGMA"),
    )

    def displayName(self) -> str:
        return tr("Compare many blocks")

    def summary(self) -> str:
        return tr(
            "Predicts each block of a layer on its own, and lists them in a table. A field of the "
            "lines says which block they belong to. Control that has the same field and values "
            "is split too; where that field is empty, it serves all. A block that fails keeps its "
            "row, with the reason."
        )

    def definitions(self) -> list[Any]:
        lines, *control = plan_parameters(control_optional=True, photos=True)
        folder = QgsProcessingParameterFolderDestination(
            "FOLDER", tr("Folder for each block's results"), optional=True, createByDefault=False
        )
        return [
            lines,
            declare.field(
                "BLOCK_FIELD",
                tr("Field that names the block"),
                tr("Lines with the same value form one block."),
                "LINES",
                optional=False,
            ),
            *control,
            *either_model_parameters(),
            declare.sink(
                "OUTPUT",
                tr("Blocks compared"),
                tr("A row for each block, the worst first."),
                declare.TABLE,
            ),
            declare.explained(
                folder, tr("Gets a GeoPackage and a GeoTIFF named after each block.")
            ),
        ]

    def execute(self, run: Run) -> Results:
        flown = "PHOTOS" if has_photos(run) else "LINES"
        lines = require_layer(run, flown, [POINT if flown == "PHOTOS" else LINE])
        blocks = _split(lines, find_field(run, lines, "BLOCK_FIELD", "block"))
        if len(blocks) > MAX_BLOCKS:
            raise InputError(
                tr(
                    "There are {count:,} blocks, and the limit is {limit:,}. Check BLOCK_FIELD."
                ).format(count=len(blocks), limit=MAX_BLOCKS)
            )
        control = read_layer(run, "CONTROL", [POINT])
        field = control.fields.lookupField(run.text("BLOCK_FIELD")) if control else -1
        own_control = _split(control, field) if control and field >= 0 else {}
        is_split = bool(own_control.keys() & blocks.keys() - {""})
        if is_split and (strays := sorted(own_control.keys() - blocks.keys() - {""})):
            run.warn(
                tr("Control of blocks that have no lines is not used: {names}.").format(
                    names=listing(strays)
                )
            )
        note_other_model(run)
        read_statistic(run)
        folder = None
        if is_wanted(run, "FOLDER"):
            folder = self.parameterAsFileOutput(run.parameters, "FOLDER", run.context)
        steps = QgsProcessingMultiStepFeedback(len(blocks), run.feedback)
        outcomes = []
        for number, (block, ids) in enumerate(blocks.items()):
            steps.setCurrentStep(number)
            run.info(tr("Block {name}").format(name=block))
            subsets = {flown: ids}
            if is_split:
                subsets["CONTROL"] = [*own_control.get(block, []), *own_control.get("", [])]
            stem = folder and str(
                Path(folder) / re.sub(r"[^\w-]", "_", f"{number + 1}-{block}")[:80]
            )
            outcomes.append(_predict(run, block, subsets, stem, steps))
            run.progress.step((number + 1) / len(blocks))
        table = _table(run, blocks, outcomes)
        return {"OUTPUT": write_table(run, "OUTPUT", table, record_of(run)), "FOLDER": folder}


def _split(layer: Layer, field: int) -> dict[str, list[int]]:
    blocks: dict[str, list[int]] = {}
    for shape in layer.shapes:
        blocks.setdefault(as_name(shape.feature[field]), []).append(shape.feature.id())
    return blocks


def _predict(
    run: Run, block: str, subsets: dict[str, list[int]], stem: str | None, feedback: Any
) -> Results:
    model = (BundleAccuracy if wants_bundle(run) else BlockAccuracy)().create()
    parameters = {
        name: run.parameters[name] for name in run.parameters if model.parameterDefinition(name)
    }
    for name, ids in subsets.items():
        parameters[name] = run.source(name).materialize(QgsFeatureRequest().setFilterFids(ids))
    parameters |= (
        {"ELLIPSES": f"{stem}.gpkg", "RASTER": f"{stem}.tif"} if stem else {"ELLIPSES": "memory:"}
    )
    try:
        results = model.run(parameters, run.context, feedback, {}, False)[0]
    except QgsProcessingException as error:
        run.warn(tr("Block {name} failed: {reason}").format(name=block, reason=error))
        return {"note": str(error)}
    run.context.temporaryLayerStore().removeMapLayer(results.get("ELLIPSES", ""))
    # A target that could not be checked is not met.
    if run.value("TARGET_Z") is not None and not wants_bundle(run) and results.get("TARGETS_MET"):
        results |= {"TARGETS_MET": None, "note": tr("The chain network cannot check TARGET_Z.")}
    return {"SHARE_WITHIN_TARGETS": results.get("SHARE_WITHIN_TARGET"), **results}


def _badness(run: Run, outcome: Results) -> tuple[bool, float]:
    """A miss comes before a pass, and then the largest error over its target."""
    if "MAX_SIGMA_H" not in outcome:
        return True, math.inf
    pairs = (("STATISTIC_H", "TARGET"), ("STATISTIC_Z", "TARGET_Z"))
    ratios = [
        outcome[key] / run.number(name) for key, name in pairs if key in outcome and run.value(name)
    ]
    return outcome["TARGETS_MET"] is False, max(ratios, default=outcome["MAX_SIGMA_H"])


def _table(run: Run, blocks: dict[str, list[int]], outcomes: list[Results]) -> ResultTable:
    order = sorted(range(len(outcomes)), key=lambda row: _badness(run, outcomes[row]), reverse=True)
    names = [list(blocks)[row] for row in order]

    def column(name: str, alias: str, key: str, kind: type = float) -> Column:
        return Column(name, alias, [outcomes[row].get(key) for row in order], kind)

    columns = [
        Column("block", tr("Block"), names, str),
        Column("lines", tr("Lines, or photos"), [len(blocks[name]) for name in names], int),
        column("max_h", tr("Worst error in plan (m)"), "MAX_SIGMA_H"),
        column("rms_h", tr("RMS error in plan (m)"), "RMS_SIGMA_H"),
        column("share", tr("Share within all targets"), "SHARE_WITHIN_TARGETS"),
        column("max_z", tr("Worst error in height (m)"), "MAX_SIGMA_Z"),
        column("rms_z", tr("RMS error in height (m)"), "RMS_SIGMA_Z"),
        column("note", tr("Note"), "note", str),
        column("met", tr("All targets are met"), "TARGETS_MET", int),
        column("share_h", tr("Share within the target in plan"), "SHARE_WITHIN_TARGET"),
        column("share_z", tr("Share within the target in height"), "SHARE_WITHIN_TARGET_Z"),
        column("judged_h", tr("The chosen statistic in plan (m)"), "STATISTIC_H"),
        column("judged_z", tr("The chosen statistic in height (m)"), "STATISTIC_Z"),
        column("chance", tr("Chance of passing"), "CHANCE"),
    ]
    return ResultTable(tr("Blocks compared"), columns)
