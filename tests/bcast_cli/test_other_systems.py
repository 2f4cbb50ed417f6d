"""The commands as on Windows or macOS: no fork, a code page without α, and any folder name.

The GitHub workflow runs this file on those systems too.
"""

import json
import os
import shutil
from functools import partial
from pathlib import Path

import pytest

SOLUTIONS = Path(__file__).parents[1] / "solutions"
CLAIMS = """from checks import cases, claim
import bcast

@claim(cases=cases.trees)
def twice_alpha(T):
    '''α_b ≤ 2α'''
    assert bcast.broadcast_independence_number(T) <= 2 * bcast.independence_number(T), "α ≤ β"

@claim(cases=cases.integers)
def squares(a):
    assert a * a >= 0
"""


@pytest.fixture
def folder(tmp_path):
    (path := tmp_path / "Zoë's café 1").mkdir()
    return path


@pytest.fixture
def bcast(cli, folder):
    env = os.environ | {"BCAST_SPAWN": "1", "PYTHONIOENCODING": "cp1252"}
    return partial(cli, env=env, cwd=folder, encoding="cp1252")


def test_help_and_version(bcast):
    assert "alpha_b" in bcast("--help").stdout
    assert "\\u" not in bcast("solve", "--help").stdout + bcast("claims").stdout
    names = [line.partition(":")[0] for line in bcast("--version").stdout.splitlines()[1:]]
    assert names == ["compiled modules", "planarity", "Coq", "nauty"]


def test_verify(bcast, folder):
    run = bcast("verify", "--claim", "lemma2", "--claim", "intro.upper-bound", "--proofs", "off")
    assert run.stdout.split() == ["exhaustive", "intro.upper-bound", "proved", "lemma2"]
    (folder / "my claims é.py").write_text(CLAIMS, "utf-8")
    run = bcast("verify", "my claims é.py", "--out", folder / "résumé 1")
    assert run.stdout.split() == ["refuted", "twice_alpha", "proved", "squares"]
    assert "alpha <= beta" in run.stderr
    assert "α ≤ β" in (folder / "résumé 1/index.html").read_text("utf-8")


def test_learn_exercises_and_grade(bcast, folder):
    assert bcast("learn").returncode == 0
    assert bcast("exercises", "my tâches").returncode == 0
    assert "score 0 of 1" in bcast("grade", "validator", "my tâches/validator.py").stdout
    solution = Path(shutil.copy(SOLUTIONS / "validator.py", folder / "my tâches"))
    prints = "import sys; sys.stderr.reconfigure(errors='strict'); print('α', file=sys.stderr)\n"
    solution.write_text(prints + solution.read_text("utf-8"), "utf-8")
    assert "score 1 of 1" in bcast("grade", "validator", solution).stdout


def test_solve_and_refute(bcast, folder):
    (folder / "é 1.g6").write_text("DhC\nDhc\n")
    assert "é 1.g6, line 1: alpha_b = 6" in bcast("solve", "é 1.g6", "--jobs", "2").stdout
    run = bcast("refute", "alpha_b <= n", "é 1.g6", "--jobs", "2", "--json")
    assert json.loads(run.stdout)["counterexample"]["graph6"] == "DhC"


def test_fuzz(bcast):
    run = bcast("fuzz", "--minutes", "1e-9", "--property", "paper", "--out", "ré 1")
    assert (run.returncode, "clean: cases 1" in run.stdout) == (0, True)
