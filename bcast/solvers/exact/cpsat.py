"""A thin layer over CP-SAT for 0/1 maximisation: repeatable, interruptible, with a deadline.

A variable is its number, and ~x is the negation of x. That is CP-SAT's own encoding, so long
constraints go in as lists without a Python object for each literal.
"""

import math
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from queue import SimpleQueue

from bcast.errors import UnfinishedError
from bcast.internal.waiting import finished
from bcast.solvers.deadline import Deadline


@dataclass(frozen=True)
class Outcome:
    """The true variables of the best assignment found, and a proved bound on the objective."""

    chosen: set[int]
    bound: int


class Model:
    """Boolean variables 0, 1, … with the given weights, whose weighted sum is to be maximised."""

    def __init__(self, weights: list[int], deadline: Deadline) -> None:
        from ortools.sat.python import cp_model

        self._model, self._deadline = cp_model.CpModel(), deadline
        self._proto = self._model.proto
        for _ in weights:
            self._proto.variables.add().domain.extend((0, 1))
        objective = self._proto.objective  # CP-SAT minimises, and reports scaled values
        objective.vars.extend(range(len(weights)))
        objective.coeffs.extend([-weight for weight in weights])
        objective.scaling_factor = -1
        self._weights, self._least = weights, 0

    def demand(self, least: int, most: int) -> None:
        """Look only for assignments whose weight lies in this range."""
        self._least = least
        self._proto.objective.domain.extend((-most, -least))

    def at_most_one(self, literals: Iterable[int]) -> None:
        """No two of the literals are true."""
        self._deadline.remaining()
        self._proto.constraints.add().at_most_one.literals.extend(literals)

    def implies(self, condition: int, literals: Iterable[int]) -> None:
        """If the condition is true then so are all the literals."""
        self._deadline.remaining()
        constraint = self._proto.constraints.add()
        constraint.enforcement_literal.append(condition)
        constraint.bool_and.literals.extend(literals)

    def maximise(
        self,
        report: Callable[[Outcome], None] | None = None,
        *,
        effort: float | None = None,
        cuts: bool = True,
    ) -> Outcome:
        """Search until the optimum is proved, the deadline passes or the effort is spent.

        The effort is in CP-SAT's own repeatable measure of work, roughly seconds. `report` hears
        of each better assignment and bound. If nothing was found, then nothing is chosen; if
        nothing meets the demand, the bound lies just below it. A model that has its cuts
        already is searched faster with `cuts=False`.
        """
        from ortools.sat.python import cp_model

        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = self._deadline.remaining()
        if effort is not None:
            solver.parameters.max_deterministic_time = effort
        solver.parameters.num_workers = 1  # one worker always takes the same steps
        # The bounds come from the linear relaxation; probing only delays it.
        solver.parameters.linearization_level = 2
        solver.parameters.search_branching = cp_model.LP_SEARCH
        if not cuts:
            solver.parameters.cut_level = 0
            solver.parameters.search_branching = cp_model.PSEUDO_COST_SEARCH
        solver.parameters.cp_model_probing_level = 0
        solver.parameters.max_presolve_iterations = 1
        # CP-SAT's own handler would make Ctrl-C look like a time limit. Python sees the signal
        # only while its main thread is free, so the search runs in another.
        solver.parameters.catch_sigint_signal = False
        news: SimpleQueue[Outcome] = SimpleQueue()
        anything = sum(self._weights)  # a bound that needs no search

        class Listener(cp_model.CpSolverSolutionCallback):
            def on_solution_callback(self) -> None:
                news.put(Outcome(_true(self.response_proto.solution), anything))

        def hand_on_news() -> None:
            while report is not None and not news.empty():
                report(news.get())

        if report is not None:
            solver.best_bound_callback = lambda bound: news.put(Outcome(set(), self._bound(bound)))
        with ThreadPoolExecutor(1) as thread:
            search = thread.submit(solver.solve, self._model, Listener() if report else None)
            try:
                while not finished([search], 0.1):
                    hand_on_news()
            finally:
                while not finished([search], 0.01):
                    solver.stop_search()
        status = search.result()
        hand_on_news()
        if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            chosen = _true(solver.response_proto.solution)
            return Outcome(chosen, self._bound(solver.best_objective_bound))
        if status == cp_model.INFEASIBLE and self._least > 0:
            return Outcome(set(), self._least - 1)
        if status == cp_model.UNKNOWN and (self._deadline.end < math.inf or effort is not None):
            return Outcome(set(), anything)
        raise UnfinishedError(f"CP-SAT stopped with the status {solver.status_name(status)}")

    def _bound(self, reported: float) -> int:
        """CP-SAT's bound is an integer, and speaks only of the assignments that meet the demand."""
        return max(round(reported), self._least - 1)


def _true(values: Iterable[int]) -> set[int]:
    return {x for x, value in enumerate(values) if value}
