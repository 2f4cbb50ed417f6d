"""The engine must never turn a lack of evidence into a pass."""

from functools import partial

import pytest

from bcast.paper.bounds import Pair, g
from checks.engine.claim import INTEGERS, Cases, Scale, claim, erratum
from checks.engine.judge import judge
from checks.engine.quantifiers import Pairs, every
from checks.engine.trial import assume, hit

WORDS = {"where": "here", "title": "t", "statement": "s", "idea": "i"}


def numbers(scale):
    return Cases("exhaustive", "0 to 9", ((k,) for k in range(10)))


def verdict_on(predicate, cases=numbers, wrong=None, **options):
    wrong = {"limit 5": {"limit": 5}} if wrong is None else wrong
    return judge(
        claim("c", cases=cases, wrong=wrong, **options, **WORDS)(predicate), "trees", Scale()
    )


def small(k: int, *, limit=10):
    assume(0 <= k <= 9 and k != 3)
    hit("tried")
    return k < limit


def test_a_pass_counts_cases_and_shows_what_rejected_the_variant():
    result = verdict_on(small)
    assert (result.verdict, result.cases, result.hypothesis_met) == ("exhaustive", 10, 9)
    assert result.hits == {"tried": 9}
    assert result.variants[0].counterexample.text == "k = 5"


def test_a_failure_gives_the_first_counterexample():
    def fails(k, *, limit=7):
        return k < limit

    result = verdict_on(fails)
    assert (result.verdict, result.counterexample.text) == ("refuted", "k = 7")


@pytest.mark.parametrize("cases", [numbers, INTEGERS])
def test_an_unsatisfiable_hypothesis_is_no_pass(cases):
    def vacuous(k: int, *, limit=0):
        assume(k < limit and k > -1)
        return False

    result = verdict_on(vacuous, cases)
    assert (result.verdict, result.note) == ("inconclusive", "no case met the hypothesis")


def test_an_unsatisfiable_quantified_hypothesis_is_no_pass():
    def vacuous(k: int, *, limit=None):
        assume(every(lambda d: d < k, 0, limit))
        return False

    assert verdict_on(vacuous, INTEGERS).note == "no case met the hypothesis"


@pytest.mark.parametrize(
    ("options", "note"),
    [
        ({"cases": lambda scale: Cases("sampled", "none", [])}, "no case met"),
        ({"cases": lambda scale: 1 / 0}, "ZeroDivisionError"),
        ({"cases": numbers(Scale())}, "a function that takes the scale"),
        ({"wrong": {}}, "no wrong variant"),
        ({"wrong": {"limit 11": {"limit": 11}}}, "did not reject a wrong variant"),
        ({"wrong": {"crashes": {"limit": None}}}, "did not reject a wrong variant"),
        ({"reach": ["tried", "rare"]}, "no case reached: rare"),
    ],
)
def test_what_falls_short_is_inconclusive(options, note):
    result = verdict_on(small, **options)
    assert result.verdict == "inconclusive"
    assert note in result.note


def test_a_crash_names_its_case():
    def crashes(k, *, limit=0):
        return 1 / (k - 4) != limit

    result = verdict_on(crashes)
    assert (result.verdict, result.counterexample.text) == ("inconclusive", "k = 4")


def test_a_predicate_without_code_of_its_own_gets_its_verdict():
    predicates = [
        partial(small, limit=10),
        lambda k, *, limit=10: k < limit]  # fmt: skip
    assert [verdict_on(each).verdict for each in predicates] == ["exhaustive"] * 2


def test_the_note_says_why_a_variant_was_not_rejected():
    assert "TypeError" in verdict_on(small, wrong={"crashes": {"limit": None}}).note


@pytest.mark.parametrize(("may_thin", "f"), [(False, {0: 1, 1: 5}), (True, {1: 5})])
def test_a_counterexample_is_thinned_only_if_its_source_allows(may_thin, f):
    def light(f, *, limit=7):
        return sum(f.values()) < limit

    result = verdict_on(light, lambda scale: Cases("sampled", "one", [({0: 1, 1: 5},)], may_thin))
    assert result.variants[0].counterexample.text == f"f = {f}"


def test_z3_follows_a_loop_that_skips_and_stops():
    def first_above(n: int, *, limit=9):
        def first(pair: Pair, rest: tuple[int, ...] = ()) -> int:
            return pair[0]

        found: int = first((0, n))
        for k in (1, 4, 9):
            if k <= n:
                continue
            found = k
            break
        return found <= limit and (found > n or n >= 9)

    assert verdict_on(first_above, INTEGERS).verdict == "proved"


