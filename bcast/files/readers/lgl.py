"""LGL, as igraph writes it: a line `# VERTEX`, then a line `NEIGHBOUR [WEIGHT]` for each edge.

With weights it looks like an edge list with comments.
"""

import re
from collections.abc import Iterator

from bcast.files.builder import Record
from bcast.files.context import Context, Fault, quote
from bcast.files.declared import Declared
from bcast.files.labels import is_number
from bcast.files.text import Text

_head = re.compile(r"# (\S+)").fullmatch
_may_be_graph6 = re.compile(r"[:?-`~][?-~]+").fullmatch


def may_fit(text: Text) -> bool:
    """Whether the file is valid, and its heads are like its other labels, and so no comments."""
    if not _head(text.first):
        return False
    try:
        graph = _graph(text)
    except Fault:
        return False
    pairs = {frozenset(edge[:2]) for edge in graph.edges}
    if not pairs or len(pairs) < len(graph.edges) or any(len(pair) < 2 for pair in pairs):
        return False
    if not graph.edge_data and all(_may_be_graph6(edge[1]) for edge in graph.edges):
        return False  # damaged graph6 below a comment
    heads = {_kind(edge[0]) for edge in graph.edges}
    neighbours = {_kind(edge[1]) for edge in graph.edges}
    is_table = "row" in neighbours and ("row" not in heads or not text.has(r"\n# "))
    return not heads.isdisjoint(neighbours) and not is_table


def _kind(label: str) -> str:
    return "number" if is_number(label) else "row" if re.search("[,;|]", label) else "word"


def read(text: Text, context: Context) -> Iterator[Record]:
    """The graph."""
    yield _graph(text).build(context)


def _graph(text: Text) -> Declared:
    graph, head = Declared(1), ""
    for number, line in text.hold():
        match line.split():
            case []:
                pass
            case ["#", head]:
                graph.nodes.setdefault(head, number)
            case [end, *weight] if head and len(weight) < 2 and all(map(is_number, weight)):
                graph.nodes.setdefault(end, number)
                graph.edge(head, end, number, False)
                if weight:
                    graph.edge_data.setdefault("weight", number)
            case _:
                raise Fault(number, f"expected '# vertex' or a neighbour, found {quote(line)}")
    return graph
