"""`bcast sweep`: check every tree, or every connected planar cubic graph, of one order."""

from pathlib import Path
from typing import Annotated

import typer

from bcast.errors import InputError
from bcast_cli.shared.options import Family, Jobs, parse_shard
from bcast_cli.shared.terminal import Progress, say

_OUT = "Folder for results.json, index.html and the checkpoint. Default: build/sweep-FAMILY-N."


def sweep(
    family: Annotated[Family, typer.Argument(help="Trees, or connected planar cubic graphs.")],
    n: Annotated[int, typer.Argument(metavar="N", help="The number of vertices.")],
    shard: Annotated[
        str | None,
        typer.Option(metavar="RES/MOD", help="One of MOD parts; `bcast report` merges them."),
    ] = None,
    jobs: Jobs = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster instead.")
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help=_OUT)] = None,
) -> None:
    """Check every graph of one order. After Ctrl-C or a kill, the same command resumes."""
    from checks.processes.pool import default_jobs
    from checks.results.store import write_atomically
    from checks.results.sweep import Shard
    from checks.sweep import executors, folder, run, summary
    from reports.sweep_page import render

    part = Shard(*parse_shard(shard))
    if scheduler is None:
        workers = executors.local_workers(jobs or default_jobs())
    elif jobs is not None:
        raise InputError("--jobs and --scheduler cannot be used together")
    else:
        workers = executors.cluster_workers(scheduler, say)
    size = len(part.positions(run.length_of_list(family.value, n)))
    suffix = f"-shard-{part.res}-of-{part.mod}" if part.mod > 1 else ""
    out = out or Path("build", f"sweep-{family}-{n}{suffix}")

    with folder.locked(out):
        start = folder.starting_point(out, family.value, n, part)
        if start.totals.graphs:
            say(
                f"resuming from {out / folder.CHECKPOINT}: {start.totals.graphs:,} of {size:,} done"
            )
        try:
            with Progress(f"{family} of order {n}", size) as progress:
                progress.advance(start.totals.graphs)
                results = run.run(start, out, workers, progress.advance)
        except KeyboardInterrupt:
            say("stopped; the same command resumes the sweep")
            raise
        write_atomically(out / "index.html", render(results).encode())
    print("\n".join(summary.summary(results)))
    say(f"wrote {out / 'index.html'}")
    if results.outcome != "holds":
        raise typer.Exit(1)
