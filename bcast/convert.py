"""Take graphs and broadcasts in the forms in which callers have them, and give graphs back."""

from collections.abc import Mapping, Sequence
from typing import Any

import networkx as nx

from bcast.definitions import Broadcast, Graph
from bcast.errors import InputError
from bcast.graph import NumberedGraph


def as_graph(G: Any) -> Graph:
    """A networkx Graph for an igraph graph, or for a MultiGraph without parallel edges.

    The vertices of an igraph graph are its indices. Anything else is passed on as it is, for
    `require_connected` to judge.
    """
    if hasattr(G, "vcount") and hasattr(G, "get_edgelist"):
        edges = G.get_edgelist()
        G = nx.empty_graph(G.vcount(), nx.MultiDiGraph if G.is_directed() else nx.MultiGraph)
        G.add_edges_from(edges)
    if isinstance(G, nx.MultiGraph) and not G.is_directed():
        simple: Graph = nx.Graph(G)
        G = simple if simple.size() == G.size() else G
    graph: Graph = G
    return graph


def as_numbered(G: Graph) -> NumberedGraph:
    """An undirected graph without loops, numbered in its own order."""
    number = {x: v for v, x in enumerate(G)}
    ends: list[int] = []
    for x, u in number.items():
        for y in G.neighbors(x):
            if u < (v := number[y]):
                ends += u, v
    return NumberedGraph(list(number), ends)


def as_networkx(graph: NumberedGraph) -> Graph:
    """The graph with its labels, and with its vertices and edges in their order."""
    labels = list(graph.labels)  # one object for each label, which makes every look-up quicker
    ends = [labels[v] for v in graph.ends]
    G: Graph = nx.Graph()
    G.add_nodes_from(labels)
    G.add_edges_from(zip(ends[::2], ends[1::2], strict=True))
    return G


def as_broadcast(G: Graph, f: Any) -> Broadcast:
    """A mapping for a pandas Series, or for a list or array of the values at 0, 1, ..., n − 1."""
    if isinstance(f, Mapping):
        return f
    if hasattr(f, "items"):
        if len(values := dict(f.items())) < len(f):
            raise InputError("the broadcast gives some vertex more than one value")
        return values
    is_list = isinstance(f, Sequence) and not isinstance(f, str)
    if not is_list and getattr(f, "ndim", None) != 1:
        raise InputError(f"expected a dict from vertices to values, got {type(f).__name__}")
    if len(f) != len(G) or list(G) != list(range(len(G))):
        raise InputError(
            "a list stands for a broadcast only if it has a value for each of the vertices "
            "0, 1, ..., n − 1, and the graph has them in that order; pass a dict {vertex: value}"
        )
    return dict(enumerate(f))
