"""α_b of a long thin graph, in one pass along it.

The vertices get their values one after another, by their distance from a far vertex. All that the
values so far mean for the later vertices is the *state*: the set of the pairs that are still
allowed. Of the ways to one state only the heaviest is kept, and a thin graph has few states.

A state is an integer. Its lowest bits stand for the values 1, 2, ... of the next vertex, the bits
after those for the values of the vertex after it, and so on.
"""

from itertools import accumulate
from typing import TypeAlias

from bcast.graph import NumberedGraph
from bcast.solvers.deadline import Deadline

MAX_WIDTH = 12
MAX_STATES = 300_000  # after one vertex
MAX_BYTES = 2**28  # of those states

# A broadcast as (its weight, a vertex, its value, the rest), so that broadcasts share their tails.
Chain: TypeAlias = tuple[int, int, int, "Chain | None"]


def is_narrow(graph: NumberedGraph) -> bool:
    """Whether at each point of the pass, few of the earlier vertices have a later neighbour."""
    place = {v: i for i, v in enumerate(graph.from_far_end())}
    change = [0] * graph.order
    for v, around in enumerate(graph.neighbours()):
        change[place[v]] += 1
        change[max(place[w] for w in around | {v})] -= 1
    return max(accumulate(change)) <= MAX_WIDTH


def optimal_broadcast(graph: NumberedGraph, deadline: Deadline) -> dict[int, int] | None:
    """That of a connected graph with an edge, or None if there are too many states.

    >>> path = NumberedGraph(range(4), [0, 1, 1, 2, 2, 3])
    >>> optimal_broadcast(path, Deadline(None))
    {0: 2, 3: 2}
    """
    line = graph.from_far_end()
    loudest = [max(1, max(graph.distances(v)) - 1) for v in line]  # as in `conflicts`
    most = min(MAX_STATES, 8 * MAX_BYTES // sum(loudest))
    states: dict[int, Chain] = {_ones(sum(loudest)): (0, 0, 0, None)}
    for i, v in enumerate(line):
        deadline.remaining()
        dist = graph.distances(v)
        leaves = _left_by(loudest[i], [dist[w] for w in line[i + 1 :]], loudest[i + 1 :])
        states = _step(states, v, leaves)
        if len(states) > most:
            return None
    f = {}
    _, v, value, rest = states[0]
    while rest is not None:
        f[v] = value
        _, v, value, rest = rest
    return f


def _step(states: dict[int, Chain], v: int, leaves: list[int]) -> dict[int, Chain]:
    """The states after v has been silent, or has taken a value k and left leaves[k − 1]."""
    after: dict[int, Chain] = {}
    values, own = len(leaves), _ones(len(leaves))
    for state, chain in states.items():
        later, weight = state >> values, chain[0]
        if (known := after.get(later)) is None or known[0] < weight:
            after[later] = chain
        for k in range(1, (state & own).bit_length() + 1):  # if k is allowed, so is each smaller
            left = later & leaves[k - 1]
            if (known := after.get(left)) is None or known[0] < weight + k:
                after[left] = weight + k, v, k, chain
    return after


def _left_by(values: int, away: list[int], loudest: list[int]) -> list[int]:
    """For each value of a vertex, the pairs that it allows at the later vertices, so far away."""
    at_distance = [0] * (values + 2)
    start = 0
    for d, top in zip(away, loudest, strict=True):
        at_distance[min(d, values + 1)] |= _ones(min(d - 1, top)) << start
        start += top
    return [sum(at_distance[k + 1 :]) for k in range(1, values + 1)]


def _ones(count: int) -> int:
    return (1 << count) - 1
