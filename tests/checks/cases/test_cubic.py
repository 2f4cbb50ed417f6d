"""The lists and wrong gadgets of the claims `cubic.*` are what their names say."""

from collections import Counter

import networkx as nx
import pytest

from bcast import BcastError
from bcast.cubic.codes import perfect_codes
from bcast.cubic.reduction import construct
from checks.cases import cubic_graphs
from checks.cases.cubic import TWO_STATES, short_and_long_sources
from checks.claims.beyond.cubic.tools import is_cubic, is_wide, traces
from checks.engine.claim import Scale


def test_the_list_holds_the_known_number_of_planar_graphs():
    listed = cubic_graphs.cubic_graphs(10)
    assert all(is_cubic(G) and nx.is_connected(G) for G in listed)
    # OEIS A005964
    assert Counter(len(G) for G in listed if nx.is_planar(G)) == {4: 1, 6: 1, 8: 3, 10: 9}


def test_a_list_of_the_wrong_length_is_an_error(monkeypatch):
    monkeypatch.setitem(cubic_graphs.A002851, 6, 3)
    with pytest.raises(BcastError, match="2 connected cubic graphs of order 6 are listed, not 3"):
        cubic_graphs.cubic_graphs(6)


def test_the_chain_is_connected_and_cubic():
    *_, (H,) = short_and_long_sources(Scale()).items
    assert (len(H), is_cubic(H), nx.diameter(H)) == (14, True, 8)


def test_the_gadget_with_two_states_has_no_other_fault():
    G = construct(nx.complete_graph(4), TWO_STATES).G
    assert TWO_STATES.codes.keys() == {"a", "b"}
    assert is_wide(G)
    assert not nx.is_bipartite(G)


def test_cp_sat_and_the_search_agree_on_perfect_codes():
    for G in cubic_graphs.cubic_graphs(8):
        assert traces(G, list(G)) == set(perfect_codes(G))
