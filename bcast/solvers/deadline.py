"""A time limit, as the moment at which it ends."""

import math
import time
from numbers import Real

from bcast.errors import InputError


class OutOfTimeError(Exception):
    """The deadline passed. The solvers catch this, and return what they know."""


class Deadline:
    """The moment at which a time limit in seconds ends; None never ends."""

    def __init__(self, time_limit: float | None) -> None:
        if time_limit is not None and not (isinstance(time_limit, Real) and time_limit > 0):
            raise InputError(f"the time limit must be a positive number, got {time_limit!r}")
        self.end = math.inf if time_limit is None else time.monotonic() + time_limit

    def remaining(self, *, needed: float = 0) -> float:
        """The seconds left. Raises OutOfTimeError unless they are more than those needed."""
        seconds = self.end - time.monotonic()
        if seconds <= needed:
            raise OutOfTimeError
        return seconds

    def has_passed(self) -> bool:
        return time.monotonic() >= self.end
