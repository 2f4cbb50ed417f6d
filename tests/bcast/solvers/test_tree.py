import random
import tracemalloc
from itertools import product

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import generators
from bcast import InputError, TooLargeError, find_violation
from bcast.convert import as_numbered
from bcast.definitions import weight
from bcast.paper import compatible
from bcast.paper.bounds import pairs
from bcast.paper.subtrees import RootedTree
from bcast.solvers import brute
from bcast.solvers.tree import fast, plain, rooted
from bcast.solvers.tree.parts import Parts


def checked_weight(T, f):
    assert find_violation(T, f) is None
    assert all(type(value) is int and value > 0 for value in f.values())
    return weight(f)


def answers(T, root):
    """Every value and the weight of every witness that the two recurrences give."""
    found = {plain.alpha_b(T, root=root)}
    for solver in (plain, fast):
        found.add(checked_weight(T, solver.optimal_broadcast(T, root=root)))
    return found


@pytest.mark.parametrize("n", range(1, 10))
def test_every_small_tree_from_every_root(n):
    for T in generators.all_trees(n):
        expected = brute.broadcast_independence_number(T)
        for root in [None, *T]:
            assert answers(T, root) == {expected}, (list(T.edges), root)


@pytest.mark.parametrize("shape", generators.TREE_SHAPES)
def test_the_recurrences_agree_on_every_shape(shape):
    for seed, n in enumerate([23, 41, 58]):
        T = generators.shaped_tree(shape, n, seed=seed)
        assert len(answers(T, None) | answers(T, n // 3)) == 1


@st.composite
def trees_with_repeated_branches(draw):
    T = nx.empty_graph(1)
    for _ in range(draw(st.integers(1, 4))):
        branch = generators.random_tree(draw(st.integers(1, 6)), seed=draw(st.integers(0, 9)))
        at = draw(st.integers(0, len(T) - 1))
        for _ in range(draw(st.integers(1, 7))):
            first = len(T)
            T.add_edges_from([(at, first), *[(first + u, first + v) for u, v in branch.edges]])
    return T


@given(trees_with_repeated_branches())
def test_shared_tables_are_not_overwritten(T):
    assert len(answers(T, None) | answers(T, len(T) - 1)) == 1


def test_a_long_path():
    P = nx.path_graph(1500)
    assert checked_weight(P, fast.optimal_broadcast(P)) == 2 * 1498
    assert checked_weight(P, fast.optimal_broadcast(P, root=0)) == 2 * 1498


def test_weights_past_sixteen_bits():
    star = [-1] + [0] * 70_000
    assert fast.broadcast_of_parents(star) == dict.fromkeys(range(1, 70_001), 1)


@pytest.mark.parametrize("legs", [327, 328, 400])
def test_spiders_whose_weight_is_near_the_largest_of_its_type(legs):
    """The tips of legs of length 100 take 199 each, which is nearly 2n."""
    parents = [-1] + [v if v % 100 else 0 for v in range(100 * legs)]
    assert weight(fast.broadcast_of_parents(parents)) == 199 * legs


def test_equal_shapes_are_computed_once():
    assert len(Parts([-1] + [0] * 4095).tall) < 30
    assert len(Parts([(v - 1) // 2 for v in range(4095)]).tall) < 40


def test_the_work_is_linear_in_n_times_d():
    for shape in generators.TREE_SHAPES:
        parents = rooted.root_tree(as_numbered(generators.shaped_tree(shape, 1000, seed=1)))[1]
        updates = fast.Plan(parents).updates
        assert updates <= 5 * 1000 * (2 * rooted.height(parents) + 1)


@pytest.mark.parametrize("shape", ["path", "caterpillar", "subdivision"])
def test_the_memory_estimate_is_close(shape):
    parents = rooted.root_tree(as_numbered(generators.shaped_tree(shape, 2500, seed=1)))[1]
    plan = fast.Plan(parents)
    tracemalloc.start()
    try:
        plan.run()
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert 0.7 * peak < plan.bytes < 1.3 * peak


def test_a_long_path_is_refused_before_it_is_taken_apart(monkeypatch):
    monkeypatch.setattr(fast, "Parts", None)
    with pytest.raises(TooLargeError, match="limit is 4 GiB"):
        fast.broadcast_of_parents([-1, 0, 0, *range(2, 60_000)])


@pytest.mark.parametrize(("limit", "value"), [("MAX_BYTES", 15_000), ("MAX_UPDATES", 1000)])
def test_each_limit_refuses(monkeypatch, limit, value):
    monkeypatch.setattr(fast, limit, value)
    with pytest.raises(TooLargeError, match="too long"):
        fast.optimal_broadcast(nx.path_graph(101))


def test_the_plain_recurrence_refuses_a_long_tree():
    with pytest.raises(TooLargeError, match="use the method 'tree'"):
        plain.alpha_b(nx.path_graph(1000))


@pytest.mark.parametrize("solver", [plain, fast], ids=["plain", "fast"])
@pytest.mark.parametrize(
    ("G", "root", "cause"),
    [
        (nx.cycle_graph(4), None, "has a cycle"),
        (nx.disjoint_union(nx.cycle_graph(3), nx.empty_graph(1)), None, "not connected"),
        (nx.path_graph(3), 7, "root 7"),
    ],
)
def test_bad_input(solver, G, root, cause):
    with pytest.raises(InputError, match=cause):
        solver.optimal_broadcast(G, root=root)


def test_the_default_root_is_a_centre():
    rng = random.Random(1)
    for n in range(1, 80):
        T = generators.random_tree(n, seed=rng.randrange(1000))
        vertices, parents = rooted.root_tree(tree := as_numbered(T))
        labels = [tree.labels[v] for v in vertices]
        assert labels[0] in nx.center(T)
        assert all(
            parents[v] < v and T.has_edge(labels[v], labels[parents[v]]) for v in range(1, n)
        )


def test_the_papers_four_parameters_reduce_to_two():
    for T in generators.all_trees(5):
        for root in T:
            tree, W = RootedTree(T, root), plain.whole_tree(T, root).W
            beta, last = compatible.beta(tree, root, len(T[root])), len(W) - 1
            for (i, (p_in, q_in)), (j, (p_out, q_out)) in product(enumerate(pairs(5)), repeat=2):
                a, c = max(0, p_in + 1, q_out - p_out), min(q_in - p_in, max(p_out, 0) + 1)
                if c >= 0:
                    assert beta[i, j] == W[min(a, last)][min(c, last)]
