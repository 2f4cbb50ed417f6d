"""Trees on which the obvious plans win or lose."""

from collections.abc import Callable
from itertools import combinations, count
from random import Random

import networkx as nx

from bcast.definitions import Graph, distances, weight
from bcast.solvers import brute
from bcast.solvers.choose import broadcast_independence_number, optimal_broadcast
from checks.results.common import Drawing
from checks.results.lesson import Conjecture, FirstFailure, Level, LevelKind
from generators import all_trees, random_tree, shaped_tree


def solved(T: Graph) -> Drawing:
    """The tree with an optimal broadcast."""
    return Drawing.of(T, optimal_broadcast(T))


def levels(random: Random) -> list[Level]:
    """From a path to a tree on which leaves alone are not enough."""
    spider: Graph = nx.Graph()
    for length in (2, 2, random.randint(2, 3), 3):
        first = max(len(spider), 1)
        nx.add_path(spider, [0, *range(first, first + length)])
    return [
        _level("path", nx.path_graph(random.randint(5, 6))),
        _level("star", nx.star_graph(random.randint(4, 6))),
        _level("spider", spider),
        choosy(random, 12),
        _inner(random),
    ]


def choosy(random: Random, n: int) -> Level:
    """A tree on which some leaves beat both the two ends and all the leaves."""
    while True:
        level = _level("choosy", random_tree(n, seed=random.getrandbits(32)))
        if level.optimum == level.some_leaves > max(level.two_ends, level.all_leaves):
            return level


def _inner(random: Random) -> Level:
    while True:
        T = shaped_tree("caterpillar", random.randint(11, 14), seed=random.getrandbits(32))
        if _has_bare_inner_vertex(T) and broadcast_independence_number(T) > _some_leaves(T):
            return _level("inner", T)


def _has_bare_inner_vertex(T: Graph) -> bool:
    """Whether some vertex is neither a leaf nor next to one; this only shortens the search."""
    return not nx.is_dominating_set(T, _leaves(T))


def _level(kind: LevelKind, T: Graph) -> Level:
    tree = solved(T)
    return Level(
        kind=kind,
        tree=tree,
        optimum=weight(tree.broadcast),
        two_ends=_two_ends(T),
        all_leaves=weight(brute.loudest(distances(T), _leaves(T))),
        some_leaves=_some_leaves(T),
    )


def _leaves(T: Graph) -> list[int]:
    return [x for x in T if T.degree[x] == 1]


def _two_ends(T: Graph) -> int:
    return 2 * (int(nx.diameter(T)) - 1)


def _some_leaves(T: Graph) -> int:
    dist, leaves = distances(T), _leaves(T)
    sets = (S for size in range(1, len(leaves) + 1) for S in combinations(leaves, size))
    return max(weight(brute.loudest(dist, S)) for S in sets)


def searches() -> list[FirstFailure]:
    """For each false statement of the lesson, its first counterexample."""
    return [
        _search("ends", 3, lambda T, alpha_b: alpha_b == _two_ends(T)),
        _search("leaves", 2, lambda T, alpha_b: alpha_b == _some_leaves(T)),
        _search("lower-bound", 1, lambda T, alpha_b: alpha_b >= brute.independence_number(T)),
    ]


def _search(
    conjecture: Conjecture, least: int, holds: Callable[[Graph, int], bool]
) -> FirstFailure:
    survived = 0
    for n in count(least):
        trees = list(all_trees(n))
        for T in trees:
            if not holds(T, broadcast_independence_number(T)):
                return FirstFailure(conjecture=conjecture, survived=survived, tree=solved(T))
        survived += len(trees)
    raise AssertionError("count() does not end")
