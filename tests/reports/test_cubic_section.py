import msgspec
import networkx as nx
import numpy as np
import pytest

from bcast.cubic.codes import is_perfect_code
from bcast.drawing.layout.geometry import crossings, nearest
from checks.results.cubic import CubicExample
from checks.verify.exhibits import cubic_example
from reports import cubic_figures, verify_page

FIGURES = {"figure-gadget", "figure-carried", "figure-table"}


@pytest.fixture(scope="module")
def example():
    return msgspec.json.decode(msgspec.json.encode(cubic_example()), type=CubicExample)


def test_the_marked_vertices_are_perfect_codes(example):
    for drawing in (example.H, example.G):
        assert is_perfect_code(nx.Graph(drawing.edges), drawing.marked)
    assert (example.H.marked, example.weight) == ([2], 98)
    u, v, b, a = 0, 1, 2, 18
    ends = [{u, v, b, a}.intersection(state.marked) for state in example.states]
    assert ends == [{u, a}, {v, b}, set()]


def test_no_edges_cross_and_no_vertices_touch(example):
    for drawing, points in [
        (example.states[0], cubic_figures.state_points()),
        (example.G, cubic_figures.reduction_points(example.H)),
    ]:
        assert crossings(np.array(points), np.array(drawing.edges)) == 0
        assert nearest(np.array(points)).min() > 15


def test_the_section_has_its_figures_and_its_caveats(results, parse):
    page = parse(verify_page.render(results))
    assert FIGURES | {"page-cubic"} <= set(page.values("id"))
    assert "ours and not the paper’s, and it is not peer-reviewed" in page.text
    assert "196 vertices, a code of size 49" in page.text


def test_the_section_does_without_its_exhibit_and_goes_with_its_claim(results, parse):
    results.exhibits.cubic = msgspec.UNSET
    assert b'"cubic":' not in msgspec.json.encode(results)
    ids = set(parse(verify_page.render(results)).values("id"))
    assert "page-cubic" in ids
    assert FIGURES.isdisjoint(ids)
    results.claims = [each for each in results.claims if each.id != "cubic.np-complete"]
    assert "page-cubic" not in parse(verify_page.render(results)).values("id")


@pytest.mark.parametrize(
    ("part", "change"),
    [("G", {"order": 197}), ("H", {"order": 5}), ("H", {"edges": [[1, 1]] * 6})],
)
def test_parts_that_do_not_fit_are_refused(example, part, change):
    data = msgspec.to_builtins(example)
    data[part] |= change
    with pytest.raises(msgspec.ValidationError, match="do not fit"):
        msgspec.convert(data, CubicExample)
