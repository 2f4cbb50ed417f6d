"""The folder that holds a run's results.json and index.html, and the pages beside a report."""

import tempfile
from collections.abc import Collection, Mapping
from pathlib import Path

import msgspec

from bcast.errors import InputError
from bcast_cli.shared.terminal import say
from checks.results.common import Results
from checks.results.store import UnreadableError, load, save, write_atomically
from checks.results.verify import VerifyResults


class _Kind(msgspec.Struct):
    kind: str


def require_writable(out: Path) -> None:
    """Make the folder, or say why nothing can be written there."""
    if out.exists() and not out.is_dir():
        raise InputError(f"{out}: is a file, and --out needs a folder")
    out.mkdir(parents=True, exist_ok=True)
    try:
        tempfile.TemporaryFile(dir=out).close()
    except OSError as error:
        raise InputError(f"{out}: {error.strerror}") from error


def reserve(out: Path, kind: str) -> None:
    """Refuse, before any work is done, a folder that cannot be written or that holds a
    results.json of another kind, which the run would destroy."""
    require_writable(out)
    stored = out / "results.json"
    if stored.exists():
        try:
            old: _Kind = load(stored, _Kind)
        except UnreadableError as error:
            raise InputError(f"{error}; choose another --out, or delete that file") from error
        if old.kind != kind:
            raise InputError(f"{stored}: holds results of `bcast {old.kind}`; choose another --out")


def write(out: Path, results: Results, by_coqdoc: Mapping[str, str] | None = None) -> None:
    """Store the results first, so that they outlive a failure to draw them."""
    from reports.results_page import render

    save(out / "results.json", results)
    if isinstance(results, VerifyResults) and results.paper:
        # The report links to the lesson and the sources, so they come first.
        write_lesson(out, results.seed, {claim.id for claim in results.claims})
        _write_sources(out, results, by_coqdoc or {})
    write_atomically(out / "index.html", render(results).encode())
    say(f"wrote {out / 'index.html'}")


def _write_sources(out: Path, results: VerifyResults, by_coqdoc: Mapping[str, str]) -> None:
    from checks.verify.sources import sources_for
    from reports.source_pages import FOLDER, render_all

    (out / FOLDER).mkdir(exist_ok=True)
    for name, page in render_all(results, sources_for(results), by_coqdoc):
        (out / FOLDER / name).write_text(page, "utf-8")


def write_lesson(out: Path, seed: int, audited: Collection[str]) -> None:
    """Write learn.html, with links to these claims of the report beside it."""
    from checks.teaching.lesson import lesson
    from reports.lesson_page import render

    write_atomically(out / "learn.html", render(lesson(seed), audited).encode())
