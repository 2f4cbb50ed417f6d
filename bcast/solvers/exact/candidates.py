"""Which vertices need to broadcast at all, and which values they need.

Each rule turns any independent broadcast into one that is no lighter, so some optimal broadcast
obeys them all. docs/mathematics/exact.md has the proofs. The paper's hardness proof uses the same
ideas, which is why `exact.solve` can do without them.
"""

from collections import defaultdict
from dataclasses import dataclass


@dataclass(frozen=True)
class Candidate:
    """Vertices with the same neighbours: all take the value 1, or the first takes a larger one."""

    twins: list[int]
    only_one: bool = False  # no value above 1 is needed
    may_be_alone: bool = True  # if not, its value is below its eccentricity or is 1
    anchor: int | None = None  # for the leaves of a hanging star, the vertex it hangs from


def every_vertex(neighbours: list[set[int]]) -> list[Candidate]:
    """No reduction: each vertex stands for itself."""
    return [Candidate([v]) for v in range(len(neighbours))]


def reduced(neighbours: list[set[int]]) -> list[Candidate]:
    """The candidates left by the four rules, in a connected graph on 0, 1, …."""
    anchor = {}  # the centre of a hanging star has leaves and exactly one other neighbour
    for around in neighbours:
        inner = [v for v in around if len(neighbours[v]) > 1]
        if len(inner) == 1 and len(around) > 1:
            anchor.update(dict.fromkeys(around - {inner[0]}, inner[0]))
    anchors = set(anchor.values())
    classes = defaultdict(list)
    for v, around in enumerate(neighbours):
        # v hands its value to a neighbour w with N[w] ⊆ N[v]. If they are equal, the earlier stays.
        closed, rank = around | {v}, (len(around), v)
        if not any((len(neighbours[w]), w) < rank and neighbours[w] <= closed for w in around):
            classes[frozenset(around)].append(v)
    return [
        Candidate(twins, twins[0] in anchors, may_be_alone=False, anchor=anchor.get(twins[0]))
        for twins in classes.values()
    ]
