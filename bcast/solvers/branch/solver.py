"""Run the search in slices, so that a time limit, a report of progress or Ctrl-C can get in.

Work is counted in operations on words, of which a core does about 10⁹ in a second. So the steps
that a graph takes depend only on whether the search is compiled.
"""

import math
from contextlib import suppress

from bcast.graph import NumberedGraph
from bcast.internal.compiled import SLOWDOWN
from bcast.solvers.best import Best, Progress
from bcast.solvers.branch import narrow
from bcast.solvers.branch.conflicts import MAX_PAIRS, Conflicts
from bcast.solvers.branch.search import BranchAndBound
from bcast.solvers.deadline import Deadline, OutOfTimeError
from bcast.solvers.solution import Solution

SLICE = 10**7 // SLOWDOWN
BEFORE_THE_PASS = 12 * 10**8 // SLOWDOWN  # a narrow graph that needs more work gets the pass


class Branching:
    """The search for α_b of a connected graph with an edge. It improves `best` as it goes.

    Raises TooLargeError if the graph has more than `max_pairs` pairs.
    """

    def __init__(self, graph: NumberedGraph, best: Best, max_pairs: int = MAX_PAIRS) -> None:
        self._graph, self._best = graph, best
        self._search = BranchAndBound(Conflicts(graph, graph.order, max_pairs))
        self._may_pass = True

    def run(self, deadline: Deadline, work: float = math.inf) -> None:
        """Go on until the bounds meet, or for so much work. Raises OutOfTimeError."""
        search, best = self._search, self._best
        stop = search.work + work
        while not best.closed and search.work < stop:
            if self._may_pass and search.work >= BEFORE_THE_PASS:
                self._may_pass = False
                self._pass(deadline)
                continue
            search.weight = best.weight  # which another method may have raised
            search.advance(SLICE)
            best.offer(search.broadcast())
            best.limit(search.bound())
            if not best.closed:
                deadline.remaining()

    def _pass(self, deadline: Deadline) -> None:
        if narrow.is_narrow(self._graph) and (f := narrow.optimal_broadcast(self._graph, deadline)):
            self._best.offer(f)
            self._best.limit(sum(f.values()))


def solve(graph: NumberedGraph, time_limit: float | None, progress: Progress | None) -> Solution:
    """The best broadcast of a connected graph that is found in time, and a bound."""
    if graph.order == 1:
        return Solution({}, 0, 0, True, "branch")
    deadline = Deadline(time_limit)
    best = Best(graph.labels, {}, progress, method="branch")
    with suppress(OutOfTimeError):
        Branching(graph, best).run(deadline)
    return best.solution()


def at_once(graph: NumberedGraph, loudest: int) -> dict[int, int] | None:
    """An optimal broadcast with values up to `loudest`, if one slice finds it.

    Most small graphs end here, in less time than it takes to set up a `Branching`.
    """
    search = BranchAndBound(Conflicts(graph, loudest))
    return search.broadcast() if search.advance(SLICE) else None


def independent_set(
    graph: NumberedGraph, deadline: Deadline, work: float = math.inf
) -> tuple[list[int], int]:
    """The largest independent set found in the time and with the work, and a bound on α."""
    search = BranchAndBound(Conflicts(graph, 1))
    with suppress(OutOfTimeError):
        while not search.advance(SLICE) and search.work < work:
            deadline.remaining()
    return list(search.broadcast()), search.bound()
