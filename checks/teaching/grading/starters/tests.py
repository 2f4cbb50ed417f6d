"""Task 5: write a test that catches wrong solvers.

`solver(n, edges)` takes a connected graph on the vertices 0 to n − 1, and returns a list of n
values that should be an independent broadcast of the largest weight. Your test must pass for a
right solver, and fail with an `assert` for each of six that are subtly wrong. It gets a minute for
each.

Hints: a few examples will not do. Which properties has every right answer? Use your solutions of
the earlier tasks (`from validator import is_independent_broadcast`), or `bcast` itself.
`generators.all_trees(n)` lists all trees of an order, and networkx's `graph_atlas_g()` all small
graphs. For a large graph, look for a family whose α_b you know.

Check it with:  bcast grade tests tests.py
"""

from collections.abc import Callable


def test_solver(solver: Callable[[int, list[tuple[int, int]]], list[int]]) -> None:
    """Raise AssertionError if the solver is wrong."""
    assert sum(solver(3, [(0, 1), (1, 2)])) == 2
