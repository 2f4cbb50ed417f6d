"""α of any graph, by CP-SAT: one variable for each vertex, and one clause for each edge."""

from bcast.convert import as_numbered
from bcast.definitions import Graph, Vertex, require_loopless
from bcast.errors import UnfinishedError
from bcast.graph import NumberedGraph
from bcast.solvers.deadline import Deadline, OutOfTimeError
from bcast.solvers.exact.cpsat import Model
from bcast.solvers.exact.limits import require_few_edges


def maximum_independent_set(G: Graph, *, time_limit: float | None = None) -> set[Vertex]:
    """An independent set of order α(G).

    Args:
        G: an undirected graph without loops. It may be empty or disconnected.
        time_limit: seconds of wall time, or None for no limit.

    Returns:
        The vertices of the set.

    Raises:
        InputError: G is not such a graph, or the time limit is not positive.
        TooLargeError: G has more than 200,000 edges.
        UnfinishedError: the time limit ended before the set was proved largest.

    >>> import networkx as nx
    >>> sorted(maximum_independent_set(nx.path_graph(5)))
    [0, 2, 4]
    """
    deadline = Deadline(time_limit)
    require_loopless(G)
    graph = as_numbered(G)
    return {graph.labels[v] for v in largest_set(graph, deadline)}


def largest_set(graph: NumberedGraph, deadline: Deadline) -> list[int]:
    """`maximum_independent_set` for a numbered graph."""
    require_few_edges(graph)
    try:
        model = Model([1] * graph.order, deadline)
        for v, around in enumerate(graph.neighbours()):
            model.implies(v, [~w for w in around if v < w])
        outcome = model.maximise()
    except OutOfTimeError:
        raise UnfinishedError("the time limit ended before α was found") from None
    if len(outcome.chosen) < outcome.bound:
        raise UnfinishedError(
            f"the time limit ended with {len(outcome.chosen)} ≤ α ≤ {outcome.bound}"
        )
    return sorted(outcome.chosen)
