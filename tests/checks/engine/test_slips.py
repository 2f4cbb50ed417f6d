"""A false claim does not pass through a slip, and a true one that is written properly does."""

import hypothesis
import networkx as nx
import pytest

import bcast
from checks import cases, claim
from checks.engine.claim import Scale
from checks.engine.judge import judge

GRAPHS = [nx.path_graph(2), nx.path_graph(5), nx.complete_graph(5)]


@pytest.fixture
def verdict_on_body(tmp_path):
    """Judge the function with this body, whose first line is line 2 of mine.py."""

    def verdict(body, parameters="G", source=GRAPHS, below=""):
        text = f"def mine({parameters}):\n" + "".join(f"    {x}\n" for x in body.split("\n"))
        (file := tmp_path / "mine.py").write_text(text + below)
        names = {"nx": nx, "bcast": bcast, "hypothesis": hypothesis}
        exec(compile(text + below, file, "exec"), names)
        return judge(claim(cases=source)(names["mine"]), "beyond", Scale())

    return verdict


@pytest.mark.filterwarnings("ignore:assertion is always true")
@pytest.mark.parametrize(
    ("slip", "advice"),
    [
        ("len(G) < 3", "put `assert` or `return` before it"),
        ("len(G) < 3, 'too large'", "put `assert` or `return` before it"),
        ("nx.is_tree(G)", "put `assert` or `return` before it"),
        ("all(d < 2 for _, d in G.degree)", "put `assert` or `return` before it"),
        ("small = len(G) < 3", "write `assert small`"),
        ("assert (len(G) < 3, 'too large')", "without brackets"),
        ("assert nx.check_planarity(G)", "with `[0]`"),
        ("assert len(G) and nx.check_planarity(G)", "with `[0]`"),
        ("assert all(nx.check_planarity(H) for H in [G])", "with `[0]`"),
        ("assert (d < 2 for _, d in G.degree)", "a generator is true"),
        ("assert map(bool, G)", "a generator is true"),
        ("assert [d < 2 for _, d in G.degree]", "put it into `all(...)`"),
        ("assert list(map(bool, G))", "put it into `all(...)`"),
        ("assert G.is_directed", "put brackets after it"),
        ("assert nx.is_tree", "put brackets after it"),
    ],
)
def test_a_slip_on_finite_cases(verdict_on_body, slip, advice):
    result = verdict_on_body(f"assert len(G) > 0\n{slip}")
    assert result.verdict == "inconclusive"
    assert result.note.startswith(f"mine.py, line 3, `{slip}`: ")
    assert advice in result.note


@pytest.mark.filterwarnings("ignore:assertion is always true")
@pytest.mark.parametrize(
    "slip",
    [
        "x + y <= x",
        "assert (x + y <= x, 'too large')",
        "assert (z <= x for z in (x, y))",
        "assert [x <= y, y <= x]",
        "assert abs",
    ],
)
def test_a_slip_with_z3(verdict_on_body, slip):
    result = verdict_on_body(f"assert x + y == y + x\n{slip}", "x, y", cases.integers)
    assert result.verdict == "inconclusive"
    assert result.note.startswith(f"mine.py, line 3, `{slip}`: ")


def test_a_slip_in_a_helper(verdict_on_body):
    helper = (
        "def is_small(G):\n    return len(G) < 3\ndef plane(G):\n    assert nx.check_planarity(G)"
    )
    assert "line 3, `is_small(G)`" in verdict_on_body("assert G\nis_small(G)", below=helper).note
    assert "line 6, `assert nx.check" in verdict_on_body("plane(G)", below=helper).note


@pytest.mark.parametrize(
    ("body", "parameters", "source"),
    [
        ("if len(G) > 20:\n    assert len(G) < 3", "G", GRAPHS),
        ("for x in nx.isolates(G):\n    assert x < 0", "G", GRAPHS),
        ("if len(G) > 20:\n    return len(G) < 3\nreturn True", "G", GRAPHS),
        ("if x > x:\n    assert x < 0", "x", cases.integers),
    ],
)
def test_no_case_reaches_a_test(verdict_on_body, body, parameters, source):
    result = verdict_on_body(body, parameters, source)
    assert result.verdict == "inconclusive"
    assert result.note.startswith("mine.py, line 3, ")
    assert "nothing was tested" in result.note


def test_one_assert_that_no_case_reaches_gets_a_note(verdict_on_body):
    result = verdict_on_body("assert len(G) > 1\nif len(G) > 20:\n    assert len(G) < 3")
    assert result.verdict == "exhaustive"
    assert "mine.py, line 4, `assert len(G) < 3`: no case reaches this `assert`" in result.note


@pytest.mark.parametrize(
    "body",
    [
        "f = bcast.optimal_broadcast(G)\nassert f",
        "assert G.nodes and list(G.edges) and (0, 1)[1]",
        "assert nx.check_planarity(G)[0] or len(G) == 5, 'not planar'",
        "if len(G) > 20:\n    assert False",
        "if len(G) > 20:\n    return False\nreturn True",
        "for x in G:\n    if x == 1:\n        return True\nreturn False",
        "H = G.copy()\nH.add_node(9)\nassert not nx.is_connected(H)",
    ],
)
def test_a_true_claim_keeps_its_verdict(verdict_on_body, body):
    result = verdict_on_body(body)
    assert result.verdict == "exhaustive"
    assert "mine.py" not in result.note


@pytest.mark.filterwarnings("ignore:Using `assume` outside")
def test_the_assume_of_hypothesis_skips_a_case(verdict_on_body):
    result = verdict_on_body("hypothesis.assume(len(G) == 5)\nassert len(G) > 2")
    assert (result.verdict, result.cases, result.hypothesis_met) == ("exhaustive", 3, 2)
    on_integers = "hypothesis.assume(x > 0)\nassert 2 * x > x"
    assert verdict_on_body(on_integers, "x", cases.integers).verdict == "proved"
    assert verdict_on_body("hypothesis.assume(False)\nassert G").verdict == "inconclusive"
