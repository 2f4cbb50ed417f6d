"""The formats with a grammar of their own: what each reads, what it refuses, and its name."""

import pickle
import zlib

import pytest

from bcast.files.formats import FORMATS, NAMES, Textual

MTX = "%%MatrixMarket matrix coordinate pattern symmetric\n"
GEXF = (
    '<gexf xmlns="http://gexf.net/1.3"><graph{}><nodes{}>{}</nodes><edges>{}</edges></graph></gexf>'
)
NODES = '<node id="0" label="a"/><node id="1" label="b"/>'
EDGE = '<edge source="0" target="1"/>'
GRAPHML = '<graphml xmlns="g" xmlns:x="x"><graph{}><node id="0"/><node id="1"/>{}</graph></graphml>'
GML = "graph [ {} node [ id 1 {} ] node [ id 2 ] edge [ source {} target 2 ] ]"

# The name for --format, a file, and its graphs.
READ = [
    ("mtx", MTX + "% a star\n4 4 2\n2 1\n3 1\n", ["1-2 1-3 4"]),
    ("mtx", MTX[1:] + "% 3 3 2\n3 1\n3 2\n", ["1-3 2-3"]),
    (
        "mtx",
        "%%MatrixMarket matrix coordinate real general\n2 2 3\n1 1 0\n1 2 .5\n2 1 2\n",
        ["1-2"],
    ),
    ("mtx", "%%MatrixMarket matrix array integer skew-symmetric\n3 3\n0\n1\n-1\n", ["1-3 2-3"]),
    ("konect", "% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2\n", ["L1-R1 L1-R2 L2-R2"]),
    ("konect", "% sym posweighted\n% 2 4 4\n1\t2\t5\t99\n2,3,1,99\n", ["1-2 2-3 4"]),
    ("konect", "% from a paper\n% bip unweighted\n1 1\n", ["L1-R1"]),
    ("konect", "% asym unweighted\n1 2\n2 1\n", ["1-2"]),
    ("pajek", '*Vertices 3\n1 "a b" 0.1\n2 c\n3 d\n*Arcs\n*Edgeslist\n1 2 3\n', ["a b-c a b-d"]),
    ("pajek", "% x\n*vertices 3\n*Matrix\n0 1 0\n1 0 2\n0 2 0\n", ["1-2 2-3"]),
    ("pajek", "*Vertices 3 1\n*Matrix\n1 1\n", ["1-2 1-3"]),
    (
        "pajek",
        "*Network a\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n"
        "*Network b\n*Vertices 1\n",
        ["1-2", "1"],
    ),
    ("gexf", GEXF.format("", ' count="2"', NODES, EDGE), ["a-b"]),
    (
        "gexf",
        GEXF.format(' defaultedgetype="directed"', "", NODES, EDGE.replace("/", ' type="mutual"/')),
        ["a-b"],
    ),
    ("graphml", GRAPHML.format("", '<x:node id="2"/><x:edge source="0" target="1"/>'), ["0 1"]),
    ("graphml", GRAPHML.format("", f'{EDGE}<data><graph><node id="2"/></graph></data>'), ["0-1"]),
    ("graphml", '<g:graphml xmlns:g="g"><g:graph><g:node id="a"/></g:graph></g:graphml>', ["a"]),
    ("gml", GML.format("", "", "+01"), ["1-2"]),
    (
        "gml",
        GML.format('Directed 1 Node "n"', "ID 7 node 5 source 1 source 2", "1 Source 9"),
        ["1-2"],
    ),
    ("gml", "Graph [ Node [ ID 1 ] Node [ ID 2 ] Edge [ Source 1 Target 2 ] ]", ["1-2"]),
    ("dimacs", "p col 3 4\ne 1 3\ne 2 3\n", ["1-3 2-3"]),
    ("dimacs", "p ocr 1 2 2\n1 2\n1 3\n", ["1-2 1-3"]),
    ("dimacs", "p min 2 2\na 1 2 0 5 1\na 2 1 0 5 1\n", ["1-2"]),
    ("dot", "graph { a -- b -- c; d }\nstrict GRAPH g\n{ 1 -- -2.5 }", ["a-b b-c d", "-2.5-1"]),
    ("dot", "graph { a -- {b c}; subgraph s { c -- d }; d:p:n -- e }", ["a-b a-c c-d d-e"]),
    ("dot", "graph { subgraph s {a}; b, c -- subgraph s {d} }", ["a-b a-c b-d c-d"]),
    (
        "dot",
        '/* x -- y\n*/ graph { // u -- v\n# 1 "f"\nrankdir=LR; node [shape=box]\n'
        '"a\\\nb" + "c" -- "node" [label=<<b>x\n-- y</b>>, color="]"] }',
        ["abc-node"],
    ),
    ("dot", 'digraph { 0 [label="x"]; 1 [label=y]; 0 -> 1 -> 0 }', ["x-y"]),
    ("newick", "(A,(B,C)D)E;\n(,);\n", ["A-E B-D C-D D-E", "#0-#1 #0-#2"]),
    ("newick", "[&R] ((A:1e-3,\n'it''s, B'[x]:2)90:1,A);", ["#0-#1 #0-A#4 #1-A#2 #1-it's, B"]),
    ("newick", "((1,2)3)4;", ["1-3 2-3 3-4"]),
    ("json", '{"nodes": [{"id": 5}, {"id": 0}], "links": [{"source": 5, "target": 0}]}', ["0-5"]),
    (
        "json",
        '{\n"nodes": [{"name": "a"}, {"name": "b"}],\n"links": [{"source": 1, "target": 0}]\n}',
        ["a-b"],
    ),
    ("json", '{"nodes": [{"id": "a"}], "edges": []}\n' * 2, ["a", "a"]),
    ("metis", "% a path\n3 2\n3\n3\n1 2\n", ["1-3 2-3"]),
    ("metis", "3 2 111 2\n1 5 5 3 9\n1 5 5 3 8\n1 5 5 1 9 2 8\n", ["1-3 2-3"]),
    ("metis", "3 2 1\n3 0.5\n3 1.5\n1 0.5 2 1.5\n", ["1-3 2-3"]),
    ("metis", "3 1\n3\n\n1\n", ["1-3 2"]),
    ("metis", "4 4\n2 4\n1 3\n2 4\n1 3\n", ["1-2 1-4 2-3 3-4"]),
    ("tgf", "1 New York\n2 Oslo\n3 Ulm\n#\n1 3 by air\n3 2\n", ["New York-Ulm Oslo-Ulm"]),
    ("tgf", "a\nb\nc\n#\na b\n", ["a-b c"]),
    ("lgl", "# ann\nbob\ncy\n# di\n", ["ann-bob ann-cy di"]),
    ("multiline_adjlist", "# x\n1 2\n2 {}\n3 {'w': 1}\n2 0\n3 0\n", ["1-2 1-3"]),
    ("plantri", "3 bc,ca,ab\n2 b,a\n", ["a-b a-c b-c", "a-b"]),
    (
        "showg",
        "\nGraph 1, order 3.\n  1 : 2\n  3;\n  2 : 1;\n  3 : 1;\n\nGraph 2, order 2.\n1\n",
        ["1-2 1-3", "0-1"],
    ),
    ("showg", "2 1\n0 1\n4 3\n0 3  1 3\n2 3\n", ["0-1", "0-3 1-3 2-3"]),
    ("adjlist", "1: 3\n2: 3\n\n3: 1 2\n\n1: 2\n2: 1\n", ["1-3 2-3", "1-2"]),
    ("matrix", "0\n\n0 1\n1 0\n\n0 0 1\n0 0 1\n\n1 1 0\n", ["0", "0-1", "0-2 1-2"]),
    ("pairs", "(1,2),(2,3)\n(3,4),(4,1)\n", ["1-2 1-4 2-3 3-4"]),
    ("pairs", "[(0, 1, None),\n (1, 2, None)]", ["0-1 1-2"]),
    ("pairs", '[["a b", "c"]]', ["a b-c"]),
    ("pairs", "{1 <-> 2, 2 <-> 3}", ["1-2 2-3"]),
    ("pairs", "{{1, 2}, {2, 3}}", ["1-2 2-3"]),
    ("pairs", "a-b b-c c-d", ["a-b b-c c-d"]),
    ("pairs", "1 2, 2 3, 3 4", ["1-2 2-3 3-4"]),
]

