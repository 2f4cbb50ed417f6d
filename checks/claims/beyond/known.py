"""Not in the paper: values and bounds that are known from elsewhere."""

import networkx as nx

import bcast
from bcast.definitions import Graph
from bcast.solvers import brute
from checks.cases.graphs import graphs_of_high_girth, lengths
from checks.claims.optima import alpha, alpha_b
from checks.engine.claim import Cases, Scale, claim
from checks.engine.trial import assume, equal, hit, show


@claim(
    "beyond.girth",
    where="arXiv 1809.09565",
    title=r"$\alpha_b \le 2\alpha$ at large girth and degree",
    statement=r"A connected graph has $\alpha_b \le 2\alpha$ if its girth is at least 6 and its "
    r"minimum degree at least 3, or if its girth is at least 4 and its minimum degree at least 5.",
    idea="Around a loud vertex such a graph holds a large independent set. No graph tried "
    r"reaches the bound, so the check cannot tell $2\alpha$ from $2\alpha - 1$. Long chains show "
    "that the factor $3/2$ is too small.",
    cases=graphs_of_high_girth,
    wrong={
        "large girth alone is enough": {"least_degree": 1},
        "girth 4 alone is enough": {"at_girth_4": 1},
        "the factor is 1 at girth 6": {"factors": (1, 2)},
        "the factor is 1 at girth 4": {"factors": (2, 1)},
        "the factor is $3/2$ at girth 6": {"factors": (1.5, 2)},
        "the factor is $3/2$ at girth 4": {"factors": (2, 1.5)},
    },
    reach=["girth 6, degree 3", "girth 4, degree 5"],
)
def girth_bound(
    G: Graph, *, least_degree: int = 3, at_girth_4: int = 5, factors: tuple[float, float] = (2, 2)
) -> bool:
    girth, degree = nx.girth(G), min(degree for _, degree in G.degree)
    assume((girth >= 6 and degree >= least_degree) or (girth >= 4 and degree >= at_girth_4))
    hit("girth 6, degree 3" if girth >= 6 else "girth 4, degree 5")
    found, independence = alpha_b(G, reductions=True), alpha(G)
    show(α_b=found, α=independence)
    return found <= factors[0 if girth >= 6 else 1] * independence


@claim(
    "beyond.paths",
    where="Known families",
    title="Paths",
    statement=r"The path on $n \ge 3$ vertices has $\alpha_b = 2(n - 2)$.",
    idea="Both ends broadcast, each just too softly for the other to hear.",
    cases=lengths,
    wrong={"from $n = 2$ on": {"least": 2}},
)
def paths(n: int, *, least: int = 3) -> bool:
    assume(n >= least)
    return equal(brute.broadcast_independence_number(nx.path_graph(n)), 2 * (n - 2))


@claim(
    "beyond.cycles",
    where="Known families",
    title="Cycles",
    statement=r"The cycle on $n \ge 4$ vertices has $\alpha_b = 2(\lfloor n/2 \rfloor - 1)$.",
    idea="Two opposite vertices broadcast.",
    cases=lengths,
    wrong={"from $n = 3$ on": {"least": 3}},
)
def cycles(n: int, *, least: int = 4) -> bool:
    assume(n >= least)
    return equal(brute.broadcast_independence_number(nx.cycle_graph(n)), 2 * (n // 2 - 1))


def _sides(scale: Scale) -> Cases:
    longest = scale.pick(9, 21)
    sides = [(m, n) for m in range(2, 10) for n in range(m, (longest if m <= 7 else 9) + 1)]
    text = "every grid up to 9 × 9" + f", and up to 7 × {longest}" * (longest > 9)
    return Cases("exhaustive", text, sides)


@claim(
    "beyond.grids",
    where="Known families",
    title="Grids",
    statement=r"For $2 \le m \le n$, the $m \times n$ grid has $\alpha_b = 2(m + n - 3)$ if "
    r"$m \le 4$. The grids $5 \times 5$, $5 \times 6$ and $5 \times 9$ have 15, 16 and 24, and "
    r"the others have $\lceil mn/2 \rceil$.",
    idea=r"These values are computed. Two corners broadcast, or the black squares of a chessboard. "
    r"On $5 \times 9$, eight vertices with the value 3 do better than both.",
    cases=_sides,
    wrong={r"$5 \times 9$ is no exception": {"on_5_by_9": 23}, r"up to $m = 5$": {"thin": 5}},
)
def grids(m: int, n: int, *, thin: int = 4, on_5_by_9: int = 24) -> bool:
    otherwise = {(5, 5): 15, (5, 6): 16, (5, 9): on_5_by_9}.get((m, n), (m * n + 1) // 2)
    found = bcast.broadcast_independence_number(nx.grid_2d_graph(m, n))
    return equal(found, 2 * (m + n - 3) if m <= thin else otherwise)
