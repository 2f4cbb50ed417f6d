"""Each reader against a writer that is independent of it, on random graphs and random savings."""

import contextlib
import csv
import io

import networkx as nx
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from bcast.errors import InputError

WORDS = ["ann", "Zoë", "São Paulo", "C#", "Room #5", "a,b", "x;y", 'a "q"', "R&D <1>", "l'île", "p"]
MANY = settings(max_examples=100)


@st.composite
def connected(draw, names=None):
    """A connected graph on 1..n, or on names; a tree with a few more edges."""
    n = draw(st.integers(2, 11))
    G = nx.Graph([(draw(st.integers(1, v - 1)), v) for v in range(2, n + 1)])
    G.add_edges_from(draw(st.lists(st.sampled_from(list(nx.complete_graph(G).edges)), max_size=4)))
    if names:
        return nx.relabel_nodes(G, dict(enumerate(draw(st.permutations(names)), 1)))
    return G


@st.composite
def saved(draw, lines):
    """The bytes of the lines in some encoding, with some line ending and some blank lines."""
    lines = list(lines)
    for _ in range(draw(st.integers(0, 2))):
        lines.insert(draw(st.integers(0, len(lines))), "")
    ending = draw(st.sampled_from(["\n", "\r\n", "\r"]))
    text = ending.join(lines) + draw(st.sampled_from(["", ending]))
    return text.encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])))


def csv_lines(rows, **dialect):
    out = io.StringIO()
    csv.writer(out, **dialect).writerows(rows)
    return out.getvalue().splitlines()


def dimacs_lines(G):
    return ["c a graph", f"p edge {len(G)} {G.size()}", *(f"e {x} {y}" for x, y in G.edges)]


def planar_code(G, width=1, order="big", header=b">>planar_code<<"):
    entries = [len(G), *(y for x in sorted(G) for y in [*G[x], 0])]
    return header + bytes(width - 1) + b"".join(entry.to_bytes(width, order) for entry in entries)


def assert_same(found, expected):
    assert [(set(G), set(map(frozenset, G.edges))) for G in found] == [
        (set(G), set(map(frozenset, G.edges))) for G in expected
    ]


@MANY
@given(connected() | connected(WORDS), st.sampled_from(",;\t "), st.data())
def test_csv(files, G, delimiter, data):
    rows = list(G.edges)
    if data.draw(st.booleans(), label="both directions"):
        rows += [(y, x) for x, y in rows]
    rows = data.draw(st.permutations(rows))
    if data.draw(st.booleans(), label="weights"):
        rows = [(*row, 0.5) for row in rows]
    # A row such as `a,b c` has two readings, and bcast may ask which is meant.
    assume(delimiter != " " or not any(mark in str(x) for x in G for mark in ",;|"))
    header = ("Source", "Target", "Weight")[: len(rows[0])]
    title = data.draw(st.sampled_from([[], ["# a comment"], ["The edges of my graph"]]))
    lines = title + csv_lines([header, *rows], delimiter=delimiter)
    assert_same(files.graphs(data.draw(saved(lines))), [G])


@MANY
@given(connected() | connected(WORDS), st.sampled_from(",;\t "), st.data())
def test_a_bare_edge_list_is_read_or_its_first_row_is_questioned(files, G, delimiter, data):
    rows = data.draw(st.permutations(list(G.edges)))
    content = data.draw(saved(csv_lines(rows, delimiter=delimiter, quoting=csv.QUOTE_NONNUMERIC)))
    try:
        found = files.graphs(content)
    except InputError:
        assert "may count the vertices" in files.error(content)
        found = files.graphs(content, header=False)
    assert_same(found, [G])


@MANY
@given(connected(), st.sampled_from(["x{}", "{}", "v {}"]), st.booleans(), st.data())
def test_no_stray_vertex_or_component_is_dropped(files, G, spelling, lone, data):
    rows = [[spelling.format(x) for x in edge] for edge in G.edges]
    stray = [spelling.format(x) for x in ([20] if lone else [20, 21])]
    rows.insert(data.draw(st.integers(0, len(rows))), stray)
    assert files.error("\n".join(csv_lines(rows))).startswith("g, line ")


