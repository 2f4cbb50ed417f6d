from pathlib import Path

import pytest
from msgspec.structs import replace

from checks.results.fuzz import Case, FuzzResults
from checks.results.store import load
from reports.fuzz_page import NIGHTS_SHOWN, render


@pytest.fixture
def run():
    return load(Path(__file__).parents[1] / "stored" / "v1" / "fuzz.json", FuzzResults)


def test_failures_come_first_with_their_answers_and_command(run, parse):
    page = parse(render(run))
    assert page.text.index(run.failures[0].command) < page.text.index("same amount of time")
    for failure in run.failures:
        assert failure.command in page.text
        assert all(answer.source in page.text for answer in failure.problem.answers)
    assert page.count("svg") >= len(run.failures)
    assert all(p.statement in page.text for p in run.properties)
    assert all(str(night.seed) in page.text for night in [*run.earlier, run.night])


def test_a_message_is_text_and_a_large_tree_is_not_drawn(run, parse):
    failure = run.failures[0]
    failure.problem.message = "<b>raised</b>"
    failure.case = Case(property="bounds", parents=tuple(range(-1, 999)))
    page = parse(render(replace(run, failures=[failure])))
    assert "<b>raised</b>" in page.text
    assert page.count("svg") == 0


def test_a_run_with_no_cases_says_that_it_is_no_pass(run, parse):
    idle = [replace(p, cases=0, verdict="inconclusive") for p in run.properties]
    night = replace(run.night, verdict="inconclusive", cases=0)
    empty = replace(run, night=night, properties=idle, failures=[], orders=[], diameters=[])
    text = parse(render(replace(empty, earlier=[]))).text
    assert "did not pass" in text
    assert "were never tested: paper, beta" in text


def test_a_long_history_is_cut_and_says_so(run, parse):
    text = parse(render(replace(run, earlier=run.earlier[:1] * 99))).text
    assert f"the last {NIGHTS_SHOWN} of the 100 runs" in text
