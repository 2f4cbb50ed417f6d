"""Cases for our proof on cubic graphs, and the wrong gadgets of its variants."""

from collections.abc import Iterator

import networkx as nx

from bcast.cubic.gadgets import CHAMFERED_CUBE, Gadget
from bcast.definitions import Graph
from bcast.files.nauty import decode, encode
from checks.cases.cubic_graphs import cubic_graphs
from checks.engine.claim import Case, Cases, Scale
from checks.engine.shared import shared
from generators import random_planar_cubic

PLAIN_CUBE = Gadget("the cube", tuple(nx.cubical_graph().edges), a=0, b=1)

# The chamfered cube with the edges 0–1 and 5–10 exchanged for 0–5 and 1–10. It has a perfect code
# with a and one with b, but none with neither. G stays wide and not bipartite.
TWO_STATES = Gadget(
    "the chamfered cube with two edges exchanged",
    (*(edge for edge in CHAMFERED_CUBE.edges if edge not in [(0, 1), (5, 10)]), (0, 5), (1, 10)),
    a=CHAMFERED_CUBE.a,
    b=CHAMFERED_CUBE.b,
)

PRISM = Gadget("the prism", tuple(nx.circular_ladder_graph(3).edges), a=0, b=1)

# Two copies of K₃,₃, each with one edge subdivided, and the bridge ab between the new vertices.
_SIDE = [(0, 1), (0, 4), *((y, z) for y in (1, 2, 3) for z in (4, 5, 6) if (y, z) != (1, 4))]
BRIDGED = Gadget("a bridged graph", (*_SIDE, *((y + 7, z + 7) for y, z in _SIDE), (0, 7)), 0, 7)

# Cubic graphs without triangles that show why Lemma A has each of its parts, in graph6.
_WITNESSES = (
    "K?AEF@oM?w@o",  # wide and not bipartite, with a perfect code
    "M??CB@o[CaP_B_B_?",  # not wide, and α_b > n/2
)


def _every(n: int, name: str = "H") -> str:
    return f"every connected cubic {name} with at most {n} vertices"


def _generalised_petersen(n: int, k: int) -> Graph:
    return Graph(
        edge for i in range(n) for edge in [(i, (i + 1) % n), (i, n + i), (n + i, n + (i + k) % n)]
    )


def _chain(diamonds: int) -> Graph:
    """A cubic graph of large diameter: diamonds in a row, closed at both ends."""
    H = Graph([(0, 1), (0, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4)])
    last = 0
    for _ in range(diamonds):
        x = len(H)
        H.add_edges_from([(last, x), (x, x + 1), (x, x + 2), (x + 1, x + 2)])
        H.add_edges_from([(x + 1, x + 3), (x + 2, x + 3)])
        last = x + 3
    end = len(H)
    H.add_edges_from([(last, end), *((end + y, end + z) for y, z in H.subgraph(range(5)).edges)])
    return H


def small_graphs(scale: Scale) -> Cases:
    n = scale.pick(10, 12)
    return Cases("exhaustive", _every(n, "graph"), ((G,) for G in cubic_graphs(n)))


def candidates_for_wide(scale: Scale) -> Cases:
    n, outer = scale.pick(10, 12), scale.pick(9, 16)
    more = [
        _generalised_petersen(m, k) for m in range(6, outer + 1) for k in range(1, (m + 1) // 2)
    ]
    more += [nx.heawood_graph(), nx.pappus_graph(), *map(decode, _WITNESSES)]
    text = (
        f"{_every(n, 'graph')}, the generalised Petersen graphs with at most {2 * outer}, "
        "and 4 more with at most 18"
    )
    return Cases("exhaustive", text, ((G,) for G in sorted(cubic_graphs(n) + more, key=len)))


@shared
def _small_gadgets() -> list[Gadget]:
    """Each connected cubic graph with at most 8 vertices, with one (a, b) from each orbit."""
    gadgets = []
    for F in cubic_graphs(8):
        automorphisms = list(nx.vf2pp_all_isomorphisms(F, F))
        firsts = {min((image[a], image[b]) for image in automorphisms) for a in F for b in F[a]}
        name = f"a cubic graph on {len(F)} vertices with the graph6 code {encode(F)}"
        gadgets += [Gadget(name, tuple(F.edges), a, b) for a, b in sorted(firsts)]
    return gadgets


def splices(scale: Scale) -> Cases:
    n = scale.pick(8, 12)
    items = (
        (H, u, v, gadget)
        for H in (*cubic_graphs(n), nx.frucht_graph())  # it has just one perfect code
        for gadget in (*_small_gadgets(), CHAMFERED_CUBE)
        for u, v in H.edges
    )
    text = (
        f"{_every(n)}, and the Frucht graph, with each edge uv; "
        f"{_every(8, 'F')} with each edge ab up to symmetry, and the chamfered cube"
    )
    return Cases("exhaustive", text, items)


def sources(scale: Scale) -> Cases:
    """Graphs H for the claims that take about linear time in the order of G."""
    n = scale.pick(8, 12)
    count, random = scale.pick(2, 20), scale.random("cubic sources")

    def items() -> Iterator[Case]:
        yield from ((H,) for H in cubic_graphs(n))
        for k in sorted(2 * random.randint(7, 15) for _ in range(count)):
            yield (random_planar_cubic(k, seed=random.getrandbits(32)),)

    return Cases(
        "exhaustive", f"{_every(n)}, and {count} seeded planar ones with 14 to 30", items()
    )


def short_and_long_sources(scale: Scale) -> Cases:
    """Graphs H for the claims that look at all pairs of vertices of G."""
    n, diamonds = scale.pick(6, 12), scale.pick(1, 6)
    chains = [_chain(k) for k in range(1, diamonds + 1)]
    text = f"{_every(n)}, and chains of diamonds with at most {len(chains[-1])}"
    return Cases("exhaustive", text, ((H,) for H in (*cubic_graphs(n), *chains)))


def sources_of_codes(scale: Scale) -> Cases:
    n = scale.pick(10, 12)
    return Cases("exhaustive", _every(n), ((H,) for H in cubic_graphs(n)))


def solvable_sources(scale: Scale) -> Cases:
    """Graphs H for which α_b(G) is solved. Without a perfect code that takes seconds each."""
    if scale.profile == "full":
        return Cases("exhaustive", _every(8), ((H,) for H in cubic_graphs(8)))
    planar = [H for H in cubic_graphs(6) if nx.is_planar(H)]
    text = "every connected planar cubic H with at most 6 vertices, and the cube"
    return Cases("exhaustive", text, ((H,) for H in (*planar, nx.cubical_graph())))


def the_gadgets(scale: Scale) -> Cases:
    return Cases("exhaustive", "both gadgets", [("K₄",), ("the chamfered cube",)])


def radii(scale: Scale) -> Cases:
    return Cases("exhaustive", "every r from 0 to 30", ((r,) for r in range(31)))
