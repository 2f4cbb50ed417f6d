"""An upper bound from counting half-edges, for when there is no time for all the distances.

Half-balls are disjoint. Give each of the 2m half-edges the same price. A broadcast then weighs at
most the price of them all, plus what each vertex can gain by a value that is worth more than its
half-ball. Small half-balls are counted exactly, and larger ones are estimated.
"""

from fractions import Fraction
from itertools import chain

import numpy as np

from bcast.graph import NumberedGraph
from bcast.solvers.numbered import Integers

MAX_STEPS = 20_000_000  # for counting; about a second
MAX_RADIUS = 30
PRICES = [Fraction(2, d) for d in (*range(2, 13), 16, 20, 32, 64, 256)]


def counting_bound(graph: NumberedGraph) -> int:
    """An upper bound on α_b of a connected graph with at least two vertices."""
    loudest = min(2 * max(graph.distances(0)), graph.order - 1)
    held = _small_half_balls(graph, min((loudest + 1) // 2, MAX_RADIUS))
    quiet, loud = np.arange(1, len(held) + 1), np.arange(len(held) + 1, loudest + 1)
    more = _further_half_edges(loud, len(held) // 2, int(held[-1].min()))

    def bound(price: Fraction) -> int:
        p, q = price.as_integer_ratio()  # all amounts below are in units of 1/q
        gain = (q * quiet[:, None] - p * held).max(axis=0, initial=0)
        if len(loud):
            gain = np.maximum(gain, (q * loud - p * more).max() - p * held[-1])
        return (p * 2 * graph.size + int(gain.sum())) // q

    return min(map(bound, PRICES))


def _small_half_balls(graph: NumberedGraph, radius: int) -> Integers:
    """The entry [k − 1, v] is at most the number of half-edges in the half-ball of f(v) = k.

    The values k run up to twice the radius, or to a smaller even number if that takes too long.
    """
    n, degree = graph.order, np.array(graph.degrees())
    around = np.fromiter(chain.from_iterable(graph.neighbours()), int)
    first = degree.cumsum() - degree  # where the neighbours of each vertex start in `around`
    # A sphere lists the pairs (v, w) at one distance, each as the number n·v + w.
    inner, sphere = np.empty(0, int), np.arange(n) * (n + 1)
    held, work = [degree], 0  # for the value 0, which is dropped
    while len(held) < 2 * radius and work <= MAX_STEPS:
        # 1. The next sphere: move each w to each of its neighbours, and keep the new pairs.
        v, w = np.divmod(sphere, n)
        start = np.repeat(first[w] - (degree[w].cumsum() - degree[w]), degree[w])
        moved = np.sort(np.repeat(n * v, degree[w]) + around[start + np.arange(len(start))])
        moved = moved[np.diff(moved, prepend=-1) > 0]
        inner, sphere = sphere, np.setdiff1d(moved, np.append(inner, sphere), assume_unique=True)
        # 2. At its distance r, the value 2r − 1 adds one half-edge of each w, and 2r adds all.
        v, w = np.divmod(sphere, n)
        one_each, all_of_them = np.bincount(v, minlength=n), np.bincount(v, degree[w], n)
        held += [held[-1] + one_each, held[-1] + all_of_them.astype(int)]
        work += int(held[-1].sum())
    return np.array(held[1:])


def _further_half_edges(values: Integers, radius: int, least: int) -> Integers:
    """How many half-edges each value holds beyond those of the value 2·radius, at the least.

    By (B1), a shortest path of length k starts at a vertex with the value k. Each unit of k adds a
    half-edge of it. Also, every 2·radius + 1 steps along it there is another ball of the radius,
    disjoint from the earlier ones, and each such ball has `least` half-edges or more.
    """
    balls = (values // 2 - radius) // (2 * radius + 1)
    further: Integers = np.maximum(values - 2 * radius, balls * least)
    return further
