"""The linear program and the search behind it, piece by piece."""

import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import bcast
import generators
from bcast.convert import as_numbered
from bcast.definitions import all_broadcasts, distances, weight
from bcast.solvers import brute, exact
from bcast.solvers.best import Best
from bcast.solvers.deadline import Deadline
from bcast.solvers.exact import counting, dual, highs, relaxation, remainder, starts, thresholds
from bcast.solvers.exact.candidates import every_vertex, reduced
from bcast.solvers.exact.pairs import Pairs

FOREVER = Deadline(None)


def sparse(n, extra, seed):
    G, rng = generators.random_tree(n, seed=seed), random.Random(seed)
    G.add_edges_from(rng.sample(range(n), 2) for _ in range(extra))
    return nx.convert_node_labels_to_integers(G)


SMALL = [sparse(8 + seed % 6, seed % 7, seed) for seed in range(30)]


def pairs_of(G, candidates=every_vertex):
    graph = as_numbered(G)
    return Pairs(graph, candidates(graph), FOREVER)


def is_threshold(pairs, t):
    return t.min() >= 1 and (np.maximum.outer(t, t) >= np.minimum(pairs.dist, pairs.never)).all()


def proof_from(pairs, weights):
    rows = thresholds.first_rows(pairs, FOREVER)
    weights = np.array([weights() for _ in rows])
    return dual.mended(pairs, rows, weights, dual.cover(pairs, rows, weights, FOREVER))


@pytest.mark.parametrize("steps", [0, 3, 300])
def test_a_clique_is_extended_to_a_threshold_that_holds_it(monkeypatch, steps):
    monkeypatch.setattr(thresholds, "GREEDY_STEPS", steps)
    monkeypatch.setattr(thresholds, "AT_ONCE", 100)
    rng = random.Random(1)
    for seed in range(10):
        pairs, cliques = pairs_of(sparse(30, seed, seed)), [[] for _ in range(10)]
        for clique in cliques:
            for _ in range(8):
                i, k = rng.randrange(30), rng.randrange(1, pairs.never)
                if all(pairs.dist[i, j] <= max(k, other) for j, other in clique):
                    clique.append((i, k))
        for clique, t in zip(cliques, thresholds.extended(pairs, cliques, FOREVER), strict=True):
            assert is_threshold(pairs, t)
            assert all(t[i] <= k for i, k in clique)


@pytest.mark.parametrize("G", [sparse(40, 9, 1), nx.gnp_random_graph(50, 0.5, seed=1)])
def test_the_first_rows_are_thresholds_that_hold_every_pair(G):
    pairs = pairs_of(G)
    rows = thresholds.first_rows(pairs, FOREVER)
    assert all(is_threshold(pairs, t) for t in rows)
    assert (np.min(rows, axis=0) == 1).all()
    assert len(rows) <= thresholds.DENSE * len(G)


def test_only_cliques_above_one_are_reported():
    pairs, who, value = pairs_of(nx.path_graph(7)), np.array([0, 2, 4, 6]), np.array([4, 2, 1, 1])
    found = thresholds.violated_cliques(pairs, who, value, np.full(4, 0.5), FOREVER)
    assert [sorted(clique) for clique in found] == [[(0, 4), (2, 2), (4, 1)]]
    assert not thresholds.violated_cliques(pairs, who, value, np.full(4, 1 / 3), FOREVER)


def test_any_weights_give_a_true_bound_and_true_slacks():
    rng = random.Random(2)
    for G in SMALL[:12]:
        pairs = pairs_of(G)
        proof = proof_from(pairs, lambda: rng.choice([0, rng.randrange(dual.UNIT)]))
        assert proof.slack.min() >= 0
        for f in all_broadcasts(distances(G), list(G)):
            if len(f) > 1:
                assert sum(proof.slack[pair] for pair in f.items()) <= proof.budget(weight(f))


def test_nonsense_from_the_lp_solver_changes_no_answer(monkeypatch):
    solve, noise = highs.Program.solve, np.random.RandomState(1)

    def spoiled(program, deadline):
        x, load, weights = solve(program, deadline)
        return x * noise.rand(len(x)), load, weights * noise.rand(len(weights))

    monkeypatch.setattr(highs.Program, "solve", spoiled)
    monkeypatch.setattr(relaxation, "PATIENCE", 2)
    monkeypatch.setattr(exact.search, "TABU_STEPS", 0)
    for G in SMALL:
        solution = bcast.solve(G, method="exact")
        assert solution.optimal
        assert solution.weight == brute.broadcast_independence_number(G)


