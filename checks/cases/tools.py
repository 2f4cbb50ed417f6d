"""Cases for the solvers and the validator: shapes and sizes that the smallest graphs lack."""

from collections.abc import Iterator
from random import Random

import networkx as nx

from bcast.definitions import Graph
from checks.cases.lists import CONNECTED, TREES
from checks.engine.claim import Case, Cases, Scale
from generators import TREE_SHAPES, random_tree, shaped_tree


def tiny_graphs(scale: Scale) -> Cases:
    n = scale.pick(5, 6)
    items = ((G,) for G in (*CONNECTED.up_to(n), *TREES.of_order(n + 1)))
    text = f"every connected graph with at most {n} vertices, and every tree with {n + 1}"
    return Cases("exhaustive", text, items)


def _sparse(n: int, extra_edges: int, random: Random) -> Graph:
    """A tree of some shape with a few more edges, which leaves room for loud vertices."""
    shape, seed = random.choice([None, None, *TREE_SHAPES]), random.getrandbits(32)
    G = shaped_tree(shape, n, seed=seed) if shape else random_tree(n, seed=seed)
    G.add_edges_from(random.sample(sorted(nx.non_edges(G)), extra_edges))
    return G


def _with_stars_and_twins(n: int, random: Random) -> Graph:
    """A sparse graph with what solvers like to simplify: hanging stars, and twins of both kinds."""
    G = _sparse(n // 2, random.randint(0, 2), random)
    while len(G) < n:
        x, new = random.choice(list(G)), len(G)
        match random.choice(["star", "star", "twin", "adjacent twin"]):
            case "star":
                G.add_edge(x, new)
                G.add_edges_from((new, y) for y in range(new + 1, n)[: random.randint(1, 3)])
            case "twin":
                G.add_edges_from([(new, y) for y in G[x]])
            case _:
                G.add_edges_from([(new, y) for y in (x, *G[x])])
    return G


def graphs_for_brute_force(scale: Scale) -> Cases:
    n, count, random = scale.pick(6, 7), scale.pick(40, 600), scale.random("solvers")

    most = scale.pick(14, 16)

    def items() -> Iterator[Case]:
        yield from ((G,) for G in CONNECTED.up_to(n))
        for order in sorted(random.randint(10, most) for _ in range(count)):
            yield (_sparse(order, random.randint(0, 3), random),)
            yield (_with_stars_and_twins(order, random),)

    text = f"every connected graph with at most {n} vertices, and {2 * count} seeded sparse ones "
    return Cases("sampled", f"{text}with 10 to {most}", items())


def graphs_for_branching(scale: Scale) -> Cases:
    count, random = scale.pick(8, 200), scale.random("branching")
    orders = sorted(random.randint(17, 28) for _ in range(count))
    items = ((_sparse(n, random.randint(2, n // 2), random),) for n in orders)
    return Cases("sampled", f"{count} seeded sparse graphs with 17 to 28 vertices", items)


def graphs_past_forty(scale: Scale) -> Cases:
    rounds, random = scale.pick(2, 40), scale.random("turns")
    extra = [edges for edges in (0, 1, 5, 14) for _ in range(rounds)]
    items = ((_sparse(random.randint(41, 50), edges, random),) for edges in extra)
    return Cases("sampled", f"{len(extra)} seeded sparse graphs with 41 to 50 vertices", items)


def larger_trees(scale: Scale) -> Cases:
    count, random = scale.pick(24, 600), scale.random("larger trees")
    orders = sorted(random.randint(15, 70) for _ in range(count))
    items = ((_sparse(n, 0, random),) for n in orders)
    return Cases("sampled", f"{count} seeded trees of many shapes, with 15 to 70 vertices", items)


def borderline_functions(scale: Scale) -> Cases:
    """Values that are each the largest allowed, and then the same with one of them raised by 1."""
    count, random = scale.pick(60, 600), scale.random("validator")

    def items() -> Iterator[Case]:
        graphs: list[Graph] = [nx.path_graph(n) for n in (*range(1, 30), 100, 300)]
        graphs += [nx.cycle_graph(n) for n in (*range(3, 30), 100, 301)]
        graphs += [_sparse(random.randint(20, 120), k % 4, random) for k in range(count)]
        for G in sorted(graphs, key=len):
            dist = dict(nx.all_pairs_shortest_path_length(G))
            for size in (1, 2, 2, 3, 6):
                chosen = random.sample(list(G), min(size, len(G)))
                f = {
                    x: min([max(dist[x].values())] + [dist[x][y] - 1 for y in chosen if y != x])
                    for x in chosen
                }
                yield G, f
                yield from ((G, f | {x: f[x] + 1}) for x in chosen)
                yield from ((G, dict.fromkeys(f, 1) | {x: f[x] + 1}) for x in chosen)

    text = f"paths and cycles with up to 301 vertices and {count} seeded sparse graphs; "
    return Cases("sampled", f"{text}values at the limit, and one past it", items(), may_thin=True)
