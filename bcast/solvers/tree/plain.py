"""The two-parameter recurrence for trees in its plain form: for readers, and as an oracle.

A part is a vertex u together with some of the branches below it. Its table W holds in W[a][c] the
largest weight of an f on the part that obeys (B1) and (B2), and whose broadcasting vertices x have

    dist(u, x) ≥ a          nobody inside is nearer to u than a, and
    f(x) < dist(u, x) + c   nobody inside is heard at distance c beyond u.

Both a and c run from 0 to D + 1, where D is the diameter. Three rules build every table, in
O(n·D²) time in all. docs/mathematics/fast-algorithm.md proves them.
"""

from dataclasses import dataclass
from itertools import product
from typing import TypeAlias

import networkx as nx

from bcast.definitions import Graph, Vertex
from bcast.errors import TooLargeError
from bcast.solvers.tree.rooted import require_tree

Table: TypeAlias = list[list[int]]

MAX_ENTRIES = 20_000_000  # of n·(D + 2)²


def alone(ecc: int, D: int) -> Table:
    """The table of a single vertex with eccentricity ecc, in a tree of diameter D."""
    span = range(D + 2)
    return [[max(0, min(c - 1, ecc)) if a == 0 else 0 for c in span] for a in span]


def seen_from_parent(W: Table) -> Table:
    """The table of the same vertices, with distances taken from the parent of u.

    No value exceeds D, so the last column stands for all the later ones.
    """
    last = len(W) - 1
    span = range(last + 1)
    return [[W[max(a - 1, 0)][min(c + 1, last)] for c in span] for a in span]


def join(W1: Table, W2: Table) -> Table:
    """The table of two parts that meet at u and have no vertex in common.

    For c ≤ a the parts cannot hear each other. Otherwise the entry is the maximum of
    W1[s][t] + W2[t][s] over a ≤ s, t ≤ c; two neighbouring entries cover all but two of the pairs.
    """
    size = len(W1)
    W = [[0] * size for _ in range(size)]
    for a in reversed(range(size)):
        for c in range(size):
            if c <= a:
                W[a][c] = W1[a][c] + W2[a][c]
            else:
                W[a][c] = max(W[a + 1][c], W[a][c - 1], W1[a][c] + W2[c][a], W1[c][a] + W2[a][c])
    return W


@dataclass(frozen=True, eq=False, repr=False)
class Part:
    """A table at the vertex u, and the parts it came from: none, one or two, by rule."""

    u: Vertex
    W: Table
    operands: tuple["Part", ...] = ()


def whole_tree(T: Graph, root: Vertex = None) -> Part:
    """The part that is all of T, built from the leaves upwards.

    Args:
        T: a tree, with any hashable labels.
        root: the vertex to root it at. It changes no weight. The default is the first vertex.

    Returns:
        The part at the root. Its table is `W`, and `operands` leads to all the others.

    Raises:
        InputError: T is no tree, or the root is not in it.
        TooLargeError: the tables would have more than MAX_ENTRIES entries.

    >>> whole_tree(nx.path_graph(5), root=2).W[0]
    [2, 4, 6, 6, 6, 6]
    """
    require_tree(T, root)
    root = next(iter(T)) if root is None else root
    ecc = _eccentricities(T)
    D = max(ecc.values())
    if len(T) * (D + 2) ** 2 > MAX_ENTRIES:
        raise TooLargeError(
            f"the plain recurrence takes n·(D + 2)² up to {MAX_ENTRIES:,}, and this tree has "
            f"n = {len(T):,} and D = {D:,}; use the method 'tree'"
        )
    part = {u: Part(u, alone(ecc[u], D)) for u in T}
    for u, v in reversed(list(nx.bfs_edges(T, root))):
        branch = Part(u, seen_from_parent(part[v].W), (part[v],))
        part[u] = Part(u, join(part[u].W, branch.W), (part[u], branch))
    return part[root]


def alpha_b(T: Graph, *, root: Vertex = None) -> int:
    """α_b(T), which is W[0][D + 1] at any root.

    Args:
        T: a tree, with any hashable labels.
        root: the vertex to root it at. It changes no weight. The default is the first vertex.

    Returns:
        The largest weight of an independent broadcast.

    Raises:
        InputError: T is no tree, or the root is not in it.
        TooLargeError: the tables would have more than MAX_ENTRIES entries.

    >>> alpha_b(nx.path_graph(6))
    8
    """
    return whole_tree(T, root).W[0][-1]


def optimal_broadcast(T: Graph, *, root: Vertex = None) -> dict[Vertex, int]:
    """An independent broadcast of weight α_b(T), found by undoing the rules from the root.

    Args:
        T: a tree, with any hashable labels.
        root: the vertex to root it at. It changes no weight. The default is the first vertex.

    Returns:
        The positive values, by vertex.

    Raises:
        InputError: T is no tree, or the root is not in it.
        TooLargeError: the tables would have more than MAX_ENTRIES entries.

    >>> sorted(optimal_broadcast(nx.path_graph(6)).items())
    [(0, 4), (5, 4)]
    """
    whole = whole_tree(T, root)
    last = len(whole.W) - 1
    f = {}
    stack = [(whole, 0, last)]
    while stack:
        part, a, c = stack.pop()
        value = part.W[a][c]
        if value == 0:
            continue
        match part.operands:
            case ():
                f[part.u] = value
            case (below,):
                stack.append((below, max(a - 1, 0), min(c + 1, last)))
            case (one, two) if c <= a:
                stack += [(one, a, c), (two, a, c)]
            case (one, two):
                pairs = product(range(a, c + 1), repeat=2)
                s, t = next((s, t) for s, t in pairs if one.W[s][t] + two.W[t][s] == value)
                stack += [(one, s, t), (two, t, s)]
    return f


def _eccentricities(T: Graph) -> dict[Vertex, int]:
    """In a tree, one end of a longest path is farthest from any given vertex."""
    from_any = nx.single_source_shortest_path_length(T, next(iter(T)))
    from_x = nx.single_source_shortest_path_length(T, max(from_any, key=from_any.__getitem__))
    from_y = nx.single_source_shortest_path_length(T, max(from_x, key=from_x.__getitem__))
    return {u: max(from_x[u], from_y[u]) for u in T}
