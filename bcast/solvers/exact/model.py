"""The 0/1 model of α_b, with a variable y(v, k) for "f(v) ≥ k".

(B1) limits k to the eccentricity. (B2) says that y(w, 1) excludes y(v, dist(v, w)). That is the
whole problem, but its linear relaxation is weak, so the model also says that half-balls, the open
balls of radius (f + 1)/2, are disjoint. docs/mathematics/exact.md proves each constraint.
"""

import numpy as np

from bcast.graph import NumberedGraph
from bcast.solvers.deadline import Deadline
from bcast.solvers.exact.cpsat import Model
from bcast.solvers.numbered import Integers, distance_matrix


def estimated_bytes(graph: NumberedGraph, diameter: int) -> int:
    """Roughly CP-SAT's memory, from measured costs of a literal, a clause and a variable."""
    return graph.order * (100 * 2 * graph.size + 600 * graph.order + 3000 * diameter)


class BroadcastModel:
    """The model for a connected graph with at least two vertices.

    The variables are numbered by vertex and then by value: y(v, k) is `_first[v] + k − 1`.
    """

    def __init__(self, graph: NumberedGraph, deadline: Deadline) -> None:
        dist = distance_matrix(graph, range(graph.order), deadline)
        self._ecc = dist.max(axis=1).astype(int)
        self._first = self._ecc.cumsum() - self._ecc
        self._meaning = [(v, k) for v, ecc in enumerate(self._ecc) for k in range(1, ecc + 1)]
        self.model = Model([1] * len(self._meaning), deadline)
        for y, (_, k) in enumerate(self._meaning):
            if k > 1:
                self.model.implies(y, [y - 1])

        for v in range(graph.order):  # (B2)
            self.model.implies(int(self._first[v]), [~y for y in self._at_least(dist[v])])

        for u, around in enumerate(graph.neighbours()):
            for w in around:  # the half-balls that hold the point a quarter of the way from u to w
                values = np.maximum(dist[u] + np.minimum(dist[u], dist[w]), 1)
                self.model.at_most_one(self._at_least(values))

    def _at_least(self, values: Integers) -> list[int]:
        """The variables y(v, values[v]), for the vertices v that have such a variable."""
        exists = (values >= 1) & (values <= self._ecc)
        variables: list[int] = (self._first + values - 1)[exists].tolist()
        return variables

    def broadcast(self, chosen: set[int]) -> dict[int, int]:
        """The broadcast that a set of true variables stands for."""
        return dict(self._meaning[y] for y in sorted(chosen))  # the largest value of each vertex
