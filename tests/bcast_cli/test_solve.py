"""`bcast solve` and `bcast reduce`, as a user runs them."""

import json
import os
import signal
import subprocess
import sys
import threading
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import networkx as nx
import pytest

from bcast import is_independent_broadcast
from bcast.files.nauty import decode, encode
from bcast.solvers import brute
from bcast_cli.main import run

BCAST = [sys.executable, "-m", "bcast_cli"]
ROADS = "from,to\nKöln,<script>\n<script>,Ulm\nUlm,São Paulo\n"
HARD = encode(nx.random_regular_graph(3, 400, seed=1))
STORED = Path(__file__).parents[1] / "stored" / "v1" / "solve.jsonl"


@pytest.fixture
def bcast(tmp_path, monkeypatch, capsys):
    """Run a command on a file in this process, which is quicker; give code, stdout and stderr."""
    monkeypatch.chdir(tmp_path)

    def call(command, text, *options):
        Path("in.txt").write_text(text, encoding="utf-8")
        return run([command, "in.txt", *options]), *capsys.readouterr()

    return call


@contextmanager
def start(*arguments):
    """A running command, which hears Ctrl-C even under a background job, and cannot hang."""
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    hear = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen([*BCAST, *arguments], text=True, preexec_fn=hear, **pipes) as process:
        watchdog = threading.Timer(120, process.kill)
        watchdog.start()
        try:
            yield process
        finally:
            watchdog.cancel()


def answers(text):
    return [json.loads(line) for line in text.splitlines()]


def test_the_witness_has_the_files_labels(bcast):
    assert bcast("solve", ROADS) == (
        0,
        "in.txt, line 2: α_b = 4 (4 vertices, 3 edges, method tree)\n"
        "  f(Köln) = 2, f(São Paulo) = 2\n",
        "",
    )


def test_json_keeps_every_field_of_version_1(bcast):
    [stored] = answers(STORED.read_text(encoding="ascii"))
    [found] = answers(bcast("solve", ROADS, "--json")[1])
    assert stored["broadcast"] == {"Köln": 2, "São Paulo": 2}
    assert {key: found[key] for key in stored} == stored


def test_an_ascii_terminal_gets_valid_output(cli):
    env = os.environ | {"PYTHONIOENCODING": "ascii"}
    [answer] = answers(cli("solve", "-", "--json", stdin="a,é\né,🙂\n", env=env).stdout)
    assert answer["broadcast"] == {"a": 1, "🙂": 1}
    assert "alpha_b = 4" in cli("solve", "-", stdin=ROADS, env=env).stdout


def test_a_large_broadcast_is_abridged_for_people_only(bcast):
    star = encode(nx.star_graph(500))
    out = bcast("solve", star)[1]
    assert "α_b = 500" in out
    assert out.endswith("and 488 more (--json lists all)\n")
    assert len(answers(bcast("solve", star, "--json")[1])[0]["broadcast"]) == 500


def test_a_time_limit_never_shows_a_bound_as_the_value(bcast):
    code, out, err = bcast("solve", f"{HARD}\nBg\n", "--json", "--time-limit", "0.05")
    hard, easy = answers(out)
    assert (code, err) == (1, "bcast: the time limit ended on 1 of 2 graphs\n")
    assert (hard["alpha_b"], hard["optimal"], easy["alpha_b"]) == (None, False, 2)
    f = {int(x): value for x, value in hard["broadcast"].items()}
    assert is_independent_broadcast(decode(HARD), f)
    assert sum(f.values()) == hard["weight"] < hard["upper_bound"]
    out = bcast("solve", HARD, "--time-limit", "0.05")[1]
    assert "not optimal" in out
    assert "α_b =" not in out


@pytest.mark.parametrize(
    ("command", "second", "options", "cause"),
    [
        ("solve", "D?", [], "cut short"),
        ("solve", "C?", [], "not connected"),
        ("solve", encode(nx.path_graph(30)), ["--method", "brute"], "at most 20 vertices"),
        ("reduce", "Bw", [], "not cubic"),
        ("reduce", encode(nx.petersen_graph()), [], "not planar"),
    ],
)
def test_an_error_names_the_line_and_keeps_earlier_answers(bcast, command, second, options, cause):
    first = bcast(command, "C~\n", *options)[1]
    code, out, err = bcast(command, f"C~\n{second}\nC~\n", *options)
    assert (code, out, err.count("\n")) == (2, first, 1)
    assert err.startswith("bcast: in.txt, line 2: ")
    assert cause in err


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("a b c\n", ["--format", "ADJLIST"]),
        ("who,whom\na,b\nb,c\n", ["--header"]),
        ("2 1\n1 0\n", ["--no-header"]),
        ("a:b\nb:c\n", ["--delimiter", ":"]),
        ("a,b\n#c,b\n", ["--no-comments"]),
        ("1,2\n02,3\n", ["--labels", "number"]),
        ("a -> b\nb -> c\n", ["--undirected"]),
        ("é,b\nb,c\n", ["--encoding", "latin-1"]),
    ],
)
def test_options_reach_the_reader(bcast, text, options):
    assert "α_b = 2 (3 vertices, 2 edges" in bcast("solve", text, *options)[1]
    assert "not cubic" in bcast("reduce", text, *options)[2]


