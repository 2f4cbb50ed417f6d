"""Several children behind the standard library's Executor. Each has a thread that waits for it."""

import operator
import os
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import Any, ParamSpec

from bcast.internal.waiting import ctrl_c_held_back
from checks.processes.child import Child, Result

P = ParamSpec("P")


def default_jobs() -> int:
    """The number of cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool(ThreadPoolExecutor):
    """Use it in a `with` block. At the end of the block the children are killed, not awaited."""

    def __init__(self, jobs: int) -> None:
        super().__init__(jobs)
        self._stop = threading.Event()
        self._children: dict[int, Child[Any, Any]] = {}  # by the id of their thread

    @ctrl_c_held_back()
    def submit(
        self, fn: Callable[P, Result], /, *args: P.args, **kwargs: P.kwargs
    ) -> Future[Result]:
        return super().submit(self._in_child, partial(fn, *args, **kwargs))

    def _in_child(self, task: Callable[[], Any]) -> Any:
        child = self._children.setdefault(threading.get_ident(), Child(operator.call))
        return child.call(task, self._stop)

    @ctrl_c_held_back()
    def __exit__(self, *_: object) -> None:
        self._stop.set()
        self.shutdown(cancel_futures=True)
        for child in self._children.values():
            child.kill()
