"""What all generators share: checked orders, shards, and random choices that never change."""

from collections.abc import Callable, Iterable, Sequence
from numbers import Integral
from random import Random
from typing import TypeAlias

import networkx as nx

from bcast.definitions import Graph
from bcast.errors import InputError, TooLargeError

Seed: TypeAlias = int | Random | None
Shard: TypeAlias = tuple[int, int]
Below: TypeAlias = Callable[[int], int]  # below(k) picks one of 0, ..., k - 1

MAX_ORDER = 2_000_000  # of a single graph; networkx needs about a gigabyte for it


def require_order(n: int, least: int, what: str) -> int:
    """n as a plain int, if `what` can be built with n vertices."""
    if not isinstance(n, Integral):
        raise InputError(f"the order must be an integer, not {n!r}")
    if n < least:
        raise InputError(f"{what} has order at least {least}, not {n}")
    if n > MAX_ORDER:
        raise TooLargeError(f"the order {n:,} is past the generators' limit of {MAX_ORDER:,}")
    return int(n)


def require_cubic_order(n: int) -> int:
    """n as a plain int, if cubic graphs of that order exist."""
    n = require_order(n, 4, "a cubic graph")
    if n % 2:
        raise InputError(f"no cubic graph has {n} vertices: the order must be even")
    return n


def positions(count: int, shard: Shard | None) -> range:
    """The positions, in a list of that length, that belong to the shard (res, mod)."""
    match shard:
        case None:
            return range(count)
        case (res, mod) if isinstance(res, Integral) and isinstance(mod, Integral):
            if not 0 <= res < mod:
                raise InputError(f"there is no shard {res}/{mod}: RES/MOD needs 0 ≤ RES < MOD")
            return range(res, count, mod)
    raise InputError(f"a shard is a pair of integers (res, mod), not {shard!r}")


def stream(seed: Seed) -> Random:
    """The source of randomness for a seed. A Random is used as it is, and advances."""
    if isinstance(seed, Random):
        return seed
    if seed is None:
        return Random()
    if not isinstance(seed, Integral):
        raise InputError(f"a seed is an integer, a random.Random or None, not {seed!r}")
    return Random(int(seed) if seed >= 0 else str(seed))  # Random(-1) would repeat Random(1)


def chooser(seed: Seed) -> Below:
    """Uniform choices made from Random.random, the one method whose values Python keeps fixed."""
    random = stream(seed).random

    def below(k: int) -> int:
        while True:
            bits = int(random() * 2**53)
            if bits < 2**53 - 2**53 % k:
                return bits % k

    return below


def graph_of(n: int, edges: Iterable[tuple[int, int]]) -> Graph:
    """The graph with these edges whose vertices are 0, ..., n - 1, in that order."""
    G: Graph = nx.empty_graph(n)
    G.add_edges_from(edges)
    return G


def tree_of(parents: Sequence[int]) -> Graph:
    """The tree that joins each vertex i ≥ 1 to parents[i]."""
    return graph_of(len(parents), ((parents[i], i) for i in range(1, len(parents))))
