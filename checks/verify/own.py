"""A run of `bcast verify FILE.py`: the claims of these files, each in a process of its own."""

import shlex
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from functools import cache, partial
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

from bcast.errors import InputError
from checks import declare
from checks.engine.claim import Claim, Scale
from checks.engine.explain import crash
from checks.results.verify import Group, VerifyResults
from checks.verify.running import Results, check_each


@cache
def load(files: tuple[Path, ...]) -> dict[str, Claim]:
    """Run the files, and return their claims by id."""
    found: dict[str, Claim] = {}
    for claim in (claim for file in files for claim in _claims_in(file)):
        if (other := found.setdefault(claim.id, claim)) is not claim:
            raise InputError(
                f"{claim.words['where']}: the claim at {other.words['where']} is called {claim.id} "
                'too; rename one, or write @claim("another-id", cases=...)'
            )
    return found


def _claims_in(file: Path) -> list[Claim]:
    spec = spec_from_file_location(f"claims_in_{file.stem}", file)
    if spec is None or spec.loader is None:
        raise InputError(f"{file}: is no .py file; for a claim of the paper, write --claim {file}")
    if not file.is_file():
        raise InputError(f"{file}: no such file")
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


def select(files: tuple[Path, ...], names: Sequence[str]) -> list[str]:
    """The ids with these names, in the order of the files; all ids if there is no name."""
    ids = list(load(files))
    if unknown := [name for name in names if name not in ids]:
        raise InputError(f"no claim has the id {unknown[0]!r}; there are {', '.join(ids)}")
    return [id for id in ids if id in names or not names]


def find_in(files: tuple[Path, ...], id: str) -> tuple[Group, Claim]:
    """The claim with this id."""
    return "beyond", load(files)[id]


def check_all(
    files: tuple[Path, ...], ids: Sequence[str], scale: Scale, jobs: int, results: VerifyResults
) -> Results:
    """Each claim's result, as it finishes."""
    results.complete = len(ids) == len(load(files))
    command = f"bcast verify {shlex.join(map(str, files))}"
    for result in check_each(partial(find_in, files), ids, scale, jobs):
        result.command = result.command.replace("bcast verify", command, 1)
        yield result
