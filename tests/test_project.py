"""What holds for the project as a whole: its test ids, and the commit in what it builds."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from checks.results import commit
from checks.results.common import Provenance

ROOT = Path(__file__).parents[1]


@pytest.mark.slow
def test_every_worker_collects_the_same_tests():
    """Workers whose ids differ run no test at all. Here the clock and the hash seed both differ."""

    def ids(seed):
        script = (
            f"import pytest, time; time.time = lambda: {seed}e9; "
            "raise SystemExit(pytest.main(['--collect-only', '-q', '-m', '']))"
        )
        env = os.environ | {"PYTHONHASHSEED": str(seed)}
        printed = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, env=env)
        return [line for line in printed.splitlines() if b"::" in line]

    assert ids(1) == ids(2) != []


@pytest.fixture
def root(tmp_path, monkeypatch):
    monkeypatch.setattr(commit, "ROOT", tmp_path)
    commit.commit.cache_clear()
    yield tmp_path
    commit.commit.cache_clear()


def test_a_commit_that_is_not_known_is_left_out(root):
    assert "commit" not in Provenance.now().versions


def test_a_built_package_knows_its_commit_from_its_stamp(root):
    (root / commit.STAMP).parent.mkdir(parents=True)
    (root / commit.STAMP).write_text("0123456789ab")
    assert Provenance.now().versions["commit"] == "0123456789ab"


def test_a_clone_asks_git_and_says_if_it_was_changed(root):
    git = ["git", "-C", root, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    (root / "file").write_text("one")
    for step in (["init"], ["add", "file"], ["commit", "--no-gpg-sign", "-m", "Start"]):
        subprocess.run([*git, *step], check=True, capture_output=True)
    (root / "file").write_text("two")
    head = subprocess.check_output([*git, "rev-parse", "HEAD"], text=True)
    assert commit.commit() == f"{head[:12]}-dirty"
