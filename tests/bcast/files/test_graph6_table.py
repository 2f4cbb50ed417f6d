"""graph6 and sparse6 beside other columns, and the edge lists that resemble them."""

import csv
import io

import networkx as nx
import pytest

from bcast.files.nauty import encode

# A path, a cycle and a wheel, each with 5 vertices. The wheel's graph6 has a bar.
PATH, CYCLE, WHEEL = "DhC", "Dhc", "D|s"
SIZES = [4, 5, 8]
NOTE = "read the graphs in column {}, and left out the other columns"


def sizes(files, text, **options):
    return [G.size() for G in files.graphs(text, **options)]


def table(header, row):
    return header + "".join(row.format(g=g, i=i) for i, g in enumerate([PATH, CYCLE, WHEEL]))


@pytest.mark.parametrize(
    ("header", "row", "column"),
    [
        ("", "{g} 2\n", 1),
        ("", "{g}\t2\n", 1),
        ("", "{g}: 2\n", 1),
        ("", "{g},2\r\n", 1),
        ("", "{g};2,5\n;;\n", 1),
        ("", "  {g}   {i} [0, 2] yes\n", 1),
        ("", '"{g}","a, b"\n', 1),
        ("", ",{g},2\n", 1),
        ("name\tgraph6\talpha\n", "\t{g}\t2\n", 1),
        ("", '"{g}\n",2\n', 1),
        ("graph6,alpha\n", '">>graph6<<{g}\n",2\n', 1),
        ("graph6,note\n", '{g},"as\nBo said"\n', 1),
        ("graph6,size\n", '{g},5"\n', 1),
        ("", "5,{g},2\n", 2),
        ("graph6 alpha\n", "{g} 2\n", 1),
        ("# graph6 alpha\n", "{g} 2\n", 1),
        ("graph6,alpha,alpha\n,min,max\n", "{g},2,3\n", 1),
        ("graph,alpha\n", "{g},2\n", 1),
        ("0,1\n", "{g},2\n", 1),
        ("graph6,u,v\n", "{g},0,1\n", 1),
        ("Graphs of order 5\n\nGraph6,alpha\n", "{g},5\n", 1),
        (",graph6,alpha\n", "{i},{g},2\n", 2),
        ("\tg6\talpha\n", "{i}\t{g}\t\n", 2),
        ('"graph6" "alpha"\n', '"{i}" "{g}" 2\n', 2),
        ("the name,note,Graph (graph6)\n", '"a, b",,{g}\n', 3),
        ("complement,graph6\n", "DUW,{g}\n", 2),
    ],
)
def test_the_graphs_are_read_with_a_note(files, header, row, column):
    assert sizes(files, table(header, row)) == SIZES
    assert NOTE.format(column) in files.notes(table(header, row))


def test_a_heading_has_a_note_unless_it_names_the_column(files):
    assert "line 1: skipped the heading 'code,n'" in files.notes(table("code,n\n", "{g},5\n"))
    assert sizes(files, table("graph6\n", "{g}\n")) == SIZES
    assert files.notes(table("graph6\n", "{g}\n")) == ""


@pytest.mark.parametrize(
    "options",
    [
        {"format": "graph6"},
        {"format": "csv"},
        {"delimiter": ","},
        {"header": False},
        {"name": "a.g6"},
        {"name": "a.csv"},
    ],
    ids=str,
)
def test_options_that_do_not_ask_for_edges(files, options):
    assert sizes(files, table("", "{g},2\n"), **options) == SIZES


@pytest.mark.parametrize("options", [{"delimiter": ","}, {"header": False}], ids=str)
def test_such_options_do_not_choose_between_two_readings(files, options):
    assert "--format graph6" in files.error("DhC,2\nDhc,2\n", **options)


@pytest.mark.parametrize("options", [{"format": "edgelist"}, {"columns": "1,2"}], ids=str)
def test_options_that_ask_for_edges(files, options):
    assert files.shapes("C~,2\nC^,2\n", **options) == ["2-C^ 2-C~"]


