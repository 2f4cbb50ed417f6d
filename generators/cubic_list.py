"""All connected planar cubic graphs of an order, up to isomorphism.

A diamond is K₄ less an edge. Every such graph but K₄ arises from a smaller one by one step:

- chord: subdivide two edges and join the new vertices (2 more vertices);
- diamond: cut an edge and put a diamond between its ends (4 more);
- lollipop: subdivide an edge and join the new vertex to a K₄ with a subdivided edge (6 more).

docs/mathematics/generators.md has the proof. All steps are tried on the smaller lists, and
canonical codes remove the repeats and fix the sequence.
"""

from collections.abc import Iterator
from functools import cache
from itertools import combinations

from bcast.definitions import Graph
from bcast.errors import TooLargeError
from bcast.paper.planar import has_planar_edges
from generators.common import Shard, positions, require_cubic_order
from generators.cubic_code import Neighbours, canonical_code, graph_of_code, neighbours_of

MAX_ORDER = 20

Edge = tuple[int, int]


def all_planar_cubic(n: int, *, shard: Shard | None = None) -> Iterator[Graph]:
    """One connected planar cubic graph of order n from each class, in a fixed sequence.

    The shard (res, mod) holds the graphs at the positions res, res + mod, res + 2·mod, ...

    Args:
        n: the order, an even number from 4 to 20.
        shard: (res, mod) for a part of the list, or None for all of it.

    Returns:
        An iterator over graphs on 0, ..., n - 1, no two of them isomorphic.

    Raises:
        InputError: there is no such order or shard.
        TooLargeError: n is above 20.

    >>> len(list(all_planar_cubic(10)))
    9
    """
    positions(0, shard)  # refuse a bad shard before the work
    listed = codes(n)
    return (graph_of_code(listed[i]) for i in positions(len(listed), shard))


def codes(n: int) -> tuple[bytes, ...]:
    """The sorted canonical codes for order n. A process computes them once."""
    n = require_cubic_order(n)
    if n > MAX_ORDER:
        raise TooLargeError(
            f"planar cubic graphs are listed up to order {MAX_ORDER}; "
            f"order {n} would take too long, so draw random ones"
        )
    return _codes(n)


@cache
def _codes(n: int) -> tuple[bytes, ...]:
    if n <= 4:
        return (canonical_code([[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]]),) if n == 4 else ()
    found = {
        canonical_code(child)
        for step, growth in ((_chords, 2), (_diamonds, 4), (_lollipops, 6))
        for code in _codes(n - growth)
        for child in step(neighbours_of(code))
    }
    return tuple(sorted(found))


def _chords(H: Neighbours) -> Iterator[Neighbours]:
    """The planar results of a chord step, less many that are also reached in another way.

    A graph with a triangle outside every diamond arises from a chord across a corner of a
    smaller graph. So a chord between disjoint edges is needed only if it leaves no such triangle.
    """
    x, y = len(H), len(H) + 1
    for v, (a, b, _) in enumerate(H):
        yield _grown(H, {(v, a): (x, x), (v, b): (y, y)}, [[v, a, y], [v, b, x]])
    triangles = _lone_triangles(H)
    for (a, b), (c, d) in combinations(_edges(H), 2):
        if len({a, b, c, d}) == 4 and all({a, b} < t or {c, d} < t for t in triangles):
            child = _grown(H, {(a, b): (x, x), (c, d): (y, y)}, [[a, b, y], [c, d, x]])
            if not _lone_triangles(child) and has_planar_edges(_edges(child)):
                yield child


def _diamonds(H: Neighbours) -> Iterator[Neighbours]:
    x = len(H)
    for a, b in _edges(H):
        yield _grown(H, {(a, b): (x, x + 3)}, _diamond(x, a, b))


def _lollipops(H: Neighbours) -> Iterator[Neighbours]:
    x, y = len(H), len(H) + 1
    for a, b in _edges(H):
        yield _grown(H, {(a, b): (x, x)}, [[a, b, y], [x, y + 1, y + 4], *_diamond(y + 1, y, y)])


def _diamond(x: int, a: int, b: int) -> list[list[int]]:
    """The neighbours of a diamond on x, ..., x + 3 whose tips are joined to a and b."""
    return [[a, x + 1, x + 2], [x, x + 2, x + 3], [x, x + 1, x + 3], [b, x + 1, x + 2]]


def _grown(H: Neighbours, cut: dict[Edge, Edge], added: list[list[int]]) -> Neighbours:
    """H with added vertices; cut[a, b] names the new neighbours of a and of b."""
    child = list(H)
    for (a, b), (for_a, for_b) in cut.items():
        child[a] = [for_a if w == b else w for w in child[a]]
        child[b] = [for_b if w == a else w for w in child[b]]
    return child + added


def _edges(H: Neighbours) -> list[Edge]:
    return [(v, w) for v, around in enumerate(H) for w in around if v < w]


def _lone_triangles(H: Neighbours) -> list[set[int]]:
    """The triangles that share no edge with another."""
    triangles = [{v, w, u} for v, w in _edges(H) for u in H[w] if u > w and u in H[v]]
    return [t for t in triangles if all(s is t or s.isdisjoint(t) for s in triangles)]