@pytest.mark.parametrize("candidates", [every_vertex, reduced])
def test_cp_sat_finishes_from_any_broadcast_and_any_target(candidates):
    for G in SMALL[::2]:
        pairs, truth = pairs_of(G, candidates), brute.broadcast_independence_number(G)
        relaxed = relaxation.Relaxation(pairs, Best(list(G), {}), FOREVER)
        relaxed.tighten()
        for target in (1, truth, truth + 1, truth + 2):
            best = Best(list(G), {})
            remainder.search(pairs, relaxed.dual, [], best, FOREVER, target=target)
            assert bcast.is_independent_broadcast(G, best.f)
            assert best.bound == max(truth, target - 1)
            assert best.weight == truth or target > truth


@pytest.mark.parametrize("seed", range(2))
def test_graphs_on_which_the_program_leaves_a_gap(seed):
    G = nx.gnp_random_graph(50, 0.3, seed=seed)
    solution = exact.solve(G)
    assert solution.weight == solution.upper_bound == exact.solve(G, reductions=False).weight
    assert exact.lp_bounds(G).upper_bound > solution.weight


def test_the_starts_are_independent_broadcasts():
    for G in [*SMALL, sparse(80, 2, 1)]:
        pairs = pairs_of(G, reduced)
        who, value = np.nonzero(pairs.worth)
        walked = starts.tabu_search(pairs, who, value, 100, 10**6, FOREVER)
        assert bcast.is_independent_broadcast(G, walked)
        assert bcast.is_independent_broadcast(G, pairs.broadcast(*starts.spread_out(pairs)))
        if G in SMALL:
            assert weight(walked) == brute.broadcast_independence_number(G)


def test_spreading_out_finds_the_ends_of_a_spider():
    spider = nx.Graph()
    for leg in range(4):
        nx.add_path(spider, [0, *range(1 + 20 * leg, 21 + 20 * leg)])
    pairs = pairs_of(spider)
    assert pairs.broadcast(*starts.spread_out(pairs)) == dict.fromkeys([20, 40, 60, 80], 39)


@pytest.mark.parametrize("steps", [0, 10**6])
def test_counting_bounds_the_optimum_however_early_it_stops(monkeypatch, steps):
    monkeypatch.setattr(counting, "MAX_STEPS", steps)
    for G in [*SMALL, nx.path_graph(2), nx.path_graph(16), nx.star_graph(5), nx.cycle_graph(17)]:
        assert counting.counting_bound(as_numbered(G)) >= brute.broadcast_independence_number(G)


def test_no_time_at_all_still_gives_the_bound_from_counting():
    torus = nx.grid_2d_graph(10, 10, periodic=True)
    assert exact.solve(torus, time_limit=1e-9).upper_bound == 50
    assert exact.lp_bounds(torus, time_limit=1e-9).upper_bound == 50


def test_equal_weights_settle_a_long_cycle():
    G = nx.cycle_graph(301)
    proof = proof_from(pairs_of(G), lambda: dual.UNIT)
    assert abs(Fraction(proof.total, proof.unit) - Fraction(602 * 149, 300)) < Fraction(1, 1000)
    assert exact.solve(G).weight == proof.bound == 298


@pytest.mark.parametrize("seed", range(3))
def test_the_program_alone_is_exact_on_these_trees(seed):
    T = generators.random_tree(150, seed=seed)
    bounds = exact.lp_bounds(T)
    assert bcast.is_independent_broadcast(T, bounds.broadcast)
    assert bounds.upper_bound == bcast.solve(T, method="tree").weight


def test_a_remainder_that_is_too_large_keeps_the_bounds(monkeypatch):
    monkeypatch.setattr(remainder, "MAX_LITERALS", 10)
    G = nx.random_regular_graph(5, 60, seed=1)
    with pytest.raises(bcast.UnfinishedError, match=r"gave \d+ ≤ α_b ≤ \d+, and CP-SAT would"):
        exact.solve(G)
    assert not exact.solve(G, time_limit=100).optimal


def test_progress_only_ever_narrows_and_ends_with_the_answer():
    G, seen = sparse(120, 5, 1), []
    solution = exact.solve(G, progress=seen.append)
    assert len(seen) > 2
    assert seen[-1] == solution
    assert [s.weight for s in seen] == sorted(weight(s.broadcast) for s in seen)
    assert [s.upper_bound for s in seen] == sorted((s.upper_bound for s in seen), reverse=True)


@pytest.mark.parametrize("radius", [1, 2, 5])
def test_counting_holds_where_loud_values_win(monkeypatch, radius):
    monkeypatch.setattr(counting, "MAX_RADIUS", radius)
    for shape in generators.TREE_SHAPES:
        T = generators.shaped_tree(shape, 120, seed=radius)
        assert counting.counting_bound(as_numbered(T)) >= bcast.solve(T).weight
    assert counting.counting_bound(as_numbered(nx.ladder_graph(80))) >= 2 * (80 - 1)


def test_counting_is_of_use_on_a_graph_of_large_diameter(monkeypatch):
    monkeypatch.setattr(counting, "MAX_RADIUS", 10)
    assert 1250 <= counting.counting_bound(as_numbered(nx.grid_2d_graph(50, 50))) < 2000
