"""Open a file or stream, choose its reader, and put the file's name on what that reader says."""

import os
import warnings
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import IO, TypeAlias, cast

from bcast.definitions import Graph
from bcast.errors import InputError
from bcast.files import choice, decoding, source
from bcast.files.builder import Portion
from bcast.files.context import Context, Fault, Labels, Options
from bcast.files.formats import TABLE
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
    columns: str | Sequence[str | int] | None = None,
    largest_component: bool = False,
    drop_loops: bool = False,
) -> Iterator[Graph]:
    """The simple undirected graphs in a file, one at a time, with the file's own labels.

    An assumption, such as an ignored column of weights, is a UserWarning, and so is what is left
    out. The keywords settle what the file leaves open, like the options of `bcast solve`.

    Args:
        source: a path or an open file.
        format: a name that `--format` takes, such as "graph6", "edgelist", "adjlist" or "dot".
        header: whether the first row of a table is something other than data.
        delimiter: the character between the columns of a table.
        comments: whether `#` starts a comment in a table.
        labels: compare labels as "text" or as a "number"; "id" takes the ids of declared nodes.
        encoding: the text encoding.
        undirected: read arcs as edges.
        columns: the two ends in a table, each by its heading or its number from 1.
        largest_component: keep only the component with the most vertices, the first if they tie.
        drop_loops: leave loops out, where they are otherwise an error.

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
    keywords = {name: value for name, value in locals().items() if name != "source"}
    choice.named(format)  # a wrong name is refused at the call, not at the first graph
    return _graphs(source, Options(**keywords))


def _graphs(file: File, options: Options) -> Iterator[Graph]:
    for record in chain.from_iterable(portions(file, options)):
        if options.largest_component and record.numbered.order:
            record.require_connected()
        for note in record.notes + record.omissions():
            warnings.warn(note, stacklevel=2)
        yield record.graph


def portions(file: File, options: Options) -> Iterator[Portion]:
    """The graphs, in portions that can be sent to another process. Having none is an error."""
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
    if isinstance(file.read(0), str):
        blocks = decoding.of_text(cast(IO[str], file), context)
    else:
        data = source.unpacked(cast(IO[bytes], file))
        if format := choice.of_bytes(data.head, context):
            return format.read(data, context)
        blocks = decoding.of_bytes(data, context)
    text = Text(blocks)
    textual = choice.of_text(text, context)
    if context.options.columns and textual is not TABLE:
        raise Fault(None, f"--columns is for tables of edges, and this is read as {textual.title}")
    return textual.read(text, context)
