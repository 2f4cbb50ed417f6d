"""What `bcast solve` prints for a graph: two lines for people, or one for programs."""

import heapq
import json

from bcast.definitions import Broadcast
from bcast.files.builder import Record
from bcast.solvers.solution import Solution

FORMAT_VERSION = 1
SHOWN = 12
LONGEST_LABEL = 40


def as_json(record: Record, solution: Solution) -> str:
    """One line of JSON, in ASCII so that no terminal's encoding can spoil it."""
    return json.dumps(
        {
            "format_version": FORMAT_VERSION,
            "file": record.name,
            "line": record.place if isinstance(record.place, int) else None,
            "order": record.order,
            "size": record.size,
            "alpha_b": solution.weight if solution.optimal else None,
            "optimal": solution.optimal,
            "weight": solution.weight,
            "upper_bound": solution.upper_bound,
            "method": solution.method,
            "broadcast": {str(x): value for x, value in solution.broadcast.items()},
        }
    )


def bounds(weight: int, upper_bound: int, encoding: str) -> str:
    """What is known of α_b, in characters that the encoding has."""
    alpha, at_most = ("α_b", "≤") if _can_write("α≤", encoding) else ("alpha_b", "<=")
    if weight == upper_bound:
        return f"{alpha} = {weight}"
    return f"{weight} {at_most} {alpha} {at_most} {upper_bound}"


def size(n: int, m: int) -> str:
    """The numbers of vertices and edges, in words."""
    return f"{n} {'vertex' if n == 1 else 'vertices'}, {m} edge{'s' * (m != 1)}"


def as_text(
    record: Record, solution: Solution, encoding: str, *, stopped: str = "the time limit ended"
) -> str:
    """The value, then the broadcast; of a large one, only the largest values."""
    value = bounds(solution.weight, solution.upper_bound, encoding)
    if not solution.optimal:
        value = f"not optimal, {stopped}: {value}"
    graph = size(record.order, record.size)
    heading = f"{record.where}: {value} ({graph}, method {solution.method})"
    return f"{heading}\n  {values(solution.broadcast)}"


def values(f: Broadcast) -> str:
    """The largest values of a broadcast."""
    loudest = heapq.nlargest(SHOWN, f, key=f.__getitem__)
    text = ", ".join(f"f({_label(x)}) = {f[x]}" for x in loudest) or "no vertex broadcasts"
    return f"{text}, and {len(f) - SHOWN} more (--json lists all)" if len(f) > SHOWN else text


def _label(vertex: object) -> str:
    text = str(vertex)
    if len(text) > LONGEST_LABEL:
        text = text[: LONGEST_LABEL - 3] + "..."
    return text if text.isprintable() else repr(text)


def _can_write(text: str, encoding: str) -> bool:
    return text.encode(encoding, "replace").decode(encoding) == text
