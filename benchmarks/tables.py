"""A benchmark run as Markdown."""

from collections.abc import Iterable, Sequence

from benchmarks.judge import added_bytes, growth, seconds
from benchmarks.results import Benchmark, Measurement

METHODS = ("paper", "brute", "cp-sat", "exact", "plain", "arrays", "tree", "auto", "command")
FITTED = ("paper", "brute", "exact", "plain", "tree")


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *rows])


def _cost(m: Measurement | None) -> str:
    if m is None:
        return ""
    time = f"{m.seconds:.3g} s" if m.seconds >= 0.9995 else f"{1000 * m.seconds:.3g} ms"
    state = "" if m.optimal else f"{m.weight:,} to {m.upper_bound:,} after "
    if m.stopped:
        state = f"{m.graphs:,} graphs after "
    return f"{state}{time}, {m.peak_bytes / 2**20:,.0f} MiB"


def _costs(measurements: Sequence[Measurement], family: str) -> list[list[str]]:
    rows = []
    for n in sorted({m.case.order for m in measurements}):
        by = {m.case.method: m for m in measurements if m.case.order == n}
        low, high = max(m.weight for m in by.values()), min(m.upper_bound for m in by.values())
        value = f"{low:,}" if low == high else f"{low:,} to {high:,}"
        value += " in all" if any(m.graphs > 1 for m in by.values()) else ""
        rows.append([family, f"{n:,}", value, *[_cost(by.get(method)) for method in METHODS]])
    return rows


def _growth(measurements: Sequence[Measurement], method: str, *, memory: bool = False) -> str:
    series = [m for m in measurements if m.case.method == method and m.optimal]
    series = sorted(series, key=lambda m: m.case.order)[-3:]
    return f"{growth(series, added_bytes if memory else seconds):.1f}" if len(series) > 1 else ""


def markdown(run: Benchmark) -> str:
    """The targets, the fitted growth, and every measurement."""
    versions = run.provenance.versions
    software = ", ".join(f"{p} {versions[p]}" for p in ("python", "networkx", "numpy", "ortools"))
    families: dict[str, list[Measurement]] = {}
    for m in run.measurements:
        if m.case.solves:
            families.setdefault(m.case.family, []).append(m)
    fits = [
        [family, *[_growth(ms, method) for method in FITTED], _growth(ms, "tree", memory=True)]
        for family, ms in families.items()
    ]
    blocks = [
        f"Measured on {run.provenance.date[:10]}: {run.machine}; {software}.",
        *[f"**Fault:** {fault}" for fault in run.faults],
        "### Targets",
        _table(
            ["case", "target", "measured", "result"],
            [[t.case, t.goal, t.measured, "met" if t.met else "missed"] for t in run.targets],
        ),
        "### Fitted growth: the exponent of n",
        _table(["family", *FITTED, "tree, memory"], [row for row in fits if any(row[1:])]),
        "### Time and peak memory",
        _table(
            ["family", "n", "α_b", *METHODS],
            [row for family, ms in families.items() for row in _costs(ms, family)],
        ),
    ]
    other = {m.case: m for m in run.beside}
    rows = [
        [m.case.family, f"{m.case.order:,}", m.case.method, _cost(m), _cost(other.get(m.case))]
        for m in run.measurements
        if m.case in other or not m.case.solves
    ]
    if rows:
        blocks += ["### Side by side", _table(["family", "n", "method", "this", "other"], rows)]
    return "\n\n".join(blocks) + "\n"
