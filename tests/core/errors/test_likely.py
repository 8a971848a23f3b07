"""The chance of passing, against whole flights that a separate dense bundle simulates."""

from dataclasses import replace

import numpy as np
import pytest
from support.dense_bundle import DenseBundle, Pass, scaled_inverse
from support.plans import SHARP_IMAGES, block_of, plan, targets

from flight_accuracy.core.arrays import evenly
from flight_accuracy.core.bundle.adjustment import adjust_bundle
from flight_accuracy.core.bundle.flight import SELF_CALIBRATED, Camera, Flight
from flight_accuracy.core.bundle.navigation import NO_NAVIGATION
from flight_accuracy.core.bundle.terrain import FLAT
from flight_accuracy.core.bundle.tie_points import tie_lattice
from flight_accuracy.core.errors import likely
from flight_accuracy.core.errors.statistic import Statistic

CAMERA, FLIGHTS = (3650, 3648, 5472), 4000
PASSES = [Pass(47j * k, 150 + 47j * k, 100, 30, CAMERA) for k in range(3)]
MODEL = replace(SHARP_IMAGES, calibration=SELF_CALIBRATED, image_sigma=2.0, tie_points=20)
GROUND = (np.arange(3, 150, 6) + 1j * np.arange(2, 94, 6)[:, None]).ravel()
STRONG = [x + y for x in (5, 75, 145) for y in (0, 47j, 94j)]
WEAK = [20 + 20j, 130 + 25j, 70 + 80j]


def flown_errors(block, control, random):
    """(flights, places, 3): each flight's orientations err, and each point is measured anew."""
    ties = tie_lattice(block.photos, block.footprints)
    dense = DenseBundle(PASSES, FLAT.at, ties, MODEL, control, NO_NAVIGATION)
    inverse = scaled_inverse(sum(dense.normals().values()))[: dense.offset, : dense.offset]
    scale = np.sqrt(np.diag(inverse))
    root = np.linalg.cholesky(inverse / np.outer(scale, scale)) * scale[:, None]
    wrong = root @ random.normal(size=(dense.offset, FLIGHTS))
    photo, spot, values, columns = dense.rays(GROUND)
    jacobian, others = dense.jacobian(photo, values), np.r_[:6, 9 : columns.shape[1]]
    errors = []
    for place in range(len(GROUND)):
        rays = spot == place
        misses = jacobian[rays][:, :, others] @ wrong[columns[rays][:, others]]
        misses = misses.reshape(-1, FLIGHTS) + random.normal(size=(2 * rays.sum(), FLIGHTS))
        errors.append(np.linalg.pinv(jacobian[rays][:, :, 6:9].reshape(-1, 3)) @ misses)
    return np.transpose(errors, (2, 0, 1))


def checked(errors, count, survey, random):
    chosen = random.integers(errors.shape[1], size=(FLIGHTS, count))
    found = errors[np.arange(FLIGHTS)[:, None], chosen]
    return found + survey * random.normal(size=found.shape)


@pytest.mark.parametrize("places, factors", [(STRONG, (0.6, 1.8)), (WEAK, (0.25, 5.0))])
def test_the_chance_against_a_simulation_of_whole_flights(places, factors):
    random, control = np.random.default_rng(5), targets(places)
    drawn = plan([[one.start, one.end] for one in PASSES], control)
    block = block_of(drawn, [Flight(Camera(*CAMERA), 100, 30)] * 3, SELF_CALIBRATED, MODEL)
    field, errors = adjust_bundle(block, control), flown_errors(block, control, random)
    variances = np.delete(field.covariance(GROUND), 2, axis=1)
    rows = evenly(np.ones(len(GROUND)), 60)
    joint = field.joint(GROUND[rows])
    for part, survey in ((slice(2), 0.015), (slice(2, 3), 0.02)):
        own, rmse = errors[:, :, part], np.sqrt(variances[:, part].sum(axis=1).mean())
        ends = np.log(np.array(factors) * np.sqrt(rmse**2 + own.shape[2] * survey**2))
        usual = np.log(np.sum(checked(own, 30, survey, random) ** 2, axis=2).mean(axis=1)) / 2
        normal = random.normal(size=FLIGHTS)
        spreads = np.arange(0, 1.5, 0.01)
        found = np.percentile(usual + spreads[:, None] * normal, [5, 95], axis=1)
        best = np.abs(np.ptp(found, axis=0) - np.ptp(ends)).argmin()
        factor = np.exp(ends[1] - found[1, best] + spreads[best] * normal)[:, None, None]
        for count, poorer in ((30, 0), (8, 0.04)):
            shown = factor * checked(own, count, survey, random)
            distances = np.linalg.norm(shown + poorer * random.normal(size=shown.shape), axis=2)
            sigma = float(np.hypot(survey, poorer))
            checking = likely.Checking(count, (sigma, sigma))
            quantiles = likely.shown_by_checks(
                joint[:, part, :, part], variances[rows, part], rmse, factors, checking
            )
            simulated = {
                Statistic.RMSE: np.sqrt(np.mean(distances**2, axis=1)),
                Statistic.MEAN: distances.mean(axis=1),
                Statistic.P90: np.sort(distances, axis=1)[:, int(np.ceil(0.9 * count - 1e-9)) - 1],
            }
            for statistic, values in simulated.items():
                chances = np.mean(values[:, None] <= quantiles[statistic], axis=0)
                assert chances == pytest.approx(likely.PERCENTILES, abs=0.05)


def test_thirty_check_points_show_the_trials_range_and_fewer_a_wider_one():
    joint, variances = np.zeros((60, 1, 60, 1)), np.full((60, 1), 0.05**2)

    def ends(*checking):
        shown = likely.shown_by_checks(
            joint, variances, 0.05, (0.6, 1.8), likely.Checking(*checking)
        )
        return shown[Statistic.RMSE, [5, 95]]

    usual = ends(30)
    assert usual == pytest.approx(np.hypot(0.05, 0.02) * np.array([0.6, 1.8]), rel=0.005)
    assert ends(4)[0] < usual[0] and ends(4)[1] > usual[1]
    assert (ends(30, (0.1, 0.1)) > usual).all() and (ends(30, (0, 0)) < usual).all()


def test_student_s_quantiles():
    found = [likely.student_quantile(0.95, freedom) for freedom in (1, 2, 5, 30)]
    assert found == pytest.approx([6.314, 2.920, 2.015, 1.697], abs=0.002)


@pytest.mark.parametrize("sites", [3, 8])
def test_a_range_from_few_sites_holds_nine_further_trials_in_ten(sites):
    random, held = np.random.default_rng(sites), []
    names = [str(site) for site in range(sites) for _ in range(2)]
    for _ in range(150):
        logs = 0.3 * (np.repeat(random.normal(size=sites), 2) + random.normal(size=2 * sites))
        low, high = np.log(likely.fitted_range(np.exp(logs), names))
        further = 0.3 * 2**0.5 * random.normal(size=200)
        held.append(np.mean((further > low) & (further < high)))
    assert 0.86 < np.mean(held) < 0.96
