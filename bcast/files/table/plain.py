"""A long edge list of nothing but natural numbers, read without a `Row` for each line.

It gives what `edge_list` would, but much sooner. Whatever might need a note or a question is
left to that reader.
"""

import re

from bcast.files.builder import Record
from bcast.files.context import Context
from bcast.files.text import Text
from bcast.graph import NumberedGraph

MIN_ROWS = 1000

_NATURAL = r"(?:0|[1-9][0-9]{0,17})"
_FIRST_ROW = re.compile(rf"{_NATURAL}([ \t,]){_NATURAL}( \{{\}})?").fullmatch  # {} is networkx's


def read(text: Text, context: Context) -> Record | None:
    """The graph in a text that is held, if it is such a list of a simple connected graph."""
    options = context.options
    is_told = options.header or options.delimiter or options.labels or options.columns
    if is_told or options.format not in (None, "edgelist"):
        return None
    if not (first := _FIRST_ROW(text.first)) or (first[2] and first[1] != " "):
        return None
    row = _NATURAL + first[1] + _NATURAL + re.escape(first[2] or "")
    is_plain = re.compile(rf"{row}(?:\n{row})*+").fullmatch
    number: dict[int, int] = {}
    ends: list[int] = []
    for _, block in text.blocks():
        if not is_plain(block):
            return None
        labels = map(int, block.replace(",", " ").replace("{}", "").split())
        ends += [number.setdefault(label, len(number)) for label in labels]
    graph = NumberedGraph(list(number), ends)
    may_be_counts = graph.labels[0] >= graph.order - 2
    if (
        graph.size < MIN_ROWS
        or may_be_counts
        or not graph.is_simple()
        or graph.first_unreachable() is not None
    ):
        return None
    return Record(graph, context, 1, context.end_graph())
