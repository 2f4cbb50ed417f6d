"""The 0/1 model of α_b, with a variable y(v, k) for "f(v) ≥ k".

(B1) limits k to the eccentricity. (B2) says that y(w, 1) excludes y(v, dist(v, w)). That is the
whole problem, but its linear relaxation is weak, so the model also says that half-balls, the open
balls of radius (f + 1)/2, are disjoint. docs/mathematics/exact.md proves each constraint.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from bcast.solvers.deadline import Deadline
from bcast.solvers.exact.candidates import Candidate
from bcast.solvers.exact.cpsat import Model

Integers: TypeAlias = NDArray[np.int32]


def estimated_bytes(candidates: int, edges: int, diameter: int) -> int:
    """Roughly CP-SAT's memory, from measured costs of a literal, a clause and a variable."""
    return candidates * (100 * 2 * edges + 600 * candidates + 3000 * diameter)


def _distances_from(neighbours: list[set[int]], source: int) -> Integers:
    dist = np.zeros(len(neighbours), np.int32)
    seen, layer, depth = {source}, {source}, 0
    while len(seen) < len(neighbours):
        layer = set().union(*[neighbours[v] for v in layer]) - seen
        seen |= layer
        depth += 1
        dist[list(layer)] = depth
    return dist


class BroadcastModel:
    """The model for a connected graph on 0, 1, … with at least two vertices."""

    def __init__(
        self, neighbours: list[set[int]], candidates: list[Candidate], deadline: Deadline
    ) -> None:
        self._candidates = candidates
        dist = np.empty((len(neighbours), len(candidates)), np.int32)  # vertex to candidate
        for i, candidate in enumerate(candidates):
            deadline.remaining()
            dist[:, i] = _distances_from(neighbours, candidate.twins[0])
        self._variables(dist.max(axis=0).tolist(), deadline)

        for i, candidate in enumerate(candidates):  # (B2)
            hearing = dist[candidate.twins[0]].copy()
            hearing[i] = self._never
            self.model.implies(int(self._y[i, 1]), [~y for y in self._at_least(hearing)])

        for u, around in enumerate(neighbours):  # half-balls, a quarter of the way from u to w
            for w in around:
                deadline.remaining()
                self._exclusive(np.maximum(dist[u] + np.minimum(dist[u], dist[w]), 1))

        for i, candidate in enumerate(candidates):
            if candidate.anchor is not None:  # half-balls at the anchor that also reach the leaf
                values = np.maximum(2 * dist[candidate.anchor], dist[candidate.twins[0]])
                values[i] = 1
                self._exclusive(values)

    def _variables(self, eccentricities: list[int], deadline: Deadline) -> None:
        """One variable for each value that a candidate needs, weighted by what it adds."""
        self._never = max(eccentricities) + 1
        self._y = np.full((len(eccentricities), self._never + 1), -1, np.int32)
        self._meaning: list[tuple[int, int]] = []
        weights: list[int] = []
        for i, (candidate, ecc) in enumerate(zip(self._candidates, eccentricities, strict=True)):
            deadline.remaining()
            twins = len(candidate.twins)  # a value up to this is no better than 1 on every twin
            previous = 0
            loudest = 1 if candidate.only_one else ecc if candidate.may_be_alone else ecc - 1
            for k in [1, *range(twins + 1, loudest + 1)]:
                self._y[i, previous + 1 : k + 1] = len(weights)
                self._meaning.append((i, k))
                weights.append(twins if k == 1 else 1)
                previous = k
        self.model = Model(weights, deadline)
        for y, (_, k) in enumerate(self._meaning):
            if k > 1:
                self.model.implies(y, [y - 1])

    def _at_least(self, values: Integers) -> list[int]:
        """The variables y(i, values[i]), for the candidates i that can be so loud."""
        y = self._y[np.arange(len(values)), np.minimum(values, self._never)]
        variables: list[int] = y[y >= 0].tolist()
        return variables

    def _exclusive(self, values: Integers) -> None:
        if len(variables := self._at_least(values)) > 1:
            self.model.at_most_one(variables)

    def broadcast(self, chosen: set[int]) -> dict[int, int]:
        """The broadcast that a set of true variables stands for."""
        values = dict(self._meaning[y] for y in sorted(chosen))  # each candidate's largest
        f = {}
        for i, value in values.items():
            twins = self._candidates[i].twins
            f.update(dict.fromkeys(twins if value == 1 else twins[:1], value))
        return f
