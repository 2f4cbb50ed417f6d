"""The numbered graph, on which the command reads, solves and validates without networkx."""

from collections.abc import Callable
from itertools import product

import networkx as nx

from bcast.convert import as_networkx, as_numbered
from bcast.definitions import B1, B2, Broadcast, Graph, broadcasting
from bcast.graph import NumberedGraph
from bcast.solvers.choose import solve_numbered
from bcast.solvers.tree import plain
from bcast.territories import offenders
from checks.cases.graphs import graphs
from checks.cases.tools import borderline_functions, larger_trees, tiny_graphs
from checks.claims.tools.solvers import WRONG, is_optimal
from checks.engine.claim import claim
from checks.engine.trial import all_of, assume, equal, hit


def _as_read(G: Graph) -> NumberedGraph:
    """A graph on 0 to n − 1, as a file of graph6 gives it."""
    return NumberedGraph(range(len(G)), [x for edge in G.edges for x in edge])


@claim(
    "tools.array-validator",
    where="The validator",
    title="The compiled validator agrees with the definition",
    statement="Given a graph as an array of edges, the validator accepts exactly the independent "
    "broadcasts.",
    idea="Each case is valid with nothing to spare, or invalid by one step.",
    cases=borderline_functions,
    wrong={"it may see each value as one less": {"less": 1}},
    reach=["accepted", "rejected"],
)
def array_validator(G: Graph, f: Broadcast, *, less: int = 0) -> bool:
    seen = {x: max(f[x] - less, 1) for x in broadcasting(f)}
    accepted = not offenders(_as_read(G), seen)
    dist = {x: nx.single_source_shortest_path_length(G, x) for x in f}
    hit("accepted" if accepted else "rejected")
    return equal(accepted, B1(dist, f) and B2(dist, f))


@claim(
    "tools.array-domain",
    where="The validator",
    title="The compiled validator rejects what is no function on the vertices",
    statement="It takes the value 1 at one vertex of a graph with two or more, and neither a "
    "smaller value nor a number that is no vertex.",
    idea="C would read and write outside the array.",
    cases=tiny_graphs,
    wrong={"the vertices are numbered from 1": {"first": 1}},
)
def array_domain(G: Graph, *, first: int = 0) -> bool:
    assume(len(G) >= 2)
    graph, n = _as_read(G), len(G)
    tried = product(range(-2, n + 2), (-1, 0, 1))
    accepted = [(x, value) for x, value in tried if not offenders(graph, {x: value})]
    return equal(accepted, [(x, 1) for x in range(first, first + n)])


@claim(
    "tools.array-trees",
    where="The solvers",
    title="Only trees take the route for trees",
    statement="A graph, given as an array of edges, is taken for a tree exactly if it is one. It "
    "is the same graph for networkx, and is simple until an edge is repeated or a loop is added.",
    idea="networkx is the judge. A cycle beside a lone vertex has as many edges as a tree.",
    cases=graphs,
    wrong={
        "forests count as trees": {"is_tree": nx.is_forest},
        "each degree is one more": {"more": 1},
        "it stays simple": {"stays_simple": True},
    },
)
def array_trees(
    G: Graph,
    *,
    is_tree: Callable[[Graph], bool] = nx.is_tree,
    more: int = 0,
    stays_simple: bool = False,
) -> bool:
    assume(len(G) >= 1)
    graph, degrees = _as_read(G), [G.degree[x] + more for x in range(len(G))]
    further = [[y, x] for x, y in G.edges] + [[x, x] for x in G]
    afterwards = {NumberedGraph(graph.labels, graph.ends + edge).is_simple() for edge in further}
    return all_of(
        tree=equal(graph.first_unreachable() is None and graph.size == graph.order - 1, is_tree(G)),
        same=(as_networkx(as_numbered(G)).adj, graph.degrees()) == (G.adj, degrees),
        simple=(graph.is_simple(), afterwards) == (True, {stays_simple}),
    )


@claim(
    "tools.array-route",
    where="The solvers",
    title=r"A tree that is given as an array gets its $\alpha_b$",
    statement=r"From an array of its edges, a tree gets an independent broadcast of weight "
    r"$\alpha_b$.",
    idea="The command reads trees so. The plain recurrence is the judge.",
    uses=["beyond.alone", "beyond.parent", "beyond.join"],
    cases=larger_trees,
    wrong=WRONG,
)
def array_route(T: Graph, *, cap: int | None = None, misplace: bool = False) -> bool:
    return is_optimal(T, solve_numbered(_as_read(T)).broadcast, plain.alpha_b(T), cap, misplace)
