"""The way from a graph with several components to a connected one, and what that leaves out."""

from collections import Counter

import networkx as nx

from bcast.convert import as_networkx, as_numbered
from bcast.graph import NumberedGraph

# What a count of omissions holds. A tie is a choice among several largest components.
LEFT_OUT = ("loops", "components", "vertices", "edges", "ties")


def orders(graph: NumberedGraph) -> list[int]:
    """Those of the components, the largest first."""
    return sorted(map(len, nx.connected_components(as_networkx(graph))), reverse=True)


def largest_component(graph: NumberedGraph) -> tuple[NumberedGraph, Counter[str]]:
    """The component with the most vertices, the first if they tie, and what the others had."""
    G = as_networkx(graph)
    largest, *others = sorted(nx.connected_components(G), key=len, reverse=True)
    G.remove_nodes_from(x for part in others for x in part)
    left_out = Counter(
        components=len(others),
        vertices=graph.order - len(G),
        edges=graph.size - G.size(),
        ties=int(any(len(part) == len(largest) for part in others)),
    )
    return as_numbered(G), +left_out


def spell(left_out: Counter[str]) -> str:
    """What was left out, in words.

    >>> spell(Counter(loops=2, components=1, vertices=1))
    'left out 2 loops and 1 component (1 vertex, 0 edges)'
    """
    loops, parts, n, m = (counted(left_out[name], name) for name in LEFT_OUT[:4])
    what = [loops] * bool(left_out["loops"]) + [f"{parts} ({n}, {m})"] * bool(left_out["vertices"])
    tie = "; the largest components tie, so the first is taken" * bool(left_out["ties"])
    return f"left out {' and '.join(what)}{tie}"


def counted(number: int, things: str) -> str:
    """Such as "1 vertex" or "1,000 vertices"."""
    one = "vertex" if things == "vertices" else things.removesuffix("s")
    return f"{number:,} {one if number == 1 else things}"
