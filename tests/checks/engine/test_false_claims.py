"""False claims, and checks without force, that must not get a passing verdict."""

from concurrent.futures import ThreadPoolExecutor
from functools import cache
from threading import Thread
from types import ModuleType
from typing import NamedTuple

import networkx as nx
import pytest

import bcast
from checks.engine import prove, symbolic
from checks.engine.claim import INTEGERS
from checks.engine.quantifiers import Pairs, every
from checks.engine.trial import all_of, assume, hit

PATH = nx.path_graph(3)


CALLS = []


def zeroth_power(n: int, *, ok=True):
    return ok and 2 * (n**0 // 2) + n == n + 1


def identity(n: int, *, ok=True):
    return ok and (n > 3) is not (n > 5)


def identity_far_out(n: int, *, ok=True):
    return ok and (n == 10**9) is not True


def through_the_validator(n: int, *, ok=True):
    return ok and not bcast.is_independent_broadcast(PATH, {0: n})


def is_int(n):
    return isinstance(n, int)


def through_a_helper(n: int, *, ok=True):
    return ok and not (is_int(n) and n == 10**9)


def through_a_default(n: int, *, ok=True, test=is_int):
    return ok and not (test(n) and n == 10**9)


def swallowed(n: int, *, ok=True):
    try:
        return ok and n & 1023 != 777
    except TypeError:
        return ok


def with_a_memory(n: int, *, ok=True):
    CALLS.append(n)
    return ok and len(CALLS) < 50


def used_up(n: int, *, ok=True):
    once = (k == 0 for k in range(1))
    return ok and every(lambda d: any(once), 0, 1)


def handed_back(k: int, *, ok=True):
    row = max((x for x in (1, 2)), (x for x in (0, 1)), key=lambda row: 0)
    return ok and every(lambda d: sum(row) == 3, 0, k)


def with_a_starred_list(n: int, *, ok=True):
    (*count,) = (0,)

    def step(d):
        calls = count
        calls += (0,)
        return len(calls) <= 100

    return ok and every(step, 1, n)


def counts_in(n, **memo):
    return every(lambda d: len(memo) < 100, 1, n)


def with_a_dict_of_keywords(n: int, *, ok=True):
    return ok and counts_in(n)


def keeps_a_generator(n, sum):
    once = sum(k == 0 for k in range(1))
    return every(lambda d: any(once), 1, n)


def through_a_parameter_named_sum(n: int, *, ok=True):
    return ok and keeps_a_generator(n, lambda x: x)


def with_another_sum(sum):
    def through_an_outer_name(n: int, *, ok=True):
        once = sum(k == 0 for k in range(1))
        return ok and every(lambda d: any(once), 1, n)

    return through_an_outer_name


def through_an_annotation(n: int, *, ok=True):
    def unused(a: f"{n}"):
        pass

    return ok


@cache
def remembered(n):
    return n != 10**9


def through_a_cache(n: int, *, ok=True):
    return ok and remembered(n)


def assumed_away(n: int, *, ok=True):
    return ok and every(lambda d: assume(d != 500) is None, 0)


def grows(n):
    assume(n >= 1)
    return n * n >= n


def assumed_in_one_part(n: int, *, ok=True):
    return grows(n) and n > 0 and ok


def any_two_lists_differ(a: Pairs, b: Pairs, *, ok=True):
    return ok and a != b


def assumed_in_a_loop(a: int, b: int, *, ok=True):
    for x in (a, b):
        assume(x > 0)
        ok = ok and x <= abs(a + b)
    return ok


def assumed_inside_a_part(n: int, *, ok=True):
    return all_of(cube=ok and n**3 >= n, double=assume(n >= 0) or 2 * n >= n)


def any_number(*xs: int, ok=True):
    return ok and sum(xs) <= max(xs)


def gather(n, steps, ok):
    if not steps:
        return ok
    assume(n >= steps[0])
    return gather(n, steps[1:], ok and n >= 3)


def assumed_in_a_recursion(n: int, *, ok=True):
    return gather(n, (0, 5), ok)


def assumed_before_a_recursion(n: int, *, ok=True):
    return gather(n, (5, 0), ok)


class Gadget(NamedTuple):
    leaves: int

    def k(self, n):
        return n - isinstance(n, int) * (n > 1000)


class Contrary(NamedTuple):
    leaves: int

    def __repr__(self):
        return "unread"


GADGET, CONTRARY = Gadget(3), Contrary(3)


def through_a_method(n: int, *, ok=True):
    return ok and GADGET.k(n) == n


def with_an_unread_method(n: int, *, ok=True):
    return ok and CONTRARY.leaves + n > n


class Rule(tuple):
    __slots__, _fields, same = (), ("same",), staticmethod(lambda a, b: a is b)


RULE = Rule()


def through_a_false_field(n: int, *, ok=True):
    return ok and not RULE.same(n * n, 49)


lazy, plain = ModuleType("lazy"), ModuleType("plain")
lazy.__getattr__ = {"LIMIT": 0}.get


def through_a_lazy_module(n: int, *, ok=True):
    return ok and n * n >= lazy.LIMIT


def has_no_docstring(plain):
    return plain.__doc__ is None


def through_the_name_of_a_module(n: int, *, ok=True):
    return ok and plain.__doc__ is None and (n != 7 or not has_no_docstring(n))


class Row(NamedTuple):
    entry: int
    mro: int = 0


ROW = Row(0)


def through_the_name_of_a_field(a: Pairs, b: Pairs, *, ok=True):
    return ok and ROW[0] == 0 and a.entry != b.entry


def through_a_method_of_a_class(n: int, *, ok=True):
    return ok and ROW[0] < len(int.mro())


def holder_of_k():
    """A function can have attributes too."""


holder_of_k.k = is_int


def through_an_attribute(n: int, *, ok=True):
    return ok and not (holder_of_k.k(n) and n == 10**9)


def a_number(n: int, *, ok=True):
    return ok and n * n + 1


@pytest.mark.parametrize(
    ("predicate", "verdict", "note"),
    [
        (zeroth_power, "refuted", ""),
        (identity, "inconclusive", "cannot follow `(n > 3) is not (n > 5)`"),
        (identity_far_out, "inconclusive", "cannot follow"),
        (through_the_validator, "inconclusive", "cannot follow"),
        (through_a_helper, "inconclusive", "cannot follow `isinstance`"),
        (through_a_default, "inconclusive", "cannot follow `isinstance`"),
        (swallowed, "inconclusive", "cannot follow"),
        (with_a_memory, "inconclusive", "cannot follow `CALLS`"),
        (used_up, "inconclusive", "cannot follow"),
        (handed_back, "inconclusive", "cannot follow"),
        (with_a_starred_list, "inconclusive", "cannot follow `*count`"),
        (with_a_dict_of_keywords, "inconclusive", "cannot follow `n, **memo`"),
        (through_a_parameter_named_sum, "inconclusive", "cannot follow `sum`"),
        (with_another_sum(lambda x: x), "inconclusive", "not Python's own"),
        (through_an_annotation, "inconclusive", "in an annotation"),
        (through_a_cache, "inconclusive", "cannot follow `remembered`"),
        (assumed_away, "inconclusive", "would discard the whole case"),
        (assumed_in_one_part, "inconclusive", "would discard the whole case"),
        (assumed_in_a_loop, "inconclusive", "would discard the whole case"),
        (assumed_inside_a_part, "inconclusive", "would discard the whole case"),
        (assumed_in_a_recursion, "inconclusive", "would discard the whole case"),
        (assumed_before_a_recursion, "inconclusive", "would discard the whole case"),
        (through_a_method, "inconclusive", "cannot follow `GADGET`"),
        (with_an_unread_method, "inconclusive", "cannot follow `CONTRARY`"),
        (through_a_false_field, "inconclusive", "cannot follow `RULE`"),
        (through_a_lazy_module, "inconclusive", "cannot follow `lazy`"),
        (through_the_name_of_a_module, "inconclusive", "cannot follow `plain.__doc__`"),
        (through_the_name_of_a_field, "inconclusive", ".entry`"),
        (through_a_method_of_a_class, "inconclusive", "`int.mro`"),
        (through_an_attribute, "inconclusive", "cannot follow `isinstance`"),
        (any_number, "inconclusive", "any number of arguments"),
        (any_two_lists_differ, "inconclusive", "compared with `every`"),
        (a_number, "inconclusive", "expected True or False"),
    ],
)
def test_z3_proves_no_false_claim(verdict_on, predicate, verdict, note):
    result = verdict_on(predicate)
    assert result.verdict == verdict
    assert note in result.note


def test_the_replay_alone_catches_a_path_that_no_integer_takes(verdict_on, monkeypatch):
    monkeypatch.setattr(prove, "require_modelled", lambda values: None)
    assert verdict_on(identity).note == "z3 and ordinary integers disagree"


def test_the_replay_catches_a_wrong_model_of_an_operator(verdict_on, monkeypatch):
    def inside_every(n: int, *, ok=True):
        return ok and every(lambda d: d % 2 == 0, n)

    monkeypatch.setattr(symbolic.Term, "__mod__", lambda self, divisor: self * 0)
    assert "do not agree" in verdict_on(inside_every).note


def test_a_counterexample_far_inside_an_endless_range_is_found(verdict_on):
    def late(n: int, *, ok=True):
        assume(n >= 0)
        return ok and every(lambda d: d != n + 10**6, 0)

    assert verdict_on(late).counterexample.text == "n = 0"


@pytest.mark.parametrize(
    ("predicate", "note"),
    [
        (lambda k, *, ok=True: ok and every(lambda d: d < 500, k), "needs a last integer"),
        (lambda k, *, ok=True: ok and every(lambda d: assume(d < 9) is None, 0, k), "discard"),
        (lambda k, *, ok=True: ok and (d < 0 for d in range(k)), "got generator"),
        (lambda k, *, ok=True: ok and [False], "got list"),
        (lambda k, *, ok=True: all_of(small=k < 5, large=grows(5 - k)), "discard"),
        (lambda k, *, ok=True: min(map(grows, (5 - k, 1))), "discard"),
        (lambda k, *, ok=True: [all_of(small=d < 5) for d in (k, 0)][-1] and ok, "'small' failed"),
    ],
)
def test_finite_cases_pass_no_false_claim(verdict_on, predicate, note):
    def declared(k, *, ok=True):
        return predicate(k, ok=ok)

    result = verdict_on(declared, [(1,), (10,)])
    assert result.verdict == "inconclusive"
    assert note in result.note


def test_a_case_that_the_hypothesis_discards_reaches_nothing(verdict_on):
    def early_hit(k, *, ok=True):
        hit("large", k > 5)
        assume(k <= 5)
        return ok

    result = verdict_on(early_hit, [(1,), (9,)], reach=["large"])
    assert (result.verdict, result.note) == ("inconclusive", "no case reached: large")


@pytest.mark.parametrize("cases", [INTEGERS, [(0,), (1,), (2,)]])
def test_each_part_needs_a_variant_that_breaks_it_alone(verdict_on, cases):
    def between(k: int, *, low=0, high=2):
        assume(0 <= k <= 2)
        return all_of(not_too_low=k >= low, not_too_high=k <= high)

    wrong = {"both": {"low": 9, "high": -9}, "low": {"low": 1}}
    assert verdict_on(between, cases, wrong).note.endswith("alone: not too high")
    result = verdict_on(between, cases, wrong | {"high": {"high": 1}})
    assert result.verdict in ("proved", "exhaustive")
    assert [len(variant.breaks) for variant in result.variants] == [2, 1, 1]


def test_a_part_that_was_never_tried_does_not_count_as_unbroken(verdict_on):
    def in_turn(k, *, low=0, more=0):
        return all_of(weak=k > low) and all_of(strong=k > low + more)

    result = verdict_on(in_turn, [(1,)], {"low": {"low": 1}, "more": {"more": 1}})
    assert result.note.endswith("alone: weak")


def test_a_variant_is_not_rejected_by_what_the_first_run_left_behind(verdict_on):
    seen = set()

    def is_new(k, *, unused=0):
        new = k not in seen
        seen.add(k)
        return new

    assert "fails there unchanged" in verdict_on(is_new, [(1,)], {"nothing": {"unused": 1}}).note


@pytest.mark.parametrize("cases", [INTEGERS, [(0,), (1,)]])
def test_a_helper_may_state_the_hypothesis_of_the_whole_claim(verdict_on, cases):
    def through_helpers(n: int, *, ok=True):
        for x in (n, n + 1):
            assume(x >= 0)
        _ = grows(n + 1)
        return ok and grows(n)

    assert verdict_on(through_helpers, cases).verdict in ("proved", "exhaustive")


def test_claims_may_be_declared_in_a_loop(verdict_on):
    for least in (2, 3):

        def large(n, *, least=least, ok=True):
            assume(n >= least)
            return ok and n > 1

        assert verdict_on(large, [(0,), (7,)]).verdict == "exhaustive"


def test_an_assume_in_a_loop_that_appends_is_refused(verdict_on):
    def appends(n, *, ok=True):
        results = []
        for least in (0, 5):
            assume(n >= least)
            results.append(ok and n >= 3)
        return all(results)

    assert "discard the whole case" in verdict_on(appends, [(0,), (7,)]).note


def note_failure(k, failures):
    assume(k > 0)
    if k < 3:
        failures.append(k)


def gathers_through_a_helper(k, *, ok=True):
    failures = []
    for each in (k, k - 1):
        note_failure(each, failures)
    return ok and not failures


def is_large(k):
    assume(k > 0)
    return k >= 3


def gathers_in_a_thread(k, *, ok=True):
    with ThreadPoolExecutor(1) as pool:
        return all(list(pool.map(is_large, (k, k - 1)))) and ok


def loses_it_in_a_thread(k, *, ok=True):
    thread = Thread(target=is_large, args=(k - 1,))
    thread.start()
    thread.join()
    return ok


@pytest.mark.filterwarnings("ignore::pytest.PytestUnhandledThreadExceptionWarning")
@pytest.mark.parametrize(
    "predicate", [gathers_through_a_helper, gathers_in_a_thread, loses_it_in_a_thread]
)
def test_an_assume_in_one_round_is_refused_wherever_the_round_runs(verdict_on, predicate):
    assert "discard the whole case" in verdict_on(predicate, [(1,), (7,)]).note


def test_a_part_inside_a_range_that_may_be_empty_needs_its_variant_too(verdict_on):
    def counts(k: int, *, least=0):
        return every(lambda i: all_of(positive=i > least, vacuous=i == i), 1, k)

    assert verdict_on(counts, wrong={"from 2": {"least": 1}}).note.endswith("alone: vacuous")
