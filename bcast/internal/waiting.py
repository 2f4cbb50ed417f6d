"""Waiting for futures in a way that Ctrl-C cannot turn into a deadlock.

If KeyboardInterrupt is raised inside `concurrent.futures`, a future's lock may stay taken. The
thread that is to finish or cancel this future then waits for ever, and so does whoever joins it.
"""

import signal
import threading
from collections.abc import Iterable, Iterator
from concurrent import futures
from contextlib import contextmanager
from typing import TypeVar

Result = TypeVar("Result")


@contextmanager
def ctrl_c_held_back() -> Iterator[None]:
    """Let Ctrl-C take effect only when the block ends. Keep the block short."""
    handler = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(handler):
        yield  # no exception can be raised here
        return
    interrupted = []
    signal.signal(signal.SIGINT, lambda number, frame: interrupted.append(frame))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
        if interrupted:
            handler(signal.SIGINT, interrupted[0])


def finished(
    running: Iterable[futures.Future[Result]], seconds: float, until: str = futures.FIRST_COMPLETED
) -> set[futures.Future[Result]]:
    """The futures that are done, after a wait of at most so many seconds."""
    with ctrl_c_held_back():
        return futures.wait(running, seconds, until).done
