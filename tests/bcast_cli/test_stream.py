"""`solve` and `refute` with workers say what they say without."""

import json
import os
import signal
import subprocess
import sys
from functools import partial

import networkx as nx
import pytest

from bcast.files.nauty import encode
from bcast.solvers import brute
from bcast_cli.main import run
from checks.processes import stream

GRAPHS = [G for G in nx.graph_atlas_g()[1:] if nx.is_connected(G)]
LINES = list(map(encode, GRAPHS))
HARD = encode(nx.random_regular_graph(3, 400, seed=1))
REPEATED_EDGE = ":A_"
COMMAND = [sys.executable, "-m", "bcast_cli", "solve", "-", "--json", "--jobs", "2"]


def started(**options):
    """The command hears Ctrl-C even if the tests run in the background, where it is ignored."""
    listen = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    return subprocess.Popen(COMMAND, preexec_fn=listen, **options)


@pytest.fixture
def both_ways(tmp_path, capsys):
    def outcome(lines, *arguments):
        (file := tmp_path / "graphs.g6").write_text("\n".join(lines) + "\n")
        alone, together = (
            (run([*arguments, str(file), "--jobs", jobs]), *capsys.readouterr()) for jobs in "12"
        )
        assert alone == together
        return alone

    return outcome


def test_answers_keep_their_order_and_have_alpha(both_ways):
    code, out, _ = both_ways(LINES, "solve", "--json", "--alpha")
    answers = list(map(json.loads, out.splitlines()))
    assert (code, [each["line"] for each in answers]) == (0, list(range(1, 997)))
    assert [each["alpha"] for each in answers] == list(map(brute.independence_number, GRAPHS))


@pytest.mark.parametrize(
    ("bad", "cause"), [("A?", "not connected"), ("D", "cut"), ("\1", "control")]
)
def test_all_before_a_bad_line_is_answered_and_a_note_comes_once(both_ways, bad, cause):
    lines = [*LINES[:300], REPEATED_EDGE, *LINES[:300], REPEATED_EDGE, bad, *LINES]
    code, out, err = both_ways(lines, "solve")
    note, refusal = err.splitlines()
    assert (code, out.count("α_b = ")) == (2, 602)
    assert "line 301: an edge is repeated" in note
    assert "line 603" in refusal
    assert cause in refusal


def test_another_format_goes_to_the_workers_too(both_ways):
    lines = [f"{x + 1}: {y + 1} {z + 1}" for x, y, z in [(0, 1, 2), (1, 0, 2), (2, 0, 1)]]
    code, out, _ = both_ways([*lines, ""] * 30, "solve", "--alpha", "--format", "adjlist")
    assert (code, out.count("α_b = 1, α = 1 (3 vertices")) == (0, 30)


def test_a_time_limit_is_counted(both_ways):
    hard = encode(nx.random_regular_graph(3, 200, seed=1))
    options = ["--time-limit=1e-9", "--method=branch", "--alpha"]
    code, out, err = both_ways(["A_", hard, "A_", hard], "solve", *options)
    assert (code, out.count("α not found")) == (1, 2)
    assert "the time limit ended on 2 of 4 graphs" in err


@pytest.mark.parametrize(
    ("statement", "code"), [("diameter <= alpha_b", 0), ("alpha_b <= alpha", 1), ("1/(m-3) < 9", 2)]
)
def test_refute_counts_the_same(both_ways, statement, code):
    assert both_ways(LINES[::-1], "refute", statement, "--json")[0] == code


def test_refute_does_not_wait_for_a_graph_that_it_may_skip(both_ways):
    assert both_ways([*LINES[:143], HARD], "refute", "alpha_b <= alpha or n < 6")[0] == 1


def test_a_large_graph_holds_up_no_answer_before_it(tmp_path):
    (file := tmp_path / "graphs.g6").write_text("\n".join([*LINES, HARD, *LINES]))
    with (
        file.open() as graphs,
        started(stdin=graphs, stdout=subprocess.PIPE) as child,
    ):
        lines = [json.loads(child.stdout.readline())["line"] for _ in LINES]
        child.send_signal(signal.SIGINT)
    assert (lines[-1], child.returncode) == (996, 130)


def test_a_long_stream_gets_workers_by_itself(monkeypatch):
    monkeypatch.setattr(stream, "LONG_SECONDS", 0)
    for cores, taken in [(1, 100), (2, stream.LONG_PORTIONS)]:
        monkeypatch.setattr(stream, "default_jobs", lambda cores=cores: cores)
        assert len(list(stream.first_portions(iter([[]] * 100), None))) == taken


@pytest.mark.parametrize(("interrupt", "code"), [(False, 0), (True, 130)])
def test_a_pipe_is_answered_as_it_comes(interrupt, code):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with started(**pipes, text=True, start_new_session=True) as child:
        for number in (1, 2, 3):
            print("DQo", file=child.stdin, flush=True)
            assert json.loads(child.stdout.readline())["line"] == number
        if interrupt:
            os.killpg(child.pid, signal.SIGINT)
            child.wait()
        assert (*child.communicate(), child.returncode) == ("", "", code)
