"""graph6 and sparse6, the one-line formats of nauty.

Both spell a string of bits six at a time with the characters `?` to `~`, after the order n.
graph6 lists the upper triangle of the adjacency matrix by columns. sparse6 starts with `:` and
lists pairs (b, x): b = 1 steps the current vertex v, then x > v moves v to x and x ≤ v is an edge.

networkx's two encoders number the vertices differently, so this module writes both formats itself.
`sixbits` reads them.
"""

from collections.abc import Iterable

import networkx as nx

from bcast.convert import as_networkx
from bcast.definitions import Graph
from bcast.errors import InputError
from bcast.files.sixbits import parse
from bcast.graph import NumberedGraph

_CHARACTER = {f"{value:06b}": chr(63 + value) for value in range(64)}


def encode(G: Graph) -> str:
    """One line for the simple graph G, whose vertices are numbered in G's node order.

    The line is graph6 up to 62 vertices, and past that the shorter of the two formats.

    >>> encode(nx.complete_graph(4))
    'C~'
    """
    if G.is_directed() or G.is_multigraph() or nx.number_of_selfloops(G):
        raise InputError("only simple undirected graphs can be written as graph6 or sparse6")
    n, number = len(G), {x: i for i, x in enumerate(G)}
    earlier = [sorted(i for y in G.neighbors(x) if (i := number[y]) < j) for x, j in number.items()]
    if n > 62:
        bits = _sparse6_bits(earlier)
        if len(bits) + 6 < n * (n - 1) // 2:
            return ":" + _spell(_order_bits(n) + bits)
    return _spell(_order_bits(n) + _graph6_bits(earlier))


def decode(line: str) -> Graph:
    """The simple graph on 0..n-1 that a graph6 or sparse6 line stands for.

    >>> list(decode(":Bd\\n").edges)
    [(0, 1), (1, 2)]
    """
    n, ends = parse(line)
    graph = NumberedGraph(range(n), ends)
    if not graph.is_simple():
        raise InputError("the graph has a loop or parallel edges")
    return as_networkx(graph)


def _order_bits(n: int) -> str:
    if n <= 62:
        return f"{n:06b}"
    return "1" * 6 + f"{n:018b}" if n <= 258047 else "1" * 12 + f"{n:036b}"


def _graph6_bits(earlier: Iterable[list[int]]) -> str:
    bits = bytearray()
    for v, neighbours in enumerate(earlier):
        start = len(bits)
        bits += b"0" * v
        for x in neighbours:
            bits[start + x] = ord("1")
    return bits.decode() + "0" * (-len(bits) % 6)


def _sparse6_bits(earlier: list[list[int]]) -> str:
    """For more than 16 vertices, where padding with ones can never be taken for a loop."""
    k = (len(earlier) - 1).bit_length()
    pairs = []
    current = 0
    for v, neighbours in enumerate(earlier):
        for x in neighbours:
            if v > current + 1:
                pairs.append(f"1{v:0{k}b}")
            pairs.append(f"{v == current + 1:d}{x:0{k}b}")
            current = v
    bits = "".join(pairs)
    return bits + "1" * (-len(bits) % 6)


def _spell(bits: str) -> str:
    return "".join([_CHARACTER[bits[i : i + 6]] for i in range(0, len(bits), 6)])
