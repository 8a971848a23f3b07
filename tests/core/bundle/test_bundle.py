from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from support.plans import (
    DRONE,
    SHARP_IMAGES,
    assert_covariances,
    block_of,
    corners,
    moved,
    parallel_lines,
    plan,
    point,
    targets,
)

from flight_accuracy.core.bundle.adjustment import adjust_bundle, provisional_bundle
from flight_accuracy.core.bundle.constants import fit_chain
from flight_accuracy.core.bundle.equations import Equations
from flight_accuracy.core.bundle.flight import SELF_CALIBRATED, Camera, Flight, StochasticModel
from flight_accuracy.core.bundle.navigation import Ins, Navigation
from flight_accuracy.core.bundle.projection import Projection
from flight_accuracy.core.bundle.tie_points import tie_lattice
from flight_accuracy.core.errors.ellipse import rotate
from flight_accuracy.core.errors.field import Sites
from flight_accuracy.core.network.adjustment import adjust_network
from flight_accuracy.core.plan import Gnss
from flight_accuracy.core.problems import InputError
from flight_accuracy.core.progress import SILENT, Progress

SELF, KNOWN_LENS = {"calibration": SELF_CALIBRATED}, {}
LINES = parallel_lines(7, 300, 50)
CORNERS = targets(corners(300, 300))
CENTRE = 151 + 148j


def tilted(degrees):
    return SELF | {"flight": replace(DRONE, tilt=np.radians(degrees))}


def adjust(block, flight=KNOWN_LENS, gnss=None, progress=SILENT):
    return adjust_bundle(
        block_of(block, navigation=Navigation(gnss), **flight)
        if gnss
        else block_of(block, **flight),
        block.control,
        progress,
    )


def height_error(block, flight, gnss=None):
    return np.sqrt(adjust(block, flight, gnss).covariance(np.array([CENTRE]))[0, 3])


def test_corner_control_lets_a_self_calibrated_block_dome():
    assert (
        adjust(plan(LINES, CORNERS), SELF).budgets(np.array([CENTRE]))[0][1].shares["calibration"]
        > 0.9
    )
    assert height_error(plan(LINES, CORNERS), SELF) > 20 * height_error(
        plan(LINES, CORNERS), KNOWN_LENS
    )


@pytest.mark.parametrize(
    "control, flight",
    [([*CORNERS, *targets([150 + 150j])], SELF), (CORNERS, tilted(15))],
    ids=["central point", "tilt"],
)
def test_cures_for_doming(control, flight):
    assert (
        height_error(plan(LINES, control), flight) < height_error(plan(LINES, CORNERS), SELF) / 10
    )


def test_cross_strips_help_against_doming_only_with_some_tilt():
    plain = plan(LINES, CORNERS)
    crossed = plan(LINES + [[x, x + 300j] for x in range(0, 301, 50)], CORNERS)
    # Radial distortion looks the same when a vertical camera turns, so that cannot reveal it.
    assert height_error(crossed, SELF) == pytest.approx(height_error(plain, SELF), rel=0.01)
    nearly_vertical = tilted(2)
    assert height_error(crossed, nearly_vertical) < 0.8 * height_error(plain, nearly_vertical)


def test_rtk_without_control_is_weak_in_height():
    rtk = Gnss(0.02, 0, 0.03)
    # Focal length and flying height cannot be told apart: 1% of 100 m.
    assert height_error(plan(LINES), SELF, rtk) == pytest.approx(1.0, rel=0.02)
    assert height_error(plan(LINES), KNOWN_LENS, rtk) < 0.02
    assert height_error(plan(LINES, targets([100 + 100j])), SELF, rtk) < 0.04


@pytest.mark.parametrize(
    "control, gnss, message",
    [
        (targets([20, 150, 280]), None, "nothing fixes the roll"),
        ([], Gnss(0.02, 0, 0.03), "nothing fixes the roll"),
        ([], None, "nothing fixes the position"),
        ([point(20), point(280)], None, "nothing fixes the height"),
        (targets([20]), None, "cannot fix the scale or direction"),
    ],
)
def test_a_single_strip_that_is_not_fixed_gets_a_message(control, gnss, message):
    with pytest.raises(InputError, match=f"^Line 1: .*{message}"):
        adjust(plan(LINES[:1], control), gnss=gnss)


