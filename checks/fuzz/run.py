"""One run of the fuzzer: the corpus first, then new cases until the time is up.

Each job is a thread here that feeds one worker process. Each property has an endless sequence of
cases that the seed fixes; the budget and the number of jobs decide only how far a run gets in it.
"""

import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from contextlib import closing, suppress
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from bcast.errors import UnfinishedError
from checks.fuzz.corpus import Corpus
from checks.fuzz.findings import Findings
from checks.fuzz.ledger import Ledger, bins
from checks.fuzz.worker import Worker
from checks.processes.child import Stopped
from checks.results.common import LATER_VERSIONS, Provenance
from checks.results.fuzz import Case, FuzzResults, Night, Problem, Verdict


class Run:
    """Making a Run reads the corpus and the history, so that a bad file is refused at once."""

    def __init__(
        self,
        corpus: Corpus,
        *,
        minutes: float,
        seed: int,
        jobs: int,
        tell: Callable[[str], None],
        names: Sequence[str],
    ) -> None:
        self._minutes, self._seed, self._jobs = minutes, seed, jobs
        self._earlier = corpus.nights()
        saved = corpus.failures().items()
        self._saved = deque((path, each) for path, each in saved if each.case.property in names)
        self._saved_passed: list[bool] = []
        self._provenance = Provenance.now()
        self._ledger = Ledger(names)
        self._findings = Findings(corpus, self._provenance.date, seed, tell)
        self._stop = threading.Event()
        self._interrupted = False
        self._start = time.monotonic()
        self._ready: float | None = None  # the budget runs from when the first worker was ready

    def interrupt(self) -> None:
        """Make `execute` return soon, with what it has. Safe to call from a signal handler."""
        self._interrupted = True

    def execute(self, advance: Callable[[float], None] = lambda _: None) -> FuzzResults:
        """Fuzz, and call `advance` with the seconds that have passed."""
        with TemporaryDirectory(prefix="bcast-") as home, ThreadPoolExecutor(self._jobs) as threads:
            try:
                jobs = [threads.submit(self._job, Path(home)) for _ in range(self._jobs)]
                while not self._interrupted:
                    done, busy = wait(jobs, 0.05, FIRST_EXCEPTION)
                    if not busy or any(job.exception() for job in done):
                        break
                    advance(min(self._used(), 60 * self._minutes))
            finally:
                self._stop.set()
        try:
            for job in jobs:
                job.result()
        except (UnfinishedError, OSError) as error:
            return self._results(str(error))
        return self._results("")

    def _used(self) -> float:
        return 0 if self._ready is None else time.monotonic() - self._ready

    def _job(self, home: Path) -> None:
        with suppress(Stopped), closing(Worker(self._stop)) as worker:
            worker.start(home)
            self._ready = self._ready or time.monotonic()
            while True:
                try:
                    path, saved = self._saved.popleft()
                except IndexError:
                    break
                problem = worker.judge(saved.case)
                self._saved_passed.append(problem is None)
                if problem:
                    self._findings.again(worker, path, saved, problem)
            draw = partial(worker.draw, home, self._seed)
            while account := self._ledger.choose(self._used() < 60 * self._minutes):
                worker.start(home)  # again, if a crash or a hang has ended it
                if found := self._ledger.step(account, draw, worker.judge):
                    self._findings.new(worker, *found)

    def _results(self, error: str) -> FuzzResults:
        ledger = self._ledger
        failures = sorted(
            self._findings.failures.values(), key=lambda f: (len(f.case.parents), f.command)
        )
        properties = [account.result(failures) for account in ledger.accounts]
        verdict: Verdict = "clean"
        if any(failure.problem.kind != "timeout" for failure in failures):
            verdict = "failed"
        elif error or failures or any(p.verdict != "clean" for p in properties):
            verdict = "inconclusive"
        return FuzzResults(
            format_version=LATER_VERSIONS["fuzz"],
            provenance=self._provenance,
            night=Night(
                date=self._provenance.date,
                seed=self._seed,
                verdict=verdict,
                interrupted=self._interrupted,
                seconds=round(time.monotonic() - self._start, 1),
                jobs=self._jobs,
                cases=ledger.orders.total(),
                distinct_trees=ledger.distinct_trees(),
                max_order=max(ledger.orders, default=0),
                failures=len(failures),
            ),
            minutes=self._minutes,
            properties=properties,
            orders=bins(ledger.orders),
            diameters=bins(ledger.diameters),
            failures=failures,
            corpus_tried=len(self._saved_passed),
            corpus_passed=sum(self._saved_passed),
            earlier=self._earlier,
            error=error,
        )


def replay(case: Case) -> Problem | None:
    """Judge one case as a run would, and store nothing."""
    with closing(Worker(threading.Event())) as worker:
        return worker.judge(case)
