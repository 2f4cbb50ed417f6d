"""The answers of the project's code on fixed inputs of every size class.

A mutant changes an answer if one of these tasks yields anything else than on the unmutated code.
docs/development/mutation-testing.md defines an answer. Where several results are right, such as two
optimal broadcasts, a task yields only what they have in common. Nothing here uses `checks`.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from typing import Any
from unittest.mock import patch

import networkx as nx

import bcast
from bcast import definitions
from bcast.convert import as_numbered
from bcast.graph import NumberedGraph
from bcast.solvers import brute, exact
from bcast.solvers.branch import narrow
from bcast.solvers.choose import alpha_b_of
from bcast.solvers.deadline import Deadline
from bcast.solvers.exact import search
from bcast.solvers.tree import fast, kernel, plain
from bcast.solvers.tree.rooted import root_tree
from bcast.territories import offenders
from benchmarks.mutation import paper_answers
from benchmarks.mutation.inputs import (
    Graph,
    functions,
    graphs,
    is_valid,
    regular_graphs,
    small_graphs,
    spider,
    trees,
)
from benchmarks.mutation.sandbox import Task
from benchmarks.mutation.tampering import tampered_certificates

Graphs = Callable[[], Iterable[Graph]]


def inputs() -> None:
    """Nothing needs to be drawn in advance: networkx makes the same graphs for every mutant."""


def tasks(_: None) -> dict[str, Task]:
    """The tasks by name."""
    tiny, little = partial(trees, 1, 8, 24), partial(trees, 9, 40, 80)
    middle, large = partial(trees, 41, 300, 40), partial(trees, 1000, 3000, 4)
    vast = partial(map, nx.balanced_tree, [3, 185, 260], [7, 2, 2])  # weights of up to 17 bits
    dense, sparse = partial(graphs, 8, 14, 40, 20), partial(graphs, 15, 60, 40, 8)
    wide = partial(graphs, 100, 200, 4, 4)
    every: list[tuple[Callable[[Graph], object], dict[str, Graphs]]] = [
        (auto, {"tiny": tiny, "little": little, "middle": middle, "large": large, "huge": vast}),
        (auto, {"small": small_graphs, "dense": dense, "sparse": partial(graphs, 15, 90, 12, 6)}),
        (fast_routes, {"tiny": tiny, "little": little, "middle": middle}),
        (plain_routes, {"tiny": tiny, "little": partial(trees, 9, 40, 24)}),
        (by_brute_force, {"small": small_graphs, "dense": partial(graphs, 8, 14, 12, 20)}),
        (by_paper, {"tiny": partial(trees, 1, 6, 12)}),
        (by_exact, {"small": small_graphs, "dense": dense, "sparse": sparse, "wide": wide}),
        (by_exact, {"regular": regular_graphs}),
        (by_cp_sat_alone, {"small": small_graphs, "dense": partial(graphs, 8, 22, 16, 8)}),
        (bounds_hold, {"dense": partial(graphs, 8, 50, 12, 8), "tiny": tiny}),
        (without_tabu, {"regular": lambda: (G for G in regular_graphs() if len(G) <= 30)}),
        (by_treewidth, {"small": small_graphs, "sparse": partial(graphs, 8, 70, 24, 3)}),
        (by_kernel, {"little": little, "middle": partial(trees, 41, 200, 12)}),
        (fast_witness, {"huge": vast, "spider": lambda: [spider(120, 300)]}),
        (
            certificates,
            {
                "small": lambda: islice(small_graphs(), 0, None, 3),
                "dense": partial(graphs, 8, 30, 8, 6),
            },
        ),
        (alpha, {"small": small_graphs, "sparse": sparse}),
        (validator, {"small": small_graphs, "sparse": sparse, "wide": wide}),
        (
            by_branch,
            {"small": small_graphs, "dense": dense, "sparse": partial(graphs, 15, 30, 12, 8)},
        ),
        (as_read, {"small": small_graphs, "little": little, "sparse": sparse}),
        (by_definition, {"small": small_graphs}),
    ]
    found: dict[str, Task] = {
        f"{ask.__name__} on {name}": partial(_on_each, ask, these)
        for ask, classes in every
        for name, these in classes.items()
    }
    return found | paper_answers.tasks()


def _on_each(ask: Callable[[Graph], object], these: Graphs) -> Iterator[object]:
    return ((len(G), ask(G)) for G in these())


def _witness(G: Graph, f: dict[Any, int]) -> object:
    return sum(f.values()), is_valid(G, f), all(f.values())


def _solution(G: Graph, found: bcast.Solution) -> object:
    return found.weight, found.upper_bound, found.optimal, _witness(G, found.broadcast)


def auto(G: Graph) -> object:
    if len(G) > 1000:
        return _solution(G, bcast.solve(G))
    return _solution(G, bcast.solve(G)), bcast.broadcast_independence_number(G)


def fast_routes(T: Graph) -> object:
    root = list(T)[-1]
    return (
        _witness(T, fast.optimal_broadcast(T)),
        _witness(T, fast.optimal_broadcast(T, root=root)),
        _witness(T, bcast.optimal_broadcast(T, method="tree")),
    )


def fast_witness(T: Graph) -> object:
    return _witness(T, fast.optimal_broadcast(T))


def by_kernel(T: Graph) -> object:
    vertices, parents = root_tree(tree := as_numbered(T))
    f = kernel.broadcast_of_parents(parents)
    return f is not None and _witness(T, tree.labelled({vertices[i]: f[i] for i in f}))


def by_branch(G: Graph) -> object:
    graph = as_numbered(G)
    f = len(G) > 1 and narrow.optimal_broadcast(graph, Deadline(None))
    return _solution(G, bcast.solve(G, method="branch")), f and _witness(G, graph.labelled(f))


def plain_routes(T: Graph) -> object:
    return plain.alpha_b(T), _witness(T, plain.optimal_broadcast(T, root=list(T)[-1]))


def by_brute_force(G: Graph) -> object:
    found = _solution(G, bcast.solve(G, method="brute"))
    return found, brute.independence_number(G), brute.broadcast_independence_number(G)


def by_paper(T: Graph) -> object:
    return _solution(T, bcast.solve(T, method="paper"))


def by_exact(G: Graph) -> object:
    return _solution(G, bcast.solve(G, method="exact"))


def without_tabu(G: Graph) -> object:
    """Stands for the graphs on which the tabu search finds nothing, and CP-SAT has all the work."""
    with patch.object(search, "MAX_TABU_STEPS", 0):
        return by_exact(G)


def by_treewidth(G: Graph) -> object:
    return _solution(G, bcast.solve(G, method="treewidth"))


def by_cp_sat_alone(G: Graph) -> object:
    return _solution(G, exact.solve(G, reductions=False))


def bounds_hold(G: Graph) -> object:
    """How good the bounds of an unfinished search are is no answer, but that they hold is."""
    value, found = exact.solve(G, time_limit=3600).weight, [exact.lp_bounds(G)]
    found += [exact.solve(G, time_limit=seconds) for seconds in (1e-9, 0.003)]
    found += [bcast.solve(G, method=m, time_limit=1e-9) for m in ("treewidth", "branch", "auto")]
    exact.solve(G, progress=found.append)
    bcast.solve(G, time_limit=3600, progress=found.append)
    return value, all(
        is_valid(G, each.broadcast)
        and sum(each.broadcast.values()) == each.weight <= value <= each.upper_bound
        and each.optimal == (each.weight == each.upper_bound)
        for each in found
    )


def certificates(G: Graph) -> object:
    """Whether the solver's certificate holds, and the verdicts on changes to one made here."""
    made, value = bcast.make_certificate(G), bcast.broadcast_independence_number(G)
    number = {x: i for i, x in enumerate(G)}
    same_graph = nx.utils.edges_equal(made.edges, [(number[x], number[y]) for x, y in G.edges])
    verdicts: list[object] = [same_graph, made.weight == value <= made.upper_bound]
    for stated in (made, *tampered_certificates(G)):
        try:
            bcast.check_certificate(stated)
            verdicts.append(True)
        except (bcast.CertificateError, bcast.InputError):
            verdicts.append(False)
    return verdicts


