"""Which vertices need to broadcast at all, and which values they need.

Each rule turns any independent broadcast into one that is no lighter, so some optimal broadcast
obeys them all. docs/mathematics/exact.md has the proofs. The paper's hardness proof uses the same
ideas, which is why `exact.solve` can do without them.
"""

from collections import defaultdict
from dataclasses import dataclass

from bcast.graph import NumberedGraph


@dataclass(frozen=True)
class Candidate:
    """Vertices with the same neighbours: all take the value 1, or the first takes a larger one."""

    twins: list[int]
    only_one: bool = False  # no value above 1 is needed


def every_vertex(graph: NumberedGraph) -> list[Candidate]:
    """No reduction: each vertex stands for itself."""
    return [Candidate([v]) for v in range(graph.order)]


def reduced(graph: NumberedGraph) -> list[Candidate]:
    """The candidates left by the four rules, in a connected graph."""
    neighbours = graph.neighbours()
    anchors = set()  # the centre of a hanging star has leaves and one other neighbour, the anchor
    for around in neighbours:
        inner = [v for v in around if len(neighbours[v]) > 1]
        if len(inner) == 1 and len(around) > 1:
            anchors.add(inner[0])
    classes = defaultdict(list)
    for v, around in enumerate(neighbours):
        # v hands its value to a neighbour w with N[w] ⊆ N[v]. If they are equal, the earlier stays.
        closed, rank = around | {v}, (len(around), v)
        if not any((len(neighbours[w]), w) < rank and neighbours[w] <= closed for w in around):
            classes[frozenset(around)].append(v)
    return [Candidate(twins, twins[0] in anchors) for twins in classes.values()]
