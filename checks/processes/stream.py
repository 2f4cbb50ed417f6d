"""A long stream of graphs on several cores, in its order and in constant memory.

A thread reads the input, so that answers go out while a pipe keeps us waiting. What has arrived is
handed to the workers in batches, whose size follows the time that the last one took.
"""

import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import ALL_COMPLETED, Executor, Future
from functools import partial
from itertools import chain
from queue import Queue
from threading import Thread
from typing import TypeAlias, TypeVar

from bcast.errors import UnfinishedError
from bcast.files.builder import Portion, is_much_larger
from bcast.internal.waiting import finished
from checks.processes.child import NoAnswerError, Result
from checks.processes.pool import Pool, default_jobs

Setting = TypeVar("Setting")
Batch: TypeAlias = list[Portion]

LONG_PORTIONS = 16  # a stream is long after so many portions
LONG_SECONDS = 0.3  # and so much time, which is about what a worker takes to start
MAX_BATCH = 64  # portions
BATCH_SECONDS = 0.1
STALE_SECONDS = 0.5  # workers that spend longer on outdated work are replaced
POLL_SECONDS = 0.02  # between two looks at the input, while a worker has nothing to do


def first_portions(portions: Iterator[Portion], jobs: int | None) -> Iterator[Portion]:
    """The portions that this process should take itself. The rest stay in the iterator."""
    if jobs and jobs > 1:
        return
    start = time.monotonic()
    for count, portion in enumerate(portions, 1):
        yield portion
        is_long = count >= LONG_PORTIONS and time.monotonic() - start >= LONG_SECONDS
        if is_long and not jobs and default_jobs() > 1:
            return


def in_workers(
    work: Callable[[Setting, Batch], Result],
    setting: Callable[[], Setting],
    portions: Iterator[Portion],
    jobs: int | None,
) -> Generator[Result, None, None]:
    """work(setting(), batch) for each batch, in order.

    If a result makes the caller change the setting, the later batches start again. An error in
    reading is raised after the results of all that came before it.
    """
    if (first := next(portions, None)) is None:
        return
    jobs, feed = jobs or default_jobs(), _Feed(chain([first], portions))
    try:
        while not feed.is_answered:
            with Pool(jobs) as pool:
                is_free = True
                while is_free and not feed.is_answered:
                    stale = yield from _in_one_setting(work, setting, feed, pool, jobs)
                    is_free = finished(stale, STALE_SECONDS, ALL_COMPLETED) == set(stale)
    except NoAnswerError:
        raise UnfinishedError("a worker process died, perhaps for lack of memory") from None
    if feed.error:
        raise feed.error


def _in_one_setting(
    work: Callable[[Setting, Batch], Result],
    setting: Callable[[], Setting],
    feed: "_Feed",
    pool: Executor,
    jobs: int,
) -> Generator[Result, None, Iterable[Future[tuple[Result, float]]]]:
    """Results until the setting changes. Returns the work that this makes stale."""
    now = setting()
    futures: deque[Future[tuple[Result, float]]] = deque()  # one for each of feed.batches
    while not feed.is_answered and setting() == now:
        feed.fill(2 * jobs)
        for batch in feed.batches[len(futures) :]:
            futures.append(pool.submit(_timed, partial(work, now), batch))
        if futures and finished([futures[0]], POLL_SECONDS):
            result, seconds = futures.popleft().result()
            feed.answered(seconds)
            yield result
    return futures


def _timed(work: Callable[[Batch], Result], batch: Batch) -> tuple[Result, float]:
    start = time.monotonic()
    return work(batch), time.monotonic() - start


class _Feed:
    """The `batches` that wait for their results. `error` is what ended the reading early."""

    def __init__(self, portions: Iterable[Portion]) -> None:
        self.batches: list[Batch] = []
        self.error: Exception | None = None
        self._ended, self._size, self._bulk = False, 1, 0
        self._arrived: Queue[Portion | None] = Queue(2 * MAX_BATCH)
        Thread(target=self._read, args=[portions], daemon=True).start()

    @property
    def is_answered(self) -> bool:
        return self._ended and not self.batches

    def _read(self, portions: Iterable[Portion]) -> None:
        try:
            for portion in portions:
                self._arrived.put(portion)
        except Exception as error:
            self.error = error
        self._arrived.put(None)

    def fill(self, batches: int) -> None:
        """Make up to so many of what has arrived. Wait for the input only if there is none."""
        batch: Batch = []
        while not self._ended and (batch or len(self.batches) < batches):
            if self.batches and self._arrived.empty():
                return
            if (portion := self._arrived.get()) is None:
                self._ended = True
                return
            if is_much_larger(portion.bulk, self._bulk):  # it must not hold up earlier answers
                batch, self._size = [], 1
            if not batch:
                self.batches.append(batch)
            batch.append(portion)
            self._bulk = portion.bulk
            if len(batch) >= self._size:
                batch = []

    def answered(self, seconds: float) -> None:
        """Drop the first batch, which took so long."""
        fitting = int(len(self.batches.pop(0)) * BATCH_SECONDS / max(seconds, 1e-6))
        self._size = max(1, min(fitting, 2 * self._size, MAX_BATCH))
