"""Drawing, measuring, judging and shrinking cases, all in this process."""

import importlib
import random

import networkx as nx
import pytest

import bcast
from bcast import Solution
from bcast.paper import arrays
from bcast.solvers import brute, exact
from bcast.solvers.tree import fast
from checks.fuzz import answers
from checks.fuzz.draw import batch
from checks.fuzz.metamorphic import known_value
from checks.fuzz.properties import PROPERTIES, judge
from checks.results.fuzz import Case
from generators import all_trees, random_tree
from generators import parents as trees
from generators.common import chooser, tree_of
from generators.shrinking import Example, shrink

SMALL = [T for n in range(1, 10) for T in all_trees(n)]
SPIDER = (-1, 0, 1, 0, 3, 0, 5)


def test_shape_names_trees_up_to_isomorphism_and_measures_them():
    names = set()
    for T in SMALL:
        ((diameter, name),) = {trees.shape(trees.rooted(T, r, chooser(r))) for r in T}
        assert diameter == nx.diameter(T)
        assert trees.independence_number(trees.rooted(T, 0)) == brute.independence_number(T)
        names.add(name)
    assert len(names) == len(SMALL)


def test_a_long_path_needs_no_recursion():
    assert trees.shape(trees.rooted(nx.path_graph(5000), 0))[0] == 4999


def test_known_values_are_those_of_brute_force():
    known = [(T, value) for T in SMALL if (value := known_value(trees.rooted(T, 0))) is not None]
    assert len(known) == 9 + 6 + 2  # paths, other stars, and 3 or 4 legs of length 2
    assert all(value == brute.broadcast_independence_number(T) for T, value in known)


@pytest.mark.parametrize("name", PROPERTIES)
def test_the_first_cases_fit_their_property_and_pass(name):
    cases = batch(0, name, 0) + batch(0, name, 1)[:1]
    assert len(cases) >= 2
    assert not any(PROPERTIES[name].refusal(case.parents, case.chords) for case in cases)
    assert [judge(case) for case in cases] == [None] * len(cases)


@pytest.mark.parametrize(("name", "order"), [("entry", 38), ("plain", 90), ("symmetry", 4000)])
def test_the_first_ten_cases_reach_large_orders(name, order):
    climb = [PROPERTIES[name].stage(number) for number in range(5)]
    assert any(
        s.low >= order and sum(c.cases for c in climb[: i + 1]) <= 10 for i, s in enumerate(climb)
    )


def test_after_the_climb_every_stage_has_its_turn():
    for rule in PROPERTIES.values():
        assert {rule.stage(number) for number in range(20, 30)} == set(rule.stages)


def test_large_trees_come_long_thin_bushy_and_unbalanced():
    drawn = [case.parents for number in (11, 16) for case in batch(0, "symmetry", number)]
    assert min(map(len, drawn)) >= 100
    assert any(trees.shape(p)[0] > 0.8 * len(p) for p in drawn)
    assert any(trees.shape(p)[0] < 15 for p in drawn)
    assert any(trees.shape(p)[0] > 50 and max(trees.degrees(p)) > 20 for p in drawn)


def test_a_batch_depends_on_the_seed_and_on_no_loaded_module(tmp_path, monkeypatch):
    before = batch(1, "bounds", 11)
    assert not set(before) & set(batch(2, "bounds", 11))
    (tmp_path / "many_constants.py").write_text(f"VALUES = {list(range(100, 5000, 7))}")
    monkeypatch.syspath_prepend(tmp_path)
    importlib.import_module("many_constants")
    random.random()
    assert batch(1, "bounds", 11) == before


@pytest.mark.parametrize("name", ["brute", "plain", "cp-sat", "symmetry", "families"])
def test_a_wrong_value_is_reported_with_both_answers(name, monkeypatch):
    right = fast.optimal_broadcast
    lighter = lambda T, root=None: right(T) if root == 0 else {2: 3, 4: 3, 6: 2}  # noqa: E731
    monkeypatch.setattr(fast, "optimal_broadcast", lighter)
    monkeypatch.setattr(bcast, "optimal_broadcast", lighter)
    problem = judge(Case(property=name, parents=SPIDER))
    assert (problem.kind, [answer.value for answer in problem.answers]) == ("mismatch", [9, 8])


