import shutil
from collections import Counter

import networkx as nx
import pytest

from bcast import BcastError, InputError
from bcast.paper import planar
from bcast.paper.reduction import reduce


def test_roles_and_leaves_for_any_labels():
    H = nx.relabel_nodes(nx.complete_graph(4), {0: "a", 1: (1, 2), 2: 7, 3: frozenset()})
    before = H.copy()
    R = reduce(H)
    assert Counter(R.role.values()) == {"original": 4, "subdivision": 12, "centre": 28, "leaf": 84}
    assert list(R.G) == list(range(128))
    assert [R.role[i] for i in range(4)] == ["original"] * 4
    assert nx.utils.graphs_equal(R.H_prime, R.G.subgraph(R.L))
    assert nx.utils.graphs_equal(H, before)


@pytest.mark.parametrize(
    ("H", "cause"),
    [
        (nx.petersen_graph(), "not planar"),
        (nx.cycle_graph(4), "not cubic: vertex 0 has degree 2"),
        (nx.disjoint_union(nx.complete_graph(4), nx.complete_graph(4)), "not connected"),
    ],
)
def test_refusal_says_which_property_is_missing(H, cause):
    with pytest.raises(InputError, match=cause):
        reduce(H)


def test_planarity_on_the_atlas_matches_the_known_count():
    # OEIS A005470: 142 of the 156 graphs on six vertices are planar.
    assert sum(planar.is_planar(G) for G in nx.graph_atlas_g() if len(G) == 6) == 142


@pytest.mark.skipif(not shutil.which("cc"), reason="planarity needs a C compiler")
def test_a_disagreement_on_planarity_is_an_error(monkeypatch):
    monkeypatch.setattr(planar.planarity, "is_planar", lambda edges: False)
    with pytest.raises(BcastError, match="disagree"):
        planar.is_planar(nx.complete_graph(4))
