"""Properties of the steps inside a search, which a lucky start or a later step would hide."""

from functools import partial

import numpy as np

import bcast
from bcast.convert import as_numbered
from bcast.solvers import brute, exact, searching
from bcast.solvers.best import Best
from bcast.solvers.branch import narrow
from bcast.solvers.deadline import Deadline
from bcast.solvers.exact import relaxation, remainder, starts
from bcast.solvers.exact.bound import quick_bounds
from bcast.solvers.exact.candidates import reduced
from bcast.solvers.exact.pairs import Pairs
from bcast.solvers.treewidth.decomposition import peels_within
from bcast.solvers.treewidth.solver import MAX_WIDTH
from checks.fuzz import differential
from checks.fuzz.answers import Trial
from generators.parents import shuffled

NO_TIME = 1e-9
TABU_STEPS = 100


def unfinished(t: Trial) -> None:
    """The bounds that a search has before its end hold."""
    truth = t.witness("brute force", partial(brute.optimal_broadcast, t.G))
    t.encloses(truth, "the linear program", partial(exact.lp_bounds, t.G))
    t.encloses(
        truth, "the linear program with no time", partial(exact.lp_bounds, t.G, time_limit=NO_TIME)
    )
    if t.n > 1:
        t.encloses(truth, "the bound from counting", partial(quick_bounds, as_numbered(t.G)))
    # The method "treewidth" refuses a wider graph at once.
    is_narrow = peels_within(as_numbered(t.G).neighbours(), MAX_WIDTH)
    for method in ("exact", "auto", "branch", *["treewidth"] * is_narrow):
        solve = partial(bcast.solve, t.G, method=method, time_limit=NO_TIME)
        t.encloses(truth, f"the method {method} with no time", solve)
    for reductions in (True, False):
        reports: list[bcast.Solution] = []
        exact.solve(t.G, reductions=reductions, progress=reports.append)
        while reports:
            t.encloses(truth, "a report of progress", reports.pop)


def branch(t: Trial) -> None:
    """Branch and bound agrees with the exact method, alone and in turns with it, and so does α."""
    truth, graph = differential.exact_optimum(t, reductions=True), as_numbered(t.G)
    solve = partial(bcast.solve, t.G, method="branch", time_limit=t.time_limit)
    t.agree(truth, t.optimum("branch and bound", solve))
    in_turns = partial(searching.in_turns, graph, Deadline(t.time_limit), None, first_work=0)
    t.agree(truth, t.optimum("the linear program, and then branch and bound", in_turns))
    if narrow.is_narrow(graph) and (f := narrow.optimal_broadcast(graph, Deadline(None))):
        t.agree(truth, t.witness("the pass for narrow graphs", partial(graph.labelled, f)))
    alpha = partial(bcast.independence_number, t.G)
    by_cp_sat = t.value("CP-SAT for α", partial(alpha, method="exact"))
    t.agree(by_cp_sat, t.value("branch and bound for α", partial(alpha, method="branch")))


def gaps(t: Trial) -> None:
    """On graphs where the linear program tends to leave a gap, each model of CP-SAT closes it."""
    truth = differential.exact_optimum(t, reductions=False)
    t.agree(truth, differential.exact_optimum(t, reductions=True))
    alpha_b = truth.value or 0
    t.agree(truth, t.optimum("CP-SAT on the remainder", partial(_remainder, t, alpha_b)))
    too_high = partial(_remainder, t, alpha_b + 1)
    t.encloses(truth, "CP-SAT on the remainder for a target above α_b", too_high)
    _starts_are_valid(t)


def _starts_are_valid(t: Trial) -> None:
    """A search keeps a start only if it is the heaviest, so an invalid one would seldom show."""
    never = Deadline(None)
    labels, graph = list(t.G), as_numbered(t.G)
    pairs = Pairs(graph, reduced(graph), never)
    who, value = np.array(shuffled(np.argwhere(pairs.worth > 0), t.below)).T
    taken = starts.greedy(pairs, who, value)
    found = {
        "the first start": starts.first_broadcast(graph),
        "the spread-out start": pairs.broadcast(*starts.spread_out(pairs)),
        "the greedy start": pairs.broadcast(who[taken], value[taken]),
        "the tabu search": starts.tabu_search(pairs, who, value, TABU_STEPS, 2 * t.n, never),
    }
    for source, f in found.items():
        t.witness(source, Best(labels, f).solution().broadcast.copy)


def _remainder(t: Trial, target: int) -> bcast.Solution:
    """The last step of the method "exact", without the broadcasts that the earlier steps found."""
    labels, graph = list(t.G), as_numbered(t.G)
    never = Deadline(None)
    relaxed = relaxation.relax(graph, reduced(graph), Best(labels, {}), never)
    relaxed.tighten()
    best = Best(labels, {})
    best.limit(relaxed.dual.bound)
    if target <= best.bound:
        remainder.search(relaxed.pairs, relaxed.dual, relaxed.rows, best, never, target=target)
    return best.solution()
