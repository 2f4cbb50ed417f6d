"""The data for the report's section on cubic graphs, computed by the code that the claims check."""

from collections.abc import Iterable

import networkx as nx

from bcast.cubic.gadgets import CHAMFERED_CUBE
from bcast.cubic.reduction import reduce_cubic
from bcast.cubic.splicing import extend, splice
from bcast.cubic.wide import least_ball_sizes
from bcast.definitions import Graph, weight
from checks.results.common import Drawing
from checks.results.cubic import CubicExample


def cubic_example() -> CubicExample:
    """K₄ with the code {2}, which puts gadgets into all three states."""
    R = reduce_cubic(nx.complete_graph(4))
    f = R.broadcast({2})
    return CubicExample(
        states=gadget_states(),
        H=Drawing(order=len(R.H), edges=list(R.gadget), marked=sorted(R.perfect_code(f))),
        G=_drawing(R.G, f),
        weight=weight(f),
        table=least_ball_sizes(CHAMFERED_CUBE, 18),
    )


def gadget_states() -> tuple[Drawing, Drawing, Drawing]:
    """The gadget between u = 0 and v = 1, with u, v or neither in the perfect code."""
    return _state([0]), _state([1]), _state([])


def _state(ends_in_the_code: list[int]) -> Drawing:
    G: Graph = nx.path_graph(2)
    copy = splice(G, CHAMFERED_CUBE, 0, 1)
    return _drawing(G, extend(frozenset(ends_in_the_code), (copy,)))


def _drawing(G: Graph, code: Iterable[int]) -> Drawing:
    return Drawing(order=len(G), edges=list(G.edges), marked=sorted(code))
