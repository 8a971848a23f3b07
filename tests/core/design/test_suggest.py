from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest
from support.plans import DRONE, PAPER, block_of, parallel_lines, plan, point

from flight_accuracy.core.design.models import BundleModel, NetworkModel
from flight_accuracy.core.design.suggest import Goal, suggest_control
from flight_accuracy.core.errors.ellipse import sigma_h
from flight_accuracy.core.problems import InputError
from flight_accuracy.core.progress import SILENT


def lattice(width, height, columns=25, rows=9):
    return (np.linspace(0, width, columns) + 1j * np.linspace(0, height, rows)[:, None]).ravel()


def case(kind, random):
    if kind == "bundle":
        block = plan(parallel_lines(3, 160, 60))
        model = BundleModel(block, block_of(block, DRONE.with_overlap(0.7)))
        size, new = (160, 120), point(0, "position+height", 0.01)
    else:
        lines, size = {
            "corridor": ([[500j, 30_000 + 500j]], (30_000, 1000)),
            "block": (parallel_lines(4, 12_000, 1500), (12_000, 4500)),
        }[kind]
        model, new = NetworkModel(plan(lines), PAPER, 0.25, None), point(0, sigma=0.3)
    count = 7 if kind == "bundle" else 9
    candidates = random.uniform(0, size[0], count) + 1j * random.uniform(0, size[1], count)
    return model, lattice(*size), candidates, new


def worst(model, places, ground, new):
    try:
        field = model.field([replace(new, place=place) for place in places], SILENT)
    except InputError:
        return np.inf
    return sigma_h(field.covariance(ground)).max()


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(
    "kind, count", [("corridor", 3), ("corridor", 4), ("block", 3), ("bundle", 4)]
)
def test_close_to_exhaustive_search(kind, count, seed):
    model, ground, candidates, new = case(kind, np.random.default_rng(seed))
    found = suggest_control(model, ground, candidates, new, Goal(count, (None, None)))
    best = min(worst(model, places, ground, new) for places in combinations(candidates, count))
    assert found.worst[-1, 0] == pytest.approx(worst(model, candidates[found.indices], ground, new))
    assert found.worst[-1, 0] <= 1.05 * best


@pytest.mark.parametrize("kind", ["corridor", "block", "bundle"])
def test_each_point_has_the_worst_error_after_adding_it(kind):
    model, ground, _, new = case(kind, np.random.default_rng(0))
    found = suggest_control(model, ground, None, new, Goal(6, (None, None)))
    places = [p.place for p in found.points]
    fresh = np.array([worst(model, places[:k], ground, new) for k in range(7)])
    assert np.array_equal(np.isnan(found.worst[:, 0]), np.isinf(fresh))
    assert found.worst[3:, 0] == pytest.approx(fresh[3:], rel=0.03)


def test_a_target_takes_the_fewest_points():
    model, ground, candidates, new = case("corridor", np.random.default_rng(3))
    three, four = (
        min(worst(model, p, ground, new) for p in combinations(candidates, k)) for k in (3, 4)
    )
    found = suggest_control(model, ground, candidates, new, Goal(None, ((three + four) / 2, None)))
    assert found.reached
    assert len(found.points) == 4


def after_losses(model, places, ground, new):
    places = list(places)
    return max(worst(model, places[:k] + places[k + 1 :], ground, new) for k in range(len(places)))


@pytest.mark.slow
@pytest.mark.parametrize(
    "kind, seed", [("corridor", 0), ("corridor", 1), ("block", 2), ("bundle", 3)]
)
def test_a_spare_point_is_within_one_of_exhaustive_search(kind, seed):
    model, ground, candidates, new = case(kind, np.random.default_rng(seed))
    known = cache(lambda chosen: worst(model, candidates[list(chosen)], ground, new))

    def best(count):
        choices = combinations(range(len(candidates)), count)
        return min(max(map(known, combinations(own, count - 1))) for own in choices)

    target = 1.03 * best(5)
    fewest = next(count for count in range(3, 6) if best(count) <= target)
    found = suggest_control(model, ground, candidates, new, Goal(None, (target, None), spare=True))
    fresh = after_losses(model, candidates[found.indices], ground, new)
    assert found.reached
    assert fresh <= target
    assert found.after_loss[0] == pytest.approx(fresh, rel=0.03)
    assert fewest <= len(found.points) <= fewest + 1
