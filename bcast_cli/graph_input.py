"""The input of `solve`, `refute` and `reduce`: its options, and its graphs one at a time."""

import re
import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import IO, Annotated

import typer

from bcast.errors import InputError
from bcast.files import context
from bcast.files.builder import Portion, Record
from bcast.files.formats import NAMES
from bcast.files.reader import portions
from bcast_cli.terminal import say

_PLACE = re.compile(r", line \d+: ")


def _known_format(name: str | None) -> str | None:
    if name is not None and name.lower() not in NAMES:
        raise typer.BadParameter(f"{name!r} is not one of {', '.join(NAMES)}.")
    return name and name.lower()


File = Annotated[
    str, typer.Argument(metavar="FILE", help="A file of graphs, or - for standard input.")
]
Format = Annotated[
    str | None,
    typer.Option(metavar="NAME", callback=_known_format, help=f"One of {', '.join(NAMES)}."),
]
Header = Annotated[
    bool | None,
    typer.Option(
        "--header/--no-header", help="Whether a table's first row is a header, title or counts."
    ),
]
Delimiter = Annotated[
    str | None,
    typer.Option(metavar="CHAR", help="A character, or comma, semicolon, tab or space."),
]
Comments = Annotated[
    bool | None,
    typer.Option("--comments/--no-comments", help="Whether # starts a comment in a table."),
]
Labels = Annotated[
    context.Labels | None,
    typer.Option(
        metavar="KIND",
        help="text: 1 and 01 differ. number: they are equal. id: use ids, not labels.",
    ),
]
Encoding = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="Such as cp1251 or shift_jis."),
]
Undirected = Annotated[
    bool,
    typer.Option("--undirected", help="Read a directed graph's arcs as edges."),
]


class Input:
    """The graphs of a file or of standard input, in `portions`. Notes go to stderr."""

    def __init__(self, file: str, options: context.Options) -> None:
        if file == "-" and sys.stdin is None:
            raise InputError("standard input is closed")
        if file == "-" and sys.stdin.isatty():
            say("bcast: reading graphs from the keyboard; end with Ctrl-D")
        self.portions = portions(_unbuffered_stdin() if file == "-" else file, options)
        self._said: set[str] = set()

    def connected_graphs(self, among: Iterable[Portion] | None = None) -> Iterator[Record]:
        """Each graph as it arrives, once it is known to be connected."""
        for record in chain.from_iterable(among or self.portions):
            record.require_connected()
            self.tell(record.notes)
            yield record

    def tell(self, notes: list[str]) -> None:
        """Say each note once, though several workers may have left it."""
        for note in notes:
            if (message := _PLACE.split(note, maxsplit=1)[-1]) not in self._said:
                self._said.add(message)
                say(f"bcast: note: {note}")


def _unbuffered_stdin() -> IO[bytes]:
    """Python cannot exit while a thread waits inside the buffer of standard input."""
    return getattr(sys.stdin.buffer, "raw", sys.stdin.buffer)
