"""No case is tried on what another case, variant or claim has left behind."""

import copy
import logging
import re
import sys
from collections import deque
from dataclasses import dataclass
from enum import Enum
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from pathlib import Path
from random import Random
from typing import Generic, TypeVar

import networkx as nx
import numpy as np
import pytest
from scipy.sparse.csgraph import shortest_path

from bcast.cubic.gadgets import K4
from bcast.paper import arrays
from checks.cases.graphs import connected_graphs
from checks.cases.lists import TREES
from checks.engine import watch
from checks.engine.claim import Cases
from checks.engine.shared import shared
from checks.engine.tables import same_table


@dataclass(slots=True)
class Slotted:
    G: nx.Graph


class Holder:
    def __init__(self):
        self.G, self.sets, self.table = nx.path_graph(4), {0: [{1}], 1: deque([2])}, np.zeros(4)
        self.slotted, self.view = Slotted(nx.cycle_graph(3)), np.arange(4)[:2]

    def content(self):
        graphs = map(nx.to_dict_of_dicts, (self.G, self.slotted.G))
        return repr((*graphs, self.sets, self.table, self.view.base, type(self), list(vars(self))))


class Other(Holder):
    pass


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize(
    "edit",
    [
        lambda case: case.G.remove_edge(0, 1),
        lambda case: case.G.add_node(9),
        lambda case: case.G.clear(),
        lambda case: case.G.edges[0, 1].update(weight=5),
        lambda case: case.sets[0][0].add(2),
        lambda case: case.sets[0].pop(),
        lambda case: case.sets[1].pop(),
        lambda case: case.sets.update({0: case.sets.pop(0)}),  # only the order
        lambda case: case.sets.update({1.0: case.sets.pop(1)}),  # an equal key
        lambda case: case.slotted.G.remove_edge(0, 1),
        lambda case: setattr(case.slotted, "G", nx.Graph()),
        lambda case: delattr(case.slotted, "G"),
        lambda case: case.table.fill(1),
        lambda case: setattr(case.table, "shape", (2, 2)),
        lambda case: case.view.base.put(3, 7),
        lambda case: setattr(case, "G", nx.Graph()),
        lambda case: setattr(case, "more", 1),
        lambda case: setattr(case, "__dict__", {}),
        lambda case: setattr(case, "__class__", Other),
        lambda case: (case.G.remove_edge(1, 2), 1 / 0),
        lambda case: (case.G.remove_edge(1, 2), shared(lambda G: [G])(case.G)),
    ],
)
def test_an_edit_of_a_case_is_refused_and_undone(verdict_on, edit):
    def edits(case, *, ok=True):
        edit(case)
        return ok

    holder = Holder()
    result = verdict_on(edits, [(holder,)])
    assert (result.verdict, result.note) == ("inconclusive", "the claim edited `case`")
    assert holder.content() == Holder().content()
    assert list(holder.G.edges) == [(0, 1), (1, 2), (2, 3)]


def test_a_member_cannot_move_between_two_lists_unseen(verdict_on):
    def moves(lists, *, ok=True):
        lists[0].insert(0, lists[1].pop())
        return ok

    assert "edited" in verdict_on(moves, [(([1], [1]),)]).note


@pytest.mark.parametrize("unedited", [0, 5, 100])
def test_an_edit_that_the_next_case_would_undo_is_refused(verdict_on, unedited):
    def reverses(path, edits, *, ok=True):
        if edits:
            path.reverse()
        return ok

    path = [0, 1, 2]
    result = verdict_on(reverses, [(path, False)] * unedited + [(path, True)] * 2)
    assert (result.note, result.cases) == ("the claim edited `path`", unedited + 1)


def test_parts_stay_watched_when_their_snapshots_are_dropped(verdict_on, monkeypatch):
    def edits_the_last(row, *, ok=True):
        return ok and (row != [19] or row.pop() == 19)

    monkeypatch.setattr(watch, "_MOST_PARTS", 5)
    assert "edited" in verdict_on(edits_the_last, [([k],) for k in range(20)]).note


