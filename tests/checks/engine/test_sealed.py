"""A sealed case cannot be edited, and its copies can."""

import networkx as nx
import pytest

from checks.cases.reductions import sealed_proofs
from checks.engine.sealed import sealed


@pytest.mark.parametrize(
    "edit",
    [
        lambda P: P.G.remove_edge(*next(iter(P.G.edges))),
        lambda P: P.G.add_node(-1),
        lambda P: nx.set_edge_attributes(P.H, 2, "weight"),
        lambda P: P.dist[0].clear(),
        lambda P: P.L.pop(0),
        lambda P: dict.update(P.ecc, {0: 0}),
    ],
)
def test_a_sealed_case_cannot_be_edited(edit):
    [P] = sealed_proofs(4)
    with pytest.raises((TypeError, AttributeError), match="mappingproxy"):
        edit(P)


@pytest.mark.parametrize("copier", [nx.Graph, nx.Graph.copy])
def test_a_copy_of_a_sealed_graph_is_an_ordinary_graph(copier):
    [P] = sealed_proofs(4)
    H = copier(P.H)
    H[0][1]["weight"] = 5
    H.remove_node(3)
    assert (H[1][0], len(H), P.H[1][0], len(P.H)) == ({"weight": 5}, 3, {}, 4)


def test_only_constants_can_be_sealed():
    with pytest.raises(TypeError, match="a list cannot be sealed"):
        sealed({0: {1: ([],)}})
