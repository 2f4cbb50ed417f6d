"""The route on which the command solves and validates a huge tree without networkx."""

from collections.abc import Callable
from itertools import product

import networkx as nx

from bcast.definitions import Broadcast, Graph, broadcasting
from bcast.edge_array import EdgeArray
from bcast.solvers.choose import solve_tree_array
from bcast.solvers.tree import plain
from bcast.validate import is_independent_broadcast
from checks.cases.graphs import graphs
from checks.cases.tools import borderline_functions, larger_trees, tiny_graphs
from checks.claims.tools.solvers import WRONG, is_optimal
from checks.engine.claim import claim
from checks.engine.trial import assume, equal, hit


@claim(
    "tools.array-validator",
    where="The validator",
    title="The validator for arrays agrees with the usual one",
    statement="Given a graph as an array of edges, the validator accepts exactly the independent "
    "broadcasts.",
    idea="Each case is valid with nothing to spare, or invalid by one step.",
    cases=borderline_functions,
    wrong={"it may see each value as one less": {"less": 1}},
    reach=["accepted", "rejected"],
)
def array_validator(G: Graph, f: Broadcast, *, less: int = 0) -> bool:
    seen = {x: max(f[x] - less, 1) for x in broadcasting(f)}
    accepted = EdgeArray.of(len(G), list(G.edges)).admits(seen)
    hit("accepted" if accepted else "rejected")
    return equal(accepted, is_independent_broadcast(G, f))


@claim(
    "tools.array-domain",
    where="The validator",
    title="The validator for arrays rejects what is no function on the vertices",
    statement="It takes the value 1 at one vertex of a graph with two or more, and neither a "
    "smaller value nor a number that is no vertex.",
    idea="An array would read the index −1 as its last entry.",
    cases=tiny_graphs,
    wrong={"the vertices are numbered from 1": {"first": 1}},
)
def array_domain(G: Graph, *, first: int = 0) -> bool:
    assume(len(G) >= 2)
    array, n = EdgeArray.of(len(G), list(G.edges)), len(G)
    tried = product(range(-2, n + 2), (-1, 0, 1))
    accepted = [(x, value) for x, value in tried if array.admits({x: value})]
    return equal(accepted, [(x, 1) for x in range(first, first + n)])


@claim(
    "tools.array-trees",
    where="The solvers",
    title="Only trees take the route for trees",
    statement="A graph, given as an array of edges, is taken for a tree exactly if it is one.",
    idea="networkx is the judge. A cycle beside a lone vertex has as many edges as a tree.",
    cases=graphs,
    wrong={"forests count as trees": {"is_tree": nx.is_forest}},
)
def array_trees(G: Graph, *, is_tree: Callable[[Graph], bool] = nx.is_tree) -> bool:
    assume(len(G) >= 1)
    return equal(EdgeArray.of(len(G), list(G.edges)).is_tree(), is_tree(G))


@claim(
    "tools.array-route",
    where="The solvers",
    title=r"A tree that is given as an array gets its $\alpha_b$",
    statement=r"From an array of its edges, a tree gets an independent broadcast of weight "
    r"$\alpha_b$.",
    idea="The command reads huge trees so. The plain recurrence is the judge, on smaller ones.",
    uses=["beyond.alone", "beyond.parent", "beyond.join"],
    cases=larger_trees,
    wrong=WRONG,
)
def array_route(T: Graph, *, cap: int | None = None, misplace: bool = False) -> bool:
    f = solve_tree_array(EdgeArray.of(len(T), list(T.edges))).broadcast
    return is_optimal(T, f, plain.alpha_b(T), cap, misplace)
