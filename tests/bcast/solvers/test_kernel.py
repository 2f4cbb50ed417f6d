"""The compiled kernel, with the plain recurrence and the numpy solver as its oracles."""

import networkx as nx
import pytest

import bcast
import generators
from bcast.convert import as_numbered
from bcast.solvers.tree import fast, kernel, plain, rooted


def weight_by_kernel(T, root=-1):
    vertices, parents = rooted.root_tree(tree := as_numbered(T), root)
    f = tree.labelled({vertices[i]: k for i, k in kernel.broadcast_of_parents(parents).items()})
    assert bcast.is_independent_broadcast(T, f)
    return sum(f.values())


def test_every_small_tree_from_every_root():
    for T in (T for n in range(3, 10) for T in generators.all_trees(n)):
        assert {weight_by_kernel(T, root) for root in T} == {plain.alpha_b(T)}


@pytest.mark.parametrize("shape", generators.TREE_SHAPES)
def test_larger_trees_of_every_shape(shape):
    for n in (25, 60, 61, 150, 700):
        T = generators.shaped_tree(shape, n, seed=n)
        assert (
            weight_by_kernel(T) == weight_by_kernel(T, 0) == sum(fast.optimal_broadcast(T).values())
        )


def test_random_trees():
    for n in range(10, 130):
        T = generators.random_tree(n, seed=n)
        assert weight_by_kernel(T) == sum(fast.optimal_broadcast(T).values())


def test_a_tree_goes_to_the_kernel(monkeypatch):
    monkeypatch.setattr(fast, "Plan", None)
    assert bcast.solve(nx.path_graph(51)).weight == 98


@pytest.mark.parametrize("limit", ["MAX_UPDATES", "MAX_BYTES"])
def test_past_its_limits_the_kernel_leaves_the_tree_to_the_numpy_solver(monkeypatch, limit):
    monkeypatch.setattr(kernel, limit, 1000)
    assert kernel.broadcast_of_parents(rooted.root_tree(as_numbered(nx.path_graph(51)))[1]) is None
    assert bcast.solve(nx.path_graph(51)).weight == 98
