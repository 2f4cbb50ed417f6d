"""Crossing-free drawings of trees, and of small trees that hang from a graph."""

from cmath import rect
from math import pi, tau
from typing import TypeAlias

import networkx as nx
import numpy as np

from bcast.drawing.layout.geometry import Edges, Graph, Points, gaps, nearest, offsets

Hanging: TypeAlias = dict[int, list[int]]  # a vertex, and its children in a hanging tree


def equal_angles(T: Graph) -> Points:
    """Each subtree gets a wedge of its own, as wide as its share of the leaves.

    Edges to large subtrees and in thin wedges are longer, which leaves room where it is needed.
    """
    root = 0
    for _ in range(2):
        end, root = root, list(nx.single_source_shortest_path_length(T, root))[-1]
    longest = nx.shortest_path(T, end, root)
    root = longest[len(longest) // 2]
    edges = list(nx.bfs_edges(T, root))
    leaves = {x: int(T.degree[x] == 1) for x in T}
    for parent, x in reversed(edges):
        leaves[parent] += leaves[x]
    z = np.zeros(len(T), complex)
    free = {root: 0.0}  # where the unused part of each wedge starts
    for parent, x in edges:
        width = tau * leaves[x] / leaves[root]
        free[x] = free[parent]
        free[parent] += width
        length = leaves[x] ** 0.25 * max(1, (T.degree[parent] / 6) ** 0.5)
        z[x] = z[parent] + rect(length, free[x] + width / 2)
    return z


def hanging(G: Graph) -> Hanging:
    """What two rounds of removing leaves take from a connected graph with a cycle."""
    children: Hanging = {}
    rest = G.copy()
    for _ in range(2):
        for x in [x for x in rest if rest.degree[x] == 1]:
            children.setdefault(next(iter(rest[x])), []).append(x)
            rest.remove_node(x)
    return children


def attach(z: Points, core: list[int], edges: Edges, children: Hanging) -> Points:
    """Add the hanging trees to a drawing of the core, whose edges index the list `core`.

    The trees of one vertex stay in a disc that meets no other disc, and between the vertex's edges.
    """
    z = z.copy()
    inner = z[core]
    room = np.minimum(0.41 * nearest(inner), 0.8 * offsets(inner, edges)[1].min(axis=1))
    room = room.clip(1e-3, 1.25 * np.median(room))
    for i, x in enumerate(core):
        neighbours = edges[(edges == i).any(axis=1)].sum(axis=1) - i
        wedges = gaps(inner[neighbours] - z[x])
        shares: list[list[int]] = [[] for _ in wedges]
        for child in children.get(x, []):
            roomiest = np.argmax(
                [w / (len(s) + 1) for (w, _), s in zip(wedges, shares, strict=True)]
            )
            shares[roomiest].append(child)
        for (width, start), share in zip(wedges, shares, strict=True):
            for k, child in enumerate(share):
                angle = start + width * (k + 0.5) / len(share)
                leaves = children.get(child, [])
                z[child] = z[x] + rect(room[i] * (0.55 if leaves else 0.8), angle)
                fan = min(0.8 * width / len(share), 0.47 * pi)
                for j, leaf in enumerate(leaves):
                    z[leaf] = z[x] + rect(room[i], angle + fan * ((j + 0.5) / len(leaves) - 0.5))
    return z


def rows(T: Graph) -> Points:
    """A tree of any size in linear time: a centre on top, a row for each depth, a column for each
    leaf. The shorter side is stretched to a third of the longer one."""
    end = list(nx.single_source_shortest_path_length(T, 0))[-1]
    other = list(nx.single_source_shortest_path_length(T, end))[-1]
    longest = nx.shortest_path(T, end, other)
    root = longest[len(longest) // 2]
    depth, children = nx.single_source_shortest_path_length(T, root), nx.dfs_successors(T, root)
    column, leaves = np.zeros(len(T)), 0
    for x in nx.dfs_postorder_nodes(T, root):
        below = [column[child] for child in children.get(x, [])] or [leaves]
        leaves += x not in children
        column[x] = (below[0] + below[-1]) / 2
    row = np.array([depth[x] for x in range(len(T))])
    wide, tall = max(column.max(), 1), max(row.max(), 1)
    z: Points = column * max(1, tall / wide / 3) + 1j * row * max(1, wide / tall / 3)
    return z if wide >= tall else 1j * z.conjugate()
