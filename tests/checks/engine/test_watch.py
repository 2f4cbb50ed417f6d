"""An edited case gives no pass, and an honest predicate is not refused."""

import copy
import random
from collections import deque
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from bcast.paper import arrays
from checks.cases.graphs import connected_graphs
from checks.engine.claim import Cases
from checks.engine.sealed import sealed, sealed_graph
from checks.engine.shared import shared
from checks.engine.tables import same_table

EDITED = "the claim or its source of cases edited `{}`; work on a copy of it"


@dataclass(slots=True)
class Slotted:
    G: nx.Graph


class Holder:
    def __init__(self):
        self.G, self.sets, self.table = nx.path_graph(4), {0: [{1}], 1: deque([2])}, np.zeros(4)
        self.slotted, self.rule = Slotted(nx.cycle_graph(3)), lambda x: x

    @cached_property
    def extra(self):
        return [1, 2]


class Other(Holder):
    pass


def anything(*case, ok=True):
    return ok


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize(
    "edit",
    [
        lambda case: case.G.remove_edge(0, 1),
        lambda case: case.G.add_node(9),
        lambda case: case.G.clear(),
        lambda case: case.G.edges[0, 1].update(weight=5),
        lambda case: case.sets[0][0].add(2),
        lambda case: case.sets[0].pop(),
        lambda case: case.sets[1].pop(),
        lambda case: case.sets.update({0: case.sets.pop(0)}),  # only the order
        lambda case: case.sets.update({1.0: case.sets.pop(1)}),  # an equal key
        lambda case: case.slotted.G.remove_edge(0, 1),
        lambda case: setattr(case.slotted, "G", nx.Graph()),
        lambda case: delattr(case.slotted, "G"),
        lambda case: case.table.fill(1),
        lambda case: setattr(case.table, "shape", (2, 2)),
        lambda case: setattr(case, "G", nx.Graph()),
        lambda case: setattr(case, "more", 1),
        lambda case: setattr(case, "__dict__", {}),
        lambda case: setattr(case, "__class__", Other),
        lambda case: (case.G.remove_edge(1, 2), 1 / 0),
        lambda case: (case.G.remove_edge(1, 2), shared(lambda G: [G])(case.G)),
    ],
)
def test_an_edit_of_a_case_is_refused(verdict_on, edit):
    def edits(case, *, ok=True):
        edit(case)
        return ok

    result = verdict_on(edits, [(Holder(),)])
    assert (result.verdict, result.note) == ("inconclusive", EDITED.format("case"))


@pytest.mark.parametrize("then", [[], [(1, [0])], [(1, 7)]])
def test_an_edit_is_seen_whatever_comes_after_it(verdict_on, then):
    def edits_the_first(k, row, *, ok=True):
        return ok and (k > 0 or row.pop() == 5)

    assert verdict_on(edits_the_first, [(0, [5]), *then]).note == EDITED.format("row")


def test_an_edited_case_is_no_counterexample(verdict_on):
    def shrinks(G, v, *, ok=True):
        G.remove_node(v)
        return ok and len(G) == 2

    G = nx.path_graph(3)
    assert verdict_on(shrinks, [(G, 0), (G, 1)]).verdict == "inconclusive"


def test_an_edit_does_not_reach_a_later_claim(verdict_on):
    def diameter_two(G, *, ok=True):
        return ok and nx.diameter(G) <= 2

    def forgets_to_copy(G, *, ok=True):
        G.add_edges_from([(-1, x) for x in G])
        return diameter_two(G, ok=ok)

    assert verdict_on(forgets_to_copy, connected_graphs).note == EDITED.format("G")
    assert verdict_on(diameter_two, connected_graphs).verdict == "refuted"


MEMO = {}


@cache
def diameter_of(G):
    return nx.diameter(G)


@pytest.mark.parametrize(
    "looks",
    [
        lambda case: nx.is_tree(case.G.subgraph([0, 1])) and len(case.G.edges) == 3,
        lambda case: len(case.G.degree) == len(case.G.nodes) == len(case.G.adj),
        lambda case: copy.deepcopy(case).G.remove_node(0) is None,
        lambda case: case.extra == [1, 2],
        lambda case: diameter_of(case.G) == 3,
        lambda case: MEMO.setdefault(len(case.G), nx.diameter(case.G)) == 3,
        lambda case: len(nx.maximal_independent_set(case.G)) == 2,
    ],
)
def test_an_honest_predicate_is_not_refused(verdict_on, looks):
    def honest(case, *, ok=True):
        return ok and looks(case)

    result = verdict_on(honest, [(Holder(),)] * 3)
    assert (result.verdict, result.note) == ("exhaustive", "")


