"""Turn a failing case into words and a drawing."""

import inspect
from collections.abc import Collection, Mapping
from typing import Any

import networkx as nx

from bcast.definitions import Broadcast, Graph
from bcast.files.nauty import encode
from bcast.paper.hardness import Proof
from bcast.paper.subtrees import RootedTree
from checks.engine.claim import Case, Predicate
from checks.results.common import Drawing
from checks.results.verify import Counterexample


def parameters(predicate: Predicate) -> list[str]:
    """The names of the parts of a case."""
    signature = inspect.signature(predicate)
    return [name for name, p in signature.parameters.items() if p.kind is not p.KEYWORD_ONLY]


def describe(predicate: Predicate, case: Case, shown: Mapping[str, Any]) -> Counterexample:
    """The case, and what the predicate showed of it. A graph gets words and its code."""
    try:
        return _describe(dict(zip(parameters(predicate), case, strict=True)) | dict(shown))
    except Exception:  # such as a directed graph
        return Counterexample(text="; ".join(map(_plainly, case)), drawing=None)


def _plainly(value: object) -> str:
    return f"{value}: {value.edges}" if isinstance(value, nx.Graph) else str(value)


def _describe(values: dict[str, Any]) -> Counterexample:
    marked = values.pop("marked", ())
    f = values["f"] if isinstance(values.get("f"), Mapping) else {}
    words, drawing = [], None
    for name, value in values.items():
        if isinstance(value, Proof):
            words.append(f"H = {_named(value.H)}")
            drawing = _draw(_part_in_play(value, {*f, *marked}), f, marked)
        elif isinstance(value, RootedTree):
            words.append(f"T = {_named(value.T)}, rooted in {value.r}")
            drawing = _draw(value.T, f, marked)
        elif isinstance(value, nx.Graph):
            words.append(f"{name} = {_named(value)}" if value else f"{name} has no vertices")
            drawing = _draw(value, f, marked) if value else None
        else:
            spoken = name.replace("_prime", "′").replace("_", " ") if name.isascii() else name
            words.append(f"{spoken} = {value}")
    return Counterexample(text="; ".join(words), drawing=drawing)


def _named(G: Graph) -> str:
    """What a reader would call the graph, and its code for `bcast solve`.

    >>> _named(nx.complete_graph(4))
    'the complete graph on 4 vertices (graph6 C~)'
    """
    code = encode(G)
    return f"{_kind(G)} ({'sparse6' if code.startswith(':') else 'graph6'} {code})"


def _kind(G: Graph) -> str:
    n, m, degrees = len(G), G.number_of_edges(), {degree for _, degree in G.degree}
    if n == 1:
        return "a single vertex"
    if nx.is_tree(G):
        kind = "the path" if max(degrees) <= 2 else "the star" if n - 1 in degrees else "a tree"
    elif degrees == {n - 1}:
        kind = "the complete graph"
    elif degrees == {2} and nx.is_connected(G):
        kind = "the cycle"
    elif degrees == {3}:
        kind = "a cubic graph"
    else:
        return f"a graph with {n} vertices and {m} edge{'s' * (m != 1)}"
    return f"{kind} on {n} vertices"


def _part_in_play(proof: Proof, vertices: set[int]) -> Graph:
    """H' with the stars that hold one of the vertices, which keeps all distances; or just H."""
    if not vertices:
        return proof.H
    centres = {c for x in vertices for c in (x, *proof.G[x]) if proof.role[c] == "centre"}
    centres -= {c for c in centres if vertices.isdisjoint((c, *proof.closest_leaves(c)))}
    return proof.G.subgraph({*proof.H_prime, *centres}.union(*(proof.G[c] for c in centres)))


def _draw(G: Graph, f: Broadcast, marked: Collection[Any]) -> Drawing:
    order = sorted(G) if all(isinstance(x, int) for x in G) else list(G)
    number = {x: i for i, x in enumerate(order)}
    return Drawing(
        order=len(G),
        edges=sorted((number[x], number[y]) for x, y in G.edges),
        labels=[str(x) for x in number],
        broadcast={number[x]: f[x] for x in f if f[x] > 0},
        marked=sorted(number[x] for x in marked),
    )
