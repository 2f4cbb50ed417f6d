"""Read-only tables and graphs, for a source of cases that wants an edit to fail on the spot."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from bcast.definitions import Graph


def sealed(table: Mapping[Any, Any]) -> Any:
    """A read-only copy of a table, and of the tables in it.

    >>> sealed({0: {1: (2, 3)}})[0][1] = ()
    Traceback (most recent call last):
        ...
    TypeError: 'mappingproxy' object does not support item assignment
    """
    return MappingProxyType({key: _sealed(value) for key, value in table.items()})


def _sealed(value: Any) -> Any:
    if isinstance(value, Mapping):
        return sealed(value)
    if isinstance(value, tuple):
        return tuple(map(_sealed, value))
    if isinstance(value, list | set):
        raise TypeError(f"a {type(value).__name__} cannot be sealed")
    return value


def sealed_graph(G: Graph) -> Graph:
    """A read-only copy of G, in the same order. To edit or pickle it, take its `copy()`."""
    copy = Graph()
    for name in ("graph", "_node", "_adj"):  # the three dicts of a networkx graph
        setattr(copy, name, sealed(getattr(G, name)))
    return copy
