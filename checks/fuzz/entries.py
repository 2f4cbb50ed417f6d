"""Single entries of Lemma 3.6, on trees far too large for the paper's whole table.

Every value β is an entry of the two-parameter table W (docs/mathematics/fast-algorithm.md, "The
paper's four parameters"), and W is cheap. So the tables of the two parts are read from W, the
paper's code computes one entry of their union, and that must be what W has for the union.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import product

import numpy as np
from numpy.typing import NDArray

from bcast.paper import arrays, recurrence
from bcast.paper.base_cases import lemma_3_4
from bcast.paper.bounds import Pair, pairs
from bcast.paper.subtrees import RootedTree, Subtree
from bcast.solvers.tree import plain
from checks.fuzz.answers import Trial
from checks.results.fuzz import Answer


class BetaFromW(Mapping[tuple[Pair, Pair], int]):
    """The values β of one subtree, by (in, out). No lemma of the paper's algorithm is used."""

    def __init__(self, n: int, W: NDArray[np.int8]) -> None:
        """W[a, n + c] is W(a, c), for 0 ≤ a ≤ 2n and −n ≤ c ≤ n + 1."""
        self._n, self._W = n, W

    def __getitem__(self, entry: tuple[Pair, Pair]) -> int:
        (p_in, q_in), (p_out, q_out) = entry
        a = max(0, p_in + 1, q_out - p_out)
        c = min(q_in - p_in, max(p_out, 0) + 1)
        return int(self._W[a, self._n + c])

    def __iter__(self) -> Iterator[tuple[Pair, Pair]]:
        return product(pairs(self._n), pairs(self._n))

    def __len__(self) -> int:
        return len(pairs(self._n)) ** 2

    def table(self) -> arrays.Beta:
        """[in, out]: all the values at once."""
        p, q = np.array(pairs(self._n), np.int16).T
        a = np.maximum.outer(np.maximum(0, p + 1), q - p)
        c = np.minimum.outer(q - p, np.maximum(p, 0) + 1)
        return np.asarray(self._W[a, self._n + c])


def all_beta(tree: RootedTree) -> dict[Subtree, BetaFromW]:
    """β of every subtree, by the plain recurrence.

    That recurrence has no negative c. There c ≤ a, so the tables of two parts simply add up.
    """
    n, D = tree.n, max(tree.ecc.values())
    a, c = np.arange(2 * n + 1), np.arange(n + 2)
    square: dict[Subtree, plain.Table] = {}
    wide: dict[Subtree, NDArray[np.int8]] = {}
    for u, i in tree.subtrees():
        W = wide[u, i] = np.zeros((len(a), n + len(c)), np.int8)
        if i == 0:
            square[u, i] = plain.alone(tree.ecc[u], D)
        else:
            part0, part1 = tree.parts(u, i)
            square[u, i] = plain.join(square[part0], plain.seen_from_parent(square[part1]))
            W[:, :n] = wide[part0][:, :n] + wide[part1][np.maximum(a - 1, 0), 1 : n + 1]
        W[:, n:] = np.array(square[u, i])[np.ix_(np.minimum(a, D + 1), np.minimum(c, D + 1))]
    return {subtree: BetaFromW(n, W) for subtree, W in wide.items()}


def with_arrays(t: Trial) -> None:
    """Single entries of Lemma 3.6, with numpy, equal those of the plain recurrence."""
    tree, beta, (u, i), entry = _choose(t)
    part0, part1 = tree.parts(u, i)
    split = arrays.splits_of(entry, tree.n)  # the index tables of Lemma 3.5, for four entries
    found = arrays.lemma_3_6(beta[part0].table(), beta[part1].table(), split, Counter())
    for row, column in product(range(2), repeat=2):
        each = entry[row], entry[column]
        _compare(t, beta, (u, i), each, "Lemma 3.6 with numpy", int(found[row, column]))


def with_loops(t: Trial) -> None:
    """Single entries of Lemma 3.6, as the paper's loops, equal those of the plain recurrence."""
    tree, beta, (u, i), entry = _choose(t)
    part0, part1 = tree.parts(u, i)
    found = recurrence.lemma_3_6(tree.n, beta[part0], beta[part1], *entry, Counter())
    _compare(t, beta, (u, i), entry, "Lemma 3.6 as loops", found)
    _compare(t, beta, (u, 0), entry, "Lemma 3.4", lemma_3_4(tree.ecc[u], *entry))


def _choose(t: Trial) -> tuple[RootedTree, dict[Subtree, BetaFromW], Subtree, tuple[Pair, Pair]]:
    """The tree, its values β, a subtree that has two parts, and an entry (in, out).

    Most entries of a table are 0 or equal to many others. So large subtrees are preferred, and
    each number is usually drawn from the range in which it constrains the subtree.
    """
    tree, n = RootedTree(t.T, 0), t.n
    joins = sorted(((u, i) for u, i in tree.subtrees() if i), key=lambda s: -len(tree.V(*s)))
    u, i = joins[min(t.below(len(joins)), t.below(len(joins)))]
    height = max(tree.dist[u][x] for x in tree.V(u, i))

    def number(least: int, usual_low: int, usual_high: int) -> int:
        low, high = (usual_low, min(usual_high, n)) if t.below(5) else (least, n)
        return low + t.below(high - low + 1)

    p_in, p_out = number(-n, -2, height - 1), number(-n, 0, tree.ecc[u] + 1)
    pair_in = p_in, number(1, 1, 2 * height + 2)
    pair_out = p_out, number(1, 1, max(p_out, 0) + height)
    return tree, all_beta(tree), (u, i), (pair_in, pair_out)


def _compare(
    t: Trial,
    beta: dict[Subtree, BetaFromW],
    subtree: Subtree,
    entry: tuple[Pair, Pair],
    source: str,
    found: int,
) -> None:
    name = f"β({subtree}, in={entry[0]}, out={entry[1]})"
    t.agree(
        Answer(source="the plain recurrence", value=beta[subtree][entry]),
        Answer(source=f"{source} for {name}", value=found),
    )
