from dataclasses import replace

import numpy as np
import pytest
from support.dense_bundle import DenseRig, Pass
from support.plans import SHARP_IMAGES, assert_covariances, block_of, moved, plan, targets

from flight_accuracy.core.bundle.adjustment import adjust_bundle
from flight_accuracy.core.bundle.flight import (
    CERTIFIED,
    KNOWN,
    SELF_CALIBRATED,
    Camera,
    Flight,
    Head,
)
from flight_accuracy.core.bundle.navigation import NO_NAVIGATION, Ins, Navigation
from flight_accuracy.core.bundle.rig import as_rig, rig_of, stations_of
from flight_accuracy.core.bundle.terrain import FLAT
from flight_accuracy.core.bundle.tie_points import tie_lattice
from flight_accuracy.core.plan import Gnss

# The last head overlaps the first, so that one exposure sees a place twice.
HEADS = [((3650, 3648, 5472), 0, 0), ((5000, 4000, 6000), 35, 0), ((4000, 4100, 5000), 20, 80)]
RIG = rig_of([Head(Camera(*c), *np.radians([tilt, look])) for c, tilt, look in HEADS], "")
PASSES = [Pass(*ends, 100, 31, HEADS[0][0]) for ends in [(0, 93), (93 + 55j, 55j)]]
PLAN = plan([[p.start, p.end] for p in PASSES], targets([9 + 3j, 85 - 7j, 4 + 60j, 88 + 51j]))
NEW = np.array([47 + 26j, 12 - 31j, 131 + 18j])
NAVIGATED = Navigation(Gnss(0.03, 0.1, 0.05), ins=Ins(1e-4, 3e-4, 2e-4), offset_sigma=0.1)


def rig_block(drawn=PLAN, **how):
    return block_of(drawn, Flight(RIG, 100, 31), **how)


@pytest.mark.parametrize(
    "calibration, additional, navigation, wobble",
    [
        (KNOWN, 0, NO_NAVIGATION, 0),
        (SELF_CALIBRATED, 0, NO_NAVIGATION, 0.05),
        (CERTIFIED, 4e-5, NAVIGATED, 0.01),
    ],
    ids=["known", "self-calibrated and wobbling", "metric with GNSS and INS"],
)
def test_agrees_with_a_dense_bundle(calibration, additional, navigation, wobble):
    model = replace(SHARP_IMAGES, calibration=calibration, additional=additional)
    block = rig_block(calibration=calibration, model=model, navigation=navigation, wobble=wobble)
    ties = tie_lattice(block.photos, block.footprints)
    ties = ties[0][::4], 4 * ties[1][::4]
    heads = [HEADS[0], HEADS[2], HEADS[1]]
    dense = DenseRig(
        PASSES, heads, FLAT.at, ties, model, PLAN.control, navigation, block.photos.poses.wobble
    )
    with pytest.MonkeyPatch.context() as patch:  # fewer ties keep the dense matrix small
        patch.setattr("flight_accuracy.core.bundle.equations.tie_lattice", lambda *_: ties)
        found = adjust_bundle(block, PLAN.control).covariance(NEW)
    expected = dense.covariance(NEW)
    assert_covariances(found, expected, 0.0005)
    assert found[:, 3] == pytest.approx(expected[:, 3], rel=0.0005)


def separate(photos):
    cameras = tuple(replace(camera, head=0) for camera in photos.cameras)
    return replace(photos, cameras=cameras, exposure=np.arange(len(photos)))


def test_heads_are_found_again_in_any_order_and_with_a_photo_missing():
    photos = rig_block().photos
    order = np.random.default_rng(0).permutation(len(photos) - 1)
    listed = separate(photos).only(order)
    found = as_rig(listed, stations_of(listed))
    assert len(found.poses) == len(photos.poses)
    assert sorted(camera.head for camera in found.cameras) == [0, 1, 2]
    assert np.ptp(found.place - found.poses.place[found.exposure]) == 0


def test_a_rig_is_stronger_than_its_photos_apart_and_turning_it_changes_nothing():
    block = rig_block(calibration=SELF_CALIBRATED)
    together = adjust_bundle(block, PLAN.control).covariance(NEW)
    apart = adjust_bundle(replace(block, photos=separate(block.photos)), PLAN.control)
    assert np.all(together[:, 3] < apart.covariance(NEW)[:, 3])
    turn = np.exp(0.7j)
    turned = moved(PLAN, turn, 500)
    field = adjust_bundle(rig_block(turned, calibration=SELF_CALIBRATED), turned.control)
    assert field.covariance(NEW * turn + 500)[:, 3] == pytest.approx(together[:, 3], rel=0.01)
