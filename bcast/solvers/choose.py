"""Choose a method, run it, and check its witness before anyone sees it."""

from math import inf
from typing import Literal, TypeAlias, get_args

from bcast.convert import as_graph, as_networkx, as_numbered
from bcast.definitions import Graph, Vertex, require_connected, weight
from bcast.errors import BcastError, InputError, UnfinishedError
from bcast.graph import NumberedGraph
from bcast.internal.compiled import IS_COMPILED
from bcast.solvers import brute
from bcast.solvers.best import Progress
from bcast.solvers.branch.solver import at_once
from bcast.solvers.deadline import Deadline
from bcast.solvers.searching import SMALL_GRAPH, search
from bcast.solvers.solution import Solution
from bcast.solvers.tree import kernel
from bcast.solvers.tree.rooted import HAS_A_CYCLE, root_tree
from bcast.territories import offenders
from bcast.validate import violation_in

Method: TypeAlias = Literal["auto", "tree", "branch", "treewidth", "paper", "exact", "brute"]
METHODS: tuple[str, ...] = get_args(Method)

KERNEL_UPDATES = inf if IS_COMPILED else 50_000  # past them, numpy beats loops in plain Python


def solve(
    G: Graph,
    *,
    method: str = "auto",
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Solution:
    """The best independent broadcast that the method finds, and a proved bound on α_b(G).

    Args:
        G: a connected, simple, undirected networkx graph.
        method: one of METHODS. "auto" takes "tree" for a tree and "branch" for another small graph.
            On a larger one it lets "treewidth", "branch" and "exact" take turns.
        time_limit: seconds of wall time for those three. The other methods know their cost in
            advance: they refuse at once or run to the end.
        progress: those three methods call it with a `Solution` whenever a bound improves. After
            Ctrl-C, the last of these is the best that was known.

    Returns:
        A `Solution`, whose broadcast has been validated. It is optimal unless the time limit ended.

    Raises:
        InputError: G is not such a graph, an option is bad, or the method takes only trees.
        TooLargeError: G is past the method's limits.
        UnfinishedError: there is no time limit, and what "exact" left open is too large for CP-SAT.

    >>> import networkx as nx
    >>> solve(nx.path_graph(5))
    Solution(broadcast={0: 3, 4: 3}, weight=6, upper_bound=6, optimal=True, method='tree')
    """
    if method not in METHODS:
        raise InputError(f"unknown method {method!r}; choose from {', '.join(METHODS)}")
    Deadline(time_limit)  # a bad limit is an error with every method
    G = as_graph(G)
    require_connected(G)
    return solve_numbered(as_numbered(G), method, time_limit, progress)


def solve_numbered(
    graph: NumberedGraph,
    method: str = "auto",
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Solution:
    """`solve` for callers that have checked the options, and that the graph is connected."""
    if method in ("tree", "paper") and graph.size != graph.order - 1:
        raise InputError(HAS_A_CYCLE)
    if quick := _without_search(graph, method):
        found = Solution.of_optimal(graph.labelled(quick[0]), quick[1])
    elif method == "brute":
        found = Solution.of_optimal(brute.optimal_broadcast(as_networkx(graph)), method)
    elif method == "paper":
        from bcast.paper import arrays

        found = Solution.of_optimal(arrays.optimal_broadcast(as_networkx(graph)), method)
    else:
        found = search(graph, method, time_limit, progress and _checking(graph, progress))
    return _checked(graph, found)


def alpha_b_of(graph: NumberedGraph) -> int:
    """The weight that `solve_numbered` finds. On a tiny graph this takes half the time."""
    quick = _without_search(graph, "auto")
    if quick and not offenders(graph, quick[0]):
        return weight(quick[0])
    return solve_numbered(graph).weight


def _without_search(graph: NumberedGraph, method: str) -> tuple[dict[int, int], str] | None:
    """An optimal broadcast and its method, for a tree or for a small and easy graph."""
    if graph.size == graph.order - 1 and method in ("auto", "tree"):
        return _of_tree(graph), "tree"
    if method == "auto" and graph.order <= SMALL_GRAPH and (f := at_once(graph, graph.order)):
        return f, "branch"
    return None


def _checking(graph: NumberedGraph, progress: Progress) -> Progress:
    return lambda solution: progress(_checked(graph, solution))


def _checked(graph: NumberedGraph, solution: Solution) -> Solution:
    if violation := violation_in(graph, solution.broadcast):
        fault = f"gave a bad broadcast: {violation}"
    elif solution.weight > solution.upper_bound:
        fault = "exceeded its own upper bound"
    else:
        return solution
    raise BcastError(f"bug in bcast: the method {solution.method!r} {fault}")


def _of_tree(tree: NumberedGraph) -> dict[int, int]:
    vertices, parents = root_tree(tree)
    if (f := kernel.broadcast_of_parents(parents, KERNEL_UPDATES)) is None:
        from bcast.solvers.tree import fast

        f = fast.broadcast_of_parents(parents)
    return {vertices[i]: value for i, value in f.items()}


def optimal_broadcast(
    G: Graph, *, method: str = "auto", time_limit: float | None = None
) -> dict[Vertex, int]:
    """An independent broadcast of weight α_b(G).

    Args:
        G: a connected, simple, undirected networkx graph.
        method: as for `solve`.
        time_limit: as for `solve`.

    Returns:
        The positive values, by vertex.

    Raises:
        InputError: as for `solve`, and likewise TooLargeError.
        UnfinishedError: the time limit ended before a broadcast was proved optimal.

    >>> import networkx as nx
    >>> optimal_broadcast(nx.path_graph("abcde"))
    {'a': 3, 'e': 3}
    """
    solution = solve(G, method=method, time_limit=time_limit)
    if not solution.optimal:
        raise UnfinishedError(
            f"the time limit ended with {solution.weight} ≤ α_b ≤ {solution.upper_bound}"
        )
    return solution.broadcast


def broadcast_independence_number(
    G: Graph, *, method: str = "auto", time_limit: float | None = None
) -> int:
    """α_b(G).

    Args:
        G: a connected, simple, undirected networkx graph.
        method: as for `solve`.
        time_limit: as for `solve`.

    Returns:
        The largest weight of an independent broadcast.

    Raises:
        InputError: as for `solve`, and likewise TooLargeError.
        UnfinishedError: the time limit ended before a broadcast was proved optimal.

    >>> import networkx as nx
    >>> broadcast_independence_number(nx.petersen_graph())
    4
    """
    return weight(optimal_broadcast(G, method=method, time_limit=time_limit))
