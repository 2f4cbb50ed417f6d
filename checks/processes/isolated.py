"""Run each task in a new process, so that no task can spoil, crash or hold up another."""

import gc
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from checks.processes.child import Child, Item, NoAnswerError, Result, wait

SLOW_SECONDS = 10


class Lost(NamedTuple):
    """Stands in for the result of a task that gave none."""

    why: str


def run_isolated(
    function: Callable[[Item], Result],
    items: Iterable[Item],
    jobs: int,
    seconds: float,
    *,
    reuse: bool = False,
    on_slow: Callable[[Item], None] | None = None,
) -> Iterator[tuple[Item, Result | Lost]]:
    """Yield each item with its result, as they finish.

    A task is `Lost` if it raises an error, kills its process, or takes more than `seconds`. With
    `reuse`, a process that has finished a task takes the next. `on_slow` is called once for each
    task that takes long.
    """
    waiting, slow = deque(items), list[Item]()
    idle = [Child(partial(_work, function), isolated=True) for _ in range(jobs)]
    running: dict[Child[Item, Result | Lost], Item] = {}
    gc.freeze()  # or each fork's garbage collector would go through all that it has inherited
    try:
        while waiting or running:
            while waiting and idle:
                child = idle.pop()
                running[child] = waiting.popleft()
                child.send(running[child], seconds)
            for child in wait(running):
                try:
                    result = child.result()
                except NoAnswerError as error:
                    result = Lost(str(error))
                if not reuse:
                    child.kill()
                idle.append(child)
                yield running.pop(child), result
            for child, item in running.items():
                if on_slow and seconds - child.seconds_left > SLOW_SECONDS and item not in slow:
                    slow.append(item)
                    on_slow(item)
    finally:
        for child in [*running, *idle]:
            child.kill()
        gc.unfreeze()


def _work(function: Callable[[Item], Result], item: Item) -> Result | Lost:
    # What a task prints is no data. The stream is new, as a progress bar may have locked the old.
    sys.stdout = sys.stderr = open(2, "w", buffering=1, errors="backslashreplace", closefd=False)  # noqa: SIM115
    try:
        return function(item)
    except Exception as error:
        return Lost(f"{type(error).__name__}: {error}")