@pytest.mark.parametrize("delimiter", " \t,;")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
@pytest.mark.parametrize("header", [[], [["graph6", "order"]]])
def test_what_the_csv_module_writes(files, delimiter, quoting, header):
    graphs = [*nx.graph_atlas_g()[1:300], nx.path_graph(900), nx.complete_graph(120)]
    out = io.StringIO()
    writer = csv.writer(out, delimiter=delimiter, quoting=quoting)
    writer.writerows([*header, *([encode(G), len(G)] for G in graphs)])
    read = files.graphs(out.getvalue())
    assert all(nx.utils.edges_equal(G.edges, H.edges) for G, H in zip(graphs, read, strict=True))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (":Bd 2\n:Cdv 2\n", [2, 3]),
        ("DhC 6\nDhc 2\n", [4, 5]),
        ("name,code\nP5,DhC\nC5,Dhc\n", [4, 5]),
        ("graph6,alpha\nDhc,2\n", [5]),
        ("Dhc\nDhC 2\nD|s\n", [5, 4, 8]),
        (">>graph6<<Dhc 2\nDhC 2\n", [5, 4]),
    ],
)
def test_short_files(files, text, expected):
    assert sizes(files, text) == expected


@pytest.mark.parametrize(
    ("text", "shape"),
    [
        ("Bw Bo\nBo Bg\n", "Bg-Bo Bo-Bw"),
        ("Cl Cr\nCu Cr\n", "Cl-Cr Cr-Cu"),
        ("Bo Ann\nBo Eve\n", "Ann-Bo Bo-Eve"),
        ("CA 1\nCO 1\nCT 1\n", "1-CA 1-CO 1-CT"),
        ("Bo hub\nAnn hub\n", "Ann-hub Bo-hub"),
        ("a b\nb c\nc C~\n", "C~-c a-b b-c"),
        ("g6 h6\nh6 h7\n", "g6-h6 h6-h7"),
        ("g6 h6\nh6 1\n1 Bo\n", "1-Bo 1-h6 g6-h6"),
        (":a :b\n:b :c\n", ":a-:b :b-:c"),
        ("source,target\nC~,C^\n", "C^-C~"),
        ("C~: C^\nC^: C~\n", "C^-C~"),
        ('graph {\n"C~";\n"C^";\n"C~" -- "C^";\n}\n', "C^-C~"),
    ],
)
def test_labels_that_merely_could_be_graphs(files, text, shape):
    assert files.shapes(text) == [shape]


@pytest.mark.parametrize(
    "text",
    [
        "DhC 2\nDhc 2\n",
        "5,DhC\n5,Dhc\n",
        "DhC: 2\nDhc: 2\n",
        "D|s Dhc\nDhc DhC\n",
        "D~w -- Dhc\nDhc -- DhC\n",
    ],
)
def test_both_readings_are_named(files, text):
    graphs, edges = files.advice(text).values()
    assert [len(G) for G in files.graphs(text, **graphs)] == [5, 5]
    assert [len(G) for G in files.graphs(text, **edges)] == [3]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Dh 2\nDhc 2\nD|s 2\n", "line 1: the graph6 line is cut short"),
        ("DhC 2\nD|s 2\nDh 2\n", "line 3: the graph6 line is cut short"),
        ("graph6,n\nD|,5\n", "line 2: the graph6 line is cut short"),
        ("n,graph6\n5,Dhc\n5,\n", "line 3: expected graph6 or sparse6 in column 2, found '5,'"),
        ("n,graph6\n5,Dhc\n5,#N/A\n", "line 3: expected graph6 or sparse6 in column 2"),
        ("graph6,alpha\n", "there is no graph in it"),
        ('graph6,note\nDhc,"a\nDhC,b\n', "line 2: a quotation mark is opened and not closed"),
        ("graph6,other\n,Dhc\nD|s,DhC\n", "line 2: expected graph6 or sparse6 in column 1"),
        ("graph6\tother\nD|s\tDhC\n\tDhc\n", "line 3: expected graph6 or sparse6 in column 1"),
        ("graph6,n\nDhc,5\n#N/A,5\n", "line 3: expected graph6 or sparse6 in column 1"),
        ("graph6,n\nDh,5\nD|s,4\n", "line 2: the graph6 line is cut short"),
        ("graph6,name\nDh,path\nD|s,wheel\n", "line 2: the graph6 line is cut short"),
        ("graph6,n\n,5\nD|s,4\n", "line 2: expected graph6 or sparse6 in column 1"),
        ("n,graph6\n4,no graph\n5,D|s\n", "line 2: expected graph6 or sparse6 in column 2"),
    ],
)
def test_damage_is_refused(files, text, cause):
    assert cause in files.error(text)
