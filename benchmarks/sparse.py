"""Graphs with cycles. A random family is named with its seed, as in "cactus/3"."""

import random
from collections.abc import Callable
from math import isqrt

import networkx as nx

import bcast
import generators
from bcast.definitions import Graph

SEEDS = range(1, 6)
REDUCED_TO_CUBIC = {588: "cube", 294: "prism"}  # H, by the order of G


def tree_plus(edges: int, n: int, seed: int) -> Graph:
    """A uniformly random tree with more edges between random vertices."""
    G, rng = generators.random_tree(n, seed=seed), random.Random(seed)
    while G.number_of_edges() < n - 1 + edges:
        G.add_edge(*rng.sample(range(n), 2))
    return G


def cactus(n: int, seed: int) -> Graph:
    """Keep hanging an edge, or a cycle of length 3 to 8, from a random vertex."""
    G: Graph = nx.empty_graph(1)
    rng = random.Random(seed)
    while (first := len(G)) < n:
        nx.add_cycle(G, [rng.randrange(first), *range(first, min(n, first + rng.randint(1, 7)))])
    return G


def series_parallel(n: int, seed: int) -> Graph:
    """Keep adding a path of length 2 along a random edge; half of the time it replaces the edge."""
    edges, rng = [(0, 1)], random.Random(seed)
    for v in range(2, n):
        i = rng.randrange(len(edges))
        x, y = edges[i]
        if rng.random() < 0.5:
            edges[i] = edges[-1]
            edges.pop()
        edges += (x, v), (v, y)
    return nx.Graph(edges)


def generalised_petersen(n: int) -> Graph:
    """GP(n/2, 2)."""
    k = n // 2
    return nx.Graph(
        e for i in range(k) for e in [(i, (i + 1) % k), (i, k + i), (k + i, k + (i + 2) % k)]
    )


def fullerene(_: int) -> Graph:
    """C₆₀: the icosahedron with its corners cut off. A vertex is an edge with a direction."""
    solid = nx.icosahedral_graph()
    G: Graph = nx.Graph(((u, v), (v, u)) for u, v in solid.edges)
    G.add_edges_from(((u, v), (u, w)) for u in solid for v, w in solid.subgraph(solid[u]).edges)
    return G


RANDOM: dict[str, Callable[[int, int], Graph]] = {
    "tree+1": lambda n, seed: tree_plus(1, n, seed),
    "tree+10": lambda n, seed: tree_plus(10, n, seed),
    "cactus": cactus,
    "series-parallel": series_parallel,
    "cubic": lambda n, seed: nx.random_regular_graph(3, n, seed=seed),
    "dense": lambda n, seed: nx.gnp_random_graph(n, 0.3, seed=seed),
}
FIXED: dict[str, Callable[[int], Graph]] = {
    "grid": lambda n: nx.grid_2d_graph(isqrt(n), isqrt(n)),
    "cycle": nx.cycle_graph,
    "petersen": generalised_petersen,
    "fullerene": fullerene,
    "circulant": lambda n: nx.circulant_graph(n, [1, 4]),
    "cubic-reduction": lambda n: (
        bcast.reduce_cubic(generators.named_planar_cubic(REDUCED_TO_CUBIC[n])).G
    ),
}


def seeded(family: str) -> list[str]:
    """The family once for each seed, or just itself if it is not random."""
    return [f"{family}/{seed}" for seed in SEEDS] if family in RANDOM else [family]


def graph(family: str, n: int) -> Graph | None:
    """The graph of order n, or None if the family is not one of these."""
    name, _, seed = family.partition("/")
    if name in RANDOM:
        return RANDOM[name](n, int(seed))
    return FIXED[name](n) if name in FIXED else None