@pytest.mark.parametrize("length", range(0, 80, 8))
def test_a_part_is_watched_at_the_address_of_an_earlier_label(length):
    watched = watch.Watched(lambda label, row: row.fill(1) is None, {})
    for k in range(50):
        with pytest.raises(ValueError, match="edited `row`"):
            watched.truth_on(("x" * length + str(k), np.zeros(2)), {})


def test_an_edit_does_not_reach_a_later_claim(verdict_on):
    def diameter_two(G, *, ok=True):
        return ok and nx.diameter(G) <= 2

    def forgets_to_copy(G, *, ok=True):
        G.add_edges_from([(-1, x) for x in G])
        return diameter_two(G, ok=ok)

    assert verdict_on(forgets_to_copy, connected_graphs).note == "the claim edited `G`"
    assert verdict_on(diameter_two, connected_graphs).verdict == "refuted"


class Colour(Enum):
    RED = 1


class Box(Generic[TypeVar("T")]):
    limit = 3

    @classmethod
    def make(cls):
        return cls()

    @property
    def size(self):
        return self.limit


class Lazy:
    @cached_property
    def extra(self):
        return [1, 2]


@lru_cache(maxsize=4)
def recent(n):
    return [n]


LAZY = Lazy()
SIZES, PATH, WORD, LOG = [1, 2, 3], nx.path_graph(3), re.compile("a"), logging.getLogger(__name__)


@cache
def distances_of(G):
    return dict(nx.all_pairs_shortest_path_length(G))


@pytest.mark.parametrize(
    "looks",
    [
        lambda case: nx.is_tree(case.G.subgraph([0, 1])) and len(case.G.edges) == 3,
        lambda case: len(case.G.degree) == len(case.G.nodes) == len(case.G.adj),
        lambda case: copy.deepcopy(case).G.remove_node(0) is None,
        lambda case: len(PATH.edges) in SIZES,
        lambda case: distances_of(case.G)[0].pop(3) == 3,  # each case gets the table afresh
        lambda case: K4.codes.pop("a") == {0},
        lambda case: Lazy().extra.pop() == LAZY.extra.pop() == 2,
        lambda case: recent(4) == [4] and recent(4).pop() == 4,
        lambda case: shortest_path(nx.to_numpy_array(case.G)).max() == 3,
        lambda case: np.add(case.table, np.float64(1)).sum() == 4,
        lambda case: Colour(1) is Colour.RED and Box.make().size == 3,
        lambda case: WORD.match("a") is not None and LOG.debug("looked") is None,
        lambda case: Random(1).choice(list(case.G)) in case.G and sys.maxsize > 0,
    ],
)
def test_an_honest_predicate_is_not_refused(verdict_on, looks):
    def honest(case, *, ok=True):
        assert len(case.G) == 4
        return ok and looks(case)

    result = verdict_on(honest, [(Holder(),)] * 3)
    assert (result.verdict, result.note) == ("exhaustive", "")


@pytest.mark.parametrize(
    "value",
    [Fraction(1, 3), Path("a"), np.int8(1), Colour.RED, nx.DiGraph([(0, "a")]), PATH.subgraph([0])],
)
def test_ordinary_values_can_be_cases(verdict_on, value):
    def prints(value, *, ok=True):
        return ok and len(str(value)) > 0

    assert verdict_on(prints, [(value,)] * 2).verdict == "exhaustive"


def test_a_cached_property_does_not_outlast_its_case(verdict_on):
    def forgets_to_copy(case, k, *, ok=True):
        case.extra.append(3)
        return ok and len(case.extra) == 3 + k

    assert verdict_on(forgets_to_copy, [(LAZY, 0), (LAZY, 1)]).verdict == "refuted"


def test_a_cached_property_that_the_source_has_set_is_part_of_the_case(verdict_on):
    def source(scale):
        case = Lazy()
        yield (case,)
        case.extra = []
        yield (case,)

    def is_filled(case, *, ok=True):
        return ok and len(case.extra) > 0

    result = verdict_on(is_filled, lambda scale: Cases("exhaustive", "two", source(scale)))
    assert (result.verdict, result.cases) == ("refuted", 2)


