"""What a user may write as a claim, and what the verdict then says."""

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bcast import InputError
from checks import assume, cases, claim
from checks.engine.claim import Scale
from checks.engine.judge import judge
from generators import strategies


def verdict_on(predicate, source, **options):
    return judge(claim(cases=source, **options)(predicate), "beyond", Scale())


def anything(G):
    return True


@pytest.mark.parametrize(
    ("source", "verdict", "count"),
    [
        (cases.trees, "exhaustive", 201),
        (cases.trees(7, min_order=6), "exhaustive", 6 + 11),
        (cases.connected_graphs(max_order=5), "exhaustive", 31),
        (cases.planar_cubic_graphs(9), "exhaustive", 5),
        (iter([nx.path_graph(2)]), "exhaustive", 1),
        (strategies.trees(), "sampled", 200),
        (cases.sampled(st.integers(), count=7), "sampled", 7),
        ([], "inconclusive", 0),
    ],
)
def test_the_sources(source, verdict, count):
    result = verdict_on(anything, source)
    assert (result.id, result.verdict, result.cases) == ("anything", verdict, count)


def test_the_graphs_of_a_file_keep_their_labels(tmp_path):
    (file := tmp_path / "edges.csv").write_text("from,to\nUlm,7\n7,Bonn\n")
    drawing = verdict_on(lambda G: len(G) < 3, cases.from_file(file)).counterexample.drawing
    assert drawing.labels == ["Ulm", "7", "Bonn"]
    assert "No such file" in verdict_on(anything, cases.from_file(tmp_path / "absent")).note


def test_a_drawn_counterexample_is_shrunk_within_its_hypothesis():
    def small_degrees(T, k):
        assume(k % 2 == 1)
        return max(degree for _, degree in T.degree) < 3 or k < 10

    result = verdict_on(small_degrees, st.tuples(strategies.trees(), st.integers(0, 99)))
    assert result.counterexample.drawing.order == 4
    assert result.counterexample.text.endswith("k = 11")


def test_wrong_variants_are_optional_and_count_if_they_are_there():
    def bound(k, *, limit=5):
        return k < limit

    assert "no wrong variant was tried" in verdict_on(bound, range(5)).note
    assert verdict_on(bound, range(5), wrong={"4": {"limit": 4}}).note == ""
    assert verdict_on(bound, range(5), wrong={"6": {"limit": 6}}).verdict == "inconclusive"


def compares(k):
    return 0 <= 2 * k < 5


def asserts(k):
    double = 2 * k
    assert double >= 0
    assert double < 5, f"at {k}"


def through_a_helper(k):
    asserts(k)


def returns_early(k):
    if 2 * k > 5:  # noqa: SIM103
        return False
    return True


def for_all(k):
    return k >= 0 and all(i + k < 5 for i in range(k))


@pytest.mark.parametrize(
    ("predicate", "line", "facts"),
    [
        (compares, "return 0 <= 2 * k < 5", ["k = 3", "2 * k = 6"]),
        (asserts, "assert double < 5", ["double = 6", "at 3"]),
        (through_a_helper, "assert double < 5", ["double = 6", "at 3"]),
        (returns_early, "return False", ["k = 3", "2 * k = 6"]),
        (for_all, "return k >= 0 and all(", ["i = 2", "k = 3", "i + k = 5"]),
    ],
)
def test_a_failure_shows_its_line_and_its_sides(predicate, line, facts):
    result = verdict_on(predicate, range(9))
    place, *shown = result.note.splitlines()
    assert (result.verdict, result.counterexample.text, shown) == ("refuted", "k = 3", facts)
    assert place.startswith("test_declare.py, line ")
    assert line in place


def crashes(k):
    return nx.diameter(nx.empty_graph(k)) == 0


def forgets_to_return(k):
    compares(k)


def trips_an_assert_of_a_library(k):
    eval(compile("assert False", "library.py", "exec"), {})
    return True


@pytest.mark.parametrize(
    ("predicate", "note"),
    [
        (crashes, "`return nx.diameter(nx.empty_graph(k)) == 0`: NetworkXError"),
        (forgets_to_return, "put `assert` or `return` before it"),
        (lambda k: print(end=""), "got nothing; end with `return"),
        (trips_an_assert_of_a_library, "AssertionError"),
        (lambda k: (i < 9 for i in range(k)), "put it into `all(...)`"),
        (lambda G, f: True, "the function takes (G, f), and a case is one int"),
    ],
)
def test_a_mistake_is_neither_a_pass_nor_a_refutation(predicate, note):
    result = verdict_on(predicate, [2])
    assert result.verdict == "inconclusive"
    assert note in result.note


def test_z3_takes_plain_parameters_and_says_what_it_cannot():
    assert verdict_on(compares, cases.integers).counterexample.text == "k = -1"
    assert "cases=range(1000)" in verdict_on(lambda k: k / 2 < k, cases.integers).note
    assert "`nx.path_graph`" in verdict_on(lambda n: nx.path_graph(n) == 1, cases.integers).note
    assert "`: tuple[int, int]`" in verdict_on(lambda pair: pair[0] > 0, cases.integers).note

    def ordered(pair: tuple[int, int]):
        return min(pair) <= pair[0]

    assert verdict_on(ordered, cases.integers).verdict == "proved"


@pytest.mark.parametrize(
    ("declare", "advice"),
    [
        (lambda: claim(anything), "write @claim"),
        (lambda: claim(cases="trees")(anything), "write @claim"),
        (lambda: claim(cases=nx.path_graph(3))(anything), "a Graph is no source"),
        (lambda: claim(cases=strategies.trees)(anything), "put brackets after it"),
        (lambda: claim(cases=[1], wrong={"a": {"G": 1}})(anything), "after a `\\*`"),
        (lambda: cases.connected_graphs(8), "geng -c 8"),
        (lambda: cases.trees("5"), "as integers"),
    ],
)
def test_a_refusal_says_what_to_write(declare, advice):
    with pytest.raises(InputError, match=advice):
        declare()


@given(strategies.trees() | strategies.connected_graphs() | strategies.planar_cubic_graphs())
def test_a_drawn_graph_prints_as_code_that_builds_it(G):
    assert nx.utils.graphs_equal(eval(repr(G)), G)
