"""From a case that fails to a small case on disk, losing nothing if the run ends in between."""

import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from msgspec.structs import replace

from bcast.files.nauty import encode
from checks.fuzz.corpus import Corpus
from checks.fuzz.properties import PROPERTIES
from checks.fuzz.worker import Worker
from checks.results.common import LATER_VERSIONS
from checks.results.fuzz import Case, Failure, Problem
from checks.results.store import save
from generators.common import graph_of
from generators.shrinking import Example, shrink

SHRINK_SECONDS = 60


class _OutOfTime(Exception):
    pass


class Findings:
    """The failures of one run. `tell` gets a line when one is found, and one when it is shrunk."""

    def __init__(self, corpus: Corpus, date: str, seed: int, tell: Callable[[str], None]) -> None:
        self.failures: dict[Case, Failure] = {}
        self._corpus, self._date, self._seed, self._tell = corpus, date, seed, tell
        self._lock = threading.Lock()

    def new(self, worker: Worker, case: Case, problem: Problem) -> None:
        """Save a case as it was found, and then shrink it."""
        failure = Failure(
            format_version=LATER_VERSIONS["fuzz-failure"],
            kind="fuzz-failure",
            case=case,
            graph=_encoded(case),
            problem=problem,
            command=self._corpus.command(case),
            date=self._date,
            seed=self._seed,
            found_order=len(case.parents),
            shrunk=False,
        )
        with self._lock:
            self.failures.setdefault(case, failure)
            own_file = self._corpus.path(case) if self._corpus.add(failure) else None
        self._tell(f"{case.property}: found, order {len(case.parents)}: {problem.message}")
        self._shrink(worker, failure, own_file)

    def again(self, worker: Worker, path: Path, saved: Failure, problem: Problem) -> None:
        """Note that a case of the corpus still fails, and finish shrinking it if need be."""
        case = saved.case
        failure = replace(saved, problem=problem, command=self._corpus.command(case, path))
        with self._lock:
            self.failures[case] = failure
        self._tell(f"{case.property}: {path} still fails: {problem.message}")
        if not saved.shrunk:
            self._shrink(worker, failure, path)

    def _shrink(self, worker: Worker, found: Failure, own_file: Path | None) -> None:
        kind, rule = found.problem.kind, PROPERTIES[found.case.property]
        if kind == "timeout":  # a smaller graph would only be easier
            return
        best, deadline = found, time.monotonic() + SHRINK_SECONDS

        def fails(smaller: Example) -> bool:
            nonlocal best
            case = replace(found.case, **smaller._asdict())
            if time.monotonic() > deadline:
                raise _OutOfTime
            if rule.refusal(case.parents, case.chords):
                return False
            hurried = rule.patience(case.parents) / 10 if kind == "hang" else None
            problem = worker.judge(case, hurried)
            if problem is None or problem.kind != kind:
                return False
            best = replace(best, case=case, problem=problem)
            return True

        try:
            with suppress(_OutOfTime):
                shrink(Example(found.case.parents, found.case.chords, found.case.salt), fails)
                best = replace(best, shrunk=True)
        except BaseException:
            self._supersede(found, found if kind == "hang" else best, own_file)
            raise
        if kind == "hang" and best.case != found.case:  # so far it had only a short wait
            problem = worker.judge(best.case)
            best = replace(best, problem=problem) if problem else found
        self._supersede(found, best, own_file)
        self._tell(f"{found.case.property}: shrunk to order {len(best.case.parents)}")

    def _supersede(self, found: Failure, best: Failure, own_file: Path | None) -> None:
        case = best.case
        with self._lock:
            if case == found.case:
                self.failures[case] = best
                if own_file and best != found:
                    save(own_file, best)
                return
            graph, command = _encoded(case), self._corpus.command(case)
            best = replace(best, graph=graph, command=command)
            self._corpus.add(best)
            self.failures.pop(found.case, None)
            self.failures.setdefault(case, best)
            if own_file:
                own_file.unlink(missing_ok=True)


def _encoded(case: Case) -> str:
    return encode(graph_of(len(case.parents), case.edges()))
