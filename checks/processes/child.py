"""A child process that answers calls, each within a time limit.

The child leaves Ctrl-C to its parent, and never outlives it. No library does this job for us: the
workers of loky live on when their parent is killed, and Pebble is under the LGPL.
"""

import math
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from multiprocessing import connection, resource_tracker
from typing import Any, Generic, TypeVar

from checks.processes.group import killer_of

# Windows cannot fork, and on macOS a fork may crash. BCAST_SPAWN=1 makes Linux behave like them.
CAN_FORK = sys.platform == "linux" and not os.environ.get("BCAST_SPAWN")
TICK = 0.05  # seconds between two looks at a child

Item = TypeVar("Item")
Result = TypeVar("Result")


class NoAnswerError(Exception):
    """The child has died, or its time has run out. The message says which."""


class TooSlowError(NoAnswerError):
    """Its time has run out."""


class Stopped(Exception):
    """The caller was told to stop while the child was busy."""


class Child(Generic[Item, Result]):
    """Computes function(item) in another process, which starts with the first call.

    If the process dies or is killed, the next call starts a new one.

    An `isolated` child starts as a copy of its parent if the system can fork, which is quick. When
    it is killed, so are all processes that it has started.
    """

    def __init__(self, function: Callable[[Item], Result], *, isolated: bool = False) -> None:
        self._function, self._isolated = function, isolated
        method = "fork" if isolated and CAN_FORK else "spawn"
        self._context: Any = multiprocessing.get_context(method)
        self._process: Any = None
        self._kill_its_children: Callable[[], object] | None = None

    @property
    def is_running(self) -> bool:
        return self._process is not None

    def send(self, item: Item, seconds: float = math.inf) -> None:
        """Start a call. When `wait` has returned this child, `result` ends the call."""
        if not self.is_running:
            self.pipe, far_end = self._context.Pipe()
            arguments = self._function, far_end, self._isolated
            process = self._context.Process(target=_serve, args=arguments)
            with far_end, _ctrl_c_blocked():
                process.start()
                self._process, self._is_starting = process, True
                self._kill_its_children = killer_of(process.pid) if self._isolated else None
        self.seconds = self.seconds_left = seconds
        with suppress(ConnectionError):  # it has died, and `result` will say so
            self.pipe.send(item)

    def is_done(self, has_written: bool, waited: float) -> bool:
        """Whether `result` can be called. The time of a call runs once the process has started."""
        if not self._is_starting:
            self.seconds_left -= waited
            return has_written or self.seconds_left <= 0
        if has_written:
            self._is_starting = False
            with suppress(EOFError, OSError):  # it has died, and the next look will show that
                self.pipe.recv()
        return False

    def result(self) -> Result:
        """What the function returned. Raises what the function raised, or NoAnswerError."""
        try:
            if not self.pipe.poll():
                self.kill()
                raise TooSlowError(f"no result within {self.seconds:g} s")
            value: Result
            value, error = self.pipe.recv()
        except (EOFError, OSError):
            self._process.join(1)
            cause = cause_of(self.kill())
            raise NoAnswerError(f"its process ended without a result ({cause})") from None
        if error:
            raise error
        return value

    def call(self, item: Item, stop: threading.Event, seconds: float = math.inf) -> Result:
        """A whole call. Another thread can end it by setting `stop`."""
        self.send(item, seconds)
        while not wait([self]):
            if stop.is_set():
                raise Stopped
        return self.result()

    def kill(self) -> int:
        """End the process if there is one, and return its exit code."""
        process, self._process = self._process, None
        if process is None:
            return 0
        if self._kill_its_children:
            self._kill_its_children()
        process.kill()
        process.join()
        self.pipe.close()
        return int(process.exitcode)


def wait(children: Collection[Child[Item, Result]]) -> list[Child[Item, Result]]:
    """Wait for at most one tick. Returns the children that have answered, died or timed out."""
    start = time.monotonic()
    ready = connection.wait([child.pipe for child in children], TICK)
    waited = min(time.monotonic() - start, 2 * TICK)  # a pause by Ctrl-Z does not count
    return [child for child in children if child.is_done(child.pipe in ready, waited)]


def cause_of(exit_code: int) -> str:
    """Why a process has ended, such as "exit code 3". A negative code is a signal."""
    return str(signal.strsignal(-exit_code)) if exit_code < 0 else f"exit code {exit_code}"


@contextmanager
def _ctrl_c_blocked() -> Iterator[None]:
    """A new process inherits the block, so Ctrl-C cannot hit it while it starts."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # Python starts this helper once, and that lifts the block
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(function: Callable[[Any], Any], pipe: Any, isolated: bool) -> None:
    """The life of a child: answer each item with a pair of a value and an error."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if isolated and sys.platform != "win32":
        os.setsid()
    threading.Thread(target=_end_with_parent, args=[isolated], daemon=True).start()
    with suppress(EOFError, ConnectionError):  # the parent has gone
        pipe.send("started")
        while True:
            item = pipe.recv()
            try:
                pipe.send((function(item), None))
            except Exception as error:
                pipe.send((None, error))
    _end_with_parent(isolated)


def _end_with_parent(isolated: bool) -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        if isolated:
            killer_of(os.getpid())()
        os._exit(1)
