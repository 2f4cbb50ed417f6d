"""A shared result is computed once, and no caller can spoil it for another."""

import networkx as nx
import pytest

from checks.engine.shared import shared
from checks.engine.trial import hit


def test_a_shared_function_has_its_effect_in_every_case(verdict_on):
    row = []
    grow = shared(lambda: row.append(1))

    def stays_empty(k, *, ok=True):
        grow()
        holds = k == 0 or not row
        row.clear()
        return ok and holds

    assert verdict_on(stays_empty, [(0,), (1,)]).verdict == "refuted"


def test_a_shared_function_is_heard_in_every_case(verdict_on):
    count = shared(lambda: hit("counted"))

    def counts(k, *, ok=True):
        count()
        return ok

    assert verdict_on(counts, [(0,), (1,)]).hits == {"counted": 2}


def test_a_shared_result_is_computed_once_for_a_claim_and_its_variants(verdict_on, capsys):
    table = shared(lambda n: print("computed") or [n])

    def looks(k, *, ok=True):
        return table(5) == [5] and ok

    for _ in range(2):
        assert verdict_on(looks, [(1,), (2,)]).verdict == "exhaustive"
    assert capsys.readouterr().out == "computed\n" * 2


@pytest.mark.parametrize("equal", [(1, 1.0), (1, True), ((0.0,), (-0.0,)), ({1}, frozenset({1}))])
def test_a_shared_function_tells_equal_arguments_apart(verdict_on, equal):
    text = shared(repr)

    def prints_like_the_first(x, *, ok=True):
        return ok and text(x) == repr(equal[0])

    assert verdict_on(prints_like_the_first, [(x,) for x in equal]).verdict == "refuted"


def test_two_shared_results_are_two_objects(verdict_on):
    path = shared(nx.path_graph)

    def a_cycle_is_as_long_as_a_path(n, *, ok=True):
        P, C = path(n), path(n)
        C.add_edge(0, n - 1)
        return ok and nx.diameter(P) == nx.diameter(C)

    assert verdict_on(a_cycle_is_as_long_as_a_path, [(4,)]).verdict == "refuted"
