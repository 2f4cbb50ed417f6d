"""α: choose a method, run it, and check its independent set before anyone sees its order."""

import math

from bcast.convert import as_graph, as_numbered
from bcast.definitions import Graph, require_loopless
from bcast.errors import BcastError, InputError, UnfinishedError
from bcast.graph import NumberedGraph
from bcast.internal.compiled import SLOWDOWN
from bcast.solvers.branch import solver as branch
from bcast.solvers.branch.conflicts import MAX_ORDER
from bcast.solvers.deadline import Deadline
from bcast.solvers.searching import SMALL_GRAPH
from bcast.solvers.tree.rooted import root_tree
from bcast.territories import offenders

METHODS = ("auto", "branch", "exact")

BRANCH_ORDER = 300  # up to this order, "auto" starts with "branch"
DENSE = 5  # edges for each vertex; from here on CP-SAT does worse, as a rule
SPARSE_WORK, DENSE_WORK = 4 * 10**8, 10**10  # of "branch", before "auto" turns to CP-SAT


def independence_number(G: Graph, *, method: str = "auto", time_limit: float | None = None) -> int:
    """α(G).

    Args:
        G: an undirected networkx graph without loops. It may be empty or disconnected.
        method: "branch", or "exact" for CP-SAT. "auto" starts with "branch" on a small graph.
        time_limit: seconds of wall time, or None for no limit.

    Returns:
        The largest order of an independent set.

    Raises:
        InputError: G is not such a graph, or an option is bad.
        TooLargeError: G is past 2,000 vertices for "branch", and 200,000 edges for "exact".
        UnfinishedError: the time limit ended before α was proved.

    >>> import networkx as nx
    >>> independence_number(nx.cycle_graph(7))
    3
    """
    if method not in METHODS:
        raise InputError(f"unknown method {method!r} for α; choose from {', '.join(METHODS)}")
    Deadline(time_limit)  # a bad limit is an error on every graph
    G = as_graph(G)
    require_loopless(G)
    return alpha_of(as_numbered(G), method, time_limit)


def alpha_of(graph: NumberedGraph, method: str = "auto", time_limit: float | None = None) -> int:
    """`independence_number` for callers that have checked the graph and the options."""
    if graph.order <= 1:
        return graph.order
    ones = branch.at_once(graph, 1) if graph.order <= SMALL_GRAPH and method != "exact" else None
    ones = ones or dict.fromkeys(_search(graph, method, Deadline(time_limit)), 1)
    if len(ones) > 1 and offenders(graph, ones):
        raise BcastError("bug in bcast: a solver gave a set that is not independent")
    return len(ones)


def _search(graph: NumberedGraph, method: str, deadline: Deadline) -> list[int]:
    if method == "auto" and graph.size == graph.order - 1 and graph.first_unreachable() is None:
        return _of_tree(graph)
    if work := _work(graph, method):
        found, bound = branch.independent_set(graph, deadline, work)
        if len(found) == bound:
            return found
        if deadline.has_passed():
            raise UnfinishedError(f"the time limit ended with {len(found)} ≤ α ≤ {bound}")
    from bcast.solvers.exact.independent_set import largest_set

    return largest_set(graph, deadline)


def _work(graph: NumberedGraph, method: str) -> float:
    """How much of it "branch" gets."""
    if method != "auto":
        return math.inf if method == "branch" else 0
    if graph.order <= BRANCH_ORDER:
        return (DENSE_WORK if graph.size >= DENSE * graph.order else SPARSE_WORK) // SLOWDOWN
    from bcast.solvers.exact.limits import MAX_EDGES

    return math.inf if graph.size > MAX_EDGES and graph.order <= MAX_ORDER else 0


def _of_tree(tree: NumberedGraph) -> list[int]:
    """Some largest set has every leaf. So take each vertex unless a child of it was taken."""
    vertices, parents = root_tree(tree)
    blocked = set()
    for i in range(tree.order - 1, -1, -1):
        if i not in blocked:
            blocked.add(parents[i])
    return [v for i, v in enumerate(vertices) if i not in blocked]