@pytest.mark.parametrize("gap", [149.5, 145, 400])
def test_a_strip_that_barely_touches_the_block_is_named(gap):
    warnings = []
    block = plan([*LINES, [300j + 1j * gap, 300 + 300j + 1j * gap]], CORNERS)
    field = adjust(block, progress=Progress(warn=warnings.append))
    assert warnings[0].startswith("Line 8: ")
    assert np.isnan(field.covariance(np.array([150 + 300j + 1j * gap]))).all()
    assert np.isfinite(field.covariance(np.array([CENTRE]))).all()


def test_ground_needs_two_photos_from_different_places():
    twice = plan([*LINES, LINES[0]], CORNERS)
    found = adjust(twice).predict(Sites(np.array([-45 - 60j, -25 - 60j, 150 - 80j])))
    assert np.isnan(found.photos[[0, 2]]).all()
    assert found.photos[1] == 4


def test_sigmas_of_zero():
    exact, fine = (plan(LINES, targets(corners(300, 300), sigma)) for sigma in (0, 1e-4))
    assert height_error(exact, KNOWN_LENS, Gnss(0)) == pytest.approx(
        height_error(fine, KNOWN_LENS, Gnss(1e-4, 0, 1e-4)), rel=1e-3
    )


def irregular(random):
    ends = random.uniform(-30, 30, (4, 2)) + [0, 200]
    lines = [[a + 53j * k, b + 53j * k] for k, (a, b) in enumerate(ends)] + [[70 - 20j, 110 + 190j]]
    spots = random.uniform(20, 180, 12) + 1j * random.uniform(0, 160, 12)
    return plan(lines, targets([30, 170 + 10j, 100 + 150j])), spots


@pytest.mark.parametrize("seed", range(4))
def test_turning_shifting_and_reversing_change_nothing(seed):
    random = np.random.default_rng(seed)
    block, places = irregular(random)
    flight = tilted(11 * (seed % 2))
    turn, shift = np.exp(1j * random.uniform(0, 7)), 1e4 * random.normal()
    expected = rotate(adjust(block, flight).covariance(places), turn)
    found = adjust(moved(block, turn, shift, True), flight).covariance(places * turn + shift)
    assert_covariances(found, expected, 1e-4)
    assert found[:, 3] == pytest.approx(expected[:, 3], rel=1e-4)


@pytest.mark.parametrize("seed", range(3))
def test_more_control_never_hurts(seed):
    block, places = irregular(np.random.default_rng(seed))
    before = adjust(block, SELF).covariance(places)[:, [0, 1, 3]]
    for place, fixes in zip(places, ["position+height", "height", "position"]):
        block = block.with_control([point(place, fixes, 0.02)])
        after = adjust(block, SELF).covariance(places)[:, [0, 1, 3]]
        assert np.all(after <= before * (1 + 1e-6))
        assert after.sum() < before.sum()
        before = after


def test_more_overlap_makes_a_better_chain():
    sparse, dense = (fit_chain(DRONE.with_overlap(overlap), SHARP_IMAGES) for overlap in (0.6, 0.8))
    assert np.all(dense[0].rates < sparse[0].rates)
    assert dense[1] < sparse[1]


@pytest.mark.parametrize("overlap", [0.6, 0.8])
@pytest.mark.parametrize("shape", ["corridor", "block"])
def test_the_chain_network_follows_the_bundle(overlap, shape):
    flight = {"flight": DRONE.with_overlap(overlap), "model": StochasticModel(2, 100)}
    block, size = plan(parallel_lines(7, 600, 105), targets(corners(600, 630), 0.02)), 600 + 630j
    if shape == "corridor":
        pairs = [x + y for x in (20, 1000, 1980) for y in (50j, -50j)]
        block, size = plan([[0, 2000]], targets(pairs, 0.02)), 2000 + 0j
    places = (np.linspace(0, size.real, 23) + 1j * np.linspace(0, size.imag, 11)[:, None]).ravel()
    fields = adjust_network(block, *fit_chain(**flight)).field, adjust(block, flight)
    chain, bundle = (np.sqrt(field.covariance(places)[:, :2].mean()) for field in fields)
    assert chain == pytest.approx(bundle, rel=0.3)


def test_strips_that_just_miss_each_other_are_told_so():
    with pytest.raises(
        InputError, match="Lines 1, 2, 3: the strips are 160 m apart and only 150 m wide"
    ):
        adjust(plan(parallel_lines(3, 300, 160)), gnss=Gnss(0.02, 0, 0.04))


def test_two_cameras_do_not_share_what_one_of_them_reveals():
    lines = [*LINES, *([x, x + 300j] for x in (50, 150, 250))]
    oblique = replace(DRONE, tilt=np.radians(30))
    other = replace(oblique, camera=replace(DRONE.camera, name="its twin"))
    shared, apart = (
        height_error(plan(lines, CORNERS), SELF | {"flight": 7 * [DRONE] + 3 * [cross]})
        for cross in (oblique, other)
    )
    assert apart > 1.02 * shared


