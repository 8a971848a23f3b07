"""How large a block may be. Memory decides, but for limits that catch a slip in the units."""

from __future__ import annotations

import math

from ..memory import check_memory
from ..problems import InputError
from ..text import tr
from .footprints import footprints_of
from .photos import Photos
from .terrain import Terrain

MAX_PHOTOS = 500_000
MAX_DEPTH = 1000  # photos of one place, with whose square the time grows
MAX_CAMERAS = 12
# Bytes beside the solver's, as measured: the layers, rays and indices.
FOR_EACH_PHOTO, FOR_EACH_PAIR = 6000, 100


def check_photo_limit(count: float) -> None:
    if count > MAX_PHOTOS:
        raise InputError(
            tr(
                "The flight has {count:,.0f} photos, and the limit is {limit:,}. Increase HEIGHT, "
                "decrease the overlap, or split the plan."
            ).format(count=count, limit=MAX_PHOTOS)
        )


def check_block_size(photos: Photos, terrain: Terrain) -> None:
    """Quick and rough, and rather too low. The exact memory follows from the `Elimination`."""
    depth, pairs = footprints_of(photos, terrain, rounds=0).crowding()
    for form, count, limit in (
        (tr("{count:,.0f} cameras (limit {limit:,})"), len(photos.cameras), MAX_CAMERAS),
        (tr("about {count:,.0f} photos of one place (limit {limit:,})"), depth, MAX_DEPTH),
    ):
        if count > limit:
            what = tr("The bundle would have {what}.").format(
                what=form.format(count=count, limit=limit)
            )
            raise InputError(f"{what} {_cure()}")
    check_bundle_memory(photos, *_rough_size(photos, pairs))


def _rough_size(photos: Photos, pairs: float) -> tuple[float, float]:
    """The pairs of exposures, and the solver's bytes as for a square grid of them."""
    count = int(photos.exposure[-1]) + 1
    pairs = min(pairs * count / len(photos), count**2 / 2)
    # A narrow block fills in less, so its width counts: that of a rectangle that spreads alike.
    spread = photos.place - photos.place.mean()
    mean_square, stretch = (abs(spread) ** 2).mean(), abs((spread**2).mean())
    squareness = math.sqrt(max(mean_square - stretch, 0) / (mean_square + stretch + 1e-9))
    cell = max(0.4 * pairs / count, 1)  # exposures in a square that is one separator wide
    across = math.sqrt(count / cell * squareness)
    filled = count * cell * max(6 * math.log2(across + 1) - 15, 2.5)
    return pairs, 144 * (3 * pairs + min(filled, count**2 / 2))


def check_bundle_memory(photos: Photos, pairs: float, solver: float) -> None:
    what = tr("The bundle of {count:,} photos").format(count=len(photos))
    check_memory(what, solver + FOR_EACH_PAIR * pairs + FOR_EACH_PHOTO * len(photos), _cure())


def _cure() -> str:
    return tr(
        "Increase HEIGHT, decrease the overlap, split the plan, or use “Block accuracy in plan” "
        "(blockaccuracy)."
    )
