"""The linear program on its own: an upper bound on α_b that rests on no search and no reduction."""

from bcast.convert import as_numbered
from bcast.definitions import Broadcast, Graph, require_connected
from bcast.graph import NumberedGraph
from bcast.solvers.best import Best, Progress
from bcast.solvers.deadline import Deadline, OutOfTimeError
from bcast.solvers.exact import limits, relaxation, starts
from bcast.solvers.exact.candidates import every_vertex
from bcast.solvers.exact.counting import counting_bound
from bcast.solvers.solution import Solution


def lp_bounds(G: Graph, *, time_limit: float | None = None) -> Solution:
    """The upper bound of the linear program, proved in integers, and a broadcast that it suggests.

    On trees the bound is α_b as a rule, but nothing says that it must be.

    Args:
        G: a connected graph.
        time_limit: seconds of wall time, or None. The bound holds whenever the program is stopped.

    Returns:
        A Solution with weight ≤ α_b ≤ upper_bound.

    Raises:
        InputError: G is not a connected simple graph, or the time limit is not positive.
        TooLargeError: G is past the limits in `limits`.

    >>> import networkx as nx
    >>> lp_bounds(nx.balanced_tree(2, 5)).upper_bound
    52
    """
    deadline = Deadline(time_limit)
    require_connected(G)
    return relax_fully(G, {}, deadline)[0]


def relax_fully(
    G: Graph, f: Broadcast, deadline: Deadline, progress: Progress | None = None
) -> tuple[Solution, relaxation.Relaxation | None]:
    """Run the program on every vertex of the connected graph G, knowing the broadcast f.

    The program is None if G is a single vertex, or if the deadline passed before it was built.
    """
    if len(G) == 1:
        return Solution({}, 0, 0, True, "exact"), None
    graph = as_numbered(G)
    limits.require_few_edges(graph)
    best = Best(graph.labels, {v: int(f[x]) for v, x in enumerate(G) if f.get(x)}, progress)
    best.offer(starts.first_broadcast(graph))
    relaxed = None
    try:
        relaxed = relaxation.relax(graph, every_vertex(graph), best, deadline)
        relaxed.tighten()
    except OutOfTimeError:
        best.limit(counting_bound(graph))
    return best.solution(), relaxed


def quick_bounds(graph: NumberedGraph) -> Solution:
    """A greedy broadcast and the bound from counting, for a connected graph with an edge."""
    best = Best(graph.labels, starts.first_broadcast(graph))
    best.limit(counting_bound(graph))
    return best.solution()
