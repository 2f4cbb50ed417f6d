"""A graph whose file states the number n of vertices, and calls them 1 to n or 0 to n − 1."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from bcast.definitions import Vertex
from bcast.errors import InputError
from bcast.files.builder import Builder, Record
from bcast.files.context import Context, Fault, quote
from bcast.files.labels import ids_or_labels
from bcast.files.sixbits import require_plausible_order

is_natural = re.compile(r"[0-9]{1,18}").fullmatch


def naturals(words: Sequence[str], line: int) -> list[int]:
    """The words as numbers of vertices or edges."""
    for word in words:
        if not is_natural(word):
            raise Fault(line, f"expected a whole number, found {quote(word)}")
    return [int(word) for word in words]


@dataclass
class Numbered:
    """A graph as such a file states it. No memory is spent on n until the edges bear it out.

    An edge is its two ends, its line, and whether it is an arc. `weighted` is the first line with
    a weight, and `labels` maps the digits of a vertex to its name. With `order_by_edges` the
    vertices come in the order in which the edges name them, as in any other list.
    """

    line: int
    n: int
    first: int = 1
    edges: list[tuple[int, int, int, bool]] = field(default_factory=list)
    weighted: int | None = None
    labels: dict[str, str] = field(default_factory=dict)
    order_by_edges: bool = False

    def require(self, x: int, line: int) -> None:
        """Raise unless x is a vertex."""
        if not self.first <= x < self.first + self.n:
            last = self.first + self.n - 1
            raise Fault(line, f"vertex {x} is not among the declared {self.first} to {last}")

    def edge(self, x: int, y: int, line: int, *, arc: bool = False, weight: bool = False) -> None:
        """Add an edge or an arc, which may carry a weight."""
        self.require(x, line)
        self.require(y, line)
        self.edges.append((x, y, line, arc))
        if weight:
            self.weighted = self.weighted or line

    def distinct(self) -> int:
        """The number of edges, when repetitions and reverses do not count."""
        return len({(x, y) if x < y else (y, x) for x, y, _, _ in self.edges})

    def require_both_ends(self) -> None:
        """Raise unless each edge is listed once at either end, as some formats demand."""
        pairs = {(x, y) for x, y, _, _ in self.edges}
        for x, y, line, _ in self.edges:
            if (y, x) not in pairs:
                raise Fault(line, f"the edge from {x} to {y} is not listed at both its ends")

    def build(self, context: Context) -> Record:
        """The graph."""
        try:
            require_plausible_order(self.n, len(self.edges))
        except InputError as error:
            raise Fault(self.line, str(error)) from None
        first = self.first
        names: list[Vertex] = list(range(first, first + self.n))
        if self.labels:
            names = ids_or_labels([str(x) for x in names], self.labels, self.line, context)
        builder = Builder(context, self.line, [] if self.order_by_edges else names)
        for x, y, line, arc in self.edges:
            builder.edge(names[x - first], names[y - first], line, directed=arc)
        for name in names if self.order_by_edges else ():
            builder.vertex(name, self.line)
        if self.weighted:
            builder.ignore(["the weights"], self.weighted)
        return builder.finish()