def alpha(G: Graph) -> object:
    return [bcast.independence_number(G, method=m) for m in ("auto", "branch", "exact")]


def validator(G: Graph) -> object:
    found: list[object] = []
    for f in functions(G, 6):
        x, y = next(iter(f or G)), list(G)[-1]
        louder = [f | {z: f[z] + 1} for z in list(f)[:4]]
        no_function: list[dict[Any, Any]] = [f | {x: -1}, f | {x: 0.5}, f | {"no vertex": 1}]
        for each in (f, *louder, f | {y: 1}, f | {y: 0}, f | {x: len(G)}, *no_function):
            violation = bcast.find_violation(G, each)
            found.append(violation and (violation.condition, _is_real(G, each, violation)))
            found.append(bcast.is_independent_broadcast(G, each))
    return found


def _is_real(G: Graph, f: dict[Any, int], violation: bcast.Violation) -> bool:
    named = {x: f[x] for x in violation.vertices}
    return violation.condition == "domain" or not is_valid(G, named)


def as_read(G: Graph) -> object:
    """The graph as a file gives it. Moving one edge may leave n − 1 edges that are no tree."""
    G = nx.convert_node_labels_to_integers(G)
    graph, moved, doubled = (
        NumberedGraph(range(len(G)), [x for edge in edges for x in edge])
        for edges in (G.edges, _moved_edge(G), [*G.edges, *islice(G.edges, 1)])
    )
    found: list[object] = [
        moved.first_unreachable() is None,
        graph.is_simple(),
        doubled.is_simple(),
    ]
    for f in functions(G, 6):
        louder = [f | {z: f[z] + 1} for z in list(f)[:4]]
        no_function = [f | {0: -1}, f | {-1: 1}, f | {len(G): 1}]
        found += [not offenders(graph, g) for g in ({}, f, *louder, f | {0: 1}, *no_function)]
    return found, graph.degrees(), graph.distances(0), len(G) < 30 and alpha_b_of(graph)


def _moved_edge(G: Graph) -> list[tuple[int, int]]:
    return [*list(G.edges)[1:], *islice(nx.non_edges(G), 1)]


def by_definition(G: Graph) -> object:
    dist = definitions.distances(G)
    every = sorted(sorted(f.items()) for f in definitions.all_broadcasts(dist, list(G)))
    some = [f | {0: value} for f in functions(G, 3) for value in range(4)]
    return every, [
        (definitions.B1(dist, f), definitions.B2(dist, f), definitions.is_independent_set(G, f))
        for f in some
    ]
