"""Trees as tuples of parents: rooting, measuring and cutting them, with any chords.

None of this uses a solver, so a fault in a solver cannot change the cases or their statistics.
"""

from collections.abc import Callable, Container, Hashable, Iterable, Sequence
from hashlib import blake2b
from typing import TypeAlias, TypeVar

import networkx as nx

from bcast.definitions import Graph, Vertex
from generators.common import Below, tree_of

Parents: TypeAlias = tuple[int, ...]
Chords: TypeAlias = tuple[tuple[int, int], ...]  # the edges of a graph beside its spanning tree
Item = TypeVar("Item")

_LABELS: tuple[Callable[[int], Hashable], ...] = (
    lambda i: i,
    lambda i: -i,
    lambda i: f"v{i}",
    lambda i: (i % 3, str(i)) if i % 2 else i,  # these cannot be sorted
)


def shuffled(items: Iterable[Item], below: Below) -> list[Item]:
    """The items in a random order that is the same on every Python."""
    return sorted(items, key=lambda _: below(2**32))


def relabelled(G: Graph, below: Below) -> tuple[Graph, dict[Hashable, int]]:
    """G with other labels, listed in a random order, and the vertex that each label stands for."""
    style = _LABELS[below(len(_LABELS))]
    label = [style(i) for i in shuffled(range(len(G)), below)]
    renamed: Graph = nx.Graph()
    renamed.add_nodes_from(shuffled(label, below))
    renamed.add_edges_from((label[u], label[v]) for u, v in G.edges)
    return renamed, {x: v for v, x in enumerate(label)}


def rooted(T: Graph, root: Vertex, below: Below | None = None) -> Parents:
    """T numbered in preorder from the root. `below` shuffles the children."""
    return spanned(T, root, below)[0]


def spanned(G: Graph, root: Vertex, below: Below | None = None) -> tuple[Parents, Chords]:
    """A spanning tree of the connected graph G, numbered as by `rooted`, and its chords."""
    parents: list[int] = []
    number: dict[Vertex, int] = {}
    seen, stack = {root}, [(root, -1)]
    while stack:
        u, parent = stack.pop()
        number[u] = len(parents)
        children = [v for v in G.neighbors(u) if v not in seen]
        seen.update(children)
        stack += [(v, number[u]) for v in (shuffled(children, below) if below else children[::-1])]
        parents.append(parent)
    return tuple(parents), _chords(parents, ((number[u], number[v]) for u, v in G.edges))


def contracted(parents: Parents, chords: Chords, gone: Container[int]) -> tuple[Parents, Chords]:
    """The graph in which each vertex that stays hangs from its nearest ancestor that stays.

    The first vertex that stays is the root, and adopts those that have no ancestor left. A chord at
    a vertex that goes moves to where its children go.

    >>> contracted((-1, 0, 1, 1, 0), (), {1})
    ((-1, 0, 0, 0), ())
    """
    kept: list[int] = []
    place: list[int] = []
    for v, parent in enumerate(parents):
        above = place[parent] if v else 0
        if v in gone:
            place.append(above)
        else:
            place.append(len(kept))
            kept.append(above if kept else -1)
    return tuple(kept), _chords(kept, ((place[u], place[v]) for u, v in chords))


def _chords(parents: Sequence[int], edges: Iterable[tuple[int, int]]) -> Chords:
    ordered = {(min(edge), max(edge)) for edge in edges}
    return tuple(sorted((u, v) for u, v in ordered if u != v and parents[v] != u))


def degrees(parents: Parents) -> list[int]:
    """The degree of each vertex."""
    degree = [0] + [1] * (len(parents) - 1)
    for parent in parents[1:]:
        degree[parent] += 1
    return degree


def depths(parents: Parents) -> list[int]:
    """The distance of each vertex from the root."""
    depth = [0]
    for parent in parents[1:]:
        depth.append(depth[parent] + 1)
    return depth


def independence_number(parents: Parents) -> int:
    """α: going up from the leaves, take each vertex none of whose children was taken."""
    taken = [True] * len(parents)
    for v in range(len(parents) - 1, 0, -1):
        if taken[v]:
            taken[parents[v]] = False
    return sum(taken)


def shape(parents: Parents) -> tuple[int, int]:
    """The diameter, and a 64-bit name that isomorphic trees share.

    Leaves are peeled off in rounds, each handing its name to its neighbour, down to the centre.
    """
    T, degree = tree_of(parents), degrees(parents)
    below: list[list[bytes]] = [[] for _ in parents]
    layer = [v for v, d in enumerate(degree) if d <= 1]
    left, rounds = len(parents), 0
    while left > 2:
        left, rounds, peeled, layer = left - len(layer), rounds + 1, layer, []
        for v in peeled:
            degree[v] = 0
            u = next(u for u in T.neighbors(v) if degree[u])
            below[u].append(_name(below[v]))
            if len(below[u]) == len(T[u]) - 1:
                layer.append(u)
    return 2 * rounds + left - 1, int.from_bytes(_name([_name(below[v]) for v in layer]))


def shape_of_graph(parents: Parents, chords: Chords) -> tuple[int, int]:
    """`shape` for a graph. With cycles the name comes from the distances, and may be shared."""
    if not chords:
        return shape(parents)
    G = tree_of(parents)
    G.add_edges_from(chords)
    rows = [sorted(row.values()) for _, row in nx.all_pairs_shortest_path_length(G)]
    return max(row[-1] for row in rows), int.from_bytes(_name([str(r).encode() for r in rows]))


def _name(parts: Sequence[bytes]) -> bytes:
    return blake2b(b"".join(sorted(parts)), digest_size=8).digest()
