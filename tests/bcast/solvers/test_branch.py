"""Branch and bound, the pass for narrow graphs, and the turns that "auto" gives them."""

import networkx as nx
import pytest

import bcast
from bcast.convert import as_numbered
from bcast.solvers import brute, independence, searching
from bcast.solvers.branch import narrow, solver
from bcast.solvers.deadline import Deadline
from benchmarks.sparse import fullerene, generalised_petersen

NO_TIME = 1e-9
CUBIC = nx.random_regular_graph(3, 100, seed=1)


@pytest.mark.parametrize(
    ("G", "value"),
    [
        (fullerene(60), 24),
        (generalised_petersen(62), 26),
        (nx.grid_2d_graph(5, 9), 24),
        (nx.gnp_random_graph(150, 0.3, seed=1), 16),
    ],
)
def test_auto_branches_on_the_graphs_that_researchers_bring(G, value):
    found = bcast.solve(G)
    assert (found.weight, found.optimal, found.method) == (value, True, "branch")


@pytest.mark.parametrize("G", [nx.cycle_graph(45), nx.grid_2d_graph(14, 14)])
def test_auto_leaves_thin_and_large_graphs_to_the_linear_program(G):
    assert bcast.solve(G).method == "exact"


def test_the_linear_program_takes_over_and_hands_back():
    reports = []
    graph = as_numbered(generalised_petersen(62))
    found = searching.in_turns(graph, Deadline(None), reports.append, first_work=0)
    assert (found.weight, found.optimal, found.method) == (26, True, "branch")
    assert "exact" in [each.method for each in reports[1:]]
    assert all(each.weight <= 26 <= each.upper_bound for each in reports)


def test_a_narrow_graph_gets_the_pass(monkeypatch):
    monkeypatch.setattr(solver, "BEFORE_THE_PASS", 0)
    monkeypatch.setattr(solver, "SLICE", None)  # the search cannot run
    assert bcast.solve(generalised_petersen(30), method="branch").weight == 12


def test_with_too_many_states_the_pass_leaves_it_to_the_search(monkeypatch):
    monkeypatch.setattr(solver, "BEFORE_THE_PASS", 0)
    monkeypatch.setattr(narrow, "MAX_STATES", 5)
    G = generalised_petersen(30)
    assert narrow.optimal_broadcast(as_numbered(G), Deadline(None)) is None
    assert bcast.solve(G, method="branch").weight == 12


def test_which_graphs_are_narrow():
    thin = [generalised_petersen(100), nx.circulant_graph(100, [1, 4])]
    assert [narrow.is_narrow(as_numbered(G)) for G in (*thin, CUBIC)] == [True, True, False]


@pytest.mark.parametrize("method", ["branch", "auto"])
def test_a_time_limit_leaves_bounds(method):
    reports = []
    found = bcast.solve(CUBIC, method=method, time_limit=NO_TIME, progress=reports.append)
    assert 0 < found.weight <= 46 < found.upper_bound < 2 * 99
    assert (reports[-1].weight, reports[-1].upper_bound) == (found.weight, found.upper_bound)


def test_ctrl_c_gets_in_between_two_slices():
    def interrupt(solution):
        if solution.weight:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        bcast.solve(nx.random_regular_graph(3, 300, seed=1), method="branch", progress=interrupt)


@pytest.mark.parametrize(
    ("G", "cause"), [(nx.star_graph(2000), "2,000 vertices"), (nx.cycle_graph(300), "20,000 pairs")]
)
def test_its_limits(G, cause):
    with pytest.raises(bcast.TooLargeError, match=cause):
        bcast.solve(G, method="branch")


@pytest.mark.parametrize("method", independence.METHODS)
def test_alpha(method):
    for G in (nx.Graph(), nx.empty_graph(70), nx.MultiGraph([(0, 1), (0, 1), (2, 3)])):
        assert bcast.independence_number(G, method=method) == {0: 0, 70: 70, 4: 2}[len(G)]
    assert bcast.independence_number(fullerene(60), method=method) == 24


def test_alpha_of_trees_and_after_the_search_gives_up(monkeypatch):
    monkeypatch.setattr(independence, "SMALL_GRAPH", 0)
    for T in nx.nonisomorphic_trees(9):
        assert bcast.independence_number(T) == brute.independence_number(T)
    monkeypatch.setattr(independence, "SPARSE_WORK", 0)
    monkeypatch.setattr(solver, "SLICE", 1)
    assert bcast.independence_number(nx.petersen_graph()) == 4


def test_alpha_of_a_graph_with_too_many_edges_for_cp_sat():
    assert bcast.independence_number(nx.complete_graph(640)) == 1


def test_alpha_is_not_guessed_when_the_time_ends():
    G = nx.random_regular_graph(3, 200, seed=1)
    with pytest.raises(bcast.UnfinishedError, match=r"\d+ ≤ α ≤ \d+"):
        bcast.independence_number(G, time_limit=NO_TIME)
    with pytest.raises(bcast.InputError, match="choose from auto, branch, exact"):
        bcast.independence_number(G, method="tree")
