"""What only a large block sets off, tried on a small one."""

import numpy as np
import pytest
from support.plans import DRONE, SHARP_IMAGES, block_of, parallel_lines, plan, targets

from flight_accuracy.core import memory
from flight_accuracy.core.bundle import equations, limits
from flight_accuracy.core.bundle.adjustment import adjust_bundle
from flight_accuracy.core.bundle.equations import Equations
from flight_accuracy.core.bundle.flight import SELF_CALIBRATED
from flight_accuracy.core.bundle.navigation import Navigation
from flight_accuracy.core.plan import Gnss
from flight_accuracy.core.problems import InputError
from flight_accuracy.core.progress import SILENT
from flight_accuracy.core.solver import factor

CONTROL = targets((np.linspace(5, 295, 3) + 1j * np.linspace(5, 220, 3)[:, None]).ravel())
PLAN = plan(parallel_lines(6, 300, 45), CONTROL)
PLACES = (np.linspace(-20, 320, 18) + 1j * np.linspace(-30, 250, 15)[:, None]).ravel()


@pytest.mark.parametrize(
    "wobble, navigation, kind",
    [(0.05, Navigation(Gnss(0.03, 0.1, 0.05)), np.float32), (0, Navigation(), np.float64)],
    ids=["sure photos", "photos that the focal length moves by a metre"],
)
@pytest.mark.parametrize("pays", [0, np.inf], ids=["computed in single", "rounded to single"])
def test_single_precision_is_kept_only_where_it_changes_nothing(
    wobble, navigation, kind, pays, monkeypatch
):
    block = block_of(
        PLAN, DRONE, SELF_CALIBRATED, SHARP_IMAGES, navigation=navigation, wobble=wobble
    )
    exact = adjust_bundle(block, CONTROL)
    monkeypatch.setattr(equations, "LARGE", 0)
    monkeypatch.setattr(factor, "PROBE_PAYS", pays)
    field = adjust_bundle(block, CONTROL)
    assert field.cholesky.kind is kind
    found, expected = (one.covariance(PLACES)[:, [0, 1, 3]] for one in (field, exact))
    assert found == pytest.approx(expected, rel=1e-3)
    joint, expected = (one.joint(PLACES[::9]) for one in (field, exact))
    assert np.abs(joint - expected).max() < 1e-3 * expected.max()
    for one, other in zip(*(sum(f.budgets(PLACES[[0, 130]]), []) for f in (field, exact))):
        assert one.shares == pytest.approx(other.shares, abs=1e-3)
        assert one.uncalibrated == pytest.approx(other.uncalibrated, abs=1e-3)


def test_what_the_memory_cannot_hold_is_refused_before_any_work(monkeypatch):
    monkeypatch.setattr(memory, "free_memory", lambda: 2e9)
    monkeypatch.setattr(Equations, "planned", None)
    with pytest.raises(
        InputError, match=r"50,100 photos needs about \d+\.\d GB .* has 2.0 GB free"
    ):
        block_of(plan(parallel_lines(100, 9990, 45)))


@pytest.mark.parametrize("strips, length", [(20, 900), (3, 6000)], ids=["square", "corridor"])
def test_the_quick_estimate_of_memory_refuses_nothing_that_would_fit(strips, length, monkeypatch):
    asked = []
    monkeypatch.setattr(limits, "check_memory", lambda _, needed, __: asked.append(needed))
    Equations(block_of(plan(parallel_lines(strips, length, 45)))).planned(SILENT)
    quick, exact = asked
    assert 0.25 * exact < quick < exact


def test_the_machine_says_how_much_memory_it_has():
    assert 1e8 < memory.free_memory() < 1e14
