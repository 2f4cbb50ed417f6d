"""The one form of a graph that the readers, the solvers and the validator share. Compiled."""

from collections.abc import Sequence
from typing import Any

from bcast.definitions import Vertex
from bcast.internal import native


class NumberedGraph:
    """A graph on the vertices 0 to order − 1, where v stands for `labels[v]`.

    It is made from `ends`, which lists the two ends of one edge after another. The neighbours of
    all vertices stand in one array: those of v in `around`, from `first[v]` up to `first[v + 1]`.

    >>> path = NumberedGraph("abc", [0, 1, 1, 2])
    >>> path.order, path.size, path.neighbours()
    (3, 2, [{1}, {0, 2}, {1}])
    """

    def __init__(self, labels: Sequence[Vertex], ends: list[int]) -> None:
        self.labels, self.ends = labels, ends
        self.order, self.size = len(labels), len(ends) // 2
        self._numbers: dict[Vertex, int] | None = None
        self._memory: list[bytes] = []
        self.first = native.integers(self._memory, self.order + 1)
        self.around = native.integers(self._memory, 2 * self.size)
        self._link()

    def _link(self) -> None:
        ends, first, around = self.ends, self.first, self.around
        for i in range(2 * self.size):
            v = ends[i]
            if not 0 <= v < self.order:
                raise IndexError(f"{v} is no vertex")
            first[v] += 1
        for v in range(self.order):  # now first[v] is where the neighbours of v end
            first[v + 1] += first[v]
        for i in range(self.size - 1, -1, -1):  # filling from the back moves it to their start
            u, v = ends[2 * i], ends[2 * i + 1]
            first[u] -= 1
            around[first[u]] = v
            first[v] -= 1
            around[first[v]] = u

    def __reduce__(self) -> tuple[Any, ...]:
        return NumberedGraph, (self.labels, self.ends)

    def neighbours(self) -> list[set[int]]:
        """Those of each vertex."""
        return [
            {self.around[i] for i in range(self.first[v], self.first[v + 1])}
            for v in range(self.order)
        ]

    def degrees(self) -> list[int]:
        return [self.first[v + 1] - self.first[v] for v in range(self.order)]

    def number(self, label: Vertex) -> int | None:
        """The vertex with that label, if there is one."""
        if type(label) is int and 0 <= label < self.order and self.labels[label] == label:
            return label
        if self._numbers is None:
            self._numbers = {x: v for v, x in enumerate(self.labels)}
        return self._numbers.get(label)

    def labelled(self, f: dict[int, int]) -> dict[Vertex, int]:
        """The values f, by label and in the order of the vertices."""
        return {self.labels[v]: f[v] for v in sorted(f)}

    def is_simple(self) -> bool:
        """Whether it has neither a loop nor two edges with the same ends."""
        memory: list[bytes] = []
        listed_by = native.integers(memory, self.order)  # 1 + the last vertex that listed it
        for v in range(self.order):
            for i in range(self.first[v], self.first[v + 1]):
                if listed_by[self.around[i]] == v + 1:  # a vertex with a loop lists itself twice
                    return False
                listed_by[self.around[i]] = v + 1
        return True

    def search(self, source: int, dist: list[int], queue: list[int]) -> int:
        """Search breadth first, and return how many vertices were reached.

        They go into `queue`, the nearest first. `dist` gets their distances; the rest get `order`.
        """
        for v in range(self.order):
            dist[v] = self.order
        dist[source], queue[0] = 0, source
        done, reached = 0, 1
        while done < reached < self.order:
            u = queue[done]
            done += 1
            for i in range(self.first[u], self.first[u + 1]):
                v = self.around[i]
                if dist[v] == self.order:
                    dist[v], queue[reached] = dist[u] + 1, v
                    reached += 1
        return reached

    def first_unreachable(self) -> int | None:
        """The first vertex that no path joins to the vertex 0, or None."""
        if self.order == 0:
            return None
        memory: list[bytes] = []
        dist = native.integers(memory, self.order)
        self.search(0, dist, native.integers(memory, self.order))
        for v in range(self.order):
            if dist[v] == self.order:
                return v
        return None

    def distances(self, source: int) -> list[int]:
        """That of each vertex from the source, or `order` if no path leads there."""
        if not 0 <= source < self.order:
            raise IndexError(f"{source} is no vertex")
        memory: list[bytes] = []
        dist = native.integers(memory, self.order)
        self.search(source, dist, native.integers(memory, self.order))
        return [dist[v] for v in range(self.order)]

    def from_far_end(self) -> list[int]:
        """The vertices of a connected graph in breadth-first order, from a vertex far from 0."""
        memory: list[bytes] = []
        dist, queue = native.integers(memory, self.order), native.integers(memory, self.order)
        if self.order > 0:
            self.search(0, dist, queue)
            self.search(queue[self.order - 1], dist, queue)
        return [queue[i] for i in range(self.order)]
