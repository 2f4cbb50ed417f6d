"""How many graphs of each kind there are, found without listing them as our generators do."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import comb, factorial, gcd, prod

import networkx as nx

_A005964 = {4: 1, 6: 1, 8: 3, 10: 9, 12: 32, 14: 133, 16: 681, 18: 3893, 20: 24809}


@cache
def graphs(n: int) -> int:
    """Graphs of order n, by Burnside's lemma: the mean number that a permutation leaves fixed.

    >>> [graphs(n) for n in range(6)]
    [1, 1, 2, 4, 11, 34]
    """
    total = Fraction()
    for cycles in _partitions(n, n):
        within = sum(length // 2 for length in cycles)  # orbits of pairs inside one cycle
        between = sum(gcd(a, b) for a, b in combinations(cycles, 2))
        one_in = prod(length**k * factorial(k) for length, k in Counter(cycles).items())
        total += Fraction(2 ** (within + between), one_in)  # one permutation in so many is alike
    return int(total)


@cache
def connected_graphs(n: int) -> int:
    """Connected graphs of order n: all graphs, less the multisets of smaller components.

    >>> [connected_graphs(n) for n in range(1, 8)]
    [1, 1, 2, 6, 21, 112, 853]
    """
    return graphs(n) - sum(
        prod(comb(connected_graphs(order) + k - 1, k) for order, k in Counter(orders).items())
        for orders in _partitions(n, n - 1)
    )


def trees(n: int) -> int:
    """Trees of order n, as networkx counts them."""
    return 1 if n == 1 else int(nx.number_of_nonisomorphic_trees(n))


def ordered_trees(n: int) -> int:
    """Rooted trees of order n with ordered children: a Catalan number."""
    return comb(2 * n - 2, n - 1) // n


def planar_cubic_graphs(n: int) -> int:
    """Connected planar cubic graphs of order n ≤ 20, as published in OEIS A005964."""
    return 0 if n < 4 or n % 2 else _A005964[n]


def _partitions(n: int, largest: int) -> Iterator[tuple[int, ...]]:
    if n == 0:
        yield ()
    for first in range(1, min(n, largest) + 1):
        yield from ((first, *rest) for rest in _partitions(n - first, first))
