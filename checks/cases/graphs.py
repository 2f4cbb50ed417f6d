"""Cases that are a single graph."""

from itertools import pairwise, product

import networkx as nx

from bcast.definitions import Graph, all_broadcasts, distances
from checks.cases.lists import CONNECTED, GRAPHS, TREES
from checks.engine.claim import Cases, Scale


def graphs(scale: Scale) -> Cases:
    n = scale.pick(6, 7)
    items = ((G,) for G in GRAPHS.up_to(n, start=0))
    return Cases("exhaustive", f"every graph with at most {n} vertices", items)


def connected_graphs(scale: Scale) -> Cases:
    n = scale.pick(10, 14)
    items = ((G,) for G in (*CONNECTED.up_to(7), *TREES.up_to(n, start=8)))
    return Cases(
        "exhaustive",
        f"every connected graph with at most 7 vertices, and every tree with at most {n}",
        items,
    )


def functions_on_graphs(scale: Scale) -> Cases:
    n = scale.pick(4, 6)
    items = (
        (G, {x: value for x, value in zip(G, values, strict=True) if value})
        for G in CONNECTED.up_to(n)
        for values in product(range(nx.diameter(G) + 2), repeat=len(G))
    )
    text = f"every connected graph with at most {n} vertices, and all values up to its diameter + 1"
    return Cases("exhaustive", text, items, may_thin=True)


def broadcasts_on_graphs(scale: Scale) -> Cases:
    n, order = scale.pick((5, 8), (7, 10))
    graphs = (*CONNECTED.up_to(n), *TREES.up_to(order, start=n + 1))
    items = ((G, f) for G in graphs for f in all_broadcasts(distances(G), list(G)))
    text = f"every connected graph with at most {n} vertices and tree with at most {order}"
    return Cases("exhaustive", f"{text}; each independent broadcast", items, may_thin=True)


def trees(scale: Scale) -> Cases:
    n = scale.pick(11, 14)
    items = ((T,) for T in TREES.up_to(n))
    return Cases("exhaustive", f"every tree with at most {n} vertices", items)


def lengths(scale: Scale) -> Cases:
    n = scale.pick(16, 20)
    return Cases("exhaustive", f"every n from 1 to {n}", ((k,) for k in range(1, n + 1)))


def exponents_and_orders(scale: Scale) -> Cases:
    k, n = scale.pick((20, 200), (100, 1000))
    items = product(range(1, k + 1), range(1, n + 1))
    return Cases("exhaustive", f"every k up to {k} and n up to {n}", items)


def _coxeter_graph() -> Graph:
    """Three cycles on 7 vertices, with the steps 1, 2 and 3, and 7 vertices that join them."""
    cycles = [((s, x), (s, (x + s) % 7)) for s in (1, 2, 3) for x in range(7)]
    return nx.Graph(cycles + [((0, x), (s, x)) for s in (1, 2, 3) for x in range(7)])


def _heawood_chain(links: int) -> Graph:
    """Heawood graphs in a row. Each inner one loses an edge, so crossing it takes 5 steps."""
    G: Graph = nx.disjoint_union_all([nx.heawood_graph()] * links)
    G.remove_edges_from((14 * i, 14 * i + 1) for i in range(1, links - 1))
    G.add_edges_from((14 * i - 13, 14 * i) for i in range(1, links))
    return G


def _thick_path(links: int) -> Graph:
    """A row of layers, each joined fully to the next, and just large enough for the degree 5."""
    sizes = [1, 4, 4, 1] * links
    sizes[1] = sizes[-2] = 5
    layers = [[(i, x) for x in range(size)] for i, size in enumerate(sizes)]
    return nx.Graph(edge for two in pairwise(layers) for edge in product(*two))


def graphs_of_high_girth(scale: Scale) -> Cases:
    """Known graphs of large girth or degree, and seeded bipartite ones, between small sparse
    graphs that only a variant without the hypothesis will meet."""
    count, random = scale.pick(20, 400), scale.random("high girth")
    found: list[Graph] = [nx.path_graph(n) for n in range(2, 9)]
    found += [nx.complete_bipartite_graph(5, 5), nx.heawood_graph(), nx.moebius_kantor_graph()]
    found += [nx.pappus_graph(), nx.desargues_graph(), nx.LCF_graph(24, [12, 7, -7], 8)]
    # These have α_b > α. The two longest have α_b > 3α/2, one for each hypothesis.
    loud = [_coxeter_graph(), _heawood_chain(3), _heawood_chain(9), _thick_path(2), _thick_path(12)]
    found += map(nx.convert_node_labels_to_integers, loud)
    for _ in range(count):
        # x on one side meets x + s on the other, for each of a few steps s.
        half, degree = random.randint(7, 15), random.choice([3, 3, 5])
        steps = [0, 1, *random.sample(range(2, half), degree - 2)]
        found.append(nx.Graph((x, half + (x + s) % half) for x in range(half) for s in steps))
    return Cases(
        "sampled",
        f"14 named graphs and {count} seeded bipartite graphs with at most 30 vertices, and 4 long "
        "chains with at most 126",
        ((G,) for G in sorted(found, key=len)),
    )
