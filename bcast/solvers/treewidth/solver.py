"""α_b and an optimal broadcast, by dynamic programming over a tree decomposition.

Each bag joins the parts of its children and then its own vertices, one at a time, and hands the
states of the union to its parent. Width w and diameter D leave at most (D + 2)^(2w + 2) states.
"""

import math
from collections import defaultdict
from functools import reduce
from typing import NamedTuple, TypeAlias

import numpy as np

from bcast.convert import as_numbered
from bcast.definitions import Graph, Vertex, require_connected
from bcast.errors import TooLargeError
from bcast.graph import NumberedGraph
from bcast.solvers.deadline import Deadline
from bcast.solvers.numbered import Integers, distance_matrix
from bcast.solvers.treewidth import decomposition
from bcast.solvers.treewidth.pareto import unbeaten
from bcast.solvers.treewidth.states import States, alone, compatible, moved, united

MAX_ORDER = 16_000  # all distances are kept, and the sum of two must fit 16 bits
MAX_WIDTH = 12
MAX_STATES = 50_000  # of one part
MAX_PAIRS = 20_000_000  # of states, in one join
DECOMPOSITION_SECONDS = 2e-8  # times n²: what networkx takes, without a look at the clock


class Join(NamedTuple):
    """The state number i of a union came from the states from_one[i] and from_two[i]."""

    one: "Origin"
    two: "Origin"
    from_one: Integers
    from_two: Integers


Origin: TypeAlias = Join | int  # a number is a vertex alone


class Part(NamedTuple):
    """Some vertices of the graph: their states, and how those came about."""

    states: States
    origin: Origin


def optimal_broadcast(
    G: Graph, *, deadline: Deadline | None = None, budget: float = math.inf
) -> dict[Vertex, int]:
    """An independent broadcast of weight α_b(G), in polynomial time for bounded treewidth.

    Args:
        G: a connected graph.
        deadline: when to give up.
        budget: how many pairs of states all the joins together may try.

    Returns:
        The positive values, by vertex.

    Raises:
        InputError: G is not a connected simple graph.
        TooLargeError: the order, the width, the states or their pairs would pass their limit.
        OutOfTimeError: the deadline passed.

    >>> import networkx as nx
    >>> sum(optimal_broadcast(nx.ladder_graph(10)).values())
    18
    """
    require_connected(G)
    return broadcast_of(as_numbered(G), deadline or Deadline(None), budget)


def broadcast_of(graph: NumberedGraph, deadline: Deadline, budget: float) -> dict[Vertex, int]:
    """`optimal_broadcast` for a graph that is known to be connected."""
    if (n := graph.order) == 1:
        return {}
    _require(n <= MAX_ORDER, f"{MAX_ORDER:,} vertices, and this graph has {n:,}")
    neighbours = graph.neighbours()
    narrow = decomposition.peels_within(neighbours, MAX_WIDTH)
    _require(narrow, f"the width {MAX_WIDTH}, and it found no such decomposition of this graph")
    deadline.remaining(needed=n**2 * DECOMPOSITION_SECONDS)
    bags = decomposition.bags(neighbours)
    dist = distance_matrix(graph, range(n), deadline)
    whole = _climb(bags, _Joiner(dist, deadline, budget))
    return graph.labelled(_witness(whole.origin))


def _require(holds: bool, limit: str) -> None:
    if not holds:
        raise TooLargeError(f"the method 'treewidth' takes at most {limit}; use the method 'exact'")


class _Joiner:
    """Makes the parts of one graph, and keeps them within the limits."""

    def __init__(self, dist: Integers, deadline: Deadline, budget: float) -> None:
        self._dist, self._deadline, self._budget = dist, deadline, budget
        self._ecc: list[int] = dist.max(axis=1).tolist()
        self._far = max(self._ecc) + 1
        self._pairs = 0

    def vertex(self, v: int) -> Part:
        """The part {v}. Two vertices do as well as one whose value reaches the eccentricity."""
        return Part(alone(v, max(self._ecc[v] - 1, 1), self._far), v)

    def join_all(self, parts: list[Part], keep: list[int]) -> Part:
        """The union of the parts, at the vertices to keep.

        States multiply with the size of the separator. So parts with the same separator are joined
        first, and the last join drops the vertices that are not kept before it compares states.
        """
        alike = defaultdict(list)
        for part in sorted(parts, key=lambda part: len(part.states.at)):
            alike[tuple(part.states.at)].append(part)
        *others, last = [reduce(self.join, group) for group in alike.values()]
        if not others:
            others = [Part(alone(last.states.at[0], 0, self._far), -1)]  # the empty part
        return self.join(reduce(self.join, others), last, keep)

    def join(self, one: Part, two: Part, keep: list[int] | None = None) -> Part:
        """The union of two parts, at the vertices of both separators or only at those to keep."""
        pairs = len(one.states.weight) * len(two.states.weight)
        self._pairs += pairs
        _require(pairs <= MAX_PAIRS, f"{MAX_PAIRS:,} pairs of states in a join, not {pairs:,}")
        _require(self._pairs <= self._budget, f"{self._budget:,} pairs of states in all")

        at = sorted({*one.states.at, *two.states.at})
        first, second = moved(one.states, at, self._dist), moved(two.states, at, self._dist)
        i, j = np.nonzero(compatible(first, second))
        if keep is not None:
            first, second = moved(first, keep, self._dist), moved(second, keep, self._dist)
        union = united(first.only(i), second.only(j))

        staying, count = [], 0
        for numbers in unbeaten(union):
            self._deadline.remaining()
            staying.append(numbers)
            count += len(numbers)
            _require(count <= MAX_STATES, f"{MAX_STATES:,} states of a part, and this needs more")
        stay = np.concatenate(staying)
        origin = Join(one.origin, two.origin, i[stay].astype(np.int32), j[stay].astype(np.int32))
        return Part(union.only(stay), origin)


def _climb(bags: list[decomposition.Bag], joiner: _Joiner) -> Part:
    """The whole graph as a part. It has no separator, so only its heaviest state is left."""
    below: defaultdict[int, list[Part]] = defaultdict(list)  # the parts of each bag's children
    for number, bag in reversed(list(enumerate(bags))):
        parts = below.pop(number, [])
        for i, v in enumerate(bag.own, 1):
            # The parts that do not touch v wait for a vertex that they touch.
            touching = [joiner.vertex(v), *[part for part in parts if v in part.states.at]]
            parts = [part for part in parts if v not in part.states.at]
            parts.append(joiner.join_all(touching, keep=sorted(bag.own[i:] + bag.shared)))
        below[bag.parent] += parts
    return parts[0]


def _witness(whole: Origin) -> dict[int, int]:
    """The broadcast behind the first state of the whole graph."""
    f, tasks = {}, [(whole, 0)]
    while tasks:
        origin, state = tasks.pop()
        if isinstance(origin, Join):
            tasks.append((origin.one, int(origin.from_one[state])))
            tasks.append((origin.two, int(origin.from_two[state])))
        elif state > 0:
            f[origin] = state
    return f
