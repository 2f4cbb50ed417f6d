"""`bcast solve`: α_b and an optimal broadcast for each graph in a file."""

import gc
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from bcast.errors import InputError, UnfinishedError
from bcast.files.builder import Record
from bcast.files.components import counted
from bcast.files.context import Options
from bcast.solvers import choose
from bcast_cli.commands.solve.certificate import CertificateFile
from bcast_cli.commands.solve.html import Page
from bcast_cli.commands.solve.task import Solving
from bcast_cli.shared.answers import Question
from bcast_cli.shared.graph_input import Input
from bcast_cli.shared.options import File, Jobs, with_options
from bcast_cli.shared.terminal import Progress

GARBAGE = 100_000  # new objects, after which garbage is collected between two graphs


def _positive(seconds: float | None) -> float | None:
    if seconds is not None and not seconds > 0:
        raise typer.BadParameter("it must be a positive number of seconds")
    return seconds


@with_options
def solve(
    file: File,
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
    jobs: Jobs = None,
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
    source, here = Input(file, options), Solving(question, in_worker=False)
    records = _collecting_between(source.graphs(1 if page or proof else jobs))
    with Progress("graphs", shown=not sys.stdout.isatty()) as progress:
        for record in proof.only_graph(records) if proof else records:
            start = time.monotonic()
            solution = here.solve(record)
            if proof:
                left = time_limit and max(time_limit - (time.monotonic() - start), time_limit / 2)
                proof.write(record, solution, left)
            if page:
                page.add(record, solution)
            progress.advance(source.count)
        for batch in source.in_workers(Solving, lambda: question, jobs):
            print("".join(batch.answers), end="", flush=True)
            here.unfinished += batch.unfinished
            progress.advance(source.count)
    if page:
        page.write()
    if here.unfinished:
        graphs = counted(source.count, "graphs")
        raise UnfinishedError(f"the time limit ended on {here.unfinished} of {graphs}")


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
