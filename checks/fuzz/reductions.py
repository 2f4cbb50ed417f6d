"""Properties of the paper's reduction and of ours. The graph of a case is the cubic graph H.

Both get it with shuffled labels, of one type or of several, since they must number it themselves.
"""

from functools import partial
from itertools import combinations, islice

import networkx as nx

import bcast
from bcast.cubic.codes import perfect_codes
from bcast.cubic.reduction import reduce_cubic
from bcast.definitions import Broadcast, distances, is_independent_set, weight
from bcast.paper.hardness import Proof
from bcast.paper.reduction import reduce
from checks.fuzz.answers import Objection, Trial
from checks.results.fuzz import Answer
from generators.parents import relabelled, shuffled

SOLVED_ORDER = 10  # up to this order of H, the solver gets α_b(G) in seconds
BROADCASTS = 10


def reduction(t: Trial) -> None:
    """The reduction's G is as the paper says, the proof's steps work, and α_b(G) = α(H) + 45n/2."""
    H, _ = relabelled(t.G, t.below)
    P, offset = Proof(reduce(H)), 45 * t.n // 2
    order = list(H)
    dist = distances(P.H_prime)
    edges = [(order[x], order[y]) for x, y in combinations(range(t.n), 2) if dist[x][y] == 3]
    _require(nx.utils.edges_equal(edges, H.edges), "the vertex i of G is not list(H)[i]")
    _require(len(P.G) == 32 * t.n, f"G has {len(P.G)} vertices, and not 32n")
    _require(max(len(P.G[x]) for x in P.G) == 4, "the largest degree of G is not 4")
    _require(nx.is_connected(P.G) and nx.is_planar(P.G), "G is not connected and planar")
    for _ in range(BROADCASTS):
        f = _broadcast(P, t)
        # Each loud vertex goes alone too, since in f one step's gain can hide another's loss.
        for each in (f, *({x: f[x]} for x in f if f[x] > 1)):
            _follow_the_proof(P, each, offset)
    if t.n <= SOLVED_ORDER:
        alpha = partial(bcast.independence_number, t.G)
        formula = t.value("α(H) + 45n/2", lambda: alpha() + offset)
        solve = partial(bcast.solve, P.G, time_limit=t.time_limit)
        found = t.optimum("bcast.solve on G", solve, on=P.G)
        t.agree(formula, Answer(source=found.source, value=found.value))  # G is not drawn


def to_cubic(t: Trial) -> None:
    """The reduction to cubic graphs keeps them planar, and carries perfect codes both ways."""
    H, vertex = relabelled(t.G, t.below)
    R = reduce_cubic(H)
    G = R.G  # it must be as docs/mathematics/cubic.md says
    _require(len(G) == 49 * (t.n + 4 * nx.is_bipartite(t.G)), f"G has {len(G)} vertices")
    _require(all(len(G[x]) == 3 for x in G), "G is not cubic")
    _require(nx.is_connected(G) and nx.is_planar(G), "G is not connected and planar")
    _require(all(set(G[x]).isdisjoint(G[y]) for x, y in G.edges), "G has a triangle")
    _require(not nx.is_bipartite(G), "G is bipartite")
    for code in islice(perfect_codes(t.G), 3):
        labels = {x for x in H if vertex[x] in code}
        f, start = R.broadcast(labels), f"the broadcast from the perfect code {sorted(code)}"
        _require(bcast.is_independent_broadcast(G, f), f"{start} is invalid")
        _require(2 * weight(f) == len(G), f"{start} does not weigh n(G)/2")
        _require(R.perfect_code(f) == labels, f"{start} leads back to another code")


def _broadcast(P: Proof, t: Trial) -> Broadcast:
    """A few loud vertices, and then ones wherever they fit, so that the weight is high."""
    f: dict[int, int] = {}
    heard: set[int] = set()
    vertices = shuffled(P.G, t.below)
    loud = [(x, 1 + t.below(2 + t.below(10))) for x in vertices[: t.below(8)]]
    if t.below(2):
        vertices.sort(key=lambda x: P.role[x] != "leaf")
    for x, value in [*loud, *((x, 1) for x in vertices)]:
        near = nx.single_source_shortest_path_length(P.G, x, value)
        if x not in heard and f.keys().isdisjoint(near) and max(near.values()) == value:
            f[x] = value
            heard.update(near)
    return f


def _follow_the_proof(P: Proof, f: Broadcast, offset: int) -> None:
    start = f"from the broadcast on G whose values above 1 are { {x: f[x] for x in f if f[x] > 1} }"
    normal = P.normalise(f)
    _require(bcast.is_independent_broadcast(P.G, normal), f"{start}, the steps break (B2)")
    _require(weight(normal) >= weight(f), f"{start}, the steps lose weight")
    _require(all(P.is_normal(x, normal[x]) for x in normal), f"{start}, a step still applies")
    in_G = P.independent_set_of_G(normal)
    _require(is_independent_set(P.G, in_G), f"{start}, I is not independent")
    _require(len(in_G) >= weight(normal), f"{start}, I is smaller than the weight")
    in_H = P.independent_set_of_H(in_G)
    _require(is_independent_set(P.H, in_H), f"{start}, the set in H is not independent")
    _require(len(in_H) >= len(in_G) - offset, f"{start}, the set in H is too small")


def _require(holds: bool, otherwise: str) -> None:
    if not holds:
        raise Objection(otherwise)
