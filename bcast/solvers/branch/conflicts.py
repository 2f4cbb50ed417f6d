"""α_b as a heaviest set of pairs without a conflict. Compiled.

The pair (v, k) says that the vertex v has the value k, and weighs k. The pairs (v, k) and (w, l)
conflict if dist(v, w) ≤ max(k, l). With the value 1 alone, the same question asks for α.
"""

from bcast.errors import TooLargeError
from bcast.graph import NumberedGraph
from bcast.internal import native

MAX_ORDER = 2_000
MAX_PAIRS = 20_000  # their conflicts take 50 MB


class Conflicts:
    """The pairs of a graph with values up to `loudest`, numbered from 0 to count − 1.

    vertex[p]    the pairs are numbered by value, and within one value as in `_line_up`
    value[p]
    rivals[p]    the set of the pairs in conflict with p, and p itself; it takes `words` words
    """

    def __init__(self, graph: NumberedGraph, loudest: int, max_pairs: int = MAX_PAIRS) -> None:
        if graph.order > MAX_ORDER:
            raise TooLargeError(_refusal(MAX_ORDER, "vertices", graph.order))
        self.order = graph.order
        self._memory: list[bytes] = []
        self._measure(graph)
        self._line_up(graph)
        self._list_pairs(loudest, max_pairs)
        self._find_rivals()

    def _measure(self, graph: NumberedGraph) -> None:
        """The distances and the eccentricities."""
        n = self.order
        self._dist = native.table(self._memory, n, n)
        self._ecc, queue = native.integers(self._memory, n), native.integers(self._memory, n)
        for v in range(n):
            reached = graph.search(v, self._dist[v], queue)
            self._ecc[v] = self._dist[v][queue[reached - 1]]

    def _line_up(self, graph: NumberedGraph) -> None:
        """Keep taking a vertex with the fewest neighbours left, and of those the latest met.

        That lays the vertices out along paths, so that a greedy cover leaves few of them alone.
        """
        n = self.order
        self._line = native.integers(self._memory, n)
        left, met = native.integers(self._memory, n), native.integers(self._memory, n)
        for v in range(n):
            left[v] = graph.first[v + 1] - graph.first[v]
        for place in range(n):
            u = 0
            for v in range(1, n):
                if left[v] < left[u] or (left[v] == left[u] and met[v] > met[u]):
                    u = v
            self._line[place], left[u] = u, 2 * n  # too many to be taken again
            for i in range(graph.first[u], graph.first[u + 1]):
                left[graph.around[i]] -= 1
                met[graph.around[i]] = place + 1

    def _list_pairs(self, loudest: int, max_pairs: int) -> None:
        # A value reaches the eccentricity only if it is alone, and then two vertices do as well.
        top = native.integers(self._memory, self.order)
        self.count = 0
        for v in range(self.order):
            top[v] = max(1, min(self._ecc[v] - 1, loudest))
            self.count += top[v]
        if self.count > max_pairs:
            raise TooLargeError(_refusal(max_pairs, "pairs of a vertex and a value", self.count))
        self.vertex = native.integers(self._memory, self.count)
        self.value = native.integers(self._memory, self.count)
        p = k = 0
        while p < self.count:
            k += 1
            for i in range(self.order):
                if k <= top[self._line[i]]:
                    self.vertex[p], self.value[p] = self._line[i], k
                    p += 1

    def _find_rivals(self) -> None:
        self.words = (self.count + 63) // 64
        self.rivals = native.bit_table(self._memory, self.count, self.words)
        for p in range(self.count):
            away, rivals, k = self._dist[self.vertex[p]], self.rivals[p], self.value[p]
            for q in range(self.count):
                if away[self.vertex[q]] <= max(k, self.value[q]):
                    native.add(rivals, q)


def _refusal(limit: int, what: str, count: int) -> str:
    return (
        f"the method 'branch' takes at most {limit:,} {what}, and this graph has {count:,}; "
        "use the method 'auto'"
    )
