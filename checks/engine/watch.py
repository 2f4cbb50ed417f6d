"""Make sure that no case is tried on what another has left behind.

A predicate can get at three things: its case, the variables that its code names, and the results of
`shared` functions. The first two are held against a snapshot after every call, and the third each
time that it is handed out. So every call starts from the state that the first one found.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import wraps
from typing import Any, ParamSpec, TypeVar, cast

from checks.engine.claim import Case, Predicate
from checks.engine.describe import parameters
from checks.engine.snapshot import Snapshot
from checks.engine.trial import refuse, truth_on

P = ParamSpec("P")
T = TypeVar("T")

_MOST_PARTS = 5000  # whose snapshots are kept for later cases, which bounds the memory


class Watched:
    """A predicate that is refused as soon as a call leaves anything edited."""

    def __init__(self, predicate: Predicate, changes: Mapping[str, Any]) -> None:
        self.predicate, self._names = predicate, parameters(predicate)
        self._code = Snapshot([("the predicate", predicate), *changes.items()])
        self._parts: dict[int, Snapshot] = {}  # of cases, by the id that the snapshot keeps taken

    def truth_on(self, case: Case, changes: Mapping[str, Any]) -> bool | None:
        """Whether the conclusion holds in this case; None if the hypothesis does not."""
        snapshots = self._snapshots_for(case)
        try:
            return truth_on(self.predicate, case, changes)
        finally:
            _check(snapshots)

    def _snapshots_for(self, case: Case) -> list[Snapshot]:
        if type(case) not in (tuple, list):
            refuse(f"a case is a tuple, not a {type(case).__name__}")
        if len(self._parts) > _MOST_PARTS:
            self._parts.clear()
        snapshots = [self._code]
        for i, part in enumerate(case):
            if type(part) is not int:
                if id(part) not in self._parts:
                    name = self._names[i] if i < len(self._names) else "the case"
                    self._parts[id(part)] = Snapshot([(name, part)], classes=self._code)
                snapshots.append(self._parts[id(part)])
        return snapshots


def _check(snapshots: Iterable[Snapshot]) -> None:
    """Check them all, so that all is put back even if one refuses the claim."""
    waiting = iter(snapshots)
    try:
        for snapshot in waiting:
            snapshot.check()
    except ValueError:
        with ExitStack() as rest:
            for snapshot in waiting:
                rest.callback(snapshot.check)
        raise


# For each call of a `shared` function: the result, and a snapshot of it and of all it came from.
# Such a snapshot puts nothing back, since it may have been taken in the middle of an edit.
_results: dict[object, tuple[Any, Snapshot]] = {}
_sources: list[Snapshot] = []  # that of the trial which is running, if one is


@contextmanager
def watching(source: object) -> Iterator[None]:
    """One trial. It must leave the shared results as they were, and all that its source names, or
    else the variants and later claims would get other cases."""
    _sources.append(Snapshot([("the source of cases", source)]))
    try:
        yield
    finally:
        try:
            for _, snapshot in _results.values():
                snapshot.check(put_back=False)
        finally:
            _sources.pop().check()


def shared(function: Callable[P, T]) -> Callable[P, T]:
    """Like `functools.cache`, but the results outlast a case, and so are watched. They last for
    one claim and its variants. Outside a trial nobody watches, so nothing is cached."""

    @wraps(function)
    def watched(*args: P.args, **kwargs: P.kwargs) -> T:
        if not _sources:
            return function(*args, **kwargs)
        arguments = function, args, tuple(kwargs.items())
        key = _key(arguments)
        if key not in _results:
            name = f"{function.__name__}(…)"
            snapshot = Snapshot([(name, arguments)])
            result = function(*args, **kwargs)
            snapshot.add([(name, result)])
            _results[key] = result, snapshot
        result, snapshot = _results[key]
        snapshot.check(put_back=False)
        return cast(T, result)

    return watched


def _key(value: Any) -> object:
    """Equal only for what no function could tell apart, which `==` is not: 1 == 1.0, for one. An
    id stays taken as long as the snapshot holds the arguments."""
    if type(value) is tuple:
        return tuple, *map(_key, value)
    return (type(value), value) if type(value) in (int, str) else id(value)


def forget_shared() -> None:
    """Empty the caches of the `shared` functions."""
    _results.clear()
