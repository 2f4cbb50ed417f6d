"""Section 1: the remarks that lead to Proposition 1.1, and the bounds in terms of α."""

import networkx as nx

from bcast.definitions import B1, B2, Broadcast, Graph, distances
from bcast.paper.introduction import with_universal_vertex
from bcast.solvers.brute import broadcast_independence_number as alpha_b
from bcast.solvers.brute import independence_number as alpha
from bcast.solvers.brute import independent_sets
from checks.cases.graphs import connected_graphs, exponents_and_orders, functions_on_graphs, graphs
from checks.engine.claim import INTEGERS, cited, claim, erratum
from checks.engine.trial import all_of, assume, equal, show


def as_in_the_abstract(G: Graph, f: Broadcast, *, nearest: int) -> bool:
    """Whether the abstract's wording, applied from the distance `nearest` on, agrees with (B2)."""
    dist = distances(G)
    silent = all(y not in f for x in f for y in G if nearest <= dist[x][y] <= f[x])
    return (B1(dist, f) and silent) == (B1(dist, f) and B2(dist, f))


@claim(
    "intro.definitions",
    where="Section 1",
    title="The numbers are well defined",
    statement=r"In a connected graph, each two vertices have a distance and each vertex has an "
    r"eccentricity. Some independent set is largest, and some independent broadcast is heaviest.",
    idea=r"Everything else speaks of these numbers. Coq defines each as a least or a greatest one, "
    r"and proves that it exists and that its functions for the first two compute it.",
    coq=[
        "Introduction.Theorems.intro_distance",
        "Introduction.Theorems.intro_eccentricity",
        "Introduction.Theorems.intro_alpha_exists",
        "Introduction.Theorems.intro_alpha_b_exists",
    ],
    cases=graphs,
    wrong={"the graph need not be connected": {"connected": False}},
)
def well_defined(G: Graph, *, connected: bool = True) -> bool:
    assume(len(G) >= 1 and (nx.is_connected(G) or not connected))
    dist = distances(G)
    # With all distances finite there are finitely many broadcasts, the silent one among them.
    return all(y in dist[x] for x in G for y in G)


@claim(
    "intro.abstract",
    where="Abstract and Section 1",
    title="Two ways to define an independent broadcast",
    statement=r"Let (B1) hold: $f(x) \le \mathrm{ecc}(x)$ for all $x$. Condition (B2) asks that "
    r"any two broadcasting vertices have $\mathrm{dist}(x,y) > \max\{f(x), f(y)\}$. It holds "
    r"exactly when each broadcasting $x$ silences all other vertices at distance $f(x)$ or less.",
    idea="Nobody who broadcasts hears anybody else.",
    coq=["Introduction.Theorems.intro_abstract"],
    cases=functions_on_graphs,
    wrong={"neighbours need not be silent": {"nearest": 2}},
)
def abstract(G: Graph, f: Broadcast, *, nearest: int = 1) -> bool:
    return as_in_the_abstract(G, f, nearest=nearest)


domination = cited(
    "intro.domination",
    where="Section 1",
    title="Broadcast domination is easy",
    statement="An optimal dominating broadcast of any graph can be found in polynomial time, "
    "while the complexity of broadcast independence had been open even for trees.",
    idea="This is the backdrop: the sister problem is easy everywhere, so hardness is news.",
    reason="The paper credits the algorithm to Heggernes and Lokshtanov (2006), and the open "
    "questions to Dunbar et al. (2006), Hedetniemi (2006) and Ahmane et al. (2018).",
)


@claim(
    "intro.universal-alpha",
    where="Section 1",
    title=r"A universal vertex leaves $\alpha$ alone",
    statement=r"Join a new vertex to all vertices of a graph $F$ that has at least one. The result "
    r"has the independence number $\alpha(F)$.",
    idea="The new vertex is independent only on its own, and one old vertex does as well.",
    coq=["Introduction.Theorems.intro_universal_alpha"],
    cases=graphs,
    wrong={"$F$ may have no vertices": {"least_order": 0}},
)
def universal_alpha(F: Graph, *, least_order: int = 1) -> bool:
    assume(len(F) >= least_order)
    return equal(alpha(with_universal_vertex(F)), alpha(F))


