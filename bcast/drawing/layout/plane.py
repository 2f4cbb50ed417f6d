"""A crossing-free drawing of any connected planar graph, by Tutte's barycentric method.

Tutte's theorem needs a 3-connected graph. So each face gets a ring of extra vertices, one beside
each of its edges, and a hub inside the ring. That makes a triangulation, bridges or not, and keeps
the graph's symmetry. The ring of the longest face is pinned to a circle.
"""

import networkx as nx
import numpy as np

from bcast.drawing.layout.geometry import Graph, Points


def barycentric(G: Graph) -> Points:
    """Points for a connected planar graph on 0, ..., n − 1, where n ≥ 3."""
    outer, *inner = sorted(_faces(G), key=len, reverse=True)
    filled = G.copy()
    pinned = _add_ring(filled, outer)
    for face in inner:
        ring = _add_ring(filled, face)
        nx.add_star(filled, [len(filled), *ring])
    adjacent = nx.to_numpy_array(filled, nodelist=range(len(filled)))
    system = np.diag(adjacent.sum(axis=1)) - adjacent
    system[pinned] = 0
    system[pinned, pinned] = 1
    target = np.zeros((len(filled), 2))
    angles = np.linspace(0, 2 * np.pi, len(pinned), endpoint=False)
    target[pinned] = np.column_stack([np.cos(angles), np.sin(angles)])
    x, y = np.linalg.solve(system, target)[: len(G)].T
    return np.asarray(x + 1j * y)


def _faces(G: Graph) -> list[list[int]]:
    embedding = nx.PlanarEmbedding(nx.check_planarity(G)[1])
    seen: set[tuple[int, int]] = set()
    return [embedding.traverse_face(*e, seen) for e in embedding.edges if e not in seen]


def _add_ring(G: Graph, face: list[int]) -> list[int]:
    ring = list(range(len(G), len(G) + len(face)))
    nx.add_cycle(G, ring)
    G.add_edges_from((new, face[i - back]) for i, new in enumerate(ring) for back in (0, 1))
    return ring
