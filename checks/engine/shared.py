"""A cache for results that serve many cases, and that no caller can spoil for another."""

import pickle
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar, cast

from checks.engine.watch import pickled

P = ParamSpec("P")
T = TypeVar("T")


def shared(function: Callable[P, T]) -> Callable[P, T]:
    """Like `functools.cache`, but each call gets its own copy of the result, and a graph counts by
    its content. The result must depend on the arguments alone, and must be fit for pickling.

    >>> row = shared(lambda n: [0] * n)
    >>> row(2).append(1)
    >>> row(2)
    [0, 0]
    """
    # The pickled result by the pickled arguments. A function among the arguments counts by its id,
    # so they are kept too: no other function can then get that id.
    results: dict[bytes, tuple[bytes, object]] = {}

    @wraps(function)
    def copy_of_result(*args: P.args, **kwargs: P.kwargs) -> T:
        key = pickled((args, kwargs))
        if key is None:
            return function(*args, **kwargs)
        if key not in results:
            results[key] = pickle.dumps(function(*args, **kwargs)), (args, kwargs)
        return cast(T, pickle.loads(results[key][0]))

    return copy_of_result
