import os
import random
import signal
import subprocess
import sys
from itertools import combinations

import networkx as nx
import pytest

import bcast
from bcast import InputError, TooLargeError, UnfinishedError
from bcast.convert import as_numbered
from bcast.definitions import distances, is_independent_set, weight
from bcast.solvers import brute, exact
from bcast.solvers.exact import cpsat
from bcast.solvers.exact.candidates import reduced
from bcast.solvers.exact.model import BroadcastModel

HARD = nx.random_regular_graph(5, 250, seed=1)  # far from proved in the times allowed below


def connected_atlas(n):
    return [G for G in nx.graph_atlas_g()[1:] if len(G) <= n and nx.is_connected(G)]


def proved(G, **options):
    solution = exact.solve(G, **options)
    assert bcast.find_violation(G, solution.broadcast) is None
    assert solution.optimal
    assert solution.weight == solution.upper_bound == weight(solution.broadcast)
    assert all(solution.broadcast.values())
    return solution.weight


def decorated(rng):
    """A small graph with what the reductions look for: stars, leaves, and both kinds of twins."""
    G = nx.cycle_graph(rng.randint(2, 6))
    while len(G) < 12:
        v, new = rng.randrange(len(G)), len(G)
        star = [(v, new), *[(new, new + i) for i in range(1, rng.randint(2, 4))]]
        twin = [(w, new) for w in G[v]]
        G.add_edges_from(rng.choice([star, star, [(v, new)], twin, [*twin, (v, new)]]))
    return G


@pytest.mark.parametrize("reductions", [True, False])
def test_every_graph_up_to_five_vertices(reductions):
    for G in connected_atlas(5):
        assert proved(G, reductions=reductions) == brute.broadcast_independence_number(G)


def test_the_reductions_keep_the_optimum():
    rng = random.Random(1)
    for _ in range(120):
        G = decorated(rng)
        assert proved(G) == brute.broadcast_independence_number(G), list(G.edges)


def test_without_reductions_the_model_admits_exactly_the_independent_broadcasts(monkeypatch):
    class Recorder:
        def __init__(self, weights, deadline):
            self.size, self.clauses = len(weights), []

        def implies(self, condition, literals):
            self.clauses += [(~condition, literal) for literal in literals]

        def at_most_one(self, literals):
            self.clauses += [(~x, ~y) for x, y in combinations(literals, 2)]

    def assignments(model):
        found = [set()]
        for x in range(model.size):
            due = [c for c in model.clauses if max(max(y, ~y) for y in c) == x]
            found = [true | {y} for true in found for y in (x, ~x)]
            found = [true for true in found if not any(map(true.isdisjoint, due))]
        return [{x for x in true if x >= 0} for true in found]

    monkeypatch.setattr("bcast.solvers.exact.model.Model", Recorder)
    for G in [*connected_atlas(6)[1:], nx.path_graph(9), nx.cycle_graph(9)]:
        built = BroadcastModel(as_numbered(G), cpsat.Deadline(None))
        admitted = [sorted(built.broadcast(true).items()) for true in assignments(built.model)]
        expected = [sorted(f.items()) for f in brute.all_broadcasts(distances(G), list(G))]
        assert sorted(admitted) == sorted(expected)


def test_the_reductions_leave_one_loud_candidate_for_each_star():
    made = bcast.reduce(nx.complete_graph(4))
    candidates = reduced(as_numbered(made.G))
    assert sorted(c.twins[0] for c in candidates if c.only_one) == sorted(made.H_prime)
    assert [len(c.twins) for c in candidates if not c.only_one] == [3] * 28
    assert proved(made.G) == 91


def test_the_result_does_not_depend_on_how_labels_hash():
    script = (
        "import networkx as nx; from bcast import exact;"
        "G = nx.relabel_nodes(nx.grid_2d_graph(3, 7), str); print(exact.solve(G))"
    )
    command = [sys.executable, "-c", script]
    one, two = (
        subprocess.check_output(command, env=os.environ | {"PYTHONHASHSEED": seed}) for seed in "12"
    )
    assert one == two


@pytest.mark.parametrize("time_limit", [1e-9, 1])
def test_a_time_limit_gives_a_broadcast_and_a_bound(time_limit):
    solution = exact.solve(HARD, time_limit=time_limit)
    assert not solution.optimal
    assert bcast.find_violation(HARD, solution.broadcast) is None
    assert 0 < weight(solution.broadcast) == solution.weight < solution.upper_bound


def test_the_fallback_bounds_enclose_the_optimum():
    for G in connected_atlas(6):
        solution = exact.solve(G, time_limit=1e-9)
        assert bcast.find_violation(G, solution.broadcast) is None
        assert solution.weight <= brute.broadcast_independence_number(G) <= solution.upper_bound


def test_ctrl_c_is_neither_a_time_limit_nor_an_optimum():
    script = """
import signal, networkx as nx
from ortools.sat.python import cp_model
from bcast.solvers import exact

class Announce(cp_model.CpSolverSolutionCallback):
    def on_solution_callback(self):
        print("searching", flush=True)

signal.signal(signal.SIGINT, signal.default_int_handler)
solve = cp_model.CpSolver.solve
cp_model.CpSolver.solve = lambda solver, model, listener: solve(solver, model, Announce())
try:
    print(exact.maximum_independent_set(nx.random_regular_graph(5, 250, seed=1), time_limit=100))
except KeyboardInterrupt:
    print("interrupted")
"""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as child:
        assert child.stdout.readline() == "searching\n"
        child.send_signal(signal.SIGINT)
        out, err = child.communicate(timeout=90)
    assert (out.replace("searching\n", ""), err) == ("interrupted\n", "")


def test_oversized_graphs_are_refused(monkeypatch):
    with pytest.raises(TooLargeError, match="limit is 4 GiB"):
        exact.solve(nx.cycle_graph(5000), reductions=False)
    for function in (exact.solve, exact.lp_bounds):
        with pytest.raises(TooLargeError, match="limit is 4 GiB"):
            function(nx.cycle_graph(12_000))
    monkeypatch.setattr(exact.limits, "MAX_EDGES", 40)
    for function in (exact.solve, exact.maximum_independent_set):
        with pytest.raises(TooLargeError, match="at most 40 edges and this graph has 45"):
            function(nx.complete_graph(10))


def test_a_large_graph_with_few_candidates_is_not_refused():
    assert proved(nx.complete_bipartite_graph(2, 5000)) == 5000


def test_independent_sets_of_every_graph_up_to_five_vertices():
    for G in nx.graph_atlas_g()[:53]:
        found = exact.maximum_independent_set(G)
        assert is_independent_set(G, found)
        assert len(found) == brute.independence_number(G)


@pytest.mark.parametrize("time_limit", [1e-9, 0.5])
def test_an_unproved_independent_set_is_not_returned(time_limit):
    with pytest.raises(UnfinishedError, match="time limit"):
        exact.maximum_independent_set(HARD, time_limit=time_limit)


@pytest.mark.parametrize(
    ("G", "cause"), [(nx.DiGraph([(0, 1)]), "directed"), (nx.Graph([(0, 0)]), "loop"), ([], "list")]
)
def test_independent_sets_refuse_bad_input(G, cause):
    with pytest.raises(InputError, match=cause):
        exact.maximum_independent_set(G)
