"""The inputs of an algorithm that can work with the chain network or with the bundle."""

from __future__ import annotations

from ....core.text import tr
from ...run import Run
from .. import parameters as declare
from ..flight.camera import camera_parameters
from ..flight.gnss import gnss_parameters
from ..flight.photos import has_photos
from ..request import pixel_parameter, statistic_parameter, target_parameter
from .bundle import bundle_parameters, height_target_parameter
from .chain import chain_parameters, pointing_parameters


def either_model_parameters() -> list[declare.Definition]:
    return [
        declare.choice(
            "MODEL",
            tr("Model"),
            tr(
                "The chain network is quick and takes any size. Only the bundle has heights. "
                "Empty: the bundle for photos or a target in height, else the network."
            ),
            [tr("chain network"), tr("bundle")],
            default=None,
        ),
        *camera_parameters(),
        *gnss_parameters(),
        target_parameter(),
        height_target_parameter(),
        statistic_parameter(),
        *chain_parameters(),
        *pointing_parameters(),
        *declare.advanced(*bundle_parameters(), pixel_parameter()),
    ]


def wants_bundle(run: Run) -> bool:
    if run.value("MODEL") is None and run.value("TARGET_Z") is not None:
        return True
    return has_photos(run) or run.choice("MODEL") == 1


def note_other_model(run: Run) -> None:
    """Warn of what was given for the model that is not chosen."""
    if has_photos(run) and run.is_typed("MODEL") and not run.choice("MODEL"):
        run.warn(tr("MODEL is not used: only the bundle takes PHOTOS."))
    if wants_bundle(run):
        other, reason = [*chain_parameters(), *pointing_parameters()], tr("MODEL is the bundle")
    else:
        other = [*bundle_parameters(), height_target_parameter()]
        reason = tr("MODEL is the chain network, and only the bundle has heights")
    run.unused([definition.name() for definition in other], reason)
