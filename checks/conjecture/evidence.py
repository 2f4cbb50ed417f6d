"""Try a statement on one graph after another, in constant memory."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TypeAlias

from bcast.convert import as_networkx, as_numbered
from bcast.definitions import Graph
from bcast.errors import InputError
from bcast.files.nauty import encode
from bcast.graph import NumberedGraph
from checks.conjecture.expression import Statement
from checks.conjecture.invariants import Invariants

EXAMPLES = 5  # of the graphs on which the statement is tight

Size: TypeAlias = tuple[int, int]  # the numbers of vertices and of edges


@dataclass
class Evidence:
    """What is known after the graphs so far."""

    statement: Statement
    hypothesis: Statement | None
    graphs: int = 0  # that were tried
    met: int = 0  # of those, how many met the hypothesis
    tight: int = 0  # and how many met a bound with equality
    tight_examples: list[NumberedGraph] = field(default_factory=list)  # the smallest ones
    counterexample: Invariants | None = None  # the smallest
    below: Size | None = None  # the size of a counterexample that was found elsewhere

    @property
    def names(self) -> list[str]:
        """The invariants that the statement or the hypothesis names."""
        assumed = self.hypothesis.names if self.hypothesis else []
        return list(dict.fromkeys(self.statement.names + assumed))

    @property
    def ceiling(self) -> Size | None:
        """Once there is a counterexample, only graphs below its size are tried."""
        return self.below if self.counterexample is None else _size(self.counterexample.graph)

    def try_on(self, graph: NumberedGraph) -> None:
        """Count one graph in."""
        if (ceiling := self.ceiling) and _size(graph) >= ceiling:
            return
        values = Invariants(graph)
        try:
            met = self.hypothesis is None or self.hypothesis.holds(values)
            fails = met and not self.statement.holds(values)
            tight = met and not fails and self.statement.is_tight(values)
        except ArithmeticError as error:
            raise InputError(_undefined(values, error)) from None
        if fails:
            values.update({name: values[name] for name in self.names})  # `or` may have skipped one
            self.counterexample = values
        if tight:
            self._keep_smallest([graph])
        self.graphs += 1
        self.met += met
        self.tight += tight

    def try_ascending(self, graphs: Iterable[Graph]) -> None:
        """Try graphs that come in order of size, up to the first counterexample."""
        for G in graphs:
            self.try_on(as_numbered(G))
            if self.counterexample is not None:
                return

    def add(self, part: "Evidence") -> None:
        """Count in a search on the next graphs, which was `below` this one's ceiling."""
        self.graphs += part.graphs
        self.met += part.met
        self.tight += part.tight
        self._keep_smallest(part.tight_examples)
        if part.counterexample is not None:
            self.counterexample = part.counterexample

    def _keep_smallest(self, more: list[NumberedGraph]) -> None:
        self.tight_examples = sorted(self.tight_examples + more, key=_size)[:EXAMPLES]


def _size(graph: NumberedGraph) -> Size:
    return graph.order, graph.size


def _undefined(values: Invariants, error: ArithmeticError) -> str:
    cause = "it divides by zero" if isinstance(error, ZeroDivisionError) else error
    known = ", ".join(
        f"{name} = {value}" for name, value in ({"n": values.graph.order} | values).items()
    )
    line = encode(as_networkx(values.graph))
    return (
        f"the statement has no value on the graph {line[:60]} ({known}): {cause}; "
        'leave such graphs out, as with --if "n >= 2" or --if "m >= n"'
    )
