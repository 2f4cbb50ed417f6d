"""A long stream of graphs on several cores, in its order and in constant memory.

A thread reads the input, so that answers go out while a pipe keeps us waiting. What has arrived is
handed to the workers in batches, whose size follows the time that the last one took.
"""

import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, wait
from itertools import chain
from queue import Queue
from threading import Thread
from typing import Annotated, TypeAlias, TypeVar

import typer

from bcast.errors import UnfinishedError
from bcast.files.builder import Portion
from checks.pool import default_jobs, process_pool

Result = TypeVar("Result")
Batch: TypeAlias = list[Portion]

Jobs = Annotated[
    int | None,
    typer.Option(min=1, metavar="N", help="Worker processes. Default: all cores on a long stream."),
]

LONG_PORTIONS = 16  # a stream is long after so many portions
LONG_SECONDS = 0.3  # and so much time, which is about what a worker takes to start
MAX_BATCH = 64  # portions
BATCH_SECONDS = 0.1
POLL_SECONDS = 0.02  # between two looks at the input, while a worker has nothing to do


def opening(portions: Iterator[Portion], jobs: int | None) -> Iterator[Portion]:
    """The portions that this process should take itself. The rest stay in the iterator."""
    start = time.monotonic()
    for count, portion in enumerate(portions, 1):
        yield portion
        is_long = count >= LONG_PORTIONS and time.monotonic() - start >= LONG_SECONDS
        if (jobs > 1) if jobs else (is_long and default_jobs() > 1):
            return


def in_workers(
    work: Callable[[], Callable[[Batch], Result]], portions: Iterator[Portion], jobs: int | None
) -> Generator[tuple[Batch, Result], None, None]:
    """Each batch with its result, in order. `work()` gives the function for the next batch.

    An error in reading is raised after the results of all that came before it.
    """
    if (first := next(portions, None)) is None:
        return
    jobs, size = jobs or default_jobs(), 1
    feed = _Feed(chain([first], portions))
    running: deque[tuple[Batch, Future[tuple[Result, float]]]] = deque()
    try:
        with process_pool(jobs) as pool:
            while running or not feed.ended:
                while len(running) < 2 * jobs and (batch := feed.take(size, block=not running)):
                    running.append((batch, pool.submit(_timed, work(), batch)))
                if running and wait([running[0][1]], POLL_SECONDS).done:
                    batch, future = running.popleft()
                    result, seconds = future.result()
                    fitting = int(len(batch) * BATCH_SECONDS / max(seconds, 1e-6))
                    size = max(1, min(fitting, 2 * size, MAX_BATCH))
                    yield batch, result
    except BrokenExecutor:
        raise UnfinishedError("a worker process died, perhaps for lack of memory") from None
    if feed.error:
        raise feed.error


def _timed(work: Callable[[Batch], Result], batch: Batch) -> tuple[Result, float]:
    start = time.monotonic()
    return work(batch), time.monotonic() - start


class _Feed:
    """The portions that have arrived. `error` is what ended the reading early."""

    def __init__(self, portions: Iterable[Portion]) -> None:
        self.ended = False
        self.error: Exception | None = None
        self._arrived: Queue[Portion | None] = Queue(2 * MAX_BATCH)
        Thread(target=self._read, args=[portions], daemon=True).start()

    def _read(self, portions: Iterable[Portion]) -> None:
        try:
            for portion in portions:
                self._arrived.put(portion)
        except Exception as error:
            self.error = error
        self._arrived.put(None)

    def take(self, most: int, *, block: bool) -> Batch:
        """What is there, up to so many. With `block`, wait for the first."""
        batch: Batch = []
        while len(batch) < most and not self.ended:
            if self._arrived.empty() and (batch or not block):
                break
            if (portion := self._arrived.get()) is None:
                self.ended = True
            else:
                batch.append(portion)
        return batch
