"""The methods whose cost is not known in advance, and how "auto" combines them."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import cache

from bcast.errors import TooLargeError
from bcast.graph import NumberedGraph
from bcast.internal.compiled import SLOWDOWN
from bcast.solvers.best import Best, Progress
from bcast.solvers.branch import solver as branch
from bcast.solvers.deadline import Deadline, OutOfTimeError
from bcast.solvers.solution import Solution

SMALL_GRAPH = 40  # up to this order, "auto" is "branch"
NARROW = 2  # up to this width, "auto" starts with "treewidth"
PAIRS_PER_VERTEX = 50_000  # and gives it up after so many pairs of states
BRANCH_PAIRS = 3_000  # past so many pairs of a vertex and a value, "auto" does not branch
NEAR_A_TREE = 1.25  # edges for each vertex; below it, the linear program comes first
FIRST_WORK = 8 * 10**8 // SLOWDOWN  # of "branch" before the linear program
WIDE_GAP = 3  # if that and its tabu search leave so much open, "branch" goes on before CP-SAT
FURTHER_WORK = 6 * 10**10 // SLOWDOWN


def search(
    graph: NumberedGraph, method: str, time_limit: float | None, progress: Progress | None
) -> Solution:
    """Run "auto", "branch", "treewidth" or "exact" on a connected graph."""
    if method == "branch" or (method == "auto" and graph.order <= SMALL_GRAPH):
        return branch.solve(graph, time_limit, progress)
    deadline = Deadline(time_limit)
    if method == "exact":
        from bcast.solvers.exact.search import solve_numbered

        return solve_numbered(graph, deadline, progress)
    if method == "treewidth":
        return _by_treewidth(graph, deadline, progress)
    if _suits_treewidth(graph):
        half = Deadline(time_limit and time_limit / 2)
        with suppress(TooLargeError):
            found = _by_treewidth(graph, half, progress, PAIRS_PER_VERTEX * graph.order)
            if found.optimal:
                return found
    return in_turns(graph, deadline, progress)


def in_turns(
    graph: NumberedGraph,
    deadline: Deadline,
    progress: Progress | None,
    first_work: int = FIRST_WORK,
) -> Solution:
    """A short search, the linear program, a long search if its bound is weak, and then CP-SAT."""
    best, branching = Best(graph.labels, {}, progress, method="exact"), None
    with suppress(TooLargeError):
        branching = branch.Branching(graph, best, BRANCH_PAIRS)

    def branch_for(work: int) -> None:
        if branching:
            best.method = "branch"
            branching.run(deadline, work)
            best.method = "branch" if best.closed else "exact"

    if graph.size >= NEAR_A_TREE * graph.order:
        with suppress(OutOfTimeError):
            branch_for(first_work)
    if not best.closed:
        from bcast.solvers.exact.search import improve

        def if_the_gap_is_wide() -> None:
            if best.bound - best.weight >= WIDE_GAP:
                branch_for(FURTHER_WORK)

        improve(graph, best, deadline, before_cp_sat=if_the_gap_is_wide)
    return best.solution()


def _suits_treewidth(graph: NumberedGraph) -> bool:
    """A cycle does not: "exact" settles it by counting."""
    degrees = graph.degrees()
    if min(degrees) > NARROW or max(degrees) <= 2:
        return False
    from bcast.solvers.treewidth.decomposition import peels_within

    return peels_within(graph.neighbours(), NARROW)


def _by_treewidth(
    graph: NumberedGraph,
    deadline: Deadline,
    progress: Progress | None,
    budget: float = math.inf,
) -> Solution:
    from bcast.solvers.exact.bound import quick_bounds
    from bcast.solvers.treewidth.solver import broadcast_of

    # The tables say nothing before the last join, so other bounds stand in.
    stand_in = cache(lambda: replace(quick_bounds(graph), method="treewidth"))
    if progress and graph.order > SMALL_GRAPH:
        progress(stand_in())
    try:
        return Solution.of_optimal(broadcast_of(graph, deadline, budget), "treewidth")
    except OutOfTimeError:
        return stand_in()
