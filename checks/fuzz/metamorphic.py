"""Properties of the fast recurrence that need no oracle, for trees of any size."""

from functools import partial

import networkx as nx

import bcast
from bcast.solvers.tree import fast
from checks.fuzz.answers import Trial
from checks.fuzz.differential import fast_answer
from checks.results.fuzz import Answer
from generators.common import graph_of, tree_of
from generators.parents import (
    Parents,
    degrees,
    depths,
    independence_number,
    relabelled,
    shape,
    shuffled,
)

_FAST = "the fast recurrence"


def symmetry(t: Trial) -> None:
    """The labels, the root and the order of the children do not change α_b."""
    first = fast_answer(t)
    depth = depths(t.parents)
    for root in dict.fromkeys([t.parents[depth.index(max(depth))] % t.n, t.below(t.n)]):
        rerooted = partial(fast.optimal_broadcast, t.T, root=root)
        t.agree(first, t.witness(f"{_FAST} from root {root}", rerooted))

    reordered = graph_of(t.n, shuffled(t.T.edges, t.below))
    broadcast = partial(fast.optimal_broadcast, reordered, root=0)
    t.agree(first, t.witness(f"{_FAST} with shuffled children", broadcast))

    renamed, vertex = relabelled(t.T, t.below)

    def on_other_labels() -> dict[int, int]:
        return {vertex[x]: value for x, value in bcast.optimal_broadcast(renamed).items()}

    t.agree(first, t.witness("bcast.optimal_broadcast with other labels", on_other_labels))


def bounds(t: Trial) -> None:
    """α ≤ α_b ≤ 4α and 2(D − 1) ≤ α_b ≤ 2(n − 2), and removing a leaf never raises α_b."""
    found = fast_answer(t)
    alpha, diameter = independence_number(t.parents), shape(t.parents)[0]
    t.at_most(Answer(source="the bound α", value=alpha), found)
    t.at_most(found, Answer(source="the bound 4α", value=4 * alpha))
    # The ends of a longest path can both take D − 1. And with m ≥ 2 broadcasting vertices, the
    # open balls of radius (f + 1)/2 are disjoint, so the weight plus m is at most 2(n − 1).
    t.at_most(Answer(source="the bound 2(D − 1)", value=2 * (diameter - 1)), found)
    t.at_most(found, Answer(source="the bound 2(n − 2)", value=2 * (t.n - 2)))
    # A broadcast on a subtree is one on the tree, so this catches an answer that is too low.
    leaves = [v for v, degree in enumerate(degrees(t.parents)) if degree == 1]
    silent = [v for v in leaves if v not in found.broadcast] or leaves
    for leaf in dict.fromkeys([silent[t.below(len(silent))], leaves[t.below(len(leaves))]]):
        rest = tree_of(t.parents)
        rest.remove_node(leaf)
        broadcast = partial(fast.optimal_broadcast, rest)
        t.at_most(t.witness(f"{_FAST} without the leaf {leaf}", broadcast, on=rest), found)


def families(t: Trial) -> None:
    """α_b is 2(n − 2) for a path, n − 1 for a star, and k(2L − 1) for k legs of length L."""
    known = Answer(source="the formula for its family", value=known_value(t.parents))
    t.agree(known, fast_answer(t))
    t.agree(known, t.witness(f"{_FAST} from its own root", partial(fast.optimal_broadcast, t.T)))


def known_value(parents: Parents) -> int | None:
    """α_b if the tree is a path or a spider with equal legs, and else None.

    The k leaves of a spider can all take 2L − 1. Fewer vertices weigh less, and by the disjoint
    balls of `bounds`, m ≥ k vertices weigh at most 2kL − m.

    >>> known_value((-1, 0, 1, 0, 3, 0, 5))
    9
    """
    n, degree = len(parents), degrees(parents)
    hubs = [v for v in range(n) if degree[v] > 2]
    if not hubs:
        return max(n - 1, 2 * (n - 2))
    if len(hubs) > 1:
        return None
    legs = degree[hubs[0]]
    length = max(nx.single_source_shortest_path_length(tree_of(parents), hubs[0]).values())
    return legs * (2 * length - 1) if legs * length == n - 1 else None
