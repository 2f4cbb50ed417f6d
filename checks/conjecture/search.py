"""Try a statement on one graph after another, in constant memory."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from bcast.definitions import Graph
from bcast.errors import InputError
from bcast.files.nauty import encode
from checks.conjecture.expression import Statement
from checks.conjecture.invariants import Invariants

EXAMPLES = 5  # of the graphs on which the statement is tight


@dataclass
class Search:
    """What is known after the graphs so far."""

    statement: Statement
    hypothesis: Statement | None
    graphs: int = 0  # that were tried
    met: int = 0  # of those, how many met the hypothesis
    tight: int = 0  # and how many met a bound with equality
    tight_examples: list[Graph] = field(default_factory=list)  # the smallest ones
    counterexample: Invariants | None = None  # the smallest

    @property
    def names(self) -> list[str]:
        """The invariants that the statement or the hypothesis names."""
        assumed = self.hypothesis.names if self.hypothesis else []
        return list(dict.fromkeys(self.statement.names + assumed))

    def try_on(self, G: Graph) -> None:
        """Count one graph in. Once there is a counterexample, only smaller graphs are tried."""
        if self.counterexample is not None and _size(G) >= _size(self.counterexample.G):
            return
        values = Invariants(G)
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
            self.tight_examples = sorted([*self.tight_examples, G], key=_size)[:EXAMPLES]
        self.graphs += 1
        self.met += met
        self.tight += tight

    def try_ascending(self, graphs: Iterable[Graph]) -> None:
        """Try graphs that come in order of size, up to the first counterexample."""
        for G in graphs:
            self.try_on(G)
            if self.counterexample is not None:
                return


def _size(G: Graph) -> tuple[int, int]:
    return len(G), G.number_of_edges()


def _undefined(values: Invariants, error: ArithmeticError) -> str:
    cause = "it divides by zero" if isinstance(error, ZeroDivisionError) else error
    known = ", ".join(
        f"{name} = {value}" for name, value in ({"n": len(values.G)} | values).items()
    )
    return (
        f"the statement has no value on the graph {encode(values.G)[:60]} ({known}): {cause}; "
        'leave such graphs out, as with --if "n >= 2" or --if "m >= n"'
    )
