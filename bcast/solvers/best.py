"""The best broadcast and the best upper bound that a search has so far."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from bcast.definitions import Vertex, weight
from bcast.solvers.solution import Solution

Progress: TypeAlias = Callable[[Solution], object]


class Best:
    """weight ≤ α_b ≤ bound, on vertices numbered as in `labels`. `progress` hears of each gain."""

    def __init__(
        self,
        labels: Sequence[Vertex],
        f: dict[int, int],
        progress: Progress | None = None,
        *,
        method: str = "exact",
    ) -> None:
        self._labels, self._progress, self.method = labels, progress, method
        self.f, self.weight = f, weight(f)
        self.bound = 2 * (len(labels) - 1)  # half-balls are disjoint: Σ (f(x) + 1) ≤ 2n
        self._announce()

    @property
    def closed(self) -> bool:
        """Whether the broadcast is proved optimal."""
        return self.weight >= self.bound

    def offer(self, f: dict[int, int]) -> None:
        """Keep the independent broadcast f if it is heavier."""
        if weight(f) > self.weight:
            self.f, self.weight = f, weight(f)
            self._announce()

    def limit(self, bound: int) -> None:
        """Keep a proved upper bound if it is lower."""
        if bound < self.bound:
            self.bound = bound
            self._announce()

    def solution(self) -> Solution:
        """What is known now, with the graph's own labels."""
        f = {self._labels[v]: self.f[v] for v in sorted(self.f)}
        return Solution(f, self.weight, self.bound, self.weight == self.bound, self.method)

    def _announce(self) -> None:
        if self._progress is not None:
            self._progress(self.solution())
