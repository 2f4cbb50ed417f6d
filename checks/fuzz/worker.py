"""A process that judges one case at a time, so that we know which case crashed or ran forever."""

import operator
import threading
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

from bcast.errors import UnfinishedError
from checks.fuzz.properties import PROPERTIES, judge
from checks.processes.child import Child, NoAnswerError, Result, Stopped, TooSlowError
from checks.results.fuzz import Case, Problem
from generators.parents import shape_of_graph

_OWN_WORK_SECONDS = 300  # for all that involves no solver
_LOADED_LATE = ("bcast.paper.planar", "bcast.solvers.exact.search", "ortools.sat.python.cp_model")


class Worker:
    """A process that is replaced when it dies or times out. It belongs to one thread."""

    def __init__(self, stop: threading.Event) -> None:
        self._stop = stop
        self._child: Child[Any, Any] = Child(operator.call)

    def close(self) -> None:
        self._child.kill()

    def start(self, home: Path | None = None) -> None:
        """Have the process running, with all that a draw or a case would have to import."""
        if not self._child.is_running:
            try:
                self._call(partial(_ready, home), _OWN_WORK_SECONDS)
            except NoAnswerError as error:
                raise UnfinishedError("a worker process did not start") from error

    def judge(self, case: Case, seconds: float | None = None) -> Problem | None:
        """What is wrong with the case, if anything."""
        seconds = seconds or PROPERTIES[case.property].patience(case.parents)
        self.start()
        try:
            return self._call(partial(judge, case), seconds)
        except TooSlowError:
            return Problem(kind="hang", message=f"no answer within {seconds:g} s")
        except NoAnswerError:
            return Problem(kind="crash", message="the process died without an answer")

    def draw(self, home: Path, seed: int, name: str, number: int) -> list[tuple[Case, int, int]]:
        """A batch of cases, each with the diameter and the name of its graph."""
        try:
            return self._call(partial(_draw, home, seed, name, number), _OWN_WORK_SECONDS)
        except (Stopped, UnfinishedError):
            raise
        except Exception as error:
            raise UnfinishedError(f"no cases could be drawn for {name}: {error!r}") from error

    def _call(self, task: Callable[[], Result], seconds: float) -> Result:
        if self._stop.is_set():
            raise Stopped
        try:
            result: Result = self._child.call(task, self._stop, seconds)
        except NoAnswerError:
            if self._stop.wait(0.5):  # then a signal to the whole group killed it, not its case
                raise Stopped from None
            raise
        return result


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
