"""A run of `bcast verify FILE.py`: the claims of these files, each in a process of its own."""

import shlex
import sys
from collections.abc import Callable, Sequence
from contextlib import chdir, redirect_stdout, suppress
from functools import cache, partial
from importlib.util import decode_source, module_from_spec, spec_from_file_location
from pathlib import Path
from typing import NamedTuple

from bcast.errors import InputError
from checks import declare
from checks.engine.claim import Claim, Scale
from checks.engine.explain import crash
from checks.results.verify import Group, VerifyResults
from checks.verify.running import Results, check_each


class Files(NamedTuple):
    """The user's files, and the folder from which they were named."""

    paths: tuple[Path, ...]
    start: Path


class Loaded(NamedTuple):
    """The claims by id, and the folder in which they run. A file may have called `os.chdir`."""

    claims: dict[str, Claim]
    folder: Path


@cache
def load(files: Files) -> Loaded:
    """Run the files. Our own current folder stays as it is."""
    found: dict[str, Claim] = {}
    claims, folder = list[Claim](), files.start
    for file in files.paths:
        with chdir(files.start):
            claims += _claims_in(file)
            folder = folder if Path.cwd() == files.start else Path.cwd()
    for claim in claims:
        if (other := found.setdefault(claim.id, claim)) is not claim:
            raise InputError(
                f"{claim.words['where']}: the claim at {other.words['where']} is called {claim.id} "
                'too; rename one, or write @claim("another-id", cases=...)'
            )
    return Loaded(found, folder)


def _claims_in(file: Path) -> list[Claim]:
    spec = spec_from_file_location(f"claims_in_{file.stem}", file)
    if spec is None or spec.loader is None:
        raise InputError(f"{file}: is no .py file; for a claim of the paper, write --claim {file}")
    if not file.is_file():
        raise InputError(f"{file}: no such file")
    _require_utf8(file)
    module = sys.modules[spec.name] = module_from_spec(spec)
    sys.path.append(str(file.resolve().parent))  # so that it can import the files beside it
    known = len(declare.declared)
    try:
        with redirect_stdout(sys.stderr):
            spec.loader.exec_module(module)
    except (Exception, SystemExit) as error:
        raise InputError(crash(error, spec.origin or "")) from None
    claims = declare.declared[known:] + [x for x in vars(module).values() if isinstance(x, Claim)]
    if not claims:
        raise InputError(
            f"{file}: has no claim; write `from checks import cases, claim`, and put "
            "@claim(cases=cases.trees) above a function"
        )
    return claims


def _require_utf8(file: Path) -> None:
    """Python's own message names neither the file nor the cause."""
    data = file.read_bytes()
    with suppress(SyntaxError, UnicodeError):
        if "\0" not in decode_source(data):
            return
    kind = "is saved as UTF-16" if b"\0" in data else "is not saved as UTF-8"
    raise InputError(f"{file}: {kind}, so Python cannot read it; save it as UTF-8 in your editor")


def select(files: Files, names: Sequence[str]) -> list[str]:
    """The ids with these names, in the order of the files; all ids if there is no name."""
    ids = list(load(files).claims)
    if unknown := [name for name in names if name not in ids]:
        raise InputError(f"no claim has the id {unknown[0]!r}; there are {', '.join(ids)}")
    return [id for id in ids if id in names or not names]


def find_in(files: Files, id: str) -> tuple[Group, Claim]:
    """The claim with this id."""
    return "beyond", load(files).claims[id]


def check_all(
    files: Files,
    tell: Callable[[str], None],
    ids: Sequence[str],
    scale: Scale,
    jobs: int,
    results: VerifyResults,
) -> Results:
    """Each claim's result, as it finishes. `tell` gets a line for each claim that takes long."""

    def on_slow(id: str) -> None:
        tell(f"{id} is still running; it may take {scale.seconds:g} s, or what --time-limit says")

    results.complete = len(ids) == len(load(files).claims)
    command = f"bcast verify {shlex.join(map(str, files.paths))}"
    with chdir(load(files).folder):
        for result in check_each(partial(find_in, files), ids, scale, jobs, on_slow=on_slow):
            result.command = result.command.replace("bcast verify", command, 1)
            yield result
