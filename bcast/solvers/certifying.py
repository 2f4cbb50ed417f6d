"""Make a certificate: the linear program's weighted thresholds, beside a broadcast."""

from math import gcd
from typing import TYPE_CHECKING

from bcast.certificate import MAX_ORDER, Certificate, Threshold
from bcast.convert import as_broadcast, as_graph, as_numbered
from bcast.definitions import Broadcast, Graph, require_connected
from bcast.errors import BcastError, CertificateError, InputError, TooLargeError, UnfinishedError
from bcast.solvers.best import Progress
from bcast.solvers.choose import solve
from bcast.solvers.deadline import Deadline
from bcast.validate import violation_in
from bcast.validate_certificate import check_certificate

if TYPE_CHECKING:
    from bcast.solvers.exact.relaxation import Relaxation


def make_certificate(
    G: Graph,
    f: Broadcast | None = None,
    *,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Certificate:
    """Bounds on α_b(G) with evidence that `check_certificate` accepts.

    The upper bound is that of the linear program. Where that exceeds α_b, the certificate states
    only what it proves, and its two bounds differ.

    Args:
        G: a connected graph with at most 3,000 vertices.
        f: an independent broadcast for the lower bound; by default that of `solve`, which gets
            half of the time limit. A heavier one takes its place if the program comes upon one.
        time_limit: seconds of wall time, or None. A short limit gives weaker bounds.
        progress: called with a `Solution` whenever a bound of the certificate improves.

    Returns:
        A `Certificate`, which has been checked.

    Raises:
        InputError: G is not a connected simple graph, or f is no independent broadcast on it.
        TooLargeError: G has too many vertices or edges.
        UnfinishedError: the time limit ended before there was any threshold.

    >>> import networkx as nx
    >>> certificate = make_certificate(nx.grid_2d_graph(6, 6))
    >>> certificate.weight, certificate.upper_bound
    (18, 18)
    """
    from bcast.solvers.exact.bound import relax_fully

    deadline = Deadline(time_limit)
    G = as_graph(G)
    require_certifiable(G)
    if f is None:
        f = solve(G, time_limit=time_limit and time_limit / 2).broadcast
    elif violation := violation_in(as_numbered(G), f := as_broadcast(G, f)):
        raise InputError(f"f is no independent broadcast: {violation}")
    solution, relaxed = relax_fully(G, f, deadline, progress)
    if relaxed is None and len(G) > 1:
        raise UnfinishedError("the time limit ended before there was a certificate")
    denominator, thresholds = _thresholds(relaxed) if relaxed else (1, [])
    number = {x: i for i, x in enumerate(G)}
    certificate = Certificate(
        weight=solution.weight,
        upper_bound=relaxed.dual.bound if relaxed else 0,
        vertices=[str(x) for x in G],
        edges=[(number[x], number[y]) for x, y in G.edges],
        broadcast=[solution.broadcast.get(x, 0) for x in G],
        denominator=denominator,
        thresholds=thresholds,
    )
    try:
        check_certificate(certificate)
    except CertificateError as error:
        raise BcastError(f"bug in bcast: it made a bad certificate: {error}") from None
    return certificate


def require_certifiable(G: Graph) -> None:
    """Raise InputError unless G is connected, and small enough for a certificate."""
    require_connected(G)
    if len(G) > MAX_ORDER:
        raise TooLargeError(
            f"a certificate takes at most {MAX_ORDER:,} vertices and this graph has {len(G):,}"
        )


def _thresholds(relaxed: "Relaxation") -> tuple[int, list[Threshold]]:
    """The denominator and the thresholds of the program's best proof, in lowest terms."""
    dual, pairs = relaxed.dual, relaxed.pairs
    found = [(w, t.tolist()) for w, t in zip(dual.weights.tolist(), dual.rows, strict=True)]
    for v, weight in enumerate(dual.alone.tolist()):
        if weight > 0:
            found.append((weight, [1 if w == v else pairs.never for w in range(len(pairs))]))
    common = gcd(dual.unit, *[weight for weight, _ in found])
    return dual.unit // common, [Threshold(weight // common, t) for weight, t in found]