@claim(
    "intro.universal-diameter",
    where="Section 1",
    title="A universal vertex gives diameter two",
    statement="Adding a universal vertex to a graph that is not complete gives diameter 2.",
    idea="Any two vertices meet through the new one, and some two are not adjacent.",
    coq=["Introduction.Theorems.intro_universal_diameter"],
    cases=graphs,
    wrong={"complete graphs are allowed": {"missing_edges": 0}},
)
def universal_diameter(F: Graph, *, missing_edges: int = 1) -> bool:
    assume(len(F) >= 1 and nx.complement(F).number_of_edges() >= missing_edges)
    return equal(nx.diameter(with_universal_vertex(F)), 2)


@claim(
    "intro.diameter-two",
    where="Section 1",
    title=r"At diameter two, $\alpha_b$ is $\alpha$",
    statement=r"If $G$ has diameter 2 and $\alpha(G) \ge 3$, then $\alpha_b(G) = \alpha(G)$.",
    idea="A vertex with the value 2 is heard everywhere, so it broadcasts alone. Any other "
    "broadcast is an independent set with the value 1 on each vertex.",
    coq=["Introduction.Theorems.intro_diameter_two"],
    cases=connected_graphs,
    wrong={"diameter 3 instead of 2": {"diameter": 3}},
)
def diameter_two(G: Graph, *, diameter: int = 2) -> bool:
    assume(nx.diameter(G) == diameter and alpha(G) >= 3)
    return equal(alpha_b(G), alpha(G))


@claim(
    "proposition1.construction",
    where="Proposition 1.1",
    title="From cliques to broadcasts",
    statement=r"Take the complement of a graph $F$ with at least one vertex and add a universal "
    r"vertex. The result is connected, has one vertex more, and its $\alpha_b$ is the order of a "
    r"largest clique of $F$.",
    idea=r"The paper leaves this step to the reader. Cliques become independent sets, and the "
    r"universal vertex stops broadcasts from doing better. So approximating $\alpha_b$ "
    r"approximates the clique number. Clique numbers 1 and 2 lie outside the paper's remark on "
    r"diameter two, and come out right as well.",
    proof="Call the result $G$. A clique of $F$ is an independent set of its complement, and "
    r"the new vertex is independent only on its own. So $\alpha(G)$ is the clique number $w$, "
    r"and the value 1 on a largest independent set gives $\alpha_b(G) \ge w$."
    "\n\n"
    "All distances in $G$ are at most 2, so by (B1) no value exceeds 2. If no value is 2, the "
    "broadcasting vertices are an independent set, and the weight is at most $w$. A vertex "
    "with the value 2 is heard everywhere, so it broadcasts alone. By (B1) it has a "
    r"non-neighbour, so $w \ge 2$, and again the weight is at most $w$.",
    uses=["intro.universal-alpha", "intro.universal-diameter", "intro.diameter-two"],
    coq=["Introduction.Theorems.proposition1_construction"],
    cases=graphs,
    wrong={
        "no complement is taken": {"complement": False},
        "two universal vertices are added": {"universal": 2},
        "the new vertex is not joined to the first": {"joined": False},
    },
)
def clique_construction(
    F: Graph, *, complement: bool = True, universal: int = 1, joined: bool = True
) -> bool:
    assume(len(F) >= 1)
    G = nx.complement(F) if complement else F
    for _ in range(universal):
        G = with_universal_vertex(G)
    if not joined:
        G.remove_edge(0, len(F))
    clique_number = max(len(clique) for clique in nx.find_cliques(F))
    return all_of(
        connected=nx.is_connected(G),
        one_vertex_more=len(G) == len(F) + 1,
        clique_number=not nx.is_connected(G) or equal(alpha_b(G), clique_number),
    )


