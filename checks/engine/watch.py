"""Notice a case that was edited, by comparing its pickle before and after.

One graph may serve thousands of cases in a row. A predicate that forgets to copy it before an edit
would try all later cases on another graph than the verdict names.
"""

import io
import pickle
from functools import cache, cached_property
from types import FunctionType
from typing import Any

from checks.engine.claim import Case
from checks.engine.trial import refuse


class Watch:
    """Each part of a case is pickled when it is first seen, and again when it is replaced."""

    def __init__(self, names: list[str]) -> None:
        self._names = names
        # For each place in a case: the part that stood there last, and its pickle when it came.
        self._held: dict[int, tuple[object, bytes | None]] = {}

    def see(self, case: Case) -> None:
        """Take note of a case, before the predicate gets it."""
        for place, part in enumerate(case):
            if place in self._held:
                if self._held[place][0] is part:
                    continue
                self._let_go(place)
            if not isinstance(part, int):
                self._held[place] = part, pickled(part)

    def finish(self) -> None:
        """Compare the parts that were never replaced."""
        for place in list(self._held):
            self._let_go(place)

    def _let_go(self, place: int) -> None:
        part, before = self._held.pop(place)
        if pickled(part) != before:
            name = self._names[place] if place < len(self._names) else "case"
            refuse(f"the claim or its source of cases edited `{name}`; work on a copy of it")


def pickled(value: object) -> bytes | None:
    """Bytes that stand for all that the value holds, or None if it cannot be pickled.

    >>> import networkx as nx
    >>> G = nx.path_graph(3)
    >>> before = pickled(G)
    >>> len(G.edges), pickled(G) == before
    (2, True)
    >>> G.add_edge(0, 2)
    >>> pickled(G) == before
    False
    """
    stream = io.BytesIO()
    try:
        _WithoutCaches(stream).dump(value)
    except (pickle.PicklingError, AttributeError, TypeError):
        return None
    return stream.getvalue()


class _WithoutCaches(pickle.Pickler):
    """Its output is only compared, never loaded. So a stand-in can take an object's place."""

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, FunctionType):  # pickle would refuse a lambda
            return int, (id(value),)
        if caches := _caches_of(value.__class__):
            attributes = [(name, each) for name, each in vars(value).items() if name not in caches]
            return list, ([type(value).__qualname__, *attributes],)
        return NotImplemented


@cache
def _caches_of(kind: type) -> set[str]:
    """The attributes that merely looking at an object fills in, such as the `edges` of a graph."""
    members = (item for base in kind.__mro__ for item in vars(base).items())
    return {name for name, member in members if isinstance(member, cached_property)}
