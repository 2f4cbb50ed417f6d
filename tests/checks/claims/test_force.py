"""Faults in the tools, each of which once passed every claim."""

import pytest

from bcast import validate
from bcast.solvers import brute, exact
from bcast.solvers.solution import Solution
from checks.cases import lists
from checks.claims.paper import conclusion
from checks.engine.claim import Scale
from checks.verify.paper import check


def test_the_identity_needs_alpha_b_and_not_alpha(monkeypatch):
    monkeypatch.setattr(conclusion, "alpha_b", lambda G, reductions: conclusion.alpha(G))
    result = check("hardness.identity", Scale())
    assert (result.verdict, result.variants[0].rejected) == ("inconclusive", False)


def test_a_solver_that_is_too_strict_is_refuted(monkeypatch):
    def only_ones(G, **options):
        f = dict.fromkeys(max(brute.independent_sets(G), key=len), 1) if len(G) > 1 else {}
        return Solution(f, len(f), len(f), True, "exact")

    monkeypatch.setattr(exact, "solve", only_ones)
    assert check("tools.exact", Scale()).verdict == "refuted"


@pytest.mark.parametrize("depth", [3, 30])
def test_a_validator_that_stops_early_is_refuted(monkeypatch, depth):
    search = validate.offenders

    def shallow(G, f):
        return search(G, {x: min(value, 2 * depth) for x, value in f.items()})

    monkeypatch.setattr(validate, "offenders", shallow)
    assert check("tools.validator", Scale()).verdict == "refuted"


def test_a_generator_that_skips_a_graph_stops_the_claims_that_use_it(monkeypatch):
    all_trees = lists.all_trees
    monkeypatch.setattr(lists, "all_trees", lambda n: list(all_trees(n))[n == 9 :])
    result = check("intro.upper-bound", Scale())
    assert result.verdict == "inconclusive"
    assert "46 trees of order 9 are listed, not 47" in result.note
