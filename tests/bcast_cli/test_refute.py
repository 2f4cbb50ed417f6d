import io
import json
import math
import sys

import networkx as nx
import pytest

import bcast
from bcast.convert import as_numbered
from bcast.files.nauty import decode, encode
from bcast_cli.main import run
from checks.conjecture.expression import Statement
from checks.conjecture.invariants import INVARIANTS, Invariants


@pytest.fixture
def refute(capsys, monkeypatch):
    def refute(*arguments, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        return run(["refute", *map(str, arguments)]), *capsys.readouterr()

    return refute


def lines(*graphs):
    return "".join(f"{encode(G)}\n" for G in graphs)


def test_the_smallest_counterexample_comes_with_its_values_and_a_broadcast(refute):
    code, out, _ = refute("alpha_b <= 2*alpha", "trees", "--json")
    found = json.loads(out)["counterexample"]
    G = decode(found["graph6"])
    assert (code, found["values"]) == (1, {"alpha_b": 8, "alpha": 3})
    assert nx.is_isomorphic(G, nx.path_graph(6))
    assert bcast.is_independent_broadcast(G, {int(x): k for x, k in found["broadcast"].items()})
    assert "alpha_b = 8, alpha = 3\n  broadcast: f(" in refute("alpha_b <= 2*alpha", "trees")[1]


def test_a_statement_that_held_says_where_it_was_tight(refute):
    arguments = "alpha_b <= 2*(n - 2)", "trees", "--if", "n >= 4", "--up-to", 7
    code, out, _ = refute(*arguments, "--json")
    found = json.loads(out)
    assert (code, found["graphs"], found["hypothesis_met"]) == (0, 25, 22)
    assert (found["counterexample"], found["tight"]["graphs"]) == (None, 4)  # the paths
    assert "the 22 of 25 graphs with at most 7 vertices that meet n >= 4" in refute(*arguments)[1]


def test_every_hypothesis_counts(refute):
    hypotheses = "--if", "diameter == 1 or diameter == 2", "--if", "n >= 2"
    assert refute("alpha_b == alpha", "trees", *hypotheses)[0] == 0
    assert refute("m > 1", "trees", *hypotheses[2:])[1].startswith("refuted: m > 1, if n >= 2\n")


def test_cubic_stands_for_the_planar_ones(refute):
    assert json.loads(refute("2*m == 3*n", "cubic", "--up-to", 10, "--json")[1])["graphs"] == 14


def test_the_smallest_of_a_stream_need_not_come_first(refute):
    stdin = lines(nx.cycle_graph(9), nx.complete_graph(5), nx.cycle_graph(5), nx.cycle_graph(7))
    found = json.loads(refute("m < n", "-", "--json", stdin=stdin)[1])
    assert found["counterexample"]["values"] == {"m": 5, "n": 5}


def test_a_bad_line_does_not_lose_the_counterexample_before_it(refute):
    code, out, err = refute("m < n", "-", stdin=lines(nx.cycle_graph(5), nx.empty_graph(2)))
    assert (code, "the smallest so far" in out, "takes -c" in err) == (2, True, True)


@pytest.mark.parametrize("options", [("trees", "--if", "m >= n"), ("cubic", "--up-to", 3)])
def test_no_graph_is_no_pass(refute, options):
    code, out, err = refute("n > 0", *options)
    assert (code, "held" in out, "nothing was tested" in err) == (1, False, True)


def test_an_invariant_is_computed_only_if_it_is_named(refute, monkeypatch):
    monkeypatch.setattr(bcast, "optimal_broadcast", None)
    assert refute("leaves < 3", "trees")[0] == 1


def test_the_invariants():
    values = Invariants(as_numbered(nx.lollipop_graph(4, 3)))
    assert {name: values[name] for name in INVARIANTS} == {
        **{"n": 7, "m": 9, "alpha": 3, "alpha_b": 6, "diameter": 4, "radius": 2},
        **{"girth": 3, "min_degree": 1, "max_degree": 4, "leaves": 1},
    }


@pytest.mark.parametrize(
    "text",
    [
        "1/3 + 1/3 + 1/3 == 1 and 0.1 + 0.2 == 0.3 and (10**20 + 1)/10**20 > 1",
        "floor(n/2) == 3 and ceil(n/2) == 4 and floor(-n/2) == -4 and n // 2 == 3 and n % 4 == 3",
        "min(n, 2, 3) == 2 < max(1, n) != 8 and not n < 7 and (n < 0 or n ≥ 7)",
        "2*n^2 == 98 and 2**-1 == 1/2 and abs(1 - n) == 6",
        "girth > 10**9 and 1/girth + 1/3 == 1/3 and min(girth, n) == n",
    ],
)
def test_arithmetic_is_exact(text):
    values = {"n": 7, "girth": math.inf}
    assert Statement(text).holds(values)
    assert not Statement(f"not ({text})").holds(values)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["alpah <= 3", "trees"], "(is it alpha?); there are n, m, alpha, alpha_b"),
        (["alpha_b <= 2alpha", "trees"], "with * and =="),
        (["n = 3", "trees"], "with * and =="),
        (["n + 1", "trees"], "is a number; compare it"),
        (["n > 0", "trees", "--if", "leaves"], "is a number; compare it"),
        (["print(1) == 0", "trees"], "print(1) is no known number"),
        (["n.real > 0", "trees"], "is no known number"),
        (["n / diameter >= 1", "trees"], "divides by zero; leave such graphs out"),
        (["girth - girth == 0", "trees"], "the girth is infinite"),
        (["n < 9**9**9", "trees"], "too large"),
        (["n > 0", "trees", "--up-to", 31], "only up to order 30"),
        (["n > 0", "absent.g6"], "absent.g6: No such file"),
        (["n > 0", "-"], "no graph in it"),
    ],
)
def test_bad_input_gets_one_line(refute, arguments, cause):
    code, out, err = refute(*arguments)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert cause in err
