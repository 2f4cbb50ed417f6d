"""The complete lists behind "every graph", each beside a count that was obtained another way."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import networkx as nx

from bcast.definitions import Graph
from bcast.errors import BcastError
from checks.cases import counts
from generators import all_planar_cubic, all_trees


class Family(NamedTuple):
    """One graph of each kind for every order, and how many there must be."""

    name: str
    listed: Callable[[int], list[Graph]]
    count: Callable[[int], int]

    def of_order(self, n: int) -> list[Graph]:
        """The list, which never comes back too short or too long."""
        found, count = self.listed(n), self.count(n)
        if len(found) != count:
            raise BcastError(f"{len(found)} {self.name} of order {n} are listed, not {count}")
        return found

    def up_to(self, n: int, *, start: int = 1) -> list[Graph]:
        """The lists of all orders from `start` to n."""
        return [G for order in range(start, n + 1) for G in self.of_order(order)]

    def __str__(self) -> str:
        return self.name


_atlas = cache(nx.graph_atlas_g)


def _graphs(n: int) -> list[Graph]:
    return [G.copy() for G in _atlas() if len(G) == n]


def _connected_graphs(n: int) -> list[Graph]:
    return [G for G in _graphs(n) if nx.is_connected(G)]


def _trees(n: int) -> list[Graph]:
    return list(all_trees(n))


def _ordered_trees(n: int) -> list[Graph]:
    """Numbered in preorder from the root 0: each new vertex hangs from the rightmost path."""
    grown: list[tuple[list[tuple[int, int]], list[int]]] = [([], [0])]
    for v in range(1, n):
        grown = [
            ([*edges, (u, v)], [*path[: depth + 1], v])
            for edges, path in grown
            for depth, u in enumerate(path)
        ]
    return [nx.Graph(edges) if edges else nx.empty_graph(1) for edges, _ in grown]


def _planar_cubic_graphs(n: int) -> list[Graph]:
    return [] if n < 4 or n % 2 else list(all_planar_cubic(n))


GRAPHS = Family("graphs", _graphs, counts.graphs)
CONNECTED = Family("connected graphs", _connected_graphs, counts.connected_graphs)
TREES = Family("trees", _trees, counts.trees)
ORDERED_TREES = Family("ordered trees", _ordered_trees, counts.ordered_trees)
PLANAR_CUBIC = Family("planar cubic graphs", _planar_cubic_graphs, counts.planar_cubic_graphs)
