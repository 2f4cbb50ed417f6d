"""`bcast refute` on the graphs of a file. The result does not depend on the number of workers."""

from dataclasses import dataclass
from functools import partial

from bcast.errors import BcastError
from bcast.files.builder import Record
from bcast_cli.shared.graph_input import Input
from bcast_cli.shared.terminal import Progress, say
from checks.conjecture.evidence import Evidence, Size
from checks.conjecture.expression import Statement


@dataclass
class _Trying:
    """Tries the statement on the graphs with at most `up_to` vertices."""

    evidence: Evidence
    up_to: int | None
    first: str | None = None  # where its first counterexample is

    def take(self, record: Record) -> None:
        if self.up_to is None or record.numbered.order <= self.up_to:
            try:
                self.evidence.try_on(record.numbered)
            except BcastError as error:
                raise record.locate(error) from None
            if self.evidence.counterexample is not None and not self.first:
                self.first = record.where


def try_file(evidence: Evidence, source: Input, up_to: int | None, jobs: int | None) -> None:
    """Add the graphs of the source to the search."""
    here, told = _Trying(evidence, up_to), False

    def tell(task: _Trying) -> None:
        nonlocal told
        if task.first and not told:
            say(f"{task.first} is a counterexample; reading on for a smaller one")
            told = True
        progress.advance(source.count)

    with Progress("graphs") as progress:
        for record in source.graphs(jobs):
            here.take(record)
            tell(here)
        new_task = partial(_new_task, evidence.statement, evidence.hypothesis, up_to)
        for task in source.in_workers(new_task, lambda: evidence.ceiling, jobs):
            evidence.add(task.evidence)
            tell(task)


def _new_task(
    statement: Statement, hypothesis: Statement | None, up_to: int | None, below: Size | None
) -> _Trying:
    return _Trying(Evidence(statement, hypothesis, below=below), up_to)
