"""The table of formats. To add one, write its reader and give it an entry here.

`choice` goes through the entries in order, first for a mark and then for a shape. So an entry
stands above any other whose test its files would also pass.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import KW_ONLY, dataclass
from typing import NoReturn, TypeAlias

from bcast.files.builder import Portion, Record
from bcast.files.context import Context, Fault
from bcast.files.readers import (
    dimacs,
    dot,
    gexf,
    gml,
    graph6,
    graph6_table,
    graphml,
    konect,
    lgl,
    matrix_market,
    metis,
    multiline,
    newick,
    node_link,
    pajek,
    planar_code,
    plantri,
    showg,
    tgf,
    xml,
)
from bcast.files.source import Source
from bcast.files.table import general, lists, matrix, pairs
from bcast.files.text import Text

Test: TypeAlias = Callable[[Text], object]


@dataclass(frozen=True)
class Binary:
    """A format that is no text. `mark` tests the first bytes."""

    title: str
    names: tuple[str, ...]
    read: Callable[[Source, Context], Iterator[Record]]
    mark: Callable[[bytes], object]
    extensions: str = ""


@dataclass(frozen=True)
class Textual:
    """A format of text.

    Attributes:
        title: what messages call it.
        names: what `--format` calls it; none if it cannot be asked for.
        read: its reader, or its refusal.
        mark: whether the start of the file shows the format. It must not read a stream to its end.
        fits: whether the whole file has a shape that only this format has.
        may_fit: whether it has the format's shape, which an edge list may have too. The user
            decides if the two readings differ.
        extensions: those that promise the format. Edge lists are often named .net, .mtx or .txt,
            so such names promise nothing.
        hint: an extension that promises nothing, but settles `may_fit`.
        tabular: whether the reader heeds `--delimiter`.
    """

    title: str
    names: tuple[str, ...]
    read: Callable[[Text, Context], Iterator[Portion]]
    _: KW_ONLY
    mark: Test | None = None
    fits: Test | None = None
    may_fit: Test | None = None
    extensions: str = ""
    hint: str | None = None
    tabular: bool = False


def banner(pattern: str) -> Test:
    """Whether the pattern, in any case, starts a comment at the top or the line below those."""
    return lambda text: any(re.match(pattern, line, re.IGNORECASE) for _, line in text.top)


def starts(pattern: str, lines: int = 1) -> Test:
    """Whether the pattern, in any case, starts the file below its comments, within those lines."""
    return lambda text: any(
        re.match(pattern, "\n".join(line[:1000] for line in text.start(k)), re.IGNORECASE)
        for k in range(1, lines + 1)
    )


def _refusal(title: str, way: str) -> Callable[[object, Context], NoReturn]:
    def refuse(_: object, __: Context) -> NoReturn:
        raise Fault(None, f"this looks like {title}, which is not read; {way}")

    return refuse


def refused(title: str, way: str, mark: Test | None = None, fits: Test | None = None) -> Textual:
    """An entry that names the format and a way to convert it."""
    return Textual(title, (), _refusal(title, way), mark=mark, fits=fits)


def refused_bytes(title: str, way: str, pattern: bytes, extensions: str = "") -> Binary:
    """The same for a binary format that starts with the pattern."""
    return Binary(
        title, (), _refusal(title, way), lambda head: re.match(pattern, head, re.DOTALL), extensions
    )


_EXPORT = "export the graph as GraphML"
_GEPHI = "open it in Gephi and export it as GraphML"
_NAUTY = "give the graph6 file that it was made from"
_PLANTRI = "run plantri with -g for graph6"
_HOUSE = "download the graphs as graph6"

TABLE = Textual("an edge list", ("edgelist", "csv"), general.read, tabular=True)
GRAPH6_TABLE = Textual(
    "graph6 with further columns",
    ("graph6",),
    graph6_table.read,
    mark=graph6_table.recognise,
    may_fit=graph6_table.may_fit,
)

# fmt: off
FORMATS: tuple[Binary | Textual, ...] = (
    Binary("planar_code", ("planar_code",), planar_code.read, planar_code.recognise,
           ".pc .plc .planar_code .planarcode"),
    refused_bytes("plantri's edge_code", _PLANTRI, rb">>edge_code"),
    refused_bytes("multi_code", _HOUSE, rb">>multi_code", ".multicode"),
    refused_bytes("a spreadsheet or an archive", "save it as CSV, or unpack it",
                  rb"PK\x03\x04|\xd0\xcf\x11\xe0|7z\xbc\xaf|Rar!\x1a|.{257}ustar[\0 ]"),
    refused_bytes("Zstandard", "unpack it with `zstd -d`", rb"\x28\xb5\x2f\xfd"),
    refused_bytes("a Python pickle", "load it in Python and save it as GraphML", rb"\x80[\2-\5]"),
    refused_bytes("a SageMath object", "save G.graph6_string()", rb"x\x9c.*[\0-\x08]"),
    refused_bytes("R data", "save it with igraph's write_graph as GraphML", rb"(RDX\d\n)?X\n\0"),
    refused_bytes("MATLAB data", "save the matrix as CSV", rb"MATLAB \d\.\d MAT-file"),
    refused_bytes("a NumPy array", "save it with numpy.savetxt", rb"\x93NUMPY"),
    refused_bytes("a picture", _EXPORT, rb"\x89PNG|%PDF-|%!PS-|\xff\xd8\xff"),

    Textual("graph6", ("graph6", "sparse6"), graph6_table.read, mark=graph6.recognise,
            extensions=".g6 .s6 .graph6 .sparse6"),
    Textual("Matrix Market", ("mtx",), matrix_market.read, mark=banner(matrix_market.BANNER)),
    Textual("KONECT", ("konect",), konect.read, mark=banner(konect.HEADER)),
    Textual("Pajek", ("pajek",), pajek.read, mark=starts(r"\*(vertices|network)\b")),
    Textual("GraphML", ("graphml",), graphml.GraphML.read, mark=xml.has_root("graphml"),
            extensions=".graphml"),
    Textual("GEXF", ("gexf",), gexf.GEXF.read, mark=xml.has_root("gexf"), extensions=".gexf"),
    refused("GXL", _EXPORT, xml.has_root("gxl")),
    refused("XGMML", _EXPORT, xml.has_root("graph")),
    refused("XML or HTML other than GraphML and GEXF", _EXPORT,
            starts(r"<(\?xml|!--|!DOCTYPE|html\b|svg\b)")),
    Textual("plantri's ASCII code", ("plantri",), plantri.read, mark=plantri.recognise),
    refused("Tulip's TLP", _GEPHI, starts(r'\(tlp "')),
    Textual("Newick", ("newick",), newick.read, mark=newick.recognise, extensions=".nwk .newick"),
    Textual("JSON", ("json",), node_link.read, mark=starts(r'(\[\s*)?\{\s*"[^"]*"\s*:', 3)),
    Textual("DIMACS", ("dimacs",), dimacs.read, mark=dimacs.recognise,
            extensions=".col .clq .dimacs"),
    Textual("showg's output", ("showg",), showg.read, mark=showg.recognise),
    Textual("DOT", ("dot",), dot.read, mark=dot.recognise),
    Textual("networkx's multiline adjacency lists", ("multiline_adjlist",), multiline.read,
            mark=multiline.recognise, extensions=".multiline_adjlist"),
    GRAPH6_TABLE,  # above the marks that wait for many lines of a pipe
    refused("Mathematica's notation", 'Export["g.g6", g] writes graph6',
            starts(r'(?-i:(\(\*.*\n)?(Graph\[\{|.*((Und|D)irectedEdge[\[\]]|SparseArray\[)))', 2)),
    Textual("GML", ("gml",), gml.read, extensions=".gml",
            mark=starts(r'(\w+\s+("[^"]*"|[-+]?[\d.]+(e[-+]?\d+)?)\s+)*graph\s*\[', 20)),
    refused("House of Graphs' invariant values", _HOUSE, lists.has_invariants),
    Textual("adjacency lists", ("adjlist",), general.read_lists, mark=lists.are_marked,
            extensions=".adjlist", tabular=True),
    Textual("adjacency matrices", ("matrix",), general.read_matrices, mark=matrix.are_several),

    refused("plantri's double code", _PLANTRI, starts(r"(?-i:(\d+( [A-~]+){2,} ?){2})$")),
    refused("dreadnaut's input", "nauty's `dretog` converts it",
            starts(r"(!.*\n)*(;n\d+d?g|n ?= ?\d+ +(\$ ?= ?\d+ +)?d? ?g\b)", 3)),
    refused("the text of nauty's multig, directg or vcolg", _NAUTY, showg.is_one_line_form),
    refused("the counts of nauty's listg -s", _NAUTY, starts(r"Graph \d+ has \d+ vertices and")),
    refused("Magma or Maple", _NAUTY, starts(r"\w+ *:= *(Graph *[<(]|Digraph *<|Matrix *\()")),
    refused("GAP", _NAUTY, starts(r"\w+ *:= *\[?\s*rec\(", 2)),
    refused("TSPLIB", "save the lines of its edge section alone",
            starts(r"(?-i:NAME *:.*\n(COMMENT *:.*\n)*TYPE *:)", 5)),
    refused("a tree decomposition", "give the graph that it decomposes",
            starts(r"(c\b.*\n)*s td \d+ \d+ \d+$", 5)),
    Textual("hMETIS", (), _refusal("a hypergraph", "give a graph"), extensions=".hgr"),
    refused("LEDA", "networkx's read_leda and write_graphml convert it", starts(r"LEDA\.GRAPH")),
    refused("GDF", _GEPHI, starts(r"(node|edge)def>")),
    refused("UCINET's DL", _GEPHI, starts(r"dl([\s,]+(n[rcm]?\s*=|format\b))", 2)),
    refused("Netdraw's VNA", _GEPHI, starts(r"\*(node|tie) (data|properties)")),
    refused("NEXUS", "save its trees as Newick", banner(r"#NEXUS\b")),
    refused("SteinLib's STP", "keep its E lines below a DIMACS line 'p edge N M'",
            starts(r"33D32945|SECTION (Comment|Graph)$")),
    refused("YAML", _EXPORT, banner(r"(--- )?(&\w+ )?!!python/|%YAML")),
    refused("Mermaid", "save its lines 'a --- b' as 'a b'",
            starts(r"(graph|flowchart) (T[DB]|LR|RL|BT);?\n.*(--|==)", 2)),
    refused("igraph's summary", "save the graph with write_graphml or write_graph",
            starts(r"(?-i:IGRAPH (\w+ )?[UD][N-][W-][B-] )")),
    refused("networkx's drawing in text", "save the graph with write_graphml",
            starts(r"[╙╟]── |\+-- .*\n\s*[L|]--", 2)),

    Textual("METIS", ("metis",), metis.read, fits=metis.fits, may_fit=metis.may_fit,
            extensions=".metis", hint=".graph"),
    Textual("TGF", ("tgf",), tgf.read, fits=tgf.fits, may_fit=tgf.may_fit, extensions=".tgf"),
    Textual("LGL", ("lgl",), lgl.read, may_fit=lgl.may_fit, extensions=".lgl"),
    Textual("several edges on a line", ("pairs",), general.read_pairs, fits=pairs.fit,
            may_fit=pairs.may_fit),
    refused("JSON or a Python literal", "save it as node-link JSON or as an edge list",
            fits=starts(r"""\{\s*(["'].*?["']|\d+|\(.*?\)):|[\[{]$|[\[{]\s*[\[({](.*[\])}]\s*,|"""
                        r"[\d. ]+\]$)")),
    refused("LaTeX", _EXPORT, fits=starts(r"\\(documentclass|begin)\b")),
    Textual("damaged graph6", (), graph6.read, fits=graph6.is_damaged),
    TABLE,
)
# fmt: on

NAMES = tuple(dict.fromkeys(name for format in FORMATS for name in format.names))
