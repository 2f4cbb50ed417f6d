import re
from xml.etree import ElementTree

import networkx as nx
import pytest

import bcast
from bcast_cli.main import run

SVG = "{http://www.w3.org/2000/svg}"


def test_the_svg_stands_alone_and_shows_each_value_and_name():
    G = nx.path_graph(["a<b", "c&d", "bell\a", (0, 1)])
    picture = bcast.draw(G, {"a<b": 2, "c&d": 0, (0, 1): 2})
    texts = [each.text for each in ElementTree.fromstring(picture.svg).iter(f"{SVG}text")]
    assert texts == ["2", "2", "a<b", "c&d", "bell ", "(0, 1)"]
    assert "var(" not in picture.svg
    assert picture._repr_svg_() == picture.svg


def test_tikz_keeps_the_positions_of_the_user_and_escapes_labels():
    G = nx.path_graph(["x_1", "50%", "a\\b"])
    tikz = bcast.draw(G, {"x_1": 1}, pos={"x_1": (7, 7), "50%": (9, 7), "a\\b": (9, 9)}).tikz
    assert re.findall(r"at \((.*?), -?(.*?)\) \{(.*?)\}", tikz) == [
        ("0.00", "0.00", "1"),
        ("1.20", "0.00", ""),
        ("1.20", "1.20", ""),
    ]
    assert "(1.20, 1.20)" in tikz  # y points up
    for part in (r"{x\_1}", r"{50\%}", r"\char92", "(v0) -- (v1)", "(v1) -- (v2)"):
        assert part in tikz


@pytest.mark.parametrize("pos", [None, {0: (0, 0), 1: (0, 0)}])
def test_a_graph_need_not_be_connected(pos):
    assert bcast.draw(nx.empty_graph(2), pos=pos).tikz.count("\\node") == 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"f": {5: 1}}, "not a vertex"),
        ({"f": {0: 0.5}}, "not a non-negative integer"),
        ({"pos": {0: (0, 0)}}, "for the vertex 1"),
        ({"pos": {0: (0, 0), 1: (1, 2, 3)}}, "for the vertex 1"),
        ({"G": nx.Graph()}, "empty"),
        ({"G": nx.cycle_graph(1501)}, "at most 1,500 vertices"),
    ],
)
def test_a_refusal_names_its_cause(arguments, cause):
    with pytest.raises(bcast.InputError, match=cause):
        bcast.draw(**{"G": nx.path_graph(2)} | arguments)


def test_solve_draws_by_the_suffix_and_spares_other_files(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "path.g6").write_text("DhC\n")
    for name in ("a.svg", "a.tex", "a.svg", "a.tex"):
        assert run(["solve", "path.g6", "--draw", name]) == 0
    assert "f(0) = 3" in (tmp_path / "a.svg").read_text("utf-8")
    assert (tmp_path / "a.tex").read_text("utf-8").count("{3};") == 2
    (tmp_path / "paper.tex").write_text("my paper")
    (tmp_path / "two.g6").write_text("DhC\nDhc\n")
    for file, name, cause in [
        ("path.g6", "paper.tex", "bcast did not draw it"),
        ("path.g6", "a.png", "must end in .svg"),
        ("two.g6", "b.svg", "--draw takes one graph"),
    ]:
        assert run(["solve", file, "--draw", name]) == 2
        assert cause in capsys.readouterr().err
    assert (tmp_path / "paper.tex").read_text() == "my paper"
