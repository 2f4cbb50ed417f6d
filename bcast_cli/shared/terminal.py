"""Messages and progress, which go to stderr so that stdout holds data alone."""

import sys
import time
from functools import cache
from threading import Timer
from typing import Any, Self

SECONDS_BETWEEN_LINES = 30  # in a log
QUIET_SECONDS = 0.5  # work without a known total shows nothing for so long


def say(message: str) -> None:
    """Write one line to stderr."""
    print(message, file=sys.stderr, flush=True)


class Progress:
    """Shows how far some work is, inside a `with` block. If the total is known, it draws a bar.

    On a terminal this is one line that changes. A log gets a new line twice a minute.
    """

    def __init__(self, label: str, total: float = 0, *, shown: bool = True) -> None:
        self._label, self._total, self._done, self._state = label, total, 0.0, "working"
        self._start = self._last_line = time.monotonic()
        self._live: Any = None
        self._timer = Timer(QUIET_SECONDS, self._show) if shown and sys.stderr.isatty() else None
        self._is_logged = shown and not self._timer

    def __enter__(self) -> Self:
        if self._timer and self._total:
            self._show()
        elif self._timer:
            self._timer.start()
        return self

    def __exit__(self, *_: object) -> None:
        if self._timer and self._timer.is_alive():
            self._timer.cancel()
            self._timer.join()
        if self._live:
            self._live.stop()

    def advance(self, done: float) -> None:
        """So much is done by now."""
        self._done = done
        self.update(f"{done:,.0f} of {self._total:,.0f}" if self._total else f"{done:,.0f}")

    def update(self, state: str) -> None:
        """Show this text after the label."""
        self._state = state
        if self._is_logged and time.monotonic() - self._last_line >= SECONDS_BETWEEN_LINES:
            self._last_line = time.monotonic()
            say(self._line())

    def _line(self) -> str:
        return f"{self._label}: {self._state}, {time.monotonic() - self._start:.0f} s"

    def _show(self) -> None:
        from rich.columns import Columns
        from rich.live import Live
        from rich.progress_bar import ProgressBar
        from rich.text import Text

        def line() -> Columns:
            bar = [ProgressBar(self._total, self._done, width=30)] if self._total else []
            return Columns([*bar, Text(self._line())])

        self._live = Live(
            console=_console(), get_renderable=line, transient=True, redirect_stdout=False
        )
        self._live.start(refresh=True)


@cache
def _console() -> Any:
    """Two lines of progress at once must share it."""
    from rich.console import Console

    return Console(stderr=True)
