"""Finsterwalder's laws along each line."""

from __future__ import annotations

from typing import Any

from ...core.chain.junctions import junction_means
from ...core.chain.laws import chain_errors
from ...core.text import tr
from ..algorithm import Algorithm
from ..inputs import parameters as declare
from ..inputs.flight.camera import camera_parameters
from ..inputs.models.chain import chain_parameters, read_chain_plan
from ..inputs.models.plan import plan_parameters
from ..inputs.request import read_request, request_parameters, result_definitions
from ..outputs.results import ResultWriter
from ..outputs.storage.destinations import is_wanted
from ..outputs.storage.layers import write_table
from ..outputs.storage.record import record_of
from ..outputs.tables.junctions import junction_table
from ..run import Results, Run


class ChainErrors(Algorithm):
    ID = "chainerrors"
    MAIN = (
        *("LINES", "CONTROL", "AREA", "TARGET", "PROFILE", "CAMERA", "HEIGHT"),
        *("FORWARD_OVERLAP", "CONTROL_SIGMA"),
    )

    def displayName(self) -> str:
        return tr("Chain errors, each line on its own (Finsterwalder)")

    def summary(self) -> str:
        return tr(
            "Predicts the error along each flight line from its own control, by Finsterwalder's "
            "laws of 1933. Use it for a corridor or a single strip. Each line needs two control "
            "points within half a strip width, or one that also fixes direction and scale."
        )

    def definitions(self) -> list[Any]:
        junctions = declare.sink(
            "JUNCTIONS",
            tr("Junctions"),
            tr("Points where lines meet or cross, with the weighted mean of their errors."),
            declare.POINTS,
            optional=True,
            wanted=False,
        )
        return [
            *plan_parameters(),
            *camera_parameters(),
            *chain_parameters(),
            *request_parameters(),
            *result_definitions(),
            junctions,
        ]

    def execute(self, run: Run) -> Results:
        run.assume(tr("Model"), tr("Chain laws (Finsterwalder 1933), each line on its own"))
        read = read_chain_plan(run)
        plan, ground = read.plan, read.ground
        writer = ResultWriter(run, ground, read.coverage, read_request(run, ground))
        field = run.compute(chain_errors, plan, read.chain, run.progress.part(0, 0.3))
        results = writer.write(field, run.progress.part(0.3, 1))
        if is_wanted(run, "JUNCTIONS"):
            table = junction_table(junction_means(field, ground.to_true_north), plan.strips, ground)
            results["JUNCTIONS"] = write_table(run, "JUNCTIONS", table, record_of(run))
        return results
