"""What the lesson shows is true, by code that did not compute it."""

from collections import Counter
from functools import cache
from itertools import product
from random import Random

import networkx as nx
import pytest

from bcast.definitions import distances, is_independent_set, weight
from bcast.paper import bounds
from bcast.paper.reduction import reduce
from bcast.solvers import brute
from bcast.solvers.tree import plain
from bcast.validate import is_independent_broadcast
from checks.teaching.lesson import joins, lesson, minimum

computed = cache(lesson)


def graph(drawing):
    G = nx.empty_graph(drawing.order)
    G.add_edges_from(drawing.edges)
    return G


@pytest.fixture(scope="module", params=[0, 2**53])
def data(request):
    return computed(request.param)


def test_the_seed_alone_chooses_the_levels_and_exercises():
    first, again, other = computed(0), lesson(0), computed(2**53)
    assert (again.levels, again.exercises) == (first.levels, first.exercises)
    assert other.levels != first.levels
    assert other.exercises != first.exercises


def test_each_level_teaches_what_its_text_says(data):
    for level in data.levels:
        T = graph(level.tree)
        assert is_independent_broadcast(T, level.tree.broadcast)
        assert level.optimum == brute.broadcast_independence_number(T)
    path, star, spider, choosy, inner = data.levels
    assert path.two_ends == path.optimum
    assert star.two_ends < star.all_leaves == star.optimum
    assert spider.two_ends < spider.all_leaves == spider.optimum
    assert len(set(spider.tree.broadcast.values())) > 1
    assert max(choosy.two_ends, choosy.all_leaves) < choosy.some_leaves == choosy.optimum
    assert inner.some_leaves < inner.optimum


@pytest.mark.parametrize("seed", range(2))
def test_the_rule_that_is_taught_gives_every_entry_of_a_join(seed):
    join = joins.exercise(Random(seed)) if seed else joins.worked_example()
    W1, W2, dist = join.first.W, join.second.W, distances(graph(join.tree))
    for a, c in product(joins.SPAN, repeat=2):
        deals = [W1[s][t] + W2[t][s] for s, t in product(range(a, c + 1), repeat=2)]
        assert join.joined.W[a][c] == (max(deals) if c > a else W1[a][c] + W2[a][c])
        f = join.joined.behind[a][c]
        assert all(a <= dist[0][x] and 0 < f[x] < dist[0][x] + c for x in f)
        assert all(dist[x][y] > f[x] for x in f for y in f if x != y)
    a, c = join.a, join.c
    assert max(d.first + d.second for d in join.deals) == join.joined.W[a][c] < W1[a][c] + W2[a][c]


@pytest.mark.parametrize("seed", range(4))
def test_no_sum_of_like_entries_solves_the_join_exercise(seed):
    join = joins.exercise(Random(seed))
    W1, W2, a, c = join.first.W, join.second.W, join.a, join.c
    alike = {W1[s][t] + W2[s][t] for s, t in product((a, c), repeat=2)}
    assert join.joined.W[a][c] not in alike
    assert W2[a] != W2[c]


def test_the_seed_matters_to_the_join_exercise():
    found = [joins.exercise(Random(seed)) for seed in range(12)]
    answers = Counter(join.joined.W[join.a][join.c] for join in found)
    assert len(answers) >= 5
    assert max(answers.values()) < len(found) / 2


def test_the_first_three_rows_differ_in_the_tree_to_step_through():
    W = plain.whole_tree(graph(computed(0).climb), 0).W
    assert W[0] != W[1] != W[2]
    assert any(W[2])


def test_the_universal_vertex_ends_the_shouting():
    found = [(len(each.marked), weight(each.broadcast)) for each in computed(0).universal]
    assert found == [(4, 10), (4, 4)]


def test_the_journey_goes_as_its_text_says(cli, tmp_path):
    journey = computed(0).journey
    assert journey.found != journey.shrunk
    assert min(journey.values[:2]) > journey.values[2]
    assert all(minimum.g(*pair, 2) == bounds.g(pair, 2) for pair in bounds.pairs(3))
    (file := tmp_path / "pasted.py").write_text(journey.test + journey.for_z3, "utf-8")
    assert cli("verify", file).stdout.split() == ["refuted", "guess", "proved", "repaired"]
    assert journey.coq.count("Qed.") == 2


def test_the_answers(data):
    given = data.exercises
    T, H = graph(given.tree), graph(given.H)
    assert weight(given.tree.broadcast) == brute.broadcast_independence_number(T)
    assert given.bound == given.depth + given.distance - 1 == bounds.g(given.pair, given.depth)
    made = reduce(H)
    leaves = sum(map(len, made.L.values()))
    assert given.alpha_b == brute.independence_number(H) + H.size() + leaves


def test_the_trades_are_those_of_the_table_in_the_text():
    hardness = computed(0).hardness
    G = graph(hardness.G)
    assert all(nx.is_path(G, route) for route in hardness.routes)
    for trade in hardness.trades:
        k, old = trade.value, hardness.roles[trade.start] == "original"
        assert is_independent_broadcast(G, {trade.start: k})
        assert is_independent_set(G, trade.quiet)
        assert len(trade.quiet) >= k
        steps = 2 if k <= (4 if old else 6) else 3 if k == 5 else k // 2
        assert len(trade.walk) - 1 == steps
        dist, onward = (nx.shortest_path_length(G, x) for x in (trade.leaf, trade.walk[-1]))
        assert any(dist[x] == steps + onward[x] == max(dist.values()) for x in G)
        touched = {y for x in trade.quiet for y in (x, *G[x])}
        assert all(dist[y] <= k for y in touched) == (k >= 4 or old)


def test_the_first_counterexamples():
    found = {each.conjecture: (each.survived, each.tree.order) for each in computed(0).searches}
    smaller = sum(nx.number_of_nonisomorphic_trees(n) for n in range(2, 9))
    assert found == {"ends": (1, 4), "leaves": (smaller, 9), "lower-bound": (0, 1)}
