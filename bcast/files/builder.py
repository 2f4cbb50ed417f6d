"""Collect vertices and edges into a simple graph, with the same rules for every format."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from bcast.convert import as_networkx
from bcast.definitions import Graph, Vertex
from bcast.errors import BcastError, InputError
from bcast.files import components
from bcast.files.context import Context, Fault, Place, locate, quote
from bcast.graph import NumberedGraph


@dataclass
class Record:
    """A graph, where it was found, and what was assumed or left out in reading it."""

    numbered: NumberedGraph
    context: Context
    place: Place
    notes: list[str]
    first_seen: Sequence[Place] = ()  # for each vertex, if they are not all at `place`
    left_out: Counter[str] | None = None

    def __iter__(self) -> Iterator["Record"]:
        """It is a `Portion` of one graph."""
        yield self

    @property
    def bulk(self) -> int:
        return self.numbered.order

    @cached_property
    def graph(self) -> Graph:
        """The graph for networkx."""
        return as_networkx(self.numbered)

    @property
    def where(self) -> str:
        """The file, and the line on which the graph starts."""
        return locate(self.context.name, self.place)

    def locate(self, error: BcastError) -> BcastError:
        """Put the file and line before the message of an error about this graph."""
        error.args = (f"{self.where}: {error}",)
        return error

    def omissions(self) -> list[str]:
        """The note on what was left out, if anything was."""
        return [f"{self.where}: {components.spell(self.left_out)}"] if self.left_out else []

    def require_connected(self) -> None:
        """Keep a largest component if the options say so. Else the graph must be connected."""
        if self.numbered.order == 0:
            raise InputError(f"{self.where}: the graph is empty")
        if (unreachable := self.numbered.first_unreachable()) is None:
            return
        if self.context.options.largest_component:
            self.numbered, others = components.largest_component(self.numbered)
            self.left_out = others + (self.left_out or Counter())
            vars(self).pop("graph", None)  # a check of counts may have made it of the whole
            return
        orders, labels = components.orders(self.numbered), self.numbered.labels
        place = self.first_seen[unreachable] if self.first_seen else self.place
        hint = "check --columns, or else " * any("--columns" in note for note in self.notes)
        raise InputError(
            f"{locate(self.context.name, place)}: the graph is not connected: no path joins "
            f"{quote(labels[0])} and {quote(labels[unreachable])}, and its {len(orders):,} "
            f"components have {', '.join(map(str, orders[:8]))}{', ...' * (len(orders) > 8)} "
            f"vertices; {hint}--largest-component leaves out all but the largest"
        )


class Portion(Protocol):
    """Some graphs of a file. It may read them only as it is iterated, and then raise InputError."""

    def __iter__(self) -> Iterator[Record]: ...

    @property
    def bulk(self) -> int:
        """A rough measure of the size of each."""


def is_much_larger(bulk: int, other: int) -> bool:
    return bulk > 1.5 * other + 10


class Builder:
    """One graph in the making. Parallel edges are merged with a note."""

    def __init__(self, context: Context, place: Place, vertices: Iterable[Hashable] = ()) -> None:
        self._context, self._place = context, place
        self._vertices: dict[Vertex, Place] = dict.fromkeys(vertices, place)
        self._pairs: dict[tuple[Vertex, Vertex], Place] = {}
        self._arcs: dict[tuple[Vertex, Vertex], Place] = {}
        self._loops: dict[Vertex, Place] = {}

    def vertex(self, x: Vertex, place: Place) -> None:
        """Add a vertex unless it is there."""
        self._vertices.setdefault(x, place)

    def edge(self, x: Vertex, y: Vertex, place: Place, *, directed: bool = False) -> None:
        """Add an edge and its ends. It may be listed once in each direction."""
        self._vertices.setdefault(x, place)
        self._vertices.setdefault(y, place)
        if x == y:
            self._loops.setdefault(x, place)
            return
        if (x, y) in self._pairs:
            self._context.note(place, "an edge is repeated; parallel edges count as one")
        self._pairs[x, y] = place
        if directed:
            self._arcs[x, y] = place

    def ignore(self, what: Iterable[str], place: Place, hint: str = "") -> None:
        """Say that these weights or other data on the edges play no part."""
        if names := ", ".join(what):
            self._context.note(place, f"ignored {names}: every edge has length 1{hint}")

    def finish(self) -> Record:
        """The graph. Arcs pass for edges when each has its reverse, or when the caller says so."""
        context, loops = self._context, len(self._loops)
        for x, place in self._loops.items() if not context.options.drop_loops else ():
            message = f"the graph has a loop at vertex {quote(x)}, and {loops:,} in all"
            raise Fault(place, f"{message}; --drop-loops leaves loops out")
        if not context.options.undirected:
            for (x, y), place in self._arcs.items():
                if (y, x) not in self._pairs:
                    raise Fault(
                        place,
                        f"the graph is directed: {quote(x)} points to {quote(y)} and not back; "
                        "--undirected ignores directions",
                    )
        number = {x: v for v, x in enumerate(self._vertices)}
        edges: dict[tuple[int, int], None] = {}
        for x, y in self._pairs:
            if (number[y], number[x]) not in edges:
                edges[number[x], number[y]] = None
        graph = NumberedGraph(list(number), [v for edge in edges for v in edge])
        places, left_out = list(self._vertices.values()), +Counter(loops=loops)
        return Record(graph, context, self._place, context.end_graph(), places, left_out)


def require_count(what: str, declared: int, listed: int, place: Place) -> None:
    """Check a count that the file states. It is the only sign that lines were lost."""
    if listed != declared:
        hint = "; is the file cut short?" if listed < declared else ""
        raise Fault(place, f"declares {declared:,} {what} and lists {listed:,}{hint}")
