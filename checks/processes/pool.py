"""Pools of worker processes that leave Ctrl-C to their parent and never outlive it.

This is the standard library's executor, because no library does the job. loky can kill its workers,
but they live on when their parent is killed, so most of this module would stay. Pebble is under the
LGPL.
"""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing.context import SpawnContext, SpawnProcess
from typing import Any, ParamSpec, TypeVar

from bcast.internal.waiting import ctrl_c_held_back

P = ParamSpec("P")
Result = TypeVar("Result")


def default_jobs() -> int:
    """The number of cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def follow_parent() -> None:
    """Make this worker ignore Ctrl-C, and end when its parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()

    def watch() -> None:
        if parent is not None:
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


class _Spawner(SpawnContext):
    """An executor asks its context for each worker, and for the queue of their results. This
    context remembers them."""

    def __init__(self) -> None:
        self.workers: list[SpawnProcess] = []

    def Process(self, *args: Any, **kwargs: Any) -> SpawnProcess:  # type: ignore[override]
        self.workers.append(SpawnProcess(*args, **kwargs))
        return self.workers[-1]

    def SimpleQueue(self) -> Any:
        self.results: Any = super().SimpleQueue()
        return self.results


class _Pool(ProcessPoolExecutor):
    def __init__(self, jobs: int) -> None:
        self._spawner = _Spawner()
        super().__init__(jobs, self._spawner, follow_parent)

    @ctrl_c_held_back()
    def submit(
        self, fn: Callable[P, Result], /, *args: P.args, **kwargs: P.kwargs
    ) -> Future[Result]:
        if not hasattr(signal, "pthread_sigmask"):
            return super().submit(fn, *args, **kwargs)
        # A worker started here inherits the block, so Ctrl-C cannot hit it while it starts up.
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            return super().submit(fn, *args, **kwargs)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)

    def kill(self) -> None:
        # Python 3.14 has kill_workers() for this.
        for worker in self._spawner.workers:
            if worker.pid is not None:  # or it failed to start
                worker.kill()
        # A worker may have sent half a result. The executor would wait for the rest as long as
        # anyone could still write it, and that includes this process.
        self._spawner.results._writer.close()
        self.shutdown(cancel_futures=True)


@contextmanager
def process_pool(jobs: int) -> Iterator[ProcessPoolExecutor]:
    """An executor whose workers are killed, not awaited, when the block is left."""
    pool = _Pool(jobs)
    try:
        yield pool
    finally:
        pool.kill()
