"""Detection, decoding, and the formats that are not tables."""

import gzip
import io

import networkx as nx
import pytest

from bcast.errors import InputError
from bcast.files import read_graphs

K3 = b"\3\2\3\0\3\1\0\1\2\0"
PLANAR = b">>planar_code<<"
NODES = '<node id="a"/>\n<node id="b"/>\n'
EDGE = '<edge source="a" target="b"/>\n'
GML = "graph [\nnode [ id 0 {} ]\nnode [ id 1 {} ]\nedge [ source 0 target 1 {} ]\n]\n"


def graphml(body, default="undirected", keys=""):
    return f'<graphml>{keys}\n<graph edgedefault="{default}">\n{body}</graph>\n</graphml>\n'


def labelled(first, second):
    node = '<node id="n{}"><data key="d">{}</data></node>'
    body = node.format(0, first) + node.format(1, second) + '<edge source="n0" target="n1"/>'
    return graphml(body, keys='<key id="d" for="node" attr.name="name"/>')


@pytest.mark.parametrize(
    ("data", "orders"),
    [
        (">>graph6<<Bw\nC~\n", [3, 4]),
        (">>sparse6<<\n:Bd\n\n# next\nC~\r\n>>graph6<<A_", [3, 4, 2]),
        (">A geng -c\nBw\n>Z 1 graphs generated\n", [3]),
        ("Two small graphs\nBw\nC~\n", [3, 4]),
        ("@\n", [1]),
        (K3 + K3, [3, 3]),
        ("c one\np edge 2 1\ne 1 2\nc two\np col 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", [2, 3]),
        ("A title\np edge 2 1\ne 1 2\ne 2 1\n", [2]),
        ("p tw 3 2\n1 2\n2 3\n", [3]),
        ("p sp 2 2\na 1 2 7\na 2 1 7\n", [2]),
        (PLANAR + K3 + PLANAR + b"\2\2\0\1\0", [3, 2]),
        ('Creator "x"\ngraph\n[\nnode [ id 0 ] ]\n' + GML.format("", "", ""), [1, 2]),
        (f'\n<?xml version="1.0"?><graphml><graph>{NODES}</graph><graph/></graphml>', [2, 0]),
        (gzip.compress(b"Bw\nC~\n", mtime=0), [3, 4]),
    ],
)
def test_content_tells_the_format(files, data, orders):
    assert [len(G) for G in files.graphs(data)] == orders
    assert [len(G) for G in files.graphs(data, name="misnamed.csv")] == orders


@pytest.mark.parametrize(
    ("data", "edge", "options"),
    [
        (graphml(NODES + EDGE), "ab", {}),
        (graphml(EDGE + NODES + '<edge source="b" target="a"/>', "directed"), "ab", {}),
        (graphml(NODES + EDGE, "directed"), "ab", {"undirected": True}),
        (labelled("R&amp;D", "caf&#233;"), ["R&D", "café"], {}),
        (labelled("x", "y"), ["n0", "n1"], {"labels": "id"}),
        (labelled("x", "x"), ["n0", "n1"], {}),
        (
            b'<?xml version="1.0" encoding="koi8-r"?>' + labelled("ж", "я").encode("koi8-r"),
            "жя",
            {},
        ),
        (GML.format('label "a #[1]"', 'label "caf&#233;"', ""), ["a #[1]", "café"], {}),
        (GML.format('label "x&copy"', 'label "two\n  lines"', ""), ["x&copy", "two lines"], {}),
        (GML.format('label "x"', 'label "x"', ""), [0, 1], {}),
        (GML.format('label "x"', "", "graphics [ source 5 ]"), [0, 1], {}),
        ("café,€\n".encode("cp1252"), ["café", "€"], {}),
        ("ж,я\n".encode("cp1251"), "жя", {"encoding": "cp1251"}),
        ("a,b\r\n\x1a", "ab", {}),
    ],
)
def test_labels_are_the_files_own(files, data, edge, options):
    assert files.edges(data, **options) == {frozenset(edge)}


