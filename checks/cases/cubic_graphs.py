"""Complete lists of connected cubic graphs, each counted against the known number."""

from collections.abc import Iterator
from itertools import combinations

from bcast.definitions import Graph
from checks.cases.lists import Family
from checks.engine.shared import shared
from generators.cubic_code import canonical_code, graph_of_code

A002851 = {4: 1, 6: 2, 8: 5, 10: 19, 12: 85}  # how many there are, as published in the OEIS


def cubic_graphs(n: int) -> list[Graph]:
    """Every connected cubic graph with at most n vertices, planar or not, small ones first."""
    family = Family("connected cubic graphs", _of_order, A002851.__getitem__)
    return [G for k in range(4, n + 1, 2) for G in family.of_order(k)]


@shared
def _of_order(n: int) -> list[Graph]:
    codes = sorted({canonical_code(neighbours) for neighbours in _completions([[]], 0, n)})
    return [graph_of_code(code) for code in codes]


def _completions(neighbours: list[list[int]], x: int, n: int) -> Iterator[list[list[int]]]:
    """Every way in which a breadth-first search that has come to x can go on to n vertices.

    x takes its missing neighbours from the vertices that wait in the queue, and from new ones.
    """
    reached = len(neighbours)
    if x == reached:
        if reached == n:
            yield neighbours
        return
    missing = 3 - len(neighbours[x])
    waiting = [y for y in range(x + 1, reached) if len(neighbours[y]) < 3]
    for new in range(min(missing, n - reached) + 1):
        for old in combinations(waiting, missing - new):
            grown = [list(around) for around in neighbours] + [[] for _ in range(new)]
            for y in (*old, *range(reached, reached + new)):
                grown[x].append(y)
                grown[y].append(x)
            yield from _completions(grown, x + 1, n)
