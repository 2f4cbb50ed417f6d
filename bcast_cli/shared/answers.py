"""What `bcast solve` prints for a graph: two lines for people, or one for programs."""

import heapq
import json
from collections import Counter
from dataclasses import dataclass

from bcast.definitions import Broadcast
from bcast.errors import UnfinishedError
from bcast.files.builder import Record
from bcast.files.components import LEFT_OUT
from bcast.files.context import Options
from bcast.solvers import independence
from bcast.solvers.solution import Solution

FORMAT_VERSION = 1
SHOWN = 12
LONGEST_LABEL = 40


@dataclass(frozen=True)
class Question:
    """What is asked about each graph, and in what form."""

    method: str
    time_limit: float | None
    alpha: bool
    json: bool

    def alpha_of(self, record: Record) -> int | None:
        """α, if it is asked for and is found within a time limit of its own."""
        if not self.alpha:
            return None
        method = self.method if self.method in independence.METHODS else "auto"
        try:
            return independence.alpha_of(record.numbered, method, self.time_limit)
        except UnfinishedError:
            return None

    def is_settled(self, solution: Solution, alpha: int | None) -> bool:
        return solution.optimal and (alpha is not None or not self.alpha)

    def answer(
        self,
        record: Record,
        solution: Solution,
        alpha: int | None = None,
        *,
        stopped: str = "the time limit ended",
    ) -> str:
        """One line of JSON; or the value, and then the largest values of the broadcast."""
        if self.json:  # in ASCII, so that no terminal's encoding can spoil it
            return json.dumps(_fields(record, solution) | ({"alpha": alpha} if self.alpha else {}))
        value = bounds(solution.weight, solution.upper_bound)
        if not solution.optimal:
            value = f"not optimal, {stopped}: {value}"
        if self.alpha:
            value += ", α not found" if alpha is None else f", α = {alpha}"
        graph = size(record.numbered.order, record.numbered.size)
        heading = f"{record.where}: {value} ({graph}, method {solution.method})"
        return f"{heading}\n  {values(solution.broadcast)}"


def _fields(record: Record, solution: Solution) -> dict[str, object]:
    return {
        "format_version": FORMAT_VERSION,
        "file": record.context.name,
        "line": record.place if isinstance(record.place, int) else None,
        "order": record.numbered.order,
        "size": record.numbered.size,
        "alpha_b": solution.weight if solution.optimal else None,
        "optimal": solution.optimal,
        "weight": solution.weight,
        "upper_bound": solution.upper_bound,
        "method": solution.method,
        "broadcast": {str(x): value for x, value in solution.broadcast.items()},
        **left_out(record.left_out, record.context.options),
    }


def left_out(counts: Counter[str] | None, options: Options) -> dict[str, dict[str, int]]:
    """The field of the JSON that says what was left out, if the options let anything be."""
    if not (options.largest_component or options.drop_loops):
        return {}
    return {"left_out": {name: counts[name] if counts else 0 for name in LEFT_OUT}}


def bounds(weight: int, upper_bound: int) -> str:
    """What is known of α_b."""
    return f"α_b = {weight}" if weight == upper_bound else f"{weight} ≤ α_b ≤ {upper_bound}"


def size(n: int, m: int) -> str:
    """The numbers of vertices and edges, in words."""
    return f"{n} {'vertex' if n == 1 else 'vertices'}, {m} edge{'s' * (m != 1)}"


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
