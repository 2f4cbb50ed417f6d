"""Hypothesis strategies for trees, planar cubic graphs, connected graphs and broadcasts.

Each builds a valid value from its choices and filters nothing. Every graph in the range of orders
can come out, up to isomorphism. An impossible request raises hypothesis.errors.InvalidArgument.
"""

import networkx as nx
from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from bcast.definitions import Graph, Vertex, require_connected
from bcast.errors import InputError
from generators.common import tree_of
from generators.cubic_random import grow

__all__ = ["connected_graphs", "independent_broadcasts", "planar_cubic_graphs", "trees"]

# Hypothesis allows one example a few thousand choices, and these orders stay within them.
_MAX_ORDER = 1000


class _Printed(Graph):
    """A graph that Hypothesis reports as code which builds it again.

    >>> _Printed(nx.path_graph(3)), _Printed(nx.empty_graph(1))
    (nx.Graph([(0, 1), (1, 2)]), nx.Graph({0: []}))
    """

    def __repr__(self) -> str:
        content = nx.to_dict_of_lists(self) if nx.number_of_isolates(self) else list(self.edges)
        return f"nx.Graph({content})"


def trees(*, min_order: int = 1, max_order: int | None = None) -> st.SearchStrategy[Graph]:
    """Trees on 0, ..., n - 1. They shrink towards a short path. max_order defaults to 20.

    Args:
        min_order: the least number of vertices.
        max_order: the largest, at most 1,000.

    Returns:
        A Hypothesis strategy that can give every such graph, up to isomorphism.

    Raises:
        InvalidArgument: no such graph has an order in that range.

    >>> from hypothesis import find
    >>> len(find(trees(), lambda T: len(T) > 3))
    4
    """
    return _trees(_orders(min_order, max_order, 1, "tree"))


def planar_cubic_graphs(
    *, min_order: int = 4, max_order: int | None = None
) -> st.SearchStrategy[Graph]:
    """Connected planar cubic graphs. They shrink towards K₄. max_order defaults to 20.

    Args:
        min_order: the least number of vertices.
        max_order: the largest, at most 1,000.

    Returns:
        A Hypothesis strategy that can give every such graph, up to isomorphism.

    Raises:
        InvalidArgument: no such graph has an order in that range.

    >>> from hypothesis import find
    >>> len(find(planar_cubic_graphs(), lambda H: True))
    4
    """
    return _planar_cubic_graphs(_orders(min_order, max_order, 4, "cubic graph", step=2))


def connected_graphs(
    *, min_order: int = 1, max_order: int | None = None
) -> st.SearchStrategy[Graph]:
    """Connected simple graphs. They shrink towards a short path. max_order defaults to 20.

    Args:
        min_order: the least number of vertices.
        max_order: the largest, at most 1,000.

    Returns:
        A Hypothesis strategy that can give every such graph, up to isomorphism.

    Raises:
        InvalidArgument: no such graph has an order in that range.

    >>> from hypothesis import find
    >>> len(find(connected_graphs(min_order=3), lambda G: True))
    3
    """
    return _connected_graphs(_orders(min_order, max_order, 1, "connected graph"))


def independent_broadcasts(G: Graph) -> st.SearchStrategy[dict[Vertex, int]]:
    """Independent broadcasts on the connected graph G, positive values only. They shrink to {}.

    Args:
        G: a connected, simple, undirected networkx graph.

    Returns:
        A Hypothesis strategy that can give every independent broadcast on G.

    Raises:
        InvalidArgument: G is not such a graph.

    >>> from hypothesis import find
    >>> find(independent_broadcasts(Graph([("a", "b")])), lambda f: "b" in f)
    {'b': 1}
    """
    try:
        require_connected(G)
    except InputError as error:
        raise InvalidArgument(str(error)) from error
    return _independent_broadcasts(G.copy())


def _orders(low: int, high: int | None, least: int, what: str, step: int = 1) -> range:
    if not isinstance(low, int) or not isinstance(high, int | None):
        raise InvalidArgument(f"min_order={low!r} and max_order={high!r} must be integers")
    first = max(least, low + low % step)
    high = max(20, first) if high is None else high
    if first > high:
        raise InvalidArgument(f"no {what} has an order from {low} to {high}")
    if high > _MAX_ORDER:
        raise InvalidArgument(
            f"strategies reach order {_MAX_ORDER}, not {high}; draw a seed for a random generator"
        )
    return range(first, high + 1, step)


def _order(draw: st.DrawFn, orders: range) -> int:
    return orders[draw(st.integers(0, len(orders) - 1))]


@st.composite
def _trees(draw: st.DrawFn, orders: range) -> Graph:
    # A vertex names its parent by how far back it lies, so that the shrinker can delete a vertex
    # and disturb few others. Step 1 repeats the last parent, which makes high degrees likely, and
    # a short reach makes long, thin trees.
    n = _order(draw, orders)
    reach = draw(st.sampled_from([orders[-1], orders[-1], 1, 3]))
    steps = draw(st.lists(st.integers(0, reach), min_size=n - 1, max_size=n - 1))
    parents = [-1]
    for i, step in enumerate(steps, 1):
        parents.append(max(parents[-1], 0) if step == 1 else i - 1 - max(step - 1, 0) % i)
    return _Printed(tree_of(parents))


@st.composite
def _planar_cubic_graphs(draw: st.DrawFn, orders: range) -> Graph:
    # Every step has the same three parts, so that the shrinker can delete or swap whole steps.
    n = _order(draw, orders)
    kind = st.sampled_from(["chord", "diamond", "lollipop", "chord", "chord", "chord"])
    place = st.integers(0, 3 * orders[-1])
    steps = draw(st.lists(st.tuples(kind, place, place), min_size=n // 2 - 2, max_size=n // 2 - 2))
    places: list[int] = []

    def next_step() -> str:
        step, first, second = steps.pop(0)
        places[:] = first, second
        return step

    return _Printed(grow(n, next_step, lambda k: places.pop(0) % k))


@st.composite
def _connected_graphs(draw: st.DrawFn, orders: range) -> Graph:
    G = draw(_trees(orders))
    n = len(G)
    vertex = st.integers(0, n - 1)
    pairs = draw(st.lists(st.tuples(vertex, vertex)))
    if draw(st.integers(0, 3)) == 3:  # dense: the pairs are the edges to leave out
        absent = {frozenset(pair) for pair in pairs}
        pairs = [(v, w) for w in range(n) for v in range(w) if frozenset((v, w)) not in absent]
    G.add_edges_from((v, w) for v, w in pairs if v != w)
    return G


@st.composite
def _independent_broadcasts(draw: st.DrawFn, G: Graph) -> dict[Vertex, int]:
    # Each wish (vertex, value) is granted as far as (B1) and (B2) allow.
    vertices = list(G)
    loudest = draw(st.sampled_from([len(G), 1, 3, 8]))
    wish = st.tuples(st.integers(0, len(G) - 1), st.integers(1, loudest))
    count = draw(st.integers(0, min(len(G), _MAX_ORDER)))
    f: dict[Vertex, int] = {}
    for i, value in draw(st.lists(wish, min_size=count, max_size=count)):
        dist = nx.single_source_shortest_path_length(G, vertices[i])
        if len(G) > 1 and all(dist[y] > f[y] for y in f):
            f[vertices[i]] = min(value, max(dist.values()), *(dist[y] - 1 for y in f))
    if draw(st.booleans()):  # tight: no value can rise
        for x in f:
            dist = nx.single_source_shortest_path_length(G, x)
            f[x] = min([max(dist.values()), *(dist[y] - 1 for y in f if y != x)])
    return f