def test_the_bounds_catch_a_valid_broadcast_that_is_too_light(monkeypatch):
    monkeypatch.setattr(fast, "optimal_broadcast", lambda T, root=None: {2: 4})
    assert "2(D − 1)" in judge(Case(property="bounds", parents=SPIDER)).message


def test_an_invalid_broadcast_of_the_right_weight_is_caught(monkeypatch):
    monkeypatch.setattr(fast, "optimal_broadcast", lambda T, root=None: {1: 3, 3: 3, 5: 3})
    assert "(B2) fails" in judge(Case(property="families", parents=SPIDER)).message


def test_a_wrong_table_entry_is_caught_even_if_the_value_is_right(monkeypatch):
    right = arrays.lemma_3_4
    monkeypatch.setattr(
        arrays, "lemma_3_4", lambda ecc, a, b: right(ecc, a, b) + (a == b == (3, 3))
    )
    assert judge(Case(property="paper", parents=(-1, 0, 1))) is None
    assert "in=(3, 3), out=(3, 3)" in judge(Case(property="beta", parents=(-1, 0, 1))).message


def test_an_exception_names_the_solver_that_raised_it(monkeypatch):
    monkeypatch.setattr(fast, "optimal_broadcast", lambda T, root=None: [][0])
    problem = judge(Case(property="brute", parents=SPIDER))
    assert problem.kind == "exception"
    assert problem.message.startswith("the fast recurrence raised IndexError")
    assert [answer.value for answer in problem.answers] == [9, None]
    assert "Traceback" in problem.traceback


@pytest.mark.parametrize(("bound", "kind"), [(8, "mismatch"), (9, None), (10, None)])
def test_a_gap_of_the_linear_program_is_no_wrong_answer(bound, kind, monkeypatch):
    monkeypatch.setattr(exact, "lp_bounds", lambda G, **_: Solution({}, 0, bound, False, "exact"))
    problem = judge(Case(property="lp", parents=SPIDER))
    assert (problem and problem.kind) == kind


def test_a_light_broadcast_cannot_hide_in_a_gap(monkeypatch):
    monkeypatch.setattr(exact, "lp_bounds", lambda G, **_: Solution({}, 0, 10, False, "exact"))
    monkeypatch.setattr(fast, "optimal_broadcast", lambda T, root=None: {2: 4})
    assert judge(Case(property="lp", parents=SPIDER)).kind == "mismatch"


def test_a_cp_sat_time_out_is_no_pass(monkeypatch):
    monkeypatch.setattr(answers, "CP_SAT_SECONDS", 1e-9)
    assert judge(Case(property="cp-sat", parents=SPIDER)).kind == "timeout"


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("fails", "order"),
    [
        (lambda p: max(trees.degrees(p)) >= 4, 5),
        (lambda p: trees.shape(p)[0] >= 9, 10),
        (lambda p: sum(d > 2 for d in trees.degrees(p)) >= 2, 6),
        (lambda p: len(p) % 2 == 0 and len(p) > 2, 4),
    ],
)
def test_shrinking_reaches_the_smallest_tree(fails, order, seed):
    case = Example(trees.rooted(random_tree(300, seed=seed), 0), salt=5)
    small = shrink(case, lambda candidate: fails(candidate.parents))
    assert fails(small.parents)
    assert (len(small.parents), small.salt) == (order, 0)
    assert nx.is_tree(tree_of(small.parents))


def test_a_graph_shrinks_to_its_shortest_cycle():
    parents, chords = trees.spanned(nx.grid_2d_graph(5, 6), (0, 0))
    case = Case(property="graphs", parents=parents, chords=chords)
    assert nx.is_isomorphic(nx.Graph(case.edges()), nx.grid_2d_graph(5, 6))
    small = shrink(Example(parents, chords), lambda candidate: bool(candidate.chords))
    assert (len(small.parents), len(small.chords)) == (3, 1)
