"""Cases for the tree algorithm: rooted trees, their subtrees T(u, i), and functions on those."""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

from bcast.definitions import Vertex, all_broadcasts
from bcast.paper import compatible
from bcast.paper.bounds import pairs
from bcast.paper.subtrees import RootedTree
from checks.cases.lists import ORDERED_TREES, TREES
from checks.engine.claim import Case, Cases, Scale
from checks.engine.shared import shared


def over_ordered_trees(
    quick: int, full: int, what: str, expand: Callable[[RootedTree], Iterator[Case]]
) -> Callable[[Scale], Cases]:
    """Cases (tree, ...) for every root and every order of the children, up to an order."""

    def cases(scale: Scale) -> Cases:
        n = scale.pick(quick, full)
        trees = (RootedTree(T, 0) for T in ORDERED_TREES.up_to(n))
        text = f"every tree with at most {n} vertices, each root and order of children{what}"
        items = ((t, *rest) for t in trees for rest in expand(t))
        return Cases("exhaustive", text, items, may_thin=True)

    return cases


def _joins(tree: RootedTree) -> Iterator[Case]:
    return ((u, i) for u, i in tree.subtrees() if i > 0)


def _with_outsider(tree: RootedTree) -> Iterator[Case]:
    return ((u, i, y) for u, i in tree.subtrees() for y in tree.T if y not in tree.V(u, i))


def _with_broadcast(tree: RootedTree) -> Iterator[Case]:
    on_T = list(all_broadcasts(tree.dist, list(tree.T)))
    return ((u, i, f) for u, i in tree.subtrees() for f in on_T)


def _with_glued_function(tree: RootedTree) -> Iterator[Case]:
    for u, i in _joins(tree):
        part0, part1 = (list(compatible.functions(tree, *part)) for part in tree.parts(u, i))
        yield from ((u, i, {**f0, **f1}) for f0 in part0 for f1 in part1)


rooted_trees = over_ordered_trees(7, 9, "", lambda tree: iter([()]))
small_rooted_trees = over_ordered_trees(5, 7, "", lambda tree: iter([()]))
subtrees = over_ordered_trees(7, 9, "; each (u, i)", lambda tree: iter(tree.subtrees()))
small_subtrees = over_ordered_trees(5, 7, "; each (u, i)", lambda tree: iter(tree.subtrees()))
vertices = over_ordered_trees(5, 7, "; each u", lambda tree: ((u,) for u in tree.T))
joins = over_ordered_trees(7, 9, "; each (u, i) with i ≥ 1", _joins)
medium_joins = over_ordered_trees(6, 8, "; each (u, i) with i ≥ 1", _joins)
small_joins = over_ordered_trees(5, 7, "; each (u, i) with i ≥ 1", _joins)
tiny_joins = over_ordered_trees(4, 6, "; each (u, i) with i ≥ 1", _joins)
tiny_rooted_trees = over_ordered_trees(3, 4, "", lambda tree: iter([()]))
outsiders = over_ordered_trees(7, 9, "; each (u, i) and y outside", _with_outsider)
tree_broadcasts = over_ordered_trees(
    6, 7, "; each (u, i) and independent broadcast on T", _with_broadcast
)
glued_functions = over_ordered_trees(
    4, 6, "; each (u, i), and each f that obeys (C1) and (C2) on both parts", _with_glued_function
)


def trees_from_every_root(scale: Scale) -> Cases:
    n = scale.pick(6, 9)
    items = ((RootedTree(T, r),) for T in TREES.up_to(n) for r in T)
    return Cases("exhaustive", f"every tree with at most {n} vertices, from every root", items)


def single_entries(scale: Scale) -> Cases:
    """Entries of a join, with the definition's tables of the two parts at hand."""
    n, count, random = scale.pick(8, 10), scale.pick(6, 40), scale.random("entries")

    def items() -> Iterator[Case]:
        for order in range(2, n + 1):
            for _ in range(count):
                tree = RootedTree(random.choice(TREES.of_order(order)), random.randrange(order))
                u, i = random.choice(list(_joins(tree)))
                beta, P = beta_by_definition(tree, u, i), pairs(order)
                value = random.choice(np.unique(beta).tolist())  # most entries are 0
                row, column = random.choice(np.argwhere(beta == value).tolist())
                yield tree, u, i, P[row], P[column]

    return Cases("sampled", f"{count} seeded entries for each order from 2 to {n}", items())


@shared
def beta_by_definition(tree: RootedTree, u: Vertex, i: int) -> NDArray[np.int8]:
    """A table serves several cases."""
    return compatible.beta(tree, u, i)
