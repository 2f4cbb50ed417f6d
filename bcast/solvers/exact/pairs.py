"""α_b as a choice among pairs (i, k), each of which says "the candidate i has the value k".

Two pairs (i, k) and (j, l) conflict if dist(i, j) ≤ max(k, l). An independent broadcast is a set
of pairs without a conflict. A list of pairs is kept as two arrays, `who` and `value`.
"""

import numpy as np

from bcast.graph import NumberedGraph
from bcast.solvers.deadline import Deadline
from bcast.solvers.exact.candidates import Candidate
from bcast.solvers.numbered import Flags, Integers, distance_matrix


class Pairs:
    """The pairs of a connected graph with at least two vertices.

    from_vertex[v, i]   the distance from any vertex v to the candidate i
    dist[i, j]          the distance between two candidates
    worth[i, k]         what the pair adds to the weight, or 0 if it is not needed
    never               a value that no candidate needs; it is the last column of `worth`
    """

    def __init__(
        self, graph: NumberedGraph, candidates: list[Candidate], deadline: Deadline
    ) -> None:
        self.neighbours, self.candidates = graph.neighbours(), candidates
        vertices = [candidate.twins[0] for candidate in candidates]
        self.from_vertex = distance_matrix(graph, vertices, deadline)
        self.dist = self.from_vertex[vertices]
        # A value reaches the eccentricity only if it is alone, and then two vertices do as well.
        loudest = np.maximum(self.from_vertex.max(axis=0) - 1, 1)
        loudest[[candidate.only_one for candidate in candidates]] = 1
        self.never = int(loudest.max()) + 1
        values = np.arange(self.never + 1)
        twins = np.array([len(candidate.twins) for candidate in candidates])
        needed = (twins[:, None] < values) & (values <= loudest[:, None])
        self.worth: Integers = np.where(needed, values, 0)
        self.worth[:, 1] = twins

    def __len__(self) -> int:
        return len(self.candidates)

    def conflicts(self, who: Integers, value: Integers) -> Flags:
        """Which two of the listed pairs conflict. Each conflicts with itself."""
        value = value.astype(self.dist.dtype)
        return self.dist[who][:, who] <= np.maximum.outer(value, value)

    def broadcast(self, who: Integers, value: Integers) -> dict[int, int]:
        """The broadcast on the vertices that a list of pairs without conflict stands for."""
        f = {}
        for i, k in zip(who.tolist(), value.tolist(), strict=True):
            twins = self.candidates[i].twins
            f.update(dict.fromkeys(twins if k == 1 else twins[:1], k))
        return f
