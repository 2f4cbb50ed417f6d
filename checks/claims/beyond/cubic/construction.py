"""The graphs H' and G of our reduction, and what our code says of their vertices."""

import networkx as nx

from bcast.cubic.codes import perfect_codes
from bcast.cubic.gadgets import CHAMFERED_CUBE, K4, Gadget
from bcast.cubic.reduction import construct
from bcast.definitions import Graph
from bcast.paper.planar import is_planar
from checks.cases.cubic import BRIDGED, PLAIN_CUBE, PRISM, TWO_STATES, sources, sources_of_codes
from checks.claims.beyond.cubic.tools import is_cubic, is_triangle_free, traces
from checks.engine.claim import claim
from checks.engine.trial import all_of, assume, equal, hit, show

WHERE = "Cubic graphs, the construction"

_NO_EDGE = Gadget("the chamfered cube", CHAMFERED_CUBE.edges, a=19, b=0)
_K33 = Gadget("K₃,₃", tuple(nx.complete_bipartite_graph(3, 3).edges), a=0, b=3)


@claim(
    "cubic.structure",
    where=WHERE,
    title="$G$ is connected and cubic, has no triangle, and is not bipartite",
    statement="Let $H$ be a connected cubic graph. If it is bipartite, splice $K_4$ into one edge; "
    "call the result $H'$. Splice the chamfered cube into every edge of $H'$ to get $G$. Then $G$ "
    "is connected and cubic, has no triangle, and is not bipartite.",
    idea="$H'$ has an odd cycle, and each of its edges becomes a path of length 5 through a "
    "bipartite gadget.",
    coq=["Cubic.Theorems.cubic_lemma_C", "Cubic.Theorems.cubic_bipartite_test"],
    cases=sources,
    wrong={
        "$ab$ may be a bridge": {"gadget": BRIDGED},
        "$ab$ need not be an edge": {"gadget": _NO_EDGE},
        "$K_4$ will do for every edge": {"gadget": K4},
        "a bipartite $H$ needs no $K_4$": {"odd": None},
    },
    reach=["H is bipartite", "H is not bipartite"],
)
def structure(H: Graph, *, gadget: Gadget = CHAMFERED_CUBE, odd: Gadget | None = K4) -> bool:
    hit("H is bipartite" if nx.is_bipartite(H) else "H is not bipartite")
    G = construct(H, gadget, odd).G
    return all_of(
        connected=nx.is_connected(G),
        cubic=is_cubic(G),
        no_triangle=is_triangle_free(G),
        not_bipartite=not nx.is_bipartite(G),
    )


@claim(
    "cubic.order",
    where=WHERE,
    title="$G$ has 49 times as many vertices as $H'$",
    statement="For a connected cubic $H$ of order $n$, the graph $G$ has $49(n + 4)$ vertices if "
    "$H$ is bipartite, and $49n$ otherwise.",
    idea="There are three edges for every two vertices, and each gains 32 vertices. So $G$ grows "
    "linearly with $H$, as a polynomial reduction needs.",
    coq=["Cubic.Theorems.cubic_lemma_C"],
    cases=sources,
    wrong={
        "the gadget is the plain cube": {"gadget": PLAIN_CUBE},
        "a bipartite $H$ gets no $K_4$": {"odd": None},
    },
)
def order(H: Graph, *, gadget: Gadget = CHAMFERED_CUBE, odd: Gadget | None = K4) -> bool:
    return equal(len(construct(H, gadget, odd).G), 49 * (len(H) + 4 * nx.is_bipartite(H)))


@claim(
    "cubic.planar",
    where=WHERE,
    title="$G$ is planar if $H$ is",
    statement="If the connected cubic graph $H$ is planar, so is $G$.",
    idea="Draw a gadget with $ab$ on its outer face. Without that edge, it fits into a thin strip "
    "along the edge $uv$.",
    coq=["Cubic.Theorems.cubic_planar"],
    cases=sources,
    wrong={
        "$H$ need not be planar": {"planar": False},
        "the gadget may be $K_{3,3}$": {"gadget": _K33},
    },
    reach=["with K₄", "without K₄"],
)
def stays_planar(H: Graph, *, planar: bool = True, gadget: Gadget = CHAMFERED_CUBE) -> bool:
    assume(is_planar(H) or not planar)
    hit("with K₄" if nx.is_bipartite(H) else "without K₄")
    return is_planar(construct(H, gadget).G)


@claim(
    "cubic.codes",
    where=WHERE,
    title="The perfect codes of $G$ are those of $H$, extended",
    statement="For a connected cubic $H$, every perfect code of $H$ extends to one of $G$, and "
    "every perfect code of $G$ restricts to one of $H$.",
    idea="The proof of Lemma B shows this for each splice. In the check, CP-SAT finds the codes of "
    "$G$ without knowing of gadgets.",
    uses=["cubic.lemma-b", "cubic.gadgets"],
    cases=sources_of_codes,
    wrong={
        "the gadget needs no code that avoids $a$ and $b$": {"gadget": TWO_STATES},
        "$K_{3,3}$ may take the place of $K_4$": {"odd": _K33},
        "codes restrict if the gadget is a prism": {"gadget": PRISM, "extends": False},
    },
    reach=["H has a perfect code", "H has none"],
)
def codes(
    H: Graph, *, gadget: Gadget = CHAMFERED_CUBE, odd: Gadget = K4, extends: bool = True
) -> bool:
    of_H, of_G = set(perfect_codes(H)), traces(construct(H, gadget, odd).G, range(len(H)))
    hit("H has a perfect code" if of_H else "H has none")
    show(codes_of_H=sorted(map(sorted, of_H)), restrictions=sorted(map(sorted, of_G)))
    return all_of(codes_extend=of_H <= of_G or not extends, codes_restrict=of_G <= of_H)


@claim(
    "cubic.roles",
    where="Cubic graphs, our code",
    title="The roles that our code gives to the vertices",
    statement="Our code lists the vertices of $H$ first, then those of $K_4$, then 32 for each "
    "edge $uv$ of $H'$, and gives each its role. The 32 are a chamfered cube without $ab$, joined "
    "to the rest by $ub$ and $av$ alone.",
    idea="So the code builds the graph of the proof, and a user can find $H$ in it.",
    cases=sources,
    wrong={
        "the joins are $ua$ and $bv$": {"at_u": CHAMFERED_CUBE.a, "at_v": CHAMFERED_CUBE.b},
        "the vertices of $K_4$ count as original": {"added": "original"},
        "the gadgets begin one place later": {"gap": 1},
    },
)
def roles(
    H: Graph,
    *,
    at_u: int = CHAMFERED_CUBE.b,
    at_v: int = CHAMFERED_CUBE.a,
    added: str = "k4",
    gap: int = 0,
) -> bool:
    R, n = construct(H), len(H)
    inner = [edge for edge in CHAMFERED_CUBE.edges if set(edge) != {at_u, at_v}]
    edges = []
    for (u, v), copy in R.gadget.items():
        edges += [(u, copy[at_u]), (copy[at_v], v), *((copy[y], copy[z]) for y, z in inner)]
    listed = ["original"] * n + [added] * (len(R.H_prime) - n) + ["gadget"] * 32 * len(R.gadget)
    in_gadgets = [x for u, v in sorted(map(sorted, R.H_prime.edges)) for x in R.gadget[u, v]]
    return all_of(
        roles=[R.role[x] for x in range(len(R.G))] == listed,
        numbers=in_gadgets == list(range(len(R.H_prime) + gap, len(R.G))),
        edges=nx.utils.edges_equal(edges, R.G.edges),
    )
