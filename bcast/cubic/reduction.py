"""The reduction H → H' → G from perfect codes: α_b(G) = n(G)/2 exactly if H has one.

H' is H, with K₄ spliced into one edge if H is bipartite. G is H' with the chamfered cube spliced
into every edge. docs/mathematics/cubic.md has the proof, which is ours and is not peer-reviewed.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

import networkx as nx

from bcast.convert import as_broadcast, as_graph
from bcast.cubic.codes import code_fault
from bcast.cubic.gadgets import CHAMFERED_CUBE, K4, Gadget
from bcast.cubic.splicing import Splice, extend, splice
from bcast.definitions import Broadcast, Graph, Vertex, broadcasting, weight
from bcast.errors import InputError
from bcast.paper.reduction import require_planar_cubic
from bcast.validate import find_violation

Role: TypeAlias = Literal["original", "k4", "gadget"]


@dataclass(frozen=True, eq=False)
class CubicReduction:
    """The three graphs. H' and G have the vertices 0, 1, ...; i < n stands for list(H)[i]."""

    H: Graph
    H_prime: Graph  # its vertices keep their numbers in G
    G: Graph
    role: dict[int, Role] = field(repr=False)
    gadget: dict[tuple[int, int], range] = field(repr=False)  # what replaced each edge of H'
    _splices: tuple[Splice, ...] = field(repr=False)  # in the order in which they were made

    def broadcast(self, code: Iterable[Vertex]) -> dict[int, int]:
        """Carry a perfect code of H into G.

        Parameters: `code` is a perfect code of H, in H's own labels.
        Returns: an independent broadcast on G of weight n(G)/2, which is optimal. It has the value
        2 on a perfect code of G, and omits the zeros.
        Raises: InputError if `code` is not a perfect code of H.

        >>> sum(reduce_cubic(nx.complete_graph("wxyz")).broadcast({"y"}).values())
        98
        """
        members = frozenset(code)
        if fault := code_fault(self.H, members):
            raise InputError(f"the set is not a perfect code of H: {fault}")
        numbers = frozenset(i for i, x in enumerate(self.H) if x in members)
        return dict.fromkeys(sorted(extend(numbers, self._splices)), 2)

    def perfect_code(self, f: Broadcast) -> set[Vertex]:
        """The way back: read a perfect code of H from a broadcast on G.

        Parameters: `f` is an independent broadcast on G of weight n(G)/2.
        Returns: the vertices of H that broadcast, in H's own labels. They are a perfect code.
        Raises: InputError if `f` is not an independent broadcast on G, or has another weight.

        >>> R = reduce_cubic(nx.complete_graph("wxyz"))
        >>> R.perfect_code(R.broadcast({"y"}))
        {'y'}
        """
        f = as_broadcast(self.G, f)
        if violation := find_violation(self.G, f):
            raise InputError(f"f is not an independent broadcast on G: {violation}")
        if 2 * weight(f) != len(self.G):
            raise InputError(
                f"f has the weight {weight(f)}, and only the weight n(G)/2 = {len(self.G) // 2} "
                "gives a perfect code"
            )
        sources = set(broadcasting(f))
        return {x for i, x in enumerate(self.H) if i in sources}


def reduce_cubic(H: Graph) -> CubicReduction:
    """Our reduction to planar cubic graphs, in linear time apart from sorting the edges.

    Parameters: `H` is a connected planar cubic graph, with any labels. It is not changed.
    Returns: a CubicReduction whose G is connected, planar and cubic, of order 49·n(H'). α_b(G) is
    n(G)/2 if H has a perfect code, and is smaller otherwise.
    Raises: InputError if H is not connected, not cubic or not planar.

    >>> len(reduce_cubic(nx.complete_graph(4)).G), len(reduce_cubic(nx.cubical_graph()).G)
    (196, 588)
    """
    H = as_graph(H)
    require_planar_cubic(H)
    return construct(H)


def construct(H: Graph, gadget: Gadget = CHAMFERED_CUBE, odd: Gadget | None = K4) -> CubicReduction:
    """The construction itself, on any cubic graph. The checks pass it wrong gadgets.

    `odd` is spliced into the first edge of a bipartite H, to give it an odd cycle.
    """
    number = {x: i for i, x in enumerate(H)}
    G: Graph = nx.empty_graph(len(H))
    G.add_edges_from((number[x], number[y]) for x, y in H.edges)
    role: dict[int, Role] = dict.fromkeys(G, "original")
    splices = []
    if odd is not None and nx.is_bipartite(G):
        splices.append(splice(G, odd, *_edges(G)[0]))
        role.update(dict.fromkeys(splices[-1].vertices, "k4"))
    H_prime = G.copy()

    replaced = {}
    for u, v in _edges(H_prime):
        splices.append(splice(G, gadget, u, v))
        replaced[u, v] = splices[-1].vertices
        role.update(dict.fromkeys(replaced[u, v], "gadget"))
    return CubicReduction(H.copy(), H_prime, G, role, replaced, tuple(splices))


def _edges(G: Graph) -> list[tuple[int, int]]:
    """The edges uv with u < v, in increasing order."""
    return sorted((min(edge), max(edge)) for edge in G.edges)
