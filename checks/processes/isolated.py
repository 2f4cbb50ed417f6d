"""Run each task in a new process, so that no task can spoil, crash or hold up another."""

import gc
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from checks.processes.child import Child, Item, NoAnswerError, Result, wait


class Lost(NamedTuple):
    """Stands in for the result of a task that gave none."""

    why: str


def run_isolated(
    function: Callable[[Item], Result], items: Iterable[Item], jobs: int, seconds: float
) -> Iterator[tuple[Item, Result | Lost]]:
    """Yield each item with its result, as they finish.

    A task is `Lost` if it raises an error, kills its process, or takes more than `seconds`.
    """
    waiting = deque(items)
    running: dict[Child[Item, Result | Lost], Item] = {}
    gc.freeze()  # or each fork's garbage collector would go through all that it has inherited
    try:
        while waiting or running:
            while waiting and len(running) < jobs:
                child = Child(partial(_work, function), forked=True)
                running[child] = waiting.popleft()
                child.send(running[child], seconds)
            for child in wait(running):
                try:
                    result = child.result()
                except NoAnswerError as error:
                    result = Lost(str(error))
                child.kill()
                yield running.pop(child), result
    finally:
        for child in running:
            child.kill()
        gc.unfreeze()


def _work(function: Callable[[Item], Result], item: Item) -> Result | Lost:
    # What a task prints is no data. The stream is new, as a progress bar may have locked the old.
    sys.stdout = sys.stderr = open(2, "w", buffering=1, errors="backslashreplace", closefd=False)  # noqa: SIM115
    try:
        return function(item)
    except Exception as error:
        return Lost(f"{type(error).__name__}: {error}")
