"""The source files that a report leads to."""

from pathlib import Path

from checks.proofs import program
from checks.results.verify import VerifyResults

_PACKAGES = Path(__file__).parents[2]


def sources_for(results: VerifyResults) -> dict[str, str]:
    """The text of every Coq file, and of each Python file that a check names, by its place."""
    linked = {
        place.partition("#")[0]
        for claim in results.claims
        for place in (claim.links or {}).values()
    }
    files = {
        path.relative_to(program.SOURCES).as_posix(): path for path in program.SOURCES.rglob("*.v")
    }
    for package in ("bcast", "checks", "generators"):
        for path in (_PACKAGES / package).rglob("*.py"):
            if (place := path.relative_to(_PACKAGES).as_posix()) in linked:
                files[place] = path
    return {place: files[place].read_text("utf-8") for place in sorted(files)}
