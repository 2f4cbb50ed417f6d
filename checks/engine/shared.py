"""A cache for results that serve many cases, and that no caller can spoil for another."""

import pickle
from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec, TypeVar, cast

from checks.engine.snapshot import Snapshot
from checks.engine.trial import heard

P = ParamSpec("P")
T = TypeVar("T")

# For each call: the pickled result, and a snapshot of all that it was computed from.
_results: dict[object, tuple[bytes, Snapshot]] = {}


def shared(function: Callable[P, T]) -> Callable[P, T]:
    """Each call gets a copy of the result. It is computed again if the arguments, or the variables
    that the function names, have changed since. So the cache shows only in the time.

    >>> row = shared(lambda n: [0] * n)
    >>> row(2).append(1)
    >>> row(2)
    [0, 0]
    """

    @wraps(function)
    def copy_of_result(*args: P.args, **kwargs: P.kwargs) -> T:
        call = function, args, tuple(kwargs.items())
        key = _key(call)
        if key in _results and _results[key][1].is_intact():
            return cast(T, pickle.loads(_results[key][0]))
        inputs, calls = Snapshot([(function.__name__, call)]), heard.calls
        result = pickle.dumps(function(*args, **kwargs))
        # A function that has an effect, if only a `hit`, must have it for the next caller too.
        if inputs.is_intact() and heard.calls == calls:
            _results[key] = result, inputs
        return cast(T, pickle.loads(result))

    return copy_of_result


def _key(value: Any) -> object:
    """Integers, strings and tuples count by their value, and all else by identity, since `==` would
    take 1 for 1.0. An id stays taken as long as the snapshot holds the arguments."""
    if type(value) is tuple:
        return tuple, *map(_key, value)
    return (type(value), value) if type(value) in (int, str) else id(value)


def forget_shared() -> None:
    """Empty the cache, which bounds the memory."""
    _results.clear()
