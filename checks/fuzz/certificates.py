"""Certificates: a true one passes, and a changed one passes exactly if it is still a proof."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import combinations

import networkx as nx

import bcast
from bcast.certificate import Certificate, Threshold
from bcast.definitions import B1, B2, Graph, distances
from bcast.solvers import brute
from checks.fuzz.answers import Objection, Trial
from checks.results.fuzz import Answer
from generators.common import Below


def certificate(t: Trial) -> None:
    """The solver's certificate holds, and a changed one is accepted exactly if it is a proof."""
    truth = t.witness("brute force", partial(brute.optimal_broadcast, t.G))
    made = bcast.make_certificate(t.G)
    if not nx.utils.edges_equal(made.edges, t.G.edges) or len(made.vertices) != t.n:
        raise Objection("the certificate is about another graph")
    t.agree(truth, t.witness("the certificate", lambda: dict(enumerate(made.broadcast))))
    t.at_most(truth, Answer(source="the certificate (upper bound)", value=made.upper_bound))
    for change, stated in [("no change", made), *_changes(made, t.below)]:
        try:
            bcast.check_certificate(stated)
            accepted = True
        except (bcast.CertificateError, bcast.InputError):
            accepted = False
        if accepted != is_proof(stated):
            verdict = "accepts a wrong" if accepted else "rejects a right"
            raise Objection(f"the validator {verdict} certificate, with {change}")


def is_proof(c: Certificate) -> bool:
    """What a certificate must satisfy, written slowly and apart from the validator."""
    V = range(len(c.vertices))
    G: Graph = nx.empty_graph(V)
    G.add_edges_from(c.edges)
    if len(G) != len(V) or nx.number_of_selfloops(G) or not nx.is_connected(G):
        return False
    if any(len(row) != len(V) for row in [c.broadcast, *(each.t for each in c.thresholds)]):
        return False
    dist, f = distances(G), dict(enumerate(c.broadcast))
    ecc = {v: max(dist[v].values()) for v in V}

    def weight_at(v: int, k: int) -> Fraction:
        return Fraction(sum(each.weight for each in c.thresholds if each.t[v] <= k), c.denominator)

    return (
        (min(c.broadcast) >= 0 and B1(dist, f) and B2(dist, f) and sum(c.broadcast) == c.weight)
        and c.denominator > 0
        and all(each.weight >= 0 for each in c.thresholds)
        and all(1 <= entry <= len(V) for each in c.thresholds for entry in each.t)
        and all(
            max(each.t[v], each.t[w]) >= dist[v][w]
            for each in c.thresholds
            for v, w in combinations(V, 2)
        )
        and all(weight_at(v, k) >= k for v in V for k in range(1, ecc[v]))
        and weight_at(0, len(V)) < c.upper_bound + 1
        and max(ecc.values()) <= c.upper_bound
    )


def _changes(c: Certificate, below: Below) -> Iterator[tuple[str, Certificate]]:
    """Each step of the proof moved to its edge and just past it, with the other steps intact."""
    n, unit = len(c.vertices), c.denominator
    for step in (-1, 1):
        yield f"the weight {step:+}", replace(c, weight=c.weight + step)
        yield f"the upper bound {step:+}", replace(c, upper_bound=c.upper_bound + step)
    roomy = replace(c, upper_bound=10 * unit * (c.upper_bound + n))  # so that the total is no fault
    for denominator in (-1, 0, 1, unit + 1):
        yield f"the denominator {denominator}", replace(roomy, denominator=denominator)
    for v in dict.fromkeys([0, below(n), n - 1]):
        for value in (-1, 0, c.broadcast[v] + 1):
            f = [*c.broadcast[:v], value, *c.broadcast[v + 1 :]]
            yield f"f({v}) = {value}", replace(c, broadcast=f, weight=sum(f))
        for value in range(n + 1):
            f = [value * (w == v) for w in range(n)]
            yield f"only f({v}) = {value}", replace(c, broadcast=f, weight=value)
        for w in (-1, v, below(n), n):
            for edge in ((v, w), (w, v)):
                yield f"the new edge {edge}", replace(c, edges=[*c.edges, edge])
    yield "the first edge left out", replace(c, edges=c.edges[1:])
    yield "a longer broadcast", replace(c, broadcast=[*c.broadcast, 0])
    yield "a shorter broadcast", replace(c, broadcast=c.broadcast[:-1])

    for weight, t in [(-1, [n] * n), (0, [n] * n), (0, [n + 1] * n), (0, [0] + [n] * (n - 1))]:
        extra = [*c.thresholds, Threshold(weight, t)]
        yield f"one more threshold {t} of weight {weight}", replace(roomy, thresholds=extra)
    for i in dict.fromkeys(below(len(c.thresholds)) for _ in c.thresholds[:6]):
        weight, t, v = c.thresholds[i].weight, c.thresholds[i].t, below(n)
        moved = [Threshold(weight, [*t[:v], t[v] + step, *t[v + 1 :]]) for step in (-1, 1)]
        for new in (*moved, Threshold(weight - 1, t), Threshold(weight, [*t, 1])):
            changed = [*c.thresholds[:i], new, *c.thresholds[i + 1 :]]
            yield f"{new} as threshold {i}", replace(roomy, thresholds=changed)
