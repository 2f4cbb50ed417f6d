"""The hardness proof as a program: from a broadcast on G to an independent set of H.

Three steps bring the broadcast into a normal form without losing weight. Then each broadcasting x
is traded for an independent set I(x) of at least f(x) vertices, and their union is cut back to H.
Broadcasts here hold positive values only, and each step returns a new one.
"""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property

import networkx as nx

from bcast.definitions import Broadcast, Distances, Vertex, distances
from bcast.paper.reduction import Reduction


class Proof:
    """The steps of the proof for one reduction."""

    def __init__(self, reduction: Reduction) -> None:
        self.H, self.H_prime, self.G = reduction.H, reduction.H_prime, reduction.G
        self.role, self.L = reduction.role, reduction.L
        self.anchor = {x: y for y in self.L for x in self.L[y]}  # x is in L(anchor[x])

    @cached_property
    def dist(self) -> Distances:
        return distances(self.G)

    @cached_property
    def ecc(self) -> dict[int, int]:
        return {x: max(self.dist[x].values()) for x in self.G}

    def closest_leaves(self, x: int) -> list[int]:
        """The vertices of L that are nearest to a vertex x outside L."""
        return list(self.L[x]) if x in self.L else [y for y in self.G[x] if y in self.anchor]

    def move(self, f: Broadcast, x: int, y: int) -> dict[int, int]:
        """Step 1: x hands its value to y."""
        return {z: f[z] for z in f if z != x} | {y: f[x]}

    def spread(self, f: Broadcast, x: int) -> dict[int, int]:
        """Steps 2 and 3: all of L(y), the set that holds x, gets the value 1."""
        return {**f, **dict.fromkeys(self.L[self.anchor[x]], 1)}

    def silence_centre(self, f: Broadcast, x: int) -> dict[int, int]:
        """Not in the paper: a star's centre gives its 1 to each of its leaves. Step 2 needs it."""
        return {z: f[z] for z in f if z != x} | dict.fromkeys(self.closest_leaves(x), 1)

    def needs_step1(self, x: int, value: int) -> bool:
        return x not in self.anchor and value >= 2

    def needs_step2(self, x: int, value: int) -> bool:
        return x in self.anchor and value in (2, 3)

    def needs_step3(self, x: int, value: int) -> bool:
        return x in self.anchor and self.role[self.anchor[x]] == "subdivision" and 4 <= value <= 6

    def is_normal(self, x: int, value: int) -> bool:
        """Whether none of the three steps applies to this value at x."""
        steps = (self.needs_step1, self.needs_step2, self.needs_step3)
        return not any(needs(x, value) for needs in steps)

    def normalise(self, f: Broadcast) -> Broadcast:
        """Apply each step until it no longer applies."""
        for x in [x for x in f if self.needs_step1(x, f[x])]:
            f = self.move(f, x, self.closest_leaves(x)[0])
        for x in [x for x in f if self.role[x] == "centre"]:
            f = self.silence_centre(f, x)
        for needs in (self.needs_step2, self.needs_step3):
            for x in [x for x in f if needs(x, f[x])]:
                f = self.spread(f, x)
        return f

    def paths(self, x: int, value: int, *, in_H_prime: bool = True) -> list[tuple[int, ...]]:
        """The shortest paths x_0 ... x_⌊value/2⌋ from the leaf x through its anchor x_2.

        Discrepancy: the paper lets the path turn into a star, where L(x_i) has no meaning.
        """
        host = self.H_prime if in_H_prime else self.G
        [centre] = self.G.neighbors(x)
        found: list[tuple[int, ...]] = [(x, centre, self.anchor[x])]
        for i in range(3, value // 2 + 1):
            found = [(*P, z) for P in found for z in host[P[-1]] if self.dist[x][z] == i]
        return found

    def leaves_along(self, vertices: Sequence[int]) -> frozenset[int]:
        return frozenset(x for y in vertices for x in self.L[y])

    def choices_of_I(self, x: int, value: int) -> Iterator[frozenset[int]]:
        """Every set that the paper allows as I(x), for a value in normal form."""
        if value == 1:
            yield frozenset({x})
            return
        y = self.anchor[x]
        if value == 4:
            yield self.leaves_along([y]) | {y}
        elif value == 5:
            yield from (self.leaves_along([y, y_prime]) for y_prime in self.H_prime[y])
        else:
            yield from (self.leaves_along(P[2:]) for P in self.paths(x, value))

    def independent_set_of_G(self, f: Broadcast) -> set[int]:
        """I, the union of the sets I(x), for a broadcast in normal form."""
        return {z for x in f for z in next(self.choices_of_I(x, f[x]))}

    def independent_set_of_H(self, chosen: Collection[int]) -> set[Vertex]:
        """Cut an independent set of G back to H: keep the original vertices, less one end of
        each edge of H that has both. No subdivision vertex of such an edge was chosen."""
        kept = {x for i, x in enumerate(self.H) if i in chosen}
        for x, y in nx.edges(self.H):
            if x in kept and y in kept:
                kept.remove(y)
        return kept
