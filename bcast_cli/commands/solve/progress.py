"""The bounds of a long solve, shown on stderr as they close."""

import sys
import time
from threading import Timer
from typing import TYPE_CHECKING, Self

from bcast.solvers.solution import Solution
from bcast_cli.shared import answers
from bcast_cli.shared.terminal import SECONDS_BETWEEN_LINES, say

if TYPE_CHECKING:
    from rich.live import Live

QUIET_SECONDS = 0.5  # a solve that ends sooner shows nothing
QUIET_ORDER = 20  # nor does a graph this small, of which a file may hold millions


class Watch:
    """Keeps the `latest` bounds. A terminal shows them on one line, and a log gets a rare line."""

    def __init__(self, label: str, order: int) -> None:
        self.latest: Solution | None = None
        self._label, self._encoding = label, sys.stderr.encoding
        self._start = self._last_line = time.monotonic()
        self._live: Live | None = None
        on_terminal = order > QUIET_ORDER and sys.stderr.isatty()
        self._timer = Timer(QUIET_SECONDS, self._show) if on_terminal else None

    def __enter__(self) -> Self:
        if self._timer:
            self._timer.start()
        return self

    def __exit__(self, *_: object) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer.join()
        if self._live:
            self._live.stop()

    def update(self, solution: Solution) -> None:
        """Take note of better bounds."""
        self.latest = solution
        if not self._timer and time.monotonic() - self._last_line >= SECONDS_BETWEEN_LINES:
            self._last_line = time.monotonic()
            say(self._line())

    def _line(self) -> str:
        known, state = self.latest, "solving"
        if known:
            state = answers.bounds(known.weight, known.upper_bound, self._encoding)
        return f"{self._label}: {state}, {time.monotonic() - self._start:.0f} s"

    def _show(self) -> None:
        from rich.console import Console
        from rich.live import Live
        from rich.text import Text

        def line() -> Text:
            return Text(self._line())

        console = Console(stderr=True)
        self._live = Live(
            console=console, get_renderable=line, transient=True, redirect_stdout=False
        )
        self._live.start(refresh=True)