@pytest.mark.parametrize(
    "value",
    [
        Fraction(1, 3),
        Path("a"),
        np.int8(1),
        nx.DiGraph([(0, "a")]),
        nx.path_graph(3).subgraph([0]),
        sealed_graph(nx.path_graph(3)),
        (k for k in range(3)),
    ],
)
def test_any_value_can_be_a_case(verdict_on, value):
    def prints(value, *, ok=True):
        return ok and len(str(value)) > 0

    assert verdict_on(prints, [(value,)] * 2).verdict == "exhaustive"


@pytest.mark.parametrize("draw", [lambda: random.random(), lambda: np.random.rand()])
def test_a_draw_without_a_seed_is_the_same_in_every_run(verdict_on, draw):
    def source(scale):
        return Cases("sampled", "one", [(draw(),)])

    first, second = (verdict_on(lambda x, *, ok=True: ok, source) for _ in range(2))
    assert first.variants[0].counterexample == second.variants[0].counterexample


def test_a_failure_that_does_not_come_again_refutes_nothing(verdict_on):
    answers = [True, False]
    result = verdict_on(lambda k, *, ok=True: answers.pop(), [(1,)])
    assert result.verdict == "inconclusive"
    assert "tried there again" in result.note


@pytest.mark.parametrize(
    ("cases", "note"),
    [
        (Cases("proved", "all", [(1,)]), "not 'proved'"),
        (Cases("exhaustive", "some", [nx.path_graph(3)]), "a case is a tuple"),
        (Cases("exhaustive", "once only", iter([(1,)])), "did not reject a wrong variant"),
    ],
)
def test_a_faulty_source_of_cases_gives_no_pass(verdict_on, cases, note):
    result = verdict_on(anything, lambda scale: cases)
    assert result.verdict == "inconclusive"
    assert note in result.note


def test_a_sealed_graph_cannot_be_edited_and_its_copy_can():
    G = sealed_graph(nx.path_graph(3))
    with pytest.raises(TypeError, match="mappingproxy"):
        G.remove_edge(0, 1)
    H = G.copy()
    H.remove_edge(0, 1)
    assert (list(G.edges), list(H.edges)) == ([(0, 1), (1, 2)], [(1, 2)])
    with pytest.raises(TypeError, match="a list cannot be sealed"):
        sealed({0: {1: ([],)}})


def test_a_shared_result_is_computed_once_for_each_content():
    calls = []
    edges = shared(lambda G: calls.append(G) or list(G.edges))
    G = nx.path_graph(3)
    edges(G).clear()
    assert (edges(nx.path_graph(3)), len(calls)) == ([(0, 1), (1, 2)], 1)
    G.remove_node(0)
    assert edges(G) == [(1, 2)]


@pytest.mark.parametrize("equal", [(1, 1.0), (1, True), ((0.0,), (-0.0,)), ({1}, frozenset({1}))])
def test_a_shared_function_tells_equal_arguments_apart(equal):
    assert list(map(shared(repr), equal)) == list(map(repr, equal))


def test_a_shared_function_takes_functions_and_what_cannot_be_pickled():
    call, first = shared(lambda function: function()), shared(next)
    assert [call(lambda k=k: k) for k in range(3)] == [0, 1, 2]
    assert [first(x for x in [k]) for k in range(3)] == [0, 1, 2]


def test_the_cached_tables_of_the_paper_cannot_be_edited():
    with pytest.raises(ValueError, match="read-only"):
        arrays.lemma_3_5(2).v1[:] = False


def test_the_paper_keeps_no_table_for_a_condition_that_may_change():
    answer = [(0, 1)]

    def iii(a, b):
        return answer[0]

    first = arrays.lemma_3_5(2, iii).in0
    answer[0] = (1, 1)
    assert (arrays.lemma_3_5(2, iii).in0 != first).all()


def test_tables_of_different_shapes_are_not_the_same():
    assert not same_table(np.zeros((1, 3)), np.zeros((3, 3)), 1)
