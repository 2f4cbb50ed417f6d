"""The paper's dynamic program with numpy: the tables of `recurrence`, for trees up to 12 vertices.

β[u, i] is a square table: its row is the pair (p_in, q_in), its column the pair (p_out, q_out),
both numbered as in `bounds.pairs`. The suffixes 0 and 1 are as in `recurrence`. Where that module
loops over a pair, this one has an axis, and a comment [a, b] names the axes of an array.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from bcast.definitions import Graph, Vertex
from bcast.errors import TooLargeError
from bcast.paper.base_cases import lemma_3_3, lemma_3_4
from bcast.paper.bounds import Pair, pairs
from bcast.paper.splitting import condition_iii, condition_iv, condition_v0, condition_v1
from bcast.paper.subtrees import RootedTree, Subtree

MAX_ORDER = 12

Beta: TypeAlias = NDArray[np.int8]  # weights stay below 2n

OUT_OF_RANGE = -1


@dataclass(frozen=True)
class Splits:
    """Conditions (iii) to (v) of Lemma 3.5, worked out for all pairs of one order n."""

    in0: NDArray[np.intp]  # [in, out1]: the pair that (iii) asks for
    in1: NDArray[np.intp]  # [in, out0]: the pair that (iv) asks for, or OUT_OF_RANGE
    v0: NDArray[np.bool_]  # [out, out0]
    v1: NDArray[np.bool_]  # [out, out1]

    def v(self, out: int) -> NDArray[np.bool_]:
        """[out0, out1]: whether (v) holds."""
        return np.outer(self.v0[out], self.v1[out])


def lemma_3_5(n: int, iii: Callable[[Pair, Pair], Pair] = condition_iii) -> Splits:
    """The ways to split an entry in two. The checks pass a wrong `iii`."""
    return _splits_of_order(n) if iii is condition_iii else splits_of(pairs(n), n, iii)


@lru_cache(maxsize=32)
def _splits_of_order(n: int) -> Splits:
    split = splits_of(pairs(n), n)
    for table in (split.in0, split.in1, split.v0, split.v1):
        table.setflags(write=False)  # every tree of this order shares them
    return split


def splits_of(
    rows: Sequence[Pair], n: int, iii: Callable[[Pair, Pair], Pair] = condition_iii
) -> Splits:
    """The same for only those entries whose `in` and `out` are among the rows."""
    P = pairs(n)
    number = {pair: j for j, pair in enumerate(P)}
    return Splits(
        in0=np.array([[number[iii(a, b)] for b in P] for a in rows]),
        in1=np.array([[number.get(condition_iv(a, b, n), OUT_OF_RANGE) for b in P] for a in rows]),
        v0=np.array([[condition_v0(a, b) for b in P] for a in rows]),
        v1=np.array([[condition_v1(a, b) for b in P] for a in rows]),
    )


def sums(beta0: Beta, beta1: Beta, split: Splits) -> Beta:
    """[out0, out1, in]: β0(in0, out0) + β1(in1, out1), or −1 where (iv) has no solution."""
    left = np.einsum("iba->abi", beta0[split.in0])  # [in, out1, out0], with its axes reordered
    right = np.einsum("iab->abi", beta1[split.in1])  # [in, out0, out1], likewise
    solvable = (split.in1 != OUT_OF_RANGE).T[:, None, :]
    return np.ascontiguousarray(np.where(solvable, left + right, np.int8(-1)))


def lemma_3_6(
    beta0: Beta, beta1: Beta, split: Splits, work: Counter[str], nothing: int = 0
) -> Beta:
    """β of T(u, i), from the tables of its two parts.

    Discrepancy: for in = out = (−n, n) the maximum is over no choice at all, and we take 0.
    """
    candidates = sums(beta0, beta1, split)
    beta = np.empty((len(split.in0), len(split.v0)), np.int8)
    for out in range(len(beta)):
        allowed = candidates[split.v(out)]
        beta[:, out] = allowed.max(axis=0, initial=nothing)
        work["comparisons"] += allowed.size
    return beta


class Tables:
    """All the values β of one rooted tree, as for Theorem 1.2, and the work they took."""

    def __init__(self, tree: RootedTree, split: Splits | None = None) -> None:
        self.tree = tree
        self.pairs = P = pairs(tree.n)
        self.split = split or lemma_3_5(tree.n)
        self.work: Counter[str] = Counter()
        self.beta: dict[Subtree, Beta] = {}
        for u, i in tree.subtrees():
            if i == 0:
                table = np.array([[lemma_3_4(tree.ecc[u], a, b) for b in P] for a in P], np.int8)
            else:
                part0, part1 = tree.parts(u, i)
                table = lemma_3_6(self.beta[part0], self.beta[part1], self.split, self.work)
            self.beta[u, i] = table
            self.work["entries"] += table.size

    def alpha_b(self) -> int:
        """α_b(T), by Lemma 3.3."""
        subtree, row, column = self._top()
        return int(self.beta[subtree][row, column])

    def trace(self) -> dict[Subtree, tuple[int, int]]:
        """For each subtree, the (row, column) that one optimal broadcast uses."""
        used, stack = {}, [self._top()]
        while stack:
            (u, i), row, column = stack.pop()
            used[u, i] = row, column
            if i > 0:
                part0, part1 = self.tree.parts(u, i)
                candidates = sums(self.beta[part0], self.beta[part1], self.split)[:, :, row]
                allowed = np.where(self.split.v(column), candidates, -1)
                out0, out1 = divmod(int(allowed.argmax()), len(self.pairs))
                stack.append((part0, int(self.split.in0[row, out1]), out0))
                stack.append((part1, int(self.split.in1[row, out0]), out1))
        return used

    def optimal_broadcast(self) -> dict[Vertex, int]:
        """The positive values of a broadcast of weight α_b(T)."""
        used = self.trace()
        f = {u: int(self.beta[u, 0][used[u, 0]]) for u in self.tree.T}
        return {u: value for u, value in f.items() if value > 0}

    def _top(self) -> tuple[Subtree, int, int]:
        pair_in, pair_out = lemma_3_3(self.tree.n)
        return self.tree.whole(self.tree.r), self.pairs.index(pair_in), self.pairs.index(pair_out)


def tables(T: Graph, *, root: Vertex = None) -> Tables:
    """Run the dynamic program on the tree T, unless T is too large for it."""
    if len(T) > MAX_ORDER:
        raise TooLargeError(
            f"the paper's O(n⁹) algorithm takes at most {MAX_ORDER} vertices and this graph has "
            f"{len(T)}; use the fast method 'tree'"
        )
    return Tables(RootedTree(T, root))


def optimal_broadcast(T: Graph, *, root: Vertex = None) -> dict[Vertex, int]:
    """An optimal broadcast of the tree T, by the paper's algorithm."""
    return tables(T, root=root).optimal_broadcast()
