"""Check a broadcast in linear time, and say which condition fails and where."""

from dataclasses import dataclass
from numbers import Integral
from typing import Literal

from bcast.convert import as_broadcast, as_graph, as_numbered
from bcast.definitions import Broadcast, Graph, Vertex, require_connected
from bcast.graph import NumberedGraph
from bcast.territories import offenders


@dataclass(frozen=True)
class Violation:
    """Why f is no independent broadcast. "domain" means f is no function from V(G) to ℕ₀."""

    condition: Literal["domain", "B1", "B2"]
    vertices: tuple[Vertex, ...]
    message: str

    def __str__(self) -> str:
        return self.message


def find_violation(G: Graph, f: Broadcast) -> Violation | None:
    """A condition that f fails on the connected graph G, or None if there is none.

    Args:
        G: a connected, simple, undirected networkx graph.
        f: a mapping from vertices to values, in which a missing vertex has the value 0; or a
            pandas Series, or a list of the values at the vertices 0, 1, ..., n − 1.

    Returns:
        A `Violation` with the condition, the vertices involved and a message; or None.

    Raises:
        InputError: G is not such a graph, or f is none of these.

    >>> import networkx as nx
    >>> print(find_violation(nx.path_graph(4), {0: 3, 3: 1}))
    (B2) fails: 3 hears 0, since their distance 3 is at most f(0) = 3
    """
    G = as_graph(G)
    require_connected(G)
    return violation_in(as_numbered(G), as_broadcast(G, f))


def is_independent_broadcast(G: Graph, f: Broadcast) -> bool:
    """Whether f obeys (B1) and (B2) on G. A vertex missing from f has the value 0.

    Args:
        G: a connected, simple, undirected networkx graph.
        f: as for `find_violation`.

    Returns:
        True or False, in linear time. `find_violation` gives the reason for a False.

    Raises:
        InputError: G is not such a graph, or f is none of these.

    >>> import networkx as nx
    >>> is_independent_broadcast(nx.path_graph(4), {0: 2, 3: 2})
    True
    """
    return find_violation(G, f) is None


def violation_in(graph: NumberedGraph, f: Broadcast) -> Violation | None:
    """`find_violation` for a graph that is known to be connected. f goes by the labels."""
    positive = {}
    for x, value in f.items():
        if (v := graph.number(x)) is None:
            return Violation("domain", (x,), f"{x!r} is not a vertex of the graph")
        if not (type(value) is int or isinstance(value, Integral)) or value < 0:
            return Violation("domain", (x,), f"f({x!r}) = {value!r} is not a non-negative integer")
        if value > 0:
            positive[v] = value
    if not (found := offenders(graph, positive)):
        return None
    x, value, dist = graph.labels[found[0]], positive[found[0]], graph.distances(found[0])
    if value > max(dist):
        message = f"(B1) fails: f({x!r}) = {value} exceeds the eccentricity {max(dist)}"
        return Violation("B1", (x,), message)
    y = graph.labels[found[1]]
    return Violation(
        "B2",
        (x, y),
        f"(B2) fails: {y!r} hears {x!r}, since their distance {dist[found[1]]} is at most "
        f"f({x!r}) = {value}",
    )
