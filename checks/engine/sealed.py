"""Tables and graphs that cannot be edited, and so need no watching.

The engine compares a case with its copy after every call of the predicate. That is too slow for a
large object that serves a hundred thousand cases, so its source seals it.
"""

from collections.abc import Mapping
from typing import Any, NoReturn

from bcast.definitions import Graph
from checks.engine.kinds import CONSTANTS
from checks.engine.trial import refuse


class Sealed(dict[Any, Any]):
    """A read-only copy of a dict that holds constants, tuples of them, and more such dicts.

    >>> Sealed({0: {1: (2, 3)}})[0].pop(1)
    Traceback (most recent call last):
        ...
    ValueError: the claim edited a sealed table or graph
    """

    __slots__ = ()

    def __init__(self, table: Mapping[Any, Any]) -> None:
        if self:
            self._refuse()
        super().__init__(table)
        if not {*map(type, table), *map(type, table.values())} <= CONSTANTS:
            super().update({_constant(key): _sealed(value) for key, value in table.items()})

    def _refuse(self, *args: Any, **kwargs: Any) -> NoReturn:
        refuse("the claim edited a sealed table or graph")

    __setitem__ = __delitem__ = __ior__ = _refuse
    clear = pop = popitem = setdefault = update = _refuse

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)  # a copy may be edited


def _sealed(value: Any) -> Any:
    if type(value) is Sealed:
        return value
    return Sealed(value) if isinstance(value, dict) else _constant(value)


def _constant(value: Any) -> Any:
    if type(value) is tuple:
        return tuple(map(_constant, value))
    if type(value) not in CONSTANTS:
        raise TypeError(f"a {type(value).__name__} cannot be sealed")
    return value


def sealed_graph(G: Graph) -> Graph:
    """A read-only copy of G, in the same order. networkx keeps a graph in three dicts."""
    data = {frozenset((x, y)): Sealed(G[x][y]) for x, y in G.edges}  # one for both directions
    adjacency = {x: {y: data[frozenset((x, y))] for y in G[x]} for x in G}
    copy = Graph()
    for name, table in (("graph", G.graph), ("_node", G.nodes), ("_adj", adjacency)):
        setattr(copy, name, Sealed(dict(table)))
    return copy