def test_ground_under_larger_photos_alone_gets_its_own_tie_points():
    high = replace(DRONE, height=400).with_overlap(0.8)
    lines, control = parallel_lines(4, 1200, 200), targets(corners(1200, 600))
    place = np.array([900 + 400j])
    alone = adjust(plan(lines, control), {"flight": high}).covariance(place)
    both = adjust(plan([*lines, [0, 40]], control), {"flight": 4 * [high] + [DRONE]})
    assert both.covariance(place)[0, [0, 1, 3]] == pytest.approx(alone[0, [0, 1, 3]], rel=0.06)


def test_free_drift_needs_cross_strips():
    """The classical result at 60/30% overlap: strips hinge on each other, unless tied across."""
    lines, control = parallel_lines(8, 600, 105), targets([-30j, 600 - 30j, 600 + 765j, 765j])
    across = [[x - 80j, x + 815j] for x in (10, 590)]

    def middle(lines, **errors):
        drawn, navigation = plan(lines, control), Navigation(Gnss(0.01, 0, 0.02), **errors)
        block = block_of(drawn, DRONE.with_overlap(0.6), navigation=navigation)
        return np.sqrt(adjust_bundle(block, drawn.control).covariance(np.array([301 + 365j]))[0, 3])

    free = {"strip_shift": 10, "strip_drift": 0.01}
    weak, crossed = middle(lines, **free), middle(lines + across, **free)
    assert weak > 3 * middle(lines)
    assert crossed < weak / 2
    control += targets([x + 105j * (k + 0.5) for x in (0, 600) for k in range(7)])
    assert crossed < 2 * middle(lines, **free)  # nearly what 14 more points give


def test_an_ins_fixes_the_roll_of_one_strip_but_free_drift_fixes_nothing():
    rtk, drawn = Navigation(Gnss(0.02, 0, 0.04)), plan(LINES[:1])
    field = adjust(drawn, {"navigation": replace(rtk, ins=Ins(1e-4, 2e-4, 1e-4))})
    assert np.isfinite(field.covariance(np.array([150 + 5j]))).all()
    with pytest.raises(InputError, match="cannot fix|nothing fixes"):
        adjust(plan(LINES), {"navigation": replace(rtk, strip_shift=1000, strip_drift=1)})


def assert_only_overlapping_photos_share(block, places):
    overlapping = set(zip(*block.footprints.overlapping))
    for rays in Projection(block).cast(places):
        for _, photos in rays.sightings():
            assert set(combinations(photos, 2)) <= overlapping


@pytest.mark.parametrize("side", [2, 4, 5])
def test_photos_that_only_touch_share_no_point_on_their_edge(side):
    flight = DRONE.with_overlap(0.8)
    lines = parallel_lines(side + 2, 9 * flight.base, flight.width / side)
    for shift in (0, 0.1 + 0.3j, 1000.7j):
        block = block_of(moved(plan(lines), shift=shift), flight)
        footprints = block.footprints
        edges = footprints.centre + 1j * footprints.heading * footprints.half.imag
        assert_only_overlapping_photos_share(block, edges)


def test_photos_that_only_touch_share_no_tie_point():
    """At 50% side overlap, a row of them lies on the edges of photos that have no matrix block."""
    for height in range(4480, 4490):  # rounding decides which side of an edge it is on
        flight = Flight(Camera(23_590, 14_592, 25_728), height, 0).with_overlap(0.8)
        lines = plan(parallel_lines(3, 10 * flight.base, flight.width / 2))
        block = block_of(moved(lines, np.exp(0.3j), -6000 - 3500j), flight)
        assert_only_overlapping_photos_share(block, tie_lattice(block.photos, block.footprints)[0])


def test_a_sharp_block_without_any_control_can_start_a_search():
    flight = Flight(Camera(23_590, 14_592, 25_728), 4700, 0).with_overlap(0.9)
    block = block_of(plan(parallel_lines(5, 7000, 1000)), flight, model=StochasticModel(0.1, 100))
    held = provisional_bundle(Equations(block), targets(corners(7000, 4000), 0.05), SILENT)
    true, places = adjust_bundle(block, held.control), np.array([3000 + 2000j, 500 + 500j])
    assert held.covariance(places) == pytest.approx(true.covariance(places), rel=0.01, abs=1e-6)
    assert provisional_bundle(Equations(block), [], SILENT).covariance(places)[0, 0] > 100
