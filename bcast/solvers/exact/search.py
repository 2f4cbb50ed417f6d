"""α_b of any connected graph. Shares nothing with the recurrences for trees and treewidth.

The problem is NP-hard, so the search may be given a time limit. It then ends with the best
broadcast found and a proved upper bound.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TypeAlias

import numpy as np

from bcast.convert import as_numbered
from bcast.definitions import Graph, require_connected
from bcast.errors import TooLargeError, UnfinishedError
from bcast.graph import NumberedGraph
from bcast.solvers.best import Best, Progress
from bcast.solvers.deadline import Deadline, OutOfTimeError
from bcast.solvers.exact import limits, model, relaxation, remainder, starts
from bcast.solvers.exact.candidates import reduced
from bcast.solvers.exact.counting import counting_bound
from bcast.solvers.exact.cpsat import Outcome
from bcast.solvers.solution import Solution

TABU_PAIRS = 2000  # the pairs of least slack, among which the tabu search walks
TABU_STEPS = 100  # for each unit between the bounds, squared
MAX_TABU_STEPS = 10_000
FIRST_EFFORT = 2.0  # for CP-SAT's search among the pairs of least slack

Route: TypeAlias = Callable[[NumberedGraph, Best, Deadline], None]


def solve(
    G: Graph,
    *,
    time_limit: float | None = None,
    reductions: bool = True,
    progress: Progress | None = None,
) -> Solution:
    """The best broadcast found within the time limit, by the linear program and then CP-SAT.

    Args:
        G: a connected graph.
        time_limit: seconds of wall time for everything, or None for no limit.
        reductions: if False, CP-SAT gets the definition and the half-balls and nothing else:
            every vertex keeps every value, and there is no linear program before it.
        progress: called with what is known, whenever a bound improves.

    Returns:
        A Solution, which is optimal unless the time limit ended.

    Raises:
        InputError: G is not a connected simple graph, or the time limit is not positive.
        TooLargeError: G is past the limits in `limits`.
        UnfinishedError: there is no time limit, and what the linear program left is too large.

    >>> import networkx as nx
    >>> solve(nx.cycle_graph(10)).weight
    8
    """
    deadline = Deadline(time_limit)
    require_connected(G)
    return solve_numbered(as_numbered(G), deadline, progress, reductions=reductions)


def solve_numbered(
    graph: NumberedGraph, deadline: Deadline, progress: Progress | None, *, reductions: bool = True
) -> Solution:
    """`solve` for a graph that is known to be connected."""
    if graph.order == 1:
        return Solution({}, 0, 0, True, "exact")
    limits.require_few_edges(graph)
    best = Best(graph.labels, starts.first_broadcast(graph), progress)
    _run(_relax_and_search if reductions else _whole_model, graph, best, deadline)
    return best.solution()


def improve(
    graph: NumberedGraph, best: Best, deadline: Deadline, *, before_cp_sat: Callable[[], None]
) -> None:
    """Go on from what another method has found, and let it have a turn before CP-SAT."""
    limits.require_few_edges(graph)
    best.offer(starts.first_broadcast(graph))
    _run(partial(_relax_and_search, between=before_cp_sat), graph, best, deadline)


def _run(route: Route, graph: NumberedGraph, best: Best, deadline: Deadline) -> None:
    with suppress(OutOfTimeError):
        route(graph, best, deadline)
    if not best.closed:
        best.limit(counting_bound(graph))


def _relax_and_search(
    graph: NumberedGraph, best: Best, deadline: Deadline, between: Callable[[], None] | None = None
) -> None:
    # 1. The linear program. On most sparse graphs its bound meets a broadcast that it suggests.
    relaxed = relaxation.relax(graph, reduced(graph), best, deadline)
    relaxed.tighten()
    if best.closed:
        return
    pairs, dual = relaxed.pairs, relaxed.dual

    # 2. A heavier broadcast, so that the slack rules out more pairs.
    #    Among loud pairs a walk soon gets stuck, so it starts with the quiet ones alone.
    for loudest in (1, 2, pairs.never):
        who, value = remainder.useful(pairs, dual, best.weight + 1)
        least = np.argsort(dual.slack[who, value], kind="stable")
        least = least[value[least] <= loudest][:TABU_PAIRS]
        steps = min(TABU_STEPS * (best.bound - best.weight) ** 2, MAX_TABU_STEPS)
        best.offer(starts.tabu_search(pairs, who[least], value[least], steps, best.bound, deadline))

    if between:
        between()

    # 3. CP-SAT: briefly on the few pairs that could meet the bound, then on all that could help.
    search = partial(remainder.search, pairs, dual, relaxed.rows, best, deadline)
    try:
        if best.weight + 1 < best.bound:
            search(target=best.bound, effort=FIRST_EFFORT)
        if not best.closed:
            search(target=best.weight + 1)
    except TooLargeError as error:
        if deadline.end == np.inf:
            known = f"{best.weight} ≤ α_b ≤ {best.bound}"
            raise UnfinishedError(f"the linear program gave {known}, and {error}") from None


def _whole_model(graph: NumberedGraph, best: Best, deadline: Deadline) -> None:
    limits.require_memory(model.estimated_bytes(graph, limits.rough_diameter(graph)))
    problem = model.BroadcastModel(graph, deadline)

    def report(outcome: Outcome) -> None:
        best.offer(problem.broadcast(outcome.chosen))
        best.limit(outcome.bound)

    report(problem.model.maximise(report))
