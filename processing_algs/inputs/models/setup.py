"""Set up the chain network or the bundle from a run."""

from __future__ import annotations

from ....core.design.models import BundleModel, NetworkModel
from ....core.network.adjustment import check_photo_count
from ....core.text import tr
from ...handover import Setup
from ...run import Run
from ..flight.camera import camera_parameters
from ..flight.gnss import gnss_parameters, read_gnss
from ..parameters import Definition
from ..request import checking_parameters, request_parameters
from .bundle import bundle_parameters, height_target_parameter, read_block
from .chain import read_chain_plan
from .plan import plan_parameters
from .planned import read_planned


def bundle_inputs() -> list[Definition]:
    return [
        *plan_parameters(control_optional=True, photos=True),
        *camera_parameters(),
        *gnss_parameters(),
        *bundle_parameters(),
        *request_parameters(),
        height_target_parameter(),
        *checking_parameters(),
    ]


def read_bundle(run: Run) -> Setup[BundleModel]:
    """Photos along the lines, with their control and GNSS. Nothing is computed yet."""
    run.assume(tr("Model"), tr("Bundle adjustment"))
    plan, ground, block = read_block(run)
    model, planned = BundleModel(plan, block), read_planned(run, ground)
    return Setup(model, ground, block.coverage, run.settings.class_defaults, planned)


def read_network(run: Run) -> Setup[NetworkModel]:
    """The lines as chains, with their control and GNSS. Nothing is computed yet."""
    run.assume(tr("Model"), tr("Chain network, all lines adjusted together"))
    read, gnss = read_chain_plan(run), read_gnss(run)
    check_photo_count(read.plan.strips, read.chain.base)
    model = NetworkModel(read.plan, read.chain, read.pointing, gnss)
    return Setup(model, read.ground, read.coverage, run.settings.class_defaults)


# What a dialog of the bundle shows first.
BUNDLE_MAIN = (
    *("LINES", "PHOTOS", "CONTROL", "AREA", "TARGET", "TARGET_Z", "DEM", "PROFILE", "CAMERA"),
    *("HEIGHT", "GNSS_SIGMA", "CONTROL_SIGMA"),
)
