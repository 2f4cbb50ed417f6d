"""The numbers of a connected graph that a statement may name."""

from collections.abc import Callable
from fractions import Fraction
from functools import cached_property
from typing import TypeAlias

import networkx as nx

import bcast
from bcast.definitions import Broadcast, Graph, weight
from bcast.solvers import brute

Number: TypeAlias = int | Fraction | float  # a float only for infinity, the girth of a tree

BRUTE_FORCE_ORDER = 14  # up to here it finds α sooner than CP-SAT does


class Invariants(dict[str, Number]):
    """Those of one graph, by name. Each is computed when it is first looked up."""

    def __init__(self, G: Graph) -> None:
        self.G = G

    def __missing__(self, name: str) -> Number:
        self[name] = INVARIANTS[name](self)
        return self[name]

    @cached_property
    def broadcast(self) -> Broadcast:
        """An optimal one."""
        return bcast.optimal_broadcast(self.G)

    @property
    def degrees(self) -> list[int]:
        return [degree for _, degree in self.G.degree]


def _alpha(G: Graph) -> int:
    small = len(G) <= BRUTE_FORCE_ORDER
    return brute.independence_number(G) if small else bcast.independence_number(G)


INVARIANTS: dict[str, Callable[[Invariants], Number]] = {
    "n": lambda of: len(of.G),
    "m": lambda of: of.G.number_of_edges(),
    "alpha": lambda of: _alpha(of.G),
    "alpha_b": lambda of: weight(of.broadcast),
    "diameter": lambda of: nx.diameter(of.G, usebounds=True),
    "radius": lambda of: nx.radius(of.G, usebounds=True),
    "girth": lambda of: nx.girth(of.G),
    "min_degree": lambda of: min(of.degrees),
    "max_degree": lambda of: max(of.degrees),
    "leaves": lambda of: of.degrees.count(1),
}
