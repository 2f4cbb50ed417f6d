"""Tables and graphs that cannot be edited, and so need no watching.

The engine compares a case with its copy after every call of the predicate. That is too slow for a
large object that serves a hundred thousand cases, so its source seals it.
"""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from bcast.definitions import Graph
from checks.engine.kinds import CONSTANTS


class _Hidden(dict[Any, Any]):
    """The dict behind a sealed table. Nothing but its read-only view refers to it."""


NEVER_EDITED = {*CONSTANTS, _Hidden}


def sealed(table: Mapping[Any, Any]) -> Any:
    """A read-only copy of a table that holds constants, tuples of them, and more such tables.

    >>> sealed({0: {1: (2, 3)}})[0][1] = ()
    Traceback (most recent call last):
        ...
    TypeError: 'mappingproxy' object does not support item assignment
    """
    if {*map(type, table), *map(type, table.values())} <= CONSTANTS:
        return MappingProxyType(_Hidden(table))
    return MappingProxyType(_Hidden((_constant(x), _sealed(y)) for x, y in table.items()))


def _sealed(value: Any) -> Any:
    return sealed(value) if isinstance(value, Mapping) else _constant(value)


def _constant(value: Any) -> Any:
    if type(value) is tuple:
        return tuple(map(_constant, value))
    if type(value) not in CONSTANTS:
        raise TypeError(f"a {type(value).__name__} cannot be sealed")
    return value


def sealed_graph(G: Graph) -> Graph:
    """A read-only copy of G, in the same order. To edit or pickle it, take its `copy()`."""
    copy = Graph()
    for name in ("graph", "_node", "_adj"):  # the three dicts of a networkx graph
        setattr(copy, name, sealed(getattr(G, name)))
    return copy
