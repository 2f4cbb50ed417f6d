"""Try a predicate on finitely many cases, and stop at the first that fails."""

from collections import Counter
from collections.abc import Mapping
from functools import partial
from typing import Any

from checks.engine.claim import Case, Cases, Predicate
from checks.engine.code import file_name
from checks.engine.describe import describe, parameters
from checks.engine.explain import crash
from checks.engine.trial import Trial, recorded, refuse, truth_on
from checks.engine.watch import Watch


def search(predicate: Predicate, cases: Cases, changes: Mapping[str, Any]) -> Trial:
    """The evidence from these cases for the predicate, with `changes` as its keywords."""
    if cases.kind not in ("exhaustive", "sampled"):
        refuse(f"finite cases are exhaustive or sampled, not {cases.kind!r}")
    trial, watch = Trial(cases.kind, cases.range), Watch(parameters(predicate))
    hits: Counter[str] = Counter()
    for case in cases.items:
        if not isinstance(case, tuple | list):
            refuse(f"a case is a tuple, not a {type(case).__name__}; write `(G,)`")
        watch.see(case)
        trial.cases += 1
        try:
            holds = truth_on(predicate, case, changes)
        except Exception as error:
            trial.verdict, trial.note = "inconclusive", crash(error, file_name(predicate))
            trial.counterexample = describe(predicate, case, recorded.shown)
            break
        if holds is None:
            continue  # and what it hit on the way does not count
        trial.hypothesis_met += 1
        trial.parts.update(recorded.parts)
        for name, count in recorded.hits:
            hits[name] += count
        if not holds:
            trial.verdict = "refuted"
            if cases.may_thin:
                case = _thinned(predicate, case, changes)
            if cases.shrink:
                case = cases.shrink(case, partial(_fails, predicate, changes))
                truth_on(predicate, case, changes)  # so that `recorded` speaks of this case
            trial.case, trial.counterexample = case, describe(predicate, case, recorded.shown)
            trial.last = dict(recorded.parts)
            if doubt := _doubt(predicate, case, changes):
                trial.verdict, trial.note = "inconclusive", doubt
            break
    watch.finish()
    trial.hits = dict(sorted(hits.items()))
    return trial


def _fails(predicate: Predicate, changes: Mapping[str, Any], case: Case) -> bool:
    try:
        return truth_on(predicate, case, changes) is False
    except Exception:  # a smaller case that crashes is no counterexample
        return False


def _doubt(predicate: Predicate, case: Case, changes: Mapping[str, Any]) -> str:
    """Why the case on which the predicate failed is no counterexample; empty if it is one."""
    claim_fails = truth_on(predicate, case, {}) is False
    if changes and claim_fails:
        return "the claim fails there unchanged too"
    if not changes and not claim_fails:
        return "the claim failed on a case, and did not when it was tried there again"
    return ""


def _thinned(predicate: Predicate, case: Case, changes: Mapping[str, Any]) -> Case:
    """Silence each vertex of the broadcast f that the failure does not need."""
    names, broken = parameters(predicate), recorded.broken()
    if "f" in names and isinstance(case[at := names.index("f")], Mapping):
        for x in list(case[at]):
            smaller = (*case[:at], {y: k for y, k in case[at].items() if y != x}, *case[at + 1 :])
            if truth_on(predicate, smaller, changes) is False and recorded.broken() == broken:
                case = smaller
        truth_on(predicate, case, changes)  # so that `recorded` speaks of this case
    return case
