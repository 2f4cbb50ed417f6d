from itertools import combinations, product
from pathlib import Path

import msgspec
import networkx as nx
import pytest

from bcast.definitions import is_independent_set
from bcast.paper import compatible
from bcast.paper.subtrees import RootedTree
from bcast.solvers import brute
from checks.results import store
from checks.results.exhibits import Exhibits
from checks.results.verify import VerifyResults
from checks.verify.exhibits import compute

SAMPLE = Path(__file__).parents[2] / "stored" / "v1" / "verify-exhibits.json"


@pytest.fixture(scope="module")
def exhibits():
    """What the figures show, after a trip through JSON."""
    return msgspec.json.decode(msgspec.json.encode(compute()), type=Exhibits)


def test_the_broadcasts_are_optimal(exhibits):
    for drawing in [each.drawing for each in exhibits.examples] + [exhibits.walkthrough.tree]:
        best = brute.broadcast_independence_number(nx.Graph(drawing.edges))
        assert sum(drawing.broadcast.values()) == best


def test_the_reduction_and_its_sets(exhibits):
    example = exhibits.reduction
    assert (example.G.order, example.alphas, example.alpha_b) == (128, (1, 7, 91), 91)
    sizes = {example.G.broadcast[x]: len(members) for x, members in example.sets.items()}
    assert sizes == {1: 1, 4: 4, 5: 9, 6: 9}
    assert all(set(a).isdisjoint(b) for a, b in combinations(example.sets.values(), 2))
    assert is_independent_set(nx.Graph(example.G.edges), set().union(*example.sets.values()))


def test_the_stored_minimum_is_the_pointwise_one(exhibits):
    bounds = exhibits.bounds
    assert bounds.values[bounds.pairs.index((1, 3))] == [0, 0, 3, 4, 5, 6, 7, 8]
    for (i, a), (j, b) in product(enumerate(bounds.values), repeat=2):
        assert bounds.values[bounds.minimum[i][j]] == list(map(min, a, b))


def test_the_steps_show_beta_as_defined_and_add_up(exhibits):
    walk = exhibits.walkthrough
    tree, n = RootedTree(nx.Graph(walk.tree.edges), 0), walk.tree.order
    pairs = list(product(range(-n, n + 1), range(1, n + 1)))
    assert len(walk.steps) == 2 * n - 1
    for step in walk.steps:
        row = compatible.beta(tree, step.u, step.i)[pairs.index(step.pair_in)]
        assert [step.beta[q - 1][p + n] for p, q in pairs] == row.tolist()
        assert step.used == sum(walk.tree.broadcast.get(x, 0) for x in step.vertices)
        assert not step.parts or step.used == sum(walk.steps[j].used for j in step.parts)


def test_the_entries_are_counted(exhibits):
    for work in exhibits.work:
        n = work.order
        assert work.entries == (2 * n - 1) * (n * (2 * n + 1)) ** 2


def test_version_1_still_opens():
    assert store.load(SAMPLE, VerifyResults).exhibits.walkthrough.steps[-1].used == 6


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (("examples",), []),
        (("reduction", "roles"), ["leaf"]),
        (("reduction", "sets"), {}),
        (("bounds", "minimum", 0, 0), 999),
        (("bounds", "values", 3), []),
        (("walkthrough", "steps", 0, "pair_out"), [7, 1]),
        (("walkthrough", "steps", 0, "parts"), [5, 6]),
        (("walkthrough", "steps", 0, "u"), 6),
        (("work", 0, "order"), 3),
        (("work", 0, "entries"), 0),
    ],
)
def test_figures_that_do_not_fit_together_are_refused(path, value, tmp_path):
    data = msgspec.json.decode(SAMPLE.read_bytes())
    place = data["exhibits"]
    for key in path[:-1]:
        place = place[key]
    place[path[-1]] = value
    (tmp_path / "bad.json").write_bytes(msgspec.json.encode(data))
    with pytest.raises(store.UnreadableError, match="exhibits"):
        store.load(tmp_path / "bad.json", VerifyResults)