@given(connected(), st.data())
def test_networkx_edge_list(files, G, data):
    G = nx.relabel_nodes(G, lambda x: f"({x}, 0)")
    assert_same(files.graphs(data.draw(saved(nx.generate_edgelist(G)))), [G])


@MANY
@given(connected(), st.data())
def test_an_adjacency_list_is_never_taken_for_an_edge_list(files, G, data):
    lines = data.draw(st.sampled_from([list(nx.generate_adjlist(G)), _full_lists(G)]))
    content = data.draw(saved(lines))
    assert_same(files.graphs(content, format="adjlist"), [G])
    with contextlib.suppress(InputError):
        assert_same(files.graphs(content), [G])


def _full_lists(G):
    return [" ".join(map(str, [x, *G[x]])) for x in G]


@given(connected(WORDS), st.sampled_from(",;\t"), st.booleans(), st.data())
def test_matrix(files, G, delimiter, with_labels, data):
    rows = [[int(y in G[x]) for y in G] for x in G]
    if with_labels:
        rows = [["", *G], *([x, *row] for x, row in zip(G, rows, strict=True))]
    expected = G if with_labels else nx.convert_node_labels_to_integers(G)
    assert_same(files.graphs(data.draw(saved(csv_lines(rows, delimiter=delimiter)))), [expected])


@given(st.lists(connected(), min_size=1, max_size=3), st.booleans(), st.data())
def test_graph6_and_sparse6(files, graphs, header, data):
    graphs = [nx.convert_node_labels_to_integers(G) for G in graphs]
    writers = st.sampled_from([nx.to_graph6_bytes, nx.to_sparse6_bytes])
    lines = [data.draw(writers)(G, header=header).decode().strip() for G in graphs]
    assert_same(files.graphs(data.draw(saved(lines))), graphs)


@given(st.lists(connected(), min_size=1, max_size=3), st.data())
def test_dimacs(files, graphs, data):
    lines = [line for G in graphs for line in dimacs_lines(G)]
    assert_same(files.graphs(data.draw(saved(lines))), graphs)
    assert "cut short" in files.error("\n".join(lines[:-1]))


@pytest.mark.parametrize("write", [nx.generate_gml, nx.generate_graphml])
@given(connected() | connected(WORDS), st.data())
def test_gml_and_graphml(files, write, G, data):
    lines = list(write(G))
    assert_same(files.graphs(data.draw(saved(lines))), [G])
    text = "\n".join(lines).strip()
    files.error(text[: data.draw(st.integers(10, len(text) - 1))])


@given(connected(), st.sampled_from([1, 2, 4]), st.sampled_from(["big", "little"]), st.data())
def test_planar_code(files, G, width, order, data):
    header = data.draw(st.sampled_from([">>planar_code<<", f">>planar_code {order[0]}e<<"]))
    content = planar_code(G, width, order, header.encode())
    assert_same(files.graphs(content + planar_code(G, width, order, b"")), [G, G])
    assert "cut short" in files.error(content[: data.draw(st.integers(19, len(content) - 1))])


@pytest.mark.parametrize("order", ["big", "little"])
@pytest.mark.parametrize("n", [62, 256, 257, 513])
def test_planar_code_whose_order_looks_like_something_else(files, n, order):
    G = nx.cycle_graph(range(1, n + 1))
    assert_same(files.graphs(planar_code(G, 1 + (n > 255), order)), [G])


@pytest.mark.slow
@settings(max_examples=300)
@given(connected(), st.data())
def test_damage_gives_a_graph_or_an_input_error(files, G, data):
    texts = [dimacs_lines, _full_lists, nx.generate_edgelist, nx.generate_gml, nx.generate_graphml]
    samples = [planar_code(G), nx.to_sparse6_bytes(G), b",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n"]
    samples += ["\n".join(write(G)).encode() for write in texts]
    content = data.draw(st.sampled_from(samples))
    for _ in range(data.draw(st.integers(1, 3))):
        at = data.draw(st.integers(0, len(content)))
        junk = data.draw(st.binary(max_size=2) | st.sampled_from([b"\n", b",", b'"', b" #", b":"]))
        content = content[:at] + junk + content[at + data.draw(st.integers(0, 4)) :]
    with contextlib.suppress(InputError):
        assert all(nx.number_of_selfloops(H) == 0 for H in files.graphs(content))
