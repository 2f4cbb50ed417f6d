"""Trees as lists of parents, the form in which the fast solvers read them. Compiled.

The vertices are numbered from the root, which is 0: parents[0] == -1 and parents[i] < i.
"""

from collections.abc import Sequence

from bcast.definitions import Graph, Vertex, require_connected
from bcast.errors import InputError
from bcast.graph import NumberedGraph
from bcast.internal import native

HAS_A_CYCLE = "the graph has a cycle and this method takes trees; use the method 'auto'"


def require_tree(T: Graph, root: Vertex = None) -> None:
    """Raise InputError unless T is a tree and the root, if one is given, is a vertex of it."""
    require_connected(T)
    if T.size() != len(T) - 1:
        raise InputError(HAS_A_CYCLE)
    if root is not None and root not in T:
        raise InputError(f"the root {root!r} is not a vertex of the tree")


def height(parents: Sequence[int]) -> int:
    """The largest distance from the root."""
    depth = [0] * len(parents)
    for v in range(1, len(parents)):
        depth[v] = depth[parents[v]] + 1
    return max(depth)


def root_tree(tree: NumberedGraph, root: int = -1) -> tuple[list[int], list[int]]:
    """The vertices in their new order, and their parents. The default root is a centre.

    The fast solvers need a root that is no leaf, so a leaf passes the role to its neighbour.

    >>> root_tree(NumberedGraph(range(5), [0, 1, 1, 2, 2, 3, 3, 4]))
    ([2, 1, 3, 0, 4], [-1, 0, 0, 1, 2])
    """
    n = tree.order
    memory: list[bytes] = []
    depth, queue = native.integers(memory, n), native.integers(memory, n)
    if root < 0:  # the middle of a longest path, which starts at a vertex farthest from any one
        tree.search(0, depth, queue)
        tree.search(queue[n - 1], depth, queue)
        root = queue[n - 1]
        for _ in range(depth[root] // 2):
            root = _above(tree, depth, root)
    elif tree.first[root + 1] - tree.first[root] == 1:
        root = tree.around[tree.first[root]]
    tree.search(root, depth, queue)
    place = native.integers(memory, n)
    for i in range(n):
        place[queue[i]] = i
    parents = [-1]
    for i in range(1, n):
        parents.append(place[_above(tree, depth, queue[i])])
    return [queue[i] for i in range(n)], parents


def _above(tree: NumberedGraph, depth: list[int], v: int) -> int:
    """The neighbour of v that is less deep. v is not the root."""
    i = tree.first[v]
    while depth[tree.around[i]] > depth[v]:
        i += 1
    return tree.around[i]
