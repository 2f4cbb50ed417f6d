"""The method "branch", part by part, since a small graph would never reach its later parts."""

import bcast
from bcast.convert import as_numbered
from bcast.definitions import Graph
from bcast.solvers import branch, brute, exact
from bcast.solvers.branch import narrow
from bcast.solvers.branch.conflicts import Conflicts
from bcast.solvers.branch.search import BranchAndBound
from bcast.solvers.deadline import Deadline
from bcast.solvers.independence import METHODS
from checks.cases.graphs import graphs
from checks.cases.tools import graphs_for_branching, graphs_for_brute_force, graphs_past_forty
from checks.claims.tools.solvers import LOUD, WRONG, is_optimal
from checks.engine.claim import claim
from checks.engine.trial import all_of, assume, equal, hit


def _both_find(G: Graph, alpha_b: int, cap: int | None, misplace: bool, slack: int) -> bool:
    """The search, whose bounds are looked at after every step, and the pass."""
    graph = as_numbered(G)
    search = BranchAndBound(Conflicts(graph, graph.order))
    hit("more than 64 pairs", search.pairs.count > 64)
    bounds, ended = [], False
    while not ended:
        ended = search.advance(1)
        bounds.append((search.weight, search.bound() - slack))
    hold = all(low <= alpha_b <= high for low, high in bounds) and bounds[-1] == (alpha_b, alpha_b)
    found = [search.broadcast(), narrow.optimal_broadcast(graph, Deadline(None)) or {}]
    return all_of(the_bounds=hold) & all(
        is_optimal(G, graph.labelled(f), alpha_b, cap, misplace) for f in found
    )


@claim(
    "tools.branch",
    where="The solvers",
    title=r"Branch and bound finds $\alpha_b$",
    statement=r"The search and the pass for narrow graphs each give an independent broadcast of "
    r"weight $\alpha_b$. After every step of the search, $\alpha_b$ lies between its bounds.",
    idea="Brute force is the judge.",
    vouches_for=[branch],
    cases=graphs_for_brute_force,
    wrong={**WRONG, "the upper bound may be lowered by one": {"slack": 1}},
    reach=[LOUD],
)
def branch_small(
    G: Graph, *, cap: int | None = None, misplace: bool = False, slack: int = 0
) -> bool:
    assume(len(G) >= 2)
    alpha_b = brute.broadcast_independence_number(G)
    hit(LOUD, alpha_b > brute.independence_number(G))
    return _both_find(G, alpha_b, cap, misplace, slack)


@claim(
    "tools.branch-larger",
    where="The solvers",
    title="Branch and bound agrees with the exact solver on larger graphs",
    statement="The same holds where a set of pairs takes several machine words.",
    idea="The linear program and CP-SAT are the judge.",
    cases=graphs_for_branching,
    wrong={**WRONG, "the upper bound may be lowered by one": {"slack": 1}},
    reach=["more than 64 pairs"],
)
def branch_larger(
    G: Graph, *, cap: int | None = None, misplace: bool = False, slack: int = 0
) -> bool:
    return _both_find(G, exact.solve(G).weight, cap, misplace, slack)


@claim(
    "tools.branch-alpha",
    where="The solvers",
    title=r"Every method finds $\alpha$ of a graph that need not be connected",
    statement=r"With the value 1 alone, branch and bound gives the order of a largest independent "
    "set, as CP-SAT does.",
    idea="Brute force is the judge.",
    cases=graphs,
    wrong={"an isolated vertex does not count": {"isolated": 1}},
)
def branch_alpha(G: Graph, *, isolated: int = 0) -> bool:
    alpha = brute.independence_number(G) - isolated * sum(not G[x] for x in G)
    return all(equal(bcast.independence_number(G, method=method), alpha) for method in METHODS)


@claim(
    "tools.turns",
    where="The solvers",
    title=r"Where the methods take turns, they find $\alpha_b$ and $\alpha$",
    statement="Past 40 vertices, the method `auto` gives what the exact solver gives alone.",
    idea="There it chooses among a rule for trees, the tables for treewidth, branch and bound, and "
    "the linear program.",
    cases=graphs_past_forty,
    wrong={**WRONG, r"$\alpha$ is one less": {"slack": 1}},
    reach=["tree", "treewidth"],
)
def turns(G: Graph, *, cap: int | None = None, misplace: bool = False, slack: int = 0) -> bool:
    found, alpha = bcast.solve(G), len(exact.maximum_independent_set(G))
    hit(found.method)
    return all_of(alpha=equal(bcast.independence_number(G), alpha - slack)) & is_optimal(
        G, found.broadcast, exact.solve(G).weight, cap, misplace
    )
