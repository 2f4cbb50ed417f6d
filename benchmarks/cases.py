"""The graphs, the methods, and which method meets which graph."""

import random
from collections.abc import Iterator

import networkx as nx

import bcast
import generators
from bcast.definitions import Graph, weight
from benchmarks import sparse
from benchmarks.results import Case

SEED = 1
TIME_LIMIT = 300  # seconds, for each search and each command
BASELINE_TIME_LIMIT = 10  # for "cp-sat", which would use up any limit on most large cases

# The method "tree" takes every order that another method takes, and these as well.
LARGE_ORDERS = {
    "random": (1_000, 10_000, 100_000),
    "path": (1_001, 3_001, 10_001),
    "caterpillar": (2_000, 6_000, 20_000),
    "spider": (1_000, 10_000, 100_000),
    "double-broom": (2_000, 6_000, 20_000),
    "star": (10_000, 100_000, 1_000_000),
    "binary": (10_000, 100_000, 1_000_000),
}
SMALL_ORDERS = {
    "paper": (6, 8),
    "brute": (8, 16),
    "exact": (8, 16, 64),
    "cp-sat": (8, 16, 64),
    "plain": (16, 64, 200),
}
REDUCED = {128: "k4", 640: "dodecahedron", 1_472: "tutte"}  # H, by the order of G
# Each of these meets "auto" and "cp-sat". Those of width 2, which "auto" gives to "treewidth", also
# meet "exact".
SPARSE = [
    ("tree+1", 1_000),
    ("tree+10", 300),
    ("cactus", 1_000),
    ("series-parallel", 600),
    ("grid", 400),
    ("cycle", 301),
    ("cubic-reduction", 588),
    ("cubic-reduction", 294),
    ("cubic", 100),
]
NARROW = ("tree+1", "cactus", "series-parallel")
# Graphs that researchers bring, for "auto"; and lists of them, with the command that takes each.
SINGLE = [
    ("fullerene", 60),
    ("dense/1", 150),
    ("petersen", 98),
    ("petersen", 100),
    ("circulant", 100),
]
LISTS = [
    ("all-connected", 9, "command"),
    ("all-cubic", 18, "command"),
    ("all-connected", 10, "refute"),
]


def all_cases(*, quick: bool = False) -> list[Case]:
    """The whole run, or with `quick` a few seconds' worth."""
    if quick:
        return [Case("random", 6, method) for method in (*SMALL_ORDERS, "tree")]
    shared = sorted({n for orders in SMALL_ORDERS.values() for n in orders})
    cases = [
        Case(family, n, method)
        for family, large in LARGE_ORDERS.items()
        for method, orders in (SMALL_ORDERS | {"tree": (*shared, *large)}).items()
        for n in orders
    ]
    cases += [Case("all-trees", 16, "tree"), Case("all-trees", 16, "arrays")]
    for family, n in [("random", 200), *[("reduction", n) for n in REDUCED]]:
        cases += [Case(family, n, "exact"), Case(family, n, "cp-sat")]
    for family, n in SPARSE:
        methods = ("auto", "exact", "cp-sat") if family in NARROW else ("auto", "cp-sat")
        cases += [Case(name, n, method) for name in sparse.seeded(family) for method in methods]
    cases += [Case("grid", 10_000, "auto"), Case("cactus/1", 10_000, "auto")]
    cases += [Case(family, n, "auto") for family, n in SINGLE]
    cases += [Case(family, 1_000_000, "command") for family in ("random", "random-edge-list")]
    cases += [Case(family, n, each) for family, n, ours in LISTS for each in (ours, "countg")]
    return cases


def graphs(family: str, n: int) -> Iterator[Graph]:
    """The graphs of a case. They depend on nothing but the family and the order."""
    if (G := sparse.graph(family, n)) is not None:
        yield G
    elif family == "all-trees":
        yield from generators.all_trees(n)
    elif family == "reduction":
        yield bcast.reduce(generators.named_planar_cubic(REDUCED[n])).G
    elif family == "random":
        yield generators.random_tree(n, seed=SEED)
    elif family == "caterpillar":  # of diameter exactly n // 2
        T, rng, D = nx.path_graph(n // 2 + 1), random.Random(SEED), n // 2
        T.add_edges_from((leaf, 1 + int(rng.random() * (D - 1))) for leaf in range(D + 1, n))
        yield T
    else:
        yield generators.shaped_tree(family, n, seed=SEED)


def solve(G: Graph, method: str, time_limit: float | None = None) -> bcast.Solution:
    """Run a method of `bcast.solve`, or a solver that it does not offer on its own.

    "plain" is the plain recurrence. "arrays" is the numpy solver, which "tree" keeps for trees
    past the kernel's limits. "cp-sat" is the whole 0/1 model with no linear program before it.
    Like `bcast.solve`, all three check their witness within the time measured.
    """
    from bcast.solvers.tree import fast, plain

    if method == "cp-sat":
        from bcast.solvers import exact

        solution = exact.solve(G, reductions=False, time_limit=BASELINE_TIME_LIMIT)
    elif method in ("plain", "arrays"):
        f = (plain if method == "plain" else fast).optimal_broadcast(G)
        solution = bcast.Solution(f, weight(f), weight(f), True, method)
    else:
        return bcast.solve(G, method=method, time_limit=time_limit)
    if violation := bcast.find_violation(G, solution.broadcast):
        raise bcast.BcastError(f"bad witness: {violation}")
    return solution


def warm_up(case: Case) -> None:
    """Load the libraries that the case needs, before it is timed."""
    solve(nx.path_graph(3), case.method)
    if case.method in ("auto", "exact"):
        solve(nx.petersen_graph(), "exact")  # the linear program leaves this one to CP-SAT
