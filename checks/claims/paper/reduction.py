"""Section 2, first part: membership in NP, the construction H → H' → G, and its counts."""

import networkx as nx

from bcast.convert import as_numbered
from bcast.definitions import B1, B2, Broadcast, Graph, distances
from bcast.paper.hardness import Proof
from bcast.paper.planar import is_planar
from bcast.paper.reduction import GADGET, Gadget, construct
from bcast.validate import violation_in
from checks.cases.graphs import functions_on_graphs
from checks.cases.reductions import rebuilt, reductions, solvable_reductions
from checks.claims.optima import alpha
from checks.engine.claim import INTEGERS, cited, claim, erratum
from checks.engine.trial import all_of, assume, equal, hit, show


@claim(
    "hardness.certificate",
    where="Section 2",
    title="A broadcast is a short certificate",
    statement=r"The values of an independent broadcast on $n$ vertices are below $n$, and one "
    r"breadth-first search accepts exactly the functions that obey (B1) and (B2).",
    idea="So the problem is in NP. The search starts from all broadcasting "
    "vertices at once; here it is held against the two conditions read literally.",
    uses=["intro.abstract"],
    cases=functions_on_graphs,
    wrong={
        "(B1) need not be tested": {"with_B1": False},
        "the values are below $n - 1$": {"less": 1},
    },
    reach=["accepted", "rejected"],
)
def certificate(G: Graph, f: Broadcast, *, with_B1: bool = True, less: int = 0) -> bool:
    dist, accepted = distances(G), violation_in(as_numbered(G), f) is None
    hit("accepted" if accepted else "rejected")
    literal = (B1(dist, f) or not with_B1) and B2(dist, f)
    return all_of(
        the_search=accepted == literal,
        small_values=not accepted or all(value < len(G) - less for value in f.values()),
    )


independent_set = cited(
    "hardness.independent-set",
    where="Section 2",
    title="The hard problem that we start from",
    statement=r"Deciding $\alpha(H) \ge k$ is NP-complete for connected planar cubic graphs $H$.",
    idea="The reduction passes this hardness on.",
    reason="The paper cites Garey and Johnson (1977) for it. We have not checked that their "
    "result covers exactly this class, and no finite computation can test it.",
)


@claim(
    "hardness.subdivision",
    where="Section 2",
    title=r"Subdividing twice adds one to $\alpha$ for each edge",
    statement=r"$H$ has $m = 3n/2$ edges, and $\alpha(H') = \alpha(H) + m$.",
    idea="The two new vertices on an edge give room for one more chosen vertex, unless both ends "
    "of the edge are chosen.",
    proof="Each vertex of $H$ has three edges and each edge two ends, so $2m = 3n$. Take an "
    "independent set of $H$. It holds at most one end of each edge, so one of the two new "
    "vertices on this edge has no chosen neighbour, and we add it. This gives "
    r"$\alpha(H') \ge \alpha(H) + m$."
    "\n\n"
    "Now take an independent set of $H'$. On each edge of $H$ it holds at most one new vertex, "
    "and none if it holds both ends. Go through the edges: if it holds a new vertex there, "
    "remove that, and if it holds both ends, remove one. At most $m$ vertices go, and the rest "
    "are independent in $H$.",
    coq=["Hardness.Theorems.hardness_subdivision"],
    cases=solvable_reductions,
    wrong={
        "each edge is subdivided once": {"gadget": Gadget(subdivisions=1)},
        "$m = 2n$": {"degree": 4},
    },
)
def subdivision(P: Proof, *, gadget: Gadget = GADGET, degree: int = 3) -> bool:
    m = P.H.number_of_edges()
    return all_of(
        edges=equal(2 * m, degree * len(P.H)),
        alpha=equal(alpha(rebuilt(P, gadget).H_prime), alpha(P.H) + m),
    )


@erratum(
    "hardness.star-printed",
    kind="slip",
    repair="hardness.order",
    where="Section 2, the construction",
    title=r"The star is $K_{1,3}$, not $K_{1,4}$",
    statement=r"With copies of the star $K_{1,4}$, the graph $G$ has $32n$ vertices.",
    idea=r"The text names $K_{1,4}$ and gives its order as 4, which is the order of $K_{1,3}$. "
    r"The figure and every count use $K_{1,3}$. Four leaves would give $39n$ vertices, $28n$ "
    r"endvertices and degree 5, which is the degree that the heading of the section names.",
    cases=reductions,
)
def star_as_printed(P: Proof) -> bool:
    return equal(len(construct(P.H, Gadget(leaves=4)).G), 32 * len(P.H))


