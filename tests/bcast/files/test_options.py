"""The options by which a user says what a file means, and what is said when they are missing."""

import io
import json
import warnings

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import bcast
from bcast.files import limits
from bcast_cli.main import run

BOTH = {"largest_component": True, "drop_loops": True}
PATH = "a-b b-c c-d"
MEETINGS = "day,host,guest\nmon,a,b\nmon,b,c\ntue,c,d\n"
STRING = "#node1\tnode2\tid1\tscore\na\tb\tp.1\t0.9\nb\tc\tp.2\t0.8\nc\td\tp.3\t0.5\n"


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (MEETINGS, {"columns": "host,guest"}),
        (MEETINGS, {"columns": ["guest", 2]}),
        (MEETINGS, {"columns": "2, 3", "header": True}),
        ("Who met whom\n" + MEETINGS, {"columns": "host,guest"}),
        ("# " + MEETINGS, {"columns": "host,guest"}),
        ("# " + MEETINGS, {"columns": "2,3", "header": True}),
        ("# " + MEETINGS, {"columns": "2,3"}),
        ("source,target,next\nx,a,b\nx,b,c\nx,c,d\n", {"columns": "target,next"}),
        ("Line,From Bus,To Bus\nl1,a,b\nl2,b,c\nl3,c,d\n", {"columns": "From Bus,To Bus"}),
        ('"x" "y"\n"1" "a" "b"\n"2" "b" "c"\n"3" "c" "d"\n', {"columns": "x,y"}),
        ("a\tpp\tb\nb\tpd\tc\nc\tpp\td\n", {"columns": (1, 3)}),
        (STRING, {"header": True}),
        (STRING, {"columns": "#node1,Node2"}),
        ("# from to\n# saved in May by hand\na b\nb c\nc d\n", {"header": True}),
        ("from to\n3 a b\n3 b c\n5 c d\n", {"columns": "2,3"}),
        ('"t" "i" "j"\n"2" 0 a b\n"5" 20 b c\n"8" 40 c d\n', {"columns": "i,j"}),
        (",0,1\n0,a,b\n1,b,c\n2,c,d\n", {"columns": "2,3"}),
        (STRING.replace("0.9", ""), {"header": True}),
        ("# u v\na b\nb c\nc d\n", {"header": True}),
        ("# my graph\nwho whom\na b\nb c\nc d\n", {"header": True}),
        ("# n m\n4 3\na b\nb c\nc d\n", {"header": True}),
    ],
)
def test_the_columns_and_the_header_are_as_the_user_says(files, text, options):
    assert files.shapes(text, **options) == [PATH]


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (MEETINGS, {"header": True}, "'day', 'host', 'guest' does not show which are the ends"),
        ("time,i,j\n5,1,2\n5,2,3\n", {"format": "csv"}, "does not show which are the ends"),
        ("gene1,type,gene2\na,pp,b\nb,pp,c\n", {"header": True}, "--columns 1,3 takes 'gene1'"),
        (MEETINGS, {"columns": "host,visitor"}, "has each of ['host', 'visitor'] once"),
        ("1,2\n2,3\n", {"columns": "1,3"}, "expected the two ends of an edge"),
        ("u v\n1 5 6\n2 6 7\n", {"columns": "u,v"}, "more columns than the header"),
        ("a pp b\nb pd c\nc pp d a\n", {"columns": "1,3"}, "several edges from one vertex"),
        ("140 7 8\n160 8 9\n180 5 6\n", {}, "--columns"),
        ("# u v\na b 1\nb c 2\n", {"header": True}, "the rows have 3 columns and the header 2"),
        ("1 3 1\n2 3 6\n", {}, "--columns 1,2 reads one edge a row (3 vertices, 2 edges)"),
        ("C~\n", {"columns": "1,2"}, "--columns is for tables of edges"),
        *((MEETINGS, {"columns": bad}, "two headings") for bad in ("1", "0,1", "2,2", "a,b,c", "")),
    ],
)
def test_columns_that_are_not_clear_are_asked_for(files, text, options, cause):
    assert cause in files.error(text, **options)


@pytest.mark.parametrize("first", [0, 1])
@pytest.mark.parametrize("G", [nx.petersen_graph(), nx.cubical_graph(), nx.cycle_graph(6)])
def test_bare_rows_of_neighbours_have_both_readings_named(files, G, first):
    G = nx.relabel_nodes(G, lambda x: x + first)
    text = "".join(" ".join(map(str, sorted(G[x]))) + "\n" for x in sorted(G))
    message = files.error(text, header=False)
    assert "the neighbours of vertex i, or each row may be an edge" in message
    assert f"adjlist reads a list of neighbours a row ({len(G)} vertices, {G.size()} edg" in message
    assert files.edges(text, format="adjlist") == set(map(frozenset, G.edges))


