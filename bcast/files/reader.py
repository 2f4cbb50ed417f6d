"""Open a file or stream, choose its reader, and put the file's name on what that reader says."""

import os
import warnings
from collections.abc import Iterator
from itertools import chain
from typing import IO, TypeAlias, cast

from bcast.definitions import Graph
from bcast.errors import InputError
from bcast.files import choice, decoding, source
from bcast.files.builder import Portion, Record
from bcast.files.context import Context, Fault, Labels, Options
from bcast.files.text import Text

File: TypeAlias = str | os.PathLike[str] | IO[bytes] | IO[str]


def read_graphs(
    source: File,
    *,
    format: str | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    comments: bool | None = None,
    labels: Labels | None = None,
    encoding: str | None = None,
    undirected: bool = False,
) -> Iterator[Graph]:
    """The simple undirected graphs in a file, one at a time, with the file's own labels.

    An assumption, such as an ignored column of weights, is reported as a UserWarning. The keywords
    settle what the file leaves open, like the options of `bcast solve`.

    Args:
        source: a path or an open file.
        format: a name that `--format` takes, such as "graph6", "edgelist", "adjlist" or "dot".
        header: whether the first row of a table is something other than data.
        delimiter: the character between the columns of a table.
        comments: whether `#` starts a comment in a table.
        labels: compare labels as "text" or as a "number"; "id" takes the ids of declared nodes.
        encoding: the text encoding.
        undirected: read arcs as edges.

    Returns:
        An iterator over networkx graphs. The file is read as the iterator advances.

    Raises:
        InputError: the file is damaged, ambiguous or too long. The message names the line.
        OSError: the file cannot be opened.

    >>> from io import StringIO
    >>> [G] = read_graphs(StringIO("from,to\\nUlm,Bonn\\nBonn,Köln\\n"))
    >>> list(G.edges)
    [('Ulm', 'Bonn'), ('Bonn', 'Köln')]
    """
    options = Options(
        format=format,
        header=header,
        delimiter=delimiter,
        comments=comments,
        labels=labels,
        encoding=encoding,
        undirected=undirected,
    )
    choice.named(format)  # a wrong name is refused at the call, not at the first graph
    return _graphs(records(source, options))


def _graphs(found: Iterator[Record]) -> Iterator[Graph]:
    for record in found:
        for note in record.notes:
            warnings.warn(note, stacklevel=2)
        yield record.graph


def records(file: File, options: Options) -> Iterator[Record]:
    """Each graph with its place and its notes. An input without a graph is an error."""
    return chain.from_iterable(portions(file, options))


def portions(file: File, options: Options) -> Iterator[Portion]:
    """The same in portions, each of which can be sent to another process."""
    if isinstance(file, str | os.PathLike):
        with open(file, "rb") as stream:
            yield from portions(stream, options)
        return
    if not hasattr(file, "read"):
        raise InputError(f"expected a path or an open file, got {type(file).__name__}")
    name = getattr(file, "name", None)
    context = Context(name if isinstance(name, str) and name else "<stream>", options)
    empty = True
    with context.named():
        for found in _read(file, context):
            empty = False
            yield found
        if empty:
            raise Fault(None, "there is no graph in it")


def _read(file: IO[bytes] | IO[str], context: Context) -> Iterator[Portion]:
    if decoding.is_text(file):
        blocks = decoding.of_text(cast(IO[str], file), context)
    else:
        data = source.unpacked(cast(IO[bytes], file))
        if format := choice.of_bytes(data.head, context):
            return format.read(data, context)
        blocks = decoding.of_bytes(data, context)
    text = Text(blocks)
    return choice.of_text(text, context).read(text, context)
