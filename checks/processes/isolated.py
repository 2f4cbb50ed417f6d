"""Run each task in a fresh process, so that none can spoil, crash or hold up another.

The processes are forked, so they start at once with all that the parent has imported. Windows
cannot fork, and imports everything again for each task.
"""

import gc
import multiprocessing
import signal
import sys
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, Generic, NamedTuple, TypeVar

from checks.processes.pool import follow_parent

CAN_FORK = sys.platform != "win32"

Item = TypeVar("Item")
Result = TypeVar("Result")


class Lost(NamedTuple):
    """Stands in for the result of a task that gave none."""

    why: str


class _Running(NamedTuple, Generic[Item]):
    item: Item
    process: BaseProcess
    deadline: float


def run_isolated(
    function: Callable[[Item], Result], items: Iterable[Item], jobs: int, seconds: float
) -> Iterator[tuple[Item, Result | Lost]]:
    """Yield each item with its result, as they finish. One that raises, kills its process or
    outlasts `seconds` is `Lost`."""
    context: Any = multiprocessing.get_context("fork" if CAN_FORK else "spawn")
    waiting = deque(items)
    running: dict[Connection, _Running[Item]] = {}  # by the pipe on which the result will come
    gc.freeze()  # or each fork's garbage collector would go through all that it has inherited
    try:
        while waiting or running:
            while waiting and len(running) < jobs:
                item, (pipe, far_end) = waiting.popleft(), context.Pipe(duplex=False)
                process = context.Process(target=_work, args=(function, item, far_end))
                process.start()
                far_end.close()
                running[pipe] = _Running(item, process, time.monotonic() + seconds)
            soonest = min(task.deadline for task in running.values())
            ready = wait(list(running), max(0, soonest - time.monotonic()))
            for pipe, task in list(running.items()):
                if pipe in ready or time.monotonic() >= task.deadline:
                    result = _receive(pipe, task.process, seconds)
                    _stop(running.pop(pipe).process)
                    yield task.item, result
    finally:
        for task in running.values():
            _stop(task.process)
        gc.unfreeze()


def _work(function: Callable[[Item], Result], item: Item, pipe: Connection) -> None:
    follow_parent()
    # What a task prints is no data. The stream is new, as a progress bar may have locked the old.
    sys.stdout = sys.stderr = open(2, "w", buffering=1, errors="backslashreplace", closefd=False)  # noqa: SIM115
    try:
        pipe.send(function(item))
    except Exception as error:
        pipe.send(Lost(f"{type(error).__name__}: {error}"))


def _receive(pipe: Connection, process: BaseProcess, seconds: float) -> Any:
    if not pipe.poll():
        return Lost(f"no result within {seconds:g} s")
    try:
        return pipe.recv()
    except EOFError:
        process.join()
        code = process.exitcode or 0
        cause = signal.strsignal(-code) if code < 0 else f"exit code {code}"
        return Lost(f"its process ended without a result ({cause})")


def _stop(process: BaseProcess) -> None:
    process.kill()
    process.join()
