"""All lines adjusted together."""

from __future__ import annotations

from typing import Any

from ...core.text import tr
from ..algorithm import Algorithm
from ..inputs.flight.camera import camera_parameters
from ..inputs.flight.gnss import gnss_parameters
from ..inputs.models.chain import chain_parameters, pointing_parameters
from ..inputs.models.plan import plan_parameters
from ..inputs.models.setup import read_network
from ..inputs.request import (
    read_request,
    reliability_output,
    request_parameters,
    result_definitions,
)
from ..outputs.results import predict
from ..run import Results, Run


class BlockAccuracy(Algorithm):
    ID = "blockaccuracy"
    MAIN = (
        *("LINES", "CONTROL", "AREA", "TARGET", "PROFILE", "CAMERA", "HEIGHT"),
        *("FORWARD_OVERLAP", "GNSS_SIGMA", "CONTROL_SIGMA"),
    )

    def displayName(self) -> str:
        return tr("Block accuracy in plan (large blocks)")

    def summary(self) -> str:
        return tr(
            "Predicts the error in plan with all flight lines adjusted together: crossings, side "
            "overlap, control and GNSS. It serves any drawn lines, up to 250,000 photos."
        )

    def definitions(self) -> list[Any]:
        return [
            *plan_parameters(control_optional=True),
            *camera_parameters(),
            *chain_parameters(),
            *pointing_parameters(),
            *gnss_parameters(),
            *request_parameters(),
            *result_definitions(),
            reliability_output(),
        ]

    def execute(self, run: Run) -> Results:
        """Read the chains, adjust them together (`adjust_network`), and sample the errors."""
        setup = read_network(run)
        return predict(run, setup, read_request(run, setup.ground))
