"""Where a claim says that its bound is not tight, the tighter bound that it names holds too."""

import pytest

from bcast.cubic.reduction import construct
from checks.cases.cubic import short_and_long_sources
from checks.cases.graphs import graphs_of_high_girth
from checks.claims import registry
from checks.claims.beyond.cubic.tools import thin_spots
from checks.claims.optima import alpha, alpha_b
from checks.engine.claim import INTEGERS, Scale
from checks.engine.prove import prove
from checks.engine.search import search
from checks.results.verify import HOLDS

TIGHTER = {
    "intro.upper-bound": {"less": 3},
    "intro.approximation": {"times": 3},
    "hardness.heading-printed": {"most": 4},
    "hardness.size-inequality": {"extra": 1},
    "trees.pair-range": {"spare": 1, "less": 1},
    "trees.encoding": {"less": 1},
    "lemma2.range-printed": {"less": 1},
    "lemma5.silent": {"more": 1},
    "lemma5.silent-printed": {"less": 1},
    "cubic.large-radii": {"spare": 4, "size": 47},
}


@pytest.mark.parametrize("id", TIGHTER)
def test_the_tighter_bound_has_no_counterexample(id):
    claim = registry()[id].declared
    if claim.cases == INTEGERS:
        trial = prove(claim.predicate, TIGHTER[id])
    else:
        trial = search(claim.predicate, claim.cases(Scale()), TIGHTER[id])
    assert trial.verdict in HOLDS, trial.counterexample
    assert trial.hypothesis_met


def test_the_half_balls_of_lemma_c_have_three_half_edges_to_spare():
    for (H,) in short_and_long_sources(Scale()).items:
        assert min(size - 6 * k for _, k, size in thin_spots(construct(H).G, factor=7)) == 3


def test_the_graphs_of_high_girth_have_the_values_in_the_manual():
    graphs = (G for (G,) in graphs_of_high_girth(Scale()).items)
    found = {(len(G), alpha_b(G, reductions=True), alpha(G)) for G in graphs}
    assert {(28, 14, 12), (126, 96, 63), (122, 92, 61)} <= found
