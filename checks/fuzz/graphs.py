"""Properties of the solvers and the validator on connected graphs that need not be trees."""

from contextlib import suppress
from functools import partial
from typing import Any

import bcast
from bcast.definitions import B1, B2, distances
from bcast.solvers import brute, treewidth
from checks.fuzz import differential
from checks.fuzz.answers import Objection, Trial
from checks.results.fuzz import Answer
from generators.broadcasts import tight_broadcast

WITHOUT_REDUCTIONS_ORDER = 30  # past it, the plain model takes too long
TREEWIDTH_ORDER = 10  # up to it, no graph is too wide
TREEWIDTH_BUDGET = 2_000_000  # pairs of states, for a larger graph


def small(t: Trial) -> None:
    """On connected graphs, every solver gives the α_b of brute force, and its α."""
    truth = t.witness("brute force", partial(brute.optimal_broadcast, t.G))
    t.agree(truth, differential.exact_optimum(t, reductions=True))
    _others_agree(t, truth)
    alpha = t.value("brute force for α", partial(brute.independence_number, t.G))
    t.agree(alpha, t.value("bcast.independence_number", partial(bcast.independence_number, t.G)))


def sparse(t: Trial) -> None:
    """On sparse graphs, where brute force cannot follow, the solvers agree with each other."""
    _others_agree(t, differential.exact_optimum(t, reductions=True))


def _others_agree(t: Trial, truth: Answer) -> None:
    if t.n <= WITHOUT_REDUCTIONS_ORDER:
        t.agree(truth, differential.exact_optimum(t, reductions=False))
    t.agree(truth, t.optimum("bcast.solve", partial(bcast.solve, t.G, time_limit=t.time_limit)))
    if t.n <= TREEWIDTH_ORDER:
        t.agree(truth, t.optimum("treewidth", partial(bcast.solve, t.G, method="treewidth")))
        return
    with suppress(bcast.TooLargeError):  # a wide graph may be refused
        solve = partial(treewidth.optimal_broadcast, t.G, budget=TREEWIDTH_BUDGET)
        t.agree(truth, t.witness("treewidth", solve))


def validator(t: Trial) -> None:
    """The validator agrees with (B1) and (B2), on broadcasts at the very edge of validity."""
    dist = distances(t.G)
    tight = tight_broadcast(t.G, dist, t.below)
    x, y = list(tight)[t.below(len(tight))], t.below(t.n)
    for f in (tight, tight | {x: tight[x] + 1}, tight | {y: 1}, {y: 0} | tight):
        valid = B1(dist, f) and B2(dist, f)
        violation = bcast.find_violation(t.G, f)
        if (violation is None) != valid:
            t.answers = [Answer(source="the broadcast", value=sum(f.values()), broadcast=f)]
            raise Objection(
                f"the broadcast is {'valid' if valid else 'invalid'} by the definition, "
                f"but the validator says: {violation or 'valid'}"
            )
    no_functions: list[dict[int, Any]] = [{x: -1}, {x: 0.5}, {t.n: 1}]
    for part in no_functions:
        violation = bcast.find_violation(t.G, tight | part)
        if violation is None or violation.condition != "domain":
            raise Objection(f"the validator takes {part} for a part of a function from V to ℕ₀")
