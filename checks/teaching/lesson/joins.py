"""Small tables W from their definition, so that the lesson's rule for a join can be tested."""

from functools import reduce
from itertools import combinations, product
from random import Random

import networkx as nx

from bcast.definitions import Distances, Graph, distances, weight
from bcast.solvers.tree import plain
from checks.results.common import Drawing
from checks.results.lesson import Deal, Join, PartTable, Values

SPAN = range(5)  # the values of a and of c that the lesson shows
DRAWS = 250  # trees, among which an exercise is chosen


def worked_example() -> Join:
    """The join that the text explains. Its four candidates all have different weights."""
    T = Graph([(0, 1), (1, 2), (0, 3), (3, 4), (4, 5), (0, 6), (6, 7), (6, 8), (8, 9)])
    return _join(T, children=[6], a=2)


def exercise(random: Random) -> Join:
    """A join that only the deal s = c, t = a wins, so that no sum of like entries gives it.

    A few answers are far more common than the others, so the answer is chosen first.
    """
    by_answer: dict[int, tuple[Graph, int]] = {}
    for _ in range(DRAWS):
        a = random.choice([1, 1, 1, 2, 2, 3])
        T = _three_legs(a, random)
        if nx.eccentricity(T, 0) in SPAN and (answer := _instructive_answer(T, a)):
            by_answer.setdefault(answer, (T, a))
    T, a = by_answer[random.choice(sorted(by_answer))]
    return _join(T, sorted(T[0])[:2], a)


def _three_legs(a: int, random: Random) -> Graph:
    """Random trees hardly ever have such a join. Part 2, the first two branches, needs a leaf at
    depth a beside a deeper branch, and part 1 needs a deeper branch."""
    T: Graph = nx.empty_graph(1)
    for length in (a, random.randint(a + 1, 4), random.randint(a + 1, 4)):
        nx.add_path(T, [0, *range(len(T), len(T) + length)])
    for x in range(len(T), random.randint(9, 13)):
        T.add_edge(random.randrange(x), x)
    return T


def _instructive_answer(T: Graph, a: int) -> int | None:
    """W(a, a + 1), if it makes a good exercise. The recurrence is quick enough for this search."""
    far = 2 * SPAN[-1]  # beyond every distance that matters

    def part(u: int, children: list[int], loudest: int) -> plain.Table:
        below = (part(v, [w for w in T[v] if w != u], far) for v in children)
        return reduce(plain.join, map(plain.seen_from_parent, below), plain.alone(loudest, far))

    children, c = sorted(T[0]), a + 1
    W1, W2 = part(0, children[2:], far), part(0, children[:2], 0)
    winner, others = W1[c][a] + W2[a][c], [W1[s][t] + W2[t][s] for s, t in [(a, a), (a, c), (c, c)]]
    alike = [W1[s][t] + W2[s][t] for s, t in product((a, c), repeat=2)]
    is_instructive = max(others) < winner < W1[a][c] + W2[a][c] and winner not in alike
    return winner if is_instructive else None


def _join(T: Graph, children: list[int], a: int) -> Join:
    """Part 2 is the branches of these children of 0. The entry (a, a + 1) has four deals."""
    dist, c = distances(T), a + 1
    branches = [x for x in sorted(T) if any(dist[v][x] < dist[0][x] for v in children)]
    first, second = (
        _table(dist, [x for x in sorted(T) if x not in branches]),
        _table(dist, branches),
    )
    deals = [
        Deal(s=s, t=t, first=first.W[s][t], second=second.W[t][s])
        for s, t in product((a, c), repeat=2)
    ]
    tree, joined = Drawing.of(T), _table(dist, sorted(T))
    return Join(tree=tree, first=first, second=second, joined=joined, a=a, c=c, deals=deals)


def _table(dist: Distances, vertices: list[int]) -> PartTable:
    """W of a part at the vertex 0, in a tree so large that (B1) is void."""
    depth = dist[0]
    sets = [
        S
        for size in range(len(vertices) + 1)
        for S in combinations(vertices, size)
        if all(dist[x][y] > 1 for x, y in combinations(S, 2))
    ]

    def loudest(x: int, S: tuple[int, ...], c: int) -> int:
        return min([depth[x] + c, *(dist[x][y] for y in S if y != x)]) - 1

    def best(a: int, c: int) -> Values:
        """Try each set of broadcasting vertices, with each of them as loud as it may be."""
        allowed = (S for S in sets if all(depth[x] >= a and depth[x] + c > 1 for x in S))
        return max(({x: loudest(x, S, c) for x in S} for S in allowed), key=weight)

    behind = [[best(a, c) for c in SPAN] for a in SPAN]
    return PartTable(
        vertices=vertices, W=[[weight(f) for f in row] for row in behind], behind=behind
    )
