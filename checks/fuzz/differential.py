"""Properties that set one method against another, on trees that both can reach."""

from functools import partial

import numpy as np

import bcast
from bcast.convert import as_numbered
from bcast.paper import arrays, compatible
from bcast.paper.subtrees import RootedTree
from bcast.solvers import brute
from bcast.solvers.tree import fast, plain
from bcast.solvers.tree.kernel import broadcast_of_parents
from bcast.solvers.tree.rooted import root_tree
from checks.fuzz.answers import Objection, Trial
from checks.results.fuzz import Answer


def paper(t: Trial) -> None:
    """The paper's DP gives the value of brute force, and a broadcast of that weight."""
    truth = t.witness("brute force", lambda: brute.optimal_broadcast(t.T))
    tables: list[arrays.Tables] = []

    def value() -> int:
        tables.append(arrays.tables(t.T, root=0))
        return tables[0].alpha_b()

    t.agree(truth, t.value("the paper's DP", value))
    t.agree(truth, t.witness("the paper's DP (broadcast)", tables[0].optimal_broadcast))


def beta(t: Trial) -> None:
    """Every entry of every table β of the paper's DP equals β computed from its definition."""
    tree = RootedTree(t.T, 0)
    tables = arrays.Tables(tree)
    for u, i in tree.subtrees():
        defined, computed = compatible.beta(tree, u, i), tables.beta[u, i]
        for row, column in np.argwhere(defined != computed)[:1]:
            entry = f"β(({u}, {i}), in={tables.pairs[row]}, out={tables.pairs[column]})"
            t.agree(
                Answer(source="its definition", value=int(defined[row, column])),
                Answer(source=f"the paper's DP for {entry}", value=int(computed[row, column])),
            )


def brute_force(t: Trial) -> None:
    """The plain and the fast recurrence give the value of brute force, and broadcasts to match."""
    truth = t.witness("brute force", lambda: brute.optimal_broadcast(t.T))
    t.agree(truth, t.value("the plain recurrence", partial(plain.alpha_b, t.T, root=0)))
    broadcast = partial(plain.optimal_broadcast, t.T, root=0)
    t.agree(truth, t.witness("the plain recurrence (broadcast)", broadcast))
    _fast_agrees(t, truth)


def fast_against_plain(t: Trial) -> None:
    """The fast recurrence gives the value of the plain one, and both give broadcasts to match."""
    truth = t.witness("the plain recurrence", lambda: plain.optimal_broadcast(t.T, root=0))
    _fast_agrees(t, truth)


def kernel(t: Trial) -> None:
    """The compiled kernel, which users get for most trees, agrees with the fast recurrence."""
    truth = fast_answer(t)
    tree = as_numbered(t.T)
    vertices, parents = root_tree(tree, 0)

    def broadcast() -> dict[int, int]:
        f = broadcast_of_parents(parents)
        if f is None:
            raise Objection("the kernel refuses a tree that is far within its limits")
        return tree.labelled({vertices[i]: f[i] for i in f})

    t.agree(truth, t.witness("the kernel", broadcast))


def cp_sat(t: Trial) -> None:
    """The fast recurrence gives the value of the exact method, with or without its reductions."""
    fast_answer(t)
    _fast_agrees(t, exact_optimum(t, reductions=t.below(2) == 0))


def linear_program(t: Trial) -> None:
    """The fast recurrence lies between a broadcast and a bound that the linear program finds.

    The two have met on every tree tried, but nothing proves that they must. So a gap is no wrong
    answer, and CP-SAT has to close it.
    """
    from bcast.solvers import exact

    ours = fast_answer(t)
    solve = partial(exact.lp_bounds, t.T, time_limit=t.time_limit)
    found, bound = t.solution("the linear program", solve)
    t.at_most(found, ours)
    t.at_most(ours, bound)
    if ours.value != bound.value:
        t.agree(ours, exact_optimum(t, reductions=True))


def fast_answer(t: Trial) -> Answer:
    return t.witness("the fast recurrence", partial(fast.optimal_broadcast, t.T, root=0))


def exact_optimum(t: Trial, *, reductions: bool) -> Answer:
    """What the method "exact" proves for the graph on trial."""
    from bcast.solvers import exact

    solve = partial(exact.solve, t.G, time_limit=t.time_limit, reductions=reductions)
    return t.optimum("the exact method" if reductions else "CP-SAT without reductions", solve)


def _fast_agrees(t: Trial, truth: Answer) -> None:
    """Each way into the fast recurrence: on numpy, and the public one."""
    t.agree(truth, fast_answer(t))
    t.agree(truth, t.witness("bcast.optimal_broadcast", partial(bcast.optimal_broadcast, t.T)))
