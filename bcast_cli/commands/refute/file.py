"""`bcast refute` on the graphs of a file. The result does not depend on the number of workers."""

from collections import Counter
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from itertools import chain

from bcast.errors import BcastError, InputError
from bcast.files.context import Options
from bcast_cli.shared import graph_input
from bcast_cli.shared.terminal import Count, say
from checks.conjecture.expression import Statement
from checks.conjecture.search import Search, Size
from checks.processes import stream


@dataclass
class Tried:
    """A search on a batch, up to the graph that gave an `error`."""

    search: Search
    read: int = 0  # graphs
    notes: list[str] = field(default_factory=list)
    left_out: Counter[str] = field(default_factory=Counter)
    first: str | None = None  # where its first counterexample is
    error: BcastError | None = None


def try_file(
    search: Search,
    file: str,
    options: Options,
    up_to: int | None,
    jobs: int | None,
    left_out: Counter[str],
) -> None:
    """Run the search, and add to `left_out` what the options leave out of all graphs."""
    source = graph_input.Input(file, options)
    work = partial(_try_all, search.statement, search.hypothesis, up_to)
    results = stream.in_workers(work, lambda: search.ceiling, source.portions, jobs)

    def count_in(tried: Tried) -> None:
        source.tell(tried.notes)
        left_out.update(tried.left_out)
        if tried.first and search.counterexample is None:
            say(f"{tried.first} is a counterexample; reading on for a smaller one")
        search.add(tried.search)
        count.add(tried.read)
        if tried.error:
            raise tried.error

    try:
        with Count() as count, closing(results):
            for portion in stream.opening(source.portions, jobs):
                count_in(work(search.ceiling, [portion]))
            for tried in results:
                count_in(tried)
    except InputError as error:
        if file == "-" and "is not connected" in str(error):
            raise InputError(f"{error}; nauty's geng takes -c for connected graphs") from None
        raise


def _try_all(
    statement: Statement,
    hypothesis: Statement | None,
    up_to: int | None,
    below: Size | None,
    batch: stream.Batch,
) -> Tried:
    search = Search(statement, hypothesis, below=below)
    tried = Tried(search)
    try:
        for record in chain.from_iterable(batch):
            record.require_connected()
            tried.read += 1
            tried.notes += record.notes
            if record.left_out:
                tried.left_out += record.left_out
            if up_to is None or record.numbered.order <= up_to:
                try:
                    search.try_on(record.numbered)
                except BcastError as error:
                    raise record.locate(error) from None
                if search.counterexample is not None and not tried.first:
                    tried.first = record.where
    except BcastError as error:
        tried.error = error
    return tried