DAMAGED = [
    (MTX + "3 3 3\n2 1\n3 2\n", "line 2: declares 3 entries and lists 2; is the file cut short?"),
    (MTX + "2 3 1\n2 1\n", "2 by 3"),
    (MTX + "2 2 1\n3 1\n", "line 3: vertex 3 is not among"),
    (MTX.replace("symmetric", "general") + "2 2 1\n2 1\n", "directed"),
    (MTX.replace("pattern", "real") + "2 2 1\n2 1 0\n", "a stored 0"),
    (MTX.replace("pattern", "real") + "2 2 1\n2 1\n", "cut short"),
    ("%%MatrixMarket vector\n", "expected a banner"),
    ("% sym unweighted\n% 3 3 3\n1 2\n2 3\n", "line 2: declares 3 edges and lists 2"),
    ("% sym unweighted\n% 2 2 2\n1 2\n2 3\n", "declares 2 vertices and lists 3"),
    ("% asym unweighted\n1 2\n", "--undirected"),
    ("% sym dynamic\n1 2 1\n1 2 -1\n", "dynamic"),
    ("*Vertices 2\n*Arcs\n1 2\n", "line 3: the graph is directed"),
    ("*Vertices 2\n*Edges\n1 3\n", "vertex 3 is not among"),
    ("*Vertices 2\n*Matrix\n0 1\n", "declares 4 entries and lists 2"),
    ("*Vertices 1000000000\n", "declares 1,000,000,000 vertices"),
    (GEXF.format("", ' count="3"', NODES, EDGE), "declares 3 nodes and lists 2"),
    (GEXF.format(' defaultedgetype="directed"', "", NODES, EDGE), "directed"),
    (GEXF.format("", "", NODES + '<node id="2" pid="0"/>', EDGE), "hierarchy"),
    (GRAPHML.format(' parse.edges="2"', EDGE), "declares 2 edges and lists 1"),
    (GRAPHML.format("", f"<edges>{EDGE}</edges>"), "belongs directly inside a graph"),
    (GML.format("node [ id 01 ]", "", "1"), "the id '1' was already given"),
    ("p hs 3 2\n1 2\n1 3\n", "a hypergraph for hitting set, which is no graph"),
    ("c x\np cnf 2 1\n1 -2 0\n", "Boolean formula"),
    ("p xyz 3 2\n1 2 3\n2 3\n", "line 2: '1 2 3' is no edge"),
    ("p edge 4 4\ne 1 2\ne 2 3\n", "cut short"),
    ("graph { a -- b", "the DOT is cut short"),
    ('graph {\na -- "b }\n', 'line 2: the DOT is cut short: this " is never closed'),
    ("graph { a -> b }", "expected '--'"),
    ("graph { 1a -- b }", "found '1a'"),
    ("digraph { a -> b }", "--undirected"),
    ("graph " + "{" * 5000, "nested more than"),
    ("((A,B),C", "cut short"),
    ("((A,B),C)", "cut short"),
    ("((A,B),C);\n(A,B));", "line 2: ')' is out of place"),
    ("((A,x#H1),(x#H1,C));", "extended Newick"),
    ('{"nodes": [{"id": 1}], "edges": [{"source": 1, "target": 2}]}', "no node has that id"),
    ('{"nodes": [{"id": 1}],\n"edges": [', "line 2: the JSON is cut short"),
    ('{"a": ["b"], "b": ["a"]}', "not node-link data"),
    ('{"a": ' + "[" * 100_000, "JSON"),
    ("4 6\n2 3 4\n1 3 4\n1 2 4\n", "declares 4 vertices and lists 3"),
    ("4 5\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "declares 5 edges and lists 6"),
    ("4 6\n2 3 4\n1 3 4\n1 2 4\n1 2\n", "the edge from 3 to 4 is not listed at both its ends"),
    ("1 a\n2 b\n#\n1 3\n", "line 4: an edge ends at '3'"),
    ("1 2\n2 {}\n", "declares 2 neighbours and lists 1"),
    ("3 bc,ca,ab\n3 bc,ca\n", "line 2: declares 3 vertices and lists 2"),
    ("Graph 1, order 4.\n4 3\n0 1  1 2\n", "cut short"),
    ("Graph 1, order 2.\n  0 : ;\n  1 : 0;\n", "directed"),
    ("0 1 0\n1 0 1\n0 1 0\n\n0 1 1\n1 0 1\n", "line 6: the rows do not form a square"),
    ("# graphs\nDh\n", "the graph6 line is cut short"),
    ("&BP_\n", "`underlyingg`"),
]

REFUSED = [
    (b">>edge_code<<\x03\0\xff\0", "edge_code"),
    (b">>multi_code<<\2\2\0", "multi_code"),
    (b"g".ljust(257, b"\0") + b"ustar\0", "archive"),
    (b"\x28\xb5\x2f\xfd\0", "Zstandard"),
    (pickle.dumps([1]), "pickle"),
    (zlib.compress(pickle.dumps([1])), "SageMath"),
    (b"RDX3\nX\n\0\0\0\3", "R data"),
    (b"MATLAB 5.0 MAT-file", "MATLAB"),
    (b"\x93NUMPY\1\0", "NumPy"),
    (b"%PDF-1.4\n", "picture"),
    ('<?xml version="1.0"?>\n<!-- x -->\n<gxl><graph/></gxl>', "GXL"),
    ('<graph label="g"/>', "XGMML"),
    ("<!DOCTYPE html>\n<html>", "HTML"),
    ("3 AB BC CA 2 ACB ABC\n", "double code"),
    ("!Graph 1.\nn=2 $=0 g\n  0 : 1;\n  1 : 0;\n$$\n", "dreadnaut"),
    (";n3g1 2;2.\n", "dreadnaut"),
    ("3 2 0 1 1 2\n", "directg"),
    ("Graph 1 has 3 vertices and 2 edges.\n", "listg -s"),
    ("c by a solver\ns td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n", "tree decomposition"),
    ("g1 := Graph<2|[\n{2},\n{}]>;\n", "Magma"),
    ("graphs := [\nrec( isGraph:=true,\n", "GAP"),
    ("NAME : G1\nTYPE : HCP\n", "TSPLIB"),
    ("Graph[{1, 2}, {1 <-> 2}]", "Mathematica"),
    ("UndirectedEdge[1, 2]\nUndirectedEdge[2, 3]\n", "Mathematica"),
    ("LEDA.GRAPH\nvoid\n", "LEDA"),
    ("nodedef>name VARCHAR,label VARCHAR\na,b\n", "GDF"),
    ("dl\nformat=edgelist1\n", "UCINET"),
    ("*Node data\nID\n", "VNA"),
    ('(tlp "2.3"\n(nodes 0 1)\n)', "Tulip"),
    ("#NEXUS\nbegin trees;\n", "NEXUS"),
    ("33D32945 STP File\n", "STP"),
    ("!!python/object:networkx.classes.graph.Graph\n", "YAML"),
    ("graph TD\na --> b\n", "Mermaid"),
    ("IGRAPH U--- 3 2 --\n+ edges:\n0--1 1--2\n", "igraph"),
    ("╙── a\n    └── b\n", "drawing"),
    ("1: 2\n2: 1\n\nAcyclic: Yes\nDiameter: 1\n", "invariant"),
    ("{0: [1], 1: [0]}", "Python literal"),
    ("[[1, 4], [0, 2], [1, 3], [2, 4], [3, 0]]", "Python literal"),
    ("\\begin{tikzpicture}\n", "LaTeX"),
]

# A file with two readings, and the graph under each --format.
TWOFOLD = [
    ("(a,b),(b,c)\n", {"pairs": "a-b b-c", "edgelist": "(a,b)-(b,c)"}),
    ("# 0\n1 3\n# 1\n2 3\n", {"lgl": "0-1 1-2", "edgelist": "1-3 2-3"}),
    ("(1,2,5),(2,3,7)\n", {"pairs": "1-2 2-3", "edgelist": "(1,2,5)-(2,3,7)"}),
    ("1 a\n2 b\n\n1 2\n", {"tgf": "a-b", "edgelist": "1-2 1-a 2-b"}),
    ("1 5\n2 6\n#\n1 2\n", {"tgf": "5-6", "edgelist": "1-2 1-5 2-6"}),
]


def short(value):
    return ascii(value)[:30]


@pytest.mark.parametrize(("format", "text", "graphs"), READ, ids=short)
def test_a_format_is_read_with_and_without_its_name(files, format, text, graphs):
    assert files.shapes(text) == graphs
    assert files.shapes(text.replace("\n", "\r\n").encode("utf-16"), format=format) == graphs


@pytest.mark.parametrize(("text", "cause"), DAMAGED, ids=short)
def test_damage_is_refused(files, text, cause):
    assert cause in files.error(text)


@pytest.mark.parametrize(("data", "name"), REFUSED, ids=short)
def test_another_format_is_named_with_a_way_to_convert(files, data, name):
    what, _, way = files.error(data).partition(", which is not read; ")
    assert name in what
    assert way


def test_every_refusal_has_an_example(files):
    messages = " ".join(files.error(data) for data, _ in REFUSED)
    titles = [format.title for format in FORMATS if not format.names]
    assert [title for title in titles if title not in messages] == ["hMETIS", "damaged graph6"]


def test_a_hypergraph_of_hmetis_is_known_by_its_extension(files):
    assert "a hypergraph" in files.error("2 3\n1 2\n1 3\n", name="g.hgr")


def test_a_weight_in_metis_is_a_number(files):
    assert "expected a weight, found 'x'" in files.error("2 1 1\n2 x\n1 x\n", format="metis")


@pytest.mark.parametrize(("text", "readings"), TWOFOLD, ids=short)
def test_two_readings_are_both_named(files, text, readings):
    advice = files.advice(text).values()
    assert {way["format"]: files.shapes(text, **way)[0] for way in advice} == readings


def test_an_odd_cycle_in_metis_needs_its_extension(files):
    text = "5 5\n2 5\n1 3\n2 4\n3 5\n1 4\n"
    assert "--format metis" in files.advice(text)
    assert files.shapes(text, name="c5.GRAPH") == ["1-2 1-5 2-3 3-4 4-5"]


@pytest.mark.parametrize("name", ["g.graph", "g.net", "g.mtx", "g.dot", "g.json", "g.mat"])
def test_an_edge_list_may_have_another_formats_extension(files, name):
    assert files.shapes("1 2\n2 3\n", name=name) == ["1-2 2-3"]


def test_a_deep_newick_tree_needs_no_recursion(files):
    [G] = files.graphs("(" * 5000 + "a" + ",)" * 5000 + ";")
    assert len(G) == 10_001


def test_names_and_extensions_belong_to_one_format():
    extensions = [extension for format in FORMATS for extension in format.extensions.split()]
    assert len(set(extensions)) == len(extensions)
    assert len(set(NAMES)) == len(NAMES)


@pytest.mark.parametrize(
    "format", [f.names[0] for f in FORMATS if isinstance(f, Textual) and f.names]
)
def test_each_reader_gives_a_graph_or_one_line_on_any_other_format(files, format):
    for text in ["", "\n", *(text for _, text, _ in READ)]:
        files.survives(text, format=format)


@pytest.mark.slow
def test_a_cut_file_gives_a_graph_or_one_line(files):
    for _, text, _ in READ:
        for end in range(1, len(text), 5):
            files.survives(text[:end])
