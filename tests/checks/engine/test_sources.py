"""A source of cases that remembers, or that meddles with the predicate, gives no pass."""

from functools import cache, lru_cache
from itertools import islice

import networkx as nx
import pytest

from checks.engine.claim import Cases
from checks.engine.shared import shared

PATH = nx.path_graph(3)


def anything(*case, ok=True):
    return ok


@pytest.mark.parametrize(
    ("remember", "verdict"),
    [(cache, "inconclusive"), (lru_cache(2), "inconclusive"), (shared, "refuted")],
)
def test_the_source_cannot_fill_a_cache_for_the_predicate(verdict_on, remember, verdict):
    diameter = remember(lambda G: nx.diameter(G))

    def growing():
        G = nx.path_graph(2)
        for n in range(2, 6):
            G.add_edge(n - 1, n)
            if diameter(G) >= 2:
                yield (G,)

    def is_short(G, *, ok=True):
        return ok and diameter(G) <= 2

    result = verdict_on(is_short, lambda scale: Cases("exhaustive", "paths", growing()))
    assert result.verdict == verdict
    assert diameter(nx.path_graph(4)) == 3


def test_the_source_cannot_set_a_variable_for_the_predicate(verdict_on):
    limit = [3]

    def below(k, *, ok=True):
        return ok and k < limit[0]

    def raising():
        limit[0] = 9
        yield (5,)
        limit[0] = 3

    result = verdict_on(below, lambda scale: Cases("sampled", "", raising()))
    assert result.note == "the source of cases changed `limit`, which the predicate uses"


def vertices_of_a_path(scale):
    G = nx.cycle_graph(8)
    G.remove_node(0)  # which leaves a hole in the dict of the vertices
    return Cases("exhaustive", "P₇", ((G, i, v) for i, v in enumerate(G, 1)))


def first_four(scale):
    items = ((G, 0, {v: 1}) for G, _, v in vertices_of_a_path(scale).items)
    return Cases("sampled", "four", islice(items, 4))


@pytest.mark.parametrize(
    ("source", "holds"),
    [
        (vertices_of_a_path, lambda i, v: True),
        (vertices_of_a_path, lambda i, v: i == v),
        (first_four, lambda i, v: True),
    ],
)
def test_an_edit_that_is_undone_cannot_make_the_source_skip_a_case(verdict_on, source, holds):
    def tidies_up(G, i, v, *, ok=True):
        G.add_edge(1, "new")
        G.remove_node("new")
        return ok and holds(i, v)

    assert "other cases" in verdict_on(tidies_up, source).note


def test_the_clean_up_of_a_source_that_is_left_early_is_watched(verdict_on):
    stock = [1]

    def items():
        try:
            yield from [(1,), (2,)]
        finally:
            stock.clear()

    def fails(k, *, ok=True):
        return not ok

    result = verdict_on(fails, lambda scale: Cases("sampled", "two", items()))
    assert (result.note, stock) == ("the claim edited `stock`", [1])


def test_a_view_that_the_source_replaces_is_an_edit(verdict_on):
    G = nx.path_graph(3)

    def replacing():
        G.degree = G.degree(weight="weight")
        yield (1,)

    def looks(k, *, ok=True):
        return ok and G.degree[k] == 2

    assert "`G`" in verdict_on(looks, lambda scale: Cases("sampled", "", replacing())).note


def test_a_source_may_grow_its_case_but_the_predicate_may_not_undo_that(verdict_on):
    def growing(row):
        for k in range(3):
            row.append(k)
            yield (row,)

    def source(scale):
        return Cases("exhaustive", "three rows", growing([]))

    def trims(row, *, ok=True):
        short = len(row) < 3
        del row[1:]
        return ok and short

    assert verdict_on(anything, source).verdict == "exhaustive"
    assert verdict_on(trims, source).note == "the claim edited `row`"


ONCE, STOCK = iter([(1,), (2,)]), [(1,), (2,)]


@pytest.mark.parametrize(
    ("source", "note"),
    [
        (lambda scale: Cases("exhaustive", "some", [STOCK.pop()]), "edited `STOCK`"),
        (lambda scale: Cases("proved", "all", [(1,)]), "not 'proved'"),
        (lambda scale: Cases("exhaustive", "some", ONCE), "`ONCE` holds a list_iterator"),
        (lambda scale: Cases("exhaustive", "some", [(nx.find_cliques(PATH),)]), "a generator"),
        (lambda scale: Cases("exhaustive", "some", [reversed((1, 2))]), "a case is a tuple"),
        (lambda scale: Cases("exhaustive", "some", [PATH]), "a case is a tuple"),
    ],
)
def test_a_faulty_source_of_cases_gives_no_pass(verdict_on, source, note):
    result = verdict_on(anything, source)
    assert result.verdict == "inconclusive"
    assert note in result.note
    assert STOCK == [(1,), (2,)]


def test_a_source_cannot_run_dry_through_a_cache(verdict_on):
    once = cache(lambda: iter([(1,), (2,)]))

    def source(scale):
        return Cases("exhaustive", "1 to 3", [*once(), (3,)])

    assert [verdict_on(anything, source).cases for _ in range(2)] == [3, 3]
