"""Section 2, last part: the whole map, the identity α_b(G) = α(H) + 45n/2, and Theorem 1.1."""

from itertools import islice

from bcast.definitions import Broadcast, Graph, is_independent_set, weight
from bcast.paper.hardness import Proof
from bcast.paper.reduction import GADGET, Gadget
from checks.cases.broadcasts import broadcasts
from checks.cases.reductions import (
    rebuilt,
    smallest_reductions,
    solvable_reductions,
)
from checks.claims.optima import alpha, alpha_b
from checks.claims.paper.trading import KINDS, kind
from checks.engine.claim import cited, claim
from checks.engine.trial import all_of, equal, hit, show

# A wrong gadget with the same α(G) and a larger α_b(G), so only α_b itself can reject it.
LOUD_GADGET = Gadget(subdivisions=6, stars_on_original=0, stars_on_subdivision=1, leaves=2)
LOUD = r"each edge gets six new vertices with one $K_{1,2}$ each, which keeps $\alpha(G)$"


def identity_holds(H: Graph, G: Graph, constant: int, *, reductions: bool) -> bool:
    independence = alpha(G)
    return all_of(
        no_broadcast_beats_a_set=equal(alpha_b(G, reductions=reductions), independence),
        the_count=equal(independence, alpha(H) + constant * len(H) // 2),
    )


@claim(
    "hardness.union",
    where="Section 2, end",
    title="The sets $I(x)$ form one large independent set",
    statement="For an independent broadcast in normal form, the sets $I(x)$ are disjoint, and "
    "their union is an independent set with at least as many vertices as the broadcast weighs.",
    idea=r"So no broadcast beats a largest independent set: $\alpha_b(G) \le \alpha(G)$.",
    proof="For the values 4, 5 and 6 or more, $I(x')$ lies within 2, 5 and "
    r"$\lfloor f(x')/2 \rfloor + 2$ of $x'$. For the value 4 its neighbours lie within 3. For "
    "the others they are the centres of its leaves, which lie within the same bounds. So "
    "$I(x')$ and all its neighbours hear $x'$, as they plainly do for the value 1.\n\n"
    r"Suppose that $I(x)$ and $I(x')$ meet, and let $f(x) \le f(x')$. If $f(x) = 1$, then $x$ "
    "lies in $I(x')$, and so hears $x'$. If both values are 4 or 5, then $x$ and $x'$ hang "
    "from the same vertex of $H$, because a subdivision vertex has only one neighbour in $H$; "
    "so they are 2 apart. If only $f(x')$ is 6 or more, its path comes within 3 steps of $x$, "
    r"and the distance is at most $\lfloor f(x')/2 \rfloor + 3 \le f(x')$. If both are 6 or "
    "more, their paths share a vertex, and the distance is at most "
    r"$\lfloor f(x)/2 \rfloor + \lfloor f(x')/2 \rfloor \le f(x')$. Each case contradicts (B2)."
    "\n\n"
    "Suppose that an edge joins the two sets. For values above 1 they hold only leaves and "
    "vertices of $H$, and no two of those are adjacent. So $f(x) = 1$, and $x$ is a neighbour "
    "of $I(x')$. It hears $x'$, which contradicts (B2) again. So the union is independent, and "
    "each $x$ brings at least $f(x)$ vertices of its own.",
    uses=[
        "hardness.I-independent",
        "hardness.I-size",
        "hardness.meet-one",
        "hardness.meet-middle",
        "hardness.meet-mixed",
        "hardness.meet-large",
        "hardness.meet-inequalities",
        "hardness.touch",
    ],
    coq=["Hardness.Theorems.hardness_union"],
    cases=broadcasts,
    wrong={
        "the paths are two steps longer": {"longer": 2},
        "the union has one vertex more than the weight": {"margin": 1},
        "each set is counted twice": {"copies": 2},
        "the centre of the star of $x$ is added": {"with_centre": True},
    },
    reach=[*KINDS, "two values above 1", "a centre broadcasts"],
)
def union(
    P: Proof,
    f: Broadcast,
    *,
    longer: int = 0,
    margin: int = 0,
    copies: int = 1,
    with_centre: bool = False,
) -> bool:
    normal = f if all(P.is_normal(x, f[x]) for x in f) else P.normalise(f)
    hit("two values above 1", sum(value > 1 for value in normal.values()) >= 2)
    hit("a centre broadcasts", any(P.role[x] == "centre" for x in normal))
    sets: list[frozenset[int]] = []
    for x, value in normal.items():
        hit(kind(value))
        sets += islice(P.choices_of_I(x, value + 2 * longer if value >= 6 else value), 1)
        if with_centre and value > 1:
            sets.append(frozenset(P.G[x]))
    chosen = set[int]().union(*sets)
    show(marked=chosen)
    return all_of(
        disjoint=len(chosen) == copies * sum(map(len, sets)),
        independent=is_independent_set(P.G, chosen),
        large=len(chosen) >= weight(normal) + margin,
    )


@claim(
    "hardness.map",
    where="Section 2, as a whole",
    title="From a broadcast on $G$ to an independent set of $H$",
    statement="The steps of the proof, run one after the other, turn an independent broadcast of "
    "weight $w$ on $G$ into an independent set of $H$ with at least $w - 45n/2$ vertices.",
    idea="Normalise, trade each $x$ for $I(x)$, keep the vertices of $H$, and drop one end of "
    "each edge that has both. The bound says something only when $w$ exceeds $45n/2$.",
    uses=["hardness.normal-form", "hardness.union", "hardness.alpha"],
    cases=broadcasts,
    wrong={"one vertex more": {"margin": 1}, "no vertex of $H$ is dropped": {"drop": False}},
    reach=["bound above 0", "bound above 0, with a value above 1", "a vertex was dropped"],
)
def whole_map(P: Proof, f: Broadcast, *, margin: int = 0, drop: bool = True) -> bool:
    in_G = P.independent_set_of_G(P.normalise(f))
    originals = {x for i, x in enumerate(P.H) if i in in_G}
    in_H = P.independent_set_of_H(in_G) if drop else originals
    bound = weight(f) - 45 * len(P.H) // 2
    hit("bound above 0", bound > 0)
    hit("bound above 0, with a value above 1", bound > 0 and max(f.values()) > 1)
    hit("a vertex was dropped", in_H != originals)
    return all_of(independent=is_independent_set(P.H, in_H), large=len(in_H) >= bound + margin)


@claim(
    "hardness.identity",
    where="Section 2",
    title="The identity behind the reduction",
    statement=r"$\alpha_b(G) = \alpha(G) = \alpha(H) + 45n/2$. Hence $\alpha(H) \ge k$ exactly "
    r"when $\alpha_b(G) \ge k + 45n/2$.",
    idea="The stars make loud vertices useless. CP-SAT solves for all three numbers to proved "
    "optimality. Its model moves values to leaves as the first step of the proof does, which is "
    "why the next claim repeats the check without that.",
    proof="Take an optimal broadcast on $G$ and bring it into normal form, which loses no "
    r"weight. The union of its sets $I(x)$ is an independent set with at least $\alpha_b(G)$ "
    r"vertices, so $\alpha_b(G) \le \alpha(G)$. Conversely, $G$ has more than one vertex, so "
    r"the value 1 on a largest independent set is a broadcast. Hence $\alpha_b(G) = \alpha(G)$, "
    r"and we have counted that $\alpha(G) = \alpha(H) + 45n/2$.",
    uses=[
        "hardness.normal-form",
        "hardness.union",
        "hardness.map",
        "hardness.alpha",
        "intro.lower-bound",
        "hardness.identity-unaided",
    ],
    coq=["Hardness.Theorems.hardness_identity", "Hardness.Theorems.hardness_decision"],
    cases=solvable_reductions,
    wrong={
        LOUD: {"gadget": LOUD_GADGET},
        "the constant is $44n/2$": {"constant": 44},
    },
)
def identity(P: Proof, *, gadget: Gadget = GADGET, constant: int = 45) -> bool:
    return identity_holds(P.H, rebuilt(P, gadget).G, constant, reductions=True)


@claim(
    "hardness.identity-unaided",
    where="Section 2",
    title="The identity, with no step of the proof in the solver",
    statement=r"$\alpha_b(G) = \alpha(G) = \alpha(H) + 45n/2$, where every vertex of $G$ may take "
    r"every value that (B1) allows.",
    idea="The model has only (B1), (B2), and the fact that balls of half the value are disjoint. "
    "This is the finite check of the identity that assumes the least.",
    uses=["beyond.half-balls"],
    cases=smallest_reductions,
    wrong={
        LOUD: {"gadget": LOUD_GADGET},
        "the constant is $44n/2$": {"constant": 44},
    },
)
def identity_unaided(P: Proof, *, gadget: Gadget = GADGET, constant: int = 45) -> bool:
    return identity_holds(P.H, rebuilt(P, gadget).G, constant, reductions=False)


theorem1 = cited(
    "theorem1",
    main=True,
    where="Theorem 1.1",
    title="NP-completeness for planar graphs of maximum degree 4",
    statement=r"Deciding $\alpha_b(G) \ge k$ is NP-complete, even if $G$ is a connected planar "
    r"graph of maximum degree 4.",
    idea="A broadcast is easy to check, and the reduction turns Independent Set into this problem.",
    proof="The problem is in NP: a broadcast on $n$ vertices is a list of $n$ numbers below "
    "$n$, and (B1) and (B2) can be tested from the distances.\n\n"
    "Take a connected planar cubic graph $H$ of order $n$, and a number $k$. Subdivide each "
    "edge twice to get $H'$. Join the centre of one star $K_{1,3}$ to each vertex of $H$, and "
    "those of two to each new vertex, to get $G$. This graph is connected and planar, has "
    r"$32n$ vertices and maximum degree 4, and $\alpha_b(G) = \alpha(H) + 45n/2$. So "
    r"$\alpha(H) \ge k$ exactly when $\alpha_b(G) \ge k + 45n/2$, and the first question is "
    "NP-hard.",
    uses=[
        "hardness.certificate",
        "hardness.independent-set",
        "hardness.order",
        "hardness.connected",
        "hardness.planar",
        "hardness.degree",
        "hardness.identity",
    ],
    given={
        "Independent Set is NP-complete on connected planar cubic graphs": (
            "hardness.independent-set"
        ),
        "G is built in polynomial time": None,
        "a broadcast is checked in polynomial time": "hardness.certificate",
    },
    reason="It rests on the NP-completeness of Independent Set, which the paper cites and no "
    "finite computation can test. Each step that the paper adds is checked as a claim of its own.",
)
