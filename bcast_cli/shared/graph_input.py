"""The input of `solve`, `refute` and `reduce`: its options, and its graphs one at a time."""

import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import wraps
from inspect import Parameter, Signature, signature
from itertools import chain
from typing import IO, Annotated, Any

import typer

from bcast.errors import BcastError, InputError
from bcast.files import context
from bcast.files.builder import Portion, Record
from bcast.files.formats import NAMES
from bcast.files.reader import portions
from bcast_cli.shared.terminal import say

_PLACE = re.compile(r", line \d+: ")


def _known_format(name: str | None) -> str | None:
    if name is not None and name.lower() not in NAMES:
        raise typer.BadParameter(f"{name!r} is not one of {', '.join(NAMES)}.")
    return name and name.lower()


File = Annotated[
    str, typer.Argument(metavar="FILE", help="A file of graphs, or - for standard input.")
]
_COLUMNS = "The two ends of an edge in a table, by heading or by number from 1."
_LABELS = "text: 1 and 01 differ. number: they are equal. id: use ids, not labels."


def _flag(names: str, help: str) -> Any:
    return Annotated[bool | None, typer.Option(names, help=help)]


def _text(metavar: str, help: str, callback: Callable[..., Any] | None = None) -> Any:
    return Annotated[str | None, typer.Option(metavar=metavar, help=help, callback=callback)]


# The command line's form of each field of `Options`.
_OPTIONS = {
    "format": _text("NAME", f"One of {', '.join(NAMES)}.", _known_format),
    "columns": _text("A,B", _COLUMNS),
    "header": _flag(
        "--header/--no-header", "Whether a table's first row is a header, title or counts."
    ),
    "delimiter": _text("CHAR", "A character, or comma, semicolon, tab or space."),
    "comments": _flag("--comments/--no-comments", "Whether # starts a comment in a table."),
    "labels": Annotated[context.Labels | None, typer.Option(metavar="KIND", help=_LABELS)],
    "encoding": _text("NAME", "Such as cp1251 or shift_jis."),
    "undirected": _flag("--undirected", "Read a directed graph's arcs as edges."),
    "largest_component": _flag("--largest-component", "Keep only the largest component."),
    "drop_loops": _flag("--drop-loops", "Leave loops out."),
}


def with_options(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the options for reading graphs. They reach it as its parameter `options`."""

    @wraps(command)
    def run(**arguments: Any) -> None:
        given = {name: value for name in _OPTIONS if (value := arguments.pop(name)) is not None}
        command(**arguments, options=context.Options(**given))

    own = [each for each in signature(command).parameters.values() if each.name != "options"]
    added = [
        Parameter(name, Parameter.KEYWORD_ONLY, default=None, annotation=kind)
        for name, kind in _OPTIONS.items()
    ]
    run.__signature__ = Signature([*own, *added])  # type: ignore[attr-defined]
    return run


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
            self.tell(record.notes, record.omissions())
            yield record

    def tell(self, notes: list[str], omissions: Iterable[str] = ()) -> None:
        """Say each note once, though several workers may have left it, and every omission."""
        for note in notes:
            if (message := _PLACE.split(note, maxsplit=1)[-1]) not in self._said:
                self._said.add(message)
                say(f"bcast: note: {note}")
        for note in omissions:
            say(f"bcast: note: {note}")


@contextmanager
def located(record: Record) -> Iterator[None]:
    """Put the file and line before the message of an error about this graph."""
    try:
        yield
    except BcastError as error:
        raise record.locate(error) from None


def _unbuffered_stdin() -> IO[bytes]:
    """Python cannot exit while a thread waits inside the buffer of standard input."""
    return getattr(sys.stdin.buffer, "raw", sys.stdin.buffer)
