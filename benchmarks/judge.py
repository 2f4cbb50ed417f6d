"""What the measurements say: whether the methods agree, how they grow, which targets they meet."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from math import log
from statistics import linear_regression
from typing import TypeAlias

from benchmarks import sparse
from benchmarks.results import Case, Measurement, Target

GIB = 2**30
NEAR_LINEAR = 1.2  # the largest exponent that counts as such

# What is measured, the goal in words, the cases, and the judge of their measurements.
Goal: TypeAlias = tuple[str, str, list[Case], Callable[..., tuple[str, bool]]]


def disagreements(measurements: Sequence[Measurement]) -> list[str]:
    """The graphs on which one method's broadcast is heavier than another's upper bound."""
    on_graph = defaultdict(list)
    for m in measurements:
        if m.case.solves and not m.stopped:
            on_graph[m.case.family, m.case.order].append(m)
    found = []
    for (family, order), group in on_graph.items():
        high, low = max(group, key=lambda m: m.weight), min(group, key=lambda m: m.upper_bound)
        if high.weight > low.upper_bound:
            found.append(
                f"{family} of order {order}: {high.case.method} reaches {high.weight}, "
                f"but {low.case.method} allows at most {low.upper_bound}"
            )
    return found


def growth(series: Sequence[Measurement], of: Callable[[Measurement], float]) -> float:
    """The exponent k of the least-squares fit c·nᵏ, on logarithmic axes."""
    orders = [log(m.case.order) for m in series]
    return linear_regression(orders, [log(of(m)) for m in series]).slope


def seconds(m: Measurement) -> float:
    return m.seconds


def added_bytes(m: Measurement) -> float:
    """What the graph and the solver added to the process, and at least one page."""
    return max(m.peak_bytes - m.idle_bytes, 4096)


def _speed_up(tree: Measurement, exact: Measurement) -> tuple[str, bool]:
    ratio = exact.seconds / tree.seconds
    return f"{'' if exact.optimal else 'over '}{ratio:,.0f} times", ratio >= 100


def _within(limit: float, gib: float = float("inf")) -> Callable[..., tuple[str, bool]]:
    """A judge of the worst among the measurements."""

    def judge(*series: Measurement) -> tuple[str, bool]:
        slowest, peak = max(series, key=seconds), max(m.peak_bytes for m in series)
        text = f"{slowest.seconds:.1f} s ({slowest.cpu_seconds:.1f} s CPU), {peak / GIB:.2f} GiB"
        if unfinished := sum(not m.optimal for m in series):
            text += f", {unfinished} open"
        return text, not unfinished and slowest.seconds <= limit and peak < gib * GIB

    return judge


def _near_linear(*series: Measurement) -> tuple[str, bool]:
    time, memory = growth(series, seconds), growth(series, added_bytes)
    text = f"{series[-1].seconds:.1f} s; time n^{time:.2f}, memory n^{memory:.2f}"
    return text, max(time, memory) <= NEAR_LINEAR


def _rate(m: Measurement) -> tuple[str, bool]:
    return f"{m.graphs / m.seconds:,.0f} a second", m.graphs / m.seconds >= 2000


def _tree(family: str, *orders: int) -> list[Case]:
    return [Case(family, order, "tree") for order in orders]


def _proved(name: str, family: str, order: int, limit: float) -> Goal:
    cases = [Case(each, order, "auto") for each in sparse.seeded(family)]
    return name, f"proved in {limit} s", cases, _within(limit)


_LINEAR = f"growth from 10⁵ at most n^{NEAR_LINEAR}"
TARGETS: list[Goal] = [
    (
        "random tree, n = 200",
        "100 times as fast as CP-SAT",
        [*_tree("random", 200), Case("random", 200, "cp-sat")],
        _speed_up,
    ),
    ("random tree, n = 10⁵", "10 s, 1 GiB", _tree("random", 10**5), _within(10, 1)),
    ("path, D = 10⁴", "10 s, 2 GiB", _tree("path", 10_001), _within(10, 2)),
    ("caterpillar, D = 10⁴", "10 s, 2 GiB", _tree("caterpillar", 20_000), _within(10, 2)),
    ("star, n = 10⁶", _LINEAR, _tree("star", 10**5, 10**6), _near_linear),
    ("binary tree, n = 10⁶", _LINEAR, _tree("binary", 10**5, 10**6), _near_linear),
    ("all trees, n = 16", "2,000 a second", _tree("all-trees", 16), _rate),
    ("G of the dodecahedron", "proved in 10 s", [Case("reduction", 640, "exact")], _within(10)),
    ("G of the Tutte graph", "proved in 120 s", [Case("reduction", 1472, "exact")], _within(120)),
    _proved("random tree plus one edge, n = 1,000", "tree+1", 1_000, 10),
    _proved("random tree plus ten edges, n = 300", "tree+10", 300, 2),
    _proved("cactus, n = 1,000", "cactus", 1_000, 5),
    _proved("series-parallel, n = 600", "series-parallel", 600, 5),
    _proved("20 × 20 grid", "grid", 400, 2),
    _proved("cycle, n = 301", "cycle", 301, 2),
    _proved("cubic G of the cube", "cubic-reduction", 588, 2),
    _proved("cubic G of the triangular prism", "cubic-reduction", 294, 20),
    _proved("random cubic, n = 100", "cubic", 100, 3),
    ("100 × 100 grid", "120 s, 4 GiB", [Case("grid", 10_000, "auto")], _within(120, 4)),
    ("cactus, n = 10⁴", "120 s, 4 GiB", [Case("cactus/1", 10_000, "auto")], _within(120, 4)),
    ("the command, random tree, n = 10⁶", "15 s", [Case("random", 10**6, "command")], _within(15)),
    (
        "the same from an edge list",
        "10 s",
        [Case("random-edge-list", 10**6, "command")],
        _within(10),
    ),
    ("all connected graphs, n = 9", "10 s", [Case("all-connected", 9, "command")], _within(10)),
    ("all cubic graphs, n = 18", "5 s", [Case("all-cubic", 18, "command")], _within(5)),
    ("refute, n = 10", "180 s, 0.2 GiB", [Case("all-connected", 10, "refute")], _within(180, 0.2)),
    _proved("C₆₀", "fullerene", 60, 1),
    _proved("G(150, 0.3)", "dense/1", 150, 0.2),
    _proved("GP(49, 2)", "petersen", 98, 10),
    _proved("GP(50, 2)", "petersen", 100, 10),
    _proved("C(100; 1, 4)", "circulant", 100, 10),
]


def targets(measurements: Sequence[Measurement], planned: Sequence[Case]) -> list[Target]:
    """The targets whose cases were planned. One whose case failed is missed."""
    of = {m.case: m for m in measurements}
    found = []
    for name, goal, cases, judge in TARGETS:
        if set(cases) <= set(planned):
            finished = set(cases) <= set(of)
            measured, met = judge(*[of[case] for case in cases]) if finished else ("failed", False)
            found.append(Target(case=name, goal=goal, measured=measured, met=met))
    return found
