import numpy as np
import pytest

from flight_accuracy.core.problems import Cancelled
from flight_accuracy.core.progress import Progress
from flight_accuracy.core.solver import BlockMatrix, Cholesky, Singular, loose_nodes


def graph(kind, random, count):
    places = random.normal(size=(count, 2)) @ [1, 1j]
    nodes = np.arange(count)
    nearest = np.argsort(np.abs(places[:, None] - places), axis=1)[:, 1:7]
    local = np.column_stack([np.repeat(nodes, nearest.shape[1]), nearest.ravel()])
    edges = {
        "local": local,
        "long edges": random.integers(0, count, (2 * count, 2)),
        "star": np.column_stack([nodes, np.zeros(count, int)]),
        "no edges": np.zeros((0, 2), int),
        "islands": local[(local[:, 0] - local[:, 1]) % 3 == 0],
        "one place": local,
        "path": np.column_stack([nodes[:-1], nodes[1:]]),
        "common": np.vstack([local, np.column_stack([nodes, nodes % 2])]),
    }[kind]
    places = {"one place": 0 * places, "path": nodes + 0j}.get(kind, places)
    if kind == "common":
        places[:2] = np.nan
    return places, edges[edges[:, 0] != edges[:, 1]]


def system(random, count, edges, size, anchored):
    """Both forms of normal equations from random differences along the edges."""
    dense = np.zeros((count, size, count, size))
    rows, columns, blocks = [], [], []
    for a, b in [*edges, *((node, node) for node in anchored)]:
        root = random.normal(size=(size, size + 2))
        weight = root @ root.T
        twist = np.eye(size) + (len(anchored) == count) * random.normal(size=(size, size))
        terms = [(a, a, weight)]
        if a != b:
            terms += [(b, b, twist.T @ weight @ twist), (a, b, -weight @ twist)]
        for row, column, block in terms:
            dense[row, :, column] += block
            if row != column:
                dense[column, :, row] += block.T
            rows.append(row), columns.append(column), blocks.append(block)
    matrix = BlockMatrix.assemble(count, *map(np.array, (rows, columns, blocks)))
    return matrix, dense.reshape(count * size, -1)


@pytest.mark.parametrize("count, size", [(1, 3), (5, 1), (400, 1), (250, 4), (200, 6)])
@pytest.mark.parametrize(
    "kind", ["local", "long edges", "star", "no edges", "islands", "one place", "path", "common"]
)
def test_equals_a_dense_inverse(kind, count, size):
    random = np.random.default_rng(count)
    places, edges = graph(kind, random, count)
    matrix, dense = system(random, count, edges, size, range(count))
    inverse = np.linalg.inv(dense)
    factor = Cholesky(matrix, places)
    rows, columns = matrix.pattern()
    expected = inverse.reshape(count, size, count, size)[rows, :, columns]
    assert np.abs(factor.covariances().blocks - expected).max() < 1e-9 * np.abs(expected).max()
    right = random.normal(size=(count * size, 300))
    found = factor.solve(right.reshape(count, size, -1)).reshape(right.shape)
    assert np.abs(found - inverse @ right).max() < 1e-9 * np.abs(found).max()
    assert np.allclose(matrix.dense(np.arange(count)), dense)


def test_work_on_several_cores_and_in_place_gives_the_same(monkeypatch):
    random = np.random.default_rng(3)
    places, edges = graph("long edges", random, 300)
    matrix, dense = system(random, 300, edges, 6, range(300))
    alone = Cholesky(matrix, places).covariances().blocks
    monkeypatch.setattr("flight_accuracy.core.solver.factor.THREADED", 0)
    monkeypatch.setattr("flight_accuracy.core.solver.dense.DIVIDED", 0)
    factor = Cholesky(matrix, places)
    assert np.array_equal(factor.covariances(overwrite=True).blocks, matrix.blocks)
    assert matrix.blocks == pytest.approx(alone, abs=1e-12)
    right = random.normal(size=(300, 6, 1))
    assert dense @ factor.solve(right).ravel() == pytest.approx(right.ravel())


