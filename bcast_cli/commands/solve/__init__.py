"""`bcast solve`: α_b and an optimal broadcast for each graph in a file."""

import gc
import sys
import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from bcast.errors import InputError, UnfinishedError
from bcast.files.builder import Record
from bcast.files.context import Options
from bcast.solvers import choose
from bcast.solvers.solution import Solution
from bcast_cli.commands.solve.batch import answer_all
from bcast_cli.commands.solve.certificate import CertificateFile
from bcast_cli.commands.solve.html import Page
from bcast_cli.commands.solve.progress import Watch
from bcast_cli.shared import graph_input
from bcast_cli.shared.answers import Question
from bcast_cli.shared.terminal import Count
from checks.processes import stream

GARBAGE = 100_000  # new objects, after which garbage is collected between two graphs


def _positive(seconds: float | None) -> float | None:
    if seconds is not None and not seconds > 0:
        raise typer.BadParameter("it must be a positive number of seconds")
    return seconds


@graph_input.with_options
def solve(
    file: graph_input.File,
    method: Annotated[
        choose.Method,
        typer.Option(
            metavar="NAME",
            help="auto, tree (the fast recurrence), branch (for small graphs), treewidth (for "
            "graphs near a tree), exact (a linear program, then CP-SAT), paper (the paper's DP, "
            "tiny trees only) or brute.",
        ),
    ] = "auto",
    time_limit: Annotated[
        float | None,
        typer.Option(
            metavar="SECONDS",
            callback=_positive,
            help="Stop a search after this long on a graph, and show the bounds.",
        ),
    ] = None,
    alpha: Annotated[
        bool, typer.Option("--alpha", help="Also compute the independence number α.")
    ] = False,
    jobs: stream.Jobs = None,
    json: Annotated[
        bool, typer.Option("--json", help="Write one line of JSON for each graph.")
    ] = False,
    html: Annotated[
        Path | None,
        typer.Option(metavar="OUT", help="Also write a web page that draws each broadcast."),
    ] = None,
    certificate: Annotated[
        Path | None,
        typer.Option(metavar="OUT", help="Also write a proof of the bounds for `bcast certify`."),
    ] = None,
    *,
    options: Options,
) -> None:
    """Compute α_b and an optimal broadcast for each graph in a file."""
    page = Page(html, file) if html else None
    proof = CertificateFile(certificate, file) if certificate else None
    if html and proof and proof.target == html.resolve():
        raise InputError("--html and --certificate name the same file")
    share = time_limit / 2 if proof and time_limit else time_limit
    question = Question(method, share, alpha, json, sys.stdout.encoding)
    source = graph_input.Input(file, options)
    here = stream.opening(source.portions, 1 if page or proof else jobs)
    records = _collecting_between(source.connected_graphs(here))
    unfinished = 0
    with Count(shown=not sys.stdout.isatty()) as count:
        for record in proof.only_graph(records) if proof else records:
            start = time.monotonic()
            solution, is_settled = _solve_and_print(record, question)
            if proof:
                left = time_limit and max(time_limit - (time.monotonic() - start), time_limit / 2)
                proof.write(record, solution, left)
            if page:
                page.add(record, solution)
            count.add(1)
            unfinished += not is_settled
        unfinished += _solve_the_rest(source, question, jobs, count)
    if page:
        page.write()
    if unfinished:
        graphs = f"{count.graphs} graph{'s' * (count.graphs > 1)}"
        raise UnfinishedError(f"the time limit ended on {unfinished} of {graphs}")


def _solve_the_rest(
    source: graph_input.Input, question: Question, jobs: int | None, count: Count
) -> int:
    """By workers. Returns on how many graphs the time limit ended."""
    unfinished = 0
    with closing(stream.in_workers(answer_all, lambda: question, source.portions, jobs)) as results:
        for done in results:
            source.tell(done.notes, done.omissions)
            print("".join(f"{line}\n" for line in done.lines), end="", flush=True)
            if done.error:
                raise done.error
            count.add(len(done.lines))
            unfinished += done.unfinished
    return unfinished


def _collecting_between(records: Iterator[Record]) -> Iterator[Record]:
    """Collect garbage only between graphs. Python would walk a huge graph again and again."""
    gc.disable()
    try:
        for i, record in enumerate(records):
            if i > 0 and gc.get_count()[0] > GARBAGE:
                gc.collect()
            yield record
    finally:
        gc.freeze()  # or the next allocation would start that walk after all
        gc.enable()


def _solve_and_print(record: Record, question: Question) -> tuple[Solution, bool]:
    """The solution, and whether all is settled. On Ctrl-C this first prints what is known."""
    watch = Watch(record.where, record.numbered.order)
    try:
        with graph_input.located(record), watch:
            watch.latest = solution = choose.solve_numbered(
                record.numbered, question.method, question.time_limit, watch.update
            )
            alpha = question.alpha_of(record)
    except (KeyboardInterrupt, UnfinishedError) as stop:
        if watch.latest:
            stopped = "interrupted" if isinstance(stop, KeyboardInterrupt) else "stopped"
            print(question.answer(record, watch.latest, stopped=stopped), flush=True)
        raise
    print(question.answer(record, solution, alpha), flush=True)
    return solution, question.is_settled(solution, alpha)
