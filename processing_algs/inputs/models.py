"""Set up the chain network or the bundle from a run."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from ...core.design.models import BundleModel, Model, NetworkModel
from ...core.errors.field import Coverage
from ...core.network.adjustment import check_photo_count
from ...core.text import tr
from ..run import Run
from .bundle import bundle_parameters, height_target_parameter, read_block
from .camera import camera_parameters
from .chain import read_chain_plan
from .gnss import gnss_parameters, read_gnss
from .ground import Ground
from .parameters import Definition
from .plan import plan_parameters
from .request import request_parameters

M = TypeVar("M", bound=Model, covariant=True)


@dataclass(frozen=True)
class Setup(Generic[M]):
    """A model that is ready to adjust, the plane that it lies in, and the ground that it covers.

    `class_defaults` are those that its camera's class gave the run.
    """

    model: M
    ground: Ground
    coverage: Coverage
    class_defaults: dict[str, Any]


def bundle_inputs() -> list[Definition]:
    return [
        *plan_parameters(control_optional=True, photos=True),
        *camera_parameters(),
        *gnss_parameters(),
        *bundle_parameters(),
        *request_parameters(),
        height_target_parameter(),
    ]


def read_bundle(run: Run) -> Setup[BundleModel]:
    """Photos along the lines, with their control and GNSS. Nothing is computed yet."""
    run.assume(tr("Model"), tr("Bundle adjustment"))
    plan, ground, block = read_block(run)
    return Setup(BundleModel(plan, block), ground, block.coverage, run.settings.class_defaults)


def read_network(run: Run) -> Setup[NetworkModel]:
    """The lines as chains, with their control and GNSS. Nothing is computed yet."""
    run.assume(tr("Model"), tr("Chain network, all lines adjusted together"))
    read, gnss = read_chain_plan(run), read_gnss(run)
    check_photo_count(read.plan.strips, read.chain.base)
    model = NetworkModel(read.plan, read.chain, read.pointing, gnss)
    return Setup(model, read.ground, read.coverage, run.settings.class_defaults)
