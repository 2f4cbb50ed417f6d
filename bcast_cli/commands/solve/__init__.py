"""`bcast solve`: α_b and an optimal broadcast for each graph in a file."""

import gc
import sys
import time
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path
from typing import Annotated

import typer

from bcast.errors import InputError, UnfinishedError
from bcast.files.builder import Record
from bcast.files.components import counted
from bcast.files.context import Options
from bcast.solvers import choose
from bcast.solvers.certifying import require_certifiable
from bcast_cli.commands.solve.certificate import CertificateFile
from bcast_cli.commands.solve.draw import PictureFile
from bcast_cli.commands.solve.html import Page
from bcast_cli.commands.solve.task import Solving
from bcast_cli.shared.answers import Question
from bcast_cli.shared.graph_input import Input, located
from bcast_cli.shared.options import File, Jobs, positive, with_options
from bcast_cli.shared.terminal import Progress

GARBAGE = 100_000  # new objects, after which garbage is collected between two graphs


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
            callback=positive,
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
    draw: Annotated[
        Path | None,
        typer.Option(metavar="OUT", help="Also draw the broadcast: OUT.svg, or OUT.tex for TikZ."),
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
    picture = PictureFile(draw, file) if draw else None
    outputs = {"--html": html, "--draw": draw, "--certificate": certificate}
    for (one, a), (other, b) in combinations(outputs.items(), 2):
        if a and b and a.resolve() == b.resolve():
            raise InputError(f"{one} and {other} name the same file")
    share = time_limit / 2 if proof and time_limit else time_limit
    question = Question(method, share, alpha, json)
    source, here = Input(file, options), Solving(question, in_worker=False)
    records = _collecting_between(source.graphs(1 if any(outputs.values()) else jobs))
    if proof or picture:
        records = _only_graph(records, "--certificate" if proof else "--draw")
    with Progress("graphs", shown=not sys.stdout.isatty()) as progress:
        for record in records:
            if proof:
                with located(record):
                    require_certifiable(record.graph)
            start = time.monotonic()
            solution = here.solve(record)
            if proof:
                left = time_limit and max(time_limit - (time.monotonic() - start), time_limit / 2)
                proof.write(record, solution, left)
            if picture:
                picture.write(record, solution)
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


def _only_graph(records: Iterator[Record], option: str) -> Iterator[Record]:
    """The one graph of the input. A second is refused before the first is solved."""
    first = next(records)
    if second := next(records, None):
        raise InputError(f"{second.where}: {option} takes one graph, and this is a second")
    yield first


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
