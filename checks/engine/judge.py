"""From a declared claim to its verdict. Whatever falls short of evidence is `inconclusive`."""

import random
import time
import warnings
from collections.abc import Mapping
from shlex import quote
from typing import Any

import numpy as np

from checks.engine.claim import INTEGERS, Case, Cited, Claim, Declared, Erratum, Predicate, Scale
from checks.engine.code import file_name
from checks.engine.explain import crash, failure
from checks.engine.listing import Listing, listing
from checks.engine.rewrite import rewritten
from checks.engine.search import search
from checks.engine.trial import HypothesisUnmet, Trial, recorded, refuse
from checks.results.verify import HOLDS, ClaimResult, ErratumResult, Group, VariantResult

_NO_VARIANT = "no wrong variant was tried, so nothing shows that its check can fail"


def judge(declared: Declared, group: Group, scale: Scale) -> ClaimResult:
    """Check one claim, and its wrong variants."""
    result, _ = judge_with_case(declared, group, scale)
    return result


def judge_with_case(declared: Declared, group: Group, scale: Scale) -> tuple[ClaimResult, Case]:
    """The result, and the values of its counterexample if it has one."""
    start = time.perf_counter()
    variants = []
    if isinstance(declared, Cited):
        trial = Trial("cited", "not checked", note=declared.reason)
    elif isinstance(declared, Erratum):
        trial = _try(declared, scale, {})
        variants = [VariantResult(description="as printed", rejected=trial.verdict == "refuted")]
        if trial.verdict == "refuted":
            trial.verdict = "erratum"
        elif trial.verdict in HOLDS:
            trial.verdict, trial.note = "inconclusive", "the known error did not show"
    else:
        trial = _try_and_look_for_slips(declared, scale)
        if trial.verdict in HOLDS:
            tried = {name: _try(declared, scale, wrong) for name, wrong in declared.wrong.items()}
            variants = [_variant(name, each) for name, each in tried.items()]
            if doubt := _doubt(declared, trial, list(tried.values())):
                trial.verdict, trial.note = "inconclusive", doubt
            elif not tried:
                trial.note = f"{trial.note}\n{_NO_VARIANT}".strip()
        elif trial.verdict == "refuted":
            trial.note = failure(declared.predicate, trial.case)
    seconds = time.perf_counter() - start
    return record(declared, group, scale, trial, variants, seconds), trial.case


def _try_and_look_for_slips(claim: Claim, scale: Scale) -> Trial:
    """Try the claim as it stands. A slip that makes it test nothing leaves it inconclusive."""
    with rewritten(claim.predicate) as tests:
        if tests.slip:
            return Trial("inconclusive", "none", note=tests.slip)
        trial = _try(claim, scale, {})
    if trial.verdict in HOLDS and trial.hypothesis_met:
        if doubt := tests.why_nothing_was_tested():
            trial.verdict, trial.note = "inconclusive", doubt
        else:
            trial.note = "\n".join(tests.notes())
    return trial


def prepare(scale: Scale) -> None:
    """Put this process into the state in which each trial starts."""
    recorded.refusal = ""
    random.seed(scale.seed)  # a claim that draws without a seed of its own can still be repeated
    np.random.seed(scale.seed % 2**32)
    warnings.filterwarnings("ignore", "Using `(assume|reject)` outside")  # says Hypothesis


def _try(declared: Claim | Erratum, scale: Scale, changes: Mapping[str, Any]) -> Trial:
    prepare(scale)
    try:
        if callable(declared.cases):
            trial = search(declared.predicate, declared.cases(scale), changes)
        elif declared.cases == INTEGERS:
            trial = _by_z3(declared.predicate, changes)
        else:
            refuse("`cases` is INTEGERS, or a function that takes the scale and gives the cases")
    except (Exception, HypothesisUnmet) as error:
        trial = Trial("inconclusive", "none", note=crash(error, file_name(declared.predicate)))
    if recorded.refusal:
        trial.verdict, trial.note = "inconclusive", recorded.refusal
    return trial


def _by_z3(predicate: Predicate, changes: Mapping[str, Any]) -> Trial:
    from checks.engine.prove import prove
    from checks.engine.symbolic import UnmodelledError

    try:
        return prove(predicate, changes)
    except UnmodelledError as error:
        refuse(
            f"{error}. Keep to integers, + - * // % **, comparisons, min, max, abs and `if`; or "
            "try the claim on finite cases, such as cases=range(1000)"
        )


def _variant(name: str, trial: Trial) -> VariantResult:
    """Only a counterexample rejects a variant; a crash does not."""
    return VariantResult(
        description=name,
        rejected=trial.verdict == "refuted",
        counterexample=trial.counterexample,
        breaks=[part for part, held in trial.last.items() if not held],
    )


def _doubt(claim: Claim, trial: Trial, variants: list[Trial]) -> str:
    """Why a check that found no counterexample is still no pass; empty if it is one."""
    if trial.hypothesis_met == 0:
        return "no case met the hypothesis"
    if missed := [name for name in claim.reach if trial.hits.get(name, 0) <= 0]:
        return f"no case reached: {', '.join(missed)}"
    if claim.strict and not variants:
        return "the claim has no wrong variant, so nothing shows that its check can fail"
    for variant in variants:
        if variant.verdict != "refuted":
            return f"the check did not reject a wrong variant: {variant.note}".removesuffix(": ")
    for part in sorted(trial.parts) if claim.strict else ():
        alone = {other: other != part for other in trial.parts}  # the others were tried, and held
        if not any(variant.last == alone for variant in variants):
            return f"no wrong variant breaks this part of the statement alone: {part}"
    return ""


def unfinished(declared: Declared, group: Group, scale: Scale, why: str) -> ClaimResult:
    """The result of a claim whose check gave none."""
    return record(declared, group, scale, Trial("inconclusive", "none", note=why), [], 0)


def record(
    declared: Declared,
    group: Group,
    scale: Scale,
    trial: Trial,
    variants: list[VariantResult],
    seconds: float,
) -> ClaimResult:
    """The stored form of a verdict. An erratum's `affects` and `survives` need the whole run."""
    words = declared.words
    code = Listing("", {}) if isinstance(declared, Cited) else listing(declared.predicate)
    erratum = None
    if isinstance(declared, Erratum):
        erratum = ErratumResult(
            kind=declared.kind,
            explanation=words["idea"],
            repair=declared.repair,
            affects=[],
            survives=None,
        )
    return ClaimResult(
        id=declared.id,
        verdict=trial.verdict,
        prover="z3" if trial.verdict == "proved" else None,
        cases=trial.cases,
        hypothesis_met=trial.hypothesis_met,
        group=group,
        where=words["where"],
        title=words["title"],
        statement=words["statement"],
        idea="" if erratum else words["idea"],
        proof=words.get("proof", ""),
        main=words.get("main", False),
        remark_on=words.get("remark_on"),
        uses=list(words.get("uses", ())),
        range=trial.range,
        seed=scale.seed,
        seconds=round(seconds, 3),
        hits=trial.hits,
        counterexample=trial.counterexample,
        variants=variants,
        erratum=erratum,
        note=trial.note,
        source=code.text,
        links=code.links,
        command=f"bcast verify --claim {quote(declared.id)} "
        f"--profile {scale.profile} --seed {scale.seed}"
        + (f" --time-limit {scale.time_limit:g}" if scale.time_limit else ""),
        coq=list(words.get("coq", ())),
        theorems=[],
        reading="",
    )
