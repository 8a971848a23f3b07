"""The statistics of a specification, and France's test, against closed forms and simulation."""

import numpy as np
import pytest

from flight_accuracy.core.errors.france import finest_french_class, tolerated_count
from flight_accuracy.core.errors.statistic import Statistic, area_statistics, both_statistics


def test_round_errors_have_their_closed_forms():
    plan, height = both_statistics(np.tile([4.0, 4.0, 0.0, 9.0], (5, 1)))
    assert plan == pytest.approx(
        2 * np.array([2**0.5, 2**0.5, 1.25331, 2.14597, 2.44775]), rel=1e-4
    )
    assert height == pytest.approx(3 * np.array([1, 1, 0.79788, 1.64485, 1.95996]), rel=1e-4)
    assert plan == pytest.approx([8**0.5 * one.factor(2) for one in Statistic], rel=1e-4)
    assert height == pytest.approx([3 * one.factor(1) for one in Statistic], rel=1e-4)


@pytest.mark.parametrize("dimensions", [1, 2])
def test_long_and_unequal_errors_against_a_simulation(dimensions):
    random = np.random.default_rng(1)
    roots = random.lognormal(0, 0.5, (5000, 1, 1)) * random.normal(
        size=(5000, dimensions, dimensions)
    )
    roots[:, :, 1:] *= 0.15
    matrices = roots @ roots.transpose(0, 2, 1)
    rows = matrices[:, [0, 1, 0], [0, 1, 1]] if dimensions == 2 else matrices[:, 0]
    distances = np.linalg.norm(roots @ random.normal(size=(5000, dimensions, 200)), axis=1).ravel()
    simulated = [
        np.sqrt(np.mean(distances**2)),
        distances.mean(),
        *np.percentile(distances, [90, 95]),
    ]
    assert area_statistics(rows)[1:] == pytest.approx(simulated, rel=0.01)
    shown = [one.of_distances(distances) for one in list(Statistic)[1:]]
    assert shown == pytest.approx(simulated, rel=1e-4)


def test_a_percentile_of_check_points_holds_that_share_of_them():
    distances = np.arange(20.0, 0, -1)
    assert [Statistic(n).of_distances(distances) for n in (3, 4)] == [18, 19]


def test_the_french_table_of_points_over_the_threshold():
    ends = {0: (1, 4), 1: (5, 13), 2: (14, 44), 3: (45, 85), 4: (86, 132)}
    for allowed, counts in ends.items():
        assert set(map(tolerated_count, counts)) == {allowed}


def passes(errors, size, survey):
    """The three conditions, as the text has them."""
    distances, k = np.linalg.norm(errors, axis=1), {1: 3.23, 2: 2.42, 3: 2.11}[errors.shape[1]]
    limit = size * (1 + (survey / size) ** 2 / 2)
    over = np.sum(distances > k * limit)
    return (
        size >= 2 * survey
        and distances.mean() < limit
        and over <= tolerated_count(len(errors))
        and distances.max() <= 1.5 * k * limit
    )


@pytest.mark.parametrize("seed", range(12))
def test_the_finest_french_class_passes_and_no_finer_one(seed):
    random, dimensions = np.random.default_rng(seed), 1 + seed % 3
    errors = 0.05 * random.standard_t(2 + seed, (int(random.integers(3, 60)), dimensions))
    sigmas = np.full(dimensions, random.uniform(0, 0.04))
    survey = np.linalg.norm(sigmas * random.normal(size=(400_000, dimensions)), axis=1).mean()
    size = finest_french_class(errors, sigmas)
    assert passes(errors, 1.01 * size, survey) and not passes(errors, 0.99 * size, survey)
