"""From planar cubic 1-in-3-SAT to perfect codes, so that their hardness has a second source.

A formula is a list of clauses, each with three different variables, and each variable lies in
three clauses. A solution makes exactly one variable of each clause true.
docs/mathematics/cubic.md has the proof.
"""

from collections.abc import Hashable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import networkx as nx

from bcast.cubic.gadgets import Gadget
from bcast.cubic.splicing import Splice, splice
from bcast.definitions import Graph

Formula: TypeAlias = Sequence[tuple[int, int, int]]
Part: TypeAlias = tuple[str, int]  # ("variable", x) or ("clause", i)

# Its only perfect codes are {0, 7} and {1, 6}. Spliced into u → v, it keeps v out of every code.
DIODE = Gadget(
    "the diode",
    (
        *((0, 1), (0, 2), (0, 3), (1, 2), (1, 4), (2, 5)),
        *((3, 4), (3, 6), (4, 7), (5, 6), (5, 7), (6, 7)),
    ),
    a=0,
    b=2,
)


class Design(NamedTuple):
    """The choices of the construction. The checks change them."""

    clause_ports: tuple[int, int, int] = (0, 4, 8)
    to_hub: tuple[int, ...] = (3, 7, 11)
    diode: Gadget = DIODE
    clockwise: bool = True  # whether the ports follow a planar drawing of the formula
    joined: bool = True  # whether the components are joined


DESIGN = Design()


def incidences(formula: Formula) -> Graph:
    """The graph that joins each clause to its variables."""
    return Graph((("clause", i), ("variable", x)) for i, xs in enumerate(formula) for x in xs)


def code_graph(formula: Formula, design: Design = DESIGN) -> tuple[Graph, dict[int, int]]:
    """The graph H, and for each variable a vertex that a perfect code holds just if it is true.

    >>> len(code_graph([(0, 1, 2)] * 3)[0])
    300
    """
    meets = incidences(formula)
    _, drawing = nx.check_planarity(meets)
    around = drawing.get_data() if isinstance(drawing, nx.PlanarEmbedding) else {}  # clockwise
    frame = Graph()  # H without its arcs. Its vertices are (part, name).
    arcs: list[tuple[Hashable, Hashable]] = []
    port: dict[tuple[Part, Part], int] = {}  # the port of one part that faces another
    for part in meets:
        is_clause = part[0] == "clause"
        length, ports = (12, design.clause_ports) if is_clause else (9, (0, 3, 6))
        nx.add_cycle(frame, [(part, y) for y in range(length)])
        others = around[part] if around and design.clockwise else list(meets[part])
        for p, other in zip(ports, others, strict=True):
            port[part, other] = p
            frame.add_edges_from(((part, f"m{p}"), (part, p + step)) for step in (1, 2))
        if is_clause:
            arcs += [((part, y), (part, "hub")) for y in design.to_hub]
    arcs += [((part, p), (other, f"m{port[other, part]}")) for (part, other), p in port.items()]

    frame.add_edges_from(arcs)
    number = {x: i for i, x in enumerate(frame)}
    H: Graph = nx.relabel_nodes(frame, number)
    diodes = [splice(H, design.diode, number[u], number[v]) for u, v in arcs]
    if design.joined:
        _join(H, diodes)
    return H, {x: number[(kind, x), 0] for kind, x in meets if kind == "variable"}


def _join(H: Graph, diodes: Sequence[Splice]) -> None:
    """Splice each component into the one before it, at the edge 34 of a diode in each."""
    rows = [
        [diode.first for diode in diodes if diode.first in component]
        for component in nx.connected_components(H)
    ]
    for earlier, later in pairwise(rows):
        u, v, a, b = earlier[-1] + 3, earlier[-1] + 4, later[0] + 3, later[0] + 4
        H.remove_edges_from([(u, v), (a, b)])
        H.add_edges_from([(u, b), (a, v)])
