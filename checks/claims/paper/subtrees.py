"""Section 3, first part: the subtrees T(u, i), and how the outside bounds the values inside."""

import networkx as nx

from bcast.definitions import B2, Broadcast, Vertex, distances
from bcast.paper.bounds import g, imposed, in_range, lemma_3_1
from bcast.paper.subtrees import RootedTree
from checks.cases.rooted import outsiders, rooted_trees, subtrees, tree_broadcasts
from checks.engine.claim import INTEGERS, claim
from checks.engine.trial import all_of, assume, equal, hit, show


def restricted(f: Broadcast, vertices: list[Vertex]) -> Broadcast:
    return {x: f[x] for x in f if x in vertices}


def largest_value(f: Broadcast, dist: Broadcast, cap: int) -> int:
    """The most that (B2) allows a vertex with these distances to the broadcasting ones."""
    return max(k for k in range(cap + 1) if k == 0 or all(dist[y] > max(k, f[y]) for y in f))


@claim(
    "trees.boundary",
    where="Section 3",
    title="A subtree meets the rest only at $u$",
    statement="$T(u,i)$ is a tree made of $u$ and $i$ whole components of $T - u$. So every edge "
    "that leaves it starts at $u$, and $T(u,0)$ is $u$ alone.",
    idea="All that the inside and the outside can know of each other passes through $u$.",
    coq=[
        "Trees.Theorems.subtree_boundary",
        "Trees.Theorems.subtree_is_tree",
        "Trees.Theorems.ith_child_exists",
    ],
    cases=subtrees,
    wrong={
        "the descendants of the children are left out": {"depth": 1},
        "there are $i + 1$ components": {"more": 1},
        "no edge leaves it": {"from_u": False},
    },
)
def boundary(
    tree: RootedTree,
    u: Vertex,
    i: int,
    *,
    depth: float = float("inf"),
    more: int = 0,
    from_u: bool = True,
) -> bool:
    inside = {x for x in tree.V(u, i) if tree.dist[u][x] <= depth}
    show(marked=inside)
    components = nx.connected_components(tree.T.subgraph(set(tree.T) - {u}))
    whole = [component for component in components if component <= inside]
    leaving = nx.edge_boundary(tree.T, inside)
    return all_of(
        whole_components=(len(whole), inside) == (i + more, {u}.union(*whole)),
        leaving_edges={x for x, _ in leaving} <= ({u} if from_u else set()),
    )


@claim(
    "trees.count",
    where="Section 3",
    title="There are only $O(n)$ subtrees",
    statement="The number of pairs $(u,i)$ is at most 1 plus the sum of all degrees. In fact it "
    "is exactly that, which is $2n - 1$.",
    idea="There is one for each vertex and one for each edge.",
    coq=["Trees.Theorems.subtree_count"],
    cases=rooted_trees,
    wrong={"the sum of the degrees alone": {"extra": 0}, "that is $2n$": {"less": 0}},
)
def count(tree: RootedTree, *, extra: int = 1, less: int = 1) -> bool:
    found = len(set(tree.subtrees()))
    return all_of(
        by_degrees=equal(found, extra + sum(d for _, d in tree.T.degree)),
        by_order=equal(found, 2 * tree.n - less),
    )


@claim(
    "trees.restriction",
    where="Section 3, (C1) and (C2)",
    title="Restrictions obey (C1) and (C2)",
    statement="An independent broadcast on $T$, restricted to $T(u,i)$, obeys (C1) and (C2): "
    "they are (B1) and (B2) with eccentricities and distances taken in $T$.",
    idea="A part of a broadcast need not be a broadcast of the part, whose eccentricities are "
    "smaller.",
    coq=["Trees.Theorems.restriction"],
    cases=tree_broadcasts,
    wrong={
        "eccentricities are taken in the subtree": {"local": True},
        "(C2) holds with a step to spare": {"spare": 1},
    },
)
def restriction(
    tree: RootedTree, u: Vertex, i: int, f: Broadcast, *, local: bool = False, spare: int = 0
) -> bool:
    inside = tree.V(u, i)
    show(marked=inside)
    part = restricted(f, inside)
    dist = distances(tree.T.subgraph(inside)) if local else tree.dist
    return all_of(
        C1=all(any(dist[x][y] >= part[x] for y in dist) for x in part),
        C2=all(dist[x][y] > part[x] + spare for x in part for y in part if x != y),
    )


@claim(
    "trees.g-arithmetic",
    where="Section 3, (2)",
    title="Where $g$ comes from",
    statement=r"Let $y$ have the value $k \ge 1$ at distance $a$ from $u$, and let $x$ be at "
    r"distance $d$ from $u$ and $a + d$ from $y$. Then (B2) allows $x$ the value $v$ exactly "
    r"when $v \le g_{(k-a,k)}(d)$. Here $g_{(p,q)}(d)$ is 0 for $d \le p$, and $d - p + q - 1$ "
    r"otherwise.",
    idea="Within earshot of $y$, $x$ must be silent. Beyond, it may be as loud as it likes so "
    "long as $y$ does not hear it.",
    cases=INTEGERS,
    wrong={"$p$ is one less": {"shift": 1}},
)
def g_arithmetic(k: int, a: int, d: int, v: int, *, shift: int = 0) -> bool:
    assume(k >= 1 and a >= 0 and d >= 0 and v >= 0)
    return (v == 0 or a + d > max(v, k)) == (v <= g(imposed(k, a + shift), d))


