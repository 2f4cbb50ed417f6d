"""Distances and crossings in a straight-line drawing."""

from collections.abc import Iterable
from math import tau
from typing import TYPE_CHECKING, TypeAlias

import networkx as nx
import numpy as np
from numpy.typing import NDArray

Points: TypeAlias = NDArray[np.complex128]
Edges: TypeAlias = NDArray[np.intp]  # one row for each edge
Reals: TypeAlias = NDArray[np.float64]
if TYPE_CHECKING:
    Graph: TypeAlias = nx.Graph[int]
else:
    Graph = nx.Graph


def edge_array(G: Graph) -> Edges:
    return np.array(list(G.edges), np.intp).reshape(-1, 2)


def nearest(z: Points) -> Reals:
    """For each point, the distance to the nearest other one."""
    apart = np.abs(z[:, None] - z)
    np.fill_diagonal(apart, np.inf)
    return np.asarray(apart.min(axis=1))


def offsets(z: Points, edges: Edges) -> tuple[Points, Reals]:
    """[vertex, edge]: the step from the edge's nearest point to the vertex, and its length.

    The length is infinite where the vertex is an end of the edge.
    """
    a, b = z[edges.T]
    from_a = z[:, None] - a
    step = from_a - (from_a / (b - a + 1e-12)).real.clip(0, 1) * (b - a)
    length = np.abs(step) + 1e-12
    length[edges.T, np.arange(len(edges))] = np.inf
    return step, length


def crossings(z: Points, edges: Edges) -> int:
    """How many pairs of edges cross, plus how often a vertex lies on an edge not its own."""
    a, b = z[edges.T]
    side = ((z[:, None] - a) * (b - a).conj()).imag
    side[np.abs(side) < 1e-9] = 0
    straddles = side[edges[:, 0]] * side[edges[:, 1]] < 0
    touching = offsets(z, edges)[1] < 1e-3 * np.abs(b - a)
    return int((straddles & straddles.T).sum() // 2 + touching.sum())


def gaps(directions: Iterable[complex]) -> list[tuple[float, float]]:
    """The angles between the directions, as (width, start), widest first."""
    angles = sorted(float(np.angle(d)) for d in directions) or [tau / 4]
    ends = [*angles[1:], angles[0] + tau]
    return sorted(((round(b - a, 3), a) for a, b in zip(angles, ends, strict=True)), reverse=True)


def level(z: Points) -> Points:
    """The drawing turned so that it is as low as it can be."""
    turned = z * np.exp(1j * np.radians(np.arange(0, 180, 0.5)))[:, None]
    return np.asarray(turned[np.ptp(turned.imag, axis=1).round(6).argmin()])
