"""The loop of `bcast verify`. Each claim runs in a new process, and so does each counterexample.

A claim that keeps something in a global variable may fail only because of the cases before. That
is no counterexample: a reader who tries the case alone would see the claim hold.
"""

import pickle
import time
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing
from functools import partial
from itertools import islice
from typing import Any, TypeAlias, cast

from checks.engine.claim import Cases, Claim, Declared, Scale
from checks.engine.judge import judge_with_case, prepare, unfinished
from checks.engine.trial import truth_on
from checks.processes.isolated import Lost, run_isolated
from checks.results.common import Provenance
from checks.results.store import storable
from checks.results.verify import ClaimResult, Group, VerifyResults

# It gives the claim with an id. A claim itself cannot be sent to another process.
Finder: TypeAlias = Callable[[str], tuple[Group, Declared]]
Results: TypeAlias = Generator[ClaimResult, None, None]

_NOT_ALONE = (
    "the claim failed on this case, but not when the case was tried alone in a new process; "
    "take out what the claim keeps from one case to the next, such as a global variable"
)


def verify(
    check_all: Callable[[Sequence[str], Scale, int, VerifyResults], Results],
    ids: Sequence[str],
    scale: Scale,
    jobs: int,
    advance: Callable[[int], None],
) -> tuple[VerifyResults, bool]:
    """The results, and whether Ctrl-C cut the run short. What was finished by then is kept.

    `check_all` is that of `paper` or of `own`. It fills in the fields that only it knows.
    """
    start, interrupted = time.perf_counter(), False
    results = VerifyResults(
        provenance=Provenance.now(),
        paper="",
        profile=scale.profile,
        seed=scale.seed,
        seconds=0,
        complete=False,
        claims=[],
    )
    try:
        with closing(check_all(ids, scale, jobs, results)) as claims:
            for claim in claims:
                results.claims.append(storable(claim))
                advance(len(results.claims))
    except KeyboardInterrupt:
        interrupted, results.complete = True, False
    results.claims.sort(key=lambda claim: ids.index(claim.id))
    results.seconds = round(time.perf_counter() - start, 1)
    return results, interrupted


def check_each(
    find: Finder, ids: Iterable[str], scale: Scale, jobs: int, **options: Any
) -> Iterator[ClaimResult]:
    """The result of each claim, as soon as it is finished. The options are for `run_isolated`."""
    work = partial(_check, find, scale)
    for id, outcome in run_isolated(work, ids, jobs, scale.seconds, **options):
        group, declared = find(id)
        if isinstance(outcome, Lost):
            yield unfinished(declared, group, scale, outcome.why)
            continue
        result, case = outcome
        if result.verdict == "refuted" and callable(cast(Claim, declared).cases):
            again = partial(_fails_alone, find, scale, case, result.cases)
            [(_, fails)] = run_isolated(again, [id], 1, scale.seconds)
            if fails is not True:
                cause = f" (there: {fails.why})" if isinstance(fails, Lost) else ""
                result.verdict, result.note = "inconclusive", _NOT_ALONE + cause
        yield result


def _check(find: Finder, scale: Scale, id: str) -> tuple[ClaimResult, bytes | None]:
    """The result, and its counterexample if pickle can send it."""
    group, declared = find(id)
    result, case = judge_with_case(declared, group, scale)
    try:
        return result, pickle.dumps(case)
    except Exception:  # it holds a lambda or a term of z3, and each has its own error
        return result, None


def _fails_alone(find: Finder, scale: Scale, sent: bytes | None, number: int, id: str) -> bool:
    """Try the case that was sent. Without one, take the case with this number from the source."""
    claim = cast(Claim, find(id)[1])
    prepare(scale)
    if sent:
        case = pickle.loads(sent)
    else:
        cases = cast(Callable[[Scale], Cases], claim.cases)(scale)
        case = next(islice(cases.items, number - 1, None))
    return truth_on(claim.predicate, case, {}) is False