@claim(
    "hardness.order",
    where="Section 2",
    title="$G$ has $32n$ vertices",
    statement=r"With stars $K_{1,3}$, and $H$ of order $n$, the graph $G$ has $32n$ vertices.",
    idea="$H'$ has $n + 3n$ vertices and carries $n + 6n$ stars of four vertices each. So $G$ "
    "grows linearly with $H$, as a polynomial reduction needs.",
    uses=["hardness.counts"],
    coq=["Hardness.Theorems.hardness_order"],
    cases=reductions,
    wrong={"one star on each subdivision vertex": {"gadget": Gadget(stars_on_subdivision=1)}},
)
def order(P: Proof, *, gadget: Gadget = GADGET) -> bool:
    return equal(len(rebuilt(P, gadget).G), 32 * len(P.H))


@claim(
    "hardness.connected",
    where="Section 2",
    title="$G$ is connected",
    statement="If $H$ is connected, so is $G$.",
    idea="Every new vertex is joined to an old one.",
    coq=["Hardness.Theorems.hardness_connected"],
    cases=reductions,
    wrong={"$H$ may be two copies of $K_4$": {"copies": 2}},
)
def connected(P: Proof, *, copies: int = 1) -> bool:
    return nx.is_connected(construct(nx.disjoint_union_all([P.H] * copies)).G)


@claim(
    "hardness.planar",
    where="Section 2",
    title="$G$ is planar",
    statement="If the connected cubic graph $H$ is planar, so is $G$.",
    idea="Subdividing edges and hanging trees from vertices makes no crossing.",
    proof="Take a plane drawing of $H$. Subdividing an edge adds one vertex and one edge, and "
    "makes the faces beside it longer. Adding a leaf adds one vertex and one edge too, and the "
    "face in which we put it walks out to the leaf and back. Neither step changes the number "
    "of faces, so Euler's formula goes on holding. Such steps lead from $H$ to $G$: a star is "
    "a leaf that then gets three leaves of its own.",
    coq=["Hardness.Theorems.hardness_planar"],
    cases=reductions,
    wrong={"any cubic $H$ will do, such as $K_{3,3}$": {"H": nx.complete_bipartite_graph(3, 3)}},
)
def planar(P: Proof, *, H: Graph | None = None) -> bool:
    if H is not None:
        P = Proof(construct(H))
        show(P=P)
    return is_planar(P.G)


@claim(
    "hardness.degree",
    where="Section 2",
    title="$G$ has maximum degree 4",
    statement="The largest degree in $G$ is 4.",
    idea="A vertex of $H$ has three edges and one star, a subdivision vertex has two of each, and "
    "a centre has three leaves and its attachment.",
    coq=["Hardness.Theorems.hardness_degree"],
    cases=reductions,
    wrong={"two stars on each vertex of $H$": {"gadget": Gadget(stars_on_original=2)}},
)
def maximum_degree(P: Proof, *, gadget: Gadget = GADGET) -> bool:
    return equal(max(degree for _, degree in rebuilt(P, gadget).G.degree), 4)


@claim(
    "hardness.endvertices",
    where="Section 2",
    title="$G$ has $21n$ endvertices",
    statement="Exactly $21n$ vertices of $G$ have degree 1.",
    idea="There are $7n$ stars with three leaves each.",
    uses=["hardness.counts"],
    coq=["Hardness.Theorems.hardness_endvertices"],
    cases=reductions,
    wrong={r"the stars are $K_{1,4}$": {"gadget": Gadget(leaves=4)}},
)
def endvertices(P: Proof, *, gadget: Gadget = GADGET) -> bool:
    return equal(sum(degree == 1 for _, degree in rebuilt(P, gadget).G.degree), 21 * len(P.H))


@claim(
    "hardness.counts",
    where="Section 2",
    title="The counts add up for every $n$",
    statement=r"If $n \ge 4$ and $2m = 3n$, the construction's numbers give $32n$ vertices and "
    r"$21n$ leaves, and $m + 21n = 45n/2$, which is therefore an integer.",
    idea="This is the arithmetic alone, on the constants from which the program builds $G$.",
    cases=INTEGERS,
    wrong={
        r"the stars are $K_{1,4}$": {"gadget": Gadget(leaves=4)},
        "$31n$ vertices": {"order": 31},
        "$20n$ leaves": {"ends": 20},
        "$44n/2$": {"constant": 44},
    },
)
def counts(
    n: int, m: int, *, gadget: Gadget = GADGET, order: int = 32, ends: int = 21, constant: int = 45
) -> bool:
    assume(n >= 4 and 2 * m == 3 * n)
    new = gadget.subdivisions * m
    stars = gadget.stars_on_original * n + gadget.stars_on_subdivision * new
    leaves = gadget.leaves * stars
    return all_of(
        vertices=n + new + stars + leaves == order * n,
        leaves=leaves == ends * n,
        constant=2 * (m + leaves) == constant * n,
    )


