"""Choose among the readings of a table: adjacency lists, a matrix, pairs, or an edge list."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from bcast.files.advice import advised
from bcast.files.builder import Record
from bcast.files.context import Context, Lines
from bcast.files.table import edge_list, lists, matrix, pairs, plain
from bcast.files.table.rows import split
from bcast.files.text import Text


def read(text: Text, context: Context) -> Iterator[Record]:
    """The one graph in the table, unless the table is empty."""
    record = plain.read(text.hold(), context)
    yield from [record] if record else advised(partial(attempt, text), context)


def read_lists(text: Text, context: Context) -> Iterator[Record]:
    """Adjacency lists, of one graph or of several."""
    for block in lists.blocks(text):
        yield from advised(partial(attempt, block, format="adjlist"), context)


def read_matrices(text: Text, context: Context) -> Iterator[Record]:
    """One adjacency matrix, or several."""
    for block in matrix.blocks(text) if matrix.are_several(text) else [text.hold()]:
        yield from advised(partial(attempt, block, format="matrix"), context)


def read_pairs(text: Text, context: Context) -> Iterator[Record]:
    """Any number of edges on a line."""
    yield from advised(partial(attempt, text.hold(), format="pairs"), context)


def attempt(lines: Lines, context: Context, format: str | None = None) -> Iterator[Record]:
    """The graph in the lines, or a `Doubt`. They must bear being read more than once."""
    format = "edgelist" if context.options.columns else format or context.options.format
    if format == "pairs":
        yield pairs.read(lines, context)
        return
    # The first comment of networkx is a command, which may look like data.
    by_networkx = lists.by_networkx(lines)
    if not (rows := split(islice(lines, 3 if by_networkx else 0, None), context)):
        return
    if format == "adjlist" or (format is None and lists.has_colons(rows)):
        yield lists.read(rows, context, is_complete=by_networkx)
    elif format in (None, "matrix") and (record := matrix.read(rows, context, bool(format))):
        yield record
    else:
        yield edge_list.read(rows, context, lines)
