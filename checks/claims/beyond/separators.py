"""Not in the paper: the states at a separator, on which our method for treewidth rests."""

from collections.abc import Iterator
from itertools import combinations

import networkx as nx
import numpy as np

from bcast.definitions import B2, Broadcast, Graph, all_broadcasts, distances, weight
from bcast.solvers.treewidth.states import States, compatible, moved, united
from checks.cases.lists import CONNECTED
from checks.engine.claim import Case, Cases, Scale, claim
from checks.engine.trial import all_of


def separations(scale: Scale) -> Cases:
    """A graph, a set S, one component P of the rest, and all the vertices outside P."""
    n = scale.pick(5, 7)

    def items() -> Iterator[Case]:
        for G in (*CONNECTED.up_to(n), nx.path_graph(8), nx.cycle_graph(8)):
            for S in (*combinations(G, 1), *combinations(G, 2)):
                for P in nx.connected_components(G.subgraph(set(G) - set(S))):
                    yield G, list(S), sorted(P)

    text = f"every connected graph with at most {n} vertices, and the path and cycle with 8"
    return Cases("exhaustive", f"{text}; every part that one or two vertices cut off", items())


def states_of(G: Graph, broadcasts: list[Broadcast], S: list[int]) -> States:
    """The states of the broadcasts at S, from the definitions of a and r."""
    dist, far = distances(G), len(G)
    a = [[min((dist[x][s] for x in f), default=far) for f in broadcasts] for s in S]
    r = [[max([-1, *(f[x] - dist[x][s] for x in f)]) for f in broadcasts] for s in S]
    return States(S, np.array(a), np.array(r), np.array([weight(f) for f in broadcasts]), far)


def same(one: States, two: States) -> bool:
    return all(map(np.array_equal, (one.a, one.r, one.weight), (two.a, two.r, two.weight)))


@claim(
    "beyond.separator",
    where="Bounded treewidth",
    title="Two numbers for each vertex of a separator",
    statement=r"Let $S$ separate a part $P$ from the rest. For a broadcast on one side, let $a(s)$ "
    r"be the distance from $s$ to its nearest vertex, and $r(s)$ the largest "
    r"$f(x) - \mathrm{dist}(x,s)$, or $-1$ if that is more. Broadcasts on the two sides go "
    r"together exactly if $r_1(s) < a_2(s)$ and $r_2(s) < a_1(s)$ for all $s$ in $S$. Their union "
    r"has the least $a$ and the largest $r$. The numbers at $S$ determine those at every vertex "
    r"outside $P$.",
    idea="Every path that leaves $P$ passes through $S$. The check takes $a$ and $r$ from their "
    "definitions, for all broadcasts on both sides.",
    cases=separations,
    wrong={
        "one vertex of the separator is enough": {"tested": 1},
        "the union has the numbers of its first half": {"first_only": True},
        "every step out of the part is one longer": {"longer": 1},
    },
)
def separator(
    G: Graph,
    S: list[int],
    P: list[int],
    *,
    tested: int | None = None,
    first_only: bool = False,
    longer: int = 0,
) -> bool:
    dist, rest = distances(G), [v for v in G if v not in P]
    inside, outside = list(all_broadcasts(dist, P)), list(all_broadcasts(dist, rest))
    fit = np.array([[B2(dist, {**f, **g}) for g in outside] for f in inside])
    by_rule = compatible(states_of(G, inside, S[:tested]), states_of(G, outside, S[:tested]))

    i, j = np.nonzero(fit)
    one, two = states_of(G, inside, S), states_of(G, outside, S)
    union = one.only(i) if first_only else united(one.only(i), two.only(j))
    unions: list[Broadcast] = [{**inside[x], **outside[y]} for x, y in zip(i, j, strict=True)]

    matrix = np.array([[dist[v][w] + longer for w in range(len(G))] for v in range(len(G))])
    return all_of(
        going_together=np.array_equal(by_rule, fit),
        the_union=same(union, states_of(G, unions, S)),
        moving=same(moved(one, rest, matrix), states_of(G, inside, rest)),
    )
