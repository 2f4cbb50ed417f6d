"""What every reader shares: the caller's options, the notes it leaves, and its errors."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal, TypeAlias, get_args

from bcast.errors import InputError
from bcast.files import limits

Labels: TypeAlias = Literal["text", "number", "id"]
Lines: TypeAlias = Iterable[tuple[int, str]]
# A line number; in a binary file, a phrase; None for the file as a whole.
Place: TypeAlias = int | str | None

DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "\\t": "\t", "space": " "}


@dataclass(frozen=True, kw_only=True)
class Options:
    """The keywords of `read_graphs`. None leaves a choice to the reader."""

    format: str | None = None
    header: bool | None = None
    delimiter: str | None = None
    comments: bool | None = None
    labels: Labels | None = None
    encoding: str | None = None
    undirected: bool = False
    columns: str | Sequence[str | int] | None = None
    largest_component: bool = False
    drop_loops: bool = False

    @property
    def ends(self) -> list[str | int]:
        """The two `columns`, each as a heading or as a number from 1; or none."""
        given = self.columns.split(",") if isinstance(self.columns, str) else self.columns or ()
        return [int(x) if x.isdecimal() else x for x in (str(x).strip()[:200] for x in given)]

    def __post_init__(self) -> None:
        if self.columns is not None and not len(self.ends) == len({*self.ends} - {0, ""}) == 2:
            raise InputError("the columns must be two headings or numbers from 1, as in 2,3")
        if self.labels not in (None, *get_args(Labels)):
            allowed = ", ".join(get_args(Labels))
            raise InputError(f"labels must be one of {allowed}, not {self.labels!r}")
        if self.delimiter is not None and len(DELIMITERS.get(self.delimiter, self.delimiter)) != 1:
            raise InputError("the delimiter must be one character, comma, semicolon, tab or space")
        try:
            "".encode(self.encoding or "utf-8")
        except (LookupError, ValueError):
            raise InputError(f"{self.encoding!r} is not a known text encoding") from None


class Fault(InputError):
    """Something wrong at a place in a file. `reader` adds the name of the file."""

    def __init__(self, place: Place, message: str) -> None:
        super().__init__(message)
        self.place = place


class Doubt(Fault):
    """A place with more than one reading. The message names them.

    `choices` maps an option, as it is typed, to what it does. `advice` adds to the message those
    that turn out to give a graph.
    """

    def __init__(self, place: Place, message: str, choices: Mapping[str, str]) -> None:
        super().__init__(place, message)
        self.choices = choices


@dataclass
class Context:
    """One reading of one file."""

    name: str
    options: Options
    _waiting: list[str] = field(default_factory=list)
    _said: set[str] = field(default_factory=set)
    _characters: int = 0
    _lines: int = 0

    def note(self, place: Place, message: str) -> None:
        """Record an assumption, once a file."""
        if message not in self._said:
            self._said.add(message)
            self._waiting.append(f"{locate(self.name, place)}: {message}")

    def spend(self, place: Place, characters: int, lines: int) -> None:
        """Count input towards the limits on one graph."""
        self._characters += characters
        self._lines += lines
        if self._characters > limits.GRAPH_CHARACTERS:
            limit = f"{limits.GRAPH_CHARACTERS:,} characters"
        elif self._lines > limits.GRAPH_LINES:
            limit = f"{limits.GRAPH_LINES:,} lines"
        else:
            return
        raise Fault(place, f"the input for one graph is past the limit of {limit}")

    def for_part(self) -> "Context":
        """A context for graphs that are read later. It takes the waiting notes along."""
        return Context(self.name, self.options, self.end_graph(), self._said)

    @contextmanager
    def named(self) -> Iterator[None]:
        """Put the file's name before what a reader raises."""
        try:
            yield
        except Fault as fault:
            raise InputError(f"{locate(self.name, fault.place)}: {fault}") from None
        except MemoryError:
            raise InputError(f"{self.name}: the graph does not fit into the memory") from None

    def end_graph(self) -> list[str]:
        """Start the count for the next graph, and hand over the notes on this one."""
        self._characters = self._lines = 0
        notes, self._waiting = self._waiting, []
        return notes


def locate(name: str, place: Place) -> str:
    """A file and a place in it, as messages spell them."""
    if place is None:
        return name
    return f"{name}, line {place}" if isinstance(place, int) else f"{name}, {place}"


def quote(text: object) -> str:
    """A piece of a file, short and safe enough for a one-line message."""
    return repr(text[:40] + "..." if isinstance(text, str) and len(text) > 43 else text)
