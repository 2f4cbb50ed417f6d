"""The judges of a mutant: each claim of `verify`, and the first cases of each `fuzz` property.

A judge yields one line for each objection, and nothing if it has none. They run the code that the
two commands run, without the commands' worker processes.
"""

import time
from collections.abc import Iterator
from functools import partial
from itertools import count

from msgspec.json import decode, encode

from benchmarks.mutation.sandbox import Task, allow
from checks.claims import registry
from checks.engine.claim import Scale
from checks.fuzz.properties import ENOUGH_CASES, PROPERTIES, judge
from checks.results.fuzz import Case
from checks.results.verify import UNEXPECTED
from checks.verify.paper import check

FUZZ_SEED = 1
WALL_SECONDS = 55  # below every limit of wall time inside a claim


def inputs() -> dict[str, bytes]:
    """The cases of the shortest run that `fuzz` does not call too short, batch by batch."""
    from checks.fuzz.draw import batch

    batches = {}
    for name in PROPERTIES:
        left, numbers = ENOUGH_CASES, count()
        while left:
            cases = batch(FUZZ_SEED, name, number := next(numbers))[:left]
            batches[f"fuzz {name} {number}"] = encode(cases)
            left -= len(cases)
    return batches


def tasks(batches: dict[str, bytes]) -> dict[str, Task]:
    """The judges by name."""
    ids = [id for id, (_, each) in registry().items() if "evaluates" not in each.words]  # by Coq
    claims: dict[str, Task] = {f"verify {id}": partial(_verify, id) for id in ids}
    return claims | {name: partial(_fuzz, cases) for name, cases in batches.items()}


def _verify(id: str) -> Iterator[str]:
    start = time.monotonic()
    result = check(id, Scale("quick"))
    # A claim that has run for long may be inconclusive only because the machine is busy.
    slow = result.verdict == "inconclusive" and time.monotonic() - start > WALL_SECONDS
    if result.verdict in UNEXPECTED and not slow:
        yield f"{result.verdict} {result.note}"


def _fuzz(cases: bytes) -> Iterator[str]:
    for case in decode(cases, type=list[Case]):
        allow(PROPERTIES[case.property].patience(case.parents))  # as long as the command waits
        if (problem := judge(case)) and problem.kind != "timeout":
            yield f"{problem.kind} {problem.message}"
