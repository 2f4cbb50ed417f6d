"""Grade a program that reads one graph from each line, and answers with one line."""

import time
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from bcast.definitions import Graph
from checks.processes.program import run_program
from checks.results.grade import Feedback, Step
from checks.teaching.grading.questions import Question
from generators.common import Below, chooser, graph_of
from generators.parents import shuffled, spanned
from generators.shrinking import Example, shrink

SECONDS, SECONDS_IF_LARGE = 10, 30  # for one run
SHRINK_SECONDS = 20

Ask = Callable[[Graph, Below], list[Question]]


class Stage(NamedTuple):
    """Graphs on which the program is tried, small ones first."""

    name: str
    graphs: Callable[[], Iterable[Graph]]
    large: bool = False  # then each gets a run of its own, and a failure is shrunk


class Failure(NamedTuple):
    feedback: Feedback
    timed_out: bool = False


def grade(
    command: Sequence[str], ask: Ask, stages: Sequence[Stage], seconds: float | None
) -> Iterable[Step]:
    """The steps in order. Those after the first failure are not tried."""
    feedback = None
    for stage in stages:
        if feedback:
            yield Step(name=stage.name, passed=None)
        else:
            limit = seconds or (SECONDS_IF_LARGE if stage.large else SECONDS)
            feedback = Program(command, ask, limit).try_stage(stage)
            yield Step(name=stage.name, passed=not feedback, feedback=feedback)


class Program:
    """A solution, with what it is asked about a graph and the time that it gets for one run."""

    def __init__(self, command: Sequence[str], ask: Ask, seconds: float) -> None:
        self.command, self.ask, self.seconds = command, ask, seconds

    def try_stage(self, stage: Stage) -> Feedback | None:
        """What is wrong on the graphs of this stage, if anything."""
        cases = [Example(*spanned(G, next(iter(G))), i) for i, G in enumerate(stage.graphs(), 1)]
        if not stage.large:
            failure = self._try([question for case in cases for question in self._about(case)])
            return failure and failure.feedback
        for case in cases:
            if failure := self._try(self._about(case)):
                return failure.feedback if failure.timed_out else self._shrunk(case, failure)
        return None

    def _about(self, case: Example) -> list[Question]:
        """The questions on the graph of a case, with labels that its salt has shuffled."""
        n, below = len(case.parents), chooser(case.salt)
        label = shuffled(range(n), below)
        edges = [*zip(case.parents[1:], range(1, n), strict=True), *case.chords]
        return self.ask(graph_of(n, [(label[x], label[y]) for x, y in edges]), below)

    def _try(self, questions: list[Question]) -> Failure | None:
        """The first question that the program fails on, in one run for all if it can be."""
        run = run_program(self.command, "".join(f"{q.line}\n" for q in questions), self.seconds)
        if not run.problem and len(run.lines) == len(questions):
            for question, line in zip(questions, run.lines, strict=True):
                if fault := question.fault(line):
                    # Alone, it writes only what concerns this input to stderr.
                    alone = self._try([question]) if run.stderr and len(questions) > 1 else None
                    return alone or Failure(question.feedback(f"the program {fault}", run.stderr))
            return None
        problem = run.problem or _miscounted(run.lines, len(questions))
        if len(questions) == 1:
            return Failure(
                questions[0].feedback(f"the program {problem}", run.stderr), run.timed_out
            )
        # It may not have flushed, so only a run for each question shows which one is to blame.
        for question in questions:
            if failure := self._try([question]):
                return failure
        if run.timed_out:
            return None  # each answer is right, and comes in time
        together = f"the program {problem}, although it answers each of these inputs alone"
        return Failure(Feedback(problem=together, stderr=run.stderr))

    def _shrunk(self, case: Example, failure: Failure) -> Feedback:
        """Cut vertices out of the graph, for as long as the program still fails on it."""
        failures, deadline = [failure], time.monotonic() + SHRINK_SECONDS

        def fails(smaller: Example) -> bool:
            found = self._try(self._about(smaller)) if time.monotonic() < deadline else None
            if found and not found.timed_out:
                failures.append(found)
            return found is failures[-1]

        shrink(case, fails)
        return failures[-1].feedback


def _miscounted(lines: list[str], inputs: int) -> str:
    if not lines:
        return "printed no answer"
    counts = f"{len(lines):,} line{'s' * (len(lines) > 1)} for {inputs:,} input{'s' * (inputs > 1)}"
    advice = "it must print one for each, and all else to stderr"
    return f"printed {counts}, starting with {lines[0][:60]!r}; {advice}"