@claim(
    "proposition1.one-more",
    where="Proposition 1.1",
    title="One vertex more does not spoil the factor",
    statement=r"For integers $k \ge 1$ and $n \ge 4k$ we have $(n+1)^{2k-2} \le n^{2k-1}$.",
    idea=r"The new graph has order $n + 1$, and the paper leaves this step to the reader. Given "
    r"$\epsilon$, take $1/k \le \epsilon$. The $2k$-th root of the inequality says that a factor "
    r"$(n+1)^{1-1/k}$ is at most $n^{1-1/(2k)}$, which is hard to reach for cliques. Graphs with "
    r"fewer than $4k$ vertices are solved by brute force. The bound is not tight: its two sides "
    "are never equal.",
    coq=["Introduction.Theorems.proposition1_one_more"],
    cases=exponents_and_orders,
    wrong={r"the same $\epsilon$ serves": {"gain": 0}, r"$n \ge k$ is enough": {"least": 1}},
)
def one_more(k: int, n: int, *, gain: int = 1, least: int = 4) -> bool:
    assume(n >= least * k)
    return bool((n + 1) ** (2 * k - 2) <= n ** (2 * k - 2 + gain))


zuckerman = cited(
    "intro.clique",
    where="Section 1",
    title="Cliques are hard to approximate",
    statement=r"For each $\epsilon > 0$, approximating the clique number of graphs of order $n$ "
    r"within a factor $n^{1-\epsilon}$ is NP-hard.",
    idea="The construction passes this hardness on.",
    reason="The paper cites Zuckerman (2007) for it. No finite computation can test it.",
)

proposition1 = cited(
    "proposition1",
    main=True,
    where="Proposition 1.1",
    title="Hardness of approximation",
    statement=r"For each $\epsilon > 0$, approximating $\alpha_b$ of connected graphs of order $n$ "
    r"within a factor $n^{1-\epsilon}$ is NP-hard.",
    idea="The clique number is this hard to approximate, and the construction carries it over "
    "at the cost of one vertex.",
    proof=r"Suppose that an algorithm approximates $\alpha_b$ within $n^{1-\epsilon}$, and "
    r"choose an integer $k$ with $1/k \le \epsilon$. To estimate the clique number of a graph "
    "$F$ of order $n$, use brute force if $n < 4k$. Otherwise take the complement of $F$, add "
    "a universal vertex, and run the algorithm.\n\n"
    r"This graph is connected, has $n + 1$ vertices, and its $\alpha_b$ is the clique number of "
    "$F$. So the estimate is within $(n+1)^{1-1/k}$, which is at most $n^{1-1/(2k)}$. By "
    "Zuckerman's theorem it is NP-hard to come that close.",
    uses=["intro.clique", "proposition1.construction", "proposition1.one-more"],
    given={
        "cliques are hard to approximate": "intro.clique",
        "the construction takes polynomial time": None,
    },
    reason="It rests on Zuckerman's theorem on maximum clique (2007), which no finite computation "
    "can test. The construction that carries the theorem over is checked.",
)

cubic_conjecture = cited(
    "intro.cubic-conjecture",
    where="Section 1",
    title="Conjecture: hard on cubic graphs too",
    statement=r"The authors expect that computing $\alpha_b$ stays hard on cubic graphs.",
    idea="Their reduction needs degree 4 to hang its stars.",
    uses=["cubic.np-complete"],
    reason="The paper offers it as a belief and leaves it open. The claim cubic.np-complete "
    "settles it, even for planar cubic graphs. That result is ours and not the paper's, it is not "
    "peer-reviewed, and it rests on the cited hardness of perfect codes.",
)


@erratum(
    "intro.lower-bound-printed",
    kind="trivial case",
    repair="intro.lower-bound",
    where="Section 1, and the end of Section 2",
    title=r"$\alpha_b \ge \alpha$ fails for a single vertex",
    statement=r"Every connected graph $G$ has $\alpha_b(G) \ge \alpha(G)$.",
    idea=r"The only vertex of $K_1$ has eccentricity 0, so (B1) keeps it silent, yet "
    r"$\alpha(K_1) = 1$. Authors often leave this graph out without saying so. "
    r"The hardness proof uses the bound on graphs with 128 vertices or more.",
    cases=connected_graphs,
)
def lower_bound_as_printed(G: Graph) -> bool:
    show(α_b=alpha_b(G), α=alpha(G))
    return alpha_b(G) >= alpha(G)


