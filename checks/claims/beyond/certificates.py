"""Not in the paper: the upper bound from weighted thresholds, and its certificates."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, product

import networkx as nx

from bcast import CertificateError, check_certificate, make_certificate
from bcast.certificate import Certificate, Threshold
from bcast.definitions import Graph, all_broadcasts, distances
from bcast.solvers import brute, exact
from checks.cases.lists import CONNECTED
from checks.cases.tools import graphs_for_brute_force
from checks.engine.claim import Case, Cases, Scale, claim
from checks.engine.trial import all_of, assume, hit, show


def numberings(scale: Scale) -> Cases:
    n = scale.pick(5, 6)
    graphs = CONNECTED.up_to(n, start=2)
    items = ((G, t) for G in graphs for t in product(range(1, nx.diameter(G) + 1), repeat=len(G)))
    text = f"every connected graph with 2 to {n} vertices, and all numbers from 1 to its diameter"
    return Cases("exhaustive", text, items)


@claim(
    "beyond.threshold",
    where="The linear program",
    title="A threshold is passed at most once",
    statement=r"Let $\max\{t(v), t(w)\} \ge \mathrm{dist}(v,w)$ for all $v$ and $w$, with "
    r"$t \ge 1$. Then an independent broadcast has at most one vertex with $f(v) \ge t(v)$.",
    idea="Of two such vertices, one would hear the other.",
    cases=numberings,
    wrong={"the distance may be one more": {"slack": 1}},
)
def threshold(G: Graph, t: tuple[int, ...], *, slack: int = 0) -> bool:
    dist = distances(G)
    assume(all(max(t[v], t[w]) + slack >= dist[v][w] for v, w in combinations(G, 2)))
    return all(sum(f[v] >= t[v] for v in f) <= 1 for f in all_broadcasts(dist, list(G)))


@claim(
    "beyond.lp-bound",
    where="The linear program",
    title=r"Weighted thresholds bound $\alpha_b$",
    statement=r"If for each $v$ and $1 \le k < \mathrm{ecc}(v)$ the thresholds with $t(v) \le k$ "
    r"weigh at least $k$, then $\alpha_b$ is at most their total weight or the diameter. The "
    r"bounds of our linear program enclose $\alpha_b$, and so do those of its certificate.",
    idea="Charge each value to the thresholds that it passes; none is charged twice. Brute force "
    "is the judge.",
    uses=["beyond.threshold"],
    cases=graphs_for_brute_force,
    wrong={
        "the program's bound can be lowered by one": {"less": 1},
        "the certificate's weight can be raised by one": {"more": 1},
    },
)
def lp_bound(G: Graph, *, less: int = 0, more: int = 0) -> bool:
    alpha_b = brute.broadcast_independence_number(G)
    found = exact.lp_bounds(G)
    made = make_certificate(G, found.broadcast)
    return all_of(
        the_program=found.weight <= alpha_b <= found.upper_bound - less,
        the_certificate=made.weight + more <= alpha_b <= made.upper_bound,
    )


def _forgeries(true: Certificate) -> Iterator[Certificate]:
    """The certificate with one thing changed, and its bounds restated to profit from that."""
    lower = replace(true, upper_bound=true.upper_bound - 1)
    yield from (lower, replace(lower, denominator=true.denominator + 1))
    yield replace(true, weight=true.weight + 1)
    for i, dropped in enumerate(true.thresholds):
        others = true.thresholds[:i] + true.thresholds[i + 1 :]
        yield replace(lower, thresholds=others)
        if others:  # another threshold takes on the work of the one that is dropped
            merged = Threshold(others[0].weight, list(map(min, others[0].t, dropped.t)))
            yield replace(lower, thresholds=[merged, *others[1:]])
    for v in range(len(true.vertices)):
        louder = [value + (w == v) for w, value in enumerate(true.broadcast)]
        yield replace(true, broadcast=louder, weight=true.weight + 1)
    for edge in true.edges:
        yield replace(true, edges=[other for other in true.edges if other != edge])
    for edge in combinations(range(len(true.vertices)), 2):
        yield replace(true, edges=[*true.edges, edge])


def forged_certificates(scale: Scale) -> Cases:
    n = scale.pick(5, 7)
    graphs = CONNECTED.up_to(n, start=2)

    def items() -> Iterator[Case]:
        for G in (*graphs, nx.path_graph(9), nx.cycle_graph(9), nx.petersen_graph()):
            for forged in _forgeries(make_certificate(G)):
                H: Graph = nx.empty_graph(len(G))
                H.add_edges_from(forged.edges)
                yield H, forged

    text = f"the certificates of every connected graph with 2 to {n} vertices and of three more"
    return Cases("sampled", f"{text}, each with one thing changed", items())


@claim(
    "beyond.certificate",
    where="The linear program",
    title="A certificate that is accepted is right",
    statement=r"If `bcast certify` accepts a certificate, then $\alpha_b$ of its graph lies "
    "between the two bounds that it states.",
    idea="True certificates are changed in their bounds, thresholds, values and edges. Brute force "
    "judges each one that still passes.",
    uses=["beyond.lp-bound"],
    cases=forged_certificates,
    wrong={"a certificate can be taken on trust": {"checked": False}},
    reach=["accepted", "rejected"],
)
def certificate(G: Graph, stated: Certificate, *, checked: bool = True) -> bool:
    try:
        if checked:
            check_certificate(stated)
    except CertificateError:
        hit("rejected")
        return True
    hit("accepted")
    show(weight=stated.weight, upper_bound=stated.upper_bound)
    return stated.weight <= brute.broadcast_independence_number(G) <= stated.upper_bound