def test_a_claim_for_z3_needs_no_parameter():
    def squares(*, limit=0):
        return every(lambda i: i * i >= i + limit, 0)

    assert verdict_on(squares, INTEGERS).verdict == "proved"


def test_an_erratum_that_does_not_show_is_inconclusive():
    declared = erratum("e", kind="slip", repair="c", cases=numbers, **WORDS)(small)
    assert judge(declared, "trees", Scale()).verdict == "inconclusive"


def test_z3_finds_a_counterexample_that_no_search_would():
    def nearly(a: int, b: int, *, limit=0):
        return min(a, b) != 1_000_003 or abs_(a - b) // 2 < 7

    def abs_(x):
        return x if x >= 0 else -x

    result = verdict_on(nearly, INTEGERS)
    assert result.verdict == "refuted"
    assert result.counterexample.text == "a = 1000003; b = 1000017"


def test_ties_between_smallest_counterexamples_are_broken_from_the_left():
    def tied(a: int, b: int, c: int, *, limit=0):
        return max(a, -a) + max(b, -b) + max(c, -c) != 3 or b == 0

    assert verdict_on(tied, INTEGERS).counterexample.text == "a = 0; b = 1; c = 2"


def test_z3_follows_every_branch_of_the_real_g():
    def positive_somewhere(pair: Pair, *, limit=None):
        assume(pair[1] >= 1)
        return not every(lambda d: g(pair, d) == 0, 0, limit)

    result = verdict_on(positive_somewhere, INTEGERS)
    assert result.verdict == "proved"
    assert result.variants[0].counterexample.text == "pair = (5, 1)"


def test_a_list_of_any_length_is_not_cut_short():
    def short(pairs: Pairs, *, limit=0):
        assume(pairs.k >= 1 and every(lambda i: pairs[i] == (0, 1), 1, pairs.k))
        return pairs.k < 4

    assert verdict_on(short, INTEGERS).counterexample.text == f"pairs = {[(0, 1)] * 4}"


def last_is_positive(pairs: Pairs):
    assume(pairs.k >= 1 and every(lambda i: pairs[i][1] > 0, 1, pairs.k))
    return pairs[-1][1] > 0


def rises(pairs: Pairs):
    assume(pairs.k >= 99 and every(lambda i: pairs[i][0] <= pairs[i + 1][0], 1, pairs.k))
    return pairs[1][0] < pairs[2][0]


def without_a_star(n: int, slack: int = 0):
    return n * n >= slack


@pytest.mark.parametrize(
    ("predicate", "note"),
    [
        (last_is_positive, "numbered 1 to"),
        (rises, "numbered 1 to"),
        (without_a_star, "put `*` first"),
    ],
)
def test_z3_finds_no_erratum_outside_the_range(predicate, note):
    declared = erratum("e", kind="slip", repair="c", cases=INTEGERS, **WORDS)(predicate)
    assert note in judge(declared, "trees", Scale()).note


@pytest.mark.parametrize(("short", "verdict"), [(0, "inconclusive"), (1, "proved")])
def test_nothing_is_proved_of_a_pair_behind_the_end(short, verdict):
    def neighbours(pairs: Pairs, *, limit=0):
        return every(lambda i: abs(pairs[i][0] - pairs[i + 1][0]) >= limit, 1, pairs.k - short)

    assert verdict_on(neighbours, INTEGERS).verdict == verdict


def test_a_case_may_hold_an_integer_too_long_to_print():
    def source(scale):
        return Cases("sampled", "two", [(1,), (10**5000,)])

    def large(k, *, limit=0):
        return k > limit

    assert verdict_on(large, source).verdict == "sampled"


def test_a_list_that_is_not_empty_has_a_first_pair():
    def first(pairs: Pairs, *, limit=0):
        return pairs.k == 0 or abs(pairs[1][0]) >= limit

    assert verdict_on(first, INTEGERS).verdict == "proved"


def test_no_list_has_a_negative_length():
    def has_a_length(pairs: Pairs, *, limit=0):
        return pairs.k >= limit

    assert verdict_on(has_a_length, INTEGERS).verdict == "proved"


def test_division_rounds_down_for_z3_as_in_python():
    def floor(k: int, *, limit=-1):
        assume(k == -1)
        return k // 2 == limit

    assert verdict_on(floor, INTEGERS).verdict == "proved"
