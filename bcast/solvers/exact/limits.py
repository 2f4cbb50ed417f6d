"""How large a graph the exact solver takes."""

from bcast.errors import TooLargeError
from bcast.graph import NumberedGraph

MAX_EDGES = 200_000
MAX_BYTES = 4 * 2**30


def require_few_edges(graph: NumberedGraph) -> None:
    """Raise TooLargeError if the graph has more than MAX_EDGES edges."""
    if (m := graph.size) > MAX_EDGES:
        raise TooLargeError(
            f"the exact solver takes at most {MAX_EDGES:,} edges and this graph has {m:,}"
        )


def require_memory(estimate: int) -> None:
    """Raise TooLargeError if the estimate, in bytes, is past MAX_BYTES."""
    if estimate > MAX_BYTES:
        raise TooLargeError(
            f"this graph is too large for the exact solver: its model would need about "
            f"{estimate / 2**30:,.2f} GiB, and the limit is {MAX_BYTES / 2**30:g} GiB"
        )


def rough_diameter(graph: NumberedGraph) -> int:
    """The eccentricity of a far vertex, which is at least half the diameter and mostly all."""
    return max(graph.distances(graph.from_far_end()[0]))
