"""A process that judges cases one at a time, so that a crash or a hang is pinned on its case."""

import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, wait
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path
from typing import TypeVar

from bcast.errors import UnfinishedError
from checks.fuzz.properties import PROPERTIES, judge
from checks.processes.pool import process_pool
from checks.results.fuzz import Case, Problem
from generators.parents import shape_of_graph

Result = TypeVar("Result")

_TICK = 0.1
_OWN_WORK_SECONDS = 300  # for all that involves no solver
_LOADED_LATE = (
    "bcast.paper.planar",
    "bcast.solvers.exact.search",
    "ortools.sat.python.cp_model",
    "highspy",
    "scipy.sparse.csgraph",
)


class Stopped(Exception):
    """The run was told to stop while this worker was busy."""


class Worker(ExitStack):
    """A process that is replaced when it dies or hangs. It belongs to one thread."""

    def __init__(self, stop: threading.Event) -> None:
        super().__init__()
        self._stop = stop
        self._pool: Executor | None = None

    def start(self, home: Path) -> None:
        """Have the process running, with all that a draw or a case would have to import."""
        if self._pool is None:
            self._start(home)

    def judge(self, case: Case, seconds: float | None = None) -> Problem | None:
        """What is wrong with the case, if anything."""
        seconds = seconds or PROPERTIES[case.property].patience(case.parents)
        try:
            return self._call(seconds, judge, case)
        except TimeoutError:
            return Problem(kind="hang", message=f"no answer within {seconds:g} s")
        except BrokenExecutor:
            return Problem(kind="crash", message="the process died without an answer")

    def draw(self, home: Path, seed: int, name: str, number: int) -> list[tuple[Case, int, int]]:
        """A batch of cases, each with the diameter and the name of its graph."""
        try:
            return self._call(_OWN_WORK_SECONDS, _draw, home, seed, name, number)
        except (Stopped, UnfinishedError):
            raise
        except Exception as error:
            raise UnfinishedError(f"no cases could be drawn for {name}: {error!r}") from error

    def _call(self, seconds: float, function: Callable[..., Result], *arguments: object) -> Result:
        pool = self._pool or self._start()
        try:
            future = pool.submit(function, *arguments)
            # Counting ticks, not reading the clock: a run suspended by Ctrl-Z has not hung.
            for _ in range(max(1, round(seconds / _TICK))):
                if self._stop.is_set():
                    raise Stopped
                if wait([future], _TICK).done:
                    return future.result()
            raise TimeoutError
        except (TimeoutError, BrokenExecutor):
            self._pool = None
            self.close()
            if self._stop.wait(0.5):  # then a signal to the whole group killed it, not its case
                raise Stopped from None
            raise

    def _start(self, home: Path | None = None) -> Executor:
        self._pool = pool = self.enter_context(process_pool(1))
        try:
            self._call(_OWN_WORK_SECONDS, _ready, home)
        except (TimeoutError, BrokenExecutor) as error:
            raise UnfinishedError("a worker process did not start") from error
        return pool


def _ready(home: Path | None) -> None:
    """Load the solvers, and with a home also Hypothesis, so that no property is charged for it."""
    for module in _LOADED_LATE:
        import_module(module)
    if home:
        _draw(home, 0, next(iter(PROPERTIES)), 0)  # a first draw reads all the loaded source


def _draw(home: Path, seed: int, name: str, number: int) -> list[tuple[Case, int, int]]:
    from hypothesis.configuration import set_hypothesis_home_dir

    set_hypothesis_home_dir(home)  # or it would leave its caches in the user's folder

    from checks.fuzz.draw import batch

    return [
        (case, *shape_of_graph(case.parents, case.chords)) for case in batch(seed, name, number)
    ]
