"""Try a predicate on finitely many cases, and stop at the first that fails."""

import marshal
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from itertools import islice
from typing import Any
from zlib import crc32

import numpy as np

from checks.engine.claim import Case, Cases, Predicate, Scale
from checks.engine.describe import parameters
from checks.engine.trial import Trial, heard, refuse
from checks.engine.watch import Watched, watching


def search(
    predicate: Predicate, source: Callable[[Scale], Cases], scale: Scale, changes: Mapping[str, Any]
) -> Trial:
    """The evidence from the source's cases for the predicate, with `changes` as its keywords."""
    # No variable here holds the cases, so a generator that is left early ends inside the watch.
    with watching(source):
        trial, trace = _search(Watched(predicate, changes), source(scale), changes)
    if not changes and trial.verdict != "inconclusive":
        with watching(source):
            _confirm(trial, trace, Watched(predicate, changes), source(scale))
    return trial


def _confirm(trial: Trial, trace: int, watched: Watched, cases: Cases) -> None:
    """Read the source again, with no call in between. A call that adds a vertex and removes it
    again leaves no edit, and yet can make a loop over the graph in the source skip one."""
    is_refuted, again = trial.verdict == "refuted", 0
    case: Case = ()
    for case in islice(cases.items, trial.cases if is_refuted else None):
        again = _traced(again, case)
    if again != trace or (is_refuted and watched.truth_on(case, {}) is not False):
        refuse("the source gives other cases when it is read again")


def _traced(trace: int, case: Case) -> int:
    """A checksum of the cases so far, which knows their number and the plain values in them."""
    return crc32(marshal.dumps(_plain(case, depth=3), 2), trace)  # version 2 ignores identity


def _plain(value: Any, depth: int) -> Any:
    """The integers and strings in a value, such as a vertex, an edge or a broadcast."""
    kind = type(value)
    if kind in (int, str) or (kind is dict and {*map(type, [*value, *value.values()])} == {int}):
        return value
    if issubclass(kind, np.integer):
        return int(value)
    if depth and kind in (tuple, list, dict, set, frozenset):
        return [_plain(each, depth - 1) for each in (value.items() if kind is dict else value)]
    return None


def _search(watched: Watched, cases: Cases, changes: Mapping[str, Any]) -> tuple[Trial, int]:
    """The trial, and the trace of the cases that it has read."""
    if cases.kind not in ("exhaustive", "sampled"):
        refuse(f"finite cases are exhaustive or sampled, not {cases.kind!r}")
    trial, trace = Trial(cases.kind, cases.range), 0
    hits: Counter[str] = Counter()
    for case in cases.items:
        trial.cases += 1
        try:
            holds = watched.truth_on(case, changes)
        except Exception as error:
            trial.verdict, trial.note = "inconclusive", f"{type(error).__name__}: {error}"
            with suppress(ValueError):  # the case itself may be what was refused
                trial.counterexample = watched.describe(case)
            break
        trace = _traced(trace, case)
        if holds is None:
            continue  # and what it hit on the way does not count
        trial.hypothesis_met += 1
        trial.parts.update(heard.parts)
        for name, count in heard.hits:
            hits[name] += count
        if not holds:
            trial.verdict = "refuted"
            if cases.may_thin:
                case = _thinned(watched, case, changes)
            trial.counterexample = watched.describe(case)
            trial.last = dict(heard.parts)
            if changes and watched.truth_on(case, {}) is False:
                trial.verdict, trial.note = "inconclusive", "the claim fails there unchanged too"
            break
    trial.hits = dict(sorted(hits.items()))
    return trial, trace


def _thinned(watched: Watched, case: Case, changes: Mapping[str, Any]) -> Case:
    """Silence each vertex of the broadcast f that the failure does not need."""
    names, broken = parameters(watched.predicate), heard.broken()
    if "f" in names and isinstance(case[at := names.index("f")], Mapping):
        for x in list(case[at]):
            smaller = (*case[:at], {y: k for y, k in case[at].items() if y != x}, *case[at + 1 :])
            if watched.truth_on(smaller, changes) is False and heard.broken() == broken:
                case = smaller
        watched.truth_on(case, changes)  # so that `heard` speaks of this case
    return case