@pytest.mark.parametrize(
    ("data", "note"),
    [
        ("a,b\nb,é\n".encode("cp1252"), "line 2: not UTF-8, so read as Windows-1252"),
        (":Ab\n:Ab\n", "line 1: an edge is repeated; parallel edges count as one"),
        ("p edge 2 1\ne 1 2 9\n", "line 2: ignored the weights"),
        ("p edge 2 1\nn 1 5\ne 1 2\n", "line 2: ignored the vertex weights"),
        (GML.format("", "", "weight 2"), "line 4: ignored the edges' 'weight'"),
        (graphml(NODES + EDGE.replace("/", '><data key="w">2</data></edge')), "edges' 'w'"),
        (labelled("x", "x"), "vertices go by id"),
    ],
)
def test_an_assumption_is_noted_once(files, data, note):
    assert files.notes(data).count(note.partition(": ")[2] or note) == 1
    assert note in files.notes(data)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("", "g: there is no graph"),
        ("Bw\nD?\n", "line 2: the graph6 line is cut short"),
        ("D?\nBw\n", "line 1: the graph6 line is cut short"),
        ("C!\nBw\n", "line 1: '!'"),
        ("Bw\nC?\n", "line 2: the graph is not connected"),
        ("Bw\n:AF\n", "line 2: the graph has a loop"),
        ("?\n", "line 1: the graph is empty"),
        (":~~?zekg?\n", "line 1: the graph declares 1,000,000,000 vertices"),
        ("p edge 1000000000 1\ne 1 2\n", "line 1: the graph declares 1,000,000,000 vertices"),
        ("p edge 3 3\ne 1 2\ne 2 3\n", "line 1: declares 3 edges and lists 2; is the file cut"),
        ("p edge 3 1\ne 1 2\ne 2 3\n", "line 1: declares 1 edges and lists 2"),
        ("p edge 3 2\ne 1 2\ne 2\n", "line 3: expected the DIMACS line"),
        ("p edge 2 1\ne 0 1\n", "line 2: vertex 0 is not among"),
        ("p edge 3 1\ne 1 2\n", "not connected"),
        ("p sp 2 1\na 1 2 1\n", "line 2: the graph is directed"),
        ("e 1 2\ne 2 3\ne 3 4\n", "DIMACS without its first line"),
        (PLANAR + K3 + K3[:-1], "graph 2 at byte 25: the planar_code is cut short"),
        (PLANAR + b"\0\0\0\x3b\x9a\xca\0", "cut short"),
        (PLANAR + b"\2\2\0\0", "not listed at both its ends"),
        (PLANAR + b"\2\3\0\1\0", "has the neighbour 3"),
        (b">>planar_code xx<<" + K3, "header is damaged"),
        (b"\3\2\3\0\3\0", "line 1: a control character shows that this is not plain text"),
        (graphml(NODES + EDGE, "directed"), "line 5: the graph is directed"),
        (graphml(NODES + EDGE.replace("/", ' directed="true"/')), "--undirected"),
        (graphml(NODES + EDGE + '<node id="c"/>'), "line 6: the graph is not connected"),
        (graphml(NODES + NODES), "line 5: the id 'a' was already given on line 3"),
        (graphml(NODES + EDGE.replace('"b"', '"B"')), "line 5: an edge ends at 'B'"),
        (graphml('<node id="a"><graph/></node>'), "nested graph"),
        (graphml("<hyperedge/>"), "hyperedge"),
        (graphml(NODES + EDGE)[:70], "cut short"),
        ("\n" + graphml("<node id=a/>"), "line 4: the XML is not well-formed"),
        ('<!DOCTYPE g [<!ENTITY a "b">]>' + graphml(NODES), "line 1: the file has XML entities"),
        ('<!DOCTYPE g SYSTEM "g.dtd">' + labelled("a&eacute;", "b"), "XML entities"),
        ('<!DOCTYPE g SYSTEM "g.dtd">' + graphml('<node id="a&eacute;"/>'), "XML entities"),
        (GML.format("", "", "").replace("[", "[ directed 1", 1), "line 4: the graph is directed"),
        (GML.format("", "", "")[:-2], "line 1: the GML is cut short"),
        (GML.format("", "id 2", ""), "line 3: the node has a second id"),
        (GML.format("", 'label "x', ""), "line 3: the GML is cut short"),
        (GML.format("", "label", ""), "line 3: ']' is no value"),
        ("graph [ " + "a [ " * 5000, "cut short"),
        (b"PK\3\4....", "save it as CSV"),
        (gzip.compress(b"Bw\n" * 50, mtime=0)[:-12], "gzip file is cut short"),
        ("é,a\n".encode() + "é,b\n".encode("cp1252"), "line 2: the text is not UTF-8 or"),
        ("é,".encode("cp1252") + "ã\n".encode(), "line 1: the text is not UTF-8 or"),
        (b"a,\x81\n", "--encoding"),
        ("a,b\nb,c\n".encode("utf-16")[:-3], "line 2: the text is not utf-16"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_damage_is_refused(files, data, cause):
    assert cause in files.error(data)


def test_the_extension_speaks_where_the_content_does_not(files):
    assert len(files.graphs(b"\1\0", name="K1.PLC")[0]) == 1
    assert "cannot occur in graph6" in files.error("1 2\n", name="a.G6")
    assert "p edge N M" in files.error("e 1 2\n", name="a.col")


def test_read_graphs_takes_paths_and_open_files(tmp_path):
    path = tmp_path / "two.g6"
    path.write_text("Bw\nC~\n")
    with path.open() as text, path.open("rb") as binary:
        for source in (path, str(path), text, binary):
            assert [len(G) for G in read_graphs(source)] == [3, 4]
        assert not text.closed
        assert not binary.closed


def test_read_graphs_warns_and_keeps_isolated_vertices():
    with pytest.warns(UserWarning, match="line 2: ignored the weights"):
        [G] = read_graphs(io.StringIO("p edge 3 1\ne 1 2 5\n"))
    assert list(nx.isolates(G)) == [3]


@pytest.mark.parametrize(
    "options", [{"format": "png"}, {"encoding": "hex"}, {"delimiter": "ab"}, {"labels": "x"}]
)
def test_a_bad_option_is_refused_at_the_call(options):
    with pytest.raises(InputError):
        read_graphs("unopened", **options)
