"""The sweep of connected planar cubic graphs: the reduction's claims, on each graph H in turn."""

from bcast.files.nauty import encode
from bcast.solvers.brute import independence_number
from checks.results.common import Drawing
from checks.results.sweep import Example, Tally, Totals
from generators.cubic_code import graph_of_code
from generators.cubic_list import codes


def examine(position: int, code: bytes) -> Totals:
    """The totals of one graph. It comes as its code, so that no worker has to build the list."""
    from checks.claims import registry
    from checks.claims.per_graph import on_one_graph

    H = graph_of_code(code)
    alpha = independence_number(H)
    example = Example(position=position, text=f"α(H) = {alpha}")
    checks = {claim: _tally(holds, example) for claim, holds in on_one_graph(H).items()}
    for claim, tally in checks.items():
        tally.statement = registry()[claim].declared.words["title"]
    return Totals(graphs=1, distribution={alpha: 1}, checks=checks)


def illustrate(n: int, example: Example) -> None:
    """Fill in the graph."""
    H = graph_of_code(codes(n)[example.position])
    example.graph6 = encode(H)
    example.drawing = Drawing.of(H)


def _tally(holds: bool | None, example: Example) -> Tally:
    if holds is None:
        return Tally(undecided=1, first_undecided=example)
    return Tally(held=1) if holds else Tally(failed=1, first_failed=example)
