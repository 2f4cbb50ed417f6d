"""Splicing a gadget into an edge, and carrying a perfect code across it (Lemma B)."""

from typing import NamedTuple

from bcast.cubic.codes import Code
from bcast.cubic.gadgets import Gadget, State
from bcast.definitions import Graph


class Splice(NamedTuple):
    """A copy of a gadget where the edge uv was. The gadget's vertex y has the number first + y."""

    gadget: Gadget
    u: int
    v: int
    first: int

    @property
    def vertices(self) -> range:
        """The vertices of the copy."""
        return range(self.first, self.first + len(self.gadget.F))


def splice(G: Graph, gadget: Gadget, u: int, v: int) -> Splice:
    """Change G, on the vertices 0, 1, ...: add the gadget, delete uv and ab, add ub and av."""
    copy = Splice(gadget, u, v, first=len(G))
    a, b = copy.first + gadget.a, copy.first + gadget.b
    G.add_nodes_from(copy.vertices)
    G.add_edges_from((copy.first + y, copy.first + z) for y, z in gadget.edges)
    G.remove_edges_from([(u, v), (a, b)])
    G.add_edges_from([(u, b), (a, v)])
    return copy


def extend(code: Code, splices: tuple[Splice, ...]) -> Code:
    """A perfect code from before the splices, extended through each of them in turn.

    If u is in the code, then it now covers b instead of v. So the gadget takes a code with a,
    which now covers v instead of b. The same goes for v and b.
    """
    members = set(code)
    for gadget, u, v, first in splices:
        state: State = "a" if u in members else "b" if v in members else "neither"
        members.update(first + y for y in gadget.codes[state])
    return frozenset(members)


def three_states(gadget: Gadget) -> list[tuple[Graph, frozenset[int]]]:
    """The gadget between u = 0 and v = 1, and its code when u, v or neither is in the code."""
    G: Graph = Graph([(0, 1)])
    copy = splice(G, gadget, 0, 1)
    return [(G, extend(frozenset(ends), (copy,))) for ends in ([0], [1], [])]
