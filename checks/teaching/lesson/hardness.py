"""The reduction of the prism, with trades made by the code that the claims check."""

import networkx as nx

from bcast.definitions import Graph
from bcast.paper.hardness import Proof
from bcast.paper.reduction import reduce
from bcast.solvers import brute
from checks.results.common import Drawing
from checks.results.lesson import Hardness, Trade
from generators import named_planar_cubic

VALUES = range(2, 9)  # of the loud vertex, within its eccentricity


def with_largest_set(H: Graph) -> Drawing:
    """The graph with a largest independent set marked."""
    largest = max(brute.independent_sets(H), key=len)
    return Drawing.of(H, marked=largest)


def prism() -> Hardness:
    """The smallest H with a choice to make, and a trade for each value at both kinds of vertex."""
    made = reduce(named_planar_cubic("prism"))
    proof = Proof(made)
    paths = (nx.shortest_path(made.H_prime, x, y) for x, y in made.H.edges)
    routes = [(u, near_u, near_v, v) for u, near_u, near_v, v in paths]
    return Hardness(
        H=with_largest_set(made.H),
        G=Drawing.of(made.G),
        roles=[made.role[x] for x in range(len(made.G))],
        routes=routes,
        trades=[_trade(proof, start, value) for start in routes[0][:2] for value in VALUES],
    )


def _trade(proof: Proof, start: int, value: int) -> Trade:
    leaf = proof.closest_leaves(start)[0]
    quiet = proof.independent_set_of_G(proof.normalise({start: value}))
    last = max((proof.anchor.get(x, x) for x in quiet), key=lambda y: proof.dist[leaf][y])
    walk = nx.shortest_path(proof.G, leaf, last)
    return Trade(value=value, start=start, leaf=leaf, walk=walk, quiet=sorted(quiet))
