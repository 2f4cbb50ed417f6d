"""`bcast verify FILE.py`, and the same claims under pytest."""

import json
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
    command = [sys.executable, "-m", "pytest", "-q"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert "2 failed, 1 passed" in run.stdout
    assert "counterexample: T = the path on 6 vertices" in run.stdout
    assert "counterexample: a = 1; b = 1" in run.stdout
