"""The two graphs that are spliced into edges: K₄ and the chamfered cube."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations
from typing import Literal, TypeAlias

import networkx as nx

from bcast.cubic.codes import Code, perfect_codes
from bcast.definitions import Graph

# Which end of the edge ab a perfect code of a gadget holds. It cannot hold both.
State: TypeAlias = Literal["a", "b", "neither"]
STATES: tuple[State, ...] = ("a", "b", "neither")


@dataclass(frozen=True)
class Gadget:
    """A cubic graph F on the vertices 0, 1, ..., with an edge ab."""

    name: str
    edges: tuple[tuple[int, int], ...] = field(repr=False)
    a: int
    b: int

    def __str__(self) -> str:
        return f"({self.name}, a = {self.a}, b = {self.b})"

    @cached_property
    def F(self) -> Graph:
        """The graph itself, frozen, with the edge ab."""
        F: Graph = nx.empty_graph(2 * len(self.edges) // 3)
        F.add_edges_from(self.edges)
        nx.freeze(F)
        return F

    @property
    def codes(self) -> dict[State, Code]:
        """For each boundary state that F has, the last of its perfect codes in that state.

        >>> K4.codes
        {'a': frozenset({0}), 'b': frozenset({1}), 'neither': frozenset({3})}
        """
        return {self.state(code): code for code in self._perfect_codes}

    @cached_property
    def _perfect_codes(self) -> tuple[Code, ...]:
        return tuple(sorted(perfect_codes(self.F), key=sorted))

    def state(self, code: Code) -> State:
        """The boundary state of a perfect code of F."""
        return "a" if self.a in code else "b" if self.b in code else "neither"


K4 = Gadget("K₄", tuple(combinations(range(4), 2)), a=0, b=1)

# The chamfered cube: the 8 corners of a cube, and in each face a square with a spoke from each of
# its vertices to a corner. A mirror parallel to two faces exchanges y and y + 16. In the half
# 0..15, the vertices 0..7 lie on the four squares that the mirror cuts, 8..11 are corners, and
# 12..15 form a square. The Coq proof numbers the vertices in the same way.
_HALF = (
    *((0, 1), (2, 3), (4, 5), (6, 7)),
    *((1, 8), (2, 8), (3, 9), (4, 9), (5, 10), (6, 10), (7, 11), (0, 11)),
    *((8, 12), (9, 13), (10, 14), (11, 15)),
    *((12, 13), (13, 14), (14, 15), (12, 15)),
)
CHAMFERED_CUBE = Gadget(
    "the chamfered cube",
    (*_HALF, *((y + 16, z + 16) for y, z in _HALF), *((y, y + 16) for y in range(8))),
    a=16,
    b=0,
)
