import numpy as np
import pytest
from support.plans import DRONE, block_of, parallel_lines, plan, point, targets

from flight_accuracy.core.design.models import BundleModel
from flight_accuracy.core.design.posterior import Posterior
from flight_accuracy.core.design.suggest import Goal, suggest_control
from flight_accuracy.core.design.update import measures, survey_variances
from flight_accuracy.core.progress import SILENT

PLAN = plan(parallel_lines(4, 300, 60))
MODEL = BundleModel(PLAN, block_of(PLAN, DRONE.with_overlap(0.7)))
GROUND = (np.linspace(0, 300, 26) + 1j * np.linspace(0, 180, 16)[:, None]).ravel()


def test_an_update_that_is_edited_again_and_again_equals_a_fresh_one():
    random, points = np.random.default_rng(0), targets(GROUND[::5])
    points[3] = point(points[3].place, "position", 0)
    posterior = Posterior(
        MODEL.linearise(points, SILENT), GROUND[::7], survey_variances(points, 3), SILENT
    )
    chosen, places = list(range(20)), np.arange(0, 60, 4)
    for _ in range(60):
        lifted = chosen.pop(random.integers(len(chosen)))
        others = np.append(lifted, random.choice(np.setdiff1d(range(80), [*chosen, lifted]), 2))
        found = posterior.with_each(chosen, others, places)
        for other, variances in zip(others.tolist(), found):
            fresh = measures(posterior.update([*chosen, other]).variances)
            assert variances == pytest.approx(fresh[:, places], rel=1e-3)
        chosen.append(int(random.choice(others)))
    fresh = [measures(posterior.update(chosen[:k] + chosen[k + 1 :]).variances) for k in range(20)]
    assert posterior.without_each(chosen) == pytest.approx(np.array(fresh), rel=1e-3)


def test_many_points_beat_a_lattice_of_them():
    lattice = targets((np.linspace(0, 300, 6) + 1j * np.linspace(0, 180, 5)[:, None]).ravel())
    worst = np.sqrt(MODEL.field(lattice, SILENT).covariance(GROUND)[:, 3].max())
    found = suggest_control(MODEL, GROUND, None, lattice[0], Goal(None, (None, worst)))
    assert found.reached
    assert np.sqrt(MODEL.field(found.points, SILENT).covariance(GROUND)[:, 3].max()) <= worst
    assert len(found.points) < 27
