"""Every way in reads graph6 with values after it as graphs, and not as an edge list."""

import gzip
import json
import select
import subprocess
import sys

import networkx as nx
import pytest

import bcast
from bcast.files.nauty import encode
from bcast_cli.main import run
from checks import cases
from checks.engine.claim import Scale

# The path and the cycle on 5 vertices, and K5 less an edge. As edges the rows are a star.
ROWS = "DhC 2\nDhc 2\nD~w 2\n"
NOTE = "read the graphs in column 1, and left out the other columns"


@pytest.fixture(params=[" ", "\t", ","], ids=["spaces", "tabs", "commas"])
def file(request, tmp_path):
    (path := tmp_path / "values.txt").write_text(ROWS.replace(" ", request.param))
    return str(path)


def test_solve(file, capsys):
    assert run(["solve", file, "--json"]) == 0
    out, err = capsys.readouterr()
    assert [json.loads(line)["alpha_b"] for line in out.splitlines()] == [6, 2, 2]
    assert err == f"bcast: note: {file}, line 1: {NOTE}\n"


def test_refute_finds_the_path(file, capsys):
    assert run(["refute", "alpha_b <= n", file]) == 1
    out, err = capsys.readouterr()
    assert "the smallest counterexample: DhC" in out
    assert NOTE in err


def test_the_library(file):
    with pytest.warns(UserWarning, match=NOTE):
        assert [G.size() for G in bcast.read_graphs(file)] == [4, 5, 9]
    with pytest.warns(UserWarning, match=NOTE):
        assert [G.size() for (G,) in cases.from_file(file)(Scale()).items] == [4, 5, 9]


def test_reduce_and_certify(tmp_path, capsys):
    (file := tmp_path / "k4.csv").write_text("name,graph6\nK4,C~\n")
    (bare := tmp_path / "k4.g6").write_text("C~\n")
    reduced = [(run(["reduce", str(path)]), capsys.readouterr().out) for path in (file, bare)]
    assert reduced[0] == reduced[1]
    assert run(["solve", str(file), "--certificate", proof := str(tmp_path / "k4.json")]) == 0
    assert run(["certify", proof]) == 0
    assert "proves α_b = 1 (4 vertices, 6 edges)" in capsys.readouterr().out


@pytest.mark.parametrize("jobs", "12")
def test_many_packed_rows_keep_their_lines(tmp_path, capsys, jobs):
    graphs = [G for G in nx.graph_atlas_g()[1:] if nx.is_connected(G)]
    rows = "".join(f"{i},{encode(G)},{len(G)}\n" for i, G in enumerate(graphs))
    (file := tmp_path / "all.csv.gz").write_bytes(gzip.compress(f",graph6,n\n{rows}x\n".encode()))
    assert run(["solve", str(file), "--json", "--jobs", jobs]) == 2
    out, err = capsys.readouterr()
    answers = [(each["line"], each["size"]) for each in map(json.loads, out.splitlines())]
    assert answers == [(line, G.size()) for line, G in enumerate(graphs, 2)]
    note, refusal = err.splitlines()
    assert "left out the other columns" in note
    assert "line 998: expected graph6 or sparse6 in column 2, found 'x'" in refusal


def test_a_pipe_is_answered_before_its_end():
    command = [sys.executable, "-m", "bcast_cli", "solve", "-", "--json"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write(ROWS.encode())
        process.stdin.flush()
        assert select.select([process.stdout], [], [], 120)[0]
        assert json.loads(process.stdout.readline())["alpha_b"] == 6
        process.stdin.close()
        assert len(process.stdout.readlines()) == 2
