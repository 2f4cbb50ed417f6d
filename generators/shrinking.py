"""Shrink a failing case by cutting vertices and chords out of its graph.

Hypothesis shrinks the choices that built a value. Here those are a recipe ("a lobster with 800
vertices"), and a case from the corpus has none, so the shrinking is done on the graph itself.
"""

from collections.abc import Callable, Container, Iterator
from itertools import combinations
from typing import NamedTuple

from generators.common import tree_of
from generators.parents import Chords, Parents, contracted, degrees, spanned

_THOROUGH_ORDER = 24  # up to here, also the quadratically many ways to lose a vertex or two


class Example(NamedTuple):
    """A connected graph as a spanning tree and its other edges. `salt` seeds any other choices."""

    parents: Parents
    chords: Chords = ()
    salt: int = 0


def shrink(case: Example, fails: Callable[[Example], bool]) -> Example:
    """A case that fails, and from which no single step leads to a smaller one that does.

    Every case for which `fails` returns True is the best so far.
    """
    tried = {(case.parents, case.chords)}
    while True:
        for parents, chords in _smaller(case.parents, case.chords):
            if parents and (parents, chords) not in tried:
                tried.add((parents, chords))
                if fails(candidate := Example(parents, chords, case.salt)):
                    case = candidate
                    break
        else:
            plain = Example(case.parents, case.chords)
            if plain == case or not fails(plain):
                return case
            case, tried = plain, {(case.parents, case.chords)}


def _smaller(parents: Parents, chords: Chords) -> Iterator[tuple[Parents, Chords]]:
    """Graphs with fewer vertices or fewer chords, the boldest cuts first."""
    n = len(parents)
    yield from (contracted(parents, chords, gone) for gone in _cuts(parents))
    yield from ((parents, chords[:i] + chords[i + 1 :]) for i in range(len(chords)))
    if n <= _THOROUGH_ORDER:
        yield from (contracted(parents, chords, pair) for pair in combinations(range(n), 2))
        for v in range(n):
            rest, rest_chords = contracted(parents, chords, {v})
            G = tree_of(rest)
            G.add_edges_from(rest_chords)
            yield from (spanned(G, root) for root in range(n - 1))


def _cuts(parents: Parents) -> Iterator[Container[int]]:
    """In preorder, a run of labels is a subtree, a stretch of a path, or a bunch of siblings."""
    n = length = len(parents)
    leaves = {v for v, degree in enumerate(degrees(parents)) if degree == 1}
    while length > 1:
        length = (length + 1) // 2
        yield from (range(max(0, end - length), end) for end in range(n, 0, -length))
        if length >= len(leaves) > length // 2:
            yield leaves
    yield leaves
    size = [1] * n
    for v in range(n - 1, 0, -1):
        size[parents[v]] += size[v]
    yield from (range(v, v + size[v]) for v in range(1, n) if size[v] > 1)
