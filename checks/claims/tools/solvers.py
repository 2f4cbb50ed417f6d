"""Each solver and each route to it, against an oracle that shares nothing with it.

The hardness claims expect α_b = α, so a solver that missed loud broadcasts would pass them all.
These claims are tried on graphs whose α_b is larger than α.
"""

from functools import partial

import networkx as nx

import bcast
from bcast.convert import as_numbered
from bcast.definitions import B1, B2, Broadcast, Graph, distances, weight
from bcast.solvers import brute, choose, exact, independence, searching
from bcast.solvers.choose import METHODS
from bcast.solvers.tree import fast, kernel, plain
from bcast.solvers.tree.rooted import root_tree
from checks.cases.tools import graphs_for_brute_force, larger_trees
from checks.engine.claim import claim
from checks.engine.trial import all_of, equal, hit, show

LOUD = "α_b is above α"
PAPER_ORDER = 6  # the paper's algorithm has claims of its own on larger trees

WRONG: dict[str, dict[str, object]] = {
    "a solver that is too strict: no value above 2": {"cap": 2},
    "a solver that puts its values on the first vertices": {"misplace": True},
}


def is_optimal(G: Graph, f: Broadcast, alpha_b: int, cap: int | None, misplace: bool) -> bool:
    """Whether f is the positive part of an optimal broadcast, once a variant has spoilt it."""
    f = {x: min(value, cap or value) for x, value in f.items()}
    if misplace:
        f = dict(zip(G, f.values(), strict=False))
    show(f=f)
    dist = distances(G)
    valid = B1(dist, f) and B2(dist, f) and 0 not in f.values()
    return all_of(valid=valid, optimal=equal(weight(f), alpha_b))


@claim(
    "tools.exact",
    where="The solvers",
    title=r"The exact solver finds $\alpha_b$",
    statement=r"With its reductions and without them, the solver for all graphs returns an "
    r"independent broadcast of weight $\alpha_b$, and that number as its upper bound.",
    idea="Brute force is the judge. Many of the graphs have hanging stars and twins, on which the "
    "reductions act.",
    vouches_for=[exact],
    cases=graphs_for_brute_force,
    wrong={**WRONG, "the upper bound is one more": {"slack": 1}},
    reach=[LOUD],
)
def exact_solver(
    G: Graph, *, cap: int | None = None, misplace: bool = False, slack: int = 0
) -> bool:
    alpha_b = brute.broadcast_independence_number(G)
    hit(LOUD, alpha_b > brute.independence_number(G))
    return all(
        all_of(the_bound=(found.weight, found.upper_bound + slack) == (alpha_b, alpha_b))
        & is_optimal(G, found.broadcast, alpha_b, cap, misplace)
        for found in (exact.solve(G, reductions=True), exact.solve(G, reductions=False))
    )


@claim(
    "tools.exact-alpha",
    where="The solvers",
    title=r"The exact solver finds $\alpha$",
    statement="`independence_number`, and the solver behind it, give the order of a largest "
    "independent set.",
    idea="Brute force is the judge.",
    vouches_for=[exact.maximum_independent_set, independence],
    cases=graphs_for_brute_force,
    wrong={"a greedy choice is enough": {"greedy": True}},
)
def exact_alpha(G: Graph, *, greedy: bool = False) -> bool:
    found = [bcast.independence_number(G), len(exact.maximum_independent_set(G))]
    if greedy:
        found = [len(nx.maximal_independent_set(G, seed=0))]
    return equal(set(found), {brute.independence_number(G)})


@claim(
    "tools.routes",
    where="The solvers",
    title=r"Every method that users can ask for finds $\alpha_b$",
    statement=r"On a graph with any labels, `solve` returns an independent broadcast of weight "
    r"$\alpha_b$ by each method that takes the graph, and says that it is optimal.",
    idea="Brute force is the judge, on the same graph with its own labels.",
    vouches_for=[choose, searching],
    cases=graphs_for_brute_force,
    wrong={**WRONG, "the upper bound is one more": {"slack": 1}},
    reach=[LOUD, *METHODS],
)
def routes(G: Graph, *, cap: int | None = None, misplace: bool = False, slack: int = 0) -> bool:
    alpha_b = brute.broadcast_independence_number(G)
    hit(LOUD, alpha_b > brute.independence_number(G))
    label = {x: f"v{x}" if x % 2 else (x,) for x in G}  # these cannot be sorted
    labelled: Graph = nx.empty_graph(list(label.values())[::-1])
    labelled.add_edges_from((label[x], label[y]) for x, y in G.edges)
    takes = {"tree": nx.is_tree(G), "paper": nx.is_tree(G) and len(G) <= PAPER_ORDER}
    for method in (method for method in METHODS if takes.get(method, True)):
        hit(method)
        show(method=method)
        found = bcast.solve(labelled, method=method)
        f = {x: found.broadcast[label[x]] for x in G if label[x] in found.broadcast}
        stated = (found.weight, found.upper_bound + slack, found.optimal)
        if not all_of(the_bound=stated == (alpha_b, alpha_b, True)) & is_optimal(
            G, f, alpha_b, cap, misplace
        ):
            return False
    values = {bcast.broadcast_independence_number(labelled), choose.alpha_b_of(as_numbered(G))}
    return equal(values, {alpha_b})


@claim(
    "tools.tree-routes",
    where="The solvers",
    title="All forms of the recurrence agree on larger trees",
    statement="Compiled or on numpy, from a centre or from another root, and through the public "
    "function: each form of our recurrence gives what its plain form gives.",
    idea="Users get the compiled form, and the one on numpy past its limits. These trees are too "
    "large for brute force.",
    uses=["beyond.alone", "beyond.parent", "beyond.join"],
    cases=larger_trees,
    wrong={**WRONG, "the values are one less": {"slack": 1}},
)
def tree_routes(
    T: Graph, *, cap: int | None = None, misplace: bool = False, slack: int = 0
) -> bool:
    alpha_b = plain.alpha_b(T)
    compiled = kernel.broadcast_of_parents(root_tree(as_numbered(T), 0)[1])
    assert compiled is not None  # these trees are far within the kernel's limits
    from_0 = partial(fast.optimal_broadcast, root=0)
    finders = (plain.optimal_broadcast, fast.optimal_broadcast, from_0, bcast.optimal_broadcast)
    return all_of(the_values=equal(weight(compiled), alpha_b - slack)) & all(
        is_optimal(T, find(T), alpha_b, cap, misplace) for find in finders
    )
