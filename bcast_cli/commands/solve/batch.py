"""What a worker of `bcast solve` does with a batch of graphs."""

from dataclasses import dataclass, field
from itertools import chain

from bcast.errors import BcastError, UnfinishedError
from bcast.solvers.choose import solve_numbered
from bcast.solvers.solution import Solution
from bcast_cli.shared.answers import Question
from checks.processes.stream import Batch


@dataclass
class Answered:
    """The answers for a batch, up to the graph that gave an `error`."""

    lines: list[str] = field(default_factory=list)  # an entry for each graph
    notes: list[str] = field(default_factory=list)
    omissions: list[str] = field(default_factory=list)
    unfinished: int = 0
    error: BcastError | None = None


def answer_all(question: Question, batch: Batch) -> Answered:
    done = Answered()
    reports: list[Solution] = []
    try:
        for record in chain.from_iterable(batch):
            record.require_connected()
            done.notes += record.notes
            done.omissions += record.omissions()
            reports.clear()
            try:
                found = solve_numbered(
                    record.numbered, question.method, question.time_limit, reports.append
                )
                alpha = question.alpha_of(record)
            except BcastError as error:
                if isinstance(error, UnfinishedError) and reports:
                    done.lines.append(question.answer(record, reports[-1], stopped="stopped"))
                raise record.locate(error) from None
            done.lines.append(question.answer(record, found, alpha))
            done.unfinished += not question.is_settled(found, alpha)
    except BcastError as error:
        done.error = error
    return done
