"""Check a certificate, in integers alone and with no code of any solver.

Call t a threshold if max(t(v), t(w)) ≥ dist(v, w) for all v and w. By (B2), at most one
broadcasting vertex has f(v) ≥ t(v). Suppose that for each v and 1 ≤ k < ecc(v), the thresholds with
t(v) ≤ k weigh at least k. A broadcast with two or more vertices has only such values, so it weighs
no more than all thresholds together. A broadcast with one vertex weighs at most the diameter.
"""

from fractions import Fraction
from itertools import accumulate, chain, combinations

import networkx as nx

from bcast.certificate import LONG_INTEGER, MAX_DIGITS, MAX_ORDER, Certificate
from bcast.definitions import Graph
from bcast.errors import CertificateError, InputError, TooLargeError


def check_certificate(certificate: Certificate) -> None:
    """Return only if the certificate proves weight ≤ α_b ≤ upper_bound for the graph in it.

    Args:
        certificate: from `make_certificate` or `read_certificate`.

    Raises:
        CertificateError: it does not prove its bounds. The message says which step fails.
        InputError: its lists do not fit together, or it is past a limit on its size.

    >>> import bcast, dataclasses
    >>> certificate = bcast.make_certificate(nx.cycle_graph(8))
    >>> check_certificate(certificate)
    >>> check_certificate(dataclasses.replace(certificate, upper_bound=5))
    Traceback (most recent call last):
    bcast.errors.CertificateError: the thresholds prove α_b ≤ 6, not α_b ≤ 5
    """
    _require_shape(certificate)
    G: Graph = nx.empty_graph(len(certificate.vertices))
    G.add_edges_from(certificate.edges)
    if not nx.is_connected(G):
        raise CertificateError("the graph is not connected")
    dist = [[row[w] for w in G] for _, row in nx.all_pairs_shortest_path_length(G)]
    _check_broadcast(certificate, dist)
    _check_thresholds(certificate, dist)
    _check_weights(certificate, ecc=[max(row) for row in dist])


def _require_shape(c: Certificate) -> None:
    n, rows = len(c.vertices), [threshold.t for threshold in c.thresholds]
    if n > MAX_ORDER:
        raise TooLargeError(f"a certificate takes at most {MAX_ORDER:,} vertices, not {n:,}")
    if n == 0 or any(len(row) != n for row in [c.broadcast, *rows]):
        raise InputError("it needs vertices, and an entry for each in the broadcast and in every t")
    weights = [c.weight, c.upper_bound, c.denominator, *[each.weight for each in c.thresholds]]
    if set(map(type, chain(weights, c.broadcast, *c.edges, *rows))) != {int}:
        raise InputError("all numbers of a certificate must be integers")
    if max(map(abs, chain(weights, c.broadcast, *c.edges))) >= 10**MAX_DIGITS:
        raise TooLargeError(LONG_INTEGER)
    for v, w in c.edges:
        if v == w or not (0 <= v < n and 0 <= w < n):
            raise InputError(f"the edge [{v}, {w}] does not join two of the vertices 0 to {n - 1}")


def _check_broadcast(c: Certificate, dist: list[list[int]]) -> None:
    f, name = c.broadcast, c.vertices
    for v, row in enumerate(dist):
        if not 0 <= f[v] <= max(row):
            raise CertificateError(f"(B1) fails: f({name[v]!r}) = {f[v]} is not in 0 to {max(row)}")
    for v, w in combinations([v for v, value in enumerate(f) if value > 0], 2):
        if dist[v][w] <= max(f[v], f[w]):
            raise CertificateError(f"(B2) fails: one of {name[v]!r}, {name[w]!r} hears the other")
    if sum(f) != c.weight:
        raise CertificateError(f"the broadcast has the weight {sum(f)}, not {c.weight}")


def _check_thresholds(c: Certificate, dist: list[list[int]]) -> None:
    import numpy as np  # only to compare n² small integers at once

    matrix = np.array(dist, np.int16)
    for i, threshold in enumerate(c.thresholds):
        if threshold.weight < 0:
            raise CertificateError(f"threshold {i} has a negative weight")
        if not 1 <= min(threshold.t) <= max(threshold.t) <= len(dist):
            raise CertificateError(f"threshold {i} has an entry that is not in 1 to {len(dist)}")
        t = np.array(threshold.t, np.int16)
        if (too_far := np.maximum.outer(t, t) < matrix).any():
            v, w = np.argwhere(too_far)[0]
            raise CertificateError(
                f"threshold {i} is none: {c.vertices[v]!r} and {c.vertices[w]!r} have the entries "
                f"{t[v]} and {t[w]}, and the distance {dist[v][w]}"
            )


def _check_weights(c: Certificate, ecc: list[int]) -> None:
    if c.denominator < 1:
        raise CertificateError("the denominator is not positive")
    for v, name in enumerate(c.vertices):
        exactly = [0] * (len(ecc) + 1)  # the weight of the thresholds with t(v) = k
        for threshold in c.thresholds:
            exactly[threshold.t[v]] += threshold.weight
        for k, held in enumerate(accumulate(exactly[: ecc[v]])):
            if held < k * c.denominator:
                raise CertificateError(
                    f"the thresholds that hold the value {k} at {name!r} weigh only "
                    f"{Fraction(held, c.denominator)}"
                )
    proved = max(sum(threshold.weight for threshold in c.thresholds) // c.denominator, max(ecc))
    if proved > c.upper_bound:
        raise CertificateError(f"the thresholds prove α_b ≤ {proved}, not α_b ≤ {c.upper_bound}")
