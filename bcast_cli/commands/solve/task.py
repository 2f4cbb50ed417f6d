"""What `bcast solve` does with each graph, in its own process or in a worker."""

from dataclasses import dataclass, field

from bcast.errors import BcastError, UnfinishedError
from bcast.files.builder import Record
from bcast.solvers.choose import solve_numbered
from bcast.solvers.solution import Solution
from bcast_cli.shared.answers import Question, bounds
from bcast_cli.shared.terminal import Progress

QUIET_ORDER = 20  # a graph this small shows no progress; a file may hold millions of them


class Bounds(Progress):
    """Keeps the `latest` bounds of a search, and shows them as they get closer."""

    latest: Solution | None = None

    def improve(self, solution: Solution) -> None:
        self.latest = solution
        self.update(bounds(solution.weight, solution.upper_bound))


@dataclass
class Solving:
    """Answers the question. A worker keeps its `answers`, so that they are printed in order."""

    question: Question
    in_worker: bool = True
    answers: list[str] = field(default_factory=list)
    unfinished: int = 0  # graphs on which the time limit ended
    _quiet: Bounds = field(default_factory=lambda: Bounds("", shown=False))  # serves many graphs

    def take(self, record: Record) -> None:
        self.solve(record)

    def solve(self, record: Record) -> Solution:
        """On Ctrl-C this first prints what is known."""
        question, graph = self.question, record.numbered
        is_quiet = self.in_worker or graph.order <= QUIET_ORDER
        known = self._quiet if is_quiet else Bounds(record.where)
        known.latest = None
        try:
            with known:
                found = solve_numbered(graph, question.method, question.time_limit, known.improve)
                known.latest = found
                alpha = question.alpha_of(record)
        except (KeyboardInterrupt, BcastError) as stop:
            if known.latest and isinstance(stop, KeyboardInterrupt | UnfinishedError):
                stopped = "interrupted" if isinstance(stop, KeyboardInterrupt) else "stopped"
                self._give(question.answer(record, known.latest, stopped=stopped))
            raise record.locate(stop) if isinstance(stop, BcastError) else stop from None
        self._give(question.answer(record, found, alpha))
        self.unfinished += not question.is_settled(found, alpha)
        return found

    def _give(self, answer: str) -> None:
        if self.in_worker:
            self.answers.append(f"{answer}\n")
        else:
            print(answer, flush=True)
