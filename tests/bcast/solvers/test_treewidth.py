import random

import networkx as nx
import numpy as np
import pytest

import bcast
import generators
from bcast.convert import as_numbered
from bcast.solvers import brute, choose, searching
from bcast.solvers.treewidth import decomposition, solver
from bcast.solvers.treewidth.pareto import unbeaten
from bcast.solvers.treewidth.states import States


def partial_k_tree(n, k, seed):
    """Each new vertex meets some of a clique of an imagined k-tree, so the width is at most k."""
    rng, G, cliques = random.Random(seed), nx.path_graph(k), [tuple(range(k))]
    for v in range(k, n):
        clique = rng.choice(cliques[-6:])
        G.add_edges_from((v, u) for u in rng.sample(clique, rng.randint(1, min(k, 2))))
        cliques += [(*clique[:i], *clique[i + 1 :], v) for i in range(k)]
    return G


@pytest.fixture
def no_branching(monkeypatch):
    """Make "auto" treat small graphs as it treats large ones."""
    for module, limit in [
        (choose, "SMALL_GRAPH"),
        (searching, "SMALL_GRAPH"),
        (searching, "BRANCH_PAIRS"),
    ]:
        monkeypatch.setattr(module, limit, 0)


def value(G, method):
    solution = bcast.solve(G, method=method)
    assert (solution.optimal, solution.method) == (True, method)
    return solution.weight


@pytest.mark.parametrize("k", [1, 2, 3, 4])
def test_it_agrees_with_brute_force(k):
    for seed in range(10):
        G = partial_k_tree(13, k, seed)
        assert value(G, "treewidth") == brute.broadcast_independence_number(G), list(G.edges)


@pytest.mark.parametrize("k", [2, 3])
@pytest.mark.parametrize("seed", range(3))
def test_it_agrees_with_the_exact_method_on_larger_graphs(k, seed):
    G = partial_k_tree(70, k, seed)
    assert value(G, "treewidth") == value(G, "exact")


@pytest.mark.parametrize("shape", generators.TREE_SHAPES)
def test_it_agrees_with_the_recurrence_on_trees(shape):
    T = generators.shaped_tree(shape, 60, seed=1)
    assert value(T, "treewidth") == value(T, "tree")


def test_cycles_have_their_known_values():
    assert [value(nx.cycle_graph(n), "treewidth") for n in (3, 4, 20, 21)] == [1, 2, 18, 18]


@pytest.mark.parametrize(("size", "vertices"), [(1, 1), (64, 2), (65, 1), (600, 3)])
def test_exactly_the_unbeaten_states_stay(size, vertices):
    draw = np.random.RandomState(size).randint
    a, r = draw(0, 7, (vertices, size)), draw(-1, 6, (vertices, size))
    weight = (r - a).sum(axis=0) + draw(50, 54, size)
    goodness = [tuple(row) for row in np.vstack([a, -r, weight]).T.tolist()]
    front = {
        x for x in goodness if not any(y != x and min(np.subtract(y, x)) >= 0 for y in goodness)
    }
    stay = np.concatenate(list(unbeaten(States(list(range(vertices)), a, r, weight, 6))))
    assert sorted(goodness[i] for i in stay) == sorted(front)


def test_each_vertex_is_owned_once_and_each_edge_lies_in_a_bag():
    G = partial_k_tree(40, 3, 1)
    bags = decomposition.bags(as_numbered(G).neighbours())
    assert sorted(v for bag in bags for v in bag.own) == list(range(40))
    assert all(any({u, v} <= {*bag.own, *bag.shared} for bag in bags) for u, v in G.edges)
    assert all(bag.parent < i for i, bag in enumerate(bags))


@pytest.mark.parametrize(
    ("G", "width"), [(nx.path_graph(9), 1), (nx.ladder_graph(9), 2), (nx.wheel_graph(9), 3)]
)
def test_peeling_knows_the_width(G, width):
    assert decomposition.peels_within(as_numbered(G).neighbours(), width)
    assert not decomposition.peels_within(as_numbered(G).neighbours(), width - 1)


@pytest.mark.parametrize(
    ("limit", "to", "message"),
    [
        ("MAX_ORDER", 19, "19 vertices, and this graph has 20"),
        ("MAX_WIDTH", 1, "the width 1"),
        ("MAX_STATES", 5, "5 states"),
        ("MAX_PAIRS", 99, "99 pairs of states in a join"),
    ],
)
@pytest.mark.usefixtures("no_branching")
def test_it_refuses_past_each_limit_and_auto_goes_on(monkeypatch, limit, to, message):
    monkeypatch.setattr(solver, limit, to)
    with pytest.raises(bcast.TooLargeError, match=f"at most {message}.*use the method 'exact'"):
        bcast.solve(nx.ladder_graph(10), method="treewidth")
    solution = bcast.solve(nx.ladder_graph(10))
    assert (solution.weight, solution.optimal, solution.method) == (18, True, "exact")


@pytest.mark.usefixtures("no_branching")
def test_auto_gives_it_up_when_the_budget_is_spent(monkeypatch):
    assert bcast.solve(nx.ladder_graph(10)).method == "treewidth"
    assert bcast.solve(nx.circular_ladder_graph(10)).method == "exact"
    monkeypatch.setattr(searching, "PAIRS_PER_VERTEX", 10)
    assert bcast.solve(nx.ladder_graph(10)).method == "exact"


@pytest.mark.parametrize(("method", "ran"), [("treewidth", "treewidth"), ("auto", "exact")])
@pytest.mark.usefixtures("no_branching")
def test_a_time_limit_gives_bounds(method, ran):
    G, seen = partial_k_tree(70, 2, 1), []
    solution = bcast.solve(G, method=method, time_limit=1e-9, progress=seen.append)
    assert (solution.optimal, solution.method) == (False, ran)
    for known in (solution, seen[0]):
        assert 0 < known.weight <= value(G, "treewidth") <= known.upper_bound < 2 * (70 - 1)
