"""Where the chunks run: local processes or a Dask cluster, both through concurrent.futures."""

import logging
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from itertools import islice
from typing import TypeVar

from bcast.errors import BcastError, InputError, UnfinishedError
from bcast.internal.waiting import finished
from checks.processes.child import NoAnswerError
from checks.processes.pool import Pool

CONNECT_SECONDS = 10
CHUNKS_PER_WORKER = 3  # in flight, so that no worker waits and memory stays constant

Item = TypeVar("Item")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Workers:
    """An executor, and how many calls it can run at present."""

    executor: Executor
    count: Callable[[], int]
    gives_up: tuple[type[Exception], ...] = ()  # what a call raises if it lost too many workers
    say: Callable[[str], None] = lambda message: None


@contextmanager
def local_workers(jobs: int) -> Iterator[Workers]:
    """Processes on this machine."""
    with Pool(jobs) as pool:
        yield Workers(pool, lambda: jobs)


@contextmanager
def cluster_workers(address: str, say: Callable[[str], None]) -> Iterator[Workers]:
    """The workers of a Dask scheduler. It repeats the calls of a lost worker, but only so often."""
    if not address.strip():
        raise InputError("--scheduler needs an address, such as tcp://127.0.0.1:8786")
    try:
        distributed = import_module("distributed")
    except ImportError as error:
        raise InputError(
            '--scheduler needs Dask: in a clone of bcast, run pip install ".[dask]"'
        ) from error
    for name in ("distributed", "distributed.client", "tornado.application"):
        logging.getLogger(name).setLevel(logging.CRITICAL)  # they log what is also raised
    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from error
    idle = False

    def count() -> int:
        nonlocal idle
        try:
            threads: int = sum(client.nthreads().values())
        except Exception as error:  # a closed client raises plain Exception
            raise UnfinishedError(f"lost the Dask scheduler at {address}") from error
        if not threads and not idle:
            say(f"waiting for a worker to join {address}")
        idle = not threads
        return threads

    try:
        yield Workers(client.get_executor(pure=False), count, (distributed.KilledWorker,), say)
    finally:
        client.close()


def completed(
    workers: Workers, function: Callable[[Item], Result], items: Iterable[Item]
) -> Iterator[tuple[Item, Result]]:
    """Each item with its result, as they finish. Items are taken only as workers need them."""
    waiting = iter(items)
    running: dict[Future[Result], Item] = {}
    try:
        while True:
            room = CHUNKS_PER_WORKER * max(1, workers.count()) - len(running)
            for item in islice(waiting, max(0, room)):
                running[workers.executor.submit(function, item)] = item
            if not running:
                return
            done = finished(running, 0.25)
            for future in sorted(done, key=lambda f: f.cancelled() or bool(f.exception())):
                item = running.pop(future)  # the good ones come before an error
                try:
                    result = future.result()
                except workers.gives_up:
                    workers.say(f"the cluster lost too many workers on {item}; running it here")
                    result = _on_this_machine(function, item)
                yield item, result
    except BcastError:
        raise
    except NoAnswerError as error:
        raise UnfinishedError("a worker process died") from error
    except Exception as error:
        raise UnfinishedError(f"the workers failed with {type(error).__name__}: {error}") from error


def _on_this_machine(function: Callable[[Item], Result], item: Item) -> Result:
    """Settle whether the item killed its workers, or only happened to be on them when they died.

    No count of lost workers can tell the two apart, but a process that has nothing else to do can.
    """
    with Pool(1) as pool:
        try:
            return pool.submit(function, item).result()
        except NoAnswerError as error:
            raise UnfinishedError(f"{item} kills every process that runs it") from error
