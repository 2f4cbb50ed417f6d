import ast
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from benchmarks.mutation import measure, mutants, reach, sandbox, summary

ROOT = Path(__file__).parents[2]
SOURCE = """\
LIMIT = 3
def f(x: int | None) -> int | None:
    if x:
        return (x
            + LIMIT)
    return 0
"""


@pytest.mark.parametrize(("argument", "expected"), [(0, {1, 3, 6}), (2, {1, 3, 5})])
def test_a_mark_is_set_exactly_if_its_statement_runs(argument, expected):
    reached = set()
    names = {reach.MARKS: reached}
    exec(reach.marked(SOURCE, {line: line for line in (1, 3, 5, 6)}), names)
    assert names["f"](argument) == (argument and 5)
    assert reached == expected


def test_the_limit_counts_work_and_not_waiting():
    def work():
        sandbox.allow(0.1)
        time.sleep(0.3)
        yield "rested"
        while True:
            pass

    assert list(sandbox.forked(work)) == ["rested", sandbox.Died(out_of_time=True)]
    assert list(sandbox.forked(lambda: os._exit(3))) == [sandbox.Died(out_of_time=False)]


def test_only_mutants_that_change_an_answer_count():
    fates = [
        ("wrong", "a"),
        ("endless", ""),
        ("none", "a"),
        ("none", None),
        ("does not load", None),
    ]
    outcomes = [measure.Outcome(change, "", judge, 0) for change, judge in fates]
    assert "Caught: 1 of the 2 that change an answer, which is 50.0%" in summary.totals(outcomes)
    assert summary.share_caught(outcomes[2:]) == 0


@pytest.mark.parametrize(
    ("first", "objection"),
    [("verify slow", "fuzz last 0: mismatch"), ("fuzz slow 0", "fuzz slow 0: hang")],
)
def test_a_claim_that_runs_out_of_time_catches_nothing(first, objection, monkeypatch):
    def events(copy, base, names):
        yield "task", names[0]
        yield ("out of time", "") if "slow" in names[0] else ("item", "mismatch")

    monkeypatch.setattr(measure, "_events", events)
    usual = {
        "fuzz elsewhere 0": measure.Usual([], 0, {2}),
        "fuzz last 0": measure.Usual([], 2, {1}),
        first: measure.Usual([], 1, {1}),
    }
    assert measure._judge(Path(), measure.Baseline("judges", None, usual), 1) == objection


@pytest.mark.slow
def test_a_sample_is_seeded_and_leaves_types_alone(tmp_path):
    (tmp_path / "a.py").write_text(SOURCE)
    places = mutants.places(tmp_path, ["a.py"])
    assert [place[0].line for place in places] == [1, 3, 5, 6]
    assert mutants.sample(places, 3, seed=1) == mutants.sample(places, 3, seed=1)
    for mutant in (mutant for place in places for mutant in place):
        before, after = SOURCE.splitlines(), mutant.apply(SOURCE).splitlines()
        assert [i + 1 for i in range(len(before)) if before[i] != after[i]] == [mutant.line]
        ast.parse(mutant.apply(SOURCE))


@pytest.mark.slow
def test_the_comparison_tells_a_fault_from_the_unmutated_code(tmp_path, planted):
    sandbox.copy_source(tmp_path / "right")
    planted("bcast/paper/base_cases.py", "min(ecc_u, ", "min(")
    source = (tmp_path / "right/bcast/paper/base_cases.py").read_text("utf-8")
    script = f"""
from pathlib import Path
from benchmarks.mutation import measure, mutants
right, wrong = Path({str(tmp_path / "right")!r}), Path({str(tmp_path / "source")!r})
mutant = mutants.Mutant("bcast/paper/base_cases.py", {len(source.splitlines())}, "", 0)
base = measure.baseline("answers", right, {{1: mutant}})
print(measure._compare(right, base, 1)[0], measure._compare(wrong, base, 1)[0])
"""
    run = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert run.stdout == "none wrong\n", run.stderr
