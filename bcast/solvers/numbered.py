"""What the solvers on numpy need of a numbered graph: its neighbours, and its distances."""

from collections.abc import Sequence
from itertools import chain
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from bcast.solvers.deadline import Deadline

Neighbours: TypeAlias = list[set[int]]
Integers: TypeAlias = NDArray[np.signedinteger[Any]]
Flags: TypeAlias = NDArray[np.bool_]

STEPS_AT_ONCE = 2_000_000  # of the searches for distances, between two looks at the clock


def distances_from(neighbours: Neighbours, source: int) -> dict[int, int]:
    """The distance of each vertex from the source, the nearest first."""
    dist, queue = {source: 0}, [source]
    for u in queue:
        for v in neighbours[u]:
            if v not in dist:
                dist[v] = dist[u] + 1
                queue.append(v)
    return dist


def adjacency_matrix(neighbours: Neighbours) -> Any:
    """The adjacency matrix as a sparse array of scipy."""
    from scipy.sparse import csr_array

    n = len(neighbours)
    starts = np.cumsum([0, *map(len, neighbours)], dtype=np.int32)
    ends = np.fromiter(chain.from_iterable(neighbours), np.int32)
    return csr_array((np.ones(len(ends)), ends, starts), shape=(n, n))


def distance_type(order: int) -> np.dtype[Any]:
    """The smallest type that holds the sum of two distances."""
    return np.dtype(np.int16 if 2 * order < 2**15 else np.int32)


def distance_matrix(neighbours: Neighbours, targets: Sequence[int], deadline: Deadline) -> Integers:
    """dist[v, i] from every vertex v of a connected graph to each of the targets."""
    from scipy.sparse.csgraph import dijkstra

    A = adjacency_matrix(neighbours)
    dist = np.empty((len(neighbours), len(targets)), distance_type(len(neighbours)))
    step = 1 + STEPS_AT_ONCE // (A.nnz + 1)
    for i in range(0, len(targets), step):
        deadline.remaining()
        dist[:, i : i + step] = dijkstra(A, indices=targets[i : i + step]).T
    return dist