@claim(
    "intro.lower-bound",
    where="Section 1",
    title=r"$\alpha_b \ge \alpha$",
    statement=r"A connected graph $G$ with two or more vertices has $\alpha_b(G) \ge \alpha(G)$.",
    idea="Give the value 1 to each vertex of a largest independent set.",
    coq=["Introduction.Theorems.intro_lower_bound"],
    cases=connected_graphs,
    wrong={"the inequality is strict": {"margin": 1}},
)
def lower_bound(G: Graph, *, margin: int = 0) -> bool:
    assume(len(G) >= 2)
    return alpha_b(G) >= alpha(G) + margin


@claim(
    "intro.upper-bound",
    where="Section 1",
    title=r"$\alpha_b \le 4\alpha$",
    statement=r"Every connected graph $G$ has $\alpha_b(G) \le 4\alpha(G)$.",
    idea="The authors prove this in a companion paper. A loud vertex silences a long path. The "
    "first halves of these paths stay apart, and hold an independent set in every second vertex. "
    r"No graph tried reaches the bound, but the path on $2k \ge 4$ vertices has $4\alpha - 4$.",
    coq=["Introduction.Theorems.intro_upper_bound"],
    cases=connected_graphs,
    wrong={"the factor is 3": {"factor": 3}, r"the bound is $4\alpha - 4$": {"less": 4}},
)
def upper_bound(G: Graph, *, factor: int = 4, less: int = 0) -> bool:
    return alpha_b(G) <= factor * alpha(G) - less


@claim(
    "intro.transfer",
    where="Section 1",
    title=r"An approximation of $\alpha$ is one of $\alpha_b$",
    statement=r"If positive integers have $\alpha_b \le 4\alpha$ and $\alpha \le cs$, then "
    r"$\alpha_b \le 4cs$.",
    idea=r"An independent set of $s$ vertices is a broadcast of weight $s$. So on any class of "
    r"graphs, a factor $c$ for $\alpha$ gives a factor $4c$ for $\alpha_b$.",
    cases=INTEGERS,
    wrong={"the factor is $c + 4$": {"added": True}},
)
def transfer(a_b: int, a: int, c: int, s: int, *, added: bool = False) -> bool:
    assume(c >= 1 and s >= 1 and a_b <= 4 * a and a <= c * s)
    return a_b <= (c + 4 if added else 4 * c) * s


@claim(
    "intro.approximation",
    where="Section 1",
    title="A constant factor at bounded degree",
    statement=r"In a connected graph of maximum degree $\Delta \ge 1$, the value 1 on any maximal "
    r"independent set is a broadcast whose weight is within a factor $4\Delta$ of $\alpha_b$.",
    idea=r"The paper says that bounded degree allows a constant factor; this is one way to get "
    r"it. A maximal independent set has at least $\alpha / \Delta$ vertices. The factor is not "
    r"tight on the graphs tried: $3\Delta$ would do there, and $2\Delta$ would not.",
    uses=["intro.lower-bound", "intro.upper-bound", "intro.transfer"],
    coq=["Introduction.Theorems.intro_approximation"],
    cases=connected_graphs,
    wrong={
        "the factor is 4 at any degree": {"by_degree": False},
        r"the factor is $2\Delta$": {"times": 2},
        "the graph may be a single vertex": {"least_order": 1},
    },
)
def approximation(
    G: Graph, *, by_degree: bool = True, times: int = 4, least_order: int = 2
) -> bool:
    assume(len(G) >= least_order)
    factor = times * max(degree for _, degree in G.degree) if by_degree else 4
    by_size = sorted(independent_sets(G), key=len)
    maximal = [S for S in by_size if len({*S, *(y for x in S for y in G[x])}) == len(G)]
    show(marked=maximal[0])
    dist, ones = distances(G), (dict.fromkeys(S, 1) for S in maximal)
    return all_of(
        a_broadcast=all(B1(dist, f) and B2(dist, f) for f in ones),
        the_factor=alpha_b(G) <= factor * len(maximal[0]),
    )
