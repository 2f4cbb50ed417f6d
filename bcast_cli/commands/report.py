"""`bcast report`: draw the page of stored results again, or merge the shards of a sweep."""

from pathlib import Path
from typing import Annotated

import typer

from bcast.errors import InputError
from bcast_cli.commands.verify import summarise
from bcast_cli.shared.output import reserve, write
from bcast_cli.shared.terminal import say
from checks.results.fuzz import FuzzResults
from checks.results.grade import GradeResults
from checks.results.solve import SolveResults
from checks.results.store import load
from checks.results.sweep import SweepResults
from checks.results.verify import VerifyResults

_FILES = "One results file of any kind, or those of the shards of one sweep."
_OUT = "Folder for results.json and index.html. Default: a folder under build/rendered."

Stored = VerifyResults | FuzzResults | SweepResults | SolveResults | GradeResults


def report(
    files: Annotated[list[Path], typer.Argument(metavar="RESULTS.json...", help=_FILES)],
    out: Annotated[Path | None, typer.Option(metavar="DIR", help=_OUT)] = None,
) -> None:
    """Write the page for stored results. Nothing is checked again; the exit code is theirs."""
    stored: list[Stored] = [load(path, Stored) for path in files]
    shards = [results for results in stored if isinstance(results, SweepResults)]
    if len(shards) == len(stored):
        passed = _sweep(shards, out)
    elif len(stored) > 1:
        other = next(p for p, r in zip(files, stored, strict=True) if r not in shards)
        raise InputError(f"{other}: is not from a sweep, and only the shards of a sweep merge")
    else:
        kind = str(stored[0].__struct_config__.tag)
        out = out or Path("build/rendered", kind)
        reserve(out, kind)
        write(out, stored[0])
        passed = _passed(stored[0])
    if not passed:
        raise typer.Exit(1)


def _passed(results: Stored) -> bool:
    match results:
        case VerifyResults():
            return summarise(results)
        case FuzzResults():
            say(f"the run's verdict: {results.night.verdict}")
            return results.night.verdict == "clean"
        case GradeResults():
            return all(grade.score == 1 for grade in results.tasks)
        case SolveResults():
            return all(graph.optimal for graph in results.graphs)
    return results.passed


def _sweep(shards: list[SweepResults], out: Path | None) -> bool:
    from checks.sweep.merge import merge
    from checks.sweep.summary import summary

    merged = merge(shards)
    out = out or Path("build/rendered", f"sweep-{merged.family}-{merged.order}")
    reserve(out, "sweep")
    if (out / "results.json").exists():
        old: SweepResults = load(out / "results.json", SweepResults)
        covered = merged.complete or set(old.shards) <= set(merged.shards)
        if old.subject != merged.subject or not covered:
            raise InputError(f"{out / 'results.json'}: holds other shards; choose another --out")
    write(out, merged)
    print("\n".join(summary(merged)))
    return merged.passed
