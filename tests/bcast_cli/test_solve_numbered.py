"""A graph goes through the command as a numbered graph."""

import json

import networkx as nx
import pytest

import bcast
import generators
from bcast.files import builder
from bcast.solvers import choose
from bcast_cli.main import run

TREE = generators.random_tree(90, seed=1)


@pytest.fixture
def solve(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def on(G, *options):
        nx.write_sparse6(G, "G.s6")
        code = run(["solve", "G.s6", "--json", *options])
        out, err = capsys.readouterr()
        return code, out and json.loads(out), err

    return on


@pytest.mark.parametrize(
    "options", [(), ("--method=exact",), ("--html=T.html", "--certificate=T.json")]
)
def test_the_answer_is_that_of_the_usual_route(solve, options):
    code, answer, _ = solve(TREE, *options)
    f = {int(x): value for x, value in answer["broadcast"].items()}
    assert (code, answer["order"], answer["size"]) == (0, 90, 89)
    assert answer["alpha_b"] == sum(f.values()) == bcast.broadcast_independence_number(TREE)
    assert bcast.is_independent_broadcast(TREE, f)


def test_no_networkx_graph_is_built_unless_it_is_asked_for(solve, monkeypatch):
    with monkeypatch.context() as without:
        without.setattr(builder, "as_networkx", None)
        assert solve(TREE)[0] == 0
    [G] = bcast.read_graphs("G.s6")
    assert nx.utils.graphs_equal(G, TREE)
    assert list(G) == list(range(90))


@pytest.mark.parametrize(
    ("edges", "cause"),
    [
        ([(0, 1), (1, 2), (2, 0), (3, 4)], "not connected"),
        ([(0, 1), (0, 1), (2, 3), (3, 4)], "not connected"),
        ([(0, 1), (1, 2), (2, 3), (4, 4)], "a loop"),
    ],
)
def test_as_many_edges_as_a_tree_has_make_no_tree(solve, edges, cause):
    code, _, message = solve(nx.MultiGraph(edges))
    assert code == 2
    assert cause in message


def test_a_bad_broadcast_is_never_printed(solve, monkeypatch):
    monkeypatch.setattr(choose, "_of_tree", lambda tree: dict.fromkeys(TREE, 1))
    code, answer, message = solve(TREE)
    assert (code, answer) == (1, "")
    assert "bug in bcast" in message