def test_what_a_cache_held_before_the_trial_stays(verdict_on):
    families = cache(lambda: [nx.path_graph])
    families().append(nx.cycle_graph)

    def bipartite(n, *, ok=True):
        return ok and all(nx.is_bipartite(family(n)) for family in families())

    assert verdict_on(bipartite, [(3,)]).verdict == "refuted"


def test_a_graph_reaches_the_predicate_as_it_was_made(verdict_on):
    def is_new(G, *, ok=True):
        return ok and vars(G).keys() == vars(nx.path_graph(3)).keys() and len(G.edges) == 2

    assert verdict_on(is_new, [(nx.path_graph(3),)] * 2).verdict == "exhaustive"


@pytest.mark.parametrize("draw", [nx.maximal_independent_set, lambda G: np.random.permutation(3)])
def test_a_verdict_does_not_rest_on_luck(verdict_on, draw):
    def lucky(G, *, ok=True):
        return ok and len(draw(G)) > 0

    assert "global random state" in verdict_on(lucky, [(nx.path_graph(3),)]).note


def test_the_engine_does_not_hide_inherited_annotations(verdict_on):
    class Child(Slotted):
        pass

    def has_no_fields(case, *, ok=True):
        return ok and not case.__annotations__

    assert verdict_on(has_no_fields, [(Child(PATH),)]).verdict == "refuted"


@pytest.mark.parametrize(
    "members",
    [
        {"__slots__": ("x",), "__getattr__": lambda self, name: 1 / 0},
        {"__getattribute__": lambda self, name: 1 / 0},
        {"__dict__": property(lambda self: 1 / 0)},
        {"__class__": property(lambda self: 1 / 0)},
    ],
)
def test_an_object_that_would_notice_the_engine_is_refused(verdict_on, members):
    assert "runs code" in verdict_on(anything, [(type("Lazy", (), members)(),)]).note


def test_a_cache_with_a_size_limit_must_start_empty(verdict_on):
    row = lru_cache(maxsize=2)(lambda n: [n])
    row(1)

    def looks(k, *, ok=True):
        return ok and row(k) == [k]

    assert "size limit" in verdict_on(looks, [(1,)]).note


def anything(*case, ok=True):
    return ok


def test_what_was_shared_in_the_middle_of_an_edit_is_computed_again(verdict_on):
    length, row = shared(lambda holder: len(holder.sets[0])), Holder()

    def tidies_up(k, *, ok=True):
        last = [row.sets[0].pop()] if k == 0 else []
        holds = length(row) == 0
        row.sets[0] += last
        return ok and holds

    assert verdict_on(tidies_up, [(0,), (1,)]).counterexample.text == "k = 1"


def test_an_edit_outside_any_trial_reaches_no_claim(verdict_on):
    def is_no_tree(G, *, ok=True):
        return ok and not nx.is_tree(G)

    for T in TREES.of_order(4):
        T.add_edges_from(nx.complete_graph(4).edges)
    source = lambda scale: Cases("exhaustive", "", [(T,) for T in TREES.of_order(4)])  # noqa: E731
    assert verdict_on(is_no_tree, source).verdict == "refuted"


def test_the_cached_tables_of_the_paper_cannot_be_edited():
    with pytest.raises(ValueError, match="read-only"):
        arrays.lemma_3_5(2).v1[:] = False


def test_the_paper_keeps_no_table_for_a_condition_that_may_change():
    answer = [(0, 1)]

    def iii(a, b):
        return answer[0]

    first = arrays.lemma_3_5(2, iii).in0
    answer[0] = (1, 1)
    assert (arrays.lemma_3_5(2, iii).in0 != first).all()


def test_tables_of_different_shapes_are_not_the_same():
    assert not same_table(np.zeros((1, 3)), np.zeros((3, 3)), 1)