@given(st.lists(st.tuples(*[st.integers(0, 9)] * 2), min_size=1, max_size=9), st.booleans())
def test_what_is_kept_is_the_first_largest_component_without_loops(edges, as_gml):
    G = nx.Graph(edges)
    lines = nx.generate_gml(G) if as_gml else ["from,to", *(f"{x},{y}" for x, y in edges)]
    file = io.StringIO("\n".join(lines))
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        [found] = bcast.read_graphs(file, largest_component=True, drop_loops=True)
    loops, parts = list(nx.selfloop_edges(G)), list(nx.connected_components(G))
    G.remove_edges_from(loops)
    assert nx.utils.graphs_equal(found, G.subgraph(max(parts, key=len)))
    text = " ".join(str(each.message) for each in said)
    assert (f"left out {len(loops)} loop" in text) == bool(loops)
    assert (f" {len(parts) - 1} component" in text) == (len(parts) > 1)
    assert ("tie" in text) == ([*map(len, parts)].count(len(found)) > 1)


def test_a_refusal_counts_what_is_in_the_way_and_names_the_option(files):
    message = files.error("1 2\n2 3\n7 8\n3 4\n5 6\n")
    assert "its 3 components have 4, 2, 2 vertices; --largest-component" in message
    message = files.error("1 2\n2 2\n2 3\n3 3\n")
    assert "line 2: the graph has a loop at vertex 2, and 2 in all; --drop-loops" in message


def test_a_skipped_header_that_looks_like_an_edge_is_shown(files):
    [record] = files.records("a b\nb c\nc d\n", header=True)
    assert record.notes == ["g, line 1: skipped 'a b' as the header"]


def test_a_matrix_from_sagemath_with_weights_is_taken_as_one_without_brackets(files):
    plain = "0 2 0\n2 0 12\n0 12 0\n"
    sage = "[ 0  2  0]\n[ 2  0 12]\n[ 0 12  0]\n"
    assert files.error(sage) == files.error(plain)


CELLS = st.sampled_from(["", "0", "1", "2", "a", "b", "from", "to", "parent", "adj", "#", "--"])


@given(
    st.lists(st.lists(CELLS, max_size=4), min_size=1, max_size=4),
    st.sampled_from([None, "2,3", "3,1", "from,to", "a,4"]),
    st.sampled_from([None, True, False]),
)
def test_any_table_gives_a_graph_or_one_line(files, rows, columns, header):
    try:
        [record] = files.records("\n".join(map(",".join, rows)), columns=columns, header=header)
        answer = str(record.graph)
    except bcast.InputError as error:
        answer = str(error)
    assert len(answer.splitlines()) == 1


def test_counts_are_those_of_the_whole_file(files):
    [record] = files.records("# Nodes: 5 Edges: 4\n1 2\n2 3\n3 3\n8 9\n", **BOTH)
    record.require_connected()
    assert list(record.graph) == [1, 2, 3]


def test_a_file_with_stray_vertices_still_gets_advice(files):
    text = "time,i,j\n5,1,2\n5,2,3\n6,3,4\n6,4,4\n7,8,9\n"
    assert "--columns 2,3 takes 'i' and 'j', and leaves a further choice" in files.error(text)
    assert "(4 vertices, 3 edges)" in files.error(text, **BOTH)


ONCE = {"loops": 1, "components": 1, "vertices": 2, "edges": 1, "ties": 0}
MESSY = nx.to_sparse6_bytes(nx.Graph([(0, 1), (1, 2), (2, 2), (3, 4)]), header=False).decode()


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_solve_and_refute_say_what_they_left_out(tmp_path, capsys, jobs):
    (file := tmp_path / "g.s6").write_text(MESSY + "C~\n" + MESSY)
    options = [str(file), "--json", "--largest-component", "--drop-loops", "--jobs", jobs]
    assert run(["solve", *options]) == 0
    out, err = capsys.readouterr()
    answers = [(each["order"], each["left_out"]) for each in map(json.loads, out.splitlines())]
    assert answers == [(3, ONCE), (4, dict.fromkeys(ONCE, 0)), (3, ONCE)]
    assert err.count("left out 1 loop and 1 component (2 vertices, 1 edge)\n") == 2

    assert run(["refute", "n <= 4", *options]) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)["left_out"] == {name: 2 * count for name, count in ONCE.items()}
    assert err.endswith("in all: left out 2 loops and 2 components (4 vertices, 2 edges)\n")


@pytest.mark.parametrize("delimiter", " ,;\t")
def test_a_line_with_too_many_cells_is_refused_before_it_is_cut(files, monkeypatch, delimiter):
    monkeypatch.setattr(limits, "LINE_CELLS", 100_000)
    message = files.error("1 2\n" + delimiter.join("123" * 50_000))
    assert message == "g, line 2: the line is past the limit of 100,000 cells"
