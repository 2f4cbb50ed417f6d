"""Lemma C: G is wide. N(r) is the number of vertices within distance r of x."""

from dataclasses import replace
from math import inf

import networkx as nx

from bcast.cubic.gadgets import CHAMFERED_CUBE, Gadget
from bcast.cubic.reduction import construct
from bcast.cubic.wide import ball_sizes, half_ball_sizes, least_ball_sizes
from bcast.definitions import Graph
from checks.cases.cubic import PLAIN_CUBE, radii, short_and_long_sources, small_graphs, sources
from checks.claims.beyond.cubic.tools import is_wide, thin_spots
from checks.engine.claim import INTEGERS, claim
from checks.engine.trial import all_of, assume, equal, hit, show

WHERE = "Cubic graphs, Lemma C"

TABLE = (1, 4, 9, 16, 22, 28, 31, 33, 35, 39, 47, 61, 75, 87, 95, 97)  # and 97 from then on


@claim(
    "cubic.vertex-count",
    where=WHERE,
    title="Counting vertices is enough",
    statement=r"Let $N(r)$ vertices of a connected cubic graph lie within distance $r$ of $x$. For "
    r"$1 \le k \le \mathrm{ecc}(x)$, the half-ball of $k$ at $x$ holds at least "
    r"$2N(\lfloor k/2 \rfloor) + N(\lfloor (k+1)/2 \rfloor)$ half-edges.",
    idea="It holds all three half-edges at each vertex within $k/2$. For odd $k$ it also holds one "
    "at each vertex one step further out: the one that points towards $x$.",
    cases=small_graphs,
    wrong={"it holds two half-edges at the vertices further out": {"outer": 2}},
)
def vertex_count(G: Graph, *, outer: int = 1) -> bool:
    for x in G:
        sizes = half_ball_sizes(G, x)
        N = ball_sizes(G, x, len(sizes))
        for k in range(1, len(sizes)):
            if sizes[k] < (3 - outer) * N[k // 2] + outer * N[(k + 1) // 2]:
                show(marked=[x], k=k, half_edges=sizes[k])
                return False
    return True


@claim(
    "cubic.four-per-step",
    where=WHERE,
    title="$N(r) > 4r$ gives more than $6k$ half-edges",
    statement=r"If integers have $N(r) > 4r$ for $r = \lfloor k/2 \rfloor$ and for "
    r"$r = \lfloor (k+1)/2 \rfloor$, then "
    r"$2N(\lfloor k/2 \rfloor) + N(\lfloor (k+1)/2 \rfloor) > 6k$.",
    idea="For odd $k$ the rounding costs 2, and the three strict inequalities gain 3.",
    cases=INTEGERS,
    wrong={r"$N(r) \ge 4r$ is enough": {"margin": 0}},
)
def four_per_step(k: int, inner: int, outer: int, *, margin: int = 1) -> bool:
    assume(inner >= 4 * (k // 2) + margin and outer >= 4 * ((k + 1) // 2) + margin)
    return 2 * inner + outer > 6 * k


@claim(
    "cubic.territories",
    where=WHERE,
    title="Each vertex of $H'$ has a territory of 49 vertices",
    statement="The territory of a vertex $p$ of $H'$ is $p$ with the nearer half of each of its "
    "three gadgets. For a connected cubic $H$, the territories partition $G$. Each has 49 "
    "vertices, all within 7 of $p$, and neighbours in $H'$ are at most 5 apart in $G$.",
    idea="A mirror cuts the gadget into a half with $a$ and a half with $b$.",
    cases=sources,
    wrong={
        "both ends may take the half with $b$, within 8": {"at_v": range(16), "radius": 8},
        "a territory has 48 vertices": {"size": 48},
        "a territory lies within 6": {"radius": 6},
        "neighbours are at most 4 apart": {"apart": 4},
    },
)
def territories(
    H: Graph, *, at_v: range = range(16, 32), size: int = 49, radius: int = 7, apart: int = 5
) -> bool:
    R = construct(H)
    territory = {p: [p] for p in R.H_prime}
    for (u, v), copy in R.gadget.items():
        territory[u] += [copy[y] for y in range(16)]
        territory[v] += [copy[y] for y in at_v]
    dist = {p: nx.single_source_shortest_path_length(R.G, p, cutoff=8) for p in territory}
    return all_of(
        partition=sorted(x for own in territory.values() for x in own) == sorted(R.G),
        size=all(len(own) == size for own in territory.values()),
        radius=all(dist[p].get(x, inf) <= radius for p in territory for x in territory[p]),
        neighbours=all(dist[p].get(q, inf) <= apart for p, q in R.H_prime.edges),
    )


@claim(
    "cubic.table",
    where=WHERE,
    title=r"The table for $r \le 18$",
    statement="Count only a vertex $p$ of $H'$ and its three gadgets, by walks inside them. Over "
    r"all $x$ in the territory of $p$, the least $N(r)$ for $r = 0, 1, \dots$ is "
    f"{', '.join(map(str, TABLE[:-1]))}, and then {TABLE[-1]}. This exceeds $4r$ "
    r"for $2 \le r \le 18$.",
    idea="These 97 vertices are the same in every $G$, and by symmetry 17 positions of $x$ are "
    "enough. So this finite check covers every $H$.",
    cases=radii,
    wrong={
        "the plain cube has the same table": {"gadget": PLAIN_CUBE},
        "it does not matter which edge is $ab$": {"gadget": replace(CHAMFERED_CUBE, a=11)},
        "the table serves for every $r$": {"last": 30},
    },
)
def table(r: int, *, gadget: Gadget = CHAMFERED_CUBE, last: int = 18) -> bool:
    least = least_ball_sizes(gadget, r)[r]
    show(N=least)
    return all_of(
        entry=equal(least, TABLE[min(r, len(TABLE) - 1)]),
        exceeds_4r=least > 4 * r or not 2 <= r <= last,
    )


@claim(
    "cubic.large-radii",
    where=WHERE,
    title=r"The arithmetic for $r \ge 19$",
    statement=r"Let $r \ge 19$, $2r - 1 \le 14 + 5e$ and $j = \lfloor (r - 14)/5 \rfloor$. Then "
    r"$j \le e$, $14 + 5j \le r$ and $49(j + 1) > 4r$.",
    idea="Here $e$ is the eccentricity of $p$ in $H'$. So $H'$ has a vertex at each distance up to "
    "$j$ from $p$, and their $j + 1$ territories lie within $r$ of $x$. Two bounds are not "
    r"tight: even $j + 4 \le e$ holds, and 47 would do in place of 49.",
    cases=INTEGERS,
    wrong={
        r"from $r = 18$ on": {"first": 18},
        "(B1) is not needed": {"with_B1": False},
        "$j$ may be one larger": {"more": 1},
        r"$j + 5 \le e$": {"spare": 5},
        "46 in place of 49": {"size": 46},
    },
)
def large_radii(
    r: int,
    e: int,
    *,
    first: int = 19,
    with_B1: bool = True,
    more: int = 0,
    spare: int = 0,
    size: int = 49,
) -> bool:
    assume(r >= first and (not with_B1 or 2 * r - 1 <= 14 + 5 * e))
    j = (r - 14) // 5 + more
    return all_of(
        far_enough=j + spare <= e, inside=14 + 5 * j <= r, many_enough=size * (j + 1) > 4 * r
    )


@claim(
    "cubic.lemma-c",
    where=WHERE,
    title="$G$ is wide",
    statement="For every connected cubic $H$, the graph $G$ is wide.",
    idea="A small ball is large because the gadget is bulky, and a large ball holds whole "
    "territories. The check counts every half-ball of $G$ from the definition. On the graphs tried "
    "the bound is not tight: each half-ball holds at least $6k + 3$ half-edges.",
    uses=[
        "cubic.structure",
        "cubic.vertex-count",
        "cubic.four-per-step",
        "cubic.territories",
        "cubic.table",
        "cubic.large-radii",
    ],
    coq=["Cubic.Theorems.cubic_lemma_C"],
    cases=short_and_long_sources,
    wrong={
        "the plain cube will do as the gadget": {"gadget": PLAIN_CUBE},
        "the value 3 also holds more than $6k$": {"first": 3},
        "the half-balls hold more than $7k$": {"factor": 7},
    },
    reach=["values past the table"],
)
def lemma_c(H: Graph, *, gadget: Gadget = CHAMFERED_CUBE, factor: int = 6, first: int = 4) -> bool:
    G = construct(H, gadget).G
    if any(nx.descendants_at_distance(G, p, 2 * 18 + 1) for p in H):
        hit("values past the table")
    if is_wide(G, factor, first):
        return True
    show(vertex_value_and_half_edges=next(thin_spots(G, factor, first), None))
    return False
