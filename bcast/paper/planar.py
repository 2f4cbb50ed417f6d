"""Planarity, decided by two independent implementations that must agree.

The package `planarity` needs a C compiler. If it is not installed, networkx decides alone.
"""

from importlib import import_module
from importlib.util import find_spec

import networkx as nx

from bcast.definitions import Graph
from bcast.errors import BcastError

planarity = import_module("planarity") if find_spec("planarity") else None


def has_planar_edges(edges: list[tuple[int, int]]) -> bool:
    """The quickest single test that is installed: Boyer's edge-addition code, or networkx."""
    return bool(planarity.is_planar(edges) if planarity else nx.is_planar(nx.Graph(edges)))


def is_planar(G: Graph) -> bool:
    """Whether G is planar."""
    number = {x: i for i, x in enumerate(G)}
    edges = [(number[x], number[y]) for x, y in G.edges]
    answer = bool(nx.is_planar(G))
    if planarity and edges and answer != has_planar_edges(edges):
        raise BcastError("the planarity package and networkx disagree on whether G is planar")
    return answer
