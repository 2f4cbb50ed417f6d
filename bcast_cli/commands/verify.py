"""`bcast verify`: check the paper's claims or the user's own, and write the report."""

from collections import Counter
from enum import StrEnum
from functools import partial
from pathlib import Path
from textwrap import fill
from typing import Annotated, get_args

import typer

from bcast_cli.shared.options import Jobs, positive
from bcast_cli.shared.output import reserve, write
from bcast_cli.shared.terminal import Progress, say
from checks.results.verify import HOLDS, UNEXPECTED, ClaimResult, ProofMode, Verdict, VerifyResults
from reports.plain_text import plain

_CLAIM = 'Only this claim, or those about an item such as "Lemma 3.5"; may be repeated.'
_PROOFS = "Have Coq check the proofs: if it can, or else fail, or not at all."
_FILES = "Files with claims of your own, which are checked in place of the paper's."
_LIMIT = "Seconds for each claim. Default: 600, or 3600 in the full profile."
_OUT = "Folder for the report. Default: build/report; build/claims with --claim or a file."


class Profile(StrEnum):
    quick = "quick"
    full = "full"


def verify(
    files: Annotated[list[Path] | None, typer.Argument(metavar="[FILE.py]...", help=_FILES)] = None,
    profile: Annotated[Profile, typer.Option(help="How far the checks go.")] = Profile.quick,
    claim: Annotated[list[str] | None, typer.Option(metavar="ID", help=_CLAIM)] = None,
    proofs: Annotated[ProofMode, typer.Option(help=_PROOFS)] = "auto",
    seed: Annotated[
        int, typer.Option(min=0, max=2**53, metavar="N", help="Chooses the sampled cases.")
    ] = 0,
    jobs: Jobs = None,
    time_limit: Annotated[
        float | None, typer.Option(metavar="S", callback=positive, help=_LIMIT)
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help=_OUT)] = None,
) -> None:
    """Check every claim of the paper, or those in your own files, and write the report."""
    from checks.engine.claim import Scale
    from checks.processes.pool import default_jobs
    from checks.verify import running

    by_coqdoc: dict[str, str] = {}
    if files:
        from checks.verify import own

        mine = own.Files(tuple(files), Path.cwd())
        ids, check_all = own.select(mine, claim or []), partial(own.check_all, mine, say)
    else:
        from checks.proofs.program import documentation
        from checks.verify import paper

        def draw(folder: Path) -> None:
            by_coqdoc.update(documentation(folder))

        ids, check_all = paper.select(claim or []), partial(paper.check_all, proofs, draw)
    out = out or Path("build/claims" if claim or files else "build/report")
    reserve(out, "verify")
    scale, jobs = Scale(profile.value, seed, time_limit=time_limit), jobs or default_jobs()
    with Progress("claims checked", len(ids)) as progress:
        results, interrupted = running.verify(check_all, ids, scale, jobs, progress.advance)
    if interrupted:
        # A run that was cut short must not replace a whole one.
        if results.claims:
            write(out / "interrupted", results, by_coqdoc)
        raise KeyboardInterrupt
    write(out, results, by_coqdoc)
    for result in results.claims:
        print(f"{result.verdict:13}{result.id}", flush=True)
        if claim or (files and result.verdict not in UNEXPECTED):
            _explain(result)
    if not summarise(results):
        raise typer.Exit(1)


def _explain(result: ClaimResult) -> None:
    """What the verdict is about, and on what it rests. Scripts read stdout, so this is stderr."""
    met = f"{result.hypothesis_met:,} of {result.cases:,} met the hypothesis"
    count = met if result.hypothesis_met < result.cases else f"{result.cases:,} in all"
    tried = f"{result.range}; {count}"
    by_z3 = result.verdict == "proved" and result.prover != "coq"
    facts = {
        "claim": f"{result.where}: {plain(result.title)}",
        "statement": plain(result.statement),
        "proof": "checked by Coq, for all cases" if result.prover == "coq" else "",
        "range": "" if result.verdict == "cited" else result.range if by_z3 else tried,
        "not checked": result.note if result.verdict == "cited" else "",
        "note": result.note if result.verdict in HOLDS else "",
        "fails for": result.counterexample.text if result.counterexample else "",
        "in fairness": plain(result.erratum.explanation) if result.erratum else "",
    }
    for label, text in facts.items():
        for line in text.splitlines():
            say(fill(line, 100, initial_indent=f"  {label:13}", subsequent_indent=" " * 15))


def summarise(results: VerifyResults) -> bool:
    """Say what went wrong, then the tally. True if all was as expected."""
    failed = [result for result in results.claims if result.verdict in UNEXPECTED]
    for result in failed:
        say(f"\n{result.id} ({result.where}) is {result.verdict}")
        for line in result.reasons():
            say(f"  {plain(line)}")
        say(f"  repeat: {result.command}")
    if results.exhibits_error:
        say(f"\nthe report's figures could not be computed: {results.exhibits_error}")
    proofs_as_asked = _say_what_coq_missed(results)
    if readings := [
        f"{each.id} ({each.where}) is {each.reading}." for each in results.claims if each.reading
    ]:
        say("\n" + "\n".join(readings))
    counts = Counter(result.verdict for result in results.claims)
    tally = ", ".join(f"{counts[v]} {v}" for v in get_args(Verdict) if counts[v])
    say(f"\n{tally or 'no claims'}; {results.seconds:g} s")
    return bool(results.claims) and proofs_as_asked and not failed and not results.exhibits_error


def _say_what_coq_missed(results: VerifyResults) -> bool:
    """One line on the claims that went without Coq. False if the run required it."""
    if not results.proofs or not results.proofs.missed or results.proofs.mode == "off":
        return True
    coq, missed = results.proofs.coq, results.proofs.missed
    cause = f"{f'with Coq {coq}, ' if coq else ''}{next(iter(missed.values()))}"
    lost = f"{len(missed)} claim{'s' * (len(missed) > 1)}"
    if results.proofs.mode == "require":
        say(f"\n--proofs require: {cause}; {lost} went without Coq")
        return False
    say(
        f"\n{cause}; installing Coq 8.16, Coq 8.20 or Rocq 9.2 would add proofs for all graphs, or "
        f"checks of their model, to {lost}"
    )
    return True
