"""The sources of cases for a user's own claims. Each gives one value at a time."""

from collections.abc import Callable, Iterable
from os import PathLike
from typing import TYPE_CHECKING, Any

import bcast
from bcast.definitions import Graph
from bcast.errors import InputError
from checks.cases.lists import CONNECTED
from checks.engine.claim import Cases, Scale
from generators import all_planar_cubic, all_trees

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

Source = Callable[[Scale], Cases]


def trees(max_order: int | None = None, *, min_order: int = 1) -> Source:
    """Every tree, small ones first. By default up to order 10, or 14 in the full profile."""
    return _every("tree", all_trees, min_order, max_order, defaults=(10, 14), limit=30)


def connected_graphs(max_order: int | None = None, *, min_order: int = 1) -> Source:
    """Every connected graph, small ones first. By default up to order 7, which is the limit."""
    listed = CONNECTED.of_order
    return _every("connected graph", listed, min_order, max_order, defaults=(7, 7), limit=7)


def planar_cubic_graphs(max_order: int | None = None, *, min_order: int = 4) -> Source:
    """Every connected planar cubic graph. By default up to order 12, or 16 in the full profile."""

    def listed(n: int) -> Iterable[Graph]:
        return all_planar_cubic(n) if n >= 4 and n % 2 == 0 else ()

    kind = "connected planar cubic graph"
    return _every(kind, listed, min_order, max_order, defaults=(12, 16), limit=20)


def _every(
    kind: str,
    of_order: Callable[[int], Iterable[Graph]],
    low: int,
    high: int | None,
    *,
    defaults: tuple[int, int],
    limit: int,
) -> Source:
    if (
        not isinstance(low, int)
        or not isinstance(high, int | None)
        or not 1 <= low <= (high or low)
    ):
        raise InputError("write the orders as integers, such as max_order=6, min_order=2")
    if max(low, high or 0) > limit:
        raise InputError(
            f"bcast lists every {kind} only up to order {limit}; for more, write a file with "
            'nauty (`geng -c 8 > 8.g6`) and take cases.from_file("8.g6")'
        )

    def source(scale: Scale) -> Cases:
        last = max(low, scale.pick(*defaults)) if high is None else high
        items = ((G,) for n in range(low, last + 1) for G in of_order(n))
        return Cases("exhaustive", f"every {kind} with {low} to {last} vertices", items)

    return source


def from_file(path: str | PathLike[str], **options: Any) -> Source:
    """The graphs of a file, in its order. The options are those of `bcast.read_graphs`."""

    def source(scale: Scale) -> Cases:
        items = ((G,) for G in bcast.read_graphs(path, **options))
        return Cases("exhaustive", f"every graph in {path}", items)

    return source


def sampled(strategy: "SearchStrategy[Any]", count: int | None = None) -> Source:
    """Values that Hypothesis draws: by default 200, or 2,000 in the full profile. A failure is
    shrunk."""
    from checks.cases.drawn import drawn

    def source(scale: Scale) -> Cases:
        return drawn(strategy, count or scale.pick(200, 2000), scale.seed)

    return source
