from dataclasses import replace

import numpy as np
import pytest
from support.dense_bundle import DenseBundle, Pass, scaled_inverse
from support.plans import SHARP_IMAGES, assert_covariances, block_of, plan, point, targets

from flight_accuracy.core.bundle.adjustment import adjust_bundle
from flight_accuracy.core.bundle.flight import (
    CERTIFIED,
    KNOWN,
    SELF_CALIBRATED,
    Above,
    Camera,
    Flight,
)
from flight_accuracy.core.bundle.lens import lens_jacobian
from flight_accuracy.core.bundle.navigation import NO_NAVIGATION, Ins, Navigation
from flight_accuracy.core.bundle.terrain import FLAT, Terrain
from flight_accuracy.core.bundle.tie_points import tie_lattice
from flight_accuracy.core.design.confirmed import field_variances
from flight_accuracy.core.design.models import BundleModel
from flight_accuracy.core.design.reliability import control_reliability
from flight_accuracy.core.design.update import survey_variances
from flight_accuracy.core.plan import Gnss

X, Y = np.meshgrid(np.arange(-300, 500, 5.0), np.arange(-300, 500, 5.0))
HILLS = Terrain(-300 - 300j, 5, 400 + 18 * np.sin(X / 70) * np.cos(Y / 90), np.zeros(X.shape, bool))
NEW = np.array([61 + 37j, 15 - 20j, 100 + 95j])
WIDE, NARROW = (3650, 3648, 5472), (8000, 5460, 8192)
CONTROL = [
    *targets([12 + 5j, 110 - 5j, 8 + 100j]),
    point(105 + 92j, "position", 0.02),
    point(60 + 30j, "height", 0.01),
]
RTK = Navigation(Gnss(0.03, 0.1, 0.05), offset_sigma=0.1)
GEOTAGGED = Navigation(geotags=True)
AGENCY = replace(RTK, ins=Ins(1e-4, 3e-4, 2e-4), strip_shift=0.2, strip_drift=1e-3)


def vertical(tilt=0):
    """Back and forth, and across."""
    lines = [(0, 120), (120 + 47j, 47j), (94j, 120 + 94j), (83 + 101j, 31 - 9j)]
    return [Pass(*ends, 100, 30, WIDE, tilt) for ends in lines]


def mixed():
    """Two heights, two cameras, and oblique passes that look in from four sides."""
    sides = [
        (-40j, 120 - 40j, 0),
        (-35, -35 + 94j, 90),
        (135j, 120 + 135j, 180),
        (160, 160 + 94j, 270),
    ]
    return [*vertical()[:3], *(Pass(a, b, 130, 31, NARROW, 30, look) for a, b, look in sides)]


def both_ways(passes, terrain, calibration, navigation, follow=False, wobble=0, additional=0):
    flights = [
        Flight(
            Camera(*own.camera),
            own.height,
            own.spacing,
            np.radians(own.tilt),
            None if own.look is None else 1j * np.exp(-1j * np.radians(own.look)),
            Above.TERRAIN if follow else Above.MEAN_GROUND,
        )
        for own in passes
    ]
    drawn = plan([[own.start, own.end] for own in passes], CONTROL)
    model = replace(SHARP_IMAGES, calibration=calibration, additional=additional)
    block = block_of(drawn, flights, calibration, model, terrain, navigation, wobble)
    ties = tie_lattice(block.photos, block.footprints)
    dense = DenseBundle(
        passes, terrain.at, ties, model, CONTROL, navigation, follow, block.photos.wobble
    )
    return adjust_bundle(block, CONTROL), dense


@pytest.mark.parametrize("calibration", [KNOWN, SELF_CALIBRATED], ids=["fixed", "free"])
@pytest.mark.parametrize(
    "passes, terrain, navigation, follow, wobble",
    [
        (vertical(), FLAT, NO_NAVIGATION, False, 0),
        (vertical(), HILLS, NO_NAVIGATION, False, 0),
        (vertical(11), HILLS, RTK, True, 0),
        (mixed(), HILLS, NO_NAVIGATION, False, 0),
        (vertical(), FLAT, GEOTAGGED, False, 0.08),
        (mixed(), FLAT, AGENCY, False, 0),
        (vertical(), FLAT, Navigation(Gnss(0.4, 0.1, 0.7), offset_sigma=0.1), False, 0.01),
    ],
    ids=[
        "flat",
        "hilly",
        "tilted with GNSS",
        "two heights, two cameras and obliques",
        "wobbling with geotags",
        "INS, shift and drift",
        "GNSS that is not fixed",
    ],
)
def test_agrees_with_a_dense_bundle(calibration, passes, terrain, navigation, follow, wobble):
    field, dense = both_ways(passes, terrain, calibration, navigation, follow, wobble)
    found, expected = field.covariance(NEW), dense.covariance(NEW)
    assert_covariances(found, expected, 0.0005)
    assert found[:, 3] == pytest.approx(expected[:, 3], rel=0.0005)


