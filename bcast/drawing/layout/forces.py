"""Two ways to improve a drawing of a connected graph. Both aim at edges of length 1."""

import networkx as nx
import numpy as np

from bcast.drawing.layout.geometry import Graph, Points, Reals, edge_array, offsets

_WORK = 12_000_000  # pairs visited by one call, which keeps it near a second


def stress(G: Graph, start: Points | None = None) -> Points:
    """Make distances on paper match those in G, by majorisation; edges may cross."""
    n = len(G)
    dist = _distances(G)
    nudge = 0.05 * np.exp(2.4j * np.arange(n))  # scaling puts twins on one spot
    z = _classical_scaling(dist) + nudge if start is None else start
    np.fill_diagonal(dist, np.inf)
    weight = dist**-2
    inverse = np.linalg.inv(np.diag(weight.sum(axis=1)) - weight + 1 / n)
    for _ in range(min(300, max(20, _WORK // n**2))):
        apart = z[:, None] - z
        pull = (apart / (dist * (np.abs(apart) + 1e-9))).sum(axis=1)
        z, before = inverse @ pull.real + 1j * (inverse @ pull.imag), z
        if np.abs(z - before).max() < 5e-4:
            break
    return z


def relax(G: Graph, z: Points) -> Points:
    """Even out a crossing-free drawing and keep it so.

    Edges pull; vertices push each other, and push edges that come close. In one round a vertex and
    an edge each move at most a third of the way between them, so neither passes the other.
    """
    edges = edge_array(G)
    a, b = edges.T
    z = z / float(np.abs(z[a] - z[b]).mean())
    rounds = min(300, max(60, _WORK // (len(z) * len(edges))))
    for heat in np.geomspace(0.3, 0.005, rounds):
        apart = z[:, None] - z
        force = (apart / (np.abs(apart) ** 3 + 1e-12)).sum(axis=1) * 0.6
        step, length = offsets(z, edges)
        push = step * (np.maximum(0.9 - length, 0) ** 2 / length**2) * 5
        force += push.sum(axis=1)
        pull, recoil = (z[b] - z[a]) * np.abs(z[b] - z[a]) * 0.6, push.sum(axis=0) / 2
        np.add.at(force, a, pull - recoil)
        np.add.at(force, b, -pull - recoil)
        room = length.min(axis=1)
        for end in (a, b):
            np.minimum.at(room, end, length.min(axis=0))
        z += force * np.minimum(0.1, np.minimum(heat, room / 3) / (np.abs(force) + 1e-12))
    return z


def _distances(G: Graph) -> Reals:
    dist = np.zeros((len(G), len(G)))
    for x, row in nx.all_pairs_shortest_path_length(G):
        dist[x, list(row)] = list(row.values())
    return dist


def _classical_scaling(dist: Reals) -> Points:
    """The two main axes of the distances to at most 50 pivots."""
    squares = dist[:, :: -(-len(dist) // 50)] ** 2
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    axes, sizes, _ = np.linalg.svd(squares, full_matrices=False)
    x, y = (axes[:, :2] * np.sqrt(sizes[:2] / 2)).T
    return np.asarray(x + 1j * y)
