"""`solve --certificate`, `certify`, and what a long solve shows."""

import json
import sys
import time
from pathlib import Path

import networkx as nx
import pytest

from bcast import Solution, is_independent_broadcast
from bcast.files.nauty import encode
from bcast.solvers.exact import starts
from bcast_cli.commands.solve.task import Bounds
from bcast_cli.main import run
from bcast_cli.shared import terminal

GAP = nx.gnp_random_graph(50, 0.3, seed=1)


@pytest.fixture
def bcast(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("path.txt").write_text("a b\nb c\nc d\nd e\n")
    Path("gap.g6").write_text(encode(GAP))
    return lambda line: (run(line.split()), *capsys.readouterr())


def test_a_certificate_is_written_checked_and_replaced(bcast):
    for method in ("auto", "treewidth"):
        code, out, err = bcast(f"solve path.txt --method {method} --certificate c.json")
        assert (code, err) == (0, "wrote c.json, which proves α_b = 6\n")
        assert out.startswith("path.txt, line 1: α_b = 6")
    assert bcast("certify c.json") == (0, "c.json: proves α_b = 6 (5 vertices, 4 edges)\n", "")


def test_the_output_says_what_rests_on_cp_sat(bcast):
    code, out, err = bcast("solve gap.g6 --method exact --json --certificate c.json")
    value, stored = json.loads(out)["alpha_b"], json.loads(Path("c.json").read_text())
    bounds = f"{value} ≤ α_b ≤ {stored['upper_bound']}"
    assert code == 0
    assert f"proves only {bounds}; the bound {value} of the method exact rests on CP-SAT" in err
    assert bcast("certify c.json")[1].startswith(f"c.json: proves {bounds} (")


def test_exit_codes_of_certify(bcast, cli):
    bcast("solve path.txt --certificate c.json")
    text = Path("c.json").read_text()
    assert cli("certify", "-", stdin=text).stdout.startswith("<stdin>: proves α_b = 6")
    Path("c.json").write_text(text.replace('"upper_bound": 6', '"upper_bound": 5'))
    message = "bcast: c.json: rejected: the thresholds prove α_b ≤ 6, not α_b ≤ 5\n"
    assert bcast("certify c.json") == (1, "", message)
    Path("c.json").write_text(text.replace("[0,1]", "[0,9]"))
    for name in ("c.json", "path.txt", "missing.json", "."):
        code, out, err = bcast(f"certify {name}")
        assert (code, out, err.count("\n")) == (2, "", 1)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("path.txt --certificate path.txt", "that is the input file"),
        ("path.txt --certificate other.json", "exists and is not a certificate"),
        ("path.txt --certificate -", "name a file"),
        ("path.txt --certificate gap.g6/c.json", "not a folder"),
        ("path.txt --certificate c.json --html c.json", "the same file"),
        ("two.g6 --certificate c.json", "line 2: --certificate takes one graph"),
        ("long.s6 --certificate c.json", "at most 3,000 vertices"),
    ],
)
def test_a_certificate_is_refused_before_any_work(bcast, line, cause):
    Path("two.g6").write_text("Bg\nBg\n")
    Path("long.s6").write_text(encode(nx.path_graph(3001)))
    Path("other.json").write_text('{"kind": "verify"}')
    before = {path: path.read_bytes() for path in Path().iterdir()}
    code, out, err = bcast(f"solve {line}")
    assert (code, out) == (2, "")
    assert cause in err
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_ctrl_c_prints_the_best_that_was_known(bcast, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(starts, "tabu_search", interrupt)
    code, out, err = bcast("solve gap.g6 --method exact --json")
    known = json.loads(out)
    assert (code, err, known["optimal"], known["alpha_b"]) == (130, "", False, None)
    assert is_independent_broadcast(GAP, {int(x): k for x, k in known["broadcast"].items()})
    assert 0 < known["weight"] < known["upper_bound"] < 25
    assert "not optimal, interrupted: " in bcast("solve gap.g6 --method exact")[1]


def test_a_log_gets_the_bounds_only_now_and_then(bcast, monkeypatch):
    assert bcast("solve gap.g6 --method exact")[2] == ""
    monkeypatch.setattr(terminal, "SECONDS_BETWEEN_LINES", 0)
    assert " ≤ α_b ≤ " in bcast("solve gap.g6 --method exact")[2].splitlines()[0]


def test_a_terminal_shows_the_bounds(monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(terminal, "QUIET_SECONDS", 0)
    shown, end = "", time.monotonic() + 20
    with Bounds("[graph]") as watch:
        watch.improve(Solution({0: 3}, 3, 9, False, "exact"))
        while "[graph]: 3 ≤ α_b ≤ 9" not in shown and time.monotonic() < end:
            time.sleep(0.05)
            shown += capsys.readouterr().err
    assert "[graph]: 3 ≤ α_b ≤ 9" in shown