def test_notes_go_to_stderr(bcast):
    code, out, err = bcast("solve", "a b 0.5\nb c 2\n", "--json")
    assert (code, answers(out)[0]["alpha_b"]) == (0, 2)
    assert err.startswith("bcast: note: in.txt, line 1: ignored column 3")


def test_reduce_keeps_the_vertices_of_h_first(bcast):
    G = decode(bcast("reduce", "\n".join(nx.generate_edgelist(nx.cubical_graph())))[1])
    H = nx.convert_node_labels_to_integers(nx.Graph(list(nx.cubical_graph().edges)))
    assert len(G) == 32 * 8
    assert all(nx.shortest_path_length(G, x, y) == 3 for x, y in H.edges)


def test_the_page_holds_labels_as_text(bcast):
    assert bcast("solve", ROADS.replace("Köln", "<blink>"), "--html", "out/page.html")[0] == 0
    page = Path("out/page.html").read_text(encoding="utf-8")
    assert "&lt;blink&gt;" in page
    assert "<blink>" not in page


@pytest.mark.parametrize("out", ["in.txt", "link.html", "other.csv", ".", "other.csv/a.html", "-"])
def test_the_page_never_replaces_data(bcast, out):
    Path("link.html").symlink_to("in.txt")
    Path("other.csv").write_text("a,b\n")
    code, stdout, err = bcast("solve", "C~\n", "--html", out)
    assert (code, stdout, err.count("\n")) == (2, "", 1)
    assert (Path("in.txt").read_text(), Path("other.csv").read_text()) == ("C~\n", "a,b\n")


def test_bad_input_leaves_an_older_page_alone(bcast):
    Path("page.html").write_text("older")
    assert bcast("solve", "C~\nC\n", "--html", "page.html")[0] == 2
    assert Path("page.html").read_text() == "older"


def test_answers_stream_and_ctrl_c_is_quiet():
    with start("solve", "-", "--json") as process:
        for line, value in [("Bg", 2), (":DaXb", 4)]:
            print(line, file=process.stdin, flush=True)
            assert json.loads(process.stdout.readline())["alpha_b"] == value
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, "")


def test_a_closed_pipe_is_quiet():
    with start("reduce", "-") as process:
        print("C~", file=process.stdin, flush=True)
        assert len(decode(process.stdout.readline())) == 128
        process.stdout.close()
        print("C~", file=process.stdin, flush=True)
        assert (process.wait(60), process.stderr.read()) == (141, "")


@pytest.mark.slow
def test_every_tree_of_order_12_from_nauty(cli, nauty):
    lines = nauty("gentreeg -q 12")
    found = answers(cli("solve", "-", "--json", stdin=lines).stdout)
    assert len(found) == 551
    for line, answer in zip(lines.split(), found, strict=True):
        T = nx.from_sparse6_bytes(line.encode())
        f = {int(x): value for x, value in answer["broadcast"].items()}
        assert answer["alpha_b"] == sum(f.values()) == brute.broadcast_independence_number(T)
        assert is_independent_broadcast(T, f)


@pytest.mark.slow
def test_planar_code_from_nauty(cli, nauty, tmp_path):
    lines = ["C~", *(encode(nx.path_graph(n)) for n in (62, 300))]
    code = nauty("planarg -pq", "\n".join([*lines, ""]).encode(), text=False)
    (tmp_path / "graphs").write_bytes(code)
    found = answers(cli("solve", "graphs", "--json").stdout)
    assert [answer["alpha_b"] for answer in found] == [1, 2 * 60, 2 * 298]


@pytest.mark.slow
def test_generate_reduce_solve(cli):
    cubic = cli("generate", "cubic", 10, "--all").stdout
    found = answers(
        cli("solve", "-", "--json", stdin=cli("reduce", "-", stdin=cubic).stdout).stdout
    )
    assert len(found) == 9
    assert [answer["alpha_b"] for answer in found] == [
        brute.independence_number(decode(line)) + 225 for line in cubic.split()
    ]
