"""Random broadcasts at the edge of (B1) and (B2), for testing a validator."""

from bcast.definitions import Distances, Graph
from bcast.solvers import brute
from generators.common import Below
from generators.parents import shuffled


def tight_broadcast(G: Graph, dist: Distances, below: Below) -> dict[int, int]:
    """Vertices that lie some random distance apart, each as loud as the others allow."""
    apart = 2 + below(1 + below(max(dist[0].values()) + 1))
    chosen: list[int] = []
    for x in shuffled(G, below):
        if all(dist[x][y] >= apart for y in chosen):
            chosen.append(x)
    return brute.loudest(dist, chosen)
