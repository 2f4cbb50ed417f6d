"""What a graded program is asked about a graph, and what makes its answer right.

A graph is one line, `n m u1 v1 ... um vm`, on the vertices 0 to n − 1.
"""

from collections.abc import Callable, Iterator
from itertools import product
from typing import NamedTuple

import networkx as nx

import bcast
from bcast.definitions import Broadcast, Graph, distances, weight
from bcast.solvers import brute
from checks.results.common import Drawing
from checks.results.grade import Feedback
from generators.broadcasts import tight_broadcast
from generators.common import Below, graph_of
from generators.parents import shuffled

SECONDS_PER_SOLVE = 120


class Question(NamedTuple):
    """One line of input, with the right answer."""

    line: str
    fault: Callable[[str], str]  # what is wrong with a line of output; empty if it is right
    answer: str
    witness: str
    drawing: Drawing

    def feedback(self, problem: str, stderr: str = "") -> Feedback:
        return Feedback(
            problem=problem,
            input=self.line,
            answer=self.answer,
            witness=self.witness,
            drawing=self.drawing,
            stderr=stderr,
        )


def as_line(G: Graph, below: Below | None = None) -> str:
    """The graph as a program gets it. `below` shuffles the edges, and the two ends of each."""
    edges = [shuffled(edge, below) for edge in shuffled(G.edges, below)] if below else G.edges
    return " ".join(map(str, [len(G), len(edges), *(x for edge in edges for x in edge)]))


def _equal_to(right: int) -> Callable[[str], str]:
    def fault(line: str) -> str:
        if line == "None":
            return "printed None; does its function end with a `return`?"
        try:
            return "" if int(line) == right else f"answered {int(line)}"
        except ValueError:
            return f"printed {line[:60]!r} in place of an integer"

    return fault


def alpha_b(G: Graph, below: Below | None = None) -> list[Question]:
    """The question of the tasks `graphs` and `trees`."""
    f = bcast.optimal_broadcast(G)
    values = ", ".join(f"f({x}) = {f[x]}" for x in sorted(f)) or "no vertex can broadcast"
    right = weight(f)
    return [Question(as_line(G, below), _equal_to(right), str(right), values, Drawing.of(G, f))]


def validity(G: Graph, below: Below) -> list[Question]:
    """The questions of the task `validator`, light values first."""
    questions = []
    for values in sorted({tuple(f.get(x, 0) for x in G) for f in _borderline(G, below)}, key=sum):
        f = dict(zip(G, values, strict=True))
        violation = bcast.find_violation(G, f)
        right, line = int(violation is None), " ".join([as_line(G, below), *map(str, values)])
        why = str(violation or "(B1) and (B2) both hold")
        drawing = Drawing.of(G, f, violation.vertices if violation else ())
        questions.append(Question(line, _equal_to(right), str(right), why, drawing))
    return questions


def _borderline(G: Graph, below: Below) -> Iterator[Broadcast]:
    """Values at the limit of (B1) or (B2), and one past it. On a tiny graph, all values."""
    if len(G) <= 3:
        yield from (dict(enumerate(values)) for values in product(range(4), repeat=len(G)))
    dist = distances(G)
    alone = brute.loudest(dist, [below(len(G))])
    for f in (alone, *(tight_broadcast(G, dist, below) for _ in range(3))):
        yield f
        for x in shuffled(f, below)[:3]:
            yield f | {x: f[x] + 1}
            yield dict.fromkeys(f, 1) | {x: f[x] + 1}  # only one of two hears the other


def reduction(H: Graph, below: Below) -> list[Question]:
    """The question of the task `reduction`."""
    n, largest = len(H), max(brute.independent_sets(H), key=len)
    value = len(largest) + 45 * n // 2

    def fault(line: str) -> str:
        G = _graph_in(line)
        return G if isinstance(G, str) else _fault_of_G(G, n, value)

    answer = f"a connected planar G with {32 * n} vertices, maximum degree 4, {21 * n} endvertices "
    witness = f"α(H) = {len(largest)}, by the independent set {sorted(largest)}"
    drawing = Drawing.of(H, {}, largest)
    return [Question(as_line(H, below), fault, f"{answer}and α_b = {value}", witness, drawing)]


def _graph_in(line: str) -> Graph | str:
    """The graph on a line of output, or why there is none."""
    try:
        n, m, *ends = map(int, line.split())
    except ValueError:
        return f"printed {line[:60]!r} in place of a graph, n m u1 v1 ... um vm"
    if len(ends) != 2 * m:
        return f"announced {m} edges, and gave {len(ends)} ends"
    if not 0 < n <= m + 1:
        return f"gave a G that is not connected: it has {n} vertices and {m} edges"
    if outside := [x for x in ends if not 0 <= x < n]:
        return f"used the vertex {outside[0]}, and the vertices are 0 to {n - 1}"
    G = graph_of(n, zip(ends[::2], ends[1::2], strict=True))
    return "gave a loop, or an edge twice" if G.size() < m or nx.number_of_selfloops(G) else G


def _fault_of_G(G: Graph, n: int, value: int) -> str:
    degrees = [degree for _, degree in G.degree]
    if len(G) != 32 * n:
        return f"gave a G with {len(G)} vertices"
    if max(degrees) != 4:
        return f"gave a G with the maximum degree {max(degrees)}"
    if degrees.count(1) != 21 * n:
        return f"gave a G with {degrees.count(1)} endvertices"
    if not nx.is_connected(G):
        return "gave a G that is not connected"
    if not nx.is_planar(G):
        return "gave a G that is not planar"
    found = bcast.solve(G, time_limit=SECONDS_PER_SOLVE)
    if not found.optimal:
        return (
            f"gave a G whose α_b was not found in {SECONDS_PER_SOLVE} s, as the paper's always is"
        )
    return "" if found.weight == value else f"gave a G with α_b = {found.weight}"
