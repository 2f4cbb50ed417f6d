"""The sweep of trees: α_b, α and the diameter D of each, from its list of parents.

The bounds and extremes depend on those three numbers alone. So a chunk groups its trees by them,
and judges each group once.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from bcast import find_violation, optimal_broadcast
from bcast.definitions import weight
from bcast.errors import BcastError
from bcast.files.nauty import encode
from bcast.solvers.tree import kernel, plain
from checks.results.common import Drawing
from checks.results.sweep import Example, Extreme, Tally, Totals
from checks.sweep.totals import EXAMPLES, more_extreme
from generators.common import tree_of
from generators.tree_list import parents_at

RECHECK_EVERY = 997  # a prime, so that shards with the usual moduli get equal shares


class Values(NamedTuple):
    n: int
    alpha_b: int
    alpha: int
    D: int

    def __str__(self) -> str:
        return f"α_b = {self.alpha_b}, α = {self.alpha}, D = {self.D}"


# id: the statement, the least order it is claimed for, and its two sides.
BOUNDS: dict[str, tuple[str, int, Callable[[Values], tuple[int, int]]]] = {
    "above-alpha": ("α ≤ α_b, for n ≥ 2", 2, lambda t: (t.alpha, t.alpha_b)),
    "below-4-alpha": ("α_b ≤ 4α", 1, lambda t: (t.alpha_b, 4 * t.alpha)),
    "above-diameter": ("2(D − 1) ≤ α_b", 1, lambda t: (2 * (t.D - 1), t.alpha_b)),
    "below-path": ("α_b ≤ 2(n − 2), for n ≥ 3", 3, lambda t: (t.alpha_b, 2 * (t.n - 2))),
}

# id: the quantity, whether its largest value is wanted, and its formula.
EXTREMES: dict[str, tuple[str, bool, Callable[[Values], Fraction | int]]] = {
    "smallest": ("α_b", False, lambda t: t.alpha_b),
    "largest": ("α_b", True, lambda t: t.alpha_b),
    "ratio": ("α_b / α", True, lambda t: Fraction(t.alpha_b, t.alpha)),
    "excess": ("α_b − max(α, 2(D − 1))", True, lambda t: t.alpha_b - max(t.alpha, 2 * (t.D - 1))),
}


def alpha_b_of_parents(parents: Sequence[int]) -> int:
    """The list's trees hang from no leaf, and are far within the kernel's limits."""
    return weight(kernel.broadcast_of_parents(list(parents)) or {})


def values_of(parents: Sequence[int]) -> Values:
    """A vertex joins a maximum independent set exactly if none of its children has joined."""
    n = len(parents)
    chosen, height, D = [True] * n, [0] * n, 0
    for v in range(n - 1, 0, -1):
        u, down = parents[v], height[v] + 1
        if chosen[v]:
            chosen[u] = False
        if down + height[u] > D:
            D = down + height[u]
        if down > height[u]:
            height[u] = down
    return Values(n, alpha_b_of_parents(parents), sum(chosen), D)


def examine(n: int, positions: range) -> Totals:
    """The totals of the trees at these positions, of which there is at least one."""
    sizes: Counter[Values] = Counter()
    first: dict[Values, list[Example]] = {}  # in the order of their first positions
    for position in positions:
        values = values_of(parents_at(n, position))
        sizes[values] += 1
        if sizes[values] <= EXAMPLES:
            first.setdefault(values, []).append(Example(position=position, text=str(values)))

    distribution: Counter[int] = Counter()
    for values, size in sizes.items():
        distribution[values.alpha_b] += size
    checks = {name: _bound(name, sizes, first) for name in BOUNDS}
    checks["recheck"] = _recheck(n, [p for p in positions if p % RECHECK_EVERY == 0])
    extremes = {
        name: reduce(more_extreme, (_extreme(name, t, sizes[t], first[t]) for t in sizes))
        for name in EXTREMES
    }
    return Totals(
        graphs=len(positions), distribution=dict(distribution), checks=checks, extremes=extremes
    )


def illustrate(n: int, example: Example) -> None:
    """Fill in the tree, drawn with a broadcast if one is confirmed."""
    T = tree_of(parents_at(n, example.position))
    f = _second_opinion(n, example.position)[0]
    example.graph6 = encode(T)
    example.drawing = Drawing.of(T, f)


def dispute(n: int, example: Example) -> Example | None:
    """What is wrong with the values that the sweep recorded for this tree, if anything."""
    _, values, fault = _second_opinion(n, example.position)
    if not fault and str(values) != example.text:
        fault = f"computing it again gives {values}"
    return (
        Example(position=example.position, text=f"{example.text}, but {fault}") if fault else None
    )


def _second_opinion(n: int, position: int) -> tuple[dict[int, int], Values, str]:
    """A valid witness bounds α_b from below, and the plain recurrence shares no code."""
    parents = parents_at(n, position)
    T, values = tree_of(parents), values_of(parents)
    try:
        f = optimal_broadcast(T)
    except BcastError as error:
        return {}, values, str(error)
    if violation := find_violation(T, f):
        return {}, values, f"the witness is invalid: {violation}"
    if weight(f) != values.alpha_b:
        return f, values, f"the witness has weight {weight(f)}"
    second = plain.alpha_b(T)
    return f, values, "" if second == values.alpha_b else f"the plain recurrence gives {second}"


def _recheck(n: int, positions: list[int]) -> Tally:
    tally = Tally(
        statement=f"A witness and the plain recurrence confirm α_b (one tree in {RECHECK_EVERY})"
    )
    for position in positions:
        _, values, fault = _second_opinion(n, position)
        if fault:
            tally.failed += 1
            example = Example(position=position, text=f"{values}, but {fault}")
            tally.first_failed = tally.first_failed or example
        else:
            tally.held += 1
    return tally


def _bound(name: str, sizes: Counter[Values], first: dict[Values, list[Example]]) -> Tally:
    statement, least_order, sides = BOUNDS[name]
    cases = {values: sides(values) for values in sizes if values.n >= least_order}
    failures = [values for values, (left, right) in cases.items() if left > right]
    return Tally(
        statement=statement,
        held=sum(sizes[values] for values, (left, right) in cases.items() if left <= right),
        tight=sum(sizes[values] for values, (left, right) in cases.items() if left == right),
        failed=sum(sizes[values] for values in failures),
        first_failed=first[failures[0]][0] if failures else None,
    )


def _extreme(name: str, values: Values, count: int, examples: list[Example]) -> Extreme:
    quantity, largest, formula = EXTREMES[name]
    value = formula(values).as_integer_ratio()
    return Extreme(quantity=quantity, largest=largest, value=value, count=count, examples=examples)
