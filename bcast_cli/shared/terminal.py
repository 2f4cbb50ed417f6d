"""Messages and progress, which go to stderr so that stdout holds data alone."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Self

SECONDS_BETWEEN_LINES = 30


def say(message: str) -> None:
    """Write one line to stderr."""
    print(message, file=sys.stderr, flush=True)


class Count:
    """The number of graphs so far. After a second, a terminal shows it on a line that is reused."""

    def __init__(self, *, shown: bool = True) -> None:
        self.graphs = 0
        self._next = time.monotonic() + 1 if shown and sys.stderr.isatty() else None
        self._width = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            print(" " * self._width, end="\r", file=sys.stderr, flush=True)

    def add(self, graphs: int) -> None:
        self.graphs += graphs
        if self._next is not None and time.monotonic() >= self._next:
            text = f"{self.graphs:,} graphs"  # shorter than any message, which overwrites it
            self._next, self._width = time.monotonic() + 0.2, len(text)
            print(text, end="\r", file=sys.stderr, flush=True)


@contextmanager
def progress(label: str, total: float) -> Iterator[Callable[[float], None]]:
    """Yield a function to call with the amount done: a bar on a terminal, else a rare line."""
    if not sys.stderr.isatty():
        last = time.monotonic()

        def line(done: float) -> None:
            nonlocal last
            if time.monotonic() - last >= SECONDS_BETWEEN_LINES:
                last = time.monotonic()
                say(f"{label}: {done:,.0f} of {total:,.0f}")

        yield line
        return

    from rich.console import Console
    from rich.progress import Progress, TimeElapsedColumn

    columns = (*Progress.get_default_columns()[:-1], TimeElapsedColumn())
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(label, total=total)
        yield lambda done: bar.update(task, completed=done)