def test_the_gram_matrix_is_the_dense_one(monkeypatch):
    random = np.random.default_rng(4)
    matrix, dense = system(random, 80, graph("common", random, 80)[1], 3, range(80))
    sides = random.normal(size=(240, 5))
    monkeypatch.setattr("flight_accuracy.core.solver.matrix.CACHED", 200)
    found = matrix.gram(sides.reshape(80, 3, 5), Progress())
    assert found == pytest.approx(sides.T @ dense @ sides)


@pytest.fixture
def precisions(monkeypatch):
    """Those in which the factorisations were computed, with single tried at any size."""
    tried, factorise = [], Cholesky._factorise
    monkeypatch.setattr("flight_accuracy.core.solver.factor.PROBE_PAYS", 0)
    monkeypatch.setattr(
        Cholesky, "_factorise", lambda *given: (tried.append(given[1]), factorise(*given))
    )
    return tried


def loosely_held(kind, weight):
    """A stiff net that one weak observation holds. Its shift is then the softest mode."""
    random = np.random.default_rng(5)
    places, edges = graph(kind, random, 300)
    matrix, dense = system(random, 300, edges, 2, [])
    matrix.blocks[0] += weight * np.eye(2)
    dense[:2, :2] += weight * np.eye(2)
    return matrix, dense, places


@pytest.mark.parametrize("kind", ["common", "local", "path"])
def test_single_precision_gives_way_to_double_before_a_variance_is_off(kind, precisions):
    ways = set()
    for weight in 10.0 ** np.arange(2, -7, -0.5):
        precisions.clear()
        matrix, dense, places = loosely_held(kind, weight)
        found = Cholesky(matrix, places, kind=np.float32).covariances().diagonal()
        assert found.ravel() == pytest.approx(np.linalg.inv(dense).diagonal(), rel=0.01)
        ways.add(tuple(precisions))
    assert ways == {(np.float32,), (np.float32, np.float64)}


def test_a_soft_mode_of_the_common_unknowns_is_mended(precisions):
    matrix, dense, places = loosely_held("common", 1e-3)
    found = Cholesky(matrix, places, kind=np.float32).covariances().diagonal()
    assert precisions == [np.float32]
    assert found.ravel() == pytest.approx(np.linalg.inv(dense).diagonal(), rel=1e-3)


def test_single_precision_hides_no_freedom(precisions):
    matrix = BlockMatrix.assemble(
        40,
        *np.array([(k + a, k + b) for k in range(39) for a, b in ((0, 0), (0, 1), (1, 1))]).T,
        np.tile([1.0, -1, 1], 39).reshape(-1, 1, 1),
    )
    with pytest.raises(Singular):
        Cholesky(matrix, np.arange(40) + 0j, kind=np.float32)
    assert precisions == [np.float32, np.float64]


def test_says_which_nodes_are_not_fixed():
    edges = np.array([(k, k + 1) for k in range(199) if k not in (119, 198)])
    matrix, _ = system(np.random.default_rng(1), 200, edges, 2, [5])
    places = np.arange(200) + 0j
    with pytest.raises(Singular):
        Cholesky(matrix, places)
    assert list(np.flatnonzero(loose_nodes(matrix, places))) == list(range(120, 200))


def test_reports_progress_and_can_be_cancelled():
    random = np.random.default_rng(2)
    places, edges = graph("local", random, 300)
    matrix, _ = system(random, 300, edges, 4, range(300))
    steps = []
    factor = Cholesky(matrix, places, Progress(steps.append))
    assert steps == sorted(steps)
    assert steps[-1] == pytest.approx(1)
    with pytest.raises(Cancelled):
        factor.covariances(Progress(is_cancelled=lambda: True))


def test_a_right_hand_side_in_any_memory_order():
    random = np.random.default_rng(0)
    nodes = np.arange(200)
    blocks = np.concatenate([np.tile(3 * np.eye(2), (200, 1, 1)), -np.tile(np.eye(2), (199, 1, 1))])
    matrix = BlockMatrix.assemble(200, np.r_[nodes, nodes[:-1]], np.r_[nodes, nodes[1:]], blocks)
    factor, right = Cholesky(matrix, nodes + 0j), random.normal(size=(200, 2, 3))
    expected = np.linalg.solve(matrix.dense(nodes), right.reshape(400, 3)).reshape(right.shape)
    for own in (np.asfortranarray(right), right.transpose(0, 2, 1).copy().transpose(0, 2, 1)):
        assert factor.solve(own) == pytest.approx(expected)
