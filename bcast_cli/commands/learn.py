"""`bcast learn`: write the lesson, without checking any claim."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from bcast_cli.shared.output import require_writable, write_lesson
from bcast_cli.shared.terminal import say
from checks.results.store import UnreadableError, load
from checks.results.verify import VerifyResults


def learn(
    seed: Annotated[
        int, typer.Option(min=0, max=2**53, metavar="N", help="Chooses the levels and exercises.")
    ] = 0,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Folder for learn.html.")] = Path(
        "build/learn"
    ),
) -> None:
    """Write a lesson on the paper that a student can play in the browser."""
    require_writable(out)
    write_lesson(out, seed, _audited(out))
    say(f"wrote {out / 'learn.html'}")


def _audited(out: Path) -> set[str]:
    """The claims of the report that is already in this folder, for the lesson to link to."""
    if (out / "index.html").is_file():
        with suppress(UnreadableError):
            results: VerifyResults = load(out / "results.json", VerifyResults)
            return {claim.id for claim in results.claims}
    return set()
