import subprocess
import sys

import networkx as nx
import pytest

import bcast
import generators
from bcast import InputError
from bcast.definitions import weight
from bcast.solvers import brute, exact
from bcast.solvers.branch import solver as branch
from bcast.solvers.choose import METHODS
from bcast.solvers.tree import fast, kernel, plain

EACH_METHOD = pytest.mark.parametrize("method", METHODS)


@pytest.mark.parametrize(
    ("G", "method", "value"),
    [
        (nx.path_graph(9), "tree", 14),
        (nx.path_graph(300), "tree", 596),
        (nx.cycle_graph(9), "branch", 6),
        (nx.cycle_graph(41), "exact", 38),
    ],
)
def test_auto_chooses_by_shape_and_order(G, method, value):
    solution = bcast.solve(G)
    assert solution == bcast.Solution(solution.broadcast, value, value, True, method)
    assert bcast.broadcast_independence_number(G) == weight(bcast.optimal_broadcast(G)) == value


@EACH_METHOD
def test_one_and_two_vertices(method):
    assert bcast.optimal_broadcast(nx.empty_graph(1), method=method) == {}
    assert bcast.broadcast_independence_number(nx.path_graph(2), method=method) == 1


@EACH_METHOD
def test_labels_need_no_order_and_the_input_stays_as_it_was(method):
    labels = ["a", 0, (1, 2), frozenset(), 2.5]
    G = nx.freeze(nx.path_graph(labels))
    assert bcast.optimal_broadcast(G, method=method) == {"a": 3, 2.5: 3}
    assert nx.utils.graphs_equal(G, nx.path_graph(labels))


@pytest.mark.parametrize("method", ["tree", "exact"])
def test_a_view_of_a_graph(method):
    view = nx.cycle_graph(60).subgraph(range(5, 15))
    assert bcast.optimal_broadcast(view, method=method) == {5: 8, 14: 8}


@EACH_METHOD
@pytest.mark.parametrize(
    ("G", "cause"),
    [
        (nx.Graph(), "empty"),
        (nx.empty_graph(2), "not connected"),
        (nx.DiGraph([(0, 1)]), "directed"),
        (nx.MultiGraph([(0, 1), (0, 1)]), "multigraph"),
        (nx.Graph([(0, 1), (1, 1)]), "loop"),
        ([(0, 1)], "networkx graph"),
    ],
)
def test_bad_graphs(method, G, cause):
    with pytest.raises(InputError, match=cause):
        bcast.solve(G, method=method)


@pytest.mark.parametrize("method", ["tree", "paper"])
def test_tree_methods_refuse_a_cycle(method):
    with pytest.raises(InputError, match="has a cycle"):
        bcast.solve(nx.cycle_graph(4), method=method)


@pytest.mark.parametrize("method", ["paper", "brute"])
def test_slow_methods_refuse_a_large_graph(method):
    with pytest.raises(bcast.TooLargeError):
        bcast.solve(nx.path_graph(50), method=method)


@pytest.mark.parametrize("time_limit", [0, -1, float("nan"), "5"])
def test_bad_time_limits(time_limit):
    with pytest.raises(InputError, match="time limit"):
        bcast.solve(nx.path_graph(3), time_limit=time_limit)


def test_an_unknown_method():
    with pytest.raises(InputError, match="choose from auto, tree"):
        bcast.solve(nx.path_graph(3), method="fast")


@pytest.mark.parametrize("function", [bcast.optimal_broadcast, bcast.broadcast_independence_number])
def test_a_bound_is_never_returned_as_the_answer(function):
    with pytest.raises(bcast.UnfinishedError, match=r"\d+ ≤ α_b ≤ \d+"):
        function(nx.grid_2d_graph(14, 14), time_limit=1e-9)


def test_a_bad_witness_is_never_returned(monkeypatch):
    monkeypatch.setattr(kernel, "broadcast_of_parents", lambda parents, limit: {0: 1, 1: 1})
    with pytest.raises(bcast.BcastError, match=r"\(B2\) fails"):
        bcast.solve(nx.path_graph(5))
    monkeypatch.setattr(branch, "at_once", lambda graph, loudest: {0: 1, 1: 1})
    with pytest.raises(bcast.BcastError, match="not independent"):
        bcast.independence_number(nx.path_graph(5))


def test_importing_bcast_loads_nothing_heavy():
    script = (
        "import sys, bcast;"
        "heavy = {'numpy', 'ortools', 'highspy', 'msgspec', 'planarity', 'bcast.files'};"
        "print(*heavy & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "\n"


def test_every_public_name_exists():
    assert all(callable(getattr(bcast, name)) and name in dir(bcast) for name in bcast.__all__)
    assert not hasattr(bcast, "read_graph")


def value_by(G, method):
    return bcast.broadcast_independence_number(G, method=method)


def checked_weight(G, f):
    assert bcast.is_independent_broadcast(G, f)
    return weight(f)


@pytest.mark.slow
@pytest.mark.parametrize("n", range(1, 14))
def test_the_methods_agree_on_every_tree(n):
    for T in generators.all_trees(n):
        values = {
            "tree": value_by(T, "tree"),
            "plain": checked_weight(T, plain.optimal_broadcast(T)),
            "fast": checked_weight(T, fast.optimal_broadcast(T)),
            "branch": value_by(T, "branch"),
        }
        if n <= 12:
            values["exact"] = value_by(T, "exact")
        if n <= 7:
            values["paper"] = value_by(T, "paper")
        assert set(values.values()) == {value_by(T, "brute")}, (list(T.edges), values)


@pytest.mark.slow
def test_the_methods_agree_on_every_connected_graph_up_to_seven_vertices():
    graphs = [G for G in nx.graph_atlas_g()[1:] if nx.is_connected(G)]
    assert len(graphs) == 996  # OEIS A001349
    for G in graphs:
        unreduced = exact.solve(G, reductions=False)
        assert unreduced.optimal
        values = {value_by(G, method) for method in ("exact", "treewidth", "branch")}
        values.add(checked_weight(G, unreduced.broadcast))
        assert values == {value_by(G, "brute")}, list(G.edges)
        assert bcast.independence_number(G) == brute.independence_number(G)
