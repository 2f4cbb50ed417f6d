"""Where to put the vertices of a graph. A point is a complex number, and nothing is random.

Stress majorisation gives the most natural picture, so it is tried first. Where it makes a planar
graph cross itself, a crossing-free drawing is built and then relaxed. A graph that is mostly small
hanging trees, as the reduction's G is, has its core drawn first and the trees hung on afterwards.
A planar graph keeps its crossings if it is too large, or too cramped once untangled.

No library does this job for us. The figures must show that planar graphs are planar, but
networkx's force layouts cross edges even in the cube, and its `planar_layout` crowds vertices three
to seven times as closely as this one. Graphviz, igraph and netgraph have copyleft licences.
networkx supplies the embeddings and the distances, and numpy the linear algebra.
"""

from functools import lru_cache

import networkx as nx
import numpy as np

from bcast.drawing.layout import forces, plane, trees
from bcast.drawing.layout.geometry import Graph, Points, crossings, edge_array, level, nearest

MAX_UNTANGLED = 300  # vertices; past this, untangling is slow and its result cramped


@lru_cache(maxsize=256)
def positions(order: int, edges: tuple[tuple[int, int], ...]) -> Points:
    """A point for each of the vertices 0, ..., order − 1. Components stand side by side."""
    G: Graph = nx.empty_graph(order)
    G.add_edges_from((x, y) for x, y in edges if x != y)
    z = np.zeros(order, complex)
    left = top = bottom = 0.0
    for component in sorted(map(sorted, nx.connected_components(G)), key=len, reverse=True):
        part = level(_connected(_induced(G, component)))
        if left > 2 * order**0.5 + 4:
            left, top = 0.0, bottom + 1
        z[component] = part + complex(left - part.real.min(), top - part.imag.min())
        left, bottom = z[component].real.max() + 1, max(bottom, z[component].imag.max())
    z.setflags(write=False)
    return z


def _induced(G: Graph, vertices: list[int]) -> Graph:
    number = {x: i for i, x in enumerate(vertices)}
    part: Graph = nx.empty_graph(len(vertices))
    part.add_edges_from((number[x], number[y]) for x, y in G.edges(vertices) if y in number)
    return part


def _connected(G: Graph) -> Points:
    if len(G) <= 2:
        return np.arange(len(G), dtype=complex)
    if nx.is_tree(G):
        start = trees.equal_angles(G)
        z = forces.stress(G, start)
        return z if len(G) > MAX_UNTANGLED or _is_clean(G, z) else forces.relax(G, start)
    hanging = trees.hanging(G)
    if len(G) < 40 or sum(map(len, hanging.values())) < len(G) / 2:
        return _with_cycles(G)
    core = sorted(set(G).difference(*hanging.values()))
    inner = _induced(G, core)
    z = np.zeros(len(G), complex)
    z[core] = _subdivided(inner)
    return trees.attach(z, core, edge_array(inner), hanging)


def _subdivided(G: Graph) -> Points:
    """Draw each path of vertices of degree 2 as one straight edge, if no two would coincide."""
    corners = [x for x in G if G.degree[x] != 2]
    number = {x: i for i, x in enumerate(corners)}
    paths = [[x, y] for x in corners for y in G[x]]
    for path in paths:
        while path[-1] not in number:
            path.append(next(y for y in G[path[-1]] if y != path[-2]))
    smooth: Graph = nx.empty_graph(len(corners))
    smooth.add_edges_from((number[path[0]], number[path[-1]]) for path in paths)
    if not corners or 2 * smooth.size() < len(paths) or nx.number_of_selfloops(smooth):
        return _with_cycles(G)
    z = np.zeros(len(G), complex)
    z[corners] = _with_cycles(smooth)
    for path in paths:
        z[path] = np.linspace(z[path[0]], z[path[-1]], len(path))
    return z


def _with_cycles(G: Graph) -> Points:
    z = forces.stress(G)
    if len(G) > MAX_UNTANGLED or not nx.is_planar(G) or _is_clean(G, z):
        return z
    untangled = forces.relax(G, plane.barycentric(G))
    return untangled if nearest(untangled).min() > np.ptp(untangled.real) / 500 else z


def _is_clean(G: Graph, z: Points) -> bool:
    return bool(nearest(z).min() > 0.1) and crossings(z, edge_array(G)) == 0
