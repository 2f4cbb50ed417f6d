"""Collect vertices and edges into a simple graph, with the same rules for every format."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from bcast.convert import as_networkx
from bcast.definitions import Graph, Vertex, require_connected
from bcast.errors import BcastError, InputError
from bcast.files.context import Context, Fault, Place, locate, quote
from bcast.graph import NumberedGraph


@dataclass
class Record:
    """A graph, where it was found, and what was assumed in reading it."""

    numbered: NumberedGraph
    name: str
    place: Place
    notes: list[str]
    first_seen: Sequence[Place] = ()  # for each vertex, if they are not all at `place`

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
        return locate(self.name, self.place)

    @contextmanager
    def located(self) -> Iterator[None]:
        """Put the file and line before the message of an error about this graph."""
        try:
            yield
        except BcastError as error:
            raise self.locate(error) from None

    def locate(self, error: BcastError) -> BcastError:
        """`located` for a loop over millions of graphs."""
        error.args = (f"{self.where}: {error}",)
        return error

    def require_connected(self) -> None:
        """Raise InputError unless the graph is connected, naming the line of a stray vertex."""
        stray = self.numbered.stray()
        if stray is None and self.numbered.order > 0:
            return
        try:
            require_connected(self.graph)  # which words the refusal
        except InputError as error:
            place = self.first_seen[stray] if stray and self.first_seen else self.place
            raise InputError(f"{locate(self.name, place)}: {error}") from None


class Portion(Protocol):
    """Some graphs of a file. It may read them only as it is iterated, and then raise InputError."""

    def __iter__(self) -> Iterator[Record]: ...

    @property
    def bulk(self) -> int:
        """A rough measure of the size of each."""


def is_much_larger(bulk: int, other: int) -> bool:
    return bulk > 1.5 * other + 10


class Builder:
    """One graph in the making. Loops are refused, and parallel edges are merged with a note."""

    def __init__(self, context: Context, place: Place, vertices: Iterable[Hashable] = ()) -> None:
        self._context, self._place = context, place
        self._vertices: dict[Vertex, Place] = dict.fromkeys(vertices, place)
        self._pairs: dict[tuple[Vertex, Vertex], Place] = {}
        self._arcs: dict[tuple[Vertex, Vertex], Place] = {}

    def vertex(self, x: Vertex, place: Place) -> None:
        """Add a vertex unless it is there."""
        self._vertices.setdefault(x, place)

    def edge(self, x: Vertex, y: Vertex, place: Place, *, directed: bool = False) -> None:
        """Add an edge and its ends. It may be listed once in each direction."""
        if x == y:
            raise Fault(place, f"the graph has a loop at vertex {quote(x)}")
        if (x, y) in self._pairs:
            self._context.note(place, "an edge is repeated; parallel edges count as one")
        self._vertices.setdefault(x, place)
        self._vertices.setdefault(y, place)
        self._pairs[x, y] = place
        if directed:
            self._arcs[x, y] = place

    def ignore(self, what: Iterable[str], place: Place) -> None:
        """Say that these weights or other data on the edges play no part."""
        if names := ", ".join(what):
            self._context.note(place, f"ignored {names}: every edge has length 1")

    def finish(self) -> Record:
        """The graph. Arcs pass for edges when each has its reverse, or when the caller says so."""
        if not self._context.options.undirected:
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
        context, places = self._context, list(self._vertices.values())
        return Record(graph, context.name, self._place, context.end_graph(), places)


def require_count(what: str, declared: int, listed: int, place: Place) -> None:
    """Check a count that the file states. It is the only sign that lines were lost."""
    if listed != declared:
        hint = "; is the file cut short?" if listed < declared else ""
        raise Fault(place, f"declares {declared:,} {what} and lists {listed:,}{hint}")