@claim(
    "hardness.peel",
    where="Section 2",
    title="Without the endvertices and their neighbours, $H'$ remains",
    statement="Some largest independent set of $G$ holds all the endvertices. Deleting them and "
    "their neighbours leaves $H'$.",
    idea="A chosen centre can be swapped for its leaves. What is left to choose lies in $H'$.",
    coq=["Hardness.Theorems.hardness_peel"],
    cases=solvable_reductions,
    wrong={
        "only the endvertices are deleted": {"with_neighbours": False},
        "some largest independent set holds all the centres": {"held": "centre"},
    },
)
def peel(P: Proof, *, with_neighbours: bool = True, held: str = "leaf") -> bool:
    def without(vertices: set[int], and_neighbours: bool = True) -> Graph:
        gone = vertices.union(*(P.G[x] for x in vertices if and_neighbours))
        return P.G.subgraph(set(P.G) - gone)

    rest = without({x for x, degree in P.G.degree if degree == 1}, with_neighbours)
    chosen = {x for x in P.G if P.role[x] == held}
    return all_of(
        a_largest_set=equal(len(chosen) + alpha(without(chosen)), alpha(P.G)),
        the_rest=set(rest) == set(P.H_prime) and nx.utils.edges_equal(rest.edges, P.H_prime.edges),
    )


@claim(
    "hardness.alpha",
    where="Section 2",
    title="The independence number of $G$",
    statement=r"$\alpha(G) = \alpha(H') + 21n = \alpha(H) + 45n/2$.",
    idea="Take all the leaves and a largest independent set of $H'$. Each of the three numbers "
    "is solved for on its own.",
    proof="There are $7n$ stars: one at each of the $n$ vertices of $H$, and two at each of "
    "the $3n$ subdivision vertices. An independent set of $G$ holds at most three vertices of "
    r"each star, and at most $\alpha(H')$ outside the stars. It can have both, since no leaf is "
    r"adjacent to $H'$. So $\alpha(G) = \alpha(H') + 21n$, and $\alpha(H') = \alpha(H) + 3n/2$.",
    uses=["hardness.subdivision", "hardness.endvertices", "hardness.peel", "hardness.counts"],
    coq=["Hardness.Theorems.hardness_alpha"],
    cases=solvable_reductions,
    wrong={
        "the stars have two leaves": {"gadget": Gadget(leaves=2)},
        "$20n$ in the middle": {"ends": 20},
        "$44n/2$ at the end": {"constant": 44},
    },
)
def alpha_of_G(P: Proof, *, gadget: Gadget = GADGET, ends: int = 21, constant: int = 45) -> bool:
    n, found = len(P.H), alpha(rebuilt(P, gadget).G)
    return all_of(
        first_equation=equal(found, alpha(P.H_prime) + ends * n),
        second_equation=equal(found, alpha(P.H) + constant * n // 2),
    )


@claim(
    "hardness.L",
    where="Section 2",
    title="The sets $L(x)$",
    statement="For $x$ in $H'$, let $L(x)$ be the endvertices at distance 2 from $x$. It has 3 "
    "vertices if $x$ is in $H$, and 6 otherwise. Each endvertex lies in exactly one such set.",
    idea="They are the leaves of the one or two stars that hang from $x$.",
    coq=["Hardness.Theorems.hardness_L"],
    cases=reductions,
    wrong={
        "the distance is 3": {"distance": 3},
        "all the sets have 3 vertices": {"larger": 3},
        "the vertices of $H$ alone cover the endvertices": {"only_H": True},
    },
)
def leaf_sets(P: Proof, *, distance: int = 2, larger: int = 6, only_H: bool = False) -> bool:
    ends = {x for x, degree in P.G.degree if degree == 1}
    covering = range(len(P.H)) if only_H else P.H_prime
    return all_of(
        definition=all(
            set(P.L[x]) == nx.descendants_at_distance(P.G, x, distance) & ends for x in P.H_prime
        ),
        sizes=all(len(P.L[x]) == (3 if x < len(P.H) else larger) for x in P.H_prime),
        partition=sorted(y for x in covering for y in P.L[x]) == sorted(ends),
    )
