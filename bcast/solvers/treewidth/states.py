"""The states of a part P at a set S of vertices that separates it from the rest of the graph.

All distances are taken in the whole graph. Of an independent broadcast f on P, a state keeps the
weight and, for each s in S,

    a(s)   the distance from s to the nearest broadcasting vertex of P, and
    r(s)   how far beyond s one is heard: the largest f(x) − dist(x, s), or −1 if s hears nobody.

A larger a, a smaller r and a larger weight are better.
docs/mathematics/treewidth.md proves the rules.
"""

from typing import NamedTuple

import numpy as np

from bcast.solvers.numbered import Flags, Integers


class States(NamedTuple):
    """The state number i has a[j, i] and r[j, i] at the vertex at[j], and the weight weight[i].

    `far` stands for the a of the silent broadcast. It exceeds every distance and every value.
    """

    at: list[int]
    a: Integers
    r: Integers
    weight: Integers
    far: int

    def only(self, numbers: Integers) -> "States":
        """The states with these numbers."""
        a, r = self.a.take(numbers, axis=1), self.r.take(numbers, axis=1)
        return States(self.at, a, r, self.weight[numbers], self.far)


def alone(v: int, loudest: int, far: int) -> States:
    """The states of the part {v} at v itself. The state number k is the broadcast f(v) = k."""
    values = np.arange(loudest + 1)
    a, r = np.where(values > 0, 0, far), np.where(values > 0, values, -1)
    return States([v], a[None].astype(np.int16), r[None].astype(np.int16), values, far)


def moved(states: States, to: list[int], dist: Integers) -> States:
    """The same states at other vertices, to which every path from the part leads through S."""
    if to == states.at:
        return states
    step = dist[np.ix_(states.at, to)][:, :, None]
    a = (states.a[:, None] + step).min(axis=0, initial=states.far)
    r = (states.r[:, None] - step).max(axis=0, initial=-1)
    return States(to, a, r, states.weight, states.far)


def compatible(one: States, two: States) -> Flags:
    """Which states of two disjoint parts go together, at vertices that separate the parts."""
    fits = np.ones((len(one.weight), len(two.weight)), bool)
    for a1, r1, a2, r2 in zip(one.a, one.r, two.a, two.r, strict=True):
        fits &= (r1[:, None] < a2) & (r2 < a1[:, None])
    return fits


def united(one: States, two: States) -> States:
    """The states of the unions: the i-th of one part with the i-th of the other, for each i."""
    a, r = np.minimum(one.a, two.a), np.maximum(one.r, two.r)
    return States(one.at, a, r, one.weight + two.weight, one.far)
