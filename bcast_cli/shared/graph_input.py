"""The graphs of a file or of standard input, for `solve`, `refute` and `reduce`.

A command takes the first graphs in its own process, by `Input.graphs`. If the stream is long,
`Input.in_workers` then gives the others to worker processes.
"""

import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from typing import IO, Protocol, TypeVar

from bcast.errors import BcastError, InputError
from bcast.files.builder import Portion, Record
from bcast.files.context import Options
from bcast.files.reader import portions
from bcast_cli.shared.terminal import say
from checks.processes import stream

_PLACE = re.compile(r", line \d+: ")


class Task(Protocol):
    """What a command does with each graph. A worker sends it back with what it has collected."""

    def take(self, record: Record) -> None: ...


T = TypeVar("T", bound=Task)


@dataclass
class _Notes:
    """What there is to say about some graphs, besides their answers."""

    assumed: list[str] = field(default_factory=list)
    omissions: list[str] = field(default_factory=list)
    left_out: Counter[str] = field(default_factory=Counter)
    graphs: int = 0

    def add(self, record: Record) -> None:
        record.require_connected()
        self.graphs += 1
        self.assumed += record.notes
        if record.left_out:
            self.omissions += record.omissions()
            self.left_out += record.left_out


class Input:
    """Notes go to stderr. `count` and `left_out` add up the graphs that were read so far."""

    def __init__(self, file: str, options: Options, *, each_omission: bool = True) -> None:
        if file == "-" and sys.stdin is None:
            raise InputError("standard input is closed")
        if file == "-" and sys.stdin.isatty():
            say("bcast: reading graphs from the keyboard; end with Ctrl-D")
        self._portions = portions(_unbuffered_stdin() if file == "-" else file, options)
        self._each_omission, self._said = each_omission, set[str]()
        self.count, self.left_out = 0, Counter[str]()

    def graphs(self, jobs: int | None = 1) -> Iterator[Record]:
        """Each connected graph as it arrives. With several jobs, only the first ones."""
        for record in chain.from_iterable(stream.first_portions(self._portions, jobs)):
            (notes := _Notes()).add(record)
            self._tell(notes)
            yield record

    def in_workers(
        self,
        new_task: Callable[[stream.Setting], T],
        setting: Callable[[], stream.Setting],
        jobs: int | None,
    ) -> Iterator[T]:
        """For each batch of the remaining graphs, a `new_task(setting())` that has taken them."""
        results = stream.in_workers(partial(_work, new_task), setting, self._portions, jobs)
        with closing(results):
            for task, notes, error in results:
                self._tell(notes)
                yield task
                if error:
                    raise error

    def _tell(self, notes: _Notes) -> None:
        """Say each assumption once, although several workers may have made it."""
        self.count += notes.graphs
        self.left_out.update(notes.left_out)
        for note in notes.assumed:
            if (message := _PLACE.split(note, maxsplit=1)[-1]) not in self._said:
                self._said.add(message)
                say(f"bcast: note: {note}")
        for note in notes.omissions if self._each_omission else ():
            say(f"bcast: note: {note}")


def _work(
    new_task: Callable[[stream.Setting], T], setting: stream.Setting, batch: Iterable[Portion]
) -> tuple[T, _Notes, BcastError | None]:
    """This runs in a worker. After an error, the answers before it are still sent back."""
    task, notes = new_task(setting), _Notes()
    try:
        for record in chain.from_iterable(batch):
            notes.add(record)
            task.take(record)
    except BcastError as error:
        return task, notes, error
    return task, notes, None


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
