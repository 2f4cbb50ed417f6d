from collections import Counter

import pytest

from checks.fuzz.ledger import Ledger, bins
from checks.fuzz.properties import ENOUGH_CASES, PROPERTIES
from checks.results.fuzz import Case, Failure, Problem


def draw(name, number):
    return [(Case(property=name, parents=(-1, 0), salt=3 * number + i), 1, i) for i in range(3)]


def test_time_is_shared_equally_however_slow_a_case_is():
    now = [0.0]

    def judge(case):
        now[0] += {"paper": 2, "brute": 0.01}[case.property]

    ledger = Ledger(["paper", "brute"], clock=lambda: now[0])
    while now[0] < 40:
        ledger.step(ledger.choose(in_time=True), draw, judge)
    paper, brute = (account.result([]) for account in ledger.accounts)
    assert abs(paper.seconds - brute.seconds) <= 2.1
    assert brute.cases > 100 * paper.cases
    assert (brute.verdict, brute.distinct_trees, ledger.distinct_trees()) == ("clean", 3, 3)


def test_the_papers_algorithm_and_reduction_get_half_of_the_time():
    now = [0]

    def judge(case):
        now[0] += 1

    ledger = Ledger(PROPERTIES, clock=lambda: now[0])
    while now[0] < 1600:
        ledger.step(ledger.choose(in_time=True), draw, judge)
    seconds = {account.name: account.seconds for account in ledger.accounts}
    assert sum(seconds[name] for name in ("paper", "beta", "entry", "loops", "reduction")) == 800


def test_past_the_budget_each_property_still_gets_one_case():
    ledger = Ledger(["paper", "brute"])
    while account := ledger.choose(in_time=False):
        ledger.step(account, draw, lambda case: None)
    assert [account.cases for account in ledger.accounts] == [1, 1]


def test_a_property_that_passed_on_few_cases_says_so():
    ledger, few = Ledger(["paper"]), []
    for _ in range(ENOUGH_CASES):
        ledger.step(ledger.choose(in_time=True), draw, lambda case: None)
        few.append(ledger.accounts[0].result([]).too_few())
    assert few == [True] * (ENOUGH_CASES - 1) + [False]


def test_a_property_with_no_case_is_no_pass():
    assert Ledger(["paper"]).accounts[0].result([]).verdict == "inconclusive"


@pytest.mark.parametrize(
    ("kind", "verdict", "goes_on"), [("timeout", "inconclusive", True), ("hang", "failed", False)]
)
def test_one_problem_decides_the_verdict(kind, verdict, goes_on):
    ledger = Ledger(["cp-sat"])
    account = ledger.accounts[0]
    assert ledger.step(ledger.choose(True), draw, lambda case: None) is None
    case, problem = ledger.step(ledger.choose(True), draw, lambda _: Problem(kind=kind, message=""))
    rest = {"graph": "", "command": "", "date": "", "seed": 0, "found_order": 2, "shrunk": False}
    result = account.result([Failure(case=case, problem=problem, **rest)])
    assert (result.verdict, result.cases, result.passed) == (verdict, 2, 1)
    assert (ledger.choose(True) is account) == goes_on


def test_bins_cover_every_value_once():
    found = [(b.low, b.high, b.cases) for b in bins(Counter({0: 1, 1: 2, 4: 3, 7: 1, 8: 5}))]
    assert found == [(0, 1, 3), (2, 3, 0), (4, 7, 4), (8, 15, 5)]
    assert bins(Counter()) == []
