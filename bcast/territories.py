"""The search behind `validate`, in linear time. Compiled, and used by no solver.

One breadth-first search from all broadcasting vertices at once gives every vertex an owner, the
broadcasting vertex nearest to it. A shortest path from x to the nearest other broadcasting vertex
leaves x's territory along some edge, so looking at the edges between territories settles (B2).
With two or more broadcasting vertices (B2) implies (B1), since f(x) < dist(x, y) ≤ ecc(x).
"""

from bcast.graph import NumberedGraph
from bcast.internal import native


def offenders(graph: NumberedGraph, f: dict[int, int]) -> tuple[int, ...]:
    """The vertices at which the positive values f fail; none for an independent broadcast.

    One vertex x is no vertex of the graph, or has a value that is not positive or fails (B1). Two
    vertices (x, y) fail (B2), since y hears x. If the graph is not connected, only (B2) is right.

    >>> path = NumberedGraph(range(4), [0, 1, 1, 2, 2, 3])
    >>> offenders(path, {0: 2, 3: 2}), offenders(path, {0: 3, 3: 1}), offenders(path, {1: 3})
    ((), (0, 3), (1,))
    """
    n = graph.order
    memory: list[bytes] = []
    value, owner = native.integers(memory, n), native.integers(memory, n)
    depth, queue = native.integers(memory, n), native.integers(memory, n)
    for v in range(n):
        owner[v] = -1
    reached = 0
    for x, k in f.items():
        if not (0 <= x < n and 0 < k < n):
            return (x,)
        v = x
        value[v], owner[v], queue[reached] = k, v, v
        reached += 1
    done = 0
    while done < reached:
        u = queue[done]
        done += 1
        for i in range(graph.first[u], graph.first[u + 1]):
            v = graph.around[i]
            if owner[v] == -1:
                owner[v], depth[v], queue[reached] = owner[u], depth[u] + 1, v
                reached += 1
            elif owner[v] != owner[u] and depth[u] + 1 + depth[v] <= value[owner[u]]:
                return owner[u], owner[v]
    if len(f) == 1 and value[queue[0]] > depth[queue[reached - 1]]:
        return (queue[0],)
    return ()