@claim(
    "trees.g",
    where="Section 3, (2)",
    title="One outside vertex bounds the inside by $g$",
    statement=r"Let $y$ broadcast outside $T(u,i)$, and put $p = f(y) - \mathrm{dist}(u,y)$ and "
    r"$q = f(y)$. For $x$ inside, $\mathrm{dist}(x,y) = \mathrm{dist}(u,x) + \mathrm{dist}(u,y)$, "
    r"and (B2) holds for $x$ and $y$ exactly when $f(x) \le g_{(p,q)}(\mathrm{dist}(u,x))$.",
    idea="Every path from the inside to $y$ runs through $u$.",
    uses=["trees.boundary", "trees.g-arithmetic"],
    coq=["Trees.Theorems.one_outsider"],
    cases=outsiders,
    wrong={
        "distances are measured from the root": {"from_root": True},
        "$p$ is one less": {"shift": 1},
        "the distances add up to one more": {"extra": 1},
    },
)
def g_on_trees(
    tree: RootedTree,
    u: Vertex,
    i: int,
    y: Vertex,
    *,
    from_root: bool = False,
    shift: int = 0,
    extra: int = 0,
) -> bool:
    d = tree.dist[tree.r if from_root else u]
    for x in tree.V(u, i):
        for k in range(1, tree.ecc[y] + 1):
            bound = g(imposed(k, d[y] + shift), d[x])
            show(x=x, f={y: k}, marked=[x], g=bound)
            allowed = B2(tree.dist, {y: k, x: bound}) and not B2(tree.dist, {y: k, x: bound + 1})
            if not all_of(the_bound=allowed, distances=tree.dist[x][y] == d[x] + d[y] + extra):
                return False
    return True


@claim(
    "trees.pair-range",
    where="Section 3, after (2)",
    title="The pairs stay in a small range",
    statement=r"Let $y$ broadcast outside, with $p = f(y) - \mathrm{dist}(u,y)$ and $q = f(y)$. "
    "Then $q$ is positive, and $|p|$ and $q$ are at most the diameter of "
    "$T$, which is at most $n$.",
    idea="This is what keeps the table polynomial. The number $p$ can be negative, as the wrong "
    "variant shows. Two bounds are not tight: $|p|$ stays below the diameter, and the diameter "
    "below $n$.",
    coq=["Trees.Theorems.pair_range", "Trees.Theorems.diameter_exists"],
    cases=outsiders,
    wrong={
        "$p$ is never negative": {"may_be_negative": False},
        "$|p|$ is at most the diameter less 2": {"spare": 2},
        "the diameter is at most $n - 2$": {"less": 2},
    },
    reach=["p negative"],
)
def pair_range(
    tree: RootedTree,
    u: Vertex,
    i: int,
    y: Vertex,
    *,
    may_be_negative: bool = True,
    spare: int = 0,
    less: int = 0,
) -> bool:
    diameter = max(tree.ecc.values())
    found = [imposed(k, tree.dist[u][y]) for k in range(1, tree.ecc[y] + 1)]
    hit("p negative", sum(p < 0 for p, _ in found))
    show(pairs=found)
    highest = diameter - spare
    lowest = -highest if may_be_negative else 0
    return all_of(
        the_pairs=all(in_range(pair, diameter) and lowest <= pair[0] <= highest for pair in found),
        the_diameter=diameter <= tree.n - less,
    )


@claim(
    "trees.encoding",
    where="Section 3, after Lemma 3.1",
    title="One pair says all that one side imposes on the other",
    statement="If some vertex outside $T(u,i)$ broadcasts, the bounds that the outside puts on the "
    "inside are $g$ of a single pair in range, as a function of the distance from $u$. The same "
    "holds with inside and outside exchanged.",
    idea="Each broadcasting vertex imposes one $g$, and their minimum is again a $g$. The "
    "range is not tight: on the trees tried, the one for $n - 1$ would do.",
    uses=["trees.g", "trees.pair-range", "lemma1"],
    coq=["Trees.Theorems.encoding_inwards", "Trees.Theorems.encoding_outwards"],
    cases=tree_broadcasts,
    wrong={
        "the loudest vertex alone decides": {"loudest_only": True},
        "the pair is in range for $n - 2$": {"less": 2},
    },
    reach=["inwards", "outwards"],
)
def encoding(
    tree: RootedTree, u: Vertex, i: int, f: Broadcast, *, loudest_only: bool = False, less: int = 0
) -> bool:
    inside, d = tree.V(u, i), tree.dist[u]
    outside = [x for x in tree.T if x not in inside]
    assume(f and outside)
    for name, senders, hearers in (("inwards", outside, inside), ("outwards", inside, outside)):
        if part := restricted(f, senders):
            hit(name)
            used = [max(part, key=part.__getitem__)] if loudest_only else part
            pair = lemma_3_1(*(imposed(f[y], d[y]) for y in used))
            show(direction=name, pair=pair, marked=inside)
            bounds = ((g(pair, d[x]), largest_value(part, tree.dist[x], tree.n)) for x in hearers)
            same = all(ours == true for ours, true in bounds)
            if not all_of(in_range=in_range(pair, tree.n - less), the_bounds=same):
                return False
    return True
