import networkx as nx
import numpy as np
import pytest

import generators
from bcast.drawing import layout
from bcast.drawing.canvas import Canvas
from bcast.drawing.layout.geometry import crossings, nearest
from bcast.paper.reduction import reduce
from checks.results.common import Drawing
from reports.drawing import svg


def drawing_of(G, **shown):
    G = nx.convert_node_labels_to_integers(G)
    return Drawing(order=len(G), edges=list(G.edges), **shown)


def assert_plane(G):
    """In whole pixels, as on the page: no crossing, and no two dots touch."""
    drawing = drawing_of(G)
    z = np.array(Canvas(drawing).z)
    assert crossings(z, np.array(drawing.edges)) == 0, drawing.edges
    assert nearest(z).min() > 6, drawing.edges


def test_crossings_are_counted():
    square = np.array([0, 1, 1 + 1j, 1j])
    assert crossings(square, np.array(nx.complete_graph(4).edges)) == 1
    assert crossings(square, np.array(nx.cycle_graph(4).edges)) == 0
    assert crossings(np.array([0, 2, 1, 1 + 1j]), np.array([(0, 1), (2, 3)])) == 1


def test_trees_are_drawn_without_crossings():
    for T in generators.all_trees(8):
        assert_plane(T)
    for shape in generators.TREE_SHAPES:
        assert_plane(generators.shaped_tree(shape, 40, seed=1))
    assert_plane(generators.random_tree(120, seed=1))


def test_small_planar_graphs_are_drawn_without_crossings():
    for G in nx.graph_atlas_g()[3:209:3]:
        if G.size() and nx.is_planar(G):
            assert_plane(G)
    for H in [*generators.all_planar_cubic(10), nx.dodecahedral_graph(), nx.tutte_graph()]:
        assert_plane(H)


@pytest.mark.parametrize("order", [4, 6, 8])
def test_the_reductions_graphs_are_drawn_without_crossings(order):
    for H in generators.all_planar_cubic(order):
        assert_plane(reduce(H).G)


def test_a_deep_tree_needs_no_recursion():
    z = layout.positions(1200, tuple(nx.path_graph(1200).edges))
    assert nearest(z).min() > 0.5


@pytest.mark.parametrize("shape", ["path", "star", "caterpillar", "spider"])
def test_a_large_tree_is_drawn_in_rows_without_crossings(shape):
    T = generators.shaped_tree(shape, 80, seed=1)
    z = layout.trees.rows(T)
    assert crossings(z, np.array(T.edges)) == 0
    assert nearest(z).min() >= 1


def test_a_band_covers_exactly_the_edges_within_reach():
    canvas = Canvas(drawing_of(nx.cycle_graph(7)))
    covered = set(canvas.reach(0, 3))
    assert covered == {(0, 1), (1, 2), (2, 3), (0, 6), (6, 5), (5, 4)}


@pytest.mark.parametrize(
    "drawing",
    [
        Drawing(order=1, edges=[]),
        Drawing(order=5, edges=[], marked=[0]),
        Drawing(order=3, edges=[(0, 0), (0, 1), (1, 0)], broadcast={0: 10**30, 2: -1}),
        drawing_of(nx.complete_bipartite_graph(3, 30)),
        drawing_of(nx.corona_product(nx.cycle_graph(20), nx.empty_graph(2))),
    ],
)
def test_odd_graphs_get_a_picture(drawing, parse):
    [box] = parse(svg(drawing)).values("viewbox")
    assert all(0 < int(side) < 3000 for side in box.split()[2:])


def test_a_huge_graph_gets_a_sentence(parse):
    text = parse(svg(Drawing(order=10**12, edges=[]))).text
    assert text == "A graph with 1,000,000,000,000 vertices and 0 edges is too large to draw."
