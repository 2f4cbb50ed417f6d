"""The definitions of the paper's introduction, written to be read beside it.

Glossary: G is a connected graph, x and y are vertices, and f is a broadcast: a mapping from
vertices to non-negative integers, in which a missing vertex has the value 0.
"""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import TYPE_CHECKING, Any, TypeAlias

import networkx as nx

from bcast.errors import InputError

Vertex: TypeAlias = Any
Broadcast: TypeAlias = Mapping[Vertex, int]
Distances: TypeAlias = Mapping[Vertex, Mapping[Vertex, int]]
if TYPE_CHECKING:
    Graph: TypeAlias = nx.Graph[Any]
else:
    Graph = nx.Graph


def require_loopless(G: Graph, number: str = "α") -> None:
    """Raise InputError unless G is an undirected networkx graph without loops."""
    if not isinstance(G, nx.Graph):
        kind = f"{type(G).__module__}.{type(G).__name__}".removeprefix("builtins.")
        raise InputError(f"expected a networkx graph, got {kind}")
    if G.is_directed():
        raise InputError(f"the graph is directed; {number} is defined for undirected graphs")
    for x in nx.nodes_with_selfloops(G):
        raise InputError(f"the graph has a loop at vertex {x!r}")


def require_connected(G: Graph) -> None:
    """Raise InputError unless G is a non-empty, connected, simple, undirected graph."""
    require_loopless(G, "α_b")
    if G.is_multigraph():
        raise InputError("the graph is a multigraph; networkx.Graph(G) merges parallel edges")
    if len(G) == 0:
        raise InputError("the graph is empty")
    x = next(iter(G))
    reached = nx.node_connected_component(G, x)
    if len(reached) < len(G):
        y = next(y for y in G if y not in reached)
        raise InputError(f"the graph is not connected: no path joins {x!r} and {y!r}")


def distances(G: Graph) -> Distances:
    """dist[x][y] for all pairs; the eccentricity of x is the largest entry of dist[x]."""
    return dict(nx.all_pairs_shortest_path_length(G))


def broadcasting(f: Broadcast) -> list[Vertex]:
    """The vertices with a positive value."""
    return [x for x in f if f[x] > 0]


def B1(dist: Distances, f: Broadcast) -> bool:
    """No value exceeds the eccentricity of its vertex."""
    return all(f[x] <= max(dist[x].values()) for x in f)


def B2(dist: Distances, f: Broadcast) -> bool:
    """No broadcasting vertex hears another."""
    return all(dist[x][y] > max(f[x], f[y]) for x, y in combinations(broadcasting(f), 2))


def weight(f: Broadcast) -> int:
    """The sum of the values."""
    return sum(f.values())


def all_broadcasts(dist: Distances, vertices: Sequence[Vertex]) -> Iterator[Broadcast]:
    """Every function on the vertices that obeys (B1) and (B2); positive values only."""
    stack: list[tuple[int, dict[Vertex, int]]] = [(0, {})]
    while stack:
        start, f = stack.pop()
        yield f
        for i, x in enumerate(vertices[start:], start + 1):
            for value in range(1, max(dist[x].values()) + 1):
                if all(dist[x][y] > max(value, f[y]) for y in f):
                    stack.append((i, {**f, x: value}))


def is_independent_set(G: Graph, vertices: Iterable[Hashable]) -> bool:
    """Whether no edge of G joins two of the vertices."""
    chosen = set(vertices)
    return all(chosen.isdisjoint(G[x]) for x in chosen)
