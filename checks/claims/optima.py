"""α and α_b by CP-SAT, for the claims whose graphs are too large for brute force."""

from bcast.definitions import Graph, weight
from bcast.errors import UnfinishedError
from bcast.solvers import exact
from bcast.validate import is_independent_broadcast
from checks.engine.shared import shared

SECONDS_PER_SOLVE = 300


@shared
def alpha(G: Graph) -> int:
    return len(exact.maximum_independent_set(G, time_limit=SECONDS_PER_SOLVE))


@shared
def alpha_b(G: Graph, *, reductions: bool) -> int:
    solution = exact.solve(G, time_limit=SECONDS_PER_SOLVE, reductions=reductions)
    if not solution.optimal or not is_independent_broadcast(G, solution.broadcast):
        raise UnfinishedError(f"CP-SAT gave no proved optimum within {SECONDS_PER_SOLVE} s")
    return weight(solution.broadcast)
