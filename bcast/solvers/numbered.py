"""What the solvers on numpy need of a numbered graph: their types, and the distances."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from bcast.graph import NumberedGraph
from bcast.solvers.deadline import Deadline

Neighbours: TypeAlias = list[set[int]]
Integers: TypeAlias = NDArray[np.signedinteger[Any]]
Flags: TypeAlias = NDArray[np.bool_]


def distance_type(order: int) -> np.dtype[Any]:
    """The smallest type that holds the sum of two distances."""
    return np.dtype(np.int16 if 2 * order < 2**15 else np.int32)


def distance_matrix(graph: NumberedGraph, targets: Sequence[int], deadline: Deadline) -> Integers:
    """dist[v, i] from every vertex v of a connected graph to each of the targets."""
    dist = np.empty((graph.order, len(targets)), distance_type(graph.order))
    for i, target in enumerate(targets):
        deadline.remaining()
        dist[:, i] = np.fromiter(graph.distances(target), dist.dtype, graph.order)
    return dist
