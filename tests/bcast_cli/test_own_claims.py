"""`bcast verify FILE.py`, and the same claims under pytest."""

import json
import os
import subprocess
import sys

import pytest

OPENING = "import bcast\nfrom checks import cases, claim\n\n"
TWICE_ALPHA = '''@claim(cases=cases.trees)
def twice_alpha(T):
    """α_b is at most twice α."""
    return bcast.broadcast_independence_number(T) <= 2 * bcast.independence_number(T)
'''
SQUARES = """@claim(cases=cases.integers)
def squares(a, b):
    assert (a + b) ** 2 >= 4 * a * b
"""


def test_a_whole_file_gets_verdicts_and_a_page(cli, tmp_path):
    (tmp_path / "mine.py").write_text(f"{OPENING}{TWICE_ALPHA}{SQUARES}print('loaded')", "utf-8")
    run = cli("verify", "mine.py")
    assert (run.returncode, run.stdout.split()) == (
        1,
        ["refuted", "twice_alpha", "proved", "squares"],
    )
    for said in ("mine.py, line 7", "(T) = 8\n", "(T) = 6\n", "no wrong variant was tried"):
        assert said in run.stderr
    out = tmp_path / "build/claims"
    assert sorted(path.name for path in out.iterdir()) == ["index.html", "results.json"]
    refuted = json.loads((out / "results.json").read_text("utf-8"))["claims"][0]
    assert refuted["statement"] == "α_b is at most twice α."
    assert refuted["counterexample"]["drawing"]["order"] == 6
    assert "A graph with 6 vertices" in (out / "index.html").read_text("utf-8")

    again = cli(*refuted["command"].split()[1:])
    assert (again.returncode, again.stdout.split()) == (1, ["refuted", "twice_alpha"])
    assert cli("verify", "mine.py", "--claim", "squares").returncode == 0
    assert cli("report", out / "results.json").returncode == 0


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "has no claim; write"),
        ("@claim\ndef a(G): pass", "line 4, `@claim`: InputError: a claim needs its cases"),
        ("def a(G:\n", "mine.py, line 4, `def a(G:`: SyntaxError"),
        ("import absent", "line 4, `import absent`: ModuleNotFoundError"),
        (SQUARES + SQUARES, "the claim at mine.py, line 4 is called squares too"),
    ],
)
def test_a_bad_file_gets_one_line(cli, tmp_path, text, cause):
    (tmp_path / "mine.py").write_text(OPENING + text)
    run = cli("verify", "mine.py")
    assert (run.returncode, run.stdout, run.stderr.count("\n")) == (2, "", 1)
    assert cause in run.stderr


def test_pytest_collects_the_claims_of_a_test_file(tmp_path):
    false = SQUARES.replace("squares", "test_false").replace("4 *", "5 *")
    (tmp_path / "test_mine.py").write_text(OPENING + TWICE_ALPHA + SQUARES + false, "utf-8")
    run = run_pytest(tmp_path)
    assert "2 failed, 1 passed" in run.stdout
    assert "counterexample: T = the path on 6 vertices" in run.stdout
    assert "counterexample: a = 1; b = 1" in run.stdout


def run_pytest(folder):
    command = [sys.executable, "-m", "pytest", "-q"]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")


def test_pytest_fails_a_slip_and_warns_of_an_assert_that_is_not_reached(tmp_path):
    slip = "@claim(cases=range(3))\ndef slip(k):\n    assert k >= 0\n    k < 1\n"
    rare = "@claim(cases=range(3))\ndef rare(k):\n    assert k >= 0\n    if k > 5: assert k < 7\n"
    (tmp_path / "test_mine.py").write_text(OPENING + slip + rare)
    said = run_pytest(tmp_path).stdout
    assert "1 failed, 1 passed, 1 warning" in said
    assert "line 7, `k < 1`: the result of this test is not used" in said
    assert "line 11, `if k > 5: assert k < 7`: no case reaches" in said


@pytest.mark.parametrize("file", ["checks.py", "checks/__init__.py"])
def test_pytest_works_in_a_project_with_its_own_checks(tmp_path, file):
    (tmp_path / file).parent.mkdir(exist_ok=True)
    (tmp_path / file).write_text("ANSWER = 42")
    (tmp_path / "test_it.py").write_text("import checks\ndef test(): assert checks.ANSWER == 42")
    assert "1 passed" in run_pytest(tmp_path).stdout


def test_a_counterexample_must_fail_alone_in_a_new_process(cli, tmp_path):
    counting = "@claim(cases=range(9))\ndef few(k):\n    seen.append(k)\n    assert len(seen) < 5\n"
    (tmp_path / "mine.py").write_text(f"{OPENING}seen = []\n{counting}")
    run = cli("verify", "mine.py")
    assert (run.returncode, run.stdout.split()) == (1, ["inconclusive", "few"])
    assert "such as a global variable" in run.stderr


def test_a_claim_that_loops_is_named_and_stopped(cli, tmp_path, planted):
    env = planted("checks/processes/isolated.py", "SLOW_SECONDS = 10", "SLOW_SECONDS = 0")
    endless = "@claim(cases=[1])\ndef endless(k):\n    while True: pass\n"
    (tmp_path / "mine.py").write_text(OPENING + endless)
    run = cli("verify", "mine.py", "--time-limit", "0.5", env=env)
    assert (run.returncode, run.stdout.split()) == (1, ["inconclusive", "endless"])
    assert run.stderr.count("endless is still running") == 1
    assert "no result within 0.5 s" in run.stderr
    assert cli("verify", "mine.py", "--time-limit", "0").returncode == 2


def test_a_file_name_in_latin_1_gets_its_report(cli, tmp_path):
    name = os.fsdecode(b"caf\xe9.py")
    (tmp_path / name).write_text(OPENING + SQUARES.replace("4 *", "5 *"))
    assert cli("verify", name).stdout.split() == ["refuted", "squares"]
    assert "caf?.py, line 4" in (tmp_path / "build/claims/index.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("encoding", "cause"),
    [
        ("utf-16", "is saved as UTF-16"),
        ("utf-16-le", "as UTF-16"),
        ("cp1252", "not saved as UTF-8"),
    ],
)
def test_a_file_in_another_encoding_is_named_with_its_cause(cli, tmp_path, encoding, cause):
    (tmp_path / "mine.py").write_text(f"{OPENING}{SQUARES}name = 'Zoë'", encoding)
    run = cli("verify", "mine.py")
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert run.stderr.startswith("bcast: mine.py: ")
    assert cause in run.stderr


@pytest.mark.parametrize("spawn", ["", "1"])
def test_chdir_holds_for_the_claims_and_their_children_end_with_them(cli, tmp_path, spawn):
    (tmp_path / "data").mkdir()
    (tmp_path / "data/path.g6").write_text("DhC\n")
    text = """import os, subprocess, sys
os.chdir("data")
@claim(cases=cases.from_file("path.g6"))
def five(G):
    subprocess.Popen([sys.executable, "-c", "import time; time.sleep(3600)"])
    assert len(G) == 5
"""
    (tmp_path / "mine.py").write_text(OPENING + text)
    # The child inherits our pipes, so this call returns only when it has ended.
    run = cli("verify", "mine.py", env=os.environ | {"BCAST_SPAWN": spawn})
    assert run.stdout.split() == ["exhaustive", "five"]
    assert (tmp_path / "build/claims/index.html").exists()