@pytest.mark.parametrize(
    "passes, terrain, navigation",
    [(vertical(), FLAT, NO_NAVIGATION), (mixed(), HILLS, AGENCY)],
    ids=["one camera", "two cameras with INS"],
)
def test_ebner_s_terms_agree_with_a_dense_bundle(passes, terrain, navigation):
    """Their prior is large here, so that a wrong term would show."""
    field, dense = both_ways(passes, terrain, CERTIFIED, navigation, additional=2e-3)
    found, expected = field.covariance(NEW), dense.covariance(NEW)
    assert_covariances(found, expected, 0.0005)
    assert found[:, 3] == pytest.approx(expected[:, 3], rel=0.0005)
    without = both_ways(passes, terrain, CERTIFIED, navigation)[0].covariance(NEW)
    assert np.all(found[:, 3] > without[:, 3])
    assert np.max(found[:, 3] / without[:, 3]) > 1.005  # ten times the tolerance


def test_ebner_s_terms_are_orthogonal_on_his_grid():
    """To each other, and to all that a photo's orientation can do over flat ground."""
    x, y = (0.4 * axis.ravel() for axis in np.mgrid[-1:2, -1:2])
    terms = lens_jacobian(np.stack([x, y]), np.ones(9), np.full((2, 1), 0.5))[8:].reshape(12, 18)
    one, none = np.ones(9), np.zeros(9)
    orientation = [(one, none), (none, one), (x, y), (-y, x), (x * x, x * y), (x * y, y * y)]
    products = terms @ np.vstack([terms, np.reshape(orientation, (6, 18))]).T
    assert products - np.eye(12, 18) * products == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("navigation", [GEOTAGGED, AGENCY], ids=["geotags", "GNSS and INS"])
def test_the_budget_agrees_with_dense_algebra(navigation):
    """Each kind's noise is carried through the whole estimator, with all points kept."""
    field, dense = both_ways(vertical(), FLAT, SELF_CALIBRATED, navigation, wobble=0.01)
    groups = dense.normals()
    normals = sum(groups.values())
    ((jacobian, own),) = dense.new_points(NEW[1:2], len(normals))
    gain = jacobian @ scaled_inverse(normals)
    kinds = [gain @ groups[name] @ gain.T for name in ("ties", "control", "gnss", "calibration")]
    parts = np.diagonal([own, *kinds], axis1=1, axis2=2)
    known = np.diag(
        jacobian @ scaled_inverse(normals + 1e12 * groups["calibration"]) @ jacobian.T + own
    )
    for budget, axes in zip(field.budgets(NEW)[1], ([0, 1], [2])):
        variances = parts[:, axes].sum(axis=1)
        assert list(budget.shares.values()) == pytest.approx(variances / variances.sum(), abs=1e-4)
        assert budget.uncalibrated == pytest.approx(
            1 - known[axes].sum() / variances.sum(), abs=1e-4
        )


def test_the_joint_covariance_agrees_with_dense_algebra():
    field, dense = both_ways(vertical(), HILLS, SELF_CALIBRATED, GEOTAGGED, wobble=0.01)
    normals = sum(dense.normals().values())
    gains = np.vstack([gain for gain, _ in dense.new_points(NEW, len(normals))])
    expected = gains @ scaled_inverse(normals) @ gains.T
    scale = np.outer(*2 * [np.diag(expected) ** -0.5])
    assert field.joint(NEW).reshape(9, 9) * scale == pytest.approx(expected * scale, abs=0.001)


@pytest.mark.parametrize("navigation", [GEOTAGGED, RTK], ids=["geotags", "GNSS"])
def test_reliability_agrees_with_dense_algebra_and_finds_planted_blunders(navigation):
    field, dense = both_ways(vertical(), FLAT, SELF_CALIBRATED, navigation, wobble=0.01)
    model = BundleModel(plan([], CONTROL), field.projection.block)
    found = control_reliability(model, field, NEW, field_variances(field, NEW))
    normals = sum(dense.normals().values())
    inverse, own = scaled_inverse(normals), dense.first_point + np.arange(3 * len(CONTROL))
    noise = survey_variances(CONTROL, 3).ravel()
    adjusted = inverse[np.ix_(own, own)]
    redundancy = np.where(np.isinf(noise), np.nan, 1 - np.diag(adjusted) / noise)
    assert found.redundancy.ravel() == pytest.approx(redundancy, abs=0.002, nan_ok=True)

    # The adjustment is repeated with random errors in everything, and a blunder in one height.
    random, point, height = np.random.default_rng(3), 4, 14
    others = adjusted[height, height] - adjusted[height] ** 2 @ (1 / noise)
    errors = random.normal(size=(40_000, len(own))) * np.sqrt(np.nan_to_num(noise, posinf=0))

    def alarms(blunder):
        given = errors + blunder * np.eye(len(own))[height]
        estimate = given / noise @ adjusted[height] + random.normal(0, others**0.5, len(given))
        sigma = np.sqrt(noise[height] - adjusted[height, height])
        return np.mean(np.abs(given[:, height] - estimate) > 3.2905 * sigma)

    assert alarms(0) == pytest.approx(0.001, abs=0.0006)
    assert alarms(found.blunder[point, 1]) == pytest.approx(0.8, abs=0.01)
    gains = np.array([gain[2] for gain, _ in dense.new_points(NEW, len(normals))])
    moved = gains @ inverse[:, own[height]] / noise[height] * found.blunder[point, 1]
    assert found.effect[point, 1] == pytest.approx(np.abs(moved).max(), rel=0.005)
