"""The solvers that a student's test must tell apart: the right one, and some subtly wrong ones.

    python -m checks.teaching.grading.solvers FILE NAME

runs `test_solver` of the file on one of them, and prints what came of it as a line of JSON.
"""

import json
import runpy
import sys
import traceback
from collections.abc import Callable, Iterable
from contextlib import redirect_stdout
from pathlib import Path

import networkx as nx

import bcast
from bcast.definitions import Broadcast, Graph, distances, weight
from bcast.solvers import brute
from checks.engine.explain import crash
from generators.common import graph_of

Solver = Callable[[Graph], Broadcast]

SEARCHED_ORDER = 12  # the wrong solvers that search are right on larger graphs


def _searching(allowed: Callable[[Graph, tuple[int, ...]], bool]) -> Solver:
    """Brute force that overlooks some sets of broadcasting vertices."""

    def solver(G: Graph) -> Broadcast:
        if len(G) > SEARCHED_ORDER:
            return bcast.optimal_broadcast(G)
        sets, dist = (S for S in brute.independent_sets(G) if allowed(G, S)), distances(G)
        return max((brute.loudest(dist, S) for S in sets), key=weight, default={})

    return solver


def _only_leaves_of_a_tree(G: Graph, S: tuple[int, ...]) -> bool:
    return not nx.is_tree(G) or all(len(G[x]) == 1 for x in S)


def _misplacing(G: Graph) -> Broadcast:
    f = bcast.optimal_broadcast(G)
    return dict(zip(sorted(f), sorted(f.values()), strict=True))


def _on_a_spanning_tree(G: Graph) -> Broadcast:
    return bcast.optimal_broadcast(nx.minimum_spanning_tree(G))


def _in_a_byte(G: Graph) -> Broadcast:
    return {x: value % 128 for x, value in bcast.optimal_broadcast(G).items()}


# By what is wrong with them.
WRONG: dict[str, Solver] = {
    "ignores the edges that close cycles": _on_a_spanning_tree,
    "lets at most three vertices broadcast": _searching(lambda G, S: len(S) <= 3),
    "forgets (B1) on the single vertex": lambda G: bcast.optimal_broadcast(G) or {0: 1},
    "has the right values in the wrong places": _misplacing,
    "lets only the leaves of a tree broadcast": _searching(_only_leaves_of_a_tree),
    "keeps each value in a signed byte": _in_a_byte,
}
RIGHT = "right"


def main(file: str, name: str) -> None:
    """Print whether the test `rejected` the solver, its `message`, and its `last` graph."""
    solver, last = WRONG.get(name, bcast.optimal_broadcast), list[tuple[int, list[list[int]]]]()

    def as_given(n: int, edges: Iterable[tuple[int, int]]) -> list[int]:
        G = graph_of(n, edges)
        if len(G) != n:
            raise ValueError(f"the vertices must be 0 to n − 1, and n is {n}")
        f = solver(G)
        last[:] = [(n, [[int(x), int(y)] for x, y in G.edges])]
        return [f.get(x, 0) for x in range(n)]

    message = ""
    sys.path.append(str(Path(file).parent))
    with redirect_stdout(sys.stderr):
        try:
            try:
                runpy.run_path(file)["test_solver"](as_given)
            except* AssertionError as failed:  # Hypothesis may raise several at once
                message = crash(failed.exceptions[0], file)
        except Exception as error:
            if isinstance(error, KeyError) and len(traceback.extract_tb(error.__traceback__)) == 1:
                sys.exit("the file has no function test_solver(solver)")
            sys.exit(crash(error, file))
    print(json.dumps({"rejected": bool(message), "message": message, "last": last}))


if __name__ == "__main__":
    main(*sys.argv[1:])
