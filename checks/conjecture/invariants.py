"""The numbers of a connected graph that a statement may name."""

from collections.abc import Callable
from fractions import Fraction
from functools import cached_property
from typing import TypeAlias

import networkx as nx

from bcast.convert import as_networkx
from bcast.definitions import Broadcast
from bcast.graph import NumberedGraph
from bcast.solvers.choose import alpha_b_of, solve_numbered
from bcast.solvers.independence import alpha_of

Number: TypeAlias = int | Fraction | float  # a float only for infinity, the girth of a tree

ALL_DISTANCES_ORDER = 1_000  # past it, networkx finds the diameter sooner, by bounds


class Invariants(dict[str, Number]):
    """Those of one graph, by name. Each is computed when it is first looked up."""

    def __init__(self, graph: NumberedGraph) -> None:
        self.graph = graph

    def __missing__(self, name: str) -> Number:
        self[name] = value = INVARIANTS[name](self)
        return value

    @cached_property
    def broadcast(self) -> Broadcast:
        """An optimal one."""
        return solve_numbered(self.graph).broadcast


def _eccentricity(graph: NumberedGraph, *, largest: bool) -> int:
    if graph.order > ALL_DISTANCES_ORDER:
        return int((nx.diameter if largest else nx.radius)(as_networkx(graph), usebounds=True))
    return (max if largest else min)(max(graph.distances(v)) for v in range(graph.order))


INVARIANTS: dict[str, Callable[[Invariants], Number]] = {
    "n": lambda of: of.graph.order,
    "m": lambda of: of.graph.size,
    "alpha": lambda of: alpha_of(of.graph),
    "alpha_b": lambda of: alpha_b_of(of.graph),
    "diameter": lambda of: _eccentricity(of.graph, largest=True),
    "radius": lambda of: _eccentricity(of.graph, largest=False),
    "girth": lambda of: nx.girth(as_networkx(of.graph)),
    "min_degree": lambda of: min(of.graph.degrees()),
    "max_degree": lambda of: max(of.graph.degrees()),
    "leaves": lambda of: of.graph.degrees().count(1),
}
