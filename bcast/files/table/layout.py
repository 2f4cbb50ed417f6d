"""An edge list as it is laid out, and the tests of whether two columns can be its ends."""

from dataclasses import dataclass, field

import networkx as nx

from bcast.files.table.cells import Row
from bcast.files.table.counts import Counts


@dataclass
class EdgeTable:
    """The rows of edges, and what the rows above them say. `ends` are two columns."""

    body: list[Row]
    names: list[str] | None = None
    ends: tuple[int, int] = (0, 1)
    stated: list[Counts] = field(default_factory=list)

    def name(self, column: int) -> str:
        """The heading of a column, or the empty string."""
        return self.names[column] if self.names and column < len(self.names) else ""

    def labels(self) -> set[str]:
        """The vertices of the rows that have both ends."""
        width = max(self.ends) + 1
        return {row.cells[i] for row in self.body if len(row.cells) >= width for i in self.ends}


def is_connected(first: list[str], second: list[str]) -> bool:
    """Whether the two columns are the edges of a connected graph without loops."""
    G = nx.Graph(zip(first, second, strict=True))
    return len(G) > 0 and not nx.number_of_selfloops(G) and nx.is_connected(G)


def is_connected_and_simple(first: list[str], second: list[str]) -> bool:
    """The same, and no edge comes twice."""
    edges = set(map(frozenset, zip(first, second, strict=True)))
    return len(edges) == len(first) and is_connected(first, second)
