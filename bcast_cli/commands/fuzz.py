"""`bcast fuzz`: look for graphs on which the algorithms go wrong, for a given time."""

import math
import secrets
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bcast.errors import InputError, UnfinishedError
from bcast_cli.shared.options import Jobs
from bcast_cli.shared.output import reserve
from bcast_cli.shared.terminal import Progress, say
from checks.results.store import save, write_atomically

if TYPE_CHECKING:
    from checks.results.fuzz import Case, FuzzResults, Problem

MINUTES = 5.0
OUT = Path("build/fuzz")
_VALUES_SHOWN = 12


def fuzz(
    minutes: Annotated[
        float | None, typer.Option(metavar="M", help=f"The time budget; {MINUTES:g} by default.")
    ] = None,
    out: Annotated[
        Path, typer.Option(metavar="DIR", help="For the report, the corpus and the history.")
    ] = OUT,
    seed: Annotated[
        int | None,
        typer.Option(min=0, metavar="N", help="Repeat the cases of an earlier run."),
    ] = None,
    jobs: Jobs = None,
    names: Annotated[
        list[str] | None,
        typer.Option("--property", metavar="NAME", help="Only this property; may be repeated."),
    ] = None,
    replay: Annotated[
        str | None,
        typer.Option(metavar="CASE", help="Only repeat this case, or this file of the corpus."),
    ] = None,
) -> None:
    """Look for graphs on which the algorithms disagree. Saved failures are tried first."""
    if replay is not None:
        options = {"minutes": minutes, "seed": seed, "jobs": jobs, "property": names or None}
        for name, value in options.items():
            if value is not None:
                raise InputError(f"--replay and --{name} cannot be used together")
        _replay(replay)
        return
    minutes = MINUTES if minutes is None else minutes
    if not 0 < minutes < math.inf:
        raise InputError(f"--minutes must be a positive number, not {minutes:g}")

    from checks.fuzz.corpus import Corpus
    from checks.fuzz.properties import PROPERTIES
    from checks.fuzz.run import Run
    from checks.processes.pool import default_jobs
    from reports.fuzz_page import render

    if unknown := [name for name in names or () if name not in PROPERTIES]:
        raise InputError(f"there is no property {unknown[0]!r}; there are {', '.join(PROPERTIES)}")
    chosen = [name for name in PROPERTIES if not names or name in names]
    seed = secrets.randbelow(10**12) if seed is None else seed
    jobs, corpus = jobs or default_jobs(), Corpus(out)
    run = Run(corpus, minutes=minutes, seed=seed, jobs=jobs, tell=say, names=chosen)
    reserve(out, "fuzz")
    with _on_signal(run.interrupt):
        say(f"fuzzing for {minutes:g} min with --seed {seed} --jobs {jobs}")
        with Progress("seconds of fuzzing", 60 * minutes) as progress:
            results = run.execute(progress.advance)
        try:
            save(out / "results.json", results)
            write_atomically(out / "index.html", render(results).encode())
            corpus.add_night(results.night)
        finally:
            _summarise(results)
    say(f"report: {out / 'index.html'}")
    if results.error:
        raise UnfinishedError(results.error)
    if results.night.interrupted and not results.failures:
        raise KeyboardInterrupt
    if results.night.verdict != "clean":
        raise typer.Exit(1)


@contextmanager
def _on_signal(stop: Callable[[], None]) -> Iterator[None]:
    """Let Ctrl-C and `kill` end the run in good order, unless the caller ignores them."""
    before = {number: signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM)}
    for number, handler in before.items():
        if handler is not signal.SIG_IGN:
            signal.signal(number, lambda *_: stop())
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


def _replay(word: str) -> None:
    from checks.fuzz.corpus import read_case
    from checks.fuzz.run import replay

    case = read_case(word)
    problem = replay(case)
    if problem is None:
        print(f"{case.property}: passes on this {case.noun()} of order {len(case.parents)}")
        return
    _describe(case, problem)
    if problem.traceback:
        print(problem.traceback, end="")
    raise typer.Exit(1)


def _describe(case: "Case", problem: "Problem") -> None:
    outcome = "undecided" if problem.kind == "timeout" else "fails"
    where = f"a {case.noun()} of order {len(case.parents)}"
    print(f"{case.property}: {outcome} on {where}: {problem.message}")
    for answer in problem.answers:
        values = [f"f({x})={value}" for x, value in sorted(answer.broadcast.items())]
        shown = values[:_VALUES_SHOWN] + ["..."] * (len(values) > _VALUES_SHOWN)
        value = "no answer" if answer.value is None else answer.value
        print(f"  {answer.source}: {value}" + (f" with {' '.join(shown)}" if shown else ""))


def _summarise(results: "FuzzResults") -> None:
    print(f"{'property':12}{'cases':>9}{'graphs':>11}{'max order':>11}  verdict")
    for p in results.properties:
        verdict = p.verdict + ", too few cases" * p.too_few()
        print(f"{p.name:12}{p.cases:9,}{p.distinct_trees:11,}{p.max_order:11,}  {verdict}")
    for failure in results.failures:
        print()
        _describe(failure.case, failure.problem)
        print(f"  graph: {failure.graph}" if len(failure.graph) < 400 else "  graph: in the file")
        print(f"  repeat: {failure.command}")
    night = results.night
    print()
    if few := [p for p in results.properties if p.too_few()]:
        print(
            f"This run was too short to mean much: {len(few)} of {len(results.properties)} "
            f"properties had fewer than {few[0].enough_cases} cases. Give it more --minutes."
        )
    print(
        f"{night.verdict}{', interrupted' * night.interrupted}: cases {night.cases:,}, "
        f"distinct graphs {night.distinct_trees:,}, failures {night.failures}, "
        f"corpus {results.corpus_passed} of {results.corpus_tried} pass, seed {night.seed}"
    )
